//! Asks about each filling in turn, as `git add -p` does. Where there is doubt it also offers the
//! call that would help most, adds the answer as an example, and searches again. A file is written once, at its end.

use std::io::{self, BufRead};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::console::Console;
use super::inputs::locate;
use super::{interrupt, progress};
use crate::fill::{self, Confidence, Diagnostic, Hole, Options, Question, Report, Source, Suggestion, apply};
use crate::project::{self, Project, verify};
use crate::report::diff::Diff;
use crate::report::style::{DOUBT, FAINT, PROMPT};
use crate::report::{escape, summary};

/// How many alternatives to look for, once the user asks for one.
const ALTERNATIVES: usize = 4;

const HELP: &str = "\
y - apply this filling
n - skip it
o - show the next alternative
a - apply this filling and all later ones
q - quit; what you have applied so far is written
";
const LEFT_HELP: &str = "\
n - leave this hole
q - quit; what you have applied so far is written
";
const QUESTION_HELP: &str = "\
a number - add that answer as an example, and search again
t - type another answer, or `undefined` if the call should throw
";

pub(super) struct Prompt<'a> {
    console: &'a Console,
    options: &'a Options,
    verify: bool,
    /// Set by `a` and `q`: whether to apply all that is left.
    standing_answer: Option<bool>,
    /// How many holes have been filled on disk.
    pub applied: usize,
}

enum Reply {
    /// The index of a filling.
    Apply(usize),
    Skip,
    /// The file with one more example in it.
    Revised(Arc<Source>),
}

/// The expressions that the user chose for each group, or `None` to skip it. A group is keyed by the index of
/// its first hole, which a new example does not change.
type Decisions = FxHashMap<usize, Option<Vec<String>>>;

impl<'a> Prompt<'a> {
    pub fn new(console: &'a Console, options: &'a Options, verify: bool) -> Prompt<'a> {
        Prompt { console, options, verify, standing_answer: None, applied: 0 }
    }

    /// Goes through one file. If the user adds examples, `report` becomes that of the new text.
    pub fn review(&mut self, report: &mut Report) -> Result<(), Diagnostic> {
        let on_disk = report.source.clone();
        let mut decisions = Decisions::default();
        let mut chosen: Vec<(usize, usize)> = Vec::new();
        let (mut stops, mut next) = (stops_in(report), 0);
        while let Some(&hole) = stops.get(next) {
            let count = format!("({}/{})", next + 1, stops.len());
            let (suggestion, decision) = (report.holes[hole].suggestion, decisions.get(&hole));
            let reply = match suggestion {
                Some(index) => {
                    self.recall(report, index, decision).unwrap_or_else(|| self.offer(report, index, &count))
                }
                None if matches!(decision, Some(None)) => Reply::Skip,
                None => self.ask_for_example(report, hole, &count),
            };
            match (reply, suggestion) {
                (Reply::Apply(rank), Some(index)) => {
                    chosen.push((index, rank));
                    decisions
                        .insert(hole, Some(report.suggestions[index].fillings[rank].expressions.clone()));
                }
                (Reply::Revised(source), _) => {
                    *report = self.search(&source, self.options);
                    (stops, next, chosen) = (stops_in(report), 0, Vec::new());
                    continue;
                }
                _ => _ = decisions.insert(hole, None),
            }
            next += 1;
        }

        let project = Project::with_overlay([report.source.clone()]);
        let text = apply(&report.source.text, &fill::combine(&project, report, &chosen, self.options)?);
        if text != on_disk.text {
            interrupt::tidy_up_first();
            project::write(&on_disk, &text)?;
        }
        self.applied += chosen.iter().map(|(index, _)| report.suggestions[*index].holes.len()).sum::<usize>();
        Ok(())
    }

    fn search(&self, source: &Arc<Source>, options: &Options) -> Report {
        let project = Project::with_overlay([source.clone()]);
        progress::during(self.console, "Searching", 1, |activity| {
            let mut report = fill::fill(&project, source, &activity.follow(options));
            if self.verify {
                verify::screen(&project, std::slice::from_mut(&mut report), options);
            }
            report
        })
    }

    /// A decision from before the last search, if its filling is still on offer.
    fn recall(
        &self,
        report: &mut Report,
        index: usize,
        decision: Option<&Option<Vec<String>>>,
    ) -> Option<Reply> {
        let Some(expressions) = decision? else { return Some(Reply::Skip) };
        if rank_of(&report.suggestions[index], expressions).is_none() {
            self.add_alternatives(report, index);
        }
        rank_of(&report.suggestions[index], expressions).map(Reply::Apply)
    }

    fn offer(&mut self, report: &mut Report, index: usize, count: &str) -> Reply {
        let mut shown = 0;
        let mut has_alternatives = self.options.alternatives > 0;
        if self.standing_answer.is_none() {
            self.show(report, index, shown);
        }
        while self.standing_answer.is_none() {
            let question = open_question(&report.holes[report.suggestions[index].holes[0]]);
            let line = format!(
                "{count} Apply this filling [y,n,o,a,q,{}?]? ",
                question.map(keys_of).unwrap_or_default()
            );
            let key = self.read(&line).unwrap_or_else(|| "q".into()).to_lowercase();
            match (key.as_str(), question) {
                ("y" | "yes", _) => return Reply::Apply(shown),
                ("n" | "no", _) => return Reply::Skip,
                ("a", _) => self.standing_answer = Some(true),
                ("q", _) => self.standing_answer = Some(false),
                ("o", _) => {
                    if !std::mem::replace(&mut has_alternatives, true) {
                        self.add_alternatives(report, index);
                    }
                    match report.suggestions[index].fillings.len() {
                        1 => self.console.print("No other filling was found that behaves differently.\n"),
                        fillings => {
                            shown = (shown + 1) % fillings;
                            self.show(report, index, shown);
                        }
                    }
                }
                (_, Some(question)) if is_key_of(question, &key) => {
                    if let Some(source) = self.settle(&report.source, question, &key) {
                        return Reply::Revised(source);
                    }
                }
                _ => self.console.print([HELP, question.map_or("", |_| QUESTION_HELP)].concat()),
            }
        }
        if self.standing_answer == Some(true) { Reply::Apply(shown) } else { Reply::Skip }
    }

    /// For a hole that has no filling to offer.
    fn ask_for_example(&mut self, report: &Report, hole: usize, count: &str) -> Reply {
        let Hole { place, function, diagnostic, next, guess, .. } = &report.holes[hole];
        let Some((question, why)) =
            next.as_ref().zip(diagnostic.as_ref()).filter(|_| self.standing_answer.is_none())
        else {
            return Reply::Skip;
        };
        self.console
            .print(format!("\n{}\n", escape::line(&format!("{place}: in {function}, {}.", why.message))));
        self.show_question(question, if guess.is_some() { "  (as in that guess)" } else { "" });
        loop {
            let line = format!("{count} Add an example [{}n,q,?]? ", keys_of(question));
            match self.read(&line).unwrap_or_else(|| "q".into()).to_lowercase().as_str() {
                "n" | "no" => return Reply::Skip,
                "q" => {
                    self.standing_answer = Some(false);
                    return Reply::Skip;
                }
                key if is_key_of(question, key) => {
                    if let Some(source) = self.settle(&report.source, question, key) {
                        return Reply::Revised(source);
                    }
                }
                _ => self.console.print([QUESTION_HELP, LEFT_HELP].concat()),
            }
        }
    }

    fn show(&self, report: &Report, index: usize, rank: usize) {
        let (console, palette) = (self.console, self.console.results);
        let Suggestion { holes, fillings, .. } = &report.suggestions[index];
        let first = &report.holes[holes[0]];
        let filled = apply(&report.source.text, &fillings[rank].edits);
        console.print("\n");
        console.print(Diff::new(&report.source.text, &filled).display(&locate(&report.source.path), palette));
        if fillings.len() > 1 {
            console
                .print(palette.paint(FAINT, &format!("Filling {} of {}.", rank + 1, fillings.len())) + "\n");
        }
        if rank == 0 {
            let warnings = summary::diagnostics(holes.iter().filter_map(|hole| report.holes.get(*hole)));
            warnings.into_iter().for_each(|warning| console.diagnose(warning));
            if let Some(confidence) = first.confidence {
                let style = if confidence == Confidence::Sure { FAINT } else { DOUBT };
                console.print(
                    palette.paint(style, &format!("This filling is {}.", summary::rating(confidence))) + "\n",
                );
            }
        } else if fillings[rank].partial {
            console.print(palette.paint(DOUBT, "This filling raises an exception on some inputs.") + "\n");
        }
        if let Some(question) = open_question(first) {
            self.show_question(question, if rank == 0 { "  (as in this filling)" } else { "" });
        }
    }

    /// `remark` goes with the first answer.
    fn show_question(&self, question: &Question, remark: &str) {
        let (console, palette) = (self.console, self.console.results);
        console
            .print(palette.paint(DOUBT, &format!("What should {} be?", escape::line(&question.call))) + "\n");
        for (number, answer) in (1..).zip(&question.answers) {
            let remark = palette.paint(FAINT, if number == 1 { remark } else { "" });
            console.print(format!("  {number}  {}{remark}\n", escape::line(answer)));
        }
        console.print(if question.answers.is_empty() { "  t  type it\n" } else { "  t  something else\n" });
    }

    /// Alternatives can take as long as the timeout allows, so they are only looked for on request.
    fn add_alternatives(&self, report: &mut Report, index: usize) {
        let suggestion = &mut report.suggestions[index];
        let only_at = suggestion.holes.first().map(|hole| report.holes[*hole].place.range.start);
        let found = self
            .search(&report.source, &Options { only_at, alternatives: ALTERNATIVES, ..self.options.clone() });
        for filling in found.suggestions.into_iter().flat_map(|found| found.fillings) {
            if rank_of(suggestion, &filling.expressions).is_none() {
                suggestion.fillings.push(filling);
            }
        }
    }

    /// The text with the chosen or typed answer as an example, unless there is none that will do.
    fn settle(&self, source: &Arc<Source>, question: &Question, key: &str) -> Option<Arc<Source>> {
        let answer = match key.parse::<usize>() {
            Ok(number) => question.answers.get(number.checked_sub(1)?)?.clone(),
            Err(_) => self
                .read(&escape::line(&format!("{} == ", question.call)))
                .filter(|typed| !typed.is_empty())?,
        };
        let added =
            fill::add_example(&Project::with_overlay([source.clone()]), question, &answer, self.options);
        let edit = added.inspect_err(|error| self.console.diagnose(error)).ok()?;
        self.console
            .print(format!("Added\n{}\n", escape::indented(edit.text.replace('\r', "").trim_matches('\n'))));
        Some(Source::new(&source.path, apply(&source.text, &[edit])))
    }

    /// `None` at the end of input.
    fn read(&self, prompt: &str) -> Option<String> {
        self.console.print(self.console.results.paint(PROMPT, prompt));
        let mut line = Vec::new();
        if io::stdin().lock().read_until(b'\n', &mut line).unwrap_or(0) == 0 {
            self.console.print("\n");
            return None;
        }
        Some(String::from_utf8_lossy(&line).trim().to_owned())
    }
}

/// The first hole of each group that has a filling or a question.
fn stops_in(report: &Report) -> Vec<usize> {
    let mut asked = FxHashSet::default();
    let is_stop = |&(index, hole): &(usize, &Hole)| match (hole.suggestion, &hole.next) {
        (Some(suggestion), _) => report.suggestions[suggestion].holes.first() == Some(&index),
        (None, question) => question.as_ref().is_some_and(|it| asked.insert(it.after.range.clone())),
    };
    report.holes.iter().enumerate().filter(is_stop).map(|(index, _)| index).collect()
}

/// The conversation about a hole ends when its filling is sure.
fn open_question(hole: &Hole) -> Option<&Question> {
    hole.next.as_ref().filter(|_| hole.confidence != Some(Confidence::Sure))
}

/// Each with a comma after it.
fn keys_of(question: &Question) -> String {
    (1..=question.answers.len()).map(|number| format!("{number},")).chain(["t,".into()]).collect()
}

fn is_key_of(question: &Question, key: &str) -> bool {
    keys_of(question).split_terminator(',').any(|known| known == key)
}

fn rank_of(suggestion: &Suggestion, expressions: &[String]) -> Option<usize> {
    suggestion.fillings.iter().position(|filling| filling.expressions == expressions)
}
