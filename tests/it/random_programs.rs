//! Random well-typed programs evaluate as they do under GHC. `SCRYBE_LONG_TESTS=1` tries many more.

use crate::common::Folder;
use crate::generator::{Generator, PREAMBLE, effort};
use crate::haskell::{assert_all_pass, ghci};

/// The definitions in one module.
const BATCH: usize = 150;

fn modules() -> impl Iterator<Item = String> {
    (0..effort()).map(|seed| {
        let mut generator = Generator::new(seed);
        let definition = |index| {
            let ty = generator.ty(2);
            format!("\nvalue{index} :: {}\nvalue{index} = {}\n", ty.text(), generator.expr(&ty, 3))
        };
        PREAMBLE.to_owned() + &(0..BATCH).map(definition).collect::<String>()
    })
}

#[test]
fn random_programs_type_and_have_a_value() {
    for module in modules() {
        let examples: String =
            (0..BATCH).map(|index| format!("-- assert length (show value{index}) > 0\n")).collect();
        assert_all_pass(&Folder::with("Random.hs", module + &examples), "Random.hs", BATCH);
    }
}

#[test]
#[ignore = "needs ghc"]
fn random_programs_evaluate_as_under_ghc() {
    for module in modules() {
        let folder = Folder::with("Random.hs", &module);
        let names = (0..BATCH).map(|index| format!("value{index}"));
        let inputs: Vec<_> = std::iter::once(":load Random".to_owned()).chain(names).collect();
        let outputs = ghci(&folder, &inputs);
        assert_eq!(outputs[0], "");
        let examples = inputs
            .iter()
            .zip(&outputs)
            .skip(1)
            .map(|(name, value)| format!("\n-- assert show {name} == {value:?}"));
        folder.write("Random.hs", module + &examples.collect::<String>());
        assert_all_pass(&folder, "Random.hs", BATCH);
    }
}
