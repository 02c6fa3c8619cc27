//! Enumerates a bank's terms, one type and cost at a time, as they are asked for.

use std::ops::Range;

use smallvec::SmallVec;

use super::calls::Callee;
use super::rules::Rules;
use super::{Banks, Entry, Halt, MOST_ARGUMENTS, NONE, RowValues, Shape, Shelf, short_hash, spread};
use crate::eval::Val;
use crate::lang::{Ty, Tys};
use crate::search::space::{EntryId, Order, ProductionId, Space};
use crate::search::weights::{Cost, cost, work};

const MOST_ALTERNATES: usize = 4;
const MOST_PRIZED_ALTERNATES: usize = 48;

/// One production at one cost in one bank, with what is the same for all of its arguments.
struct Batch {
    bank: u32,
    id: ProductionId,
    cost: Cost,
    types: Tys,
    /// The cost of the cheapest term for each argument.
    least: [Cost; MOST_ARGUMENTS],
    rules: Rules,
    /// For each row. Empty until there is a candidate, since finding them may compile code.
    callees: SmallVec<[Callee; 8]>,
}

impl Batch {
    /// The most that one argument may cost.
    fn dearest(&self, position: usize, spare: Cost) -> Cost {
        let cost = self.least[position] + spare;
        if self.rules.must_be_variable >> position & 1 == 1 { cost.min(cost::RECURSIVE_CALL) } else { cost }
    }
}

impl Banks {
    /// The positions on the shelf of the terms with just this cost.
    #[inline]
    pub fn level(
        &mut self,
        space: &mut Space<'_>,
        bank: u32,
        ty: Ty,
        cost: Cost,
    ) -> Result<Range<u32>, Halt> {
        let shelves = &self.banks[bank as usize].shelves;
        if shelves.get(ty.0 as usize).is_none_or(|shelf| shelf.levels.len() <= cost as usize) {
            self.grow(space, bank, ty, cost)?;
        }
        let levels = &self.banks[bank as usize].shelves[ty.0 as usize].levels;
        Ok(levels[(cost as usize).saturating_sub(1)].0..levels[cost as usize].0)
    }

    /// Grows a shelf to this cost, or as far as a shard's turn allows. False if there is more to do.
    pub fn grow_in_parts(
        &mut self,
        space: &mut Space<'_>,
        bank: u32,
        ty: Ty,
        cost: Cost,
    ) -> Result<bool, Halt> {
        if self.pause_at.is_none() {
            return Ok(true);
        }
        self.may_pause = true;
        let grown = self.grow(space, bank, ty, cost);
        self.may_pause = false;
        if grown == Err(Halt::Pause) { Ok(false) } else { grown.map(|()| true) }
    }

    fn shelf(&mut self, bank: u32, ty: Ty) -> &mut Shelf {
        let shelves = &mut self.banks[bank as usize].shelves;
        if shelves.len() <= ty.0 as usize {
            self.bytes += size_of::<Shelf>() * (ty.0 as usize + 1 - shelves.len());
            shelves.resize_with(ty.0 as usize + 1, Shelf::default);
        }
        &mut shelves[ty.0 as usize]
    }

    fn grow(&mut self, space: &mut Space<'_>, bank: u32, ty: Ty, most: Cost) -> Result<(), Halt> {
        for cost in self.shelf(bank, ty).levels.len() as Cost..=most {
            let before = space.work();
            let grown = match cost {
                0 => Ok(()),
                _ if space.types.is_function(ty) => self.add_lambdas(space, bank, ty, cost),
                _ => self.add_terms(space, bank, ty, cost),
            };
            let shelf = self.shelf(bank, ty);
            shelf.begun.1 += space.work() - before;
            grown?;
            shelf.levels.push((shelf.entries.len() as u32, std::mem::take(&mut shelf.begun).1));
        }
        Ok(())
    }

    /// The cost of the cheapest term of a type, if it is no more than `most`.
    fn least(&mut self, space: &mut Space<'_>, bank: u32, ty: Ty, most: Cost) -> Result<Option<Cost>, Halt> {
        loop {
            let shelf = self.shelf(bank, ty);
            if let Some(&first) = shelf.entries.first() {
                let cost = Cost::from(self.entry(EntryId { bank, index: first }).cost);
                return Ok((cost <= most).then_some(cost));
            }
            let next = shelf.levels.len() as Cost;
            if next > most {
                return Ok(None);
            }
            self.grow(space, bank, ty, next)?;
        }
    }

    fn add_terms(&mut self, space: &mut Space<'_>, bank: u32, ty: Ty, cost: Cost) -> Result<(), Halt> {
        let scope = space.scope(self.banks[bank as usize].scope).clone();
        let (done, so_far) = self.shelf(bank, ty).begun;
        for (level, _) in scope
            .slots
            .iter()
            .enumerate()
            .filter(|(_, slot)| so_far == 0 && slot.is_atom() && slot.ty == ty && slot.cost == cost)
        {
            let values: RowValues = self.banks[bank as usize].rows.iter().map(|row| row[level]).collect();
            self.keep(space, bank, Entry::new(Shape::Slot(level as u8), ty, cost, 1 << level), &values);
        }
        if cost < cost::CONSTANT_CONSTRUCTOR.min(cost::SELECTOR) {
            return Ok(());
        }
        let hinted = space.grammars[scope.grammar].hinted;
        let order = if cost < space.grammars[scope.grammar].least_higher_order {
            Order::First
        } else {
            Order::Higher
        };
        'productions: for (index, &id) in
            space.productions_for(scope.grammar, ty, order).iter().enumerate().skip(done)
        {
            space.overhead += 2;
            if self.may_pause {
                self.shelf(bank, ty).begun.0 = index;
                if index > done && Some(space.work()) > self.pause_at {
                    return Err(Halt::Pause);
                }
            }
            let production = space.production(id);
            let Some(budget) = cost.checked_sub(production.cost) else { break };
            let count = production.arguments.len();

            let Some(mut spare) = budget.checked_sub(count as Cost).filter(|_| count <= MOST_ARGUMENTS)
            else {
                continue;
            };
            if count == 0 && budget > 0 {
                continue;
            }
            let (types, mut least) = (production.arguments.clone(), [0; MOST_ARGUMENTS]);
            // Data first: if there is none of some type, no bank of lambdas need be made.
            for functions in [false, true] {
                for (index, &argument) in types.iter().enumerate() {
                    if space.types.is_function(argument) == functions {
                        let Some(cheapest) = self.least(space, bank, argument, spare + 1)? else {
                            continue 'productions;
                        };
                        (least[index], spare) = (cheapest, spare + 1 - cheapest);
                    }
                }
            }
            let mut rules = Rules::of(space.production(id), space, hinted);
            rules.small_result &= !self.calls.scale.large_numbers;
            let mut batch = Batch { bank, id, cost, types, least, rules, callees: SmallVec::new() };
            if self.may_pause {
                self.grow_arguments(space, &batch, spare)?;
            }
            self.share_cost(space, &mut batch, spare, &mut SmallVec::new())?;
        }
        Ok(())
    }

    /// Beforehand, so that no pause comes between two terms of one batch.
    fn grow_arguments(&mut self, space: &mut Space<'_>, batch: &Batch, spare: Cost) -> Result<(), Halt> {
        batch
            .types
            .iter()
            .enumerate()
            .try_for_each(|(position, &ty)| self.grow(space, batch.bank, ty, batch.dearest(position, spare)))
    }

    /// Tries each way to share out among the arguments what may be spent above their least costs.
    fn share_cost(
        &mut self,
        space: &mut Space<'_>,
        batch: &mut Batch,
        spare: Cost,
        chosen: &mut SmallVec<[Range<u32>; MOST_ARGUMENTS]>,
    ) -> Result<(), Halt> {
        let position = chosen.len();
        let Some(&ty) = batch.types.get(position) else {
            return self.combine(space, batch, chosen, &mut [0; MOST_ARGUMENTS], 0);
        };

        for extra in if position + 1 == batch.types.len() { spare } else { 0 }..=spare {
            let cost = batch.least[position] + extra;
            if cost > batch.dearest(position, spare) {
                break;
            }
            let range = self.level(space, batch.bank, ty, cost)?;
            space.overhead += 1;
            if !range.is_empty() {
                chosen.push(range);
                self.share_cost(space, batch, spare - extra, chosen)?;
                chosen.pop();
            }
        }
        Ok(())
    }

    fn combine(
        &mut self,
        space: &mut Space<'_>,
        batch: &mut Batch,
        ranges: &[Range<u32>],
        arguments: &mut [u32; MOST_ARGUMENTS],
        position: usize,
    ) -> Result<(), Halt> {
        let Some(range) = ranges.get(position) else { return self.consider(space, batch, *arguments) };
        for at in range.clone() {
            let argument = self.shelved(batch.bank, batch.types[position], at);
            if batch.rules.admits(position, self.entry(argument)) {
                arguments[position] = argument.index;
                self.combine(space, batch, ranges, arguments, position + 1)?;
            }
        }
        Ok(())
    }

    fn consider(
        &mut self,
        space: &mut Space<'_>,
        batch: &mut Batch,
        indices: [u32; MOST_ARGUMENTS],
    ) -> Result<(), Halt> {
        let (bank, rules, count) = (&self.banks[batch.bank as usize], &batch.rules, batch.types.len());
        let part = |position: usize| (&bank.entries[indices[position] as usize], indices[position]);
        let (mut uses, mut closed, mut endless_parts) = (rules.levels, rules.closed_head, 0);
        for position in 0..count {
            let argument = part(position).0;
            (uses, closed, endless_parts) =
                (uses | argument.uses, closed && argument.closed, endless_parts + u8::from(argument.endless));
        }
        space.overhead += 1;
        if count > 0 && closed && !rules.takes_constants
            || endless_parts > 1
            || count == 2 && !rules.is_ordered(part(0), part(1))
        {
            return Ok(());
        }
        if batch.callees.is_empty() {
            for (index, row) in bank.rows.iter().enumerate() {
                let same = batch.callees.first().copied().filter(|_| index > 0 && rules.levels == 0);
                batch.callees.push(same.unwrap_or_else(|| self.calls.callee(space, batch.id, row)));
            }
        }
        self.candidates += 1;
        space.overhead += work::CANDIDATE + bank.rows.len() as u64 / 2;
        let (mut values, mut arguments) = (RowValues::new(), [Val::BOTTOM; MOST_ARGUMENTS]);
        let mut unfinished = if self.calls.scale.large_count > 0 { bank.rows.len() / 2 } else { 0 };
        for (row, &callee) in batch.callees.iter().enumerate() {
            for position in 0..count {
                arguments[position] = bank.values[indices[position] as usize * bank.rows.len() + row];
            }
            let value = self.calls.call(space, callee, &arguments[..count]);
            if value == Val::EXCESSIVE {
                let Some(left) = unfinished.checked_sub(1) else { break };
                unfinished = left;
            } else if rules.small_result && value != Val::BOTTOM && value.as_small().is_none() {
                break;
            }
            values.push(value);
        }
        if values.len() == bank.rows.len()
            && (values.is_empty() || values.iter().any(|&value| !value.is_missing()))
        {
            let entry = Entry::new(
                Shape::Apply(batch.id, indices),
                space.production(batch.id).result,
                batch.cost,
                uses,
            );
            let entry = Entry {
                closed,
                lambdas: (0..count).map(|position| part(position).0.lambdas).sum(),
                endless: rules.endless,
                constructed: rules.constructs,
                threshold: space.production(batch.id).is_threshold,
                ..entry
            };
            self.keep(space, batch.bank, entry, &values);
        }
        if self.candidates.is_multiple_of(128) { self.watch(space) } else { Ok(()) }
    }

    /// Shelves a term, or remembers it beside the one that has its values.
    fn keep(&mut self, space: &mut Space<'_>, id: u32, entry: Entry, values: &[Val]) {
        let short = short_hash(entry.ty, values);
        let twin = self.banks[id as usize].find(entry.ty, values, short);
        let (margin, most) = match self.banks[id as usize].prized == Some(short) {
            true => (self.margin + cost::IGNORED_ARGUMENT, MOST_PRIZED_ALTERNATES),
            false => (self.margin, MOST_ALTERNATES),
        };
        if twin.is_some_and(|twin| {
            Cost::from(entry.cost - self.entry(EntryId { bank: id, index: twin }).cost) > margin
        }) || self.breaks_hint(space, id, &entry)
        {
            return;
        }
        let bank = &mut self.banks[id as usize];
        let Some(twin) = twin else {
            bank.table
                .insert_unique(spread(short), (bank.entries.len() as u32, short), |known| spread(known.1));
            return self.shelve(space, id, entry, values);
        };
        let (mut link, fresh) = (bank.entries[twin as usize].alternate, bank.alternates.len() as u32);
        if link == NONE {
            bank.entries[twin as usize].alternate = fresh;
        } else {
            for _ in 2..most {
                link = Some(bank.alternates[link as usize].alternate)
                    .filter(|&next| next != NONE)
                    .unwrap_or(link);
            }
            match &mut bank.alternates[link as usize].alternate {
                end @ &mut NONE => *end = fresh,
                _ => return,
            }
        }
        self.bytes += size_of::<Entry>() * 3 / 2;
        bank.alternates.push(entry);
    }

    fn breaks_hint(&self, space: &mut Space<'_>, bank: u32, entry: &Entry) -> bool {
        let scope = space.scope(self.banks[bank as usize].scope);
        let (grammar, depth) = (scope.grammar, scope.slots.len());
        !space.grammars[grammar].forbidden.is_empty()
            && space.is_forbidden(grammar, &self.tree_of(space, bank, entry), depth)
    }

    pub(super) fn shelve(&mut self, space: &mut Space<'_>, id: u32, entry: Entry, values: &[Val]) {
        space.overhead += work::NEW_TERM;
        self.bytes += (size_of::<Entry>() + 4 * values.len() + 16) * 3 / 2;
        let bank = &mut self.banks[id as usize];
        bank.shelves[entry.ty.0 as usize].entries.push(bank.entries.len() as u32);
        bank.entries.push(entry);
        bank.values.extend_from_slice(values);
    }
}
