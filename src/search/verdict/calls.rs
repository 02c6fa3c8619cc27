//! The calls that could be asked about: the probes, and small changes to the examples.

use std::sync::Arc;

use super::Court;
use super::domain::{Domain, components, measure};
use super::probes::{self, Probe, Probes};
use crate::eval::{Store, Val, Vals};
use crate::lang::{Form, Value};
use crate::search::limits::{MOST_CHOICES, MOST_KEPT, SIDE_CONCERN, SLACK, SMALL_COUNT, work};
use crate::search::problem::Question;
use crate::search::space::{Space, Subject, Tree};

pub(super) struct Calls<'p> {
    probes: &'p Probes,
    /// The components of each example's arguments and result.
    given: Vec<Vals>,
    /// Each with what it costs to ask, in bits, for being large or strange. The cheapest first.
    pub all: Vec<(Probe, f32)>,
}

impl<'p> Calls<'p> {
    pub fn new(probes: &'p Probes, space: &mut Space<'_>) -> Calls<'p> {
        let near = probes.near_examples(2 * MOST_KEPT, space);
        let (store, domain) = (&space.machine.store, Domain::of(&probes.models, &space.machine.store));
        // Two examples may have the same function or endless list, though their values are not the same.
        let is_new = |probe: &Probe| {
            let differs = |(&value, given): (&Val, &(Val, _))| {
                value != given.0 && (store.constructor(value).is_some() || store.as_scalar(value).is_some())
            };
            probes.models.iter().all(|model| probe.arguments.iter().zip(&model.arguments).any(differs))
        };
        let can_write = |probe: &Probe| {
            let mut pairs = probe.arguments.iter().zip(&probes.models[probe.model].arguments);
            pairs.all(|(&value, given)| value == given.0 || !has_hidden_constructor(value, space))
        };
        let with_cost = |probe: Probe| {
            let cost = SIDE_CONCERN * domain.strangeness(&probe.arguments, store)
                + size_cost(&probe.arguments, store);
            (probe, cost)
        };
        let calls = probes.calls.iter().cloned().chain(near).filter(|it| is_new(it) && can_write(it));
        let mut all: Vec<(Probe, f32)> = calls.map(with_cost).collect();
        all.sort_by(|one, other| one.1.total_cmp(&other.1));
        let given = |model: &Subject| {
            components(&[&model.values()[..], model.result.map(|it| it.0).as_slice()].concat(), space)
        };
        Calls { probes, given: probes.models.iter().take(MOST_KEPT).map(given).collect(), all }
    }

    /// To as many of the calls as a few milliseconds allow, since this comes after the deadline.
    pub fn answers(&self, trees: &[Arc<Tree>], court: &mut Court<'_, '_>) -> Vec<Val> {
        court.space.load(trees);
        let until = court.space.work() + work::ROUND / (2 * MOST_CHOICES) as u64;
        let answer =
            |call: &(Probe, f32)| (court.space.work() < until).then(|| self.probes.answer(&call.0, court));
        self.all.iter().map_while(answer).collect()
    }

    /// From 0 to 2, by the lengths and numbers in its arguments and answer: how far a call is from the nearest
    /// example, and how many of them no example has.
    pub fn freshness(&self, index: usize, answer: Option<Val>, space: &Space<'_>) -> f32 {
        let own = components(&[&self.all[index].0.arguments[..], answer.as_slice()].concat(), space);
        let differs = |place: usize, given: &Vals| {
            given.get(place).is_some_and(|&other| match measure(own[place], &space.machine.store) {
                None => own[place] != other,
                ours => ours != measure(other, &space.machine.store),
            })
        };
        let share = |is_new: &dyn Fn(usize) -> bool| {
            (0..own.len()).filter(|&place| is_new(place)).count() as f32 / own.len().max(1) as f32
        };
        let distances = self.given.iter().map(|given| share(&|place| differs(place, given)));
        distances.fold(1.0, f32::min) + share(&|place| self.given.iter().all(|given| differs(place, given)))
    }

    /// From 0 to 1. A coincidence often holds for lists of one or two elements, and seldom for more than four.
    pub fn richness(&self, index: usize, store: &Store) -> f32 {
        let own = |&argument: &Val| {
            measure(argument, store).map_or(1.0, |it| it.clamp(0, SLACK as i64) as f32 / SLACK as f32)
        };
        let arguments = &self.all[index].0.arguments;
        arguments.iter().map(own).sum::<f32>() / arguments.len().max(1) as f32
    }

    pub fn question(&self, index: usize, answers: &[Val], space: &mut Space<'_>) -> Question {
        let probe = &self.all[index].0;
        let model = &self.probes.models[probe.model];
        let argument = |(place, &value): (usize, &Val)| {
            let is_same = value == model.arguments[place].0 && !model.generated.contains(&place);
            (space.machine.read(value), is_same)
        };
        let arguments = probe.arguments.iter().enumerate().map(argument).collect();
        let mut answers: Vec<Value> = answers.iter().map(|&answer| space.machine.read(answer)).collect();
        let is_cut = |answer: &Value| matches!(answer, Value::List(_, Some(_)));
        let beginning = answers.iter().any(is_cut).then_some(MOST_CHOICES);
        for answer in answers.iter_mut().filter(|_| beginning.is_some()) {
            if let Value::List(elements, rest) = answer {
                elements.truncate(MOST_CHOICES);
                *rest = None;
            }
        }
        Question { example: model.example, arguments, beginning, answers, has_close_rival: false }
    }
}

/// Next to nothing for what a person works out at a glance, and a bit for what fills a line.
pub(super) fn size_cost(values: &[Val], store: &Store) -> f32 {
    let share = probes::size(values, store) as f32 / (2 * SLACK * SMALL_COUNT) as f32;
    share * share
}

/// A value that is made up from such constructors can't be written, and may break its type's invariant. The
/// library's abstract types have normal forms, and functions to write them with.
fn has_hidden_constructor(value: Val, space: &Space<'_>) -> bool {
    let store = &space.machine.store;
    let is_hidden = |data| {
        space.grammars[0].hidden_constructors.contains(&data)
            && space.types.declaration(data).form == Form::Plain
    };
    store.constructor(value).is_some_and(|con| is_hidden(con.data))
        || store.fields(value).any(|field| has_hidden_constructor(field, space))
}
