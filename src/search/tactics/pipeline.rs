//! Takes a pipeline of calls one stage at a time: a beam over the values of a bank. A term whose values come near
//! the expected ones is given a name, and the rest of the way is a goal that all tactics work on from both ends.

use std::sync::Arc;

use libm::log2f;
use smallvec::smallvec;

use super::workshop::{Focus, Levels, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::{Store, Val, Vals};
use crate::search::bank::{Halt, Shape};
use crate::search::limits::{MOST_KEPT, SLACK, work};
use crate::search::prior::{Sign, Signs, VARIABLE};
use crate::search::space::{EntryId, Role, Scope, Slot, Tree};

pub(super) struct Pipeline {
    /// The levels of the variables that a stage may consume.
    sources: u64,
    /// One for each type of structure, once it has had a turn.
    stages: Option<Vec<Levels>>,
    /// The leaves of each row's expected value.
    wanted: Vec<Vals>,
    /// The least distance of a variable.
    start: f32,
    /// The best of the level that was searched last, the nearest last.
    beam: Vec<(f32, EntryId)>,
}

impl Tactic for Pipeline {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let types = &shop.space.types;
        let is_source = |slot: &Slot| slot.role == Role::Value && !slot.spent && types.depth(slot.ty) > 0;
        let sources = shop.space.scope(focus.hole.scope).levels(is_source);
        let is_apt = focus.goal.is_some() && !focus.rows.is_empty() && !focus.sketch.recursive;
        (is_apt && sources != 0 && types.depth(focus.hole.ty) > 0).then(|| Pipeline {
            sources,
            stages: None,
            wanted: Vec::new(),
            start: 0.0,
            beam: Vec::new(),
        })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        match (self.beam.last(), &self.stages) {
            (Some(&(distance, id)), _) => Some(Outlook {
                cost: shop.banks.entry(id).cost() + 2 * VARIABLE,
                signs: Signs::default().with(Sign::Left, self.share_left(distance)),
                ..Outlook::default()
            }),
            (None, Some(all)) => {
                all.iter().map(|levels| levels.outlook(focus, shop)).min_by_key(|it| it.cost)
            }
            (None, None) => Some(Outlook { cost: 2 * VARIABLE, work: work::TURN, ..Outlook::default() }),
        }
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        match self.beam.pop() {
            Some((distance, id)) => self.go_on_from(focus, id, distance, shop),
            None if self.stages.is_none() => self.prepare(focus, shop),
            None => self.search_level(focus, shop)?,
        }
        Ok(())
    }
}

impl Pipeline {
    fn prepare(&mut self, focus: &Focus, shop: &mut Workshop<'_>) {
        self.wanted =
            focus.rows.iter().map(|row| leaves(row.expected[0], &shop.space.machine.store)).collect();
        let of_variable = |level: usize| {
            let values: Vals =
                focus.rows.iter().map(|row| shop.banks.variables(focus.bank, row.source)[level]).collect();
            self.distance(&values, &shop.space.machine.store)
        };
        let levels = (0..u64::BITS as usize).filter(|level| self.sources >> level & 1 == 1);
        self.start = levels.map(of_variable).fold(f32::MAX, f32::min);
        let grammar = shop.space.scope(focus.hole.scope).grammar;
        let mut types = shop.space.scrutinee_types(grammar);
        types.retain(|&ty| shop.space.types.element(ty).is_some());
        let levels = |ty| Levels::new(ty, 2 * VARIABLE + shop.space.distance(grammar, ty));
        self.stages = Some(types.into_iter().map(levels).collect());
    }

    fn search_level(&mut self, focus: &Focus, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let all = self.stages.iter_mut().flatten();
        let Some(levels) = all.min_by_key(|levels| levels.outlook(focus, shop).cost) else { return Ok(()) };
        levels.advance(focus, shop)?;
        let terms: Vec<EntryId> = std::iter::from_fn(|| levels.next(focus, shop)).collect();
        for id in terms {
            let entry = shop.banks.entry(id);
            if entry.uses & self.sources != 0
                && !(entry.endless || entry.constructed || matches!(entry.shape, Shape::Slot(_)))
            {
                let values = shop.values(focus, id);
                shop.space.overhead +=
                    self.wanted.iter().map(|it| work::CANDIDATE + it.len() as u64).sum::<u64>();
                if values.iter().all(|value| !value.is_missing()) {
                    self.beam.push((self.distance(&values, &shop.space.machine.store), id));
                }
            }
        }
        self.beam.sort_by(|one, other| one.0.total_cmp(&other.0));
        self.beam.truncate(SLACK);
        self.beam.reverse();
        Ok(())
    }

    fn go_on_from(&self, focus: &Focus, id: EntryId, distance: f32, shop: &mut Workshop<'_>) {
        let (mut scope, entry) = (Scope::clone(shop.space.scope(focus.hole.scope)), *shop.banks.entry(id));
        for (level, slot) in scope.slots.iter_mut().enumerate() {
            if (entry.uses & self.sources) >> level & 1 == 1 {
                slot.role = Role::Hidden;
            }
        }
        // A `case` on it is another tactic's.
        scope.slots.push(Slot { examined: true, ..Slot::new(entry.ty, Role::Value) });
        if !scope.is_too_large() {
            let scope = shop.space.intern_scope(scope);
            let hole = shop.hole(scope, focus.hole.ty, Position::Body);
            let tree = Arc::new(Tree::Stage(smallvec![shop.banks.tree(&shop.space, id), hole.tree()]));
            let refinement = Refinement { tree, holes: vec![hole], cost: entry.cost() - VARIABLE };
            let signs = Signs::default().with(Sign::Gain, log2f((self.start + 1.0) / (distance + 1.0)));
            shop.refine_and_judge(focus, refinement, false, |_, _, _| signs);
        }
    }

    fn share_left(&self, distance: f32) -> f32 {
        distance / (self.start + distance + 1.0)
    }

    /// About how many bits it takes to spell the expected values out, given these.
    fn distance(&self, values: &[Val], store: &Store) -> f32 {
        values.iter().zip(&self.wanted).map(|(&value, wanted)| bits(wanted, &leaves(value, store))).sum()
    }
}

/// The first of a value's parts that have no parts, from left to right. The end of a list is one.
fn leaves(value: Val, store: &Store) -> Vals {
    let mut pending: Vals = smallvec![value];
    let parts =
        std::iter::from_fn(|| pending.pop().inspect(|&part| pending.extend(store.fields(part).rev())));
    parts.filter(|&part| store.fields(part).next().is_none()).take(MOST_KEPT).collect()
}

/// A leaf is free where it follows the one before at the same stride, has its place named where it is elsewhere,
/// and is spelt out where it is missing. The ratio of the lengths is named too.
fn bits(wanted: &[Val], given: &[Val]) -> f32 {
    let (naming, spelling) = (log2f(given.len() as f32 + 1.0), u8::BITS as f32);
    let (mut at, mut stride, mut sum) = (-1, 1, (naming - log2f(wanted.len() as f32 + 1.0)).abs());
    for leaf in wanted {
        let is_at = |place: &isize| usize::try_from(*place).is_ok_and(|place| given.get(place) == Some(leaf));
        let next = [at + stride, at + 1].into_iter().find(is_at);
        let place = next.or_else(|| (at + 1..given.len() as isize).chain(0..=at).find(is_at));
        sum += place.map_or(spelling, |_| if next.is_some() { 0.0 } else { naming });
        (at, stride) = place.map_or((at + stride, stride), |place| (place, place - at));
    }
    sum
}
