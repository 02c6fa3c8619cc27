//! Expressions and patterns as they are written.

use num_bigint::BigInt;

use super::{Decl, Ident, Problem, QName, Span, Type};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Literal {
    Integer(BigInt),
    /// `digits * 10 ^ exponent` exactly, and the nearest `Double`.
    Fractional {
        digits: BigInt,
        exponent: i32,
        nearest: f64,
    },
    Char(u32),
    String(Vec<u32>),
}

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub span: Span,
    pub kind: ExprKind,
}

#[derive(Clone, Debug)]
pub(crate) enum ExprKind {
    /// Also `_name`, and `(+)`, where the expression's span has the parentheses.
    Var(QName),
    /// Also `(:)` and `(,)`. `()` is a `Tuple` and `[]` a `List`.
    Con(QName),
    /// A bare `_`.
    Hole,
    Literal(Literal),
    /// The head is no `App`.
    App(Box<Expr>, Vec<Expr>),
    /// `function @Type`.
    TypeApp(Box<Expr>, Box<Type>),
    /// Operators and negation, before fixities are known.
    Chain(Box<Chain<Expr>>),
    Paren(Box<Expr>),
    /// `(x +)`
    LeftSection(Box<Expr>, Box<Operator>),
    /// `(+ x)`
    RightSection(Box<Operator>, Box<Expr>),
    Lambda(Vec<Pat>, Box<Expr>),
    /// `\case`
    LambdaCase(Vec<Alt>),
    Let(Vec<Decl>, Box<Expr>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    MultiIf(Vec<Guarded>),
    Case(Box<Expr>, Vec<Alt>),
    Do(Vec<Stmt>),
    Tuple(Vec<Expr>),
    /// `(, x)`
    TupleSection(Vec<Option<Expr>>),
    List(Vec<Expr>),
    Range {
        from: Box<Expr>,
        then: Option<Box<Expr>>,
        to: Option<Box<Expr>>,
    },
    Comprehension(Box<Expr>, Vec<Stmt>),
    /// `Con { field = value, .. }`
    Construct(QName, Fields<Expr>),
    /// `record { field = value }`
    Update(Box<Expr>, Fields<Expr>),
    /// `record.field`
    GetField(Box<Expr>, Ident),
    /// `(.field.inner)`
    Projection(Vec<Ident>),
    /// `expression :: Type`
    Typed(Box<Expr>, Box<Type>),
    Unsupported(Box<Problem>),
}

/// Operands with one operator between each two. A lone operand is negated.
#[derive(Clone, Debug)]
pub(crate) struct Chain<T> {
    pub first: Operand<T>,
    pub rest: Vec<(Operator, Operand<T>)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Operand<T> {
    /// The place of a prefix minus.
    pub minus: Option<Span>,
    pub value: T,
}

/// An infix operator. A hole between backticks has the name `_`.
#[derive(Clone, Debug)]
pub(crate) struct Operator {
    pub name: QName,
    /// With the backticks, if any.
    pub span: Span,
}

impl Operator {
    pub fn is_hole(&self) -> bool {
        &*self.name.name == "_"
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Fields<T> {
    /// A pun has no value.
    pub named: Vec<(QName, Option<T>)>,
    /// The place of `..`.
    pub wildcard: Option<Span>,
}

/// A statement of `do`, a qualifier of a comprehension, or a condition of a guard.
#[derive(Clone, Debug)]
pub(crate) struct Stmt {
    pub span: Span,
    pub kind: StmtKind,
}

#[derive(Clone, Debug)]
pub(crate) enum StmtKind {
    Bind(Pat, Expr),
    Let(Vec<Decl>),
    Expr(Expr),
}

#[derive(Clone, Debug)]
pub(crate) struct Alt {
    pub span: Span,
    pub pattern: Pat,
    pub rhs: Rhs,
}

/// What follows the patterns of a clause or alternative.
#[derive(Clone, Debug)]
pub(crate) struct Rhs {
    /// From the first `=`, `->` or `|` to the end of the last body, so without `where`.
    pub span: Span,
    /// With no guard, one entry that has no conditions.
    pub bodies: Vec<Guarded>,
    pub wheres: Option<Where>,
}

#[derive(Clone, Debug)]
pub(crate) struct Guarded {
    /// From `|`, or from `=` or `->` if there is no guard, to the end of the body.
    pub span: Span,
    pub guards: Vec<Stmt>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub(crate) struct Where {
    pub decls: Vec<Decl>,
}

#[derive(Clone, Debug)]
pub(crate) struct Pat {
    pub span: Span,
    pub kind: PatKind,
}

#[derive(Clone, Debug)]
pub(crate) enum PatKind {
    Var(Ident),
    Wildcard,
    /// A negative number has its sign here, so no operand of a pattern's `Chain` has a minus.
    Literal(Literal),
    Con(QName, Vec<Pat>),
    Chain(Box<Chain<Pat>>),
    Paren(Box<Pat>),
    Tuple(Vec<Pat>),
    List(Vec<Pat>),
    Record(QName, Fields<Pat>),
    As(Ident, Box<Pat>),
    /// `~pattern`
    Lazy(Box<Pat>),
    /// `!pattern`
    Bang(Box<Pat>),
    /// `function -> pattern`
    View(Box<Expr>, Box<Pat>),
    Typed(Box<Pat>, Box<Type>),
    /// With the variables that it seems to bind.
    Unsupported(Box<Problem>, Vec<Ident>),
}

impl Pat {
    /// The variables that the pattern binds, left to right, apart from those of a record's `..`.
    pub fn variables(&self) -> Vec<Ident> {
        let mut found = Vec::new();
        self.collect_variables(&mut found);
        found
    }

    fn collect_variables(&self, found: &mut Vec<Ident>) {
        match &self.kind {
            PatKind::Wildcard | PatKind::Literal(_) => {}
            PatKind::Var(name) => found.push(name.clone()),
            PatKind::Con(_, parts) | PatKind::Tuple(parts) | PatKind::List(parts) => {
                parts.iter().for_each(|part| part.collect_variables(found))
            }
            PatKind::Chain(chain) => chain.operands().for_each(|part| part.collect_variables(found)),
            PatKind::Record(_, fields) => {
                for (field, value) in &fields.named {
                    match value {
                        Some(value) => value.collect_variables(found),
                        None => found.push(Ident { name: field.name.clone(), span: field.span }),
                    }
                }
            }
            PatKind::As(name, inner) => {
                found.push(name.clone());
                inner.collect_variables(found);
            }
            PatKind::Paren(inner)
            | PatKind::Lazy(inner)
            | PatKind::Bang(inner)
            | PatKind::View(_, inner)
            | PatKind::Typed(inner, _) => inner.collect_variables(found),
            PatKind::Unsupported(_, names) => found.extend_from_slice(names),
        }
    }
}

impl<T> Chain<T> {
    pub fn operands(&self) -> impl Iterator<Item = &T> {
        std::iter::once(&self.first).chain(self.rest.iter().map(|(_, operand)| operand)).map(|o| &o.value)
    }
}
