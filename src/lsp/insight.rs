//! What the server says about a text without changing it: hovers and diagnostics.

use std::sync::Arc;

use lsp_types::{
    DiagnosticSeverity, Hover, HoverContents, MarkedString, MarkupContent, MarkupKind, Position,
};
use serde_json::{Value, json};

use super::document::Document;
use super::snapshot::Snapshot;
use crate::fill::{self, Diagnostic, Place, TestResult};
use crate::report::style::Palette;
use crate::report::{escape, explanation};

pub(super) const PUBLISH: &str = "textDocument/publishDiagnostics";

pub(super) fn hover(snapshot: &Snapshot, position: Position) -> Option<Hover> {
    let Snapshot { document, project, options, abilities, .. } = snapshot;
    let hole = fill::hover(project, &document.source, document.offset(position), options)?;
    let value = match abilities.hover_format {
        Some(MarkupKind::Markdown) => explanation::markdown(&hole),
        _ => explanation::text(&hole, Palette::Plain),
    };
    let contents = match abilities.hover_format.clone() {
        Some(kind) => HoverContents::Markup(MarkupContent { kind, value }),
        // A bare string would be taken for Markdown.
        None => HoverContents::Scalar(MarkedString::from_language_code("text".into(), value)),
    };
    Some(Hover { contents, range: Some(document.range(&hole.place.range)) })
}

pub(super) fn no_diagnostics(document: &Document) -> Value {
    json!({ "uri": document.uri, "diagnostics": [] })
}

/// Only examples that fail. Errors in the code itself are for the compiler's own server to report.
pub(super) fn diagnostics(snapshot: &Snapshot) -> Value {
    let Snapshot { document, project, options, abilities, .. } = snapshot;
    let report = fill::test(project, &document.source, options);
    let failures = report.examples.iter().filter_map(|example| match &example.result {
        TestResult::Failed(why) => Some(diagnostic(snapshot, &example.place, why)),
        _ => None,
    });
    let mut published = json!({ "uri": document.uri, "diagnostics": failures.collect::<Value>() });
    if abilities.versioned_diagnostics {
        published["version"] = document.version.into();
    }
    published
}

fn diagnostic(Snapshot { document, abilities, .. }: &Snapshot, example: &Place, why: &Diagnostic) -> Value {
    let mut diagnostic = json!({
        "range": document.range(&example.range),
        "severity": DiagnosticSeverity::ERROR,
        "source": "scrybe-hs",
        "message": escape::lines(&why.to_string()),
    });
    if abilities.related_information {
        let here = why.related.iter().filter(|(place, _)| Arc::ptr_eq(&place.source, &document.source));
        let related = here.map(|(place, caption)| {
            let location = json!({ "uri": document.uri, "range": document.range(&place.range) });
            json!({ "location": location, "message": escape::line(caption) })
        });
        diagnostic["relatedInformation"] = related.collect();
    }
    diagnostic
}
