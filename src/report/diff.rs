//! Unified diffs: byte for byte for `git apply` and `patch`, or with the changed words marked for a reader.

use std::ops::Range;
use std::path::{Component, Path};

use clap::builder::styling::Style;
use similar::udiff::UnifiedHunkHeader;
use similar::{Algorithm, DiffOp, DiffTag, capture_diff_slices, group_diff_ops};

use super::escape;
use super::style::{BAD, FAINT, GOOD, PLACE, Palette, STRONG};
use crate::fill::{Edit, Source, apply};

const CONTEXT_LINES: usize = 3;
const NO_NEWLINE: &str = "\\ No newline at end of file\n";

pub(crate) struct Diff<'a> {
    old: Vec<&'a [u8]>,
    new: Vec<&'a [u8]>,
    changes: Vec<DiffOp>,
    /// How many lines of the old and the new file stand above these.
    above: (usize, usize),
}

impl<'a> Diff<'a> {
    pub fn new(old: &'a [u8], new: &'a [u8]) -> Diff<'a> {
        // Only a line feed ends a line for `patch`, whereas `similar` would also split at a lone CR.
        let split = |text: &'a [u8]| text.split_inclusive(|byte| *byte == b'\n').collect::<Vec<_>>();
        let (old, new) = (split(old), split(new));
        let changes = capture_diff_slices(Algorithm::Myers, &old, &new);
        Diff { old, new, changes, above: (0, 0) }
    }

    /// The patch, which applies with `-p1` in the folder that `path` is relative to.
    pub fn patch(&self, path: &Path) -> Vec<u8> {
        let mut patch = file_header(path).into_bytes();
        let mut add = |sign: &[u8], lines: &[&[u8]]| {
            for line in lines {
                patch.extend([sign, line].concat());
                if !line.ends_with(b"\n") {
                    patch.extend(format!("\n{NO_NEWLINE}").bytes());
                }
            }
        };
        for hunk in group_diff_ops(self.changes.clone(), CONTEXT_LINES) {
            add(b"", &[format!("{}\n", self.header(&hunk)).as_bytes()]);
            for change in hunk {
                if change.tag() == DiffTag::Equal {
                    add(b" ", &self.old[change.old_range()]);
                } else {
                    add(b"-", &self.old[change.old_range()]);
                    add(b"+", &self.new[change.new_range()]);
                }
            }
        }
        patch
    }

    /// The patch as a reader sees it, with control characters spelled out.
    pub fn display(&self, path: &Path, palette: Palette) -> String {
        let header = file_header(path);
        let header: String = header.lines().map(|line| palette.paint(STRONG, line) + "\n").collect();
        header + &self.hunks(CONTEXT_LINES, palette)
    }

    fn header(&self, hunk: &[DiffOp]) -> String {
        let in_file = |change: &DiffOp| {
            let (old, new) = (change.old_range(), change.new_range());
            let (old_index, new_index) = (self.above.0 + old.start, self.above.1 + new.start);
            DiffOp::Replace { old_index, old_len: old.len(), new_index, new_len: new.len() }
        };
        UnifiedHunkHeader::new(&hunk.iter().map(in_file).collect::<Vec<_>>()).to_string()
    }

    fn hunks(&self, context_lines: usize, palette: Palette) -> String {
        let mut shown = String::new();
        for hunk in group_diff_ops(self.changes.clone(), context_lines) {
            shown += &palette.paint(PLACE, &self.header(&hunk));
            shown.push('\n');
            for change in hunk {
                let old = escape::lines(&escape::decode(&self.old[change.old_range()].concat()));
                if change.tag() == DiffTag::Equal {
                    shown += &side(" ", Style::new(), &[(false, old)], palette);
                    continue;
                }
                let new = escape::lines(&escape::decode(&self.new[change.new_range()].concat()));
                let (removed, added) = mark_words(&old, &new);
                shown += &side("-", BAD, &removed, palette);
                shown += &side("+", GOOD, &added, palette);
            }
        }
        shown
    }
}

/// The hunks of some edits, with no context. Only the lines that they touch are looked at.
pub(super) fn of_edits(source: &Source, edits: &[Edit]) -> String {
    let (mut shown, mut added, mut removed) = (String::new(), 0, 0);
    let are_near = |a: &Edit, b: &Edit| source.line_of(b.range.start) <= source.line_of(a.range.end) + 1;
    for near in edits.chunk_by(are_near) {
        let [first, last] =
            [near[0].range.start, near[near.len() - 1].range.end].map(|at| source.line_of(at));
        let [Range { start, .. }, Range { end, .. }] =
            [first, last].map(|line| source.line_range(line).unwrap_or_default());
        let moved =
            |edit: &Edit| Edit { range: edit.range.start - start..edit.range.end - start, ..edit.clone() };
        let old = &source.text[start..end];
        let new = apply(old, &near.iter().map(moved).collect::<Vec<_>>());
        let diff = Diff { above: (first - 1, first - 1 + added - removed), ..Diff::new(old, &new) };
        shown += &diff.hunks(0, Palette::Plain);
        (added, removed) = (added + diff.new.len(), removed + diff.old.len());
    }
    shown
}

/// Stretches of text, each with whether it changed.
type Marked = Vec<(bool, String)>;

fn mark_words(old: &str, new: &str) -> (Marked, Marked) {
    let (old, new) = (words(old), words(new));
    // Marking all of a line that is wholly new or wholly gone would only shout.
    let is_replacement = !old.is_empty() && !new.is_empty();
    let (mut removed, mut added) = (Vec::new(), Vec::new());
    for change in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let changed = is_replacement && change.tag() != DiffTag::Equal;
        removed.push((changed, old[change.old_range()].concat()));
        added.push((changed, new[change.new_range()].concat()));
    }
    (removed, added)
}

/// Names and numbers, and every other character on its own.
fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    while let Some(first) = text.chars().next() {
        let name = text.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '\'').unwrap_or(text.len());
        let (word, rest) = text.split_at(name.max(first.len_utf8()));
        words.push(word);
        text = rest;
    }
    words
}

/// Whole lines, each after `sign`.
fn side(sign: &str, style: Style, stretches: &[(bool, String)], palette: Palette) -> String {
    let mut shown = String::new();
    for (changed, stretch) in stretches {
        for piece in stretch.split_inclusive('\n') {
            if shown.is_empty() || shown.ends_with('\n') {
                shown += &palette.paint(style, sign);
            }
            let text = piece.trim_end_matches('\n');
            shown += &palette.paint(if *changed { style.invert() } else { style }, text);
            shown += &piece[text.len()..];
        }
    }
    if !shown.is_empty() && !shown.ends_with('\n') {
        shown += &format!("\n{}\n", palette.paint(FAINT, NO_NEWLINE.trim_end()));
    }
    shown
}

/// There is no `diff --git` line: with one, git would take the path as relative to the repository's root.
fn file_header(path: &Path) -> String {
    let names = path.components().filter(|part| matches!(part, Component::Normal(_) | Component::ParentDir));
    let name = names.map(|part| part.as_os_str().as_encoded_bytes()).collect::<Vec<_>>().join(&b'/');
    format!("--- {}\n+++ {}\n", header_name("a/", &name), header_name("b/", &name))
}

/// A name as git writes it: quoted as in C if need be, or else ended by a tab if it holds a space.
fn header_name(prefix: &str, name: &[u8]) -> String {
    let needs_quotes =
        |name: &str| name.contains(escape::is_active) || name.contains(['"', '\\']) || name.contains("##[");
    match str::from_utf8(name) {
        Ok(name) if !needs_quotes(name) => {
            format!("{prefix}{name}{}", if name.contains(' ') { "\t" } else { "" })
        }
        _ => {
            let spell = |&byte: &u8| match byte {
                b' '..=b'~' if !b"\"\\[".contains(&byte) => char::from(byte).to_string(),
                _ => format!("\\{byte:03o}"),
            };
            format!("\"{prefix}{}\"", name.iter().map(spell).collect::<String>())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hunks_of_edits_are_those_of_the_whole_file() {
        let source = Source::new("A.hs", "module A where\n\nf = _\ng = _\n\n\nh x = _\r\n\ni = _");
        let edit = |old: &str, text: &str| {
            let start = memchr::memmem::find(&source.text, old.as_bytes()).unwrap();
            Edit { range: start..start + old.len(), text: text.into() }
        };
        let edits = [
            edit("where", "where\nimport B"),
            edit("f = _", "f = 1"),
            edit("g = _", "g = 2"),
            edit("h x = _", "h 0 = 1\r\nh x = x"),
            edit("i = _", "i = 3"),
        ];
        let whole = Diff::new(&source.text, &apply(&source.text, &edits)).hunks(0, Palette::Plain);
        assert_eq!(of_edits(&source, &edits), whole);
    }
}
