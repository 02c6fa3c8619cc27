//! The tool's own JSON reports, for `fill` and `test`.

use serde::Serialize;

use super::{Findings, escape};
use crate::fill::{Confidence, Diagnostic, Hole, Place, Question, Report, TestResult, Tested};

const VERSION: u32 = 1;

#[derive(Serialize)]
struct Location {
    file: String,
    line: usize,
    column: usize,
}

#[derive(Serialize)]
struct HoleEntry<'a> {
    #[serde(flatten)]
    location: Location,
    function: &'a str,
    r#type: Option<&'a str>,
    status: &'static str,
    filling: Option<&'a str>,
    confidence: Option<&'static str>,
    guess: Option<&'a str>,
    alternatives: Vec<&'a str>,
    search_ms: f64,
    candidates: u64,
    cut_short: bool,
    question: Option<QuestionEntry>,
    next_example: Option<&'a str>,
    message: Option<String>,
}

#[derive(Serialize)]
struct QuestionEntry {
    call: String,
    answers: Vec<String>,
}

#[derive(Serialize)]
struct ExampleEntry<'a> {
    #[serde(flatten)]
    location: Location,
    example: &'a str,
    status: &'static str,
    reason: Option<&'static str>,
    message: Option<String>,
}

#[derive(Serialize)]
struct ErrorEntry {
    #[serde(flatten)]
    location: Location,
    message: String,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Entries<'a> {
    Holes(Vec<HoleEntry<'a>>),
    Examples(Vec<ExampleEntry<'a>>),
}

#[derive(Serialize)]
struct Document<'a> {
    version: u32,
    #[serde(flatten)]
    entries: Entries<'a>,
    errors: Vec<ErrorEntry>,
}

pub(crate) fn holes(findings: &Findings<'_>) -> String {
    let reports = findings.reports.iter();
    let holes =
        reports.flat_map(|report| report.holes.iter().enumerate().map(|hole| hole_entry(report, hole)));
    document(Entries::Holes(holes.collect()), findings.errors())
}

pub(crate) fn examples(examples: &[Tested], errors: &[Diagnostic]) -> String {
    document(Entries::Examples(examples.iter().map(example_entry).collect()), errors.iter())
}

/// Indented, ended by a line break, and safe to print.
pub(super) fn print(value: &impl Serialize) -> String {
    escape::json(&serde_json::to_string_pretty(value).expect("every key is a string")) + "\n"
}

fn document<'a>(entries: Entries<'_>, errors: impl Iterator<Item = &'a Diagnostic>) -> String {
    let errors =
        errors.map(|error| ErrorEntry { location: location(&error.place), message: error.to_string() });
    print(&Document { version: VERSION, entries, errors: errors.collect() })
}

fn location(place: &Place) -> Location {
    Location { file: place.source.path.display().to_string(), line: place.line(), column: place.column() }
}

fn hole_entry<'a>(report: &'a Report, (index, hole): (usize, &'a Hole)) -> HoleEntry<'a> {
    let suggestion = hole.suggestion.and_then(|suggestion| report.suggestions.get(suggestion));
    let alternatives = suggestion.and_then(|suggestion| {
        let position = suggestion.holes.iter().position(|other| *other == index)?;
        let rest = suggestion.fillings.iter().skip(1);
        rest.map(|filling| filling.expressions.get(position).map(String::as_str)).collect()
    });
    let question = hole.next.as_ref().and_then(Question::between_rivals);
    HoleEntry {
        location: location(&hole.place),
        function: &hole.function,
        r#type: hole.ty.as_deref(),
        status: hole.status.name(),
        filling: hole.filling.as_deref(),
        confidence: hole.confidence.map(Confidence::name),
        guess: hole.guess.as_deref(),
        alternatives: alternatives.unwrap_or_default(),
        search_ms: hole.search_time.as_nanos() as f64 / 1e6,
        candidates: hole.candidates,
        cut_short: hole.cut_short,
        question: question.map(|question| QuestionEntry { call: question.call, answers: question.answers }),
        next_example: hole.next_example(),
        message: hole.message(),
    }
}

fn example_entry(example: &Tested) -> ExampleEntry<'_> {
    let (status, reason, message) = match &example.result {
        TestResult::Passed => ("passed", None, None),
        TestResult::Failed(why) => ("failed", None, Some(why.to_string())),
        TestResult::Skipped { kind, reason } => ("skipped", Some(*kind), Some(reason.to_string())),
    };
    ExampleEntry { location: location(&example.place), example: &example.text, status, reason, message }
}
