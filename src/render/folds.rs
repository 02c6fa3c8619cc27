//! Recursion that only walks down a list, written as the fold that it is.

use super::code::{Code, Pat, Var};
use super::scope::Scope;
use super::simplify::simplify;
use crate::lang::{Callee, Con};
use crate::typing::Named;

/// `body` as a `foldr` or `foldl`, where it is the only clause of `callee` and these are its parameters.
pub(super) fn as_fold(callee: Callee, parameters: &[Pat], body: &Code, scope: &Scope) -> Option<Code> {
    let parameters: Vec<&Var> = parameters.iter().map(Pat::as_var).collect::<Option<_>>()?;
    let Code::Case(list, rows) = body else { return None };
    let (Code::Var(whole), [empty, cell]) = (&**list, &rows[..]) else { return None };
    let [Pat::Con(cons, fields)] = &cell.pats[..] else { return None };
    let [head, Pat::Var(tail)] = &fields[..] else { return None };
    let is_callee = |code: &Code| match (code, callee) {
        (Code::Symbol(symbol), Callee::Global(global)) => symbol.named == Some(Named::Value(global)),
        (Code::Var(var), Callee::Local(id)) => var.id == id,
        _ => false,
    };
    let is_walk = cons.con() == Some(Con::CONS) && body.count(&is_callee) == 1;
    if !is_walk || body.uses(whole) > 1 || body.uses(tail) != 1 {
        return None;
    }
    // The parameters other than the list that a call on the tail changes, with their new values.
    let changes = |call: &Code| {
        let (function, arguments) = call.spine();
        let pairs = || parameters.iter().copied().zip(arguments);
        let descends = pairs().any(|(var, value)| var == whole && value.is_var(tail));
        let changed = pairs().filter(|(var, value)| *var != whole && !value.is_var(var));
        let changed: Vec<(Var, Code)> = changed.map(|(var, value)| (var.clone(), value.clone())).collect();
        (is_callee(function) && arguments.len() == parameters.len() && descends).then_some(changed)
    };
    let so_far = Var { accumulates: true, ..scope.fresh(None) };
    let (name, step) = match (changes(&cell.body).as_deref(), cell.body.spine()) {
        (Some([(var, value)]), _) if empty.body.is_var(var) => {
            let body = value.with(var, &Code::Var(so_far.clone()));
            ("foldl", Code::lambda(vec![Pat::Var(so_far), head.clone()], body))
        }
        (None, (function, [front @ .., rest])) if !front.is_empty() && changes(rest)?.is_empty() => {
            let body = function.clone().app([front, &[Code::Var(so_far.clone())]].concat());
            ("foldr", Code::lambda(vec![head.clone(), Pat::Var(so_far)], body))
        }
        _ => return None,
    };
    let mut fold = scope.call(name, [step, empty.body.clone(), (**list).clone()])?;
    simplify(&mut fold, scope);
    Some(fold)
}
