//! Inverts integer arithmetic, which unevaluation cannot see inside, where it is linear in an unknown.
//!
//! The code runs once with the unknown as a symbol. Sums and constant multiples of it are symbols too, and any
//! other use of one blocks. So a result that is a symbol lies on its line at every value of the unknown, which
//! no sample of points could show. Solutions that need an `Int` to overflow are ignored.

use super::machine::Machine;
use super::node::{Kind, Node, Val};
use crate::lang::Prim;

const MOST_STEPS: u64 = 400;
/// In an unknown's node, in place of a hole: its two words are a slope and an offset.
const SYMBOL: u32 = u32::MAX;

/// `slope * x + offset`. Both are stored in 32 bits, so nothing overflows at a small `x`.
#[derive(Clone, Copy)]
struct Line {
    slope: i64,
    offset: i64,
}

impl Line {
    const IDENTITY: Line = Line { slope: 1, offset: 0 };

    fn plus(self, other: Line) -> Line {
        Line { slope: self.slope + other.slope, offset: self.offset + other.offset }
    }

    fn times(self, factor: i64) -> Line {
        Line { slope: self.slope * factor, offset: self.offset * factor }
    }

    /// The one integer at which the line has this value.
    fn solve(self, value: i64) -> Option<i64> {
        (value - self.offset).checked_div(self.slope).filter(|x| self.slope * x + self.offset == value)
    }
}

impl Machine<'_> {
    /// If `value` is linear in the unknown and one integer makes it `expected`, binds the unknown to that.
    pub(super) fn solve_linear(&mut self, value: Val, unknown: Val, expected: Val) -> bool {
        let mut solve = || {
            let wanted = expected.as_small()?;
            Val::small(self.line_in(unknown, value)?.solve(wanted)?)
        };
        solve().map(|solution| self.heap.forward(unknown.index(), solution)).is_some()
    }

    fn line_in(&mut self, unknown: Val, value: Val) -> Option<Line> {
        let symbol = self.symbol(Line::IDENTITY)?;
        let (guess, occurrences) = (self.heap.guess(), self.occurrences.len());
        self.heap.forward(unknown.index(), symbol);
        let result = self.within(MOST_STEPS, |machine| machine.force(value));
        let line = result.ok().and_then(|result| self.as_line(result));
        self.heap.take_back(guess);
        self.occurrences.truncate(occurrences);
        line
    }

    /// A primitive on operands of which one is unknown. `None` unless that is a symbol and the result is linear.
    pub(super) fn apply_to_symbol(&mut self, prim: Prim, operands: &[Val]) -> Option<Val> {
        let first = self.as_line(operands[0])?;
        let line = match (prim, operands) {
            (Prim::IntFromInteger | Prim::IntToInteger, _) => first,
            // This is how `succ` and `pred` guard against overflow.
            (Prim::Equal, &[_, bound]) if self.is_bound_of_int(bound) => return Some(Val::FALSE),
            (Prim::IntAdd | Prim::IntegerAdd, &[_, second]) => first.plus(self.as_line(second)?),
            (Prim::IntSubtract | Prim::IntegerSubtract, &[_, second]) => {
                first.plus(self.as_line(second)?.times(-1))
            }
            (Prim::IntMultiply | Prim::IntegerMultiply, &[_, second]) => match (first, self.as_line(second)?)
            {
                (Line { slope: 0, offset }, line) | (line, Line { slope: 0, offset }) => line.times(offset),
                _ => return None,
            },
            _ => return None,
        };
        self.symbol(line)
    }

    fn symbol(&mut self, line: Line) -> Option<Val> {
        let (slope, offset) = (i32::try_from(line.slope).ok()?, i32::try_from(line.offset).ok()?);
        Some(self.heap.allocate(Node { b: offset as u32, ..Node::new(Kind::Unknown, SYMBOL, slope as u32) }))
    }

    fn as_line(&self, value: Val) -> Option<Line> {
        if let Some(offset) = value.as_small() {
            return Some(Line { slope: 0, offset });
        }
        let node = self.node(value).filter(|node| node.kind == Kind::Unknown && node.head == SYMBOL)?;
        Some(Line { slope: (node.a as i32).into(), offset: (node.b as i32).into() })
    }

    fn is_bound_of_int(&self, value: Val) -> bool {
        let wide = self.node(value).filter(|node| node.kind == Kind::Wide);
        wide.is_some_and(|node| matches!(node.bits() as i64, i64::MIN | i64::MAX))
    }
}
