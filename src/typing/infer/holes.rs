//! Records what is known at each hole.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::matching::Pat;
use super::store::{Node, Ty};
use super::{Infer, Poly};
use crate::lang::{
    self, Callee, DataId, Dict, Expr, FaultId, GlobalId, HoleId, Pattern, Predicate, Scheme, Type,
};
use crate::syntax::{self, ExprKind, Span};
use crate::typing::answers::{Place, TypedHole};

pub(super) struct PendingHole {
    id: HoleId,
    place: Place,
    is_doubtful: bool,
    owner: GlobalId,
    ty: Ty,
    locals: Vec<usize>,
    given: Option<usize>,
    enclosing: Vec<usize>,
}

pub(super) struct PendingClause {
    callee: usize,
    parameters: Vec<(Pattern, Ty)>,
    result: Ty,
    /// The place of the right-hand side, if it has no guard.
    body: Option<Span>,
}

pub(super) fn unparenthesized(mut expr: &syntax::Expr) -> &syntax::Expr {
    while let ExprKind::Paren(inner) = &expr.kind {
        expr = inner;
    }
    expr
}

fn shape(pattern: &Pat) -> Pattern {
    match pattern {
        Pat::Bind(var, inner) if matches!(**inner, Pat::Any) => Pattern::Var(*var),
        Pat::Bind(var, inner) => Pattern::As(*var, Box::new(shape(inner))),
        Pat::Con(con, parts) => Pattern::Con(*con, parts.iter().map(shape).collect()),
        Pat::Newtype(con, inner) => Pattern::Con(*con, vec![shape(inner)]),
        Pat::Equals { scalar: Some(scalar), .. } => Pattern::Literal(scalar.clone()),
        Pat::Bang(inner) => shape(inner),
        _ => Pattern::Other,
    }
}

impl Infer<'_> {
    pub(super) fn hole(&mut self, span: Span, ty: Ty, is_doubtful: bool) -> Expr {
        let (Some(owner), Some(place)) = (self.owner, self.state.place(self.scope, span)) else {
            return self.type_error(span, "a hole can only stand in a definition");
        };
        let next = HoleId(self.state.hole_ids.len() as u32);
        let id = *self.state.hole_ids.entry(place).or_insert(next);
        let (locals, given, enclosing) = (self.visible.unhidden(), self.given, self.enclosing.clone());
        self.holes.push(PendingHole { id, place, is_doubtful, owner, ty, locals, given, enclosing });
        Expr::Hole(id)
    }

    /// Types the right-hand side of a clause of a named function, so that its holes know the clause.
    pub(super) fn clause_body(
        &mut self,
        callee: usize,
        patterns: &[Pat],
        types: &[Ty],
        rhs: &syntax::Rhs,
        result: Ty,
    ) -> Expr {
        if self.scope.module().is_none_or(|module| self.state[module].tree.holes.is_empty()) {
            return self.right_side(rhs, result);
        }
        let body = match &rhs.bodies[..] {
            [only] if only.guards.is_empty() => Some(unparenthesized(&only.body).span),
            _ => None,
        };
        let parameters = patterns.iter().map(shape).zip(types.iter().copied()).collect();
        self.enclosing.push(self.clauses.len());
        self.clauses.push(PendingClause { callee, parameters, result, body });
        let code = self.right_side(rhs, result);
        self.enclosing.pop();
        code
    }

    /// The unknowns that a filling could still decide, each with the first hole that sees it.
    pub(super) fn unknowns_near_holes(&mut self) -> FxHashMap<Ty, usize> {
        let mut found = FxHashMap::default();
        for (index, hole) in self.holes.iter().enumerate().rev() {
            for ty in hole.locals.iter().map(|&local| self.locals[local].scheme.ty).chain([hole.ty]) {
                found.extend(self.store.metas(ty, 0).into_iter().map(|meta| (meta, index)));
            }
        }
        found
    }

    fn settled_locals(&mut self, hole: usize) -> Vec<Ty> {
        let schemes = self.holes[hole].locals.iter().map(|&local| &self.locals[local].scheme);
        let types = schemes.filter(|scheme| scheme.vars.is_empty()).map(|scheme| scheme.ty);
        types.filter(|&ty| self.store.metas(ty, 0).is_empty()).collect()
    }

    /// A filling is built from the locals, so their types come first. Then the type of whole
    /// numbers, which most functions give.
    pub(super) fn candidates_at_hole(&mut self, hole: usize, whole: DataId) -> Vec<Ty> {
        let mut types = self.settled_locals(hole);
        let elements: Vec<_> = types.iter().filter_map(|&ty| self.store.as_list(ty)).collect();
        types.retain(|&ty| self.store.as_list(ty).is_none());
        types.extend(elements);
        types.extend([whole, DataId::DOUBLE, DataId::LIST].map(|data| self.plain(data)));
        types.push(self.string_type());
        types
    }

    /// Gives a type to what nothing constrains in a hole's own type, such as the elements in `length _`.
    pub(super) fn default_holes(&mut self) -> bool {
        let mut has_chosen = false;
        for hole in 0..self.holes.len() {
            let locals = self.settled_locals(hole);
            let Some(element) = locals.iter().find_map(|&ty| self.store.as_list(ty)) else { continue };
            for meta in self.store.metas(self.holes[hole].ty, 0) {
                let is_open = matches!(self.store.resolve(meta).1, Node::Meta { .. });
                has_chosen |= is_open && self.store.unify(meta, element).is_ok();
            }
        }
        has_chosen
    }

    pub(super) fn export_scheme(&mut self, scheme: &Poly) -> Scheme {
        let vars = scheme.vars.iter().filter_map(|&var| match self.store.export(var) {
            Type::Var(var, _) => Some(var),
            _ => None,
        });
        let vars = vars.collect();
        let context =
            scheme.context.iter().map(|&(class, ty)| Predicate { class, ty: self.store.export(ty) });
        Scheme { vars, context: context.collect(), ty: self.store.export(scheme.ty) }
    }

    pub(super) fn publish_holes(&mut self, error: Option<FaultId>) {
        if self.holes.is_empty() {
            return;
        }
        let used: FxHashSet<usize> = self.uses.iter().copied().collect();
        for (index, pending) in std::mem::take(&mut self.holes).into_iter().enumerate() {
            let circular = self.circular_at(index);
            let describe = |&local: &usize| lang::Local {
                var: self.aliased(self.locals[local].var),
                name: self.locals[local].name.clone(),
                scheme: self.export_scheme(&self.locals[local].scheme.clone()),
                circular: circular.contains(&local),
                used: used.contains(&local),
            };
            let locals = pending.locals.iter().map(describe).collect();
            let in_scope: Vec<_> = self.givens_from(pending.given).cloned().collect();
            let givens = in_scope.into_iter().rev().filter_map(|given| match given.dict {
                Dict::Var(var) => {
                    Some((var, Predicate { class: given.class, ty: self.store.export(given.ty) }))
                }
                _ => None,
            });
            let givens = givens.collect();
            let enclosing =
                pending.enclosing.iter().map(|&clause| self.clause(clause, pending.place.span)).collect();
            let hole = lang::Hole {
                ty: self.store.export(pending.ty),
                owner: pending.owner,
                locals,
                givens,
                enclosing,
            };
            let typed =
                TypedHole { id: pending.id, place: pending.place, is_doubtful: pending.is_doubtful, error };
            self.state.holes.insert(pending.id, (typed, Arc::new(hole)));
        }
    }

    /// The locals whose definitions hold the hole, or use one that does.
    fn circular_at(&self, hole: usize) -> FxHashSet<usize> {
        let mut found = FxHashSet::default();
        loop {
            let before = found.len();
            for (index, local) in self.locals.iter().enumerate() {
                let depends = || self.uses[local.uses.clone()].iter().any(|used| found.contains(used));
                if local.global.is_none() && (local.holes.contains(&hole) || depends()) {
                    found.insert(index);
                }
            }
            if found.len() == before {
                return found;
            }
        }
    }

    fn clause(&mut self, clause: usize, hole: Span) -> lang::Clause {
        let PendingClause { callee, parameters, result, body } = &self.clauses[clause];
        let (callee, patterns) =
            (&self.locals[*callee], parameters.iter().map(|(shape, _)| self.renamed(shape)));
        let patterns: Vec<_> = patterns.collect();
        lang::Clause {
            callee: callee.global.map_or(Callee::Local(callee.var), Callee::Global),
            dicts: callee.dicts.iter().map(|&dict| Dict::Var(dict)).collect(),
            parameters: patterns
                .into_iter()
                .zip(parameters.iter().map(|(_, ty)| self.store.export(*ty)))
                .collect(),
            result: self.store.export(*result),
            is_whole_body: *body == Some(hole),
        }
    }

    fn renamed(&self, pattern: &Pattern) -> Pattern {
        match pattern {
            Pattern::Var(var) => Pattern::Var(self.aliased(*var)),
            Pattern::As(var, inner) => Pattern::As(self.aliased(*var), Box::new(self.renamed(inner))),
            Pattern::Con(con, parts) => {
                Pattern::Con(*con, parts.iter().map(|part| self.renamed(part)).collect())
            }
            Pattern::Literal(_) | Pattern::Other => pattern.clone(),
        }
    }
}
