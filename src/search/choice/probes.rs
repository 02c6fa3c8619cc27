//! Calls that the examples do not make, on which fillings show whether they fail or differ.

use std::sync::Arc;

use crate::eval::{Sampler, Stop, Store, Val, Vals};
use crate::lang::Ty;
use crate::search::Question;
use crate::search::space::Tree;
use crate::search::strategy::Search;

const PROBES: usize = 60;
const HINTED_PROBES: usize = 12;
/// Probes are modelled on this many of the largest examples.
const MOST_MODELS: usize = 6;

pub(super) struct Probe {
    /// The index of the subject that it is modelled on.
    model: usize,
    arguments: Vals,
}

impl Search<'_> {
    /// Smallest first, and those with negative numbers last unless the examples have some.
    fn probes(&mut self) -> Arc<[Probe]> {
        if let Some(known) = &self.shortlist.probes {
            return known.clone();
        }
        let (subjects, space) = (&self.examples.subjects, &mut self.space);
        let (types, store) = (&mut space.types, &mut space.machine.store);
        let size = |arguments: &mut dyn Iterator<Item = Val>, store: &Store| -> usize {
            arguments
                .map(|value| {
                    4 * store.size(value, 1000)
                        + value.as_small().map_or(0, |number| number.unsigned_abs().min(50) as usize)
                })
                .sum()
        };
        let mut sampler = Sampler::default();
        for &(value, ty) in subjects.iter().flat_map(|subject| &subject.arguments) {
            sampler.observe(value, ty, types, store);
        }
        let mut models: Vec<usize> =
            (0..subjects.len()).filter(|&index| !types.is_function(subjects[index].result_type)).collect();
        models.sort_by_cached_key(|&index| {
            std::cmp::Reverse(size(&mut subjects[index].arguments.iter().map(|argument| argument.0), store))
        });
        models.truncate(MOST_MODELS);
        let count = if self.shortlist.hinted { HINTED_PROBES } else { PROBES };
        let mut probes: Vec<((bool, usize), Probe)> = Vec::new();
        let had_negatives = sampler.negatives;
        for (round, &model) in models.iter().cycle().take(count).enumerate() {
            sampler.negatives |= 3 * round >= 2 * count;
            let given = &subjects[model].arguments;
            // Every third probe changes one argument of an example and keeps the others.
            let changed = (round % 3 == 2).then(|| sampler.random.below(given.len()));
            let argument = |(index, &(value, ty)): (usize, &(Val, Ty))| {
                let kept = types.is_function(ty) || changed.is_some_and(|changed| changed != index);
                if kept { value } else { sampler.generate(ty, round % 7, types, store).unwrap_or(value) }
            };
            let arguments: Vals = given.iter().enumerate().map(argument).collect();
            if !probes.iter().any(|known| known.1.arguments == arguments) {
                probes.push((
                    (sampler.negatives != had_negatives, size(&mut arguments.iter().copied(), store)),
                    Probe { model, arguments },
                ));
            }
        }
        probes.sort_by_key(|probe| probe.0);
        self.shortlist.probes.insert(probes.into_iter().map(|probe| probe.1).collect()).clone()
    }

    pub(super) fn answers(&mut self, trees: &[Arc<Tree>]) -> Arc<[Val]> {
        let probes = self.probes();
        self.load_trees(trees);
        let (steps, most) = (self.examples.allowance().steps, 200 + 8 * self.examples.scale.size);
        let answer = |probe: &Probe| match self.space.machine.run_call(
            self.examples.subjects[probe.model].function,
            &probe.arguments,
            steps,
            most,
        ) {
            Ok(value) => value,
            Err(Stop::Raised(_)) => Val::BOTTOM,
            Err(_) => Val::EXCESSIVE,
        };
        probes.iter().map(answer).collect()
    }

    /// The first probe to which two fillings both have an answer, but not the same one.
    pub(super) fn question(&mut self, ours: &[Val], theirs: &[Val]) -> Option<Question> {
        let store = &self.space.machine.store;
        let close = |one: Val, other: Val| {
            store
                .as_double(one)
                .zip(store.as_double(other))
                .is_some_and(|(a, b)| (a - b).abs() <= 1e-9 * a.abs() || a.is_nan() || b.is_nan())
        };
        let differ = |(&one, &other): (&Val, &Val)| {
            one != other && !one.is_missing() && !other.is_missing() && !close(one, other)
        };
        let index = ours.iter().zip(theirs).position(differ)?;
        let probes = self.probes();
        let subject = &self.examples.subjects[probes[index].model];
        let argument = |(&value, given): (&Val, &(Val, Ty))| {
            let is_plain = self.space.types.is_string(given.1)
                || value.as_small().is_some()
                || value.as_char().is_some();
            (value != given.0 || is_plain).then(|| self.space.machine.read(value))
        };
        let arguments = probes[index].arguments.iter().zip(&subject.arguments).map(argument).collect();
        let answers = [ours[index], theirs[index]].map(|answer| self.space.machine.read(answer));
        Some(Question { example: subject.example, arguments, answers })
    }
}
