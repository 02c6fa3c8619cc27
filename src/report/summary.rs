//! The notes that go with a diff on standard error, and the line that sums up a run.

use super::style::{BAD, DOUBT, GOOD, Palette, STRONG};
use super::{Findings, escape};
use crate::fill::{Diagnostic, Hole, Question, Report, Status, Suggestion, TestResult, Tested};

pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The diagnostics of some holes, each once: those of one group share theirs.
pub(crate) fn diagnostics<'a>(holes: impl IntoIterator<Item = &'a Hole>) -> Vec<&'a Diagnostic> {
    let mut seen = rustc_hash::FxHashSet::default();
    let all = holes.into_iter().filter_map(|hole| hole.diagnostic.as_ref());
    all.filter(|it| seen.insert((&it.place.source.path, &it.place.range, &it.message))).collect()
}

/// Each answer as a line ready to paste, with what it would mean.
pub(super) fn choices(question: &Question) -> String {
    question.answers.iter().map(|answer| question.assertion(answer) + "\n").collect()
}

/// A suggestion's question and alternatives, for which a diff has no room.
pub(crate) fn notes(report: &Report, suggestion: &Suggestion, palette: Palette) -> String {
    let Some(hole) = suggestion.holes.first().and_then(|index| report.holes.get(*index)) else {
        return String::new();
    };
    let place = palette.paint(STRONG, &escape::line(&format!("{}:", hole.place)));
    let function = escape::line(&hole.function);
    let mut notes = String::new();
    if let Some(question) = &suggestion.question {
        let doubt = palette.paint(DOUBT, &format!("the examples of {function} leave doubt."));
        notes += &format!("{place} {doubt} Add the line that is right; the filling gives the first:\n");
        notes += &format!("{}\n", escape::indented(&choices(question)));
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
    let summary = palette.paint(style, &format!("{verb} {done} of {}.", count(holes, "hole")));
    let advice = if applied.is_none() && found > 0 { " `scrybe-hs fill --write` applies them." } else { "" };
    format!("{summary}{advice}\n")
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
