//! The space of fillings: what each hole may be built from, and how a built term is run and handed over.
//!
//! Nothing here says how likely a term is. That is the prior's job.

mod component;
mod evidence;
mod examples;
mod grammar;
mod import;
mod instantiation;
mod literals;
mod offers;
mod production;
mod scope;
mod term;
mod tree;
mod universe;

use la_arena::Arena;
use rustc_hash::FxHashMap;

pub(super) use component::{Component, Standing};
pub(super) use examples::{Examples, Extent, Scale, Subject, spelling};
pub(super) use grammar::{Grammar, Parameter, Recursion};
pub(crate) use offers::{Offer, library_offers};
pub(super) use production::{Head, Order, Production, ProductionId};
pub(super) use scope::{Descent, Role, Scope, ScopeId, Slot};
pub(super) use tree::{EntryId, Frame, Note, Tree, Trees};

use super::problem::Problem;
use crate::eval::Machine;
use crate::lang::{DataId, RecipeId, Ty, TypeTable};

/// What all parts of one search share.
#[derive(Clone)]
pub(super) struct Space<'a> {
    pub machine: Machine<'a>,
    pub types: TypeTable<'a>,
    /// One for each hole of the problem.
    pub grammars: Vec<Grammar>,
    pub productions: Arena<Production>,
    pub bool: Ty,
    /// Work done outside the machine, in units of about one of its steps.
    pub overhead: u64,
    scopes: scope::Scopes,
    evidence: FxHashMap<evidence::Wanted, Option<crate::lang::Dict>>,
}

impl<'a> Space<'a> {
    /// `recipes` gives those that are components at the nth hole.
    pub fn new(problem: &Problem<'a>, recipes: impl Fn(usize) -> Vec<RecipeId>) -> Self {
        let mut types = TypeTable::new(problem.definitions);
        let mut space = Space {
            machine: Machine::new(problem.definitions, problem.settings.budget.clone()),
            bool: types.data(DataId::BOOL, &[]),
            types,
            grammars: Vec::new(),
            productions: Arena::new(),
            overhead: 0,
            scopes: scope::Scopes::default(),
            evidence: FxHashMap::default(),
        };
        for (index, (&hole, vocabulary)) in problem.holes.iter().zip(&problem.vocabularies).enumerate() {
            space.add_grammar(hole, vocabulary, &recipes(index), problem.holes.len() > 1);
        }
        space
    }

    pub fn work(&self) -> u64 {
        self.machine.steps() + self.overhead
    }

    /// The grammar with the most functions.
    pub fn broadest(&self) -> &Grammar {
        self.grammars.iter().max_by_key(|grammar| grammar.components.len()).expect("a problem has a hole")
    }

    pub fn grammar(&self, scope: ScopeId) -> &Grammar {
        &self.grammars[self.scope(scope).grammar]
    }

    pub fn bytes(&self) -> usize {
        self.machine.store.bytes()
            + self.machine.code.bytes()
            + self.productions.len() * size_of::<Production>()
    }
}
