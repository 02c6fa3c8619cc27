//! Tokens, and a view of a run of them together with their text.

use std::ops::Range;

use super::{Ident, QName, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lexeme {
    Var,
    Con,
    VarOp,
    ConOp,
    Underscore,
    /// A minus that `NegativeLiterals` or `LexicalNegation` ties to the term after it.
    Sign,
    Number,
    Char,
    String,
    /// A quasi-quote or a multi-line string: text that is not Haskell.
    Verbatim,
    /// `(`, `[`, or the opening of a quotation or an unboxed tuple.
    Open,
    Close,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    Backtick,
    /// A `'` that promotes or quotes a name.
    Tick,
    Equals,
    Bar,
    Arrow,
    LeftArrow,
    FatArrow,
    DoubleColon,
    Backslash,
    DotDot,
    At,
    Let,
    In,
    Where,
    Do,
    Case,
    Of,
    If,
    Then,
    Else,
    /// Any other reserved word.
    Keyword,
    /// An unclosed string, or a byte that starts no token.
    Invalid,
}

impl Lexeme {
    pub fn opens(self) -> bool {
        matches!(self, Lexeme::Open | Lexeme::OpenBrace)
    }

    pub fn opens_block(self) -> bool {
        matches!(self, Lexeme::Let | Lexeme::Where | Lexeme::Do | Lexeme::Of)
    }

    pub fn closes(self) -> bool {
        matches!(self, Lexeme::Close | Lexeme::CloseBrace)
    }

    pub fn is_operator(self) -> bool {
        matches!(self, Lexeme::VarOp | Lexeme::ConOp)
    }

    pub fn is_name(self) -> bool {
        matches!(self, Lexeme::Var | Lexeme::Con | Lexeme::Underscore) || self.is_operator()
    }

    pub fn is_literal(self) -> bool {
        matches!(self, Lexeme::Number | Lexeme::Char | Lexeme::String)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub lexeme: Lexeme,
    pub starts_line: bool,
    pub start: u32,
    /// Where the name starts, after any qualifier.
    pub name_start: u32,
    pub end: u32,
    /// As GHC counts for layout, but from 0.
    pub column: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Tokens<'a> {
    pub source: &'a [u8],
    /// Where `source` starts in the file.
    pub base: u32,
    pub list: &'a [Token],
}

impl<'a> Tokens<'a> {
    pub fn len(self) -> usize {
        self.list.len()
    }

    pub fn slice(self, range: Range<usize>) -> Tokens<'a> {
        Tokens { list: self.list.get(range).unwrap_or_default(), ..self }
    }

    pub fn skip(self, count: usize) -> Tokens<'a> {
        self.slice(count..self.len())
    }

    pub fn lexeme(self, index: usize) -> Option<Lexeme> {
        self.list.get(index).map(|token| token.lexeme)
    }

    pub fn is(self, index: usize, lexeme: Lexeme) -> bool {
        self.lexeme(index) == Some(lexeme)
    }

    pub fn has(self, lexeme: Lexeme) -> bool {
        self.list.iter().any(|token| token.lexeme == lexeme)
    }

    /// Empty past the end.
    pub fn bytes(self, index: usize) -> &'a [u8] {
        self.list.get(index).map_or(&[], |token| &self.source[token.start as usize..token.end as usize])
    }

    /// Empty past the end, and for a string that is not UTF-8.
    pub fn text(self, index: usize) -> &'a str {
        str::from_utf8(self.bytes(index)).unwrap_or_default()
    }

    pub fn unqualified(self, index: usize) -> &'a str {
        let qualifier = self.list.get(index).map_or(0, |token| token.name_start - token.start);
        self.text(index).get(qualifier as usize..).unwrap_or_default()
    }

    /// Past the end, the empty span after the last token.
    pub fn span_at(self, index: usize) -> Span {
        let end = self.list.last().map_or(0, |last| last.end);
        let (start, end) = self.list.get(index).map_or((end, end), |token| (token.start, token.end));
        Span { start: self.base + start, end: self.base + end }
    }

    pub fn span(self) -> Span {
        self.span_at(0).to(self.span_at(self.len()))
    }

    pub fn ident(self, index: usize) -> Ident {
        Ident { name: self.text(index).into(), span: self.span_at(index) }
    }

    pub fn qname(self, index: usize) -> QName {
        let name = self.unqualified(index);
        let qualifier = self.text(index).strip_suffix(name).and_then(|prefix| prefix.strip_suffix('.'));
        QName { qualifier: qualifier.map(Into::into), name: name.into(), span: self.span_at(index) }
    }

    /// The tokens outside all brackets, with their indices. The outermost brackets are left out too.
    pub fn outermost(self) -> impl Iterator<Item = (usize, Lexeme)> + 'a {
        let mut depth = 0usize;
        self.list.iter().map(|token| token.lexeme).enumerate().filter(move |&(_, lexeme)| {
            let was_outside = depth == 0;
            depth = (depth + usize::from(lexeme.opens())).saturating_sub(usize::from(lexeme.closes()));
            was_outside && depth == 0
        })
    }

    pub fn find_outermost(self, wanted: Lexeme) -> Option<usize> {
        self.outermost().find(|&(_, lexeme)| lexeme == wanted).map(|(index, _)| index)
    }

    /// The tokens before the first of these that stands outside brackets.
    pub fn before(self, stops: &[Lexeme]) -> Tokens<'a> {
        let stop = self.outermost().find(|(_, lexeme)| stops.contains(lexeme));
        self.slice(0..stop.map_or(self.len(), |(index, _)| index))
    }

    pub fn split_outermost(self, separator: Lexeme) -> Vec<Tokens<'a>> {
        let cuts = self.outermost().filter(|&(_, lexeme)| lexeme == separator).map(|(index, _)| index);
        let mut start = 0;
        cuts.chain([self.len()]).map(|cut| self.slice(std::mem::replace(&mut start, cut + 1)..cut)).collect()
    }

    /// No space lies between this token and the next.
    pub fn touches_next(self, index: usize) -> bool {
        matches!(self.list.get(index..index + 2), Some([token, next]) if token.end == next.start)
    }

    /// The token comes straight after the end of a term, as the dot of `a.b` does.
    pub fn follows_term(self, index: usize) -> bool {
        let ends_term = |lexeme: Lexeme| lexeme.closes() || lexeme.is_literal() || lexeme.is_name();
        index > 0 && self.touches_next(index - 1) && self.lexeme(index - 1).is_some_and(ends_term)
    }

    /// The operator is written as in `f !x`, which GHC tells from `f ! x` and `f!x`.
    pub fn is_prefix(self, index: usize) -> bool {
        let starts_term = |lexeme: Lexeme| {
            lexeme.opens() || lexeme.is_literal() || lexeme.is_name() || lexeme == Lexeme::Tick
        };
        !self.follows_term(index)
            && self.touches_next(index)
            && self.lexeme(index + 1).is_some_and(starts_term)
    }
}
