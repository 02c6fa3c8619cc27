//! Types examples and loose expressions, as GHCi would.

use rustc_hash::FxHashSet;

use super::application::Part;
use super::bindings::Lets;
use super::calls::LoggedCall;
use super::doctest::Printer;
use super::holes::unparenthesized;
use super::store::{Node, Ty};
use super::{Infer, Mode, lambda};
use crate::lang::{Check, DataId, Example, Expr, InstanceSource, Name, Type};
use crate::library::Namespace;
use crate::syntax::{self, ExprKind, Output, QName, Resolved, Span, Statement, Style};
use crate::typing::answers::{Fault, FaultKind, TypedExample, TypedExpr};
use crate::typing::dependencies::free_in_expr;
use crate::typing::scope::{ModuleId, Resolution, Scope};

/// An example whose types are not yet settled.
struct Draft<'a> {
    scene: Vec<usize>,
    lets: Vec<Lets>,
    subject: Expr,
    span: Span,
    ty: Ty,
    claim: Claim<'a>,
    calls: Vec<LoggedCall>,
}

enum Claim<'a> {
    Equals(Expr, Span),
    Holds,
    Prints(Printer, &'a Output),
    Throws,
    Property,
}

impl Infer<'_> {
    pub fn example(mut self, index: usize) -> Result<Option<TypedExample>, Fault> {
        let tree = self.state[ModuleId::ROOT].tree.clone();
        let Some(example) = tree.examples.get(index) else { return Ok(None) };
        let statement = example.read().map_err(|problem| self.state.problem(Scope::ROOT, problem))?;
        let helpers = self.bind_helpers(&tree, example);
        let Some(mut draft) = self.draft(&tree, index, statement) else { return Ok(None) };
        let calls_helper = helpers.is_some();
        draft.lets.splice(..0, helpers);
        if matches!(draft.claim, Claim::Property) {
            self.simplify_from(0);
            self.default_parameters(draft.ty);
        }
        self.settle(example.span)?;
        self.complete(draft, calls_helper).map(Some)
    }

    /// Lets the examples that mention these names have their say on types.
    pub(super) fn try_examples(&mut self, names: &FxHashSet<Name>) {
        let tree = self.state[ModuleId::ROOT].tree.clone();
        self.owner = None;
        for (index, example) in tree.examples.iter().enumerate() {
            if example.mentions().into_iter().any(|name| names.contains(name))
                && let Ok(statement) = example.read()
            {
                self.scoped(|infer| infer.draft(&tree, index, statement));
                self.mode = Mode::Code;
            }
        }
    }

    pub fn expression(mut self, expr: &syntax::Expr) -> Result<TypedExpr, Fault> {
        self.enter_prompt(&[]);
        let (code, ty) = self.inferred(expr);
        let result = self.action_result(ty);
        self.settle(expr.span)?;
        self.close(ty);
        let shown = match result {
            Some(result) => Some(self.action_output(result, expr.span)),
            None => self.optional_method("Show", "show", ty, expr.span),
        };
        let expr = self.finished(code);
        Ok(TypedExpr {
            shown: shown.map(|show| show.app(vec![expr.clone()])),
            expr,
            ty: self.store.export(ty),
            is_action: result.is_some(),
        })
    }

    /// An example has no parts that evaluation may pass by, so any fault is an error.
    pub(super) fn settle(&mut self, span: Span) -> Result<(), Fault> {
        match self.conclude(span).or(self.faults.first().copied()) {
            Some(fault) => Err(self.state[fault].clone()),
            None => Ok(()),
        }
    }

    fn close(&mut self, ty: Ty) {
        self.store.metas(ty, 0).into_iter().for_each(|meta| self.store.set(meta, Node::Con(DataId::UNIT)));
    }

    /// `()` would test nothing, so a property is tried on integers where it leaves the choice.
    fn default_parameters(&mut self, ty: Ty) {
        let integer = self.plain(DataId::INTEGER);
        for meta in self.store.metas(ty, 0) {
            let constraints: Vec<_> =
                self.wanted.iter().filter(|w| self.store.equal(w.ty, meta)).map(|w| w.class).collect();
            if constraints.into_iter().all(|class| self.holds(class, integer, None)) {
                self.store.set(meta, Node::Link(integer));
            }
        }
    }

    pub(super) fn optional_method(&mut self, class: &str, name: &str, ty: Ty, span: Span) -> Option<Expr> {
        self.state.embedded_class(class).filter(|&class| self.holds(class, ty, None))?;
        let method = self.method(class, name, ty, span);
        self.conclude(span).is_none().then(|| self.finished(method))
    }

    fn draft<'a>(
        &mut self,
        tree: &syntax::Module,
        index: usize,
        statement: &'a Statement,
    ) -> Option<Draft<'a>> {
        let (Statement::Assert(expr) | Statement::Prints(expr, _) | Statement::Property(expr)) = statement
        else {
            return None;
        };
        let scene = self.state.prompt.scene_of(tree, index);
        let mut lines: Vec<_> = scene.into_iter().map(|at| (at, &tree.examples[at])).collect();
        self.enter_prompt(&lines);
        let lets = self.earlier_bindings(&mut lines, expr);
        let (expr, ty) = (unparenthesized(expr), self.meta());
        let is_bird = tree.examples[index].style == Style::Bird;
        self.calls = Some((self.visible.len(), Vec::new()));
        let (subject, span, claim) = match statement {
            Statement::Assert(_) if !(is_bird && matches!(expr.kind, ExprKind::Lambda(..))) => {
                self.assertion(expr, ty, is_bird)
            }
            Statement::Prints(_, output) => {
                let (subject, span, printer) = self.printed(expr, ty);
                (subject, span, Claim::Prints(printer, output))
            }
            _ => (self.property(expr, ty), expr.span, Claim::Property),
        };
        let calls = self.calls.take().map(|(_, calls)| calls).unwrap_or_default();
        Some(Draft {
            scene: lines.into_iter().map(|(at, _)| at).collect(),
            lets,
            subject,
            span,
            ty,
            claim,
            calls,
        })
    }

    fn assertion(&mut self, expr: &syntax::Expr, ty: Ty, is_bird: bool) -> (Expr, Span, Claim<'static>) {
        if let ExprKind::Chain(chain) = &expr.kind
            && let Ok(Resolved::Binary(left, operator, right)) = self.resolve_chain(chain)
            && &*operator.name.name == "=="
            && (self.is_standard(&operator.name, "==") || !self.is_known(&operator.name))
        {
            let (left, right) = (Part::Tree(&left), Part::Tree(&right));
            let subject = self.part(left, ty);
            // This style has no other way to say that something throws.
            if let Part::Tree(Resolved::Operand(syntax::Expr { kind: ExprKind::Var(name), .. })) = right
                && is_bird
                && self.is_standard(name, "undefined")
            {
                return (subject, left.span(), Claim::Throws);
            }
            return (subject, left.span(), Claim::Equals(self.part(right, ty), right.span()));
        }
        self.expect_data(expr.span, ty, DataId::BOOL, 0);
        (self.expr(expr, ty), expr.span, Claim::Holds)
    }

    fn is_known(&mut self, name: &QName) -> bool {
        self.local_of(name).is_some()
            || matches!(self.state.resolve(self.scope, Namespace::Value, name), Resolution::Known(_))
    }

    /// A function of the expression's free variables.
    fn property(&mut self, expr: &syntax::Expr, ty: Ty) -> Expr {
        self.mode = Mode::Property;
        let (mut parameters, mut result) = (Vec::new(), ty);
        for name in free_in_expr(expr).names {
            let written = QName { qualifier: None, name: name.clone(), span: expr.span };
            let is_free = self.local_of(&written).is_none()
                && name.starts_with(char::is_alphabetic)
                && match self.state.resolve(self.scope, Namespace::Value, &written) {
                    Resolution::Missing(_) => true,
                    // A long name that an unknown module may bind is more likely that module's.
                    Resolution::Doubtful(_) => name.chars().count() <= 3,
                    _ => false,
                };
            if is_free {
                let (from, to) = self.expect_function(expr.span, result);
                parameters.push(self.bind(name, from));
                result = to;
            }
        }
        let body = self.expr(expr, result);
        while let Some((_, to)) = self.store.as_function(result) {
            result = to;
        }
        self.expect_data(expr.span, result, DataId::BOOL, 0);
        lambda(parameters, body)
    }

    pub(super) fn closed(&mut self, lets: &[Lets], code: Expr) -> Expr {
        self.finished(lets.iter().rev().fold(code, |code, lets| lets.clone().around(code)))
    }

    fn complete(mut self, draft: Draft, calls_helper: bool) -> Result<TypedExample, Fault> {
        let Draft { scene, lets, subject, span, ty: open, claim, calls } = draft;
        self.close(open);
        let (subject, ty) = (self.closed(&lets, subject), self.store.export(open));
        let expected = if let Claim::Equals(_, span) = claim { Some(span) } else { None };
        let mut has_value = matches!(claim, Claim::Equals(..) | Claim::Holds);
        let is_action = matches!(claim, Claim::Prints(Printer::Action(_), _));
        let check = match claim {
            Claim::Equals(..) if ty.as_function().is_some() => {
                let message =
                    format!("functions can't be compared, and this has type `{}`", self.state.show_type(&ty));
                return Err(self.state.fault_at(self.scope, span, FaultKind::Type, message));
            }
            Claim::Equals(expected, _) => {
                let equality = if self.is_structural("Eq", &ty) {
                    None
                } else {
                    self.optional_method("Eq", "==", open, span)
                };
                Check::Equal { actual: subject, expected: self.closed(&lets, expected), ty, equality }
            }
            Claim::Holds => Check::Holds(subject),
            Claim::Throws => Check::Throws(subject),
            Claim::Property => Check::Property {
                function: subject,
                parameters: ty.uncurry().0.into_iter().cloned().collect(),
            },
            Claim::Prints(printer, output) => {
                let check;
                (check, has_value) = self.printing(subject, &ty, printer, output);
                check
            }
        };
        let (call, spans) = self.call_under_test(&calls, &lets, span, has_value, calls_helper).unzip();
        let example = Example { check, call };
        Ok(TypedExample { example, call: spans, subject: span, expected, scene, is_action, calls_helper })
    }

    /// Whether no type within this one has an instance of the class that the project has written out.
    pub(super) fn is_structural(&mut self, class: &str, ty: &Type) -> bool {
        let Some(class) = self.state.embedded_class(class) else { return true };
        !self.has_within(ty, |infer, data| {
            infer.state[data].scope != Scope::Library && {
                let instances = infer.state.instances_at(infer.scope, class, Some(data));
                instances.iter().any(|&found| infer.state.instance_source(found) == InstanceSource::Written)
            }
        })
    }

    /// Whether a type constructor in this type, or in the fields of the project's types in it, is wanted.
    pub(super) fn has_within(&mut self, ty: &Type, wanted: impl Fn(&mut Self, DataId) -> bool) -> bool {
        let (mut work, mut seen) = (vec![ty.clone()], FxHashSet::default());
        while let Some(ty) = work.pop() {
            match ty {
                Type::App(pair) => work.extend([pair.0.clone(), pair.1.clone()]),
                Type::Con(data) if !seen.insert(data) => {}
                Type::Con(data) if wanted(self, data) => return true,
                Type::Con(data) if self.state[data].scope != Scope::Library => {
                    let info = self.state.data(data);
                    work.extend(
                        info.ty.constructors.iter().flat_map(|con| &con.fields).map(|field| field.ty.clone()),
                    );
                }
                _ => {}
            }
        }
        false
    }
}
