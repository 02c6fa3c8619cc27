//! The space of fillings: what each hole may be built from, and how a built term is run and handed over.

mod component;
mod evidence;
mod grammar;
mod import;
mod instantiation;
mod literals;
mod production;
mod scope;
mod term;
mod tree;
mod universe;

use rustc_hash::FxHashMap;

pub(super) use grammar::{Grammar, Parameter, Recursion};
pub(super) use production::{Head, Order, Production, ProductionId};
pub(super) use scope::{Descent, Role, Scope, ScopeId, Slot};
pub(super) use tree::{EntryId, Frame, GoalId, Tree, Trees};

use super::Problem;
use crate::eval::Machine;
use crate::lang::{DataId, Ty, TypeTable};

/// What all parts of one search share.
#[derive(Clone)]
pub(super) struct Space<'a> {
    pub machine: Machine<'a>,
    pub types: TypeTable<'a>,
    /// One for each hole of the problem.
    pub grammars: Vec<Grammar>,
    pub productions: Vec<Production>,
    pub bool: Ty,
    /// Work done outside the machine, in units of about one of its steps.
    pub overhead: u64,
    scopes: scope::Scopes,
    evidence: FxHashMap<evidence::Wanted, Option<crate::lang::Dict>>,
}

impl<'a> Space<'a> {
    pub fn new(problem: &Problem<'a>) -> Self {
        let mut types = TypeTable::new(problem.definitions);
        let mut space = Space {
            machine: Machine::new(problem.definitions, problem.settings.budget.clone()),
            bool: types.data(DataId::BOOL, &[]),
            types,
            grammars: Vec::new(),
            productions: Vec::new(),
            overhead: 0,
            scopes: scope::Scopes::default(),
            evidence: FxHashMap::default(),
        };
        for (&hole, vocabulary) in problem.holes.iter().zip(&problem.vocabularies) {
            space.add_grammar(hole, vocabulary, problem.holes.len() > 1);
        }
        space
    }

    pub fn work(&self) -> u64 {
        self.machine.steps() + self.overhead
    }

    pub fn production(&self, production: ProductionId) -> &Production {
        &self.productions[production.0 as usize]
    }

    pub fn grammar(&self, scope: ScopeId) -> &Grammar {
        &self.grammars[self.scope(scope).grammar]
    }
}
