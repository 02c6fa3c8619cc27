//! Other fillings that fit: the same tree with one part written another way that agrees on the examples.

use std::sync::Arc;

use crate::search::space::Tree;
use crate::search::strategy::Search;
use crate::search::weights::Cost;

const MOST_VARIANTS: usize = 64;
const MOST_HINTED_VARIANTS: usize = 4;

impl Search<'_> {
    pub(super) fn admit_variants(&mut self, trees: &[Arc<Tree>], cost: Cost) {
        let mut variants: Vec<(Cost, usize, Arc<Tree>)> = Vec::new();
        for (hole, tree) in trees.iter().enumerate() {
            variants.extend(
                self.variants(tree).into_iter().map(|(extra, variant)| (cost + extra, hole, variant)),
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
    fn variants(&self, tree: &Arc<Tree>) -> Vec<(Cost, Arc<Tree>)> {
        let mut variants = match &**tree {
            Tree::Banked(entry, _) => self.banks.alternates(&self.space, *entry),
            Tree::Solved(goal, cost, inner) => {
                let others =
                    self.solutions(*goal).iter().filter(|other| other.0 >= *cost && other.1 != *inner);
                others.map(|other| (other.0 - cost, other.1.clone())).collect()
            }
            _ => Vec::new(),
        };
        for (index, child) in tree.children().iter().enumerate() {
            for (extra, variant) in self.variants(child) {
                let children = tree.children().iter().enumerate();
                variants.push((
                    extra,
                    tree.with_children(
                        children.map(|(at, child)| if at == index { &variant } else { child }).cloned(),
                    ),
                ));
            }
        }
        variants
    }
}
