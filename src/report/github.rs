//! Annotations for GitHub Actions: one workflow command on a line for each remark.

use super::remark::{Remark, positions, remarks};
use super::{Findings, diff, escape};
use crate::fill::Severity;
use crate::syntax::ColumnUnit;

pub(crate) fn render(findings: &Findings<'_>) -> String {
    remarks(findings).iter().map(|remark| annotation(findings, remark)).collect()
}

fn annotation(findings: &Findings<'_>, remark: &Remark<'_>) -> String {
    let source = &remark.place.source;
    let mut message = remark.text();
    // An annotation has no field for a fix, so its text holds the edits.
    if let Some(best) = remark.fillings.first() {
        message += "\nThe whole change:\n";
        message += &diff::of_edits(source, &best.edits);
    }

    let level = if remark.severity == Severity::Error { "error" } else { "warning" };
    let file = property(&(findings.locate)(&source.path).to_string_lossy());
    let [start, end] = positions(source, &remark.place.range, ColumnUnit::CodePoint);
    let mut place = format!("file={file},line={},endLine={}", start.line, end.line);
    // GitHub takes columns only within one line.
    if start.line == end.line {
        place += &format!(",col={},endColumn={}", start.column, end.column);
    }
    let title = property(&format!("scrybe-hs ({})", remark.rule));
    format!("::{level} {place},title={title}::{}\n", data(message.trim_end()))
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    escape::line(&data(text)).replace(':', "%3A").replace(',', "%2C")
}
