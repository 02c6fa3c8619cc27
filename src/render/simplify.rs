//! Rewrites η-long code from the leaves up, by the rules and by the few steps that a rule cannot state.

use std::slice;

use num_traits::Signed;

use super::code::{Code, Literal, Pat, Row, Var};
use super::scope::Scope;
use super::{records, rules, sums};
use crate::lang::{Con, DataId, Scalar};

/// The rules shrink or orient code, so this is only a net under a mistake in them.
const MOST_STEPS: u32 = 1000;

pub(super) fn simplify(code: &mut Code, scope: &Scope) {
    settle(code, scope, &mut { MOST_STEPS });
}

fn settle(code: &mut Code, scope: &Scope, steps: &mut u32) {
    loop {
        code.children_mut().into_iter().for_each(|child| settle(child, scope, steps));
        let Some(next) = step(code, scope).filter(|_| *steps > 0) else { return };
        *code = next;
        *steps -= 1;
    }
}

fn step(code: &Code, scope: &Scope) -> Option<Code> {
    match code {
        Code::App(head, arguments) => match &**head {
            Code::App(..) => Some((**head).clone().app(arguments.clone())),
            Code::Lambda(pats, body) => apply(pats, body, arguments),
            _ => rules::rewrite(code, scope)
                .or_else(|| subtraction(code, scope))
                .or_else(|| sums::collected(code, scope))
                .or_else(|| string_pieces(code, scope))
                .or_else(|| paired_maybe(code, scope))
                .or_else(|| records::update(code, scope)),
        },
        Code::Lambda(pats, body) if matches!(**body, Code::Lambda(..)) => {
            Some(Code::lambda(pats.clone(), (**body).clone()))
        }
        Code::If(parts) => rules::rewrite(code, scope).or_else(|| list_case(parts, scope)),
        Code::Case(subject, rows) => needless_case(rows, scope)
            .or_else(|| known_tuple(subject, rows))
            .or_else(|| records::by_selectors(subject, rows, scope))
            .or_else(|| emptiness(subject, rows, scope))
            .or_else(|| short_maybe(subject, rows, scope)),
        _ => None,
    }
}

/// Puts the first argument in place of its parameter, or binds it with `let` if it would be repeated.
fn apply(pats: &[Pat], body: &Code, arguments: &[Code]) -> Option<Code> {
    let ((pat, pats), (argument, arguments)) = (pats.split_first()?, arguments.split_first()?);
    let body = match pat {
        Pat::Var(var)
            if argument.components().unwrap_or(slice::from_ref(argument)).iter().all(Code::is_word)
                || body.uses(var) <= 1 =>
        {
            body.with(var, argument)
        }
        _ => Code::Case(Box::new(argument.clone()), vec![Row::one(pat.clone(), body.clone())]),
    };
    Some(Code::lambda(pats.to_vec(), body).app(arguments.to_vec()))
}

/// `n + (-1)` is `n - 1`.
fn subtraction(code: &Code, scope: &Scope) -> Option<Code> {
    match code.call_of("+")? {
        [Code::Literal(Literal::Scalar(Scalar::Integer(number))), other]
        | [other, Code::Literal(Literal::Scalar(Scalar::Integer(number)))]
            if number.is_negative() =>
        {
            scope.call("-", [other.clone(), Code::Literal(Literal::Scalar(Scalar::Integer(-number)))])
        }
        _ => None,
    }
}

/// Where a string is put together, `a ++ ',' : ' ' : b` is `a ++ ", " ++ b`.
fn string_pieces(code: &Code, scope: &Scope) -> Option<Code> {
    let text = |code: &Code| match code {
        Code::Literal(Literal::String(text)) => Some(text.clone()),
        _ => None,
    };
    let leading = |code: &Code| match (code.call_of(":"), code.call_of("++")) {
        (Some([Code::Literal(Literal::Scalar(Scalar::Char(head))), rest]), _) => {
            Some((vec![*head], rest.clone()))
        }
        (_, Some([head, rest])) => Some((text(head)?, rest.clone())),
        _ => None,
    };
    let string = |text| Code::Literal(Literal::String(text));
    let append = |text, rest: Code| match code.spine() {
        _ if rest.is_nil() => Some(string(text)),
        (head, _) if code.call_of("++").is_some() => Some(head.clone().app(vec![string(text), rest])),
        _ => scope.call("++", [string(text), rest]),
    };
    if let Some((first, rest)) = leading(code) {
        if let Some((second, rest)) = leading(&rest) {
            return append([first, second].concat(), rest);
        }
        if code.call_of("++").is_some() {
            return Some(string([first, text(&rest)?].concat()));
        }
    }
    let [front, back] = code.call_of("++")? else { return None };
    let (piece, rest) = leading(back).filter(|_| back.call_of(":").is_some())?;
    Some(code.spine().0.clone().app(vec![front.clone(), append(piece, rest)?]))
}

/// A test for `null` that goes on to take the `head` or `tail` is a case on the list.
fn list_case([condition, empty, other]: &[Code; 3], scope: &Scope) -> Option<Code> {
    let [list @ Code::Var(var)] = condition.call_of("null")? else { return None };
    let element = var.ty.as_ref()?.as_data()?.1.pop().cloned();
    let (head, tail) = (scope.fresh(element), scope.fresh(var.ty.clone()));
    let mut body = other.clone();
    body.replace(&|part| {
        let takes = |name, var: &Var| (part.call_of(name)? == [list.clone()]).then(|| Code::Var(var.clone()));
        takes("head", &head).or_else(|| takes("tail", &tail))
    });
    let cons = Pat::Con(scope.con(Con::CONS), vec![Pat::Var(head), Pat::Var(tail)]);
    let nil = Row::one(Pat::Con(scope.con(Con::NIL), Vec::new()), empty.clone());
    (body != *other).then(|| Code::Case(Box::new(list.clone()), vec![nil, Row::one(cons, body)]))
}

/// `fmap (\x -> (n, x)) m` as a case, since the short form of that lambda needs `TupleSections`.
fn paired_maybe(code: &Code, scope: &Scope) -> Option<Code> {
    let [Code::Lambda(pats, body), subject @ Code::Var(_)] = code.call_of("fmap")? else { return None };
    let [pat @ Pat::Var(var)] = &pats[..] else { return None };
    let is_section = body.components()?.iter().any(|part| part.is_var(var)) && body.uses(var) == 1;
    let (nothing, just) = (scope.con(Con::NOTHING), scope.con(Con::JUST));
    let rows = vec![
        Row::one(Pat::Con(nothing.clone(), Vec::new()), Code::Symbol(nothing)),
        Row::one(Pat::Con(just, vec![pat.clone()]), scope.call("Just", [(**body).clone()])?),
    ];
    let fits = is_section && subject.data() == Some(DataId::MAYBE) && !scope.hinted;
    fits.then(|| Code::Case(Box::new(subject.clone()), rows))
}

fn known_tuple(subject: &Code, rows: &[Row]) -> Option<Code> {
    let [Row { pats, body }] = rows else { return None };
    let [Pat::Con(_, fields)] = &pats[..] else { return None };
    Some(Code::lambda(fields.clone(), body.clone()).app(subject.components()?.to_vec()))
}

fn needless_case(rows: &[Row], scope: &Scope) -> Option<Code> {
    let body = &rows.first().filter(|_| scope.is_total.get())?.body;
    let ignores = |row: &Row| row.pats.iter().flat_map(Pat::vars).all(|var| !body.mentions(var));
    rows.iter().all(|row| row.body == *body && ignores(row)).then(|| body.clone())
}

/// A case that only says whether a list is empty is `null`.
fn emptiness(subject: &Code, rows: &[Row], scope: &Scope) -> Option<Code> {
    let [nil, cons] = rows else { return None };
    let ([Pat::Con(first, _)], [Pat::Con(_, fields)]) = (&nil.pats[..], &cons.pats[..]) else { return None };
    (first.con() == Some(Con::NIL) && !fields.iter().any(Pat::can_fail)).then_some(())?;
    match (nil.body.truth()?, cons.body.truth()?) {
        (true, false) => scope.call("null", [subject.clone()]),
        (false, true) => scope.call("not", [scope.call("null", [subject.clone()])?]),
        _ => None,
    }
}

/// A case on a `Maybe` whose arms are a word or two each reads better as a call of `maybe`.
fn short_maybe(subject: &Code, rows: &[Row], scope: &Scope) -> Option<Code> {
    let [nothing, just] = rows else { return None };
    let [Pat::Con(symbol, fields)] = &just.pats[..] else { return None };
    let [Pat::Var(var)] = &fields[..] else { return None };
    let is_short = match just.body.spine() {
        (head, []) => head.is_var(var),
        (head, [argument]) => head.is_word() && argument.is_var(var),
        _ => false,
    };
    let is_simple = nothing.body.is_word() || nothing.body.elements().is_some();
    eliminator(subject, rows, scope).filter(|_| symbol.con() == Some(Con::JUST) && is_short && is_simple)
}

/// A case on a `Maybe` or an `Either` as a call of `maybe` or `either`.
pub(super) fn eliminator(subject: &Code, rows: &[Row], scope: &Scope) -> Option<Code> {
    let function = |row: &Row, name: &str| match &row.pats[..] {
        [Pat::Con(symbol, fields)] if symbol.is_base && &*symbol.name == name => {
            (!fields.iter().any(Pat::can_fail)).then(|| Code::lambda(fields.clone(), row.body.clone()))
        }
        _ => None,
    };
    let [first, second] = rows else { return None };
    [("maybe", "Nothing", "Just"), ("either", "Left", "Right")].into_iter().find_map(|(name, left, right)| {
        scope.call(name, [function(first, left)?, function(second, right)?, subject.clone()])
    })
}
