//! Finds examples that no function of a polymorphic type can satisfy.
//!
//! Such a function cannot look at or make up the values of an unconstrained type variable. So each of them in
//! its result comes from a place in its arguments, and the shape of the arguments alone decides from which.

use super::limits::{LONG_EXAMPLE, MOST_KEPT};
use super::space::{Space, Subject};
use super::{Failure, Problem};
use crate::eval::Val;
use crate::lang::{Form, Scheme, Ty, TypeHead, TypeVar};

/// A value with its opaque elements taken out.
#[derive(Default, PartialEq)]
struct Parts {
    shape: Vec<Val>,
    elements: Vec<(TypeVar, Val)>,
}

pub(super) fn check(
    problem: &Problem<'_>,
    subjects: &[Subject],
    space: &mut Space<'_>,
) -> Result<(), Failure> {
    let mut seen: Vec<(usize, Parts, Parts)> = Vec::new();
    let direct = |example: usize| problem.examples[example].call.as_ref()?.direct();
    for subject in subjects.iter().take(MOST_KEPT) {
        let Some(call) = direct(subject.example) else { continue };
        let signature = problem.definitions.signature(call.0);
        let Some((inputs, output)) =
            signature.scheme.as_ref().and_then(|scheme| take_apart(subject, scheme, space))
        else {
            continue;
        };
        if output.elements.iter().any(|element| !inputs.elements.contains(element)) {
            return Err(Failure::NotParametric(subject.example, None));
        }
        for (other, other_inputs, other_output) in &seen {
            let has_source = |wanted: (&(TypeVar, Val), &(TypeVar, Val))| {
                inputs.elements.iter().zip(&other_inputs.elements).any(|place| place == wanted)
            };
            let agree = || {
                output.shape == other_output.shape
                    && output.elements.iter().zip(&other_output.elements).all(has_source)
            };
            if direct(*other) == Some(call) && inputs.shape == other_inputs.shape && !agree() {
                return Err(Failure::NotParametric(*other, Some(subject.example)));
            }
        }
        seen.push((subject.example, inputs, output));
    }
    Ok(())
}

/// The arguments and the result of an example, if the function's type says anything about them.
fn take_apart(subject: &Subject, scheme: &Scheme, space: &mut Space<'_>) -> Option<(Parts, Parts)> {
    let (result, _) = subject.result.filter(|_| !scheme.vars.is_empty() && !subject.is_endless)?;
    let whole = space.types.intern(&scheme.ty);
    let (parameters, result_type) = space.types.uncurry(whole);
    let constrained: Vec<Ty> =
        scheme.context.iter().map(|predicate| space.types.intern(&predicate.ty)).collect();
    let opaque: Vec<TypeVar> = scheme
        .vars
        .iter()
        .copied()
        .filter(|&var| !constrained.iter().any(|&ty| mentions(ty, &[var], space)))
        .collect();
    (parameters.len() == subject.arguments.len() && !opaque.is_empty()).then_some(())?;
    let (mut inputs, mut output) = (Parts::default(), Parts::default());
    split(
        subject.arguments.iter().map(|argument| argument.0).zip(parameters).collect(),
        &opaque,
        &mut inputs,
        space,
    )?;
    split(vec![(result, result_type)], &opaque, &mut output, space)?;
    Some((inputs, output))
}

fn mentions(ty: Ty, vars: &[TypeVar], space: &Space<'_>) -> bool {
    matches!(space.types.head(ty), TypeHead::Var(var) if vars.contains(&var))
        || space.types.arguments(ty).iter().any(|&argument| mentions(argument, vars, space))
}

/// `None` if an element may be hidden in a function, a set, or a type that is not known.
fn split(
    mut pending: Vec<(Val, Ty)>,
    opaque: &[TypeVar],
    parts: &mut Parts,
    space: &mut Space<'_>,
) -> Option<()> {
    while let Some((value, ty)) = pending.pop() {
        (parts.shape.len() < LONG_EXAMPLE).then_some(())?;
        match space.types.head(ty) {
            _ if !mentions(ty, opaque, space) => parts.shape.push(value),
            TypeHead::Var(var) => {
                parts.elements.push((space.types.arguments(ty).is_empty().then_some(var)?, value))
            }
            TypeHead::Data(_) => {
                let (layout, store) = (space.types.layout(ty), &space.machine.store);
                let con = store.constructor(value).filter(|_| layout.form != Form::Set)?;
                parts.shape.push(Val::constant(con));
                pending.extend(
                    store.fields(value).zip(layout.constructors.get(usize::from(con.tag))?.iter().copied()),
                );
            }
        }
    }
    Some(())
}
