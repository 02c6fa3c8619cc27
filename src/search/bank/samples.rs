//! Makes up rows for a scope whose variables are not all known.

use super::calls::captured;
use super::{BankId, Banks};
use crate::eval::{Sampler, Val, Vals};
use crate::lang::Ty;
use crate::search::limits::{WIDEST_BANK, work};
use crate::search::space::{Role, Scope, ScopeId, Slot, Space};

/// Where the variables of a made-up row come from. Rows take these in turn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Straying {
    /// The seed has all but the innermost.
    Innermost,
    /// A variable may be an element of an earlier one, or equal to one. That is rare by chance, but it is what
    /// `elem`, `==` and `<=` are about.
    Element,
    All,
    Equal,
}

const STRAYINGS: [Straying; 4] = [Straying::Innermost, Straying::Element, Straying::All, Straying::Equal];

/// Examples may use a type variable at different types. Those with the same dictionaries and functions
/// can still lend each other values, so there is a sampler for each grammar and each such kind of example.
#[derive(Clone, Default)]
pub(super) struct Samplers(Vec<(usize, Vals, Sampler)>);

impl Samplers {
    fn of(&mut self, scope: &Scope, row: &[Val]) -> &mut Sampler {
        let kind = captured(row, scope.levels(|slot| slot.role == Role::Fixed));
        let known = self.0.iter().position(|(grammar, other, _)| *grammar == scope.grammar && *other == kind);
        let index = known.unwrap_or_else(|| {
            self.0.push((scope.grammar, kind, Sampler::with_negatives()));
            self.0.len() - 1
        });
        &mut self.0[index].2
    }
}

impl Banks<'_> {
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

    pub fn known_sampled(&self, space: &Space<'_>, scope: ScopeId) -> Option<BankId> {
        self.sampled.get(&space.outline(scope)).copied()
    }

    /// Makes the bank for a scope. Its rows start from the seeds, which may be too short and hold unknowns.
    pub fn sampled(&mut self, space: &mut Space<'_>, scope: ScopeId, seeds: &[Vals]) -> BankId {
        let id = space.outline(scope);
        let scope = space.scope(id).clone();
        let blank = [Vals::new()];
        let seeds = if seeds.is_empty() { &blank[..] } else { seeds };
        // The more functions and variables there are, the more terms must be told apart.
        let atoms = scope.levels(Slot::is_atom).count_ones() as usize;
        let mut wanted =
            (space.grammars[scope.grammar].breadth() as usize + 2 * (atoms + 1)).min(WIDEST_BANK);
        let step = seeds.len().div_ceil(wanted);
        seeds.iter().step_by(step).for_each(|seed| self.observe(space, id, seed, None));
        let innermost = scope.slots.iter().rposition(Slot::is_atom);
        if let Some(ty) = innermost.map(|level| scope.slots[level].ty)
            && space.types.layout(ty).constructors.is_empty()
        {
            // A scalar takes each value that has been seen.
            let seen = self.samplers.of(&scope, &seeds[seeds.len() - 1]).seen(ty).len();
            wanted = wanted.max(seen + seen / 2 + STRAYINGS.len()).min(WIDEST_BANK);
        }
        let (mut rows, mut turn): (Vec<Vals>, usize) = (Vec::new(), 0);
        for attempt in 0..2 * wanted {
            let seed = &seeds[seeds.len() - 1 - attempt * step % seeds.len()];
            let sampler = self.samplers.of(&scope, seed);
            // The seeds come from one sketch and may all be alike, so most rows stray from them.
            let strays = attempt >= seeds.len().min(wanted / STRAYINGS.len());
            let straying = STRAYINGS[attempt % STRAYINGS.len()];
            let mut row = Vals::new();
            for (level, slot) in scope.slots.iter().enumerate() {
                let is_innermost = innermost == Some(level);
                let varies = slot.is_atom() && strays && (is_innermost || straying == Straying::All);
                let given = seed.get(level).copied().filter(|value| !value.is_missing());
                let value = match given {
                    _ if slot.role == Role::Hidden => None,
                    _ if !slot.is_atom() || given.is_some() && !varies => given,
                    _ => related(space, &scope, &row, straying, sampler).or_else(|| {
                        let takes_turn = is_innermost && attempt + STRAYINGS.len() <= wanted;
                        let in_turn = sampler.seen(slot.ty).get(turn).copied().filter(|_| takes_turn);
                        turn += usize::from(in_turn.is_some());
                        in_turn
                            .or_else(|| sampler.typical(slot.ty, &mut space.types, &mut space.machine.store))
                    }),
                };
                row.push(value.or(given.filter(|_| slot.is_atom())).unwrap_or(Val::BOTTOM));
            }
            space.overhead += work::OBJECT;
            if !rows.contains(&row) {
                rows.push(row);
            }
            if rows.len() == wanted {
                break;
            }
        }
        let bank = self.add(space, id, rows);
        self.sampled.insert(id, bank);
        bank
    }
}

/// A value for the next variable of a row that equals an earlier one, or is an element of one.
fn related(
    space: &Space<'_>,
    scope: &Scope,
    row: &[Val],
    straying: Straying,
    sampler: &mut Sampler,
) -> Option<Val> {
    let ty = scope.slots[row.len()].ty;
    let earlier =
        || row.iter().zip(&scope.slots).filter(|(value, slot)| slot.is_atom() && !value.is_missing());
    if straying == Straying::Equal {
        let twins: Vals = earlier().filter(|(_, slot)| slot.ty == ty).map(|(&value, _)| value).collect();
        return sampler.random.pick(&twins);
    }
    let lists = earlier()
        .filter(|(_, slot)| straying == Straying::Element && space.types.element(slot.ty) == Some(ty));
    sampler.random.pick(&lists.flat_map(|(&list, _)| space.machine.store.elements(list)).collect::<Vals>())
}
