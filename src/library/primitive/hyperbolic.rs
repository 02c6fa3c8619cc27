//! The inverse hyperbolic functions, in the forms that C libraries and so GHC use.
//!
//! Rust's own often differ in the last digit, and overflow on the largest numbers.

use std::f64::consts::LN_2;

/// From here on, adding 1 to the square changes nothing.
const LARGE: f64 = (1 << 28) as f64;

pub(super) fn asinh(x: f64) -> f64 {
    let (size, root) = (x.abs(), (x * x + 1.0).sqrt());
    let result = match size {
        LARGE.. => size.ln() + LN_2,
        ..=2.0 => (size + x * x / (1.0 + root)).ln_1p(),
        _ => (2.0 * size + 1.0 / (root + size)).ln(),
    };
    result.copysign(x)
}

pub(super) fn acosh(x: f64) -> f64 {
    let excess = x - 1.0;
    match x {
        LARGE.. => x.ln() + LN_2,
        ..1.0 => f64::NAN,
        1.0..=2.0 => (excess + (2.0 * excess + excess * excess).sqrt()).ln_1p(),
        _ => (2.0 * x - 1.0 / (x + (x * x - 1.0).sqrt())).ln(),
    }
}

pub(super) fn atanh(x: f64) -> f64 {
    let (size, twice) = (x.abs(), 2.0 * x.abs());
    let ratio = if size < 0.5 { twice + twice * size / (1.0 - size) } else { twice / (1.0 - size) };
    (0.5 * ratio.ln_1p()).copysign(x)
}
