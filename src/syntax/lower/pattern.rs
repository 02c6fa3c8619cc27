//! Patterns.

use super::literal::{literal, negated};
use super::{Lowered, Lowering, ident, only_child, parts, qname, spine, unsupported};
use crate::syntax::lower::lower_type;
use crate::syntax::parser::{Kind, Node, Role};
use crate::syntax::token::Lexeme;
use crate::syntax::{Fields, Pat, PatKind, Problem, QName, outline};

impl Lowering {
    pub(super) fn pattern(&mut self, node: Node) -> Pat {
        let kind = self.pattern_kind(node).unwrap_or_else(|problem| {
            PatKind::Unsupported(self.leave_out(node, problem), outline::variables(node.tokens()))
        });
        Pat { span: node.span(), kind }
    }

    pub(super) fn patterns<'a>(&mut self, nodes: impl IntoIterator<Item = Node<'a>>) -> Vec<Pat> {
        nodes.into_iter().map(|node| self.pattern(node)).collect()
    }

    fn inner_pattern(&mut self, node: Node) -> Lowered<Box<Pat>> {
        Ok(Box::new(self.pattern(only_child(node)?)))
    }

    fn pattern_kind(&mut self, node: Node) -> Lowered<PatKind> {
        Ok(match node.kind() {
            Kind::Variable if node.tokens().is(0, Lexeme::Underscore) => PatKind::Wildcard,
            Kind::Variable | Kind::Constructor | Kind::PrefixId | Kind::PrefixTuple => match qname(node) {
                name if name.is_constructor() => PatKind::Con(name, Vec::new()),
                _ => PatKind::Var(ident(node)),
            },
            Kind::Literal | Kind::Negation => PatKind::Literal(match node.negated() {
                Some(number) => negated(literal(number)?),
                None => literal(node)?,
            }),
            Kind::Apply => {
                let (head, arguments) = spine(node)?;
                PatKind::Con(constructor(head)?, self.patterns(arguments))
            }
            Kind::Infix
                if node.children().any(|part| part.tokens().len() == 1 && part.tokens().text(0) == "+") =>
            {
                return Err(Problem::unsupported(node.span(), "an n+k pattern (NPlusKPatterns)"));
            }
            Kind::Infix => PatKind::Chain(Box::new(self.chain(node, false, Self::pattern)?)),
            Kind::Parens => PatKind::Paren(self.inner_pattern(node)?),
            Kind::Unit | Kind::Tuple => PatKind::Tuple(self.patterns(node.children())),
            Kind::List => PatKind::List(self.patterns(node.children())),
            Kind::Record => {
                let head = node.get(Role::Constructor).ok_or_else(|| unsupported(node))?;
                PatKind::Record(constructor(head)?, self.fields(node, Self::pattern)?)
            }
            Kind::As => {
                let [name, inner] = parts(node)?;
                PatKind::As(ident(name), Box::new(self.pattern(inner)))
            }
            Kind::Irrefutable => PatKind::Lazy(self.inner_pattern(node)?),
            Kind::Strict => PatKind::Bang(self.inner_pattern(node)?),
            Kind::ViewPattern => {
                let [function, inner] = parts(node)?;
                PatKind::View(Box::new(self.expr(function)), Box::new(self.pattern(inner)))
            }
            Kind::Signature => {
                let [inner, ty] = parts(node)?;
                PatKind::Typed(Box::new(self.pattern(inner)), Box::new(lower_type(ty)))
            }
            _ => return Err(unsupported(node)),
        })
    }

    /// The braces of a record pattern, construction or update.
    pub(super) fn fields<T>(&mut self, record: Node, value: fn(&mut Self, Node) -> T) -> Lowered<Fields<T>> {
        let mut fields = Fields { named: Vec::new(), wildcard: None };
        for field in record.all(Role::Field) {
            let mut children = field.children();
            match children.next() {
                Some(name) if name.kind() == Kind::FieldPath => return Err(unsupported(name)),
                Some(name) if name.kind() != Kind::Wildcard => {
                    fields.named.push((qname(name), children.next().map(|node| value(self, node))));
                }
                _ => fields.wildcard = Some(field.span()),
            }
        }
        Ok(fields)
    }
}

fn constructor(node: Node) -> Lowered<QName> {
    let is_name = matches!(node.kind(), Kind::Constructor | Kind::PrefixId | Kind::PrefixTuple);
    let name = Some(qname(node)).filter(|name| is_name && name.is_constructor());
    name.ok_or_else(|| Problem::syntax(node.span(), "only a constructor can take arguments in a pattern"))
}
