//! Top-level values: their types and their code.

use std::sync::Arc;

use super::class::member;
use super::{ClassSource, Declared, Definition, Reader};
use crate::lang::{
    Body, ClassId, DataId, Dict, Expr, FaultId, Fixity, GlobalId, InstanceId, Name, Predicate, Prim, Scheme,
    Signature,
};

use crate::syntax::{DeclKind, Span};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::infer::Infer;
use crate::typing::scope::{DeclRef, Scope, parse_chunk};
use crate::typing::state::State;

pub(in crate::typing) struct GlobalEntry {
    pub name: Name,
    pub scope: Scope,
    pub span: Span,
    pub fixity: Fixity,
    pub origin: Origin,
    /// Part of its source can't be read.
    pub damage: Option<FaultId>,
    pub ty: Option<Result<Arc<Declared>, FaultId>>,
    pub body: Option<Arc<Body>>,
    /// Those in its body.
    pub faults: Vec<FaultId>,
    pub is_being_inferred: bool,
    /// Inference has been through its body, if only to find an error.
    pub was_inferred: bool,
    signature: Option<Arc<Signature>>,
}

#[derive(Clone, Copy)]
pub(in crate::typing) enum Origin {
    /// With the positions of its definition and signature among its module's declarations.
    Binding {
        decl: usize,
        signature: Option<usize>,
    },
    Embedded {
        signature: &'static str,
        clauses: &'static str,
    },
    Primitive {
        signature: &'static str,
        prim: Prim,
    },
    Selector(DataId),
    Method {
        class: ClassId,
        index: usize,
    },
    /// A class's code for its nth method.
    Default {
        class: ClassId,
        index: usize,
    },
    /// An instance's code for the nth method.
    Instance {
        instance: InstanceId,
        index: usize,
    },
}

impl GlobalEntry {
    pub fn is_selector(&self) -> bool {
        matches!(self.origin, Origin::Selector(_))
    }
}

impl State {
    /// The code of an instance or a default has no name but its class's method.
    pub(in crate::typing) fn named_by_source(&mut self, global: GlobalId) -> GlobalId {
        let (class, index) = match self[global].origin {
            Origin::Default { class, index } => (class, index),
            Origin::Instance { instance, index } => (self.instance(instance).class, index),
            _ => return global,
        };
        self.class(class).methods.get(index).copied().unwrap_or(global)
    }

    pub(in crate::typing) fn add_global(&mut self, name: Name, scope: Scope, origin: Origin) -> GlobalId {
        self.globals.push(GlobalEntry {
            name,
            scope,
            span: Span::default(),
            fixity: Fixity::default(),
            origin,
            damage: None,
            ty: None,
            body: None,
            faults: Vec::new(),
            is_being_inferred: false,
            was_inferred: false,
            signature: None,
        });
        GlobalId(self.globals.len() as u32 - 1)
    }

    pub(in crate::typing) fn signature(&mut self, global: GlobalId) -> Arc<Signature> {
        if let Some(signature) = &self[global].signature {
            return signature.clone();
        }
        let scheme = self.type_of(global).ok().map(|declared| declared.scheme.clone());
        let entry = &mut self[global];
        let signature = Arc::new(Signature {
            name: entry.name.clone(),
            in_library: entry.scope.module().is_none(),
            recipe: if let Scope::Recipe(id) = entry.scope { Some(id) } else { None },
            scheme,
            fixity: entry.fixity,
            field_of: if let Origin::Selector(data) = entry.origin { Some(data) } else { None },
        });
        entry.signature.insert(signature).clone()
    }

    pub(in crate::typing) fn type_of(&mut self, global: GlobalId) -> Result<Arc<Declared>, FaultId> {
        if let Some(known) = &self[global].ty {
            return known.clone();
        }
        let scope = self[global].scope;
        let read = match (self[global].origin, scope.module()) {
            (Origin::Binding { signature: Some(index), .. }, Some(module)) => {
                self.read_signature(global, &DeclRef { tree: self[module].tree.clone(), index })
            }
            (Origin::Binding { .. }, _) => return self.inferred_type(global),
            (Origin::Embedded { signature, .. } | Origin::Primitive { signature, .. }, _) => {
                self.read_signature(global, &parse_chunk(signature))
            }
            (Origin::Selector(data), _) => match self.selector_scheme(global, data) {
                Some(scheme) => Ok(Declared { scheme, scoped: Vec::new() }),
                None => Err(self.unreadable(global)),
            },
            (Origin::Method { class, index }, _) => self.method_type(class, index, false),
            (Origin::Default { class, index }, _) => {
                self.method_type(class, index, true).map(|mut declared| {
                    declared.scoped = self.if_scoped(scope, self.class_names(class));
                    declared
                })
            }
            (Origin::Instance { instance, index }, _) => self.instance_method_type(instance, index),
        };
        let ty = read.map(Arc::new).map_err(|fault| self.add_fault(Fault { owner: Some(global), ..fault }));
        self[global].ty.insert(ty).clone()
    }

    fn if_scoped<T: Default>(&self, scope: Scope, names: T) -> T {
        if self.has_extension(scope, "ScopedTypeVariables") { names } else { T::default() }
    }

    fn unreadable(&self, global: GlobalId) -> Fault {
        let entry = &self[global];
        self.fault_at(entry.scope, entry.span, FaultKind::Syntax, format!("`{}` can't be read", entry.name))
    }

    fn read_signature(&mut self, global: GlobalId, decl: &DeclRef) -> Result<Declared, Fault> {
        match decl.get() {
            Some(DeclKind::Signature(_, ty)) => {
                Reader::new(self, self[global].scope, Vec::new()).signature(ty)
            }
            _ => Err(self.unreadable(global)),
        }
    }

    fn instance_method_type(&mut self, instance: InstanceId, index: usize) -> Result<Declared, Fault> {
        let class = self[instance].class;
        let method = self.type_of(self[class].methods[index]).map_err(|fault| self[fault].clone())?;
        let mut context = self.instance_context(instance);
        let entry = &self[instance];
        let bound = [(self[class].var, entry.head.clone())];
        let own = method.scheme.context.iter().skip(1);
        context.extend(own.map(|own| Predicate { class: own.class, ty: own.ty.substitute(&bound) }));
        let vars = entry.vars.iter().chain(method.scheme.vars.iter().skip(1)).copied().collect();
        let scheme = Scheme { vars, context, ty: method.scheme.ty.substitute(&bound) };
        Ok(Declared { scheme, scoped: self.if_scoped(entry.scope, entry.names.clone()) })
    }

    pub(in crate::typing) fn body(&mut self, global: GlobalId) -> Arc<Body> {
        if self[global].body.is_none() {
            let ty = self.type_of(global);
            if self[global].body.is_none() {
                match (ty, self[global].damage) {
                    (Ok(declared), None) => self.elaborate(global, &declared),
                    (_, Some(fault)) | (Err(fault), _) => self.fail(global, fault),
                }
            }
        }
        match &self[global].body {
            Some(body) => body.clone(),
            None => {
                self.refuse(global, self.unreadable(global));
                self.body(global)
            }
        }
    }

    fn define(&mut self, global: GlobalId, code: impl FnOnce(&[Dict]) -> Expr) {
        let ty = self[global].ty.as_ref().and_then(|ty| ty.as_ref().ok());
        let dicts = self.fresh_vars(ty.map_or(0, |declared| declared.scheme.context.len()));
        let expr = code(&dicts.iter().map(|&dict| Dict::Var(dict)).collect::<Vec<_>>());
        self[global].body = Some(Arc::new(Body::Code { dicts, expr }));
    }

    fn fail(&mut self, global: GlobalId, fault: FaultId) {
        self[global].faults = vec![fault];
        self.define(global, |_| Expr::Fault(fault));
    }

    fn refuse(&mut self, global: GlobalId, fault: Fault) {
        let fault = self.add_fault(Fault { owner: Some(global), ..fault });
        self.fail(global, fault);
    }

    fn elaborate(&mut self, global: GlobalId, declared: &Declared) {
        match (self[global].origin, self[global].scope.module()) {
            (Origin::Binding { decl, signature }, Some(module)) => {
                let tree = self[module].tree.clone();
                match &tree.decls[decl].kind {
                    kind @ DeclKind::Function(_) if signature.is_some() => {
                        self.check(global, declared, Some(kind))
                    }
                    _ => self.infer_group_of(module, decl),
                }
            }
            (Origin::Binding { .. }, None) => {}
            (Origin::Embedded { clauses, .. }, _) => self.check(global, declared, parse_chunk(clauses).get()),
            (Origin::Primitive { prim, .. }, _) => self.define(global, |_| Expr::Prim(prim)),
            (Origin::Selector(data), _) => {
                let code = self.selector_code(global, data);
                self.define(global, |_| code);
            }
            (Origin::Method { index, .. }, _) => self[global].body = Some(Arc::new(Body::Method { index })),
            (Origin::Default { class, index }, _) => match self[class].source.clone() {
                ClassSource::Embedded(_, source) => {
                    let chunk =
                        source.default(source.methods[index]).map(|member| parse_chunk(&member.text()));
                    self.check(global, declared, chunk.as_ref().and_then(DeclRef::get));
                }
                ClassSource::Declared(decl) => {
                    if let Some(DeclKind::Class(written)) = decl.get() {
                        self.check(global, declared, member(&written.decls, &self[global].name.clone()));
                    }
                }
                ClassSource::Unknown(_) => {}
            },
            (Origin::Instance { instance, index }, _) => {
                if !self.elaborate_member(global, declared, instance, index) {
                    self.inherit(global, declared, instance, index);
                }
            }
        }
    }

    fn check(&mut self, global: GlobalId, declared: &Declared, kind: Option<&DeclKind>) {
        let scope = self[global].scope;
        match kind {
            Some(DeclKind::Function(function)) => {
                Infer::new(self, scope, Some(global)).define(global, declared, function)
            }
            Some(DeclKind::Unsupported(opaque)) => self.refuse(global, self.problem(scope, &opaque.problem)),
            _ => {}
        }
    }

    /// Whether the instance has code of its own for the method.
    fn elaborate_member(
        &mut self,
        global: GlobalId,
        declared: &Declared,
        instance: InstanceId,
        index: usize,
    ) -> bool {
        let scope = self[instance].scope;
        match self[instance].definition.clone() {
            Definition::Derived(_) => {
                return Infer::new(self, scope, Some(global)).derive(global, declared, instance, index);
            }
            Definition::Embedded(source) => {
                let ClassSource::Embedded(_, class) = self[self[instance].class].source else { return false };
                let Some(clauses) = source.method(class.methods[index]) else { return false };
                self.check(global, declared, parse_chunk(&clauses.text()).get());
            }
            Definition::Written(decl) => {
                let Some(DeclKind::Instance(written)) = decl.get() else { return false };
                let nameless = written
                    .decls
                    .iter()
                    .map(|decl| &decl.kind)
                    .find(|kind| matches!(kind, DeclKind::Unsupported(opaque) if opaque.binds_unknown));
                let Some(kind) = member(&written.decls, &self[global].name).or(nameless) else {
                    return false;
                };
                self.check(global, declared, Some(kind));
            }
        }
        true
    }

    fn inherit(&mut self, global: GlobalId, declared: &Declared, instance: InstanceId, index: usize) {
        let shared = self.instance_context(instance).len();
        let missing = format!("No instance nor default method for class operation {}", self[global].name);
        let default = self.default_method(self[instance].class, index);
        if let Some(default) = default.filter(|_| self.has_default_signature(self[instance].class, index)) {
            return Infer::new(self, self[instance].scope, Some(global)).define_as(global, declared, default);
        }
        self.define(global, |dicts| match default {
            Some(default) => {
                let (context, own) = dicts.split_at(shared);
                let this = Dict::Instance(instance, context.to_vec());
                Expr::Global(default, std::iter::once(this).chain(own.iter().cloned()).collect())
            }
            None => Expr::Raise(missing.into()),
        });
    }
}
