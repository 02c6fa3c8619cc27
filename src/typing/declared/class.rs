//! Classes: their superclasses, the types of their methods, and their defaults.

use std::sync::Arc;

use super::{Declared, Origin, Reader, TypeNames};
use crate::lang::{Class, ClassId, GlobalId, Name, Predicate, Type, TypeVar};
use crate::library::{self, ValueSource};
use crate::syntax::{self, DeclKind, Span};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::scope::{DeclRef, Scope, parse_chunk};
use crate::typing::state::State;

pub(in crate::typing) struct ClassEntry {
    pub name: Name,
    pub scope: Scope,
    pub source: ClassSource,
    pub methods: Vec<GlobalId>,
    /// The class's parameter, as the types of its methods have it.
    pub var: TypeVar,
    read: Option<Arc<Class>>,
    defaults: Vec<(usize, GlobalId)>,
}

#[derive(Clone)]
pub(in crate::typing) enum ClassSource {
    /// With its internal name.
    Embedded(&'static str, &'static library::ClassSource),
    Declared(DeclRef),
    Unknown(Fault),
}

impl ClassEntry {
    pub fn unknown(&self) -> Option<&Fault> {
        if let ClassSource::Unknown(fault) = &self.source { Some(fault) } else { None }
    }

    /// Its name, if it is the library's.
    pub fn standard(&self) -> Option<&'static str> {
        if let ClassSource::Embedded(name, _) = self.source { Some(name) } else { None }
    }

    pub fn is_numeric(&self) -> bool {
        let numeric = ["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat"];
        self.standard().is_some_and(|name| numeric.contains(&name))
    }

    fn head(&self) -> Option<DeclRef> {
        match &self.source {
            ClassSource::Embedded(_, source) => Some(parse_chunk(source.head)),
            ClassSource::Declared(decl) => Some(decl.clone()),
            ClassSource::Unknown(_) => None,
        }
    }
}

fn class_of(decl: Option<&DeclRef>) -> Option<&syntax::Class> {
    if let DeclKind::Class(class) = decl?.get()? { Some(class) } else { None }
}

fn signature<'a>(class: &'a syntax::Class, name: &Name, of_default: bool) -> Option<&'a syntax::Type> {
    class.decls.iter().find_map(|member| match (&member.kind, of_default) {
        (DeclKind::Signature(names, ty), false) | (DeclKind::DefaultSignature(names, ty), true) => {
            names.iter().any(|found| found.name == *name).then_some(ty)
        }
        _ => None,
    })
}

/// The definition of a method among the members of a class or instance, be it readable or not.
pub(super) fn member<'a>(decls: &'a [syntax::Decl], name: &str) -> Option<&'a DeclKind> {
    let kinds = || decls.iter().map(|decl| &decl.kind);
    let damaged = kinds().find(|kind| {
        matches!(kind, DeclKind::Unsupported(opaque) if opaque.values.iter().any(|value| *value.name == *name))
    });
    damaged.or_else(|| {
        kinds().find(|kind| matches!(kind, DeclKind::Function(found) if *found.name.name == *name))
    })
}

impl State {
    pub(in crate::typing) fn add_class(&mut self, name: Name, scope: Scope, source: ClassSource) -> ClassId {
        let var = self.fresh_type_var();
        let (methods, defaults) = (Vec::new(), Vec::new());
        self.classes.push(ClassEntry { name, scope, source, methods, var, read: None, defaults });
        ClassId(self.classes.len() as u32 - 1)
    }

    pub(super) fn unknown_class(&mut self, name: &Name, fault: Fault) -> ClassId {
        let known = self.instance_index.unknown_classes.get(name).copied();
        let class = known
            .unwrap_or_else(|| self.add_class(name.clone(), Scope::Library, ClassSource::Unknown(fault)));
        self.instance_index.unknown_classes.insert(name.clone(), class);
        class
    }

    /// The class's parameter, by the name that its declaration gives it.
    pub(super) fn class_names(&self, class: ClassId) -> TypeNames {
        let head = self[class].head();
        let parameters = class_of(head.as_ref()).into_iter().flat_map(|written| &written.parameters);
        parameters.map(|name| (name.name.clone(), Type::Var(self[class].var, name.name.clone()))).collect()
    }

    pub(in crate::typing) fn class(&mut self, class: ClassId) -> Arc<Class> {
        if let Some(read) = &self[class].read {
            return read.clone();
        }
        let (scope, head, names) = (self[class].scope, self[class].head(), self.class_names(class));
        let written = class_of(head.as_ref()).map_or(&[][..], |written| &written.context);
        let context = Reader::new(self, scope, names).context(written).unwrap_or_default();
        let entry = &self[class];
        let is_direct =
            |predicate: &&Predicate| matches!(predicate.ty, Type::Var(var, _) if var == entry.var);
        let read = Arc::new(Class {
            name: entry.name.clone(),
            superclasses: context.iter().filter(is_direct).map(|predicate| predicate.class).collect(),
            methods: entry.methods.clone(),
        });
        self[class].read = Some(read.clone());
        read
    }

    pub(super) fn has_default_signature(&self, class: ClassId, index: usize) -> bool {
        let ClassSource::Declared(decl) = &self[class].source else { return false };
        let name = &self[self[class].methods[index]].name;
        class_of(Some(decl)).is_some_and(|written| signature(written, name, true).is_some())
    }

    /// The class's own code for a method may have a more special type than the method.
    pub(super) fn method_type(
        &mut self,
        class: ClassId,
        index: usize,
        of_default: bool,
    ) -> Result<Declared, Fault> {
        let of_default = of_default && self.has_default_signature(class, index);
        let entry = &self[class];
        let (scope, var, name) = (entry.scope, entry.var, self[entry.methods[index]].name.clone());
        let decl = match &entry.source {
            ClassSource::Embedded(_, source) => match library::index().value(source.methods[index]) {
                Some((_, ValueSource::Method { signature, .. })) => Some(parse_chunk(signature)),
                _ => None,
            },
            _ => entry.head(),
        };
        let written = match decl.as_ref().and_then(DeclRef::get) {
            Some(DeclKind::Signature(_, ty)) => Some(ty),
            Some(DeclKind::Class(written)) => signature(written, &name, of_default),
            _ => None,
        };
        let names = self.class_names(class);
        let (Some(written), Some((_, parameter))) = (written, names.first().cloned()) else {
            let message = format!("the type of the method `{name}` can't be read");
            return Err(self.fault_at(scope, Span::default(), FaultKind::Syntax, message));
        };
        let mut declared = Reader::new(self, scope, names).signature(written)?;
        declared.scheme.vars.insert(0, var);
        declared.scheme.context.insert(0, Predicate { class, ty: parameter });
        Ok(declared)
    }

    /// The class's own code for a method, if it has any.
    pub(in crate::typing) fn default_method(&mut self, class: ClassId, index: usize) -> Option<GlobalId> {
        let entry = &self[class];
        if let Some(&(_, global)) = entry.defaults.iter().find(|(known, _)| *known == index) {
            return Some(global);
        }
        let (method, scope) = (&self[entry.methods[index]], entry.scope);
        let is_there = match &entry.source {
            ClassSource::Embedded(_, source) => source.default(source.methods[index]).is_some(),
            _ => class_of(entry.head().as_ref())
                .is_some_and(|class| member(&class.decls, &method.name).is_some()),
        };
        if !is_there {
            return None;
        }
        let (name, fixity, span) = (method.name.clone(), method.fixity, method.span);
        let global = self.add_global(name, scope, Origin::Default { class, index });
        (self[global].fixity, self[global].span) = (fixity, span);
        self[class].defaults.push((index, global));
        Some(global)
    }

    /// How many arguments the class's parameter takes: 0 for `Eq`, and 1 for `Functor`.
    pub(super) fn class_arity(&mut self, class: ClassId) -> usize {
        fn arity(ty: &Type, var: TypeVar) -> Option<usize> {
            match ty.spine() {
                (Type::Var(head, _), arguments) if *head == var => Some(arguments.len()),
                (_, arguments) => arguments.into_iter().find_map(|argument| arity(argument, var)),
            }
        }
        let mut related = vec![class];
        related.extend(&self.class(class).superclasses);
        let of_class = |class: ClassId| {
            let signature = self.signature(*self[class].methods.first()?);
            arity(&signature.scheme.as_ref()?.ty, self[class].var)
        };
        related.into_iter().find_map(of_class).unwrap_or(0)
    }
}
