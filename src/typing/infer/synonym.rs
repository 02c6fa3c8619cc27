//! Expands a pattern synonym where it is matched.

use super::Infer;
use super::matching::Pat;
use super::pattern::Binders;
use super::store::Ty;
use crate::lang::{Name, VarId};
use crate::library::Namespace;
use crate::syntax::{self, DeclKind, QName};
use crate::typing::declared::Origin;
use crate::typing::scope::{Entity, Resolution, Scope};

pub(super) struct Synonym {
    scope: Scope,
    pub parameters: Vec<Name>,
    pattern: syntax::Pat,
}

impl Infer<'_> {
    /// The synonym that this constructor-like name stands for, if it is one.
    pub(super) fn pattern_synonym(&mut self, name: &QName) -> Option<Synonym> {
        let Resolution::Known(Entity::Value(global)) = self.state.resolve(self.scope, Namespace::Value, name)
        else {
            return None;
        };
        let scope = self.state[global].scope;
        let Origin::Binding { decl, .. } = self.state[global].origin else { return None };
        let DeclKind::Function(function) = &self.state[scope.module()?].tree.decls.get(decl)?.kind else {
            return None;
        };
        let clause = function.clauses.first().filter(|_| name.is_constructor())?;
        let parameters = clause.patterns.iter().flat_map(syntax::Pat::variables).map(|it| it.name).collect();
        Some(Synonym { scope, parameters, pattern: clause.rhs.bodies.first()?.body.as_pattern()? })
    }

    /// The synonym's pattern, with a part in the place of each parameter.
    pub(super) fn expand(
        &mut self,
        synonym: &Synonym,
        name: &QName,
        ty: Ty,
        mut part: impl FnMut(&mut Self, usize, Ty) -> Pat,
    ) -> Pat {
        let (user, matched) = (std::mem::replace(&mut self.scope, synonym.scope), self.meta());
        let (mut whole, locals) = self.scoped(|infer| {
            let whole = infer.pattern(&synonym.pattern, matched, Binders::Fresh);
            let local =
                |it: &Name| infer.local_of(&QName { qualifier: None, name: it.clone(), span: name.span });
            (whole, synonym.parameters.iter().map(local).collect::<Vec<_>>())
        });
        self.scope = user;
        self.unify(name.span, ty, matched);
        for (index, local) in locals.into_iter().enumerate() {
            if let Some(local) = local {
                let (var, ty) = (self.locals[local].var, self.locals[local].scheme.ty);
                graft(&mut whole, var, &part(self, index, ty));
            }
        }
        whole
    }
}

fn graft(pattern: &mut Pat, var: VarId, part: &Pat) {
    match pattern {
        Pat::Bind(bound, _) if *bound == var => *pattern = part.clone(),
        Pat::Newtype(_, inner) => graft(inner, var, part),
        Pat::Con(_, parts) => parts.iter_mut().for_each(|inner| graft(inner, var, part)),
        _ => {}
    }
}
