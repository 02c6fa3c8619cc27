//! The command that fits every number of the prior. It is built only with the feature `fit`.
//!
//! It reads the small functions of some checkouts, and counts what they are made of. Then it cuts their bodies
//! out, has the search find them again, and fits the weights to what happened.

mod counts;
mod doubt;
mod efforts;
mod functions;
mod hints;
mod inputs;
mod nodes;
mod tasks;
mod weights;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use rayon::prelude::*;

use crate::fill::{Opened, Options};
use crate::project::{Project, thread_pool};
use crate::search::record::{self, Labelled, Model, Record, Table, purpose};
use crate::search::{Problem, tactic_names};
use tasks::Task;
use weights::Weights;

#[derive(Parser)]
#[command(bin_name = "cargo run --release --features fit --example fit --")]
struct Arguments {
    /// Checkouts of Haskell projects. A file ORIGIN in one names its repository and commit
    #[arg(required = true)]
    checkouts: Vec<PathBuf>,
    /// Where to write the counts, the weights and the list of repositories
    #[arg(long, default_value = "src/search/prior/fitted")]
    out: PathBuf,
    /// The work for each search, in millions of units, for each round in turn
    #[arg(long, value_delimiter = ',', num_args = 0.., default_value = "0.2,0.5,1,1,2,4,4")]
    rounds: Vec<f64>,
    /// Likewise for the rounds that follow, which fit only the doubt
    #[arg(long, value_delimiter = ',', num_args = 0.., default_value = "1,12")]
    trials: Vec<f64>,
    /// About the most tasks to take from one checkout
    #[arg(long, default_value_t = 24)]
    tasks: usize,
    /// Search with the weights that are in the output folder at first, instead of none
    #[arg(long)]
    resume: bool,
}

/// The whole of the fitting command. It is no part of the library's interface.
pub fn run_fitting() -> ExitCode {
    let arguments = Arguments::parse();
    let fitted =
        thread_pool(None).and_then(|pool| pool.install(|| fit(&arguments).map_err(|it| it.to_string())));
    fitted.map_or_else(
        |message| {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn fit(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    let mut checkouts = arguments.checkouts.clone();
    checkouts.sort();
    let read: Vec<_> = checkouts.par_iter().map(|folder| functions::read(folder, arguments.tasks)).collect();
    let counts = counts::table(&read);
    fs::write(arguments.out.join("counts.tsv"), &counts)?;
    fs::write(arguments.out.join("repositories.txt"), repositories(&checkouts))?;
    let functions: usize = read.iter().map(|checkout| checkout.functions.len()).sum();
    let tasks: Vec<Task> = read.into_iter().flat_map(|checkout| checkout.tasks).collect();
    eprintln!("{functions} functions counted, {} tasks", tasks.len());

    let file = arguments.out.join("weights.tsv");
    let mut weights = Weights::starting_from(Table::parse(&if arguments.resume {
        fs::read_to_string(&file)?
    } else {
        String::new()
    }));
    let model = |weights: &Weights| Model { counts: Table::parse(&counts), weights: weights.table() };

    if !arguments.rounds.is_empty() {
        fit_words(&tasks, &model(&weights), &mut weights);
    }

    // The last two for each task. One that later rounds miss keeps the weights from forgetting how it was found.
    let mut courses: Vec<Vec<efforts::Course>> = tasks.iter().map(|_| Vec::new()).collect();
    for &millions in &arguments.rounds {
        let model = model(&weights);
        let search = |(task, courses): (&Task, &mut Vec<efforts::Course>)| {
            let mut record = search(task, &model, (millions * 1e6) as u64)?;
            courses.splice(..0, efforts::Course::of(&record, &model));
            courses.truncate(2);
            record.efforts = Vec::new();
            Some(record)
        };
        let records: Vec<Record> =
            tasks.par_iter().zip(&mut courses).with_max_len(1).filter_map(search).collect();
        report(&records);
        efforts::fit(&mut weights, courses.iter().flatten());
        weights.fit_choice(purpose::SCORE, records.iter().map(|it| (&it.fillings, it.narrowness)));
        fs::write(&file, weights.text())?;
    }
    for &millions in &arguments.trials {
        doubt::fit(&tasks, (millions * 1e6) as u64, &model(&weights), &mut weights);
        fs::write(&file, weights.text())?;
    }
    Ok(())
}

fn fit_words(tasks: &[Task], model: &Model, weights: &mut Weights) {
    let recipes: Vec<Labelled> = tasks.par_iter().filter_map(|task| try_recipes(task, model)).collect();
    eprintln!(
        "a recipe is right in {} tasks",
        recipes.iter().filter(|it| it.iter().any(|recipe| recipe.1)).count()
    );
    // Most recipes are wrong, and the first descent does little more than find out how many.
    for _ in 0..2 {
        weights.fit_odds(purpose::RECIPE, recipes.iter().flatten().map(|case| (case, 0.0, 1.0)));
    }
}

fn repositories(checkouts: &[PathBuf]) -> String {
    let origin = |folder: &PathBuf| {
        let name = || Path::new(folder.file_name().unwrap_or_default()).display().to_string();
        fs::read_to_string(folder.join("ORIGIN")).unwrap_or_else(|_| name()).trim().to_owned() + "\n"
    };
    let mut lines: Vec<String> = checkouts.iter().map(origin).collect();
    lines.sort();
    lines.concat()
}

/// Poses a task's problem, and gives it with the examples that are kept from it.
fn pose<R>(
    task: &Task,
    work: u64,
    act: impl FnOnce(&mut Problem<'_>, &[crate::lang::Example]) -> Option<R>,
) -> Option<R> {
    let options =
        Options { timeout: Some(Duration::from_secs(20)), most_work: Some(work), ..Options::default() };
    Opened::new(&Project::default(), &task.source)?.with_problem(&task.function, &options, |mut problem| {
        let further = problem
            .examples
            .split_off(problem.examples.len().checked_sub(task.further).filter(|&it| it > 0)?);
        if task.is_recipe {
            problem.vocabularies[0].description = None;
        }
        // What a `USE` line lists is the way to go, even where recursion would be found sooner.
        problem.settings.without.extend(problem.vocabularies[0].shuns_recursion.then(|| "recursion".into()));
        act(&mut problem, &further)
    })
}

fn search(task: &Task, model: &Model, work: u64) -> Option<Record> {
    (!task.is_extra).then_some(())?;
    pose(task, work, |problem, further| record::search(problem, further, model))
}

fn try_recipes(task: &Task, model: &Model) -> Option<Labelled> {
    (!task.is_recipe && !task.has_hint && !task.is_extra).then_some(())?;
    pose(task, 6_000_000, |problem, further| {
        problem.settings.without =
            tactic_names().filter(|name| *name != "recipe").map(String::from).collect();
        record::recipes(problem, further, model)
    })
}

fn report(records: &[Record]) {
    let found: Vec<f64> = records.iter().filter(|it| it.work > 0).map(|it| (it.work as f64).ln()).collect();
    eprintln!(
        "{} searches: {} find a right filling, after {:.0} units (geometric mean); in {} it is the best",
        records.len(),
        found.len(),
        (found.iter().sum::<f64>() / found.len() as f64).exp(),
        records.iter().filter(|record| record.is_right).count(),
    );
}
