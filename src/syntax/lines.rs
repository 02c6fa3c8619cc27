//! Byte offsets as lines and columns, in each of the units that some reader counts in.

use super::Span;

pub(super) const BOM: &[u8] = b"\xEF\xBB\xBF";
pub(super) const TAB_STOP: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColumnUnit {
    /// Code points, with tab stops every 8 columns.
    Ghc,
    Utf8,
    Utf16,
    CodePoint,
}

/// A line and a column, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position {
    pub line: usize,
    pub column: usize,
}

/// Where the lines of a file start. A byte that is not UTF-8 is one column, and a BOM none, except in bytes.
#[derive(Clone, Debug)]
pub(crate) struct LineIndex {
    starts: Vec<usize>,
}

impl LineIndex {
    pub fn new(source: &[u8]) -> LineIndex {
        LineIndex {
            starts: std::iter::once(0).chain(memchr::memchr_iter(b'\n', source).map(|at| at + 1)).collect(),
        }
    }

    /// The bytes of a line, without its ending.
    pub fn line(&self, source: &[u8], line: usize) -> Option<Span> {
        let start = *self.starts.get(line.checked_sub(1)?)?;
        let text = source.get(start..self.starts.get(line).map_or(source.len(), |next| next - 1))?;
        Some(Span::new(start, start + text.strip_suffix(b"\r").unwrap_or(text).len()))
    }

    pub fn position(&self, source: &[u8], offset: usize, unit: ColumnUnit) -> Position {
        let offset = offset.min(source.len());
        let line = self.starts.partition_point(|&start| start <= offset);
        let start = after_bom(source, self.starts[line - 1], unit).min(offset);
        Position { line, column: width(&source[start..offset], unit) + 1 }
    }
}

fn after_bom(source: &[u8], start: usize, unit: ColumnUnit) -> usize {
    if start == 0 && unit != ColumnUnit::Utf8 && source.starts_with(BOM) { BOM.len() } else { start }
}

/// The columns that text takes at the start of a line.
pub(crate) fn width(text: &[u8], unit: ColumnUnit) -> usize {
    characters(text).fold(0, |column, character| advance(column, character, unit))
}

/// Each character with its length in bytes. Bytes that are not UTF-8 are read as Latin-1.
pub(super) fn characters(text: &[u8]) -> impl Iterator<Item = (char, usize)> {
    text.utf8_chunks().flat_map(|chunk| {
        let valid = chunk.valid().chars().map(|c| (c, c.len_utf8()));
        valid.chain(chunk.invalid().iter().map(|&byte| (char::from(byte), 1)))
    })
}

fn advance(column: usize, (character, bytes): (char, usize), unit: ColumnUnit) -> usize {
    match unit {
        ColumnUnit::Ghc if character == '\t' => (column / TAB_STOP + 1) * TAB_STOP,
        ColumnUnit::Ghc | ColumnUnit::CodePoint => column + 1,
        ColumnUnit::Utf8 => column + bytes,
        ColumnUnit::Utf16 => column + character.len_utf16(),
    }
}

/// GHC's column, from 0, after text that starts in `column`. The text may span lines.
pub(super) fn column_after(column: usize, text: &[u8]) -> usize {
    if text.iter().all(|byte| (b' '..=b'~').contains(byte)) {
        return column + text.len();
    }
    characters(text).fold(column, |column, character| match character {
        ('\n', _) => 0,
        _ => advance(column, character, ColumnUnit::Ghc),
    })
}

/// The first character and its length. A byte that is not UTF-8 is the replacement character.
#[inline]
pub(super) fn first_character(text: &[u8]) -> Option<(char, usize)> {
    let &first = text.first()?;
    if first.is_ascii() {
        return Some((char::from(first), 1));
    }
    let valid = text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next();
    Some(valid.map_or((char::REPLACEMENT_CHARACTER, 1), |character| (character, character.len_utf8())))
}

/// The byte range of each line, without its `\n`.
pub(super) fn line_ranges(text: &[u8]) -> Vec<std::ops::Range<usize>> {
    let mut start = 0;
    let ends = memchr::memchr_iter(b'\n', text).chain([text.len()]);
    ends.map(|end| std::mem::replace(&mut start, end + 1)..end).collect()
}

/// Turns text into spaces. Line endings and tabs stay, so what follows keeps its place.
pub(super) fn blank(text: &mut [u8]) {
    text.iter_mut().filter(|byte| !byte.is_ascii_whitespace()).for_each(|byte| *byte = b' ');
}
