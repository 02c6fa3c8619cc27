//! Gives a name to work that a clause would otherwise write, and do, twice.

use super::code::{Code, Pat};
use super::definitions::Definition;
use super::scope::Scope;
use crate::lang::{GlobalId, Type};
use crate::typing::Named;

/// A call of fewer words than this is as short as a name and its binding, unless it recurses or is a recipe's.
const FEWEST_WORDS: usize = 4;

/// Binds the largest call that the body repeats around the whole body.
pub(super) fn share(body: &mut Code, owner: GlobalId, scope: &Scope) {
    let is_worth_it = |call: &&Code| {
        let is_heavy = call.call().is_some_and(|(symbol, _)| {
            symbol.named == Some(Named::Value(owner))
                || symbol.recipe.is_some()
                || symbol.con().is_none() && call.words() >= FEWEST_WORDS
        });
        is_heavy && runs(body, call) > 1
    };
    let mut calls = Vec::new();
    outer_calls(body, &mut calls);
    let Some(call) = calls.into_iter().filter(is_worth_it).max_by_key(|call| call.words()).cloned() else {
        return;
    };
    let var = scope.fresh(call.data().map(Type::Con));
    body.replace(&|part| (*part == call).then(|| Code::Var(var.clone())));
    *body = body.clone().with_definitions(vec![Definition::of(Pat::Var(var), call)]);
}

/// How often the call stands on one path through the branches, at most.
fn runs(code: &Code, call: &Code) -> usize {
    let mut counts = code.children().into_iter().map(|child| runs(child, call));
    match code {
        _ if code == call => 1,
        Code::If(_) | Code::Case(..) => counts.next().unwrap_or(0) + counts.max().unwrap_or(0),
        _ => counts.sum(),
    }
}

/// The calls that stand under no binder.
fn outer_calls<'a>(code: &'a Code, calls: &mut Vec<&'a Code>) {
    calls.extend(matches!(code, Code::App(..)).then_some(code));
    match code {
        Code::Lambda(..) | Code::Comprehension(..) => {}
        Code::Case(subject, _) => outer_calls(subject, calls),
        _ => code.children().into_iter().for_each(|child| outer_calls(child, calls)),
    }
}
