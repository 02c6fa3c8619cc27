//! Fits the doubt: runs the search as a user would, and learns from which of its answers are right.

use rayon::prelude::*;

use super::pose;
use super::tasks::Task;
use super::weights::Weights;
use crate::search::record::{self, Model, Sign, Trial, purpose};

/// How often a wrong filling is met with an example that refutes it. That is where fillings with patches come from.
const CORRECTIONS: usize = 2;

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
        let mut trials = Vec::new();
        while let Some(mut trial) =
            (trials.len() <= CORRECTIONS).then(|| record::trial(problem, further, model)).flatten()
        {
            trial.doubts.iter_mut().for_each(|case| case.0.add_once(!task.is_authentic, Sign::Generated));
            let counterexample = trial.counterexample;
            trials.push(trial);
            let Some(index) = counterexample else { break };
            problem.examples.push(further[index].clone());
        }
        Some(trials)
    })
}
