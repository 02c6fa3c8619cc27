//! What names mean: a module's own declarations, its imports and exports, and the library.

mod embedded;
mod found;
pub(super) mod heads;
mod lookup;
mod module;
mod recipe;
mod spelling;

use std::sync::Arc;

pub(super) use embedded::{Embedded, parse_chunk};
pub(super) use lookup::{Resolution, Scopes};
pub(super) use module::{ModuleEntry, quickcheck_modifiers};

use super::answers::Fault;
use crate::lang::{ClassId, Con, DataId, GlobalId, Name, RecipeId};
use crate::syntax;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ModuleId(pub u32);

impl ModuleId {
    pub const ROOT: ModuleId = ModuleId(0);
}

/// Where a piece of source stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Scope {
    Library,
    Recipe(RecipeId),
    Module(ModuleId),
}

impl Scope {
    pub const ROOT: Scope = Scope::Module(ModuleId::ROOT);

    pub fn module(self) -> Option<ModuleId> {
        match self {
            Scope::Library | Scope::Recipe(_) => None,
            Scope::Module(module) => Some(module),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Entity {
    Value(GlobalId),
    Con(Con),
    Data(DataId),
    Synonym(usize),
    Class(ClassId),
    Opaque(usize),
}

/// A name that certainly exists, though its meaning is out of reach.
pub(super) struct Opaque {
    pub parent: Option<Name>,
    /// Why. Without a place, the place is wherever the name is used.
    pub fault: Fault,
}

/// A top-level declaration of a module or of a chunk of the library.
#[derive(Clone)]
pub(super) struct DeclRef {
    pub tree: Arc<syntax::Module>,
    pub index: usize,
}

impl DeclRef {
    pub fn get(&self) -> Option<&syntax::DeclKind> {
        self.tree.decls.get(self.index).map(|decl| &decl.kind)
    }
}
