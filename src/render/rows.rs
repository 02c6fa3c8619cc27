//! Nested cases and tests become rows of nested patterns, as few and as general as can be.

use super::code::{Code, Literal, Pat, Row, Var};
use super::coverage::{is_reachable, overlap};
use super::scope::Scope;
use super::simplify::simplify;
use crate::lang::{Con, Scalar};

/// The rows that together do what `pats` and `body` do. Those that `above` leaves nothing for are left out.
pub(super) fn split(pats: &[Pat], body: &Code, above: &[&[Pat]], scope: &Scope) -> Vec<Row> {
    let rows = expand(pats, body, scope);
    let is_live = |row: &&Row| is_reachable(&row.pats, above);
    let live: Vec<Row> = rows.iter().filter(is_live).cloned().collect();
    tidy(if live.is_empty() { rows } else { live }, above, scope)
}

/// Does the same within every `case`.
pub(super) fn flatten_cases(code: &mut Code, scope: &Scope) {
    if let Code::Case(_, rows) = code {
        let expanded = rows.iter().flat_map(|row| expand(&row.pats, &row.body, scope)).collect();
        *rows = tidy(merge(&[Pat::Wild], expanded, scope), &[], scope);
    }
    code.children_mut().into_iter().for_each(|child| flatten_cases(child, scope));
}

fn expand(pats: &[Pat], body: &Code, scope: &Scope) -> Vec<Row> {
    let refined = |var: &Var, pat: &Pat| -> Vec<Pat> {
        let named = Pat::As(var.clone(), Box::new(pat.clone()));
        pats.iter().map(|whole| whole.with(var, &named)).collect()
    };
    let rows = if let Some((var, rows)) = matched(pats, body) {
        let arms = rows.iter().flat_map(|row| row.pats.first().map(|pat| (pat, &row.body)));
        arms.flat_map(|(pat, body)| expand(&refined(var, pat), body, scope)).collect()
    } else if let Code::If(parts) = body
        && scope.is_total.get()
    {
        let [condition, yes, no] = &**parts;
        if let Some((var, pat)) = tested(pats, condition, yes, scope) {
            [expand(&refined(var, &pat), yes, scope), expand(pats, no, scope)].concat()
        } else if let Some((condition, body, rest)) = guarded(pats, parts, scope) {
            let body = Code::conditional(condition, body.clone(), Code::NextRow);
            [vec![Row { pats: pats.to_vec(), body }], expand(pats, rest, scope)].concat()
        } else {
            vec![Row { pats: pats.to_vec(), body: body.clone() }]
        }
    } else {
        vec![Row { pats: pats.to_vec(), body: body.clone() }]
    };
    merge(pats, rows, scope)
}

/// The variable, if the patterns bind it and have not taken it apart yet.
fn whole<'a>(pats: &[Pat], code: &'a Code) -> Option<&'a Var> {
    let Code::Var(var) = code else { return None };
    pats.iter().flat_map(Pat::parts).any(|part| part.as_var() == Some(var)).then_some(var)
}

fn matched<'a>(pats: &[Pat], body: &'a Code) -> Option<(&'a Var, &'a [Row])> {
    let Code::Case(subject, rows) = body else { return None };
    Some((whole(pats, subject)?, rows))
}

/// The pattern that says what a condition such as `n == 0` or `null xs` does.
fn tested<'a>(pats: &[Pat], condition: &'a Code, yes: &Code, scope: &Scope) -> Option<(&'a Var, Pat)> {
    let (subject, pat) = match (condition.call_of("=="), condition.call_of("null")) {
        (Some([_, Code::Literal(Literal::Scalar(Scalar::Double(_)))]), _) => return None,
        (Some([subject, Code::Literal(literal)]), _) => (subject, Pat::Literal(literal.clone())),
        (_, Some([subject])) if subject.is_list() => (subject, Pat::Con(scope.con(Con::NIL), Vec::new())),
        _ => return None,
    };
    let var = whole(pats, subject)?;
    (yes.is_var(var) || !yes.mentions(var)).then_some((var, pat))
}

/// Where one branch goes on to match a parameter: the guard and the body of the other, and that branch.
fn guarded<'a>(pats: &[Pat], parts: &'a [Code; 3], scope: &Scope) -> Option<(Code, &'a Code, &'a Code)> {
    let [condition, yes, no] = parts;
    match (matched(pats, yes), matched(pats, no)) {
        (None, Some(_)) => Some((condition.clone(), yes, no)),
        (Some(_), None) => Some((negation(condition, scope)?, no, yes)),
        _ => None,
    }
}

pub(super) fn negation(condition: &Code, scope: &Scope) -> Option<Code> {
    let mut negated = scope.call("not", [condition.clone()])?;
    simplify(&mut negated, scope);
    Some(negated)
}

/// Replaces the largest set of rows that share a body by one last row with the patterns that they all refine.
fn merge(general: &[Pat], rows: Vec<Row>, scope: &Scope) -> Vec<Row> {
    let outer: Vec<&Var> = general.iter().flat_map(Pat::vars).collect();
    let is_movable = |row: &Row| {
        let mut vars = row.pats.iter().flat_map(Pat::vars);
        !row.falls_through() && vars.all(|var| outer.contains(&var) || !row.body.mentions(var))
    };
    let without = |body: &Code| {
        let mut kept: Vec<Row> = Vec::new();
        for row in rows.iter().rev() {
            if row.body != *body || kept.iter().any(|later| overlap(&row.pats, &later.pats)) {
                kept.push(row.clone());
            }
        }
        kept.reverse();
        kept.push(Row { pats: general.to_vec(), body: body.clone() });
        kept
    };
    // In a case split for the editor, every body is the same hole.
    let candidates =
        rows.iter().filter(|row| scope.is_total.get() && is_movable(row) && row.body != Code::hole());
    let best = candidates.rev().map(|row| without(&row.body)).min_by_key(Vec::len);
    best.filter(|merged| merged.len() < rows.len()).unwrap_or(rows)
}

/// Takes back each split that a row does not need, and as-patterns where the parts read better.
fn tidy(mut rows: Vec<Row>, above: &[&[Pat]], scope: &Scope) -> Vec<Row> {
    for index in 0..rows.len() {
        let (earlier, [row, ..]) = rows.split_at_mut(index) else { continue };
        let mut covering = above.to_vec();
        covering.extend(earlier.iter().filter(|row| !row.falls_through()).map(|row| &row.pats[..]));
        let splits = row.pats.iter().flat_map(Pat::parts).filter_map(|part| match part {
            Pat::As(var, _) => Some(var.clone()),
            _ => None,
        });
        for var in splits.rev().collect::<Vec<_>>() {
            let better = generalised(row, &var, &covering).filter(|_| scope.is_total.get());
            if let Some(better) = better.or_else(|| rebuilt(row, &var)) {
                *row = better;
            }
        }
    }
    rows
}

fn split_of<'a>(row: &'a Row, var: &Var) -> Option<&'a Pat> {
    row.pats.iter().flat_map(Pat::parts).find_map(|part| match part {
        Pat::As(this, inner) if this == var => Some(&**inner),
        _ => None,
    })
}

/// The row with `var` left whole, if the rows above have taken all its other values.
fn generalised(row: &Row, var: &Var, above: &[&[Pat]]) -> Option<Row> {
    let inner = split_of(row, var).filter(|inner| inner.can_fail() && row.body != Code::hole())?;
    let mut body = row.body.clone();
    // A cell that is put together again has the list's type, which other constructors need not.
    if let Some(cell) = inner.value().filter(|value| value.call_of(":").is_some()) {
        body.replace(&|part| (*part == cell).then(|| Code::Var(var.clone())));
    }
    let pats: Vec<Pat> = row.pats.iter().map(|pat| pat.with(var, &Pat::Var(var.clone()))).collect();
    let is_noise =
        matches!(inner, Pat::Con(_, fields) if !fields.is_empty()) && pats.iter().any(Pat::can_fail);
    let is_better = (body.mentions(var) || is_noise) && !inner.vars().iter().any(|part| body.mentions(part));
    (is_better && !is_reachable(&pats, &[above, &[&row.pats]].concat())).then_some(Row { pats, body })
}

/// The row with `x : xs` or `[]` written for the one use of a variable that matched it.
fn rebuilt(row: &Row, var: &Var) -> Option<Row> {
    let inner = split_of(row, var).filter(|_| row.body.uses(var) == 1)?;
    let value = match inner {
        Pat::Con(cons, cell) if cons.con() == Some(Con::CONS) => match &cell[..] {
            [head, Pat::As(_, end)] if end.value()?.is_nil() => {
                Pat::Con(cons.clone(), vec![head.clone(), (**end).clone()]).value()?
            }
            [Pat::As(..), _] | [_, Pat::As(..)] => return None,
            _ => inner.value()?,
        },
        _ => inner.value()?,
    };
    let is_cell = value.call_of(":").is_some();
    let is_constant = value.is_word() && row.body.is_var(var);
    (is_cell || is_constant).then(|| Row { pats: row.pats.clone(), body: row.body.with(var, &value) })
}

/// Turns each test that has a further test in its first branch around, so that the two make a chain.
pub(super) fn chain_tests(code: &mut Code, scope: &Scope) {
    if let Code::If(parts) = code
        && matches!(parts[1], Code::If(_))
        && !matches!(parts[2], Code::If(_) | Code::NextRow)
        && let Some(negated) = negation(&parts[0], scope)
    {
        parts[0] = negated;
        parts.swap(1, 2);
    }
    code.children_mut().into_iter().for_each(|child| chain_tests(child, scope));
}
