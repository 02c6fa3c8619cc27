//! Hands a tree over as a term of the core language, and matches terms against `FORBID` shapes.

use super::{Head, ProductionId, Space, Tree};
use crate::eval::Val;
use crate::lang::{Arm, Binder, Con, DataId, Form, Scalar, Term, Ty, VarId};

/// What each level stands for, and how many binders have been named.
struct Naming {
    levels: Vec<Term>,
    binders: u32,
}

impl Space<'_> {
    /// The filling for a grammar's hole, given the tree for what is inside its lambda.
    pub fn filling(&mut self, grammar: usize, tree: &Tree) -> Term {
        let levels = self.grammars[grammar].variables.iter().map(|&var| Term::Local(var)).collect();
        let mut naming = Naming { levels, binders: 0 };
        let parameters = self.grammars[grammar].parameters.clone();
        let binders = self.bind(&parameters, &mut naming);
        let body = self.term(tree, &mut naming);
        if binders.is_empty() { body } else { Term::Lambda(binders, Box::new(body)) }
    }

    /// Whether a part of the tree has a forbidden shape. `depth` is that of the tree's scope.
    pub fn is_forbidden(&mut self, grammar: usize, tree: &Tree, depth: usize) -> bool {
        if self.grammars[grammar].forbidden.is_empty() {
            return false;
        }
        let mut naming = Naming {
            levels: self.grammars[grammar].variables.iter().map(|&var| Term::Local(var)).collect(),
            binders: 0,
        };
        self.bind(&vec![self.bool; depth.saturating_sub(naming.levels.len())], &mut naming);
        let term = self.term(tree, &mut naming);
        self.has_forbidden_shape(grammar, &term)
    }

    fn has_forbidden_shape(&self, grammar: usize, term: &Term) -> bool {
        self.grammars[grammar].forbidden.iter().any(|shape| term.any(&mut |part| has_shape(shape, part)))
    }

    fn bind(&self, types: &[Ty], naming: &mut Naming) -> Vec<Binder> {
        let binder = |&ty: &Ty| {
            let var = VarId(VarId::FIRST_SYNTHESIZED + naming.binders);
            naming.binders += 1;
            naming.levels.push(Term::Local(var));
            Binder { var, ty: self.types.to_type(ty), accumulates: false }
        };
        types.iter().map(binder).collect()
    }

    fn term(&mut self, tree: &Tree, naming: &mut Naming) -> Term {
        let depth = naming.levels.len();
        let variable =
            |level: usize, naming: &Naming| naming.levels.get(level).cloned().unwrap_or(Term::Wildcard);
        let term = match tree {
            Tree::Slot(level) => variable(*level, naming),
            Tree::Literal(value, ty) => self.literal(*value, *ty),
            Tree::Missing | Tree::Hole(_) => Term::Wildcard,
            Tree::Noted(_, inner) => self.term(inner, naming),
            Tree::Lambda(parameters, body) => {
                Term::Lambda(self.bind(parameters, naming), Box::new(self.term(body, naming)))
            }
            Tree::Invoke(level, arguments) => variable(*level, naming)
                .app(arguments.iter().map(|argument| self.term(argument, naming)).collect()),
            Tree::Apply(production, arguments) => {
                let arguments = arguments.iter().map(|argument| self.term(argument, naming)).collect();
                self.application(*production, arguments, naming)
            }
            Tree::With(parts) => {
                // Each part sees all of the derived variables, though it uses only those before it.
                let derived = parts.len() - 1;
                naming.levels.resize(depth + derived, Term::Wildcard);
                for (level, part) in (depth..).zip(&parts[..derived]) {
                    naming.levels[level] = self.term(part, naming);
                }
                self.term(&parts[derived], naming)
            }
            Tree::Stage(parts) => {
                let stage = self.term(&parts[0], naming);
                naming.levels.push(stage);
                self.term(&parts[1], naming)
            }
            Tree::Case(ty, parts) => {
                let scrutinee = self.term(&parts[0], naming);
                let (layout, data) =
                    (self.types.layout(*ty), self.types.data_id(*ty).unwrap_or(DataId::UNIT));
                let mut arms = Vec::new();
                for (tag, (body, fields)) in parts[1..].iter().zip(&layout.constructors).enumerate() {
                    let (fields, body) = (self.bind(fields, naming), self.term(body, naming));
                    naming.levels.truncate(depth);
                    if body != Term::Wildcard {
                        arms.push(Arm { con: Con { data, tag: tag as u16 }, fields, body });
                    }
                }
                Term::Case(Box::new(scrutinee), arms)
            }
        };
        naming.levels.truncate(depth);
        term
    }

    fn application(&mut self, id: ProductionId, mut arguments: Vec<Term>, naming: &Naming) -> Term {
        let production = &self.productions[id];
        for (index, argument) in arguments.iter_mut().enumerate() {
            if let Term::Lambda(binders, _) = argument {
                binders
                    .iter_mut()
                    .enumerate()
                    .for_each(|(at, binder)| binder.accumulates = production.accumulates(index, at));
            }
        }
        let head = match production.head {
            Head::Global(global, _) => Term::Global(global),
            Head::Slot(level, _) => naming.levels.get(level).cloned().unwrap_or(Term::Wildcard),
            Head::Con(con) => Term::Con(con),
            Head::Number(number, ..) => {
                Term::Scalar(Scalar::Integer(number.into()), self.types.to_type(production.result))
            }
            Head::Literal(value) => self.literal(value, production.result),
        };
        head.app(arguments)
    }

    fn literal(&mut self, value: Val, ty: Ty) -> Term {
        let is_text = self.types.layout(ty).form == Form::Text;
        let store = &self.machine.store;
        if let Some(scalar) = store.as_scalar(value) {
            return Term::Scalar(scalar, self.types.to_type(ty));
        }
        let letters = if is_text { store.fields(value).next().unwrap_or(Val::NIL) } else { value };
        Term::String(store.elements(letters).filter_map(Val::as_char).collect(), self.types.to_type(ty))
    }
}

/// A shape may leave out the last arguments, also those that a lambda only passes on.
fn has_shape(shape: &Term, term: &Term) -> bool {
    match (shape, term) {
        (Term::Wildcard, _) => true,
        (Term::Scalar(one, _), Term::Scalar(other, _)) => one == other,
        (Term::String(one, _), Term::String(other, _)) => one == other,
        (Term::Local(one), Term::Local(other)) => {
            one == other || one.0.min(other.0) >= VarId::FIRST_SYNTHESIZED
        }
        (Term::App(head, shapes), Term::App(function, arguments)) => {
            has_shape(head, function)
                && shapes.len() <= arguments.len()
                && shapes.iter().zip(arguments).all(|(shape, argument)| has_shape(shape, argument))
        }
        (Term::Lambda(_, shape), Term::Lambda(_, body)) => has_shape(shape, body),
        (Term::Global(_) | Term::Con(_) | Term::App(..), Term::Lambda(binders, body)) => match &**body {
            Term::App(function, arguments) if arguments.len() >= binders.len() => {
                let (given, passed) = arguments.split_at(arguments.len() - binders.len());
                passed.iter().zip(binders).all(|(argument, binder)| *argument == Term::Local(binder.var))
                    && has_shape(shape, &(**function).clone().app(given.to_vec()))
            }
            _ => false,
        },
        _ => shape == term,
    }
}
