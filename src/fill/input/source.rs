//! A file's bytes, and places in them.

use std::fmt;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use super::edits::apply;
use crate::render::Edit;
use crate::syntax::{ColumnUnit, LineIndex, Position};

/// A file as it was read. The text need not be UTF-8.
#[non_exhaustive]
pub struct Source {
    /// As the user gave it, or as the walk found it.
    pub path: PathBuf,
    pub text: Vec<u8>,
    lines: OnceLock<LineIndex>,
}

impl Source {
    pub(crate) fn new(path: impl Into<PathBuf>, text: impl Into<Vec<u8>>) -> Arc<Source> {
        Arc::new(Source { path: path.into(), text: text.into(), lines: OnceLock::new() })
    }

    pub(crate) fn place(self: &Arc<Self>, range: Range<usize>) -> Place {
        let end = range.end.min(self.text.len());
        Place { source: self.clone(), range: range.start.min(end)..end }
    }

    pub(in crate::fill) fn edited(&self, edits: &[Edit]) -> Arc<Source> {
        Source::new(&self.path, apply(&self.text, edits))
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(&self.text))
    }

    /// The line and column of a byte, as GHC counts them.
    fn position(&self, offset: usize) -> Position {
        self.lines().position(&self.text, offset, ColumnUnit::Ghc)
    }

    /// The line of a byte, counted from 1.
    pub(crate) fn line_of(&self, offset: usize) -> usize {
        self.position(offset).line
    }

    /// The column of a byte as GHC counts it: from 1, in characters, with a tab stop every 8.
    pub(crate) fn column_of(&self, offset: usize) -> usize {
        self.position(offset).column
    }

    /// The bytes of a line, counted from 1, with its line ending.
    pub(crate) fn line_range(&self, line: usize) -> Option<Range<usize>> {
        let start = |line| self.lines().line(&self.text, line).map(|span| span.start as usize);
        Some(start(line)?..start(line + 1).unwrap_or(self.text.len()))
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
