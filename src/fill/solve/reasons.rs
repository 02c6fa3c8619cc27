//! Says in words why a filling won, and why it is in doubt.

use super::question::Question;
use super::writer::Writer;
use crate::fill::holes::{Setback, Status, shorten};
use crate::fill::input::{Place, Unit};
use crate::render::{Position, Style};
use crate::search::{Culprit, Doubt, Found, Reason, Solution};

/// In words, each with the bits that it counts against a filling.
pub(crate) type Reasons = Vec<(String, f32)>;

/// A filling with how it was found and scored.
#[derive(Clone, Debug)]
pub(crate) struct Ranked {
    pub expressions: Vec<String>,
    pub tactics: Vec<&'static str>,
    pub reasons: Reasons,
    /// Their sum.
    pub score: f32,
}

/// The filling that won, then the best that behaves differently.
pub(super) fn ranking(writer: &Writer<'_, '_>, found: &Found) -> Vec<Ranked> {
    let ranked = |solution: &Solution| {
        Some(Ranked {
            expressions: writer.render(solution, Style::Idiomatic).ok()?.expressions,
            tactics: solution.tactics.clone(),
            reasons: in_words(writer.survey.unit, &solution.reasons),
            score: solution.score,
        })
    };
    [&found.best].into_iter().chain(&found.runner_up).map_while(ranked).collect()
}

/// Those that count for something, or point at a part of the code.
pub(super) fn in_words(unit: &Unit, reasons: &[Reason]) -> Reasons {
    let noticeable = reasons.iter().filter(|reason| reason.bits.abs() >= 0.05 || reason.culprit.is_some());
    noticeable.map(|reason| (sentence(unit, reason), reason.bits)).collect()
}

/// Why a guess is not written, with the strongest reason against it.
pub(super) fn uncertain(
    unit: &Unit,
    hole: Place,
    guesses: &[String],
    doubt: &Doubt,
    question: Option<&Question>,
) -> Setback {
    let quoted: Vec<String> = guesses.iter().map(|it| format!("`{}`", shorten(it))).collect();
    let telling = doubt.reasons.iter().filter(|reason| reason.is_telling);
    let strongest = telling.max_by(|one, other| one.bits.total_cmp(&other.bits));
    let reason = strongest.map_or(String::new(), |it| format!(": {}", sentence(unit, it)));
    let message = format!("the best fit, {}, is probably a coincidence{reason}", quoted.join(" and "));
    let example = question.map_or("another example".into(), |it| format!("an example for `{}`", it.call));
    Setback::new(
        Status::Uncertain,
        hole,
        message,
        format!("add {example}, or pass --guess to take it all the same"),
    )
}

fn sentence(unit: &Unit, reason: &Reason) -> String {
    let culprit = match &reason.culprit {
        Some(Culprit::Constant(value, ty)) => shorten(&unit.target().value(value, ty, Position::Alone)),
        Some(Culprit::Name(name)) => name.to_string(),
        None => String::new(),
    };
    reason.text.replace("{}", &culprit)
}
