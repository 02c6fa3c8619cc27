//! The normal form of banked terms (the paper's section 3.3), which spares a bank most ways to say the same thing twice.

use super::Entry;
use crate::lang::DataId;
use crate::search::problem::Reach;
use crate::search::space::{Head, Production, Space, Standing};

/// Which arguments a production is never given.
#[derive(Clone, Copy, Default)]
pub(super) struct Rules {
    pub levels: u64,
    pub closed_head: bool,
    pub constructs: bool,
    pub endless: bool,
    pub takes_constants: bool,
    commutative: bool,
    compares: bool,
    mirrored: bool,
    pub small_result: bool,
    /// Sets of argument positions.
    may_be_endless: u8,
    must_be_computed: u8,
}

impl Rules {
    pub fn of(production: &Production, space: &Space<'_>) -> Rules {
        let positions = |wanted: &dyn Fn(usize) -> bool| {
            (0..production.arguments.len())
                .filter(|&index| wanted(index))
                .fold(0, |set, index| set | 1 << index)
        };
        let is_function = |index: usize| space.types.is_function(production.arguments[index]);
        let is_structure =
            |index: usize| !is_function(index) && space.types.depth(production.arguments[index]) > 0;
        let Standing { offer, reach, in_library, has_twin, .. } = production.standing;
        let constructs = matches!(production.head, Head::Con(_));
        let traverses = !production.is_fold() && in_library && positions(&is_function) != 0;
        Rules {
            levels: production.levels,
            closed_head: !matches!(production.head, Head::Slot(..)),
            constructs,
            endless: offer.is_endless(),
            takes_constants: reach == Reach::Listed
                || offer.applies_to_constants()
                || !in_library && !matches!(reach, Reach::Recipe(_)),
            commutative: offer.is_commutative(),
            compares: production.result == space.bool || offer.is("min") || offer.is("max"),
            mirrored: offer.has_mirror_image() && has_twin,
            small_result: [DataId::INT, DataId::INTEGER]
                .iter()
                .any(|&data| space.types.is(production.result, data)),
            may_be_endless: positions(&|index| offer.accepts_endless(index)),
            must_be_computed: positions(&|index| {
                production.walks(index)
                    || traverses && is_structure(index) && index + 1 == production.arguments.len()
            }),
        }
    }

    pub fn admits(&self, position: usize, argument: &Entry) -> bool {
        let is = |set: u8| set >> position & 1 == 1;
        !(argument.endless && !is(self.may_be_endless)
            || argument.threshold && !self.compares
            || is(self.must_be_computed) && argument.constructed)
    }

    /// Of two orders that mean the same, the one with the larger operand first and any constant last.
    /// Nothing is compared with itself.
    pub fn is_ordered(&self, left: (&Entry, u32), right: (&Entry, u32)) -> bool {
        let rank = |(entry, index): (&Entry, u32)| {
            (!entry.closed, entry.cost, if self.mirrored { index } else { !index })
        };
        let is_idle = self.compares && left.1 == right.1;
        !(self.commutative || self.mirrored) || rank(left) >= rank(right) && !is_idle
    }
}
