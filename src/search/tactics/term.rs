//! Closes a hole with a term of its bank.

use std::sync::Arc;

use super::workshop::{Aim, Focus, FocusRow, GoalId, Levels, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::Val;
use crate::search::bank::{Halt, Shape};
use crate::search::limits::work;
use crate::search::prior::{Form, VARIABLE, whole};
use crate::search::space::{EntryId, Tree};

pub(super) struct Term {
    terms: Levels,
    survivors: u32,
    /// The value that all rows ask for has been tried as it stands.
    has_constant: Option<bool>,
    /// No example reaches the arm, and it is yet to be tried without a body.
    may_be_missing: bool,
}

impl Tactic for Term {
    fn start(focus: &Focus, _: &mut Workshop<'_>) -> Option<Self> {
        let may_be_missing = focus.hole.position == Position::Arm && focus.rows.is_empty();
        (focus.aim == Aim::Filling && focus.hole.position != Position::Guessed).then(|| Term {
            terms: Levels::new(focus.hole.ty, 0),
            survivors: 0,
            has_constant: None,
            may_be_missing,
        })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        Some(Outlook { rank: self.survivors, ..self.terms.outlook(focus, shop) })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if self.has_constant.is_none() {
            self.has_constant = Some(self.try_constant(focus, shop));
        }
        let missing = whole(shop.banks.prior.form(Form::Missing));
        if self.terms.cost >= missing && std::mem::take(&mut self.may_be_missing) {
            shop.refine(focus, Refinement::closed(Arc::new(Tree::Missing), missing));
        }
        self.terms.advance(focus, shop)?;
        match focus.goal {
            Some(goal) => self.solve_goal(focus, goal, shop),
            None => self.refine_sketch(focus, shop),
        }
        Ok(())
    }
}

impl Term {
    /// Where all rows ask for one value, a literal may be it, though no bank has that one. And a constructor with
    /// no fields says it better than a variable that happens to hold it, so it comes first and costs no more.
    fn try_constant(&mut self, focus: &Focus, shop: &mut Workshop<'_>) -> bool {
        let Some(&[value]) = focus.rows.first().map(|row| &row.expected[..]) else { return false };
        let (ty, grammar) = (focus.hole.ty, shop.space.scope(focus.hole.scope).grammar);
        let is_bare = value.is_bare_constructor();
        let is_wanted = match focus.goal {
            Some(_) => is_bare || shop.space.has_literals(grammar, ty),
            None => is_bare && focus.hole.position == Position::Arm,
        };
        let is_wanted = is_wanted && focus.rows.iter().all(|row| row.expected[..] == [value]);
        let Some(tree) = is_wanted.then(|| shop.space.constant(grammar, value, ty)).flatten() else {
            return false;
        };
        let cost = if is_bare {
            VARIABLE
        } else {
            whole(shop.banks.prior.price(&mut shop.space, grammar, &tree).bits)
        };
        let survives = shop.refine(focus, Refinement::closed(tree, cost));
        self.survivors += u32::from(survives && focus.goal.is_none());
        survives
    }

    /// Tries terms until one survives. The rows only filter: it takes a run of the sketch to tell.
    fn refine_sketch(&mut self, focus: &Focus, shop: &mut Workshop<'_>) {
        let end = shop.space.work() + work::TURN;
        while let Some(id) = self.terms.next(focus, shop) {
            shop.space.overhead += 1;
            if self.may_fit(focus, id, shop) && shop.refine(focus, banked(id, shop)) {
                self.survivors += 1;
                return if focus.is_settled {
                    focus.close()
                };
            }
            if shop.space.work() > end {
                return;
            }
        }
    }

    fn may_fit(&self, focus: &Focus, id: EntryId, shop: &mut Workshop<'_>) -> bool {
        let (entry, is_data) = (*shop.banks.entry(id), focus.hole.position == Position::Data);
        if entry.endless {
            return focus.hole.accepts_endless;
        }
        let is_redex = entry.constructed && (focus.blocking || is_data);
        let is_tried = entry.constructed && entry.closed && self.has_constant == Some(true);
        let fits = |row: &FocusRow| {
            entry.uses & row.unknown != 0 || {
                let value = shop.banks.value(&mut shop.space, id, row.source);
                let agrees = |&pattern: &Val| shop.space.machine.store.agree(pattern, value);
                value == Val::EXCESSIVE || value != Val::BOTTOM && row.expected.iter().any(agrees)
            }
        };
        !(is_redex || is_tried || is_data && repeats_variable(focus, entry.shape))
            && focus.rows.iter().all(fits)
    }

    /// Tries all terms of one cost. Here the rows are the whole truth.
    fn solve_goal(&mut self, focus: &Focus, goal: GoalId, shop: &mut Workshop<'_>) {
        while let Some(id) = self.terms.next(focus, shop) {
            shop.space.overhead += 1;
            let mut is_unfinished = false;
            let fits = |row: &FocusRow| {
                let value = shop.banks.value(&mut shop.space, id, row.source);
                is_unfinished |= value == Val::EXCESSIVE;
                value == Val::EXCESSIVE || value == row.expected[0]
            };
            if !focus.rows.iter().all(fits) || shop.banks.entry(id).endless {
                continue;
            }
            if is_unfinished {
                shop.refine(focus, banked(id, shop));
            } else if shop.is_wanted(goal, shop.banks.entry(id).cost()) {
                let Refinement { tree, cost, .. } = banked(id, shop);
                shop.solve(goal, tree, cost);
            }
        }
        if focus.is_root {
            for (cost, twin) in shop.banks.take_prized(&shop.space, focus.bank) {
                shop.refine(focus, Refinement::closed(twin, cost));
            }
        }
        shop.note_scanned(goal, self.terms.cost);
    }
}

fn banked(id: EntryId, shop: &Workshop<'_>) -> Refinement {
    Refinement::closed(shop.banks.tree(&shop.space, id), shop.banks.entry(id).cost())
}

/// Whether the term is a variable and no other structure of the call can be computed.
fn repeats_variable(focus: &Focus, shape: Shape) -> bool {
    let alone = focus.sketch.open.iter().filter(|hole| hole.position == Position::Data).count() == 1;
    alone && focus.sketch.is_fresh(&focus.hole) && matches!(shape, Shape::Slot(_))
}
