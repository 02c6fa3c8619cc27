//! Goals: holes whose examples are exact, so that each is solved apart, once, for all sketches that have it.

use std::sync::Arc;

use la_arena::Idx;

use super::effort::{Turn, Turns};
use super::focus::{Focus, FocusRow, MOST_ROWS};
use super::sketch::{Hole, Owner, Position, Refinement, Sketch};
use super::{Outbox, Workshop};
use crate::eval::{CodeHole, Constraint, Op, Row, Val, Vals};
use crate::lang::Ty;
use crate::search::bank::BankId;
use crate::search::limits::{DEAREST_PER_ROW, MOST_CHOICES, work};
use crate::search::prior::{Cost, Sign, Signs, VARIABLE};
use crate::search::space::{Frame, Note, ScopeId, Space, Tree, spelling};

pub(in crate::search::tactics) type GoalId = Idx<Goal>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Statement {
    scope: ScopeId,
    ty: Ty,
    /// No example reaches it, and it is an arm that could be left out.
    optional: bool,
    rows: Vec<(Vals, Val)>,
}

#[derive(Clone)]
pub(super) struct Solution {
    pub cost: Cost,
    pub tree: Arc<Tree>,
    turns: Turns,
}

#[derive(Clone)]
pub(in crate::search::tactics) struct Goal {
    pub(super) hole: Hole,
    pub(super) constraints: Vec<Constraint>,
    /// `None` until some sketch needs it solved.
    bank: Option<BankId>,
    /// Cheapest first.
    pub(super) solutions: Vec<Solution>,
    waiters: Vec<Arc<Waiter>>,
    /// How many of them all shards have.
    shared_waiters: usize,
    /// The least cost of what stands around it in a whole filling.
    around: Cost,
    /// It is all that is open of the whole filling. The cheapest solution need not be the best one there.
    outermost: bool,
    /// What spelling the rows out takes beyond the usual.
    spelling: Cost,
    /// Its bank has been searched for all terms up to this cost.
    scanned: Cost,
}

/// A sketch all of whose holes are goals.
struct Waiter {
    sketch: Sketch,
    parts: Vec<(CodeHole, GoalId)>,
}

impl Goal {
    /// Whether it is the best so far.
    fn insert(&mut self, solution: Solution) -> bool {
        let place = self.solutions.partition_point(|known| known.cost <= solution.cost);
        self.solutions.insert(place, solution);
        self.solutions.truncate(MOST_CHOICES);
        place == 0
    }
}

impl Workshop<'_> {
    pub(super) fn bank_of(&self, owner: Owner) -> Option<BankId> {
        let Owner::Goal(goal) = owner else { return None };
        self.goals[goal].bank
    }

    /// The most that a sketch may cost and still matter.
    pub(super) fn bound_for(&self, owner: Owner) -> Cost {
        let believable = |rows: usize| (rows as Cost + 1) * DEAREST_PER_ROW;
        let Owner::Goal(goal) = owner else {
            return self.bound.min(
                believable(2 * self.examples.constraints(true).len() + 2) + self.examples.scale.spelling,
            );
        };
        let goal = &self.goals[goal];
        let best = goal.solutions.first().filter(|_| !goal.outermost);
        best.map_or(Cost::MAX, |best| best.cost + self.banks.margin)
            .min(believable(goal.constraints.len() + usize::from(goal.outermost)) + goal.spelling)
            .min(self.bound.saturating_sub(goal.around))
    }

    /// Whether the bank of a sketch's goal has had all terms that could matter.
    pub(in crate::search::tactics) fn is_scanned(&self, sketch: &Sketch) -> bool {
        matches!(sketch.owner, Owner::Goal(goal) if self.goals[goal].scanned >= self.bound_for(sketch.owner))
    }

    pub(in crate::search::tactics) fn note_scanned(&mut self, goal: GoalId, cost: Cost) {
        self.goals[goal].scanned = cost;
    }

    /// The variables and the expected value of each of a goal's rows, however many it has.
    pub(in crate::search::tactics) fn rows_of(&self, goal: GoalId) -> &[Constraint] {
        &self.goals[goal].constraints
    }

    pub(super) fn decompose(&mut self, sketch: &Sketch, rows: &[Row]) {
        let rows_of = |hole: &Hole| {
            let own = rows.iter().filter(|row| row.hole == hole.id);
            own.filter_map(|row| Some((row.variables.clone(), *row.expected.first()?))).collect()
        };
        self.await_goals(sketch.clone(), sketch.open.iter().map(rows_of).collect());
    }

    /// Refines the last open hole by a tree whose holes' values on each row are known without propagation.
    pub(in crate::search::tactics) fn reduce(
        &mut self,
        focus: &Focus,
        refinement: Refinement,
        values: &[&[Val]],
        signs: Signs,
    ) {
        if !self.could_matter(focus, refinement.cost + values.len() as Cost * VARIABLE) {
            return;
        }
        let variables = |row: &FocusRow| self.banks.variables(focus.bank, row.source).clone();
        let rows = |values: &&[Val]| focus.rows.iter().map(variables).zip(values.iter().copied()).collect();
        let rows = values.iter().map(rows).collect();
        let mut sketch = self.extend(&focus.sketch, &focus.hole, refinement);
        self.weigh(&mut sketch, &focus.sketch, signs);
        self.await_goals(sketch, rows);
    }

    /// Solves a sketch by a goal for each of its holes, given the rows of each.
    fn await_goals(&mut self, sketch: Sketch, rows: Vec<Vec<(Vals, Val)>>) {
        let mut parts: Vec<(CodeHole, GoalId)> =
            sketch.open.iter().zip(rows).map(|(hole, rows)| (hole.id, self.goal(hole, rows))).collect();
        if parts.iter().any(|part| Owner::Goal(part.1) == sketch.owner) {
            return;
        }
        // The goal with the most rows is the likeliest to fail, which spares the others.
        parts.sort_by_key(|part| std::cmp::Reverse(self.goals[part.1].constraints.len()));
        let waiter = Arc::new(Waiter { sketch, parts });
        for &(_, goal) in &waiter.parts {
            self.goals[goal].waiters.push(waiter.clone());
        }
        self.banks.bytes += size_of::<Waiter>() + size_of_val(&waiter.sketch.open[..]);
        self.resume(&waiter);
    }

    fn goal(&mut self, hole: &Hole, rows: Vec<(Vals, Val)>) -> GoalId {
        let scope = self.without_recursion(hole.scope);
        let optional = rows.is_empty() && hole.position == Position::Arm;
        let statement = Statement { scope, ty: hole.ty, optional, rows };
        self.space.overhead += work::OBJECT + work::CANDIDATE * statement.rows.len() as u64;
        if let Some(&known) = self.goal_handles.get(&statement) {
            return known;
        }
        let hole = self.hole(scope, hole.ty, if optional { Position::Arm } else { Position::Body });
        let code = self.space.machine.code.emit(Op::Hole(hole.id));
        self.space.machine.code.keep();
        let constraint = |(variables, expected): &(Vals, Val)| Constraint {
            code,
            variables: variables.clone(),
            expected: *expected,
        };
        let constraints = statement.rows.iter().map(constraint).collect();
        self.banks.bytes += 2 * (size_of::<Goal>() + size_of_val(&statement.rows[..]));
        let spelling = statement.rows.iter().map(|row| spelling(row.1, &self.space.machine.store)).sum();
        let id = self.goals.alloc(Goal {
            hole,
            constraints,
            bank: None,
            solutions: Vec::new(),
            waiters: Vec::new(),
            shared_waiters: 0,
            around: Cost::MAX / 2,
            outermost: false,
            spelling,
            scanned: 0,
        });
        self.goal_handles.insert(statement, id);
        id
    }

    /// Starts on the waiter's first goal with no solution. If there is none, the waiter is solved.
    fn resume(&mut self, waiter: &Waiter) {
        let best = |goal: GoalId| self.goals[goal].solutions.first();
        let Some(&(_, unsolved)) = waiter.parts.iter().find(|part| best(part.1).is_none()) else {
            let chosen: Vec<Solution> =
                waiter.parts.iter().filter_map(|part| best(part.1).cloned()).collect();
            return self.combine(waiter, chosen);
        };
        let others: Cost =
            waiter.parts.iter().map(|part| best(part.1).map_or(VARIABLE, |best| best.cost)).sum();
        let (above, outermost) = match waiter.sketch.owner {
            Owner::Goal(goal) => (self.goals[goal].around, false),
            Owner::Equations | Owner::AllExamples => (0, waiter.parts.len() == 1),
        };
        let goal = &mut self.goals[unsolved];
        goal.around = goal.around.min(above + waiter.sketch.cost + others - VARIABLE);
        goal.outermost |= outermost;
        if goal.bank.is_none() {
            self.activate(unsolved, &waiter.sketch, others - VARIABLE);
        }
    }

    fn combine(&mut self, waiter: &Waiter, chosen: Vec<Solution>) {
        let cost = waiter.sketch.cost + chosen.iter().map(|part| part.cost).sum::<Cost>();
        let part = |(&(hole, goal), solution): (&(CodeHole, GoalId), &Solution)| {
            (hole, Arc::new(Tree::Noted(Note::Solved(goal.into_raw()), solution.tree.clone())))
        };
        let parts: Vec<_> = waiter.parts.iter().zip(&chosen).map(part).collect();
        self.solved(&waiter.sketch, &parts, cost, chosen.into_iter().flat_map(|part| part.turns).collect());
    }

    /// `beside` is the cost of the other goals of the parent.
    fn activate(&mut self, id: GoalId, parent: &Sketch, beside: Cost) {
        let hole = self.goals[id].hole.clone();
        let variables = || self.goals[id].constraints.iter().map(|row| &row.variables);
        let inherited = self
            .bank_of(parent.owner)
            .filter(|&it| self.banks.serves(&self.space, it, hole.scope, variables()));
        let bank = match inherited {
            Some(bank) => bank,
            None if variables().next().is_none() => self.sampled_bank(Owner::Equations, &hole, [].iter()),
            None => self.banks.exact(
                &mut self.space,
                hole.scope,
                self.goals[id].constraints.iter().map(|row| &row.variables),
            ),
        };
        let goal = &mut self.goals[id];
        goal.bank = Some(bank);
        let row = |row: &Constraint| FocusRow {
            source: self.banks.source(bank, &row.variables),
            unknown: 0,
            expected: smallvec::smallvec![row.expected],
        };
        let rows = goal.constraints.iter().take(MOST_ROWS).map(row).collect();
        let is_root = parent.is_unrefined() && !matches!(parent.owner, Owner::Goal(_));
        if is_root && goal.outermost {
            self.banks.prize(
                bank,
                hole.ty,
                &goal.constraints.iter().map(|row| row.expected).collect::<Vals>(),
            );
        }
        let effort = self.efforts.add(
            parent.effort,
            Turn::FIRST.tactic,
            Signs::default().with(Sign::Beside, beside as f32),
        );
        let mut sketch = Sketch::new(Owner::Goal(id), vec![hole.clone()], effort);
        sketch.recursive = parent.recursive;
        self.post(Focus { goal: Some(id), is_root, ..Focus::new(sketch, hole, bank, rows) }, 0.0);
    }

    pub(in crate::search::tactics) fn is_wanted(&self, id: GoalId, cost: Cost) -> bool {
        let goal = &self.goals[id];
        let has_room =
            goal.outermost || goal.solutions.get(MOST_CHOICES - 1).is_none_or(|last| cost < last.cost);
        has_room && cost <= self.bound_for(Owner::Goal(id))
    }

    /// Takes in a tree that gives a goal's rows.
    pub(in crate::search::tactics) fn solve(&mut self, id: GoalId, tree: Arc<Tree>, cost: Cost) {
        if self.is_wanted(id, cost) {
            self.add_solution(id, tree, cost, smallvec::smallvec![self.turn]);
        }
    }

    pub(super) fn add_solution(&mut self, id: GoalId, tree: Arc<Tree>, cost: Cost, turns: Turns) {
        let goal = &self.goals[id];
        let scope = self.space.scope(goal.hole.scope);
        let (grammar, depth) = (scope.grammar, scope.slots.len());
        self.space.overhead += work::OBJECT;
        if 2 * tests_of_values(&tree, None, self.space.bool) > goal.constraints.len()
            || goal.solutions.iter().any(|known| known.tree == tree)
            || self.space.is_forbidden(grammar, &tree, depth)
            || goal.constraints.len() > MOST_ROWS && !self.meets_all_rows(id, &tree, depth)
        {
            return;
        }
        let solution = Solution { cost, tree, turns };
        if (id.into_raw().into_u32() as usize) < self.shared_goals {
            self.outbox.solutions.push((id, solution.clone()));
        }
        let goal = &mut self.goals[id];
        let (is_best, outermost) = (goal.insert(solution.clone()), goal.outermost);
        for waiter in goal.waiters.clone() {
            if is_best {
                self.resume(&waiter);
            } else if outermost && waiter.parts.len() == 1 {
                self.combine(&waiter, vec![solution.clone()]);
            }
        }
    }

    fn meets_all_rows(&mut self, id: GoalId, tree: &Tree, depth: usize) -> bool {
        let code = self.space.emit(tree, Frame::whole(depth));
        let (goal, steps) = (&self.goals[id], self.examples.allowance().steps);
        self.space.machine.code.fill(goal.hole.id, Some(code));
        goal.constraints.iter().all(|constraint| constraint.holds(&mut self.space.machine, steps))
    }

    /// Says that copies are about to be made, which will all have the goals so far.
    pub fn share_goals(&mut self) {
        self.shared_goals = self.goals.len();
        self.goals.values_mut().for_each(|goal| goal.shared_waiters = goal.waiters.len());
    }

    /// Takes in another shard's solutions. That shard has gone on with the waiters that all have, except where
    /// it lacked a solution that a third found in the same round. One that `leads` sees to those.
    pub fn learn(&mut self, source: &Space<'_>, news: &Outbox, leads: bool) {
        for (id, solution) in &news.solutions {
            if self.goals[*id].solutions.first().is_some_and(|best| best.cost <= solution.cost) {
                continue;
            }
            let tree = self.space.import(source, &solution.tree);
            let goal = &mut self.goals[*id];
            goal.insert(Solution { tree, ..solution.clone() });
            let shared = goal.shared_waiters;
            for (index, waiter) in goal.waiters.clone().into_iter().enumerate() {
                let is_solved = |part: &(CodeHole, GoalId)| !self.goals[part.1].solutions.is_empty();
                if index >= shared || leads && waiter.parts.len() > 1 && waiter.parts.iter().all(is_solved) {
                    self.resume(&waiter);
                }
            }
        }
    }
}

/// Counts the branches that tell values apart rather than follow the shape of a type: conditionals, and
/// cases on what a case of the same type has bound. With about one for each row, a tree only lists the rows.
fn tests_of_values(tree: &Tree, within: Option<Ty>, bool: Ty) -> usize {
    let (own, within) = match tree {
        Tree::Lambda(..) | Tree::Noted(Note::Banked(_) | Note::Table, _) => return 0,
        Tree::Case(ty, parts) if *ty == bool => (!matches!(parts[0].bare(), Tree::Slot(_)), Some(*ty)),
        Tree::Case(ty, _) => (within == Some(*ty), Some(*ty)),
        _ => (false, within),
    };
    usize::from(own) + tree.children().iter().map(|child| tests_of_values(child, within, bool)).sum::<usize>()
}
