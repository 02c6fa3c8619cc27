//! Finds instances by class and type, and reads their heads.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{DataSource, Origin, Reader, TypeNames};
use crate::lang::{
    ClassId, DataId, GlobalId, Instance, InstanceId, InstanceSource, Name, Predicate, Type, TypeVar,
};
use crate::library::{self, Namespace};
use crate::syntax::{self, DeclKind, QName, Span, Strategy};
use crate::typing::answers::Fault;
use crate::typing::infer::Infer;
use crate::typing::scope::{DeclRef, Entity, ModuleId, Resolution, Scope, parse_chunk};
use crate::typing::state::State;

/// Far more rounds than the contexts of any real derived instances need to settle.
const MAX_CONTEXT_ROUNDS: usize = 32;

#[derive(Default)]
pub(in crate::typing) struct Instances {
    found: FxHashMap<(ClassId, Option<DataId>), Arc<[InstanceId]>>,
    by_module: FxHashMap<(ModuleId, ClassId), Arc<ModuleInstances>>,
    embedded: FxHashMap<(ClassId, DataId), Option<InstanceId>>,
    /// The derived instances whose contexts are being inferred together.
    settling: Vec<InstanceId>,
    pub(super) unknown_types: FxHashMap<Name, DataId>,
    pub(super) unknown_classes: FxHashMap<Name, ClassId>,
}

/// One module's instances of one class.
#[derive(Default)]
pub(super) struct ModuleInstances {
    /// In source order.
    pub all: Vec<InstanceId>,
    /// By the type constructor at their head, or `None` for a variable.
    by_head: FxHashMap<Option<DataId>, Vec<InstanceId>>,
}

pub(in crate::typing) struct InstanceEntry {
    pub class: ClassId,
    pub scope: Scope,
    pub span: Span,
    pub vars: Vec<TypeVar>,
    pub names: TypeNames,
    pub head: Type,
    pub definition: Definition,
    context: Option<Vec<Predicate>>,
    read: Option<Arc<Instance>>,
    methods: FxHashMap<usize, GlobalId>,
}

#[derive(Clone)]
pub(in crate::typing) enum Definition {
    Written(DeclRef),
    Embedded(library::InstanceSource),
    Derived(Strategy),
}

impl State {
    /// The instances that may fit a type with this head, or with a variable for a head. Orphans are looked for
    /// in the root and what it imports directly.
    pub(in crate::typing) fn instances_for(
        &mut self,
        class: ClassId,
        data: Option<DataId>,
    ) -> Arc<[InstanceId]> {
        if let Some(found) = self.instance_index.found.get(&(class, data)) {
            return found.clone();
        }
        let mut found: Vec<_> =
            data.and_then(|data| self.embedded_instance(class, data)).into_iter().collect();
        let mut homes: Vec<_> = self.homes(class, data).collect();
        homes.push(ModuleId::ROOT);
        found.extend(self.instances_among(homes, class, data));
        if found.is_empty() && data.is_some() {
            let imported = self.dependencies(ModuleId::ROOT);
            found = self.instances_among(imported, class, data);
        }
        self.instance_index.found.entry((class, data)).or_insert(found.into()).clone()
    }

    /// As `instances_for`, with those that a doctest has declared before this scope.
    pub(in crate::typing) fn instances_at(
        &mut self,
        scope: Scope,
        class: ClassId,
        data: Option<DataId>,
    ) -> Arc<[InstanceId]> {
        let near = self.instances_for(class, data);
        let declares =
            |&layer: &ModuleId| self[layer].outer.is_some() && !self[layer].own.instances.is_empty();
        let layers: Vec<_> =
            scope.module().into_iter().flat_map(|module| self.layers(module)).filter(declares).collect();
        if layers.is_empty() {
            return near;
        }
        let mut found = self.instances_among(layers, class, data);
        found.retain(|instance| !near.contains(instance));
        near.iter().copied().chain(found).collect()
    }

    /// The last resort, which loads every module that this one depends on.
    pub(in crate::typing) fn distant_instances(
        &mut self,
        from: ModuleId,
        class: ClassId,
        data: DataId,
    ) -> Vec<InstanceId> {
        let (mut modules, mut seen) = (vec![from], FxHashSet::from_iter([from]));
        let mut next = 0;
        while let Some(&module) = modules.get(next) {
            let found = self.instances_among(vec![module], class, Some(data));
            if !found.is_empty() {
                return found;
            }
            modules.extend(self.dependencies(module).into_iter().filter(|&module| seen.insert(module)));
            next += 1;
        }
        Vec::new()
    }

    fn homes(&self, class: ClassId, data: Option<DataId>) -> impl Iterator<Item = ModuleId> {
        self[class].scope.module().into_iter().chain(data.and_then(|data| self[data].scope.module()))
    }

    /// A declaration that can't be read, and may be the instance that is missing.
    pub(in crate::typing) fn hidden_instance(
        &self,
        scope: Scope,
        class: ClassId,
        data: DataId,
    ) -> Option<Fault> {
        let around = scope.module().into_iter().flat_map(|module| self.layers(module));
        self.homes(class, Some(data)).chain(around).find_map(|module| {
            let entry = &self[module];
            let decls = entry.own.instances.get(&self[class].name).into_iter().flatten();
            let opaque = decls.into_iter().find_map(|&index| match &entry.tree.decls[index].kind {
                DeclKind::Unsupported(opaque) => {
                    let head = opaque.instance.as_ref().and_then(|(_, head)| head.as_ref());
                    head.is_none_or(|head| head.name == self[data].name).then_some(&opaque.problem)
                }
                _ => None,
            });
            opaque
                .map(|problem| self.problem(Scope::Module(module), problem))
                .or(entry.own.binds_unknown.clone())
        })
    }

    fn instances_among(
        &mut self,
        modules: Vec<ModuleId>,
        class: ClassId,
        data: Option<DataId>,
    ) -> Vec<InstanceId> {
        let mut found = Vec::new();
        for module in modules {
            let instances = self.instances_in(module, class);
            let fitting = [data, None].into_iter().filter_map(|head| instances.by_head.get(&head)).flatten();
            for &instance in fitting {
                if !found.contains(&instance) {
                    found.push(instance);
                }
            }
        }
        found
    }

    pub(super) fn instances_in(&mut self, module: ModuleId, class: ClassId) -> Arc<ModuleInstances> {
        if let Some(found) = self.instance_index.by_module.get(&(module, class)) {
            return found.clone();
        }
        let (scope, own, tree) = (Scope::Module(module), self[module].own.clone(), self[module].tree.clone());
        let mut found = Vec::new();
        for &index in own.instances.get(&self[class].name.clone()).into_iter().flatten() {
            match &tree.decls[index].kind {
                DeclKind::Instance(written) if self.means(scope, &written.class, class) => {
                    let decl = DeclRef { tree: tree.clone(), index };
                    let definition =
                        written.derived.clone().map_or(Definition::Written(decl), Definition::Derived);
                    found.extend(self.written_instance(scope, class, written, definition).ok());
                }
                DeclKind::Data(data) => {
                    let Some(&Entity::Data(id)) = own.types.get(&data.name.name) else { continue };
                    for derived in &data.deriving {
                        if self.means(scope, &derived.class, class) {
                            found.push(self.derived_instance(
                                class,
                                id,
                                derived.class.span,
                                &derived.strategy,
                            ));
                        }
                    }
                }
                _ => {}
            }
        }
        let mut instances = ModuleInstances { all: found, ..ModuleInstances::default() };
        for &instance in &instances.all {
            let head = self[instance].head.as_data().map(|(head, _)| head);
            instances.by_head.entry(head).or_default().push(instance);
        }
        self.instance_index.by_module.entry((module, class)).or_insert(instances.into()).clone()
    }

    fn means(&mut self, scope: Scope, name: &QName, class: ClassId) -> bool {
        name.name == self[class].name
            && matches!(self.resolve(scope, Namespace::Type, name), Resolution::Known(Entity::Class(c)) if c == class)
    }

    fn embedded_instance(&mut self, class: ClassId, data: DataId) -> Option<InstanceId> {
        if let Some(&found) = self.instance_index.embedded.get(&(class, data)) {
            return found;
        }
        let head = match self[data].source {
            DataSource::Embedded(name) => name,
            DataSource::Syntax => &self[data].name,
            _ => return None,
        };
        let found = match library::index().instance(self[class].standard()?, head)? {
            library::InstanceSource::Derived => {
                Some(self.derived_instance(class, data, Span::default(), &Strategy::Stock))
            }
            source @ library::InstanceSource::Written { head, .. } => match parse_chunk(head).get() {
                Some(DeclKind::Instance(written)) => {
                    self.written_instance(Scope::Library, class, written, Definition::Embedded(source)).ok()
                }
                _ => None,
            },
        };
        self.instance_index.embedded.insert((class, data), found);
        found
    }

    fn written_instance(
        &mut self,
        scope: Scope,
        class: ClassId,
        written: &syntax::Instance,
        definition: Definition,
    ) -> Result<InstanceId, Fault> {
        let mut reader = Reader::new(self, scope, Vec::new());
        let head =
            written.arguments.first().map_or(Ok(Type::Con(DataId::UNIT)), |head| reader.any_type(head))?;
        let context = Some(reader.context(&written.context)?);
        let (vars, names, span) = (reader.fresh, reader.names, written.class.span);
        let (read, methods) = (None, FxHashMap::default());
        Ok(self.add_instance(InstanceEntry {
            class,
            scope,
            span,
            vars,
            names,
            head,
            definition,
            context,
            read,
            methods,
        }))
    }

    fn derived_instance(
        &mut self,
        class: ClassId,
        data: DataId,
        span: Span,
        strategy: &Strategy,
    ) -> InstanceId {
        let info = self.data(data);
        let dropped = if info.arguments.is_empty() { 0 } else { self.class_arity(class) };
        let kept = info.arguments.len().saturating_sub(dropped);
        self.add_instance(InstanceEntry {
            class,
            scope: self[data].scope,
            span,
            vars: info.ty.parameters[..kept].to_vec(),
            names: Vec::new(),
            head: Type::data(data, info.arguments[..kept].iter().cloned()),
            definition: Definition::Derived(strategy.clone()),
            context: (kept == 0).then(Vec::new),
            read: None,
            methods: FxHashMap::default(),
        })
    }

    fn add_instance(&mut self, entry: InstanceEntry) -> InstanceId {
        self.instances.push(entry);
        InstanceId(self.instances.len() as u32 - 1)
    }

    /// A derived instance asks for what its fields need. Types that mention each other grow theirs together.
    pub(in crate::typing) fn instance_context(&mut self, instance: InstanceId) -> Vec<Predicate> {
        if let Some(context) = &self[instance].context {
            return context.clone();
        }
        self[instance].context = Some(Vec::new());
        self.instance_index.settling.push(instance);
        if self.instance_index.settling.len() > 1 {
            return Vec::new();
        }
        for _ in 0..MAX_CONTEXT_ROUNDS {
            let (mut next, mut has_changed) = (0, false);
            while let Some(&member) = self.instance_index.settling.get(next) {
                let context = Some(Infer::new(self, self[member].scope, None).derived_context(member));
                has_changed |= self[member].context != context;
                self[member].context = context;
                next += 1;
            }
            if !has_changed {
                break;
            }
        }
        self.instance_index.settling.clear();
        self.instance_context(instance)
    }

    pub(in crate::typing) fn instance(&mut self, instance: InstanceId) -> Arc<Instance> {
        if let Some(read) = &self[instance].read {
            return read.clone();
        }
        let context = self.instance_context(instance);
        let entry = &self[instance];
        let (class, scope, span, head, vars) =
            (entry.class, entry.scope, entry.span, entry.head.clone(), entry.vars.clone());
        let source = self.instance_source(instance);
        let wanted = self.class(class).superclasses.clone();
        let (dicts, superclasses) =
            Infer::new(self, scope, None).superclasses(&context, &wanted, &head, span);
        let read = Arc::new(Instance { class, vars, head, context, dicts, superclasses, source });
        self[instance].read = Some(read.clone());
        read
    }

    pub(in crate::typing) fn instance_source(&self, instance: InstanceId) -> InstanceSource {
        match &self[instance] {
            entry if entry.scope == Scope::Library => InstanceSource::Library,
            InstanceEntry { definition: Definition::Derived(Strategy::Via), .. } => InstanceSource::Written,
            InstanceEntry { definition: Definition::Derived(_), .. } => InstanceSource::Derived,
            _ => InstanceSource::Written,
        }
    }

    pub(in crate::typing) fn instance_method(&mut self, instance: InstanceId, index: usize) -> GlobalId {
        if let Some(&global) = self[instance].methods.get(&index) {
            return global;
        }
        let entry = &self[instance];
        let method = &self[self[entry.class].methods[index]];
        let (name, fixity, scope, span) = (method.name.clone(), method.fixity, entry.scope, entry.span);
        let global = self.add_global(name, scope, Origin::Instance { instance, index });
        (self[global].fixity, self[global].span) = (fixity, span);
        self[instance].methods.insert(index, global);
        global
    }
}
