//! Runs a file's examples in the tool's own evaluator.

use std::sync::Arc;

use rayon::prelude::*;

use super::inspection::{TestReport, TestResult, Tested};
use crate::eval::{self, Stuck, Verdict};
use crate::fill::files::contain;
use crate::fill::holes::{Setback, example_place, one_line, shorten};
use crate::fill::input::{Diagnostic, Options, Progress, Severity, Source, Unit, Workspace};
use crate::lang::{Check, Value};
use crate::render::Position;
use crate::syntax::{self, Style};
use crate::typing::{Fault, FaultKind};

/// Runs a file's examples.
pub(crate) fn test(workspace: &dyn Workspace, source: &Arc<Source>, options: &Options) -> TestReport {
    let run = || {
        let settings = workspace.settings(&source.path);
        if syntax::scan(&source.text, &settings.syntax_options(source)).is_ok_and(|scan| !scan.example) {
            return Ok(Vec::new());
        }
        let unit = Unit::open(workspace, source, false)?;
        let tested = (0..unit.module().examples.len()).into_par_iter().filter_map(|index| {
            let result = test_example(&unit, index, options)?;
            Some(Tested { place: example_place(&unit, index), text: one_line(&unit, index), result })
        });
        Ok(tested.collect())
    };
    let result = contain(source, run).flatten();
    options.report(Progress::FileDone);
    match result {
        Ok(examples) => TestReport { examples, errors: Vec::new() },
        Err(error) => TestReport { examples: Vec::new(), errors: vec![error] },
    }
}

/// `None` for a line that checks nothing.
fn test_example(unit: &Unit, index: usize, options: &Options) -> Option<TestResult> {
    let example = &unit.module().examples[index];
    let place = example_place(unit, index);
    let typed = match unit.program.example(index) {
        Ok(typed) => typed?,
        Err(fault) if !example.is_plain && is_prose(example.style, &fault) => return None,
        Err(fault) => {
            let diagnostic = Setback::of_fault(unit, &fault, &place).diagnostic;
            // A doctest may be run with flags and imports that the file does not show.
            let is_wrong = example.is_plain
                && example.style == Style::Assert
                && matches!(fault.kind, FaultKind::Syntax | FaultKind::Type | FaultKind::NotInScope);
            return Some(if is_wrong {
                TestResult::Failed(diagnostic)
            } else {
                skip(fault_phrase(&fault), diagnostic)
            });
        }
    };
    let check = &typed.example.check;
    let budget = options.budget(options.timeout_in(&unit.settings));
    let fail = |message: String| TestResult::Failed(Diagnostic::error(place.clone(), message));
    Some(match eval::check(&unit.program, &typed.example, &budget) {
        Verdict::Passed => TestResult::Passed,
        Verdict::Differs(value) => fail(difference(unit, check, &value, typed.expected)),
        Verdict::Prints(printed) => {
            let expected = if let Check::Prints { expected, .. } = check { &expected.text } else { "" };
            fail(format!("expected `{}`, but got `{}`", shorten(expected), shorten(&printed.to_string())))
        }
        Verdict::Refuted(arguments) => {
            let Check::Property { parameters, .. } = check else { return Some(fail("it is false".into())) };
            let shown = arguments
                .iter()
                .zip(parameters)
                .map(|(it, ty)| unit.target().value(it, ty, Position::Argument));
            fail(format!("the property is false for {}", shorten(&shown.collect::<Vec<_>>().join(" "))))
        }
        Verdict::Untried => {
            let text = "no arguments of the property's types can be generated";
            skip("needs inputs that cannot be generated", Diagnostic::error(place.clone(), text))
        }
        Verdict::Stuck(Stuck::Error(text)) => fail(format!("it raises an exception: {}", shorten(&text))),
        Verdict::Stuck(stuck) => {
            let kind = match &stuck {
                Stuck::Fault(fault) => fault_phrase(&unit.program.fault(*fault)),
                Stuck::Hole(_) => "needs a hole",
                _ => "past a limit",
            };
            skip(kind, Setback::of_stuck(unit, index, check, &stuck).diagnostic)
        }
    })
}

/// Whether the fault of a line that may be prose shows that it is. Prose seldom gets as far as a type error.
fn is_prose(style: Style, fault: &Fault) -> bool {
    match fault.kind {
        FaultKind::Syntax | FaultKind::NotInScope | FaultKind::Unknown => true,
        FaultKind::Type => style != Style::Assert,
        FaultKind::Unsupported | FaultKind::Extension | FaultKind::Limit => false,
    }
}

fn skip(kind: &'static str, reason: Diagnostic) -> TestResult {
    TestResult::Skipped { kind, reason: Diagnostic { severity: Severity::Warning, help: None, ..reason } }
}

fn fault_phrase(fault: &Fault) -> &'static str {
    match fault.kind {
        FaultKind::Syntax => "cannot be parsed",
        FaultKind::Type => "cannot be typed",
        FaultKind::NotInScope => "not in scope",
        FaultKind::Unknown => "unknown name",
        FaultKind::Unsupported => "unsupported construct",
        FaultKind::Extension => "unsupported extension",
        FaultKind::Limit => "past a limit",
    }
}

fn difference(unit: &Unit, check: &Check, value: &Value, expected: Option<syntax::Span>) -> String {
    match check {
        Check::Equal { ty, .. } => {
            let (actual, expected) =
                (unit.target().value(value, ty, Position::Alone), unit.quote(expected.unwrap_or_default()));
            format!("expected `{}`, but got `{}`", shorten(&expected), shorten(&actual))
        }
        Check::Throws(_) => "expected an exception, but got a value".to_owned(),
        _ => "expected `True`, but got `False`".to_owned(),
    }
}
