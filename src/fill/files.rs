//! Passes over the files that have no hole, and fills the others, each after those that it imports.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::holes::survey;
use super::input::{Diagnostic, ModuleSettings, Options, Parsed, Progress, Source, Unit, Workspace};
use super::output::Report;
use super::rounds::fill_unit;
use crate::syntax;
use crate::typing::Located;

/// Fills one file.
pub(crate) fn fill(workspace: &dyn Workspace, source: &Arc<Source>, options: &Options) -> Report {
    fill_all(workspace, std::slice::from_ref(source), options).pop().unwrap_or_else(|| Report::empty(source))
}

/// Fills many files in parallel, one report for each in the same order. A hole that waits for a filling
/// in another of the files is filled too.
pub(crate) fn fill_all(workspace: &dyn Workspace, sources: &[Arc<Source>], options: &Options) -> Vec<Report> {
    let look = |source: &Arc<Source>| match contain(source, || open_if_holes(workspace, source, options))
        .flatten()
    {
        Ok(Some(unit)) => (Report::empty(source), Some(unit)),
        without => {
            options.report(Progress::FileDone);
            (Report { errors: without.err().into_iter().collect(), ..Report::empty(source) }, None)
        }
    };
    let (mut reports, units): (Vec<Report>, Vec<Option<Unit>>) = sources.par_iter().map(look).unzip();
    let units: Vec<(usize, Unit)> =
        units.into_iter().enumerate().filter_map(|(at, it)| Some((at, it?))).collect();

    let is_several = units.len() > 1;
    let mut waiting: Vec<Waiting> = (units.into_par_iter())
        .map(|(index, unit)| {
            let imports =
                if is_several { imported_files(workspace, &unit.parsed) } else { FxHashSet::default() };
            Waiting { index, unit, imports }
        })
        .collect();
    let mut filled = Filled { base: workspace.handle(), files: FxHashMap::default() };
    while !waiting.is_empty() {
        let ready = take_ready(&mut waiting);
        let fill = |file: Waiting| (file.index, file.fill(&filled, options));
        for (index, report) in ready.into_par_iter().with_max_len(1).map(fill).collect::<Vec<_>>() {
            if !report.edits.is_empty()
                && waiting.iter().any(|file| file.imports.contains(&report.source.path))
            {
                filled.add(&report);
            }
            reports[index] = report;
        }
    }
    reports
}

fn open_if_holes(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    options: &Options,
) -> Result<Option<Unit>, Diagnostic> {
    let settings = workspace.settings(&source.path);
    let scan = syntax::scan(&source.text, &settings.syntax_options(source));
    let scan = scan.map_err(|problem| Diagnostic::of_problem(source, &problem))?;
    if !(scan.bare_hole || scan.named_hole || options.stubs && scan.stub && scan.example) {
        return Ok(None);
    }
    let unit = Unit::new(workspace.handle(), Parsed::new(source, &settings)?, settings, options.stubs);
    Ok(survey::may_have_holes(&unit, options.stubs).then_some(unit))
}

/// Keeps a defect that one file brings out from stopping the others.
pub(super) fn contain<T>(source: &Source, work: impl FnOnce() -> T) -> Result<T, Diagnostic> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| {
        Diagnostic::about_file(
            &source.path,
            "scrybe-hs has a bug that this file brings out; the file is unchanged",
        )
    })
}

struct Waiting {
    index: usize,
    unit: Unit,
    /// The files that it imports, directly or not.
    imports: FxHashSet<PathBuf>,
}

impl Waiting {
    fn fill(self, filled: &Filled, options: &Options) -> Report {
        let Waiting { mut unit, imports, .. } = self;
        if filled.files.keys().any(|path| imports.contains(path)) {
            unit = Unit::new(filled.handle(), unit.parsed, unit.settings, options.stubs);
        }
        let source = unit.source().clone();
        let report = contain(&source, || fill_unit(unit, options));
        options.report(Progress::FileDone);
        report.unwrap_or_else(|error| Report::refused(&source, error))
    }
}

/// The files that import none that is waiting. In a cycle there are none, and the first goes ahead.
fn take_ready(waiting: &mut Vec<Waiting>) -> Vec<Waiting> {
    let paths: FxHashSet<PathBuf> = waiting.iter().map(|file| file.unit.source().path.clone()).collect();
    let is_ready = |file: &mut Waiting| {
        file.imports.iter().all(|it| *it == file.unit.source().path || !paths.contains(it))
    };
    let ready: Vec<Waiting> = waiting.extract_if(.., is_ready).collect();
    if ready.is_empty() { vec![waiting.remove(0)] } else { ready }
}

fn imported_files(workspace: &dyn Workspace, root: &Arc<Parsed>) -> FxHashSet<PathBuf> {
    let (mut pending, mut found) = (vec![root.clone()], FxHashSet::default());
    while let Some(file) = pending.pop() {
        let names = file.module.imports.iter().map(|import| &*import.module.name).chain(["Prelude"]);
        let imported =
            names.filter_map(|name| workspace.import(&file.source.path, file.name(), name).in_project());
        pending.extend(imported.filter(|imported| found.insert(imported.source.path.clone())));
    }
    found
}

/// The workspace as it will be once the fillings so far are applied.
#[derive(Clone)]
struct Filled {
    base: Arc<dyn Workspace>,
    files: FxHashMap<PathBuf, Arc<Parsed>>,
}

impl Filled {
    fn add(&mut self, report: &Report) {
        let path = &report.source.path;
        let parsed = Parsed::new(&report.source.edited(&report.edits), &self.base.settings(path));
        self.files.extend(parsed.map(|parsed| (path.clone(), parsed)));
    }
}

impl Workspace for Filled {
    fn settings(&self, file: &Path) -> Arc<ModuleSettings> {
        self.base.settings(file)
    }

    fn import(&self, importer: &Path, importer_name: &str, name: &str) -> Located<Arc<Parsed>> {
        let found = self.base.import(importer, importer_name, name);
        found.map(|found| self.files.get(&found.source.path).cloned().unwrap_or(found))
    }

    fn handle(&self) -> Arc<dyn Workspace> {
        Arc::new(self.clone())
    }
}
