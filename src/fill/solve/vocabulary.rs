//! What the filling of a hole may call: what its hints list, or else all that is in reach.

use rustc_hash::FxHashSet;

use crate::fill::holes::{Group, Setback, Status, Survey, SurveyedHole};
use crate::fill::input::{Diagnostic, Place, Unit};
use crate::lang::{Body, Callee, Con, DataId, Definitions, Expr, Form, GlobalId, Hole, HoleId, Type};
use crate::search::{self, Component, Description, Reach, Vocabulary};
use crate::syntax::{self, Decl, DeclKind, HintKind, ItemKind, QName, Span};
use crate::typing::{FaultKind, Named, Route};

/// The most literals of each kind that are taken from the code around a hole.
const MOST_LITERALS: usize = 16;
/// In bytes. A comment says what a function is in its first sentences.
const LONGEST_COMMENT: usize = 400;

pub(super) struct Offer {
    pub vocabulary: Vocabulary,
    /// Functions that a `USE` line lists, left out because another group's hole is still in them.
    pub awaited: Vec<GlobalId>,
}

pub(super) fn offer(
    survey: &Survey<'_>,
    group: &Group,
    surveyed: &SurveyedHole,
    id: HoleId,
) -> Result<Offer, Setback> {
    let unit = survey.unit;
    let hole = unit.program.hole(id);
    let vocabulary =
        Vocabulary { overloaded_strings: unit.program.has_overloaded_strings(), ..Vocabulary::default() };
    let mut builder = Builder {
        survey,
        group,
        id,
        hole: &hole,
        offer: Offer { vocabulary, awaited: Vec::new() },
        is_hinted: false,
        lists_itself: false,
    };

    for hint in survey.hints_at(surveyed) {
        builder.add_hint(&hint.kind, &unit.place(hint.span))?;
    }
    for hint in &unit.settings.hints {
        // The project's hints are for all its modules, so one may well name what this module lacks.
        let _ = builder.add_hint(&hint.kind, &hint.place);
    }

    let mut offer = builder.offer;
    offer.vocabulary.shuns_recursion = builder.is_hinted && !builder.lists_itself;
    if !builder.is_hinted {
        let name = hole.enclosing.iter().rev().find_map(|clause| match clause.callee {
            Callee::Local(var) if !clause.parameters.is_empty() => {
                hole.locals.iter().find(|it| it.var == var)
            }
            _ => None,
        });
        let mut description = describe(unit, &surveyed.function, surveyed.span);
        description.name = name.map_or(description.name, |local| local.name.to_string());
        offer.vocabulary.description = Some(description);
        offer.vocabulary.components = unhinted(survey, id);
    }
    offer.vocabulary.hidden_constructors = hidden_constructors(unit, id, &hole, &offer.vocabulary.components);
    add_literals(unit, hole.owner, &mut offer.vocabulary);
    Ok(offer)
}

struct Builder<'a, 's> {
    survey: &'a Survey<'s>,
    group: &'a Group,
    id: HoleId,
    hole: &'a Hole,
    offer: Offer,
    is_hinted: bool,
    /// A `USE` line lists the function that holds the hole.
    lists_itself: bool,
}

impl Builder<'_, '_> {
    fn add_hint(&mut self, kind: &HintKind, place: &Place) -> Result<(), Setback> {
        let unit = self.survey.unit;
        match kind {
            HintKind::Unreadable(problem) => {
                Err(Setback::of_problem(unit.place(problem.span), problem).within("a hint"))
            }
            HintKind::Forbid(shape) => {
                let shape = unit.program.forbidden(shape, self.id);
                let refuse = |fault| Setback::of_fault(unit, &fault, place).within("FORBID");
                self.offer
                    .vocabulary
                    .forbidden
                    .push(shape.map_err(|fault| refuse(fault).advising("correct the hint"))?);
                Ok(())
            }
            HintKind::Use(entries) => {
                self.is_hinted = true;
                let added: Vec<_> =
                    entries.iter().map(|(name, ty)| self.add_used(name, ty.as_ref(), place)).collect();
                added.into_iter().collect()
            }
        }
    }

    fn add_used(&mut self, name: &QName, ty: Option<&syntax::Type>, place: &Place) -> Result<(), Setback> {
        let unit = self.survey.unit;
        let encloses = |callee| self.hole.enclosing.iter().any(|clause| clause.callee == callee);
        let local = self.hole.locals.iter().find(|local| name.qualifier.is_none() && local.name == name.name);
        if let Some(local) = local {
            self.lists_itself |= encloses(Callee::Local(local.var));
            return Ok(());
        }
        let used = unit.program.used(name, ty).map_err(|fault| {
            let advice = match fault.kind {
                FaultKind::NotInScope | FaultKind::Type => {
                    "correct the entry or import the name, or take it off the line"
                }
                _ => "take it off the line",
            };
            Setback::of_fault(unit, &fault, place).within("USE").advising(advice)
        })?;
        let Some((global, special)) = used else { return Ok(()) };
        if global == self.hole.owner || encloses(Callee::Global(global)) {
            self.lists_itself = true;
            return Ok(());
        }
        // In an instance the method stays on offer, for the other types.
        self.lists_itself |= unit.program.signature(self.hole.owner).name == name.name
            && matches!(*unit.program.body(global), Body::Method { .. });
        if unit.program.signature(global).scheme.is_none() {
            let fault = unit.program.faults_in(global).into_iter().next();
            let unread = || Setback {
                status: Status::Unsupported,
                diagnostic: Diagnostic::error(place.clone(), "its type cannot be read"),
            };
            let setback = fault.map_or_else(unread, |fault| Setback::of_fault(unit, &fault, place));
            return Err(setback.within(&format!("`{name}`, which USE lists")));
        }

        let mut graph = self.survey.graph();
        let holes = graph.global(global).map(|node| graph.holes(node)).unwrap_or_default();
        drop(graph);
        let is_ours =
            |id: &HoleId| self.survey.index_of(*id).is_some_and(|hole| self.group.holes.contains(&hole));
        if holes.is_empty() {
            let is_named = unit.program.spelling(Named::Value(global), Some(self.id)).is_some();
            if is_named || unit.target().importable(self.id).contains(&global) {
                self.offer.vocabulary.components.push(Component { global, reach: Reach::Listed, special });
            }
        } else if !holes.iter().any(is_ours) {
            self.offer.awaited.push(global);
        }
        Ok(())
    }
}

fn unhinted(survey: &Survey<'_>, id: HoleId) -> Vec<Component> {
    let unit = survey.unit;
    let spelling =
        |global| unit.program.spelling(Named::Value(global), Some(id)).filter(|it| !it.is_versioned);
    // An action can't help with a pure value.
    let wants_action = has_action(unit, &unit.program.hole(id).ty);
    let is_useful = |global| {
        wants_action
            || !unit.program.signature(global).scheme.as_ref().is_some_and(|it| has_action(unit, &it.ty))
    };
    let project = survey.sound_functions.get_or_init(|| sound_functions(survey));
    let mut components: Vec<Component> =
        project.iter().filter(|it| spelling(it.global).is_some() && is_useful(it.global)).cloned().collect();

    let importable: FxHashSet<GlobalId> = unit.target().importable(id).into_iter().collect();
    let mut seen: FxHashSet<GlobalId> = components.iter().map(|component| component.global).collect();
    let offers = search::library_offers().map(|(module, name)| unit.program.library_value(module, name));
    let by_name = named_imports(unit.module()).map(|(module, name)| unit.program.library_value(module, name));
    let by_name = by_name.filter(|global| global.is_some_and(is_useful));
    let printing = ["putStrLn", "print", "mapM_"].into_iter().filter(|_| wants_action);
    let printing = printing.map(|name| unit.program.library_value("Prelude", name));
    for global in offers.chain(by_name).chain(printing).flatten().filter(|global| seen.insert(*global)) {
        let in_scope = spelling(global).map(|spelling| reach(spelling.route));
        let reach = in_scope.or(importable.contains(&global).then_some(Reach::NeedsImport));
        components.extend(reach.map(|reach| Component { global, reach, special: None }));
    }
    components
}

/// Whether `IO` stands anywhere in the type.
pub(super) fn has_action(unit: &Unit, ty: &Type) -> bool {
    match ty {
        Type::Var(..) => false,
        Type::Con(data) => data.0 >= DataId::FIRST_DECLARED && unit.program.data(*data).form == Form::Action,
        Type::App(pair) => has_action(unit, &pair.0) || has_action(unit, &pair.1),
    }
}

fn named_imports(module: &syntax::Module) -> impl Iterator<Item = (&str, &str)> {
    module.imports.iter().filter(|import| !import.is_hiding).flat_map(|import| {
        import.listed().iter().filter_map(|item| match &item.kind {
            ItemKind::Value(value) => Some((&*import.module.name, &*value.name)),
            _ => None,
        })
    })
}

fn sound_functions(survey: &Survey<'_>) -> Vec<Component> {
    let program = &survey.unit.program;
    // A method has no code of its own, so only its name tells that an instance of it has a hole.
    let unfinished: FxHashSet<&str> = survey.holes.iter().map(|hole| hole.function.as_str()).collect();
    let is_sound = |global: GlobalId| {
        let signature = program.signature(global);
        let is_method = || matches!(*program.body(global), Body::Method { .. });
        signature.scheme.is_some() && !(unfinished.contains(&*signature.name) && is_method()) && {
            let mut graph = survey.graph();
            graph.global(global).is_none_or(|node| !graph.reaches_hole(node) && !graph.reaches_fault(node))
        }
    };
    let values = program.project_values().into_iter().filter(|(global, _)| is_sound(*global));
    let reach_of =
        |global, route| program.signature(global).field_of.map_or(reach(route), |_| Reach::Selector);
    values
        .map(|(global, route)| Component { global, reach: reach_of(global, route), special: None })
        .collect()
}

/// The comments from the end of the code before a function's signature to the end of the function, without examples.
pub(in crate::fill) fn describe(unit: &Unit, name: &str, within: Span) -> Description {
    let module = unit.module();
    let is_signature = |decl: &Decl| matches!(&decl.kind, DeclKind::Signature(names, _) if names.iter().any(|it| &*it.name == name));
    let own = module.decls.partition_point(|decl| decl.span.end < within.end);
    let earlier = module.decls[..own].iter().rev().find(|decl| !is_signature(decl)).map(|decl| decl.span);
    let header = module.imports.last().map(|it| it.span).or(module.header.as_ref().map(|it| it.span));
    let span = Span {
        start: earlier.or(header).map_or(0, |span| span.end),
        end: module.decls.get(own).map_or(within, |it| it.span).end,
    };
    let after = |start: u32| module.examples.partition_point(|example| example.span.end <= start);
    let mut comment = Vec::new();
    for part in module.comments[module.comments.partition_point(|it| it.start < span.start)..]
        .iter()
        .take_while(|it| it.end <= span.end)
    {
        let end = module
            .examples
            .get(after(part.start))
            .map_or(part.end, |example| example.span.start.clamp(part.start, part.end));
        comment.extend_from_slice(&unit.source().text[Span { end, ..*part }.range()]);
        comment.push(b' ');
    }
    comment.truncate(LONGEST_COMMENT);
    Description { name: name.into(), comment: String::from_utf8_lossy(&comment).into_owned() }
}

fn reach(route: Route) -> Reach {
    match route {
        Route::Own => Reach::Own,
        Route::ByName => Reach::ImportedByName,
        Route::WholeModule | Route::Prelude => Reach::InScope,
    }
}

/// Of the types that a filling can come across, those with a constructor that it cannot name.
fn hidden_constructors(unit: &Unit, id: HoleId, hole: &Hole, components: &[Component]) -> Vec<DataId> {
    let program = &unit.program;
    // The library's functions bring no types of their own but those that the search leaves alone.
    let signatures = components.iter().filter(|it| {
        !matches!(it.reach, Reach::InScope | Reach::NeedsImport) || !program.signature(it.global).in_library
    });
    let signatures = signatures.filter_map(|component| program.signature(component.global).scheme.clone());
    let mut pending: Vec<Type> = hole.locals.iter().map(|local| local.scheme.ty.clone()).collect();
    pending.extend(signatures.map(|scheme| scheme.ty).chain([hole.ty.clone()]));

    let (mut seen, mut hidden) = (FxHashSet::default(), Vec::new());
    while let Some(ty) = pending.pop() {
        match ty {
            Type::App(pair) => pending.extend([pair.0.clone(), pair.1.clone()]),
            Type::Con(data) if seen.insert(data) => {
                let constructors = &program.data(data).constructors;
                let is_hidden = |tag| !unit.target().can_name(Con { data, tag: tag as u16 }, id);
                hidden.extend((0..constructors.len()).any(is_hidden).then_some(data));
                pending.extend(constructors.iter().flat_map(|it| &it.fields).map(|field| field.ty.clone()));
            }
            _ => {}
        }
    }
    hidden
}

fn add_literals(unit: &Unit, owner: GlobalId, vocabulary: &mut Vocabulary) {
    fn add<T: PartialEq + Clone>(list: &mut Vec<T>, literal: &T) {
        if list.len() < MOST_LITERALS && !list.contains(literal) {
            list.push(literal.clone());
        }
    }
    let body = unit.program.body(owner);
    let Body::Code { expr, .. } = &*body else { return };
    let mut pending = std::collections::VecDeque::from([expr]);
    while let Some(expr) = pending.pop_front() {
        match expr {
            Expr::Scalar(scalar) => add(&mut vocabulary.scalars, scalar),
            Expr::String(text) => add(&mut vocabulary.strings, text),
            _ => expr.for_each_child(|child| pending.push_back(child)),
        }
    }
}
