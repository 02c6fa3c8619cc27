//! Comments as lines of text without their markers. Adjacent line comments make one paragraph.

use crate::syntax::Span;
use crate::syntax::lines::{blank, column_after, line_ranges};

pub(super) struct Paragraph<'a> {
    source: &'a [u8],
    /// Where `source` starts in the file.
    base: u32,
    /// Where its first comment starts in the file.
    pub start: u32,
    pub lines: Vec<Line<'a>>,
    /// It is one pragma, whose lines all belong together.
    pub is_pragma: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// With no space at either end.
    pub text: &'a [u8],
    /// Where `text` starts in the file.
    pub start: u32,
    /// The columns before `text`, from the `--` or else from the margin.
    pub indent: usize,
    /// A Haddock mark stood before `text`, so it continues nothing, however far that indents it.
    pub opens_doc: bool,
    is_in_block: bool,
    /// The text and its indent with any Haddock mark, and in a block comment any dashes, still before it.
    uncut: (&'a [u8], usize),
}

impl<'a> Line<'a> {
    fn new(text: &'a [u8], start: u32, indent: usize) -> Line<'a> {
        Line {
            text: text.trim_ascii_end(),
            start,
            indent,
            opens_doc: false,
            is_in_block: false,
            uncut: (&[], 0),
        }
    }

    /// Remembers the line as it is now.
    fn kept(self) -> Line<'a> {
        Line { uncut: (self.text, self.indent), ..self }
    }

    /// The line with all that stands within its comment, as a doctest's output has it.
    pub fn uncut(self) -> Line<'a> {
        let (text, indent) = self.uncut;
        Line { text, start: self.span().end - text.len() as u32, indent, ..self }
    }

    /// It is in a block comment, and starts with dashes all the same.
    pub fn has_dashes(self) -> bool {
        self.uncut.0.starts_with(b"--") && self.uncut.0.len() > self.text.len()
    }

    /// The indent that doctest takes off the lines below. A Haddock mark and what is before it do not count.
    pub fn margin(self) -> usize {
        let (text, indent) = self.uncut;
        match text.strip_prefix(b"|").or(text.strip_prefix(b"^")).filter(|_| self.opens_doc) {
            Some(_) => self.indent - indent - 1 + if self.is_in_block { 0 } else { "--".len() },
            None => self.indent,
        }
    }

    /// `$name` starts a chunk of documentation, even straight below another.
    fn names_chunk(self) -> bool {
        self.indent <= "-- ".len()
            && matches!(self.text, [b'$', first, ..] if first.is_ascii_alphabetic() || *first == b'_')
    }

    pub fn span(self) -> Span {
        Span { start: self.start, end: self.start + self.text.len() as u32 }
    }

    /// The line after its first bytes and any space.
    pub fn skip(self, count: usize) -> Line<'a> {
        let text = self.text.get(count..).unwrap_or_default().trim_ascii_start();
        let skipped = &self.text[..self.text.len() - text.len()];
        Line {
            text,
            start: self.start + skipped.len() as u32,
            indent: column_after(self.indent, skipped),
            ..self
        }
    }

    /// The rest of the line, if it starts with this word.
    pub fn after_word(self, word: &str) -> Option<Line<'a>> {
        let rest = self.text.strip_prefix(word.as_bytes())?;
        rest.first().is_none_or(u8::is_ascii_whitespace).then(|| self.skip(word.len()))
    }

    fn without_dashes(self) -> Line<'a> {
        match self.text {
            [b'-', b'-', ..] => self.skip(self.text.iter().take_while(|&&byte| byte == b'-').count()),
            _ => self,
        }
    }

    fn without_haddock_mark(self) -> Line<'a> {
        if matches!(self.text, [b'|' | b'^', ..]) { Line { opens_doc: true, ..self.skip(1) } } else { self }
    }
}

pub(super) fn paragraphs<'a>(source: &'a [u8], base: u32, comments: &[Span]) -> Vec<Paragraph<'a>> {
    let mut found: Vec<Paragraph> = Vec::new();
    let mut last_line_comment_end = None;
    for comment in comments {
        let (start, end) = ((comment.start - base) as usize, (comment.end - base) as usize);
        let text = &source[start..end];
        let mut paragraph = Paragraph {
            source,
            base,
            start: comment.start,
            lines: Vec::new(),
            is_pragma: text.starts_with(b"{-#"),
        };
        if !text.starts_with(b"--") {
            let closing = if paragraph.is_pragma { &b"#-}"[..] } else { b"-}" };
            let opening = 2 + usize::from(paragraph.is_pragma);
            let inner = text.strip_suffix(closing).unwrap_or(text).get(opening..).unwrap_or_default();
            paragraph.push_lines(inner, comment.start + opening as u32, opening);
            found.push(paragraph);
            last_line_comment_end = None;
            continue;
        }
        let line = Line::new(text, comment.start, 0).without_dashes().kept();
        let is_adjacent = last_line_comment_end.replace(end).is_some_and(|last| {
            let between = &source[last..start];
            between.trim_ascii().is_empty() && memchr::memchr_iter(b'\n', between).count() == 1
        });
        // Further down, a bar may belong to a comprehension or a guard that is being continued.
        let unmarked = line.without_haddock_mark();
        let is_marked = !is_adjacent || line.indent <= "-- ".len();
        let line = if is_marked { unmarked } else { line };
        match found.last_mut().filter(|_| is_adjacent && !line.uncut().names_chunk()) {
            Some(open) => open.lines.push(line),
            None => found.push(Paragraph { lines: vec![line], ..paragraph }),
        }
    }
    found
}

impl<'a> Paragraph<'a> {
    pub fn of_prose(source: &'a [u8], prose: Span) -> Paragraph<'a> {
        let mut paragraph =
            Paragraph { source, base: 0, start: prose.start, lines: Vec::new(), is_pragma: false };
        paragraph.push_lines(&source[prose.range()], prose.start, 0);
        paragraph
    }

    fn push_lines(&mut self, text: &'a [u8], start: u32, first_indent: usize) {
        for range in line_ranges(text) {
            let is_first = range.start == 0;
            let indent = if is_first { first_indent } else { 0 };
            let line = Line::new(&text[range.clone()], start + range.start as u32, indent);
            let line = Line { is_in_block: true, ..line }.skip(0).kept().without_dashes();
            self.lines.push(if is_first { line.without_haddock_mark() } else { line });
        }
    }

    /// These lines as one piece of code in which every byte keeps its place, and the column where it starts.
    pub fn code(&self, lines: &[Line]) -> (Span, Box<[u8]>, u32) {
        let span = lines.first().zip(lines.last()).map_or(Span::default(), |(a, b)| a.span().to(b.span()));
        let start = span.start.saturating_sub(self.base) as usize;
        let mut code: Box<[u8]> = self.source[start..start + span.range().len()].into();
        blank(&mut code);
        for line in lines {
            code[(line.start - span.start) as usize..][..line.text.len()].copy_from_slice(line.text);
        }
        // Only later lines need to know how the first is aligned.
        let before = if lines.len() > 1 { &self.source[..start] } else { &[] };
        let margin = memchr::memrchr(b'\n', before).map_or(0, |newline| newline + 1);
        (span, code, column_after(0, &before[margin..]) as u32)
    }
}
