//! Guards, `do` blocks and comprehensions: three readings of one list of statements.

use super::bindings::Lets;
use super::expression::{cons, string};
use super::matching::{Pat, Row, if_then, or_else};
use super::store::{Node, Ty};
use super::{Infer, lambda, let_in};
use crate::lang::{Alt, Con, DataId, Expr};
use crate::syntax::{self, ExprKind, Guarded, Rhs, Span, Stmt, StmtKind};
use crate::typing::scope::Scope;

enum Step {
    Plain(Expr),
    Let(Lets),
    /// The value, and the one pattern that it is bound to.
    Bind(Expr, Vec<Pat>, Span),
}

impl Infer<'_> {
    /// The result may end in `Fail`, when no guard holds.
    pub(super) fn right_side(&mut self, rhs: &Rhs, expected: Ty) -> Expr {
        match &rhs.wheres {
            None => self.guarded(&rhs.bodies, expected),
            Some(wheres) => self
                .scoped(|infer| infer.bindings(&wheres.decls).around(infer.guarded(&rhs.bodies, expected))),
        }
    }

    pub(super) fn guarded(&mut self, bodies: &[Guarded], expected: Ty) -> Expr {
        let bodies: Vec<_> =
            bodies.iter().map(|body| self.scoped(|infer| infer.one_guarded(body, expected))).collect();
        bodies.into_iter().rev().fold(Expr::Fail, |rest, first| or_else(first, rest))
    }

    fn one_guarded(&mut self, guarded: &Guarded, expected: Ty) -> Expr {
        let guards = match &guarded.guards[..] {
            [Stmt { kind: StmtKind::Expr(syntax::Expr { kind: ExprKind::Var(name), .. }), .. }]
                if self.is_standard(name, "otherwise") =>
            {
                &[]
            }
            guards => guards,
        };
        let steps = self.steps(guards, None, Infer::condition);
        let is_stub = |span| self.scope == Scope::ROOT && self.state.stubs.contains(&span);
        let inner = super::holes::unparenthesized(&guarded.body);
        let mut code = match [guarded.body.span, inner.span].into_iter().find(|&span| is_stub(span)) {
            Some(span) => self.hole(span, expected, false),
            None => self.expr(&guarded.body, expected),
        };
        for step in steps.into_iter().rev() {
            code = match step {
                Step::Plain(Expr::Con(Con::TRUE)) => code,
                Step::Plain(condition) => if_then(condition, code, Expr::Fail),
                Step::Let(lets) => lets.around(code),
                Step::Bind(value, pattern, _) => self.scrutinize(value, vec![Row::new(pattern, code)]),
            };
        }
        code
    }

    /// Types statements in order, and leaves their names in scope. `<-` takes values out of `container`.
    fn steps(
        &mut self,
        statements: &[Stmt],
        container: Option<Ty>,
        plain: impl Fn(&mut Self, &syntax::Expr) -> Expr,
    ) -> Vec<Step> {
        let step = |statement: &Stmt| match &statement.kind {
            StmtKind::Expr(expr) => Step::Plain(plain(self, expr)),
            StmtKind::Let(decls) => Step::Let(self.bindings(decls)),
            StmtKind::Bind(pattern, expr) => {
                let ty = self.meta();
                let whole = container.map_or(ty, |container| self.store.add(Node::App(container, ty)));
                Step::Bind(self.expr(expr, whole), self.single_pattern(pattern, ty), statement.span)
            }
        };
        statements.iter().map(step).collect()
    }

    pub(super) fn do_block(&mut self, statements: &[Stmt], span: Span, expected: Ty) -> Expr {
        let Some((Stmt { kind: StmtKind::Expr(last), .. }, statements)) = statements.split_last() else {
            return self.type_error(span, "the last statement of a `do` block must be an expression");
        };
        let monad = self.meta();
        let action = |infer: &mut Self| {
            let result = infer.meta();
            infer.store.add(Node::App(monad, result))
        };
        if statements.iter().any(|statement| !matches!(statement.kind, StmtKind::Let(_))) {
            let whole = action(self);
            self.unify(span, expected, whole);
            if self.has_extension("ApplicativeDo") {
                self.applicative_blocks.push((monad, span));
            }
        }
        let steps = self.steps(statements, Some(monad), |infer, expr| {
            let ty = action(infer);
            infer.expr(expr, ty)
        });
        let last = self.expr(last, expected);
        self.sequenced(steps, last, monad, span)
    }

    fn sequenced(&mut self, steps: Vec<Step>, mut code: Expr, monad: Ty, span: Span) -> Expr {
        for step in steps.into_iter().rev() {
            code = match step {
                Step::Plain(first) => self.method("Monad", ">>", monad, span).app(vec![first, code]),
                Step::Let(lets) => lets.around(code),
                Step::Bind(value, pattern, span) => {
                    let mut rows = Vec::new();
                    if pattern.iter().any(|pattern| self.can_fail(pattern)) {
                        let message = string("Pattern match failure in do expression");
                        rows.push(Row::new(
                            vec![Pat::Any],
                            self.method("MonadFail", "fail", monad, span).app(vec![message]),
                        ));
                    }
                    rows.insert(0, Row::new(pattern, code));
                    let rest = self.function_of(1, rows, "patterns in do");
                    self.method("Monad", ">>=", monad, span).app(vec![value, rest])
                }
            };
        }
        code
    }

    fn can_fail(&mut self, pattern: &Pat) -> bool {
        match pattern {
            Pat::Any | Pat::Lazy(_) | Pat::View(Expr::Fault(_), _) => false,
            Pat::Equals { .. } => true,
            Pat::Con(con, _) if self.state.data(con.data).ty.constructors.len() > 1 => true,
            _ => pattern.parts().iter().any(|part| self.can_fail(part)),
        }
    }

    pub(super) fn comprehension(
        &mut self,
        element: &syntax::Expr,
        qualifiers: &[Stmt],
        span: Span,
        expected: Ty,
    ) -> Expr {
        if self.has_extension("MonadComprehensions") {
            let (monad, ty) = (self.meta(), self.meta());
            let whole = self.store.add(Node::App(monad, ty));
            self.unify(span, expected, whole);
            let steps = self.steps(qualifiers, Some(monad), |infer, condition| {
                infer
                    .method("Alternative", "guard", monad, condition.span)
                    .app(vec![infer.condition(condition)])
            });
            let last = self.method("Applicative", "pure", monad, span).app(vec![self.expr(element, ty)]);
            return self.sequenced(steps, last, monad, span);
        }
        let ty = self.expect_list(span, expected);
        self.list_comprehension(element, qualifiers, ty)
    }

    /// Each generator becomes a local loop that ends in whatever comes after it, so no list is ever appended.
    fn list_comprehension(&mut self, element: &syntax::Expr, qualifiers: &[Stmt], ty: Ty) -> Expr {
        let list = self.plain(DataId::LIST);
        let steps = self.steps(qualifiers, Some(list), Infer::condition);
        let count = steps.iter().filter(|step| matches!(step, Step::Bind(..))).count();
        let mut loops: Vec<_> =
            (0..count).map(|_| (self.state.fresh_var(), self.state.fresh_var())).collect();
        let after = |loops: &[_]| match loops.last() {
            Some(&(again, rest)) => Expr::Var(again).app(vec![Expr::Var(rest)]),
            None => Expr::Con(Con::NIL),
        };
        let mut code = cons(self.expr(element, ty), after(&loops));
        for step in steps.into_iter().rev() {
            code = match step {
                Step::Plain(condition) => if_then(condition, code, after(&loops)),
                Step::Let(lets) => lets.around(code),
                Step::Bind(source, pattern, _) => {
                    let (items, first) = (self.state.fresh_var(), self.state.fresh_var());
                    let body = or_else(
                        self.scrutinize(Expr::Var(first), vec![Row::new(pattern, code)]),
                        after(&loops),
                    );
                    let Some((again, rest)) = loops.pop() else { return body };
                    let alts = vec![
                        Alt { con: Con::NIL, fields: Vec::new(), body: after(&loops) },
                        Alt { con: Con::CONS, fields: vec![first, rest], body },
                    ];
                    let step = lambda(vec![items], Expr::Case(Box::new(Expr::Var(items)), alts, None));
                    let_in(vec![(again, step)], Expr::Var(again).app(vec![source]))
                }
            };
        }
        code
    }
}
