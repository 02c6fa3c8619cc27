//! Finds the examples and hints in a file's comments.

mod examples;
mod hints;
mod paragraph;
mod statement;

pub(crate) use hints::parse_hint;

use super::lexer::Lexed;
use super::lower::HintTarget;
use super::source::Source;
use super::{Module, Span};
use paragraph::{Paragraph, paragraphs};

/// The paragraphs of the code's comments and of literate prose.
fn live_paragraphs<'a>(source: &'a Source, comments: &[Span]) -> Vec<Paragraph<'a>> {
    let mut found = paragraphs(&source.code, 0, comments);
    found.extend(source.prose.iter().map(|&prose| Paragraph::of_prose(source.original, prose)));
    found
}

fn skipped_paragraphs<'a>(branch: &'a Lexed) -> Vec<Paragraph<'a>> {
    paragraphs(branch.tokens().source, branch.tokens().base, &branch.comments)
}

pub(super) fn may_hold_example(source: &Source, comments: &[Span], skipped: &[Lexed]) -> bool {
    let mut all =
        live_paragraphs(source, comments).into_iter().chain(skipped.iter().flat_map(skipped_paragraphs));
    all.any(|paragraph| paragraph.lines.iter().any(|line| examples::marker(line).is_some()))
}

/// Adds the examples and hints to a module that has its declarations.
pub(super) fn read(
    source: &Source,
    comments: &[Span],
    skipped: &[Lexed],
    mut targets: Vec<HintTarget>,
    module: &mut Module,
) {
    targets.sort_by_key(|target| target.start);
    let mut finder = examples::Finder::new(source.dialect);
    for paragraph in live_paragraphs(source, comments) {
        for mut example in finder.find(&paragraph) {
            if let Some(doubt) = source.conditionals.doubt_at(example.span) {
                example.reading = Box::new(Err(doubt)).into();
            }
            module.examples.push(example);
        }
        for (span, kind) in hints::find(&paragraph, source.dialect) {
            let attached = hints::attach(span, kind, &targets, module);
            module.hints.extend(attached);
        }
    }
    for (lexed, branch) in skipped.iter().zip(&source.conditionals.skipped) {
        for mut example in skipped_paragraphs(lexed).iter().flat_map(|paragraph| finder.find(paragraph)) {
            example.reading = Box::new(Err(branch.problem(example.span))).into();
            // Switched off, it says nothing about a hole in the code that is compiled.
            example.is_plain &= branch.is_undecided;
            module.examples.push(example);
        }
    }
    module.examples.sort_by_key(|example| example.span);
    module.hints.sort_by_key(|hint| hint.span);
}
