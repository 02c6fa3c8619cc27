//! Takes local definitions out of the code around them, with all that they need.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Dict, Expr, HoleId, VarId};

/// Some of a body's `let`s, which hold together without the rest of it.
#[derive(Default)]
pub(crate) struct Extract<'a> {
    pub bindings: Vec<(VarId, &'a Expr)>,
    /// The variables that they need and no `let` binds: parameters and dictionaries.
    pub outside: Vec<VarId>,
}

impl Expr {
    /// The definitions of these variables, and those that they lead to. `seen_by` gives what a hole may use.
    pub fn extract(&self, mut wanted: Vec<VarId>, seen_by: impl Fn(HoleId) -> Vec<VarId>) -> Extract<'_> {
        let mut definitions = FxHashMap::default();
        self.for_each_part(|part| {
            if let Expr::Let(bindings, _) = part {
                definitions.extend(bindings.iter().map(|(var, bound)| (*var, bound)));
            }
        });
        let (mut extract, mut done) = (Extract::default(), FxHashSet::default());
        while let Some(var) = wanted.pop() {
            match definitions.get(&var) {
                _ if !done.insert(var) => {}
                Some(&bound) => {
                    wanted.extend(bound.free_variables(&seen_by));
                    extract.bindings.push((var, bound));
                }
                None => extract.outside.push(var),
            }
        }
        extract
    }

    /// No variable is bound in two senses, so scopes need not be followed.
    fn free_variables(&self, seen_by: impl Fn(HoleId) -> Vec<VarId>) -> Vec<VarId> {
        let (mut used, mut bound) = (Vec::new(), FxHashSet::<VarId>::default());
        self.for_each_part(|part| match part {
            Expr::Var(var) => used.push(*var),
            Expr::Global(_, dicts) => dicts.iter().for_each(|dict| dict.add_variables(&mut used)),
            Expr::Dict(dict) => dict.add_variables(&mut used),
            Expr::Hole(hole) => used.extend(seen_by(*hole)),
            Expr::Lambda(parameters, _) => bound.extend(parameters),
            Expr::Let(bindings, _) => bound.extend(bindings.iter().map(|(var, _)| var)),
            Expr::Case(_, alts, _) => bound.extend(alts.iter().flat_map(|alt| &alt.fields)),
            _ => {}
        });
        used.retain(|var| !bound.contains(var));
        used
    }

    fn for_each_part<'a>(&'a self, mut visit: impl FnMut(&'a Expr)) {
        let mut pending = vec![self];
        while let Some(part) = pending.pop() {
            visit(part);
            part.for_each_child(|child| pending.push(child));
        }
    }
}

impl Dict {
    fn add_variables(&self, found: &mut Vec<VarId>) {
        match self {
            Dict::Var(var) => found.push(*var),
            Dict::Instance(_, parts) => parts.iter().for_each(|part| part.add_variables(found)),
            Dict::Super(inner, _) => inner.add_variables(found),
            Dict::Fault(_) => {}
        }
    }
}
