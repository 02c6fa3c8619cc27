//! Walks the terms of a focus's bank, cheapest first, and has the bank grow as far as it gets.

use std::ops::Range;

use super::{Focus, Workshop};
use crate::lang::Ty;
use crate::search::bank::Halt;
use crate::search::limits::work;
use crate::search::prior::Cost;
use crate::search::space::EntryId;
use crate::search::tactics::Outlook;

#[derive(Clone)]
pub(in crate::search::tactics) struct Levels {
    ty: Ty,
    /// What a refinement costs beside one of these terms.
    surcharge: Cost,
    /// The level that it is at, and the terms there that are yet to be taken.
    pub cost: Cost,
    positions: Range<u32>,
}

impl Levels {
    pub fn new(ty: Ty, surcharge: Cost) -> Levels {
        Levels { ty, surcharge, cost: 0, positions: 0..0 }
    }

    pub fn outlook(&self, focus: &Focus, shop: &Workshop<'_>) -> Outlook {
        let level = self.cost + Cost::from(self.is_done());
        let work = shop.banks.estimate(focus.bank, self.ty, level);
        Outlook { cost: level + self.surcharge, work, ..Outlook::default() }
    }

    /// Whether the level that it is at has no more terms.
    pub fn is_done(&self) -> bool {
        self.positions.is_empty()
    }

    /// Goes on to the next level with a term, if it is done with this one and that is soon reached.
    pub fn advance(&mut self, focus: &Focus, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let end = shop.space.work() + work::SKETCH;
        while self.is_done()
            && shop.space.work() < end
            && shop.could_matter(focus, self.cost + 1 + self.surcharge)
        {
            self.positions = shop.banks.level(&mut shop.space, focus.bank, self.ty, self.cost + 1)?;
            self.cost += 1;
        }
        Ok(())
    }

    /// The next term of this level.
    pub fn next(&mut self, focus: &Focus, shop: &Workshop<'_>) -> Option<EntryId> {
        Some(shop.banks.shelved(focus.bank, self.ty, self.positions.next()?))
    }
}
