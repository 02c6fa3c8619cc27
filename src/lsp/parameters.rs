//! The parts of the client's parameters that the server reads.
//!
//! The structures of `lsp_types` would refuse a whole message for an unescaped URI anywhere in it, even one in
//! another server's diagnostic.

use lsp_types::{CodeActionKind, Position, Range, TextDocumentContentChangeEvent};
use serde::Deserialize;
use serde_json::Value;

use super::uri::Uri;

/// Parameters that concern one text.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct About<T, D = Named> {
    pub text_document: D,
    #[serde(flatten)]
    pub rest: T,
}

#[derive(Deserialize)]
pub(super) struct Named {
    pub uri: Uri,
}

#[derive(Deserialize)]
pub(super) struct Versioned {
    pub uri: Uri,
    pub version: i32,
}

#[derive(Deserialize)]
pub(super) struct Opened {
    pub uri: Uri,
    pub version: i32,
    pub text: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Changes {
    pub content_changes: Vec<TextDocumentContentChangeEvent>,
}

#[derive(Deserialize)]
pub(super) struct Saved {
    pub text: Option<String>,
}

#[derive(Deserialize)]
pub(super) struct Cursor {
    pub position: Position,
}

#[derive(Deserialize)]
pub(super) struct Selection {
    pub range: Range,
    #[serde(default)]
    pub context: Wanted,
}

#[derive(Default, Deserialize)]
pub(super) struct Wanted {
    only: Option<Vec<CodeActionKind>>,
}

impl Wanted {
    /// A kind takes in those below it, as `refactor` does `refactor.rewrite`.
    pub fn includes(&self, kind: &CodeActionKind) -> bool {
        let takes_in = |only: &CodeActionKind| {
            let mut parts = kind.as_str().split('.');
            only.as_str().split_terminator('.').all(|part| parts.next() == Some(part))
        };
        self.only.as_ref().is_none_or(|only| only.iter().any(takes_in))
    }
}

#[derive(Deserialize)]
pub(super) struct Execution {
    pub command: String,
    pub arguments: (Value,),
}
