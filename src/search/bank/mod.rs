//! Banks of terms, enumerated bottom-up by cost and type, with one term for each vector of values.
//!
//! A bank belongs to a scope and to *rows*, which give each variable a value. The rows of an exact bank are
//! those that the examples give a hole. A sampled bank serves wherever they are not known: under a lambda
//! of another bank, and at a hole whose variables depend on what fills it.

mod calls;
mod grow;
mod lambdas;
mod rules;
mod samples;
mod shortcuts;

use std::sync::Arc;

use hashbrown::HashTable;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub(super) use calls::{Scale, Source};

use super::space::{EntryId, ProductionId, ScopeId, Space, Tree, Trees};
use super::weights::{self, Cost, work};
use crate::eval::{FunctionId, Val, Vals, hash_values, spread};
use crate::lang::{Ty, Tys};

/// Rows past these are evaluated only for the terms that need them.
pub(super) const WIDEST_BANK: usize = 24;
const MOST_ARGUMENTS: usize = 4;
const USUAL_TERMS: usize = 14;
const NONE: u32 = u32::MAX;

type RowValues = SmallVec<[Val; WIDEST_BANK]>;

/// Why a search ends before its queue does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Time,
    Memory,
    /// It has looked far enough past a filling.
    Enough,
    /// A shard's round is over. Only `Banks::grow_in_parts` sees this.
    Pause,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Shape {
    Slot(u8),
    Apply(ProductionId, [u32; MOST_ARGUMENTS]),
    /// Its body is a term of another bank. The function takes the variables that it uses first.
    Lambda(EntryId, FunctionId),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub shape: Shape,
    /// The levels that it refers to.
    pub uses: u64,
    pub ty: Ty,
    /// The first of the other terms that have the same values.
    alternate: u32,
    pub cost: u8,
    lambdas: u8,
    /// It uses no variable but dictionaries.
    pub closed: bool,
    pub endless: bool,
    pub constructed: bool,
    pub threshold: bool,
}

impl Entry {
    fn new(shape: Shape, ty: Ty, cost: Cost, uses: u64) -> Entry {
        Entry {
            shape,
            uses,
            ty,
            alternate: NONE,
            cost: cost as u8,
            lambdas: 0,
            closed: false,
            endless: false,
            constructed: false,
            threshold: false,
        }
    }
}

/// The terms of one type, cheapest first.
#[derive(Clone, Default)]
struct Shelf {
    entries: Vec<u32>,
    /// For each cost so far: where its terms end, and the work that finding them took.
    levels: Vec<(u32, u64)>,
    /// For the next cost: how many productions are done, and the work so far.
    begun: (usize, u64),
}

#[derive(Clone)]
struct Bank {
    scope: ScopeId,
    rows: Vec<Vals>,
    entries: Vec<Entry>,
    /// One value for each entry and row.
    values: Vec<Val>,
    /// Entry indices with a part of the hash of their type and values.
    table: HashTable<(u32, u32)>,
    /// By type.
    shelves: Vec<Shelf>,
    alternates: Vec<Entry>,
    /// The hash of the values that the whole filling must have.
    prized: Option<u32>,
    columns: Vec<calls::Column>,
    column_handles: FxHashMap<Vals, u32>,
    lambda_banks: Vec<(Tys, u32)>,
}

#[derive(Clone, Default)]
pub(super) struct Banks {
    banks: Vec<Bank>,
    exact: FxHashMap<(ScopeId, Vec<Vals>), u32>,
    /// By the outline of the scope.
    sampled: Vec<Option<u32>>,
    calls: calls::Calls,
    samplers: samples::Samplers,
    /// How much dearer than the term that a bank keeps another may be and still be remembered.
    pub margin: Cost,
    /// The work at which the search has had enough.
    pub patience: Option<u64>,
    /// The work at which a shard's turn ends, and whether the growth under way may stop there.
    pub pause_at: Option<u64>,
    may_pause: bool,
    /// The most memory that the search may hold.
    pub room: usize,
    pub candidates: u64,
    /// Memory that the banks and their users hold, beside the machine's.
    pub bytes: usize,
}

impl Bank {
    fn values(&self, index: u32) -> &[Val] {
        &self.values[index as usize * self.rows.len()..][..self.rows.len()]
    }

    fn find(&self, ty: Ty, values: &[Val], short: u32) -> Option<u32> {
        let same = |&(index, hash): &(u32, u32)| {
            hash == short && self.values(index) == values && self.entries[index as usize].ty == ty
        };
        self.table.find(spread(short), same).map(|&(index, _)| index)
    }
}

fn short_hash(ty: Ty, values: &[Val]) -> u32 {
    hash_values(ty.0, values) as u32
}

impl Banks {
    fn add(&mut self, space: &mut Space<'_>, scope: ScopeId, rows: Vec<Vals>) -> u32 {
        space.overhead += work::NEW_BANK;
        let width = rows.len();
        self.bytes += 2000 + 150 * width;
        self.banks.push(Bank {
            scope,
            rows,
            entries: Vec::with_capacity(USUAL_TERMS),
            values: Vec::with_capacity(USUAL_TERMS * width),
            table: HashTable::with_capacity(USUAL_TERMS),
            shelves: Vec::new(),
            alternates: Vec::new(),
            prized: None,
            columns: Vec::new(),
            column_handles: FxHashMap::default(),
            lambda_banks: Vec::new(),
        });
        self.banks.len() as u32 - 1
    }

    /// The bank that tells terms apart by just these rows.
    pub fn exact<'r>(
        &mut self,
        space: &mut Space<'_>,
        scope: ScopeId,
        rows: impl Iterator<Item = &'r Vals>,
    ) -> u32 {
        let mut rows: Vec<&Vals> = rows.collect();
        if rows.len() > WIDEST_BANK {
            // Rows that differ in the innermost variable tell the most terms apart.
            let mut counts: FxHashMap<Option<&Val>, usize> = FxHashMap::default();
            let mut ranked: Vec<(usize, &Vals)> = rows
                .iter()
                .map(|&row| (*counts.entry(row.last()).and_modify(|count| *count += 1).or_default(), row))
                .collect();
            ranked.sort_by_key(|&(repeats, _)| repeats);
            rows = ranked.into_iter().take(WIDEST_BANK).map(|(_, row)| row).collect();
        }
        let key = (space.outline(scope), rows.into_iter().cloned().collect::<Vec<Vals>>());
        if let Some(&known) = self.exact.get(&key) {
            return known;
        }
        let bank = self.add(space, key.0, key.1.clone());
        self.exact.insert(key, bank);
        bank
    }

    /// Whether a bank's terms are those of the scope, and it has all of these rows.
    pub fn serves<'r>(
        &self,
        space: &Space<'_>,
        bank: u32,
        scope: ScopeId,
        mut rows: impl Iterator<Item = &'r Vals>,
    ) -> bool {
        let bank = &self.banks[bank as usize];
        bank.scope == space.outline(scope)
            && rows.all(|row| bank.rows.len() == WIDEST_BANK || bank.rows.contains(row))
    }

    /// Has a bank remember more of the terms with these values, since the cheapest need not be the best.
    pub fn prize(&mut self, bank: u32, ty: Ty, values: &[Val]) {
        self.banks[bank as usize].prized = Some(short_hash(ty, values));
    }

    pub fn width(&self, bank: u32) -> usize {
        self.banks[bank as usize].rows.len()
    }

    pub fn entry(&self, id: EntryId) -> &Entry {
        &self.banks[id.bank as usize].entries[id.index as usize]
    }

    /// The term's values on the bank's own rows.
    pub fn values(&self, id: EntryId) -> &[Val] {
        self.banks[id.bank as usize].values(id.index)
    }

    /// The term with these values, among those found so far.
    pub fn find(&self, bank: u32, ty: Ty, values: &[Val]) -> Option<EntryId> {
        let index = self.banks[bank as usize].find(ty, values, short_hash(ty, values))?;
        Some(EntryId { bank, index })
    }

    /// The term at a position on a shelf.
    pub fn shelved(&self, bank: u32, ty: Ty, position: u32) -> EntryId {
        EntryId { bank, index: self.banks[bank as usize].shelves[ty.0 as usize].entries[position as usize] }
    }

    /// Whether it is known already that no term has just this cost.
    pub fn has_none(&self, bank: u32, ty: Ty, cost: Cost) -> bool {
        let levels = &self.banks[bank as usize].shelves[ty.0 as usize].levels;
        levels.get(cost as usize).is_some_and(|level| level.0 == levels[cost as usize - 1].0)
    }

    /// About how much work it would take to have the terms of this cost.
    pub fn estimate(&self, bank: u32, ty: Ty, cost: Cost) -> u64 {
        let Some(shelf) = self.banks[bank as usize].shelves.get(ty.0 as usize) else { return 0 };
        if shelf.levels.len() > cost as usize {
            return 0;
        }
        (shelf.levels.iter().rev().take(2).map(|level| level.1).max().unwrap_or(0) * 3 / 2)
            .saturating_sub(shelf.begun.1)
    }

    /// What the term costs in a filling, where its lambdas are no dearer than those of a sketch.
    pub fn price(&self, space: &Space<'_>, id: EntryId) -> Cost {
        let hinted = space.grammar(self.banks[id.bank as usize].scope).hinted;
        let delay = weights::banked_lambda(hinted) - weights::lambda(hinted);
        Cost::from(self.entry(id).cost) - delay * Cost::from(self.entry(id).lambdas)
    }

    pub fn tree(&self, space: &Space<'_>, id: EntryId) -> Arc<Tree> {
        Arc::new(Tree::Banked(id, self.tree_of(space, id.bank, self.entry(id))))
    }

    fn tree_of(&self, space: &Space<'_>, bank: u32, entry: &Entry) -> Arc<Tree> {
        Arc::new(match entry.shape {
            Shape::Slot(level) => Tree::Slot(level.into()),
            Shape::Lambda(body, _) => Tree::Lambda(space.types.uncurry(entry.ty).0, self.tree(space, body)),
            Shape::Apply(production, arguments) => {
                let arguments = &arguments[..space.production(production).arguments.len()];
                let trees: Trees =
                    arguments.iter().map(|&index| self.tree(space, EntryId { bank, index })).collect();
                Tree::Apply(production, trees)
            }
        })
    }

    /// The other terms with the same values, each with how much dearer it is.
    pub fn alternates(&self, space: &Space<'_>, id: EntryId) -> Vec<(Cost, Arc<Tree>)> {
        let (bank, first) = (&self.banks[id.bank as usize], self.entry(id));
        let chain =
            std::iter::successors(Some(first), |entry| bank.alternates.get(entry.alternate as usize)).skip(1);
        chain
            .map(|other| (Cost::from(other.cost - first.cost), self.tree_of(space, id.bank, other)))
            .collect()
    }

    pub fn memory(&self, space: &Space<'_>) -> usize {
        self.bytes + space.machine.store.bytes() + space.machine.code.bytes() + space.productions.len() * 200
    }

    /// Ends the search if its time, memory or patience is used up.
    pub fn watch(&self, space: &Space<'_>) -> Result<(), Halt> {
        if space.machine.budget.is_spent() {
            Err(Halt::Time)
        } else if self.patience.is_some_and(|patience| space.work() >= patience) {
            Err(Halt::Enough)
        } else if self.memory(space) > self.room {
            Err(Halt::Memory)
        } else {
            Ok(())
        }
    }
}
