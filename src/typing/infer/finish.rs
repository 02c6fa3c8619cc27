//! Ends an inference: solves what is left, and replaces the placeholders in the code.

use super::Infer;
use super::literal::PendingLiteral;
use super::store::{MAX_STEPS, Ty};
use crate::lang::{Dict, Expr, FaultId, Prim, VarId};
use crate::syntax::Span;
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::state::MAX_TYPE_SIZE;

/// Code that waits for types. In the meantime a variable stands for it.
#[derive(Clone)]
pub(super) enum Patch {
    Literal(PendingLiteral),
    /// `(==)` at this type.
    Equality(Ty, Expr),
    /// A use of this local inside its own group, which passes on the group's dictionaries.
    Recursion(usize),
    Code(Expr),
}

impl Infer<'_> {
    pub(super) fn placeholder(&mut self, patch: Patch) -> Expr {
        let var = self.state.fresh_var();
        self.patches.insert(var, patch);
        Expr::Var(var)
    }

    /// Solves everything, and gives the error that spoils the whole, if there is one.
    pub(super) fn conclude(&mut self, whole: Span) -> Option<FaultId> {
        self.solve_all();
        if self.store.is_exhausted() {
            let message = format!(
                "the types here are past the limit of {MAX_TYPE_SIZE} parts, or take over {MAX_STEPS} steps to infer"
            );
            self.reject(self.state.fault_at(self.scope, whole, FaultKind::Limit, message));
        }
        self.refuse_extensions(whole);
        self.report_unknown_fields();
        self.report_unsolved();
        let error = self.error.take()?;
        let fault = match self.excuse.clone() {
            Some(excuse) if error.kind == FaultKind::Type => Fault { owner: error.owner, ..excuse },
            _ => self.state.excused(self.scope, error),
        };
        Some(self.state.add_fault(fault))
    }

    pub(super) fn aliased(&self, mut var: VarId) -> VarId {
        while let Some(&other) = self.aliases.get(&var) {
            var = other;
        }
        var
    }

    pub(super) fn finish_dict(&self, dict: &mut Dict) {
        while let Dict::Var(slot) = dict
            && let Some(evidence) = self.evidence.get(slot)
        {
            *dict = evidence.clone();
        }
        if let Dict::Instance(_, arguments) = dict {
            arguments.iter_mut().for_each(|argument| self.finish_dict(argument));
        }
    }

    pub(super) fn finished(&mut self, mut expr: Expr) -> Expr {
        self.finish(&mut expr);
        expr
    }

    fn finish(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Var(var) => match self.patches.get(var).cloned() {
                Some(patch) => {
                    *expr = self.patched(patch);
                    self.finish(expr);
                }
                None => *var = self.aliased(*var),
            },
            Expr::Global(_, dicts) => dicts.iter_mut().for_each(|dict| self.finish_dict(dict)),
            Expr::Dict(dict) => self.finish_dict(dict),
            Expr::App(function, arguments) => {
                self.finish(function);
                arguments.iter_mut().for_each(|argument| self.finish(argument));
                if let Expr::App(_, first) = &mut **function {
                    first.append(arguments);
                    *expr = std::mem::replace(&mut **function, Expr::Fail);
                }
            }
            Expr::Lambda(_, body) => self.finish(body),
            Expr::Let(bindings, body) => {
                bindings.iter_mut().for_each(|(_, bound)| self.finish(bound));
                self.finish(body);
            }
            Expr::Case(scrutinee, alts, default) => {
                self.finish(scrutinee);
                alts.iter_mut().for_each(|alt| self.finish(&mut alt.body));
                default.iter_mut().for_each(|default| self.finish(default));
            }
            Expr::Try(first, second) => {
                self.finish(first);
                self.finish(second);
            }
            _ => {}
        }
    }

    fn patched(&mut self, patch: Patch) -> Expr {
        match patch {
            Patch::Literal(literal) => self.literal_code(literal),
            Patch::Equality(ty, _) if self.primitive(ty).is_some() => Expr::Prim(Prim::Equal),
            Patch::Equality(_, code) | Patch::Code(code) => code,
            Patch::Recursion(local) => {
                self.reference(local, self.locals[local].dicts.iter().map(|&dict| Dict::Var(dict)).collect())
            }
        }
    }
}
