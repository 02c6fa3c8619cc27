//! Fast paths that work a goal's expected values backwards through arithmetic and the joining of lists.

use std::sync::Arc;

use smallvec::smallvec;

use super::Search;
use super::focus::Focus;
use super::sketch::{Position, Refinement};
use crate::eval::{Store, Val, Vals};
use crate::lang::{DataId, Ty};
use crate::search::bank::Source;
use crate::search::efforts;
use crate::search::space::{EntryId, GoalId, Head, Order, ProductionId, Tree};
use crate::search::weights::Cost;

/// Where one example is all that suggests a constant, it is added only to terms this simple.
const DEAREST_OFFSET_TERM: u8 = 8;

#[derive(Clone, Default)]
pub(super) struct Inversions {
    plus: Option<ProductionId>,
    minus: Option<ProductionId>,
    times: Option<ProductionId>,
    /// The expected numbers, if there are enough for arithmetic to mean something.
    numbers: Vec<f64>,
    /// The goal's rows are just the bank's, so that a vector of values can be looked up.
    aligned: bool,
    append: Option<ProductionId>,
    /// For each row, the tails of the expected list.
    tails: Vec<Vals>,
    subgoals: u32,
}

/// Given a result and one operand.
type OtherOperand = fn(f64, f64) -> Option<f64>;

fn number(store: &Store, value: Val) -> Option<f64> {
    value.as_small().map(|small| small as f64).or_else(|| store.as_double(value))
}

impl Search<'_> {
    pub(super) fn start_inversions(&mut self, focus: &Focus) -> Inversions {
        let (grammar, ty) = (self.space.scope(focus.gap.scope).grammar, focus.gap.ty);
        let mut known = Inversions::default();
        let expected: Vals = focus.rows.iter().map(|row| row.expected[0]).collect();
        if expected.is_empty() || expected.len() < self.goal_rows(focus) {
            return known;
        }
        let store = &self.space.machine.store;
        if let Some(numbers) =
            expected.iter().map(|&value| number(store, value)).collect::<Option<Vec<f64>>>()
        {
            if numbers.len() > 1 && numbers.iter().any(|&other| other != numbers[0]) {
                [known.plus, known.minus, known.times] =
                    ["+", "-", "*"].map(|name| self.space.operator(grammar, name, &[ty, ty], ty));
                known.aligned = numbers.len() == self.banks.width(focus.bank)
                    && focus.rows.iter().enumerate().all(|(index, row)| row.source == Source::Own(index));
                known.numbers = numbers;
            }
        } else if self.space.types.element(ty).is_some() {
            let tails = |&list: &Val| {
                std::iter::successors(Some(list), |&list| Some(store.uncons(list)?.1)).collect()
            };
            known.tails = expected.iter().map(tails).collect();
            known.append = self.space.operator(grammar, "++", &[ty, ty], ty);
            if self.space.types.is_string(ty) {
                self.split_text(focus, &mut known, &expected);
            }
        }
        known
    }

    fn goal_rows(&self, focus: &Focus) -> usize {
        focus.goal.map_or(0, |goal| self.goals[goal.0 as usize].constraints.len())
    }

    /// Asks what a term that is not the answer lacks.
    pub(super) fn invert(&mut self, focus: &Focus, goal: GoalId, known: &mut Inversions, id: EntryId) {
        if !known.numbers.is_empty() {
            self.invert_arithmetic(focus, goal, known, id);
        } else if known.append.is_some() {
            let values: Vals =
                focus.rows.iter().map(|row| self.banks.value(&mut self.space, id, row.source)).collect();
            let entry = self.banks.entry(id);
            // `(a ++ b) ++ c` is reached as `a ++ (b ++ c)`.
            if !matches!(entry.shape, crate::search::bank::Shape::Apply(head, _) if Some(head) == known.append)
            {
                let cost = entry.cost.into();
                self.invert_append(focus, known, &values, cost, |search| {
                    search.banks.tree(&search.space, id)
                });
            }
        }
    }

    fn invert_arithmetic(&mut self, focus: &Focus, goal: GoalId, known: &Inversions, id: EntryId) {
        let entry = *self.banks.entry(id);
        let mut operands: smallvec::SmallVec<[f64; 16]> = smallvec![];
        for row in &focus.rows {
            let value = self.banks.value(&mut self.space, id, row.source);
            let Some(operand) = number(&self.space.machine.store, value) else { return };
            operands.push(operand);
        }
        self.space.overhead += 4 + operands.len() as u64;
        if !entry.closed {
            self.fit_line(focus, goal, known, id, &operands);
        }
        if !known.aligned || operands.len() < 3 {
            return;
        }
        let ways: [(Option<ProductionId>, bool, OtherOperand); 4] = [
            (known.plus, true, |want, have| Some(want - have).filter(|other| have + other == want)),
            (known.minus, true, |want, have| Some(have - want).filter(|other| have - other == want)),
            (known.minus, false, |want, have| Some(want + have).filter(|other| other - have == want)),
            (known.times, true, |want, have| Some(want / have).filter(|other| have * other == want)),
        ];
        let is_double = self.space.types.is(focus.gap.ty, DataId::DOUBLE);
        for (operator, on_left, missing) in ways {
            let Some(operator) = operator else { continue };
            let value = |(&want, &have): (&f64, &f64)| {
                let other = missing(want, have)?;
                if is_double {
                    self.space.machine.store.known_double(other)
                } else {
                    Val::small(other as i64).filter(|_| other.fract() == 0.0)
                }
            };
            let Some(values) = known.numbers.iter().zip(&operands).map(value).collect::<Option<Vals>>()
            else {
                continue;
            };
            self.space.overhead += 4;
            let Some(other) = self.banks.find(focus.bank, focus.gap.ty, &values) else { continue };
            let cost = self.space.production(operator).cost
                + Cost::from(entry.cost)
                + Cost::from(self.banks.entry(other).cost);
            if self.is_wanted(goal, cost) {
                let swap = !on_left
                    || Some(operator) != known.minus
                        && self.banks.entry(other).cost == entry.cost
                        && other.index < id.index;
                let operands =
                    if swap { [other, id] } else { [id, other] }.map(|id| self.banks.tree(&self.space, id));
                self.solve(goal, Arc::new(Tree::Apply(operator, operands.into_iter().collect())), cost);
            }
        }
    }

    /// Solves the goal as `slope * term + offset`, where more rows bear that out than it takes to fit it.
    fn fit_line(&mut self, focus: &Focus, goal: GoalId, known: &Inversions, id: EntryId, operands: &[f64]) {
        let (x, y) = (operands[0], known.numbers[0]);
        let Some(second) = operands.iter().position(|&other| other != x) else { return };
        let round = |number: f64| (number * 1e6).round() / 1e6;
        let slope = round((known.numbers[second] - y) / (operands[second] - x));
        let offset = round(y - slope * x);
        let whole = slope.fract() == 0.0 && offset.fract() == 0.0
            || self.space.types.is(focus.gap.ty, DataId::DOUBLE);
        if !whole || !operands.iter().zip(&known.numbers).all(|(&x, &y)| slope * x + offset == y) {
            return;
        }
        let points =
            (0..operands.len()).filter(|&index| !operands[..index].contains(&operands[index])).count();
        if points <= usize::from(slope.abs() != 1.0) + usize::from(offset != 0.0) {
            return;
        }
        let term = (self.banks.tree(&self.space, id), Cost::from(self.banks.entry(id).cost));
        let scaled = match slope.abs() {
            1.0 => Some(term),
            factor => self.with_constant(focus, known.times, term, factor, true),
        };
        let line = scaled.and_then(|term| match (slope < 0.0, offset) {
            (false, 0.0) => Some(term),
            (true, _) => self.with_constant(focus, known.minus, term, offset, true),
            (false, _) => self.with_constant(
                focus,
                if offset < 0.0 { known.minus } else { known.plus },
                term,
                offset.abs(),
                false,
            ),
        });
        if let Some((tree, cost)) = line {
            self.solve(goal, tree, cost);
        }
    }

    fn with_constant(
        &mut self,
        focus: &Focus,
        operator: Option<ProductionId>,
        (term, cost): (Arc<Tree>, Cost),
        constant: f64,
        constant_first: bool,
    ) -> Option<(Arc<Tree>, Cost)> {
        let (ty, store) = (focus.gap.ty, &mut self.space.machine.store);
        let value = if self.space.types.is(ty, DataId::DOUBLE) {
            store.double(constant)
        } else {
            Val::small(constant as i64)?
        };
        let own = self.space.literal_cost_in(self.space.scope(focus.gap.scope).grammar, value, ty)?;
        let literal = Arc::new(Tree::Literal(value, ty));
        let operands = if constant_first { smallvec![literal, term] } else { smallvec![term, literal] };
        Some((Arc::new(Tree::Apply(operator?, operands)), cost + own + self.space.production(operator?).cost))
    }

    /// For a hole that is no goal: the term plus the constant by which it misses all rows that are known.
    pub(super) fn offset(&mut self, focus: &Focus, id: EntryId, effort: f32) -> Option<Refinement> {
        let (entry, ty) = (*self.banks.entry(id), focus.gap.ty);
        if entry.closed
            || entry.cost > DEAREST_OFFSET_TERM
            || focus.sketch.open.len() > 1
            || focus.sketch.cost > 0
        {
            return None;
        }
        let mut misses =
            focus.rows.iter().filter(|row| row.unknown & entry.uses == 0).map(|row| match row.expected[..] {
                [only] => {
                    Some(only.as_small()? - self.banks.value(&mut self.space, id, row.source).as_small()?)
                }
                _ => None,
            });
        let miss = misses.next()??;
        misses.all(|other| other == Some(miss)).then_some(())?;
        let grammar = self.space.scope(focus.gap.scope).grammar;
        let operator = self.space.operator(grammar, if miss < 0 { "-" } else { "+" }, &[ty, ty], ty);
        let term = (self.banks.tree(&self.space, id), entry.cost.into());
        let (tree, cost) = self.with_constant(focus, operator, term, miss.abs() as f64, false)?;
        Some(Refinement::closed(tree, cost, effort))
    }

    /// If the values begin or end each expected list, the rest is a goal.
    fn invert_append(
        &mut self,
        focus: &Focus,
        known: &mut Inversions,
        values: &[Val],
        cost: Cost,
        tree: impl Fn(&Self) -> Arc<Tree>,
    ) {
        let Some(append) = known.append.filter(|_| values.iter().any(|&value| value != Val::NIL)) else {
            return;
        };
        self.space.overhead += 4;
        let store = &mut self.space.machine.store;
        let after = |(&prefix, tails): (&Val, &Vals)| {
            let (mut prefix, mut rest) = (prefix, tails[0]);
            while prefix != Val::NIL {
                let (first, second) = (store.uncons(prefix)?, store.uncons(rest)?);
                (first.0 == second.0).then_some(())?;
                (prefix, rest) = (first.1, second.1);
            }
            Some(rest)
        };
        let rests: Option<Vals> = values.iter().zip(&known.tails).map(after).collect();
        let ends = || {
            values
                .iter()
                .zip(&known.tails)
                .map(|(suffix, tails)| tails.iter().position(|tail| tail == suffix))
        };
        let fronts: Option<Vals> = ends().all(|end| end.is_some()).then(|| {
            let front = |(length, tails): (usize, &Vals)| {
                store.list(&store.elements(tails[0]).take(length).collect::<Vals>())
            };
            ends().flatten().zip(&known.tails).map(front).collect()
        });
        for (others, term_first) in [(rests, true), (fronts, false)] {
            if let Some(others) = others.filter(|others| others.iter().any(|&other| other != Val::NIL)) {
                let term = tree(self);
                let arguments =
                    |hole: Arc<Tree>| if term_first { smallvec![term, hole] } else { smallvec![hole, term] };
                self.subgoal(focus, known, (append, cost), focus.gap.ty, &others, arguments);
            }
        }
    }

    /// Text is mostly made by joining: constant ends, numbers shown, and pieces with something between them.
    fn split_text(&mut self, focus: &Focus, known: &mut Inversions, expected: &[Val]) {
        let (grammar, ty) = (self.space.scope(focus.gap.scope).grammar, focus.gap.ty);
        let texts: Vec<Vec<Val>> =
            expected.iter().map(|&text| self.space.machine.store.elements(text).collect()).collect();
        let shared = |at: &dyn Fn(&Vec<Val>, usize) -> Option<Val>| {
            (0..texts[0].len())
                .take_while(|&index| texts.iter().all(|text| at(text, index) == at(&texts[0], index)))
                .count()
        };
        let prefix = shared(&|text, index| text.get(index).copied());
        let suffix = shared(&|text, index| text.iter().rev().nth(index).copied());
        for affix in [&texts[0][..prefix], &texts[0][texts[0].len() - suffix..]]
            .into_iter()
            .filter(|_| texts.len() > 1)
        {
            let value = self.space.machine.store.list(affix);
            if let Some(cost) = self.space.literal_cost_in(grammar, value, ty) {
                self.invert_append(focus, known, &vec![value; texts.len()], cost, |_| {
                    Arc::new(Tree::Literal(value, ty))
                });
            }
        }
        let (pieces, int) = (self.space.types.list(ty), self.space.types.data(DataId::INT, &[]));
        let read = |text: &Vec<Val>| {
            let text: String = text.iter().filter_map(|letter| char::from_u32(letter.as_char()?)).collect();
            text.parse::<i64>().ok().filter(|number| number.to_string() == text).and_then(Val::small)
        };
        if let Some(numbers) = texts.iter().map(read).collect::<Option<Vals>>()
            && let Some(show) = self.space.operator(grammar, "show", &[int], ty)
        {
            self.subgoal(focus, known, (show, 0), int, &numbers, |hole| smallvec![hole]);
        }
        let mut joiners: Vec<(Val, Option<ProductionId>, Option<Cost>)> = Vec::new();
        for (name, separator) in [("unwords", ' '), ("unlines", '\n')] {
            let separator = self.space.machine.store.string([separator.into()]);
            joiners.push((separator, self.space.operator(grammar, name, &[pieces], ty), None));
        }
        let intercalate = self.space.operator(grammar, "intercalate", &[ty, pieces], ty);
        for &id in self.space.productions_for(grammar, ty, Order::First).iter() {
            if let Head::Literal(separator) = self.space.production(id).head {
                joiners.push((separator, intercalate, Some(self.space.production(id).cost)));
            }
        }
        for (separator, joiner, literal) in joiners {
            let Some(joiner) = joiner else { continue };
            let terminates = self.space.production(joiner).offer.is("unlines");
            if let Some(parts) = split_all(&texts, separator, terminates, &mut self.space.machine.store) {
                let first = literal.map(|_| Arc::new(Tree::Literal(separator, ty)));
                self.subgoal(focus, known, (joiner, literal.unwrap_or(0)), pieces, &parts, |hole| {
                    first.into_iter().chain([hole]).collect()
                });
            }
        }
    }

    /// Refines a goal by a call with one hole, whose values are known without propagation.
    fn subgoal(
        &mut self,
        focus: &Focus,
        known: &mut Inversions,
        (function, cost): (ProductionId, Cost),
        ty: Ty,
        values: &[Val],
        arguments: impl FnOnce(Arc<Tree>) -> crate::search::space::Trees,
    ) {
        let cost = cost + self.space.production(function).cost;
        let Some(goal) = focus.goal.filter(|_| self.could_matter(&focus.sketch, cost + 1)) else { return };
        let gap = self.gap(focus.gap.scope, ty, Position::Argument);
        let tree = Arc::new(Tree::Apply(function, arguments(Arc::new(Tree::Hole(gap.site)))));
        let effort = self.effort.inversion + self.effort.term_rank * efforts::rank(known.subgoals);
        known.subgoals += 1;
        let rows = self.goals[goal.0 as usize]
            .constraints
            .iter()
            .zip(values)
            .map(|(row, &value)| (row.variables.clone(), value));
        let rows = vec![rows.collect()];
        let sketch =
            self.extend(&focus.sketch, &focus.gap, Refinement { tree, gaps: vec![gap], cost, effort });
        self.await_goals(sketch, rows);
    }
}

/// Each text as the list of its pieces, if some text has the separator between two pieces that are not empty.
fn split_all(texts: &[Vec<Val>], separator: Val, terminates: bool, store: &mut Store) -> Option<Vals> {
    let separator: Vec<Val> = store.elements(separator).collect();
    let mut lists = Vals::new();
    let mut separates = false;
    for text in texts {
        let (mut pieces, mut rest) = (Vals::new(), &text[..]);
        while let Some(end) = rest.windows(separator.len().max(1)).position(|window| *window == separator[..])
        {
            pieces.push(store.list(&rest[..end]));
            rest = &rest[end + separator.len()..];
        }
        if terminates {
            rest.is_empty().then_some(())?;
        } else if !text.is_empty() {
            pieces.push(store.list(rest));
        }
        separates |= pieces.iter().filter(|&&piece| piece != Val::NIL).count() > 1;
        lists.push(store.list(&pieces));
    }
    separates.then_some(lists)
}
