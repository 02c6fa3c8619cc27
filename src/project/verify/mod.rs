//! `--verify`: the user's own GHC compiles each filling and runs its examples, always on a copy.

mod bare;
mod copy;
mod edition;
mod script;
mod toolchain;

use crate::fill::{self, Claim, Diagnostic, Edit, Options, Report, Status, apply};
use copy::Scratch;
use script::Objection;
use toolchain::Session;

use super::Project;

const TRY_ANOTHER: &str = "add an example or a USE line that leads to another filling, or write it by hand";

pub(crate) use copy::remove_copies;
pub(crate) use toolchain::require_ghc;

/// Withholds every filling that GHC objects to, and gives GHC's message as the reason. A file that cannot be
/// verified at all loses its fillings and gains an error.
pub(crate) fn screen(project: &Project, reports: &mut [Report], options: &Options) {
    let mut pending: Vec<&mut Report> =
        reports.iter_mut().filter(|report| !report.edits.is_empty()).collect();
    if pending.is_empty() {
        return;
    }
    let scratch = Scratch::new().and_then(|mut scratch| {
        // An example may need the fillings of another file too.
        pending
            .iter()
            .try_for_each(|report| scratch.write(project, &report.source.path, &report.filled_text()))?;
        Ok(scratch)
    });
    let mut scratch = match scratch {
        Ok(scratch) => scratch,
        Err(error) => return pending.into_iter().for_each(|report| give_up(report, &error)),
    };
    // A file may fail only because of a filling in one that it imports, so it gets another try after those.
    while !pending.is_empty() {
        let tried = pending.len();
        let screen = |report: &mut Report| Screening { project, scratch: &mut scratch, options }.run(report);
        let failed = failures(pending, screen);
        if failed.len() == tried {
            return failed.into_iter().for_each(|(report, error)| give_up(report, &error));
        }
        pending = failed.into_iter().map(|(report, _)| report).collect();
    }
}

fn failures(
    reports: Vec<&mut Report>,
    mut screen: impl FnMut(&mut Report) -> Result<(), String>,
) -> Vec<(&mut Report, String)> {
    reports.into_iter().filter_map(|report| screen(report).err().map(|error| (report, error))).collect()
}

struct Screening<'a> {
    project: &'a Project,
    scratch: &'a mut Scratch,
    options: &'a Options,
}

impl Screening<'_> {
    /// Usually one run of GHC settles a file. Only if that fails is each filling tried on its own.
    fn run(&mut self, report: &mut Report) -> Result<(), String> {
        if let Some(objection) = self.judge_whole(report)? {
            if objection.example.is_none()
                && let Some(Objection { output, .. }) = self.judge(report, &[], &[])?
            {
                return Err(format!("GHC rejects the file even without its fillings:\n{output}"));
            }
            self.withhold_culprits(report, objection)?;
        }
        for index in 0..report.suggestions.len() {
            for rank in (1..report.suggestions[index].fillings.len()).rev() {
                if self.judge_filling(report, index, rank)?.is_some() {
                    report.suggestions[index].fillings.remove(rank);
                }
            }
        }
        self.scratch.write(self.project, &report.source.path, &report.filled_text())
    }

    fn withhold_culprits(&mut self, report: &mut Report, objection: Objection) -> Result<(), String> {
        if report.suggestions.len() == 1 {
            withhold_all(report, objection.status(), &objection.explain(), TRY_ANOTHER);
            return Ok(());
        }
        let (mut sound, mut culprits) = (Vec::new(), Vec::new());
        for index in 0..report.suggestions.len() {
            match self.judge_filling(report, index, 0)? {
                Some(objection) => culprits.push((index, objection)),
                None => sound.push((index, 0)),
            }
        }
        report.edits =
            fill::combine(self.project, report, &sound, self.options).map_err(|it| it.to_string())?;
        for (index, objection) in culprits.iter().rev() {
            withhold(report, *index, objection.status(), &objection.explain(), TRY_ANOTHER);
        }
        if !sound.is_empty()
            && let Some(objection) = self.judge_whole(report)?
        {
            withhold_all(report, objection.status(), &objection.explain(), TRY_ANOTHER);
        }
        Ok(())
    }

    fn judge_whole(&mut self, report: &Report) -> Result<Option<Objection>, String> {
        let claims: Vec<&Claim> = report.suggestions.iter().flat_map(|group| &group.claims).collect();
        self.judge(report, &report.edits, &claims)
    }

    /// A filling may bring along those that it calls, and then it answers for their examples too.
    fn judge_filling(
        &mut self,
        report: &Report,
        index: usize,
        rank: usize,
    ) -> Result<Option<Objection>, String> {
        let edits = &report.suggestions[index].fillings[rank].edits;
        let is_edited = |hole: &usize| {
            edits.iter().any(|edit| edit.range.contains(&report.holes[*hole].place.range.start))
        };
        let groups = report.suggestions.iter().enumerate();
        let filled = groups.filter(|(other, group)| *other == index || group.holes.iter().any(is_edited));
        self.judge(report, edits, &Vec::from_iter(filled.flat_map(|(_, group)| &group.claims)))
    }

    fn judge(
        &mut self,
        report: &Report,
        edits: &[Edit],
        claims: &[&Claim],
    ) -> Result<Option<Objection>, String> {
        let source = &report.source;
        self.scratch.write(self.project, &source.path, &apply(&source.text, edits))?;
        let mut session = Session::new(self.project, self.scratch, &source.path);
        let transcript = session.run(&script::write(&session.file, &source.text, claims))?;
        let objection = script::read(&transcript, &session.file, claims);
        Ok(objection.map(|it| Objection { output: self.scratch.unmask(&it.output), ..it }))
    }
}

fn give_up(report: &mut Report, why: &str) {
    let help = "mend what keeps GHC from loading the file, or leave out --verify";
    withhold_all(report, Status::Unsupported, "the file cannot be verified", help);
    report
        .errors
        .push(Diagnostic::about_file(&report.source.path, format!("cannot verify the fillings: {why}")));
}

fn withhold_all(report: &mut Report, status: Status, why: &str, help: &str) {
    (0..report.suggestions.len()).rev().for_each(|index| withhold(report, index, status, why, help));
    report.edits.clear();
}

fn withhold(report: &mut Report, index: usize, status: Status, why: &str, help: &str) {
    report.suggestions.remove(index);
    for hole in &mut report.holes {
        match &mut hole.suggestion {
            Some(other) if *other > index => *other -= 1,
            Some(same) if *same == index => {
                let message =
                    format!("the filling `{}` is withheld: {why}", hole.filling.take().unwrap_or_default());
                hole.diagnostic = Some(Diagnostic::error(hole.place.clone(), message).with_help(help));
                (hole.status, hole.suggestion, hole.confidence, hole.next) = (status, None, None, None);
            }
            _ => {}
        }
    }
}
