//! The worked examples of *Program Synthesis Using Example Propagation* (arXiv 2210.13873).

use super::{assert_conflict, assert_exact, assert_inexact};

/// The paper's numbers are Peano's, so that a `case` sees inside them.
fn with_naturals(code: &str) -> String {
    let naturals = "\
data Nat = Z | S Nat deriving (Eq, Show)
plus Z b = b
plus (S a) b = S (plus a b)
double Z = Z
double (S n) = S (S (double n))
total [] = Z
total (x : xs) = plus x (total xs)
";
    format!("{naturals}{code}\n")
}

fn mult(body: &str) -> String {
    with_naturals(&format!(
        "mult :: Nat -> Nat -> Nat\nmult = {body}\n\
         -- assert mult Z (S Z) == Z\n\
         -- assert mult (S Z) (S Z) == S Z\n\
         -- assert mult (S (S Z)) (S (S (S Z))) == S (S (S (S (S (S Z)))))"
    ))
}

#[test]
fn section_2_eta_expansion_binds_the_inputs() {
    let rows = ["S (S Z) S (S (S Z)) -> S (S (S (S (S (S Z)))))", "S Z S Z -> S Z", "Z S Z -> Z"];
    assert_exact(&mult("\\x y -> _1"), "_1", &["x", "y"], &rows);
}

#[test]
fn section_2_no_number_s_double_is_one() {
    assert_conflict(&mult("\\x y -> double _2"), "_2", "mult (S Z) (S Z) == S Z");
}

fn mapping(example: &str) -> String {
    format!("f :: [Int] -> [Int]\nf = map _1\n-- assert {example}\n")
}

#[test]
fn figure_2_inc_is_a_map() {
    let module = mapping("f [0, 1, 2] == [1, 2, 3]");
    assert_exact(&module, "_1", &["argument 1"], &["0 -> 1", "1 -> 2", "2 -> 3"]);
}

#[test]
fn figure_2_compress_is_no_map_since_the_lengths_differ() {
    let example = "f [0, 0] == [0]";
    assert_conflict(&mapping(example), "_1", example);
}

#[test]
fn figure_2_reverse_is_no_map_since_one_input_has_two_outputs() {
    let example = "f [0, 0, 1] == [1, 0, 0]";
    assert_conflict(&mapping(example), "_1", example);
}

fn successors(body: &str) -> String {
    with_naturals(&format!(
        "f :: Bool -> Nat\nf x = {body}\n-- assert f False == S Z\n-- assert f True == S (S Z)"
    ))
}

#[test]
fn section_2_3_a_constructor_is_taken_off_each_output() {
    assert_exact(&successors("S _1"), "_1", &["x"], &["False -> Z", "True -> S Z"]);
}

#[test]
fn section_2_3_all_outputs_must_agree_with_a_constructor() {
    assert_conflict(&successors("S (S _2)"), "_2", "f False == S Z");
}

fn twice(step: &str) -> String {
    with_naturals(&format!(
        "twice :: Nat -> Nat\ntwice n = case n of\n  Z -> _1\n  S m -> {step}\n\
         -- assert twice Z == Z\n\
         -- assert twice (S Z) == S (S Z)\n\
         -- assert twice (S (S Z)) == S (S (S (S Z)))"
    ))
}

#[test]
fn section_2_3_a_pattern_match_splits_the_rows() {
    assert_exact(&twice("_2"), "_1", &[], &["-> Z"]);
    assert_exact(&twice("_2"), "_2", &["m"], &["S Z -> S (S (S (S Z)))", "Z -> S (S Z)"]);
}

#[test]
fn section_2_3_the_rows_of_a_recursive_call_are_among_the_examples() {
    assert_exact(&twice("S (S _3)"), "_3", &["m"], &["S Z -> S (S Z)", "Z -> Z"]);
}

#[test]
fn section_2_4_examples_pass_through_a_function_by_its_definition() {
    let module = "\
each :: (a -> b) -> [a] -> [b]
each g [] = []
each g (x : xs) = g x : each g xs
f :: [Int] -> [Int]
f = each _1
-- assert f [0, 1, 2] == [0, 2, 4]
";
    assert_exact(module, "_1", &["argument 1"], &["0 -> 0", "1 -> 2", "2 -> 4"]);
}

fn count_of_trues(body: &str) -> String {
    with_naturals(&format!(
        "f :: [Bool] -> Nat\nf {body}\n\
         -- assert f [False] == Z\n\
         -- assert f [False, True] == S Z\n\
         -- assert f [True, True] == S (S Z)"
    ))
}

#[test]
fn section_3_4_a_diverging_constraint_asks_nothing_and_is_no_conflict() {
    let rows = ["[False, True] -> _", "[False] -> _", "[True, True] -> _"];
    assert_inexact(&count_of_trues("xs = total _1"), "_1", &["xs"], &rows);
}

#[test]
fn section_3_4_propagation_ends_again_once_the_length_is_known() {
    let module = count_of_trues("= total . map (\\x -> _2)");
    assert_exact(&module, "_2", &["x"], &["False -> Z", "True -> S Z"]);
}

#[test]
fn section_3_4_a_scrutinised_hole_gives_a_disjunction() {
    let either = |result| format!("f :: Int -> Bool\nf x = _0 || _1\n-- assert f 0 == {result}\n");
    assert_inexact(&either("True"), "_0", &["x"], &["0 -> _"]);
    assert_inexact(&either("True"), "_1", &["x"], &[]);
    assert_exact(&either("False"), "_0", &["x"], &["0 -> False"]);
    assert_exact(&either("False"), "_1", &["x"], &["0 -> False"]);
}

#[test]
fn section_3_4_an_exponential_constraint_is_treated_as_diverging() {
    let module =
        "f :: [Int] -> [Bool]\nf = map (\\x -> _0 || _1)\n-- assert f [1 .. 40] == replicate 40 True\n";
    let (is_exact, rows) = super::arriving(module, "_0", &[]);
    assert!(!is_exact);
    assert_eq!(rows, ["-> _"; 40]);
}
