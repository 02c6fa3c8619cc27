//! The tables behind a program. An entry is made when its name is first met, and read when it is first needed.

use std::collections::BTreeSet;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::answers::{Fault, FaultKind, FileId, Loader, Place, TypedHole};
use super::declared::{ClassEntry, DataEntry, GlobalEntry, InstanceEntry, Instances, SynonymEntry};
use super::infer::{Helper, Prompt};
use super::scope::{Embedded, ModuleEntry, ModuleId, Opaque, Scope, Scopes};
use crate::lang::{ClassId, DataId, FaultId, GlobalId, Hole, HoleId, InstanceId, Name, TypeVar, VarId};
use crate::syntax::{self, HoleKind, Problem, ProblemKind, Span};

/// The most nodes that one type may have.
pub(super) const MAX_TYPE_SIZE: usize = 10_000;

pub(super) struct State {
    pub loader: Arc<dyn Loader>,
    /// The root's stub bodies that count as holes.
    pub stubs: FxHashSet<Span>,
    /// The root's functions that may have a hole.
    pub unfinished: FxHashSet<Name>,
    pub modules: Vec<ModuleEntry>,
    pub prompt: Prompt,
    /// The local bindings of the root's globals. `None` if no example stands where it could call one.
    pub helpers: Option<FxHashMap<GlobalId, Vec<Helper>>>,
    pub scopes: Scopes,
    pub embedded: Embedded,
    pub globals: Vec<GlobalEntry>,
    pub datas: Vec<DataEntry>,
    pub synonyms: Vec<SynonymEntry>,
    pub classes: Vec<ClassEntry>,
    pub instances: Vec<InstanceEntry>,
    pub instance_index: Instances,
    pub opaques: Vec<Opaque>,
    pub faults: Vec<Fault>,
    pub hole_ids: FxHashMap<Place, HoleId>,
    pub holes: FxHashMap<HoleId, (TypedHole, Arc<Hole>)>,
    /// Where in the root constraints arose that only defaulting could settle.
    pub defaulted: BTreeSet<Span>,
    #[cfg(feature = "fit")]
    pub noted: FxHashMap<Span, (crate::lang::Type, Option<crate::lang::Expr>)>,
    /// How deeply inference is nested, across all the declarations that wait for each other.
    pub depth: usize,
    variables: u32,
}

macro_rules! tables {
    ($($table:ident[$id:ty] = $entry:ty,)*) => {$(
        impl Index<$id> for State {
            type Output = $entry;

            fn index(&self, id: $id) -> &$entry {
                &self.$table[id.0 as usize]
            }
        }

        impl IndexMut<$id> for State {
            fn index_mut(&mut self, id: $id) -> &mut $entry {
                &mut self.$table[id.0 as usize]
            }
        }
    )*};
}

tables! {
    modules[ModuleId] = ModuleEntry,
    globals[GlobalId] = GlobalEntry,
    datas[DataId] = DataEntry,
    classes[ClassId] = ClassEntry,
    instances[InstanceId] = InstanceEntry,
    faults[FaultId] = Fault,
}

impl State {
    pub fn new(file: FileId, root: Arc<syntax::Module>, loader: Arc<dyn Loader>, stubs: &[Span]) -> State {
        let stubs: FxHashSet<Span> = stubs.iter().copied().collect();
        let holes =
            root.holes.iter().filter(|hole| hole.kind != HoleKind::Stub || stubs.contains(&hole.span));
        let mut state = State {
            loader,
            unfinished: holes.filter_map(|hole| hole.function.clone()).collect(),
            stubs,
            modules: Vec::new(),
            prompt: Prompt::default(),
            helpers: root.examples.iter().any(|example| example.host.is_some()).then(FxHashMap::default),
            scopes: Scopes::default(),
            embedded: Embedded::default(),
            globals: Vec::new(),
            datas: DataEntry::built_in(),
            synonyms: Vec::new(),
            classes: Vec::new(),
            instances: Vec::new(),
            instance_index: Instances::default(),
            opaques: Vec::new(),
            faults: Vec::new(),
            hole_ids: FxHashMap::default(),
            holes: FxHashMap::default(),
            defaulted: BTreeSet::new(),
            #[cfg(feature = "fit")]
            noted: FxHashMap::default(),
            depth: 0,
            variables: 0,
        };
        state.add_module(file, root);
        state
    }

    pub fn fresh_var(&mut self) -> VarId {
        self.variables += 1;
        VarId(self.variables)
    }

    pub fn fresh_vars(&mut self, count: usize) -> Vec<VarId> {
        (0..count).map(|_| self.fresh_var()).collect()
    }

    pub fn fresh_type_var(&mut self) -> TypeVar {
        TypeVar(self.fresh_var().0)
    }

    pub fn add_fault(&mut self, fault: Fault) -> FaultId {
        self.faults.push(fault);
        FaultId(self.faults.len() as u32 - 1)
    }

    pub fn place(&self, scope: Scope, span: Span) -> Option<Place> {
        scope.module().map(|module| Place { file: self[module].file, span })
    }

    pub fn fault_at(&self, scope: Scope, span: Span, kind: FaultKind, message: impl Into<String>) -> Fault {
        Fault { place: self.place(scope, span), kind, message: message.into(), owner: None }
    }

    pub fn problem(&self, scope: Scope, problem: &Problem) -> Fault {
        self.excused(scope, self.fault_at(scope, problem.span, FaultKind::of(problem), problem.to_string()))
    }

    pub fn has_extension(&self, scope: Scope, name: &str) -> bool {
        scope.module().is_some_and(|module| self[module].extensions.has(name))
    }
}

impl FaultKind {
    pub(crate) fn of(problem: &Problem) -> FaultKind {
        match problem.kind {
            ProblemKind::Unsupported(_) => FaultKind::Unsupported,
            ProblemKind::Limit(_) => FaultKind::Limit,
            _ => FaultKind::Syntax,
        }
    }
}
