//! Writes the recipes that a filling calls as the user's own code.
//!
//! [`read`] makes a definition of a recipe. Its clauses become the user's in [`clauses`], or it takes the place of
//! a call in [`in_place`], or else it stays a local function. [`arguments`] and [`settled`] serve the first two.

mod arguments;
mod clauses;
mod in_place;
mod read;
mod settled;

pub(super) use clauses::adopt;

use super::code::{Access, Annotation, Code, Pat, Row};
use super::definitions::Definition;
use super::print::Slot;
use super::scope::Scope;
use super::{Style, Target};
use crate::lang::{Definitions, GlobalId, HoleId, Name, Predicate, RecipeId, Scheme, Type, TypeVar};

impl Target<'_> {
    /// Whether the file has or can import all that the recipe needs, and no extension would change its meaning.
    pub fn can_write(&self, recipe: GlobalId, hole: HoleId) -> bool {
        let (scope, id) = (Scope::new(*self, Some(hole)), self.program.signature(recipe).recipe);
        id.and_then(|id| read::read(id, &scope, Style::Idiomatic)).is_some_and(|definition| {
            let (code, mut symbols) = (Code::hole().with_definitions(vec![definition]), Vec::new());
            code.symbols(&mut symbols);
            symbols.iter().all(|symbol| symbol.access != Access::OutOfScope)
        })
    }
}

/// A recipe that can't be written stays, as a name that is out of scope. False if two rows define the same one.
pub(super) fn write_out(rows: &mut [Row], slot: Slot, scope: &Scope, style: Style) -> bool {
    let calls: Vec<RecipeId> = rows.iter().flat_map(|row| recipes_in(&row.body)).collect();
    let (mut defined, mut is_once) = (Vec::new(), true);
    for Row { body, .. } in rows.iter_mut().filter(|_| !calls.is_empty()) {
        if matches!(style, Style::Idiomatic | Style::Faithful) {
            in_place::substitute(body, slot, &calls, scope, style);
        }
        let mut helpers = Vec::new();
        while let Some(&id) = recipes_in(body).first()
            && let Some(helper) = helper(id, scope, style)
            && let Pat::Var(var) = &helper.head
        {
            body.replace(&|part| (recipe_of(part) == Some(id)).then(|| Code::Var(var.clone())));
            is_once &= !defined.contains(&id);
            defined.push(id);
            helpers.push(helper);
        }
        let (own, rest) = body.clone().into_definitions();
        *body = rest.with_definitions([own, helpers].concat());
    }
    is_once
}

fn recipe_of(code: &Code) -> Option<RecipeId> {
    if let Code::Symbol(symbol) = code { symbol.recipe } else { None }
}

/// One entry for each mention.
fn recipes_in(code: &Code) -> Vec<RecipeId> {
    let mut symbols = Vec::new();
    code.symbols(&mut symbols);
    symbols.into_iter().filter_map(|symbol| symbol.recipe).collect()
}

fn helper(id: RecipeId, scope: &Scope, style: Style) -> Option<Definition> {
    // With no signature, the type of a number or a list that is passed may be left open.
    let is_signed = style != Style::Idiomatic || scope.target.module.extensions.has("OverloadedLists");
    Some(Definition {
        signature: is_signed.then(|| signature(id, scope)).flatten(),
        ..read::read(id, scope, style)?
    })
}

/// With none of the type variables that `ScopedTypeVariables` may have put in scope.
fn signature(id: RecipeId, scope: &Scope) -> Option<Annotation> {
    let program = scope.target.program;
    let (scheme, hole) = (program.signature(program.recipe(id)).scheme.clone()?, program.hole(scope.hole?));
    let owner = program.signature(hole.owner);
    let around = owner.scheme.iter().chain(hole.locals.iter().map(|local| &local.scheme));
    let mut scoped = Vec::new();
    if scope.target.module.extensions.has("ScopedTypeVariables") {
        scoped.extend(around.flat_map(|scheme| variables(&scheme.ty)).map(|var| var.1));
    }
    let own = variables(&scheme.ty);
    let is_free = |name: &Name| !scoped.contains(name) && own.iter().all(|var| var.1 != *name);
    let unused = ('a'..='z').map(|letter| Name::from(letter.to_string())).filter(is_free);
    let clashing =
        scheme.vars.iter().filter(|var| own.iter().any(|it| it.0 == **var && scoped.contains(&it.1)));
    let renamed: Vec<_> = clashing.zip(unused).map(|(&var, name)| (var, Type::Var(var, name))).collect();
    let context =
        scheme.context.iter().map(|it| Predicate { class: it.class, ty: it.ty.substitute(&renamed) });
    scope.signature(&Scheme {
        context: context.collect(),
        ty: scheme.ty.substitute(&renamed),
        vars: scheme.vars,
    })
}

fn variables(ty: &Type) -> Vec<(TypeVar, Name)> {
    match ty {
        Type::Var(var, name) => vec![(*var, name.clone())],
        Type::Con(_) => Vec::new(),
        Type::App(pair) => [variables(&pair.0), variables(&pair.1)].concat(),
    }
}
