//! Enumerates a bank's terms, one type and cost at a time, as they are asked for.

use std::ops::Range;

use smallvec::SmallVec;

use super::calls::Callee;
use super::rules::Rules;
use super::{BankId, Banks, Entry, Halt, RowValues, Shape, Shelf, entry_id, short_hash, spread};
use crate::eval::Val;
use crate::lang::{Ty, Tys};
use crate::search::limits::{EARLIEST_LAMBDA, MOST_ARGUMENTS, MOST_KEPT, SLACK, work};
use crate::search::prior::{Cost, Prior, VARIABLE};
use crate::search::space::{Order, ProductionId, Space};

/// One production at one cost in one bank, with what is the same for all of its arguments.
struct Batch {
    bank: BankId,
    id: ProductionId,
    cost: Cost,
    /// How much later than at its own cost the production comes.
    delay: Cost,
    types: Tys,
    /// The cost of the cheapest term for each argument.
    least: [Cost; MOST_ARGUMENTS],
    rules: Rules,
    /// For each row. Empty until there is a candidate, since finding them may compile code.
    callees: SmallVec<[Callee; 8]>,
}

impl Banks<'_> {
    /// The positions on the shelf of the terms with just this cost.
    #[inline]
    pub fn level(
        &mut self,
        space: &mut Space<'_>,
        bank: BankId,
        ty: Ty,
        cost: Cost,
    ) -> Result<Range<u32>, Halt> {
        let shelves = &self.banks[bank].shelves;
        if shelves.get(ty.0 as usize).is_none_or(|shelf| shelf.levels.len() <= cost as usize) {
            self.grow(space, bank, ty, cost)?;
        }
        let levels = &self.banks[bank].shelves[ty.0 as usize].levels;
        Ok(levels[(cost as usize).saturating_sub(1)].0..levels[cost as usize].0)
    }

    fn shelf(&mut self, bank: BankId, ty: Ty) -> &mut Shelf {
        let shelves = &mut self.banks[bank].shelves;
        if shelves.len() <= ty.0 as usize {
            self.bytes += size_of::<Shelf>() * (ty.0 as usize + 1 - shelves.len());
            shelves.resize_with(ty.0 as usize + 1, Shelf::default);
        }
        &mut shelves[ty.0 as usize]
    }

    pub(super) fn grow(
        &mut self,
        space: &mut Space<'_>,
        bank: BankId,
        ty: Ty,
        most: Cost,
    ) -> Result<(), Halt> {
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
    fn least(
        &mut self,
        space: &mut Space<'_>,
        bank: BankId,
        ty: Ty,
        most: Cost,
    ) -> Result<Option<Cost>, Halt> {
        loop {
            let shelf = self.shelf(bank, ty);
            if let Some(&first) = shelf.entries.first() {
                let cost = Cost::from(self.entry(entry_id(bank, first)).cost);
                return Ok((cost <= most).then_some(cost));
            }
            let next = shelf.levels.len() as Cost;
            if next > most {
                return Ok(None);
            }
            self.grow(space, bank, ty, next)?;
        }
    }

    fn add_terms(&mut self, space: &mut Space<'_>, bank: BankId, ty: Ty, cost: Cost) -> Result<(), Halt> {
        let scope = space.scope(self.banks[bank].scope).clone();
        let (done, so_far) = self.shelf(bank, ty).begun;
        for (level, slot) in scope.slots.iter().enumerate().filter(|_| so_far == 0) {
            if slot.is_atom() && slot.ty == ty && Prior::variable(slot) == cost {
                let values: RowValues = self.banks[bank].rows.iter().map(|row| row[level]).collect();
                self.keep(space, bank, Entry::new(Shape::Slot(level as u8), ty, cost, 1 << level), &values);
            }
        }
        let first = self.prior.menu(space, scope.grammar, ty, Order::First);
        let higher =
            (cost > EARLIEST_LAMBDA).then(|| self.prior.menu(space, scope.grammar, ty, Order::Higher));
        let affordable = |&&(_, own): &&(ProductionId, Cost)| own <= cost;
        let first = first.iter().take_while(affordable).map(|&(id, own)| (id, own, 0));
        let higher = higher.iter().flat_map(|menu| menu.iter().take_while(affordable));
        let higher = higher.map(|&(id, own)| (id, own, EARLIEST_LAMBDA.saturating_sub(own)));
        space.overhead += 1;
        for (index, (id, own, delay)) in first.chain(higher).enumerate().skip(done) {
            space.overhead += 2;
            self.shelf(bank, ty).begun.0 = index;
            if index > done && space.work() > self.pause_at {
                return Err(Halt::Pause);
            }
            if let Some((mut batch, spare)) = self.batch(space, bank, id, cost, cost - own - delay)? {
                batch.delay = delay;
                self.share_cost(space, &mut batch, spare, &mut SmallVec::new())?;
            }
        }
        Ok(())
    }

    /// With what is left of the budget once each argument has its cheapest term. Grows all that the arguments
    /// need, so that no pause comes between two terms of one batch.
    fn batch(
        &mut self,
        space: &mut Space<'_>,
        bank: BankId,
        id: ProductionId,
        cost: Cost,
        budget: Cost,
    ) -> Result<Option<(Batch, Cost)>, Halt> {
        let count = space.productions[id].arguments.len();
        let fits = count <= MOST_ARGUMENTS && (count > 0 || budget == 0);
        let Some(mut spare) = budget.checked_sub(count as Cost * VARIABLE).filter(|_| fits) else {
            return Ok(None);
        };
        let (types, mut least) = (space.productions[id].arguments.clone(), [0; MOST_ARGUMENTS]);
        // Data first: if there is none of some type, no bank of lambdas need be made.
        for functions in [false, true] {
            for (index, &argument) in types.iter().enumerate() {
                if space.types.is_function(argument) == functions {
                    let Some(cheapest) = self.least(space, bank, argument, spare + VARIABLE)? else {
                        return Ok(None);
                    };
                    (least[index], spare) = (cheapest, spare + VARIABLE - cheapest);
                }
            }
        }
        for (&argument, least) in types.iter().zip(least) {
            self.grow(space, bank, argument, least + spare)?;
        }
        let mut rules = Rules::of(&space.productions[id], space);
        rules.small_result &= !self.calls.scale.large_numbers;
        Ok(Some((Batch { bank, id, cost, delay: 0, types, least, rules, callees: SmallVec::new() }, spare)))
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
        let (bank, rules, count) = (&self.banks[batch.bank], &batch.rules, batch.types.len());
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
        let scale = self.calls.scale;
        let mut unfinished = if scale.large_count > 0 || scale.is_endless { bank.rows.len() / 2 } else { 0 };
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
                space.productions[batch.id].result,
                batch.cost,
                uses,
            );
            let entry = Entry {
                closed,
                delay: batch.delay as u8 + (0..count).map(|position| part(position).0.delay).sum::<u8>(),
                endless: rules.endless,
                constructed: rules.constructs,
                threshold: space.productions[batch.id].is_threshold,
                ..entry
            };
            self.keep(space, batch.bank, entry, &values);
        }
        if self.candidates.is_multiple_of(MOST_KEPT.next_power_of_two() as u64) {
            self.watch(space)
        } else {
            Ok(())
        }
    }

    /// Shelves a term, or remembers it beside the one that has its values.
    fn keep(&mut self, space: &mut Space<'_>, id: BankId, entry: Entry, values: &[Val]) {
        let short = short_hash(entry.ty, values);
        let twin = self.banks[id].find(entry.ty, values, short);
        let is_prized = self.banks[id].prized.as_ref().is_some_and(|prized| prized.0 == short);
        let is_far = |twin: u32| Cost::from(entry.cost - self.entry(entry_id(id, twin)).cost) > self.margin;
        if !is_prized && twin.is_some_and(is_far) || self.is_forbidden(space, id, &entry) {
            return;
        }
        let bank = &mut self.banks[id];
        let Some(first) = twin else {
            bank.table
                .insert_unique(spread(short), (bank.entries.len() as u32, short), |known| spread(known.1));
            return self.shelve(space, id, entry, values);
        };
        if let Some((_, twins)) = bank.prized.as_mut().filter(|_| is_prized) {
            return twins.extend((twins.len() < MOST_KEPT).then_some(entry));
        }
        let first = &mut bank.entries[first as usize];
        let earlier =
            std::iter::successors(bank.twins.get(first.twin as usize), |it| bank.twins.get(it.twin as usize));
        if earlier.count() < SLACK {
            let twin = std::mem::replace(&mut first.twin, bank.twins.len() as u32);
            bank.twins.push(Entry { twin, ..entry });
            self.bytes += size_of::<Entry>();
        }
    }

    fn is_forbidden(&self, space: &mut Space<'_>, bank: BankId, entry: &Entry) -> bool {
        let scope = space.scope(self.banks[bank].scope);
        let (grammar, depth) = (scope.grammar, scope.slots.len());
        !space.grammars[grammar].forbidden.is_empty()
            && space.is_forbidden(grammar, &self.tree_of(space, bank, entry), depth)
    }

    pub(super) fn shelve(&mut self, space: &mut Space<'_>, id: BankId, entry: Entry, values: &[Val]) {
        space.overhead += work::CANDIDATE;
        self.bytes += 2 * (size_of::<Entry>() + size_of_val(values));
        let bank = &mut self.banks[id];
        bank.shelves[entry.ty.0 as usize].entries.push(bank.entries.len() as u32);
        bank.entries.push(entry);
        bank.values.extend_from_slice(values);
    }
}
