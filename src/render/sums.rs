//! Sums of whole numbers with like terms collected: `n + 1 + n + n` is `3 * n + 1`.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::code::{Code, Literal};
use super::scope::Scope;
use crate::lang::Scalar;

/// The sum with each term once and the constant last, if it repeats a term or has a constant in the middle.
pub(super) fn collected(code: &Code, scope: &Scope) -> Option<Code> {
    let mut parts = Vec::new();
    add_parts(code, BigInt::one(), &mut parts);
    if parts.len() < 2 || !scope.is_exact {
        return None;
    }
    let has_inner_constant = parts[1..parts.len() - 1].iter().any(|part| part.0.is_none());
    let mut terms: Vec<(Option<&Code>, BigInt)> = Vec::new();
    for (term, factor) in &parts {
        match terms.iter_mut().find(|known| known.0 == *term) {
            Some(known) => known.1 += factor,
            None => terms.push((*term, factor.clone())),
        }
    }
    if terms.len() == parts.len() && !has_inner_constant {
        return None;
    }
    terms.retain(|term| !term.1.is_zero());
    terms.sort_by_key(|(term, factor)| (term.is_none(), factor.is_negative()));
    // With no variable left, nothing would give the sum its type.
    let (first, rest) =
        terms.split_first().filter(|(first, _)| first.0.is_some() && first.1.is_positive())?;
    let written = |(term, factor): &(Option<&Code>, BigInt)| {
        let size = Code::Literal(Literal::Scalar(Scalar::Integer(factor.abs())));
        match *term {
            None => Some(size),
            Some(term) if factor.abs().is_one() => Some(term.clone()),
            Some(term) => scope.call("*", [size, term.clone()]),
        }
    };
    rest.iter().try_fold(written(first)?, |sum, term| {
        scope.call(if term.1.is_negative() { "-" } else { "+" }, [sum, written(term)?])
    })
}

/// Adds each term with its factor. `None` stands for the number one.
fn add_parts<'a>(code: &'a Code, factor: BigInt, parts: &mut Vec<(Option<&'a Code>, BigInt)>) {
    match (code, code.call_of("+"), code.call_of("-"), code.call_of("*")) {
        (Code::Literal(Literal::Scalar(Scalar::Integer(number))), ..) => parts.push((None, factor * number)),
        (_, Some([left, right]), ..) => {
            add_parts(left, factor.clone(), parts);
            add_parts(right, factor, parts);
        }
        (_, _, Some([left, right]), _) => {
            add_parts(left, factor.clone(), parts);
            add_parts(right, -factor, parts);
        }
        (.., Some([Code::Literal(Literal::Scalar(Scalar::Integer(number))), term])) => {
            parts.push((Some(term), factor * number));
        }
        _ => parts.push((Some(code), factor)),
    }
}
