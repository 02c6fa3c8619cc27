//! SARIF 2.1.0, with a fix for each filling.

use std::ops::Range;
use std::path::Path;

use serde_json::{Value, json};

use super::remark::{FILE_RULE, Remark, positions, remarks};
use super::{Findings, escape};
use crate::fill::{Filling, Place, Severity, Source, Status};
use crate::syntax::ColumnUnit;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

pub(crate) fn render(findings: &Findings<'_>) -> String {
    let rules = [
        (Status::Filled.name(), "A hole has a filling"),
        (Status::Timeout.name(), "No filling was found in time"),
        (Status::Impossible.name(), "No filling fits the examples"),
        (Status::Contradictory.name(), "The examples contradict each other or the type"),
        (Status::NoExamples.name(), "No example reaches a hole"),
        (Status::Unsupported.name(), "A hole depends on code that the tool cannot run"),
        (Status::IllTyped.name(), "A hole depends on code with a syntax or type error"),
        (FILE_RULE, "A file cannot be read or written"),
    ];
    let rules = rules.map(|(id, text)| json!({ "id": id, "shortDescription": { "text": text } }));
    let results: Vec<Value> = remarks(findings).iter().map(|remark| result(findings, remark)).collect();
    super::json::print(&json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "scrybe-hs", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "columnKind": "utf16CodeUnits",
            "results": results,
        }],
    }))
}

fn result(findings: &Findings<'_>, remark: &Remark<'_>) -> Value {
    let artifact = |place: &Place| json!({ "uri": uri(&(findings.locate)(&place.source.path)) });
    let physical = |place: &Place| json!({ "artifactLocation": artifact(place), "region": region(&place.source, &place.range) });
    let fix = |filling: &Filling| {
        let replacements = filling.edits.iter().map(|edit| {
            let deleted = region(&remark.place.source, &edit.range);
            json!({ "deletedRegion": deleted, "insertedContent": { "text": edit.text } })
        });
        json!({
            "description": { "text": literal(&format!("Fill with {}", filling.expressions.join(" and "))) },
            "artifactChanges": [{
                "artifactLocation": artifact(remark.place),
                "replacements": replacements.collect::<Value>(),
            }],
        })
    };
    let related = remark.related.iter().enumerate().map(|(id, (place, caption))| {
        json!({ "id": id, "physicalLocation": physical(place), "message": { "text": literal(caption) } })
    });
    json!({
        "ruleId": remark.rule,
        "level": if remark.severity == Severity::Error { "error" } else { "warning" },
        "message": { "text": literal(&remark.text()), "markdown": without_placeholders(&remark.markdown()) },
        "locations": [{ "physicalLocation": physical(remark.place) }],
        "relatedLocations": related.collect::<Value>(),
        "fixes": remark.fillings.iter().map(fix).collect::<Value>(),
    })
}

fn region(source: &Source, range: &Range<usize>) -> Value {
    let [start, end] = positions(source, range, ColumnUnit::Utf16);
    json!({ "startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column })
}

/// Even a plain message has links, which are written `[text](target)`.
fn literal(text: &str) -> String {
    without_placeholders(&escape::lines(text)).replace("](", "] (")
}

fn without_placeholders(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn uri(path: &Path) -> String {
    let spell = |&byte: &u8| match char::from(byte) {
        separator if std::path::is_separator(separator) => "/".to_owned(),
        plain if plain.is_ascii_alphanumeric() || "-._~".contains(plain) => plain.to_string(),
        _ => format!("%{byte:02X}"),
    };
    let encoded: String = path.as_os_str().as_encoded_bytes().iter().map(spell).collect();
    if path.is_absolute() { format!("file:///{}", encoded.trim_start_matches('/')) } else { encoded }
}
