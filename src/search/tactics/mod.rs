//! The ways to refine a hole, one to a file, and the [`Workshop`] that they all work in.
//!
//! Together they are the premise `Γ ⊢ hf : τ` of the paper's rule EXPAND (section 3): they make hole fillings.
//! None of them knows another, or when its turn comes.

mod arithmetic;
mod call;
mod computed_case;
mod conditional;
mod constructor;
mod countdown;
mod cycle;
mod join;
mod pattern;
mod pipeline;
mod recipe;
mod recursion;
mod table;
mod term;
mod workshop;

use std::sync::Arc;

#[cfg(feature = "fit")]
pub(super) use recipe::fitting as fitting_recipes;
#[cfg(feature = "fit")]
pub(crate) use workshop::Entry as EffortEntry;
pub(super) use workshop::{Effort, Finished, Focus, Turn, Workshop};

use super::bank::Halt;
use super::prior::{Cost, Signs};

/// A tactic at work on one hole of one sketch.
pub(super) trait Tactic: Send {
    /// `None` if it has nothing to offer there.
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self>
    where
        Self: Sized;

    /// What it expects of its next step, if it has one.
    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook>;

    /// Makes a refinement, or works towards one. After `Halt::Pause` it is asked again.
    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt>;
}

#[derive(Default)]
pub(super) struct Outlook {
    /// The least that the refinement costs.
    pub cost: Cost,
    /// The work that it will take, if that is more than usual.
    pub work: u64,
    /// How many of the tactic's refinements the examples have allowed so far.
    pub rank: u32,
    pub signs: Signs,
}

type Start = fn(&Focus, &mut Workshop<'_>) -> Option<Box<dyn Tactic>>;

fn start<T: Tactic + 'static>(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Box<dyn Tactic>> {
    Some(Box::new(T::start(focus, shop)?))
}

/// By the names that `explain`, the log, `--without` and the fitted weights know them by.
pub(super) const TACTICS: &[(&str, Start)] = &[
    ("term", start::<term::Term>),
    ("recipe", start::<recipe::Recipe>),
    ("constructor", start::<constructor::Constructor>),
    ("call", start::<call::Call>),
    ("pattern", start::<pattern::Pattern>),
    ("test", start::<computed_case::ComputedCase<true>>),
    ("view", start::<computed_case::ComputedCase<false>>),
    ("conditional", start::<conditional::Conditional>),
    ("table", start::<table::Table>),
    ("arithmetic", start::<arithmetic::Arithmetic>),
    ("join", start::<join::Join>),
    ("cycle", start::<cycle::Cycle>),
    ("pipeline", start::<pipeline::Pipeline>),
    ("recursion", start::<recursion::Recursion>),
    ("countdown", start::<countdown::Countdown>),
];
