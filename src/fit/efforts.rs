//! Fits the efforts of the tactics, so that right fillings come after as little work as can be.
//!
//! Under Levin's rule, a filling comes when the priority has risen to the highest among the steps that made it.
//! The work until then is that of all steps with a lower one. Both are smooth enough in the weights to descend on.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::weights::{Vector, Weights, add_scaled, chance, dot};
use crate::search::record::{Key, Model, Record, Signs, purpose};

/// How many steps stand for all that a search has taken, and for all that were still waiting.
const SAMPLE: usize = 64;
/// What a search takes before its first step.
const SET_UP: f32 = 5000.0;
/// The loss is the work to this power: above 0, so that a hard task weighs more than an easy one.
const POWER: f32 = 0.2;
/// By how many bits one of priority changes the odds of a step's coming before another.
const SHARPNESS: f32 = 2.0;
const PULLS: [f32; 2] = [0.5, 0.25];

struct Step<S> {
    /// Of itself and all that led to it.
    signs: S,
    /// Bits of the work that it was queued with.
    claim: f32,
    /// Of all the steps that it stands for.
    work: f32,
}

type Lineage = Vec<(&'static str, Signs)>;

/// The course of one search that found a right filling.
pub(super) struct Course<S = Lineage> {
    narrowness: f32,
    path: Vec<Step<S>>,
    taken: Vec<Step<S>>,
    waiting: Vec<Step<S>>,
}

impl Course {
    pub fn of(record: &Record, model: &Model) -> Option<Course> {
        let Record { efforts: ref log, ref path, narrowness, .. } = *record;
        let step = |place: usize, work: f32| {
            let lineage =
                std::iter::successors(log.get(place), |entry| log.get(entry.earlier.checked_sub(1)?));
            let signs = lineage.map(|entry| (entry.tactic, entry.signs.clone())).collect();
            Some(Step { signs, claim: (log[place].step?.0 as f32).log2(), work })
        };
        let mut efforts: Vec<f32> = Vec::new();
        for entry in log {
            let earlier = entry.earlier.checked_sub(1).map_or(0.0, |place| efforts[place]);
            efforts.push(earlier + model.weigh(Key::of(entry.tactic), &entry.signs, narrowness));
        }
        // Evenly spaced along the running sum of `size`, so that each stands for an equal part of it.
        let sample = |size: &dyn Fn(usize) -> f64, work: &dyn Fn(usize) -> f64| {
            let (part, mut sum) = ((0..log.len()).map(size).sum::<f64>() / SAMPLE as f64, 0.0);
            let pick = |place: usize| {
                let count = ((sum + size(place)) / part + 0.5).floor() - (sum / part + 0.5).floor();
                sum += size(place);
                (count > 0.0).then(|| step(place, (count * part * work(place) / size(place)) as f32))?
            };
            (0..log.len()).filter_map(pick).collect()
        };
        let spent =
            |place: usize| log[place].step.and_then(|step| step.1).map_or(0.0, |work| work as f64 + 100.0);
        let claim =
            |place: usize| log[place].step.filter(|step| step.1.is_none()).map_or(0.0, |step| step.0 as f64);
        let urgency = |place: usize| if claim(place) > 0.0 { f64::from(-efforts[place]).exp2() } else { 0.0 };
        // A step waits for those of its task before it, above all for the first and the least urgent.
        let with_waits = |entry: &usize| {
            let steps = || std::iter::successors(entry.checked_sub(1), |&it| log[it].previous.checked_sub(1));
            let priority =
                |&it: &usize| efforts[it] + log[it].step.map_or(0.0, |step| (step.0 as f32).log2());
            let slowest = steps().max_by(|one, other| priority(one).total_cmp(&priority(other)));
            BTreeSet::from_iter([steps().next(), slowest, steps().last()].into_iter().flatten())
        };
        let path: Vec<_> = path.iter().flat_map(with_waits).filter_map(|place| step(place, 0.0)).collect();
        (!path.is_empty()).then(|| Course {
            narrowness,
            path,
            taken: sample(&spent, &spent),
            waiting: sample(&urgency, &claim),
        })
    }
}

impl Course<Vector> {
    fn add_gradient(&self, values: &[f32], gradient: &mut [f32]) {
        let priority = |step: &Step<Vector>| dot(&step.signs, values) + step.claim;
        let path: Vec<f32> = self.path.iter().map(priority).collect();
        let highest = path.iter().copied().fold(f32::MIN, f32::max);
        let shares: Vec<f32> = path.iter().map(|it| (SHARPNESS * (it - highest)).exp2()).collect();
        let all: f32 = shares.iter().sum();
        let end = highest + all.log2() / SHARPNESS;
        // The work of each step, and how fast that grows with `end`. One that was waiting may lead to any amount.
        let taken = self.taken.iter().map(|step| {
            let comes_first = chance(SHARPNESS * (end - priority(step)));
            (step, step.work * comes_first, step.work * SHARPNESS * comes_first * (1.0 - comes_first))
        });
        let waiting = self.waiting.iter().map(|step| {
            let work = step.work * (end - priority(step)).min(20.0).exp2();
            (step, work, work)
        });
        let steps: Vec<_> = taken.chain(waiting).collect();
        let work = SET_UP + steps.iter().map(|step| step.1).sum::<f32>();
        let factor = (work / (SET_UP * SET_UP.sqrt())).min(64.0).powf(POWER) / work;
        steps.iter().for_each(|(step, _, growth)| add_scaled(&step.signs, -factor * growth, gradient));
        let growth: f32 = steps.iter().map(|step| step.2).sum();
        self.path
            .iter()
            .zip(shares)
            .for_each(|(step, share)| add_scaled(&step.signs, factor * growth * share / all, gradient));
    }
}

pub(super) fn fit<'c>(weights: &mut Weights, courses: impl Iterator<Item = &'c Course>) {
    let flat = |course: &Course| {
        let [path, taken, waiting] = [&course.path, &course.taken, &course.waiting].map(|steps| {
            let flat = |step: &Step<Lineage>| Step {
                signs: weights
                    .vector(step.signs.iter().map(|(tactic, signs)| (*tactic, signs)), course.narrowness),
                claim: step.claim,
                work: step.work,
            };
            steps.iter().map(flat).collect()
        });
        Course { narrowness: course.narrowness, path, taken, waiting }
    };
    let courses: Vec<Course<Vector>> = courses.map(flat).collect();
    let is_effort = |name: &str| ![purpose::SCORE, purpose::DOUBT, purpose::RECIPE].contains(&name);
    weights.descend(is_effort, PULLS, |values, gradient| {
        let part = |courses: &[Course<Vector>]| {
            let mut gradient = vec![0.0; values.len()];
            courses.iter().for_each(|course| course.add_gradient(values, &mut gradient));
            gradient
        };
        for part in courses.par_chunks(256).map(part).collect::<Vec<_>>() {
            gradient.iter_mut().zip(part).for_each(|(sum, slope)| *sum += slope);
        }
    });
}
