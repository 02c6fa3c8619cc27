//! Sketches: refining one, propagating the examples through it, and choosing the hole to work on.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use smallvec::SmallVec;

use super::{Generator, Search, calls, scan, split};
use crate::eval::{Allowance, CodeId, Conflict, Propagation, Row, Site, Val, Vals};
use crate::lang::Ty;
use crate::search::bank::{Source, WIDEST_BANK};
use crate::search::space::{EntryId, Frame, GoalId, Role, Scope, ScopeId, Tree};
use crate::search::weights::{Cost, cost, work};

/// Rows past these are left to the check of the whole filling.
pub(super) const MOST_ROWS: usize = 64;

/// Whose constraints a sketch must meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    /// The examples that give an exact value.
    Equations,
    /// Those, and the examples that only state something about a value.
    AllExamples,
    Goal(GoalId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Position {
    /// The whole of a filling or of a lambda's body.
    Body,
    Arm,
    /// A `case` is never put here, since it could stand around the call instead.
    Argument,
    /// A structure that a higher-order function walks. Not a variable: that is a sketch of its own.
    Data,
    /// An argument of a call that is of use only if a higher-order function fills it: banks have the rest.
    Guessed,
}

impl Position {
    pub fn is_argument(self) -> bool {
        !matches!(self, Position::Body | Position::Arm)
    }
}

/// An open hole of a sketch.
#[derive(Clone, Debug)]
pub(super) struct Gap {
    pub site: Site,
    pub scope: ScopeId,
    pub ty: Ty,
    pub position: Position,
    pub accepts_endless: bool,
    /// The conditions that have been tested on the way here.
    pub tested: SmallVec<[EntryId; 2]>,
}

pub(super) struct Fill {
    site: Site,
    tree: Arc<Tree>,
    code: CodeId,
    earlier: Option<Arc<Fill>>,
}

#[derive(Clone)]
pub(super) struct Sketch {
    pub owner: Owner,
    fills: Option<Arc<Fill>>,
    pub open: Vec<Gap>,
    /// Of what has been filled in.
    pub cost: Cost,
    pub effort: f32,
    /// It is, or is a part of, a sketch with explicit recursion.
    pub recursive: bool,
}

/// What one step puts in a hole.
pub(super) struct Refinement {
    pub tree: Arc<Tree>,
    pub gaps: Vec<Gap>,
    pub cost: Cost,
    pub effort: f32,
}

pub(super) struct FocusRow {
    pub source: Source,
    /// The levels whose values are not known.
    pub unknown: u64,
    /// The patterns of which the result must fit one.
    pub expected: SmallVec<[Val; 2]>,
}

/// A hole of a sketch, with what is known of it.
pub(super) struct Focus {
    pub sketch: Sketch,
    pub gap: Gap,
    pub bank: u32,
    pub rows: Vec<FocusRow>,
    /// The goal, if this is its own hole. The rows are then all there is to satisfy.
    pub goal: Option<GoalId>,
    /// Evaluation waits for it, so a constructor here would only make a redex.
    pub blocking: bool,
    /// The rows give its value wherever it can be reached, so all terms that fit them do the same.
    pub is_settled: bool,
    /// It is settled, and has its term. All of its tasks are in one shard.
    pub is_closed: AtomicBool,
}

impl Sketch {
    pub fn new(owner: Owner, open: Vec<Gap>, effort: f32) -> Sketch {
        Sketch { owner, fills: None, open, cost: 0, effort, recursive: false }
    }

    fn fills(&self) -> impl Iterator<Item = &Fill> {
        std::iter::successors(self.fills.as_deref(), |fill| fill.earlier.as_deref())
    }

    pub fn is_unrefined(&self) -> bool {
        self.fills.is_none()
    }

    /// Whether the hole came with the latest refinement.
    pub fn is_fresh(&self, gap: &Gap) -> bool {
        self.fills.as_ref().is_some_and(|fill| fill.tree.any(&|part| *part == Tree::Hole(gap.site)))
    }

    /// The tree at a site, with `parts` for the holes that are still open.
    pub fn assemble(&self, site: Site, parts: &[(Site, Arc<Tree>)]) -> Arc<Tree> {
        let part = parts.iter().find(|part| part.0 == site).map(|part| part.1.clone());
        let filled =
            || self.fills().find(|fill| fill.site == site).map(|fill| self.complete(&fill.tree, parts));
        part.or_else(filled).unwrap_or_else(|| Arc::new(Tree::Missing))
    }

    fn complete(&self, tree: &Arc<Tree>, parts: &[(Site, Arc<Tree>)]) -> Arc<Tree> {
        match &**tree {
            Tree::Hole(site) => self.assemble(*site, parts),
            Tree::Banked(..) | Tree::Solved(..) | Tree::Slot(_) | Tree::Literal(..) => tree.clone(),
            _ => tree.with_children(tree.children().iter().map(|child| self.complete(child, parts))),
        }
    }
}

impl Focus {
    pub fn new(sketch: Sketch, gap: Gap, bank: u32, rows: Vec<FocusRow>) -> Focus {
        let is_closed = AtomicBool::new(false);
        Focus { sketch, gap, bank, rows, goal: None, blocking: false, is_settled: false, is_closed }
    }
}

impl Refinement {
    pub fn closed(tree: Arc<Tree>, cost: Cost, effort: f32) -> Refinement {
        Refinement { tree, gaps: Vec::new(), cost, effort }
    }
}

impl Search<'_> {
    pub(super) fn gap(&mut self, scope: ScopeId, ty: Ty, position: Position) -> Gap {
        let site = self.space.new_site(scope);
        Gap { site, scope, ty, position, accepts_endless: false, tested: SmallVec::new() }
    }

    /// Queues the first sketches: the holes as they stand, and the same with recursion.
    pub fn start(&mut self) -> Result<(), Conflict> {
        let root = |grammar: &crate::search::space::Grammar| Gap {
            site: grammar.site,
            scope: grammar.scope,
            ty: grammar.ty,
            position: Position::Body,
            accepts_endless: false,
            tested: SmallVec::new(),
        };
        let gaps: Vec<Gap> = self.space.grammars.iter().map(root).collect();
        let mut owners = vec![(Owner::Equations, 0.0)];
        if self.examples.has_claims() {
            owners.push((Owner::AllExamples, self.effort.inexact_examples));
            owners.drain(..usize::from(self.examples.constraints(false).is_empty()));
        }
        let mut starts = Vec::new();
        for (owner, effort) in owners {
            let sketch = Sketch::new(owner, gaps.clone(), effort);
            let before = self.space.machine.steps();
            let propagation = self.propagate(&sketch, self.examples.first_allowance())?;
            self.examples.own_steps = self.examples.own_steps.max(self.space.machine.steps() - before);
            self.learn_from(&propagation.rows);
            starts.push((sketch, propagation));
        }
        for (mut sketch, propagation) in starts {
            sketch
                .open
                .iter_mut()
                .zip(&self.space.grammars)
                .for_each(|(gap, grammar)| gap.scope = grammar.scope);
            self.queue_recursion(&sketch);
            self.branch(sketch, if self.propagation { propagation } else { Propagation::default() });
        }
        Ok(())
    }

    /// Takes literals and samples from what the examples give the holes of the source, and notes which
    /// of their variables depend on a hole.
    fn learn_from(&mut self, rows: &[Row]) {
        for index in 0..self.space.grammars.len() {
            let grammar = &self.space.grammars[index];
            let (site, scope, ty) = (grammar.site, grammar.scope, grammar.ty);
            let rows: Vec<&Row> = rows.iter().filter(|row| row.site == site).take(MOST_ROWS).collect();
            for row in &rows {
                self.banks.observe(
                    &mut self.space,
                    scope,
                    &row.variables,
                    row.expected.first().map(|&value| (value, ty)),
                );
            }
            self.space.learn_literals(index, &rows, &self.examples.subjects);
            if rows.iter().any(|row| row.variables.contains(&Val::UNKNOWN)) {
                let mut marked = Scope::clone(self.space.scope(scope));
                for (level, slot) in marked.slots.iter_mut().enumerate() {
                    slot.dependent |= rows.iter().any(|row| row.variables[level] == Val::UNKNOWN);
                }
                self.space.grammars[index].scope = self.space.intern_scope(marked);
            }
            self.seeds[index].extend(rows.iter().map(|row| row.variables.clone()));
        }
    }

    /// Whether spending this much more on a sketch could still give a filling that matters.
    pub(super) fn could_matter(&self, sketch: &Sketch, more: Cost) -> bool {
        let least = sketch.cost + more + (sketch.open.len() as Cost).saturating_sub(1) * cost::VARIABLE;
        let ((around, bound), scanned) = match sketch.owner {
            Owner::Goal(goal) => (
                self.goals[goal.0 as usize].bounds(self.shortlist.margin),
                self.goals[goal.0 as usize].scanned,
            ),
            Owner::Equations | Owner::AllExamples => {
                ((0, Cost::MAX), self.first_goal.map_or(0, |goal| self.goals[goal.0 as usize].scanned))
            }
        };
        // Where the bank has all that could matter, sketches have only `case` to add, and that has had its turn.
        let bound = bound.min(self.shortlist.bound().saturating_sub(around));
        more <= cost::DEAREST_TERM && least <= bound && scanned < bound
    }

    /// Guessing at what a hole gives seldom pays where that is also what the hole receives.
    fn allowance(&self, sketch: &Sketch, guessing: bool) -> Allowance {
        let feeds_back =
            sketch.open.iter().any(|gap| self.space.scope(gap.scope).slots.iter().any(|slot| slot.dependent));
        let allowance = self.examples.allowance();
        if !guessing || feeds_back && matches!(sketch.owner, Owner::Goal(_) | Owner::Equations) {
            Allowance { guesses: 0, ..allowance }
        } else {
            allowance
        }
    }

    fn load(&mut self, sketch: &Sketch) {
        let code = &mut self.space.machine.code;
        sketch.fills().for_each(|fill| code.fill(fill.site, Some(fill.code)));
        sketch.open.iter().for_each(|gap| code.fill(gap.site, None));
    }

    fn propagate(&mut self, sketch: &Sketch, allowance: Allowance) -> Result<Propagation, Conflict> {
        self.load(sketch);
        let constraints = match sketch.owner {
            Owner::Goal(goal) => &self.goals[goal.0 as usize].constraints[..],
            owner => self.examples.constraints(owner == Owner::AllExamples),
        };
        self.space.overhead += 20 * constraints.len() as u64;
        self.unevaluator.propagate(&mut self.space.machine, constraints, allowance)
    }

    /// Whether a sketch with no holes meets its constraints.
    fn passes(&mut self, sketch: &Sketch) -> bool {
        self.load(sketch);
        let steps = self.examples.allowance().steps;
        let constraints = match sketch.owner {
            Owner::Goal(goal) => &self.goals[goal.0 as usize].constraints[..],
            owner => self.examples.constraints(owner == Owner::AllExamples),
        };
        // What ruled out the last candidate most likely rules out this one.
        let first = self.last_failure.min(constraints.len().saturating_sub(1));
        let failure = (first..constraints.len())
            .chain(0..first)
            .find(|&index| !constraints[index].holds(&mut self.space.machine, steps));
        self.last_failure = failure.unwrap_or(first);
        failure.is_none()
    }

    pub(super) fn extend(&mut self, sketch: &Sketch, gap: &Gap, refinement: Refinement) -> Sketch {
        let depth = self.space.scope(gap.scope).slots.len();
        let code = self.space.emit(&refinement.tree, Frame::whole(depth));
        let fill = Fill { site: gap.site, tree: refinement.tree, code, earlier: sketch.fills.clone() };
        let holes = self.effort.per_hole * refinement.gaps.len().saturating_sub(1) as f32;
        let mut open = refinement.gaps;
        open.extend(sketch.open.iter().filter(|other| other.site != gap.site).cloned());
        let effort =
            sketch.effort + refinement.effort + holes + self.effort.per_cost * refinement.cost as f32;
        let cost = sketch.cost + refinement.cost;
        let recursive = sketch.recursive || open.iter().any(|gap| self.space.scope(gap.scope).recursive);
        Sketch { owner: sketch.owner, fills: Some(Arc::new(fill)), open, cost, effort, recursive }
    }

    /// Puts a refinement in a hole of a sketch and goes on from there. False if the examples rule it out.
    pub(super) fn refine(&mut self, sketch: &Sketch, gap: &Gap, refinement: Refinement) -> bool {
        self.refine_and_adjust(sketch, gap, refinement, true, |_, _| ())
    }

    /// As `refine`, but propagation may be kept from `guessing` constructors, and `adjust` may change the
    /// new sketch in the light of what was propagated.
    pub(super) fn refine_and_adjust(
        &mut self,
        sketch: &Sketch,
        gap: &Gap,
        refinement: Refinement,
        guessing: bool,
        adjust: impl FnOnce(&mut Sketch, &Propagation),
    ) -> bool {
        if !self.could_matter(sketch, refinement.cost + refinement.gaps.len() as Cost) {
            return false;
        }
        let mark = self.space.machine.code.mark();
        let mut child = self.extend(sketch, gap, refinement);
        if child.open.is_empty() {
            self.statistics.candidates += 1;
            self.space.overhead += work::SKETCH / 4;
            let passes = self.passes(&child);
            if passes {
                self.solved(&child, &[], child.cost);
            } else {
                self.space.machine.code.release(mark);
            }
            return passes;
        }
        self.statistics.sketches += 1;
        self.space.overhead += work::SKETCH;
        let propagation = if self.propagation {
            self.propagate(&child, self.allowance(&child, guessing))
        } else {
            Ok(Propagation::default())
        };
        self.statistics.pruned += u64::from(propagation.is_err());
        match propagation {
            Ok(propagation) => {
                adjust(&mut child, &propagation);
                self.branch(child, propagation);
                true
            }
            _ => {
                self.space.machine.code.release(mark);
                false
            }
        }
    }

    /// Goes on from a sketch that the examples allow.
    fn branch(&mut self, sketch: Sketch, propagation: Propagation) {
        self.banks.bytes += 200;
        self.survivors += 1;
        let must_descend = sketch.open.iter().find(|gap| self.awaits_descent(gap));
        if let Some(gap) = must_descend.cloned() {
            let focus = self.focus(sketch, gap, &propagation);
            return self.spawn(&focus, Generator::Split(split::Split::new(split::Cases::Descents)), 0.0);
        }
        let few_rows =
            |gap: &Gap| propagation.rows.iter().filter(|row| row.site == gap.site).count() <= 4 * MOST_ROWS;
        if propagation.exact && sketch.open.iter().all(few_rows) {
            self.decompose(&sketch, &propagation.rows);
            // Goals never add recursive calls, so taking more of a parameter apart stays with the sketch.
            if let Some(gap) = sketch.open.iter().find(|gap| self.can_recur(gap)).cloned() {
                let focus = self.focus(sketch, gap, &propagation);
                self.spawn(
                    &focus,
                    Generator::Split(split::Split::new(split::Cases::Descents)),
                    self.effort.descent,
                );
            }
            return;
        }
        let Some(gap) = self.choose_gap(&sketch, &propagation).cloned() else { return };
        let focus = self.focus(sketch, gap, &propagation);
        self.work_on(&focus, focus.sketch.fills.is_none());
    }

    /// The blocking hole first. Then base cases, since the variables of the others depend on them.
    fn choose_gap<'s>(&self, sketch: &'s Sketch, propagation: &Propagation) -> Option<&'s Gap> {
        sketch.open.iter().rev().max_by_key(|gap| {
            let rows = || propagation.rows.iter().filter(|row| row.site == gap.site);
            let telling = || rows().filter(|row| !row.expected.is_empty());
            let slots = &self.space.scope(gap.scope).slots;
            let independent = !slots.iter().any(|slot| slot.dependent);
            let is_data = gap.position.is_argument();
            let blocking =
                propagation.blocking == Some(gap.site) && (is_data || sketch.fills.is_none()) && independent;
            let known = telling().filter(|row| !row.variables.contains(&Val::UNKNOWN)).count();
            let settled = rows().all(|row| !row.variables.contains(&Val::UNKNOWN)) && rows().next().is_some();
            (
                blocking || gap.position == Position::Data,
                independent && (settled || sketch.fills.is_some()),
                known,
                telling().count(),
                is_data,
            )
        })
    }

    fn focus(&mut self, sketch: Sketch, gap: Gap, propagation: &Propagation) -> Arc<Focus> {
        let rows = || propagation.rows.iter().filter(|row| row.site == gap.site);
        let variables = || rows().map(|row| &row.variables);
        let outer = self.outer_bank(sketch.owner, &gap);
        let inherited = || {
            self.bank_of(sketch.owner)
                .filter(|&bank| self.banks.serves(&self.space, bank, gap.scope, variables()))
        };
        let bank = outer.or_else(inherited).unwrap_or_else(|| self.sampled_bank(&sketch, &gap, variables()));
        let mut known = Vec::new();
        for row in rows().filter(|row| !row.expected.is_empty()).take(MOST_ROWS) {
            let unknown =
                row.variables.iter().rev().fold(0, |set, &value| set << 1 | u64::from(value == Val::UNKNOWN));
            known.push(FocusRow {
                source: self.banks.source(bank, &row.variables),
                unknown,
                expected: row.expected.clone(),
            });
        }
        known.sort_by_key(|row| (row.unknown.count_ones(), row.expected.len()));
        self.space.overhead += 8 * known.len() as u64;
        let blocking = propagation.blocking == Some(gap.site) && gap.position.is_argument();
        let settles = |index: usize| {
            known.iter().any(|row| {
                row.source == Source::Own(index)
                    && matches!(row.expected[..], [only] if !self.space.machine.store.is_partial(only))
            })
        };
        let is_settled = outer.is_some() && !gap.accepts_endless && (0..self.banks.width(bank)).all(settles);
        Arc::new(Focus { blocking, is_settled, ..Focus::new(sketch, gap, bank, known) })
    }

    /// For a hole under no binder of its sketch: its variables have the values that the goal's rows give them.
    fn outer_bank(&mut self, owner: Owner, gap: &Gap) -> Option<u32> {
        let Owner::Goal(goal) = owner else { return None };
        let (goal, slots) = (&self.goals[goal.0 as usize], &self.space.scope(gap.scope).slots);
        if gap.position == Position::Arm
            || slots.len() != self.space.scope(goal.gap.scope).slots.len()
            || self.space.outline(gap.scope) == self.space.outline(goal.gap.scope)
            || goal.constraints.len() > WIDEST_BANK
        {
            return None;
        }
        let mut rows: Vec<Vals> = Vec::new();
        for constraint in &goal.constraints {
            let mut row = constraint.variables.clone();
            for (value, slot) in row.iter_mut().zip(slots) {
                if slot.role == Role::Hidden {
                    *value = Val::BOTTOM;
                }
            }
            if !rows.contains(&row) {
                rows.push(row);
            }
        }
        (!rows.is_empty()).then(|| self.banks.exact(&mut self.space, gap.scope, rows.iter()))
    }

    /// The further effort of any refinement but a constructor, where a goal's rows are too few to bear it out.
    pub(super) fn thinness(&self, focus: &Focus) -> f32 {
        match focus.rows.len() {
            _ if focus.goal.is_none()
                || focus.goal == self.first_goal
                || focus.sketch.effort <= 1.0 && !self.shortlist.hinted =>
            {
                0.0
            }
            1 => self.effort.one_row,
            2 => self.effort.two_rows,
            3 => self.effort.three_rows,
            _ => 0.0,
        }
    }

    fn sampled_bank<'r>(&mut self, sketch: &Sketch, gap: &Gap, rows: impl Iterator<Item = &'r Vals>) -> u32 {
        if let Some(known) = self.banks.known_sampled(&self.space, gap.scope) {
            return known;
        }
        let mut seeds: Vec<Vals> = rows.cloned().collect();
        if seeds.is_empty() {
            seeds = match sketch.owner {
                Owner::Goal(goal) => {
                    self.goals[goal.0 as usize].constraints.iter().map(|row| row.variables.clone()).collect()
                }
                _ => self.seeds[self.space.scope(gap.scope).grammar].clone(),
            };
        }
        self.banks.sampled(&mut self.space, gap.scope, &seeds)
    }

    /// Sets the generators to work on a focus, which may be the `first`: the hole as the user wrote it.
    pub(super) fn work_on(&mut self, focus: &Arc<Focus>, first: bool) {
        let scan_effort = match focus.goal {
            _ if first => self.effort.first_scan,
            Some(_) => self.effort.goal_scan,
            None if focus.is_settled => self.effort.settled_scan,
            None if focus.gap.position.is_argument() => self.effort.argument_scan,
            None => self.effort.sketch_scan,
        };
        if focus.gap.position != Position::Guessed {
            self.spawn(focus, Generator::Scan(scan::Scan::default()), scan_effort);
        }
        if focus.goal.is_some() && focus.rows.is_empty() {
            return;
        }
        if !focus.gap.position.is_argument() {
            for cases in [split::Cases::Variables, split::Cases::Tests, split::Cases::Terms] {
                self.spawn(
                    focus,
                    Generator::Split(split::Split::new(cases)),
                    self.split_effort(focus, cases),
                );
            }
        }
        self.spawn(focus, Generator::Calls(calls::Calls::default()), self.known_constructor(focus));
    }
}
