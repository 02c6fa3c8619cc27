//! Examples and hints, which stand in comments.

use std::sync::OnceLock;

use super::{Decl, Expr, Import, Pat, Problem, QName, Span, Type};
use crate::lang::Name;
use crate::syntax::extensions::Dialect;

/// An example, or a doctest line that sets the scene for one. It is parsed when first read.
#[derive(Clone, Debug)]
pub(crate) struct Example {
    /// From the code's first byte to the end of the example, continuation lines and expected output included.
    pub span: Span,
    pub style: Style,
    /// It can't be prose or mere illustration. Otherwise it is an example only if it can be read and typed.
    pub is_plain: bool,
    /// Doctest lines with one number share their `let`s and imports, in order.
    pub group: u32,
    /// It is in the `$setup` comment, whose `let`s and imports hold for every group.
    pub is_setup: bool,
    /// The index of the top-level declaration that it stands in or is indented under, whose helpers it may call.
    pub host: Option<usize>,
    /// The code, with comment markers blanked so that byte `i` stands at `span.start + i` in the file.
    pub(in crate::syntax) code: Box<[u8]>,
    /// The column of the code's first byte, from 0.
    pub(in crate::syntax) column: u32,
    pub(in crate::syntax) output: Option<Output>,
    pub(in crate::syntax) dialect: Dialect,
    pub(in crate::syntax) reading: OnceLock<Box<Result<Statement, Problem>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// `assert`
    Assert,
    /// `>>>`
    Doctest,
    /// `>`
    Bird,
    /// `prop>`
    Property,
}

#[derive(Clone, Debug)]
pub(crate) enum Statement {
    /// A `Bool`. `<==` and `⊨` are already the operator `==` here, with parentheses around a side that is a
    /// chain. Whether a written `==` is outermost depends on fixities.
    Assert(Expr),
    /// A doctest that prints this text, which may end in an exception.
    Prints(Expr, Output),
    /// A doctest expression that expects no output.
    Silent(Expr),
    /// `prop>`. Its free variables are quantified, as are the parameters if it is a lambda.
    Property(Expr),
    /// `>>> let x = 1`, or declarations without `let`.
    Let(Vec<Decl>),
    /// `>>> data T = T`, or other declarations among which is one that no `let` could hold.
    Declare(Vec<Decl>),
    /// `>>> x <- action`
    Bind(Pat, Expr),
    /// `>>> import M`, or `>>> :module + M N`.
    Import(Vec<Import>),
    /// `>>> :set -XOverloadedStrings`, with the words that a `LANGUAGE` pragma would have.
    Switch(Vec<Name>),
    /// Any other command of GHCi, such as `:type f`.
    Command,
}

/// What a doctest expects.
#[derive(Clone, Debug)]
pub(crate) struct Output {
    pub span: Span,
    /// Lines joined by `\n`, with `<BLANKLINE>` replaced.
    pub text: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Hint {
    pub span: Span,
    pub scope: HintScope,
    pub kind: HintKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum HintScope {
    File,
    /// The declaration after the hint, which may be a method or a local one. A signature stands for the
    /// definition that it describes. The hint applies to the holes within this span.
    Declaration(Span),
}

#[derive(Clone, Debug)]
pub(crate) enum HintKind {
    Use(Vec<(QName, Option<Type>)>),
    /// A shape, in which `Hole` stands for anything.
    Forbid(Expr),
    Unreadable(Problem),
}
