//! Types and constraints.

use super::{Lowered, ident, only_child, parts, qname, required, spine, unsupported};
use crate::syntax::parser::{Kind, Node, Role};
use crate::syntax::token::Lexeme;
use crate::syntax::{Problem, Type, TypeKind};

pub(in crate::syntax) fn lower_type(node: Node) -> Type {
    let kind = type_kind(node).unwrap_or_else(|problem| TypeKind::Unsupported(Box::new(problem)));
    Type { span: node.span(), kind }
}

fn boxed(node: Node) -> Box<Type> {
    Box::new(lower_type(node))
}

fn type_kind(node: Node) -> Lowered<TypeKind> {
    let last_child = || node.children().last().ok_or_else(|| unsupported(node));
    Ok(match node.kind() {
        Kind::Variable if node.tokens().is(0, Lexeme::Underscore) => TypeKind::Wildcard,
        Kind::Variable => TypeKind::Var(ident(node).name),
        Kind::Name | Kind::PrefixId | Kind::PrefixList | Kind::PrefixTuple => TypeKind::Con(qname(node)),
        Kind::Unit => TypeKind::Tuple(Vec::new()),
        Kind::Parens | Kind::StrictField | Kind::LazyField => type_kind(only_child(node)?)?,
        Kind::Signature => type_kind(parts::<2>(node)?[0])?,
        Kind::Tuple => TypeKind::Tuple(node.children().map(lower_type).collect()),
        Kind::List => match node.parts() {
            Some([element]) => TypeKind::List(boxed(element)),
            None => return Err(Problem::unsupported(node.span(), "a type-level list")),
        },
        Kind::Function => {
            let [from, to] = parts(node)?;
            TypeKind::Function(boxed(from), boxed(to))
        }
        Kind::Apply => {
            let (head, arguments) = spine(node)?;
            let arguments = arguments.into_iter().map(lower_type);
            match lower_type(head) {
                Type { kind: TypeKind::App(head, earlier), .. } => {
                    TypeKind::App(head, earlier.into_iter().chain(arguments).collect())
                }
                head => TypeKind::App(Box::new(head), arguments.collect()),
            }
        }
        Kind::Infix => {
            let [left, operator, right] = parts(node)?;
            if left.kind() == Kind::Infix || right.kind() == Kind::Infix {
                return Err(Problem::unsupported(node.span(), "a chain of type operators"));
            }
            let head = Type { span: operator.span(), kind: TypeKind::Con(qname(operator)) };
            TypeKind::App(Box::new(head), vec![lower_type(left), lower_type(right)])
        }
        Kind::Forall => {
            TypeKind::Forall(node.within(Role::Variables).map(ident).collect(), boxed(last_child()?))
        }
        Kind::Context => TypeKind::Context(constraints(required(node, Role::Context)?), boxed(last_child()?)),
        _ => return Err(unsupported(node)),
    })
}

/// The members of a tuple of constraints, or the one constraint.
pub(super) fn constraints(node: Node) -> Vec<Type> {
    match node.kind() {
        Kind::Tuple | Kind::Parens | Kind::Unit => node.children().flat_map(constraints).collect(),
        _ => vec![lower_type(node)],
    }
}

/// The context of a class or instance declaration.
pub(super) fn context(declaration: Node) -> Vec<Type> {
    declaration.within(Role::Context).flat_map(constraints).collect()
}
