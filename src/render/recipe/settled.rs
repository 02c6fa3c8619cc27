//! Takes out of a recipe what its arguments have settled: nobody writes `2 <= 0 || null xs`, or `toList` of a list.

use num_bigint::BigInt;

use crate::lang::{Con, Scalar};
use crate::render::code::{Code, Literal, Pat, Row};
use crate::render::coverage::is_reachable;
use crate::render::definitions::{self, Definition};
use crate::render::guards;
use crate::render::scope::Scope;

/// One step, for code whose parts have just changed.
pub(super) fn fold(code: &mut Code, scope: &Scope) {
    match code {
        Code::Case(_, rows) => drop_dead_rows(rows, &[]),
        Code::Let(definitions, body) => {
            definitions.iter_mut().for_each(|Definition { rows, .. }| drop_dead_rows(rows, &[]));
            *code = (**body).clone().with_definitions(definitions::needed(definitions, body));
        }
        _ => {
            if let Some(folded) = folded(code, scope) {
                *code = folded;
            }
        }
    }
}

fn whole_number(code: &Code) -> Option<&BigInt> {
    match code {
        Code::Literal(Literal::Scalar(Scalar::Integer(number))) => Some(number),
        Code::Typed(inner, _) => whole_number(inner),
        _ => None,
    }
}

fn folded(code: &Code, scope: &Scope) -> Option<Code> {
    let truth = |holds| Some(Code::Symbol(scope.con(if holds { Con::TRUE } else { Con::FALSE })));
    let number = |number| Some(Code::Literal(Literal::Scalar(Scalar::Integer(number))));
    if let Code::If(parts) = code {
        let [test, yes, no] = &**parts;
        return Some(match test.truth()? {
            true if guards::has_guards(code) => Code::conditional(test.clone(), yes.clone(), Code::NextRow),
            true => yes.clone(),
            false => no.clone(),
        });
    }
    let (symbol, arguments) = code.call().filter(|(symbol, _)| symbol.is_base)?;
    match (&*symbol.name, arguments) {
        ("toList", [list]) if list.is_list() => Some(list.clone()),
        ("not", [test]) => truth(!test.truth()?),
        ("null", [list]) => truth(matches(&Pat::Con(scope.con(Con::NIL), Vec::new()), list)?),
        (name @ ("&&" | "||"), [left, right]) => {
            let (constant, other) = if left.truth().is_some() { (left, right) } else { (right, left) };
            Some(if constant.truth()? == (name == "&&") { other } else { constant }.clone())
        }
        (name, [left, right]) => {
            let is_plain = matches!((left, right), (Code::Literal(_), Code::Literal(_)));
            let (left, right) = (whole_number(left)?, whole_number(right)?);
            match name {
                "==" => truth(left == right),
                "/=" => truth(left != right),
                "<" => truth(left < right),
                "<=" => truth(left <= right),
                ">" => truth(left > right),
                ">=" => truth(left >= right),
                "+" if is_plain => number(left + right),
                "-" if is_plain => number(left - right),
                "max" if is_plain => number(left.max(right).clone()),
                "min" if is_plain => number(left.min(right).clone()),
                _ => None,
            }
        }
        _ => None,
    }
}

/// Whether the value matches, if its text tells and the pattern then has nothing to name.
pub(super) fn matches(pat: &Pat, value: &Code) -> Option<bool> {
    match (pat, value) {
        (_, Code::Typed(inner, _)) => matches(pat, inner),
        (Pat::Literal(Literal::Scalar(Scalar::Double(_))), _)
        | (_, Code::Literal(Literal::Scalar(Scalar::Double(_)))) => None,
        (Pat::Literal(expected), Code::Literal(actual)) => Some(expected == actual),
        (Pat::Con(symbol, _), Code::Literal(Literal::String(text))) if symbol.con() == Some(Con::NIL) => {
            Some(text.is_empty())
        }
        (Pat::Con(symbol, fields), _) => {
            let is_same = symbol.con()? == value.call()?.0.con()?;
            (!is_same || fields.is_empty()).then_some(is_same)
        }
        _ => None,
    }
}

/// Drops the rows that nothing reaches or whose guards never hold, and a guard that is alone and always does.
pub(super) fn drop_dead_rows(rows: &mut Vec<Row>, above: &[Vec<Pat>]) {
    let mut covering = above.to_vec();
    rows.retain_mut(|row| {
        if let Code::If(parts) = row.body.under_definitions()
            && parts[0].truth() == Some(true)
        {
            row.body = parts[1].clone().with_definitions(row.body.clone().into_definitions().0);
        }
        let is_live = *row.body.under_definitions() != Code::NextRow
            && is_reachable(&row.pats, &Vec::from_iter(covering.iter().map(Vec::as_slice)));
        covering.extend((is_live && !row.falls_through()).then(|| row.pats.clone()));
        is_live
    });
}

/// The rows that these arguments may match, with `_` for each pattern that one is known to.
pub(super) fn rows_for(rows: Vec<Row>, arguments: &[Code]) -> Vec<Row> {
    let narrowed = |mut row: Row| {
        for (pat, argument) in row.pats.iter_mut().zip(arguments) {
            match matches(pat, argument) {
                Some(true) => *pat = Pat::Wild,
                Some(false) => return None,
                None => {}
            }
        }
        Some(row)
    };
    rows.into_iter().filter_map(narrowed).collect()
}
