//! What GHC will be able to tell about a term's types from its text, which has none.

use std::ptr;

use rustc_hash::FxHashMap;

use crate::lang::{
    Binder, ClassId, Con, DataId, Definitions, Hole, InstanceSource, Scalar, Scheme, Term, Type, TypeVar,
    VarId,
};

/// Type variables from here up are unknowns of this inference.
const FIRST_UNKNOWN: u32 = u32::MAX - (1 << 24);

pub(super) struct Inference<'a> {
    definitions: &'a dyn Definitions,
    hole: &'a Hole,
    overloaded_strings: bool,
    unknowns: Vec<Option<Type>>,
    binders: FxHashMap<VarId, Type>,
    /// Literals, empty lists and calls, by where they are in the term. Each comes after its parts.
    parts: Vec<(&'a Term, Type)>,
    constraints: Vec<(ClassId, Type)>,
    unsettled: Vec<(&'a Term, Type)>,
}

impl<'a> Inference<'a> {
    pub fn of(term: &'a Term, hole: &'a Hole, definitions: &'a dyn Definitions, overloaded: bool) -> Self {
        let mut inference = Inference {
            definitions,
            hole,
            overloaded_strings: overloaded,
            unknowns: Vec::new(),
            binders: FxHashMap::default(),
            parts: Vec::new(),
            constraints: Vec::new(),
            unsettled: Vec::new(),
        };
        let ty = inference.infer(term);
        inference.unify(&ty, &hole.ty);
        let parts = inference.parts.clone();
        for (part, ty) in &parts {
            if let Term::Scalar(_, given) | Term::String(_, given) = part {
                inference.settle(part, ty, given.clone());
            }
        }
        for (part, ty) in parts.iter().rev().filter(|(part, _)| matches!(part, Term::App(..))) {
            if let Some(number) = inference.usual_number(ty) {
                inference.settle(part, ty, Type::Con(number));
            }
        }
        inference
    }

    /// The type to write on this part, if GHC would otherwise default it or find it ambiguous.
    pub fn annotation(&self, part: &Term) -> Option<&Type> {
        self.unsettled.iter().find(|(term, _)| ptr::eq(*term, part)).map(|(_, ty)| ty)
    }

    fn settle(&mut self, part: &'a Term, ty: &Type, chosen: Type) {
        if unknown(self.resolve(ty).spine().0).is_some() {
            self.unify(ty, &chosen);
            self.unsettled.push((part, chosen));
        }
    }

    /// The type that people take for a number with these constraints, as in `show (round x :: Int)`.
    fn usual_number(&self, ty: &Type) -> Option<DataId> {
        let ty = Some(self.resolve(ty)).filter(|ty| unknown(ty).is_some())?;
        let classes = self.constraints.iter().filter(|(_, constrained)| self.resolve(constrained) == ty);
        let names: Vec<_> = classes.map(|(class, _)| self.definitions.class(*class).name.clone()).collect();
        let has = |classes: &[&str]| names.iter().any(|name| classes.contains(&&**name));
        let is_fractional = has(&["Fractional", "Floating", "RealFrac", "RealFloat"]);
        if is_fractional {
            Some(DataId::DOUBLE)
        } else {
            has(&["Num", "Real", "Integral"]).then_some(DataId::INT)
        }
    }

    /// The type of a literal, an empty list or a call.
    pub fn type_at(&self, part: &Term) -> Option<Type> {
        self.parts.iter().find(|(term, _)| ptr::eq(*term, part)).map(|(_, ty)| self.resolve(ty))
    }

    pub fn is_empty_string(&self, nil: &Term) -> bool {
        self.type_at(nil) == Some(Type::list(Type::Con(DataId::CHAR)))
    }

    pub fn type_of(&self, binder: &Binder) -> Type {
        let inferred = self.binders.get(&binder.var).map(|ty| self.resolve(ty));
        inferred.filter(|ty| unknown(ty).is_none()).unwrap_or_else(|| binder.ty.clone())
    }

    /// Whether arithmetic and order obey the usual laws. Floating point and the user's own instances need not.
    pub fn is_lawful(&self) -> bool {
        let double = Type::Con(DataId::DOUBLE);
        let is_written = |(class, ty): &(ClassId, Type)| {
            let instances =
                self.resolve(ty).as_data().map(|(data, _)| self.definitions.instances(*class, data));
            instances
                .into_iter()
                .flatten()
                .any(|id| self.definitions.instance(id).source == InstanceSource::Written)
        };
        !self.unknowns.iter().flatten().chain([&self.hole.ty]).any(|ty| ty.contains(&double))
            && !self.constraints.iter().any(is_written)
    }

    fn infer(&mut self, term: &'a Term) -> Type {
        let ty = match term {
            Term::Local(var) => {
                let hole = self.hole;
                let local = hole.locals.iter().find(|local| local.var == *var);
                self.binders.get(var).cloned().unwrap_or_else(|| self.instance(local.map(|l| &l.scheme)))
            }
            Term::Global(global) => self.instance(self.definitions.signature(*global).scheme.as_ref()),
            Term::Con(con) => self.instance(Some(&scheme_of(*con, self.definitions))),
            Term::Scalar(Scalar::Char(_), ty) => ty.clone(),
            Term::String(_, ty) if !self.overloaded_strings => ty.clone(),
            Term::Scalar(..) | Term::String(..) | Term::Wildcard => self.fresh(),
            Term::App(head, arguments) => {
                let head = self.infer(head);
                arguments.iter().fold(head, |function, argument| {
                    let (parameter, result) = (self.infer(argument), self.fresh());
                    self.unify(&function, &Type::function(parameter, result.clone()));
                    result
                })
            }
            Term::Lambda(binders, body) => {
                let parameters = self.bind(binders);
                function(parameters, self.infer(body))
            }
            Term::Case(subject, arms) => {
                let (subject, result) = (self.infer(subject), self.fresh());
                for arm in arms {
                    let con = self.instance(Some(&scheme_of(arm.con, self.definitions)));
                    let pattern = function(self.bind(&arm.fields), subject.clone());
                    self.unify(&con, &pattern);
                    let body = self.infer(&arm.body);
                    self.unify(&result, &body);
                }
                result
            }
        };
        if matches!(term, Term::Scalar(..) | Term::String(..) | Term::Con(Con::NIL) | Term::App(..)) {
            self.parts.push((term, ty.clone()));
        }
        ty
    }

    fn bind(&mut self, binders: &[Binder]) -> Vec<Type> {
        let types: Vec<Type> = binders.iter().map(|_| self.fresh()).collect();
        self.binders.extend(binders.iter().map(|binder| binder.var).zip(types.clone()));
        types
    }

    fn fresh(&mut self) -> Type {
        self.unknowns.push(None);
        Type::Var(TypeVar(FIRST_UNKNOWN + self.unknowns.len() as u32 - 1), "a".into())
    }

    fn instance(&mut self, scheme: Option<&Scheme>) -> Type {
        let Some(scheme) = scheme else { return self.fresh() };
        let bound: Vec<_> = scheme.vars.iter().map(|var| (*var, self.fresh())).collect();
        self.constraints
            .extend(scheme.context.iter().map(|given| (given.class, given.ty.substitute(&bound))));
        scheme.ty.substitute(&bound)
    }

    fn resolve(&self, ty: &Type) -> Type {
        match (ty, unknown(ty).and_then(|index| self.unknowns.get(index)?.as_ref())) {
            (_, Some(solved)) => self.resolve(solved),
            (Type::App(pair), _) => self.resolve(&pair.0).app(self.resolve(&pair.1)),
            _ => ty.clone(),
        }
    }

    /// Terms are well typed, and the edited text is checked again, so a mismatch is passed over.
    fn unify(&mut self, left: &Type, right: &Type) {
        match (self.resolve(left), self.resolve(right)) {
            (Type::App(left), Type::App(right)) => {
                self.unify(&left.0, &right.0);
                self.unify(&left.1, &right.1);
            }
            (ref var, ref ty) | (ref ty, ref var) if unknown(var).is_some() && !ty.contains(var) => {
                if let Some(slot) = unknown(var).and_then(|index| self.unknowns.get_mut(index)) {
                    *slot = Some(ty.clone());
                }
            }
            _ => {}
        }
    }
}

/// The type of a constructor as a function.
pub(super) fn scheme_of(con: Con, definitions: &dyn Definitions) -> Scheme {
    let data = definitions.data(con.data);
    let result = Type::data(con.data, data.parameters.iter().map(|var| Type::Var(*var, "a".into())));
    let fields = data.constructors.get(con.tag as usize).into_iter().flat_map(|found| &found.fields);
    let ty = function(fields.map(|field| field.ty.clone()).collect(), result);
    Scheme { vars: data.parameters.clone(), context: Vec::new(), ty }
}

fn function(parameters: Vec<Type>, result: Type) -> Type {
    parameters.into_iter().rfold(result, |result, parameter| Type::function(parameter, result))
}

fn unknown(ty: &Type) -> Option<usize> {
    match ty {
        Type::Var(var, _) => var.0.checked_sub(FIRST_UNKNOWN).map(|index| index as usize),
        _ => None,
    }
}
