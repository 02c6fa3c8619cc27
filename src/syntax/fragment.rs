//! Reads less than a file: an expression, a type, an import or some declarations.

use super::extensions::Dialect;
use super::lexer::{Lexed, lex};
use super::lower::{self, Lowering, group_clauses, lower_type};
use super::parser::{Node, Role, parse};
use super::token::Tokens;
use super::{Decl, DeclKind, Expr, Extensions, Import, Problem, Stmt, Type, chunks, limits, outline};

/// Reads trusted top-level declarations with the least work: no header, imports, holes or comments.
pub(crate) fn parse_declarations(source: &str) -> Vec<Decl> {
    let dialect = Dialect::default();
    declarations(lex(source.as_bytes(), 0, 0, dialect).tokens(), dialect)
}

/// Reads one expression. Its spans count from `offset`.
pub(crate) fn parse_expression(text: &str, offset: u32, extensions: &Extensions) -> Result<Expr, Problem> {
    let dialect = Dialect::of(extensions);
    expression(lex_checked(text.as_bytes(), offset, 0, dialect)?.tokens(), dialect)
}

/// The tokens of a fragment that is within the limits.
pub(super) fn lex_checked(
    text: &[u8],
    base: u32,
    column: u32,
    dialect: Dialect,
) -> Result<Lexed<'_>, Problem> {
    let mut lexed = lex(text, base, column, dialect);
    lexed.unclosed_comment.take().map_or_else(|| limits::check(lexed.tokens()), Err)?;
    Ok(lexed)
}

pub(super) fn declarations(tokens: Tokens, dialect: Dialect) -> Vec<Decl> {
    let mut lowering = Lowering::new(dialect);
    let mut decls = Vec::new();
    for chunk in chunks::split_by_layout(tokens) {
        match parse("", chunk, dialect).items() {
            Ok(items) => decls.extend(items.into_iter().map(|item| lowering.decl(item))),
            Err(problem) => decls.push(opaque_declaration(chunk, problem)),
        }
    }
    group_clauses(decls)
}

pub(super) fn opaque_declaration(tokens: Tokens, problem: Problem) -> Decl {
    Decl { span: tokens.span(), kind: DeclKind::Unsupported(Box::new(outline::opaque(tokens, problem))) }
}

pub(super) fn expression(tokens: Tokens, dialect: Dialect) -> Result<Expr, Problem> {
    after_prefix("x =", tokens, dialect, "an expression", |binding| {
        let body = binding.get(Role::Match)?.get(Role::Expression)?;
        (body.tokens().len() == tokens.len()).then(|| Lowering::new(dialect).expr(body))
    })
}

/// A `do` block that has these tokens as its statements.
pub(super) fn do_block(tokens: Tokens, dialect: Dialect) -> Result<Vec<Stmt>, Problem> {
    after_prefix("x = do", tokens, dialect, "a statement", |binding| {
        let block = binding.get(Role::Match)?.get(Role::Expression)?;
        Lowering::new(dialect).statements(block.all(Role::Statement)).ok()
    })
}

pub(super) fn ty(tokens: Tokens, dialect: Dialect) -> Result<Type, Problem> {
    after_prefix("x ::", tokens, dialect, "a type", |signature| signature.get(Role::Type).map(lower_type))
}

pub(super) fn import(tokens: Tokens, dialect: Dialect) -> Result<Import, Problem> {
    after_prefix("", tokens, dialect, "an import", |node| lower::import(node).ok())
}

/// Reads the one declaration that the prefix and the tokens make together.
fn after_prefix<T>(
    prefix: &str,
    tokens: Tokens,
    dialect: Dialect,
    wanted: &str,
    read: impl FnOnce(Node) -> Option<T>,
) -> Result<T, Problem> {
    let missing = || Problem::syntax(tokens.span(), format!("{wanted} is expected here"));
    if tokens.len() == 0 {
        return Err(missing());
    }
    match parse(prefix, tokens, dialect).items()?[..] {
        [only] => read(only).ok_or_else(missing),
        _ => Err(missing()),
    }
}
