//! What the primitives compute.

mod character;
mod decimal;
mod double;
mod hyperbolic;
mod integer;

use std::cmp::Ordering;

use num_bigint::BigInt;

use crate::lang::{Prim, Scalar};

/// No number may grow past this size.
pub(crate) const MOST_BITS: u64 = 1 << 18;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Answer {
    Scalar(Scalar),
    Bool(bool),
    String(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Refusal {
    /// An exception, with its message.
    Error(String),
    /// The result would have more than [`MOST_BITS`] bits.
    NumberTooLarge,
}

type Outcome = Result<Answer, Refusal>;

/// Applies any primitive but `Seq` and `Error`. Arguments of the wrong kind give an exception.
pub(crate) fn apply(prim: Prim, arguments: &[Scalar]) -> Outcome {
    match arguments {
        [Scalar::Integer(x)] => integer::unary(prim, x),
        [Scalar::Double(x)] => double::unary(prim, *x),
        [Scalar::Char(c)] => character::unary(prim, *c),
        [Scalar::Integer(x), Scalar::Integer(y)] => integer::binary(prim, x, y),
        [Scalar::Double(x), Scalar::Double(y)] => double::binary(prim, *x, *y),
        [Scalar::Char(c), Scalar::Char(d)] => comparison(prim, Some(c.cmp(d))),
        _ => misuse(prim),
    }
}

/// There is no order where a `Double` is not a number.
fn comparison(prim: Prim, order: Option<Ordering>) -> Outcome {
    Ok(Answer::Bool(match prim {
        Prim::Equal => order.is_some_and(Ordering::is_eq),
        Prim::NotEqual => order.is_none_or(Ordering::is_ne),
        Prim::Less => order.is_some_and(Ordering::is_lt),
        Prim::LessOrEqual => order.is_some_and(Ordering::is_le),
        Prim::Greater => order.is_some_and(Ordering::is_gt),
        Prim::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        _ => return misuse(prim),
    }))
}

fn whole(number: impl Into<BigInt>) -> Outcome {
    Ok(Answer::Scalar(Scalar::Integer(number.into())))
}

fn real(number: f64) -> Outcome {
    Ok(Answer::Scalar(Scalar::Double(number)))
}

fn raise(message: impl Into<String>) -> Outcome {
    Err(Refusal::Error(message.into()))
}

fn misuse(prim: Prim) -> Outcome {
    raise(format!("the primitive {prim:?} got arguments of the wrong type"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn power_of_two(bits: u64) -> Scalar {
        Scalar::Integer(BigInt::from(1) << bits)
    }

    #[test]
    fn refuses_numbers_past_the_limit() {
        let (half, limit) = (power_of_two(MOST_BITS / 2), power_of_two(MOST_BITS - 1));
        for (prim, arguments) in [
            (Prim::IntegerMultiply, [half.clone(), half.clone()]),
            (Prim::IntegerAdd, [limit.clone(), limit]),
            (Prim::ShiftLeft, [power_of_two(0), power_of_two(62)]),
        ] {
            assert_eq!(apply(prim, &arguments), Err(Refusal::NumberTooLarge), "{prim:?}");
        }
        let below = apply(Prim::IntegerMultiply, &[half, power_of_two(8)]);
        assert_eq!(below, Ok(Answer::Scalar(power_of_two(MOST_BITS / 2 + 8))));
    }

    #[test]
    fn any_arguments_give_an_answer_and_a_wrong_count_an_exception() {
        let integers = [0, -1, 1, i64::MIN, i64::MAX].map(|n| Scalar::Integer(n.into()));
        let doubles = [0.0, -1.5, 5e-324, f64::MAX, f64::NAN, f64::NEG_INFINITY].map(Scalar::Double);
        let characters = [0, 0xD800, 0x10FFFF, u32::MAX].map(Scalar::Char);
        let scalars = [&integers[..], &doubles, &characters, &[power_of_two(2000)]].concat();
        for &prim in Prim::ALL {
            for (x, y) in scalars.iter().flat_map(|x| scalars.iter().map(move |y| (x, y))) {
                let results = [apply(prim, std::slice::from_ref(x)), apply(prim, &[x.clone(), y.clone()])];
                assert_eq!(results[2 - prim.arity()], misuse(prim));
            }
        }
    }
}
