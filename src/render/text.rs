//! The file as text: its lines, the tokens beside a place, and the style that it is written in.

use memchr::{memchr, memrchr};

use super::Target;
use crate::syntax::{ColumnUnit, Literate, Span, width};

const TAB: usize = 8;
const USUAL_STEP: usize = 2;
/// Lines are wrapped at the file's longest line of code, but within these bounds.
const WIDTHS: (usize, usize) = (80, 100);
/// The lines on each side of a hole that its style is taken from.
const SAMPLE: usize = 200;

pub(super) struct Habits {
    pub step: usize,
    pub width: usize,
    pub tabs: bool,
}

pub(super) fn is_symbol(byte: u8) -> bool {
    b"!#$%&*+./<=>?@\\^|-~:".contains(&byte)
}

pub(super) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'' | 0x80..)
}

impl<'a> Target<'a> {
    pub(super) fn bytes(&self, start: usize, end: usize) -> &'a [u8] {
        self.source.get(start..end).unwrap_or_default()
    }

    pub(super) fn text(&self, span: Span) -> Option<&'a str> {
        std::str::from_utf8(self.source.get(span.range())?).ok()
    }

    pub(super) fn line_start(&self, at: usize) -> usize {
        let first = if self.source.starts_with("\u{feff}".as_bytes()) { 3.min(at) } else { 0 };
        memrchr(b'\n', self.bytes(0, at)).map_or(first, |end| end + 1)
    }

    /// Before the line's ending.
    pub(super) fn line_end(&self, at: usize) -> usize {
        match memchr(b'\n', self.bytes(at, self.source.len())) {
            Some(length) => at + length - usize::from(self.bytes(at, at + length).ends_with(b"\r")),
            None => self.source.len(),
        }
    }

    /// The ending of this line, or of the one above if it has none.
    pub(super) fn line_ending(&self, at: usize) -> &'static str {
        let is_crlf = match self.source.get(self.line_end(at)) {
            Some(byte) => *byte == b'\r',
            None => self.bytes(0, self.line_start(at)).ends_with(b"\r\n"),
        };
        if is_crlf { "\r\n" } else { "\n" }
    }

    /// From 0, as layout counts.
    pub(super) fn column(&self, at: usize) -> usize {
        width(self.bytes(self.line_start(at), at), ColumnUnit::Ghc)
    }

    /// Where the text of the line that starts here starts. `None` for the prose around Bird tracks.
    pub(super) fn indented(&self, start: usize) -> Option<usize> {
        let track = usize::from(self.has_tracks());
        let blank =
            self.source.get(start + track..)?.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
        (track == 0 || self.source.get(start) == Some(&b'>')).then_some(start + track + blank)
    }

    fn has_tracks(&self) -> bool {
        self.module.literate == Some(Literate::Bird)
    }

    /// What a line starts with so that its text is in this column.
    pub(super) fn indentation(&self, column: usize, tabs: bool) -> String {
        match (self.has_tracks(), tabs) {
            (true, _) => format!("{:column$}", ">"),
            (_, true) => "\t".repeat(column / TAB) + &" ".repeat(column % TAB),
            _ => " ".repeat(column),
        }
    }

    pub(super) fn comment_at(&self, at: usize) -> Option<Span> {
        let comments = &self.module.comments;
        let next = comments.get(comments.partition_point(|comment| comment.end as usize <= at));
        next.filter(|comment| comment.start as usize <= at).copied()
    }

    pub(super) fn has_comment(&self, start: usize, end: usize) -> bool {
        (start..end).any(|at| self.comment_at(at).is_some())
    }

    fn is_code(&self, at: usize) -> bool {
        let is_track = self.has_tracks() && (at == 0 || self.source.get(at - 1) == Some(&b'\n'));
        let is_seen = self.source.get(at).is_some_and(|byte| !byte.is_ascii_whitespace());
        let is_prose = || self.has_tracks() && self.indented(self.line_start(at)).is_none();
        is_seen && !is_track && self.comment_at(at).is_none() && !is_prose()
    }

    /// Where the next token starts, and the text from there on.
    pub(super) fn token_after(&self, at: usize) -> (usize, &'a [u8]) {
        let start = (at..self.source.len()).find(|at| self.is_code(*at)).unwrap_or(self.source.len());
        (start, self.bytes(start, self.source.len()))
    }

    /// The text up to the end of the token before.
    pub(super) fn token_before(&self, at: usize) -> &'a [u8] {
        self.bytes(0, (0..at).rfind(|at| self.is_code(*at)).map_or(0, |last| last + 1))
    }

    /// Whether braces or semicolons, not layout, set this item apart from its neighbours.
    pub(super) fn is_punctuated(&self, item: Span) -> bool {
        matches!(self.token_before(item.start as usize).last(), Some(b'{' | b';'))
            || matches!(self.token_after(item.end as usize).1.first(), Some(b';' | b'}'))
    }

    /// Whether a prefix minus may bind more tightly than a call.
    pub(super) fn has_tight_minus(&self) -> bool {
        ["LexicalNegation", "NegativeLiterals"].iter().any(|it| self.module.extensions.has(it))
    }

    /// Whether the code has this word anywhere, other than after a qualifier.
    pub(super) fn mentions(&self, word: &str) -> bool {
        memchr::memmem::find_iter(self.source, word).any(|at| {
            let is_joined = match self.bytes(0, at) {
                [.., owner, b'.'] => is_word_byte(*owner),
                before => before.last().copied().is_some_and(is_word_byte),
            };
            !is_joined
                && !self.source.get(at + word.len()).copied().is_some_and(is_word_byte)
                && self.is_code(at)
        })
    }

    pub(super) fn habits(&self, at: usize) -> Habits {
        let first = memchr::memrchr_iter(b'\n', self.bytes(0, at)).nth(SAMPLE).map_or(0, |end| end + 1);
        let starts =
            memchr::memchr_iter(b'\n', self.bytes(first, self.source.len())).map(|end| first + end + 1);
        let margin = self.module.decls.first().map_or(0, |decl| self.column(decl.span.start as usize));
        let (mut steps, mut widest, mut above, mut tabbed) = ([0; TAB + 1], 0, margin, 0);
        for start in [first].into_iter().chain(starts).take(2 * SAMPLE) {
            let Some(text) = self.indented(start).filter(|text| self.is_code(*text)) else { continue };
            let (column, end) = (self.column(text), self.line_end(text));
            // `where` is often half a step in, and imports are aligned.
            let is_step = above == margin && !self.bytes(text, end).starts_with(b"where");
            if let Some(count) = column.checked_sub(margin).and_then(|step| steps.get_mut(step)) {
                *count += usize::from(is_step);
            }
            tabbed += usize::from(is_step && self.bytes(start, text).contains(&b'\t'));
            if self.comment_at(end.saturating_sub(1)).is_none() {
                widest = widest.max(self.column(end));
            }
            above = column;
        }
        let step = [2, 3, 4, TAB].into_iter().rev().max_by_key(|step| steps[*step]).unwrap_or(USUAL_STEP);
        Habits { step, width: widest.clamp(WIDTHS.0, WIDTHS.1), tabs: step == TAB && 2 * tabbed > steps[TAB] }
    }
}
