//! SARIF 2.1.0, with a fix for each filling.

use std::ops::Range;
use std::path::Path;

use serde_json::{Value, json};

use super::remark::{FILE_RULE, Remark, positions, remarks};
use super::{Findings, escape};
use crate::fill::{Confidence, Filling, Hole, Place, Severity, Source, Status};
use crate::syntax::ColumnUnit;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/// Each rule's id, its short and its full description, and its help. Code scanning wants all four.
fn rules() -> [[&'static str; 4]; 9] {
    [
        [
            Status::Filled.name(),
            "A hole has a filling",
            "An expression was found that has the hole's type and satisfies its examples.",
            "Check that it is what you meant, then apply the fix or run `scrybe-hs fill --write`.",
        ],
        [
            Status::Timeout.name(),
            "No filling was found in time",
            "The search ran out of time before it found an expression that satisfies the examples.",
            "Write a part of the body, name the functions to call in a `-- USE` line, or raise `--timeout`.",
        ],
        [
            Status::Impossible.name(),
            "No filling fits the examples",
            "Every expression that may be written at the hole was tried, and none satisfies the examples.",
            "Check the examples and the code around the hole, and loosen any `USE` or `FORBID` line.",
        ],
        [
            Status::Contradictory.name(),
            "The examples contradict each other or the type",
            "No expression of the hole's type can satisfy all of the examples in the code around it.",
            "Correct or remove one of the examples that the message names.",
        ],
        [
            Status::NoExamples.name(),
            "No example reaches a hole",
            "No example depends on the hole, and its type alone leaves more than one sensible answer.",
            "Add a comment such as `-- assert f 1 == 2` with a call that comes to the hole.",
        ],
        [
            Status::Unsupported.name(),
            "A hole depends on code that the tool cannot run",
            "The hole or one of its examples needs a construct, a module or an effect that the tool lacks.",
            "Keep the examples clear of the code that the message names, or fill the hole by hand.",
        ],
        [
            Status::IllTyped.name(),
            "A hole depends on code with a syntax or type error",
            "The declaration with the hole, one that it uses, or one of its examples cannot be parsed or typed.",
            "Mend the error at the place that the message gives.",
        ],
        [
            FILE_RULE,
            "A file cannot be read or written",
            "A source file, a folder or the settings could not be read, or a file not be verified or written.",
            "Remove the cause that the message gives, or list the file under `exclude` in scrybe-hs.toml.",
        ],
        [
            Status::Uncertain.name(),
            "The best filling is probably a coincidence",
            "An expression was found that satisfies the examples, but such a one is more often wrong than right.",
            "Add an example for the call that the message gives, or pass `--guess` to take the filling.",
        ],
    ]
}

pub(crate) fn render(findings: &Findings<'_>) -> String {
    let rules = rules().map(|[id, short, full, help]| {
        json!({
            "id": id,
            "shortDescription": { "text": short },
            "fullDescription": { "text": full },
            "help": { "text": help, "markdown": help },
        })
    });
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
        "properties": {
            "confidence": remark.hole.and_then(|hole| hole.confidence).map(Confidence::name),
            "nextExample": remark.hole.and_then(Hole::next_example),
        },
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
