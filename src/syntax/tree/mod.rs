//! The surface tree. It owns its data, and every span counts bytes of the file as it was saved.

mod comment;
mod decl;
mod expr;
mod module;
mod ty;

pub(crate) use comment::*;
pub(crate) use decl::*;
pub(crate) use expr::*;
pub(crate) use module::*;
pub(crate) use ty::*;

use std::fmt;
use std::ops::Range;

use crate::lang::Name;

/// A half-open range of bytes. A node's span runs from its first token to its last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of the other.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }
}

/// A name where it is bound. An operator has no parentheses or backticks, in the name or the span.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Ident {
    pub name: Name,
    pub span: Span,
}

/// A name where it is used. Built-in constructors are spelled `()`, `[]`, `:`, `(,)`, `(,,)` and `->`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct QName {
    pub qualifier: Option<Name>,
    pub name: Name,
    pub span: Span,
}

impl QName {
    pub fn is_constructor(&self) -> bool {
        self.name.starts_with(|c: char| c.is_uppercase() || matches!(c, ':' | '(' | '['))
    }
}

impl fmt::Display for QName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.qualifier {
            Some(qualifier) => write!(f, "{qualifier}.{}", self.name),
            None => f.write_str(&self.name),
        }
    }
}

/// Text that was not understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub span: Span,
    pub kind: ProblemKind,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ProblemKind {
    /// Haskell that the tool does not read, such as "a Template Haskell splice".
    #[error("{0} is not supported")]
    Unsupported(&'static str),
    #[error("syntax error: {0}")]
    Syntax(String),
    /// A stated limit was passed. The text names it.
    #[error("{0}")]
    Limit(String),
    #[error("the file is encoded as {0}, which GHC rejects; save it as UTF-8")]
    Encoding(&'static str),
    #[error("the file is binary, not Haskell source")]
    Binary,
    #[error("the file's lines end in a lone CR, which GHC takes for a space; save it with LF or CRLF")]
    CarriageReturns,
}

impl Problem {
    pub fn unsupported(span: Span, construct: &'static str) -> Problem {
        Problem { span, kind: ProblemKind::Unsupported(construct) }
    }

    pub fn syntax(span: Span, message: impl Into<String>) -> Problem {
        Problem { span, kind: ProblemKind::Syntax(message.into()) }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}
