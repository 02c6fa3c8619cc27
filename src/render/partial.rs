//! Writes `head` and `tail` another way, since GHC warns of them from 9.8 on.
//!
//! The new code has the same value wherever the old has one.

use super::code::{Code, Literal, Pat, Qualifier, Row};
use super::scope::Scope;
use crate::lang::{Con, Scalar, Type};

/// What is left is a `head` that may not be needed, and so can't be matched ahead of time.
pub(super) fn avoid_head_and_tail(code: &mut Code, scope: &Scope) {
    match_heads(code, scope);
    in_parts(code, scope);
}

/// The list that this calls the function on, if that draws a new warning.
fn list_under<'a>(code: &'a Code, function: &str) -> Option<&'a Code> {
    code.call().filter(|(symbol, _)| symbol.caveat.is_some())?;
    if let [list] = code.call_of(function)? { Some(list) } else { None }
}

/// A list whose `head` the value can't do without.
fn needed_list(code: &Code) -> Option<&Code> {
    let is_simple =
        |ty: &&Type| matches!(ty, Type::Var(..)) || matches!(ty, Type::Con(data) if data.is_scalar());
    let needs_all = code.call().is_some_and(|(symbol, _)| {
        let takes_scalars = symbol.ty.as_ref().is_some_and(|ty| ty.uncurry().0.iter().all(is_simple));
        symbol.con().is_some() || symbol.is_base && (takes_scalars || &*symbol.name == "++")
    });
    match (list_under(code, "head"), code) {
        (Some(list), _) => needed_list(list).or(Some(list)),
        (_, Code::App(_, arguments)) if needs_all => arguments.iter().find_map(needed_list),
        (_, Code::If(parts)) => needed_list(&parts[0]),
        (_, Code::Case(subject, _) | Code::Typed(subject, _)) => needed_list(subject),
        _ => None,
    }
}

/// The pattern for a list that is not empty, and the body in terms of it.
fn taken_apart(list: &Code, body: &Code, scope: &Scope) -> (Pat, Code) {
    let ty = if let Code::Var(var) = list { var.ty.clone() } else { None };
    let element = ty.as_ref().and_then(|ty| ty.as_data()?.1.pop().cloned());
    let parts = [("head", scope.fresh(element)), ("tail", scope.fresh(ty))];
    let mut body = body.clone();
    body.replace(&|part| {
        let (_, var) = parts.iter().find(|(function, _)| list_under(part, function) == Some(list))?;
        Some(Code::Var(var.clone()))
    });
    (Pat::Con(scope.con(Con::CONS), parts.map(|(_, var)| Pat::Var(var)).into()), body)
}

/// In the whole filling and in its branches, a `head` becomes a case on its list.
fn match_heads(body: &mut Code, scope: &Scope) {
    if let Some((list, error)) = needed_list(body).cloned().zip(scope.error_on(Con::NIL)) {
        let (pat, rest) = taken_apart(&list, body, scope);
        let rows = vec![Row::one(Pat::Con(scope.con(Con::NIL), Vec::new()), error), Row::one(pat, rest)];
        *body = Code::Case(Box::new(list), rows);
    }
    match body {
        Code::Lambda(_, inner) => match_heads(inner, scope),
        Code::If(parts) => parts[1..].iter_mut().for_each(|branch| match_heads(branch, scope)),
        Code::Case(_, rows) => rows.iter_mut().for_each(|row| match_heads(&mut row.body, scope)),
        _ => {}
    }
}

fn in_parts(code: &mut Code, scope: &Scope) {
    let one = || Code::Literal(Literal::Scalar(Scalar::Integer(1.into())));
    let dropped = || scope.call("drop", [one(), list_under(code, "tail")?.clone()]);
    if let Some(changed) = drawn_heads(code, scope).or_else(dropped) {
        *code = changed;
    }
    code.children_mut().into_iter().for_each(|child| in_parts(child, scope));
}

/// `map head xss` is `[x | x : _ <- xss]`.
fn drawn_heads(code: &Code, scope: &Scope) -> Option<Code> {
    let [Code::Lambda(pats, body), lists] = code.call_of("map")? else { return None };
    let [Pat::Var(var)] = &pats[..] else { return None };
    let (pat, element) = taken_apart(needed_list(body).filter(|list| list.is_var(var))?, body, scope);
    let generator = Qualifier::Draw(Pat::As(var.clone(), Box::new(pat)), lists.clone());
    Some(Code::Comprehension(Box::new(element), vec![generator]))
}
