//! `data` and `newtype` declarations, in the ordinary syntax and in that of GADTs.

use super::ty::constraints;
use super::{Lowered, bound_names, ident, lower_type, only_child, parts, required, unsupported};
use crate::lang::Name;
use crate::syntax::extensions::Dialect;
use crate::syntax::parser::{Kind, Node, Role};
use crate::syntax::token::Lexeme;
use crate::syntax::{
    Constructor, ConstructorForm, Data, Derived, Field, Ident, Problem, Strategy, Type, TypeKind,
};

const EXISTENTIAL: &str = "an existential constructor";
const REFINING: &str = "a GADT constructor that refines its type";

pub(super) fn data(node: Node, dialect: Dialect) -> Lowered<Data> {
    if let Some(context) = node.get(Role::Context) {
        return Err(Problem::unsupported(context.span(), "a context on a type (DatatypeContexts)"));
    }
    let (name, parameters) = head(node)?;
    let is_newtype = node.kind() == Kind::Newtype;
    let reader = FieldReader { strict_by_default: dialect.strict_data && !is_newtype };
    let deriving = node.all(Role::Deriving).flat_map(derived).collect();
    let mut data = Data { is_newtype, name, parameters, constructors: Vec::new(), deriving };
    if let Some(constructor) = node.get(Role::Constructor) {
        data.constructors.push(reader.of_newtype(constructor)?);
    }
    let has_gadt_syntax = node.tokens().has(Lexeme::Where);
    for constructor in node.within(Role::Constructors) {
        if constructor.get(Role::Context).is_some()
            || (!has_gadt_syntax && constructor.get(Role::Forall).is_some())
        {
            return Err(Problem::unsupported(constructor.span(), EXISTENTIAL));
        }
        if has_gadt_syntax {
            reader.add_signature(constructor, &mut data)?;
        } else {
            data.constructors.push(reader.ordinary(required(constructor, Role::Constructor)?)?);
        }
    }
    Ok(data)
}

/// The name and parameters of a type or class.
pub(super) fn head(node: Node) -> Lowered<(Ident, Vec<Ident>)> {
    let (name, mut parameters) = match node.get(Role::Name) {
        Some(name) => (ident(name), Vec::new()),
        None => match node.children().find(|child| matches!(child.kind(), Kind::Parens | Kind::Infix)) {
            Some(inner) if inner.kind() == Kind::Parens => head(inner)?,
            inner => {
                let [left, operator, right] = parts(inner.ok_or_else(|| unsupported(node))?)?;
                (ident(operator), vec![ident(left), ident(right)])
            }
        },
    };
    parameters.extend(node.within(Role::Patterns).map(ident));
    Ok((name, parameters))
}

/// Of a deriving clause or a standalone deriving declaration.
pub(super) fn strategy(node: Node) -> Strategy {
    if node.within(Role::Via).next().is_some() {
        return Strategy::Via;
    }
    match node.get(Role::Strategy).map(|word| word.tokens().text(0)) {
        Some("stock") => Strategy::Stock,
        Some("newtype") => Strategy::Newtype,
        Some(_) => Strategy::Anyclass,
        None => Strategy::Unstated,
    }
}

fn derived(clause: Node) -> impl Iterator<Item = Derived> {
    clause.all(Role::Classes).flat_map(constraints).filter_map(move |class| {
        let head = if let TypeKind::App(head, _) = class.kind { head.kind } else { class.kind };
        let TypeKind::Con(class) = head else { return None };
        Some(Derived { class, strategy: strategy(clause) })
    })
}

#[derive(Clone, Copy)]
struct FieldReader {
    strict_by_default: bool,
}

impl FieldReader {
    fn field(self, name: Option<Ident>, ty: Node) -> Field {
        let is_strict =
            ty.kind() == Kind::StrictField || (self.strict_by_default && ty.kind() != Kind::LazyField);
        Field { name, is_strict, ty: lower_type(ty) }
    }

    fn record<'a>(self, groups: impl Iterator<Item = Node<'a>>) -> Lowered<Vec<Field>> {
        let mut fields = Vec::new();
        for group in groups {
            let ty = group.children().last().ok_or_else(|| unsupported(group))?;
            fields.extend(bound_names(group).into_iter().map(|name| self.field(Some(name), ty)));
        }
        Ok(fields)
    }

    fn ordinary(self, node: Node) -> Lowered<Constructor> {
        let (name, form, fields) = match node.kind() {
            Kind::Prefix => {
                let fields = node.all(Role::Field).map(|ty| self.field(None, ty)).collect();
                (required(node, Role::Name)?, ConstructorForm::Prefix, fields)
            }
            Kind::Infix => {
                let [left, operator, right] = parts(node)?;
                (operator, ConstructorForm::Infix, vec![self.field(None, left), self.field(None, right)])
            }
            Kind::Record => (
                required(node, Role::Name)?,
                ConstructorForm::Record,
                self.record(node.within(Role::Fields))?,
            ),
            _ => return Err(unsupported(node)),
        };
        Ok(Constructor { name: ident(name), form, fields })
    }

    fn of_newtype(self, node: Node) -> Lowered<Constructor> {
        let [name, field] = parts(node)?;
        let (form, fields) = match field.kind() {
            Kind::Record => (ConstructorForm::Record, self.record(field.children())?),
            _ => (ConstructorForm::Prefix, vec![self.field(None, only_child(field)?)]),
        };
        Ok(Constructor { name: ident(name), form, fields })
    }

    /// Adds the constructors of one GADT signature, with its variables renamed to the type's parameters.
    fn add_signature(self, node: Node, data: &mut Data) -> Lowered<()> {
        let body = required(node, Role::Type)?;
        let form =
            if body.kind() == Kind::Record { ConstructorForm::Record } else { ConstructorForm::Prefix };
        let mut fields = self.record(body.within(Role::Fields))?;
        let mut result = required(body, Role::Type)?;
        while result.kind() == Kind::Function {
            let [parameter, rest] = parts(result)?;
            fields.push(self.field(None, parameter));
            result = rest;
        }
        let variables =
            distinct_variables(lower_type(result)).ok_or(Problem::unsupported(node.span(), REFINING))?;
        // `data T :: Type -> Type where` names no parameter. No source can spell these names, so none clashes.
        for (index, variable) in variables.iter().enumerate().skip(data.parameters.len()) {
            data.parameters
                .push(Ident { name: format!("{}%{index}", variable.name).into(), span: variable.span });
        }
        let renaming: Vec<_> =
            variables.iter().zip(&data.parameters).map(|(old, new)| (&old.name, &new.name)).collect();
        if !fields.iter_mut().all(|field| rename(&mut field.ty, &renaming)) {
            return Err(Problem::unsupported(node.span(), EXISTENTIAL));
        }
        let constructor = |name| Constructor { name, form, fields: fields.clone() };
        data.constructors.extend(bound_names(node).into_iter().map(constructor));
        Ok(())
    }
}

/// The arguments of `T a b`, if they are variables and all differ.
fn distinct_variables(result: Type) -> Option<Vec<Ident>> {
    let arguments = match result.kind {
        TypeKind::Con(_) => Vec::new(),
        TypeKind::App(_, arguments) => arguments,
        _ => return None,
    };
    let mut variables: Vec<Ident> = Vec::new();
    for argument in arguments {
        match argument.kind {
            TypeKind::Var(name) if variables.iter().all(|earlier| earlier.name != name) => {
                variables.push(Ident { name, span: argument.span });
            }
            _ => return None,
        }
    }
    Some(variables)
}

/// Returns whether every variable had a new name.
fn rename(ty: &mut Type, renaming: &[(&Name, &Name)]) -> bool {
    match &mut ty.kind {
        TypeKind::Var(name) => {
            renaming.iter().find(|(old, _)| *old == name).map(|(_, new)| *name = Name::clone(new)).is_some()
        }
        TypeKind::App(head, parts) => {
            rename(head, renaming) && parts.iter_mut().all(|part| rename(part, renaming))
        }
        TypeKind::Tuple(parts) => parts.iter_mut().all(|part| rename(part, renaming)),
        TypeKind::Function(from, to) => rename(from, renaming) && rename(to, renaming),
        TypeKind::List(element) => rename(element, renaming),
        TypeKind::Forall(..) | TypeKind::Context(..) => false,
        TypeKind::Con(_) | TypeKind::Wildcard | TypeKind::Unsupported(_) => true,
    }
}
