//! The project's benchmark: the binary fills each module under fixtures/benchmark, with example propagation
//! and without. Run `cargo bench -- --help` for its options.

mod plot;

use std::error::Error;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use clap::Parser;
use serde_json::Value;
use wait4::Wait4;

use plot::Series;

const SUITES: [&str; 2] = ["paper", "everyday"];

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Prints the search time, candidates and peak memory of each task, with propagation and without.
#[derive(Parser)]
#[command(bin_name = "cargo bench --")]
struct Arguments {
    /// Run only the tasks whose name holds this, such as `paper/` or `Tree`
    #[arg(default_value = "", hide_default_value = true)]
    filter: String,
    /// Seconds for each task
    #[arg(long, default_value_t = 5.0)]
    timeout: f64,
    /// Threads for each task
    #[arg(long, default_value_t = 1)]
    jobs: usize,
    /// Take the best of this many runs of each task that is solved
    #[arg(long, default_value_t = 3)]
    runs: usize,
    /// Write an SVG plot of tasks solved against time
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Add a line to the plot from another tool's table, of a task, a tab and milliseconds on each line
    #[arg(long, value_name = "FILE", requires = "plot")]
    peer: Option<PathBuf>,
    /// What to call that line
    #[arg(long, value_name = "NAME", default_value = "peer")]
    peer_name: String,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy)]
struct Measurement {
    /// `None` if a hole is left.
    search_ms: Option<f64>,
    candidates: u64,
    peak_mb: f64,
}

/// With propagation, then without.
type Pair = [Measurement; 2];

fn main() -> Outcome<()> {
    let arguments = Arguments::parse();
    let mut all = Vec::new();
    for suite in SUITES {
        let tasks = tasks(suite, &arguments.filter)?;
        if tasks.is_empty() {
            continue;
        }
        println!("{suite:24}{:>34}{:>34}", "with propagation", "without");
        println!("{:24}{}", "", format!("{:>12}{:>13}{:>9}", "search ms", "candidates", "peak MB").repeat(2));
        let mut pairs = Vec::new();
        for task in &tasks {
            let pair = [best_run(task, &[], &arguments)?, best_run(task, &["--no-propagation"], &arguments)?];
            print_row(&name(task), &pair);
            pairs.push(pair);
        }
        print_totals(&pairs);
        all.extend(pairs);
    }
    if all.is_empty() {
        return Err(format!("no task's name holds `{}`", arguments.filter).into());
    }
    if let Some(file) = &arguments.plot {
        fs::write(
            file,
            plot::solved_against_time(&series(&all, &arguments)?, all.len(), arguments.timeout * 1e3),
        )?;
    }
    Ok(())
}

fn tasks(suite: &str, filter: &str) -> Outcome<Vec<PathBuf>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/benchmark").join(suite);
    let mut tasks = folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<Outcome<Vec<_>>>()?;
    tasks.retain(|task| {
        task.extension().is_some_and(|it| it == "hs") && format!("{suite}/{}", name(task)).contains(filter)
    });
    tasks.sort();
    Ok(tasks)
}

fn name(task: &Path) -> String {
    task.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn best_run(task: &Path, flags: &[&str], arguments: &Arguments) -> Outcome<Measurement> {
    let mut best = run(task, flags, arguments)?;
    for _ in 1..arguments.runs {
        let Some(fastest) = best.search_ms else { break };
        let next = run(task, flags, arguments)?;
        if next.search_ms.is_some_and(|time| time < fastest) {
            best = next;
        }
    }
    Ok(best)
}

fn run(task: &Path, flags: &[&str], arguments: &Arguments) -> Outcome<Measurement> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_scrybe-hs"));
    command.args(["fill", "--format", "json"]).args(flags).arg(task);
    command.args(["--timeout", &arguments.timeout.to_string(), "--jobs", &arguments.jobs.to_string()]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    let mut printed = String::new();
    child.stdout.take().ok_or("no standard output")?.read_to_string(&mut printed)?;
    let ended = child.wait4()?;

    let report: Value = serde_json::from_str(&printed).unwrap_or_default();
    let holes = report["holes"].as_array().filter(|holes| !holes.is_empty());
    let holes =
        holes.ok_or_else(|| format!("no hole is reported in {} ({})", task.display(), ended.status))?;
    // The holes of a task are one group, and each reports the figures of the whole group.
    let search_ms = holes.iter().filter_map(|hole| hole["search_ms"].as_f64()).fold(0.0, f64::max);
    Ok(Measurement {
        search_ms: ended.status.success().then_some(search_ms),
        candidates: holes.iter().filter_map(|hole| hole["candidates"].as_u64()).max().unwrap_or(0),
        peak_mb: ended.rusage.maxrss as f64 / f64::from(1 << 20),
    })
}

fn print_row(title: &str, pair: &Pair) {
    let cells = pair.map(|Measurement { search_ms, candidates, peak_mb }| {
        let time = search_ms.map_or("-".into(), |time| format!("{time:.2}"));
        format!("{time:>12}{candidates:>13}{peak_mb:>9.1}")
    });
    println!("{title:24}{}", cells.concat());
}

fn print_totals(pairs: &[Pair]) {
    let solved = |side: usize| pairs.iter().map(move |pair| pair[side]).filter(|it| it.search_ms.is_some());
    let total = |side| Measurement {
        search_ms: Some(solved(side).filter_map(|it| it.search_ms).sum()),
        candidates: solved(side).map(|it| it.candidates).sum(),
        peak_mb: solved(side).map(|it| it.peak_mb).fold(0.0, f64::max),
    };
    print_row("total over the solved", &[total(0), total(1)]);
    println!(
        "{:24}{:>12}{:>34}",
        format!("solved, of {}", pairs.len()),
        solved(0).count(),
        solved(1).count()
    );

    let both: Vec<&Pair> = pairs.iter().filter(|pair| pair.iter().all(|it| it.search_ms.is_some())).collect();
    let mean_ratio = |figure: fn(&Measurement) -> f64| {
        let logarithms = both.iter().map(|[with, without]| (figure(without) / figure(with)).ln());
        (logarithms.sum::<f64>() / both.len() as f64).exp()
    };
    if !both.is_empty() {
        println!(
            "Without propagation, the {} tasks solved both ways take {:.2} times as long and {:.2} times as many \
             candidates (geometric means).",
            both.len(),
            mean_ratio(|it| it.search_ms.unwrap_or_default()),
            mean_ratio(|it| it.candidates.max(1) as f64),
        );
    }
    println!();
}

fn series(pairs: &[Pair], arguments: &Arguments) -> Outcome<Vec<Series>> {
    let own = ["scrybe-hs", "scrybe-hs --no-propagation"].into_iter().enumerate().map(|(side, name)| {
        Series { name: name.into(), times_ms: pairs.iter().filter_map(|pair| pair[side].search_ms).collect() }
    });
    let mut series: Vec<Series> = own.collect();
    if let Some(table) = &arguments.peer {
        // Comments, and tasks that the peer leaves unsolved, have no number in the second column.
        let time = |line: &str| line.split('\t').nth(1)?.trim().parse().ok();
        let times_ms = fs::read_to_string(table)?.lines().filter_map(time).collect();
        series.push(Series { name: arguments.peer_name.clone(), times_ms });
    }
    Ok(series)
}
