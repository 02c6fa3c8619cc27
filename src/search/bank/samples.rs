//! Makes up rows for a scope whose variables are not all known.

use rustc_hash::FxHashMap;

use super::Banks;
use super::calls::captured;
use crate::eval::{Sampler, Val, Vals};
use crate::lang::Ty;
use crate::search::space::{Role, Scope, ScopeId, Space};
use crate::search::weights::work;

/// A lone unknown scalar takes each value that has been seen, up to this many.
const MOST_SCALAR_ROWS: usize = 24;

/// Examples may use a type variable at different types. Those with the same dictionaries and functions
/// can still lend each other values, so there is a sampler for each grammar and each such kind of example.
#[derive(Default)]
pub(super) struct Samplers(FxHashMap<(usize, Vals), Sampler>);

impl Samplers {
    fn of(&mut self, scope: &Scope, row: &[Val]) -> &mut Sampler {
        let kind = captured(row, scope.levels(|slot| slot.role == Role::Fixed));
        self.0.entry((scope.grammar, kind)).or_insert_with(|| {
            let mut sampler = Sampler::default();
            sampler.negatives = true;
            sampler
        })
    }
}

impl Banks {
    /// Makes a row's values, and the result that goes with it, available to later samples.
    pub fn observe(&mut self, space: &mut Space<'_>, scope: ScopeId, row: &[Val], result: Option<(Val, Ty)>) {
        let scope = space.scope(scope).clone();
        let sampler = self.samplers.of(&scope, row);
        let atoms = row
            .iter()
            .zip(&scope.slots)
            .filter(|(_, slot)| slot.is_atom())
            .map(|(&value, slot)| (value, slot.ty));
        for (value, ty) in atoms.chain(result) {
            sampler.observe(value, ty, &mut space.types, &space.machine.store);
        }
    }

    pub fn known_sampled(&self, space: &Space<'_>, scope: ScopeId) -> Option<u32> {
        self.sampled.get(&space.outline(scope)).copied()
    }

    /// Makes the bank for a scope. Its rows start from the seeds, which may be too short and hold unknowns.
    pub fn sampled(&mut self, space: &mut Space<'_>, scope: ScopeId, seeds: &[Vals]) -> u32 {
        let id = space.outline(scope);
        let scope = space.scope(id).clone();
        let blank = [Vals::new()];
        let seeds = if seeds.is_empty() { &blank[..] } else { seeds };
        let mut wanted =
            if space.grammars[scope.grammar].hinted { work::HINTED_SAMPLES } else { work::SAMPLES } as usize;
        let atoms: Vec<usize> =
            (0..scope.slots.len()).filter(|&level| scope.slots[level].is_atom()).collect();
        let mut rows: Vec<Vals> = Vec::new();
        for &index in spread_out(seeds.len(), wanted).iter() {
            self.observe(space, id, &seeds[index], None);
        }
        let (mut attempt, mut turn) = (0, 0);
        while rows.len() < wanted && attempt < 2 * wanted {
            let seed = &seeds[(seeds.len() - 1) - attempt * seeds.len().div_ceil(wanted) % seeds.len()];
            let sampler = self.samplers.of(&scope, seed);
            let known = |level: usize| seed.get(level).copied().filter(|value| !value.is_missing());
            let unknown: Vec<usize> = atoms.iter().copied().filter(|&level| known(level).is_none()).collect();
            let visible = |level: usize| known(level).filter(|_| scope.slots[level].role != Role::Hidden);
            let mut row: Vals =
                (0..scope.slots.len()).map(|level| visible(level).unwrap_or(Val::BOTTOM)).collect();
            // Once each seed has had a turn, known variables vary too.
            let all_vary = attempt >= seeds.len().min(wanted / 2);
            let varied = atoms
                .iter()
                .copied()
                .filter(|level| unknown.contains(level) || all_vary && (attempt + level) % 2 == 0);
            for level in varied {
                let ty = scope.slots[level].ty;
                let seen = sampler.seen(ty);
                let in_turn = seen.get(turn).copied().filter(|_| unknown == [level]);
                if in_turn.is_some()
                    && space.types.layout(ty).constructors.is_empty()
                    && !space.grammars[scope.grammar].hinted
                {
                    wanted = wanted.max(3 * seen.len() / 2 + 6).min(MOST_SCALAR_ROWS);
                }
                // Equal variables are rare by chance, but are what `==` and `<=` are about.
                let twin = atoms.iter().rev().find(|&&other| other < level && scope.slots[other].ty == ty);
                let equal = twin.filter(|_| attempt % 4 == 3).map(|&other| row[other]);
                let in_turn = in_turn.filter(|_| attempt + 4 < wanted);
                // So are an element and the list that it is asked about.
                let holders = atoms.iter().filter(|&&other| {
                    other < level && space.types.element(scope.slots[other].ty) == Some(ty)
                });
                let lists: Vals = holders
                    .map(|&other| row[other])
                    .filter(|&list| attempt % 3 == 1 && space.machine.store.uncons(list).is_some())
                    .collect();
                let elements: Vals = sampler
                    .random
                    .pick(&lists)
                    .iter()
                    .flat_map(|&list| space.machine.store.elements(list))
                    .collect();
                let member = sampler.random.pick(&elements);
                let value = equal
                    .or(member)
                    .or(in_turn)
                    .or_else(|| sampler.typical(ty, &mut space.types, &mut space.machine.store));
                turn += usize::from(in_turn.is_some() && value == in_turn);
                row[level] = value.unwrap_or(row[level]);
            }
            if !rows.contains(&row) {
                rows.push(row);
            }
            attempt += 1;
        }
        space.overhead += 40 * attempt as u64;
        let bank = self.add(space, id, rows);
        self.sampled.insert(id, bank);
        bank
    }
}

/// At most `most` indices below `count`, evenly apart.
fn spread_out(count: usize, most: usize) -> Vec<usize> {
    (0..count).step_by(count.div_ceil(most).max(1)).collect()
}
