//! In a file with many holes each filling is first checked on an excerpt, which must change no result.

use crate::common::{Folder, filled, report};

#[test]
fn each_filling_is_checked_with_the_code_that_it_depends_on() {
    let function = |n: usize| {
        format!("-- USE (+), base{n}\nf{n} :: Int -> Int\nf{n} x = _\n-- assert g{n} 1 == {}\n", 7 * n + 1001)
            + &format!("-- assert g{n} 5\n--   == {}\n", 7 * n + 1005)
            + &format!("g{n} :: Int -> Int\ng{n} = f{n}\nbase{n} :: Int\nbase{n} = {n} * 7 + 1000\n")
    };
    let module: String = (0..40).map(function).collect();
    let totals = Folder::with("A.hs", filled(&module)).run(["test", "--format", "json"]).exits(0).json();
    let passed = totals["examples"].as_array().unwrap().iter().filter(|it| it["status"] == "passed");
    assert_eq!(passed.count(), 80);
}

/// The macro stands far from the hole, so only the whole file shows that `succ` is not what it seems.
#[test]
fn a_filling_that_only_an_excerpt_accepts_is_not_offered() {
    let others: String = (0..9).map(|n| format!("same{n} :: a -> a\nsame{n} x = _\n")).collect();
    let next = "-- USE succ\nnext :: Char -> Char\nnext c = _\n-- assert next 'a' == 'b'\n-- assert next 'x' == 'y'\n\
                -- assert next '1' == '2'\n";
    let report = report(format!(
        "{{-# LANGUAGE CPP #-}}\nunit = ()\n#define succ pred\n{others}{next}{}",
        others.replace("same", "also")
    ));
    for hole in report["holes"].as_array().unwrap() {
        assert_eq!(
            hole["status"],
            if hole["function"] == "next" { "unsupported" } else { "filled" },
            "{hole}"
        );
    }
}
