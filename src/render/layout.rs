//! Turns replacements into edits of the file's bytes, and moves the layout blocks that they push along.

use super::{Edit, Target, tree};
use crate::syntax::{ColumnUnit, Span, width};

/// New text for a span. Its lines end in `\n` and are indented with spaces, as if nothing else were edited.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Replacement {
    pub span: Span,
    pub text: String,
    /// Its lines should be indented with tabs.
    pub tabs: bool,
}

/// A layout block that the walk is in.
struct Block {
    end: usize,
    column: usize,
    /// How far its first token has moved to the right.
    shift: isize,
}

/// Walks the text from the first replacement on, and keeps the current line as it will be.
struct Walk<'a> {
    target: Target<'a>,
    at: usize,
    line: Vec<u8>,
    open: Vec<Block>,
    edits: Vec<Edit>,
}

pub(super) fn edits(target: Target, mut replacements: Vec<&Replacement>) -> Vec<Edit> {
    replacements.sort_by_key(|replacement| replacement.span);
    let mut walk = Walk { target, at: 0, line: Vec::new(), open: Vec::new(), edits: Vec::new() };
    let mut replacements = replacements.into_iter().peekable();
    while let Some(first) = replacements.peek() {
        let start = target.line_start(first.span.start as usize);
        if start > walk.at || walk.at == 0 {
            (walk.at, walk.line) = (start, Vec::new());
        }
        let decls = tree::decls_at(target.module, Span::new(start, target.line_end(first.span.end as usize)));
        let end = decls.last().map_or(0, |decl| decl.span.end).max(first.span.end) as usize;
        let from = walk.at;
        let is_laid_out = |block: &Span| {
            block.start as usize >= from && !target.token_before(block.start as usize).ends_with(b"{")
        };
        let mut blocks = tree::blocks(decls).into_iter().filter(is_laid_out).peekable();
        loop {
            walk.open.retain(|block| block.end > walk.at);
            while let Some(block) = blocks.next_if(|block| block.start as usize <= walk.at) {
                walk.enter(block);
            }
            if let Some(replacement) = replacements.next_if(|next| next.span.start as usize <= walk.at) {
                walk.replace(replacement);
            } else if walk.at < end {
                walk.advance();
            } else {
                break;
            }
        }
    }
    walk.edits
}

impl Walk<'_> {
    fn enter(&mut self, block: Span) {
        let column = self.target.column(block.start as usize);
        let shift = width(&self.line, ColumnUnit::Ghc) as isize - column as isize;
        self.open.push(Block { end: block.end as usize, column, shift });
    }

    fn replace(&mut self, replacement: &Replacement) {
        let range = replacement.span.range();
        let shift = self.open.last().map_or(0, |block| block.shift);
        let text = self.target.lines(&replacement.text, range.start, shift, replacement.tabs);
        if let Some((_, last)) = text.rsplit_once('\n') {
            self.line = last.into();
        } else {
            self.line.extend(text.bytes());
        }
        self.at = self.at.max(range.end);
        match self.edits.last_mut() {
            Some(last) if last.range.end == range.start => {
                last.range.end = range.end;
                last.text += &text;
            }
            _ if range.is_empty() && text.is_empty() => {}
            _ => self.edits.push(Edit { range, text }),
        }
    }

    fn advance(&mut self) {
        let byte = self.target.source.get(self.at).copied();
        self.at += 1;
        if byte != Some(b'\n') {
            return self.line.extend(byte);
        }
        self.line.clear();
        let (target, start) = (self.target, self.at);
        let Some(block) = self.open.last().filter(|block| block.shift != 0) else { return };
        let Some(text) = target.indented(start).filter(|text| *text < target.line_end(start)) else { return };
        // What is further left than the block is a comment or a CPP line.
        let column = target.column(text);
        let is_in_comment =
            target.comment_at(start - 1).is_some_and(|comment| comment.end as usize > target.line_end(start));
        if column >= block.column && !is_in_comment {
            let tabs = target.bytes(start, text).contains(&b'\t');
            let indentation = target.indentation(column.saturating_add_signed(block.shift), tabs);
            (self.at, self.line) = (text, indentation.clone().into());
            self.edits.push(Edit { range: start..text, text: indentation });
        }
    }
}

impl Target<'_> {
    /// Text that goes in at this place, with its further lines ended and indented as the file's are.
    pub(super) fn lines(&self, text: &str, at: usize, shift: isize, tabs: bool) -> String {
        let mut lines = text.split('\n');
        let mut joined = lines.next().unwrap_or_default().to_string();
        for line in lines {
            let words = line.trim_start_matches(' ');
            joined += self.line_ending(at);
            if !line.is_empty() {
                joined += &self.indentation((line.len() - words.len()).saturating_add_signed(shift), tabs);
            }
            joined += words;
        }
        joined
    }
}
