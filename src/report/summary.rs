//! The notes that go with a diff on standard error, and the line that sums up a run.

use super::style::{BAD, DOUBT, GOOD, Palette, STRONG};
use super::{Findings, escape};
use crate::fill::{Confidence, Diagnostic, Hole, Question, Report, Status, Suggestion, TestResult, Tested};

pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The diagnostics of some holes, each once: those of one group share theirs.
pub(crate) fn diagnostics<'a>(holes: impl IntoIterator<Item = &'a Hole>) -> Vec<&'a Diagnostic> {
    let mut seen = rustc_hash::FxHashSet::default();
    let all = holes.into_iter().filter_map(|hole| hole.diagnostic.as_ref());
    all.filter(|it| seen.insert((&it.place.source.path, &it.place.range, &it.message))).collect()
}

/// Each answer as a line ready to paste. With none, a line to complete.
pub(super) fn choices(question: &Question) -> String {
    let lines: String = question.answers.iter().map(|answer| question.assertion(answer) + "\n").collect();
    if lines.is_empty() { question.assertion("…") + "\n" } else { lines }
}

/// What stands before the `choices`.
pub(super) fn invitation(question: &Question) -> &'static str {
    match question.answers.len() {
        0 => "This example would help:",
        1 => "To check it, add this line, corrected if need be:",
        _ => "The examples leave doubt. Add the line that is right; the filling gives the first:",
    }
}

/// What is said of a filling with this confidence.
pub(crate) fn rating(confidence: Confidence) -> &'static str {
    match confidence {
        Confidence::Sure => "sure",
        Confidence::Likely => "likely, but not sure",
        Confidence::Guess => "a guess, and probably a coincidence",
    }
}

/// A suggestion's confidence, question and alternatives, for which a diff has no room.
pub(crate) fn notes(report: &Report, suggestion: &Suggestion, palette: Palette) -> String {
    let Some(hole) = suggestion.holes.first().and_then(|index| report.holes.get(*index)) else {
        return String::new();
    };
    let place = palette.paint(STRONG, &escape::line(&format!("{}:", hole.place)));
    let function = escape::line(&hole.function);
    let mut notes = String::new();
    if let Some(confidence) =
        hole.confidence.filter(|&it| it < Confidence::Sure || hole.doubtful_call().is_some())
    {
        notes += &format!(
            "{place} {}",
            palette.paint(DOUBT, &format!("the filling of {function} is {}.", rating(confidence)))
        );
        if let Some(question) = hole.doubtful_call() {
            notes += &format!(" {}\n{}", invitation(question), escape::indented(&choices(question)));
        }
        notes += "\n";
    }
    if suggestion.fillings.len() > 1 {
        notes += &format!("{place} these also fit the examples of {function}:\n");
        for filling in &suggestion.fillings[1..] {
            notes += &format!("{}\n", escape::indented(&filling.expressions.join("  and  ")));
        }
    }
    notes
}

/// `applied` is how many holes were filled on disk, or `None` for a preview.
pub(crate) fn of_fill(findings: &Findings<'_>, applied: Option<usize>, palette: Palette) -> String {
    let holes = findings.holes().count();
    let found = findings.holes().filter(|hole| hole.status == Status::Filled).count();
    if holes == 0 {
        return format!("No holes in {}.\n", count(findings.reports.len(), "file"));
    }
    let (done, verb) = applied.map_or((found, "Found fillings for"), |applied| (applied, "Filled"));
    let style = if done == holes { GOOD } else { DOUBT };
    let rated = [Confidence::Sure, Confidence::Likely, Confidence::Guess].map(|confidence| {
        let filled = findings.holes().filter(|hole| hole.status == Status::Filled);
        let number = filled.filter(|hole| hole.confidence == Some(confidence)).count();
        (number > 0).then(|| format!("{number} {}", confidence.name()))
    });
    let withheld = findings.holes().filter(|hole| hole.status == Status::Uncertain).count();
    let rated: Vec<String> = rated
        .into_iter()
        .flatten()
        .chain((withheld > 0).then(|| format!("{withheld} withheld as a guess")))
        .collect();
    let rated = if rated.is_empty() { String::new() } else { format!("Confidence: {}.\n", rated.join(", ")) };
    let summary = palette.paint(style, &format!("{verb} {done} of {}.", count(holes, "hole")));
    let advice = if applied.is_none() && found > 0 { " `scrybe-hs fill --write` applies them." } else { "" };
    format!("{rated}{summary}{advice}\n")
}

/// One line for an example.
pub(crate) fn of_example(example: &Tested, palette: Palette) -> String {
    let (style, verdict, reason) = match &example.result {
        TestResult::Passed => (GOOD, "passed", String::new()),
        TestResult::Failed(_) => (BAD, "failed", String::new()),
        TestResult::Skipped { reason, .. } => (DOUBT, "skipped", format!(" ({})", reason.message)),
    };
    let place = escape::line(&example.place.to_string());
    format!(
        "{place}: {}: {}\n",
        palette.paint(style, verdict),
        escape::line(&(example.text.clone() + &reason))
    )
}

/// The totals of `test`, then the commonest reasons for a skip first.
pub(crate) fn of_test(examples: &[Tested], run_fails: bool, palette: Palette) -> String {
    let (mut passed, mut failed) = (0, 0);
    let mut skips = std::collections::BTreeMap::<&str, usize>::new();
    for example in examples {
        match example.result {
            TestResult::Passed => passed += 1,
            TestResult::Failed(_) => failed += 1,
            TestResult::Skipped { kind, .. } => *skips.entry(kind).or_default() += 1,
        }
    }
    let totals = format!("{passed} passed, {failed} failed, {} skipped", skips.values().sum::<usize>());
    let mut skips = Vec::from_iter(skips);
    skips.sort_by_key(|(_, number)| std::cmp::Reverse(*number));
    let reasons: String =
        skips.iter().map(|(kind, number)| format!("{number:>6} skipped: {kind}\n")).collect();
    format!("{}\n{reasons}", palette.paint(if run_fails { BAD } else { GOOD }, &totals))
}
