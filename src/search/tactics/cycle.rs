//! Where the examples show only how a list begins, and that repeats: `cycle`, with the period as a goal.

use std::sync::Arc;

use smallvec::smallvec;

use super::workshop::{Focus, FocusRow, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::{Val, Vals};
use crate::search::bank::Halt;
use crate::search::prior::{Signs, VARIABLE};
use crate::search::space::Tree;

pub(super) struct Cycle {
    /// For each row. `None` once it has had its one turn.
    periods: Option<Vals>,
}

impl Tactic for Cycle {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        (focus.hole.accepts_endless && focus.sketch.open.len() == 1 && !focus.rows.is_empty())
            .then_some(())?;
        let (store, mut repeats) = (&mut shop.space.machine.store, false);
        let period = |row: &FocusRow| {
            let &[list] = &row.expected[..] else { return None };
            let shown: Vals = store.elements(list).collect();
            (row.unknown == 0 && shown.iter().all(|&element| !store.is_partial(element))).then_some(())?;
            let length = (1..=shown.len()).find(|&length| shown.starts_with(&shown[length..]))?;
            repeats |= 1 < length && length < shown.len();
            Some(store.list(&shown[..length]))
        };
        let periods = focus.rows.iter().map(period).collect::<Option<Vals>>()?;
        repeats.then_some(Cycle { periods: Some(periods) })
    }

    fn outlook(&self, _: &Focus, _: &mut Workshop<'_>) -> Option<Outlook> {
        self.periods.as_ref().map(|_| Outlook { cost: 2 * VARIABLE, ..Outlook::default() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        let periods: &[Val] = &self.periods.take().unwrap_or_default();
        if let Some(cycle) = shop.space.operator(grammar, "cycle", &[ty], ty) {
            let hole = shop.hole(focus.hole.scope, ty, Position::Argument);
            let tree = Arc::new(Tree::Apply(cycle, smallvec![hole.tree()]));
            let cost = shop.banks.prior.cost(&mut shop.space, grammar, cycle);
            shop.reduce(focus, Refinement { tree, holes: vec![hole], cost }, &[periods], Signs::default());
        }
        Ok(())
    }
}
