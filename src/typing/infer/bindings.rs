//! Bindings, with signatures and without: dependency order, generalisation and the monomorphism restriction.

use rustc_hash::{FxHashMap, FxHashSet};

use super::matching::{Pat, Row, exhaustive, force};
use super::pattern::Binders;
use super::store::{Node, Ty};
use super::{Infer, Poly, Typing, lambda, let_in};
use crate::lang::{ClassId, Dict, Expr, Name, VarId};
use crate::library::Namespace;
use crate::syntax::{self, Decl, DeclKind, Function, PatKind, QName};

use crate::typing::declared::Declared;
use crate::typing::dependencies::{binders, components, free_in_decl, walk_pattern};
use crate::typing::scope::{Entity, Resolution};

/// The code of a block of bindings.
#[derive(Clone, Default)]
pub(super) struct Lets {
    pub bindings: Vec<(VarId, Expr)>,
    /// What bang patterns force before the body.
    pub forced: Vec<Expr>,
}

impl Lets {
    pub fn around(self, body: Expr) -> Expr {
        let_in(self.bindings, self.forced.into_iter().rev().fold(body, |body, value| force(value, body)))
    }
}

/// A declaration, with the locals that it binds.
pub(super) struct Member<'a> {
    pub decl: &'a Decl,
    pub locals: Vec<usize>,
}

impl Infer<'_> {
    /// Types the declarations of a `let` or `where`, and leaves their names in scope.
    pub(super) fn bindings(&mut self, decls: &[Decl]) -> Lets {
        let start = self.visible.len();
        let members = self.declare(decls);
        if let (Some(first), Some(last)) = (decls.first(), decls.last()) {
            self.check_distinct(start, first.span.to(last.span));
        }
        let mut lets = Lets::default();
        for group in self.dependency_order(&members) {
            let group: Vec<_> = group.into_iter().map(|index| &members[index]).collect();
            for (member, mut code) in group.iter().zip(self.group(&group)) {
                if let (DeclKind::Function(_), Some((_, body))) =
                    (&member.decl.kind, code.bindings.first_mut())
                {
                    *body = lambda(
                        self.locals[member.locals[0]].dicts.clone(),
                        std::mem::replace(body, Expr::Fail),
                    );
                }
                lets.bindings.append(&mut code.bindings);
                lets.forced.append(&mut code.forced);
            }
        }
        lets
    }

    fn declare<'a>(&mut self, decls: &'a [Decl]) -> Vec<Member<'a>> {
        let mut damaged = FxHashSet::default();
        for decl in decls.iter().filter(|decl| matches!(decl.kind, DeclKind::Unsupported(_))) {
            damaged.extend(binders(decl).into_iter().map(|name| name.name));
        }
        let (mut members, mut named) = (Vec::new(), FxHashMap::default());
        for decl in decls {
            let mut names: Vec<Name> = binders(decl).into_iter().map(|name| name.name).collect();
            match &decl.kind {
                DeclKind::Pattern(pattern, _) => names.extend(self.wildcard_names(pattern, &names)),
                DeclKind::Function(function) if !damaged.contains(&function.name.name) => {}
                DeclKind::Unsupported(_) => names.retain(|name| !named.contains_key(name)),
                DeclKind::Signature(..) | DeclKind::Fixity(..) | DeclKind::Function(_) => continue,
                _ => {
                    self.defer_problem(&syntax::Problem::unsupported(
                        decl.span,
                        "a local declaration of this kind",
                    ));
                    continue;
                }
            }
            let locals: Vec<_> = names.iter().map(|name| self.pending_local(name.clone())).collect();
            for (name, &local) in names.into_iter().zip(&locals) {
                self.visible.push(name.clone(), local);
                named.insert(name, local);
                self.helpers.extend(self.owner.map(|owner| (local, owner, decl.span)));
            }
            members.push(Member { decl, locals });
        }
        for decl in decls {
            let (DeclKind::Signature(names, _) | DeclKind::Fixity(_, names)) = &decl.kind else { continue };
            for name in names {
                match (&decl.kind, named.get(&name.name)) {
                    (DeclKind::Fixity(fixity, _), Some(&local)) => {
                        self.locals[local].fixity = (*fixity).into()
                    }
                    (DeclKind::Signature(_, ty), Some(&local)) => match self.reader().signature(ty) {
                        Ok(declared) => self.sign(local, &declared),
                        Err(fault) => drop(self.reject(fault)),
                    },
                    _ => drop(self.type_error(name.span, format!("`{}` has no definition here", name.name))),
                }
            }
        }
        members
    }

    pub(super) fn pending_local(&mut self, name: Name) -> usize {
        let ty = self.store.add(Node::Meta { level: self.level + 1 });
        self.add_local(name, ty, Typing::Pending)
    }

    pub(super) fn sign(&mut self, local: usize, declared: &Declared) {
        self.locals[local].scheme = self.skolemize(&declared.scheme);
        self.locals[local].typing = Typing::Declared(declared.scoped.clone());
    }

    fn labels_of(&mut self, constructor: &QName) -> Vec<Name> {
        match self.state.resolve(self.scope, Namespace::Value, constructor) {
            Resolution::Known(Entity::Con(con)) => self.labels(con),
            _ => Vec::new(),
        }
    }

    /// The names that the `..`s of a pattern bind, beyond these.
    fn wildcard_names(&mut self, pattern: &syntax::Pat, explicit: &[Name]) -> Vec<Name> {
        let mut names = Vec::new();
        walk_pattern(pattern, &mut |part| {
            if let PatKind::Record(constructor, fields @ syntax::Fields { wildcard: Some(_), .. }) =
                &part.kind
            {
                let is_new = |label: &Name| fields.named.iter().all(|(named, _)| named.name != *label);
                names.extend(self.labels_of(constructor).into_iter().filter(is_new));
            }
        });
        names.retain(|name| !explicit.contains(name));
        names
    }

    /// A use of a binding with a signature is no dependency, since its type is known.
    fn dependency_order(&mut self, members: &[Member]) -> Vec<Vec<usize>> {
        let mut definers = FxHashMap::default();
        for (index, member) in members.iter().enumerate() {
            let unsigned = member.locals.iter().map(|&local| &self.locals[local]);
            let unsigned = unsigned.filter(|local| matches!(local.typing, Typing::Pending));
            definers.extend(unsigned.map(|local| (local.name.clone(), index)));
        }
        let uses = |member: &Member| {
            if members.len() == 1 || definers.is_empty() {
                return Vec::new();
            }
            let free = free_in_decl(member.decl);
            let fields: Vec<_> =
                free.wildcards.iter().flat_map(|constructor| self.labels_of(constructor)).collect();
            free.names.into_iter().chain(&fields).filter_map(|name| definers.get(name).copied()).collect()
        };
        components(&members.iter().map(uses).collect::<Vec<_>>())
    }

    /// Types declarations that need each other. A function's code still lacks the binders of its dictionaries.
    pub(super) fn group(&mut self, members: &[&Member]) -> Vec<Lets> {
        let (wanted, holes, faults) = (self.wanted.len(), self.holes.len(), self.faults.len());
        let mut codes = Vec::new();
        for member in members {
            let (holes, uses) = (self.holes.len(), self.uses.len());
            self.owner = member.locals.first().and_then(|&local| self.locals[local].global).or(self.owner);
            codes.push(self.member(member));
            for &local in &member.locals {
                (self.locals[local].holes, self.locals[local].uses) =
                    (holes..self.holes.len(), uses..self.uses.len());
            }
        }
        let mut locals: Vec<_> = members.iter().flat_map(|member| &member.locals).copied().collect();
        locals.retain(|&local| matches!(self.locals[local].typing, Typing::Pending));
        let has_restriction = !self.is_interactive()
            && (self.scope.module().is_none() || self.has_extension("MonomorphismRestriction"));
        let is_restricted = members.iter().any(|member| match &member.decl.kind {
            DeclKind::Function(function) => has_restriction && function.is_simple_binding(),
            _ => true,
        });
        let is_open =
            self.has_extension("MonoLocalBinds") && members.iter().any(|member| self.is_open(member));
        for &local in members.iter().flat_map(|member| &member.locals) {
            self.locals[local].is_closed = !is_open;
        }
        // The uses of a binding must tell its hole a type.
        if is_open || self.holes.len() > holes {
            locals.iter().for_each(|&local| self.store.lower(self.locals[local].scheme.ty, self.level));
            self.wanted[wanted..].iter().for_each(|wanted| self.store.lower(wanted.ty, self.level));
        } else if !locals.is_empty() {
            self.generalize(&locals, wanted, is_restricted);
        }
        for local in locals {
            (self.locals[local].typing, self.locals[local].fault) =
                (Typing::Inferred, self.faults.get(faults).copied());
        }
        codes
    }

    /// Whether it uses a local that is not closed, other than those of its own group.
    fn is_open(&self, member: &Member) -> bool {
        let used = free_in_decl(member.decl).names.into_iter().filter_map(|name| self.visible.get(name));
        let mut used = used.map(|local| &self.locals[local]);
        !self.is_interactive()
            && used.any(|local| matches!(local.typing, Typing::Inferred) && !local.is_closed)
    }

    fn member(&mut self, member: &Member) -> Lets {
        let mut lets = Lets::default();
        let is_local = member.locals.iter().all(|&local| self.locals[local].global.is_none());
        match &member.decl.kind {
            DeclKind::Function(function) => {
                for &local in &member.locals {
                    let code = self.under_signature(local, |infer, ty| infer.function(local, function, ty));
                    let var = self.locals[local].var;
                    lets.bindings.push((var, code));
                    if is_local && function.is_simple_binding() && self.is_strict() {
                        lets.forced.push(Expr::Var(var));
                    }
                }
            }
            DeclKind::Pattern(pattern, rhs) => {
                if member.locals.iter().any(|&local| !self.locals[local].scheme.context.is_empty()) {
                    self.type_error(pattern.span, "a variable that a pattern binds can't have a constraint");
                }
                self.level += 1;
                let (whole, ty) = (self.state.fresh_var(), self.meta());
                let read = if is_local { Infer::local_pattern } else { Infer::pattern };
                let pattern = read(self, pattern, ty, Binders::Declared(&member.locals));
                let value = exhaustive(self.right_side(rhs, ty), "guards in a pattern binding");
                self.level -= 1;
                lets.bindings.push((whole, value));
                lets.bindings.extend(self.projections(&pattern, whole));
                lets.forced.extend(matches!(pattern, Pat::Bang(_)).then(|| self.match_only(&pattern, whole)));
            }
            DeclKind::Unsupported(opaque) => {
                let fault = self.defer_problem(&opaque.problem);
                self.unknown_binders = self.unknown_binders.or(opaque.binds_unknown.then_some(fault));
                lets.bindings
                    .extend(member.locals.iter().map(|&local| (self.locals[local].var, Expr::Fault(fault))));
            }
            _ => {}
        }
        lets
    }

    /// Types a local's definition one level in, with whatever its signature puts in scope.
    pub(super) fn under_signature(
        &mut self,
        local: usize,
        define: impl FnOnce(&mut Self, Ty) -> Expr,
    ) -> Expr {
        self.level += 1;
        let code = self.scoped(|infer| {
            let Poly { context, ty, .. } = infer.locals[local].scheme.clone();
            if let Typing::Declared(scoped) = &infer.locals[local].typing {
                infer.type_names.extend_from_slice(scoped);
            }
            infer.locals[local].dicts = infer.assume(&context);
            define(infer, ty)
        });
        self.level -= 1;
        code
    }

    pub(super) fn function(&mut self, local: usize, function: &Function, ty: Ty) -> Expr {
        let name = &function.name.name;
        let Some(first) = function.clauses.first() else { return Expr::Raise(name.clone()) };
        let arity = first.patterns.len();
        let (types, result) = self.expect_parameters(first.head, ty, arity);
        let mut rows = Vec::new();
        for clause in &function.clauses {
            if clause.patterns.len() != arity {
                self.type_error(
                    clause.head,
                    format!("the clauses of `{name}` differ in their number of parameters"),
                );
                continue;
            }
            if arity == 0 && !rows.is_empty() {
                self.type_error(clause.head, format!("`{name}` is defined more than once"));
            }
            rows.push(self.scoped(|infer| {
                let patterns = infer.patterns(&clause.patterns, &types);
                let body = infer.clause_body(local, &patterns, &types, &clause.rhs, result);
                Row::new(patterns, body)
            }));
        }
        self.function_of(arity, rows, &format!("patterns in function {name}"))
    }

    /// The members of a group share their type variables and their context.
    fn generalize(&mut self, locals: &[usize], start: usize, is_restricted: bool) {
        let inner = self.level + 1;
        while self.resolve_fields() | self.resolve_lists() {}
        self.simplify_from(start);
        if is_restricted {
            self.wanted[start..].iter().for_each(|wanted| self.store.lower(wanted.ty, self.level));
        }
        let (mut vars, mut is_var) = (Vec::new(), FxHashSet::default());
        for &local in locals {
            let ty = self.locals[local].scheme.ty;
            self.store.check_size(ty);
            vars.extend(self.store.metas(ty, inner).into_iter().filter(|&meta| is_var.insert(meta)));
        }
        let (quantified, floated): (Vec<_>, Vec<_>) =
            self.wanted.split_off(start).into_iter().partition(|wanted| {
                let metas = self.store.metas(wanted.ty, inner);
                !metas.is_empty()
                    && metas.iter().all(|meta| is_var.contains(meta))
                    && !self.store.has_rigid_from(wanted.ty, inner)
            });
        self.wanted.extend(floated);
        let context = self.reduced(quantified.iter().map(|wanted| (wanted.class, wanted.ty)));
        let dicts = self.state.fresh_vars(context.len());
        for wanted in quantified {
            let found = context
                .iter()
                .zip(&dicts)
                .find_map(|(&from, &dict)| self.implied(from, dict, (wanted.class, wanted.ty)));
            self.evidence.extend(found.map(|dict| (wanted.slot, dict)));
        }
        vars.iter().for_each(|&meta| self.quantify(meta));
        for &local in locals {
            let local = &mut self.locals[local];
            local.scheme = Poly { vars: vars.clone(), context: context.clone(), ty: local.scheme.ty };
            local.dicts.clone_from(&dicts);
        }
    }

    /// The evidence for one constraint in terms of that for another, if it follows from it.
    fn implied(&mut self, from: (ClassId, Ty), dict: VarId, to: (ClassId, Ty)) -> Option<Dict> {
        let ancestry = self.store.equal(from.1, to.1).then(|| self.ancestry(from.0, Dict::Var(dict)))?;
        ancestry.into_iter().find(|(class, _)| *class == to.0).map(|(_, dict)| dict)
    }

    /// The constraints without those that follow from others.
    pub(super) fn reduced(
        &mut self,
        constraints: impl IntoIterator<Item = (ClassId, Ty)>,
    ) -> Vec<(ClassId, Ty)> {
        let mut kept: Vec<(ClassId, Ty)> = Vec::new();
        for constraint in constraints {
            if kept.iter().all(|&known| self.implied(known, VarId(0), constraint).is_none()) {
                kept.retain(|&known| self.implied(constraint, VarId(0), known).is_none());
                kept.push(constraint);
            }
        }
        kept
    }

    /// Makes an unknown into a type variable with a name of its own.
    pub(super) fn quantify(&mut self, meta: Ty) {
        let letters = ('a'..='z').map(|letter| Name::from(letter.to_string()));
        let numbered = (self.taken_type_names.len()..).map(|number| Name::from(format!("t{number}")));
        let name = letters
            .chain(numbered)
            .find(|name| self.taken_type_names.insert(name.clone()))
            .unwrap_or_default();
        let rigid = self.store.rigid(self.state.fresh_type_var(), name, self.level + 1);
        self.store.set(meta, rigid);
    }
}
