//! Sketches: refining one, and propagating the examples through it.

use std::sync::Arc;

use smallvec::SmallVec;

use super::{Generator, Search, split};
use crate::eval::{Allowance, CodeId, Conflict, Propagation, Row, Site, Store, Val};
use crate::lang::Ty;
use crate::search::space::{EntryId, Frame, GoalId, Scope, ScopeId, Tree};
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
        let mut open = refinement.gaps;
        open.extend(sketch.open.iter().filter(|other| other.site != gap.site).cloned());
        let effort = sketch.effort + refinement.effort + self.effort.per_cost * refinement.cost as f32;
        let cost = sketch.cost + refinement.cost;
        let recursive = sketch.recursive || open.iter().any(|gap| self.space.scope(gap.scope).recursive);
        Sketch { owner: sketch.owner, fills: Some(Arc::new(fill)), open, cost, effort, recursive }
    }

    /// Puts a refinement in a hole of a sketch and goes on from there. False if the examples rule it out.
    pub(super) fn refine(&mut self, sketch: &Sketch, gap: &Gap, refinement: Refinement) -> bool {
        self.refine_and_adjust(sketch, gap, refinement, true, |_, _, _| ())
    }

    /// As `refine`, but propagation may be kept from `guessing` constructors, and `adjust` may change the
    /// new sketch in the light of what was propagated.
    pub(super) fn refine_and_adjust(
        &mut self,
        sketch: &Sketch,
        gap: &Gap,
        refinement: Refinement,
        guessing: bool,
        adjust: impl FnOnce(&mut Sketch, &Propagation, &Store),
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
                self.space.machine.code.release(mark, gap.site);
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
                adjust(&mut child, &propagation, &self.space.machine.store);
                self.branch(child, propagation);
                true
            }
            _ => {
                self.space.machine.code.release(mark, gap.site);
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
}
