//! Makes entities for what a module of the project declares, without reading any of it.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{DeclRef, Entity, ModuleId, Opaque, Scope};
use crate::lang::{Con, Fixity, GlobalId, Name};
use crate::library::{self, Namespace};
use crate::syntax::{self, DeclKind, Extensions, Ident, Import, Item, ItemList, Presence, QName, Span};
use crate::typing::answers::{Fault, FaultKind, FileId};
use crate::typing::declared::{ClassSource, DataSource, Groups, Origin, SynonymEntry};
use crate::typing::state::State;

#[derive(Clone)]
pub(in crate::typing) struct ModuleEntry {
    pub file: FileId,
    pub name: Name,
    pub tree: Arc<syntax::Module>,
    pub extensions: Extensions,
    /// With the Prelude, if that is implicit.
    pub imports: Arc<Vec<Import>>,
    pub own: Arc<Own>,
    /// Set for a scope of GHCi's prompt: the root, or the prompt as it was one line earlier.
    pub outer: Option<ModuleId>,
    pub groups: Option<Arc<Groups>>,
}

#[derive(Default)]
pub(in crate::typing) struct Own {
    /// Only fields can share a name.
    pub values: FxHashMap<Name, SmallVec<[Entity; 1]>>,
    pub types: FxHashMap<Name, Entity>,
    /// Functions, selectors and methods, in source order.
    pub globals: Vec<GlobalId>,
    /// The globals that each declaration binds.
    pub bound_by: FxHashMap<usize, Vec<GlobalId>>,
    pub fixities: FxHashMap<Name, Fixity>,
    /// The declarations that give instances, by the name of the class.
    pub instances: FxHashMap<Name, Vec<usize>>,
    /// The position of the `default` declaration.
    pub defaults: Option<usize>,
    /// A splice or damaged declaration that may bind anything.
    pub binds_unknown: Option<Fault>,
    /// Where each top-level splice starts.
    pub splices: Vec<u32>,
}

impl Own {
    pub fn get(&self, namespace: Namespace, name: &str) -> &[Entity] {
        match namespace {
            Namespace::Value => self.values.get(name).map_or(&[], |found| found),
            Namespace::Type => self.types.get(name).map_or(&[], std::slice::from_ref),
        }
    }

    fn add_instance(&mut self, class: &Name, decl: usize) {
        let decls = self.instances.entry(class.clone()).or_default();
        if decls.last() != Some(&decl) {
            decls.push(decl);
        }
    }
}

fn implicit(module: &str) -> Import {
    Import::whole(Ident { name: module.into(), span: Span::default() })
}

fn imports_of(tree: &syntax::Module, name: &str) -> Vec<Import> {
    let mut imports = tree.imports.clone();
    let explicit = || tree.imports.iter().filter(|import| &*import.module.name == "Prelude");
    let has = |presence| explicit().any(|import| import.presence == presence);
    if !tree.extensions.has("ImplicitPrelude") || name == "Prelude" || has(Presence::Always) {
        return imports;
    }
    // Each CPP configuration has one of these imports or else the implicit one, so all that none hides is sure.
    if explicit().all(|import| !import.is_qualified && !import.is_selective()) {
        let hidden = explicit()
            .flat_map(Import::listed)
            .map(|item| Item { presence: Presence::Always, ..item.clone() });
        let items = Some(ItemList { span: Span::default(), items: hidden.collect() });
        imports.push(Import { is_hiding: true, items, ..implicit("Prelude") });
    }
    if explicit().next().is_some() {
        let presence = if has(Presence::Taken) { Presence::Skipped } else { Presence::Taken };
        imports.push(Import { presence, ..implicit("Prelude") });
    }
    imports
}

/// An import of `Positive` and its like, which gives way to any other meaning of those names.
pub(in crate::typing) fn quickcheck_modifiers() -> Import {
    let exports = library::module("Test.QuickCheck").into_iter().flat_map(|module| &module.exports);
    let item = |name: &str| {
        Item::naming(QName { qualifier: None, name: name.into(), span: Span::default() }, Presence::Always)
    };
    let items = exports.filter(|export| export.namespace == Namespace::Type).map(|export| item(export.name));
    let items = Some(ItemList { span: Span::default(), items: items.collect() });
    Import {
        presence: Presence::Skipped,
        package: Some("QuickCheck".into()),
        items,
        ..implicit("Test.QuickCheck")
    }
}

impl State {
    pub(in crate::typing) fn add_module(&mut self, file: FileId, tree: Arc<syntax::Module>) -> ModuleId {
        let name: Name =
            tree.header.as_ref().map_or_else(|| "Main".into(), |header| header.name.name.clone());
        self.scopes.files.insert(file, ModuleId(self.modules.len() as u32));
        self.add_scope(ModuleEntry {
            file,
            imports: Arc::new(imports_of(&tree, &name)),
            name,
            extensions: tree.extensions.clone(),
            tree,
            own: Arc::default(),
            outer: None,
            groups: None,
        })
    }

    /// Declares what the entry's tree holds.
    pub(in crate::typing) fn add_scope(&mut self, entry: ModuleEntry) -> ModuleId {
        let (module, tree) = (ModuleId(self.modules.len() as u32), entry.tree.clone());
        self.modules.push(entry);
        let mut declarer = Declarer { state: self, scope: Scope::Module(module), own: Own::default() };
        declarer.declare_all(&tree);
        self[module].own = Arc::new(declarer.own);
        module
    }

    /// Whether a splice stands between code of the root and a declaration below it, which it then can't see.
    pub(in crate::typing) fn is_below_splice(&self, from: Span, scope: Scope, declared: Span) -> bool {
        scope == Scope::ROOT
            && self[ModuleId::ROOT].own.splices.iter().any(|at| (from.end..declared.start).contains(at))
    }

    pub(super) fn add_opaque(&mut self, parent: Option<Name>, fault: Fault) -> Entity {
        self.opaques.push(Opaque { parent, fault });
        Entity::Opaque(self.opaques.len() - 1)
    }
}

struct Declarer<'s> {
    state: &'s mut State,
    scope: Scope,
    own: Own,
}

impl Declarer<'_> {
    fn declare_all(&mut self, tree: &Arc<syntax::Module>) {
        for (index, decl) in tree.decls.iter().enumerate() {
            self.declare(&decl.kind, DeclRef { tree: tree.clone(), index });
        }
        for (index, decl) in tree.decls.iter().enumerate() {
            match &decl.kind {
                DeclKind::Signature(names, _) => names.iter().for_each(|name| self.sign(name, index)),
                DeclKind::Unsupported(opaque) => self.opaque(opaque, index),
                _ => {}
            }
        }
        for &global in &self.own.globals {
            let entry = &mut self.state[global];
            entry.fixity = self.own.fixities.get(&entry.name).copied().unwrap_or_default();
        }
    }

    fn declare(&mut self, kind: &DeclKind, decl: DeclRef) {
        match kind {
            DeclKind::Function(function) => self.binding(&function.name, decl.index),
            DeclKind::Pattern(pattern, _) => {
                pattern.variables().iter().for_each(|name| self.binding(name, decl.index))
            }
            DeclKind::Fixity(fixity, names) => self.fixity(*fixity, names),
            DeclKind::Data(data) => self.data(data, decl),
            DeclKind::Class(class) => self.class(class, decl),
            DeclKind::Synonym(synonym) => {
                self.own.types.insert(synonym.name.name.clone(), Entity::Synonym(self.state.synonyms.len()));
                self.state.synonyms.push(SynonymEntry { scope: self.scope, decl });
            }
            DeclKind::Instance(instance) => self.own.add_instance(&instance.class.name, decl.index),
            DeclKind::Default(_) => self.own.defaults = Some(decl.index),
            DeclKind::Unsupported(opaque) if opaque.is_splice() => {
                self.own.splices.push(opaque.problem.span.start)
            }
            DeclKind::Signature(..) | DeclKind::DefaultSignature(..) | DeclKind::Unsupported(_) => {}
        }
    }

    fn fixity(&mut self, fixity: syntax::Fixity, names: &[Ident]) {
        self.own.fixities.extend(names.iter().map(|name| (name.name.clone(), fixity.into())));
    }

    fn value(&mut self, name: &Ident, entity: Entity) {
        self.own.values.entry(name.name.clone()).or_default().push(entity);
    }

    fn global(&mut self, name: &Ident, origin: Origin) -> GlobalId {
        let global = self.state.add_global(name.name.clone(), self.scope, origin);
        self.state[global].span = name.span;
        self.own.globals.push(global);
        self.value(name, Entity::Value(global));
        global
    }

    fn bound(&self, name: &Ident) -> Option<GlobalId> {
        self.own.get(Namespace::Value, &name.name).iter().find_map(|entity| match *entity {
            Entity::Value(global) if matches!(self.state[global].origin, Origin::Binding { .. }) => {
                Some(global)
            }
            _ => None,
        })
    }

    fn binding(&mut self, name: &Ident, decl: usize) {
        let global = match self.bound(name) {
            Some(global) => {
                let message = format!("`{}` is defined more than once", name.name);
                self.spoil(global, self.state.fault_at(self.scope, name.span, FaultKind::Type, message));
                global
            }
            None => self.global(name, Origin::Binding { decl, signature: None }),
        };
        self.own.bound_by.entry(decl).or_default().push(global);
    }

    fn spoil(&mut self, global: GlobalId, fault: Fault) {
        self.state[global].damage = Some(self.state.add_fault(Fault { owner: Some(global), ..fault }));
    }

    fn sign(&mut self, name: &Ident, index: usize) {
        if let Some(global) = self.bound(name)
            && let Origin::Binding { signature, .. } = &mut self.state[global].origin
        {
            *signature = Some(index);
        }
    }

    fn opaque(&mut self, opaque: &syntax::Opaque, index: usize) {
        let fault = self.state.problem(self.scope, &opaque.problem);
        let parent = opaque.types.first().map(|parent| parent.name.clone());
        for name in &opaque.values {
            if let Some(global) = self.bound(name) {
                self.spoil(global, fault.clone());
            } else if !self.own.values.contains_key(&name.name) {
                let entity = self.state.add_opaque(parent.clone(), fault.clone());
                self.value(name, entity);
            }
        }
        for name in &opaque.types {
            let entity = self.state.add_opaque(None, fault.clone());
            self.own.types.entry(name.name.clone()).or_insert(entity);
        }
        if let Some((class, _)) = &opaque.instance {
            self.own.add_instance(&class.name, index);
        }
        if opaque.binds_unknown {
            self.own.binds_unknown.get_or_insert(fault);
        }
    }

    /// Declares a type or class and its members as names that can't be used.
    fn refuse<'a>(
        &mut self,
        name: &Ident,
        members: impl Iterator<Item = &'a Ident>,
        kind: FaultKind,
        why: &str,
    ) {
        let fault = self.state.fault_at(self.scope, name.span, kind, why);
        for member in members {
            let entity = self.state.add_opaque(Some(name.name.clone()), fault.clone());
            self.value(member, entity);
        }
        self.own.types.insert(name.name.clone(), self.state.add_opaque(None, fault));
    }

    fn data(&mut self, data: &syntax::Data, decl: DeclRef) {
        let labels = || data.constructors.iter().flat_map(|con| &con.fields).filter_map(|f| f.name.as_ref());
        let index = decl.index;
        let fits = data.constructors.len() <= usize::from(Con::MOST_TAGS);
        let id =
            fits.then(|| self.state.add_data(data.name.name.clone(), self.scope, DataSource::Declared(decl)));
        let Some(id) = id.flatten() else {
            let why = format!(
                "a program may have at most {} types, each with at most {} constructors",
                Con::MOST_TYPES,
                Con::MOST_TAGS
            );
            let members = data.constructors.iter().map(|con| &con.name).chain(labels());
            return self.refuse(&data.name, members, FaultKind::Limit, &why);
        };
        self.own.types.insert(data.name.name.clone(), Entity::Data(id));
        for (tag, constructor) in data.constructors.iter().enumerate() {
            self.value(&constructor.name, Entity::Con(Con { data: id, tag: tag as u16 }));
        }
        for label in labels() {
            let known = self.own.get(Namespace::Value, &label.name);
            if self.state.selector_among(known, id).is_none() {
                self.global(label, Origin::Selector(id));
            }
        }
        data.deriving.iter().for_each(|derived| self.own.add_instance(&derived.class.name, index));
    }

    fn class(&mut self, class: &syntax::Class, decl: DeclRef) {
        let mut methods = Vec::new();
        for member in &class.decls {
            match &member.kind {
                DeclKind::Signature(names, _) => methods.extend(names),
                DeclKind::Fixity(fixity, names) => self.fixity(*fixity, names),
                DeclKind::Unsupported(opaque) if !opaque.types.is_empty() => self.opaque(opaque, decl.index),
                _ => {}
            }
        }
        if class.parameters.len() != 1 {
            let why = "a class with no parameter or several is not supported";
            return self.refuse(&class.name, methods.into_iter(), FaultKind::Unsupported, why);
        }
        let id = self.state.add_class(class.name.name.clone(), self.scope, ClassSource::Declared(decl));
        self.own.types.insert(class.name.name.clone(), Entity::Class(id));
        for (index, name) in methods.into_iter().enumerate() {
            let method = self.global(name, Origin::Method { class: id, index });
            self.state[id].methods.push(method);
        }
    }
}
