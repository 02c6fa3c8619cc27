//! The only place that says how likely a piece of code is.
//!
//! A *cost* is in bits: how unlikely a person is to write a head at a type. It takes the place of the paper's
//! weights (section 3.1). All of its numbers are in `fitted/`, and come from `cargo run --example fit`.

pub(crate) mod heads;
mod recipes;
mod signs;
mod table;
mod tree;

use std::borrow::Cow;
use std::sync::Arc;

use libm::{exp2f, log2f};

pub(crate) use heads::Form;
pub(crate) use recipes::Matches;
pub(crate) use signs::{Sign, Signs};
pub(crate) use table::{Key, Table};

use super::limits::{LAST_RESORT, SHARE_AT_HAND, UNHEARD_OF};
use super::problem::{Problem, Reach};
use super::space::{Head, Offer, Order, Production, ProductionId, Slot, Space, Standing};
use crate::eval::Val;
use crate::lang::{Con, RecipeId, Scalar, Ty};
use heads::Literal;

/// In whole bits, so that banks can take terms level by level.
pub(crate) type Cost = u32;

/// The least cost of any term. About every other head in public code is a variable.
pub(super) const VARIABLE: Cost = 1;

pub(super) fn whole(bits: f32) -> Cost {
    (bits.round() as Cost).max(VARIABLE)
}

/// All that has been fitted.
#[derive(Clone)]
pub(crate) struct Model {
    /// From counting what public code has.
    pub counts: Table,
    /// From running the search on public code.
    pub weights: Table,
}

impl Model {
    #[allow(clippy::approx_constant, reason = "a fitted number may be 3.14")]
    pub const FITTED: Model = Model {
        counts: Table(Cow::Borrowed(&include!(concat!(env!("OUT_DIR"), "/counts.rs")))),
        weights: Table(Cow::Borrowed(&include!(concat!(env!("OUT_DIR"), "/weights.rs")))),
    };

    /// Each use of signs has weights of its own: a tactic's effort, a filling's score, and so on.
    /// The narrower the space, the more each is shifted.
    pub fn weight(&self, purpose: Key, sign: Sign, narrowness: f32) -> f32 {
        let shift = || self.weights.get([const { Key::of(purpose::SHIFT) }, purpose, sign.key()]);
        let shift = if narrowness > 0.0 { shift() } else { None };
        self.weights.get([purpose, sign.key()]).unwrap_or(0.0) + narrowness * shift.unwrap_or(0.0)
    }

    pub fn weigh(&self, purpose: Key, signs: &Signs, narrowness: f32) -> f32 {
        signs.0.iter().map(|&(sign, amount)| amount * self.weight(purpose, sign, narrowness)).sum()
    }
}

/// What signs are weighed for, beside the effort of each tactic.
pub(crate) mod purpose {
    /// Bits against a filling that fits the examples.
    pub const SCORE: &str = "score";
    /// The odds that the best filling so far is wrong, in bits.
    pub const DOUBT: &str = "doubt";
    /// The odds against a recipe that fits a hole's type, in bits.
    pub const RECIPE: &str = "words";
    /// The effort of taking up a hole of the source, or a goal.
    pub const START: &str = "start";
    /// Stands before any other, for what the narrowest space adds to its weights.
    pub const SHIFT: &str = "narrow";
}

/// Productions with their costs, cheapest first.
pub(super) type Menu = Arc<[(ProductionId, Cost)]>;

#[derive(Clone)]
pub(super) struct Prior<'a> {
    pub model: &'a Model,
    /// For each hole.
    pub matches: Arc<[Matches]>,
    /// By hole, type and `Order`.
    menus: Vec<Vec<[Option<Menu>; Order::ALL.len()]>>,
}

impl<'a> Prior<'a> {
    pub fn new(problem: &Problem<'_>, model: &'a Model) -> Prior<'a> {
        let is_open = problem.settings.without.iter().all(|tactic| tactic != "recipe");
        let matches = problem
            .vocabularies
            .iter()
            .map(|it| Matches::of(it.description.as_ref().filter(|_| is_open), model));
        Prior { model, matches: matches.collect(), menus: vec![Vec::new(); problem.holes.len()] }
    }

    pub fn menu(&mut self, space: &mut Space<'_>, grammar: usize, ty: Ty, order: Order) -> Menu {
        let menus = &mut self.menus[grammar];
        if menus.len() <= ty.0 as usize {
            menus.resize(ty.0 as usize + 1, Default::default());
        }
        if let Some(known) = &menus[ty.0 as usize][order as usize] {
            return known.clone();
        }
        let (mut menu, mut crowds) = (Vec::new(), Vec::new());
        for &id in space.productions_for(grammar, ty, order).iter() {
            if self.oddity(space, &space.productions[id]) < UNHEARD_OF {
                menu.push((id, whole(self.bits_among(space, grammar, id, &mut crowds))));
            }
        }
        menu.sort_by_key(|&(id, cost)| (cost, space.productions[id].standing.offer.place));
        self.menus[grammar][ty.0 as usize][order as usize].insert(menu.into()).clone()
    }

    pub fn form(&self, form: Form) -> f32 {
        self.model.counts.get([const { Key::of("form") }, Key::of(form.name())]).unwrap_or(0.0)
    }

    pub fn variable(slot: &Slot) -> Cost {
        VARIABLE + Cost::from(slot.spent) + slot.surcharge
    }

    /// A `case` itself, without its scrutinee and arms. With one constructor it is only a pattern.
    pub fn case(&self, space: &mut Space<'_>, ty: Ty, on_variable: bool) -> f32 {
        match space.types.layout(ty).constructors.len() {
            _ if ty == space.bool => self.form(Form::Test),
            1 if on_variable => 0.0,
            _ => self.form(if on_variable { Form::Case } else { Form::ComputedCase }),
        }
    }

    /// A filling's being recursive, apart from its calls. Whoever has matched a parameter already expects that.
    pub fn recursion(&self, space: &Space<'_>, grammar: usize) -> f32 {
        let grammar = &space.grammars[grammar];
        match (grammar.shuns_recursion, space.scope(grammar.scope).has_parts()) {
            (true, _) => LAST_RESORT,
            (false, true) => 0.0,
            (false, false) => self.form(Form::Recursion),
        }
    }

    /// A recipe as the whole filling: the cost of a term that would have the same score.
    pub fn whole_recipe(&self, grammar: usize, recipe: RecipeId) -> f32 {
        let weight = |sign: Sign| self.model.weight(const { Key::of(purpose::SCORE) }, sign, 0.0);
        let bits = self.matches[grammar].bits(recipe, self.model);
        let marks = weight(Sign::WholeRecipe) + bits * weight(Sign::Undescribed);
        (bits + marks / weight(Sign::Cost).max(f32::EPSILON)).max(0.0)
    }

    /// A production's head, without its arguments.
    pub fn cost(&self, space: &mut Space<'_>, grammar: usize, id: ProductionId) -> Cost {
        whole(self.bits_among(space, grammar, id, &mut Vec::new()))
    }

    /// `crowds` remembers how many functions of each class give the production's type.
    fn bits_among(
        &self,
        space: &mut Space<'_>,
        grammar: usize,
        id: ProductionId,
        crowds: &mut Vec<(Form, usize)>,
    ) -> f32 {
        let Production { result, standing, is_improvised, .. } = space.productions[id];
        let own = match space.productions[id].head {
            Head::Literal(value) => return self.literal(space, grammar, value, result),
            Head::Number(number, ..) => {
                return self.literal(space, grammar, Val::small(number).unwrap_or(Val::NIL), result);
            }
            Head::Con(con) => self.constructor(space, con, result),
            Head::Global(..) | Head::Slot(..) => {
                let mut chance = match standing.reach {
                    Reach::Recipe(recipe) => {
                        exp2f(-self.matches[grammar].bits(recipe, self.model) - self.form(Form::Own))
                    }
                    Reach::InScope | Reach::ImportedByName | Reach::NeedsImport if standing.in_library => {
                        exp2f(-self.head(space, result, offer_key(standing.offer)))
                    }
                    _ => 0.0,
                };
                for class in classes(&standing).into_iter().flatten() {
                    let known = crowds.iter().find(|known| known.0 == class).map(|known| known.1);
                    let crowd = known.unwrap_or_else(|| crowd(space, grammar, class, result));
                    crowds.extend(known.is_none().then_some((class, crowd)));
                    chance += exp2f(-self.form(class)) / crowd.max(1) as f32;
                }
                let improvising = if is_improvised { self.form(Form::Recursion) } else { 0.0 };
                improvising + self.oddity(space, &space.productions[id]) - log2f(chance)
            }
        };
        own + space.distance(grammar, result) as f32
    }

    fn head(&self, space: &Space<'_>, ty: Ty, head: Key) -> f32 {
        let row = |head: Key| {
            self.model.counts.get([const { Key::of("head") }, Key::of(heads::kind(ty, &space.types)), head])
        };
        row(head).or_else(|| row(const { Key::of("unseen") })).unwrap_or(0.0)
    }

    fn constructor(&self, space: &mut Space<'_>, con: Con, ty: Ty) -> f32 {
        let layout = space.types.layout(ty);
        let name = |(tag, fields): (u16, &crate::lang::Tys)| {
            heads::constructor(Con { tag, ..con }, !fields.is_empty())
        };
        let mut names = (0..).zip(&layout.constructors).map(name);
        let own = names.clone().nth(con.tag.into()).unwrap_or_default();
        self.head(space, ty, Key::of(own))
            + log2f(names.by_ref().filter(|&other| other == own).count().max(1) as f32)
    }

    /// How much rarer a function of the library is at its instance than that instance's kind is in general.
    fn oddity(&self, space: &Space<'_>, production: &Production) -> f32 {
        let Production { standing, chosen: Some(chosen), .. } = *production else { return 0.0 };
        let kind = Key::of(heads::kind(chosen, &space.types));
        let oddity = self
            .model
            .counts
            .get([const { Key::of("instance") }, offer_key(standing.offer), kind])
            .unwrap_or(0.0);
        // What the user asks for is never out of the question.
        if standing.reach == Reach::Listed { oddity.min(UNHEARD_OF - 1.0) } else { oddity }
    }

    /// As common as it is in public code, or else as it is around the hole.
    pub fn literal(&self, space: &mut Space<'_>, grammar: usize, value: Val, ty: Ty) -> f32 {
        let value = space.contents(value, ty);
        let (store, literals) = (&space.machine.store, &space.grammars[grammar].literals);
        let (scalar, letters): (Option<Scalar>, Vec<u32>) =
            (store.as_scalar(value), store.elements(value).filter_map(Val::as_char).collect());
        let literal = scalar.as_ref().map_or(Literal::String(&letters), Literal::Scalar);
        let (head, text) = (Key::of(literal.head()), literal.text());
        let row = |name: &str, text: &str| self.model.counts.get([Key::of(name), head, Key::of(text)]);
        let spelt = || Some(row("spelling", "start")? + row("spelling", "symbol")? * text.len() as f32);
        let public = exp2f(-row("literal", &text).or_else(spelt).unwrap_or(0.0));
        // One that only a goal's rows show has been seen once.
        let near = literals.provenance(value, store);
        let sightings = near.sightings().max(u32::from(!near.is_usual)) as f32;
        let at_hand = sightings / (literals.sightings(value, store) + USUAL as u32) as f32;
        self.head(space, ty, head) - log2f((1.0 - SHARE_AT_HAND) * public + SHARE_AT_HAND * at_hand)
    }
}

const USUAL: usize = super::limits::USUAL_NUMBERS.len();

fn offer_key(offer: Offer) -> Key {
    Key::of(offer.module).more(".").more(offer.name)
}

/// The classes of functions that one belongs to. Each class has its share of all calls.
fn classes(standing: &Standing) -> [Option<Form>; 3] {
    let class = match standing.reach {
        Reach::Listed => Some(Form::Call),
        Reach::Local => Some(Form::Local),
        Reach::Enclosing => Some(Form::Enclosing),
        Reach::Selector => Some(Form::Selector),
        Reach::Own => Some(Form::Own),
        Reach::ImportedByName => Some(Form::Named),
        Reach::InScope if !standing.in_library => Some(Form::Imported),
        Reach::InScope | Reach::NeedsImport | Reach::Recipe(_) => None,
    };
    [class, standing.is_mentioned.then_some(Form::Mentioned), standing.is_word.then_some(Form::Word)]
}

fn crowd(space: &mut Space<'_>, grammar: usize, class: Form, ty: Ty) -> usize {
    let components = space.grammars[grammar].components.clone();
    components
        .iter()
        .filter(|it| classes(&it.standing).contains(&Some(class)) && space.can_give(it, ty))
        .count()
}
