//! The project's benchmark: the binary fills each module under fixtures/benchmark, with example propagation
//! and without, and each filling is judged. Run `cargo bench -- --help` for its options.

mod judge;
mod plot;

use std::fs;
use std::io::Read;
use std::path::PathBuf;
use std::process::Stdio;

use clap::Parser;
use serde_json::Value;
use wait4::Wait4;

use judge::{NO_TIMEOUT, Outcome, SUITES, Task, Verdict};
use plot::Series;

/// Prints the verdict, search time, candidates and peak memory of each task, with propagation and without.
#[derive(Parser)]
#[command(bin_name = "cargo bench --")]
struct Arguments {
    /// Run only the tasks whose name holds this, such as `paper/` or `Tree`
    #[arg(default_value = "", hide_default_value = true)]
    filter: String,
    /// Seconds for each task
    #[arg(long, default_value_t = 5.0)]
    timeout: f64,
    /// Units of work for each task, in place of a timeout, so that no verdict depends on the machine
    #[arg(long, value_name = "UNITS", conflicts_with = "timeout")]
    work: Option<u64>,
    /// Further flags for `scrybe-hs fill`, such as `--flags='--alternatives 2'`
    #[arg(long, allow_hyphen_values = true)]
    flags: Vec<String>,
    /// Threads for each task
    #[arg(long, default_value_t = 1)]
    jobs: usize,
    /// Take the best of this many runs of each task that is right
    #[arg(long, default_value_t = 3)]
    runs: usize,
    /// Write an SVG plot of right tasks against time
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

struct Measurement {
    verdict: Verdict,
    search_ms: f64,
    candidates: u64,
    peak_mb: f64,
}

impl Measurement {
    fn is_right(&self) -> bool {
        self.verdict == Verdict::Right
    }
}

/// With propagation, then without.
type Pair = [Measurement; 2];

fn main() -> Outcome<()> {
    let arguments = Arguments::parse();
    let mut all = Vec::new();
    for suite in SUITES {
        let mut tasks = judge::tasks(suite)?;
        tasks.retain(|task| format!("{suite}/{}", task.name).contains(&arguments.filter));
        if tasks.is_empty() {
            continue;
        }
        println!("{suite:24}{:>44}{:>44}", "with propagation", "without");
        let titles = format!("{:>10}{:>12}{:>13}{:>9}", "verdict", "search ms", "candidates", "peak MB");
        println!("{:24}{titles}{titles}", "");
        let mut pairs = Vec::new();
        for task in &tasks {
            let pair = [best_run(task, &[], &arguments)?, best_run(task, &["--no-propagation"], &arguments)?];
            print_row(&task.name, &pair);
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

fn best_run(task: &Task, flags: &[&str], arguments: &Arguments) -> Outcome<Measurement> {
    let mut best = run(task, flags, arguments)?;
    for _ in 1..if best.is_right() { arguments.runs } else { 1 } {
        let next = run(task, flags, arguments)?;
        if next.is_right() && next.search_ms < best.search_ms {
            best = next;
        }
    }
    Ok(best)
}

fn run(task: &Task, flags: &[&str], arguments: &Arguments) -> Outcome<Measurement> {
    let (folder, mut command) = task.filler()?;
    command.args(flags).args(arguments.flags.iter().flat_map(|flags| flags.split_whitespace()));
    command.args(["--jobs", &arguments.jobs.to_string()]);
    match arguments.work {
        Some(work) => command.args(["--work", &work.to_string(), "--timeout", NO_TIMEOUT]),
        None => command.args(["--timeout", &arguments.timeout.to_string()]),
    };
    let errors = tempfile::NamedTempFile::new()?;
    let mut child = command.stdout(Stdio::piped()).stderr(errors.reopen()?).spawn()?;
    let mut printed = String::new();
    child.stdout.take().ok_or("no standard output")?.read_to_string(&mut printed)?;
    let ended = child.wait4()?;

    let Ok(report) = serde_json::from_str::<Value>(&printed) else {
        eprint!("{}", fs::read_to_string(errors)?);
        return Err(format!("no report on {} ({})", task.name, ended.status).into());
    };
    // The holes of a task are one group, and each reports the figures of the whole group.
    let holes = || report["holes"].as_array().into_iter().flatten();
    Ok(Measurement {
        verdict: task.judge(folder.path(), &report)?,
        search_ms: holes().filter_map(|hole| hole["search_ms"].as_f64()).fold(0.0, f64::max),
        candidates: holes().filter_map(|hole| hole["candidates"].as_u64()).max().unwrap_or(0),
        peak_mb: ended.rusage.maxrss as f64 / f64::from(1 << 20),
    })
}

fn word(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Right => "right",
        Verdict::Wrong(_) => "wrong",
        Verdict::Unsolved => "unsolved",
    }
}

fn print_row(title: &str, pair: &Pair) {
    let cells = pair.each_ref().map(|Measurement { verdict, search_ms, candidates, peak_mb }| {
        format!("{:>10}{search_ms:>12.2}{candidates:>13}{peak_mb:>9.1}", word(verdict))
    });
    let difference =
        if let Verdict::Wrong(how) = &pair[0].verdict { format!("  {how}") } else { String::new() };
    println!("{title:24}{}{difference}", cells.concat());
}

fn print_totals(pairs: &[Pair]) {
    let right = |side: usize| pairs.iter().map(move |pair| &pair[side]).filter(|it| it.is_right());
    let total = |side| Measurement {
        verdict: Verdict::Right,
        search_ms: right(side).fold(0.0, |sum, it| sum + it.search_ms),
        candidates: right(side).map(|it| it.candidates).sum(),
        peak_mb: right(side).map(|it| it.peak_mb).fold(0.0, f64::max),
    };
    print_row("total over the right", &[total(0), total(1)]);
    for verdict in ["right", "wrong", "unsolved"] {
        let count = |side: usize| pairs.iter().filter(|pair| word(&pair[side].verdict) == verdict).count();
        println!("{:24}{:>10}{:>44}", format!("{verdict}, of {}", pairs.len()), count(0), count(1));
    }

    let both: Vec<&Pair> = pairs.iter().filter(|pair| pair.iter().all(Measurement::is_right)).collect();
    let mean_ratio = |figure: fn(&Measurement) -> f64| {
        let logarithms = both.iter().map(|[with, without]| (figure(without) / figure(with)).ln());
        (logarithms.sum::<f64>() / both.len() as f64).exp()
    };
    if !both.is_empty() {
        println!(
            "Without propagation, the {} tasks right both ways take {:.2} times as long and {:.2} times as many \
             candidates (geometric means).",
            both.len(),
            mean_ratio(|it| it.search_ms),
            mean_ratio(|it| it.candidates.max(1) as f64),
        );
    }
    println!();
}

fn series(pairs: &[Pair], arguments: &Arguments) -> Outcome<Vec<Series>> {
    let own = ["scrybe-hs", "scrybe-hs --no-propagation"].into_iter().enumerate().map(|(side, name)| {
        let right = pairs.iter().map(|pair| &pair[side]).filter(|it| it.is_right());
        Series { name: name.into(), times_ms: right.map(|it| it.search_ms).collect() }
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
