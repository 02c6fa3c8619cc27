//! Types once inference is over: no synonyms and no unknowns.

use std::sync::Arc;

use super::{ClassId, DataId, Name, TypeVar};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// The name is for printing. One id always has one name.
    Var(TypeVar, Name),
    Con(DataId),
    App(Arc<(Type, Type)>),
}

impl Type {
    pub fn app(self, argument: Type) -> Type {
        Type::App(Arc::new((self, argument)))
    }

    pub fn data(data: DataId, arguments: impl IntoIterator<Item = Type>) -> Type {
        arguments.into_iter().fold(Type::Con(data), Type::app)
    }

    pub fn function(from: Type, to: Type) -> Type {
        Type::data(DataId::ARROW, [from, to])
    }

    pub fn list(element: Type) -> Type {
        Type::data(DataId::LIST, [element])
    }

    /// The head and the arguments that it is applied to.
    pub fn spine(&self) -> (&Type, Vec<&Type>) {
        let mut head = self;
        let mut arguments = Vec::new();
        while let Type::App(pair) = head {
            arguments.push(&pair.1);
            head = &pair.0;
        }
        arguments.reverse();
        (head, arguments)
    }

    pub fn as_data(&self) -> Option<(DataId, Vec<&Type>)> {
        match self.spine() {
            (Type::Con(data), arguments) => Some((*data, arguments)),
            _ => None,
        }
    }

    pub fn as_function(&self) -> Option<(&Type, &Type)> {
        let Type::App(outer) = self else { return None };
        let Type::App(inner) = &outer.0 else { return None };
        (inner.0 == Type::Con(DataId::ARROW)).then_some((&inner.1, &outer.1))
    }

    /// All parameters, and the result that is no function.
    pub fn uncurry(&self) -> (Vec<&Type>, &Type) {
        let mut result = self;
        let mut parameters = Vec::new();
        while let Some((from, to)) = result.as_function() {
            parameters.push(from);
            result = to;
        }
        (parameters, result)
    }

    /// Whether `part` is this type or stands anywhere in it.
    pub fn contains(&self, part: &Type) -> bool {
        self == part || matches!(self, Type::App(pair) if pair.0.contains(part) || pair.1.contains(part))
    }

    pub fn substitute(&self, bound: &[(TypeVar, Type)]) -> Type {
        match self {
            Type::Var(var, _) => bound.iter().find(|(v, _)| v == var).map_or(self, |(_, ty)| ty).clone(),
            Type::Con(_) => self.clone(),
            Type::App(pair) => pair.0.substitute(bound).app(pair.1.substitute(bound)),
        }
    }
}

/// A class constraint. Classes have one parameter.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Predicate {
    pub class: ClassId,
    pub ty: Type,
}

/// `forall vars. context => ty`. A use passes one dictionary for each predicate, in this order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scheme {
    pub vars: Vec<TypeVar>,
    pub context: Vec<Predicate>,
    pub ty: Type,
}
