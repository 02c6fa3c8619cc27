//! Lookup in reverse: what the root has in scope, and how it can write each thing.

use rustc_hash::FxHashSet;

use super::found::{Meaning, Standing};
use super::lookup::{Qualifier, Target};
use super::{Entity, ModuleId, Scope};
use crate::lang::{DataId, GlobalId, HoleId, Name};
use crate::library::{self, Namespace};
use crate::syntax::ItemKind;
use crate::typing::answers::{Named, Route, Spelling};
use crate::typing::state::State;

/// Modules of `base` that the library lacks, but that share no name with its pure functions.
const EFFECT_MODULES: [&str; 7] = [
    "System.IO",
    "System.Exit",
    "System.Environment",
    "Text.Printf",
    "Control.Exception",
    "Data.IORef",
    "Debug.Trace",
];

impl State {
    fn identify(&mut self, named: Named) -> (Namespace, Entity, Name) {
        match named {
            Named::Value(global) => {
                (Namespace::Value, Entity::Value(self.named_by_source(global)), self[global].name.clone())
            }
            Named::Con(con) => {
                (Namespace::Value, Entity::Con(con), self.data(con.data).constructor(con).name.clone())
            }
            Named::Type(data) => (Namespace::Type, Entity::Data(data), self[data].name.clone()),
            Named::Class(class) => (Namespace::Type, Entity::Class(class), self[class].name.clone()),
        }
    }

    pub(in crate::typing) fn spelling(&mut self, named: Named, hole: Option<HoleId>) -> Option<Spelling> {
        let (namespace, entity, name) = self.identify(named);
        let is_syntax = |data: DataId| data <= DataId::LIST || data.tuple_width().is_some();
        if matches!(named, Named::Con(con) if is_syntax(con.data))
            || matches!(named, Named::Type(d) if is_syntax(d))
        {
            let route = Route::Prelude;
            return Some(Spelling { qualifier: None, name, route, is_versioned: false, is_dotted: false });
        }
        let site = hole.and_then(|hole| self.holes.get(&hole)).map(|(site, _)| site.place.span);
        if let (Some(site), Entity::Value(global)) = (site, entity)
            && self.is_below_splice(site, self[global].scope, self[global].span)
        {
            return None;
        }
        let root = &self[ModuleId::ROOT];
        let (imports, own_name) = (root.imports.clone(), root.name.clone());
        let may_be_dotted = matches!(entity, Entity::Value(global) if self[global].is_selector())
            && root.extensions.always_has("OverloadedRecordDot");
        let is_hidden = namespace == Namespace::Value && self.is_local(&name, hole);
        let (mut dotted, mut versioned) = (None, None);
        for qualifier in
            [None].into_iter().chain(imports.iter().map(|it| it.qualifier()).chain([&own_name]).map(Some))
        {
            let asked = qualifier.map_or(Qualifier::None, |qualifier| Qualifier::Is(qualifier));
            let found = self.visible(ModuleId::ROOT, namespace, asked, &name).meanings;
            let is_it = |it: &&Meaning| {
                it.entity == entity && matches!(it.standing, Standing::Always | Standing::Versioned)
            };
            let Some(&Meaning { route, standing, .. }) = found.iter().find(is_it) else { continue };
            let is_versioned = standing == Standing::Versioned;
            let spelling = Spelling {
                qualifier: qualifier.cloned(),
                name: name.clone(),
                route,
                is_versioned,
                is_dotted: false,
            };
            // The project's own names win over those that a newer GHC brings.
            let is_own = !matches!(entity, Entity::Value(global) if self[global].scope == Scope::Library);
            let is_rival = |other: &Meaning| {
                other.entity != entity
                    && !self.is_bare_field(other.entity)
                    && !(is_own && other.standing == Standing::Versioned)
            };
            if self.is_bare_field(entity) || found.iter().any(is_rival) || is_hidden && qualifier.is_none() {
                dotted = dotted.or(may_be_dotted.then_some(Spelling { is_dotted: true, ..spelling }));
            } else if is_versioned {
                versioned = versioned.or(Some(spelling));
            } else {
                return dotted.or(Some(spelling));
            }
        }
        dotted.or(versioned)
    }

    /// The library's entry for it in a module that the root could import, if that module is the library's there.
    pub(in crate::typing) fn export_of(
        &mut self,
        named: Named,
        module: &str,
    ) -> Option<&'static library::Export> {
        let (namespace, entity, name) = self.identify(named);
        let listed = library::module(module)?;
        let export = listed.export(namespace, &name)?;
        let is_it = self.embedded(namespace, export.internal?) == Some(entity)
            && matches!(self.target(ModuleId::ROOT, &module.into()), Target::Library(it) if std::ptr::eq(it, listed));
        is_it.then_some(export)
    }

    /// Whether, in any build, its unqualified name means something else at the top level of the root.
    pub(in crate::typing) fn has_namesake(&mut self, named: Named) -> bool {
        let (namespace, entity, name) = self.identify(named);
        self.visible(ModuleId::ROOT, namespace, Qualifier::None, &name)
            .entities()
            .any(|other| other != entity)
    }

    pub(in crate::typing) fn has_type(&mut self, name: &str) -> bool {
        let found = self.visible(ModuleId::ROOT, Namespace::Type, Qualifier::None, &name.into());
        matches!(found.meanings[..], [Meaning { standing: Standing::Always, .. }])
    }

    fn is_local(&self, name: &str, hole: Option<HoleId>) -> bool {
        let hole = hole.and_then(|hole| self.holes.get(&hole));
        hole.is_some_and(|(_, hole)| hole.locals.iter().any(|local| *local.name == *name))
    }

    pub(in crate::typing) fn is_taken(&mut self, name: &str, hole: Option<HoleId>) -> bool {
        self.is_local(name, hole)
            || !self
                .visible(ModuleId::ROOT, Namespace::Value, Qualifier::None, &name.into())
                .meanings
                .is_empty()
    }

    pub(in crate::typing) fn has_unreadable_open_import(&mut self) -> bool {
        // No module exports this, so only doubt can come back.
        let name = Name::from(" ");
        self[ModuleId::ROOT].imports.clone().iter().any(|import| {
            let is_open = !import.is_qualified && (import.is_hiding || import.items.is_none());
            let is_harmless = EFFECT_MODULES.iter().any(|prefix| import.module.name.starts_with(prefix));
            is_open
                && !is_harmless
                && self.imported(ModuleId::ROOT, import, Namespace::Value, &name).doubt.is_some()
        })
    }

    pub(in crate::typing) fn project_values(&mut self) -> Vec<(GlobalId, Route)> {
        let mut globals = self[ModuleId::ROOT].own.globals.clone();
        let mut seen = FxHashSet::from_iter([ModuleId::ROOT]);
        let mut sources = self.dependencies(ModuleId::ROOT);
        sources.retain(|&module| seen.insert(module));
        let mut next = 0;
        while let Some(&module) = sources.get(next) {
            globals.extend(&self[module].own.globals);
            sources.extend(self.reexported(module).into_iter().filter(|&module| seen.insert(module)));
            next += 1;
        }
        let route = |global| Some((global, self.spelling(Named::Value(global), None)?.route));
        globals.into_iter().filter_map(route).collect()
    }

    /// The project modules whose values this one may export again.
    fn reexported(&mut self, module: ModuleId) -> Vec<ModuleId> {
        let tree = self[module].tree.clone();
        let mut sources = Vec::new();
        for item in tree.header.iter().flat_map(|header| &header.exports).flat_map(|list| &list.items) {
            let found = match &item.kind {
                ItemKind::Value(name) => self.find(Scope::Module(module), Namespace::Value, name),
                ItemKind::Type(name, Some(_)) => self.find(Scope::Module(module), Namespace::Type, name),
                ItemKind::Type(_, None) => continue,
                ItemKind::Module(name) => {
                    sources.extend(self.aliased(module, name));
                    continue;
                }
            };
            sources.extend(found.entities().filter_map(|entity| match entity {
                Entity::Value(global) => self[global].scope.module(),
                Entity::Data(data) => self[data].scope.module(),
                Entity::Class(class) => self[class].scope.module(),
                _ => None,
            }));
        }
        sources
    }

    fn aliased(&mut self, module: ModuleId, name: &Name) -> Vec<ModuleId> {
        let imports = self[module].imports.clone();
        let project = |import: &crate::syntax::Import| match self.target_of(module, import) {
            Target::Project(found) => Some(found),
            _ => None,
        };
        imports.iter().filter(|import| import.qualifier() == name).filter_map(project).collect()
    }
}
