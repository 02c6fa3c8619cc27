//! Unevaluation: pushes expected values back through any code, by its definition, onto the open holes.
//!
//! The code runs with each open hole as an unknown. An unknown in the result is bound to the part of the
//! expected value that stands there. Where a `case` needs an unknown, each constructor is tried in turn.
//! When that does not end, or leaves too many ways, only what was learnt before the first guess is kept.
//!
//! This is the live bidirectional evaluation of §2.4 in *Program Synthesis Using Example Propagation*
//! (arXiv 2210.13873), which the comments below cite. `crate::propagation` tests its worked examples.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::code::{CodeHole, CodeId};
use super::finish::Demands;
use super::heap::Env;
use super::machine::{Machine, Occurrence, Stop};
use super::node::{Kind, Node, Val, pack};
use super::store::{Vals, hash_values};
use crate::lang::{Con, DataId};

/// Ways to satisfy one example that are kept as a disjunction. More count as diverging
/// (§3.4, "Exponential Constraints").
const MOST_WAYS: usize = 12;
/// How far a variable's value is chased through other occurrences of holes.
const DEEPEST_CHASE: u32 = 64;
/// A local that takes more constructors or steps than this is kept unevaluated.
const LARGEST_LOCAL: usize = 4000;
const LOCAL_STEPS: u64 = 200_000;

/// Code that must give a value in an environment.
#[derive(Clone, Debug)]
pub(crate) struct Constraint {
    pub code: CodeId,
    pub variables: Vals,
    /// With `Val::UNKNOWN`, the code is run only to see where it meets holes.
    pub expected: Val,
}

impl Constraint {
    /// Whether the code gives the value within so many steps, with its holes filled as they are now.
    pub fn holds(&self, machine: &mut Machine<'_>, steps: u64) -> bool {
        machine.begin(steps);
        machine.fuel -= 8;
        let subject = machine.suspend(self.code, &self.variables);
        self.expected == Val::UNKNOWN || machine.equals(subject, self.expected) == Ok(true)
    }
}

/// What one evaluation of a hole must give: a line of the tables in §2.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub hole: CodeHole,
    /// Outermost first. `Val::UNKNOWN` if it depends on an open hole, and `Val::BOTTOM` if it is not visible.
    pub variables: Vals,
    /// The patterns of which the result must fit one. Empty if nothing is known of it.
    pub expected: SmallVec<[Val; 2]>,
    /// The index of the constraint that it comes from.
    pub origin: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Propagation {
    pub rows: Vec<Row>,
    /// Every row is fully known, and fillings satisfy the constraints just if they satisfy the rows.
    pub exact: bool,
    /// The first hole that evaluation had to wait for.
    pub blocking: Option<CodeHole>,
}

/// No filling of the holes satisfies this constraint, or these two together: the ⊥ of Figure 2.
/// The rule EXPAND (Figure 3) does not apply to such a sketch, which prunes it (§3.4).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Conflict {
    pub constraint: usize,
    pub other: Option<usize>,
    pub stop: Option<Stop>,
}

/// How hard to try. It stands for the maximum recursion depth of §3.4, "Diverging Constraints".
#[derive(Clone, Copy)]
pub(crate) struct Allowance {
    /// For each constraint.
    pub steps: u64,
    /// Constructors tried for each constraint.
    pub guesses: u32,
}

/// The state of one unevaluation, kept between them for its buffers.
#[derive(Clone, Default)]
pub(crate) struct Unevaluator {
    rows: Vec<Row>,
    /// The rows that are certain, by the hash of their hole and decisive variables.
    certain: FxHashMap<u64, usize>,
    /// The rows of each way that has been found to satisfy the current constraint.
    ways: Vec<Vec<Row>>,
    exact: bool,
    blocking: Option<CodeHole>,
    origin: usize,
    guesses: u32,
    gave_up: bool,
    /// Changes whenever an unknown may have been bound or unbound by a demand or a guess. Never 0.
    knowledge: u32,
    conflict: Option<Conflict>,
}

/// Demands that wait for an unknown, and the first of those unknowns that can be guessed.
#[derive(Clone)]
struct Waiting {
    demands: Demands,
    guess: Option<(Val, DataId)>,
}

impl Unevaluator {
    pub fn propagate(
        &mut self,
        machine: &mut Machine<'_>,
        constraints: &[Constraint],
        allowance: Allowance,
    ) -> Result<Propagation, Conflict> {
        self.rows.clear();
        self.rows.reserve(16);
        self.certain.clear();
        self.certain.reserve(28);
        (self.exact, self.blocking, self.gave_up) = (true, None, false);
        for (origin, constraint) in constraints.iter().enumerate() {
            // What diverges on one example will on the larger ones that follow it.
            self.guesses = if self.gave_up { 0 } else { allowance.guesses };
            (self.origin, self.conflict) = (origin, None);
            machine.begin(allowance.steps);
            let subject = machine.suspend(constraint.code, &constraint.variables);
            if self.constrain(machine, subject, constraint.expected).is_none() {
                return Err(self.conflict.unwrap_or(Conflict {
                    constraint: origin,
                    other: None,
                    stop: None,
                }));
            }
        }
        Ok(Propagation { rows: std::mem::take(&mut self.rows), exact: self.exact, blocking: self.blocking })
    }

    fn constrain(&mut self, machine: &mut Machine<'_>, subject: Val, expected: Val) -> Option<()> {
        if expected == Val::UNKNOWN {
            self.exact = false;
            self.variable(machine, subject, 0);
            return self.rows_so_far(machine).into_iter().try_for_each(|row| self.record(machine, row));
        }
        let waiting = self.settle(machine, smallvec::smallvec![(subject, expected)])?;
        if waiting.demands.is_empty() {
            return self.rows_so_far(machine).into_iter().try_for_each(|row| self.record(machine, row));
        }
        self.ways.clear();
        let complete = self.explore(machine, waiting);
        self.gave_up |= !complete;
        let mut ways = std::mem::take(&mut self.ways);
        self.conflict = None;
        let rows = match ways.len() {
            0 if complete => return None,
            1 if complete => ways.pop()?,
            // A disjunction is never multiplied out, and one that diverges is no conflict (§3.4).
            _ => {
                self.exact = false;
                let mut rows = self.rows_so_far(machine);
                if complete {
                    let shared = common_rows(&ways);
                    rows.retain(|row| !shared.iter().any(|other| same_place(row, other)));
                    rows.extend(shared);
                }
                rows
            }
        };
        rows.into_iter().try_for_each(|row| self.record(machine, row))
    }

    /// Meets all demands that need no guess. `None` on a conflict.
    fn settle(&mut self, machine: &mut Machine<'_>, mut demands: Demands) -> Option<Waiting> {
        loop {
            let mut waiting = Waiting { demands: Demands::new(), guess: None };
            let mut learnt = false;
            self.knowledge = self.knowledge % u32::MAX + 1;
            while let Some((value, expected)) = demands.pop() {
                match machine.force(value) {
                    Ok(value) if machine.is_unknown(value) => {
                        machine.heap.forward(value.index(), expected);
                        learnt |= !waiting.demands.is_empty();
                    }
                    // Constructors must agree, and their fields are the next demands (§2.3, "Constructors").
                    Ok(value) => machine.compare_layer(value, expected, &mut demands).then_some(())?,
                    Err(Stop::Blocked(unknown, _)) if self.recall(machine, unknown, 0) => {
                        learnt = true;
                        demands.push((value, expected));
                    }
                    Err(Stop::Blocked(unknown, None)) if machine.solve_linear(value, unknown, expected) => {
                        learnt = true;
                        demands.push((value, expected));
                    }
                    Err(Stop::Blocked(unknown, data)) => {
                        self.blocking.get_or_insert(machine.hole_of(unknown));
                        waiting.demands.push((value, expected));
                        waiting.guess = waiting.guess.or(data.map(|data| (unknown, data)));
                    }
                    Err(stop) => {
                        self.conflict =
                            Some(Conflict { constraint: self.origin, other: None, stop: Some(stop) });
                        return None;
                    }
                }
            }
            waiting.demands.reverse();
            if !learnt || waiting.demands.is_empty() {
                return Some(waiting);
            }
            demands = waiting.demands;
        }
    }

    /// Collects the ways to meet the waiting demands. False if there may be more than were found.
    /// Each branch of a `case` on a hole is tried as if the hole had its pattern (§3.4, "Diverging Constraints").
    fn explore(&mut self, machine: &mut Machine<'_>, waiting: Waiting) -> bool {
        if waiting.demands.is_empty() {
            let rows = self.rows_so_far(machine);
            if self.is_consistent(machine, &rows) {
                self.ways.push(rows);
            }
            return self.ways.len() <= MOST_WAYS;
        }
        let Some((unknown, data)) = waiting.guess.filter(|_| self.guesses > 0) else { return false };
        if !machine.is_unknown(unknown) {
            return false;
        }
        let declared = machine.data(data);
        let hole = machine.hole_of(unknown);
        declared.constructors.iter().enumerate().all(|(tag, constructor)| {
            // Only a constructor with fields can lead on without end.
            let price = if constructor.fields.is_empty() { 1 } else { 24 };
            let Some(guesses) = self.guesses.checked_sub(price) else { return false };
            self.guesses = guesses;
            machine.fuel -= 10;
            let (guess, occurrences) = (machine.heap.guess(), machine.occurrences.len());
            let con = Con { data, tag: tag as u16 };
            let part = Node::new(Kind::Unknown, hole.0, u32::MAX);
            let fields: Vals = constructor.fields.iter().map(|_| machine.heap.allocate(part)).collect();
            let value =
                if fields.is_empty() { Val::constant(con) } else { machine.heap.con(pack(con), &fields) };
            machine.heap.forward(unknown.index(), value);
            self.conflict = None;
            let complete = match self.settle(machine, waiting.demands.clone()) {
                Some(waiting) => self.explore(machine, waiting),
                None => !matches!(self.conflict, Some(Conflict { stop: Some(Stop::Limit(_)), .. })),
            };
            machine.heap.take_back(guess);
            machine.occurrences.truncate(occurrences);
            complete
        })
    }

    /// Binds an unknown to what another example has said of its hole in the same environment.
    fn recall(&mut self, machine: &mut Machine<'_>, unknown: Val, depth: u32) -> bool {
        if !machine.is_unknown(unknown) {
            return true;
        }
        let node = &mut machine.heap.nodes[unknown.index()];
        // Asking again before anything has been learnt would take exponential time.
        let asked = std::mem::replace(&mut node.b, self.knowledge) == self.knowledge;
        if asked || self.certain.is_empty() || depth > DEEPEST_CHASE || machine.steps_left() == 0 {
            return false;
        }
        let Some(&occurrence) = machine.occurrences.get(machine.heap.nodes[unknown.index()].a as usize)
        else {
            return false;
        };
        let decisive = machine.code.scopes[occurrence.hole.0 as usize].decisive;
        let variables = self.variables(machine, occurrence, decisive, depth + 1);
        let known = self.find(machine, occurrence.hole, &variables).map(|index| self.rows[index].expected[0]);
        if let Some(value) = known.filter(|_| machine.is_unknown(unknown)) {
            machine.heap.forward(unknown.index(), value);
        }
        known.is_some()
    }

    fn variables(
        &mut self,
        machine: &mut Machine<'_>,
        occurrence: Occurrence,
        wanted: u64,
        depth: u32,
    ) -> Vals {
        let scope = machine.code.scopes[occurrence.hole.0 as usize];
        let count = scope.depth as usize;
        let mut values: Vals = smallvec::smallvec![Val::BOTTOM; count];
        let mut env = occurrence.env;
        machine.fuel -= 4 + count as i64;
        for level in (0..count).rev() {
            let cell = machine.heap.cells[env.0 as usize];
            if scope.opaque >> level & 1 == 1 {
                values[level] = Val::UNKNOWN;
            } else if wanted >> level & 1 == 1 {
                values[level] = self.variable(machine, cell.value, depth);
            }
            env = cell.outer;
        }
        values
    }

    fn variable(&mut self, machine: &mut Machine<'_>, value: Val, depth: u32) -> Val {
        let value = machine.heap.follow(value);
        if !value.is_heap() {
            return value;
        }
        loop {
            return match machine.within(LOCAL_STEPS, |machine| machine.finish(value, LARGEST_LOCAL)) {
                Ok(finished) => finished,
                Err(Stop::Blocked(unknown, _)) if self.recall(machine, unknown, depth) => continue,
                Err(Stop::Blocked(..)) => Val::UNKNOWN,
                Err(Stop::Limit(_)) if machine.steps_left() > 0 => machine.snapshot(value),
                Err(Stop::Limit(_)) => Val::UNKNOWN,
                Err(Stop::Raised(_) | Stop::Fault(_)) => Val::BOTTOM,
            };
        }
    }

    /// A row for each occurrence that the demands have met, and for those that finding these rows meets.
    fn rows_so_far(&mut self, machine: &mut Machine<'_>) -> Vec<Row> {
        self.knowledge = self.knowledge % u32::MAX + 1;
        let met = machine.occurrences.len();
        let mut rows = Vec::with_capacity(met);
        for index in 0..met {
            let occurrence = machine.occurrences[index];
            let pattern = machine.finish_pattern(occurrence.result);
            let visible = machine.code.scopes[occurrence.hole.0 as usize].visible;
            let variables = self.variables(machine, occurrence, visible, 0);
            let expected = SmallVec::from_buf_and_len([pattern; 2], usize::from(pattern != Val::UNKNOWN));
            rows.push(Row { hole: occurrence.hole, variables, expected, origin: self.origin });
        }
        machine.fuel -= 12 * met as i64;
        rows
    }

    /// The hash of a place, if its decisive variables are all known.
    fn key(machine: &Machine<'_>, hole: CodeHole, variables: &[Val]) -> Option<u64> {
        machine.code.source_hole(hole).is_none().then_some(())?;
        let decisive = machine.code.scopes[hole.0 as usize].decisive;
        let mut values = Vals::new();
        for (level, &value) in variables.iter().enumerate() {
            if decisive >> level & 1 == 1 {
                (value != Val::UNKNOWN && value != Val::EXCESSIVE).then_some(())?;
                values.push(value);
            }
        }
        Some(hash_values(hole.0, &values))
    }

    fn find(&self, machine: &Machine<'_>, hole: CodeHole, variables: &[Val]) -> Option<usize> {
        self.certain.get(&Self::key(machine, hole, variables)?).copied()
    }

    /// Whether the rows of one way make a function, among themselves and with what is certain.
    fn is_consistent(&self, machine: &Machine<'_>, rows: &[Row]) -> bool {
        let mut said: SmallVec<[(u64, Val); 16]> = SmallVec::new();
        rows.iter().all(|row| {
            let (Some(key), [value]) = (Self::key(machine, row.hole, &row.variables), &row.expected[..])
            else {
                return true;
            };
            said.push((key, *value));
            let certain = self.certain.get(&key).map(|&index| self.rows[index].expected[0]);
            let here = said.iter().filter(|(other, _)| *other == key).map(|&(_, value)| value);
            here.chain(certain).all(|other| machine.store.agree(*value, other))
        })
    }

    /// Combines the occurrences of a hole (§2.4). One input with two outputs is a conflict (§2.2, Figure 2).
    fn record(&mut self, machine: &mut Machine<'_>, row: Row) -> Option<()> {
        // A hole of the source is met only if nobody is filling it, so nothing can be asked of it.
        if machine.code.source_hole(row.hole).is_some() {
            let stop = Some(Stop::Blocked(machine.occur(row.hole, Env::EMPTY), None));
            self.conflict = Some(Conflict { constraint: self.origin, other: None, stop });
            return None;
        }
        let key = Self::key(machine, row.hole, &row.variables);
        if let Some(earlier) = key.and_then(|key| self.certain.get(&key)).map(|&index| &mut self.rows[index])
        {
            if row.expected.is_empty()
                || row.expected.iter().any(|&value| machine.store.agree(value, earlier.expected[0]))
            {
                for (known, &value) in earlier.variables.iter_mut().zip(&row.variables) {
                    *known = if *known == Val::UNKNOWN { value } else { *known };
                }
                return Some(());
            }
            let other = Some(earlier.origin).filter(|&origin| origin != self.origin);
            self.conflict = Some(Conflict { constraint: self.origin, other, stop: None });
            return None;
        }
        let settled = matches!(row.expected[..], [only] if !machine.store.is_partial(only));
        self.exact &= row.expected.is_empty() || settled && !row.variables.contains(&Val::UNKNOWN);
        if let Some(key) = key.filter(|_| settled) {
            self.certain.insert(key, self.rows.len());
        }
        self.rows.push(row);
        Some(())
    }
}

fn same_place(one: &Row, other: &Row) -> bool {
    one.hole == other.hole && one.variables == other.variables
}

/// The places that every way constrains, each with what any of the ways asks of it.
fn common_rows(ways: &[Vec<Row>]) -> Vec<Row> {
    let Some((first, others)) = ways.split_first() else { return Vec::new() };
    let merge = |row: &Row| {
        let mut merged = row.clone();
        for way in others {
            let pattern = way.iter().find(|other| same_place(row, other))?.expected.first()?;
            if !merged.expected.contains(pattern) {
                merged.expected.push(*pattern);
            }
        }
        Some(merged)
    };
    first.iter().filter(|row| !row.expected.is_empty()).filter_map(merge).collect()
}
