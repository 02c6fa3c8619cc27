//! The entry points. Call each on a thread of a rayon pool whose stacks are `STACK_SIZE`.
#![allow(unused_variables)]

use std::sync::Arc;

use super::*;

/// Fills one file.
pub(crate) fn fill(workspace: &dyn Workspace, source: &Arc<Source>, options: &Options) -> Report {
    Report::empty(source)
}

/// Fills many files in parallel, one report for each in the same order. A hole that waits for a filling
/// in another of the files is filled too.
pub(crate) fn fill_all(workspace: &dyn Workspace, sources: &[Arc<Source>], options: &Options) -> Vec<Report> {
    sources.iter().map(Report::empty).collect()
}

/// The checked edits for some of a report's fillings at once, each given as (suggestion, filling) indices.
pub(crate) fn combine(
    workspace: &dyn Workspace,
    report: &Report,
    chosen: &[(usize, usize)],
    options: &Options,
) -> Result<Vec<Edit>, Diagnostic> {
    Ok(Vec::new())
}

/// The edit that adds `question.assertion(answer)` below the group's examples, or why `answer` won't do.
pub(crate) fn add_example(
    workspace: &dyn Workspace,
    question: &Question,
    answer: &str,
) -> Result<Edit, Diagnostic> {
    Err(Diagnostic::error(question.after.clone(), "not yet"))
}

/// Runs a file's examples.
pub(crate) fn test(workspace: &dyn Workspace, source: &Arc<Source>, options: &Options) -> TestReport {
    TestReport::default()
}

/// Evaluates an expression in the module's scope.
pub(crate) fn eval(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    expression: &str,
    options: &Options,
) -> Evaluated {
    Evaluated { text: String::new(), error: None }
}

/// Explains each hole on a line (from 1), search included. It is an error if the line has none.
pub(crate) fn explain(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    line: usize,
    options: &Options,
) -> Result<Vec<Explanation>, Diagnostic> {
    Ok(Vec::new())
}

/// Explains the hole that touches a byte offset, with no search.
pub(crate) fn hover(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    offset: usize,
    options: &Options,
) -> Option<Explanation> {
    None
}

/// The case splits on offer at the hole that touches a byte offset.
pub(crate) fn case_splits(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    offset: usize,
    options: &Options,
) -> Vec<CaseSplit> {
    Vec::new()
}
