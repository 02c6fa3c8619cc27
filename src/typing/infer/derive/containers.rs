//! `Functor`, `Foldable` and `Traversable`, which all follow the last type parameter through the fields.

use super::Subject;
use crate::lang::{Alt, Con, Dict, Expr, Type, VarId};
use crate::typing::answers::FaultKind;
use crate::typing::infer::{Infer, lambda, variables};

/// How a type holds the values that are of interest.
pub(super) enum Shape<'a> {
    Without,
    Itself,
    Tuple(Vec<&'a Type>),
    Function(&'a Type, &'a Type),
    /// Some container, and the type of what it contains.
    Inside(&'a Type, &'a Type),
    Elsewhere,
}

/// `element` is a type variable. Applied to arguments, it counts as itself.
pub(super) fn shape<'a>(ty: &'a Type, element: &Type) -> Shape<'a> {
    let (head, arguments) = ty.spine();
    match (ty, head) {
        _ if !ty.contains(element) => Shape::Without,
        _ if head == element && !arguments.iter().any(|argument| argument.contains(element)) => Shape::Itself,
        (_, Type::Con(data)) if data.tuple_width() == Some(arguments.len()) => Shape::Tuple(arguments),
        _ if ty.as_function().is_some() => Shape::Function(arguments[0], arguments[1]),
        (Type::App(pair), _) if !pair.0.contains(element) => Shape::Inside(&pair.0, &pair.1),
        _ => Shape::Elsewhere,
    }
}

/// A way to change the values of one type variable, wherever they are.
pub(super) struct Mapping<'a> {
    pub subject: &'a Subject,
    pub element: &'a Type,
    pub forward: Expr,
    /// For the values that a function takes, if they can be changed back.
    pub backward: Option<Expr>,
}

impl Infer<'_> {
    fn misplaced(&mut self, subject: &Subject) -> Expr {
        let message =
            format!("this can't be derived for `{}`: a type variable is out of reach", subject.info.ty.name);
        self.underivable(subject, FaultKind::Unsupported, message)
    }

    /// Takes a tuple apart for `body`.
    fn with_parts(
        &mut self,
        tuple: Expr,
        width: usize,
        body: impl FnOnce(&mut Self, &[VarId]) -> Expr,
    ) -> Expr {
        let fields = self.state.fresh_vars(width);
        let alt = Alt { con: Con::tuple(width), body: body(self, &fields), fields };
        Expr::Case(Box::new(tuple), vec![alt], None)
    }

    pub(super) fn mapped(&mut self, mapping: &Mapping, ty: &Type, is_forward: bool, value: Expr) -> Expr {
        let [inner] = self.fresh();
        match shape(ty, mapping.element) {
            Shape::Without => value,
            Shape::Itself => {
                match if is_forward { Some(&mapping.forward) } else { mapping.backward.as_ref() } {
                    Some(function) => function.clone().app(vec![value]),
                    None => self.misplaced(mapping.subject),
                }
            }
            Shape::Tuple(types) => self.with_parts(value, types.len(), |infer, parts| {
                let parts = types
                    .iter()
                    .zip(parts)
                    .map(|(ty, &part)| infer.mapped(mapping, ty, is_forward, Expr::Var(part)));
                Expr::Con(Con::tuple(types.len())).app(parts.collect())
            }),
            Shape::Function(from, to) => {
                let argument = self.mapped(mapping, from, !is_forward, Expr::Var(inner));
                lambda(vec![inner], self.mapped(mapping, to, is_forward, value.app(vec![argument])))
            }
            Shape::Inside(container, contained) => {
                let function =
                    lambda(vec![inner], self.mapped(mapping, contained, is_forward, Expr::Var(inner)));
                self.method_for("Functor", "fmap", container, mapping.subject).app(vec![function, value])
            }
            Shape::Elsewhere => self.misplaced(mapping.subject),
        }
    }

    pub(super) fn derive_map(&mut self, subject: &Subject) -> Expr {
        let ([function, value], Some(element)) = (self.fresh(), &subject.element) else {
            return self.misplaced(subject);
        };
        let mapping = Mapping { subject, element, forward: Expr::Var(function), backward: None };
        let body = self.each_constructor(subject, value, |infer, tag, fields| {
            let fields = subject.fields[tag].iter().zip(fields);
            Expr::Con(subject.con(tag))
                .app(fields.map(|(ty, &f)| infer.mapped(&mapping, ty, true, Expr::Var(f))).collect())
        });
        lambda(vec![function, value], body)
    }

    pub(super) fn derive_fold(&mut self, subject: &Subject) -> Expr {
        let [function, last, value] = self.fresh();
        let body = self.each_constructor(subject, value, |infer, tag, fields| {
            infer.folded(
                subject,
                function,
                subject.fields[tag].iter().zip(fields.iter().copied()).collect(),
                Expr::Var(last),
            )
        });
        lambda(vec![function, last, value], body)
    }

    fn folded(
        &mut self,
        subject: &Subject,
        function: VarId,
        values: Vec<(&Type, VarId)>,
        mut rest: Expr,
    ) -> Expr {
        let Some(element) = &subject.element else { return self.misplaced(subject) };
        for (ty, value) in values.into_iter().rev() {
            rest = match shape(ty, element) {
                Shape::Without => rest,
                Shape::Itself => Expr::Var(function).app(vec![Expr::Var(value), rest]),
                Shape::Tuple(types) => self.with_parts(Expr::Var(value), types.len(), |infer, parts| {
                    infer.folded(
                        subject,
                        function,
                        types.into_iter().zip(parts.iter().copied()).collect(),
                        rest,
                    )
                }),
                Shape::Inside(container, contained) => {
                    let [item, after] = self.fresh();
                    let step = lambda(
                        vec![item, after],
                        self.folded(subject, function, vec![(contained, item)], Expr::Var(after)),
                    );
                    self.method_for("Foldable", "foldr", container, subject).app(vec![
                        step,
                        rest,
                        Expr::Var(value),
                    ])
                }
                Shape::Function(..) | Shape::Elsewhere => self.misplaced(subject),
            };
        }
        rest
    }

    pub(super) fn derive_traverse(&mut self, subject: &Subject, applicative: Dict) -> Expr {
        let [function, value] = self.fresh();
        let traversal = Traversal { subject, function, applicative };
        let body = self.each_constructor(subject, value, |infer, tag, fields| {
            infer.rebuilt(&traversal, subject.con(tag), subject.fields[tag].iter().collect(), fields)
        });
        lambda(vec![function, value], body)
    }

    /// An action that builds the constructor again from the results for its fields.
    fn rebuilt(&mut self, traversal: &Traversal, con: Con, types: Vec<&Type>, fields: &[VarId]) -> Expr {
        let (mut arguments, mut results, mut actions) = (fields.to_vec(), Vec::new(), Vec::new());
        for (ty, argument) in types.into_iter().zip(&mut arguments) {
            if let Some(action) = self.traversed(traversal, ty, *argument) {
                *argument = self.state.fresh_var();
                results.push(*argument);
                actions.push(action);
            }
        }
        let build = lambda(results, Expr::Con(con).app(variables(&arguments)));
        let method = |infer: &mut Self, name| infer.library_with(name, vec![traversal.applicative.clone()]);
        let start = method(self, "pure").app(vec![build]);
        actions.into_iter().fold(start, |built, action| method(self, "<*>").app(vec![built, action]))
    }

    fn traversed(&mut self, traversal: &Traversal, ty: &Type, value: VarId) -> Option<Expr> {
        let subject = traversal.subject;
        Some(match shape(ty, subject.element.as_ref()?) {
            Shape::Without => return None,
            Shape::Itself => Expr::Var(traversal.function).app(vec![Expr::Var(value)]),
            Shape::Tuple(types) => self.with_parts(Expr::Var(value), types.len(), |infer, parts| {
                infer.rebuilt(traversal, Con::tuple(parts.len()), types, parts)
            }),
            Shape::Inside(container, contained) => {
                let ([item], container) = (self.fresh(), self.import(container, &[]));
                let step = lambda(vec![item], self.traversed(traversal, contained, item)?);
                let dicts = vec![
                    self.want_named("Traversable", container, subject.span),
                    traversal.applicative.clone(),
                ];
                self.library_with("traverse", dicts).app(vec![step, Expr::Var(value)])
            }
            Shape::Function(..) | Shape::Elsewhere => self.misplaced(subject),
        })
    }
}

struct Traversal<'a> {
    subject: &'a Subject,
    function: VarId,
    applicative: Dict,
}
