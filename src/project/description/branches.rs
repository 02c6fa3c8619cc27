//! The conditionals of one file, and the builds in which each of their branches is taken.

use super::When;
use super::condition::{Condition, Environment};

/// A place among the conditionals. They sort as cabal merges them: a block before its branches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::project) struct Branch(usize);

impl Branch {
    /// Under no condition.
    pub const TOP: Branch = Branch(0);
}

/// Values, each with the branch that it stands in.
pub(super) type Guarded<T> = Vec<(Branch, T)>;

/// Each condition with the branch that it stands in. The nth has the branches 2n + 1 and 2n + 2.
#[derive(Debug, Default)]
pub(in crate::project) struct Branches(Guarded<Condition>);

impl Branches {
    /// The branch in which a condition holds, and the one in which it does not.
    pub(super) fn fork(&mut self, outer: Branch, condition: &str) -> (Branch, Branch) {
        self.0.push((outer, Condition::parse(condition)));
        (Branch(2 * self.0.len() - 1), Branch(2 * self.0.len()))
    }

    pub fn decide(&self, environment: &Environment) -> Verdicts {
        let mut verdicts = vec![When::ALWAYS];
        for (outer, condition) in &self.0 {
            let (outer, holds) = (verdicts[outer.0], condition.decide(environment));
            verdicts.extend([outer & holds, outer & !holds]);
        }
        Verdicts(verdicts)
    }

    /// Changes the environment so that a branch may be taken.
    pub fn take(&self, branch: Branch, environment: &mut Environment) {
        self.path_to(branch).for_each(|(condition, holds)| condition.assume(holds, environment));
    }

    /// Changes the environment so that a branch need not be taken.
    pub fn avoid(&self, branch: Branch, environment: &mut Environment) {
        if let Some((condition, holds)) = self.path_to(branch).next() {
            condition.assume(!holds, environment);
        }
    }

    /// The conditions around a branch from the inside out, each with whether it holds there.
    fn path_to(&self, mut branch: Branch) -> impl Iterator<Item = (&Condition, bool)> {
        std::iter::from_fn(move || {
            let index = branch.0.checked_sub(1)?;
            let (outer, condition) = &self.0[index / 2];
            branch = *outer;
            Some((condition, index.is_multiple_of(2)))
        })
    }
}

/// When each branch of one file is taken.
#[derive(Debug)]
pub(in crate::project) struct Verdicts(Vec<When>);

impl Verdicts {
    pub fn of(&self, branch: Branch) -> When {
        self.0[branch.0]
    }

    /// The values that count in some build.
    pub fn possible<'a, T>(&self, values: &'a [(Branch, T)]) -> impl Iterator<Item = (When, &'a T)> {
        values.iter().map(|(branch, value)| (self.of(*branch), value)).filter(|(when, _)| when.is_possible())
    }
}
