//! Follows one name through imports and export lists. No module's scope is ever built whole.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Entity, ModuleId, Scope};
use crate::lang::{Con, DataId, Name};
use crate::library::{self, Namespace};
use crate::syntax::{Import, Item, ItemKind, QName};
use crate::typing::answers::{Fault, FaultKind, FileId, Located, Route};
use crate::typing::declared::Origin;
use crate::typing::state::State;

/// The longest chain of modules that export each other's names.
const MAX_REEXPORTS: usize = 1000;

#[derive(Default)]
pub(in crate::typing) struct Scopes {
    pub(super) files: FxHashMap<FileId, ModuleId>,
    targets: FxHashMap<(FileId, Name), Target>,
    /// Why a module can't be read, where the loader says.
    unreadable: FxHashMap<Name, String>,
    /// `None` while the answer is being worked out.
    exports: FxHashMap<ExportKey, Option<Found>>,
    /// Answers that met a cycle, which hold only until the outermost question is answered.
    provisional: Vec<ExportKey>,
    cycles: usize,
    nesting: usize,
    foreign: FxHashMap<(Name, Namespace, Name), Entity>,
}

type ExportKey = (ModuleId, Namespace, Name);

#[derive(Clone, Copy)]
pub(in crate::typing) enum Target {
    Project(ModuleId),
    Library(&'static library::Module),
    Unknown,
}

#[derive(Clone, Default)]
pub(in crate::typing) struct Found {
    pub entities: SmallVec<[(Entity, Route); 1]>,
    /// Something unreadable that may bind the name too.
    pub doubt: Option<Doubt>,
}

#[derive(Clone)]
pub(in crate::typing) enum Doubt {
    Module(Name),
    Declaration(Arc<Fault>),
}

pub(in crate::typing) enum Resolution {
    Known(Entity),
    /// It exists, but its meaning is out of reach.
    Opaque(Fault),
    /// Only something unreadable can bind it.
    Doubtful(Fault),
    Missing(Fault),
    Ambiguous(Fault),
}

#[derive(Clone, Copy)]
pub(super) enum Qualifier<'a> {
    None,
    Is(&'a str),
    Any,
}

impl Resolution {
    pub fn into_fault(self) -> Option<Fault> {
        use Resolution::*;
        match self {
            Known(_) => None,
            Opaque(fault) | Doubtful(fault) | Missing(fault) | Ambiguous(fault) => Some(fault),
        }
    }
}

impl Found {
    fn add(&mut self, entity: Entity, route: Route) {
        match self.entities.iter_mut().find(|(known, _)| *known == entity) {
            Some((_, nearest)) => *nearest = route.min(*nearest),
            None => self.entities.push((entity, route)),
        }
    }

    fn merge(&mut self, other: Found) {
        other.entities.into_iter().for_each(|(entity, route)| self.add(entity, route));
        self.doubt = self.doubt.take().or(other.doubt);
    }
}

pub(super) fn alias(import: &Import) -> &Name {
    &import.alias.as_ref().unwrap_or(&import.module).name
}

fn qualifier_of(name: &QName) -> Qualifier<'_> {
    name.qualifier.as_deref().map_or(Qualifier::None, Qualifier::Is)
}

/// Whether the item spells the name out. In a `hiding` list a bare type also stands for a constructor.
fn names(item: &Item, namespace: Namespace, name: &str, is_hiding: bool) -> bool {
    match (&item.kind, namespace) {
        (ItemKind::Value(value), Namespace::Value) => *value.name == *name,
        (ItemKind::Type(ty, _), Namespace::Type) => *ty.name == *name,
        (ItemKind::Type(ty, None), Namespace::Value) => is_hiding && *ty.name == *name,
        (ItemKind::Type(_, Some(members)), Namespace::Value) => {
            members.names.iter().any(|m| *m.name == *name)
        }
        _ => false,
    }
}

/// The types and classes that the list has with `(..)`.
fn whole_families(items: &[Item], namespace: Namespace) -> impl Iterator<Item = &Name> + Clone {
    items.iter().filter_map(move |item| match &item.kind {
        ItemKind::Type(ty, Some(members)) if members.all && namespace == Namespace::Value => Some(&ty.name),
        _ => None,
    })
}

/// The names that are syntax, and so in scope everywhere.
fn built_in(namespace: Namespace, name: &str) -> Option<Entity> {
    let data = match name {
        ":" => return (namespace == Namespace::Value).then_some(Entity::Con(Con::CONS)),
        "->" => DataId::ARROW,
        "[]" => DataId::LIST,
        "()" => DataId::UNIT,
        _ if name.starts_with("(,") && name.len() - 1 <= DataId::WIDEST_TUPLE => {
            DataId::tuple(name.len() - 1)
        }
        _ => return None,
    };
    Some(if namespace == Namespace::Type { Entity::Data(data) } else { Entity::Con(Con { data, tag: 0 }) })
}

impl State {
    pub(in crate::typing) fn resolve(
        &mut self,
        scope: Scope,
        namespace: Namespace,
        name: &QName,
    ) -> Resolution {
        let found = self.find(scope, namespace, name);
        let entities = found.entities.iter().map(|(entity, _)| *entity);
        // An opaque name beside a known one must be the same thing by another way, or GHC would object.
        let mut known = entities.clone().filter(|&entity| self.is_nameable(entity));
        let fault = |kind, message: String| self.fault_at(scope, name.span, kind, message);
        match (known.next(), known.next()) {
            (Some(entity), None) => return Resolution::Known(entity),
            (Some(_), Some(_)) => {
                let message = format!("`{name}` is ambiguous: more than one definition is in scope");
                return Resolution::Ambiguous(fault(FaultKind::Type, message));
            }
            _ => {}
        }
        for entity in entities {
            if let Entity::Opaque(opaque) = entity {
                let cause = &self.opaques[opaque].fault;
                let place = cause.place.or(self.place(scope, name.span));
                return Resolution::Opaque(Fault { place, ..cause.clone() });
            }
        }
        match found.doubt {
            Some(Doubt::Module(module)) => Resolution::Doubtful(fault(
                FaultKind::Unknown,
                format!(
                    "`{name}` is unknown: it may come from `{module}`, a module that the tool can't read{}",
                    self.why_unreadable(&module)
                ),
            )),
            Some(Doubt::Declaration(cause)) => Resolution::Doubtful(fault(
                FaultKind::Unknown,
                format!(
                    "`{name}` is unknown: it may come from a declaration that can't be read ({})",
                    cause.message
                ),
            )),
            None => Resolution::Missing(fault(FaultKind::NotInScope, format!("`{name}` is not in scope"))),
        }
    }

    /// The end of a sentence, which may be empty.
    fn why_unreadable(&self, module: &Name) -> String {
        self.scopes.unreadable.get(module).map(|why| format!(": {why}")).unwrap_or_default()
    }

    fn is_nameable(&self, entity: Entity) -> bool {
        match entity {
            Entity::Opaque(_) => false,
            Entity::Value(global) => match &self[global] {
                entry if entry.scope == Scope::Library => true,
                entry => !entry.is_selector() || self.has_extension(entry.scope, "FieldSelectors"),
            },
            _ => true,
        }
    }

    /// Everything that the name may mean.
    pub(in crate::typing) fn find(&mut self, scope: Scope, namespace: Namespace, name: &QName) -> Found {
        let mut found = Found::default();
        match (built_in(namespace, &name.name), scope) {
            (Some(entity), _) => found.add(entity, Route::Prelude),
            (None, Scope::Library) => {
                found.entities.extend(self.embedded(namespace, &name.name).map(|entity| (entity, Route::Own)))
            }
            (None, Scope::Module(module)) => {
                found = self.visible(module, namespace, qualifier_of(name), &name.name);
                // GHCi takes any module's name as a qualifier, with no import.
                if let Some(other) = &name.qualifier
                    && found.entities.is_empty()
                    && self[module].is_interactive
                    && !matches!(self.target(module, other), Target::Unknown)
                {
                    found.merge(self.exported_by(module, other, namespace, &name.name));
                }
            }
        }
        found
    }

    pub(super) fn visible(
        &mut self,
        module: ModuleId,
        space: Namespace,
        qualifier: Qualifier,
        name: &Name,
    ) -> Found {
        let mut found = match qualifier {
            Qualifier::Is(qualifier) if *qualifier != *self[module].name => Found::default(),
            _ => self.own(module, space, name),
        };
        // Only the root is held to account for clashes, which saves loading what other modules import.
        if !found.entities.is_empty() && self[module].file != self[ModuleId::ROOT].file {
            return found;
        }
        for import in self[module].imports.clone().iter() {
            let applies = match qualifier {
                Qualifier::None => !import.is_qualified,
                Qualifier::Is(qualifier) => **alias(import) == *qualifier,
                Qualifier::Any => true,
            };
            if applies {
                found.merge(self.imported(module, import, space, name));
            }
        }
        found
    }

    fn own(&self, module: ModuleId, namespace: Namespace, name: &str) -> Found {
        let own = &self[module].own;
        let entities: SmallVec<_> =
            own.get(namespace, name).iter().map(|&entity| (entity, Route::Own)).collect();
        let cause = own.binds_unknown.as_ref().filter(|_| entities.is_empty());
        Found { entities, doubt: cause.map(|cause| Doubt::Declaration(Arc::new(cause.clone()))) }
    }

    pub(super) fn imported(
        &mut self,
        module: ModuleId,
        import: &Import,
        namespace: Namespace,
        name: &Name,
    ) -> Found {
        let items = import.items.as_ref().map_or(&[][..], |list| &list.items);
        let is_listed = items.iter().any(|item| names(item, namespace, name, import.is_hiding));
        let families = whole_families(items, namespace);
        let is_selective = import.items.is_some() && !import.is_hiding;
        if if is_selective { !is_listed && families.clone().next().is_none() } else { is_listed } {
            return Found::default();
        }
        let source = &import.module.name;
        let mut found = self.exported_by(module, source, namespace, name);
        if !is_listed {
            found.entities.retain(|(entity, _)| self.belongs_to(*entity, families.clone()) == is_selective);
        } else if found.entities.is_empty() && found.doubt.take().is_some() {
            let cause = self.why_unreadable(source);
            let why =
                || format!("`{name}` comes from `{source}`, and the tool can't read its definition{cause}");
            found.add(self.foreign(source, namespace, name, None, why), Route::ByName);
        }
        let route = match &**source {
            "Prelude" => Route::Prelude,
            _ if is_selective => Route::ByName,
            _ => Route::WholeModule,
        };
        found.entities.iter_mut().for_each(|found| found.1 = route);
        found
    }

    fn belongs_to<'a>(&self, entity: Entity, mut families: impl Iterator<Item = &'a Name>) -> bool {
        let parent = match entity {
            Entity::Con(con) => Some(&self[con.data].name),
            Entity::Opaque(opaque) => self.opaques[opaque].parent.as_ref(),
            Entity::Value(global) => match self[global].origin {
                Origin::Selector(data) => Some(&self[data].name),
                Origin::Method { class, .. } => Some(&self[class].name),
                _ => None,
            },
            _ => None,
        };
        parent.is_some_and(|parent| families.any(|family| family == parent))
    }

    fn foreign(
        &mut self,
        module: &Name,
        namespace: Namespace,
        name: &Name,
        parent: Option<&str>,
        why: impl FnOnce() -> String,
    ) -> Entity {
        let key = (module.clone(), namespace, name.clone());
        if let Some(&entity) = self.scopes.foreign.get(&key) {
            return entity;
        }
        let fault = Fault { place: None, kind: FaultKind::Unknown, message: why(), owner: None };
        let entity = self.add_opaque(parent.map(Name::from), fault);
        self.scopes.foreign.insert(key, entity);
        entity
    }

    /// What an import of this name in this module refers to.
    pub(in crate::typing) fn target(&mut self, importer: ModuleId, name: &Name) -> Target {
        let key = (self[importer].file, name.clone());
        if let Some(&target) = self.scopes.targets.get(&key) {
            return target;
        }
        let in_library = |name: &str| library::module(name).map_or(Target::Unknown, Target::Library);
        let target = match self.loader.load(key.0, name) {
            Located::Project((file, _)) if file == key.0 => in_library(name),
            Located::Project((file, tree)) => match self.scopes.files.get(&file) {
                Some(&module) => Target::Project(module),
                None => Target::Project(self.add_module(file, tree)),
            },
            Located::Outside(name) => in_library(&name),
            Located::Unreadable(why) => {
                self.scopes.unreadable.insert(name.clone(), why);
                Target::Unknown
            }
        };
        self.scopes.targets.insert(key, target);
        target
    }

    /// The project modules that this one imports.
    pub(in crate::typing) fn dependencies(&mut self, module: ModuleId) -> Vec<ModuleId> {
        let imports = self[module].imports.clone();
        let targets = imports.iter().map(|import| self.target(module, &import.module.name));
        targets
            .filter_map(|target| if let Target::Project(found) = target { Some(found) } else { None })
            .collect()
    }

    pub(in crate::typing) fn imports_unknown(&mut self, module: ModuleId) -> bool {
        let imports = self[module].imports.clone();
        imports.iter().any(|import| match self.target(module, &import.module.name) {
            Target::Project(_) => false,
            Target::Library(module) => module.is_partial,
            Target::Unknown => true,
        })
    }

    fn exported_by(&mut self, importer: ModuleId, source: &Name, namespace: Namespace, name: &Name) -> Found {
        let mut found = Found::default();
        match self.target(importer, source) {
            Target::Project(module) => return self.exported(module, namespace, name),
            Target::Unknown => found.doubt = Some(Doubt::Module(source.clone())),
            Target::Library(module) => {
                if let Some(export) = module.export(namespace, name) {
                    let why = || format!("`{name}` from `{source}` is not in the tool's library");
                    let entity = export.internal.and_then(|internal| self.embedded(namespace, internal));
                    let entity =
                        entity.unwrap_or_else(|| self.foreign(source, namespace, name, export.parent, why));
                    found.add(entity, Route::WholeModule);
                } else if module.is_partial {
                    found.doubt = Some(Doubt::Module(source.clone()));
                }
            }
        }
        found
    }

    fn exported(&mut self, module: ModuleId, namespace: Namespace, name: &Name) -> Found {
        let tree = self[module].tree.clone();
        let Some(list) = tree.header.as_ref().and_then(|header| header.exports.as_ref()) else {
            return self.own(module, namespace, name);
        };
        let key = (module, namespace, name.clone());
        match self.scopes.exports.get(&key) {
            Some(Some(found)) => {
                self.scopes.cycles += usize::from(self.scopes.provisional.contains(&key));
                return found.clone();
            }
            None if self.scopes.nesting < MAX_REEXPORTS => {}
            _ => {
                self.scopes.cycles += 1;
                return Found::default();
            }
        }
        self.scopes.exports.insert(key.clone(), None);
        let cycles = self.scopes.cycles;
        self.scopes.nesting += 1;
        let found = self.listed(module, &list.items, namespace, name);
        self.scopes.nesting -= 1;
        if self.scopes.nesting == 0 {
            for key in std::mem::take(&mut self.scopes.provisional) {
                self.scopes.exports.remove(&key);
            }
        } else if self.scopes.cycles != cycles {
            self.scopes.provisional.push(key.clone());
        }
        self.scopes.exports.insert(key, Some(found.clone()));
        found
    }

    /// What an export list gives under this name.
    fn listed(&mut self, module: ModuleId, items: &[Item], namespace: Namespace, name: &Name) -> Found {
        let mut found = Found::default();
        for item in items {
            match &item.kind {
                ItemKind::Module(other) => {
                    if *other == self[module].name {
                        found.merge(self.own(module, namespace, name));
                    }
                    let imports = self[module].imports.clone();
                    for import in
                        imports.iter().filter(|import| !import.is_qualified && alias(import) == other)
                    {
                        found.merge(self.imported(module, import, namespace, name));
                    }
                }
                _ if !names(item, namespace, name, false) => {}
                ItemKind::Type(_, Some(_)) if namespace == Namespace::Value => {
                    found.merge(self.visible(module, namespace, Qualifier::Any, name))
                }
                ItemKind::Value(listed) | ItemKind::Type(listed, _) => {
                    found.merge(self.visible(module, namespace, qualifier_of(listed), name))
                }
            }
        }
        let families = whole_families(items, namespace);
        let own = self[module].own.clone();
        let mut members = if families.clone().all(|family| own.types.contains_key(family)) {
            Found { doubt: None, ..self.own(module, namespace, name) }
        } else {
            self.visible(module, namespace, Qualifier::Any, name)
        };
        members.entities.retain(|(entity, _)| self.belongs_to(*entity, families.clone()));
        found.merge(members);
        found
    }
}
