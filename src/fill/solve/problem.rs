//! Turns a group of holes into a problem for the synthesizer.

use super::{unrunnable, vocabulary};
use crate::eval::Budget;
use crate::fill::STACK_SIZE;
use crate::fill::holes::{Extent, Graph, Group, Searched, Setback, Survey};
use crate::fill::input::Options;
use crate::lang::{Body, Check, DataId, Definitions, Dict, Expr, GlobalId, Term, Type, VarId};
use crate::search::{Failure, Problem, Settings, Threads, Vocabulary};

pub(in crate::fill) struct Posed<'a> {
    pub problem: Problem<'a>,
    /// Functions that a `USE` line lists, left out because another group's hole is still in them.
    pub awaited: Vec<GlobalId>,
}

pub(in crate::fill) fn pose<'a>(
    survey: &Survey<'a>,
    group: &Group,
    options: &Options,
    budget: Budget,
) -> Result<Posed<'a>, Setback> {
    if let Some(setback) = &group.setback {
        return Err(setback.clone());
    }
    let (mut holes, mut vocabularies, mut awaited) = (Vec::new(), Vec::new(), Vec::new());
    for (hole, id) in group.holes.iter().map(|&hole| &survey.holes[hole]).filter_map(|it| Some((it, it.id?)))
    {
        unrunnable::binding(survey, hole, id).map_or(Ok(()), Err)?;
        let offer = vocabulary::offer(survey, group, hole, id)?;
        holes.push(id);
        vocabularies.push(offer.vocabulary);
        awaited.extend(offer.awaited);
    }
    let unit = survey.unit;
    let forbidden: Vec<Term> = vocabularies.iter().flat_map(|it| it.forbidden.clone()).collect();
    let problem = Problem {
        definitions: &unit.program,
        holes,
        vocabularies,
        examples: group.examples.iter().map(|&it| survey.examples[it].typed.example.clone()).collect(),
        can_write: Box::new(move |recipe, hole| {
            !calls_any(recipe, &forbidden, &unit.program) && unit.target().can_write(recipe, hole)
        }),
        settings: Settings {
            budget,
            threads: Threads { most: rayon::current_num_threads(), stack_size: STACK_SIZE },
            without: options.without.clone(),
            propagation: options.propagation,
            alternatives: options.alternatives,
            most_work: options.most_work,
            brief: false,
            lingers: false,
        },
    };
    Ok(Posed { problem, awaited })
}

impl Posed<'_> {
    pub fn is_hinted(&self) -> bool {
        self.problem.vocabularies.iter().all(Vocabulary::is_hinted)
    }

    /// Leaves the doctests free to print their text in any way that matches. Whether that changes anything.
    pub fn drop_assumptions(&mut self) -> bool {
        let mut has_changed = false;
        for example in &mut self.problem.examples {
            if let Check::Prints { reading, .. } = &mut example.check {
                has_changed |= reading.take_if(|reading| reading.is_assumed).is_some();
            }
        }
        has_changed
    }

    /// The message of the first exception that a doctest spells out.
    pub fn exception(&self) -> Option<String> {
        self.problem.examples.iter().find_map(|example| {
            let Check::Prints { expected, .. } = &example.check else { return None };
            let message = expected.exception()?.1.replace("...", "");
            Some(message.trim_end().to_owned()).filter(|message| !message.is_empty())
        })
    }

    /// All that can differ between two versions of a file in what a group is asked.
    pub fn fingerprint(&self, survey: &Survey<'_>, group: &Group) -> String {
        let definitions = self.problem.definitions;
        let types: Vec<_> = group.holes.iter().map(|&hole| survey.type_of(&survey.holes[hole])).collect();
        let examples: Vec<_> = group.examples.iter().map(|&example| survey.examples[example].index).collect();
        let sizes: Vec<_> = self.problem.vocabularies.iter().map(|it| it.components.len()).collect();
        let awaited: Vec<_> = self.awaited.iter().map(|it| definitions.signature(*it).name.clone()).collect();
        format!("{types:?} {examples:?} {sizes:?} {awaited:?}")
    }

    pub fn explain_failure(
        &self,
        survey: &Survey<'_>,
        group: &Group,
        options: &Options,
        failure: &Failure,
    ) -> Setback {
        let first = group.lead(survey);
        let examples = group.examples.iter().map(|&example| &survey.examples[example]);
        let searched = Searched {
            hole: &first.place,
            function: &first.function,
            examples: examples.clone().map(|example| (example.index, &example.typed.example.check)).collect(),
            is_hinted: self.is_hinted(),
            timeout: options.timeout_in(&survey.unit.settings),
        };
        let setback = Setback::of_failure(survey.unit, failure, &searched);
        let suspect = || {
            let (example, stuck) =
                examples.clone().find_map(|example| Some((example, example.obstacle.as_ref()?)))?;
            let cause =
                Setback::of_stuck(survey.unit, example.index, &example.typed.example.check, stuck).diagnostic;
            Some(format!("this may be why: {}: {cause}", cause.place))
        };
        match (failure, &group.warning) {
            (Failure::Timeout | Failure::OutOfMemory | Failure::Exhausted, _) => {
                self.awaited_helper().or_else(suspect).into_iter().fold(setback, Setback::advising)
            }
            // The user has written an example, and would not expect to be asked for one.
            (Failure::Undetermined, Some(unused)) => {
                let message = format!("no example that can be used reaches the hole: {}", unused.message);
                Setback::new(
                    setback.status,
                    unused.place.clone(),
                    message,
                    "correct it, or add another example",
                )
            }
            _ => setback,
        }
    }

    /// Says which function of a `USE` line had to be left out.
    pub fn awaited_helper(&self) -> Option<String> {
        let name = &self.problem.definitions.signature(*self.awaited.first()?).name;
        Some(format!("USE lists `{name}`, which cannot be called until its own hole is filled"))
    }

    /// Finishes type checking: elaborates all that the examples and the hinted functions can reach.
    pub fn elaborate(&self) {
        let Problem { definitions, holes, vocabularies, examples, .. } = &self.problem;
        let mut graph = Graph::new(*definitions, Extent::Everything);
        for example in examples {
            match &example.check {
                Check::Prints { reading: Some(reading), .. } => {
                    graph.root([&reading.actual, &reading.expected])
                }
                check => graph.root(check.expressions()),
            };
        }
        for (hole, vocabulary) in holes.iter().zip(vocabularies).filter(|(_, it)| it.is_hinted()) {
            let hole = definitions.hole(*hole);
            // Any search may test conditions.
            let mut heads = vec![DataId::BOOL];
            let locals = hole.locals.iter().map(|local| &local.scheme.ty);
            let calls = examples.iter().flat_map(|example| &example.call).flat_map(|call| &call.arguments);
            locals
                .chain([&hole.ty])
                .chain(calls.take(4).map(|(_, ty)| ty))
                .for_each(|ty| add_heads(ty, &mut heads));
            for component in &vocabulary.components {
                graph.root(&uses_at(*definitions, component.global, &heads));
            }
        }
    }
}

/// Whether a function's own code has one that these shapes have.
fn calls_any(global: GlobalId, shapes: &[Term], definitions: &dyn Definitions) -> bool {
    let body = definitions.body(global);
    let Body::Code { expr, .. } = &*body else { return false };
    let is_listed =
        |called: GlobalId| shapes.iter().any(|it| it.any(&mut |part| *part == Term::Global(called)));
    expr.any(|part| matches!(part, Expr::Global(called, _) if is_listed(*called)))
}

fn add_heads(ty: &Type, heads: &mut Vec<DataId>) {
    match ty {
        Type::Con(data) if !heads.contains(data) => heads.push(*data),
        Type::App(pair) => [&pair.0, &pair.1].into_iter().for_each(|part| add_heads(part, heads)),
        _ => {}
    }
}

/// The function at each choice of the instances that its first two constraints have for these types.
fn uses_at(definitions: &dyn Definitions, global: GlobalId, heads: &[DataId]) -> Vec<Expr> {
    let signature = definitions.signature(global);
    let mut choices: Vec<Vec<Dict>> = vec![Vec::new()];
    for predicate in signature.scheme.iter().flat_map(|scheme| &scheme.context).take(2) {
        let instances = heads.iter().flat_map(|head| definitions.instances(predicate.class, *head));
        let known = instances.map(|instance| Dict::Instance(instance, Vec::new()));
        let dicts: Vec<Dict> = known.chain([Dict::Var(VarId(u32::MAX))]).collect();
        let longer = |given: &Vec<Dict>| {
            dicts.iter().map(|dict| given.iter().chain([dict]).cloned().collect()).collect::<Vec<_>>()
        };
        choices = choices.iter().flat_map(longer).collect();
    }
    choices.into_iter().map(|dicts| Expr::Global(global, dicts)).collect()
}
