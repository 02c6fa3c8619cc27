//! reviewdog's diagnostic format, with suggestions. Its columns are bytes.
//!
//! A review comment can only suggest a change to its own lines. So the edit at a hole goes with the remark,
//! and each edit elsewhere, such as an import, becomes a diagnostic of its own.

use std::ops::Range;

use serde_json::{Value, json};

use super::remark::{Remark, positions, remarks};
use super::{Findings, escape};
use crate::fill::{Edit, Severity, Source};
use crate::syntax::ColumnUnit;

pub(crate) fn render(findings: &Findings<'_>) -> String {
    let mut suggested = rustc_hash::FxHashSet::default();
    let mut diagnostics = Vec::new();
    for remark in &remarks(findings) {
        let source = &remark.place.source;
        let mut edits = remark.fillings.first().map_or_else(Vec::new, |best| by_lines(source, &best.edits));
        let hole = remark.place.range.start;
        let own = edits.iter().position(|edit| edit.range.contains(&hole)).map(|index| edits.remove(index));
        diagnostics.push(diagnostic(findings, remark, &remark.markdown(), own.as_ref()));

        // Two fillings may need the same import.
        edits.retain(|edit| suggested.insert((&source.path, edit.range.clone(), edit.text.clone())));
        let message = format!("The filling on line {} also needs this change.", remark.place.line());
        diagnostics.extend(edits.iter().map(|edit| diagnostic(findings, remark, &message, Some(edit))));
    }
    super::json::print(&json!({ "source": { "name": "scrybe-hs" }, "diagnostics": diagnostics }))
}

/// Joins edits that touch the same line, since a suggestion replaces whole lines.
fn by_lines(source: &Source, edits: &[Edit]) -> Vec<Edit> {
    let mut joined: Vec<Edit> = Vec::new();
    for edit in edits {
        match joined.last_mut() {
            Some(last) if source.line_of(last.range.end) == source.line_of(edit.range.start) => {
                last.text += &escape::decode(&source.text[last.range.end..edit.range.start]);
                last.text += &edit.text;
                last.range.end = edit.range.end;
            }
            _ => joined.push(edit.clone()),
        }
    }
    joined
}

fn diagnostic(findings: &Findings<'_>, remark: &Remark<'_>, message: &str, edit: Option<&Edit>) -> Value {
    let location = |source: &Source, bytes: &Range<usize>| json!({ "path": (findings.locate)(&source.path).to_string_lossy(), "range": range(source, bytes) });
    let source = &remark.place.source;
    let suggestion = edit.map(|edit| json!({ "range": range(source, &edit.range), "text": edit.text }));
    let related = remark.related.iter().map(|(place, caption)| {
        json!({ "message": escape::markdown(caption), "location": location(&place.source, &place.range) })
    });
    json!({
        "message": message,
        "location": location(source, edit.map_or(&remark.place.range, |edit| &edit.range)),
        "severity": if remark.severity == Severity::Error { "ERROR" } else { "WARNING" },
        "code": { "value": remark.rule },
        "suggestions": suggestion.into_iter().collect::<Value>(),
        "related_locations": related.collect::<Value>(),
    })
}

fn range(source: &Source, bytes: &Range<usize>) -> Value {
    let [start, end] =
        positions(source, bytes, ColumnUnit::Utf8).map(|at| json!({ "line": at.line, "column": at.column }));
    json!({ "start": start, "end": end })
}
