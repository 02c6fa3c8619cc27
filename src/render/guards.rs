//! Guards, which are a chain of tests that ends in [`Code::NextRow`].

use super::code::Code;

/// The conditions of a chain of tests with their results, and the last `else`.
pub(super) fn chain(body: &Code) -> (Vec<(&Code, &Code)>, &Code) {
    let (mut tests, mut rest) = (Vec::new(), body);
    while let Code::If(parts) = rest {
        tests.push((&parts[0], &parts[1]));
        rest = &parts[2];
    }
    (tests, rest)
}

/// Whether the body has guards, be it before a `where` block.
pub(super) fn has_guards(body: &Code) -> bool {
    *chain(body.under_definitions()).1 == Code::NextRow
}

pub(super) fn falls_through(body: &Code) -> bool {
    let (tests, rest) = chain(body.under_definitions());
    *rest == Code::NextRow && tests.iter().all(|(test, _)| test.truth() != Some(true))
}

/// Ends a chain of tests with a guard that always holds.
pub(super) fn from_tests(body: &mut Code, always: Code) {
    match body {
        Code::If(parts) => from_tests(&mut parts[2], always),
        Code::NextRow => {}
        _ => *body = Code::conditional(always, body.clone(), Code::NextRow),
    }
}

/// The body as an expression. `None` if it may fall through.
pub(super) fn to_tests(body: Code) -> Option<Code> {
    match body {
        _ if !has_guards(&body) => Some(body),
        Code::Let(definitions, inner) => Some(to_tests(*inner)?.with_definitions(definitions)),
        Code::If(parts) => match *parts {
            [test, yes, _] if test.truth() == Some(true) => Some(yes),
            [test, yes, no] => Some(Code::conditional(test, yes, to_tests(no)?)),
        },
        _ => None,
    }
}
