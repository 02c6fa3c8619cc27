//! The syntax that .cabal files, cabal.project files and the headers of scripts share.

use super::branches::{Branch, Branches};

/// A field or a section's heading.
#[derive(Debug)]
pub(super) struct Entry<'a> {
    /// How many sections enclose it.
    pub depth: usize,
    /// In lower case.
    pub name: String,
    /// A field's lines, or the rest of a heading.
    pub value: Vec<&'a str>,
    pub is_section: bool,
}

impl<'a> Entry<'a> {
    /// The items of a list, which commas or spaces separate and quotes may hold together.
    pub fn words(&self) -> impl Iterator<Item = &'a str> {
        self.value.iter().flat_map(|line| split(line, |c| c == ',' || c.is_whitespace())).map(unquoted)
    }

    /// The items of a list that only commas separate.
    pub fn items(&self) -> Vec<String> {
        split(&self.value.join(" "), |c| c == ',').map(str::to_owned).collect()
    }

    pub fn first_word(&self) -> &'a str {
        self.words().next().unwrap_or_default()
    }

    pub fn is_false(&self) -> bool {
        self.first_word().eq_ignore_ascii_case("false")
    }
}

/// Cuts a text at the separators that stand outside quotes, parentheses and braces.
pub(super) fn split(text: &str, is_separator: fn(char) -> bool) -> impl Iterator<Item = &str> {
    let (mut depth, mut is_quoted) = (0_usize, false);
    let pieces = text.split(move |c| {
        match c {
            '"' => is_quoted = !is_quoted,
            '(' | '{' if !is_quoted => depth += 1,
            ')' | '}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && !is_quoted && is_separator(c)
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty())
}

pub(super) fn unquoted(word: &str) -> &str {
    word.trim_matches('"')
}

pub(super) fn entries(text: &str) -> Vec<Entry<'_>> {
    let mut entries: Vec<Entry<'_>> = Vec::new();
    // The indentation of each open section; `None` for one that a brace opened.
    let mut sections: Vec<Option<usize>> = Vec::new();
    let mut field_indent = None;
    for line in text.trim_start_matches('\u{feff}').lines() {
        let mut rest = line.trim();
        let indent = line.len() - line.trim_start().len();
        if rest.is_empty() || rest.starts_with("--") {
            continue;
        }
        if let Some(field) = entries.last_mut().filter(|_| field_indent.is_some_and(|field| indent > field)) {
            field.value.push(rest);
            continue;
        }
        field_indent = None;
        // After a brace on the same line, a field ends at the next brace.
        let mut is_inline = false;
        while !rest.is_empty() && !rest.starts_with("--") {
            if let Some(after) = rest.strip_prefix(['{', '}']) {
                if rest.starts_with('{') {
                    sections.last_mut().map(Option::take);
                } else {
                    while let Some(Some(_)) = sections.pop() {}
                }
                (rest, is_inline) = (after.trim_start(), true);
                continue;
            }
            while sections.pop_if(|section| section.is_some_and(|section| indent <= section)).is_some() {}
            let name_end = rest.find(|c: char| !c.is_alphanumeric() && c != '-').unwrap_or(rest.len());
            let (depth, name) = (sections.len(), rest[..name_end].to_lowercase());
            let after = rest[name_end..].trim_start();
            let (is_section, after) = after.strip_prefix(':').map_or((true, after), |value| (false, value));
            let end = after.find(['{', '}']).filter(|_| is_section || is_inline).unwrap_or(after.len());
            let mut value = &after[..end];
            rest = &after[end..];
            if is_section {
                if let Some((before_comment, _)) = value.split_once("--") {
                    (value, rest) = (before_comment, "");
                }
                sections.push(Some(indent));
            } else if !is_inline {
                field_indent = Some(indent);
            }
            entries.push(Entry { depth, name, value: vec![value], is_section });
        }
    }
    entries
}

/// Where an entry stands.
#[derive(Clone, Copy)]
pub(super) struct Position<'a> {
    pub branch: Branch,
    /// The heading of the nearest enclosing section that is no conditional.
    pub section: Option<&'a Entry<'a>>,
}

/// Follows `if`, `elif` and `else` through a run of entries.
pub(super) struct Nesting<'a> {
    outermost: Position<'a>,
    open: Vec<Level<'a>>,
}

struct Level<'a> {
    depth: usize,
    inside: Position<'a>,
    /// The branch that an `elif` or `else` after this section would stand for.
    otherwise: Option<Branch>,
}

impl<'a> Nesting<'a> {
    pub fn under(branch: Branch) -> Nesting<'a> {
        Nesting { outermost: Position { branch, section: None }, open: Vec::new() }
    }

    /// Takes each entry in turn, and gives the position of those that are fields.
    pub fn step(&mut self, entry: &'a Entry<'a>, branches: &mut Branches) -> Option<Position<'a>> {
        let mut left_over = None;
        while let Some(closed) = self.open.pop_if(|level| level.depth >= entry.depth) {
            left_over = closed.otherwise;
        }
        let outer = self.open.last().map_or(self.outermost, |level| level.inside);
        let mut fork = |under| {
            let (branch, otherwise) = branches.fork(under, &entry.value.concat());
            (Position { branch, ..outer }, Some(otherwise))
        };
        let (inside, otherwise) = match (entry.name.as_str(), left_over) {
            _ if !entry.is_section => return Some(outer),
            ("if", _) => fork(outer.branch),
            ("elif", Some(under)) => fork(under),
            ("else", Some(branch)) => (Position { branch, ..outer }, None),
            _ => (Position { section: Some(entry), ..outer }, None),
        };
        self.open.push(Level { depth: entry.depth, inside, otherwise });
        None
    }
}
