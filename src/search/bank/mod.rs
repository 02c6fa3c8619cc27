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
#[cfg(test)]
mod tests;

use std::sync::Arc;

use hashbrown::HashTable;
use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub(super) use calls::Source;

use super::limits::{MOST_ARGUMENTS, MOST_MEMORY, RIVAL_MARGIN, WIDEST_BANK, work};
use super::prior::{Cost, Prior};
use super::space::{EntryId, Note, ProductionId, Scale, ScopeId, Space, Tree, Trees};
use crate::eval::{FunctionId, Val, Vals, hash_values, spread};
use crate::lang::{Ty, Tys};

const NONE: u32 = u32::MAX;

pub(super) type BankId = Idx<Bank>;
type RowValues = SmallVec<[Val; WIDEST_BANK]>;

fn entry_id(bank: BankId, index: u32) -> EntryId {
    EntryId { bank: bank.into_raw(), index }
}

fn bank_of(id: EntryId) -> BankId {
    BankId::from_raw(id.bank)
}

/// Why a bank stops growing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Time,
    Memory,
    /// The work has come to `Banks::pause_at`. Asking again goes on from there.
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
    /// The next of its *twins*: the other terms that have the same values.
    twin: u32,
    /// The level at which the bank has it.
    cost: u8,
    /// How much of that is only there to put its higher-order functions off.
    delay: u8,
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
            twin: NONE,
            cost: cost as u8,
            delay: 0,
            closed: false,
            endless: false,
            constructed: false,
            threshold: false,
        }
    }

    pub fn cost(&self) -> Cost {
        (self.cost - self.delay).into()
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
pub(super) struct Bank {
    scope: ScopeId,
    rows: Vec<Vals>,
    entries: Vec<Entry>,
    /// One value for each entry and row.
    values: Vec<Val>,
    /// Entry indices with a part of the hash of their type and values.
    table: HashTable<(u32, u32)>,
    /// By type.
    shelves: Vec<Shelf>,
    twins: Vec<Entry>,
    /// The hash of the values that the whole filling must have, and the twins with them that nobody has taken.
    prized: Option<(u32, Vec<Entry>)>,
    columns: Vec<calls::Column>,
    column_handles: FxHashMap<Vals, u32>,
    lambda_banks: Vec<(Tys, BankId)>,
}

#[derive(Clone)]
pub(super) struct Banks<'a> {
    pub prior: Prior<'a>,
    banks: Arena<Bank>,
    exact: FxHashMap<(ScopeId, Vec<Vals>), BankId>,
    /// By the outline of the scope.
    sampled: FxHashMap<ScopeId, BankId>,
    calls: calls::Calls,
    samplers: samples::Samplers,
    /// How much dearer than the term that a bank keeps another may be and still be remembered.
    pub margin: Cost,
    /// The work past which no bank goes on to another production.
    pub pause_at: u64,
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

impl<'a> Banks<'a> {
    pub fn new(prior: Prior<'a>, scale: Scale) -> Banks<'a> {
        Banks {
            prior,
            banks: Arena::new(),
            exact: FxHashMap::default(),
            sampled: FxHashMap::default(),
            calls: calls::Calls::new(scale),
            samplers: samples::Samplers::default(),
            margin: RIVAL_MARGIN,
            pause_at: u64::MAX,
            room: MOST_MEMORY,
            candidates: 0,
            bytes: 0,
        }
    }

    fn add(&mut self, space: &mut Space<'_>, scope: ScopeId, rows: Vec<Vals>) -> BankId {
        space.overhead += work::SKETCH;
        self.bytes += size_of::<Bank>() + 2 * size_of_val(&rows[..]);
        self.banks.alloc(Bank {
            scope,
            rows,
            entries: Vec::new(),
            values: Vec::new(),
            table: HashTable::new(),
            shelves: Vec::new(),
            twins: Vec::new(),
            prized: None,
            columns: Vec::new(),
            column_handles: FxHashMap::default(),
            lambda_banks: Vec::new(),
        })
    }

    /// The bank that tells terms apart by just these rows.
    pub fn exact<'r>(
        &mut self,
        space: &mut Space<'_>,
        scope: ScopeId,
        rows: impl Iterator<Item = &'r Vals>,
    ) -> BankId {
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
        bank: BankId,
        scope: ScopeId,
        mut rows: impl Iterator<Item = &'r Vals>,
    ) -> bool {
        let bank = &self.banks[bank];
        bank.scope == space.outline(scope)
            && rows.all(|row| bank.rows.len() == WIDEST_BANK || bank.rows.contains(row))
    }

    /// Has a bank set aside the twins with these values, since the cheapest need not be the best.
    pub fn prize(&mut self, bank: BankId, ty: Ty, values: &[Val]) {
        self.banks[bank].prized = Some((short_hash(ty, values), Vec::new()));
    }

    /// Those that have come since the last call, each with its cost.
    pub fn take_prized(&mut self, space: &Space<'_>, bank: BankId) -> Vec<(Cost, Arc<Tree>)> {
        let twins = self.banks[bank].prized.as_mut().map(|prized| std::mem::take(&mut prized.1));
        twins.iter().flatten().map(|twin| (twin.cost(), self.tree_of(space, bank, twin))).collect()
    }

    pub fn width(&self, bank: BankId) -> usize {
        self.banks[bank].rows.len()
    }

    pub fn entry(&self, id: EntryId) -> &Entry {
        &self.banks[bank_of(id)].entries[id.index as usize]
    }

    /// The term's values on the bank's own rows.
    pub fn values(&self, id: EntryId) -> &[Val] {
        self.banks[bank_of(id)].values(id.index)
    }

    /// The term with these values, among those found so far.
    pub fn find(&self, bank: BankId, ty: Ty, values: &[Val]) -> Option<EntryId> {
        let index = self.banks[bank].find(ty, values, short_hash(ty, values))?;
        Some(entry_id(bank, index))
    }

    /// The term at a position on a shelf.
    pub fn shelved(&self, bank: BankId, ty: Ty, position: u32) -> EntryId {
        entry_id(bank, self.banks[bank].shelves[ty.0 as usize].entries[position as usize])
    }

    /// About how much work it would take to have the terms of this cost.
    pub fn estimate(&self, bank: BankId, ty: Ty, cost: Cost) -> u64 {
        let Some(shelf) = self.banks[bank].shelves.get(ty.0 as usize) else { return 0 };
        if shelf.levels.len() > cost as usize {
            return 0;
        }
        // Levels grow by about half, and an odd one may be empty.
        shelf.levels.iter().rev().take(2).map(|level| level.1).sum::<u64>().max(shelf.begun.1)
    }

    pub fn tree(&self, space: &Space<'_>, id: EntryId) -> Arc<Tree> {
        Arc::new(Tree::Noted(Note::Banked(id), self.tree_of(space, bank_of(id), self.entry(id))))
    }

    fn tree_of(&self, space: &Space<'_>, bank: BankId, entry: &Entry) -> Arc<Tree> {
        Arc::new(match entry.shape {
            Shape::Slot(level) => Tree::Slot(level.into()),
            Shape::Lambda(body, _) => Tree::Lambda(space.types.uncurry(entry.ty).0, self.tree(space, body)),
            Shape::Apply(production, arguments) => {
                let arguments = &arguments[..space.productions[production].arguments.len()];
                let trees: Trees =
                    arguments.iter().map(|&index| self.tree(space, entry_id(bank, index))).collect();
                Tree::Apply(production, trees)
            }
        })
    }

    /// The other terms with the same values, each with how much dearer it is.
    pub fn twins(&self, space: &Space<'_>, id: EntryId) -> Vec<(Cost, Arc<Tree>)> {
        let (bank, first) = (&self.banks[bank_of(id)], self.entry(id));
        let chain = std::iter::successors(Some(first), |entry| bank.twins.get(entry.twin as usize)).skip(1);
        chain
            .map(|twin| (Cost::from(twin.cost - first.cost), self.tree_of(space, bank_of(id), twin)))
            .collect()
    }

    pub fn memory(&self, space: &Space<'_>) -> usize {
        self.bytes + space.bytes()
    }

    /// Ends the search if its time or memory is used up.
    pub fn watch(&self, space: &Space<'_>) -> Result<(), Halt> {
        if space.machine.budget.is_spent() {
            Err(Halt::Time)
        } else if self.memory(space) > self.room {
            Err(Halt::Memory)
        } else {
            Ok(())
        }
    }
}
