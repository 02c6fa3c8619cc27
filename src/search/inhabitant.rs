//! Fills a hole that has no example, where its type leaves one sensible answer.
//!
//! Every variable is taken apart as far as it goes, and in each branch all terms are listed. The sensible one
//! uses all that any other uses, and more. Types with endlessly many values, such as lists and numbers, can
//! only be passed along, and a choice between their constructors is never settled.

use std::sync::Arc;

use super::limits::{DEEPEST_TYPE, LARGEST_VALUE, MOST_CHOICES, MOST_KEPT, MOST_LOCALS};
use super::space::{Role, Space, Tree, Trees};
use super::{Doubt, Failure, Found, Problem, Solution, StopReason};
use crate::lang::{Ty, TypeHead};

/// A term and the levels that it uses.
type Inhabitant = (Arc<Tree>, u64);

pub(super) fn settled_by_type(problem: &Problem<'_>) -> Result<Found, Failure> {
    let mut space = Space::new(problem, |_| Vec::new());
    let mut terms = Vec::new();
    for index in 0..space.grammars.len() {
        let grammar = &space.grammars[index];
        let (slots, ty, wanted) = (space.scope(grammar.scope).slots.clone(), grammar.ty, grammar.unused);
        let variables = slots.iter().map(|slot| (slot.role != Role::Hidden).then_some(slot.ty)).collect();
        let mut listing = Listing { grammar: index, variables, visits: 0, space: &mut space };
        let unconstrained = listing.space.grammars[index].dictionaries() == 0;
        let found = unconstrained.then(|| listing.open_variables(0, ty)).flatten();
        let (tree, _) = found.filter(|found| wanted & !found.1 == 0).ok_or(Failure::Undetermined)?;
        terms.push(space.filling(index, &tree));
    }
    let best = Solution {
        terms,
        cost: 0,
        score: 0.0,
        reasons: Vec::new(),
        tactics: Vec::new(),
        lacks_arm: false,
        failures: Vec::new(),
    };
    let (equivalents, alternatives, stop) = (Vec::new(), Vec::new(), StopReason::Exhausted);
    Ok(Found {
        best,
        equivalents,
        runner_up: None,
        alternatives,
        doubt: Doubt::default(),
        questions: Vec::new(),
        stop,
    })
}

struct Listing<'s, 'a> {
    space: &'s mut Space<'a>,
    grammar: usize,
    /// By level. `None` for one that is hidden or has been taken apart.
    variables: Vec<Option<Ty>>,
    visits: usize,
}

impl Listing<'_, '_> {
    /// Whether all values of a type are built from its variables' values by a bounded number of constructors.
    fn is_finite(&mut self, ty: Ty, depth: u32) -> bool {
        if matches!(self.space.types.head(ty), TypeHead::Var(_)) {
            return true;
        }
        let layout = self.space.types.layout(ty);
        let is_part = |listing: &mut Self, field: Ty| {
            listing.space.types.is_function(field) || listing.is_finite(field, depth - 1)
        };
        depth > 0
            && self.space.can_construct(self.grammar, ty)
            && layout.constructors.iter().flatten().all(|&field| field != ty && is_part(self, field))
    }

    /// The one sensible term, with cases on the variables from `first` on.
    fn open_variables(&mut self, first: usize, ty: Ty) -> Option<Inhabitant> {
        let depth = self.variables.len();
        let openable = |level: &usize| {
            self.variables[*level].is_some_and(|ty| {
                self.space.can_construct(self.grammar, ty) && self.is_finite(ty, DEEPEST_TYPE)
            })
        };
        let Some(level) = (first..depth).find(openable) else { return self.only_sensible(ty) };
        let opened = self.variables[level].take().filter(|_| depth < MOST_LOCALS)?;
        let (mut parts, mut uses): (Trees, u64) =
            (smallvec::smallvec![Arc::new(Tree::Slot(level))], 1 << level);
        for fields in &self.space.types.layout(opened).constructors {
            self.variables.extend(fields.iter().take(MOST_LOCALS).map(|&field| Some(field)));
            let (arm, used) = self.open_variables(level + 1, ty)?;
            self.variables.truncate(depth);
            parts.push(arm);
            uses |= used & ((1 << depth) - 1);
        }
        self.variables[level] = Some(opened);
        Some((Arc::new(Tree::Case(opened, parts)), uses))
    }

    fn only_sensible(&mut self, ty: Ty) -> Option<Inhabitant> {
        let terms = self.terms(ty, DEEPEST_TYPE)?;
        let best = terms.iter().max_by_key(|term| term.1.count_ones())?;
        terms
            .iter()
            .all(|other| other.0 == best.0 || other.1 & !best.1 == 0 && other.1 != best.1)
            .then(|| best.clone())
    }

    /// All terms of a type, or `None` if there are too many.
    fn terms(&mut self, ty: Ty, depth: u32) -> Option<Vec<Inhabitant>> {
        self.visits += 1;
        (depth > 0 && self.visits < LARGEST_VALUE && self.variables.len() < MOST_KEPT).then_some(())?;
        let (parameters, result) = self.space.types.uncurry(ty);
        if !parameters.is_empty() {
            let outer = self.variables.len();
            self.variables.extend(parameters.iter().take(MOST_CHOICES).map(|&parameter| Some(parameter)));
            let bodies = self.terms(result, depth - 1);
            self.variables.truncate(outer);
            let lambda = |(body, uses): Inhabitant| {
                (Arc::new(Tree::Lambda(parameters.clone(), body)), uses & ((1 << outer) - 1))
            };
            return Some(bodies?.into_iter().map(lambda).collect());
        }
        self.is_finite(ty, DEEPEST_TYPE).then_some(())?;
        let mut terms = Vec::new();
        for (level, variable) in self.variables.clone().into_iter().enumerate() {
            let Some((parameters, _)) =
                variable.map(|variable| self.space.types.uncurry(variable)).filter(|split| split.1 == ty)
            else {
                continue;
            };
            let call = |(arguments, uses): (Trees, u64)| {
                (Arc::new(Tree::Invoke(level, arguments)), uses | 1 << level)
            };
            terms.extend(self.tuples(&parameters, depth - 1)?.into_iter().map(call));
        }
        for (tag, fields) in self.space.types.layout(ty).constructors.iter().enumerate() {
            let constructor = self.space.constructor(ty, tag);
            terms.extend(
                self.tuples(fields, depth - 1)?
                    .into_iter()
                    .map(|(arguments, uses)| (Arc::new(Tree::Apply(constructor, arguments)), uses)),
            );
        }
        (terms.len() <= MOST_KEPT).then_some(terms)
    }

    fn tuples(&mut self, types: &[Ty], depth: u32) -> Option<Vec<(Trees, u64)>> {
        types.iter().try_fold(vec![(Trees::new(), 0)], |tuples, &ty| {
            let terms = self.terms(ty, depth).filter(|terms| terms.len() * tuples.len() <= MOST_KEPT)?;
            let extend = |(trees, uses): &(Trees, u64), (tree, more): &Inhabitant| {
                (trees.iter().chain([tree]).cloned().collect(), uses | more)
            };
            Some(tuples.iter().flat_map(|tuple| terms.iter().map(move |term| extend(tuple, term))).collect())
        })
    }
}
