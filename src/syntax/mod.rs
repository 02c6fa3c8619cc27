//! Reads Haskell source: bytes in, a surface tree with spans out.

mod extensions;
mod fixity;
mod lines;
mod tree;

pub(crate) use extensions::Extensions;
pub(crate) use fixity::Resolved;
pub(crate) use lines::{ColumnUnit, LineIndex, Position, width};
pub(crate) use tree::*;

/// The largest file that is read, in bytes.
pub(crate) const MAX_FILE_BYTES: usize = 4 << 20;

/// What is known about a file from outside it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// The file's name ends in `.lhs`.
    pub is_literate: bool,
    /// The package's default language and extensions.
    pub extensions: Extensions,
}

/// What a file may hold, by its tokens alone. `false` is certain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scan {
    /// A `_` that is not plainly in a pattern or type.
    pub bare_hole: bool,
    /// A `_name` that is not plainly bound in the file.
    pub named_hole: bool,
    pub stub: bool,
    pub example: bool,
}

/// Looks a file over, far faster than parsing it. Refuses the files that `parse_module` refuses.
pub(crate) fn scan(_source: &[u8], _options: &Options) -> Result<Scan, Problem> {
    Ok(Scan { bare_hole: true, named_hole: true, stub: true, example: true })
}

/// Reads a file. Fails only for the file as a whole: UTF-16, binary, or past a limit.
pub(crate) fn parse_module(_source: &[u8], _options: &Options) -> Result<Module, Problem> {
    Ok(Module::default())
}

/// Reads trusted top-level declarations with the least work: no header, imports, holes or comments.
pub(crate) fn parse_declarations(_source: &str) -> Vec<Decl> {
    Vec::new()
}

/// Reads one expression. Its spans count from `offset`.
pub(crate) fn parse_expression(_text: &str, offset: u32, _extensions: &Extensions) -> Result<Expr, Problem> {
    Err(Problem::syntax(Span { start: offset, end: offset }, "not yet"))
}

/// Reads one type, with spans from 0.
pub(crate) fn parse_type(_text: &str) -> Result<Type, Problem> {
    Err(Problem::syntax(Span::default(), "not yet"))
}

/// Reads a hint with no comment marker, such as `USE foldr, (++)`, with spans from 0.
pub(crate) fn parse_hint(_text: &str) -> HintKind {
    HintKind::Use(Vec::new())
}

impl Example {
    /// Parses the example, once.
    pub fn read(&self) -> Result<&Statement, &Problem> {
        (**self.reading.get_or_init(|| Err(Problem::syntax(self.span, "not yet")).into())).as_ref()
    }

    /// The identifiers and operators in its code, without qualifiers. This needs no parse.
    pub fn mentions(&self) -> Vec<&str> {
        Vec::new()
    }
}
