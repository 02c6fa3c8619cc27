//! Instances that a newtype takes from the type that it wraps. Its constructor is real at run time, so each
//! method wraps and unwraps wherever its type has the class's variable.

use super::Subject;
use super::containers::Mapping;
use crate::lang::{Dict, Expr, InstanceId, Type, VarId};
use crate::typing::answers::FaultKind;
use crate::typing::infer::{Infer, lambda};

impl Infer<'_> {
    /// The evidence for the class at the wrapped type.
    pub(super) fn representation(&mut self, instance: InstanceId, subject: &Subject) -> Option<Dict> {
        let mut ty = subject.fields.first()?.first()?;
        let kept = subject.head.spine().1.len();
        for left_out in subject.info.arguments.iter().skip(kept).rev() {
            match ty {
                Type::App(pair) if pair.1 == *left_out => ty = &pair.0,
                _ => return None,
            }
        }
        let ty = self.import(ty, &[]);
        Some(self.want(self.state[instance].class, ty, subject.span))
    }

    pub(super) fn through_newtype(
        &mut self,
        instance: InstanceId,
        index: usize,
        subject: &Subject,
        own: &[VarId],
    ) -> Expr {
        let method = self.state[self.state[instance].class].methods[index];
        let signature = self.state.signature(method);
        let (Some(dict), Some(scheme)) = (self.representation(instance, subject), &signature.scheme) else {
            let message =
                format!("`{}` can't take this instance from the type that it wraps", subject.info.ty.name);
            return self.underivable(subject, FaultKind::Type, message);
        };
        let ([value], con) = (self.fresh(), subject.con(0));
        let backward = Some(lambda(vec![value], self.unwrap_newtype(con, Expr::Var(value))));
        let mapping = Mapping { subject, element: &scheme.context[0].ty, forward: Expr::Con(con), backward };
        let dicts = std::iter::once(dict).chain(own.iter().map(|&dict| Dict::Var(dict))).collect();
        self.mapped(&mapping, &scheme.ty, true, Expr::Global(method, dicts))
    }
}
