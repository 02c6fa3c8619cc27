//! The code actions at a hole: fillings, answers to a question, and case splits.

use std::time::Duration;

use lsp_types::request::ApplyWorkspaceEdit;
use lsp_types::{
    ApplyWorkspaceEditParams, CodeAction, CodeActionContext, CodeActionDisabled, CodeActionKind, Command,
    DocumentChanges, OneOf, OptionalVersionedTextDocumentIdentifier, TextDocumentEdit, TextEdit, Uri,
    WorkspaceEdit,
};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::client::Client;
use super::snapshot::Snapshot;
use crate::fill::{self, Edit, Filling, Hole, Options, Question, Report, Status, Workspace};
use crate::project::verify;
use crate::report::escape;

pub(super) const FILL_COMMAND: &str = "scrybe-hs.fill";

/// Editors show no action until every server has answered, so a longer search becomes an action itself.
const PATIENCE: Duration = Duration::from_secs(1);
const MAX_TITLE_CHARACTERS: usize = 120;
/// How many underscores on the cursor's line are tried for a hole.
const MAX_UNDERSCORES: usize = 16;

#[derive(Serialize, Deserialize)]
pub(super) struct FillArguments {
    pub uri: Uri,
    version: i32,
    offset: usize,
}

pub(super) fn list(
    snapshot: &Snapshot,
    range: lsp_types::Range,
    context: &CodeActionContext,
) -> Vec<CodeAction> {
    let Snapshot { document, project, options, .. } = snapshot;
    let is_wanted = |kind: CodeActionKind| {
        context.only.as_ref().is_none_or(|only| only.iter().any(|it| kind.as_str().starts_with(it.as_str())))
    };
    let Some(offset) = hole_near(snapshot, range) else { return Vec::new() };
    let mut actions =
        if is_wanted(CodeActionKind::QUICKFIX) { fillings(snapshot, offset) } else { Vec::new() };
    if is_wanted(CodeActionKind::REFACTOR_REWRITE) {
        actions.extend(fill::case_splits(project, &document.source, offset, options).iter().map(|split| {
            CodeAction {
                kind: Some(CodeActionKind::REFACTOR_REWRITE),
                ..editing(snapshot, &format!("Split on {}", split.variable), &split.edits)
            }
        }));
    }
    actions
}

/// Searches for the whole timeout, then applies the filling or says why there is none.
pub(super) fn fill_slowly(snapshot: &Snapshot, arguments: &FillArguments, client: &Client) {
    if arguments.version != snapshot.document.version {
        return client.warn("the text has changed; ask for the action again");
    }
    let report = search(snapshot, arguments.offset, Options { alternatives: 0, ..snapshot.options.clone() });
    if snapshot.is_cancelled() {
        return;
    }
    let Some((group, best)) = report.suggestions.first().and_then(|it| Some((it, it.fillings.first()?)))
    else {
        return client.warn(&reason(&report));
    };
    let edit = workspace_edit(snapshot, &best.edits);
    client.request::<ApplyWorkspaceEdit>(ApplyWorkspaceEditParams {
        label: Some("Fill the hole".into()),
        edit,
    });
    if let Some(Question { call, answers, .. }) = &group.question {
        client.warn(&format!("the examples leave doubt: {call} may be {}", answers.join(" or ")));
    }
}

/// The hole at the cursor, or else the nearest on its line, or else the first in the selection.
fn hole_near(snapshot: &Snapshot, range: lsp_types::Range) -> Option<usize> {
    let Snapshot { document, project, options, .. } = snapshot;
    let cursor = document.offset(range.start);
    let lines = document.line(range.start.line).start..document.line(range.end.line).end;
    let mut offsets: Vec<usize> = lines.filter(|offset| document.source.text[*offset] == b'_').collect();
    offsets.sort_by_key(|offset| offset.abs_diff(cursor));
    let mut tried = options.stubs.then_some(cursor).into_iter().chain(offsets).take(MAX_UNDERSCORES);
    tried.find(|offset| fill::hover(project, &document.source, *offset, options).is_some())
}

fn search(snapshot: &Snapshot, offset: usize, options: Options) -> Report {
    let options = Options { only_at: Some(offset), ..options };
    let mut report = fill::fill(&snapshot.project, &snapshot.document.source, &options);
    if snapshot.verify && !snapshot.is_cancelled() {
        verify::screen(&snapshot.project, std::slice::from_mut(&mut report), &options);
    }
    report
}

fn fillings(snapshot: &Snapshot, offset: usize) -> Vec<CodeAction> {
    let Snapshot { document, project, options, abilities, .. } = snapshot;
    let timeout = options.timeout.or(project.settings(&document.source.path).timeout);
    let is_hurried = timeout.is_none_or(|timeout| timeout > PATIENCE);
    let hurried = Options { timeout: if is_hurried { Some(PATIENCE) } else { timeout }, ..options.clone() };
    let report = search(snapshot, offset, hurried);

    if let Some(group) = report.suggestions.first() {
        let fillings = group.fillings.iter().enumerate().map(|(rank, filling)| CodeAction {
            is_preferred: Some(rank == 0),
            ..editing(snapshot, &filling_title(filling), &filling.edits)
        });
        fillings.chain(group.question.iter().flat_map(|question| answers(snapshot, question))).collect()
    } else if is_hurried && report.holes.iter().any(|hole| hole.status == Status::Timeout) {
        let title = "Search longer for a filling";
        let arguments = FillArguments { uri: document.uri.clone(), version: document.version, offset };
        let command = Command::new(title.into(), FILL_COMMAND.into(), Some(vec![json!(arguments)]));
        vec![CodeAction { command: Some(command), ..quick_fix(title) }]
    } else if abilities.disabled_actions {
        let disabled = Some(CodeActionDisabled { reason: escape::lines(&reason(&report)) });
        vec![CodeAction { disabled, ..quick_fix("Fill the hole") }]
    } else {
        Vec::new()
    }
}

fn filling_title(filling: &Filling) -> String {
    let partial = if filling.partial { " (partial)" } else { "" };
    format!("Fill{partial} with {}", filling.expressions.join(" and "))
}

fn answers(snapshot: &Snapshot, question: &Question) -> Vec<CodeAction> {
    let action = |answer: &String| {
        let edit = fill::add_example(&snapshot.project, question, answer).ok()?;
        Some(editing(snapshot, &format!("Add the example {} == {answer}", question.call), &[edit]))
    };
    question.answers.iter().filter_map(action).collect()
}

fn reason(report: &Report) -> String {
    let reason = report
        .errors
        .first()
        .map(ToString::to_string)
        .or_else(|| report.holes.iter().find_map(Hole::message));
    reason.unwrap_or_else(|| "there is no hole here".into())
}

fn quick_fix(title: &str) -> CodeAction {
    let title = escape::line(&title.split_whitespace().collect::<Vec<_>>().join(" "));
    let title = fill::shorten_to(&title, MAX_TITLE_CHARACTERS);
    CodeAction { title, kind: Some(CodeActionKind::QUICKFIX), ..Default::default() }
}

fn editing(snapshot: &Snapshot, title: &str, edits: &[Edit]) -> CodeAction {
    CodeAction { edit: Some(workspace_edit(snapshot, edits)), ..quick_fix(title) }
}

/// With a version, the editor refuses an edit to a text that has changed since.
fn workspace_edit(snapshot: &Snapshot, edits: &[Edit]) -> WorkspaceEdit {
    let document = &snapshot.document;
    let edits = edits.iter().map(|edit| TextEdit::new(document.range(&edit.range), edit.text.clone()));
    if !snapshot.abilities.versioned_edits {
        return WorkspaceEdit::new([(document.uri.clone(), edits.collect())].into());
    }
    let text_document = OptionalVersionedTextDocumentIdentifier::new(document.uri.clone(), document.version);
    let change = TextDocumentEdit { text_document, edits: edits.map(OneOf::Left).collect() };
    WorkspaceEdit { document_changes: Some(DocumentChanges::Edits(vec![change])), ..Default::default() }
}
