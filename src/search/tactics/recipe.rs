//! Tries each recipe that fits the type of a hole as the user wrote it, on the variables in scope.
//!
//! The few that the hole's name and comment speak for are components too, and get into other fillings that way.

use std::sync::Arc;

use smallvec::SmallVec;

use super::workshop::{Aim, Focus, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::lang::{DataId, RecipeId, Ty, Tys};
use crate::library::book::{self, Outline};
use crate::search::bank::Halt;
use crate::search::limits::{MOST_CHOICES, work};
use crate::search::prior::{Cost, Prior};
use crate::search::space::{Component, Role, Space, Tree};

/// The level of the variable for each parameter.
type Arguments = SmallVec<[usize; 4]>;

pub(super) struct Recipe {
    /// The likeliest last. `None` until it has had a turn.
    pending: Option<Vec<(Cost, RecipeId, Vec<Arguments>)>>,
}

impl Tactic for Recipe {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let is_open = shop.banks.prior.matches[shop.space.scope(focus.hole.scope).grammar].is_open;
        (focus.aim == Aim::Filling && focus.is_root && is_open).then_some(Recipe { pending: None })
    }

    fn outlook(&self, _: &Focus, _: &mut Workshop<'_>) -> Option<Outlook> {
        let cost = self.pending.as_ref().map_or(Some(0), |pending| Some(pending.last()?.0))?;
        Some(Outlook { cost, work: work::RECIPE, ..Outlook::default() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let scope = shop.space.scope(focus.hole.scope).clone();
        let Some(pending) = &mut self.pending else {
            let mut fitting = fitting(scope.grammar, &mut shop.space);
            let cost = |id: RecipeId| shop.banks.prior.whole_recipe(scope.grammar, id);
            fitting.sort_by_cached_key(|&(id, _)| std::cmp::Reverse((cost(id).to_bits(), id)));
            self.pending =
                Some(fitting.into_iter().map(|(id, ways)| (cost(id).round() as Cost, id, ways)).collect());
            return Ok(());
        };
        let Some((own, id, ways)) = pending.pop() else { return Ok(()) };
        let Some(component) = Component::of_recipe(id, shop.space.machine.definitions) else { return Ok(()) };
        shop.space.overhead += work::SKETCH;
        let mut is_read = false;
        for levels in ways {
            let types: Tys = levels.iter().map(|&level| scope.slots[level].ty).collect();
            let Some(call) = shop.space.call_at(scope.grammar, &component, &types, focus.hole.ty) else {
                continue;
            };
            is_read = true;
            let cost = own + levels.iter().map(|&level| Prior::variable(&scope.slots[level])).sum::<Cost>();
            let tree = Tree::Apply(call, levels.iter().map(|&level| Arc::new(Tree::Slot(level))).collect());
            shop.refine(focus, Refinement::closed(Arc::new(tree), cost));
        }
        shop.space.overhead += u64::from(is_read) * work::RECIPE;
        Ok(())
    }
}

/// The recipes whose outlines fit a hole, each with the ways to give it every variable that only the hole can use.
pub(in crate::search) fn fitting(grammar: usize, space: &mut Space<'_>) -> Vec<(RecipeId, Vec<Arguments>)> {
    let grammar = space.grammars[grammar].clone();
    let slots = &space.scope(grammar.scope).clone().slots;
    let is_usable = |level: &usize| match slots[*level].role {
        Role::Fixed => space.types.is_function(slots[*level].ty) && grammar.is_monomorphic(*level),
        role => role == Role::Value,
    };
    let variables: Vec<(usize, Shape)> =
        (0..slots.len()).filter(is_usable).map(|it| (it, Shape::of(slots[it].ty, space))).collect();
    let result = Shape::of(grammar.ty, space);
    space.overhead += book::recipes().len() as u64;
    let fit = |id: RecipeId| {
        let (&last, parameters) = book::recipe(id).outline().split_last()?;
        (result.fits(last)
            && (grammar.unused.count_ones() as usize..=variables.len()).contains(&parameters.len()))
        .then_some(())?;
        let mut ways = vec![Arguments::new()];
        for &parameter in parameters {
            let longer = |given: &Arguments| {
                let free = variables.iter().filter(|it| it.1.fits(parameter) && !given.contains(&it.0));
                free.map(|it| given.iter().copied().chain([it.0]).collect()).collect::<Vec<Arguments>>()
            };
            ways = ways.iter().flat_map(longer).take(2 * MOST_CHOICES).collect();
        }
        ways.retain(|levels| grammar.unused & !levels.iter().fold(0, |set, level| set | 1 << level) == 0);
        (!ways.is_empty()).then_some((id, ways))
    };
    book::recipes().filter_map(fit).collect()
}

/// What the outlines of the book need to know of a type.
struct Shape {
    named: Option<Outline>,
    may_be_number: bool,
    is_applied: bool,
}

impl Shape {
    fn of(ty: Ty, space: &Space<'_>) -> Shape {
        let name = |data: DataId| match data {
            DataId::LIST => Outline::named("[]"),
            DataId::ARROW => Outline::named("->"),
            _ if data.tuple_width().is_some() => Outline::named("()"),
            _ => Outline::named(&space.machine.definitions.data(data).name),
        };
        let data = space.types.data_id(ty);
        let is_other = |data: DataId| data.0 >= DataId::FIRST_DECLARED;
        Shape {
            named: data.map(name),
            may_be_number: data.is_none_or(|data| data.is_scalar() && data != DataId::CHAR || is_other(data)),
            is_applied: !space.types.arguments(ty).is_empty() && !space.types.is_function(ty),
        }
    }

    fn fits(&self, outline: Outline) -> bool {
        match outline {
            Outline::Any => true,
            Outline::Number => self.may_be_number,
            Outline::Container => self.is_applied,
            Outline::Named(_) => self.named == Some(outline),
        }
    }
}
