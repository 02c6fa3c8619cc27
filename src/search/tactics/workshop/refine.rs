//! The paper's rules INIT, EXPAND and FINAL (section 3): starting a sketch, refining it, and finishing it.

use std::sync::Arc;

use smallvec::SmallVec;

use super::effort::{Turn, Turns};
use super::sketch::{Hole, Owner, Position, Refinement, Sketch};
use super::{Aim, Finished, Focus, Workshop};
use crate::eval::{Allowance, CodeHole, Conflict, Propagation, Row, Store, Val};
use crate::search::limits::{DEAREST_TERM, LONG_EXAMPLE, MOST_KEPT, work};
use crate::search::prior::{Cost, Sign, Signs, VARIABLE};
use crate::search::problem::Reach;
use crate::search::space::{Grammar, Head, Scope, Tree};

impl Workshop<'_> {
    /// INIT: the holes as they stand.
    pub fn start(&mut self) -> Result<(), Conflict> {
        let root = |grammar: &Grammar| Hole {
            id: grammar.hole,
            scope: grammar.scope,
            ty: grammar.ty,
            position: Position::Body,
            accepts_endless: false,
            tested: SmallVec::new(),
        };
        let has_equations = !self.examples.constraints(false).is_empty() || !self.examples.has_claims();
        let owners = [
            has_equations.then_some(Owner::Equations),
            self.examples.has_claims().then_some(Owner::AllExamples),
        ];
        let mut starts = Vec::new();
        for owner in owners.into_iter().flatten() {
            let signs =
                Signs::default().when(has_equations && owner == Owner::AllExamples, Sign::UnknownRows);
            let effort = self.efforts.add(self.turn.effort, self.turn.tactic, signs);
            let sketch = Sketch::new(owner, self.space.grammars.iter().map(root).collect(), effort);
            let before = self.space.machine.steps();
            let propagation = self.propagate(&sketch, self.examples.first_allowance())?;
            self.examples.own_steps = self.examples.own_steps.max(self.space.machine.steps() - before);
            self.learn_from(&propagation.rows);
            starts.push((sketch, propagation));
        }
        for (mut sketch, propagation) in starts {
            for (hole, grammar) in sketch.open.iter_mut().zip(&self.space.grammars) {
                hole.scope = grammar.scope;
                let rows = propagation.rows.iter().filter(|row| row.hole == hole.id);
                hole.accepts_endless = self.space.types.element(hole.ty).is_some()
                    && rows
                        .flat_map(|row| &row.expected)
                        .all(|&list| is_open_ended(list, &self.space.machine.store));
            }
            for hole in &sketch.open {
                if self.space.grammar(hole.scope).recursion.is_some() {
                    self.put_in_focus(sketch.clone(), hole.clone(), &Propagation::default(), Aim::Recursion);
                }
            }
            self.branch(
                sketch,
                if self.problem.settings.propagation { propagation } else { Propagation::default() },
            );
        }
        Ok(())
    }

    /// Takes literals and samples from what the examples give the holes of the source, and notes which
    /// of their variables depend on a hole.
    fn learn_from(&mut self, rows: &[Row]) {
        for index in 0..self.space.grammars.len() {
            let Grammar { hole, scope, ty, .. } = self.space.grammars[index];
            let rows: Vec<&Row> = rows.iter().filter(|row| row.hole == hole).take(MOST_KEPT).collect();
            for row in &rows {
                let result = row.expected.first().map(|&value| (value, ty));
                self.banks.observe(&mut self.space, scope, &row.variables, result);
            }
            if self.seeds[index].is_empty() {
                self.space.learn_literals(index, &rows, &self.examples.subjects);
            }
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

    /// Whether spending this much more on the hole in focus could still give a filling that matters.
    pub fn could_matter(&self, focus: &Focus, more: Cost) -> bool {
        let others = (focus.sketch.open.len() as Cost).saturating_sub(1) * VARIABLE;
        more <= DEAREST_TERM && focus.sketch.cost + more + others <= self.bound_for(focus.sketch.owner)
    }

    /// Guessing at what a hole gives seldom pays where that is also what the hole receives.
    fn allowance(&self, sketch: &Sketch, guessing: bool) -> Allowance {
        let is_dependent = |hole: &Hole| self.space.scope(hole.scope).slots.iter().any(|slot| slot.dependent);
        let feeds_back = sketch.owner != Owner::AllExamples && sketch.open.iter().any(is_dependent);
        let allowance = self.examples.allowance();
        if guessing && !feeds_back { allowance } else { Allowance { guesses: 0, ..allowance } }
    }

    fn load(&mut self, sketch: &Sketch) {
        let code = &mut self.space.machine.code;
        sketch.fills().for_each(|fill| code.fill(fill.hole, Some(fill.code)));
        sketch.open.iter().for_each(|hole| code.fill(hole.id, None));
    }

    fn propagate(&mut self, sketch: &Sketch, allowance: Allowance) -> Result<Propagation, Conflict> {
        self.load(sketch);
        let constraints = match sketch.owner {
            Owner::Goal(goal) => &self.goals[goal].constraints[..],
            owner => self.examples.constraints(owner == Owner::AllExamples),
        };
        self.space.overhead += work::SKETCH + work::CANDIDATE * constraints.len() as u64;
        self.unevaluator.propagate(&mut self.space.machine, constraints, allowance)
    }

    /// Whether a sketch with no holes meets its constraints.
    fn passes(&mut self, sketch: &Sketch) -> bool {
        self.load(sketch);
        self.space.overhead += work::OBJECT;
        let steps = self.examples.allowance().steps;
        let constraints = match sketch.owner {
            Owner::Goal(goal) => &self.goals[goal].constraints[..],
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

    /// EXPAND: puts a refinement in the hole in focus and goes on from there. False if the examples rule it out.
    pub(in crate::search::tactics) fn refine(&mut self, focus: &Focus, refinement: Refinement) -> bool {
        self.refine_and_judge(focus, refinement, true, |_, _, _| Signs::default())
    }

    /// As `refine`, but propagation may be kept from `guessing` constructors (section 3.4.1), and `judge` says
    /// what its result means for the new holes.
    pub(in crate::search::tactics) fn refine_and_judge(
        &mut self,
        focus: &Focus,
        refinement: Refinement,
        guessing: bool,
        judge: impl FnOnce(&mut [Hole], &Propagation, &Store) -> Signs,
    ) -> bool {
        let (mark, new) = (self.space.machine.code.mark(), refinement.holes.len());
        if !self.could_matter(focus, refinement.cost + new as Cost * VARIABLE) {
            return false;
        }
        let mut child = self.extend(&focus.sketch, &focus.hole, refinement);
        let survives = if child.open.is_empty() {
            self.statistics.candidates += 1;
            let passes = self.passes(&child);
            if passes {
                self.solved(&child, &[], child.cost, Turns::new());
            }
            passes
        } else {
            self.statistics.sketches += 1;
            let propagation = match self.problem.settings.propagation {
                true => self.propagate(&child, self.allowance(&child, guessing)).ok(),
                false => Some(Propagation::default()),
            };
            self.statistics.pruned += u64::from(propagation.is_none());
            propagation.is_some_and(|propagation| {
                let signs = judge(&mut child.open[..new], &propagation, &self.space.machine.store);
                self.weigh(&mut child, &focus.sketch, signs.when(propagation.exact, Sign::Exact));
                self.branch(child, propagation);
                true
            })
        };
        if !survives {
            self.space.machine.code.release(mark, focus.hole.id);
        }
        survives
    }

    /// Goes on from a sketch that the examples allow.
    fn branch(&mut self, sketch: Sketch, propagation: Propagation) {
        self.banks.bytes += size_of::<Sketch>() + size_of_val(&sketch.open[..]);
        if let Some(hole) = sketch.open.iter().find(|hole| self.awaits_descent(hole)).cloned() {
            return self.put_in_focus(sketch, hole, &propagation, Aim::Descent);
        }
        if propagation.exact && propagation.rows.len() <= LONG_EXAMPLE {
            self.decompose(&sketch, &propagation.rows);
            // Goals never add recursive calls, so taking more of a parameter apart stays with the sketch.
            if let Some(hole) = sketch.open.iter().find(|hole| self.can_recur(hole)).cloned() {
                self.put_in_focus(sketch, hole, &propagation, Aim::Descent);
            }
        } else if let Some(hole) = self.choose_hole(&sketch, &propagation).cloned() {
            self.put_in_focus(sketch, hole, &propagation, Aim::Filling);
        }
    }

    /// Takes in a sketch whose holes are all filled, the last ones by `parts`, which these turns made.
    pub(super) fn solved(
        &mut self,
        sketch: &Sketch,
        parts: &[(CodeHole, Arc<Tree>)],
        cost: Cost,
        turns: Turns,
    ) {
        let turns = || sketch.fills().map(|fill| fill.turn).chain(turns).collect::<SmallVec<[Turn; 4]>>();
        match sketch.owner {
            Owner::Goal(goal) if self.is_wanted(goal, cost) => {
                self.add_solution(goal, sketch.assemble(self.goals[goal].hole.id, parts), cost, turns());
            }
            Owner::Equations | Owner::AllExamples if cost <= self.bound => {
                let trees = self.space.grammars.iter().map(|grammar| sketch.assemble(grammar.hole, parts));
                let filling = Finished { trees: trees.collect(), turns: turns() };
                // It meets the equations, so one that only differs elsewhere may meet the rest.
                if !self.finish(&filling) && (self.examples.has_claims() || self.examples.is_abridged()) {
                    self.finish_twins(&filling);
                }
            }
            _ => {}
        }
    }

    /// FINAL: hands a filling over, if it meets all examples and hints and can be written.
    pub fn finish(&mut self, filling: &Finished) -> bool {
        self.space.overhead += work::SKETCH;
        let is_barred = |(grammar, tree): (usize, &Arc<Tree>)| {
            let source = self.space.grammars[grammar].source;
            let is_unwritable = |part: &Tree| {
                let Tree::Apply(id, _) = part else { return false };
                let production = &self.space.productions[*id];
                matches!((&production.head, production.standing.reach),
                    (Head::Global(global, _), Reach::Recipe(_)) if !(self.problem.can_write)(*global, source))
            };
            let depth = self.space.scope(self.space.grammars[grammar].scope).slots.len();
            tree.any(&is_unwritable) || self.space.is_forbidden(grammar, tree, depth)
        };
        if filling.trees.iter().enumerate().any(is_barred) {
            return false;
        }
        self.space.load(&filling.trees);
        let holds = self.examples.all_hold(&mut self.space.machine);
        self.outbox.finished.extend(holds.then(|| filling.clone()));
        holds
    }
}

/// Whether a pattern says how a list begins, but not where it ends.
fn is_open_ended(list: Val, store: &Store) -> bool {
    std::iter::successors(Some(list), |&list| Some(store.uncons(list)?.1)).last() == Some(Val::UNKNOWN)
}
