//! Record syntax for constructors with named fields.

use std::sync::Arc;

use super::code::{Code, Pat, Row, Symbol, Var};
use super::scope::Scope;

/// With more fields than this, positions are hard to count and names take over.
const MOST_POSITIONAL: usize = 3;

/// The selectors that go with a constructor's arguments, if it has all of them.
fn fields<'a>(code: &'a Code, scope: &Scope) -> Option<Vec<(Arc<Symbol>, &'a Code)>> {
    let (symbol, arguments) = code.call()?;
    let selectors = scope.selectors(symbol.con()?).filter(|selectors| selectors.len() == arguments.len())?;
    Some(selectors.into_iter().zip(arguments).collect())
}

/// A constructor that mostly copies the fields of one variable is an update of it.
pub(super) fn update(code: &Code, scope: &Scope) -> Option<Code> {
    code.call().filter(|(symbol, _)| symbol.siblings == Some(1))?;
    let fields =
        fields(code, scope).filter(|_| !scope.target.module.extensions.has("DuplicateRecordFields"))?;
    let copied = |(selector, value): &(Arc<Symbol>, &Code)| match value.call()? {
        (symbol, [record @ Code::Var(_)]) if symbol == selector => Some(record.clone()),
        _ => None,
    };
    let sources: Vec<Option<Code>> = fields.iter().map(copied).collect();
    let copies = |record: &&Code| sources.iter().flatten().filter(|source| source == record).count();
    let record =
        sources.iter().flatten().max_by_key(copies).filter(|best| 2 * copies(best) >= fields.len())?;
    let changed = fields.iter().zip(&sources).filter(|(_, source)| source.as_ref() != Some(record));
    let changed: Vec<_> =
        changed.map(|((selector, value), _)| (selector.clone(), (*value).clone())).collect();
    Some(if changed.is_empty() { record.clone() } else { Code::Record(Box::new(record.clone()), changed) })
}

/// Replaces a match on a record by its selectors, unless it is narrow and a field is taken apart or much used.
pub(super) fn by_selectors(subject: &Code, rows: &[Row], scope: &Scope) -> Option<Code> {
    let (Code::Var(_), [row]) = (subject, rows) else { return None };
    let [Pat::Con(symbol, pats)] = &row.pats[..] else { return None };
    let selectors = scope.selectors(symbol.con()?).filter(|_| symbol.siblings == Some(1) && !scope.hinted)?;

    if selectors.iter().any(|selector| scope.bars(selector)) {
        return None;
    }
    let mut body = row.body.clone();
    for (pat, selector) in pats.iter().zip(selectors) {
        body = body.with(pat.as_var()?, &Code::Symbol(selector).app(vec![subject.clone()]));
    }
    let is_rebuilt = body.count(&|part| update(part, scope).is_some()) > 0;
    let is_busy = |var: &Var| {
        row.body.uses(var) > 2
            || row.body.count(&|part| matches!(part, Code::Case(field, _) if field.is_var(var))) > 0
    };
    let is_quiet = pats.len() > 1 && !pats.iter().filter_map(Pat::as_var).any(is_busy);
    (is_rebuilt || is_quiet || pats.len() > MOST_POSITIONAL).then_some(body)
}

/// Names the fields wherever a record of at least `fewest` fields is built.
pub(super) fn name_fields(code: &mut Code, fewest: usize, scope: &Scope) {
    code.children_mut().into_iter().for_each(|child| name_fields(child, fewest, scope));
    if let Some(fields) = fields(code, scope).filter(|fields| fields.len() >= fewest) {
        let fields = fields.into_iter().map(|(selector, value)| (selector, value.clone())).collect();
        *code = Code::Record(Box::new(code.spine().0.clone()), fields);
    }
}
