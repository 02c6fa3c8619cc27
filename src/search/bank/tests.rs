//! Each native shortcut against the Haskell definition that it stands for, on seeded inputs.

use std::collections::BTreeSet;

use super::shortcuts::Shortcut;
use super::{BankId, Banks, calls::Callee};
use crate::eval::{Sampler, Stop, Val, Vals};
use crate::fill::{Isolated, Opened, Options, Source};
use crate::lang::{DataId, Ty, TypeTable};
use crate::search::prior::{Model, Prior};
use crate::search::space::{Order, ProductionId, Scale, Space};

const MODULE: &str =
    "f :: Int -> Integer -> [Int] -> [(Int, Bool)] -> [String] -> [[Int]]\nf a b c d e = _\n";
const TRIALS: usize = 40;
/// Dear enough for lambdas that throw, as `\x -> div 1 x` does.
const DEAREST_LAMBDA: u32 = 13;

struct Bench<'a> {
    space: Space<'a>,
    banks: Banks<'a>,
    bank: BankId,
    sampler: Sampler,
}

impl Bench<'_> {
    fn argument(&mut self, ty: Ty, size: usize) -> Option<Val> {
        let Bench { space, banks, bank, sampler } = self;
        if !space.types.is_function(ty) {
            return sampler.generate(ty, size, &mut space.types, &mut space.machine.store);
        }
        let count = banks.level(space, *bank, ty, DEAREST_LAMBDA).unwrap().end;
        let position = (count > 0).then(|| sampler.random.below(count as usize))?;
        Some(banks.values(banks.shelved(*bank, ty, position as u32))[0])
    }

    /// The shortcut, if it has answered for these arguments.
    fn compare(&mut self, id: ProductionId, size: usize) -> Option<Shortcut> {
        let types = self.space.productions[id].arguments.clone();
        let callee @ Callee::Function(function, Some(shortcut), steps) =
            self.banks.calls.callee(&mut self.space, id, &[])
        else {
            return None;
        };
        let arguments: Vals = types.iter().map(|&ty| self.argument(ty, size)).collect::<Option<_>>()?;
        let quick = match shortcut {
            Shortcut::Same(_) => self.banks.calls.call(&mut self.space, callee, &arguments),
            _ => self.banks.calls.shortcut(&mut self.space, shortcut, &arguments, steps)?,
        };
        (quick != Val::EXCESSIVE).then_some(())?;
        let machine = &mut self.space.machine;
        machine.begin(1_000_000);
        let defined: Result<Val, Stop> = machine.finish_call(function, &arguments, 100_000);
        let shown: Vec<_> = arguments.iter().map(|&argument| machine.read(argument)).collect();
        assert_eq!(Ok(quick), defined, "{shortcut:?} on {shown:?}");
        Some(shortcut)
    }
}

#[test]
fn each_shortcut_agrees_with_its_definition() {
    static MODEL: Model = Model::FITTED;
    let opened = Opened::new(&Isolated, &Source::new("A.hs", MODULE)).unwrap();
    let tried = opened.with_problem("f", &Options::default(), |problem| {
        let mut space = Space::new(&problem, |_| Vec::new());
        let mut banks = Banks::new(Prior::new(&problem, &MODEL), Scale { size: 40, ..Scale::default() });
        let (scope, types) = (space.grammars[0].scope, space.scrutinee_types(0));
        let bank = banks.sampled(&mut space, scope, &[]);
        let int = space.scope(scope).slots[0].ty;
        let orders = types.into_iter().chain([int]).flat_map(|ty| [(ty, Order::First), (ty, Order::Higher)]);
        let all: Vec<ProductionId> =
            orders.flat_map(|(ty, order)| space.productions_for(0, ty, order).to_vec()).collect();
        let mut bench = Bench { space, banks, bank, sampler: Sampler::with_negatives() };
        let mut tried = std::collections::BTreeMap::new();
        for id in all {
            let name = bench.space.productions[id].standing.offer.name;
            for trial in 0..TRIALS {
                if tried.get(name).is_none_or(|&count| count < 4 * TRIALS)
                    && bench.compare(id, trial % 7).is_some()
                {
                    *tried.entry(name).or_insert(0) += 1;
                }
            }
        }
        Some(tried)
    });
    let tried = tried.unwrap();
    let wanted = "== /= elem notElem length reverse ++ concat take drop replicate enumFromTo sum zip map concatMap \
        filter takeWhile dropWhile any all zipWith foldr foldl";
    assert_eq!(tried.keys().copied().collect::<BTreeSet<_>>(), wanted.split_whitespace().collect());
    assert!(tried.values().all(|&count| count >= TRIALS / 2), "{tried:?}");
}

#[test]
fn a_type_is_recursive_whatever_was_asked_before() {
    let opened = Opened::new(&Isolated, &Source::new("A.hs", MODULE)).unwrap();
    let answers = opened.with_problem("f", &Options::default(), |problem| {
        let mut types = TypeTable::new(problem.definitions);
        let int = types.data(DataId::INT, &[]);
        let list = types.list(int);
        Some([list, int, list].map(|ty| types.is_recursive(ty)))
    });
    assert_eq!(answers, Some([true, false, true]));
}
