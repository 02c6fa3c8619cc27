//! Finds the global whose definition holds a given piece of source.

use crate::lang::GlobalId;
use crate::library::Namespace;
use crate::syntax::{DeclKind, QName, Span};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::scope::{Entity, ModuleId, Resolution, Scope};
use crate::typing::state::State;

impl State {
    /// The root's binding or method around a span, or why there is none.
    pub(in crate::typing) fn owner_at(&mut self, span: Span) -> Result<GlobalId, Fault> {
        let after = self[ModuleId::ROOT].tree.decls.partition_point(|decl| decl.span.start <= span.start);
        self.owner_in(ModuleId::ROOT, after.wrapping_sub(1), span)
    }

    /// The same, given the position of the top-level declaration.
    pub(in crate::typing) fn owner_in(
        &mut self,
        module: ModuleId,
        index: usize,
        span: Span,
    ) -> Result<GlobalId, Fault> {
        let (scope, tree, own) = (Scope::Module(module), self[module].tree.clone(), self[module].own.clone());
        let elsewhere =
            self.fault_at(scope, span, FaultKind::Unsupported, "code in this place is not supported");
        let decl = tree.decls.get(index).filter(|decl| decl.span.contains(span)).ok_or(elsewhere.clone())?;
        let (class_name, members) = match &decl.kind {
            DeclKind::Instance(instance) => (instance.class.clone(), &instance.decls),
            DeclKind::Class(class) => {
                let name = QName { qualifier: None, name: class.name.name.clone(), span };
                (name, &class.decls)
            }
            DeclKind::Unsupported(opaque) => return Err(self.problem(scope, &opaque.problem)),
            _ => return own.bound_by.get(&index).and_then(|bound| bound.first().copied()).ok_or(elsewhere),
        };
        let class = match self.resolve(scope, Namespace::Type, &class_name) {
            Resolution::Known(Entity::Class(class)) => class,
            other => return Err(other.into_fault().unwrap_or(elsewhere)),
        };
        let name = match members.iter().find(|member| member.span.contains(span)).map(|member| &member.kind) {
            Some(DeclKind::Function(function)) => &function.name,
            Some(DeclKind::Unsupported(opaque)) => return Err(self.problem(scope, &opaque.problem)),
            _ => return Err(elsewhere),
        };
        let Some(method) = self[class].methods.iter().position(|&method| self[method].name == name.name)
        else {
            let message =
                format!("`{}` is not a method that the tool knows `{class_name}` to have", name.name);
            return Err(self.fault_at(scope, name.span, FaultKind::Unknown, message));
        };
        if matches!(decl.kind, DeclKind::Class(_)) {
            return self.default_method(class, method).ok_or(elsewhere);
        }
        let instances = &self.instances_in(module, class).all;
        let next = instances.get(instances.partition_point(|&it| self[it].span.start < decl.span.start));
        let Some(&instance) = next.filter(|&&instance| decl.span.contains(self[instance].span)) else {
            return Err(self.fault_at(
                scope,
                class_name.span,
                FaultKind::Type,
                "this instance's head does not type",
            ));
        };
        Ok(self.instance_method(instance, method))
    }
}
