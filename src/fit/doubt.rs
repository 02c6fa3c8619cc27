//! Fits the doubt: runs the search as a user would, and learns from which of its answers are right.

use rayon::prelude::*;

use super::pose;
use super::tasks::Task;
use super::weights::Weights;
use crate::search::record::{self, Model, Sign, Trial, purpose};

/// How many more examples a task gets, one at a time, while its filling is not sure.
const ANSWERS: usize = 3;

pub(super) fn fit(tasks: &[Task], work: u64, model: &Model, weights: &mut Weights) {
    // With the book closed, a recipe is no task that a user has.
    let tasks = tasks.par_iter().with_max_len(1).filter(|task| !task.is_recipe);
    let trials: Vec<Trial> = tasks.filter_map(|task| trials_of(task, work, model)).flatten().collect();
    let cases = trials.iter().flat_map(|trial| {
        let earlier = trial.doubts.len() - 1;
        let weight = move |index: usize| if index == earlier { 1.0 } else { 0.5 / earlier as f32 };
        trial.doubts.iter().enumerate().map(move |(index, case)| (case, trial.narrowness, weight(index)))
    });
    weights.fit_odds(purpose::DOUBT, cases);
}

fn trials_of(task: &Task, work: u64, model: &Model) -> Option<Vec<Trial>> {
    pose(task, work, |problem, further| {
        // The other weights need plenty of examples under a hint, but people may give as few as they do without.
        if task.has_hint {
            problem.examples.truncate(1 << (task.function.len() % 4));
        }
        let (mut trials, mut unasked) = (Vec::new(), Vec::from_iter(0..further.len()));
        while let Some(mut trial) = record::trial(problem, further, model) {
            trial.doubts.iter_mut().for_each(|case| case.0.add_once(!task.is_authentic, Sign::Generated));
            let next = trial.telling.or(unasked.first().copied());
            let next = next.filter(|_| !trial.is_sure && trials.len() < ANSWERS);
            trials.push(trial);
            let Some(index) = next else { break };
            unasked.retain(|&it| it != index);
            problem.examples.push(further[index].clone());
        }
        Some(trials)
    })
}
