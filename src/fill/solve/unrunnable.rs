//! Finds code that was written for a hole and can't be run. A filling that does without it is a coincidence.

use rustc_hash::FxHashSet;

use super::vocabulary::has_action;
use crate::fill::holes::{Group, Setback, Status, Survey, SurveyedHole};
use crate::lang::{
    Body, Call, ClassId, Definitions, Dict, Expr, FaultId, GlobalId, HoleId, InstanceId, InstanceSource,
};

/// A local binding that nothing uses yet.
pub(super) fn binding(survey: &Survey<'_>, surveyed: &SurveyedHole, id: HoleId) -> Option<Setback> {
    let program = &survey.unit.program;
    let hole = program.hole(id);
    let body = program.body(hole.owner);
    let Body::Code { expr, .. } = &*body else { return None };
    let mut graph = survey.graph();
    graph.global(hole.owner).filter(|&owner| graph.reaches_fault(owner))?;
    let unused =
        hole.locals.iter().filter(|local| !local.used && !local.circular && !local.name.starts_with('_'));
    let (fault, local) = unused.into_iter().find_map(|local| {
        let root =
            graph.root(expr.extract(vec![local.var], |_| Vec::new()).bindings.into_iter().map(|it| it.1));
        Some((graph.nearest_fault(root, |_| true)?.0, local))
    })?;
    let help = format!("define `{}` without it, or fill the hole by hand", local.name);
    Some(setback(
        survey,
        surveyed,
        fault,
        &format!("`{}`, which nothing but the hole can use", local.name),
        help,
    ))
}

/// A method that the hole's function is given and nothing uses yet, if the filling needs no method of its class.
pub(super) fn method(survey: &Survey<'_>, group: &Group, calls: &[GlobalId]) -> Option<Setback> {
    let (unit, hole) = (survey.unit, group.lead(survey));
    let program = &unit.program;
    let classes_of = |global: &GlobalId| {
        let signature = program.signature(*global);
        Vec::from_iter(
            signature.scheme.iter().flat_map(|scheme| &scheme.context).map(|predicate| predicate.class),
        )
    };
    let needed: FxHashSet<ClassId> = calls.iter().flat_map(classes_of).collect();
    let instances = instances_at_hand(survey, group, hole.id?);
    instances.into_iter().find_map(|instance| {
        let class = Some(program.instance(instance).class).filter(|class| !needed.contains(class))?;
        program.class(class).methods.iter().enumerate().find_map(|(index, &method)| {
            let signature = program.signature(method);
            let is_unused = !has_action(unit, &signature.scheme.as_ref()?.ty)
                && !survey.mentions.is_used(&signature.name);
            let mut graph = survey.graph();
            let code = is_unused
                .then(|| graph.root([&Expr::Global(program.method(instance, index), Vec::new())]))?;
            let (fault, _) = graph.nearest_fault(code, |_| true).filter(|_| !graph.reaches_hole(code))?;
            let subject = format!("the method `{}`, which nothing else uses", signature.name);
            let help = "define the method without it, or name the functions to call in a `-- USE f, g` line";
            Some(setback(survey, hole, fault, &subject, help.into()))
        })
    })
}

/// The project's instances that the examples pass to the hole's function, and those of the module's own classes
/// for the types of its unused variables.
fn instances_at_hand(survey: &Survey<'_>, group: &Group, id: HoleId) -> Vec<InstanceId> {
    let program = &survey.unit.program;
    let hole = program.hole(id);
    let calls =
        group.examples.iter().filter_map(|&example| survey.examples[example].typed.example.call.as_ref());
    let dicts = calls.filter_map(Call::direct).filter(|call| call.0 == hole.owner).flat_map(|call| call.1);
    let mut instances: Vec<InstanceId> = dicts
        .filter_map(|dict| if let Dict::Instance(instance, _) = dict { Some(*instance) } else { None })
        .collect();
    for class in program.own_classes() {
        let types =
            hole.locals.iter().filter(|local| !local.used).filter_map(|local| local.scheme.ty.as_data());
        instances.extend(types.flat_map(|(data, _)| program.instances(class, data)));
    }
    instances.sort_unstable_by_key(|instance| instance.0);
    instances.dedup();
    instances.retain(|&instance| program.instance(instance).source == InstanceSource::Written);
    instances
}

fn setback(survey: &Survey<'_>, hole: &SurveyedHole, fault: FaultId, subject: &str, help: String) -> Setback {
    let mut setback = Setback::of_fault(survey.unit, &survey.unit.program.fault(fault), &hole.place);
    setback.diagnostic.message = format!("{subject}, can't be run: {}", setback.diagnostic.message);
    setback.diagnostic.related.push((hole.place.clone(), "the hole".into()));
    if setback.status == Status::IllTyped { setback } else { setback.advising(help) }
}
