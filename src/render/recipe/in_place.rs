//! Puts the body of a recipe that is not recursive in place of a call, where that reads well.

use super::{arguments, read, recipe_of, settled};
use crate::lang::RecipeId;
use crate::render::code::{Code, Pat, Row, Var};
use crate::render::definitions::Definition;
use crate::render::functions::without_lambda;
use crate::render::print::Slot;
use crate::render::scope::Scope;
use crate::render::{Style, guards};

/// A recipe of more words than this is better known by its name, inside an expression.
const MOST_WORDS_INSIDE: usize = 12;
/// The same, for one that the filling calls more than once.
const MOST_WORDS_REPEATED: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// A filling that needs no parentheses, or a branch of one.
    Body,
    /// An argument where a lambda is at home.
    Argument,
    Other,
}

/// `calls` has an entry for each mention of a recipe in the whole filling.
pub(super) fn substitute(body: &mut Code, slot: Slot, calls: &[RecipeId], scope: &Scope, style: Style) {
    let place = match slot {
        Slot::Free => Place::Body,
        Slot::Argument => Place::Argument,
        _ => Place::Other,
    };
    Substitution { calls, scope, style }.within(body, place);
}

struct Substitution<'a> {
    calls: &'a [RecipeId],
    scope: &'a Scope<'a>,
    style: Style,
}

impl Substitution<'_> {
    fn within(&self, code: &mut Code, place: Place) {
        let branch = if place == Place::Body { Place::Body } else { Place::Other };
        let takes_lambdas = code.call().is_none_or(|(symbol, _)| {
            !symbol.is_infix && !matches!(&*symbol.name, "flip" | "uncurry" | "curry")
        });
        match code {
            Code::App(head, arguments) => {
                let inner = if takes_lambdas { Place::Argument } else { Place::Other };
                arguments.iter_mut().for_each(|argument| self.within(argument, inner));
                if recipe_of(head).is_none() {
                    self.within(head, Place::Other);
                }
            }
            Code::Section(parts) => self.within(&mut parts[1], Place::Other),
            Code::If(_) | Code::Case(..) => {
                for (index, child) in code.children_mut().into_iter().enumerate() {
                    self.within(child, if index == 0 { Place::Other } else { branch });
                }
            }
            Code::Let(definitions, body) => {
                definitions
                    .iter_mut()
                    .flat_map(Definition::bodies_mut)
                    .for_each(|it| self.within(it, branch));
                self.within(body, branch);
                *code = (**body).clone().with_definitions(std::mem::take(definitions));
            }
            _ => code.children_mut().into_iter().for_each(|child| self.within(child, Place::Other)),
        }
        if let Some(written) = self.call(code, place) {
            *code = written;
        }
    }

    fn call(&self, call: &Code, place: Place) -> Option<Code> {
        let (head, given) = call.spine();
        let id = recipe_of(head)?;
        let recipe = read::read(id, self.scope, self.style)?;
        let most_words = match self.calls.iter().filter(|other| **other == id).count() {
            2.. => MOST_WORDS_REPEATED,
            _ if place == Place::Body => usize::MAX,
            _ => MOST_WORDS_INSIDE,
        };
        if recipe.mentions(recipe.head.as_var()?)
            || recipe.bodies().map(Code::words).sum::<usize>() > most_words
        {
            return None;
        }
        let (pats, body) = self.as_function(settled::rows_for(recipe.rows, given))?;
        let (bound, left) = pats.split_at_checked(given.len())?;
        // Under the lambda, an argument would be worked out at each call.
        if !left.is_empty() && !given.iter().all(arguments::is_cheap) {
            return None;
        }
        let body = arguments::bind(&Vec::from_iter(bound.iter().zip(given)), body, self.scope);
        let is_block = |part: &Code| match part {
            Code::If(parts) => matches!(parts[2], Code::If(_)),
            _ => matches!(part, Code::Let(..) | Code::Case(..) | Code::Do(..)),
        };
        let is_forced =
            |part: &Code| self.scope.is_strict() && part.definitions().iter().any(|it| it.arity() == 0);
        match left {
            _ if body.has(&is_forced) => None,
            [] if place == Place::Body => Some(body),
            _ if body.has(&is_block) => None,
            [] => Some(body),
            _ => without_lambda(left, &body, self.scope)
                .or_else(|| (place == Place::Argument).then(|| Code::Lambda(left.to_vec(), Box::new(body)))),
        }
    }

    /// Patterns that can't fail and one expression. `None` if the rows match on more than one parameter.
    fn as_function(&self, mut rows: Vec<Row>) -> Option<(Vec<Pat>, Code)> {
        settled::drop_dead_rows(&mut rows, &[]);
        if let [Row { pats, body }] = &rows[..]
            && !pats.iter().any(Pat::can_fail)
        {
            return Some((pats.clone(), guards::to_tests(body.clone())?));
        }
        let (mut parameters, mut matched) = (Vec::new(), None);
        for index in 0..rows.first()?.pats.len() {
            let column: Vec<&Pat> = rows.iter().filter_map(|row| row.pats.get(index)).collect();
            let wish = column.iter().find_map(|pat| pat.as_var()).map(|var| var.wish.clone());
            let parameter = Var { wish: wish.unwrap_or_default(), ..self.scope.fresh(None) };
            if column.iter().any(|pat| !matches!(pat, Pat::Var(_) | Pat::Wild)) {
                if matched.replace(index).is_some() {
                    return None;
                }
            } else {
                for Row { pats, body } in &mut rows {
                    if let Some(Pat::Var(var)) = pats.get(index) {
                        *body = body.with(var, &Code::Var(parameter.clone()));
                    }
                }
            }
            parameters.push(parameter);
        }
        let index = matched?;
        let alternatives =
            rows.into_iter().map(|row| Some(Row::one(row.pats.into_iter().nth(index)?, row.body)));
        let case =
            Code::Case(Box::new(Code::Var(parameters[index].clone())), alternatives.collect::<Option<_>>()?);
        Some((parameters.into_iter().map(Pat::Var).collect(), case))
    }
}
