//! Follows one name through imports and export lists. No module's scope is ever built whole.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::found::{Doubt, Found, Standing};
use super::{Entity, ModuleId, Scope};
use crate::lang::{Con, DataId, Name};
use crate::library::{self, Namespace};
use crate::syntax::{Import, Item, ItemKind, Presence, QName};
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

/// The type or class that the item has with `(..)`.
fn whole_family(item: &Item, namespace: Namespace) -> Option<&Name> {
    match &item.kind {
        ItemKind::Type(ty, Some(members)) if members.all && namespace == Namespace::Value => Some(&ty.name),
        _ => None,
    }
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
        let mut found = self.find(scope, namespace, name);
        found.meanings.retain(|meaning| !self.is_bare_field(meaning.entity));
        found.keep_likeliest();
        let entities = found.entities();
        // An opaque name beside a known one must be the same thing by another way, or GHC would object.
        let mut known = entities.clone().filter(|entity| !matches!(entity, Entity::Opaque(_)));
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
        match found.doubt.clone() {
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

    /// Whether it is a field of a module with `NoFieldSelectors`.
    pub(super) fn is_bare_field(&self, entity: Entity) -> bool {
        let Entity::Value(global) = entity else { return false };
        let entry = &self[global];
        entry.is_selector()
            && entry.scope != Scope::Library
            && !self.has_extension(entry.scope, "FieldSelectors")
    }

    /// Everything that the name may mean.
    pub(in crate::typing) fn find(&mut self, scope: Scope, namespace: Namespace, name: &QName) -> Found {
        let mut found = Found::default();
        match (built_in(namespace, &name.name), scope) {
            (Some(entity), _) => found.add(entity, Route::Prelude, Standing::Always),
            (None, Scope::Library) => {
                let entity = self.embedded(namespace, &name.name);
                entity.into_iter().for_each(|entity| found.add(entity, Route::Own, Standing::Always));
            }
            (None, Scope::Recipe(id)) => {
                let entity = self.in_recipe(id, namespace, name);
                entity.into_iter().for_each(|entity| found.add(entity, Route::Own, Standing::Always));
            }
            (None, Scope::Module(module)) => {
                found = self.visible(module, namespace, qualifier_of(name), &name.name);
                // GHCi takes any module's name as a qualifier, with no import.
                if let Some(other) = &name.qualifier
                    && found.meanings.is_empty()
                    && self[module].outer.is_some()
                    && let target @ (Target::Project(_) | Target::Library(_)) = self.target(module, other)
                {
                    found.merge(self.exported_by(target, other, namespace, &name.name));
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
        let declares = |&layer: &ModuleId| !self[layer].own.get(space, name).is_empty();
        let home = self.layers(module).find(declares).or(self.layers(module).last()).unwrap_or(module);
        let mut found = match qualifier {
            Qualifier::Is(qualifier) if *qualifier != *self[module].name => Found::default(),
            _ => self.own(home, space, name),
        };
        // Only the root is held to account for clashes, which saves loading what other modules import.
        // What a doctest declares hides all else.
        if !found.meanings.is_empty() && home != ModuleId::ROOT {
            return found;
        }
        for import in self[module].imports.clone().iter() {
            let applies = match qualifier {
                Qualifier::None => !import.is_qualified,
                Qualifier::Is(qualifier) => **import.qualifier() == *qualifier,
                Qualifier::Any => true,
            };
            if applies {
                found.merge(self.imported(module, import, space, name));
            }
        }
        found
    }

    /// The module, and for a prompt those that it lies over, innermost first.
    pub(in crate::typing) fn layers(&self, module: ModuleId) -> impl Iterator<Item = ModuleId> {
        std::iter::successors(Some(module), |&layer| self[layer].outer)
    }

    fn own(&self, module: ModuleId, namespace: Namespace, name: &str) -> Found {
        let (own, mut found) = (&self[module].own, Found::default());
        own.get(namespace, name).iter().for_each(|&entity| found.add(entity, Route::Own, Standing::Always));
        let cause = own.binds_unknown.as_ref().filter(|_| found.meanings.is_empty());
        Found { doubt: cause.map(|cause| Doubt::Declaration(Arc::new(cause.clone()))), ..found }
    }

    pub(super) fn imported(
        &mut self,
        module: ModuleId,
        import: &Import,
        namespace: Namespace,
        name: &Name,
    ) -> Found {
        let (items, is_selective) = (import.listed(), import.is_selective());
        let is_named = |item: &Item| names(item, namespace, name, import.is_hiding);
        let naming =
            items.iter().filter(|item| is_named(item)).map(|item| Standing::from(item.presence)).min();
        let is_left_out = match is_selective {
            true => naming.is_none() && items.iter().all(|item| whole_family(item, namespace).is_none()),
            false => naming == Some(Standing::Always),
        };
        if is_left_out {
            return Found::default();
        }
        let source = &import.module.name;
        let target = self.target_of(module, import);
        let mut exported = self.exported_by(target, source, namespace, name);
        let may_be_there = exported.doubt.is_some() || matches!(target, Target::Library(_));
        if is_selective && naming.is_some() && exported.meanings.is_empty() && may_be_there {
            let cause = self.why_unreadable(source);
            let why =
                || format!("`{name}` comes from `{source}`, and the tool can't read its definition{cause}");
            exported = Found::default();
            exported.add(self.foreign(source, namespace, name, None, why), Route::ByName, Standing::Always);
        }
        let route = match &**source {
            "Prelude" => Route::Prelude,
            _ if is_selective => Route::ByName,
            _ => Route::WholeModule,
        };
        let is_known = |family: &Name| matches!(target, Target::Library(it) if it.export(Namespace::Type, family).is_some());
        let is_settled =
            is_selective && items.iter().filter_map(|item| whole_family(item, namespace)).all(is_known);
        let mut found = Found { doubt: exported.doubt.filter(|_| !is_settled), ..Found::default() };
        for meaning in exported.meanings {
            let families = items.iter().filter(|item| self.belongs_to(meaning.entity, item, namespace));
            let listing = families.map(|item| item.presence.into()).chain(naming).min();
            let standing = match (is_selective, listing) {
                (true, None) | (false, Some(Standing::Always)) => continue,
                // A file that asks for a name needs a GHC that has it already.
                (true, Some(listing)) if naming.is_some() && meaning.standing == Standing::Versioned => {
                    listing
                }
                (true, Some(listing)) => meaning.standing.max(listing),
                (false, None) => meaning.standing,
                (false, Some(Standing::Skipped)) => meaning.standing.max(Standing::Taken),
                (false, Some(_)) => Standing::Skipped,
            };
            found.add(meaning.entity, route, standing);
        }
        found.through(import.presence.into())
    }

    /// Whether the item brings it with `(..)`.
    fn belongs_to(&self, entity: Entity, item: &Item, namespace: Namespace) -> bool {
        let Some(family) = whole_family(item, namespace) else { return false };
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
        parent == Some(family)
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

    /// `import "base" M` passes over a module of the project that has the same name.
    pub(super) fn target_of(&mut self, importer: ModuleId, import: &Import) -> Target {
        let in_package =
            |package: &Name| library::module(&import.module.name).filter(|it| it.package == &**package);
        match import.package.as_ref().and_then(in_package) {
            Some(module) => Target::Library(module),
            None => self.target(importer, &import.module.name),
        }
    }

    /// The project modules that this one imports.
    pub(in crate::typing) fn dependencies(&mut self, module: ModuleId) -> Vec<ModuleId> {
        let imports = self[module].imports.clone();
        let taken = imports.iter().filter(|import| import.presence != Presence::Skipped);
        let targets = taken.map(|import| self.target_of(module, import));
        targets
            .filter_map(|target| if let Target::Project(found) = target { Some(found) } else { None })
            .collect()
    }

    pub(in crate::typing) fn imports_unknown(&mut self, module: ModuleId) -> bool {
        let imports = self[module].imports.clone();
        let mut taken = imports.iter().filter(|import| import.presence != Presence::Skipped);
        taken.any(|import| match self.target_of(module, import) {
            Target::Project(_) => false,
            Target::Library(module) => module.is_partial,
            Target::Unknown => true,
        })
    }

    fn exported_by(&mut self, target: Target, source: &Name, namespace: Namespace, name: &Name) -> Found {
        let mut found = Found::default();
        match target {
            Target::Project(module) => return self.exported(module, namespace, name),
            Target::Unknown => found.doubt = Some(Doubt::Module(source.clone())),
            Target::Library(module) => {
                if let Some(export) = module.export(namespace, name) {
                    let why = || format!("`{name}` from `{source}` is not in the tool's library");
                    let entity = export.internal.and_then(|internal| self.embedded(namespace, internal));
                    let entity =
                        entity.unwrap_or_else(|| self.foreign(source, namespace, name, export.parent, why));
                    let standing = if export.is_versioned() { Standing::Versioned } else { Standing::Always };
                    found.add(entity, Route::WholeModule, standing);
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
            let mut given = Found::default();
            match &item.kind {
                ItemKind::Module(other) => {
                    if *other == self[module].name {
                        given = self.own(module, namespace, name);
                    }
                    let imports = self[module].imports.clone();
                    for import in
                        imports.iter().filter(|import| !import.is_qualified && import.qualifier() == other)
                    {
                        given.merge(self.imported(module, import, namespace, name));
                    }
                }
                _ if !names(item, namespace, name, false) => continue,
                ItemKind::Type(_, Some(_)) if namespace == Namespace::Value => {
                    given = self.visible(module, namespace, Qualifier::Any, name)
                }
                ItemKind::Value(listed) | ItemKind::Type(listed, _) => {
                    given = self.visible(module, namespace, qualifier_of(listed), name);
                    // The module compiles, so in every build that lists the name it has one meaning for it.
                    given.keep_likeliest();
                    given.meanings.iter_mut().for_each(|meaning| meaning.standing = Standing::Always);
                }
            }
            found.merge(given.through(item.presence.into()));
        }
        let own = self[module].own.clone();
        let mut families = items.iter().filter_map(|item| whole_family(item, namespace));
        let members = if families.all(|family| own.types.contains_key(family)) {
            Found { doubt: None, ..self.own(module, namespace, name) }
        } else {
            self.visible(module, namespace, Qualifier::Any, name)
        };
        found.doubt = found.doubt.or(members.doubt);
        for member in members.meanings {
            for item in items.iter().filter(|item| self.belongs_to(member.entity, item, namespace)) {
                found.add(member.entity, member.route, member.standing.max(item.presence.into()));
            }
        }
        found
    }
}
