//! Lambdas become names, sections, compositions or comprehensions wherever people would write those.

use super::code::{Code, Pat, Qualifier, Row, Var};
use super::scope::Scope;
use super::simplify::{eliminator, simplify};
use crate::lang::{Con, DataId};

pub(super) fn shorten(code: &mut Code, scope: &Scope) {
    if let Some(comprehension) = comprehension(code, scope) {
        *code = comprehension;
    }
    if let Code::Lambda(pats, body) = code {
        absorb_cases(pats, body);
        if let Code::Case(subject, rows) = &**body
            && pats.last().and_then(Pat::as_var).is_some_and(|var| subject.is_var(var))
            && let Some(call) = eliminator(subject, rows, scope)
        {
            **body = call;
            simplify(body, scope);
        }
    }
    if let Code::Lambda(pats, body) = code {
        if without_lambda(pats, body, scope).is_none() {
            pats.iter_mut().for_each(|pat| unpair(pat, &mut [body], scope));
        }
        if let Some(short) = without_lambda(pats, body, scope) {
            *code = short;
        }
    }
    code.children_mut().into_iter().for_each(|child| shorten(child, scope));
    let shorter = match code {
        Code::Lambda(pats, body) => without_lambda(pats, body, scope),
        _ => uncurried(code, scope),
    };
    if let Some(shorter) = shorter {
        *code = shorter;
    }
}

/// Moves matches that cannot fail from the top of a body into the patterns before it.
fn absorb_cases(pats: &mut [Pat], body: &mut Code) {
    while let Code::Case(subject, rows) = &*body
        && let (Code::Var(var), [Row { pats: inner, body: rest }]) = (&**subject, &rows[..])
        && let [inner] = &inner[..]
        && !inner.can_fail()
        && let Some(pat) = pats.iter_mut().find(|pat| pat.parts().contains(&&Pat::Var(var.clone())))
    {
        *pat = pat.with(var, &Pat::As(var.clone(), Box::new(inner.clone())));
        *body = rest.clone();
    }
}

/// Makes a pair pattern of a variable that is only ever given to `fst` and `snd`.
pub(super) fn unpair(pat: &mut Pat, bodies: &mut [&mut Code], scope: &Scope) {
    let Pat::Var(var) = pat.clone() else { return };
    let takes = |part: &Code, name| matches!(part.call_of(name), Some([pair, ..]) if pair.is_var(&var));
    let taken: usize =
        bodies.iter().map(|body| body.count(&|part| takes(part, "fst") || takes(part, "snd"))).sum();
    if taken == 0 || taken != bodies.iter().map(|body| body.uses(&var)).sum::<usize>() {
        return;
    }
    let types = var.ty.as_ref().and_then(|ty| ty.as_data()).map(|data| data.1).unwrap_or_default();
    let halves = [0, 1].map(|index| scope.fresh(types.get(index).map(|ty| (*ty).clone())));
    for body in bodies {
        while body.mentions(&var) {
            body.replace(&|part| {
                let (_, half) =
                    ["fst", "snd"].into_iter().zip(&halves).find(|(name, _)| takes(part, name))?;
                Some(Code::Var(half.clone()).app(part.spine().1[1..].to_vec()))
            });
        }
    }
    *pat = Pat::As(var, Box::new(Pat::Con(scope.con(Con::tuple(2)), halves.map(Pat::Var).into())));
}

/// `f (fst p) (snd p)` is `uncurry f p`.
fn uncurried(code: &Code, scope: &Scope) -> Option<Code> {
    let (head, [front @ .., first, second]) = code.spine() else { return None };
    let ([pair], [same]) = (first.call_of("fst")?, second.call_of("snd")?) else { return None };
    (pair == same).then(|| scope.call("uncurry", [head.clone().app(front.to_vec()), pair.clone()]))?
}

/// The function with no lambda around it, if that reads at least as well.
pub(super) fn without_lambda(pats: &[Pat], body: &Code, scope: &Scope) -> Option<Code> {
    if let [pat] = pats
        && let Pat::Con(symbol, halves) = pat.bare()
        && let [Pat::Var(first), Pat::Var(second)] = &halves[..]
        && symbol.tuple_width().is_some()
        && pat.vars().iter().all(|var| [first, second].contains(var) || !body.mentions(var))
    {
        return match body {
            Code::Var(var) if var == first => scope.offer("fst"),
            Code::Var(var) if var == second => scope.offer("snd"),
            _ => match body.components() {
                Some([left, right]) if left.is_var(first) => {
                    scope.call("second", [mapped(right, second, first)?])
                }
                Some([left, right]) if right.is_var(second) => {
                    scope.call("first", [mapped(left, first, second)?])
                }
                Some([left, right]) => {
                    scope.call("bimap", [mapped(left, first, second)?, mapped(right, second, first)?])
                }
                _ => scope.call("uncurry", [applied_to(body, &[first, second])?]),
            },
        };
    }
    let vars: Vec<&Var> = pats.iter().map(Pat::as_var).collect::<Option<_>>()?;
    let turned = vars.first().filter(|_| vars.len() == 1).and_then(|var| turned(body, var, scope));
    let body = turned.as_ref().unwrap_or(body);
    if let Some(function) = applied_to(body, &vars) {
        return Some(function);
    }
    match vars[..] {
        [var] if body.is_var(var) => scope.offer("id"),
        [var] if !body.mentions(var) => {
            let is_atom = body.is_word() || body.elements().is_some() || body.components().is_some();
            scope.call("const", [body.clone()]).filter(|_| is_atom)
        }
        [var] => composition(body, var, scope),
        [first, _] if body.is_var(first) => scope.offer("const"),
        [first, second] => match applied_to(body, &[second, first]) {
            Some(function) => scope.call("flip", [function]),
            None => composition(&applied_to(body, &[second]).filter(|_| !is_infix(body))?, first, scope),
        },
        _ => None,
    }
}

/// The call with its two arguments exchanged, if that gives the more usual `(== n)`, `(> n)` or `max n`.
fn turned(body: &Code, var: &Var, scope: &Scope) -> Option<Code> {
    let (symbol, [left, right]) = body.call().filter(|(symbol, _)| symbol.is_base)? else { return None };
    let function = match (&*symbol.name, left.mentions(var), right.mentions(var)) {
        ("==" | "/=", false, true) => Code::Symbol(symbol.clone()),
        ("max" | "min" | "gcd" | "lcm", true, false) if left.is_whole_number() => {
            Code::Symbol(symbol.clone())
        }
        ("<", false, true) => scope.offer(">")?,
        ("<=", false, true) => scope.offer(">=")?,
        (">", false, true) => scope.offer("<")?,
        (">=", false, true) => scope.offer("<=")?,
        _ => return None,
    };
    Some(function.app(vec![right.clone(), left.clone()]))
}

/// The function that makes one half of a pair from `half` alone.
fn mapped(code: &Code, half: &Var, other: &Var) -> Option<Code> {
    applied_to(code, &[half]).filter(|function| !function.mentions(other))
}

fn is_infix(code: &Code) -> bool {
    code.call().is_some_and(|(symbol, arguments)| symbol.is_infix && arguments.len() == 2)
}

/// The function that `body` gives these variables to, and that needs none of them itself.
fn applied_to(body: &Code, vars: &[&Var]) -> Option<Code> {
    let (head, arguments) = body.spine();
    let (front, back) = arguments.split_at(arguments.len().checked_sub(vars.len())?);
    let is_partial_tuple = body.components().is_some() && !front.is_empty();
    let is_long_section = is_infix(body) && front.iter().any(is_infix);
    let fits = back.iter().zip(vars).all(|(argument, var)| argument.is_var(var) && body.uses(var) == 1);
    (fits && !is_partial_tuple && !is_long_section).then(|| head.clone().app(front.to_vec()))
}

/// The functions that `var` passes through in `body`, composed.
fn composition(body: &Code, var: &Var, scope: &Scope) -> Option<Code> {
    let mut stages = Vec::new();
    let mut sections = Vec::new();
    let mut rest = Some(body).filter(|_| body.uses(var) == 1)?;
    while !rest.is_var(var) {
        let (head, arguments) = rest.spine();
        let is_listed = rest.elements().is_some_and(|elements| elements.len() > 1);
        let index = arguments.iter().position(|argument| argument.mentions(var));
        let index = index.filter(|_| rest.components().is_none() && !is_listed && head.is_word())?;
        if is_infix(rest) || index + 1 < arguments.len() {
            sections.push(stages.len());
        }
        stages.push(match &arguments[index + 1..] {
            [] if is_infix(rest) && arguments.first().is_some_and(is_infix) => return None,
            [] => head.clone().app(arguments[..index].to_vec()),
            [operand] if rest.call_of("-").is_some() => scope.call("subtract", [operand.clone()])?,
            [operand] if index == 0 && (is_infix(rest) || operand.is_word()) => {
                Code::Section(Box::new([head.clone(), operand.clone()]))
            }
            _ => return None,
        });
        rest = &arguments[index];
    }
    // `(> n) . length` reads well, but arithmetic in pieces does not.
    let is_test =
        body.data() == Some(DataId::BOOL) && sections == [0] && matches!(&stages[..], [_, f] if f.is_word());
    if stages.len() > 1 && !sections.is_empty() && !is_test {
        return None;
    }
    let last = stages.pop()?;
    stages.into_iter().try_rfold(last, |inner, outer| scope.call(".", [outer, inner]))
}

/// The parameter, the body and the list of a call such as `map (\x -> body) list`.
fn traversal<'a>(code: &'a Code, name: &str) -> Option<(&'a Pat, &'a Code, &'a Code)> {
    match code.call_of(name)? {
        [Code::Lambda(pats, body), list] if name != "concatMap" || list.is_list() => match &pats[..] {
            [pat] => Some((pat, body, list)),
            _ => None,
        },
        _ => None,
    }
}

/// The element and the condition of `if c then [e] else []`.
fn optional(code: &Code, scope: &Scope) -> Option<(Code, Code)> {
    let Code::If(parts) = code else { return None };
    match (&parts[1].elements()?[..], &parts[2].elements()?[..]) {
        ([element], []) => Some(((*element).clone(), parts[0].clone())),
        ([], [element]) => {
            let mut negated = scope.call("not", [parts[0].clone()])?;
            simplify(&mut negated, scope);
            Some(((*element).clone(), negated))
        }
        _ => None,
    }
}

fn reads_better_as_comprehension(code: &Code, scope: &Scope) -> bool {
    let stays = |pat: &Pat, body| without_lambda(std::slice::from_ref(pat), body, scope).is_none();
    if let Some((pat, body, list)) = traversal(code, "map") {
        // HLint would have a tuple section or `Data.Bifunctor` for these.
        let extends_tuple = body.components().is_some_and(|parts| {
            let is_unpacked = matches!(body, Code::App(..))
                && pat.as_var().is_some_and(|var| {
                    let whole = Code::Var(var.clone());
                    parts.contains(&whole)
                        || body.count(&|part| part.call_of("snd") == Some(std::slice::from_ref(&whole))) > 0
                });
            is_unpacked || pat.as_var().is_none()
        });
        let is_matched = matches!(body, Code::Case(_, rows) if matches!(&rows[..], [row] if row.body.components().is_some()));
        let filters = traversal(list, "filter").is_some_and(|(pat, test, _)| stays(pat, test));
        return extends_tuple || is_matched || filters && stays(pat, body);
    }
    match traversal(code, "concatMap") {
        Some((_, body, _)) => {
            ["map", "concatMap"].iter().any(|name| traversal(body, name).is_some())
                || optional(body, scope).is_some()
        }
        None => optional(code, scope).is_some(),
    }
}

fn comprehension(code: &Code, scope: &Scope) -> Option<Code> {
    if scope.hinted || !reads_better_as_comprehension(code, scope) {
        return None;
    }
    let mut qualifiers = Vec::new();
    let mut element = unfold(code, &mut qualifiers, scope);
    for index in 0..qualifiers.len() {
        if let [Qualifier::Draw(pat, _), later @ ..] = &mut qualifiers[index..] {
            absorb_cases(std::slice::from_mut(pat), &mut element);
            let mut bodies: Vec<_> =
                later.iter_mut().flat_map(Qualifier::codes_mut).chain([&mut element]).collect();
            unpair(pat, &mut bodies, scope);
        }
    }
    Some(Code::Comprehension(Box::new(element), qualifiers))
}

/// Adds the qualifiers that draw the elements of a list, and gives the element.
fn unfold(list: &Code, qualifiers: &mut Vec<Qualifier>, scope: &Scope) -> Code {
    if let Some((pat, body, source)) = traversal(list, "concatMap") {
        draw(pat, source, qualifiers);
        unfold(body, qualifiers, scope)
    } else if let Some((pat, body, source)) = traversal(list, "map") {
        draw(pat, source, qualifiers);
        body.clone()
    } else if let Some((element, condition)) = optional(list, scope) {
        qualifiers.push(Qualifier::Plain(condition));
        element
    } else {
        let var = scope.fresh(None);
        draw(&Pat::Var(var.clone()), list, qualifiers);
        Code::Var(var)
    }
}

fn draw(pat: &Pat, source: &Code, qualifiers: &mut Vec<Qualifier>) {
    match (pat, traversal(source, "filter")) {
        (Pat::Var(var), Some((Pat::Var(tested), test, source))) if !matches!(test, Code::Case(..)) => {
            draw(pat, source, qualifiers);
            qualifiers.push(Qualifier::Plain(test.with(tested, &Code::Var(var.clone()))));
        }
        _ => qualifiers.push(Qualifier::Draw(pat.clone(), source.clone())),
    }
}
