//! Names, operators and calls.

use std::collections::VecDeque;

use super::calls::LoggedCall;
use super::finish::Patch;
use super::matching::if_then;
use super::store::{Node, Ty};
use super::{Infer, Mode, Typing, lambda};
use crate::lang::{Con, DataId, Dict, Expr, FaultId, GlobalId};
use crate::library::Namespace;
use crate::syntax::{self, Chain, ExprKind, Fixity, Literal, Operator, QName, Resolved, Span};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::declared::Origin;
use crate::typing::scope::{Entity, Resolution, Scope};

/// A function or an argument, wherever in the source it stands.
#[derive(Clone, Copy)]
pub(super) enum Part<'a> {
    Expr(&'a syntax::Expr),
    Tree(&'a Resolved<'a, syntax::Expr>),
    Operator(&'a Operator),
}

impl Part<'_> {
    pub fn span(self) -> Span {
        let mut ends = [self, self];
        let [start, end] = [0, 1].map(|side| {
            loop {
                ends[side] = match ends[side] {
                    Part::Expr(expr) | Part::Tree(&Resolved::Operand(expr)) => break expr.span,
                    Part::Operator(operator) => break operator.span,
                    Part::Tree(Resolved::Negate(minus, _)) if side == 0 => break *minus,
                    Part::Tree(Resolved::Negate(_, inner)) => Part::Tree(inner),
                    Part::Tree(Resolved::Binary(left, _, right)) => Part::Tree([left, right][side]),
                }
            }
        });
        start.to(end)
    }
}

impl Infer<'_> {
    /// Groups a chain. With an operator whose fixity is unknown, that would be a guess.
    pub(super) fn resolve_chain<'a, T>(&mut self, chain: &'a Chain<T>) -> Result<Resolved<'a, T>, FaultId> {
        let is_plain = chain.rest.len() <= 1 && chain.first.minus.is_none();
        let mut unknown = None;
        let tree = chain.resolve(|operator| {
            if is_plain && chain.rest[0].1.minus.is_none() {
                return Fixity::DEFAULT;
            }
            self.fixity(&operator.name).unwrap_or_else(|fault| {
                unknown.get_or_insert(fault);
                Fixity::DEFAULT
            })
        });
        match (unknown, tree) {
            (Some(fault), _) => Err(fault),
            (None, Ok(tree)) => Ok(tree),
            (None, Err(problem)) => Err(self.defer_problem(&problem)),
        }
    }

    fn fixity(&mut self, name: &QName) -> Result<Fixity, FaultId> {
        if let Some(local) = self.local_of(name) {
            return Ok(Fixity::from(self.locals[local].fixity));
        }
        match self.state.resolve(self.scope, Namespace::Value, name) {
            Resolution::Known(Entity::Value(global)) => Ok(Fixity::from(self.state[global].fixity)),
            Resolution::Known(Entity::Con(con)) => {
                Ok(Fixity::from(self.state.data(con.data).constructor(con).fixity))
            }
            _ if name.name.starts_with('_') => Ok(Fixity::DEFAULT),
            _ if self.mode == Mode::Property && &*name.name == "==>" => {
                Ok(Fixity { associativity: syntax::Associativity::Right, precedence: 0 })
            }
            _ if self.mode == Mode::Property && &*name.name == "===" => {
                Ok(Fixity { associativity: syntax::Associativity::None, precedence: 4 })
            }
            other => Err(self.unresolved(other, name)),
        }
    }

    pub(super) fn local_of(&self, name: &QName) -> Option<usize> {
        if name.qualifier.is_some() { None } else { self.visible.get(&name.name) }
    }

    /// Whether the name means the library's function of that name here.
    pub(super) fn is_standard(&mut self, name: &QName, standard: &str) -> bool {
        *name.name == *standard
            && self.local_of(name).is_none()
            && matches!(
                self.state.resolve(self.scope, Namespace::Value, name),
                Resolution::Known(Entity::Value(global)) if self.state[global].scope == Scope::Library
            )
    }

    /// The fault for a name that does not mean what it must. Where GHC would object, it spoils the declaration.
    pub(super) fn unresolved(&mut self, resolution: Resolution, name: &QName) -> FaultId {
        match (resolution, self.unknown_binders) {
            (Resolution::Opaque(fault) | Resolution::Doubtful(fault), _) => self.defer(fault),
            (Resolution::Missing(_), Some(cause)) => cause,
            (Resolution::Missing(fault) | Resolution::Ambiguous(fault), _) => {
                self.reject(fault.clone());
                self.state.add_fault(fault)
            }
            (Resolution::Known(_), _) => {
                self.rejection(name.span, format!("`{name}` is not a field or constructor"))
            }
        }
    }

    pub(super) fn rejection(&mut self, span: Span, message: String) -> FaultId {
        let fault: Fault = self.state.fault_at(self.scope, span, FaultKind::Type, message);
        self.reject(fault.clone());
        self.state.add_fault(fault)
    }

    pub(super) fn reference(&self, local: usize, dicts: Vec<Dict>) -> Expr {
        match self.locals[local].global {
            Some(global) => Expr::Global(global, dicts),
            None => Expr::Var(self.locals[local].var).app(dicts.into_iter().map(Expr::Dict).collect()),
        }
    }

    /// A variable or constructor, with the types that are applied to it.
    pub(super) fn variable(&mut self, name: &QName, applied: &[&syntax::Type], expected: Ty) -> Expr {
        let span = name.span;
        let (code, ty, unknowns) = match self.local_of(name) {
            Some(local) => self.use_local(local, span),
            None => match self.state.resolve(self.scope, Namespace::Value, name) {
                Resolution::Known(Entity::Con(con)) => self.use_constructor(con),
                Resolution::Known(Entity::Value(global)) => match self.use_global(global, span) {
                    Ok(used) => used,
                    Err(fault) => {
                        self.faults.push(fault);
                        return self.unreadable(fault, expected);
                    }
                },
                other => return self.stranger(other, name, expected),
            },
        };
        for (index, written) in applied.iter().enumerate() {
            let ty = self.scoped(|infer| infer.open_type(written));
            match unknowns.get(index) {
                Some(&unknown) => self.unify(written.span, unknown, ty),
                None => {
                    drop(self.type_error(written.span, format!("`{name}` takes no further type argument")))
                }
            }
        }
        self.unify(span, expected, ty);
        #[cfg(feature = "fit")]
        self.noted.push((span, ty, Some(code.clone())));
        code
    }

    /// A name that means nothing known.
    fn stranger(&mut self, resolution: Resolution, name: &QName, expected: Ty) -> Expr {
        let is_hole = name.name.starts_with('_') && name.qualifier.is_none() && self.owner.is_some();
        match resolution {
            _ if &*name.name == "_" => self.hole(name.span, expected, false),
            Resolution::Missing(_) if is_hole => {
                self.hole(name.span, expected, self.unknown_binders.is_some())
            }
            Resolution::Doubtful(_) if is_hole => self.hole(name.span, expected, true),
            _ if self.mode == Mode::Property && matches!(&*name.name, "==>" | "===") => {
                let (is_implication, boolean) = (&*name.name == "==>", self.plain(DataId::BOOL));
                let operand = if is_implication { boolean } else { self.meta() };
                let partial = self.store.function(operand, boolean);
                let ty = self.store.function(operand, partial);
                self.unify(name.span, expected, ty);
                if !is_implication {
                    return self.method("Eq", "==", operand, name.span);
                }
                let (premise, claim) = (self.state.fresh_var(), self.state.fresh_var());
                lambda(
                    vec![premise, claim],
                    if_then(Expr::Var(premise), Expr::Var(claim), Expr::Con(Con::TRUE)),
                )
            }
            other => {
                let fault = self.unresolved(other, name);
                self.unreadable(fault, expected)
            }
        }
    }

    /// Each of these gives the code, its type, and the unknowns that stand for its type variables.
    pub(super) fn use_local(&mut self, local: usize, span: Span) -> (Expr, Ty, Vec<Ty>) {
        self.uses.push(local);
        let scheme = self.locals[local].scheme.clone();
        if matches!(self.locals[local].typing, Typing::Pending) {
            return (self.placeholder(Patch::Recursion(local)), scheme.ty, Vec::new());
        }
        let unknowns = self.metas(scheme.vars.len());
        let bound: Vec<_> = scheme.vars.iter().copied().zip(unknowns.iter().copied()).collect();
        let mut dicts = Vec::new();
        for (class, ty) in scheme.context {
            let ty = self.store.substitute(ty, &bound);
            dicts.push(self.want(class, ty, span));
        }
        let ty = if bound.is_empty() { scheme.ty } else { self.store.substitute(scheme.ty, &bound) };
        if let Some(fault) = self.locals[local].fault {
            self.taint(ty, fault);
        }
        (self.reference(local, dicts), ty, unknowns)
    }

    pub(super) fn use_global(
        &mut self,
        global: GlobalId,
        span: Span,
    ) -> Result<(Expr, Ty, Vec<Ty>), FaultId> {
        if let Some(&local) = self.open.get(&global) {
            return Ok(self.use_local(local, span));
        }
        /// Waiting for another declaration's type takes the stack of about this many nested expressions.
        const WAITING: usize = 8;
        self.state.depth += WAITING;
        let declared = self.state.type_of(global);
        self.state.depth -= WAITING;
        let scheme = &declared?.scheme;
        let bound = self.fresh_for(&scheme.vars);
        let mut dicts = Vec::new();
        for predicate in &scheme.context {
            let ty = self.import(&predicate.ty, &bound);
            dicts.push(self.want(predicate.class, ty, span));
        }
        let (ty, entry) = (self.import(&scheme.ty, &bound), &self.state[global]);
        if let (Origin::Binding { signature: None, .. }, Some(&fault)) = (entry.origin, entry.faults.first())
        {
            self.taint(ty, fault);
        }
        Ok((Expr::Global(global, dicts), ty, bound.iter().map(|b| b.1).collect()))
    }

    /// A global that the source does not name, at this type.
    pub(super) fn global(&mut self, global: GlobalId, span: Span, expected: Ty) -> Expr {
        match self.use_global(global, span) {
            Ok((code, ty, _)) => {
                self.unify(span, expected, ty);
                code
            }
            Err(fault) => Expr::Fault(fault),
        }
    }

    fn use_constructor(&mut self, con: Con) -> (Expr, Ty, Vec<Ty>) {
        let info = self.state.data(con.data);
        let bound = self.fresh_for(&info.ty.parameters);
        let unknowns: Vec<_> = bound.iter().map(|(_, unknown)| *unknown).collect();
        let mut ty = self.store.data(con.data, &unknowns);
        for field in info.constructor(con).fields.iter().rev() {
            let field = self.import(&field.ty, &bound);
            ty = self.store.function(field, ty);
        }
        (Expr::Con(con), ty, unknowns)
    }

    pub(super) fn part(&mut self, part: Part, expected: Ty) -> Expr {
        match part {
            Part::Expr(expr) | Part::Tree(&Resolved::Operand(expr)) => self.expr(expr, expected),
            Part::Operator(operator) => self.variable(&operator.name, &[], expected),
            Part::Tree(Resolved::Binary(_, operator, _)) => {
                self.deeper(operator.span, |code| code, |infer| infer.call(part, expected))
            }
            Part::Tree(Resolved::Negate(minus, operand)) => match **operand {
                Resolved::Operand(syntax::Expr {
                    kind: ExprKind::Literal(number @ (Literal::Integer(_) | Literal::Fractional { .. })),
                    span,
                }) => self.literal(number, true, minus.to(*span), expected),
                _ => self
                    .method("Num", "negate", expected, *minus)
                    .app(vec![self.part(Part::Tree(operand), expected)]),
            },
        }
    }

    /// The function of a call and all of its arguments, seen through parentheses and `$`.
    pub(super) fn spine<'a>(&mut self, mut function: Part<'a>) -> (Part<'a>, VecDeque<Part<'a>>) {
        let mut arguments = VecDeque::new();
        loop {
            function = match function {
                Part::Tree(&Resolved::Operand(expr)) => Part::Expr(expr),
                Part::Expr(syntax::Expr { kind: ExprKind::Paren(inner), .. }) => Part::Expr(inner),
                Part::Expr(syntax::Expr { kind: ExprKind::App(head, rest), .. }) => {
                    rest.iter().rev().for_each(|argument| arguments.push_front(Part::Expr(argument)));
                    Part::Expr(head)
                }
                Part::Tree(Resolved::Binary(left, operator, right)) => {
                    arguments.push_front(Part::Tree(right));
                    if self.is_standard(&operator.name, "$") {
                        Part::Tree(left)
                    } else {
                        arguments.push_front(Part::Tree(left));
                        Part::Operator(operator)
                    }
                }
                _ => return (function, arguments),
            }
        }
    }

    pub(super) fn call(&mut self, call: Part, expected: Ty) -> Expr {
        let (function, arguments) = self.spine(call);
        let span = function.span();
        let mut ty = self.meta();
        let code = match function {
            Part::Expr(syntax::Expr { kind: ExprKind::Var(name), .. }) if self.mode == Mode::Shown => {
                self.shown_function(name, ty, expected)
            }
            Part::Expr(syntax::Expr { kind: ExprKind::Var(name), .. }) => self.variable(name, &[], ty),
            _ => self.part(function, ty),
        };
        let mut parameters = Vec::new();
        for _ in &arguments {
            let (from, to) = self.store.as_function(ty).unwrap_or_else(|| {
                let (from, to) = (self.meta(), self.meta());
                let needed = self.store.function(from, to);
                self.applied_too_far(span, needed, ty, parameters.len());
                (from, to)
            });
            parameters.push(from);
            ty = to;
        }
        if self.store.unify(expected, ty).is_err() {
            self.unify(call.span(), expected, ty);
        }
        let values: Vec<_> =
            arguments.iter().zip(&parameters).map(|(&part, &ty)| self.part(part, ty)).collect();
        if let Some((outer, calls)) = self.calls.as_mut().filter(|_| !matches!(code, Expr::Con(_))) {
            let typed = values.iter().zip(parameters).zip(arguments);
            calls.push(LoggedCall {
                function: code.clone(),
                span,
                whole: call.span(),
                arguments: typed.map(|((value, ty), part)| (value.clone(), ty, part.span())).collect(),
                result: ty,
                is_under_binder: *outer != self.visible.len(),
            });
        }
        code.app(values)
    }

    fn applied_too_far(&mut self, span: Span, needed: Ty, actual: Ty, taken: usize) {
        if self.store.unify(needed, actual).is_err() && self.error.is_none() && !self.store.is_exhausted() {
            let [ty] = self.describe([actual]).map(|ty| self.state.show_type(&ty));
            let message = match taken {
                0 => format!("this is applied to an argument, but has type `{ty}`"),
                _ => format!("this is applied to too many arguments: after {taken}, it has type `{ty}`"),
            };
            self.type_error(span, message);
        }
    }

    /// `show` prints a map or set with an unqualified `fromList`, whatever is in scope.
    fn shown_function(&mut self, name: &QName, ty: Ty, result: Ty) -> Expr {
        let module = match self.store.head(result) {
            Node::Con(data) if &*name.name == "fromList" => format!("Data.{}", self.state[data].name),
            _ => String::new(),
        };
        match self.state.embedded_export(&module, Namespace::Value, "fromList") {
            Some(Entity::Value(global)) => self.global(global, name.span, ty),
            _ => self.type_error(name.span, "`show` never prints this"),
        }
    }
}
