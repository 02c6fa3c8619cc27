//! Infers the top-level bindings that have no signature, a recursive group at a time.
//!
//! Mostly a group's own code gives its types. Under the monomorphism restriction, or with a hole, the rest of
//! the module has a say. One trial over the module then settles those types, which stand in for signatures.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Declared, Origin};
use crate::lang::{FaultId, GlobalId};
use crate::syntax::DeclKind;
use crate::typing::answers::FaultKind;
use crate::typing::dependencies::{components, free_in_decl};
use crate::typing::infer::Infer;
use crate::typing::scope::{ModuleId, Scope};
use crate::typing::state::State;

pub(in crate::typing) struct Groups {
    /// Positions of declarations. A group comes after those that it uses.
    pub ordered: Vec<Vec<usize>>,
    pub of_decl: FxHashMap<usize, usize>,
}

impl State {
    pub(super) fn inferred_type(&mut self, global: GlobalId) -> Result<Arc<Declared>, FaultId> {
        let entry = &self[global];
        if let Some(damage) = entry.damage {
            return Err(damage);
        }
        if let (Origin::Binding { decl, .. }, Scope::Module(module)) = (entry.origin, entry.scope)
            && !entry.is_being_inferred
        {
            self.infer_group_of(module, decl);
        }
        self[global].ty.clone().unwrap_or_else(|| {
            let entry = &self[global];
            let message = format!("`{}` needs a signature, as it is part of a cycle of imports", entry.name);
            Err(self.add_fault(self.fault_at(entry.scope, entry.span, FaultKind::Type, message)))
        })
    }

    pub(super) fn infer_group_of(&mut self, module: ModuleId, decl: usize) {
        let groups = self.groups(module);
        let Some(&group) = groups.of_decl.get(&decl) else { return };
        let (decls, scope) = (&groups.ordered[group], Scope::Module(module));
        let own = self[module].own.clone();
        let members = || decls.iter().filter_map(|decl| own.bound_by.get(decl)).flatten();
        members().for_each(|&member| self[member].is_being_inferred = true);
        if !Infer::new(self, scope, None).define_group(module, decls, false) {
            Infer::new(self, scope, None).settle_module(module, &groups);
            Infer::new(self, scope, None).define_group(module, decls, true);
        }
        members().for_each(|&member| self[member].is_being_inferred = false);
    }

    fn groups(&mut self, module: ModuleId) -> Arc<Groups> {
        if let Some(groups) = &self[module].groups {
            return groups.clone();
        }
        let (tree, own) = (self[module].tree.clone(), self[module].own.clone());
        let is_unsigned = |global: &&GlobalId| {
            matches!(self[**global].origin, Origin::Binding { signature: None, .. })
                && self[**global].damage.is_none()
        };
        let mut decls = Vec::new();
        let mut definers = FxHashMap::default();
        for (index, decl) in tree.decls.iter().enumerate() {
            let unsigned: Vec<_> =
                own.bound_by.get(&index).into_iter().flatten().filter(is_unsigned).collect();
            if !unsigned.is_empty() || matches!(decl.kind, DeclKind::Pattern(..)) {
                definers.extend(unsigned.into_iter().map(|&global| (self[global].name.clone(), decls.len())));
                decls.push(index);
            }
        }
        let uses = |&index: &usize| {
            let free = free_in_decl(&tree.decls[index]);
            let own_names = free.qualified.iter().filter(|(qualifier, _)| **qualifier == self[module].name);
            let names = free.names.iter().copied().chain(own_names.map(|(_, name)| *name));
            names.filter_map(|name| definers.get(name).copied()).collect()
        };
        let edges: Vec<Vec<usize>> = decls.iter().map(uses).collect();
        let in_module = |group: Vec<usize>| group.into_iter().map(|node| decls[node]).collect();
        let ordered: Vec<Vec<usize>> = components(&edges).into_iter().map(in_module).collect();
        let of_decl =
            ordered.iter().enumerate().flat_map(|(at, group)| group.iter().map(move |&d| (d, at))).collect();
        self[module].groups.insert(Arc::new(Groups { ordered, of_decl })).clone()
    }
}
