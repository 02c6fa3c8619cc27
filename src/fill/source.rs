//! A file's bytes, places in them, and edits to them.

use std::fmt;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";
const TAB_STOP: usize = 8;

/// A file as it was read. The text need not be UTF-8.
#[non_exhaustive]
pub struct Source {
    /// As the user gave it, or as the walk found it.
    pub path: PathBuf,
    pub text: Vec<u8>,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    pub(crate) fn new(path: impl Into<PathBuf>, text: impl Into<Vec<u8>>) -> Arc<Source> {
        Arc::new(Source { path: path.into(), text: text.into(), line_starts: OnceLock::new() })
    }

    pub(crate) fn place(self: &Arc<Self>, range: Range<usize>) -> Place {
        let end = range.end.min(self.text.len());
        Place { source: self.clone(), range: range.start.min(end)..end }
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let breaks = self.text.iter().enumerate().filter(|(_, byte)| **byte == b'\n');
            [0].into_iter().chain(breaks.map(|(at, _)| at + 1)).collect()
        })
    }

    /// The line of a byte, counted from 1.
    pub(crate) fn line_of(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|start| *start <= offset)
    }

    /// The bytes of a line, counted from 1, with its line ending.
    pub(crate) fn line_range(&self, line: usize) -> Option<Range<usize>> {
        let starts = self.line_starts();
        let start = *starts.get(line.checked_sub(1)?)?;
        Some(start..starts.get(line).copied().unwrap_or(self.text.len()))
    }

    /// The column of a byte as GHC counts it: from 1, in characters, with a tab stop every 8.
    pub(crate) fn column_of(&self, offset: usize) -> usize {
        let start = self.line_starts()[self.line_of(offset) - 1];
        let before = &self.text[start..offset.min(self.text.len())];
        let before = if start == 0 { before.strip_prefix(BYTE_ORDER_MARK).unwrap_or(before) } else { before };
        let advance = |width: usize, character| match character {
            '\t' => (width / TAB_STOP + 1) * TAB_STOP,
            _ => width + 1,
        };
        String::from_utf8_lossy(before).chars().fold(0, advance) + 1
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.fmt(formatter)
    }
}

/// A stretch of a file. It prints as `path:line:column`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Place {
    pub source: Arc<Source>,
    /// Byte offsets, always within the text.
    pub range: Range<usize>,
}

impl Place {
    /// The line on which it starts, counted from 1.
    pub fn line(&self) -> usize {
        self.source.line_of(self.range.start)
    }

    /// The column at which it starts, as GHC counts columns.
    pub fn column(&self) -> usize {
        self.source.column_of(self.range.start)
    }

    pub(crate) fn text(&self) -> String {
        String::from_utf8_lossy(&self.source.text[self.range.clone()]).into_owned()
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}:{}", self.source.path.display(), self.line(), self.column())
    }
}

/// Replaces a range of bytes. Lists of edits are in ascending order and never overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

/// The text with the edits made.
pub(crate) fn apply(text: &[u8], edits: &[Edit]) -> Vec<u8> {
    let mut edited = Vec::with_capacity(text.len());
    let mut done = 0;
    for edit in edits {
        edited.extend_from_slice(&text[done..edit.range.start]);
        edited.extend_from_slice(edit.text.as_bytes());
        done = edit.range.end;
    }
    edited.extend_from_slice(&text[done..]);
    edited
}
