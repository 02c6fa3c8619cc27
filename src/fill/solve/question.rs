//! Spells the search's doubt as a call.

use crate::eval::{self, Budget, Stuck};
use crate::fill::holes::{Group, Survey, example_place, has_hole, prefix_form};
use crate::fill::input::{Place, Unit};
use crate::lang::Value;
use crate::render::{Edit, Position};
use crate::search;
use crate::syntax;

/// The answer of a filling that raises an exception.
const THROWS: &str = "*** Exception";

/// A call on which the best filling and one of about the same cost differ.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Question {
    pub call: String,
    /// The best filling's answer comes first. `*** Exception` stands for one that raises an exception.
    pub answers: Vec<String>,
    /// The example below which a new one belongs.
    pub(crate) after: Place,
}

impl Question {
    /// The comment that settles the question with this answer, ready to paste.
    pub fn assertion(&self, answer: &str) -> String {
        match answer {
            THROWS => format!("-- >>> {}\n-- {THROWS}: ...", self.call),
            _ => format!("-- assert {} == {answer}", self.call),
        }
    }
}

pub(super) fn spell(survey: &Survey<'_>, group: &Group, doubt: &search::Question) -> Option<Question> {
    let unit = survey.unit;
    let model = &survey.examples[*group.examples.get(doubt.example)?].typed;
    let (call, spans) = (model.example.call.as_ref()?, model.call.as_ref()?);
    let mut words = vec![prefix_form(&unit.quote(spans.function))];
    for (position, argument) in doubt.arguments.iter().enumerate() {
        words.push(match argument {
            Some(value) => unit.target().value(value, &call.arguments.get(position)?.1, Position::Argument),
            None => as_argument(unit.quote(*spans.arguments.get(position)?)),
        });
    }
    let answer = |value: &Value| match value {
        Value::Error(_) => THROWS.to_owned(),
        _ => unit.target().value(value, &call.result, Position::Compared),
    };
    let after = example_place(unit, survey.examples[*group.examples.last()?].index);
    Some(Question { call: words.join(" "), answers: doubt.answers.iter().map(answer).collect(), after })
}

/// Whether the question is about a hole that the edits leave.
pub(super) fn needs_hole(unit: &Unit, edits: &[Edit], question: &Question, budget: &Budget) -> bool {
    let Ok(filled) = unit.reread(&unit.source().edited(edits), false) else { return true };
    let call = syntax::parse_expression(&question.call, 0, &filled.module().extensions).ok();
    let typed = call.and_then(|call| filled.program.expression(&call).ok());
    typed.is_some_and(|typed| match eval::evaluate(&filled.program, &typed.expr, budget) {
        Ok(value) => has_hole(&value),
        Err(stuck) => matches!(stuck, Stuck::Hole(_)),
    })
}

/// The operand of an infix call may lack the parentheses that an argument needs.
fn as_argument(text: String) -> String {
    let mut depth = 0;
    let is_atom = !text.starts_with('-')
        && text.chars().all(|character| {
            depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
            depth > 0 || character.is_alphanumeric() || "_'.)]".contains(character)
        });
    if is_atom { text } else { format!("({text})") }
}
