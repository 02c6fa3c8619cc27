//! The library's names as entities, and its chunks of source as trees.

use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

use super::heads::read_head;
use super::{DeclRef, Entity, Scope};
use crate::lang::{ClassId, Con, DataId, GlobalId, RecipeId};
use crate::library::{self, Namespace, ValueSource, public_name};
use crate::syntax::{self, Decl, Span};
use crate::typing::declared::{ClassSource, DataSource, Origin, SynonymEntry};
use crate::typing::state::State;

/// The entities made so far, by internal name.
#[derive(Default)]
pub(in crate::typing) struct Embedded {
    values: FxHashMap<&'static str, Entity>,
    types: FxHashMap<&'static str, Entity>,
    pub(super) recipes: FxHashMap<RecipeId, GlobalId>,
}

/// The one declaration in a chunk. Each is parsed once in a process, whatever the number of programs.
pub(in crate::typing) fn parse_chunk(text: &str) -> DeclRef {
    static PARSED: LazyLock<RwLock<FxHashMap<Box<str>, DeclRef>>> = LazyLock::new(RwLock::default);
    if let Some(parsed) = PARSED.read().unwrap_or_else(PoisonError::into_inner).get(text) {
        return parsed.clone();
    }
    let decls = match read_head(text) {
        Some(kind) => vec![Decl { span: Span::default(), kind }],
        None => syntax::parse_declarations(text),
    };
    let tree = syntax::Module { decls, ..Default::default() };
    let parsed = DeclRef { tree: Arc::new(tree), index: 0 };
    PARSED.write().unwrap_or_else(PoisonError::into_inner).insert(text.into(), parsed.clone());
    parsed
}

impl State {
    pub(in crate::typing) fn embedded(&mut self, namespace: Namespace, internal: &str) -> Option<Entity> {
        match namespace {
            Namespace::Value => {
                self.embedded.values.get(internal).copied().or_else(|| self.embed_value(internal))
            }
            Namespace::Type => {
                self.embedded.types.get(internal).copied().or_else(|| self.embed_type(internal))
            }
        }
    }

    pub(in crate::typing) fn embedded_global(&mut self, internal: &str) -> Option<GlobalId> {
        match self.embedded(Namespace::Value, internal)? {
            Entity::Value(global) => Some(global),
            _ => None,
        }
    }

    pub(in crate::typing) fn embedded_class(&mut self, internal: &str) -> Option<ClassId> {
        match self.embedded(Namespace::Type, internal)? {
            Entity::Class(class) => Some(class),
            _ => None,
        }
    }

    /// What a public module of the library exports, if the library has it.
    pub(in crate::typing) fn embedded_export(
        &mut self,
        module: &str,
        space: Namespace,
        name: &str,
    ) -> Option<Entity> {
        self.embedded(space, library::module(module)?.export(space, name)?.internal?)
    }

    fn embed_value(&mut self, internal: &str) -> Option<Entity> {
        let Some((name, source)) = library::index().value(internal) else {
            return self.embed_constructor(internal);
        };
        let origin = match source {
            ValueSource::Function { signature, clauses } => Origin::Embedded { signature, clauses },
            ValueSource::Primitive { signature, prim } => Origin::Primitive { signature, prim },
            ValueSource::Method { class, index, .. } => {
                let class = self.embedded_class(class)?;
                return self[class].methods.get(index).map(|&method| Entity::Value(method));
            }
            ValueSource::Field { of } => {
                let Entity::Data(data) = self.embedded(Namespace::Type, of)? else { return None };
                Origin::Selector(data)
            }
        };
        Some(Entity::Value(self.embed_global(name, origin)))
    }

    fn embed_global(&mut self, internal: &'static str, origin: Origin) -> GlobalId {
        let global = self.add_global(public_name(internal).into(), Scope::Library, origin);
        self[global].fixity = library::index().fixity(internal);
        self.embedded.values.insert(internal, Entity::Value(global));
        global
    }

    fn embed_constructor(&mut self, internal: &str) -> Option<Entity> {
        let (name, data) = library::index().constructor(internal)?;
        let Entity::Data(data) = self.embedded(Namespace::Type, data)? else { return None };
        let tag = self.data(data).ty.constructors.iter().position(|con| *con.name == *public_name(name))?;
        let entity = Entity::Con(Con { data, tag: tag as u16 });
        self.embedded.values.insert(name, entity);
        Some(entity)
    }

    fn embed_type(&mut self, internal: &str) -> Option<Entity> {
        let Some((name, source)) = library::index().data(internal) else { return self.embed_class(internal) };
        let entity = if source.declaration.starts_with("type ") {
            self.synonyms.push(SynonymEntry { scope: Scope::Library, decl: parse_chunk(source.declaration) });
            Entity::Synonym(self.synonyms.len() - 1)
        } else {
            let declare =
                || self.add_data(public_name(name).into(), Scope::Library, DataSource::Embedded(name));
            let data: DataId = source.built_in.or_else(declare)?;
            Entity::Data(data)
        };
        self.embedded.types.insert(name, entity);
        Some(entity)
    }

    fn embed_class(&mut self, internal: &str) -> Option<Entity> {
        let (name, source) = library::index().class(internal)?;
        let class =
            self.add_class(public_name(name).into(), Scope::Library, ClassSource::Embedded(name, source));
        for (index, method) in source.methods.iter().enumerate() {
            let method = self.embed_global(method, Origin::Method { class, index });
            self[class].methods.push(method);
        }
        self.embedded.types.insert(name, Entity::Class(class));
        Some(Entity::Class(class))
    }
}
