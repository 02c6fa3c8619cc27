//! Finds the examples and hints in a file's comments.

mod examples;
mod hints;
mod paragraph;
mod statement;

pub(crate) use hints::parse_hint;

use super::extensions::Dialect;
use super::lexer::Lexed;
use super::lower::HintTarget;
use super::source::Source;
use super::{Example, Extensions, Module, Span, Statement};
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
            example.host = host(source, &paragraph, &example, module);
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
    follow_switches(&mut module.examples, &source.extensions);
}

fn host(source: &Source, paragraph: &Paragraph, example: &Example, module: &Module) -> Option<usize> {
    let index = module.decls.partition_point(|decl| decl.span.start < example.span.start).checked_sub(1)?;
    let column = |at: u32| {
        let before = &source.code[..at as usize];
        before.len() - memchr::memrchr(b'\n', before).map_or(0, |newline| newline + 1)
    };
    let decl = module.decls[index].span;
    (decl.contains(example.span) || column(paragraph.start) > column(decl.start)).then_some(index)
}

/// After `:set -X…`, the rest of the comment is read with that extension. After one in `$setup`, all comments are.
fn follow_switches(examples: &mut [Example], extensions: &Extensions) {
    let follow = |extensions: &mut Extensions, example: &Example| match example.command() {
        Some(Statement::Switch(words)) if example.read().is_ok() => {
            words.iter().for_each(|word| extensions.switch(word));
            Some(Dialect::of(extensions))
        }
        _ => None,
    };
    let mut after_setup = extensions.clone();
    let setup = examples.iter().filter(|example| example.is_setup);
    let first = setup.filter_map(|example| follow(&mut after_setup, example)).last();
    for group in examples.chunk_by_mut(|one, next| one.group == next.group) {
        let (mut extensions, mut dialect) = (after_setup.clone(), first);
        for example in group {
            dialect = follow(&mut extensions, example).or(dialect);
            if example.style != super::Style::Assert {
                example.dialect = dialect.unwrap_or(example.dialect);
            }
        }
    }
}
