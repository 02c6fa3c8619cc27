//! Other fillings that fit: the same tree with one part written another way that agrees on the examples.

use std::sync::Arc;

use super::{Finished, GoalId, Workshop};
use crate::search::limits::{MOST_KEPT, SLACK};
use crate::search::prior::Cost;
use crate::search::space::{Note, Tree};

impl Workshop<'_> {
    /// Hands over the nearest twins of a filling, which banks and goals have set aside.
    pub fn finish_twins(&mut self, filling: &Finished) {
        let mut twins: Vec<(Cost, usize, Arc<Tree>)> = Vec::new();
        for (hole, tree) in filling.trees.iter().enumerate() {
            twins.extend(self.twins(hole, tree).into_iter().map(|(extra, twin)| (extra, hole, twin)));
        }
        twins.sort_by_key(|twin| twin.0);
        // The fewer functions there are, the less is hidden behind each term.
        let breadth = self.space.broadest().breadth() as usize;
        for (_, hole, twin) in twins.into_iter().take((breadth * breadth).clamp(SLACK, MOST_KEPT)) {
            let mut other = filling.clone();
            other.trees[hole] = twin;
            self.finish(&other);
        }
    }

    /// Each with how much dearer it is.
    fn twins(&self, hole: usize, tree: &Arc<Tree>) -> Vec<(Cost, Arc<Tree>)> {
        let mut twins = match &**tree {
            Tree::Noted(Note::Banked(entry), _) => self.banks.twins(&self.space, *entry),
            Tree::Noted(Note::Solved(goal), inner) => {
                let solutions = &self.goals[GoalId::from_raw(*goal)].solutions;
                let others = solutions.iter().filter(|other| other.tree != *inner);
                others.map(|other| (other.cost - solutions[0].cost, other.tree.clone())).collect()
            }
            Tree::Apply(_, arguments) => self.on_other_variables(hole, tree, arguments),
            _ => Vec::new(),
        };
        for (index, child) in tree.children().iter().enumerate() {
            let parts = self.twins(hole, child).into_iter();
            twins.extend(parts.map(|(extra, part)| (extra, tree.with_child(index, part))));
        }
        twins
    }

    /// A sketch gives a higher-order function one variable to walk. The search may never come to its twin
    /// with another, and no bank remembers that one.
    fn on_other_variables(
        &self,
        hole: usize,
        call: &Tree,
        arguments: &[Arc<Tree>],
    ) -> Vec<(Cost, Arc<Tree>)> {
        let slots = &self.space.scope(self.space.grammars[hole].scope).slots;
        let mut twins = Vec::new();
        for (index, argument) in
            arguments.iter().enumerate().filter(|_| arguments.iter().any(|it| is_lambda(it)))
        {
            let Tree::Slot(level) = **argument else { continue };
            let Some(given) = slots.get(level) else { continue };
            for (other, slot) in slots.iter().enumerate().filter(|&(other, _)| other != level) {
                if slot.is_atom() && (slot.ty, slot.spent) == (given.ty, given.spent) {
                    twins.push((0, call.with_child(index, Arc::new(Tree::Slot(other)))));
                }
            }
        }
        twins
    }
}

fn is_lambda(tree: &Tree) -> bool {
    matches!(tree, Tree::Lambda(..))
}
