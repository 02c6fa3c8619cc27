//! Goals: holes whose examples are exact, so that each is solved apart, once, for all sketches that have it.

use std::sync::Arc;

use super::Search;
use super::focus::{Focus, FocusRow};
use super::sketch::{Gap, MOST_ROWS, Owner, Position, Sketch};
use crate::eval::{Constraint, Op, Row, Site, Val, Vals};
use crate::lang::{DataId, Ty};
use crate::search::space::{GoalId, ScopeId, Tree};
use crate::search::weights::{Cost, cost};

const MOST_SOLUTIONS: usize = 8;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Statement {
    scope: ScopeId,
    ty: Ty,
    /// No example reaches it, and it is an arm that could be left out.
    optional: bool,
    rows: Vec<(Vals, Val)>,
}

#[derive(Clone)]
pub(super) struct Goal {
    pub gap: Gap,
    pub constraints: Vec<Constraint>,
    /// `None` until some sketch needs it solved.
    bank: Option<u32>,
    /// Cheapest first.
    solutions: Vec<(Cost, Arc<Tree>)>,
    waiters: Vec<Arc<Waiter>>,
    /// How many of them all shards have.
    shared_waiters: usize,
    /// The least cost of what stands around it in a whole filling.
    around: Cost,
    /// It is all that is open of the whole filling. The cheapest solution need not be the best one there.
    outermost: bool,
    /// Its bank has been searched for all terms up to this cost.
    pub scanned: Cost,
}

/// A sketch all of whose holes are goals.
struct Waiter {
    sketch: Sketch,
    parts: Vec<(Site, GoalId)>,
}

impl Goal {
    pub fn mark_waiters_shared(&mut self) {
        self.shared_waiters = self.waiters.len();
    }

    /// Whether it is the best so far.
    fn add_solution(&mut self, cost: Cost, tree: Arc<Tree>) -> bool {
        let place = self.solutions.partition_point(|known| known.0 <= cost);
        self.solutions.insert(place, (cost, tree));
        self.solutions.truncate(MOST_SOLUTIONS);
        place == 0
    }

    /// The cost around it, and the most that a solution may cost and still matter.
    pub fn bounds(&self, margin: Cost) -> (Cost, Cost) {
        let best = self.solutions.first().filter(|_| !self.outermost);
        (self.around, best.map_or(Cost::MAX, |best| best.0 + margin))
    }
}

impl Search<'_> {
    pub(super) fn bank_of(&self, owner: Owner) -> Option<u32> {
        match owner {
            Owner::Goal(goal) => self.goals[goal.0 as usize].bank,
            Owner::Equations | Owner::AllExamples => None,
        }
    }

    pub fn solutions(&self, goal: GoalId) -> &[(Cost, Arc<Tree>)] {
        &self.goals[goal.0 as usize].solutions
    }

    pub(super) fn decompose(&mut self, sketch: &Sketch, rows: &[Row]) {
        let rows_of = |gap: &Gap| {
            let own = rows.iter().filter(|row| row.site == gap.site);
            own.filter_map(|row| Some((row.variables.clone(), *row.expected.first()?))).collect()
        };
        self.await_goals(sketch.clone(), sketch.open.iter().map(rows_of).collect());
    }

    /// Solves a sketch by a goal for each of its holes, given the rows of each.
    pub(super) fn await_goals(&mut self, sketch: Sketch, rows: Vec<Vec<(Vals, Val)>>) {
        let mut parts: Vec<(Site, GoalId)> =
            sketch.open.iter().zip(rows).map(|(gap, rows)| (gap.site, self.goal(gap, rows))).collect();
        if parts.iter().any(|part| Owner::Goal(part.1) == sketch.owner) {
            return;
        }
        // The goal with the most rows is the likeliest to fail, which spares the others.
        parts.sort_by_key(|part| std::cmp::Reverse(self.goals[part.1.0 as usize].constraints.len()));
        let waiter = Arc::new(Waiter { sketch, parts });
        for &(_, goal) in &waiter.parts {
            self.goals[goal.0 as usize].waiters.push(waiter.clone());
        }
        self.banks.bytes += 400;
        self.resume(&waiter);
    }

    fn goal(&mut self, gap: &Gap, rows: Vec<(Vals, Val)>) -> GoalId {
        let scope = self.without_recursion(gap.scope);
        let optional = rows.is_empty() && gap.position == Position::Arm;
        let statement = Statement { scope, ty: gap.ty, optional, rows };
        self.space.overhead += 40 + 10 * statement.rows.len() as u64;
        if let Some(&known) = self.goal_handles.get(&statement) {
            return known;
        }
        let gap = self.gap(scope, gap.ty, if optional { Position::Arm } else { Position::Body });
        let code = self.space.machine.code.emit(Op::Hole(gap.site));
        self.space.machine.code.keep();
        let constraint = |(variables, expected): &(Vals, Val)| Constraint {
            code,
            variables: variables.clone(),
            expected: *expected,
        };
        let constraints = statement.rows.iter().map(constraint).collect();
        let id = GoalId(self.goals.len() as u32);
        self.banks.bytes += 400 + 120 * statement.rows.len();
        let (solutions, waiters) = (Vec::new(), Vec::new());
        self.goals.push(Goal {
            gap,
            constraints,
            bank: None,
            solutions,
            waiters,
            shared_waiters: 0,
            around: Cost::MAX / 2,
            outermost: false,
            scanned: 0,
        });
        self.goal_handles.insert(statement, id);
        id
    }

    /// Starts on the waiter's first goal with no solution. If there is none, the waiter is solved.
    fn resume(&mut self, waiter: &Waiter) {
        let best = |goal: GoalId| self.goals[goal.0 as usize].solutions.first();
        let Some(&(_, unsolved)) = waiter.parts.iter().find(|part| best(part.1).is_none()) else {
            let chosen: Vec<_> = waiter
                .parts
                .iter()
                .filter_map(|&(site, goal)| Some((site, goal, best(goal)?.clone())))
                .collect();
            return self.combine(waiter, chosen);
        };
        let others: Cost =
            waiter.parts.iter().map(|part| best(part.1).map_or(cost::VARIABLE, |best| best.0)).sum();
        let (above, outermost) = match waiter.sketch.owner {
            Owner::Goal(goal) => (self.goals[goal.0 as usize].around, false),
            Owner::Equations | Owner::AllExamples => (0, waiter.parts.len() == 1),
        };
        let goal = &mut self.goals[unsolved.0 as usize];
        goal.around = goal.around.min(above + waiter.sketch.cost + others - cost::VARIABLE);
        goal.outermost |= outermost;
        if goal.bank.is_none() {
            self.activate(unsolved, &waiter.sketch, others);
        }
    }

    fn combine(&mut self, waiter: &Waiter, chosen: Vec<(Site, GoalId, (Cost, Arc<Tree>))>) {
        let cost = waiter.sketch.cost + chosen.iter().map(|part| part.2.0).sum::<Cost>();
        let part = |(site, goal, (cost, tree))| (site, Arc::new(Tree::Solved(goal, cost, tree)));
        self.solved(&waiter.sketch, &chosen.into_iter().map(part).collect::<Vec<_>>(), cost);
    }

    /// `beside` is the cost of the other goals of the parent.
    fn activate(&mut self, id: GoalId, parent: &Sketch, beside: Cost) {
        let goal = &self.goals[id.0 as usize];
        let (gap, variables) = (goal.gap.clone(), || goal.constraints.iter().map(|row| &row.variables));
        let bank = match self
            .bank_of(parent.owner)
            .filter(|&bank| self.banks.serves(&self.space, bank, gap.scope, variables()))
        {
            Some(bank) => bank,
            None if goal.constraints.is_empty() => match self.banks.known_sampled(&self.space, gap.scope) {
                Some(known) => known,
                None => {
                    let grammar = self.space.scope(gap.scope).grammar;
                    self.banks.sampled(&mut self.space, gap.scope, &self.seeds[grammar])
                }
            },
            None => self.banks.exact(&mut self.space, gap.scope, variables()),
        };
        let mut row = |row: &Constraint| FocusRow {
            source: self.banks.source(bank, &row.variables),
            unknown: 0,
            expected: smallvec::smallvec![row.expected],
        };
        let rows = goal.constraints.iter().take(MOST_ROWS).map(&mut row).collect();
        let first = goal.outermost && parent.cost == 0;
        if first {
            self.first_goal.get_or_insert(id);
            self.banks.prize(
                bank,
                gap.ty,
                &goal.constraints.iter().map(|row| row.expected).collect::<Vals>(),
            );
        }
        self.goals[id.0 as usize].bank = Some(bank);
        let mut sketch = Sketch::new(
            Owner::Goal(id),
            vec![gap.clone()],
            parent.effort + self.effort.per_cost * beside as f32,
        );
        sketch.recursive = parent.recursive;
        let focus = Arc::new(Focus { goal: Some(id), ..Focus::new(sketch, gap, bank, rows) });
        self.work_on(&focus, first);
    }

    /// Takes in a sketch whose holes are all filled, the last ones by `parts`.
    pub(super) fn solved(&mut self, sketch: &Sketch, parts: &[(Site, Arc<Tree>)], cost: Cost) {
        match sketch.owner {
            Owner::Goal(goal) => {
                if self.is_wanted(goal, cost) {
                    let tree = sketch.assemble(self.goals[goal.0 as usize].gap.site, parts);
                    self.solve(goal, tree, cost);
                }
            }
            Owner::Equations | Owner::AllExamples => {
                if cost <= self.shortlist.bound() {
                    let trees = self
                        .space
                        .grammars
                        .iter()
                        .map(|grammar| sketch.assemble(grammar.site, parts))
                        .collect();
                    self.propose(trees, cost);
                }
            }
        }
    }

    pub(super) fn is_wanted(&self, id: GoalId, cost: Cost) -> bool {
        let goal = &self.goals[id.0 as usize];
        let (around, bound) = goal.bounds(self.shortlist.margin);
        let has_room =
            goal.outermost || goal.solutions.get(MOST_SOLUTIONS - 1).is_none_or(|last| cost < last.0);
        let rows = goal.constraints.len() as Cost + Cost::from(goal.outermost);
        let believable = cost <= cost::DEAREST_SOLUTION + rows * cost::DEAREST_PER_ROW;
        has_room
            && believable
            && cost <= bound
            && (goal.solutions.is_empty() || around + cost <= self.shortlist.bound())
    }

    /// Takes in a tree that gives a goal's rows.
    pub(super) fn solve(&mut self, id: GoalId, tree: Arc<Tree>, cost: Cost) {
        let goal = &self.goals[id.0 as usize];
        let scope = self.space.scope(goal.gap.scope);
        let (grammar, depth) = (scope.grammar, scope.slots.len());
        self.space.overhead += 50;
        if !self.is_wanted(id, cost)
            || 2 * self.tests_of_values(&tree, None) > goal.constraints.len()
            || goal.solutions.iter().any(|known| known.1 == tree)
            || self.space.is_forbidden(grammar, &tree, depth)
            || goal.constraints.len() > MOST_ROWS && !self.meets_all_rows(id, &tree, depth)
        {
            return;
        }
        if Some(id.0 as usize) < self.shared_goals {
            self.news.solutions.push((id, cost, tree.clone()));
        }
        let goal = &mut self.goals[id.0 as usize];
        let (is_best, outermost) = (goal.add_solution(cost, tree.clone()), goal.outermost);
        for waiter in goal.waiters.clone() {
            match waiter.parts[..] {
                _ if is_best => self.resume(&waiter),
                [(site, _)] if outermost => self.combine(&waiter, vec![(site, id, (cost, tree.clone()))]),
                _ => {}
            }
        }
    }

    /// Takes in another shard's solution. That shard has gone on with the waiters that all have, except
    /// where it lacked a solution that a third found in the same round.
    pub(super) fn take_over(&mut self, id: GoalId, tree: Arc<Tree>, cost: Cost, leads: bool) {
        let goal = &mut self.goals[id.0 as usize];
        if goal.solutions.first().is_some_and(|best| best.0 <= cost) {
            return;
        }
        goal.add_solution(cost, tree);
        let shared = goal.shared_waiters;
        for (index, waiter) in goal.waiters.clone().into_iter().enumerate() {
            let is_solved = |part: &(Site, GoalId)| !self.solutions(part.1).is_empty();
            if index >= shared || leads && waiter.parts.len() > 1 && waiter.parts.iter().all(is_solved) {
                self.resume(&waiter);
            }
        }
    }

    fn meets_all_rows(&mut self, id: GoalId, tree: &Tree, depth: usize) -> bool {
        let code = self.space.emit(tree, crate::search::space::Frame::whole(depth));
        let (goal, steps) = (&self.goals[id.0 as usize], self.examples.allowance().steps);
        self.space.machine.code.fill(goal.gap.site, Some(code));
        goal.constraints.iter().all(|constraint| constraint.holds(&mut self.space.machine, steps))
    }

    /// Counts the branches that tell values apart rather than follow the shape of a type: conditionals, and
    /// cases on what a case of the same type has bound. With about one for each example, a tree is a table.
    pub fn tests_of_values(&self, tree: &Tree, within: Option<Ty>) -> usize {
        let (own, within) = match tree {
            Tree::Lambda(..) | Tree::Banked(..) => return 0,
            Tree::Case(ty, parts) => {
                let on_variable =
                    matches!(parts[0].children().first().map_or(&*parts[0], |inner| &**inner), Tree::Slot(_));
                let conditional = self.space.types.is(*ty, DataId::BOOL) && !on_variable;
                (usize::from(conditional || within == Some(*ty) && *ty != self.space.bool), Some(*ty))
            }
            _ => (0, within),
        };
        own + tree.children().iter().map(|child| self.tests_of_values(child, within)).sum::<usize>()
    }
}
