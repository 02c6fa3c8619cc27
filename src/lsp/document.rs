//! An open text, and positions in it as the editor counts them.

use std::ops::Range;
use std::sync::Arc;

use lsp_types::{Position, TextDocumentContentChangeEvent};
use serde_json::Value;

use super::uri::Uri;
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

#[derive(Clone)]
pub(super) struct Document {
    pub uri: Uri,
    pub version: i32,
    pub source: Arc<Source>,
    /// False from a change that could not be read until the client sends the whole text.
    pub is_in_step: bool,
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
        Document { source: Source::new(uri.path(), text), uri, version, is_in_step: true, encoding, lines }
    }

    /// Stands for a text that the client has and the server does not.
    pub fn lost(uri: Uri, version: i32, encoding: Encoding) -> Document {
        Document { is_in_step: false, ..Document::new(uri, version, Vec::new(), encoding) }
    }

    pub fn changed(&self, version: i32, changes: &[TextDocumentContentChangeEvent]) -> Document {
        changes.iter().fold(Document { version, ..self.clone() }, |old, change| {
            let text = match change.range {
                None => change.text.clone().into(),
                Some(range) if old.is_in_step => old.replaced(range, &change.text),
                Some(_) => return old,
            };
            Document::new(old.uri, version, text, old.encoding)
        })
    }

    /// What is left of a character that the range cuts, such as half of a surrogate pair, keeps its width.
    fn replaced(&self, range: lsp_types::Range, new: &str) -> Vec<u8> {
        let old = &self.source.text;
        let (start, start_cut) = self.locate(range.start.min(range.end));
        let (end, end_cut) = self.locate(range.start.max(range.end));
        let before = start_cut.map_or(0, |(_, units)| units);
        let (after, end) = end_cut.map_or((0, end), |(character, units)| {
            (self.encoding.units(character) - units, end + character.len_utf8())
        });
        let [before, after] = [before, after].map(|units| b"?".repeat(units as usize));
        [&old[..start], &before, new.as_bytes(), &after, &old[end..]].concat()
    }

    pub fn line(&self, number: u32) -> Range<usize> {
        let end = self.source.text.len();
        self.lines.get(number as usize).cloned().unwrap_or(end..end)
    }

    /// A position past the end of its line, or of the text, is that end.
    pub fn offset(&self, position: Position) -> usize {
        self.locate(position).0
    }

    /// The offset and, if the position lies within the character there, that character and how many units in.
    fn locate(&self, position: Position) -> (usize, Option<(char, u32)>) {
        let line = self.line(position.line);
        let mut left = position.character;
        for (offset, character) in String::from_utf8_lossy(&self.source.text[line.clone()]).char_indices() {
            match left.checked_sub(self.encoding.units(character)) {
                Some(rest) => left = rest,
                None => return (line.start + offset, (left > 0).then_some((character, left))),
            }
        }
        (line.end, None)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_as_negotiated() {
        let text = "a\r\nb\ré😀 _\n";
        let hole = text.find('_').unwrap();
        for (encoding, column) in [(Encoding::Utf8, 7), (Encoding::Utf16, 4), (Encoding::Utf32, 3)] {
            let uri = serde_json::from_value("file:///a%20b/%C3%A9.hs".into()).unwrap();
            let document = Document::new(uri, 1, text.into(), encoding);
            assert_eq!(document.source.path.to_str(), Some("/a b/é.hs"));
            assert_eq!(document.position(hole), Position::new(2, column));
            assert_eq!(document.offset(Position::new(2, column)), hole);
            assert_eq!(document.offset(Position::new(0, 99)), 1);
            assert_eq!(document.offset(Position::new(99, 0)), text.len());
        }
    }
}
