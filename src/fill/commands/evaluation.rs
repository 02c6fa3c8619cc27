//! Evaluates one expression, and prints it as GHCi would.

use std::sync::Arc;

use super::inspection::Evaluated;
use crate::eval::{self, Stuck};
use crate::fill::files::contain;
use crate::fill::holes::Setback;
use crate::fill::input::{Diagnostic, Options, Source, Unit, Workspace};
use crate::lang::{DataId, Type, Value};
use crate::render::Position;
use crate::syntax;
use crate::typing::Fault;

/// The spans of a loose expression count from past the end of any file, which tells them from the file's.
const EXPRESSION_START: u32 = syntax::MAX_FILE_BYTES as u32 + 1;

/// Evaluates an expression in the module's scope.
pub(crate) fn eval(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    expression: &str,
    options: &Options,
) -> Evaluated {
    let mut text = String::new();
    let run = || evaluate(&Unit::open(workspace, source, false)?, expression, options, &mut text);
    let error = contain(source, run).flatten().err();
    Evaluated { text, error }
}

fn evaluate(unit: &Unit, expression: &str, options: &Options, text: &mut String) -> Result<(), Diagnostic> {
    let written = Source::new("<expression>", expression);
    let whole = written.place(0..expression.len());
    let within = |span: syntax::Span| {
        let offset = |at: u32| at.saturating_sub(EXPRESSION_START) as usize;
        written.place(offset(span.start)..offset(span.end))
    };
    let of_fault = |fault: Fault| match fault.place {
        Some(place) if place.span.start >= EXPRESSION_START => {
            Diagnostic::error(within(place.span), fault.message)
        }
        _ => Diagnostic { help: None, ..Setback::of_fault(unit, &fault, &whole).diagnostic },
    };
    let of_stuck = |stuck: Stuck| match stuck {
        Stuck::Fault(fault) => of_fault(unit.program.fault(fault)),
        Stuck::Error(message) => Diagnostic::error(whole.clone(), format!("exception: {message}")),
        Stuck::Limit(limit) => Diagnostic::error(whole.clone(), limit.to_string()),
        Stuck::Hole(_) => Diagnostic::error(whole.clone(), "evaluation needs a hole"),
    };

    let parsed = syntax::parse_expression(expression, EXPRESSION_START, &unit.module().extensions);
    let parsed = parsed.map_err(|problem| Diagnostic::error(within(problem.span), problem.to_string()))?;
    let typed = unit.program.expression(&parsed).map_err(of_fault)?;
    let budget = options.budget(options.timeout_in(&unit.settings));
    if let Some(shown) = &typed.shown {
        let (printed, stuck) = eval::evaluate_string(&unit.program, shown, &budget);
        if !matches!(stuck, Some(Stuck::Hole(_))) {
            *text =
                printed.strip_suffix('\n').filter(|_| typed.is_action).map_or(printed.clone(), Into::into);
            return stuck.map(of_stuck).map_or(Ok(()), Err);
        }
    }
    if typed.ty.spine().0 == &Type::Con(DataId::ARROW) {
        let message = format!("a function of type `{}` cannot be shown", unit.program.show_type(&typed.ty));
        return Err(Diagnostic::error(whole, message).with_help("apply it to its arguments"));
    }
    let value = match eval::evaluate(&unit.program, &typed.expr, &budget) {
        Err(Stuck::Hole(hole)) => Value::Hole(hole),
        result => result.map_err(of_stuck)?,
    };
    *text = unit.target().value(&value, &typed.ty, Position::Alone);
    Ok(())
}
