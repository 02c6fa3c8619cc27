//! Calls that the examples do not make, on which fillings show whether they fail or differ.

use std::cmp::Reverse;
use std::sync::Arc;

use super::Court;
use super::domain::measure;
use crate::eval::{Limit, Sampler, Stop, Store, Val, Vals};
use crate::lang::{DataId, Name, Pattern, Ty, TypeTable};
use crate::search::limits::{
    LONG_EXAMPLE, MOST_ARGUMENTS, MOST_CHOICES, MOST_KEPT, SLACK, SMALL_COUNT, work,
};
use crate::search::space::{Space, Subject, Tree};

#[derive(Clone)]
pub(super) struct Probe {
    /// The index of the subject that it is modelled on.
    pub model: usize,
    pub arguments: Vals,
}

pub(super) struct Probes {
    /// The calls of the examples whose results can be compared, the largest first.
    pub models: Vec<Subject>,
    pub calls: Vec<Probe>,
    /// Pairs of calls that differ only in the elements of lists, which the holes can look into.
    look_alikes: Vec<(usize, usize)>,
    sampler: Sampler,
    /// The examples have all inputs that there are.
    pub are_needless: bool,
}

/// In quarters of a constructor. A number counts as so many, up to a point.
pub(super) fn size(values: &[Val], store: &Store) -> usize {
    let number = |part: Val| part.as_small().map_or(0, |it| (it.unsigned_abs() as usize).min(SMALL_COUNT));
    store.parts(values).take(LONG_EXAMPLE).map(|part| SLACK + number(part)).sum()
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

fn look_alikes(calls: &[Probe], space: &Space<'_>) -> Vec<(usize, usize)> {
    let (store, types) = (&space.machine.store, &space.types);
    let is_open = |element: Ty| {
        let innermost = std::iter::successors(Some(element), |&ty| types.element(ty)).last();
        innermost.is_some_and(|ty| types.data_id(ty).is_some_and(DataId::is_scalar))
    };
    let mut slots = space.grammars.iter().flat_map(|grammar| &space.scope(grammar.scope).slots);
    if !slots.any(|slot| types.element(slot.ty).is_some_and(is_open)) {
        return Vec::new();
    }
    let shape = |probe: &Probe| -> Vec<Result<i64, Val>> {
        probe.arguments.iter().map(|&value| measure(value, store).ok_or(value)).collect()
    };
    let shapes: Vec<_> = calls.iter().map(shape).collect();
    let earlier = |index: usize| Some((shapes[..index].iter().position(|it| *it == shapes[index])?, index));
    (0..calls.len()).filter_map(earlier).collect()
}

impl Probes {
    pub fn new(court: &mut Court<'_, '_>) -> Probes {
        // The more functions there are, the more ways there are to be nearly right.
        let breadth = court.space.broadest().breadth() as usize;
        let count = (breadth * breadth).clamp(MOST_CHOICES, MOST_KEPT);
        court.space.overhead += work::OBJECT * count as u64;
        let (examples, types, store) =
            (&*court.examples, &mut court.space.types, &mut court.space.machine.store);
        let subjects = if examples.subjects.is_empty() { &examples.stand_ins } else { &examples.subjects };
        let mut sampler = Sampler::default();
        for &(value, ty) in subjects.iter().flat_map(|subject| &subject.arguments) {
            sampler.observe(value, ty, types, store);
        }
        let mut models: Vec<Subject> = subjects.iter().filter(|it| !it.is_opaque).cloned().collect();
        models.sort_by_cached_key(|model| Reverse(size(&model.values(), store)));
        let mut calls: Vec<Probe> = Vec::new();
        let had_negatives = sampler.negatives;
        for round in (0..count).filter(|_| !models.is_empty()) {
            sampler.negatives |= round >= count - count / SLACK;
            let model = sampler.random.below(models.len().min(MOST_CHOICES / 2));
            let given = &models[model].arguments;
            // Every other probe changes one argument of an example and keeps the rest.
            let changed = (round % 2 == 1 && given.len() > 1).then(|| round / 2 % given.len());
            let extent = sampler.random.below(MOST_CHOICES / 2 + 1);
            let argument = |(index, &(value, ty)): (usize, &(Val, Ty))| {
                let kept = types.is_function(ty) || changed.is_some_and(|changed| changed != index);
                if kept { value } else { sampler.generate(ty, extent, types, store).unwrap_or(value) }
            };
            let arguments: Vals = given.iter().enumerate().map(argument).collect();
            if !models[model].has(&arguments) && calls.iter().all(|known| known.arguments != arguments) {
                calls.push(Probe { model, arguments });
            }
        }
        sampler.negatives = had_negatives;
        let is_given = |probe: &Probe| models.iter().any(|it| it.has(&probe.arguments));
        let is_constant = models.iter().all(|it| it.arguments.is_empty());
        let are_needless = !models.is_empty()
            && models.iter().all(|it| it.result.is_some())
            && (is_constant
                || !calls.is_empty() && calls.iter().all(is_given) && has_few_inputs(court.space));
        let look_alikes = look_alikes(&calls, court.space);
        Probes { models, calls, look_alikes, sampler, are_needless }
    }

    /// Without those that need a hole which no example does. Such a hole is left, so it is no cause for doubt.
    pub fn within_reach(mut self, trees: &[Arc<Tree>], court: &mut Court<'_, '_>) -> Probes {
        for hole in (0..trees.len()).filter(|_| trees.len() > 1) {
            let mut without = trees.to_vec();
            without[hole] = Arc::new(Tree::Missing);
            court.space.load(&without);
            if court.examples.broken(&mut court.space.machine).next().is_none() {
                let mut answers = self.answers(court).collect::<Vec<Val>>().into_iter();
                self.calls.retain(|_| answers.next() != Some(Val::BOTTOM));
                self.look_alikes = look_alikes(&self.calls, court.space);
            }
        }
        self
    }

    /// Up to so many calls that are a change or a few away from an example, and so look like it.
    pub fn near_examples(&self, count: usize, space: &mut Space<'_>) -> Vec<Probe> {
        let (mut sampler, mut probes) = (self.sampler.clone(), Vec::<Probe>::new());
        let store = &space.machine.store;
        let long = self.models.partition_point(|model| size(&model.values(), store) >= SLACK * LONG_EXAMPLE);
        for round in (0..count).filter(|_| long < self.models.len()) {
            let model = long + sampler.random.below(self.models.len() - long);
            let (given, mut arguments) = (&self.models[model], self.models[model].values());
            for _ in 0..=round % SLACK {
                let index = sampler.random.below(arguments.len());
                let Some(value) = arguments.get_mut(index) else { break };
                let varied = sampler.vary(
                    *value,
                    given.arguments[index].1,
                    &mut space.types,
                    &mut space.machine.store,
                );
                *value = varied.unwrap_or(*value);
            }
            if probes.iter().chain(&self.calls).all(|known| known.arguments != arguments) {
                probes.push(Probe { model, arguments });
            }
        }
        probes
    }

    /// Of the holes as they are filled now.
    pub fn answers(&self, court: &mut Court<'_, '_>) -> impl Iterator<Item = Val> {
        self.calls.iter().map(|probe| self.answer(probe, court))
    }

    pub fn answer(&self, probe: &Probe, court: &mut Court<'_, '_>) -> Val {
        answer(&self.models[probe.model], &probe.arguments, court)
    }

    /// Whether a filling with these answers is blind to the elements of its lists.
    pub fn see_only_lengths(&self, answers: &[Val]) -> bool {
        self.look_alikes.len() >= SLACK
            && self.look_alikes.iter().all(|&(one, other)| answers[one] == answers[other])
    }

    /// The arguments that make no difference where a probe and its example swap them.
    pub fn idle_arguments(&self, answers: &[Val], court: &mut Court<'_, '_>) -> Vec<usize> {
        let is_idle = |&index: &usize| {
            let probes = self.calls.iter().zip(answers).filter(|(probe, _)| probe.arguments.len() > index);
            let mut probes = probes.filter(|(_, answer)| !answer.is_missing());
            let is_varied = probes.clone().any(|(probe, _)| {
                let (given, ty) = self.models[probe.model].arguments[index];
                probe.arguments[index] != given || court.space.types.is_function(ty)
            });
            let is_same = |(probe, &usual): (&Probe, &Val)| {
                let subject = &self.models[probe.model];
                let (given, mut near, mut far) = (subject.result, subject.values(), probe.arguments.clone());
                let given = given.map_or_else(|| answer(subject, &near, court), |result| result.0);
                std::mem::swap(&mut near[index], &mut far[index]);
                // No probe has another function.
                if court.space.types.is_function(subject.arguments[index].1) {
                    near[index] = Val::BOTTOM;
                }
                answer(subject, &near, court) == given && answer(subject, &far, court) == usual
            };
            is_varied && probes.all(is_same)
        };
        (0..self.calls.last().map_or(0, |probe| probe.arguments.len())).filter(is_idle).collect()
    }

    /// What the source calls the nth argument, if the examples call the function around the first hole.
    pub fn parameter(&self, index: usize, court: &Court<'_, '_>) -> Option<Name> {
        let hole = court.space.machine.definitions.hole(court.space.grammars.first()?.source);
        let clause =
            hole.enclosing.first().filter(|_| self.models.iter().all(|it| it.callee == Some(hole.owner)))?;
        let (Pattern::Var(var) | Pattern::As(var, _)) = clause.parameters.get(index)?.0 else { return None };
        court.space.name_of(var)
    }
}

/// Where the examples look at only a part of the result, it may be endless, and its beginning stands for it.
fn answer(subject: &Subject, arguments: &[Val], court: &mut Court<'_, '_>) -> Val {
    let machine = &mut court.space.machine;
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
