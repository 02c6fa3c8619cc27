//! The text that the grammar is shown in place of the source.
//!
//! The grammar has every extension on at once and trips over some legal tokens. So it gets each token in the
//! column where GHC sees it, with no comments, and with a harmless stand-in for any token that it might
//! misread. Names and literals are always read from the real tokens.

use crate::syntax::extensions::Dialect;
use crate::syntax::lines::characters;
use crate::syntax::token::{Lexeme, Tokens};

pub(super) struct Mask {
    pub text: Vec<u8>,
    /// Where each token starts in `text`.
    starts: Vec<u32>,
}

impl Mask {
    /// The tokens follow the prefix, which is a line of its own that they are indented under.
    pub fn new(prefix: &str, tokens: Tokens, dialect: Dialect) -> Mask {
        let mut text = Vec::with_capacity(prefix.len() + tokens.span().range().len() + 16);
        let mut starts = Vec::with_capacity(tokens.len());
        text.extend_from_slice(prefix.as_bytes());
        // Within a module's explicit braces a declaration's later lines may be anywhere.
        let first_column = tokens.list.first().map_or(0, |first| first.column);
        let hangs = prefix.is_empty()
            && !tokens.touches_next(0)
            && tokens.list.iter().skip(1).any(|token| token.starts_line && token.column <= first_column);
        let indent = usize::from(hangs || !prefix.is_empty());
        let (mut column, mut in_forall, mut fixity_end) = (0, false, 0);
        for (index, token) in tokens.list.iter().enumerate() {
            if token.starts_line || index == 0 || (hangs && index == 1) {
                text.push(b'\n');
                column = 0;
            }
            let wanted = if hangs && index == 0 { 0 } else { token.column as usize + indent };
            let least = usize::from(column > 0 && needs_space_before(tokens, index));
            let gap = wanted.saturating_sub(column).max(least);
            let is_signed = is_sign(tokens, index.wrapping_sub(1), dialect);
            text.resize(text.len() + gap, if is_signed { b'1' } else { b' ' });
            starts.push(text.len() as u32);

            let bytes = tokens.bytes(index);
            let ends_forall = in_forall && bytes == b".";
            in_forall = bytes == b"forall" || bytes == "∀".as_bytes() || (in_forall && !ends_forall);
            let width = if bytes.is_ascii() { bytes.len() } else { characters(bytes).count() };
            column += gap;
            // The grammar has no fixity declaration in `let`, so each is shown as a signature, `x :: 1 111`.
            let shown = if token.lexeme == Lexeme::Keyword && bytes.starts_with(b"infix") {
                fixity_end = index + fixity_length(tokens.skip(index));
                Some(StandIn::Word("x :: "))
            } else if index < fixity_end {
                Some(StandIn::Filled(b'1'))
            } else {
                stand_in(tokens, index, dialect).filter(|_| !ends_forall)
            };
            column += match shown {
                None => {
                    text.extend_from_slice(bytes);
                    width
                }
                Some(StandIn::Word(word)) => {
                    text.extend_from_slice(word.as_bytes());
                    word.len()
                }
                Some(StandIn::Filled(byte)) => {
                    text.resize(text.len() + width, byte);
                    width
                }
            };
        }
        text.push(b'\n');
        Mask { text, starts }
    }

    /// How many tokens start before this offset of the text.
    pub fn tokens_before(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| (start as usize) < offset)
    }
}

/// Whether a token must stay apart from the one before it, even if that pushes it past its column.
fn needs_space_before(tokens: Tokens, index: usize) -> bool {
    match tokens.lexeme(index) {
        // Without it, `[x|x<-xs]` would open a quasi-quote.
        Some(Lexeme::Bar) if tokens.text(index.wrapping_sub(2)) == "[" => true,
        // The line gets back to its columns here.
        _ if tokens.is(index - 1, Lexeme::Comma) => false,
        _ => !tokens.touches_next(index - 1),
    }
}

/// Whether this is the minus of a negative number. The two are shown as one literal, because the grammar
/// takes `-1` at the start of a guard or statement for a pattern, whatever follows.
fn is_sign(tokens: Tokens, index: usize, dialect: Dialect) -> bool {
    if tokens.bytes(index) != b"-"
        || dialect.lexical_negation
        || !tokens.is(index + 1, Lexeme::Number)
        || tokens.list[index + 1].starts_line
    {
        return false;
    }
    match tokens.lexeme(index.wrapping_sub(1)) {
        Some(Lexeme::Var | Lexeme::Con | Lexeme::Underscore) => false,
        Some(lexeme) if lexeme.closes() || lexeme.is_literal() || lexeme == Lexeme::Verbatim => false,
        // A digit would become part of a keyword that it touches.
        Some(_) => !tokens.touches_next(index - 1) || !tokens.text(index - 1).ends_with(char::is_alphabetic),
        None => true,
    }
}

/// Whether `(+)` starts here as a record field. The grammar wants a plain name there, so it is shown one.
fn is_operator_field(tokens: Tokens, start: usize) -> bool {
    tokens.is(start + 1, Lexeme::VarOp)
        && matches!(tokens.lexeme(start.wrapping_sub(1)), Some(Lexeme::OpenBrace | Lexeme::Comma))
        && matches!(tokens.lexeme(start + 3), Some(Lexeme::DoubleColon | Lexeme::Equals | Lexeme::CloseBrace))
        && (tokens.bytes(start), tokens.bytes(start + 2)) == (b"(", b")")
        && (tokens.touches_next(start) && tokens.touches_next(start + 1))
}

/// The number of tokens in the fixity declaration that these start with.
fn fixity_length(tokens: Tokens) -> usize {
    let mut end = 1 + usize::from(tokens.is(1, Lexeme::Number));
    loop {
        end += match tokens.lexeme(end) {
            Some(Lexeme::Backtick) => 3,
            Some(lexeme) if lexeme.is_operator() || lexeme == Lexeme::Arrow => 1,
            _ => return end,
        };
        if !tokens.is(end, Lexeme::Comma) {
            return end;
        }
        end += 1;
    }
}

enum StandIn {
    /// This byte, as wide as the token.
    Filled(u8),
    /// Padded with spaces as far as the next token's column.
    Word(&'static str),
}

fn stand_in(tokens: Tokens, index: usize, dialect: Dialect) -> Option<StandIn> {
    let token = tokens.list[index];
    let text = tokens.text(index);
    let is_plain = token.name_start == token.start && text.is_ascii();
    let before = index.wrapping_sub(1);
    Some(match token.lexeme {
        _ if (index.saturating_sub(2)..=index).any(|start| is_operator_field(tokens, start)) => {
            StandIn::Filled(b'x')
        }
        Lexeme::Var if text == "cases" && dialect.lambda_case && tokens.is(before, Lexeme::Backslash) => {
            tokens.is(index + 1, Lexeme::Arrow).then_some(StandIn::Filled(b'x'))?
        }
        Lexeme::Var if text == "safe" && tokens.text(before) == "import" => StandIn::Word(" "),
        Lexeme::Var if is_plain && !matches!(text, "pattern" | "mdo" | "rec" | "cases") => return None,
        Lexeme::Var | Lexeme::Underscore => StandIn::Filled(b'x'),
        Lexeme::Con if !is_plain => StandIn::Filled(b'X'),
        Lexeme::Do if !is_plain => StandIn::Word("do"),
        // A sign is shown as the start of its term.
        Lexeme::Sign => StandIn::Filled(match tokens.lexeme(index + 1) {
            Some(Lexeme::Number) => b'1',
            Some(Lexeme::Con) => b'X',
            Some(Lexeme::Open) => b'(',
            _ => b'x',
        }),
        Lexeme::Open if tokens.is(before, Lexeme::Sign) => StandIn::Filled(b' '),
        Lexeme::VarOp if is_sign(tokens, index, dialect) => StandIn::Filled(b'1'),
        Lexeme::VarOp if !has_syntax(tokens, index, dialect) => StandIn::Filled(b'+'),
        Lexeme::ConOp if text.chars().nth(1).is_some() => StandIn::Word(":+"),
        Lexeme::Number => StandIn::Filled(b'1'),
        Lexeme::Char | Lexeme::String | Lexeme::Verbatim => StandIn::Word("\"\""),
        _ => return None,
    })
}

/// Whether an operator means something to the grammar here, rather than being just a name.
fn has_syntax(tokens: Tokens, index: usize, dialect: Dialect) -> bool {
    let before_variable = tokens.touches_next(index) && tokens.is(index + 1, Lexeme::Var);
    match tokens.text(index) {
        "-" => !dialect.lexical_negation,
        "*" | "★" => true,
        "!" | "~" => tokens.is_prefix(index),
        "$" | "$$" => dialect.template_haskell && tokens.is_prefix(index),
        "%" => dialect.linear_types && tokens.is_prefix(index),
        "⊸" => dialect.linear_types,
        "#" => dialect.overloaded_labels && before_variable && tokens.is_prefix(index),
        "?" => dialect.implicit_params && before_variable && tokens.is_prefix(index),
        "." => {
            let opens_section = tokens.text(index.wrapping_sub(1)) == "(";
            dialect.record_dot && before_variable && (tokens.follows_term(index) || opens_section)
        }
        _ => false,
    }
}
