//! Calls that the examples do not make, on which fillings show whether they fail or differ.

use std::cmp::Reverse;

use super::Court;
use crate::eval::{Limit, Sampler, Stop, Store, Val, Vals};
use crate::lang::{Ty, TypeTable};
use crate::search::limits::{MOST_ARGUMENTS, MOST_CHOICES, MOST_KEPT, SLACK, SMALL_COUNT, work};
use crate::search::problem::Question;
use crate::search::space::Space;

struct Probe {
    /// The index of the subject that it is modelled on.
    model: usize,
    arguments: Vals,
}

/// Smallest first, and those with negative numbers last unless the examples have some.
pub(super) struct Probes {
    calls: Vec<Probe>,
    /// The examples have all inputs that there are.
    pub are_needless: bool,
}

fn size(arguments: &[Val], store: &Store) -> usize {
    let number =
        |value: Val| value.as_small().map_or(0, |number| (number.unsigned_abs() as usize).min(SMALL_COUNT));
    arguments.iter().map(|&value| SLACK * store.size(value, MOST_KEPT) + number(value)).sum()
}

/// As the holes see them: examples may have `Bool` where the code has a type variable.
fn has_few_inputs(space: &mut Space<'_>) -> bool {
    let slots = space.grammars.iter().flat_map(|grammar| &space.scope(grammar.scope).slots);
    let types: Vec<Ty> = slots.map(|slot| slot.ty).collect();
    !types.is_empty() && types.into_iter().all(|ty| is_enumerable(ty, MOST_ARGUMENTS, &mut space.types))
}

/// Whether a type is made of enumerations and tuples of them, to some depth.
fn is_enumerable(ty: Ty, depth: usize, types: &mut TypeTable<'_>) -> bool {
    let layout = types.layout(ty);
    let mut fields = layout.constructors.iter().flatten();
    !layout.constructors.is_empty() && fields.all(|&it| depth > 0 && is_enumerable(it, depth - 1, types))
}

impl Probes {
    pub fn new(court: &mut Court<'_, '_>) -> Probes {
        // The more functions there are, the more ways there are to be nearly right.
        let breadth = court.space.broadest().breadth() as usize;
        let count = (breadth * breadth).clamp(MOST_CHOICES, MOST_KEPT);
        court.space.overhead += work::OBJECT * count as u64;
        let (subjects, types, store) =
            (&court.examples.subjects, &mut court.space.types, &mut court.space.machine.store);
        let mut sampler = Sampler::default();
        for &(value, ty) in subjects.iter().flat_map(|subject| &subject.arguments) {
            sampler.observe(value, ty, types, store);
        }
        let mut models: Vec<usize> =
            (0..subjects.len()).filter(|&it| !types.is_function(subjects[it].result_type)).collect();
        models.sort_by_cached_key(|&index| Reverse(size(&subjects[index].values(), store)));
        models.truncate(MOST_CHOICES / 2);
        let mut probes: Vec<((bool, usize), Probe)> = Vec::new();
        let had_negatives = sampler.negatives;
        for round in (0..count).filter(|_| !models.is_empty()) {
            sampler.negatives |= round >= count - count / SLACK;
            let model = models[sampler.random.below(models.len())];
            let given = &subjects[model].arguments;
            // Every other probe changes one argument of an example and keeps the rest.
            let changed = (round % 2 == 1 && given.len() > 1).then(|| round / 2 % given.len());
            let extent = sampler.random.below(MOST_CHOICES / 2 + 1);
            let argument = |(index, &(value, ty)): (usize, &(Val, Ty))| {
                let kept = types.is_function(ty) || changed.is_some_and(|changed| changed != index);
                if kept { value } else { sampler.generate(ty, extent, types, store).unwrap_or(value) }
            };
            let arguments: Vals = given.iter().enumerate().map(argument).collect();
            if arguments != subjects[model].values()
                && probes.iter().all(|known| known.1.arguments != arguments)
            {
                let order = (sampler.negatives != had_negatives, size(&arguments, store));
                probes.push((order, Probe { model, arguments }));
            }
        }
        probes.sort_by_key(|probe| probe.0);
        let is_given = |probe: &Probe| subjects.iter().any(|it| it.values() == probe.arguments);
        let are_needless = !probes.is_empty()
            && probes.iter().all(|probe| is_given(&probe.1))
            && subjects.iter().all(|it| it.result.is_some())
            && has_few_inputs(court.space);
        Probes { calls: probes.into_iter().map(|probe| probe.1).collect(), are_needless }
    }

    /// Of the holes as they are filled now.
    pub fn answers(&self, court: &mut Court<'_, '_>) -> impl Iterator<Item = Val> {
        self.calls.iter().map(|probe| answer(probe.model, &probe.arguments, court))
    }

    /// How many arguments make no difference where a probe and its example swap them.
    pub fn idle_arguments(&self, answers: &[Val], court: &mut Court<'_, '_>) -> usize {
        let is_idle = |&index: &usize| {
            let probes = self.calls.iter().zip(answers).filter(|(probe, _)| probe.arguments.len() > index);
            let mut probes = probes.filter(|(_, answer)| !answer.is_missing()).peekable();
            let is_same = |(probe, &usual): (&Probe, &Val)| {
                let subject = &court.examples.subjects[probe.model];
                let (given, mut near, mut far) = (subject.result, subject.values(), probe.arguments.clone());
                let given = given.map_or_else(|| answer(probe.model, &near, court), |result| result.0);
                std::mem::swap(&mut near[index], &mut far[index]);
                // No probe has another function.
                if court.space.types.is_function(court.examples.subjects[probe.model].arguments[index].1) {
                    near[index] = Val::BOTTOM;
                }
                answer(probe.model, &near, court) == given && answer(probe.model, &far, court) == usual
            };
            probes.peek().is_some() && probes.all(is_same)
        };
        (0..self.calls.last().map_or(0, |probe| probe.arguments.len())).filter(is_idle).count()
    }

    /// The first probe to which two fillings both have an answer, but not the same one.
    pub fn question(&self, ours: &[Val], theirs: &[Val], court: &mut Court<'_, '_>) -> Option<Question> {
        let store = &court.space.machine.store;
        let close = |one: Val, other: Val| {
            let numbers = store.as_double(one).zip(store.as_double(other));
            numbers.is_some_and(|(a, b)| a as f32 == b as f32 || a.is_nan() || b.is_nan())
        };
        let differ = |(&one, &other): (&Val, &Val)| {
            one != other && !one.is_missing() && !other.is_missing() && !close(one, other)
        };
        let mut rows = self.calls.iter().zip(ours.iter().zip(theirs));
        let is_whole = |answer: &Val| !store.is_partial(*answer);
        let (probe, (&ours, &theirs)) =
            rows.find(|(_, pair)| differ(*pair) && is_whole(pair.0) && is_whole(pair.1))?;
        let subject = &court.examples.subjects[probe.model];
        let argument = |(&value, given): (&Val, &(Val, Ty))| {
            let is_plain = court.space.types.is_string(given.1) && !subject.is_endless
                || value.as_small().is_some()
                || value.as_char().is_some();
            (value != given.0 || is_plain).then(|| court.space.machine.read(value))
        };
        let arguments = probe.arguments.iter().zip(&subject.arguments).map(argument).collect();
        let answers = [ours, theirs].map(|answer| court.space.machine.read(answer));
        Some(Question { example: subject.example, arguments, answers })
    }
}

/// Where the examples look at only a part of the result, it may be endless, and its beginning stands for it.
fn answer(model: usize, arguments: &[Val], court: &mut Court<'_, '_>) -> Val {
    let (subject, machine) = (&court.examples.subjects[model], &mut court.space.machine);
    let (steps, most) = (court.examples.allowance().steps, SLACK * (MOST_KEPT + court.examples.scale.size));
    let mut answer = machine.run_call(subject.function, arguments, steps, most);
    if subject.result.is_none() && matches!(answer, Err(Stop::Limit(Limit::ValueSize | Limit::Steps))) {
        answer = machine.run_beginning(subject.function, arguments, steps, MOST_CHOICES);
    }
    match answer {
        Ok(value) => value,
        Err(Stop::Raised(_)) => Val::BOTTOM,
        Err(_) => Val::EXCESSIVE,
    }
}
