//! Primitives on `Double`, and exact conversions to and from it.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Answer, Outcome, comparison, decimal, hyperbolic, misuse, real, whole};
use crate::lang::Prim;

const PRECISION: i64 = 53;
/// The exponent of the last bit of the smallest numbers.
pub(super) const LEAST_EXPONENT: i64 = -1074;

pub(super) fn unary(prim: Prim, x: f64) -> Outcome {
    match prim {
        Prim::DoubleNegate => real(-x),
        Prim::DoubleAbs => real(x.abs()),
        Prim::DoubleExp => real(x.exp()),
        Prim::DoubleLog => real(x.ln()),
        Prim::DoubleSqrt => real(x.sqrt()),
        Prim::DoubleSin => real(x.sin()),
        Prim::DoubleCos => real(x.cos()),
        Prim::DoubleTan => real(x.tan()),
        Prim::DoubleAsin => real(x.asin()),
        Prim::DoubleAcos => real(x.acos()),
        Prim::DoubleAtan => real(x.atan()),
        Prim::DoubleSinh => real(x.sinh()),
        Prim::DoubleCosh => real(x.cosh()),
        Prim::DoubleTanh => real(x.tanh()),
        Prim::DoubleAsinh => real(hyperbolic::asinh(x)),
        Prim::DoubleAcosh => real(hyperbolic::acosh(x)),
        Prim::DoubleAtanh => real(hyperbolic::atanh(x)),
        Prim::DoubleTruncate => to_integer(x.trunc()),
        Prim::DoubleRound => to_integer(x.round_ties_even()),
        Prim::DoubleFloor => to_integer(x.floor()),
        Prim::DoubleCeiling => to_integer(x.ceil()),
        Prim::DoubleMantissa => whole(decode(x).0),
        Prim::DoubleExponent => whole(decode(x).1),
        Prim::DoubleShow => Ok(Answer::String(decimal::show(x))),
        Prim::DoubleDigits => Ok(Answer::String(decimal::shortest(x).0)),
        Prim::DoublePoint => whole(decimal::shortest(x).1),
        _ => misuse(prim),
    }
}

pub(super) fn binary(prim: Prim, x: f64, y: f64) -> Outcome {
    match prim {
        Prim::DoubleAdd => real(x + y),
        Prim::DoubleSubtract => real(x - y),
        Prim::DoubleMultiply => real(x * y),
        Prim::DoubleDivide => real(x / y),
        Prim::DoublePower => real(x.powf(y)),
        _ => comparison(prim, x.partial_cmp(&y)),
    }
}

/// As in GHC, infinities and NaN count as the large numbers that their bits spell.
fn to_integer(rounded: f64) -> Outcome {
    match decode(rounded) {
        (mantissa, exponent @ 0..) => whole(BigInt::from(mantissa) << exponent),
        (mantissa, exponent) => whole(mantissa >> -exponent),
    }
}

/// `decodeFloat`: a mantissa of exactly 53 bits, or zero, and a power of two.
pub(super) fn decode(x: f64) -> (i64, i64) {
    let fraction = (x.to_bits() & ((1 << 52) - 1)) as i64;
    let (mantissa, exponent) = match (x.to_bits() >> 52 & 0x7FF) as i64 {
        0 if fraction == 0 => (0, 0),
        0 => {
            let shift = i64::from(fraction.leading_zeros()) - (64 - PRECISION);
            (fraction << shift, LEAST_EXPONENT - shift)
        }
        biased => (fraction | 1 << 52, LEAST_EXPONENT + biased - 1),
    };
    (if x.is_sign_negative() { -mantissa } else { mantissa }, exponent)
}

/// `encodeFloat`. GHC 9.0 rounds a mantissa that fits an `Int`, and cuts off the low bits of a larger one.
pub(super) fn encode(mantissa: &BigInt, exponent: i64) -> f64 {
    if mantissa.to_i64().is_some() {
        return scale(mantissa, exponent);
    }
    let excess = mantissa.bits() as i64 - PRECISION;
    scale(
        &BigInt::from_biguint(mantissa.sign(), mantissa.magnitude() >> excess),
        exponent.saturating_add(excess),
    )
}

/// The nearest `Double` to `mantissa * 2^exponent`.
fn scale(mantissa: &BigInt, exponent: i64) -> f64 {
    let magnitude = match mantissa.magnitude().to_u64() {
        Some(small) if exponent == 0 => small as f64,
        _ => nearest(mantissa.magnitude(), exponent.clamp(i32::MIN.into(), i32::MAX.into())),
    };
    if mantissa.is_negative() { -magnitude } else { magnitude }
}

pub(super) fn from_ratio(numerator: &BigInt, denominator: &BigInt) -> f64 {
    if denominator.is_zero() {
        return encode(numerator, 0) / 0.0;
    }
    // The quotient has bits to spare, and its last one records whether anything was left over.
    let shift = (denominator.bits() + 64).saturating_sub(numerator.bits());
    let (quotient, remainder) = (numerator.magnitude() << shift).div_rem(denominator.magnitude());
    let sticky = quotient | BigUint::from(!remainder.is_zero());
    scale(&BigInt::from_biguint(numerator.sign(), sticky), -(shift as i64))
}

/// Rounds once, with ties to even, also where the result is subnormal.
fn nearest(magnitude: &BigUint, exponent: i64) -> f64 {
    let top = magnitude.bits() as i64 + exponent;
    if magnitude.is_zero() || top < LEAST_EXPONENT {
        return 0.0;
    }
    if top > f64::MAX_EXP.into() {
        return f64::INFINITY;
    }
    let last = (top - PRECISION).max(LEAST_EXPONENT);
    let mantissa = match u64::try_from(last - exponent - 1) {
        Ok(half) => {
            let kept = magnitude >> (half + 1);
            let is_tie = magnitude.trailing_zeros() == Some(half);
            let rounds_up = magnitude.bit(half) && (!is_tie || kept.is_odd());
            kept + u8::from(rounds_up)
        }
        Err(_) => magnitude << (exponent - last),
    };
    // The mantissa's leading bit carries into the exponent's field.
    f64::from_bits((((last - LEAST_EXPONENT) as u64) << 52) + mantissa.to_u64().unwrap_or(0))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn encoding_undoes_decoding(x in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL | prop::num::f64::NEGATIVE) {
            let (mantissa, exponent) = decode(x);
            prop_assert_eq!(encode(&mantissa.into(), exponent), x);
        }

        #[test]
        fn a_ratio_rounds_as_parsing_does(digits: i64, places in 0..350u32) {
            let parsed: f64 = format!("{digits}e-{places}").parse().unwrap();
            prop_assert_eq!(from_ratio(&digits.into(), &BigInt::from(10).pow(places)), parsed);
        }
    }
}
