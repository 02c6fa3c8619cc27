//! Types each form of expression against the type that is expected of it.

use super::application::Part;
use super::holes::unparenthesized;
use super::lists::Conversion;
use super::matching::{Row, exhaustive, if_then};
use super::store::Ty;
use super::{Infer, Typing, lambda, let_in};
use crate::lang::{Con, DataId, Expr};
use crate::syntax::{self, ExprKind, Operator, Span};

pub(super) fn cons(first: Expr, rest: Expr) -> Expr {
    Expr::Con(Con::CONS).app(vec![first, rest])
}

/// The value, after the function if there is one.
pub(super) fn converted(value: Expr, function: Option<Expr>) -> Expr {
    function.into_iter().fold(value, |value, function| function.app(vec![value]))
}

pub(super) fn string(text: &str) -> Expr {
    Expr::String(text.chars().map(u32::from).collect())
}

impl Infer<'_> {
    pub(super) fn expr(&mut self, expr: &syntax::Expr, expected: Ty) -> Expr {
        #[cfg(feature = "fit")]
        self.noted.push((expr.span, expected, None));
        self.deeper(expr.span, |code| code, |infer| infer.expr_kind(expr, expected))
    }

    pub(super) fn inferred(&mut self, expr: &syntax::Expr) -> (Expr, Ty) {
        let ty = self.meta();
        (self.expr(expr, ty), ty)
    }

    pub(super) fn condition(&mut self, expr: &syntax::Expr) -> Expr {
        let boolean = self.plain(DataId::BOOL);
        self.expr(expr, boolean)
    }

    fn expr_kind(&mut self, expr: &syntax::Expr, expected: Ty) -> Expr {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Var(_) | ExprKind::App(..) => self.call(Part::Expr(expr), expected),
            ExprKind::Con(name) => self.variable(name, &[], expected),
            ExprKind::Hole => self.hole(span, expected, false),
            ExprKind::Literal(literal) => self.literal(literal, false, span, expected),
            ExprKind::TypeApp(..) => self.type_application(expr, expected),
            ExprKind::Chain(chain) => self.chain(chain, expected),
            ExprKind::Paren(inner) => self.expr(inner, expected),
            ExprKind::LeftSection(operand, operator) => {
                let from = self.meta();
                let ty = self.store.function(from, expected);
                self.variable(&operator.name, &[], ty).app(vec![self.expr(operand, from)])
            }
            ExprKind::RightSection(operator, operand) => {
                self.right_section(operator, operand, span, expected)
            }
            ExprKind::Lambda(patterns, body) => {
                let (types, result) = self.expect_parameters(span, expected, patterns.len());
                let row =
                    self.scoped(|infer| Row::new(infer.patterns(patterns, &types), infer.expr(body, result)));
                self.function_of(patterns.len(), vec![row], "patterns in lambda")
            }
            ExprKind::LambdaCase(alts) => {
                let (from, to) = self.expect_function(span, expected);
                let rows = self.alternatives(alts, from, to);
                self.function_of(1, rows, "patterns in case")
            }
            ExprKind::Case(scrutinee, alts) => {
                let (value, ty) = self.inferred(scrutinee);
                let rows = self.alternatives(alts, ty, expected);
                exhaustive(self.scrutinize(value, rows), "patterns in case")
            }
            ExprKind::Let(decls, body) => {
                self.scoped(|infer| infer.bindings(decls).around(infer.expr(body, expected)))
            }
            ExprKind::If(condition, yes, no) => {
                if_then(self.condition(condition), self.expr(yes, expected), self.expr(no, expected))
            }
            ExprKind::MultiIf(bodies) => exhaustive(self.guarded(bodies, expected), "guards in multi-way if"),
            ExprKind::Do(statements) => self.scoped(|infer| infer.do_block(statements, span, expected)),
            ExprKind::Comprehension(element, qualifiers) => {
                self.scoped(|infer| infer.comprehension(element, qualifiers, span, expected))
            }
            ExprKind::Tuple(parts) => {
                self.tuple_section(&parts.iter().map(Some).collect::<Vec<_>>(), span, expected)
            }
            ExprKind::TupleSection(parts) => {
                self.tuple_section(&parts.iter().map(Option::as_ref).collect::<Vec<_>>(), span, expected)
            }
            ExprKind::List(elements) => {
                let (ty, conversion) = self.written_list(span, expected, Conversion::FromList);
                let elements: Vec<_> = elements.iter().map(|element| self.expr(element, ty)).collect();
                let list =
                    elements.into_iter().rev().fold(Expr::Con(Con::NIL), |rest, first| cons(first, rest));
                converted(list, conversion)
            }
            ExprKind::Range { from, then, to } => {
                let (ty, conversion) = self.written_list(span, expected, Conversion::FromList);
                let name = [
                    "enumFrom",
                    if then.is_some() { "Then" } else { "" },
                    if to.is_some() { "To" } else { "" },
                ];
                let bounds =
                    std::iter::once(from).chain(then).chain(to).map(|bound| self.expr(bound, ty)).collect();
                converted(self.method("Enum", &name.concat(), ty, span).app(bounds), conversion)
            }
            ExprKind::Construct(name, fields) => self.construct(name, fields, expected),
            ExprKind::Update(record, fields) => self.update(record, fields, span, expected),
            ExprKind::GetField(record, label) => {
                let (record, ty) = self.inferred(record);
                self.get_field(record, ty, label, expected)
            }
            ExprKind::Projection(labels) => self.projection(labels, span, expected),
            ExprKind::Typed(inner, written) => self.annotated(inner, written, span, expected),
            ExprKind::Unsupported(problem) => {
                let fault = self.defer_problem(problem);
                self.unreadable(fault, expected)
            }
        }
    }

    pub(super) fn expect_parameters(&mut self, span: Span, mut ty: Ty, count: usize) -> (Vec<Ty>, Ty) {
        let mut parameters = Vec::new();
        for _ in 0..count {
            let (from, to) = self.expect_function(span, ty);
            parameters.push(from);
            ty = to;
        }
        (parameters, ty)
    }

    fn chain(&mut self, chain: &syntax::Chain<syntax::Expr>, expected: Ty) -> Expr {
        match self.resolve_chain(chain) {
            Ok(tree) => self.part(Part::Tree(&tree), expected),
            Err(fault) => {
                let holes =
                    chain.rest.iter().map(|(operator, _)| operator).filter(|operator| operator.is_hole());
                for part in chain.operands().map(Part::Expr).chain(holes.map(Part::Operator)) {
                    let ty = self.meta();
                    self.taint(ty, fault);
                    self.part(part, ty);
                }
                self.unreadable(fault, expected)
            }
        }
    }

    fn type_application(&mut self, expr: &syntax::Expr, expected: Ty) -> Expr {
        let (mut function, mut types) = (expr, Vec::new());
        while let ExprKind::TypeApp(inner, ty) = &function.kind {
            types.insert(0, &**ty);
            function = unparenthesized(inner);
        }
        if let ExprKind::Var(name) | ExprKind::Con(name) = &function.kind {
            return self.variable(name, &types, expected);
        }
        let problem = syntax::Problem::unsupported(expr.span, "a type argument to anything but a name");
        let (fault, ty) = (self.defer_problem(&problem), self.meta());
        self.taint(ty, fault);
        self.expr(function, ty);
        self.unreadable(fault, expected)
    }

    fn right_section(
        &mut self,
        operator: &Operator,
        operand: &syntax::Expr,
        span: Span,
        expected: Ty,
    ) -> Expr {
        let ((first, result), second) = (self.expect_function(span, expected), self.meta());
        let partial = self.store.function(second, result);
        let ty = self.store.function(first, partial);
        let (function, operand) = (self.variable(&operator.name, &[], ty), self.expr(operand, second));
        let parameter = self.state.fresh_var();
        let section = |operand| lambda(vec![parameter], function.app(vec![Expr::Var(parameter), operand]));
        if matches!(operand, Expr::Var(_) | Expr::Scalar(_) | Expr::Con(_)) {
            return section(operand);
        }
        // The operand is worked out once, however often the section is called.
        let shared = self.state.fresh_var();
        let_in(vec![(shared, operand)], section(Expr::Var(shared)))
    }

    fn alternatives(&mut self, alts: &[syntax::Alt], scrutinee: Ty, result: Ty) -> Vec<Row> {
        let row = |alt: &syntax::Alt| {
            self.scoped(|infer| {
                Row::new(infer.single_pattern(&alt.pattern, scrutinee), infer.right_side(&alt.rhs, result))
            })
        };
        alts.iter().map(row).collect()
    }

    fn tuple_section(&mut self, parts: &[Option<&syntax::Expr>], span: Span, expected: Ty) -> Expr {
        let Some(con) = self.tuple(parts.len(), span) else { return Expr::Con(Con::tuple(0)) };
        let missing = parts.iter().filter(|part| part.is_none()).count();
        let (parameter_types, result) = self.expect_parameters(span, expected, missing);
        let types = self.expect_data(span, result, con.data, parts.len());
        let (mut parameters, mut values) = (Vec::new(), Vec::new());
        for (part, ty) in parts.iter().zip(types) {
            values.push(match part {
                Some(part) => self.expr(part, ty),
                None => {
                    self.unify(span, parameter_types[parameters.len()], ty);
                    let parameter = self.state.fresh_var();
                    parameters.push(parameter);
                    Expr::Var(parameter)
                }
            });
        }
        lambda(parameters, Expr::Con(con).app(values))
    }

    /// `e :: t` is a local binding with that signature, used once.
    fn annotated(&mut self, inner: &syntax::Expr, written: &syntax::Type, span: Span, expected: Ty) -> Expr {
        let declared = match self.reader().signature(written) {
            Ok(declared) => declared,
            Err(fault) => {
                self.reject(fault);
                return self.expr(inner, expected);
            }
        };
        let scheme = self.skolemize(&declared.scheme);
        if scheme.vars.is_empty() && scheme.context.is_empty() {
            self.unify(span, expected, scheme.ty);
            return self.expr(inner, scheme.ty);
        }
        let local = self.add_local("".into(), scheme.ty, Typing::Declared(declared.scoped));
        self.locals[local].scheme = scheme;
        let code = self.under_signature(local, |infer, ty| infer.expr(inner, ty));
        let definition = lambda(self.locals[local].dicts.clone(), code);
        let (used, ty, _) = self.use_local(local, span);
        self.unify(span, expected, ty);
        let_in(vec![(self.locals[local].var, definition)], used)
    }
}
