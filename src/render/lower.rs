//! A term as code, with its names spelled, and a type on each literal that needs one.

use num_bigint::BigInt;

use super::Style;
use super::code::{Code, Literal, Pat, Row, Symbol, Var};
use super::infer::Inference;
use super::scope::Scope;
use crate::lang::{Arm, Binder, Con, DataId, Definitions, Hole, Local, Scalar, Term, Type};

pub(super) fn lower(term: &Term, hole: &Hole, types: &Inference, scope: &Scope, style: Style) -> Code {
    let vars = hole.locals.iter().map(Var::from).collect();
    Lowering { types, scope, style, vars }.term(term)
}

impl From<&Local> for Var {
    fn from(local: &Local) -> Var {
        Var { name: local.name.clone(), ..Var::unnamed(local.var, Some(local.scheme.ty.clone())) }
    }
}

struct Lowering<'a> {
    types: &'a Inference<'a>,
    scope: &'a Scope<'a>,
    style: Style,
    vars: Vec<Var>,
}

impl Lowering<'_> {
    fn term(&mut self, term: &Term) -> Code {
        // An overloaded string literal could be ambiguous where a list of characters is not.
        let makes_strings = !self.scope.target.program.has_overloaded_strings();
        match term {
            Term::Local(id) => self
                .vars
                .iter()
                .rfind(|var| var.id == *id)
                .map_or_else(Code::hole, |var| Code::Var(var.clone())),
            Term::Global(global) => Code::Symbol(self.scope.global(*global)),
            Term::Con(Con::NIL) if makes_strings && self.types.is_empty_string(term) => {
                Code::Literal(Literal::String(Vec::new()))
            }
            Term::Con(con) => Code::Symbol(self.scope.con(*con)),
            Term::Scalar(scalar @ Scalar::Char(_), _) => Code::Literal(Literal::Scalar(scalar.clone())),
            Term::Scalar(scalar, ty) => self.literal(term, Literal::Scalar(shortest(scalar)), ty),
            Term::String(text, ty) => {
                let is_list = ty.as_data().is_some_and(|(data, _)| data == DataId::LIST);
                let literal =
                    if is_list { Literal::String(text.clone()) } else { Literal::Text(text.clone()) };
                self.literal(term, literal, ty)
            }
            Term::App(head, arguments) => {
                let head = self.term(head);
                let lowered = arguments.iter().enumerate().map(|(index, it)| self.argument(&head, index, it));
                let code = head.clone().app(lowered.collect());
                self.typed(sugared(&code).unwrap_or(code), self.types.annotation(term))
            }
            Term::Lambda(binders, body) => Code::lambda(self.bind(binders), self.term(body)),
            Term::Case(subject, arms) => self.case(subject, arms),
            Term::Wildcard => Code::hole(),
        }
    }

    /// Under `OverloadedLists`, a list that is written out needs its place to say that it is a list.
    fn argument(&mut self, function: &Code, index: usize, term: &Term) -> Code {
        let code = self.term(term);
        let is_written_out =
            matches!(code, Code::Range { .. }) || code.call().is_some() && code.elements().is_some();
        if !is_written_out || !self.scope.target.module.extensions.has("OverloadedLists") {
            return code;
        }
        let ty = match function {
            Code::Symbol(symbol) => symbol.ty.as_ref(),
            Code::Var(var) => var.ty.as_ref(),
            _ => None,
        };
        // A bare variable, as in `Just [x]`, is mostly settled by something else. `Foldable t => t a` seldom is.
        let is_open = match ty.and_then(|ty| ty.uncurry().0.get(index).copied()) {
            Some(Type::Var(..)) => matches!(self.style, Style::Annotated | Style::Plain),
            Some(parameter) => parameter.as_data().is_none(),
            None => false,
        };
        let annotation =
            self.types.type_at(term).filter(|_| is_open).and_then(|ty| self.scope.annotation(&ty));
        match (annotation, term) {
            (Some(annotation), _) => Code::Typed(Box::new(code), annotation),
            // As a call that the printer does not know, it keeps its prefix or infix form.
            (None, Term::App(head, parts)) if is_open => match self.term(head) {
                Code::Symbol(symbol) => {
                    let plain = Code::Symbol(Symbol { is_base: false, ..(*symbol).clone() }.into());
                    plain.app(parts.iter().map(|part| self.term(part)).collect())
                }
                _ => code,
            },
            (None, _) => code,
        }
    }

    fn literal(&self, term: &Term, literal: Literal, ty: &Type) -> Code {
        let program = self.scope.target.program;
        let is_overloaded = matches!(literal, Literal::Scalar(_)) || program.has_overloaded_strings();
        let is_forced = self.style == Style::Annotated && is_overloaded;
        self.typed(Code::Literal(literal), self.types.annotation(term).or(is_forced.then_some(ty)))
    }

    fn typed(&self, code: Code, ty: Option<&Type>) -> Code {
        match ty.and_then(|ty| self.scope.annotation(ty)) {
            Some(annotation) => Code::Typed(Box::new(code), annotation),
            None => code,
        }
    }

    fn bind(&mut self, binders: &[Binder]) -> Vec<Pat> {
        let bind = |binder: &Binder| {
            let ty = Some(self.types.type_of(binder));
            let var = Var { accumulates: binder.accumulates, ..Var::unnamed(binder.var, ty) };
            self.vars.push(var.clone());
            Pat::Var(var)
        };
        binders.iter().map(bind).collect()
    }

    fn case(&mut self, subject: &Term, arms: &[Arm]) -> Code {
        let subject = self.term(subject);
        if let [no, yes] = arms
            && (no.con, yes.con) == (Con::FALSE, Con::TRUE)
            && yes.body != Term::Wildcard
        {
            return Code::conditional(subject, self.term(&yes.body), self.term(&no.body));
        }
        let Some(data) = arms.first().map(|arm| arm.con.data) else { return Code::hole() };
        let mut rows = Vec::new();
        for (tag, constructor) in self.scope.target.program.data(data).constructors.iter().enumerate() {
            let con = Con { data, tag: tag as u16 };
            if let Some(arm) = arms.iter().find(|arm| arm.con == con) {
                rows.push(Row::one(
                    Pat::Con(self.scope.con(con), self.bind(&arm.fields)),
                    self.term(&arm.body),
                ));
            } else if let Some(error) = self.scope.error_on(con).filter(|_| self.style != Style::Plain) {
                rows.push(Row::one(
                    Pat::Con(self.scope.con(con), vec![Pat::Wild; constructor.fields.len()]),
                    error,
                ));
            } else {
                self.scope.is_total.set(false);
            }
        }
        Code::Case(Box::new(subject), rows)
    }
}

/// People write `2` for a `Double` too.
fn shortest(scalar: &Scalar) -> Scalar {
    match *scalar {
        Scalar::Double(number)
            if number.abs() < 1e15 && (number as i64 as f64).to_bits() == number.to_bits() =>
        {
            Scalar::Integer(BigInt::from(number as i64))
        }
        _ => scalar.clone(),
    }
}

/// The calls that have a syntax of their own.
fn sugared(code: &Code) -> Option<Code> {
    if let Some([Code::Literal(Literal::Scalar(Scalar::Char(head))), Code::Literal(Literal::String(tail))]) =
        code.call_of(":")
    {
        return Some(Code::Literal(Literal::String([&[*head], &tail[..]].concat())));
    }
    let ranges = [
        ("enumFrom", 1, false),
        ("enumFromThen", 2, false),
        ("enumFromTo", 2, true),
        ("enumFromThenTo", 3, true),
    ];
    ranges.into_iter().find_map(|(name, count, ends)| {
        let bounds = code.call_of(name).filter(|bounds| bounds.len() == count)?;
        Some(Code::Range { bounds: bounds.to_vec(), ends })
    })
}
