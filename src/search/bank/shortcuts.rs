//! Fast paths for the list functions that banks call most, straight on finished values.
//!
//! They only spare the machine some work. Where one does not apply, the function's definition runs.

use smallvec::SmallVec;

use super::calls::Calls;
use crate::eval::{Store, Val};
use crate::lang::{Con, DataId, Ty, TypeTable};
use crate::search::space::{Production, Space};

type List = SmallVec<[Val; 32]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortcut {
    Same(bool),
    Elem(bool),
    Length,
    Reverse,
    Append,
    Concat,
    Take,
    Drop,
    Replicate,
    Range,
    Sum,
    Zip,
    Map,
    ConcatMap,
    Filter,
    TakeWhile,
    DropWhile,
    /// The answer that one element is enough to give.
    Search(bool),
    ZipWith,
    FoldRight,
    FoldLeft,
}

/// Whether `==` is known to compare values of the type by their structure.
fn has_plain_equality(ty: Ty, types: &TypeTable<'_>) -> bool {
    types.data_id(ty).is_some_and(|data| data.0 < DataId::FIRST_DECLARED && data != DataId::DOUBLE)
        && types.arguments(ty).iter().all(|&argument| has_plain_equality(argument, types))
}

impl Shortcut {
    pub fn of(production: &Production, types: &TypeTable<'_>) -> Option<Shortcut> {
        let (&first, &last) = production.arguments.first().zip(production.arguments.last())?;
        let on_list = types.element(last).is_some();
        let offer = production.standing.offer;
        offer.is(offer.name).then_some(())?;
        Some(match offer.name {
            name @ ("==" | "/=") if has_plain_equality(first, types) => Shortcut::Same(name == "=="),
            "replicate" => Shortcut::Replicate,
            "enumFromTo" if types.is(first, DataId::INT) || types.is(first, DataId::INTEGER) => {
                Shortcut::Range
            }
            _ if !on_list || types.is_function(production.result) => return None,
            name @ ("elem" | "notElem") if has_plain_equality(first, types) => Shortcut::Elem(name == "elem"),
            "length" => Shortcut::Length,
            "reverse" => Shortcut::Reverse,
            "++" => Shortcut::Append,
            "concat" => Shortcut::Concat,
            "take" => Shortcut::Take,
            "drop" => Shortcut::Drop,
            "sum" if types.is(production.result, DataId::INT) => Shortcut::Sum,
            "zip" => Shortcut::Zip,
            "map" => Shortcut::Map,
            "concatMap" => Shortcut::ConcatMap,
            "filter" => Shortcut::Filter,
            "takeWhile" => Shortcut::TakeWhile,
            "dropWhile" => Shortcut::DropWhile,
            name @ ("any" | "all") => Shortcut::Search(name == "any"),
            "zipWith" => Shortcut::ZipWith,
            "foldr" if production.arguments.len() == 3 => Shortcut::FoldRight,
            "foldl" if production.arguments.len() == 3 => Shortcut::FoldLeft,
            _ => return None,
        })
    }
}

/// `None` for a list that is endless.
fn elements(mut list: Val, store: &Store) -> Option<List> {
    let mut all = List::new();
    while list != Val::NIL {
        let (first, rest) = store.uncons(list)?;
        all.push(first);
        list = rest;
    }
    Some(all)
}

impl Calls {
    /// `None` where the definition must decide, as it must wherever laziness might hide an exception.
    pub(super) fn shortcut(
        &mut self,
        space: &mut Space<'_>,
        shortcut: Shortcut,
        arguments: &[Val],
        steps: u64,
    ) -> Option<Val> {
        let (&first, &last) = arguments.first().zip(arguments.last())?;
        let most = self.largest_value();
        let mut items = match shortcut {
            Shortcut::Replicate | Shortcut::Range => List::new(),
            _ => elements(last, &space.machine.store)?,
        };
        space.overhead += items.len() as u64 / 2;
        let mut rest = Val::NIL;
        let mut apply = |space: &mut Space<'_>, arguments: &[Val]| {
            Some(self.remembered(space, first, None, arguments, steps)).filter(|value| !value.is_missing())
        };
        match shortcut {
            Shortcut::Same(_) => return None,
            Shortcut::Elem(wanted) => return Some(Val::bool(items.contains(&first) == wanted)),
            Shortcut::Length => return Val::small(items.len() as i64),
            Shortcut::Sum => {
                return Val::small(items.iter().map(|item| item.as_small()).sum::<Option<i64>>()?);
            }
            Shortcut::Reverse => items.reverse(),
            Shortcut::Append => (items, rest) = (elements(first, &space.machine.store)?, last),
            Shortcut::Take => items.truncate(first.as_small()?.max(0) as usize),
            Shortcut::Drop => drop(items.drain(..(first.as_small()?.max(0) as usize).min(items.len()))),
            Shortcut::Replicate => items.resize((first.as_small()?.max(0) as usize).min(most + 1), last),
            Shortcut::Range => {
                items.extend((first.as_small()?..=last.as_small()?).take(most + 1).filter_map(Val::small))
            }
            Shortcut::Zip => {
                let store = &mut space.machine.store;
                items = elements(first, store)?
                    .iter()
                    .zip(&items)
                    .map(|(&a, &b)| store.con(Con::tuple(2), &[a, b]))
                    .collect();
            }
            Shortcut::ZipWith => {
                let others = elements(*arguments.get(1)?, &space.machine.store)?;
                items =
                    others.iter().zip(&items).map(|(&a, &b)| apply(space, &[a, b])).collect::<Option<_>>()?;
            }
            Shortcut::Map | Shortcut::ConcatMap | Shortcut::Concat => {
                for item in items.iter_mut().filter(|_| shortcut != Shortcut::Concat) {
                    *item = apply(space, &[*item])?;
                }
                if shortcut != Shortcut::Map {
                    items = items
                        .iter()
                        .flat_map(|&list| space.machine.store.elements(list))
                        .take(most + 1)
                        .collect();
                }
            }
            Shortcut::Filter => {
                for item in std::mem::take(&mut items) {
                    items.extend((apply(space, &[item])? == Val::TRUE).then_some(item));
                }
            }
            Shortcut::TakeWhile | Shortcut::DropWhile | Shortcut::Search(_) => {
                let stop = Val::bool(shortcut == Shortcut::Search(true));
                let mut run = 0;
                while run < items.len() && apply(space, &[items[run]])? != stop {
                    run += 1;
                }
                match shortcut {
                    Shortcut::Search(answer) => return Some(Val::bool((run < items.len()) == answer)),
                    Shortcut::TakeWhile => items.truncate(run),
                    _ => drop(items.drain(..run)),
                }
            }
            Shortcut::FoldRight | Shortcut::FoldLeft => {
                let seed = *arguments.get(1)?;
                let done = match shortcut {
                    Shortcut::FoldLeft => {
                        items.iter().try_fold(seed, |done, &item| apply(space, &[done, item]))?
                    }
                    _ => items.iter().rev().try_fold(seed, |done, &item| apply(space, &[item, done]))?,
                };
                return Some(if space.machine.store.size(done, 2 * most) < 2 * most {
                    done
                } else {
                    Val::EXCESSIVE
                });
            }
        }
        if items.len() > most {
            return Some(Val::EXCESSIVE);
        }
        space.overhead += items.len() as u64;
        Some(items.iter().rev().fold(rest, |rest, &item| space.machine.store.con(Con::CONS, &[item, rest])))
    }
}
