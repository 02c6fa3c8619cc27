//! What only the interactive front ends call: adding an answer, picking some fillings, and cancelling.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::input::Isolated;
use super::*;

/// The file once `f 2 == answer` is added below the example that ends at `|`.
fn answered(path: &str, marked: &str, answer: &str) -> Result<String, String> {
    let (start, end) = (marked.find("f 1").unwrap(), marked.rfind('|').unwrap());
    let source = Source::new(path, [&marked[..end], &marked[end + 1..]].concat());
    let after = source.place(start..end);
    let question = Question { call: "f 2".into(), answers: Vec::new(), after, has_close_rival: false };
    let edit =
        add_example(&Isolated, &question, answer, &Options::default()).map_err(|refusal| refusal.message)?;
    Ok(String::from_utf8(apply(&source.text, &[edit])).unwrap())
}

#[test]
fn an_answer_goes_below_the_last_example_in_the_file_s_own_form() {
    let code = "f :: Int -> Int\nf n = _\n";
    for (before, after) in [
        ("-- assert f 1 == 1|", "-- assert f 1 == 1\n-- assert f 2 == 4"),
        ("  -- assert f 1 == 1|\r\n", "  -- assert f 1 == 1\r\n  -- assert f 2 == 4\r\n"),
        ("{- assert f 1 == 1|\n-}\n", "{- assert f 1 == 1\n   assert f 2 == 4\n-}\n"),
        ("{- assert f 1 == 1| -}\n", "{- assert f 1 == 1 -}\n-- assert f 2 == 4\n"),
        ("-- | >>> f 1\n-- 1|\n", "-- | >>> f 1\n-- 1\n-- >>> f 2\n-- 4\n"),
        ("--   > f 1 == 1|\n", "--   > f 1 == 1\n--   > f 2 == 4\n"),
    ] {
        assert_eq!(answered("A.hs", &format!("{code}{before}"), "4"), Ok(format!("{code}{after}")));
    }
    let bird = "> f n = _ :: Int\n> -- assert f 1 == 1|\n";
    assert_eq!(answered("A.lhs", bird, "4"), Ok(bird.replace('|', "\n> -- assert f 2 == 4")));
}

#[test]
fn an_answer_never_becomes_a_doctest_s_output() {
    let text = answered("A.hs", "-- >>> f 1\n-- 1|\nf :: Int -> Int\nf n = n * n\n", "4").unwrap();
    let tested = test(&Isolated, &Source::new("A.hs", text), &Options::default()).examples;
    assert_eq!(tested.iter().filter(|it| matches!(it.result, TestResult::Passed)).count(), 2);
}

#[test]
fn a_typed_answer_means_what_it_would_on_its_own() {
    let module = "f :: Int -> Bool\nf n = _\n-- assert f 1 == True|\n";
    assert!(answered("A.hs", module, "False || True").unwrap().ends_with("f 2 == (False || True)\n"));
    assert!(answered("A.hs", module, "undefined").unwrap().ends_with("-- *** Exception: ...\n"));
    let doctest = "f :: Int -> Int\nf n = _\n-- >>> f 1\n-- 1|\n";
    assert!(answered("A.hs", doctest, "2 + 2").unwrap().ends_with("-- 1\n-- >>> f 2\n-- 4\n"));
    assert!(answered("A.hs", doctest, "f 1").unwrap().ends_with("-- 1\n--\n-- assert f 2 == f 1\n"));
}

#[test]
fn an_exception_can_be_the_answer_but_a_value_of_another_type_cannot() {
    let module = "f :: Int -> Int\nf n = _\n-- assert f 1 == 1|\n";
    assert!(
        answered("A.hs", module, "*** Exception").unwrap().ends_with("-- >>> f 2\n-- *** Exception: ...\n")
    );
    assert!(answered("A.hs", module, "True").unwrap_err().contains("`Bool`"));
}

const THREE_HOLES: &str = "\
-- USE map, twice
each :: [a] -> [[a]]
each xs = _
-- assert each \"ab\" == [\"aa\", \"bb\"]
-- USE id
twice :: a -> [a]
twice x = _
-- assert twice 'a' == \"aa\"
same :: a -> a
same x = _
";

#[test]
fn any_choice_of_fillings_can_be_combined() {
    let options = Options::default();
    let report = fill_text("A.hs", THREE_HOLES, &options);
    let holes_left = |holes: &[usize]| {
        let chosen: Vec<_> = holes.iter().map(|&hole| (report.holes[hole].suggestion.unwrap(), 0)).collect();
        let text = apply(THREE_HOLES.as_bytes(), &combine(&Isolated, &report, &chosen, &options).unwrap());
        let text = String::from_utf8(text).unwrap();
        text.lines().filter(|line| line.ends_with('_')).map(|line| line[..4].to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(holes_left(&[1, 2]), ["each"]);
    assert_eq!(holes_left(&[0, 1]), ["same"]);
    assert_eq!(holes_left(&[0]), ["same"]);
    assert_eq!(holes_left(&[2]), ["each", "twic"]);
}

#[test]
fn a_cancelled_run_reports_every_hole_and_changes_nothing() {
    let options = Options { cancelled: Some(Arc::new(AtomicBool::new(true))), ..Options::default() };
    let report = fill_text("A.hs", THREE_HOLES, &options);
    assert_eq!(report.holes.iter().map(|hole| hole.status).collect::<Vec<_>>(), [Status::Timeout; 3]);
    assert_eq!(report.edits, []);
}
