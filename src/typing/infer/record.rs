//! Record construction, update and field access.

use super::finish::Patch;
use super::store::{Node, Ty};
use super::{Infer, lambda, let_in};
use crate::lang::{Alt, Con, DataId, Expr, FaultId, Name, VarId};
use crate::library::Namespace;
use crate::syntax::{self, Fields, Ident, QName, Span};
use crate::typing::declared::Origin;
use crate::typing::scope::Entity;

/// A use of `.field`, which waits until the record's type is known.
pub(super) struct WantedField {
    record: Ty,
    label: Ident,
    result: Ty,
    slot: VarId,
}

impl Infer<'_> {
    /// Empty if the constructor is no record.
    pub(super) fn labels(&mut self, con: Con) -> Vec<Name> {
        let info = self.state.data(con.data);
        info.constructor(con).fields.iter().filter_map(|field| self.state.label(field).cloned()).collect()
    }

    pub(super) fn position_of(
        &mut self,
        label: &QName,
        constructor: &QName,
        labels: &[Name],
    ) -> Option<usize> {
        let position = labels.iter().position(|known| *known == label.name);
        if position.is_none() {
            self.type_error(label.span, format!("`{constructor}` has no field `{label}`"));
        }
        position
    }

    /// A field's value. A pun stands for the variable of its name.
    fn field_value(&mut self, label: &QName, value: Option<&syntax::Expr>, ty: Ty) -> Expr {
        match value {
            Some(value) => self.expr(value, ty),
            None => self.variable(&QName { qualifier: None, ..label.clone() }, &[], ty),
        }
    }

    fn blind_fields(&mut self, fields: &Fields<syntax::Expr>, fault: FaultId, expected: Ty) -> Expr {
        for (label, value) in &fields.named {
            let ty = self.meta();
            self.taint(ty, fault);
            self.field_value(label, value.as_ref(), ty);
        }
        self.unreadable(fault, expected)
    }

    pub(super) fn construct(&mut self, name: &QName, fields: &Fields<syntax::Expr>, expected: Ty) -> Expr {
        let con = match self.constructor(name) {
            Ok(con) => con,
            Err(fault) => return self.blind_fields(fields, fault, expected),
        };
        let (types, labels) = (self.field_types(con, name.span, expected), self.labels(con));
        let mut values: Vec<Option<Expr>> = vec![None; types.len()];
        for (label, value) in &fields.named {
            if let Some(index) = self.position_of(label, name, &labels) {
                let value = self.field_value(label, value.as_ref(), types[index]);
                if values[index].replace(value).is_some() {
                    self.type_error(label.span, format!("the field `{label}` is given twice"));
                }
            }
        }
        let info = self.state.data(con.data);
        let complete = |(index, value): (usize, Option<Expr>)| {
            let label = labels.get(index).cloned().unwrap_or_default();
            match (value, fields.wildcard) {
                (Some(value), _) => value,
                (None, Some(span)) if self.visible.get(&label).is_some() => {
                    self.variable(&QName { qualifier: None, name: label, span }, &[], types[index])
                }
                _ if info.constructor(con).fields[index].strict => {
                    self.type_error(name.span, format!("the strict field `{label}` of `{name}` is missing"))
                }
                _ => Expr::Raise(format!("Missing field in record construction {label}").into()),
            }
        };
        Expr::Con(con).app(values.into_iter().enumerate().map(complete).collect())
    }

    /// The constructors that have all of these fields, which must be of one type.
    fn updated(
        &mut self,
        fields: &Fields<syntax::Expr>,
        first: &QName,
        types: [Ty; 2],
    ) -> Result<Vec<Con>, FaultId> {
        let found = self.state.find(self.scope, Namespace::Value, first);
        let records = found.entities().filter_map(|entity| match entity {
            Entity::Value(global) => match self.state[global].origin {
                Origin::Selector(data) => Some(data),
                _ => None,
            },
            _ => None,
        });
        let mut records: Vec<DataId> = records.collect();
        if records.is_empty() {
            let resolution = self.state.resolve(self.scope, Namespace::Value, first);
            return Err(self.unresolved(resolution, first));
        }
        let heads = types.map(|ty| self.store.head(ty));
        if let Some(&known) = records.iter().find(|&&data| heads.contains(&Node::Con(data))) {
            records = vec![known];
        }
        let mut constructors = Vec::new();
        for data in records {
            constructors.extend(self.state.data(data).constructors(data).map(|(con, _)| con));
        }
        constructors.retain(|&con| {
            let labels = self.labels(con);
            fields.named.iter().all(|(label, _)| labels.contains(&label.name))
        });
        match (constructors.first(), constructors.last()) {
            (Some(first), Some(last)) if first.data == last.data => Ok(constructors),
            (None, _) => Err(self.rejection(first.span, "no constructor has all of these fields".to_owned())),
            _ => Err(self.rejection(first.span, "more than one type has these fields".to_owned())),
        }
    }

    pub(super) fn update(
        &mut self,
        record: &syntax::Expr,
        fields: &Fields<syntax::Expr>,
        span: Span,
        after: Ty,
    ) -> Expr {
        let before = self.meta();
        let record = self.expr(record, before);
        let Some((first, _)) = fields.named.first() else {
            return self.type_error(span, "this update names no field");
        };
        let constructors = match self.updated(fields, first, [before, after]) {
            Ok(constructors) => constructors,
            Err(fault) => {
                self.taint(before, fault);
                return self.blind_fields(fields, fault, after);
            }
        };
        let (vars, value_types) = (self.state.fresh_vars(fields.named.len()), self.metas(fields.named.len()));
        let mut alts = Vec::new();
        for &con in &constructors {
            let (old, new) = (self.field_types(con, span, before), self.field_types(con, span, after));
            let kept = self.state.fresh_vars(old.len());
            let mut arguments = Vec::new();
            for (index, label) in self.labels(con).iter().enumerate() {
                let given = fields.named.iter().position(|(named, _)| named.name == *label);
                self.unify(span, new[index], given.map_or(old[index], |given| value_types[given]));
                arguments.push(Expr::Var(given.map_or(kept[index], |given| vars[given])));
            }
            alts.push(Alt { con, fields: kept, body: Expr::Con(con).app(arguments) });
        }
        let values = fields
            .named
            .iter()
            .zip(value_types)
            .map(|((l, value), ty)| self.field_value(l, value.as_ref(), ty));
        let bindings = vars.into_iter().zip(values).collect();
        let count = constructors.first().map_or(0, |con| self.state.data(con.data).ty.constructors.len());
        let default = (alts.len() < count)
            .then(|| Box::new(Expr::Raise("Non-exhaustive patterns in record update".into())));
        let_in(bindings, Expr::Case(Box::new(record), alts, default))
    }

    pub(super) fn get_field(&mut self, record: Expr, ty: Ty, label: &Ident, result: Ty) -> Expr {
        let slot = self.state.fresh_var();
        self.patches.insert(slot, Patch::Code(Expr::Fail));
        self.wanted_fields.push(WantedField { record: ty, label: label.clone(), result, slot });
        self.resolve_fields();
        Expr::Var(slot).app(vec![record])
    }

    /// `(.a.b)`
    pub(super) fn projection(&mut self, labels: &[Ident], span: Span, expected: Ty) -> Expr {
        let ((mut ty, result), record) = (self.expect_function(span, expected), self.state.fresh_var());
        let mut value = Expr::Var(record);
        for label in labels {
            let inner = self.meta();
            (value, ty) = (self.get_field(value, ty, label, inner), inner);
        }
        self.unify(span, result, ty);
        lambda(vec![record], value)
    }

    /// Whether any use of `.field` could be resolved. The others are kept from being generalised.
    pub(super) fn resolve_fields(&mut self) -> bool {
        let mut has_resolved = false;
        for wanted in std::mem::take(&mut self.wanted_fields) {
            match self.selector(&wanted) {
                Some(code) => {
                    self.patches.insert(wanted.slot, Patch::Code(code));
                    has_resolved = true;
                }
                None => {
                    [wanted.record, wanted.result]
                        .into_iter()
                        .for_each(|ty| self.store.lower(ty, self.level));
                    self.wanted_fields.push(wanted);
                }
            }
        }
        has_resolved
    }

    fn selector(&mut self, wanted: &WantedField) -> Option<Expr> {
        let WantedField { record, label, result, .. } = wanted;
        let data = match self.store.head(*record) {
            Node::Con(data) => data,
            Node::Opaque(data) => {
                let fault = self.defer(self.state[data].unknown()?.clone());
                return Some(self.unreadable(fault, *result));
            }
            _ => return None,
        };
        let info = self.state.data(data);
        for (con, constructor) in info.constructors(data) {
            if let Some(index) = self.labels(con).iter().position(|known| *known == label.name) {
                let ty = self.field_types(con, label.span, *record)[index];
                self.unify(label.span, *result, ty);
                return constructor.fields[index].selector.map(|selector| Expr::Global(selector, Vec::new()));
            }
        }
        Some(
            self.type_error(label.span, format!("the type `{}` has no field `{}`", info.ty.name, label.name)),
        )
    }

    pub(super) fn report_unknown_fields(&mut self) {
        for WantedField { label, slot, .. } in std::mem::take(&mut self.wanted_fields) {
            let problem =
                syntax::Problem::unsupported(label.span, "a field of a record whose type is not fixed");
            let fault = self.defer_problem(&problem);
            self.patches.insert(slot, Patch::Code(Expr::Fault(fault)));
        }
    }
}
