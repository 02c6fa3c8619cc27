//! Types whole top-level declarations, and files the results with the program.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::bindings::Member;
use super::{Infer, Typing, let_in};
use crate::lang::{Body, Expr, FaultId, GlobalId, Name};
use crate::syntax::{self, DeclKind, Function};
use crate::typing::declared::{Declared, Groups, Origin};
use crate::typing::dependencies::free_in_decl;
use crate::typing::scope::{ModuleId, Scope};

impl Infer<'_> {
    /// Checks a function against its signature.
    pub fn define(mut self, global: GlobalId, declared: &Declared, function: &Function) {
        let (local, code) =
            self.signed(global, declared, |infer, local, ty| infer.function(local, function, ty));
        let error = self.conclude(function.name.span);
        #[cfg(feature = "fit")]
        for (span, ty, code) in std::mem::take(&mut self.noted) {
            if self.scope == Scope::ROOT && error.is_none() {
                let noted = (self.store.export(ty), code.map(|code| self.finished(code)));
                self.state.noted.insert(span, noted);
            }
        }
        self.publish(local, code, error);
        self.publish_holes(error);
        self.publish_helpers();
    }

    /// Defines a global as another, whose constraints must follow from its own.
    pub fn define_as(mut self, global: GlobalId, declared: &Declared, other: GlobalId) {
        let span = self.state[global].span;
        let (local, code) = self.signed(global, declared, |infer, _, ty| infer.global(other, span, ty));
        let error = self.conclude(span);
        self.publish(local, code, error);
    }

    pub(super) fn signed(
        &mut self,
        global: GlobalId,
        declared: &Declared,
        define: impl FnOnce(&mut Self, usize, super::Ty) -> Expr,
    ) -> (usize, Expr) {
        let local = self.top_local(global);
        self.sign(local, declared);
        self.owner = Some(global);
        (local, self.under_signature(local, |infer, ty| define(infer, local, ty)))
    }

    fn top_local(&mut self, global: GlobalId) -> usize {
        let local = self.pending_local(self.state[global].name.clone());
        self.locals[local].global = Some(global);
        local
    }

    pub(super) fn publish(&mut self, local: usize, code: Expr, error: Option<FaultId>) {
        let Some(global) = self.locals[local].global else { return };
        let expr = error.map_or_else(|| self.finished(code), Expr::Fault);
        let count = match &self.state[global].ty {
            Some(Ok(declared)) => declared.scheme.context.len(),
            _ => 0,
        };
        let mut dicts = self.locals[local].dicts.clone();
        dicts.resize_with(count, || self.state.fresh_var());
        let entry = &mut self.state[global];
        entry.was_inferred = true;
        entry.body = Some(Arc::new(Body::Code { dicts, expr }));
        entry.faults = error.iter().chain(&self.faults).copied().collect();
    }

    /// Takes over the bindings of these declarations. Those whose type is known already are checked against it.
    fn open_group<'a>(
        &mut self,
        module: ModuleId,
        tree: &'a syntax::Module,
        decls: &[usize],
    ) -> Vec<Member<'a>> {
        let own = self.state[module].own.clone();
        let mut open = |&global: &GlobalId| {
            let local = self.top_local(global);
            let has_signature =
                matches!(self.state[global].origin, Origin::Binding { signature: Some(_), .. });
            let known =
                if has_signature { Some(self.state.type_of(global)) } else { self.state[global].ty.clone() };
            if let Some(Ok(declared)) = known {
                self.sign(local, &declared);
            }
            self.open.insert(global, local);
            local
        };
        let member = |&index: &usize| Member {
            decl: &tree.decls[index],
            locals: own.bound_by.get(&index).into_iter().flatten().map(&mut open).collect(),
        };
        decls.iter().map(member).collect()
    }

    fn is_unsettled(&mut self, local: usize) -> bool {
        !self.store.metas(self.locals[local].scheme.ty, 0).is_empty()
    }

    /// Infers one group. Unless it `must`, it gives up if the group's own code leaves a type open.
    pub fn define_group(mut self, module: ModuleId, decls: &[usize], must: bool) -> bool {
        let tree = self.state[module].tree.clone();
        let members = self.open_group(module, &tree, decls);
        let codes = self.group(&members.iter().collect::<Vec<_>>());
        let locals: Vec<_> = members.iter().flat_map(|member| &member.locals).copied().collect();
        if !must && self.error.is_none() && locals.iter().any(|&local| self.is_unsettled(local)) {
            return false;
        }
        let error = self.conclude(
            locals
                .first()
                .and_then(|&l| self.locals[l].global)
                .map_or_else(Default::default, |g| self.state[g].span),
        );
        locals.iter().for_each(|&local| self.publish_type(local, error));
        for (member, mut code) in members.iter().zip(codes) {
            for &local in &member.locals {
                let code = match member.decl.kind {
                    DeclKind::Function(_) => code.bindings.pop().map_or(Expr::Fail, |(_, code)| code),
                    _ => let_in(code.bindings.clone(), Expr::Var(self.locals[local].var)),
                };
                self.publish(local, code, error);
            }
        }
        self.publish_holes(error);
        self.publish_helpers();
        true
    }

    fn publish_type(&mut self, local: usize, error: Option<FaultId>) {
        let Some(global) = self.locals[local].global.filter(|&global| self.state[global].ty.is_none()) else {
            return;
        };
        let scheme = self.export_scheme(&self.locals[local].scheme.clone());
        self.state[global].ty =
            Some(error.map_or(Ok(Arc::new(Declared { scheme, scoped: Vec::new() })), Err));
    }

    /// Lets the whole module, and for holes its examples, decide the types that bindings leave open.
    /// Only those types are kept. Errors are left for when each declaration is typed on its own.
    pub fn settle_module(mut self, module: ModuleId, groups: &Groups) {
        let (tree, own) = (self.state[module].tree.clone(), self.state[module].own.clone());
        let mut unsettled = Vec::new();
        for decls in &groups.ordered {
            let mut globals = decls.iter().filter_map(|decl| own.bound_by.get(decl)).flatten();
            if globals.any(|&global| self.state[global].ty.is_none()) {
                let members = self.open_group(module, &tree, decls);
                self.store.steps = 0;
                self.group(&members.iter().collect::<Vec<_>>());
                let locals = members.iter().flat_map(|member| &member.locals);
                unsettled.extend(locals.filter(|&&local| self.is_unsettled(local)));
            }
        }
        self.store.steps = 0;
        let names: FxHashSet<Name> =
            unsettled.iter().map(|&local: &usize| self.locals[local].name.clone()).collect();
        let has_holes = unsettled.iter().any(|&local| !self.locals[local].holes.is_empty());
        self.try_users(module, &tree, groups, &names);
        if has_holes && module == ModuleId::ROOT {
            self.try_examples(&names);
            self.scope = Scope::ROOT;
        }
        self.solve_all();
        let constrained: FxHashSet<_> =
            self.wanted.iter().flat_map(|wanted| self.store.metas(wanted.ty, 0)).collect();
        for local in unsettled {
            let ty = self.locals[local].scheme.ty;
            if self.store.metas(ty, 0).iter().any(|meta| constrained.contains(meta)) {
                continue;
            }
            for meta in self.store.metas(ty, 0) {
                if self.store.metas(meta, 0) == [meta] {
                    self.quantify(meta);
                    self.locals[local].scheme.vars.push(meta);
                }
            }
            if matches!(self.locals[local].typing, Typing::Inferred) && !self.store.is_exhausted() {
                self.publish_type(local, None);
            }
        }
    }

    /// Types the functions with signatures, and the methods, that mention any of these names.
    fn try_users(
        &mut self,
        module: ModuleId,
        tree: &syntax::Module,
        groups: &Groups,
        names: &FxHashSet<Name>,
    ) {
        for (index, decl) in
            tree.decls.iter().enumerate().filter(|(index, _)| !groups.of_decl.contains_key(index))
        {
            let parts = match &decl.kind {
                DeclKind::Instance(instance) => &instance.decls,
                DeclKind::Class(class) => &class.decls,
                _ => std::slice::from_ref(decl),
            };
            for part in parts {
                let DeclKind::Function(function) = &part.kind else { continue };
                if free_in_decl(part).names.iter().any(|&name| names.contains(name))
                    && let Ok(global) = self.state.owner_in(module, index, part.span)
                    && self.state[global].damage.is_none()
                    && let Ok(declared) = self.state.type_of(global)
                {
                    self.signed(global, &declared, |infer, local, ty| infer.function(local, function, ty));
                }
            }
        }
    }
}
