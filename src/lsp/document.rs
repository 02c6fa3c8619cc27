//! An open text, and positions in it as the editor counts them.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use lsp_types::{Position, TextDocumentContentChangeEvent, Uri};
use serde_json::Value;

use crate::fill::Source;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    Utf8,
    Utf16,
    Utf32,
}

impl Encoding {
    /// The client's first choice among those known. Every client takes UTF-16.
    pub fn negotiate(offered: &Value) -> Encoding {
        let known = |name: &Value| {
            [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32].into_iter().find(|it| name == it.name())
        };
        offered.as_array().into_iter().flatten().find_map(known).unwrap_or(Encoding::Utf16)
    }

    pub fn name(self) -> &'static str {
        match self {
            Encoding::Utf8 => "utf-8",
            Encoding::Utf16 => "utf-16",
            Encoding::Utf32 => "utf-32",
        }
    }

    fn units(self, character: char) -> u32 {
        match self {
            Encoding::Utf8 => character.len_utf8() as u32,
            Encoding::Utf16 => character.len_utf16() as u32,
            Encoding::Utf32 => 1,
        }
    }
}

pub(super) struct Document {
    pub uri: Uri,
    pub version: i32,
    pub source: Arc<Source>,
    encoding: Encoding,
    /// Without their endings. For an editor, unlike GHC, a lone CR ends a line too.
    lines: Vec<Range<usize>>,
}

impl Document {
    pub fn new(uri: Uri, version: i32, text: Vec<u8>, encoding: Encoding) -> Document {
        let (mut lines, mut start) = (Vec::new(), 0);
        for end in memchr::memchr2_iter(b'\r', b'\n', &text) {
            if end >= start {
                lines.push(start..end);
                start = end + if text[end..].starts_with(b"\r\n") { 2 } else { 1 };
            }
        }
        lines.push(start..text.len());
        Document { source: Source::new(path_of(&uri), text), uri, version, encoding, lines }
    }

    pub fn changed(&self, version: i32, change: &TextDocumentContentChangeEvent) -> Document {
        let old = &self.source.text;
        let range = change.range.map_or(0..old.len(), |range| self.offsets(range));
        let text = [&old[..range.start], change.text.as_bytes(), &old[range.end..]].concat();
        Document::new(self.uri.clone(), version, text, self.encoding)
    }

    pub fn line(&self, number: u32) -> Range<usize> {
        let end = self.source.text.len();
        self.lines.get(number as usize).cloned().unwrap_or(end..end)
    }

    /// A position past the end of its line, or of the text, is that end.
    pub fn offset(&self, position: Position) -> usize {
        let line = self.line(position.line);
        let mut units = 0;
        let text = String::from_utf8_lossy(&self.source.text[line.clone()]);
        let found = text.char_indices().find(|(_, character)| {
            units += self.encoding.units(*character);
            units > position.character
        });
        found.map_or(line.end, |(offset, _)| line.start + offset)
    }

    fn offsets(&self, range: lsp_types::Range) -> Range<usize> {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        start.min(end)..start.max(end)
    }

    pub fn range(&self, bytes: &Range<usize>) -> lsp_types::Range {
        lsp_types::Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    fn position(&self, offset: usize) -> Position {
        let number = self.lines.partition_point(|line| line.start <= offset) - 1;
        let line = &self.lines[number];
        let before = String::from_utf8_lossy(&self.source.text[line.start..offset.min(line.end)]);
        Position::new(number as u32, before.chars().map(|character| self.encoding.units(character)).sum())
    }
}

/// A text with no file yet, as in `untitled:Untitled-1`, stands in the server's own folder.
fn path_of(uri: &Uri) -> PathBuf {
    let path = uri.path().as_estr().decode().into_string_lossy();
    let is_drive = cfg!(windows) && path.get(2..3) == Some(":");
    PathBuf::from(if is_drive { &path[1..] } else { &path })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_as_negotiated() {
        let text = "a\r\nb\ré😀 _\n";
        let hole = text.find('_').unwrap();
        for (encoding, column) in [(Encoding::Utf8, 7), (Encoding::Utf16, 4), (Encoding::Utf32, 3)] {
            let document =
                Document::new("file:///a%20b/%C3%A9.hs".parse().unwrap(), 1, text.into(), encoding);
            assert_eq!(document.source.path, PathBuf::from("/a b/é.hs"));
            assert_eq!(document.position(hole), Position::new(2, column));
            assert_eq!(document.offset(Position::new(2, column)), hole);
            assert_eq!(document.offset(Position::new(0, 99)), 1);
            assert_eq!(document.offset(Position::new(99, 0)), text.len());
        }
    }
}
