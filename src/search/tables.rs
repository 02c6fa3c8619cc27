//! The examples as they arrive at each hole, for people to read.

use super::space::{Examples, Extent, Role, Space};
use super::{Failure, Problem, Table};
use crate::eval::{Row, Unevaluator, Val};
use crate::lang::Value;

/// Propagates the examples onto each hole, with no search.
pub(crate) fn tables(problem: &Problem<'_>) -> Result<Vec<Table>, Failure> {
    let mut space = Space::new(problem, |_| Vec::new());
    let examples = Examples::compile(&problem.examples, Extent::Whole, &mut space)?;
    let propagation = Unevaluator::default().propagate(
        &mut space.machine,
        examples.constraints(true),
        examples.first_allowance(),
    );
    let mut propagation = propagation.map_err(|conflict| examples.failure(conflict, &mut space.machine))?;
    propagation.rows.sort_by_key(|row| examples.origin(row.origin));
    let table = |(index, &hole): (usize, &crate::lang::HoleId)| {
        let (grammar, locals) = (&space.grammars[index], &problem.definitions.hole(hole).locals);
        let slots = &space.scope(grammar.scope).clone().slots;
        let name = |level: usize| match grammar.variables.get(level) {
            Some(&var) => Some(locals.iter().find(|local| local.var == var)?.name.to_string()),
            None => Some(format!("argument {}", level - grammar.variables.len() + 1)),
        };
        let shown = (0..slots.len()).filter(|&level| slots[level].role != Role::Hidden);
        let (levels, columns): (Vec<usize>, Vec<_>) = shown
            .filter_map(|level| Some((level, (name(level)?, space.types.to_type(slots[level].ty)))))
            .unzip();
        let (inner, result) = (grammar.hole, space.types.to_type(grammar.ty));
        let mut read = |row: &Row| -> (Vec<Value>, Value) {
            let expected = if let [only] = row.expected[..] { only } else { Val::UNKNOWN };
            (
                levels.iter().map(|&level| space.machine.read(row.variables[level])).collect(),
                space.machine.read(expected),
            )
        };
        let mut rows: Vec<(Vec<Value>, Value)> =
            propagation.rows.iter().filter(|row| row.hole == inner).map(&mut read).collect();
        rows.dedup();
        Table { hole, columns, result, rows, exact: propagation.exact }
    };
    Ok(problem.holes.iter().enumerate().map(table).collect())
}
