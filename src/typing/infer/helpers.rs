//! Lets an example that stands within a declaration call the functions of its `where`s and `let`s.
//!
//! Their code is taken from the declaration as it was elaborated, so that their holes stay the same holes.

use super::bindings::Lets;
use super::{Infer, Typing};
use crate::lang::{Body, Expr, GlobalId, HoleId, Name, Scheme, Type, TypeVar, VarId};
use crate::library::Namespace;
use crate::syntax::{self, DeclKind, Span, Style};
use crate::typing::answers::FaultKind;
use crate::typing::scope::{ModuleId, Scope};

#[derive(Clone)]
pub(in crate::typing) struct Helper {
    name: Name,
    var: VarId,
    span: Span,
    /// It may have type variables of the signatures around it.
    scheme: Scheme,
}

fn add_variables(ty: &Type, found: &mut Vec<TypeVar>) {
    match ty {
        Type::Var(var, _) if !found.contains(var) => found.push(*var),
        Type::App(pair) => [&pair.0, &pair.1].into_iter().for_each(|part| add_variables(part, found)),
        _ => {}
    }
}

impl Infer<'_> {
    pub(super) fn publish_helpers(&mut self) {
        if self.scope != Scope::ROOT || self.state.helpers.is_none() {
            return;
        }
        for (local, owner, span) in std::mem::take(&mut self.helpers) {
            let scheme = self.export_scheme(&self.locals[local].scheme.clone());
            let helper =
                Helper { name: self.locals[local].name.clone(), var: self.locals[local].var, span, scheme };
            self.state.helpers.get_or_insert_default().entry(owner).or_default().push(helper);
        }
    }

    /// The global that the example stands in or under.
    fn host(&mut self, tree: &syntax::Module, example: &syntax::Example) -> Option<GlobalId> {
        let decl = &tree.decls[example.host?];
        let members = match &decl.kind {
            DeclKind::Class(class) => &class.decls,
            DeclKind::Instance(instance) => &instance.decls,
            DeclKind::Function(_) | DeclKind::Pattern(..) => std::slice::from_ref(decl),
            _ => return None,
        };
        let member = members.iter().rfind(|member| member.span.start < example.span.start)?;
        self.state.owner_in(ModuleId::ROOT, example.host?, member.span).ok()
    }

    /// The nearest helper of each name that the example has. A top-level name keeps its meaning.
    fn mentioned(&self, host: GlobalId, example: &syntax::Example) -> Vec<Helper> {
        let names = example.mentions();
        let mut helpers =
            self.state.helpers.as_ref().and_then(|all| all.get(&host)).cloned().unwrap_or_default();
        helpers.retain(|helper| {
            names.contains(&&*helper.name)
                && self.state[ModuleId::ROOT].own.get(Namespace::Value, &helper.name).is_empty()
                // A property's variables may well be named like the values in the code.
                && (example.style != Style::Property || helper.scheme.ty.as_function().is_some())
        });
        let (Span { start, .. }, distance) = (example.span, u32::abs_diff);
        helpers.sort_by_key(|it| {
            (it.name.clone(), distance(it.span.start, start).min(distance(it.span.end, start)))
        });
        helpers.dedup_by(|later, nearest| later.name == nearest.name);
        helpers
    }

    /// Puts the helpers that the example names in scope, and gives their definitions.
    pub(super) fn bind_helpers(&mut self, tree: &syntax::Module, example: &syntax::Example) -> Option<Lets> {
        let host = self.host(tree, example)?;
        let body = self.state.body(host);
        let helpers = Some(self.mentioned(host, example)).filter(|helpers| !helpers.is_empty())?;
        let Body::Code { dicts, expr } = &*body else { return None };
        if let Expr::Fault(fault) = expr {
            self.reject(self.state[*fault].clone());
        }

        // The example chooses the types that the signatures around the helpers leave open.
        let mut open = Vec::new();
        helpers.iter().for_each(|helper| add_variables(&helper.scheme.ty, &mut open));
        open.retain(|var| helpers.iter().all(|helper| !helper.scheme.vars.contains(var)));
        let chosen = self.fresh_for(&open);
        self.type_vars.extend(chosen);
        for helper in &helpers {
            let scheme = self.skolemize(&helper.scheme);
            let local = self.add_local(helper.name.clone(), scheme.ty, Typing::Inferred);
            (self.locals[local].var, self.locals[local].scheme) = (helper.var, scheme);
            self.visible.push(helper.name.clone(), local);
        }

        let seen_by = |hole: HoleId| {
            let hole = &self.state.holes[&hole].1;
            hole.givens.iter().map(|given| given.0).chain(hole.locals.iter().map(|local| local.var)).collect()
        };
        let extract = expr.extract(helpers.iter().map(|helper| helper.var).collect(), seen_by);
        let mut lets = Lets::default();
        lets.bindings.extend(extract.bindings.into_iter().map(|(var, bound)| (var, bound.clone())));
        let context =
            self.state.signature(host).scheme.clone().map(|scheme| scheme.context).unwrap_or_default();
        let message = format!(
            "`{}` needs a parameter of `{}`, to which its example gives no value",
            helpers[0].name, self.state[host].name
        );
        let lacking = self.state.add_fault(self.state.fault_at(
            self.scope,
            helpers[0].span,
            FaultKind::Unsupported,
            message,
        ));
        for var in extract.outside {
            let predicate = dicts.iter().position(|&dict| dict == var).and_then(|index| context.get(index));
            let value = match predicate.filter(|it| matches!(it.ty, Type::Var(var, _) if open.contains(&var)))
            {
                Some(predicate) => {
                    let ty = self.import(&predicate.ty, &[]);
                    Expr::Dict(self.want(predicate.class, ty, example.span))
                }
                None => Expr::Fault(lacking),
            };
            lets.bindings.push((var, value));
        }
        Some(lets)
    }
}
