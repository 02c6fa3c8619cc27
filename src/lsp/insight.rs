//! What the server says about a text without changing it: hovers and diagnostics.

use std::sync::Arc;

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, Hover, HoverContents, Location, MarkupContent,
    MarkupKind, Position, PublishDiagnosticsParams,
};

use super::document::Document;
use super::snapshot::Snapshot;
use crate::fill::{self, Diagnostic, Place, TestResult};
use crate::report::style::Palette;
use crate::report::{escape, explanation};

pub(super) fn hover(snapshot: &Snapshot, position: Position) -> Option<Hover> {
    let Snapshot { document, project, options, abilities, .. } = snapshot;
    let hole = fill::hover(project, &document.source, document.offset(position), options)?;
    let content = if abilities.markdown {
        MarkupContent { kind: MarkupKind::Markdown, value: explanation::markdown(&hole) }
    } else {
        MarkupContent { kind: MarkupKind::PlainText, value: explanation::text(&hole, Palette::Plain) }
    };
    Some(Hover { contents: HoverContents::Markup(content), range: Some(document.range(&hole.place.range)) })
}

/// Only examples that fail. Errors in the code itself are for the compiler's own server to report.
pub(super) fn diagnostics(snapshot: &Snapshot) -> PublishDiagnosticsParams {
    let Snapshot { document, project, options, .. } = snapshot;
    let report = fill::test(project, &document.source, options);
    let failures = report.examples.iter().filter_map(|example| match &example.result {
        TestResult::Failed(why) => Some(diagnostic(document, &example.place, why)),
        _ => None,
    });
    PublishDiagnosticsParams::new(document.uri.clone(), failures.collect(), Some(document.version))
}

fn diagnostic(document: &Document, example: &Place, why: &Diagnostic) -> lsp_types::Diagnostic {
    let here = why.related.iter().filter(|(place, _)| Arc::ptr_eq(&place.source, &document.source));
    let related = here.map(|(place, caption)| DiagnosticRelatedInformation {
        location: Location::new(document.uri.clone(), document.range(&place.range)),
        message: escape::line(caption),
    });
    lsp_types::Diagnostic {
        range: document.range(&example.range),
        severity: Some(DiagnosticSeverity::ERROR),
        source: Some("scrybe-hs".into()),
        message: escape::lines(&why.to_string()),
        related_information: Some(related.collect()),
        ..Default::default()
    }
}
