//! Finds a file's holes, and which of its examples may reach each. Nothing is evaluated here.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::mentions::{Mentions, words};
use super::quote::{example_place, quote_example};
use super::reach::{Extent, Graph};
use super::setback::Setback;
use crate::eval::Stuck;
use crate::fill::input::{Diagnostic, Place, Unit};
use crate::lang::{Callee, Definitions, HoleId, Local, Name};
use crate::search::Component;
use crate::syntax::{self, Hint, HintScope, HoleKind, ItemKind, Span, Style};
use crate::typing::{Fault, FaultKind, TypedExample};

/// A hole, or what is one if an example reaches it.
pub(in crate::fill) struct SurveyedHole {
    /// Its index among the module's written holes.
    pub written: usize,
    pub span: Span,
    pub place: Place,
    pub function: String,
    /// The local functions around it, which an example cannot name but may try to.
    local_functions: Vec<Name>,
    /// `None` only where there is a setback.
    pub id: Option<HoleId>,
    /// It is a stub, or a `_name` that an unreadable import may bind.
    pub is_tentative: bool,
    pub setback: Option<Setback>,
    /// An example that seems meant for it, but cannot be used.
    pub warning: Option<Diagnostic>,
}

impl SurveyedHole {
    fn local_named(&self, names: &[&str]) -> Option<&Name> {
        self.local_functions.iter().find(|local| names.contains(&&***local))
    }
}

/// A typed example that may reach holes.
pub(in crate::fill) struct SurveyedExample {
    /// Its index among the module's examples.
    pub index: usize,
    pub typed: TypedExample,
    /// Indices in `Survey::holes`, ascending.
    pub holes: Vec<usize>,
    /// A fault, or a hole in another file, that it may come to once its own holes are filled.
    pub obstacle: Option<Stuck>,
}

pub(in crate::fill) struct Survey<'a> {
    pub unit: &'a Unit,
    pub holes: Vec<SurveyedHole>,
    pub examples: Vec<SurveyedExample>,
    pub mentions: Mentions<'a>,
    /// The project's functions that depend on no hole and no fault.
    pub sound_functions: OnceLock<Vec<Component>>,
    /// Indices in `holes`.
    index_of: FxHashMap<HoleId, usize>,
    /// By the name of each function around them, be it local or not.
    holes_within: FxHashMap<Name, Vec<usize>>,
    /// By the index of the top-level declaration that they apply in. Those for the whole file have none.
    hints: FxHashMap<Option<usize>, Vec<&'a Hint>>,
    /// The values that other modules can call. `None` if that is all of them.
    exports: Option<FxHashSet<&'a Name>>,
    graph: Mutex<Graph<'a>>,
}

impl<'a> Survey<'a> {
    pub fn new(unit: &'a Unit, stubs: bool) -> Survey<'a> {
        let holes: Vec<SurveyedHole> = surveyed_holes(unit, stubs).collect();
        let index_of = holes.iter().enumerate().filter_map(|(index, hole)| Some((hole.id?, index))).collect();
        let mut holes_within: FxHashMap<Name, Vec<usize>> = FxHashMap::default();
        for (index, hole) in holes.iter().enumerate() {
            for name in hole.local_functions.iter().chain(&unit.module().holes[hole.written].function) {
                holes_within.entry(name.clone()).or_default().push(index);
            }
        }
        let mut survey = Survey {
            unit,
            holes,
            examples: Vec::new(),
            mentions: Mentions::new(&unit.parsed),
            sound_functions: OnceLock::new(),
            index_of,
            holes_within,
            hints: hints_by_declaration(unit.module()),
            exports: exported_values(unit.module()),
            graph: Mutex::new(Graph::new(&unit.program, Extent::Project)),
        };
        let locals = survey.holes.iter().flat_map(|hole| &hole.local_functions).map(|name| &**name);
        for index in survey.mentions.examples_near(survey.holes.iter().map(|hole| hole.span), locals) {
            match unit.program.example(index) {
                Ok(Some(typed)) => survey.add_example(index, typed),
                Err(fault) if unit.module().examples[index].is_plain => survey.blame(index, &fault),
                Ok(None) | Err(_) => {}
            }
        }
        survey
    }

    pub fn graph(&self) -> MutexGuard<'_, Graph<'a>> {
        self.graph.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The function around a hole, if it has no signature and other modules can call it.
    pub fn unsigned_export(&self, hole: usize) -> Option<&Name> {
        let binding = &self.mentions.bindings[self.mentions.binding_at(self.holes[hole].span)?];
        let is_exported = |name: &&Name| self.exports.as_ref().is_none_or(|listed| listed.contains(name));
        binding.names.iter().find(is_exported).filter(|_| binding.is_inferred)
    }

    /// The file's hints that apply to a hole, in order.
    pub fn hints_at(&self, hole: &SurveyedHole) -> impl Iterator<Item = &'a Hint> {
        let decl = self.unit.module().holes[hole.written].decl;
        let near = [None].into_iter().chain(decl.map(Some)).filter_map(|key| self.hints.get(&key));
        near.flatten().copied().filter(|hint| match hint.scope {
            HintScope::File => true,
            HintScope::Declaration(span) => span.contains(hole.span),
        })
    }

    /// `None` for a hole in another file.
    pub fn index_of(&self, id: HoleId) -> Option<usize> {
        self.index_of.get(&id).copied()
    }

    pub fn type_of(&self, hole: &SurveyedHole) -> Option<String> {
        hole.id.map(|id| self.unit.program.show_type(&self.unit.program.hole(id).ty))
    }

    fn add_example(&mut self, index: usize, typed: TypedExample) {
        let mut graph = self.graph();
        let root = graph.root(typed.example.check.expressions());
        let ids = graph.holes(root);
        let mut holes: Vec<usize> = ids.iter().filter_map(|id| self.index_of(*id)).collect();
        let fault = graph.reaches_fault(root).then(|| graph.nearest_fault(root, |_| true)).flatten();
        drop(graph);
        // Where an action does real I/O, it won't get as far as its hole, or not past it.
        if let Some((fault, _)) = fault.as_ref().filter(|_| typed.is_action) {
            return self.blame(index, &self.unit.program.fault(*fault));
        }
        holes.sort_unstable();
        holes.dedup();
        if holes.is_empty() && fault.is_some() {
            // A faulty declaration hides what it calls, so the example may be meant for a hole beyond it.
            holes = self.holes_named_by(index).into_keys().collect();
        }
        if !holes.is_empty() {
            let foreign = ids.into_iter().find(|id| self.index_of(*id).is_none());
            let obstacle = foreign.map(Stuck::Hole).or(fault.map(|(fault, _)| Stuck::Fault(fault)));
            self.examples.push(SurveyedExample { index, typed, holes, obstacle });
        }
    }

    /// The holes that an example's words lead to, each with whether it names that hole's own function.
    fn holes_named_by(&self, index: usize) -> BTreeMap<usize, bool> {
        let names = self.unit.module().examples[index].mentions();
        let callees = self.mentions.callees(names.iter().map(|name| name.as_bytes()));
        let led_to = callees.into_iter().flat_map(|binding| {
            let span = self.mentions.bindings[binding].span;
            let before = |offset: u32| self.holes.partition_point(|hole| hole.span.start < offset);
            before(span.start)..before(span.end)
        });
        let named = names.iter().filter_map(|&name| self.holes_within.get(name)).flatten();
        let mut holes: BTreeMap<usize, bool> = led_to.map(|hole| (hole, false)).collect();
        holes.extend(named.map(|&hole| (hole, true)));
        holes
    }

    /// Keeps open the holes that an unreadable example is about.
    fn blame(&mut self, index: usize, fault: &Fault) {
        let unit = self.unit;
        let setback = Setback::of_fault(unit, fault, &example_place(unit, index))
            .within(&format!("the example {}", quote_example(unit, index)))
            .advising(match fault.kind {
                FaultKind::Unknown | FaultKind::Unsupported => {
                    "write the example without it, or fill the hole by hand"
                }
                FaultKind::Extension => "move the function to a module without that extension",
                FaultKind::Limit => "use a smaller example",
                _ => "correct the example or remove it",
            });
        // A doctest of a caller that does I/O, say, should not stand in the way of its pure helpers.
        let is_beyond_us = unit.module().examples[index].style != Style::Assert
            && matches!(fault.kind, FaultKind::Unknown | FaultKind::NotInScope | FaultKind::Unsupported);
        for (hole, is_direct) in self.holes_named_by(index) {
            let hole = &mut self.holes[hole];
            if is_beyond_us && !is_direct {
                let Diagnostic { place, message, .. } = setback.diagnostic.clone();
                let warning =
                    Diagnostic::warning(place, message).with_help("the filling was not checked against it");
                hole.warning.get_or_insert(warning);
            } else {
                let is_meant = is_direct && unit.module().holes[hole.written].kind == HoleKind::Stub;
                hole.is_tentative &= !(is_meant && unit.module().examples[index].style == Style::Assert);
                let local = hole.local_named(&unit.module().examples[index].mentions());
                let is_outside =
                    fault.kind == FaultKind::NotInScope && unit.module().examples[index].host.is_none();
                let advice = local.filter(|_| is_outside).map(|name| {
                    format!("to call the local `{name}`, put the example beside it, indented as it is")
                });
                hole.setback
                    .get_or_insert_with(|| advice.into_iter().fold(setback.clone(), Setback::advising));
            }
        }
    }
}

fn hints_by_declaration(module: &syntax::Module) -> FxHashMap<Option<usize>, Vec<&Hint>> {
    let mut hints: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for hint in &module.hints {
        let decl = match hint.scope {
            HintScope::File => None,
            HintScope::Declaration(span) => syntax::decl_around(&module.decls, span),
        };
        hints.entry(decl).or_default().push(hint);
    }
    hints
}

fn exported_values(module: &syntax::Module) -> Option<FxHashSet<&Name>> {
    let mut values = FxHashSet::default();
    if let Some(header) = module.header.as_ref().filter(|header| &*header.name.name != "Main") {
        for item in &header.exports.as_ref()?.items {
            match &item.kind {
                ItemKind::Value(value) => _ = values.insert(&value.name),
                ItemKind::Module(whole) if *whole == header.name.name => return None,
                ItemKind::Module(_) | ItemKind::Type(..) => {}
            }
        }
    }
    Some(values)
}

/// Whether the file has anything that is, or with its examples may be, a hole.
pub(in crate::fill) fn may_have_holes(unit: &Unit, stubs: bool) -> bool {
    let mut tentative = Vec::new();
    for hole in surveyed_holes(unit, stubs) {
        if !hole.is_tentative {
            return true;
        }
        tentative.push(hole.span);
    }
    !tentative.is_empty() && !Mentions::new(&unit.parsed).examples_near(tentative, []).is_empty()
}

fn surveyed_holes(unit: &Unit, stubs: bool) -> impl Iterator<Item = SurveyedHole> {
    let all = unit.module().holes.iter().enumerate();
    all.filter(move |(_, written)| stubs || written.kind != HoleKind::Stub)
        .filter_map(|(index, written)| survey_hole(unit, index, written))
}

fn survey_hole(unit: &Unit, index: usize, written: &syntax::WrittenHole) -> Option<SurveyedHole> {
    // Most are real names, and telling so needs no types.
    if matches!(&written.kind, HoleKind::Named(name) if unit.program.is_taken(name, None)) {
        return None;
    }
    let place = unit.place(written.span);
    let typed = match &written.obstacle {
        Some(problem) => Err(Setback::of_fault(unit, &unit.program.problem(problem), &place)),
        None => unit.program.hole_at(written.span).map_err(|fault| Setback::of_fault(unit, &fault, &place)),
    };
    let (id, setback, is_doubtful) = match typed {
        Ok(hole) => {
            let hole = hole?;
            let setback = hole.error.map(|error| Setback::of_fault(unit, &unit.program.fault(error), &place));
            (setback.is_none().then_some(hole.id), setback, hole.is_doubtful)
        }
        Err(setback) if written.kind == HoleKind::Bare || seems_meant(unit, written) => {
            (None, Some(setback), false)
        }
        Err(_) => return None,
    };
    let is_tentative =
        is_doubtful || written.kind == HoleKind::Stub && (id.is_some() || !seems_meant(unit, written));
    let function = written.function.as_deref().unwrap_or_default().to_owned();
    let local_functions = id.map_or_else(Vec::new, |id| {
        let hole = unit.program.hole(id);
        let encloses =
            |local: &&Local| hole.enclosing.iter().any(|clause| clause.callee == Callee::Local(local.var));
        hole.locals.iter().filter(encloses).map(|local| local.name.clone()).collect()
    });
    Some(SurveyedHole {
        written: index,
        span: written.span,
        place,
        function,
        local_functions,
        id,
        is_tentative,
        setback,
        warning: None,
    })
}

/// For a stub or `_name` in code that cannot be typed: an `assert` names its function, and the name has
/// no other use in the file.
fn seems_meant(unit: &Unit, written: &syntax::WrittenHole) -> bool {
    let Some(function) = &written.function else { return false };
    let mut asserts = unit.module().examples.iter().filter(|it| it.is_plain && it.style == Style::Assert);
    asserts.any(|example| example.mentions().contains(&&**function))
        && match &written.kind {
            HoleKind::Named(name) => {
                let (text, span) = (&unit.source().text, written.span.range());
                !words(&text[..span.start])
                    .chain(words(&text[span.end..]))
                    .any(|word| word == name.as_bytes())
            }
            HoleKind::Bare | HoleKind::Stub => true,
        }
}
