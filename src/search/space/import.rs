//! Copies trees from one shard's space into another's, where types, values and productions have other numbers.

use std::sync::Arc;

use super::{Head, Note, Production, Space, Tree};
use crate::eval::Val;
use crate::lang::{Ty, Tys};

impl Space<'_> {
    pub fn import(&mut self, from: &Space<'_>, tree: &Tree) -> Arc<Tree> {
        let own = match tree {
            Tree::Noted(Note::Banked(_) | Note::Solved(_), inner) => return self.import(from, inner),
            Tree::Literal(value, ty) => {
                Tree::Literal(self.import_value(from, *value), self.import_type(from, *ty))
            }
            Tree::Apply(id, arguments) => {
                let production = self.import_production(from, &from.productions[*id]);
                Tree::Apply(self.add_production(production), arguments.clone())
            }
            Tree::Lambda(parameters, body) => Tree::Lambda(self.import_types(from, parameters), body.clone()),
            Tree::Case(ty, parts) => Tree::Case(self.import_type(from, *ty), parts.clone()),
            Tree::Slot(_)
            | Tree::Invoke(..)
            | Tree::With(_)
            | Tree::Stage(_)
            | Tree::Noted(..)
            | Tree::Missing
            | Tree::Hole(_) => tree.clone(),
        };
        own.with_children(tree.children().iter().map(|child| self.import(from, child)))
    }

    fn import_production(&mut self, from: &Space<'_>, production: &Production) -> Production {
        let head = match &production.head {
            Head::Literal(value) => Head::Literal(self.import_value(from, *value)),
            head => head.clone(),
        };
        let (arguments, result) =
            (self.import_types(from, &production.arguments), self.import_type(from, production.result));
        let chosen = production.chosen.map(|ty| self.import_type(from, ty));
        Production { head, arguments, result, chosen, function: None, ..production.clone() }
    }

    fn import_type(&mut self, from: &Space<'_>, ty: Ty) -> Ty {
        self.types.intern(&from.types.to_type(ty))
    }

    fn import_types(&mut self, from: &Space<'_>, types: &[Ty]) -> Tys {
        types.iter().map(|&ty| self.import_type(from, ty)).collect()
    }

    /// A literal is a scalar, a string, or a constructor around a string.
    fn import_value(&mut self, from: &Space<'_>, value: Val) -> Val {
        let source = &from.machine.store;
        if let Some(scalar) = source.as_scalar(value) {
            return self.machine.store.scalar(&scalar);
        }
        match source.constructor(value).filter(|_| source.uncons(value).is_none()) {
            Some(con) => {
                let fields: Vec<Val> =
                    source.fields(value).map(|field| self.import_value(from, field)).collect();
                self.machine.store.con(con, &fields)
            }
            None => self.machine.store.string(source.elements(value).filter_map(Val::as_char)),
        }
    }
}
