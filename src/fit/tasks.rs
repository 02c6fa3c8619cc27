//! Makes a task of a function: its module with a hole for its body, a few examples, and many to judge by.

use std::hash::BuildHasher;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustc_hash::FxBuildHasher;

use super::functions::Definition;
use super::hints::Hint;
use super::inputs::Inputs;
use super::nodes::Function;
use crate::eval::{self, Budget, Random};
use crate::fill::{Opened, Source};
use crate::lang::{DataId, Definitions, Scalar, Scheme, Type, TypeVar, Value};
use crate::project::Project;
use crate::render::Position;
use crate::syntax;

/// How many examples people give, where the function has none of its author's.
const EXAMPLES: [usize; 10] = [1, 1, 1, 2, 2, 2, 3, 4, 5, 8];
const CALLS: usize = 40;
const FEWEST_FURTHER: usize = 4;
const LONGEST_RESULT: usize = 300;

pub(super) struct Task {
    pub source: Arc<Source>,
    pub function: String,
    /// How many of the last examples are kept from the search.
    pub further: usize,
    pub has_hint: bool,
    /// It is in the book, which must then stay closed.
    pub is_recipe: bool,
    /// The search sees only examples that the function's author wrote.
    pub is_authentic: bool,
    /// It serves only to fit the doubt.
    pub is_extra: bool,
}

pub(super) fn cut(
    project: &Project,
    function: &Function,
    definition: &Definition,
    is_recipe: bool,
    has_hint: bool,
) -> Option<Task> {
    let Definition { source, span, has_examples } = definition;
    let opened = Opened::new(project, source)?;
    let (target, name) = (opened.target(), &function.name);
    name.starts_with(char::is_lowercase).then_some(())?;
    let ty = at_plain_types(
        target.program.signature(target.program.owner_at(*span)?).scheme.as_ref()?,
        target.program,
    );
    let mut inputs = Inputs { target, function, random: Random::default(), nudge: None };

    let mut calls: Vec<(String, String)> = Vec::new();
    for round in 0..CALLS {
        // People try both sides of a threshold first, and leave the other arguments as they are.
        let draw = round.saturating_sub(2);
        (inputs.random, inputs.nudge) =
            (Random::seeded(FxBuildHasher.hash_one((name, draw))), [0, -1, 1].get(round).copied());
        let size = [4, 5, 3, 1, 6, 2][draw % 6];
        let arguments = ty.uncurry().0.into_iter().map(|parameter| inputs.argument(parameter, size));
        let call = format!("{name} {}", arguments.collect::<Option<Vec<String>>>()?.join(" "));
        if calls.iter().all(|known| known.0 != call) {
            let typed = target
                .program
                .expression(&syntax::parse_expression(&call, 0, &target.module.extensions).ok()?)
                .ok()?;
            let budget =
                Budget { deadline: Some(Instant::now() + Duration::from_millis(50)), cancelled: None };
            let value = eval::evaluate(target.program, &typed.expr, &budget).ok()?;
            let result = is_whole(&value).then(|| target.value(&value, &typed.ty, Position::Compared));
            calls.extend(result.filter(|result| result.len() <= LONGEST_RESULT).map(|result| (call, result)));
        }
    }
    // People pick calls whose results differ.
    let repeats = |index: usize| calls[..index].iter().filter(|other| other.1 == calls[index].1).count();
    let mut order: Vec<usize> = (0..calls.len()).collect();
    order.sort_by_key(|&index| repeats(index));
    (repeats(*order.get(1)?) == 0).then_some(())?;
    let given = match (has_hint, has_examples) {
        (true, _) => 4 + inputs.random.below(5),
        (false, true) => 0,
        (false, false) => inputs.random.pick(&EXAMPLES)?,
    };
    let further = calls.len().checked_sub(given).filter(|&further| further >= FEWEST_FURTHER)?;

    let parameters: String = (0..ty.uncurry().0.len()).map(|index| format!(" argument{index}")).collect();
    let hint =
        if has_hint { Hint::of(function, &ty, target.program, &mut inputs.random) } else { Hint::default() };
    let examples: String = order
        .iter()
        .map(|&index| format!("\n-- assert {} == {}\n", calls[index].0, calls[index].1))
        .collect();
    let (before, after) = (&source.text[..span.range().start], &source.text[span.range().end..]);
    let text = [
        before,
        format!("{}{name}{parameters} = _", hint.line).as_bytes(),
        after,
        b"\n",
        hint.fold.as_bytes(),
        examples.as_bytes(),
    ]
    .concat();
    Some(Task {
        source: Source::new(&source.path, text),
        function: name.clone(),
        further,
        has_hint,
        is_recipe,
        is_authentic: given == 0,
        is_extra: false,
    })
}

/// With lists for what is applied, `Double` where that is asked for, and else `Int`.
fn at_plain_types(scheme: &Scheme, definitions: &dyn Definitions) -> Type {
    fn is_applied(var: TypeVar, ty: &Type) -> bool {
        let Type::App(pair) = ty else { return false };
        matches!(pair.0, Type::Var(head, _) if head == var)
            || is_applied(var, &pair.0)
            || is_applied(var, &pair.1)
    }
    let plain = |&var: &TypeVar| {
        let has = |classes: &[&str]| {
            let mut own =
                scheme.context.iter().filter(|it| matches!(it.ty, Type::Var(other, _) if other == var));
            own.any(|predicate| classes.contains(&&*definitions.class(predicate.class).name))
        };
        let ty = match () {
            () if is_applied(var, &scheme.ty) => Type::Con(DataId::LIST),
            () if has(&["Fractional", "Floating", "RealFrac", "RealFloat"]) => Type::Con(DataId::DOUBLE),
            () if has(&["Monoid", "Semigroup"]) => Type::list(Type::Con(DataId::INT)),
            () => Type::Con(DataId::INT),
        };
        (var, ty)
    };
    scheme.ty.substitute(&scheme.vars.iter().map(plain).collect::<Vec<_>>())
}

fn is_whole(value: &Value) -> bool {
    value.is_whole()
        && !value.any(&|part| matches!(part, Value::Scalar(Scalar::Double(it)) if !it.is_finite()))
}
