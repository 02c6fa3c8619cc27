//! Examples pass through arithmetic only where it leaves the hole one value.

use super::{assert_exact, assert_inexact};

fn around(body: &str, result: i32) -> String {
    format!("f :: Int -> Int\nf n = {body}\n-- assert f 3 == {result}\n")
}

#[test]
fn linear_arithmetic_is_solved() {
    for (body, result, solution) in [
        ("_x + 1", 8, 7),
        ("2 * _x", 8, 4),
        ("n - _x", 8, -5),
        ("negate _x", 8, -8),
        ("succ _x", 8, 7),
        ("pred _x", 8, 9),
        ("(_x + max n 1) * (n `div` 2 + 1)", 8, 1),
        ("let x = _x in x + n * x", 8, 2),
        ("fromInteger (toInteger (_x :: Int) * 4)", 8, 2),
        ("sum [1, _x, n]", 8, 4),
        ("product [2, _x, n]", 12, 2),
    ] {
        assert_exact(&around(body, result), "_x", &[], &[&format!("-> {solution}")]);
    }
}

#[test]
fn a_sum_is_solved_one_new_element_at_a_time() {
    let module = "f :: String -> Int\nf = sum . map _x\n-- assert f \"a\" == 1\n-- assert f \"aab\" == 7\n";
    assert_exact(module, "_x", &["argument 1"], &["'a' -> 1", "'b' -> 5"]);
}

#[test]
fn arithmetic_with_several_solutions_asks_nothing() {
    for (body, result) in [
        ("min 50000 _x", 50000),
        ("max (-50000) _x", -50000),
        ("abs (_x + 20000)", 20005),
        ("(_x + 20000) `mod` 100000", 20005),
        ("_x `rem` 100000", 5),
        ("let x = _x in x - x `quot` 20000", 19999),
        ("(_x + 1) `div` 2", 4),
        ("let x = _x in if x == 77 then 5 else x", 5),
        ("let x = _x in x * x", 1),
        ("0 * _x", 0),
    ] {
        assert_inexact(&around(body, result), "_x", &[], &["-> _"]);
    }
}
