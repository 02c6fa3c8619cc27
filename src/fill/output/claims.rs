//! Examples as Haskell text again, for GHC to run.

use super::outcome::{Claim, ClaimKind};
use crate::fill::holes::SurveyedExample;
use crate::fill::input::Unit;
use crate::lang::{Check, Definitions, Type};
use crate::syntax::Statement;

pub(super) fn claim(unit: &Unit, example: &SurveyedExample) -> Claim {
    let examples = &unit.module().examples;
    let written = &examples[example.index];
    let subject = unit.quote(example.typed.subject);
    let kind = match &example.typed.example.check {
        _ if example.typed.calls_helper => ClaimKind::OutOfReach,
        Check::Equal { ty, equality, .. } => ClaimKind::Equal {
            actual: subject,
            expected: unit.quote(example.typed.expected.unwrap_or_default()),
            has_eq: equality.is_some() || has_eq(&unit.program, ty),
        },
        Check::Holds(_) => ClaimKind::Holds(subject),
        Check::Prints { expected, .. } => {
            ClaimKind::Prints { expression: written.source(), expected: expected.clone() }
        }
        Check::Throws(_) => ClaimKind::Throws(subject),
        Check::Property { .. } => ClaimKind::OutOfReach,
    };
    let scene = example.typed.scene.iter().flat_map(|&line| match examples[line].read() {
        Ok(Statement::Switch(words)) => words.iter().map(|word| format!(":seti -X{word}")).collect(),
        Ok(Statement::Import(imports)) if examples[line].source().trim_start().starts_with(':') => {
            imports.iter().map(|import| format!("import {}", import.module.name)).collect()
        }
        _ => vec![examples[line].source()],
    });
    Claim { place: unit.place(written.span), scene: scene.collect(), kind }
}

fn has_eq(definitions: &dyn Definitions, ty: &Type) -> bool {
    let (Some(class), Some((data, arguments))) = (definitions.library_class("Prelude", "Eq"), ty.as_data())
    else {
        return false;
    };
    !definitions.instances(class, data).is_empty() && arguments.iter().all(|ty| has_eq(definitions, ty))
}
