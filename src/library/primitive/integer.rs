//! Primitives on `Int` and `Integer`.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Answer, MOST_BITS, Outcome, Refusal, comparison, double, misuse, raise, real, whole};
use crate::lang::{Prim, Scalar};

pub(super) fn unary(prim: Prim, x: &BigInt) -> Outcome {
    match prim {
        Prim::IntFromInteger => whole(wrap(x)),
        Prim::IntToInteger => whole(x.clone()),
        Prim::IntegerShow => Ok(Answer::String(x.to_string())),
        Prim::CountOnes => whole(x.magnitude().count_ones()),
        Prim::DoubleFromInteger => real(double::encode(x, 0)),
        Prim::CharFromInt => match x.to_u32() {
            Some(code @ ..=0x10FFFF) => Ok(Answer::Scalar(Scalar::Char(code))),
            _ if x.is_negative() => raise(format!("Prelude.chr: bad argument: ({x})")),
            _ => raise(format!("Prelude.chr: bad argument: {x}")),
        },
        _ => misuse(prim),
    }
}

pub(super) fn binary(prim: Prim, x: &BigInt, y: &BigInt) -> Outcome {
    use Prim::*;
    match prim {
        IntAdd => whole(wrap(x).wrapping_add(wrap(y))),
        IntSubtract => whole(wrap(x).wrapping_sub(wrap(y))),
        IntMultiply => whole(wrap(x).wrapping_mul(wrap(y))),
        IntQuot | IntRem | IntDiv | IntMod => divide_int(prim, wrap(x), wrap(y)),
        IntegerAdd => within_limit(x.bits().max(y.bits()) + 1, || x + y),
        IntegerSubtract => within_limit(x.bits().max(y.bits()) + 1, || x - y),
        IntegerMultiply => within_limit(x.bits() + y.bits(), || x * y),
        IntegerQuot | IntegerRem | IntegerDiv | IntegerMod if y.is_zero() => raise("divide by zero"),
        IntegerQuot => whole(x / y),
        IntegerRem => whole(x % y),
        IntegerDiv => whole(x.div_floor(y)),
        IntegerMod => whole(x.mod_floor(y)),
        BitAnd => whole(x & y),
        BitOr => whole(x | y),
        BitXor => whole(x ^ y),
        ShiftLeft | ShiftRight if wrap(y) < 0 => raise("arithmetic overflow"),
        ShiftLeft if x.is_zero() => whole(0),
        ShiftLeft => within_limit(x.bits() + wrap(y).unsigned_abs(), || x << wrap(y)),
        ShiftRight => whole(x >> wrap(y).unsigned_abs().min(x.bits())),
        DoubleFromRatio => real(double::from_ratio(x, y)),
        DoubleEncode => real(double::encode(x, wrap(y))),
        _ => comparison(prim, Some(x.cmp(y))),
    }
}

/// The low 64 bits, in two's complement.
fn wrap(x: &BigInt) -> i64 {
    let low = x.iter_u64_digits().next().unwrap_or(0) as i64;
    if x.is_negative() { low.wrapping_neg() } else { low }
}

fn within_limit(bits: u64, compute: impl FnOnce() -> BigInt) -> Outcome {
    if bits > MOST_BITS { Err(Refusal::NumberTooLarge) } else { whole(compute()) }
}

fn divide_int(prim: Prim, x: i64, y: i64) -> Outcome {
    match (prim, y) {
        (_, 0) => raise("divide by zero"),
        (Prim::IntRem | Prim::IntMod, -1) => whole(0),
        (_, -1) if x == i64::MIN => raise("arithmetic overflow"),
        (Prim::IntQuot, _) => whole(x / y),
        (Prim::IntRem, _) => whole(x % y),
        (Prim::IntDiv, _) => whole(Integer::div_floor(&x, &y)),
        _ => whole(x.mod_floor(&y)),
    }
}
