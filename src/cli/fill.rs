//! The `fill` command: search, then preview, write or ask.

use super::arguments::{Fill, Format};
use super::console::Console;
use super::inputs::{self, Loaded, locate};
use super::prompt::Prompt;
use super::{Exit, interrupt, progress};
use crate::fill::{self, Diagnostic, Report, Severity, Status};
use crate::project::{self, verify};
use crate::report::diff::Diff;
use crate::report::{Findings, github, json, rdjson, sarif, summary};

/// What becomes of the fillings.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Preview,
    Write,
    Ask,
    /// Standard input goes to standard output, filled.
    Filter,
}

fn mode(command: &Fill, console: &Console) -> Result<Mode, String> {
    let (is_stdin, is_diff) = (command.inputs.stdin_filename.is_some(), command.format == Format::Diff);
    let may_ask = is_diff && !is_stdin && !command.diff && !command.check;
    match (command.write, is_stdin) {
        (true, true) if is_diff => Ok(Mode::Filter),
        (true, true) => {
            Err("for standard input, --write prints the filled text, so it takes no --format".into())
        }
        (true, false) => Ok(Mode::Write),
        _ if may_ask && console.can_ask() => Ok(Mode::Ask),
        _ => Ok(Mode::Preview),
    }
}

pub(super) fn run(command: &Fill, console: &Console) -> Result<Exit, String> {
    let mode = mode(command, console)?;
    if command.verify {
        verify::require_ghc()?;
        interrupt::tidy_up_first();
    }
    let Loaded { project, sources, mut failures, excluded_input } = inputs::load(&command.inputs)?;
    let options = command.search.options();
    let mut reports = progress::during(console, "Searching", sources.len(), |activity| {
        fill::fill_all(&project, &sources, &activity.follow(&options))
    });
    if command.verify {
        let screen = |_: &_| verify::screen(&project, &mut reports, &options);
        progress::during(console, "Verifying with GHC", 1, screen);
    }

    let applied = match mode {
        Mode::Preview => None,
        Mode::Write => Some(write_all(&reports, &mut failures)),
        Mode::Filter => Some(reports.iter().map(filled_holes).sum()),
        Mode::Ask => {
            let mut prompt = Prompt::new(console, &options, command.verify);
            failures.extend(reports.iter_mut().filter_map(|report| prompt.review(report).err()));
            Some(prompt.applied)
        }
    };

    let findings = Findings { reports: &reports, failures: &failures, locate: &locate };
    match (mode, command.format) {
        (Mode::Ask, _) => {}
        (Mode::Filter, _) => {
            reports.iter().for_each(|report| console.print(report.filled_text()));
            excluded_input.iter().for_each(|source| console.print(&source.text));
        }
        (_, Format::Diff) => reports.iter().for_each(|report| print_diff(report, console)),
        (_, Format::Json) => console.print(json::holes(&findings)),
        (_, Format::Sarif) => console.print(sarif::render(&findings)),
        (_, Format::Rdjson) => console.print(rdjson::render(&findings)),
        (_, Format::Github) => console.print(github::render(&findings)),
    }
    for report in &reports {
        // The prompt has already said all there is to say about the holes that have fillings.
        let unseen = report.holes.iter().filter(|hole| mode != Mode::Ask || hole.status != Status::Filled);
        summary::diagnostics(unseen).into_iter().for_each(|diagnostic| console.diagnose(diagnostic));
        if mode != Mode::Ask && command.format == Format::Diff {
            report
                .suggestions
                .iter()
                .for_each(|it| console.note(&summary::notes(report, it, console.messages)));
        }
    }
    findings.errors().for_each(|error| console.diagnose(error));

    let had_trouble = findings.errors().any(|error| error.severity == Severity::Error);
    if findings.holes().next().is_some() || (console.is_watched() && !had_trouble) {
        console.note(&summary::of_fill(&findings, applied, console.messages));
    }
    Ok(Exit::of(had_trouble, findings.holes().any(|hole| command.check || hole.status != Status::Filled)))
}

fn filled_holes(report: &Report) -> usize {
    report.suggestions.iter().map(|suggestion| suggestion.holes.len()).sum()
}

/// Returns how many holes it filled.
fn write_all(reports: &[Report], failures: &mut Vec<Diagnostic>) -> usize {
    let mut applied = 0;
    for report in reports.iter().filter(|report| !report.edits.is_empty()) {
        interrupt::tidy_up_first();
        match project::write(&report.source, &report.filled_text()) {
            Ok(()) => applied += filled_holes(report),
            Err(failure) => failures.push(failure),
        }
    }
    applied
}

fn print_diff(report: &Report, console: &Console) {
    if report.edits.is_empty() {
        return;
    }
    let (filled, path) = (report.filled_text(), locate(&report.source.path));
    let diff = Diff::new(&report.source.text, &filled);
    if console.is_display() {
        console.print(diff.display(&path, console.results));
    } else {
        console.print(diff.patch(&path));
    }
}
