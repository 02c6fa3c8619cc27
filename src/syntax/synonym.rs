//! Pattern synonyms of the form `pattern P x y = …`. Each is read as a function named `P`, whose body is
//! also its pattern.

use super::extensions::Dialect;
use super::token::{Lexeme, Tokens};
use super::{
    Chain, Clause, Decl, DeclKind, Expr, ExprKind, Function, Guarded, Operand, Pat, PatKind, Rhs, fragment,
};

/// The synonym or its signature. `None` for any other declaration, and for the other forms of synonym.
pub(super) fn read(tokens: Tokens, dialect: Dialect) -> Option<Decl> {
    if !(tokens.is(0, Lexeme::Keyword) && tokens.text(0) == "pattern" && tokens.is(1, Lexeme::Con)) {
        return None;
    }
    let (span, name) = (tokens.span(), tokens.ident(1));
    if tokens.is(2, Lexeme::DoubleColon) {
        let ty = fragment::ty(tokens.skip(3), dialect).ok()?;
        return Some(Decl { span, kind: DeclKind::Signature(vec![name], ty) });
    }
    let equals = (2..tokens.len()).find(|&index| !tokens.is(index, Lexeme::Var))?;
    if !tokens.is(equals, Lexeme::Equals) {
        return None;
    }
    let body = fragment::expression(tokens.skip(equals + 1), dialect).ok()?;
    body.as_pattern()?;
    let parameter = |index| Pat { span: tokens.span_at(index), kind: PatKind::Var(tokens.ident(index)) };
    let right = tokens.skip(equals).span();
    let clause = Clause {
        span,
        head: tokens.slice(1..equals).span(),
        is_infix: false,
        patterns: (2..equals).map(parameter).collect(),
        rhs: Rhs {
            span: right,
            bodies: vec![Guarded { span: right, guards: Vec::new(), body }],
            wheres: None,
        },
    };
    Some(Decl { span, kind: DeclKind::Function(Function { name, clauses: vec![clause] }) })
}

impl Expr {
    /// The pattern that is written in the same way.
    pub fn as_pattern(&self) -> Option<Pat> {
        let each = |parts: &[Expr]| parts.iter().map(Expr::as_pattern).collect::<Option<_>>();
        let operand = |operand: &Operand<Expr>| {
            Some(Operand {
                minus: None,
                value: operand.value.as_pattern().filter(|_| operand.minus.is_none())?,
            })
        };
        let kind = match &self.kind {
            ExprKind::Var(name) => PatKind::Var(super::Ident { name: name.name.clone(), span: name.span }),
            ExprKind::Literal(literal) => PatKind::Literal(literal.clone()),
            ExprKind::Con(name) => PatKind::Con(name.clone(), Vec::new()),
            ExprKind::App(head, parts) => match &head.kind {
                ExprKind::Con(name) => PatKind::Con(name.clone(), each(parts)?),
                _ => return None,
            },
            ExprKind::Paren(inner) => PatKind::Paren(Box::new(inner.as_pattern()?)),
            ExprKind::Tuple(parts) => PatKind::Tuple(each(parts)?),
            ExprKind::List(parts) => PatKind::List(each(parts)?),
            ExprKind::Chain(chain) => {
                let rest =
                    chain.rest.iter().map(|(operator, right)| Some((operator.clone(), operand(right)?)));
                PatKind::Chain(Box::new(Chain {
                    first: operand(&chain.first)?,
                    rest: rest.collect::<Option<_>>()?,
                }))
            }
            _ => return None,
        };
        Some(Pat { span: self.span, kind })
    }
}
