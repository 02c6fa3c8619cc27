//! Expressions, statements and right-hand sides.

use super::literal::literal;
use super::{Lowered, Lowering, ident, lower_type, only_child, parts, qname, required, spine, unsupported};
use crate::syntax::parser::{Kind, Node, Role};
use crate::syntax::token::Lexeme;
use crate::syntax::{Alt, Chain, Expr, ExprKind, Guarded, Operand, Problem, Rhs, Stmt, StmtKind, Where};

impl Lowering {
    pub fn expr(&mut self, node: Node) -> Expr {
        if node.tokens().is(0, Lexeme::Sign)
            && !matches!(node.kind(), Kind::Apply | Kind::Infix | Kind::Signature)
        {
            return self.signed(node);
        }
        let kind = self
            .expr_kind(node)
            .unwrap_or_else(|problem| ExprKind::Unsupported(self.leave_out(node, problem)));
        Expr { span: node.span(), kind }
    }

    /// A negation that binds more tightly than a call. In `-point.x`, the record starts with the same sign.
    fn signed(&mut self, node: Node) -> Expr {
        let (span, minus) = (node.span(), Some(node.tokens().span_at(0)));
        let is_read = std::mem::replace(&mut self.sign, minus) == minus;
        let value = self.expr(node.without_sign());
        if is_read {
            return value;
        }
        let kind = ExprKind::Chain(Box::new(Chain { first: Operand { minus, value }, rest: Vec::new() }));
        Expr { span, kind: ExprKind::Paren(Box::new(Expr { span, kind })) }
    }

    fn boxed(&mut self, node: Node) -> Box<Expr> {
        Box::new(self.expr(node))
    }

    fn expr_kind(&mut self, node: Node) -> Lowered<ExprKind> {
        Ok(match node.kind() {
            // The grammar takes a reserved word for a name where the word has no meaning.
            Kind::Variable if !node.tokens().list.iter().any(|token| token.lexeme.is_name()) => {
                return Err(Problem::syntax(node.span(), format!("unexpected `{}`", node.tokens().text(0))));
            }
            Kind::Variable | Kind::Constructor | Kind::PrefixId | Kind::PrefixTuple => self.name(node),
            Kind::Literal if node.negated().is_none() => ExprKind::Literal(literal(node)?),
            Kind::Apply => self.application(node)?,
            Kind::Infix | Kind::Negation | Kind::Literal => {
                ExprKind::Chain(Box::new(self.chain(node, true, Self::expr)?))
            }
            Kind::Parens => ExprKind::Paren(self.boxed(only_child(node)?)),
            Kind::LeftSection => {
                let [operand, operator] = parts(node)?;
                ExprKind::LeftSection(self.boxed(operand), Box::new(self.operator(operator)))
            }
            Kind::RightSection => {
                let [operator, operand] = parts(node)?;
                ExprKind::RightSection(Box::new(self.operator(operator)), self.boxed(operand))
            }
            Kind::Lambda => ExprKind::Lambda(self.patterns(node.within(Role::Patterns)), self.body(node)?),
            Kind::LambdaCase => ExprKind::LambdaCase(self.alternatives(node)?),
            Kind::LetIn => ExprKind::Let(self.decls(node.within(Role::Binds)), self.body(node)?),
            Kind::Conditional => {
                let [condition, yes, no] = parts(node)?;
                ExprKind::If(self.boxed(condition), self.boxed(yes), self.boxed(no))
            }
            Kind::MultiWayIf => ExprKind::MultiIf(self.bodies(node)?),
            Kind::Case => {
                let scrutinee = node.children().next().ok_or_else(|| unsupported(node))?;
                ExprKind::Case(self.boxed(scrutinee), self.alternatives(node)?)
            }
            Kind::Do if node.tokens().text(0) == "do" => {
                ExprKind::Do(self.statements(node.all(Role::Statement))?)
            }
            Kind::Do => return Err(Problem::unsupported(node.span(), "recursive or qualified `do`")),
            Kind::Unit | Kind::Tuple => self.tuple(node),
            Kind::List => ExprKind::List(node.children().map(|element| self.expr(element)).collect()),
            Kind::ArithmeticSequence => ExprKind::Range {
                from: self.boxed(required(node, Role::From)?),
                then: node.get(Role::Step).map(|then| self.boxed(then)),
                to: node.get(Role::To).map(|to| self.boxed(to)),
            },
            Kind::ListComprehension => match node.parts() {
                Some([body, qualifiers]) => {
                    ExprKind::Comprehension(self.boxed(body), self.statements(qualifiers.children())?)
                }
                None => return Err(Problem::unsupported(node.span(), "a parallel list comprehension")),
            },
            Kind::Record => match (*self.body(node)?, self.fields(node, Self::expr)?) {
                (Expr { kind: ExprKind::Con(name), .. }, fields) => ExprKind::Construct(name, fields),
                (record, fields) => ExprKind::Update(Box::new(record), fields),
            },
            Kind::Projection => ExprKind::GetField(self.body(node)?, ident(required(node, Role::Field)?)),
            Kind::ProjectionSelector => ExprKind::Projection(node.children().map(ident).collect()),
            Kind::Signature => {
                let [inner, ty] = parts(node)?;
                ExprKind::Typed(self.boxed(inner), Box::new(lower_type(ty)))
            }
            _ => return Err(unsupported(node)),
        })
    }

    fn body(&mut self, node: Node) -> Lowered<Box<Expr>> {
        Ok(self.boxed(required(node, Role::Expression)?))
    }

    fn name(&mut self, node: Node) -> ExprKind {
        let name = qname(node);
        self.note_if_hole(&name);
        match &*name.name {
            "_" => ExprKind::Hole,
            _ if name.is_constructor() => ExprKind::Con(name),
            _ => ExprKind::Var(name),
        }
    }

    fn application(&mut self, node: Node) -> Lowered<ExprKind> {
        let (head, arguments) = spine(node)?;
        let mut applied = self.expr(head);
        for argument in arguments {
            let span = applied.span.to(argument.span());
            let kind = match (argument.kind(), applied.kind) {
                (Kind::TypeApplication, kind) => {
                    let ty = lower_type(only_child(argument)?);
                    ExprKind::TypeApp(Box::new(Expr { kind, ..applied }), Box::new(ty))
                }
                (_, ExprKind::App(function, mut earlier)) => {
                    earlier.push(self.expr(argument));
                    ExprKind::App(function, earlier)
                }
                (_, kind) => ExprKind::App(Box::new(Expr { kind, ..applied }), vec![self.expr(argument)]),
            };
            applied = Expr { span, kind };
        }
        Ok(applied.kind)
    }

    fn tuple(&mut self, node: Node) -> ExprKind {
        let tokens = node.tokens();
        let mut elements = node.children();
        if node.kind() == Kind::Unit {
            return ExprKind::Tuple(Vec::new());
        }
        let mut slots = Vec::new();
        let mut rest = tokens.skip(1);
        while rest.len() > 0 {
            let element = if rest.is(0, Lexeme::Comma) { None } else { elements.next() };
            rest = element.map_or(rest, |element| node.tokens_after(element)).skip(1);
            slots.push(element.map(|element| self.expr(element)));
        }
        if slots.iter().all(Option::is_some) {
            ExprKind::Tuple(slots.into_iter().flatten().collect())
        } else {
            ExprKind::TupleSection(slots)
        }
    }

    fn alternatives(&mut self, node: Node) -> Lowered<Vec<Alt>> {
        let alternative = |node: Node| {
            Ok(Alt {
                span: node.span(),
                pattern: self.pattern(required(node, Role::Pattern)?),
                rhs: self.rhs(node)?,
            })
        };
        node.within(Role::Alternatives).map(alternative).collect()
    }

    pub fn statements<'a>(&mut self, nodes: impl Iterator<Item = Node<'a>>) -> Lowered<Vec<Stmt>> {
        nodes.map(|node| self.statement(node)).collect()
    }

    fn statement(&mut self, node: Node) -> Lowered<Stmt> {
        let kind = match node.kind() {
            Kind::Bind | Kind::Generator | Kind::PatternGuard => {
                let [pattern, source] = parts(node)?;
                StmtKind::Bind(self.pattern(pattern), self.expr(source))
            }
            Kind::Let => StmtKind::Let(self.decls(node.within(Role::Binds))),
            Kind::Exp | Kind::Boolean => StmtKind::Expr(self.expr(only_child(node)?)),
            _ => return Err(unsupported(node)),
        };
        Ok(Stmt { span: node.span(), kind })
    }

    fn bodies(&mut self, node: Node) -> Lowered<Vec<Guarded>> {
        let guarded = |node: Node| {
            Ok(Guarded {
                span: node.span(),
                guards: self.statements(node.within(Role::Guards))?,
                body: *self.body(node)?,
            })
        };
        node.all(Role::Match).map(guarded).collect()
    }

    /// Of a clause, binding or alternative.
    pub(super) fn rhs(&mut self, node: Node) -> Lowered<Rhs> {
        let last = node.all(Role::Match).last().ok_or_else(|| unsupported(node))?;
        let span = required(node, Role::Match)?.span().to(last.span());
        let bodies = self.bodies(node)?;
        let after = node.tokens_after(last);
        let wheres =
            after.is(0, Lexeme::Where).then(|| Where { decls: self.decls(node.within(Role::Binds)) });
        Ok(Rhs { span, bodies, wheres })
    }
}
