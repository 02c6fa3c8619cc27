//! Cuts text into tokens and comments as GHC does, going by the module's extensions.

use super::extensions::Dialect;
use super::lines::{column_after, first_character};
use super::token::{Lexeme, Token, Tokens};
use super::{Problem, Span};

pub(super) struct Lexed<'a> {
    source: &'a [u8],
    base: u32,
    list: Vec<Token>,
    /// Pragmas too.
    pub comments: Vec<Span>,
    pub unclosed_comment: Option<Problem>,
}

impl Lexed<'_> {
    pub fn tokens(&self) -> Tokens<'_> {
        Tokens { source: self.source, base: self.base, list: &self.list }
    }
}

/// `source` starts at byte `base` of its file, in the given column.
pub(super) fn lex(source: &[u8], base: u32, column: u32, dialect: Dialect) -> Lexed<'_> {
    let list = Vec::with_capacity(source.len() / 6 + 4);
    let mut lexed = Lexed { source, base, list, comments: Vec::new(), unclosed_comment: None };
    let mut lexer = Lexer { source, at: 0, name_start: 0, dialect };
    let (mut measured, mut column, mut starts_line) = (0, column as usize, true);
    while let Some(&byte) = source.get(lexer.at) {
        let start = lexer.at;
        if byte == b'\n' {
            lexer.at += 1;
            (measured, column, starts_line) = (lexer.at, 0, true);
        } else if let Some(length) = space_length(&source[start..]) {
            lexer.at += length;
        } else if let Some(length) = comment_length(&source[start..]) {
            lexer.at = length.map_or(source.len(), |length| start + length);
            let span = Span::new(base as usize + start, base as usize + lexer.at);
            lexed.comments.push(span);
            if length.is_none() {
                let opening = Span { end: span.start + 2, ..span };
                lexed.unclosed_comment = Some(Problem::syntax(opening, "this `{-` is never closed"));
            }
        } else {
            column = column_after(column, &source[measured..start]);
            (measured, lexer.name_start) = (start, start);
            let lexeme = lexer.token(byte);
            lexed.list.push(Token {
                lexeme,
                starts_line: std::mem::take(&mut starts_line),
                start: start as u32,
                name_start: lexer.name_start as u32,
                end: lexer.at as u32,
                column: column as u32,
            });
        }
    }
    lexed
}

fn space_length(text: &[u8]) -> Option<usize> {
    first_character(text).filter(|(character, _)| character.is_whitespace()).map(|(_, length)| length)
}

/// The length of the comment that starts the text, if one does. The inner `None` means that it never ends.
pub(super) fn comment_length(text: &[u8]) -> Option<Option<usize>> {
    match text {
        [b'-', b'-', ..] => {
            let dashes = text.iter().take_while(|&&byte| byte == b'-').count();
            if first_character(&text[dashes..]).is_some_and(|(next, _)| is_symbol(next)) {
                return None;
            }
            let line = &text[..memchr::memchr(b'\n', text).unwrap_or(text.len())];
            Some(Some(line.strip_suffix(b"\r").unwrap_or(line).len()))
        }
        [b'{', b'-', ..] => Some(block_comment_length(text)),
        _ => None,
    }
}

fn block_comment_length(text: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (2, 1usize);
    while depth > 0 {
        at += memchr::memchr2(b'{', b'-', text.get(at..)?)?;
        match text[at..] {
            [b'{', b'-', ..] => (at, depth) = (at + 2, depth + 1),
            [b'-', b'}', ..] => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    Some(at)
}

fn is_symbol(character: char) -> bool {
    match character {
        '!' | '#' | '$' | '%' | '&' | '*' | '+' | '.' | '/' | '<' | '=' | '>' | '?' | '@' | '\\' | '^'
        | '|' | '-' | '~' | ':' => true,
        '\0'..='\u{a0}' | char::REPLACEMENT_CHARACTER => false,
        _ => !continues_name(character) && !character.is_whitespace(),
    }
}

fn starts_name(character: char) -> bool {
    character.is_alphabetic() || character == '_'
}

fn continues_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\'' | '\u{300}'..='\u{36f}')
}

struct Lexer<'a> {
    source: &'a [u8],
    at: usize,
    name_start: usize,
    dialect: Dialect,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a [u8] {
        self.source.get(self.at..).unwrap_or_default()
    }

    fn peek(&self, ahead: usize) -> Option<char> {
        first_character(self.rest().get(ahead..)?).map(|(character, _)| character)
    }

    fn take(&mut self, length: usize, lexeme: Lexeme) -> Lexeme {
        self.at += length;
        lexeme
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a [u8] {
        let start = self.at;
        while let Some((_, length)) = first_character(self.rest()).filter(|&(next, _)| wanted(next)) {
            self.at += length;
        }
        &self.source[start..self.at]
    }

    fn token(&mut self, first: u8) -> Lexeme {
        if let Some(lexeme) = self.extended_bracket() {
            return lexeme;
        }
        match first {
            b'(' | b'[' => self.take(1, Lexeme::Open),
            b')' | b']' => self.take(1, Lexeme::Close),
            b'{' => self.take(1, Lexeme::OpenBrace),
            b'}' => self.take(1, Lexeme::CloseBrace),
            b',' => self.take(1, Lexeme::Comma),
            b';' => self.take(1, Lexeme::Semicolon),
            b'`' => self.take(1, Lexeme::Backtick),
            b'"' => self.string(),
            b'\'' => self.character(),
            b'0'..=b'9' => self.number(),
            b'-' if self.is_sign() => self.take(1, Lexeme::Sign),
            _ => match first_character(self.rest()) {
                Some((next, _)) if starts_name(next) => self.name(),
                Some((next, _)) if is_symbol(next) => self.operator(),
                other => self.take(other.map_or(1, |(_, length)| length), Lexeme::Invalid),
            },
        }
    }

    fn is_sign(&self) -> bool {
        let is_tied = |next: char| {
            next.is_ascii_digit() || self.dialect.lexical_negation && (starts_name(next) || next == '(')
        };
        let before = &self.source[..self.at];
        let ends_term =
            |&last: &u8| last.is_ascii_alphanumeric() || !last.is_ascii() || b"_'\")]}".contains(&last);
        self.dialect.negative_literals
            && self.peek(1).is_some_and(is_tied)
            && (before.ends_with(b"-}") || !before.last().is_some_and(ends_term))
    }

    /// A token that only an extension allows, where plain Haskell has a bracket, a bar or a quote.
    fn extended_bracket(&mut self) -> Option<Lexeme> {
        let Dialect { template_haskell, quasi_quotes, unboxed_tuples, multiline_strings, .. } = self.dialect;
        Some(match self.rest() {
            [b'[', b'|', b'|', ..] | [b'[', b'e' | b'd' | b't' | b'p', b'|', ..] if template_haskell => {
                self.take(3, Lexeme::Open)
            }
            [b'[', b'|', ..] if template_haskell => self.take(2, Lexeme::Open),
            [b'|', b'|', b']', ..] if template_haskell => self.take(3, Lexeme::Close),
            [b'|', b']', ..] if template_haskell => self.take(2, Lexeme::Close),
            [b'[', rest @ ..] if quasi_quotes => {
                let quoter =
                    rest.iter().take_while(|b| b.is_ascii_alphanumeric() || b"_'.".contains(b)).count();
                let name = rest[..quoter].rsplit(|&byte| byte == b'.').next()?.first()?;
                if rest.get(quoter) != Some(&b'|') || !(name.is_ascii_lowercase() || *name == b'_') {
                    return None;
                }
                self.verbatim(quoter + 2, b"|]")
            }
            [b'(', b'#', ..] if unboxed_tuples && !self.peek(2).is_some_and(is_symbol) => {
                self.take(2, Lexeme::Open)
            }
            [b'#', b')', ..] if unboxed_tuples => self.take(2, Lexeme::Close),
            [b'"', b'"', b'"', ..] if multiline_strings => self.verbatim(3, b"\"\"\""),
            _ => return None,
        })
    }

    fn verbatim(&mut self, opening: usize, closing: &[u8]) -> Lexeme {
        match memchr::memmem::find(&self.rest()[opening..], closing) {
            Some(length) => self.take(opening + length + closing.len(), Lexeme::Verbatim),
            None => {
                // No later one can be closed either, and looking again each time would be quadratic.
                self.dialect.quasi_quotes = false;
                self.take(opening, Lexeme::Invalid)
            }
        }
    }

    fn magic_hashes(&mut self, lexeme: Lexeme) -> Lexeme {
        if self.dialect.magic_hash {
            self.take_while(|next| next == '#');
        }
        lexeme
    }

    fn name(&mut self) -> Lexeme {
        let start = self.at;
        while self.peek(0).is_some_and(char::is_uppercase) {
            self.take_while(continues_name);
            match self.peek(1).filter(|_| self.peek(0) == Some('.')) {
                Some(next) if starts_name(next) || is_symbol(next) => {
                    self.at += 1;
                    self.name_start = self.at;
                    if is_symbol(next) {
                        self.take_while(is_symbol);
                        return if next == ':' { Lexeme::ConOp } else { Lexeme::VarOp };
                    }
                }
                _ => return self.magic_hashes(Lexeme::Con),
            }
        }
        let is_qualified = self.at > start;
        match self.take_while(continues_name) {
            b"do" => Lexeme::Do,
            b"mdo" | b"rec" if self.dialect.recursive_do => Lexeme::Do,
            _ if is_qualified => self.magic_hashes(Lexeme::Var),
            b"_" if self.peek(0) != Some('#') || !self.dialect.magic_hash => Lexeme::Underscore,
            b"proc" if self.dialect.arrows => Lexeme::Backslash,
            b"let" => Lexeme::Let,
            b"in" => Lexeme::In,
            b"where" => Lexeme::Where,
            b"case" => Lexeme::Case,
            b"of" => Lexeme::Of,
            b"if" => Lexeme::If,
            b"then" => Lexeme::Then,
            b"else" => Lexeme::Else,
            b"class" | b"data" | b"default" | b"deriving" | b"foreign" | b"import" | b"infix" | b"infixl"
            | b"infixr" | b"instance" | b"module" | b"newtype" | b"type" => Lexeme::Keyword,
            b"pattern" if self.dialect.pattern_synonyms => Lexeme::Keyword,
            _ => self.magic_hashes(Lexeme::Var),
        }
    }

    fn operator(&mut self) -> Lexeme {
        match str::from_utf8(self.take_while(is_symbol)).unwrap_or_default() {
            "=" => Lexeme::Equals,
            "|" => Lexeme::Bar,
            "->" | "→" => Lexeme::Arrow,
            "<-" | "←" => Lexeme::LeftArrow,
            "=>" | "⇒" => Lexeme::FatArrow,
            "::" | "∷" => Lexeme::DoubleColon,
            "\\" => Lexeme::Backslash,
            ".." => Lexeme::DotDot,
            "@" => Lexeme::At,
            "∀" => Lexeme::Keyword,
            name if name.starts_with(':') => Lexeme::ConOp,
            _ => Lexeme::VarOp,
        }
    }

    fn number(&mut self) -> Lexeme {
        let radix = match self.rest() {
            [b'0', b'x' | b'X', ..] => 16,
            [b'0', b'o' | b'O', ..] => 8,
            [b'0', b'b' | b'B', ..] => 2,
            _ => 10,
        };
        if radix == 16 && self.digits_after(2, radix) {
            // What `HexFloatLiterals` allows is nothing that types without it.
            if self.peek(0) == Some('.') {
                self.digits_after(1, radix);
            }
            if matches!(self.peek(0), Some('p' | 'P')) {
                self.digits_after(1 + usize::from(matches!(self.peek(1), Some('+' | '-'))), 10);
            }
        } else if radix == 10 || !self.digits_after(2, radix) {
            self.digits_after(0, 10);
            if self.peek(0) == Some('.') && self.peek(1) != Some('_') {
                self.digits_after(1, 10);
            }
            if matches!(self.peek(0), Some('e' | 'E')) {
                self.digits_after(1 + usize::from(matches!(self.peek(1), Some('+' | '-'))), 10);
            }
        }
        self.magic_hashes(Lexeme::Number)
    }

    /// Takes a prefix and the digits after it, or nothing if there are none.
    fn digits_after(&mut self, prefix: usize, radix: u32) -> bool {
        let rest = self.rest().get(prefix..).unwrap_or_default();
        let run = rest.iter().take_while(|&&byte| char::from(byte).is_digit(radix) || byte == b'_').count();
        let last = rest[..run].iter().rposition(|&byte| byte != b'_');
        self.at += last.map_or(0, |last| prefix + last + 1);
        last.is_some()
    }

    fn character(&mut self) -> Lexeme {
        const LONGEST_ESCAPE: usize = 16;
        let rest = &self.rest()[1..];
        let length = match first_character(rest) {
            Some(('\\', _)) => {
                rest.iter().skip(2).take(LONGEST_ESCAPE).position(|&b| b == b'\'').map(|at| at + 2)
            }
            Some(('\'' | '\n', _)) | None => None,
            Some((_, length)) => Some(length),
        };
        match length.filter(|&length| rest.get(length) == Some(&b'\'') && !rest[..length].contains(&b'\n')) {
            Some(length) => {
                self.at += length + 2;
                self.magic_hashes(Lexeme::Char)
            }
            None => self.take(1, Lexeme::Tick),
        }
    }

    fn string(&mut self) -> Lexeme {
        self.at += 1;
        loop {
            self.at += memchr::memchr3(b'"', b'\\', b'\n', self.rest()).unwrap_or(self.rest().len());
            match self.rest() {
                [b'"', ..] => {
                    self.at += 1;
                    return self.magic_hashes(Lexeme::String);
                }
                [b'\\', b'^', b'\\', ..] => self.at += 3,
                [b'\\', gap @ ..] if gap.first().is_some_and(u8::is_ascii_whitespace) => {
                    match gap.trim_ascii_start() {
                        [b'\\', after @ ..] => self.at = self.source.len() - after.len(),
                        _ => return self.take(1, Lexeme::Invalid),
                    }
                }
                [b'\\', _, ..] => self.at += 2,
                _ => return Lexeme::Invalid,
            }
        }
    }
}
