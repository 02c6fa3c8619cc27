//! What the search finds. The tests say what a filling calls and does, never how it is spelled.
//!
//! A fixture in `synthesis` opens with its expectations: `calls` and `avoids` list functions, and `then` is a
//! claim beyond the examples that must hold once the holes are filled.

use std::fs;

use serde_json::Value;

use crate::common::{BINARY, DOUBTFUL, Folder, Run, fixture};
use crate::haskell::{assert_all_pass, ghci};

/// Fills `A.hs` in place, and gives what is reported of its holes.
fn fill(module: &str, flags: &[&str]) -> (Folder, Vec<Value>) {
    let folder = Folder::with("A.hs", module);
    let args = ["fill", "--write", "--guess", "--format", "json", "--timeout", "120"].iter().chain(flags);
    let holes = folder.run(args).json()["holes"].as_array().unwrap().clone();
    (folder, holes)
}

fn lines_after<'a>(module: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    module.lines().filter_map(move |line| line.strip_prefix(prefix))
}

fn mentions(code: &str, name: &str) -> bool {
    let is_operator = !name.starts_with(char::is_alphabetic);
    let is_boundary = |it: char| if is_operator { it.is_whitespace() } else { !it.is_alphanumeric() };
    code.split(|it| is_boundary(it) || "()".contains(it)).any(|word| word == name)
}

fn task(name: &str) -> String {
    fs::read_to_string(fixture(format!("synthesis/{name}.hs"))).unwrap()
}

/// Fills a module and holds it to its expectations.
#[track_caller]
fn check(module: &str, flags: &[&str]) -> (Folder, Vec<Value>) {
    let (folder, holes) = fill(module, flags);
    assert!(!holes.is_empty() && holes.iter().all(|hole| hole["status"] == "filled"), "{holes:#?}");
    let code = holes.iter().filter_map(|hole| hole["filling"].as_str()).collect::<Vec<_>>().join(" ");
    for (prefix, is_wanted) in [("-- calls: ", true), ("-- avoids: ", false)] {
        for name in lines_after(module, prefix).flat_map(str::split_whitespace) {
            assert_eq!(mentions(&code, name), is_wanted, "{name} in {code}");
        }
    }
    folder.write("A.hs", folder.text("A.hs").replace("-- then: ", "-- assert "));
    println!("{}", folder.text("A.hs"));
    assert_all_pass(&folder, "A.hs", lines_after(module, "-- assert ").count() + 1);
    (folder, holes)
}

#[test]
fn each_use_line_gives_its_own_solution() {
    for name in ["StutterByFoldr", "StutterByConcat", "StutterByFoldl", "StutterByInterleave"] {
        check(&task(name), &[]);
    }
}

#[test]
fn a_sketch_with_two_holes_is_completed() {
    assert_eq!(check(&task("CompressSketch"), &[]).1.len(), 2);
}

#[test]
fn the_search_guesses_on_where_propagation_diverges() {
    check(&task("DivergingPropagation"), &[]);
}

#[test]
fn a_function_is_used_at_a_special_type() {
    check(&task("SpecialType"), &[]);
}

#[test]
fn a_forbidden_shape_is_not_produced() {
    let module = task("ForbiddenShape");
    check(&module, &[]);
    check(&module.replace("-- FORBID reverse _\n", "").replace("-- avoids", "-- calls"), &[]);
}

#[test]
fn examples_may_take_functions() {
    check(&task("FunctionsAsInputs"), &[]);
}

#[test]
fn the_module_s_own_fold_is_used() {
    check(&task("OwnFold"), &[]);
}

#[test]
fn the_search_also_works_without_propagation() {
    for name in ["StutterByFoldr", "FunctionsAsInputs"] {
        check(&task(name), &["--no-propagation"]);
    }
}

#[test]
fn a_filling_is_called_partial_exactly_when_it_is() {
    // The first two must throw on the empty list. The others may answer it with another.
    for (name, function) in [
        ("PartialHead", "first"),
        ("PartialLast", "final"),
        ("PartialTail", "rest"),
        ("PartialInit", "front"),
    ] {
        let (folder, holes) = check(&task(name), &[]);
        let throws = folder.run(["eval", "A.hs", &format!("{function} \"\"")]).status == Some(1);
        assert_eq!(holes[0]["message"].as_str().is_some_and(|it| it.contains("partial")), throws, "{name}");
    }
}

#[test]
fn a_rule_beats_a_table_of_the_examples() {
    check(&task("NoTable"), &[]);
}

#[test]
fn a_property_changes_the_answer() {
    for (relation, function) in [(">=", "maximum"), ("<=", "minimum")] {
        let property = format!("-- prop> pick [a, b] {relation} a\n");
        check(&format!("-- calls: {function}\n{DOUBTFUL}{property}"), &[]);
    }
}

#[test]
fn a_question_gives_the_answers_of_the_filling_and_of_its_alternative() {
    let (_, holes) = fill(DOUBTFUL, &["--alternatives", "3"]);
    let (hole, question) = (&holes[0], &holes[0]["question"]);
    let answer = |filling: &Value| {
        let module = DOUBTFUL.replace('_', filling.as_str().unwrap());
        let run = Folder::with("A.hs", module).run(["eval", "A.hs", question["call"].as_str().unwrap()]);
        Value::from(if run.status == Some(0) { run.stdout.trim() } else { "*** Exception" })
    };
    let rivals: Vec<Value> = hole["alternatives"].as_array().unwrap().iter().map(answer).collect();
    assert_ne!(question["answers"][0], question["answers"][1]);
    assert_eq!(answer(&hole["filling"]), question["answers"][0]);
    assert!(rivals.len() <= 3 && rivals.contains(&question["answers"][1]), "{hole:#}");
}

#[test]
fn with_no_example_only_a_type_with_one_answer_is_filled() {
    for (ty, status) in [
        ("(a, b) -> (b, a)", "filled"),
        ("(a -> b, a) -> b", "filled"),
        ("Either a a -> a", "filled"),
        ("(a, a) -> a", "no-examples"),
        ("[a] -> [a]", "no-examples"),
        ("Bool -> Bool", "no-examples"),
    ] {
        assert_eq!(fill(&format!("f :: {ty}\nf x = _\n"), &[]).1[0]["status"], status, "{ty}");
    }
}

#[test]
fn examples_of_one_shape_must_agree_for_a_polymorphic_function() {
    let module = "f :: [a] -> [a]\nf xs = _\n-- assert f \"ab\" == \"ba\"\n-- assert f \"cd\" == \"cd\"\n";
    assert_eq!(fill(module, &[]).1[0]["status"], "contradictory");
}

#[test]
#[ignore = "needs ghc"]
fn ghc_compiles_the_fillings_and_finds_them_right_beyond_the_examples() {
    let folder = Folder::from_fixture("synthesis");
    folder.run(["fill", "--write", "--guess", "--timeout", "120"]).exits(0);
    let mut inputs = Vec::new();
    for entry in fs::read_dir(fixture("synthesis")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        let module = folder.text(&file);
        inputs.push(format!(":load {file}"));
        let claims = lines_after(&module, "-- assert ").chain(lines_after(&module, "-- then: "));
        inputs.extend(claims.map(str::to_owned));
    }
    for (input, printed) in inputs.iter().zip(ghci(&folder, &inputs)) {
        assert_eq!(printed, if input.starts_with(":load") { "" } else { "True" }, "{input}");
    }
}

#[test]
fn a_sketch_that_tests_its_own_result_is_not_pruned() {
    check(&task("TestOfAccumulator"), &[]);
}

#[test]
fn a_plain_filling_is_not_hidden_by_an_odd_one_with_the_same_values() {
    assert!(!check(&task("FewExamples"), &[]).1[0]["question"].is_null());
}

#[test]
fn the_strict_map_functions_are_tried() {
    check(&task("StrictMap"), &[]);
}

#[test]
fn examples_propagate_exactly_through_filter() {
    let module = "module A where\nf :: [Int] -> [Int]\nf xs = filter (\\x -> _) xs\n-- assert f [17, 42, 23] == [42]\n";
    let run = Folder::with("A.hs", module).run(["explain", "A.hs:3"]);
    for (value, kept) in [("17", "False"), ("42", "True"), ("23", "False")] {
        let says = |line: &str| line.contains(&format!(" {value} ")) && line.contains(kept);
        assert!(run.stdout.lines().any(says), "{}", run.stdout);
    }
}

#[test]
fn a_semigroup_s_operator_is_tried() {
    check(&task("AnySemigroup"), &[]);
}

/// Each of these searches is long enough to be split into shards.
#[test]
fn a_long_search_does_the_same_on_any_number_of_threads() {
    for task in ["everyday/EveryOther", "paper/ListCartesian"] {
        let module = fs::read_to_string(fixture(format!("benchmark/{task}.hs"))).unwrap();
        let [alone, spread] = ["1", "3"].map(|jobs| {
            let mut hole = fill(&module, &["--alternatives", "2", "--jobs", jobs]).1.remove(0);
            hole["search_ms"].take();
            hole
        });
        assert_eq!(alone["status"], "filled");
        assert_eq!(alone, spread);
    }
}

/// Banks call `fmap` at the very instance that has the hole.
#[test]
fn an_instance_s_method_may_call_itself() {
    check(&task("RecursiveMethod"), &[]);
}

#[test]
fn each_constant_may_have_a_text_of_its_own() {
    check(&task("NamesOfConstants"), &[]);
}

#[test]
fn a_number_counts_down_with_the_operators_that_a_hint_lists() {
    check(&task("CountdownUnderHint"), &[]);
    check(&task("CountdownToAClause"), &[]);
}

#[test]
fn a_value_with_one_constructor_is_opened_once() {
    let (_, holes) = check(&task("OpenedOnce"), &[]);
    assert_eq!(holes[0]["filling"].as_str().unwrap().matches("case").count(), 1);
}

#[test]
fn two_arguments_descend_together() {
    check(&task("TwoDescents"), &[]);
}

#[test]
fn an_example_may_expect_the_least_int() {
    let module = "f :: Int -> Int\nf n = _\n-- assert f minBound == minBound\n-- assert f 3 == 3\n";
    assert_eq!(fill(module, &[]).1[0]["filling"], "n");
}

#[test]
fn a_cap_around_a_hole_does_not_bind_the_hole_to_it() {
    let (_, holes) = check(&task("UnderACap"), &[]);
    assert!(!holes[0]["filling"].as_str().unwrap().contains("50000"), "{holes:#?}");
}

#[test]
fn literal_patterns_get_a_default() {
    check(&task("LiteralPatterns"), &[]);
}

#[test]
fn a_text_is_built_from_pieces() {
    check(&task("TextFromPieces"), &[]);
}

#[test]
fn lists_of_one_length_are_written_element_by_element() {
    for name in ["ListOfOffsets", "ListOfMeasures"] {
        check(&task(name), &[]);
    }
}

#[test]
fn any_list_may_end_in_a_constant() {
    check(&task("ConstantEnding"), &[]);
}

#[test]
fn an_input_or_a_result_may_be_endless() {
    check(&task("EndlessInput"), &[]);
    check(&task("EndlessResult"), &[]);
    check(&task("RepeatingResult"), &[]);
}

#[test]
fn a_test_that_is_passed_in_needs_only_one_example_for_each_side() {
    check(&task("GivenTest"), &[]);
}

#[test]
fn the_result_of_a_call_is_taken_apart() {
    check(&task("CaseOnACall"), &[]);
}

#[test]
fn a_long_example_is_searched_in_part_and_checked_whole() {
    check(&task("LongExample"), &[]);
    check(&task("LongExampleDecides"), &[]);
}

#[test]
fn a_name_picks_a_recipe_where_one_example_could_not() {
    let module = task("KnownByName");
    let (_, holes) = check(&module, &[]);
    assert_ne!(fill(&module, &["--without", "recipe"]).1[0]["filling"], holes[0]["filling"]);
}

#[test]
fn the_search_takes_the_more_special_of_two_instances() {
    check(&task("OverlappingInstances"), &[]);
}

#[test]
fn a_condition_is_learnt_from_more_rows_than_a_word_has_bits() {
    // Rows that are 32 or 64 apart fall on different sides.
    let example = |n: usize| format!("-- assert f {n} == {}\n", if n.is_multiple_of(3) { 0 } else { n });
    let examples: String = (1..=70).map(example).collect();
    check(&format!("-- then: map f [99, 100] == [0, 100]\nf :: Int -> Int\nf n = _\n{examples}"), &[]);
}

/// The first fit comes after a small part of the work that so doubtful a hole is given.
#[test]
fn a_filling_in_hand_is_kept_when_the_clock_ends_the_search() {
    let module = "f :: [Int] -> Int -> Int\nf xs n = _\n-- assert f [3, 1, 4] 5 == 17\n";
    let folder = Folder::with("A.hs", module);
    let within = |seconds: f64| {
        folder.run(["fill", "--guess", "--format", "json", "--timeout", &seconds.to_string()]).json()["holes"]
            [0]
        .take()
    };
    let mut holes = (0..30).map(|step| within(0.002 * 1.5f64.powi(step)));
    assert_eq!(holes.find(|hole| hole["status"] == "filled").unwrap()["cut_short"], true);
    assert_eq!(within(600.0)["cut_short"], false);
}

#[test]
fn explain_and_the_log_say_how_a_filling_was_found_and_why_it_won() {
    let folder = Folder::with("A.hs", task("KnownByName"));
    let mut command = folder.command(BINARY, ["explain", "--timeout", "120", "A.hs:6"]);
    let run = Run::of(command.env("SCRYBE_LOG", "trace"), b"").says("best so far").says("tactic=\"recipe\"");
    for part in ["Why it won", "cost under the prior", "it is a recipe"] {
        assert!(run.stdout.contains(part), "{}", run.stdout);
    }
}

#[test]
fn examples_on_both_sides_of_a_limit_give_a_threshold() {
    for name in ["LimitOnNumber", "LimitOnLength", "WrappedLiterals"] {
        check(&task(name), &[]);
    }
}

#[test]
fn examples_with_every_input_give_the_plainest_filling() {
    check(&task("EveryInput"), &[]);
}

#[test]
fn a_recursion_walks_the_parts_that_it_could_compare() {
    check(&task("WalkedParts"), &[]);
}
