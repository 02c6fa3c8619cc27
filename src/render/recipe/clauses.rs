//! A recipe's clauses as those of the user's function, whose whole body is one call of it.

use super::{arguments, read, settled};
use crate::lang::{Callee, Definitions, RecipeId};
use crate::render::Style;
use crate::render::clause::WholeBody;
use crate::render::code::{Access, Code, Pat, Row, Var};
use crate::render::scope::Scope;

/// `added` are parameters beyond the clause's own. `None` if the rows would mean, or cost, something else.
pub(in crate::render) fn adopt(
    id: RecipeId,
    arguments: &[Code],
    whole: &WholeBody,
    added: &[Pat],
    scope: &Scope,
    style: Style,
) -> Option<Vec<Row>> {
    let recipe = read::read(id, scope, style).filter(|recipe| recipe.arity() == arguments.len())?;
    let itself = recipe.head.as_var()?.clone();
    let call = Call::new([&whole.parameters, added].concat(), arguments);
    let is_recursive = recipe.mentions(&itself);
    let mut rows = settled::rows_for(recipe.rows, arguments);
    if is_recursive {
        let replacement = call.as_own_call(&itself, &rows, scope).filter(|_| whole.is_sole)?;
        for row in &mut rows {
            arguments::substitute(&mut row.body, &itself, &replacement, scope);
        }
    }
    if call.others().any(|(index, argument)| is_named_twice(&rows, index, argument)) {
        return None;
    }
    let mut rows: Vec<Row> = rows.into_iter().map(|row| call.row(row, scope)).collect::<Option<_>>()?;
    settled::drop_dead_rows(&mut rows, &whole.above);
    let has_no_definitions =
        |row: &Row| !row.body.has(&|part| part.definitions().iter().any(|it| it.arity() == 0));
    (!rows.is_empty() && (!scope.is_strict() || rows.iter().all(has_no_definitions))).then_some(rows)
}

struct Call<'a> {
    parameters: Vec<Pat>,
    arguments: &'a [Code],
    /// For each argument, the variable of the parameters that it is the first to be.
    passed: Vec<Option<&'a Var>>,
}

impl<'a> Call<'a> {
    fn new(parameters: Vec<Pat>, arguments: &'a [Code]) -> Self {
        let is_parameter =
            |var: &Var| parameters.iter().flat_map(Pat::parts).any(|it| it.as_var() == Some(var));
        let passed = arguments.iter().enumerate().map(|(index, argument)| match argument {
            Code::Var(var) if is_parameter(var) && !arguments[..index].contains(argument) => Some(var),
            _ => None,
        });
        Call { passed: passed.collect(), parameters, arguments }
    }

    /// The arguments that are no parameter, with their positions.
    fn others(&self) -> impl Iterator<Item = (usize, &'a Code)> {
        self.arguments.iter().enumerate().filter(|(index, _)| self.passed[*index].is_none())
    }

    /// A function that does with the user's what the recipe does when it calls itself.
    fn as_own_call(&self, itself: &Var, rows: &[Row], scope: &Scope) -> Option<Code> {
        let is_fixed = |index| {
            rows.iter()
                .all(|row| passes_on(&row.body, itself, index, row.pats.get(index).and_then(Pat::as_var)))
        };
        let changing = self.passed.iter().enumerate().filter(|(index, _)| !is_fixed(*index));
        let changing: Vec<&Var> = changing.map(|(_, var)| *var).collect::<Option<_>>()?;
        let stays = |code: &Code| arguments::is_cheap(code) && !changing.iter().any(|var| code.mentions(var));
        // A list that is defined by itself is shared, which a function's result is not.
        let loses_sharing = self.arguments.is_empty() && !self.parameters.is_empty();
        if loses_sharing || !self.others().all(|(_, argument)| stays(argument)) {
            return None;
        }
        let given: Vec<Var> = self.arguments.iter().map(|_| scope.fresh(None)).collect();
        let value = |pat: &Pat| {
            let var = pat.as_var()?;
            let position = self.passed.iter().position(|passed| *passed == Some(var));
            Some(Code::Var(position.map_or(var, |position| &given[position]).clone()))
        };
        let call = own_function(scope)?.app(self.parameters.iter().map(value).collect::<Option<_>>()?);
        Some(Code::lambda(given.into_iter().map(Pat::Var).collect(), call))
    }

    /// `None` if the row has to match an argument that is no parameter.
    fn row(&self, Row { pats: own, mut body }: Row, scope: &Scope) -> Option<Row> {
        let (mut pats, mut bindings) = (self.parameters.clone(), Vec::new());
        for ((pat, argument), passed) in own.iter().zip(self.arguments).zip(&self.passed) {
            let Some(parameter) = *passed else {
                bindings.push(Some((pat, argument)).filter(|_| !pat.can_fail())?);
                continue;
            };
            let mut renamed = parameter.clone();
            if let Pat::Var(var) | Pat::As(var, _) = pat {
                arguments::substitute(&mut body, var, argument, scope);
                renamed.wish = var.wish.clone();
            }
            let pat = match pat.bare() {
                Pat::Var(_) => Pat::Var(renamed),
                Pat::Wild if self.others().any(|(_, other)| other.mentions(parameter)) => Pat::Var(renamed),
                shape => Pat::As(renamed, Box::new(shape.clone())),
            };
            pats = pats.iter().map(|whole| whole.with(parameter, &pat)).collect();
        }
        Some(Row { pats, body: arguments::bind(&bindings, body, scope) })
    }
}

/// Whether every call of the function has this variable for its nth argument.
fn passes_on(code: &Code, function: &Var, index: usize, var: Option<&Var>) -> bool {
    let (head, arguments) = code.spine();
    match head.is_var(function) {
        true => {
            arguments.get(index).zip(var).is_some_and(|(argument, var)| argument.is_var(var))
                && arguments.iter().all(|argument| passes_on(argument, function, index, var))
        }
        false => code.children().into_iter().all(|child| passes_on(child, function, index, var)),
    }
}

/// Whether the nth argument is too much to write, or to define, in each of the rows that use it.
fn is_named_twice(rows: &[Row], index: usize, argument: &Code) -> bool {
    let uses = |row: &&Row| {
        row.pats.get(index).is_some_and(|pat| pat.vars().iter().any(|var| row.body.mentions(var)))
    };
    rows.iter().filter(uses).count() > 1 && !arguments::may_repeat(argument)
}

fn own_function(scope: &Scope) -> Option<Code> {
    let hole = scope.target.program.hole(scope.hole?);
    match hole.enclosing.last()?.callee {
        Callee::Global(global) => {
            let symbol = scope.global(global);
            (symbol.access == Access::InScope).then_some(Code::Symbol(symbol))
        }
        Callee::Local(id) => {
            hole.locals.iter().find(|local| local.var == id).map(|local| Code::Var(local.into()))
        }
    }
}
