//! Primitive operations: small integers and characters at once, all else through the library.

use num_traits::ToPrimitive;
use smallvec::SmallVec;

use super::budget::Limit;
use super::machine::{Machine, Stop};
use super::node::{Kind, Node, Val, pack};
use crate::lang::{Con, Prim, Scalar};
use crate::library::primitive::{self, Answer, Refusal};

/// The result, where the operands and the result all fit in a handle.
#[inline]
pub(crate) fn quick_binary(prim: Prim, left: Val, right: Val) -> Option<Val> {
    let characters = || Some((i64::from(left.as_char()?), i64::from(right.as_char()?)));
    let (a, b) = left.as_small().zip(right.as_small()).or_else(characters)?;
    let rounds_down = || a % b != 0 && (a < 0) != (b < 0);
    match prim {
        Prim::Equal => Some(Val::bool(a == b)),
        Prim::NotEqual => Some(Val::bool(a != b)),
        Prim::Less => Some(Val::bool(a < b)),
        Prim::LessOrEqual => Some(Val::bool(a <= b)),
        Prim::Greater => Some(Val::bool(a > b)),
        Prim::GreaterOrEqual => Some(Val::bool(a >= b)),
        Prim::IntAdd | Prim::IntegerAdd => Val::small(a + b),
        Prim::IntSubtract | Prim::IntegerSubtract => Val::small(a - b),
        Prim::IntMultiply | Prim::IntegerMultiply => Val::small(a * b),
        _ if b == 0 => None,
        Prim::IntQuot | Prim::IntegerQuot => Val::small(a / b),
        Prim::IntRem | Prim::IntegerRem => Val::small(a % b),
        Prim::IntDiv | Prim::IntegerDiv => Val::small(a / b - i64::from(rounds_down())),
        Prim::IntMod | Prim::IntegerMod => Val::small(a % b + if rounds_down() { b } else { 0 }),
        _ => None,
    }
}

impl Machine<'_> {
    #[inline]
    pub(super) fn binary(&mut self, prim: Prim, left: Val, right: Val) -> Result<Val, Stop> {
        quick_binary(prim, left, right).map_or_else(|| self.general(prim, &[left, right]), Ok)
    }

    #[inline(never)]
    pub(super) fn general(&mut self, prim: Prim, operands: &[Val]) -> Result<Val, Stop> {
        match (prim, operands) {
            (Prim::IntFromInteger | Prim::IntToInteger, &[only]) if only.as_small().is_some() => {
                return Ok(only);
            }
            (Prim::CharToInt, &[only]) => {
                if let Some(code) = only.as_char().and_then(|code| Val::small(code.into())) {
                    return Ok(code);
                }
            }
            _ => {}
        }
        if let Some(&unknown) = operands.iter().find(|&&operand| self.is_unknown(operand)) {
            return self.apply_to_symbol(prim, operands).ok_or(Stop::Blocked(unknown, None));
        }
        let scalars: Option<SmallVec<[Scalar; 2]>> =
            operands.iter().map(|&operand| self.scalar(operand)).collect();
        let scalars = scalars.ok_or(Stop::Raised(Val::NIL))?;
        // Long numbers are slow, and the clock is only read every so many steps.
        let words: i64 = scalars
            .iter()
            .map(|scalar| if let Scalar::Integer(n) = scalar { n.bits() as i64 / 64 } else { 0 })
            .sum();
        self.fuel -= 4 + words + words * words / 256;
        match primitive::apply(prim, &scalars) {
            Ok(Answer::Bool(truth)) => Ok(Val::bool(truth)),
            Ok(Answer::Scalar(scalar)) => Ok(self.allocate_scalar(scalar)),
            Ok(Answer::String(text)) => {
                self.fuel -= text.len() as i64;
                let cons = |rest: Val, letter: char| {
                    self.heap.con(pack(Con::CONS), &[Val::char(letter.into()), rest])
                };
                Ok(text.chars().rev().fold(Val::NIL, cons))
            }
            Err(Refusal::Error(message)) => Err(self.exception(&message)),
            Err(Refusal::NumberTooLarge) => Err(Stop::Limit(Limit::Number)),
        }
    }

    fn allocate_scalar(&mut self, scalar: Scalar) -> Val {
        let node = match scalar {
            Scalar::Char(code) => return Val::char(code),
            Scalar::Double(number) => Node::with_bits(Kind::Double, number.to_bits()),
            Scalar::Integer(number) => match number.to_i64() {
                Some(narrow) => match Val::small(narrow) {
                    Some(small) => return small,
                    None => Node::with_bits(Kind::Wide, narrow as u64),
                },
                None => {
                    self.heap.big_bytes += 48 + number.bits() as usize / 8;
                    self.heap.bigs.push(number);
                    Node::new(Kind::Big, self.heap.bigs.len() as u32 - 1, 0)
                }
            },
        };
        self.heap.allocate(node)
    }

    /// An evaluated value as a scalar.
    pub(super) fn scalar(&self, value: Val) -> Option<Scalar> {
        if !value.is_heap() {
            return self.store.as_scalar(value);
        }
        let node = self.heap.nodes[value.index()];
        match node.kind {
            Kind::Wide => Some(Scalar::Integer((node.bits() as i64).into())),
            Kind::Big => Some(Scalar::Integer(self.heap.bigs[node.head as usize].clone())),
            Kind::Double => Some(Scalar::Double(f64::from_bits(node.bits()))),
            _ => None,
        }
    }
}
