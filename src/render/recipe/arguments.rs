//! Gives a recipe's parameters their arguments: in place where that costs nothing and reads well, or else by name.

use std::slice;

use super::settled;
use crate::render::code::{Code, Pat, Var};
use crate::render::definitions::Definition;
use crate::render::functions::without_lambda;
use crate::render::scope::Scope;

/// A function or a value of more words than this is not written twice.
const MOST_REPEATED_WORDS: usize = 3;
const ARITHMETIC: [&str; 3] = ["+", "-", "*"];

/// The body with each pattern, none of which can fail, bound to its argument.
pub(super) fn bind(bindings: &[(&Pat, &Code)], body: Code, scope: &Scope) -> Code {
    bindings.iter().rfold(body, |mut body, &(pat, argument)| {
        match (pat, argument.components()) {
            _ if !pat.vars().iter().any(|var| body.mentions(var)) => {}
            (Pat::Var(var), _) if fits_in_place(var, argument, &body) => {
                substitute(&mut body, var, argument, scope);
            }
            (Pat::Con(_, fields), Some(parts)) => {
                body = bind(&Vec::from_iter(fields.iter().zip(parts)), body, scope)
            }
            _ => body = body.with_definitions(vec![Definition::of(pat.clone(), argument.clone())]),
        }
        body
    })
}

fn fits_in_place(var: &Var, argument: &Code, body: &Code) -> bool {
    match argument {
        _ if may_repeat(argument) => true,
        _ if body.uses(var) > 1 => false,
        Code::Lambda(..) => !body.has(&|part| is_operand_of(part, var)),
        Code::Case(..) | Code::Let(..) | Code::Do(..) | Code::If(_) => {
            body.spine().1.iter().any(|part| part.is_var(var))
        }
        _ => is_cheap(argument) || !is_repeated(body, var),
    }
}

/// Whether writing it twice is as good as giving it a name.
pub(super) fn may_repeat(code: &Code) -> bool {
    let is_small = code.words() <= MOST_REPEATED_WORDS && !code.has(&|part| matches!(part, Code::Lambda(..)));
    match code {
        Code::Typed(inner, _) => may_repeat(inner),
        _ => code.is_word() || is_small && (is_function(code) || is_built(code)) && is_cheap(code),
    }
}

fn is_built(code: &Code) -> bool {
    code.call().is_some_and(|(symbol, _)| symbol.con().is_some())
}

/// Whether it may be worked out again and again.
pub(super) fn is_cheap(code: &Code) -> bool {
    let are_parts_cheap = || code.children().into_iter().all(is_cheap);
    match code {
        Code::Lambda(..) => true,
        Code::Typed(..) | Code::Negation(_) | Code::Section(_) => are_parts_cheap(),
        Code::App(..) => {
            let is_arithmetic = ARITHMETIC.iter().any(|name| code.call_of(name).is_some());
            (is_built(code) || is_arithmetic || is_function(code)) && are_parts_cheap()
        }
        _ => code.is_word(),
    }
}

fn is_function(code: &Code) -> bool {
    let (head, arguments) = code.spine();
    let ty = match head {
        Code::Symbol(symbol) => symbol.ty.as_ref(),
        Code::Var(var) => var.ty.as_ref(),
        _ => return matches!(code, Code::Section(_)),
    };
    ty.is_some_and(|ty| ty.uncurry().0.len() > arguments.len())
}

fn is_operand_of(code: &Code, var: &Var) -> bool {
    let has_operands = matches!(code, Code::Section(_)) || code.call().is_some_and(|call| call.0.is_infix);
    has_operands && code.children().iter().any(|child| child.is_var(var))
}

/// Whether it is used in a part that may run many times.
fn is_repeated(code: &Code, var: &Var) -> bool {
    let children = code.children();
    let is_in_loop = match code {
        Code::Lambda(_, body) => body.mentions(var),
        Code::Comprehension(..) | Code::Do(..) => children.iter().skip(1).any(|child| child.mentions(var)),
        _ => false,
    };
    is_in_loop
        || code.definitions().iter().any(|definition| definition.arity() > 0 && definition.mentions(var))
        || children.iter().any(|child| is_repeated(child, var))
}

/// Also does the calls and the sums that the value makes plain. True if the variable was there.
pub(super) fn substitute(code: &mut Code, var: &Var, value: &Code, scope: &Scope) -> bool {
    if let Code::Section(parts) = code
        && parts[0].is_var(var)
        && (!value.is_word()
            || value.call_of("-").is_some()
            || value.call().is_some_and(|it| it.0.tuple_width().is_some()))
    {
        let left = scope.fresh(None);
        let call = parts[0].clone().app(vec![Code::Var(left.clone()), parts[1].clone()]);
        *code = Code::lambda(vec![Pat::Var(left)], call);
    }
    let inside = |parts: Vec<&mut Code>| {
        parts.into_iter().fold(false, |found, part| substitute(part, var, value, scope) | found)
    };
    match code {
        Code::Var(this) if this == var => *code = applied(value, Vec::new(), scope),
        Code::App(head, arguments) if head.is_var(var) => {
            inside(arguments.iter_mut().collect());
            *code = applied(value, std::mem::take(arguments), scope);
        }
        _ => {
            if !inside(code.children_mut()) {
                return false;
            }
            settled::fold(code, scope);
        }
    }
    true
}

/// The call as it would be written with the function in view: `x > 0`, and not `(> 0) x`.
fn applied(function: &Code, mut arguments: Vec<Code>, scope: &Scope) -> Code {
    let call = function.clone().app(arguments.clone());
    match function {
        Code::Lambda(pats, body) => {
            let (mut pats, mut body) = (pats.clone(), (**body).clone());
            // The arguments may hold copies of this very function.
            for pat in &mut pats {
                if let Pat::Var(var) = pat {
                    let copy = Var { id: scope.fresh(None).id, ..var.clone() };
                    body = body.with(var, &Code::Var(copy.clone()));
                    *var = copy;
                }
            }
            let given = pats.len().min(arguments.len());
            let (left, extra) = (pats.split_off(given), arguments.split_off(given));
            let (definitions, body) =
                bind(&Vec::from_iter(pats.iter().zip(&arguments)), body, scope).into_definitions();
            let short = (!left.is_empty()).then(|| without_lambda(&left, &body, scope)).flatten();
            short.unwrap_or_else(|| Code::lambda(left, body)).app(extra).with_definitions(definitions)
        }
        _ if arguments.is_empty() => call,
        Code::Section(parts) => {
            arguments.insert(1, parts[1].clone());
            parts[0].clone().app(arguments)
        }
        _ => {
            let name =
                call.call().filter(|(symbol, _)| symbol.is_base).map_or("", |(symbol, _)| &symbol.name);
            match (name, call.spine().1) {
                (".", [outer, inner, first, rest @ ..]) => {
                    let first = applied(inner, vec![first.clone()], scope);
                    applied(outer, [slice::from_ref(&first), rest].concat(), scope)
                }
                ("flip", [inner, second, first, rest @ ..]) => {
                    applied(inner, [&[first.clone(), second.clone()], rest].concat(), scope)
                }
                ("id", [inner, rest @ ..]) | ("const", [inner, _, rest @ ..]) => {
                    applied(inner, rest.to_vec(), scope)
                }
                ("subtract", [amount, from]) => {
                    scope.call("-", [from.clone(), amount.clone()]).unwrap_or(call.clone())
                }
                _ => call.clone(),
            }
        }
    }
}
