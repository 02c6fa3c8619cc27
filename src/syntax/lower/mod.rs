//! Builds the surface tree from the grammar's nodes. What has no form in it becomes an `Unsupported` node.

mod data;
mod decl;
mod expr;
mod header;
mod literal;
mod pattern;
mod ty;

pub(super) use decl::{HintTarget, group_clauses};
pub(super) use header::{header, import};
pub(super) use ty::lower_type;

use super::extensions::Dialect;
use super::parser::{Kind, Node, Role};
use super::token::Lexeme;
use super::{Chain, HoleKind, Ident, Operand, Operator, Problem, QName, Span};

/// An error is caught at the nearest expression, pattern, type or declaration.
type Lowered<T> = Result<T, Problem>;

#[derive(Default)]
pub(super) struct Lowering {
    dialect: Dialect,
    pub holes: Vec<(Span, HoleKind)>,
    /// The stretches of code that were left out of the tree, and why.
    pub unread: Vec<(Span, Problem)>,
    pub hint_targets: Vec<HintTarget>,
    /// The last `Sign` that has been read.
    sign: Option<Span>,
}

impl Lowering {
    pub fn new(dialect: Dialect) -> Lowering {
        Lowering { dialect, ..Lowering::default() }
    }

    fn leave_out(&mut self, node: Node, problem: Problem) -> Box<Problem> {
        self.unread.push((node.span(), problem.clone()));
        Box::new(problem)
    }

    fn note_if_hole(&mut self, name: &QName) {
        if name.qualifier.is_none() && name.name.starts_with('_') {
            self.holes.push((name.span, HoleKind::of(&name.name)));
        }
    }

    fn operator(&mut self, node: Node) -> Operator {
        let name = qname(node);
        self.note_if_hole(&name);
        Operator { name, span: node.span() }
    }

    /// Flattens nested operators. The grammar knows no fixities, so its nesting means nothing.
    fn chain<T>(
        &mut self,
        node: Node,
        has_negation: bool,
        operand: fn(&mut Self, Node) -> T,
    ) -> Lowered<Chain<T>> {
        let (mut operators, mut operands) = (Vec::new(), Vec::new());
        let mut minus = None;
        let mut stack = vec![(None, node)];
        while let Some((operator, next)) = stack.pop() {
            operators.extend(operator.map(|operator| self.operator(operator)));
            match (next.kind(), next.negated()) {
                (Kind::Infix, _) => {
                    let [left, operator, right] = parts(next)?;
                    stack.extend([(Some(operator), right), (None, left)]);
                }
                (_, Some(inner)) if has_negation && !next.tokens().is(0, Lexeme::Sign) => {
                    if minus.replace(next.tokens().span_at(0)).is_some() {
                        return Err(Problem::syntax(next.span(), "a second negation needs parentheses"));
                    }
                    stack.push((None, inner));
                }
                _ => operands.push(Operand { minus: minus.take(), value: operand(self, next) }),
            }
        }
        let mut operands = operands.into_iter();
        let first = operands.next().ok_or_else(|| unsupported(node))?;
        Ok(Chain { first, rest: operators.into_iter().zip(operands).collect() })
    }
}

/// Names the construct that a node is.
fn unsupported(node: Node) -> Problem {
    let construct = match node.kind() {
        Kind::Splice => "a Template Haskell splice",
        Kind::Quote | Kind::TypedQuote | Kind::QuotedName => "a Template Haskell quotation",
        Kind::Literal if node.tokens().text(0).starts_with('[') => "a quasi-quote",
        Kind::Literal if node.tokens().is(0, Lexeme::Verbatim) => "a multi-line string",
        Kind::Literal if node.tokens().text(0).ends_with('#') => "an unboxed literal",
        Kind::Literal => "a type-level literal",
        Kind::UnboxedSum | Kind::UnboxedTuple | Kind::UnboxedUnit => "an unboxed tuple or sum",
        Kind::Transform | Kind::Group => "a transform in a list comprehension",
        Kind::ImplicitVariable | Kind::ImplicitParameter => "an implicit parameter",
        Kind::Label => "an overloaded label",
        Kind::LambdaCases => "`\\cases`",
        Kind::Rec => "recursive `do`",
        Kind::Promoted => "a promoted constructor",
        Kind::LinearFunction => "a linear function type",
        Kind::TypeBinder => "a type abstraction in a pattern",
        Kind::FieldPath => "a nested field update",
        _ => "this syntax",
    };
    Problem::unsupported(node.span(), construct)
}

fn parts<const N: usize>(node: Node) -> Lowered<[Node; N]> {
    node.parts().ok_or_else(|| unsupported(node))
}

fn only_child(node: Node) -> Lowered<Node> {
    parts(node).map(|[child]| child)
}

fn required(node: Node, role: Role) -> Lowered<Node> {
    node.get(role).ok_or_else(|| unsupported(node))
}

/// The head of an application, and its arguments.
fn spine(node: Node) -> Lowered<(Node, Vec<Node>)> {
    let (mut head, mut arguments) = (node, Vec::new());
    while head.kind() == Kind::Apply {
        let [function, argument] = parts(head)?;
        arguments.push(argument);
        head = function;
    }
    arguments.reverse();
    Ok((head, arguments))
}

/// The name that a node is, without its parentheses or backticks.
fn qname(node: Node) -> QName {
    let tokens = node.tokens();
    let built_in = |name: &str| QName { qualifier: None, name: name.into(), span: node.span() };
    match node.kind() {
        Kind::Unit => built_in("()"),
        Kind::PrefixList => built_in("[]"),
        Kind::PrefixTuple => built_in(&format!("({})", ",".repeat(tokens.len().saturating_sub(2)))),
        _ if tokens.is(1, Lexeme::Arrow) => built_in("->"),
        _ => tokens.qname(tokens.list.iter().position(|token| token.lexeme.is_name()).unwrap_or(0)),
    }
}

fn ident(node: Node) -> Ident {
    let QName { name, span, .. } = qname(node);
    Ident { name, span }
}

/// The one name of a signature or field, or its several.
fn bound_names(node: Node) -> Vec<Ident> {
    node.all(Role::Name).chain(node.within(Role::Names)).map(ident).collect()
}
