//! The code actions at a hole: fillings, answers to a question, and case splits.

use std::time::Duration;

use lsp_types::{CodeActionKind, Command, TextEdit};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::client::Client;
use super::parameters::Selection;
use super::snapshot::Snapshot;
use super::uri::Uri;
use crate::fill::{self, Confidence, Edit, Filling, Hole, Options, Question, Report, Status, Workspace};
use crate::project::verify;
use crate::report::{escape, summary};

pub(super) const FILL_COMMAND: &str = "scrybe-hs.fill";
/// For a client whose actions can't carry an edit.
pub(super) const APPLY_COMMAND: &str = "scrybe-hs.apply";

/// Editors show no action until every server has answered, so a longer search becomes an action itself.
const PATIENCE: Duration = Duration::from_secs(1);
const MAX_TITLE_CHARACTERS: usize = 120;
/// How many underscores on the cursor's line are tried for a hole.
const MAX_UNDERSCORES: usize = 16;

/// The argument of a command.
#[derive(Serialize, Deserialize)]
pub(super) struct Order {
    pub uri: Uri,
    version: i32,
    #[serde(flatten)]
    task: Task,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "the argument has neither an offset nor edits")]
enum Task {
    Fill { offset: usize },
    Apply { edits: Vec<TextEdit> },
}

struct Action {
    title: String,
    kind: CodeActionKind,
    is_preferred: bool,
    /// What choosing it does, or why it can't be chosen.
    task: Result<Task, String>,
}

pub(super) fn list(snapshot: &Snapshot, Selection { range, context }: &Selection) -> Vec<Value> {
    let Snapshot { document, project, options, abilities, .. } = snapshot;
    let takes_edits = abilities.action_literals || abilities.applies_edits;
    let Some(offset) = hole_near(snapshot, *range).filter(|_| takes_edits) else { return Vec::new() };
    let mut actions =
        if context.includes(&CodeActionKind::QUICKFIX) { fillings(snapshot, offset) } else { Vec::new() };
    if context.includes(&CodeActionKind::REFACTOR_REWRITE) {
        actions.extend(fill::case_splits(project, &document.source, offset, options).iter().map(|split| {
            Action {
                kind: CodeActionKind::REFACTOR_REWRITE,
                ..editing(snapshot, &format!("Split on {}", split.variable), &split.edits)
            }
        }));
    }
    actions.into_iter().filter_map(|action| in_the_clients_terms(snapshot, action)).collect()
}

pub(super) fn carry_out(snapshot: &Snapshot, order: Order, client: &Client) {
    match order.task {
        _ if order.version != snapshot.document.version => {
            client.warn("the text has changed; ask for the action again");
        }
        Task::Fill { offset } => fill_slowly(snapshot, offset, client),
        Task::Apply { edits } => apply(snapshot, "Edit the hole", &edits, client),
    }
}

/// Searches for the whole timeout, then applies the filling or says why there is none.
fn fill_slowly(snapshot: &Snapshot, offset: usize, client: &Client) {
    let report = search(snapshot, offset, Options { alternatives: 0, ..snapshot.options.clone() });
    if snapshot.is_cancelled() {
        return;
    }
    let Some((group, best)) = report.suggestions.first().and_then(|it| Some((it, it.fillings.first()?)))
    else {
        return client.warn(&reason(&report));
    };
    apply(snapshot, "Fill the hole", &text_edits(snapshot, &best.edits), client);
    let hole = group.holes.first().and_then(|&index| report.holes.get(index));
    if let Some((confidence, Question { call, answers, .. })) =
        hole.and_then(|it| it.confidence.zip(it.doubtful_call()))
    {
        client.warn(&format!(
            "the filling is {}: check that {call} is {}",
            summary::rating(confidence),
            answers.join(", and not ")
        ));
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

fn fillings(snapshot: &Snapshot, offset: usize) -> Vec<Action> {
    let Snapshot { document, project, options, abilities, .. } = snapshot;
    let timeout = options.timeout.or(project.settings(&document.source.path).timeout);
    // A longer search could not apply what it finds, unless the client takes edits at any time.
    let is_hurried = abilities.applies_edits && timeout.is_none_or(|timeout| timeout > PATIENCE);
    let hurried = Options { timeout: if is_hurried { Some(PATIENCE) } else { timeout }, ..options.clone() };
    let report = search(snapshot, offset, hurried);

    let hole = report.holes.iter().find(|hole| hole.confidence.is_some());
    let mut actions = if let Some((group, hole)) = report.suggestions.first().zip(hole) {
        let action = |(rank, filling): (usize, &Filling)| Action {
            is_preferred: rank == 0 && hole.confidence == Some(Confidence::Sure),
            ..editing(
                snapshot,
                &filling_title(filling, hole.confidence.filter(|_| rank == 0)),
                &filling.edits,
            )
        };
        group.fillings.iter().enumerate().map(action).collect()
    } else if is_hurried && report.holes.iter().any(|hole| hole.status == Status::Timeout || hole.cut_short) {
        vec![quick_fix("Search longer for a filling", Ok(Task::Fill { offset }))]
    } else {
        vec![quick_fix("Fill the hole", Err(escape::lines(&reason(&report))))]
    };
    actions.extend(
        hole.and_then(Hole::doubtful_call).into_iter().flat_map(|question| answers(snapshot, question)),
    );
    actions
}

/// Only the best filling has a confidence.
fn filling_title(filling: &Filling, confidence: Option<Confidence>) -> String {
    let (remark, partial) =
        (confidence.map_or("alternative", Confidence::name), if filling.partial { ", partial" } else { "" });
    format!("Fill ({remark}{partial}) with {}", filling.expressions.join(" and "))
}

fn answers(snapshot: &Snapshot, question: &Question) -> Vec<Action> {
    let action = |answer: &String| {
        let edit = fill::add_example(&snapshot.project, question, answer, &snapshot.options).ok()?;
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

fn quick_fix(title: &str, task: Result<Task, String>) -> Action {
    let title = escape::line(&title.split_whitespace().collect::<Vec<_>>().join(" "));
    let title = fill::shorten_to(&title, MAX_TITLE_CHARACTERS);
    Action { title, kind: CodeActionKind::QUICKFIX, is_preferred: false, task }
}

fn editing(snapshot: &Snapshot, title: &str, edits: &[Edit]) -> Action {
    quick_fix(title, Ok(Task::Apply { edits: text_edits(snapshot, edits) }))
}

fn text_edits(snapshot: &Snapshot, edits: &[Edit]) -> Vec<TextEdit> {
    edits.iter().map(|edit| TextEdit::new(snapshot.document.range(&edit.range), edit.text.clone())).collect()
}

/// A literal with the fields that the client knows, or else a bare command.
fn in_the_clients_terms(snapshot: &Snapshot, action: Action) -> Option<Value> {
    let Snapshot { document, abilities, .. } = snapshot;
    let command = |task| {
        let name = if matches!(task, Task::Fill { .. }) { FILL_COMMAND } else { APPLY_COMMAND };
        let order = Order { uri: document.uri.clone(), version: document.version, task };
        json!(Command::new(action.title.clone(), name.into(), Some(vec![json!(order)])))
    };
    if !abilities.action_literals {
        return action.task.ok().map(command);
    }
    let mut literal = json!({ "title": action.title, "kind": action.kind });
    match action.task {
        Ok(Task::Apply { edits }) => literal["edit"] = workspace_edit(snapshot, &edits),
        Ok(task) => literal["command"] = command(task),
        Err(reason) if abilities.disabled_actions => literal["disabled"] = json!({ "reason": reason }),
        Err(_) => return None,
    }
    if action.is_preferred && abilities.preferred_actions {
        literal["isPreferred"] = true.into();
    }
    Some(literal)
}

/// The editor itself tells its user of a failure.
fn apply(snapshot: &Snapshot, label: &str, edits: &[TextEdit], client: &Client) {
    client.request("workspace/applyEdit", json!({ "label": label, "edit": workspace_edit(snapshot, edits) }));
}

/// With a version, the editor refuses an edit to a text that has changed since.
fn workspace_edit(Snapshot { document, abilities, .. }: &Snapshot, edits: &[TextEdit]) -> Value {
    if !abilities.versioned_edits {
        return json!({ "changes": { document.uri.as_str(): edits } });
    }
    let text = json!({ "uri": document.uri, "version": document.version });
    json!({ "documentChanges": [{ "textDocument": text, "edits": edits }] })
}
