//! Refines a hole by a function, applied to variables and new holes (the paper's section 3.3).

use std::sync::Arc;

use super::workshop::{Aim, Focus, Given, Hole, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::{Propagation, Store};
use crate::search::bank::Halt;
use crate::search::limits::{MOST_CHOICES, work};
use crate::search::prior::{Cost, Form, Prior, Sign, Signs, VARIABLE, whole};
use crate::search::problem::Reach;
use crate::search::space::{Head, Order, Production, ProductionId, Role, Scope, Tree};

#[derive(Clone, Copy)]
enum Callee {
    Production(ProductionId),
    /// A function that the filling binds.
    Variable(usize),
    /// Stands for the calls of this order until their turn comes.
    Unlisted(Order),
}

struct Choice {
    callee: Callee,
    given: Given,
    cost: Cost,
    signs: Signs,
    /// What its signs and its cost add to the effort.
    effort: f32,
}

pub(super) struct Call {
    /// The likeliest last.
    pending: Vec<Choice>,
    survivors: u32,
}

impl Tactic for Call {
    fn start(focus: &Focus, _: &mut Workshop<'_>) -> Option<Self> {
        (focus.aim == Aim::Filling && !(focus.goal.is_some() && focus.rows.is_empty())).then(|| Call {
            pending: vec![unlisted(Order::Higher, Signs::default().with(Sign::Listing, 1.0))],
            survivors: 0,
        })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        // The bank has every call but those with a `case` or a recursion in them.
        let next =
            self.pending.last().filter(|_| focus.sketch.recursive || !shop.is_scanned(&focus.sketch))?;
        Some(Outlook { cost: next.cost, work: 0, rank: self.survivors, signs: next.signs.clone() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let Some(choice) = self.pending.pop() else { return Ok(()) };
        if let Callee::Unlisted(order) = choice.callee {
            self.list(focus, order, shop);
        } else {
            self.survivors += u32::from(try_call(focus, &choice, shop) == Some(true));
        }
        while self.pending.pop_if(|next| !shop.could_matter(focus, next.cost)).is_some() {}
        Ok(())
    }
}

fn unlisted(order: Order, signs: Signs) -> Choice {
    Choice { callee: Callee::Unlisted(order), given: Given::new(), cost: 2 * VARIABLE, signs, effort: 0.0 }
}

impl Call {
    fn list(&mut self, focus: &Focus, order: Order, shop: &mut Workshop<'_>) {
        let (scope, ty) = (shop.space.scope(focus.hole.scope).clone(), focus.hole.ty);
        let mut found: Vec<Choice> = Vec::new();
        let mut add = |callee: Callee, given: Given, cost: Cost, signs: Signs| {
            found.push(Choice { callee, given, cost, signs, effort: 0.0 });
        };
        let sign = |sign: Sign| Signs::default().with(sign, 1.0);
        for &(id, cost) in shop.banks.prior.menu(&mut shop.space, scope.grammar, ty, order).iter() {
            let production = &shop.space.productions[id];
            if production.standing.offer.is_endless() {
                continue;
            }
            for given in variables_for(&scope, production, shop) {
                add(
                    Callee::Production(id),
                    given.clone(),
                    cost,
                    signs_of_walking(&scope, production, &given),
                );
            }
            if !production.is_fold() {
                add(Callee::Production(id), Given::new(), cost, sign(Sign::ComputedData));
            }
        }
        if order == Order::Higher {
            for (level, slot) in scope.slots.iter().enumerate() {
                if slot.role == Role::Opaque && shop.space.types.uncurry(slot.ty).1 == ty {
                    add(
                        Callee::Variable(level),
                        Given::new(),
                        whole(shop.banks.prior.form(Form::Local)),
                        sign(Sign::TailCall),
                    );
                }
            }
            for (call, given) in shop.tail_calls(&scope, ty) {
                add(
                    Callee::Production(call),
                    given,
                    whole(shop.banks.prior.form(Form::Enclosing)),
                    sign(Sign::TailCall),
                );
            }
            // With no examples to invert, a first-order call is no better here than in the bank.
            if focus.goal.is_some() {
                for &(id, cost) in
                    shop.banks.prior.menu(&mut shop.space, scope.grammar, ty, Order::First).iter()
                {
                    if is_worth_inverting(&shop.space.productions[id], shop) {
                        add(Callee::Production(id), Given::new(), cost, sign(Sign::FirstOrder));
                    }
                }
            }
            if found.iter().any(|choice| choice.signs.get(Sign::Fold) > 0.0) {
                found.push(unlisted(Order::Improvised, sign(Sign::Fold).with(Sign::Improvised, 1.0)));
            }
        }
        shop.space.overhead += work::CANDIDATE * found.len() as u64;
        for choice in &mut found {
            choice.effort = shop
                .efforts
                .weigh(shop.turn.tactic, &choice.signs.clone().with(Sign::Cost, choice.cost as f32));
        }
        shop.banks.bytes += size_of_val(&found[..]);
        self.pending.extend(found.into_iter().rev());
        self.pending.sort_by(|one, other| other.effort.total_cmp(&one.effort));
    }
}

/// The library has too many functions to try them all, and propagation tells most through those on one structure.
fn is_worth_inverting(production: &Production, shop: &Workshop<'_>) -> bool {
    let Production { standing, arguments, head, .. } = production;
    matches!(head, Head::Global(..) | Head::Slot(..))
        && !(arguments.is_empty() || standing.offer.is_endless())
        && (standing.reach == Reach::Listed
            || !standing.in_library
            || matches!(arguments[..], [only] if shop.space.types.depth(only) > 0))
}

/// The ways to give a higher-order function variables for the structures that it walks.
/// A recursion scheme is applied to nothing else, as in the paper.
fn variables_for(scope: &Scope, production: &Production, shop: &Workshop<'_>) -> Vec<Given> {
    let mut choices: Vec<Given> = vec![Given::new()];
    for (index, &ty) in production.arguments.iter().enumerate() {
        let is_structure =
            !production.is_fold() && !shop.space.types.is_function(ty) && shop.space.types.depth(ty) > 0;
        let (needed, wanted) =
            (is_structure || production.walks(index), is_structure || production.consumes(index));
        let fits = |level: &usize| wanted && scope.slots[*level].is_atom() && scope.slots[*level].ty == ty;
        let mut longer = Vec::new();
        for given in &choices {
            let before = longer.len();
            let with = |option: Option<usize>| given.iter().copied().chain([option]).collect::<Given>();
            let unused =
                (0..scope.slots.len()).rev().filter(fits).filter(|level| !given.contains(&Some(*level)));
            longer.extend(unused.map(Some).map(with));
            longer.extend((!needed && longer.len() == before).then(|| with(None)));
        }
        longer.truncate(MOST_CHOICES);
        choices = longer;
    }
    choices
}

fn signs_of_walking(scope: &Scope, production: &Production, given: &Given) -> Signs {
    let signs = Signs::default()
        .when(production.is_fold(), Sign::Fold)
        .when(production.is_improvised, Sign::Improvised);
    given.iter().enumerate().fold(signs, |signs, (index, level)| {
        match level.map(|level| &scope.slots[level]) {
            None => signs.when(production.consumes(index), Sign::ComputedAccumulator),
            Some(slot) => signs.on(slot),
        }
    })
}

/// Whether the examples allow it. `None` if it can't be made.
fn try_call(focus: &Focus, choice: &Choice, shop: &mut Workshop<'_>) -> Option<bool> {
    let scope = shop.space.scope(focus.hole.scope).clone();
    let (production, types) = match choice.callee {
        Callee::Production(id) => {
            (Some(shop.space.productions[id].clone()), shop.space.productions[id].arguments.clone())
        }
        Callee::Variable(level) => (None, shop.space.types.uncurry(scope.slots[level].ty).0),
        Callee::Unlisted(_) => return None,
    };
    shop.could_matter(focus, choice.cost + types.len() as Cost * VARIABLE).then_some(())?;
    let (arguments, mut holes) = shop.arguments(&scope, production.as_ref(), &types, &choice.given)?;
    let has = |sign: Sign| choice.signs.get(sign) > 0.0;
    for hole in holes.iter_mut().filter(|_| has(Sign::ComputedData)) {
        if hole.position == Position::Argument && shop.space.types.depth(hole.ty) > 0 {
            hole.position = Position::Data;
        }
    }
    let tree = Arc::new(match choice.callee {
        Callee::Production(id) => Tree::Apply(id, arguments),
        Callee::Variable(level) => Tree::Invoke(level, arguments),
        Callee::Unlisted(_) => return None,
    });
    let cost = choice.cost
        + choice.given.iter().flatten().map(|&level| Prior::variable(&scope.slots[level])).sum::<Cost>();
    let global = match production.map(|production| production.head) {
        Some(Head::Global(global, _)) if has(Sign::ComputedData) || has(Sign::FirstOrder) => Some(global),
        _ => None,
    };
    let guessing = global.is_none_or(|global| !shop.unyielding.contains(&global));
    let mut yields = true;
    let judge = |holes: &mut [Hole], propagation: &Propagation, _: &Store| {
        let informed =
            |hole: &Hole| propagation.rows.iter().any(|row| row.hole == hole.id && !row.expected.is_empty());
        yields = propagation.rows.iter().any(|row| !row.expected.is_empty());
        let uninformed =
            holes.iter().filter(|hole| !informed(hole)).count() as f32 / holes.len().max(1) as f32;
        // If the examples don't settle its one argument, only a higher-order function can lead back to them.
        if let ([only], true) = (holes, has(Sign::FirstOrder) && !propagation.exact) {
            only.position = Position::Guessed;
        }
        Signs::default()
            .with(Sign::Uninformed, uninformed)
            .when(propagation.exact && has(Sign::Fold), Sign::ExactFold)
    };
    let survives = shop.refine_and_judge(focus, Refinement { tree, holes, cost }, guessing, judge);
    shop.unyielding.extend(global.filter(|_| guessing && !yields && focus.goal.is_some()));
    Some(survives)
}
