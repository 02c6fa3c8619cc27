//! Examples as Haskell text again, for GHC to run.

use super::survey::Probe;
use super::unit::Unit;
use super::{Claim, ClaimKind};
use crate::lang::{Check, Definitions, Type};
use crate::syntax::{Decl, DeclKind, Span, Statement};

pub(super) fn claim(unit: &Unit, probe: &Probe) -> Claim {
    let examples = &unit.module().examples;
    let example = &examples[probe.index];
    let subject = unit.quote(probe.typed.subject);
    let kind = match &probe.typed.example.check {
        Check::Equal { ty, equality, .. } => ClaimKind::Equal {
            actual: subject,
            expected: unit.quote(probe.typed.expected.unwrap_or_default()),
            has_eq: equality.is_some() || has_eq(&unit.program, ty),
        },
        Check::Holds(_) => ClaimKind::Holds(subject),
        Check::Prints { text, .. } => ClaimKind::Prints { expression: subject, text: text.clone() },
        Check::Throws(_) => ClaimKind::Throws(subject),
        Check::Property { .. } => ClaimKind::Property,
    };
    let mut claim =
        Claim { place: unit.place(example.span), imports: Vec::new(), bindings: Vec::new(), kind };
    for line in unit.program.scene_of(probe.index) {
        match examples[line].read() {
            Ok(Statement::Import(import)) => claim.imports.push(unit.quote(import.span)),
            Ok(Statement::Let(decls)) => {
                let spans = decls.iter().flat_map(clause_spans);
                claim.bindings.push(spans.map(|span| unit.quote(span)).collect::<Vec<_>>().join("; "));
            }
            _ => {}
        }
    }
    claim
}

fn clause_spans(decl: &Decl) -> Vec<Span> {
    match &decl.kind {
        DeclKind::Function(function) => function.clauses.iter().map(|it| it.span).collect(),
        _ => vec![decl.span],
    }
}

fn has_eq(definitions: &dyn Definitions, ty: &Type) -> bool {
    let (Some(class), Some((data, arguments))) = (definitions.library_class("Prelude", "Eq"), ty.as_data())
    else {
        return false;
    };
    !definitions.instances(class, data).is_empty() && arguments.iter().all(|ty| has_eq(definitions, ty))
}
