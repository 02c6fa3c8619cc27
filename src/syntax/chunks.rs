//! Cuts a module into its header and top-level declarations, so that an error in one can't spread.

use super::token::{Lexeme, Tokens};

pub(super) struct Chunks<'a> {
    pub header: Option<Tokens<'a>>,
    /// An import or a declaration each, or several where semicolons join them.
    pub body: Vec<Tokens<'a>>,
}

pub(super) fn split_module(tokens: Tokens) -> Chunks {
    let header_length = (tokens.text(0) == "module").then(|| header_length(tokens));
    let body = tokens.skip(header_length.unwrap_or(0));
    let body = if body.is(0, Lexeme::OpenBrace) {
        let end = body.len() - usize::from(body.is(body.len() - 1, Lexeme::CloseBrace));
        split_at_semicolons(body.slice(1..end))
    } else {
        split_by_layout(body)
    };
    Chunks { header: header_length.map(|length| tokens.slice(0..length)), body }
}

/// Up to `where`. If that is missing, up to the first line that can't be part of a header.
fn header_length(tokens: Tokens) -> usize {
    let mut line_start = tokens.len();
    for (index, token) in tokens.list.iter().enumerate().skip(1) {
        if token.starts_line && token.column <= tokens.list[0].column {
            line_start = index;
        }
        match token.lexeme {
            Lexeme::Where => return index + 1,
            Lexeme::Equals | Lexeme::DoubleColon => break,
            Lexeme::Keyword if tokens.text(index) == "import" => break,
            _ => {}
        }
    }
    line_start
}

/// Cuts before each line that is indented no further than the one that began the chunk.
pub(super) fn split_by_layout(tokens: Tokens) -> Vec<Tokens> {
    let closing_braces = closing_braces(tokens);
    let mut chunks = Vec::new();
    let (mut start, mut index) = (0, 0);
    while let Some(token) = tokens.list.get(index) {
        if index > start && token.starts_line && token.column <= tokens.list[start].column {
            chunks.push(tokens.slice(start..index));
            start = index;
        }
        // Layout is suspended between braces.
        if token.lexeme == Lexeme::OpenBrace
            && let Ok(pair) = closing_braces.binary_search_by_key(&index, |&(open, _)| open)
        {
            index = closing_braces[pair].1;
        }
        index += 1;
    }
    chunks.extend((start < tokens.len()).then(|| tokens.skip(start)));
    chunks
}

/// The indices of each pair of braces, ordered by the opening one.
fn closing_braces(tokens: Tokens) -> Vec<(usize, usize)> {
    let (mut open, mut pairs) = (Vec::new(), Vec::new());
    for (index, token) in tokens.list.iter().enumerate() {
        match token.lexeme {
            Lexeme::OpenBrace => open.push(index),
            Lexeme::CloseBrace => pairs.extend(open.pop().map(|start| (start, index))),
            _ => {}
        }
    }
    pairs.sort_unstable();
    pairs
}

/// Cuts at each semicolon that no inner layout block claims.
fn split_at_semicolons(tokens: Tokens) -> Vec<Tokens> {
    let mut chunks = Vec::new();
    let mut blocks: Vec<u32> = Vec::new();
    let mut start = 0;
    for (index, lexeme) in tokens.outermost() {
        let token = tokens.list[index];
        while blocks.pop_if(|column| token.starts_line && token.column < *column).is_some() {}
        match lexeme {
            _ if lexeme.opens_block() && !tokens.is(index + 1, Lexeme::OpenBrace) => {
                blocks.extend(tokens.list.get(index + 1).map(|first| first.column));
            }
            Lexeme::In => drop(blocks.pop()),
            Lexeme::Semicolon if blocks.is_empty() => {
                chunks.push(tokens.slice(start..index));
                start = index + 1;
            }
            _ => {}
        }
    }
    chunks.push(tokens.skip(start));
    chunks.retain(|chunk| chunk.len() > 0);
    chunks
}
