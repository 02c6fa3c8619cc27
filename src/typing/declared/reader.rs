//! Turns types as they are written into core types: resolves names and expands synonyms.
//!
//! What can't be understood becomes an unknown type, about which inference assumes nothing.

use crate::lang::{ClassId, DataId, Name, Predicate, Scheme, Type, TypeVar};
use crate::library::Namespace;
use crate::syntax::{self, DeclKind, QName, Span, TypeKind};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::scope::{DeclRef, Entity, Resolution, Scope};
use crate::typing::state::{MAX_TYPE_SIZE, State};

/// The most synonyms that one type may expand inside each other.
const MAX_SYNONYM_DEPTH: usize = 200;

#[derive(Clone)]
pub(in crate::typing) struct SynonymEntry {
    pub scope: Scope,
    pub decl: DeclRef,
}

/// The type variables in scope. Later ones hide earlier ones.
pub(in crate::typing) type TypeNames = Vec<(Name, Type)>;

/// A signature, with the type variables that it brings into scope in its definition.
#[derive(Clone)]
pub(in crate::typing) struct Declared {
    pub scheme: Scheme,
    pub scoped: TypeNames,
}

pub(in crate::typing) struct Reader<'s> {
    state: &'s mut State,
    scope: Scope,
    pub names: TypeNames,
    /// The variables that nothing bound, in order of appearance.
    pub fresh: Vec<TypeVar>,
    expanding: Vec<usize>,
    steps: usize,
}

/// Takes the type's size from `left`, and says whether that was enough.
fn fits(ty: &Type, left: &mut usize) -> bool {
    let Some(rest) = left.checked_sub(1) else { return false };
    *left = rest;
    match ty {
        Type::App(pair) => fits(&pair.0, left) && fits(&pair.1, left),
        _ => true,
    }
}

fn split(ty: &syntax::Type) -> (&syntax::Type, &[syntax::Type]) {
    match &ty.kind {
        TypeKind::App(head, arguments) => (head, arguments),
        _ => (ty, &[]),
    }
}

impl<'s> Reader<'s> {
    pub fn new(state: &'s mut State, scope: Scope, names: TypeNames) -> Self {
        Reader { state, scope, names, fresh: Vec::new(), expanding: Vec::new(), steps: 0 }
    }

    pub fn bind(&mut self, name: &Name) -> Type {
        let var = self.state.fresh_type_var();
        self.fresh.push(var);
        self.names.push((name.clone(), Type::Var(var, name.clone())));
        Type::Var(var, name.clone())
    }

    pub fn signature(mut self, mut ty: &syntax::Type) -> Result<Declared, Fault> {
        let (mut context, mut scoped) = (Vec::new(), Vec::new());
        loop {
            match &ty.kind {
                TypeKind::Forall(names, inner) => {
                    scoped.extend(names.iter().map(|name| (name.name.clone(), self.bind(&name.name))));
                    ty = inner;
                }
                TypeKind::Context(constraints, inner) => {
                    context.extend(self.context(constraints)?);
                    ty = inner;
                }
                TypeKind::Unsupported(problem) => return Err(self.state.problem(self.scope, problem)),
                _ => break,
            }
        }
        let ty = self.value_type(ty)?;
        if !self.state.has_extension(self.scope, "ScopedTypeVariables") {
            scoped.clear();
        }
        Ok(Declared { scheme: Scheme { vars: self.fresh, context, ty }, scoped })
    }

    pub fn context(&mut self, constraints: &[syntax::Type]) -> Result<Vec<Predicate>, Fault> {
        let mut context = Vec::new();
        for constraint in constraints {
            context.extend(self.constraint(constraint)?);
        }
        Ok(context)
    }

    fn constraint(&mut self, constraint: &syntax::Type) -> Result<Vec<Predicate>, Fault> {
        let (head, arguments) = split(constraint);
        let mut arguments = self.each(arguments)?;
        let name = match &head.kind {
            TypeKind::Tuple(parts) => return self.context(parts),
            TypeKind::Con(name) if &*name.name == "HasCallStack" => return Ok(Vec::new()),
            TypeKind::Con(name) if !name.name.starts_with('~') => name,
            _ => {
                let fault =
                    self.fault(head.span, FaultKind::Unsupported, "this kind of constraint is not supported");
                return Ok(vec![self.unknown_predicate(&"~".into(), fault, arguments)]);
            }
        };
        match self.state.resolve(self.scope, Namespace::Type, name) {
            Resolution::Known(Entity::Class(class)) if arguments.len() == 1 => {
                Ok(vec![Predicate { class, ty: arguments.remove(0) }])
            }
            Resolution::Known(Entity::Synonym(synonym)) => {
                self.expand(synonym, name, &mut arguments, Reader::constraint)
            }
            Resolution::Known(_) => {
                Err(self.fault(name.span, FaultKind::Type, format!("`{name}` is not a class of one type")))
            }
            Resolution::Opaque(fault) | Resolution::Doubtful(fault) => {
                Ok(vec![self.unknown_predicate(&name.name, fault, arguments)])
            }
            Resolution::Missing(fault) | Resolution::Ambiguous(fault) => Err(fault),
        }
    }

    fn unknown_predicate(&mut self, name: &Name, fault: Fault, arguments: Vec<Type>) -> Predicate {
        let class: ClassId = self.state.unknown_class(name, fault);
        let ty = arguments.into_iter().reduce(|left, right| Type::data(DataId::tuple(2), [left, right]));
        Predicate { class, ty: ty.unwrap_or(Type::Con(DataId::UNIT)) }
    }

    /// A type that values can have, so not `Maybe` on its own.
    pub fn value_type(&mut self, written: &syntax::Type) -> Result<Type, Fault> {
        let ty = self.any_type(written)?;
        if let Some((data, arguments)) = ty.as_data()
            && self.state[data].least_arity() > arguments.len()
        {
            let message = format!("the type `{}` needs more arguments", self.state[data].name);
            return Err(self.fault(written.span, FaultKind::Type, message));
        }
        Ok(ty)
    }

    pub fn any_type(&mut self, ty: &syntax::Type) -> Result<Type, Fault> {
        self.steps += 1;
        if self.steps > 10 * MAX_TYPE_SIZE {
            return Err(self.too_large(ty.span));
        }
        let (head, arguments) = split(ty);
        if let TypeKind::Con(name) = &head.kind {
            let arguments = self.each(arguments)?;
            return self.named(name, arguments);
        }
        let head = match &head.kind {
            TypeKind::Var(name) => match self.names.iter().rev().find(|(bound, _)| bound == name) {
                Some((_, ty)) => ty.clone(),
                None => self.bind(name),
            },
            TypeKind::Wildcard => self.bind(&"_".into()),
            TypeKind::Function(from, to) => Type::function(self.value_type(from)?, self.value_type(to)?),
            TypeKind::List(element) => Type::list(self.any_type(element)?),
            TypeKind::Tuple(parts) if parts.len() <= DataId::WIDEST_TUPLE => {
                Type::data(DataId::tuple(parts.len()), self.each(parts)?)
            }
            TypeKind::Tuple(_) => return Err(self.fault(ty.span, FaultKind::Type, "this tuple is too wide")),
            TypeKind::Forall(..) | TypeKind::Context(..) => {
                let fault =
                    self.fault(ty.span, FaultKind::Unsupported, "a higher-rank type is not supported");
                // It may mention any variable in scope, and those must not seem free to be defaulted.
                let head = self.state.unknown_type(&"(forall ...)".into(), fault);
                self.names.iter().map(|(_, ty)| ty.clone()).fold(head, Type::app)
            }
            TypeKind::Unsupported(problem) if FaultKind::of(problem) == FaultKind::Unsupported => {
                let fault = self.state.problem(self.scope, problem);
                self.state.unknown_type(&"(...)".into(), fault)
            }
            TypeKind::Unsupported(problem) => return Err(self.state.problem(self.scope, problem)),
            TypeKind::Con(_) | TypeKind::App(..) => self.any_type(head)?,
        };
        Ok(self.each(arguments)?.into_iter().fold(head, Type::app))
    }

    fn each(&mut self, types: &[syntax::Type]) -> Result<Vec<Type>, Fault> {
        types.iter().map(|ty| self.any_type(ty)).collect()
    }

    fn named(&mut self, name: &QName, mut arguments: Vec<Type>) -> Result<Type, Fault> {
        let head = match self.state.resolve(self.scope, Namespace::Type, name) {
            Resolution::Known(Entity::Data(data)) => Type::Con(data),
            Resolution::Known(Entity::Synonym(synonym)) => {
                let ty = self.expand(synonym, name, &mut arguments, Reader::any_type)?;
                if !fits(&ty, &mut MAX_TYPE_SIZE.clone()) {
                    return Err(self.too_large(name.span));
                }
                ty
            }
            Resolution::Known(_) => {
                return Err(self.fault(
                    name.span,
                    FaultKind::Type,
                    format!("`{name}` is a class, not a type"),
                ));
            }
            Resolution::Opaque(fault) | Resolution::Doubtful(fault) => {
                self.state.unknown_type(&name.name, fault)
            }
            Resolution::Missing(fault) if self.state.has_extension(self.scope, "DataKinds") => {
                self.state.unknown_type(&name.name, fault)
            }
            Resolution::Missing(fault) | Resolution::Ambiguous(fault) => return Err(fault),
        };
        Ok(arguments.into_iter().fold(head, Type::app))
    }

    /// Reads a synonym's right side in its own scope, and leaves the arguments that it does not take.
    fn expand<T>(
        &mut self,
        synonym: usize,
        name: &QName,
        arguments: &mut Vec<Type>,
        read: fn(&mut Self, &syntax::Type) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        if self.expanding.contains(&synonym) {
            let message = format!("the type synonym `{name}` is defined in terms of itself");
            return Err(self.fault(name.span, FaultKind::Type, message));
        }
        self.steps += 1;
        if self.expanding.len() >= MAX_SYNONYM_DEPTH || self.steps > 10 * MAX_TYPE_SIZE {
            return Err(self.too_large(name.span));
        }
        let SynonymEntry { scope, decl } = self.state.synonyms[synonym].clone();
        let definition = match decl.get() {
            Some(DeclKind::Synonym(definition)) if definition.parameters.len() <= arguments.len() => {
                definition
            }
            _ => {
                let message = format!("the type synonym `{name}` needs more arguments");
                return Err(self.fault(name.span, FaultKind::Type, message));
            }
        };
        let parameters = definition.parameters.iter().map(|parameter| parameter.name.clone());
        let names = parameters.zip(arguments.drain(..definition.parameters.len())).collect();
        let outer = (std::mem::replace(&mut self.scope, scope), std::mem::replace(&mut self.names, names));
        self.expanding.push(synonym);
        let result = read(self, &definition.ty);
        self.expanding.pop();
        (self.scope, self.names) = outer;
        result
    }

    fn too_large(&self, span: Span) -> Fault {
        let message = format!(
            "this type is past the limit of {MAX_TYPE_SIZE} parts, or of {MAX_SYNONYM_DEPTH} nested synonyms"
        );
        self.fault(span, FaultKind::Limit, message)
    }

    fn fault(&self, span: Span, kind: FaultKind, message: impl Into<String>) -> Fault {
        self.state.fault_at(self.scope, span, kind, message)
    }
}
