//! Finds the small, pure functions of a checkout that the tool can type.

use std::hash::BuildHasher;
use std::path::Path;
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::nodes::{self, Function};
use super::tasks::{self, Task};
use crate::fill::{Opened, Source};
use crate::lang::{Definitions, GlobalId, Type};
use crate::project::Project;
use crate::search::record::Form;
use crate::syntax::{DeclKind, Span};

/// Beyond this a function is nothing that a hole stands for.
const MOST_HEADS: usize = 60;
/// Each search of a task reads its whole module.
const LARGEST_MODULE: usize = 60_000;

#[derive(Default)]
pub(super) struct Checkout {
    pub functions: Vec<Function>,
    pub tasks: Vec<Task>,
}

/// A function where it stands.
pub(super) struct Definition {
    pub source: Arc<Source>,
    pub span: Span,
    pub has_examples: bool,
}

pub(super) fn read(folder: &Path, most_tasks: usize) -> Checkout {
    let project = Project::default();
    let (mut found, mut seen): (Vec<(Function, Definition)>, _) = (Vec::new(), FxHashSet::default());
    for source in project.load(&[folder.to_owned()]).into_iter().flatten() {
        let Some(opened) = Opened::new(&project, &source).filter(|_| source.text.len() <= 4 * LARGEST_MODULE)
        else {
            continue;
        };
        let (module, program) = (opened.target().module, opened.target().program);
        for decl in &module.decls {
            let DeclKind::Function(written) = &decl.kind else { continue };
            let is_plain = |global: &GlobalId| {
                program
                    .signature(*global)
                    .scheme
                    .as_ref()
                    .is_some_and(|it| it.ty.as_function().is_some() && is_pure(&it.ty, program))
                    && program.faults_in(*global).is_empty()
            };
            let Some(global) = program.owner_at(decl.span).filter(is_plain) else { continue };
            let description = opened.description(&written.name.name, decl.span);
            let function = nodes::read(written, global, &description, opened.target());
            // Course work and puzzles have many copies of one helper.
            if let Some(function) = function
                .filter(|it| it.heads() <= MOST_HEADS && seen.insert(source.text[decl.span.range()].to_vec()))
            {
                let name = written.name.name.as_bytes();
                let is_example = |it: &crate::syntax::Example| source.text[it.span.range()].starts_with(name);
                let has_examples = module.examples.iter().any(is_example);
                found.push((function, Definition { source: source.clone(), span: decl.span, has_examples }));
            }
        }
    }
    // In an order that owes nothing to the files, but with those first that have their authors' examples.
    found.sort_by_key(|(function, it)| (!it.has_examples, FxBuildHasher.hash_one((&function.name, it.span))));
    let is_book = folder.ends_with("recipes");
    let small = found
        .iter()
        .filter(|(it, place)| it.heads() <= MOST_HEADS / 2 && place.source.text.len() <= LARGEST_MODULE);
    let most = if is_book { 24 * most_tasks } else { most_tasks };
    let cut = |(function, definition): &(Function, Definition), has_hint: bool| {
        tasks::cut(&project, function, definition, is_book, has_hint)
    };
    // People mostly give a hint where there is something to walk.
    let walks = |function: &Function| {
        function.calls_class(Form::Enclosing)
            || function.calls.iter().any(|it| it.starts_with("fold") || it == "map" || it == "filter")
    };
    let hinted = small
        .clone()
        .enumerate()
        .filter(|(place, it)| walks(&it.0) || place % 6 == 0)
        .filter_map(|(_, it)| cut(it, true));
    let mut tasks: Vec<Task> =
        small.filter_map(|it| cut(it, false)).take(most * 2 / 3).chain(hinted.take(most * 2 / 3)).collect();
    // Authors' own examples are scarce, and doubt is mostly about functions that are too large to be found.
    let is_taken = |name: &str| tasks.iter().any(|task| task.function == name && task.is_authentic);
    let documented = found.iter().filter(|it| !is_book && it.1.has_examples && !is_taken(&it.0.name));
    let extra: Vec<Task> = documented.filter_map(|it| cut(it, false)).take(2 * most).collect();
    tasks.extend(extra.into_iter().map(|task| Task { is_extra: true, ..task }));
    Checkout { functions: found.into_iter().map(|pair| pair.0).collect(), tasks }
}

fn is_pure(ty: &Type, definitions: &dyn Definitions) -> bool {
    match ty {
        Type::Var(..) => true,
        Type::Con(data) => definitions.data(*data).form != crate::lang::Form::Action,
        Type::App(pair) => is_pure(&pair.0, definitions) && is_pure(&pair.1, definitions),
    }
}
