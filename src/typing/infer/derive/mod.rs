//! Writes the methods of derived instances, straight in the core language.
//!
//! Only a class's essential methods are written. The rest are its defaults.

mod containers;
mod newtype;
mod order;
mod read;
mod show;

use std::sync::Arc;

use super::{Infer, let_in};
use crate::lang::{Alt, Con, DataId, Dict, Expr, GlobalId, InstanceId, Name, Predicate, Scalar, Type, VarId};
use crate::syntax::{Span, Strategy};
use crate::typing::answers::FaultKind;
use crate::typing::declared::{DataInfo, Declared, Definition};

/// The type that an instance is derived for.
struct Subject {
    data: DataId,
    info: Arc<DataInfo>,
    span: Span,
    head: Type,
    /// The types of each constructor's fields, in terms of the instance's variables.
    fields: Vec<Vec<Type>>,
    /// The last parameter, if the instance's head leaves it out.
    element: Option<Type>,
}

enum Way {
    Stock(&'static str),
    Newtype,
    Defaults,
    Unsupported,
}

/// The classes that can be derived, each with the method that shows what the instance needs.
const STOCK: [(&str, &str); 9] = [
    ("Eq", "=="),
    ("Ord", "compare"),
    ("Show", "showsPrec"),
    ("Read", "readsPrec"),
    ("Enum", "fromEnum"),
    ("Bounded", "minBound"),
    ("Functor", "fmap"),
    ("Foldable", "foldr"),
    ("Traversable", "traverse"),
];

fn integer(value: impl Into<num_bigint::BigInt>) -> Expr {
    Expr::Scalar(Scalar::Integer(value.into()))
}

impl Subject {
    fn con(&self, tag: usize) -> Con {
        Con { data: self.data, tag: tag as u16 }
    }
}

impl Infer<'_> {
    /// Whether the instance has code of its own for the method.
    pub fn derive(
        mut self,
        global: GlobalId,
        declared: &Declared,
        instance: InstanceId,
        index: usize,
    ) -> bool {
        let Some(subject) = self.subject(instance) else { return false };
        let (name, mut is_derived) = (self.state[global].name.clone(), true);
        let (local, code) = self.signed(global, declared, |infer, local, _| {
            let own =
                infer.locals[local].dicts.split_at(infer.state.instance_context(instance).len()).1.to_vec();
            let code = match infer.way(instance, &subject) {
                Way::Stock(_) => infer.stock(&name, &subject, own.first().copied()),
                Way::Newtype => Some(infer.through_newtype(instance, index, &subject, &own)),
                Way::Defaults => None,
                Way::Unsupported => {
                    let class = &infer.state[infer.state[instance].class].name;
                    let message = format!("deriving `{class}` in this way is not supported");
                    Some(infer.underivable(&subject, FaultKind::Unsupported, message))
                }
            };
            is_derived = code.is_some();
            code.unwrap_or(Expr::Fail)
        });
        if is_derived {
            let error = self.conclude(subject.span);
            self.publish(local, code, error);
        }
        is_derived
    }

    /// What the instance's methods need and no instance gives.
    pub fn derived_context(mut self, instance: InstanceId) -> Vec<Predicate> {
        let Some(subject) = self.subject(instance) else { return Vec::new() };
        match self.way(instance, &subject) {
            Way::Stock(method) => drop(self.stock(method, &subject, Some(VarId(0)))),
            Way::Newtype => drop(self.representation(instance, &subject)),
            Way::Defaults | Way::Unsupported => {}
        }
        self.simplify_from(0);
        let needed: Vec<_> = self.wanted.iter().map(|wanted| (wanted.class, wanted.ty)).collect();
        let needed = self.reduced(needed).into_iter();
        let mut context: Vec<_> =
            needed.map(|(class, ty)| Predicate { class, ty: self.store.export(ty) }).collect();
        context.sort_by_cached_key(|predicate| self.state.show_predicate(predicate));
        context
    }

    fn subject(&mut self, instance: InstanceId) -> Option<Subject> {
        let (head, span) = (self.state[instance].head.clone(), self.state[instance].span);
        let (data, arguments) = head.as_data()?;
        let info = self.state.data(data);
        let bound: Vec<_> = info.ty.parameters.iter().copied().zip(arguments.into_iter().cloned()).collect();
        let types = |con: &crate::lang::Constructor| {
            con.fields.iter().map(|field| field.ty.substitute(&bound)).collect()
        };
        let fields = info.ty.constructors.iter().map(types).collect();
        let element = info.arguments.get(bound.len()..).and_then(|left_out| left_out.last()).cloned();
        Some(Subject { data, info, span, head, fields, element })
    }

    fn way(&self, instance: InstanceId, subject: &Subject) -> Way {
        let class = self.state[self.state[instance].class].standard();
        let stock = STOCK.iter().find(|(name, _)| Some(*name) == class).map(|(_, method)| Way::Stock(method));
        let is_newtype = subject.info.is_newtype;
        let Definition::Derived(strategy) = &self.state[instance].definition else { return Way::Defaults };
        match strategy {
            _ if self.state[subject.data].unknown().is_some() => Way::Unsupported,
            Strategy::Anyclass => Way::Defaults,
            Strategy::Newtype if is_newtype => Way::Newtype,
            Strategy::Unstated if is_newtype && class == Some("Enum") => Way::Newtype,
            Strategy::Unstated if stock.is_none() => {
                let has_newtype_deriving = self.has_extension("GeneralizedNewtypeDeriving");
                match self.has_extension("DeriveAnyClass") {
                    true => Way::Defaults,
                    false if is_newtype && has_newtype_deriving => Way::Newtype,
                    false => Way::Unsupported,
                }
            }
            Strategy::Unstated | Strategy::Stock => stock.unwrap_or(Way::Unsupported),
            Strategy::Newtype | Strategy::Via => Way::Unsupported,
        }
    }

    fn stock(&mut self, method: &str, subject: &Subject, own: Option<VarId>) -> Option<Expr> {
        Some(match method {
            "==" => self.derive_equal(subject),
            "compare" => self.derive_compare(subject),
            "showsPrec" => self.derive_show(subject),
            "readsPrec" => self.derive_read(subject),
            "minBound" | "maxBound" => self.derive_bound(method, subject),
            "fromEnum" | "toEnum" | "succ" | "pred" | "enumFrom" | "enumFromThen" => {
                self.derive_enum(method, subject)
            }
            "fmap" => self.derive_map(subject),
            "foldr" => self.derive_fold(subject),
            "traverse" => self.derive_traverse(subject, Dict::Var(own?)),
            _ => return None,
        })
    }

    fn underivable(&mut self, subject: &Subject, kind: FaultKind, message: String) -> Expr {
        Expr::Fault(self.defer(self.state.fault_at(self.scope, subject.span, kind, message)))
    }

    fn method_for(&mut self, class: &str, name: &str, ty: &Type, subject: &Subject) -> Expr {
        let ty = self.import(ty, &[]);
        self.method(class, name, ty, subject.span)
    }

    /// Takes a value apart. `arm` gets each constructor's position, and the variables of its fields.
    fn each_constructor(
        &mut self,
        subject: &Subject,
        value: VarId,
        mut arm: impl FnMut(&mut Self, usize, &[VarId]) -> Expr,
    ) -> Expr {
        let alt = |(tag, types): (usize, &Vec<Type>)| {
            let fields = self.state.fresh_vars(types.len());
            Alt { con: subject.con(tag), body: arm(self, tag, &fields), fields }
        };
        let alts: Vec<_> = subject.fields.iter().enumerate().map(alt).collect();
        let default = alts.is_empty().then(|| Expr::Raise(Name::from("Void")));
        self.take_apart(subject, value, alts, default)
    }

    /// Matching a newtype's constructor forces nothing.
    fn take_apart(
        &mut self,
        subject: &Subject,
        value: VarId,
        mut alts: Vec<Alt>,
        default: Option<Expr>,
    ) -> Expr {
        match &alts[..] {
            [Alt { con, fields, .. }] if subject.info.is_newtype && fields.len() == 1 => {
                let field = (fields[0], self.unwrap_newtype(*con, Expr::Var(value)));
                let_in(vec![field], alts.remove(0).body)
            }
            _ => Expr::Case(Box::new(Expr::Var(value)), alts, default.map(Box::new)),
        }
    }

    fn fresh<const N: usize>(&mut self) -> [VarId; N] {
        std::array::from_fn(|_| self.state.fresh_var())
    }
}
