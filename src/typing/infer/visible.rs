//! The locals in scope, as a stack that can also be searched by name.

use rustc_hash::FxHashMap;

use crate::lang::Name;

#[derive(Default)]
pub(super) struct Visible {
    /// Each name with its local, and the local that it hides.
    stack: Vec<(Name, usize, Option<usize>)>,
    innermost: FxHashMap<Name, usize>,
}

impl Visible {
    pub fn len(&self) -> usize {
        self.stack.len()
    }

    pub fn push(&mut self, name: Name, local: usize) {
        let hidden = self.innermost.insert(name.clone(), local);
        self.stack.push((name, local, hidden));
    }

    pub fn truncate(&mut self, length: usize) {
        for (name, _, hidden) in self.stack.drain(length..).rev() {
            match hidden {
                Some(local) => self.innermost.insert(name, local),
                None => self.innermost.remove(&name),
            };
        }
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        self.innermost.get(name).copied()
    }

    /// The locals that nothing hides, outermost first.
    pub fn unhidden(&self) -> Vec<usize> {
        self.stack
            .iter()
            .filter(|(name, local, _)| self.get(name) == Some(*local))
            .map(|(_, local, _)| *local)
            .collect()
    }

    /// A name that is bound twice from this position on.
    pub fn repeated_from(&self, start: usize) -> Option<&Name> {
        self.stack[start..]
            .iter()
            .find(|(name, local, _)| self.get(name) != Some(*local))
            .map(|(name, ..)| name)
    }
}
