//! Literals. Those of a primitive type become plain scalars, and the rest go through their class.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::finish::Patch;
use super::store::{Node, Ty};
use super::{Infer, Mode};
use crate::lang::{DataId, Dict, Expr, Scalar};
use crate::library::Namespace;
use crate::syntax::{Literal, Span};
use crate::typing::answers::FaultKind;
use crate::typing::scope::Entity;

/// The largest power of ten in a fraction that must be exact.
const MAX_EXPONENT: u32 = 10_000;

#[derive(Clone)]
pub(super) struct PendingLiteral {
    literal: Literal,
    ty: Ty,
    span: Span,
    /// The evidence for `Num`, `Fractional` or `IsString`.
    dict: Dict,
    /// The evidence for `Num`, if the literal is negated.
    negation: Option<Dict>,
}

/// The literal with no sign, and whether it had one. Only a pattern's literal does.
pub(super) fn unsigned(literal: &Literal) -> (Literal, bool) {
    match literal {
        Literal::Integer(value) if value.sign() == Sign::Minus => (Literal::Integer(-value), true),
        Literal::Fractional { digits, exponent, nearest } if digits.sign() == Sign::Minus => {
            (Literal::Fractional { digits: -digits, exponent: *exponent, nearest: nearest.abs() }, true)
        }
        _ => (literal.clone(), false),
    }
}

fn lowest_terms(digits: &BigInt, exponent: i32) -> [BigInt; 2] {
    let power = BigInt::from(10).pow(exponent.unsigned_abs());
    let parts = if exponent < 0 { [digits.clone(), power] } else { [digits * power, 1.into()] };
    let divisor = parts[0].gcd(&parts[1]);
    parts.map(|part| part / &divisor)
}

fn scalar(literal: &Literal, is_negated: bool, data: DataId) -> Option<Scalar> {
    let double = |value: f64| Scalar::Double(if is_negated { -value } else { value });
    match (literal, data) {
        (Literal::Integer(value), DataId::INTEGER | DataId::INT) => {
            let value = if is_negated { -value } else { value.clone() };
            if data == DataId::INTEGER || value.to_i64().is_some() {
                return Some(Scalar::Integer(value));
            }
            let low = value.iter_u64_digits().next().unwrap_or(0) as i64;
            Some(Scalar::Integer(if value.sign() == Sign::Minus { low.wrapping_neg() } else { low }.into()))
        }
        (Literal::Integer(value), DataId::DOUBLE) => value.to_f64().map(double),
        (Literal::Fractional { nearest, .. }, DataId::DOUBLE) => Some(double(*nearest)),
        _ => None,
    }
}

impl Infer<'_> {
    pub(super) fn overloads_strings(&self) -> bool {
        self.mode == Mode::Shown || self.has_extension("OverloadedStrings")
    }

    pub(super) fn string_type(&mut self) -> Ty {
        let character = self.plain(DataId::CHAR);
        self.store.data(DataId::LIST, &[character])
    }

    pub(super) fn primitive(&mut self, ty: Ty) -> Option<DataId> {
        match self.store.resolve(ty).1 {
            Node::Con(data) if data.is_scalar() => Some(data),
            _ => None,
        }
    }

    pub(super) fn literal(&mut self, literal: &Literal, is_negated: bool, span: Span, ty: Ty) -> Expr {
        if let Literal::Fractional { digits, exponent, .. } = literal
            && exponent.unsigned_abs() <= MAX_EXPONENT
            && self.has_extension("NumDecimals")
            && let [whole, denominator] = lowest_terms(digits, *exponent)
            && denominator == 1.into()
        {
            return self.literal(&Literal::Integer(whole), is_negated, span, ty);
        }
        if let Some(scalar) = self.primitive(ty).and_then(|data| scalar(literal, is_negated, data)) {
            return Expr::Scalar(scalar);
        }
        let class = match literal {
            Literal::Char(code) => {
                self.expect_data(span, ty, DataId::CHAR, 0);
                return Expr::Scalar(Scalar::Char(*code));
            }
            Literal::String(text) if !self.overloads_strings() => {
                let string = self.string_type();
                self.unify(span, ty, string);
                return Expr::String(text.clone());
            }
            Literal::String(_) => "IsString",
            Literal::Integer(_) => "Num",
            Literal::Fractional { .. } => "Fractional",
        };
        let dict = self.want_named(class, ty, span);
        let negation = is_negated.then(|| self.want_named("Num", ty, span));
        self.placeholder(Patch::Literal(PendingLiteral {
            literal: literal.clone(),
            ty,
            span,
            dict,
            negation,
        }))
    }

    pub(super) fn has_huge_literal(&self) -> bool {
        self.patches.values().any(|patch| {
            matches!(patch, Patch::Literal(PendingLiteral { literal: Literal::Integer(n), .. }) if n.to_i64().is_none())
        })
    }

    pub(super) fn literal_code(&mut self, pending: PendingLiteral) -> Expr {
        let PendingLiteral { literal, ty, span, dict, negation } = pending;
        if let Some(scalar) = self.primitive(ty).and_then(|data| scalar(&literal, negation.is_some(), data)) {
            return Expr::Scalar(scalar);
        }
        let (conversion, argument) = match literal {
            Literal::String(text) if self.store.as_list(ty).is_some() => return Expr::String(text),
            Literal::String(text) => ("fromString", Expr::String(text)),
            Literal::Char(code) => return Expr::Scalar(Scalar::Char(code)),
            Literal::Integer(value) => ("fromInteger", Expr::Scalar(Scalar::Integer(value))),
            Literal::Fractional { digits, exponent, .. } => {
                ("fromRational", self.ratio(digits, exponent, span))
            }
        };
        let value = self.library_with(conversion, vec![dict]).app(vec![argument]);
        match negation {
            Some(dict) => self.library_with("negate", vec![dict]).app(vec![value]),
            None => value,
        }
    }

    fn ratio(&mut self, digits: BigInt, exponent: i32, span: Span) -> Expr {
        if exponent.unsigned_abs() > MAX_EXPONENT {
            let message = format!("this fraction's exponent is past the limit of {MAX_EXPONENT}");
            return Expr::Fault(self.defer(self.state.fault_at(self.scope, span, FaultKind::Limit, message)));
        }
        let Some(Entity::Con(ratio)) = self.state.embedded(Namespace::Value, ":%") else {
            return Expr::Fault(self.absent(":%"));
        };
        Expr::Con(ratio)
            .app(lowest_terms(&digits, exponent).map(|part| Expr::Scalar(Scalar::Integer(part))).into())
    }
}
