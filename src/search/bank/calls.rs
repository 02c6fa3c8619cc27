//! The value of a term on a row, with each call on finished values remembered.

use rustc_hash::FxHashMap;

use super::shortcuts::Shortcut;
use super::{BankId, Banks, Shape, bank_of};
use crate::eval::{FunctionId, Stop, Val, Vals, hash_values, quick_binary};
use crate::lang::{Con, Prim, VarId};
use crate::search::limits::{LARGEST_MEMO, MOST_ARGUMENTS, MOST_KEPT, SLACK, STEPS_PER_PART, work};
use crate::search::space::{EntryId, Head, ProductionId, Scale, Space};

#[derive(Clone, Copy)]
pub(super) enum Callee {
    Constant(Val),
    Con(Con),
    /// The function is the fallback, for operands that are not small.
    Prim(Prim, Val),
    /// With the steps that a call may take.
    Function(Val, Option<Shortcut>, u64),
    Endless(FunctionId),
}

type Key = [Val; MOST_ARGUMENTS + 1];

/// Which calls displace each other decides how much work a search takes, and so what it finds.
fn place_of(key: &Key) -> usize {
    hash_values(0, &key.map(Val::steady)) as usize
}

#[derive(Clone)]
pub(super) struct Calls {
    /// A call replaces whichever shared its place.
    memo: Vec<(Key, Val)>,
    misses: usize,
    /// For heads that need compiling: functions of the levels that they refer to.
    wrappers: FxHashMap<ProductionId, FunctionId>,
    pub scale: Scale,
}

/// The values of a bank's terms on a row that is not one of its own, found as they are asked for.
#[derive(Clone)]
pub(super) struct Column {
    variables: Vals,
    values: Vec<Val>,
}

/// Where a bank has the values for a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::search) enum Source {
    Own(usize),
    Column(u32),
}

/// The values at a set of levels, outermost first.
pub(super) fn captured(variables: &[Val], levels: u64) -> Vals {
    let (mut values, mut rest) = (Vals::new(), levels);
    while let Some(&value) = variables.get(rest.trailing_zeros() as usize).filter(|_| rest != 0) {
        values.push(value);
        rest &= rest - 1;
    }
    values
}

impl Calls {
    pub fn new(scale: Scale) -> Calls {
        Calls { memo: Vec::new(), misses: 0, wrappers: FxHashMap::default(), scale }
    }

    pub fn callee(&mut self, space: &mut Space<'_>, id: ProductionId, variables: &[Val]) -> Callee {
        let closed = space.closed_function(id);
        let production = &space.productions[id];
        let first_order = !production.arguments.iter().any(|&ty| space.types.is_function(ty));
        // The library's functions mostly take linear time, and more with a lambda. Of others nothing is known.
        let modesty =
            if production.standing.in_library { SLACK / if first_order { 1 } else { 2 } } else { 1 };
        let steps = STEPS_PER_PART * self.scale.size as u64 / modesty.pow(2).min(2 * SLACK) as u64;
        let machine = &mut space.machine;
        let function = match (&production.head, closed) {
            (_, Some(function)) => function,
            (Head::Con(con), _) => return Callee::Con(*con),
            (Head::Literal(value), _) => return Callee::Constant(*value),
            (Head::Slot(level, dicts), _) if dicts.is_empty() => {
                return Callee::Function(variables[*level], None, steps);
            }
            (Head::Global(global, dicts), _) => {
                let dicts = machine.dictionary_list(dicts, &|level| variables.get(level.0 as usize).copied());
                machine.specialise(*global, dicts.unwrap_or_default())
            }
            (head, _) => {
                let wrapper = *self.wrappers.entry(id).or_insert_with(|| {
                    let levels: Vec<VarId> = (0..u64::BITS)
                        .filter(|level| production.levels >> level & 1 == 1)
                        .map(VarId)
                        .collect();
                    let body = machine.compile(&head.expression(), &levels);
                    machine.code.function(levels.len() as u32, body)
                });
                return Callee::Function(
                    machine.store.call(wrapper, &captured(variables, production.levels)),
                    None,
                    steps,
                );
            }
        };
        let value = machine.store.call(function, &[]);
        match machine.code.prim(function) {
            _ if production.standing.offer.is_endless() => Callee::Endless(function),
            Some(prim) if production.arguments.len() == 2 => Callee::Prim(prim, value),
            _ => Callee::Function(value, Shortcut::of(production, &space.types), steps),
        }
    }

    /// Calls are taken to need all of their arguments, so `Val::BOTTOM` spreads.
    #[inline]
    pub fn call(&mut self, space: &mut Space<'_>, callee: Callee, arguments: &[Val]) -> Val {
        if let Some(&missing) = arguments.iter().find(|argument| argument.is_missing()) {
            return missing;
        }
        match callee {
            Callee::Constant(value) => value,
            Callee::Con(con) => space.machine.store.con(con, arguments),
            Callee::Endless(function) => space.machine.store.call(function, arguments),
            Callee::Function(_, Some(Shortcut::Same(wanted)), _) => {
                Val::bool((arguments[0] == arguments[1]) == wanted)
            }
            Callee::Function(function, shortcut, steps) => {
                self.remembered(space, function, shortcut, arguments, steps)
            }
            Callee::Prim(prim, function) => quick_binary(prim, arguments[0], arguments[1])
                .unwrap_or_else(|| self.remembered(space, function, None, arguments, STEPS_PER_PART)),
        }
    }

    /// The most constructors that one call may make.
    pub fn largest_value(&self) -> usize {
        2 * self.scale.size
    }

    pub fn remembered(
        &mut self,
        space: &mut Space<'_>,
        function: Val,
        shortcut: Option<Shortcut>,
        arguments: &[Val],
        steps: u64,
    ) -> Val {
        let mut key: Key = [Val::UNKNOWN; MOST_ARGUMENTS + 1];
        key[MOST_ARGUMENTS] = function;
        key.iter_mut().zip(arguments).for_each(|(place, &argument)| *place = argument);
        if self.misses >= self.memo.len() && self.memo.len() < LARGEST_MEMO {
            self.grow();
        }
        let hash = place_of(&key);
        space.overhead += 1;
        let (known, value) = &self.memo[hash & (self.memo.len() - 1)];
        if *known == key {
            return *value;
        }
        self.misses += 1;
        space.overhead += work::CANDIDATE / 2;
        let result = shortcut
            .and_then(|shortcut| self.shortcut(space, shortcut, arguments, steps / SLACK as u64))
            .unwrap_or_else(|| {
                space.machine.begin(steps);
                match space.machine.finish_call(function, arguments, self.largest_value()) {
                    Ok(value) => value,
                    Err(Stop::Raised(_)) => Val::BOTTOM,
                    Err(_) => Val::EXCESSIVE,
                }
            });
        let place = hash & (self.memo.len() - 1);
        self.memo[place] = (key, result);
        result
    }

    #[cold]
    fn grow(&mut self) {
        let size = (self.memo.len().max(MOST_KEPT) * SLACK).next_power_of_two().min(LARGEST_MEMO);
        let empty = ([Val::UNKNOWN; MOST_ARGUMENTS + 1], Val::UNKNOWN);
        for known in std::mem::replace(&mut self.memo, vec![empty; size]) {
            self.memo[place_of(&known.0) & (size - 1)] = known;
        }
    }
}

impl Banks<'_> {
    pub fn variables(&self, bank: BankId, source: Source) -> &Vals {
        match source {
            Source::Own(row) => &self.banks[bank].rows[row],
            Source::Column(column) => &self.banks[bank].columns[column as usize].variables,
        }
    }

    pub fn source(&mut self, bank: BankId, variables: &Vals) -> Source {
        let bank = &mut self.banks[bank];
        if let Some(row) = bank.rows.iter().position(|row| row == variables) {
            return Source::Own(row);
        }
        if let Some(&known) = bank.column_handles.get(variables) {
            return Source::Column(known);
        }
        self.bytes += 2 * size_of::<Column>();
        bank.column_handles.insert(variables.clone(), bank.columns.len() as u32);
        bank.columns.push(Column { variables: variables.clone(), values: Vec::new() });
        Source::Column(bank.columns.len() as u32 - 1)
    }

    #[inline]
    pub fn value(&mut self, space: &mut Space<'_>, id: EntryId, source: Source) -> Val {
        let bank = &self.banks[bank_of(id)];
        match source {
            Source::Own(row) => bank.values[id.index as usize * bank.rows.len() + row],
            Source::Column(column) => match bank.columns[column as usize].values.get(id.index as usize) {
                Some(&known) if known != Val::UNKNOWN => known,
                _ => self.compute(space, id, column),
            },
        }
    }

    fn compute(&mut self, space: &mut Space<'_>, id: EntryId, column: u32) -> Val {
        let entry = *self.entry(id);
        let mut arguments = Vals::new();
        if let Shape::Apply(production, indices) = entry.shape {
            for &index in &indices[..space.productions[production].arguments.len()] {
                arguments.push(self.value(space, EntryId { index, ..id }, Source::Column(column)));
            }
        }
        let column = &mut self.banks[bank_of(id)].columns[column as usize];
        let value = match entry.shape {
            Shape::Slot(level) => column.variables[usize::from(level)],
            Shape::Lambda(_, function) => {
                space.machine.store.call(function, &captured(&column.variables, entry.uses))
            }
            Shape::Apply(production, _) => {
                let callee = self.calls.callee(space, production, &column.variables);
                self.calls.call(space, callee, &arguments)
            }
        };
        space.overhead += work::CANDIDATE / 2;
        let index = id.index as usize;
        if column.values.len() <= index {
            self.bytes += size_of::<Val>() * 2 * (index + 1 - column.values.len());
            column.values.resize(index + 1, Val::UNKNOWN);
        }
        column.values[index] = value;
        value
    }
}
