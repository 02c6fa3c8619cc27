//! Other fillings that fit: the same tree with one part written another way that agrees on the examples.

use std::sync::Arc;

use crate::search::space::{ProductionId, Tree};
use crate::search::strategy::Search;
use crate::search::weights::Cost;

const MOST_VARIANTS: usize = 64;
const MOST_HINTED_VARIANTS: usize = 4;

impl Search<'_> {
    pub(super) fn admit_variants(&mut self, trees: &[Arc<Tree>], cost: Cost) {
        let mut variants: Vec<(Cost, usize, Arc<Tree>)> = Vec::new();
        for (hole, tree) in trees.iter().enumerate() {
            variants.extend(
                self.variants(hole, tree).into_iter().map(|(extra, variant)| (cost + extra, hole, variant)),
            );
        }
        variants.sort_by_key(|variant| variant.0);
        variants.truncate(if self.shortlist.hinted { MOST_HINTED_VARIANTS } else { MOST_VARIANTS });
        for (cost, hole, variant) in variants {
            if cost <= self.shortlist.bound() {
                let mut trees = trees.to_vec();
                trees[hole] = variant;
                self.admit(trees, cost);
            }
        }
    }

    /// Each with how much dearer it is.
    fn variants(&self, hole: usize, tree: &Arc<Tree>) -> Vec<(Cost, Arc<Tree>)> {
        let mut variants = match &**tree {
            Tree::Banked(entry, _) => self.banks.alternates(&self.space, *entry),
            Tree::Solved(goal, cost, inner) => {
                let others =
                    self.solutions(*goal).iter().filter(|other| other.0 >= *cost && other.1 != *inner);
                others.map(|other| (other.0 - cost, other.1.clone())).collect()
            }
            Tree::Apply(id, arguments) if self.may_change_nothing(*id, arguments) => {
                vec![(0, arguments[1].clone())]
            }
            Tree::Apply(_, arguments) if !self.shortlist.hinted => {
                self.other_variables(hole, tree, arguments)
            }
            _ => Vec::new(),
        };
        for (index, child) in tree.children().iter().enumerate() {
            let parts = self.variants(hole, child).into_iter();
            variants.extend(parts.map(|(extra, part)| (extra, with_child(tree, index, part))));
        }
        variants
    }

    /// As `map id xs` does. Banks would drop it, but a sketch can come to it first.
    fn may_change_nothing(&self, call: ProductionId, arguments: &[Arc<Tree>]) -> bool {
        let production = self.space.production(call);
        let calls_nothing = |function: &Tree| !function.any(&|part| matches!(part, Tree::Apply(..)));
        matches!(arguments, [function, _] if is_lambda(function) && calls_nothing(function))
            && production.arguments[1] == production.result
    }

    /// A sketch gives a higher-order function one variable to walk. The search may never come to its twin
    /// with another, and no bank remembers that one.
    fn other_variables(&self, hole: usize, call: &Tree, arguments: &[Arc<Tree>]) -> Vec<(Cost, Arc<Tree>)> {
        let slots = &self.space.scope(self.space.grammars[hole].scope).slots;
        let mut twins = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            let Tree::Slot(level) = **argument else { continue };
            let Some(given) = slots.get(level).filter(|_| arguments.iter().any(|it| is_lambda(it))) else {
                continue;
            };
            for (other, slot) in slots.iter().enumerate().filter(|&(other, _)| other != level) {
                if slot.is_atom() && (slot.ty, slot.cost) == (given.ty, given.cost) {
                    twins.push((0, with_child(call, index, Arc::new(Tree::Slot(other)))));
                }
            }
        }
        twins
    }
}

fn is_lambda(tree: &Tree) -> bool {
    matches!(tree, Tree::Lambda(..))
}

fn with_child(tree: &Tree, index: usize, new: Arc<Tree>) -> Arc<Tree> {
    let children = tree.children().iter().enumerate();
    tree.with_children(children.map(|(at, child)| if at == index { &new } else { child }).cloned())
}
