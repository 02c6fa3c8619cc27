//! Works expected numbers backwards through `+`, `-` and `*`: asks what a term that is not the answer lacks.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::workshop::{Aim, Focus, GoalId, Levels, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::{Store, Val, Vals};
use crate::lang::DataId;
use crate::search::bank::{Halt, Source};
use crate::search::limits::work;
use crate::search::prior::{Cost, VARIABLE, whole};
use crate::search::space::{EntryId, ProductionId, Tree};

type Numbers = SmallVec<[f64; 16]>;
type Operator = Option<(ProductionId, Cost)>;
type Priced = (Arc<Tree>, Cost);
/// Given a result and one operand.
type OtherOperand = fn(f64, f64) -> Option<f64>;

pub(super) struct Arithmetic {
    terms: Levels,
    /// For each row that asks for one.
    wanted: SmallVec<[Option<f64>; 8]>,
    /// `+`, `-` and `*`, once it has had a turn.
    operators: Option<[Operator; 3]>,
}

fn number(store: &Store, value: Val) -> Option<f64> {
    value.as_small().map(|small| small as f64).or_else(|| store.as_double(value))
}

impl Tactic for Arithmetic {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let is_number = matches!(
            shop.space.types.data_id(focus.hole.ty)?,
            DataId::INT | DataId::INTEGER | DataId::DOUBLE
        );
        (is_number && focus.aim == Aim::Filling).then_some(())?;
        let asked = |expected: &[Val]| {
            if let [only] = expected { number(&shop.space.machine.store, *only) } else { None }
        };
        let wanted: SmallVec<_> = focus.rows.iter().map(|row| asked(&row.expected)).collect();
        let is_worthwhile = match focus.goal {
            Some(_) => !wanted.contains(&None) && wanted.iter().any(|other| *other != wanted[0]),
            None => focus.is_root && focus.sketch.open.len() == 1 && wanted.iter().any(Option::is_some),
        };
        is_worthwhile.then(|| Arithmetic {
            terms: Levels::new(focus.hole.ty, 2 * VARIABLE),
            wanted,
            operators: None,
        })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        (self.operators != Some([None; 3])).then(|| self.terms.outlook(focus, shop))
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        let operators = *self.operators.get_or_insert_with(|| {
            ["+", "-", "*"].map(|name| {
                let id = shop.space.operator(grammar, name, &[ty, ty], ty)?;
                Some((id, shop.banks.prior.cost(&mut shop.space, grammar, id)))
            })
        });
        let is_aligned = focus.rows.len() == shop.banks.width(focus.bank)
            && focus.rows.iter().enumerate().all(|(index, row)| row.source == Source::Own(index));
        self.terms.advance(focus, shop)?;
        while let Some(id) = self.terms.next(focus, shop) {
            shop.space.overhead += work::CANDIDATE;
            let Some((have, want)) = self.points(focus, id, shop) else { continue };
            if let Some((tree, cost)) = line(focus, id, &have, &want, operators, shop) {
                shop.refine(focus, Refinement::closed(tree, cost));
            }
            // With two rows, some term is the other operand by chance.
            if let Some(goal) = focus.goal.filter(|_| is_aligned && have.len() > 2) {
                meet_other_operand(focus, goal, id, (&have, &want), operators, shop);
            }
        }
        Ok(())
    }
}

impl Arithmetic {
    /// The term's values and the expected ones, on the rows where both are known.
    fn points(&self, focus: &Focus, id: EntryId, shop: &mut Workshop<'_>) -> Option<(Numbers, Numbers)> {
        let (mut have, mut want, uses) = (Numbers::new(), Numbers::new(), shop.banks.entry(id).uses);
        for (row, wanted) in focus.rows.iter().zip(&self.wanted) {
            if let Some(wanted) = wanted.filter(|_| row.unknown & uses == 0) {
                let value = shop.banks.value(&mut shop.space, id, row.source);
                have.push(number(&shop.space.machine.store, value)?);
                want.push(wanted);
            }
        }
        (!have.is_empty()).then_some((have, want))
    }
}

/// Looks the missing operand up in the bank by its values.
fn meet_other_operand(
    focus: &Focus,
    goal: GoalId,
    id: EntryId,
    (have, want): (&[f64], &[f64]),
    [plus, minus, times]: [Operator; 3],
    shop: &mut Workshop<'_>,
) {
    let ways: [(Operator, bool, OtherOperand); 4] = [
        (plus, true, |want, have| Some(want - have).filter(|other| have + other == want)),
        (minus, true, |want, have| Some(have - want).filter(|other| have - other == want)),
        (minus, false, |want, have| Some(want + have).filter(|other| other - have == want)),
        (times, true, |want, have| Some(want / have).filter(|other| have * other == want)),
    ];
    let is_double = shop.space.types.is(focus.hole.ty, DataId::DOUBLE);
    for (operator, on_left, missing) in ways {
        let Some((head, own)) = operator else { continue };
        let value = |(&want, &have): (&f64, &f64)| match missing(want, have)? {
            other if is_double => shop.space.machine.store.known_double(other),
            other => Val::small(other as i64).filter(|_| other.fract() == 0.0),
        };
        let values = want.iter().zip(have).map(value).collect::<Option<Vals>>();
        shop.space.overhead += work::CANDIDATE / 2;
        let Some(other) = values.and_then(|values| shop.banks.find(focus.bank, focus.hole.ty, &values))
        else {
            continue;
        };
        let costs = [id, other].map(|id| shop.banks.entry(id).cost());
        let cost = own + costs[0] + costs[1];
        if shop.is_wanted(goal, cost) {
            let swap = !on_left || operator != minus && costs[0] == costs[1] && other.index < id.index;
            let operands =
                if swap { [other, id] } else { [id, other] }.map(|id| shop.banks.tree(&shop.space, id));
            shop.solve(goal, Arc::new(Tree::Apply(head, operands.into_iter().collect())), cost);
        }
    }
}

/// `slope * term + offset`, where more rows bear that out than it takes to fit it.
fn line(
    focus: &Focus,
    id: EntryId,
    have: &[f64],
    want: &[f64],
    [plus, minus, times]: [Operator; 3],
    shop: &mut Workshop<'_>,
) -> Option<Priced> {
    let (x, y) = (have[0], want[0]);
    let slope = have
        .iter()
        .position(|&other| other != x)
        .map_or(1.0, |second| (want[second] - y) / (have[second] - x));
    let is_near = |(&have, &want): (&f64, &f64)| {
        ((slope * (have - x) + y - want).abs() as f32) <= f32::EPSILON * want.abs() as f32
    };
    (!shop.banks.entry(id).closed && have.iter().zip(want).all(is_near)).then_some(())?;
    let (slope, offset) = (round(slope), round(y - round(slope) * x));
    // A sketch that is no goal asks for more than its rows say, which counts for one.
    let points = (0..have.len()).filter(|&index| !have[..index].contains(&have[index])).count()
        + usize::from(focus.goal.is_none());
    let unknowns = usize::from(slope.abs() != 1.0) + usize::from(offset != 0.0);
    (points > unknowns && slope != 0.0 && (slope, offset) != (1.0, 0.0)).then_some(())?;
    let mut term = (shop.banks.tree(&shop.space, id), shop.banks.entry(id).cost());
    if slope.abs() != 1.0 {
        term = with_constant(focus, times, term, slope.abs(), true, shop)?;
    }
    match (slope < 0.0, offset) {
        (false, 0.0) => Some(term),
        (true, _) => with_constant(focus, minus, term, offset, true, shop),
        (false, _) => {
            with_constant(focus, if offset < 0.0 { minus } else { plus }, term, offset.abs(), false, shop)
        }
    }
}

/// To the few digits that a `Float` has, so that 0.1 + 0.2 suggests 0.3.
fn round(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { (number as f32).to_string().parse().unwrap_or(number) }
}

fn with_constant(
    focus: &Focus,
    operator: Operator,
    (term, cost): Priced,
    constant: f64,
    constant_first: bool,
    shop: &mut Workshop<'_>,
) -> Option<Priced> {
    let ((head, own), ty) = (operator?, focus.hole.ty);
    let value = match shop.space.types.is(ty, DataId::DOUBLE) {
        true => constant.is_finite().then(|| shop.space.machine.store.double(constant))?,
        false => Val::small(constant as i64).filter(|_| constant.fract() == 0.0)?,
    };
    let grammar = shop.space.scope(focus.hole.scope).grammar;
    let cost = cost + own + whole(shop.banks.prior.literal(&mut shop.space, grammar, value, ty));
    let literal = Arc::new(Tree::Literal(value, ty));
    let operands = if constant_first { smallvec![literal, term] } else { smallvec![term, literal] };
    Some((Arc::new(Tree::Apply(head, operands)), cost))
}
