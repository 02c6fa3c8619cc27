//! `Eq`, `Ord`, `Enum` and `Bounded`, which all go by the order of the constructors.

use super::{Subject, integer};
use crate::lang::{Alt, Con, DataId, Expr, Prim, VarId};
use crate::typing::answers::FaultKind;
use crate::typing::infer::matching::if_then;
use crate::typing::infer::{Infer, lambda, let_in, variables};

const fn ordering(tag: u16) -> Con {
    Con { data: DataId::ORDERING, tag }
}

const LESS: Con = ordering(0);
const EQUAL: Con = ordering(1);
const GREATER: Con = ordering(2);

fn is_less(left: Expr, right: Expr) -> Expr {
    Expr::Prim(Prim::Less).app(vec![left, right])
}

impl Infer<'_> {
    /// Goes through two values field by field for as long as `method` gives `same`.
    fn zip_fields(
        &mut self,
        subject: &Subject,
        (class, method): (&str, &str),
        [left, right]: [VarId; 2],
        same: Con,
        differ: impl Fn(usize) -> Expr,
    ) -> Expr {
        self.each_constructor(subject, left, |infer, tag, lefts| {
            let rights = infer.state.fresh_vars(lefts.len());
            let mut body = None;
            for (index, ty) in subject.fields[tag].iter().enumerate().rev() {
                let test = infer
                    .method_for(class, method, ty, subject)
                    .app(variables(&[lefts[index], rights[index]]));
                body = Some(match body {
                    None => test,
                    Some(rest) => {
                        let outcome = |&con: &Con| Alt { con, fields: Vec::new(), body: Expr::Con(con) };
                        let all = if same == EQUAL {
                            &[LESS, EQUAL, GREATER][..]
                        } else {
                            &[Con::FALSE, Con::TRUE]
                        };
                        let mut alts: Vec<_> = all.iter().map(outcome).collect();
                        alts[usize::from(same.tag)].body = rest;
                        Expr::Case(Box::new(test), alts, None)
                    }
                });
            }
            let alt = Alt { con: subject.con(tag), fields: rights, body: body.unwrap_or(Expr::Con(same)) };
            infer.take_apart(subject, right, vec![alt], (subject.fields.len() > 1).then(|| differ(tag)))
        })
    }

    pub(super) fn derive_equal(&mut self, subject: &Subject) -> Expr {
        let values = self.fresh();
        lambda(
            values.into(),
            self.zip_fields(subject, ("Eq", "=="), values, Con::TRUE, |_| Expr::Con(Con::FALSE)),
        )
    }

    pub(super) fn derive_compare(&mut self, subject: &Subject) -> Expr {
        let ([left, right, position], count) = (self.fresh(), subject.fields.len());
        let differ = |tag: usize| match tag {
            0 => Expr::Con(LESS),
            _ if tag + 1 == count => Expr::Con(GREATER),
            _ => if_then(is_less(integer(tag), Expr::Var(position)), Expr::Con(LESS), Expr::Con(GREATER)),
        };
        let body = self.zip_fields(subject, ("Ord", "compare"), [left, right], EQUAL, differ);
        let position = (count > 2).then(|| (position, self.position(subject, right)));
        lambda(vec![left, right], let_in(position.into_iter().collect(), body))
    }

    fn position(&mut self, subject: &Subject, value: VarId) -> Expr {
        self.each_constructor(subject, value, |_, tag, _| integer(tag))
    }

    pub(super) fn derive_bound(&mut self, method: &str, subject: &Subject) -> Expr {
        match &subject.fields[..] {
            [types] => {
                let bounds = types.iter().map(|ty| self.method_for("Bounded", method, ty, subject)).collect();
                Expr::Con(subject.con(0)).app(bounds)
            }
            all if all.is_empty() || all.iter().any(|types| !types.is_empty()) => {
                self.no_enumeration(subject)
            }
            all => Expr::Con(subject.con(if method == "minBound" { 0 } else { all.len() - 1 })),
        }
    }

    fn no_enumeration(&mut self, subject: &Subject) -> Expr {
        let message =
            format!("this can't be derived for `{}`, which is no enumeration", subject.info.ty.name);
        self.underivable(subject, FaultKind::Type, message)
    }

    pub(super) fn derive_enum(&mut self, method: &str, subject: &Subject) -> Expr {
        let count = subject.fields.len();
        if count == 0 || subject.fields.iter().any(|types| !types.is_empty()) {
            return self.no_enumeration(subject);
        }
        let [value, next] = self.fresh();
        let bad =
            || Expr::Raise(format!("Prelude.Enum.{}.{method}: bad argument", subject.info.ty.name).into());
        let at = |tag: usize| if tag < count { Expr::Con(subject.con(tag)) } else { bad() };
        let body = match method {
            "fromEnum" => self.position(subject, value),
            "succ" => self.each_constructor(subject, value, |_, tag, _| at(tag + 1)),
            "pred" => self.each_constructor(subject, value, |_, tag, _| at(tag.wrapping_sub(1))),
            "toEnum" => {
                if_then(is_less(Expr::Var(value), integer(0)), bad(), bisect(value, 0, count + 1, &at))
            }
            "enumFrom" => self
                .method_for("Enum", "enumFromTo", &subject.head, subject)
                .app(vec![Expr::Var(value), at(count - 1)]),
            _ => {
                let descends = is_less(self.position(subject, next), self.position(subject, value));
                let bounds = vec![Expr::Var(value), Expr::Var(next), if_then(descends, at(0), at(count - 1))];
                lambda(
                    vec![next],
                    self.method_for("Enum", "enumFromThenTo", &subject.head, subject).app(bounds),
                )
            }
        };
        lambda(vec![value], body)
    }
}

/// Picks by a number that is at least `low`. Everything from `high - 1` up counts as that.
fn bisect(number: VarId, low: usize, high: usize, at: &impl Fn(usize) -> Expr) -> Expr {
    if high - low == 1 {
        return at(low);
    }
    let middle = low.midpoint(high);
    if_then(
        is_less(Expr::Var(number), integer(middle)),
        bisect(number, low, middle, at),
        bisect(number, middle, high, at),
    )
}
