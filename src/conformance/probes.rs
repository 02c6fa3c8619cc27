//! Turns each signature of the library into calls on seeded inputs, at types that meet its constraints.

use super::signatures::{Constraint, Exported, distinct_values, map_names, qualify, split_context};
use crate::library::{InstanceSource, index, public_name};

const CALLS: &str = include_str!("../../fixtures/library/calls.txt");

/// These loop on most inputs or have a precondition, so only `calls.txt` calls them.
const NOT_GENERATED: &str = "unsafeShiftL unsafeShiftR fix until forever some many nonEmpty'some1 text'unfoldr set'mapMonotonic \
    map'mapKeysMonotonic set'fromAscList set'fromDescList set'fromDistinctAscList set'fromDistinctDescList \
    map'fromAscList map'fromAscListWith map'fromAscListWithKey map'fromDistinctAscList strictMap'fromAscList \
    strictMap'fromAscListWith strictMap'fromAscListWithKey strictMap'fromDistinctAscList";

/// Their work grows with a number among their arguments.
const SMALL_NUMBERS_ONLY: &str = "^ ^^ stimes stimesMonoid replicateM replicateM_ shift shiftL bit setBit clearBit \
    complementBit encodeFloat showFFloat text'replicate text'center text'justifyLeft text'justifyRight";

/// The types of `Inputs.hs`, and their classes.
const OWN_TYPES: [(&str, &str); 3] = [
    ("Tagged", "Eq Ord Show"),
    ("Wrapped", "Eq Ord Show Num Enum Real Integral"),
    ("Tree", "Functor Applicative Monad Foldable Traversable"),
];

/// The heads that a constrained variable stands for, best first.
const PREFERRED: [&str; 12] =
    ["Tagged", "Int", "Wrapped", "Integer", "[]", "Maybe", "Tree", "Double", "Ratio", "Either", "(,)", "->"];
const TYPES_PER_FUNCTION: usize = 3;

pub(super) struct Probe {
    /// An `Input String`, in terms of a `Seed` named `s`.
    pub code: String,
    pub is_seeded: bool,
}

impl Probe {
    pub fn written(call: &str) -> Probe {
        Probe { code: format!("shown (named \"\" ({call}))"), is_seeded: false }
    }
}

pub(super) fn probes() -> Vec<Probe> {
    let written = CALLS.lines().filter(|line| !line.is_empty() && !line.starts_with("--"));
    let mut probes: Vec<_> = written.map(Probe::written).collect();
    // An action is no value to compare. The real doctest vouches for those, in fixtures/cases.
    for value in distinct_values().filter(|value| !value.ty.contains("IO ")) {
        if is_among(NOT_GENERATED, value.internal) {
            assert!(CALLS.contains(public_name(value.internal)), "nothing calls {}", value.spelling);
            continue;
        }
        let types = instantiations(&value);
        assert!(!types.is_empty(), "no type fits {}", value.spelling);
        probes.extend(types.iter().map(|ty| Probe { code: call(&value, ty), is_seeded: true }));
    }
    probes
}

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|other| other == word)
}

fn call(value: &Exported, ty: &str) -> String {
    let seed = if is_among(SMALL_NUMBERS_ONLY, value.internal) { "(small s)" } else { "s" };
    let arguments: String = (0..arity(value.ty)).map(|n| format!(" `given` part {n} {seed}")).collect();
    format!("shown (named \"\" ({} :: {}){arguments})", value.spelling, qualify(ty))
}

fn arity(ty: &str) -> usize {
    let is_outermost =
        |before: &str| before.matches(['(', '[']).count() == before.matches([')', ']']).count();
    ty.match_indices("->").filter(|(at, _)| is_outermost(&ty[..*at])).count()
}

/// A method is tried at every instance of its class, and anything else at a few types.
fn instantiations(value: &Exported) -> Vec<String> {
    let mut heads = Vec::new();
    if let Some(&(class, _)) = value.constraints.first().filter(|_| value.is_method) {
        heads.extend(index().instances().filter(|instance| instance.0 == class).map(|instance| instance.1));
        heads.retain(|head| index().data(head).is_none() || qualify(head) != *head);
        heads.retain(|head| *head != "IO" && !head.starts_with("QuickCheck'"));
        heads.extend(OWN_TYPES.iter().filter(|own| is_among(own.1, class)).map(|own| own.0));
        heads.sort_unstable();
    }
    let instantiate = |round: usize| {
        map_names(value.ty, |name| {
            let classes: Vec<_> = value.constraints.iter().filter(|on| on.1 == name).map(|on| on.0).collect();
            let (choices, most) = match classes.first() {
                None => return if is_variable(name) { "Int" } else { name }.into(),
                Some(_) if value.is_method && value.constraints[0].1 == name => (&heads[..], heads.len()),
                Some(_) => (&PREFERRED[..], TYPES_PER_FUNCTION),
            };
            let fitting: Vec<_> =
                choices.iter().filter_map(|head| ground(head, &classes)).take(most).collect();
            format!("({})", fitting[round % fitting.len()])
        })
    };
    let mut types: Vec<_> = (0..heads.len().max(TYPES_PER_FUNCTION)).map(instantiate).collect();
    types.sort();
    types.dedup();
    types
}

fn is_variable(name: &str) -> bool {
    name.starts_with(char::is_lowercase)
}

/// A type with this head that is in all of the classes.
fn ground(head: &str, classes: &[&str]) -> Option<String> {
    if let Some((_, own)) = OWN_TYPES.iter().find(|own| own.0 == head) {
        return classes.iter().all(|class| is_among(own, class)).then(|| head.into());
    }
    let instances: Vec<_> =
        classes.iter().map(|class| index().instance(class, head)).collect::<Option<_>>()?;
    let (context, ty): (Vec<Constraint>, _) = match instances[0] {
        InstanceSource::Written { head, .. } => {
            let (context, instance) = split_context(head.strip_prefix("instance ")?);
            (context, instance.split_once(' ')?.1)
        }
        InstanceSource::Derived => {
            (Vec::new(), index().data(head)?.1.declaration.split(" = ").next()?.split_once(' ')?.1)
        }
    };
    let argument = |var: &str| match context.iter().find(|on| on.1 == var).map(|on| on.0) {
        Some("Semigroup" | "Monoid") => "String",
        Some("IsChar") => "Char",
        _ => "Int",
    };
    Some(map_names(ty, |name| if is_variable(name) { argument(name) } else { name }.into()))
}
