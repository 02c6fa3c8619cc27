//! A filling in the core language becomes idiomatic Haskell, and then byte edits.
#![allow(unused_variables)]

use std::ops::Range;

use crate::lang::{GlobalId, HoleId, Name, Term, Type, Value, VarId};
use crate::syntax::{Module, Span};
use crate::typing::Program;

/// The file that code is written for.
#[derive(Clone, Copy)]
pub(crate) struct Target<'a> {
    pub source: &'a [u8],
    pub module: &'a Module,
    pub program: &'a Program,
}

/// One hole and what goes there.
#[derive(Clone, Copy)]
pub(crate) struct Fill<'a> {
    pub span: Span,
    pub hole: HoleId,
    pub term: &'a Term,
    /// A `USE` line says which functions the filling may call.
    pub hinted: bool,
    pub forbidden: &'a [Term],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Idiomatic,
    /// As idiomatic, with a type on every literal.
    Annotated,
    /// The term as it is, on one line, in place of the hole alone.
    Plain,
}

impl Style {
    /// From the best to read to the surest to compile.
    pub const ALL: [Style; 3] = [Style::Idiomatic, Style::Annotated, Style::Plain];
}

/// The fillings of a group of holes, ready to be combined with those of any other groups.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Rendering {
    /// Each filling as an expression on one line.
    pub expressions: Vec<String>,
}

/// The file can neither name this nor import it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("`{0}` is not in scope")]
pub(crate) struct OutOfScope(pub Name);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

/// Where the text of a value will stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Position {
    Alone,
    /// Beside `==`.
    Compared,
    Argument,
}

impl Target<'_> {
    pub fn render(&self, fills: &[Fill], style: Style) -> Result<Rendering, OutOfScope> {
        Ok(Rendering::default())
    }

    /// The edits for these renderings together, with imports and re-indenting. Sorted, and none overlap.
    pub fn edits(&self, renderings: &[&Rendering]) -> Vec<Edit> {
        Vec::new()
    }

    /// The library functions that are out of scope at the hole, but that a filling may import.
    pub fn importable(&self, hole: HoleId) -> Vec<GlobalId> {
        Vec::new()
    }

    /// Gives each constructor of a local's type a hole of its own. `None` if there is nothing to split.
    pub fn split(&self, span: Span, hole: HoleId, variable: VarId) -> Option<Vec<Edit>> {
        None
    }

    /// A value as source text for this file. What is unknown, a hole or a function is `_`.
    pub fn value(&self, value: &Value, ty: &Type, position: Position) -> String {
        String::new()
    }
}
