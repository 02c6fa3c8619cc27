//! A `Double` in decimal, digit for digit as GHC shows it.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::double::{LEAST_EXPONENT, decode};

pub(super) fn show(x: f64) -> String {
    if x.is_nan() {
        return "NaN".into();
    }
    let sign = if x.is_sign_negative() { "-" } else { "" };
    if x.is_infinite() {
        return format!("{sign}Infinity");
    }
    let (digits, point) = shortest(x);
    let (before, scale) = match point {
        0..=7 => (point as usize, String::new()),
        _ => (1, format!("e{}", point - 1)),
    };
    let digits = format!("{digits:0<width$}", width = before + 1);
    let (whole, fraction) = digits.split_at(before);
    format!("{sign}{whole:0>1}.{fraction}{scale}")
}

/// The fewest digits `d` for which `0.d * 10^point` is nearer to `|x|` than to any other `Double`, and `point`.
///
/// Rust's own formatting also accepts a decimal exactly halfway to a neighbour, so it prints `1e23` where GHC
/// prints `9.999999999999999e22`.
pub(super) fn shortest(x: f64) -> (String, i32) {
    if x == 0.0 || !x.is_finite() {
        return ("0".into(), 0);
    }
    let (mantissa, exponent) = decode(x.abs());
    let unused = (LEAST_EXPONENT - exponent).max(0);
    let (mantissa, exponent) = (mantissa.unsigned_abs() >> unused, exponent + unused);

    // All over `scale`: the value, and half the distance to each of its neighbours.
    let gap_below_is_smaller = mantissa == 1 << 52 && exponent > LEAST_EXPONENT;
    let [mut value, mut above, mut below] = [4 * mantissa, 2, if gap_below_is_smaller { 1 } else { 2 }]
        .map(|n| BigUint::from(n) << exponent.max(0));
    let mut scale = BigUint::from(4u8) << (-exponent).max(0);

    let mut point = x.abs().log10().floor() as i32 - 1;
    let factor = BigUint::from(10u8).pow(point.unsigned_abs());
    if point < 0 {
        [&mut value, &mut above, &mut below].into_iter().for_each(|n| *n *= &factor);
    } else {
        scale *= factor;
    }
    while &value + &above > scale {
        scale *= 10u8;
        point += 1;
    }

    let mut digits = String::new();
    loop {
        [&mut value, &mut above, &mut below].into_iter().for_each(|n| *n *= 10u8);
        let (digit, rest) = value.div_rem(&scale);
        let (may_stop, may_round_up) = (rest < below, &rest + &above > scale);
        let rounds_up = may_round_up && (!may_stop || &rest * 2u8 >= scale);
        digits.push(char::from(b'0' + digit.to_u8().unwrap_or(0) + u8::from(rounds_up)));
        if may_stop || may_round_up {
            return (digits, point);
        }
        value = rest;
    }
}

#[cfg(test)]
mod tests {
    use super::show;

    #[test]
    fn shows_as_ghc_does() {
        let texts =
            "0.0 -0.0 0.1 5.0e-2 100.0 9999999.0 1.0e7 -12.25 5.0e-324 1.7976931348623157e308 -Infinity NaN";
        for text in texts.split(' ') {
            assert_eq!(show(text.parse().unwrap()), text);
        }
        assert_eq!(show(1e23), "9.999999999999999e22");
    }
}
