//! The inputs that the examples suggest a function is meant for.
//!
//! An *oddity* is something that a function may rule out, such as a negative number or a list that is not sorted.
//! A call is the stranger, the more oddities it has that no example has.

use rustc_hash::FxHashSet;

use crate::eval::{Store, Val, Vals};
use crate::search::limits::{LONG_EXAMPLE, MOST_KEPT, SLACK};
use crate::search::space::{Space, Subject};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Oddity {
    Negative,
    /// Zero, or an empty list.
    Nothing,
    Unsorted,
    Repeated,
    /// Of a list of lists that differ in length.
    Ragged,
    /// A digit, a small letter or a capital by the first of its kind, and any other character by itself.
    Character(char),
    /// Against the argument at this place, by the number or the length.
    NoLess(usize),
    Greater(usize),
    /// It is no element of the list at this place.
    Absent(usize),
}

pub(super) struct Domain {
    /// Those of the examples, each with the place of its argument.
    oddities: FxHashSet<(usize, Oddity)>,
    /// How many have a list that is long enough for its order to mean something.
    witnesses: usize,
}

impl Domain {
    pub fn of(models: &[Subject], store: &Store) -> Domain {
        let all = models.iter().take(MOST_KEPT).flat_map(|model| oddities(&model.values(), store));
        // A predicate is there to tell such lists from others.
        let is_witness = |model: &&Subject| {
            !matches!(model.result, Some((Val::TRUE | Val::FALSE, _)))
                && model.arguments.iter().any(|it| length(it.0, store) > Some(2))
        };
        Domain { oddities: all.collect(), witnesses: models.iter().filter(is_witness).count() }
    }

    /// In oddities. One example is often sorted or without repeats by chance, and a call that is not is then the better.
    pub fn strangeness(&self, arguments: &[Val], store: &Store) -> f32 {
        let weight = |(_, oddity): &(usize, Oddity)| match oddity {
            Oddity::Negative => 4.0,
            Oddity::Character(_) => 2.5,
            Oddity::Unsorted | Oddity::Repeated | Oddity::Ragged => {
                self.witnesses.clamp(1, SLACK) as f32 - 1.5
            }
            _ => 1.0,
        };
        oddities(arguments, store).difference(&self.oddities).map(weight).sum()
    }
}

/// The values, with each tuple or record replaced by its fields.
pub(super) fn components(values: &[Val], space: &Space<'_>) -> Vals {
    let (store, mut found) = (&space.machine.store, Vals::new());
    let mut pending: Vals = values.iter().rev().copied().collect();
    while let Some(value) = pending.pop().filter(|_| found.len() < MOST_KEPT) {
        match store.constructor(value) {
            Some(con) if con.tag == 0 && space.types.declaration(con.data).constructors.len() == 1 => {
                pending.extend(store.fields(value).rev())
            }
            _ => found.push(value),
        }
    }
    found
}

/// A number, or the length of a list.
pub(super) fn measure(value: Val, store: &Store) -> Option<i64> {
    store.as_int(value).or_else(|| length(value, store))
}

fn length(value: Val, store: &Store) -> Option<i64> {
    (value == Val::NIL || store.uncons(value).is_some()).then(|| store.elements(value).count() as i64)
}

fn oddities(arguments: &[Val], store: &Store) -> FxHashSet<(usize, Oddity)> {
    let mut found = FxHashSet::default();
    for (place, &argument) in arguments.iter().enumerate() {
        let mut note = |applies: bool, oddity: Oddity| found.extend(applies.then_some((place, oddity)));
        for (other_place, &other) in arguments.iter().enumerate() {
            if let Some((own, theirs)) = measure(argument, store).zip(measure(other, store)) {
                note(own >= theirs && length(argument, store).is_none(), Oddity::NoLess(other_place));
                note(own > theirs, Oddity::Greater(other_place));
            }
            let is_element = store.elements(other).any(|element| element == argument);
            note(length(other, store).is_some() && !is_element, Oddity::Absent(other_place));
        }
        let mut pending = vec![argument];
        for _ in 0..LONG_EXAMPLE {
            let Some(part) = pending.pop() else { break };
            let number = store.as_int(part).map(|it| it as f64).or(store.as_double(part));
            note(number.is_some_and(|it| it < 0.0), Oddity::Negative);
            note(number == Some(0.0) || part == Val::NIL, Oddity::Nothing);
            if let Some(character) = part.as_char().and_then(char::from_u32) {
                let kinds = [('0', '9'), ('a', 'z'), ('A', 'Z')];
                let kind = kinds.into_iter().find(|kind| (kind.0..=kind.1).contains(&character));
                note(true, Oddity::Character(kind.map_or(character, |kind| kind.0)));
            }
            let mut elements: Vec<Val> = store.elements(part).take(LONG_EXAMPLE).collect();
            if elements.is_empty() {
                pending.extend(store.fields(part));
                continue;
            }
            pending.extend(&elements);
            note(elements.iter().any(|&it| length(it, store) != length(elements[0], store)), Oddity::Ragged);
            note(!elements.is_sorted_by(|&one, &other| store.compare(one, other).is_le()), Oddity::Unsorted);
            elements.sort_unstable_by_key(|element| element.bits());
            note(elements.windows(2).any(|pair| pair[0] == pair[1]), Oddity::Repeated);
        }
    }
    found
}
