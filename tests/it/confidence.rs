//! Confidence, withheld guesses, and the call that the tool would like answered.

use serde_json::{Value, json};

use crate::common::{DOUBTFUL, Folder, HOPELESS, NOISE, ORDERED, fixture};
use crate::haskell::ghci;

const PARSER: &str = "\
import Data.Char (isDigit)
newtype Parser a = Parser {runParser :: String -> Maybe (a, String)}
satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = _
-- assert runParser (satisfy isDigit) \"1\" == Just ('1', \"\")
";

/// Modules whose examples say little, each with how its call must begin.
const OPEN: [(&str, &str); 20] = [
    (
        "import qualified Data.Set as S\nf :: S.Set Int -> Int\nf s = _\n-- assert f (S.fromList [2, 3]) == 2\n",
        "f (S.",
    ),
    (
        "import qualified Data.Text as T\nf :: T.Text -> Int\nf t = _\n-- assert f (T.pack \"ab\") == 2\n",
        "f (T.pack ",
    ),
    ("f :: Rational -> Rational\nf x = _\n-- assert f 3 == 9\n", "f "),
    ("f :: [Int] -> Int\nf xs = _\n-- assert (f . reverse) [1, 2] == 2\n", "(f . reverse) "),
    (
        "data V = V Int deriving (Eq, Show)\ninstance Semigroup V where\n  V a <> V b = _\n-- assert V 2 <> V 2 == V 4\n",
        "(<>) (V ",
    ),
    ("f :: (Int -> Int) -> (Int -> Bool) -> Int\nf g p = _\n-- assert f (* 3) odd == 17\n", "f succ even"),
    (PARSER, "runParser (satisfy isDigit) "),
    ("f :: Int -> Int -> Int\nf = _\n-- assert map (f 2) [2] == [4]\n", "map (f "),
    ("f :: [Int]\nf = _\n-- assert take 2 f == [1, 2]\n", "take "),
    ("f :: Int -> [Int]\nf n = _\n-- assert take 2 (f 1) == [1, 1]\n", ""),
    ("f :: [Rational] -> Rational\nf xs = _\n-- assert f [0.5, 0.5] == 0.5\n", "f "),
    ("import Data.Ratio\nf :: [Rational] -> Rational\nf xs = _\n-- assert f [1 % 2, 1 % 2] == 1 % 2\n", "f "),
    ("infixl 1 <+>\n(<+>) :: Int -> Int -> Int\nx <+> y = _\n-- assert (2 <+> 2) == 4\n", "(<+>) "),
    ("f :: [Int] -> [Int]\nf xs = _\n-- prop> length (f xs) == length xs\n", "f "),
    ("f :: Int -> Int\nf n = _\n-- assert [f n | n <- [2]] == [4]\n", "f "),
    ("f :: [Int] -> Int\nf xs = _\n-- assert f [1, undefined] == 2\n", "f "),
    ("f :: (Int -> Int) -> Int -> Int\nf g x = _\n-- assert f (* 2) 0 == 0\n", "f (* 2) "),
    ("f :: Read a => String -> [a]\nf s = _\n-- assert (f \"1\" :: [Int]) == [1]\n", ""),
    ("f :: (Enum a, Eq a) => a -> a -> Bool\nf x y = _\n-- assert f () () == True\n", "f "),
    (
        "import qualified Data.Map as M\nf :: M.Map Int Int -> Int\nf m = _\n-- assert f (M.singleton 1 1) == 1\n",
        "f ",
    ),
];

/// Fills `A.hs` in place, with a bound on the work rather than the time.
fn fill(module: &str, flags: &[&str]) -> (Folder, Value) {
    let folder = Folder::with("A.hs", module);
    let args = ["fill", "--write", "--format", "json", "--timeout", "120", "--work", "3000000"];
    let hole = folder.run(args.iter().chain(flags)).json()["holes"][0].take();
    (folder, hole)
}

#[track_caller]
fn call_of(hole: &Value) -> &str {
    hole["next_example"].as_str().unwrap_or_else(|| panic!("no call in {hole:#}"))
}

#[test]
fn a_plain_answer_is_sure_and_asks_nothing() {
    let by_type = "swap :: (a, b) -> (b, a)\nswap p = _\n";
    let every_input = "f :: Bool -> Bool -> Bool\nf x y = _\n-- assert f True True == False\n\
        -- assert f True False == True\n-- assert f False True == False\n-- assert f False False == False\n";
    let constant = "answer :: Int\nanswer = _\n-- assert answer == 42\n";
    for module in [ORDERED, by_type, every_input, constant] {
        let hole = fill(module, &[]).1;
        assert_eq!(
            json!([hole["confidence"], hole["next_example"], hole["guess"]]),
            json!(["sure", null, null]),
            "{module}"
        );
    }
}

#[test]
fn what_examples_spell_out_on_purpose_is_written() {
    for name in ["LiteralPatterns", "LimitOnNumber", "CompressSketch"] {
        let module = std::fs::read_to_string(fixture(format!("synthesis/{name}.hs"))).unwrap();
        let holes = Folder::with("A.hs", module)
            .run(["fill", "--format", "json", "--timeout", "120"])
            .exits(0)
            .json();
        assert_ne!(holes["holes"][0]["confidence"], "guess");
    }
}

#[test]
fn more_rows_do_not_make_a_table_sure() {
    let colours = ["red", "teal", "ochre", "blue", "grey", "pink", "lime", "plum", "sand", "navy"];
    let example = |(index, colour)| {
        format!("-- assert isWarm {colour:?} == {}\n", if index % 4 == 1 { "True" } else { "False" })
    };
    let examples: String = colours.iter().enumerate().map(example).collect();
    let hole = fill(&format!("isWarm :: String -> Bool\nisWarm s = _\n{examples}"), &["--guess"]).1;
    assert!(hole["status"] == "filled" && hole["confidence"] != "sure", "{hole:#}");
}

#[test]
fn a_coincidence_is_withheld_unless_it_is_asked_for() {
    let (folder, hole) = fill(NOISE, &[]);
    assert_eq!(
        json!([hole["status"], hole["confidence"], hole["filling"]]),
        json!(["uncertain", "guess", null])
    );
    assert_eq!(folder.text("A.hs"), NOISE);
    let (guess, message) = (hole["guess"].as_str().unwrap(), hole["message"].as_str().unwrap());
    assert!([guess, call_of(&hole), "--guess"].iter().all(|part| message.contains(part)), "{message}");
    assert_eq!(folder.run(["fill"]).exits(1).says("1 withheld as a guess").stdout, "");

    let (folder, taken) = fill(NOISE, &["--guess"]);
    assert_eq!(
        json!([taken["status"], taken["confidence"], taken["filling"], taken["guess"]]),
        json!(["filled", "guess", guess, null])
    );
    assert_eq!(call_of(&taken), call_of(&hole));
    folder.run(["test"]).exits(0).says("1 passed");
}

#[test]
fn a_withheld_guess_is_no_part_of_another_filling() {
    let module = format!(
        "{NOISE}-- USE score, map\nscores :: [[Int]] -> [Int]\nscores xss = _\n-- assert scores [] == []\n"
    );
    let text = fill(&module, &[]).0.text("A.hs");
    assert!(text.contains("score xs = _") && !text.contains("map score"), "{text}");
}

#[test]
fn explain_gives_the_reasons_in_words() {
    let explain = |module: &str| {
        Folder::with("A.hs", module)
            .run(["explain", "A.hs:3", "--timeout", "120", "--work", "3000000"])
            .stdout
    };
    let ignoring =
        explain("-- USE reverse\nf :: Int -> [a] -> [a]\nf n xs = _\n-- assert f 2 \"abc\" == \"cba\"\n");
    assert!(ignoring.contains("the parameter `n` changes nothing"), "{ignoring}");
    let counting = explain("-- USE length\nf :: String -> Int\nf s = _\n-- assert f \"ab\" == 2\n");
    assert!(counting.contains("only the lengths of its lists matter"), "{counting}");
    let copying = explain("\nf :: [a] -> Int\nf xs = _\n-- assert f \"a\" == 17\n");
    assert!(
        copying.contains("guess: about") && copying.contains("the constant 17 comes from an expected value"),
        "{copying}"
    );
}

#[test]
fn the_call_is_new_and_can_be_pasted() {
    for (module, beginning) in OPEN {
        let (folder, hole) = fill(module, &["--guess"]);
        let call = call_of(&hole);
        assert!(
            call.starts_with(beginning) && !module.contains(call) && call.len() < 80,
            "{call} for {module}"
        );
        let run = folder.run(["eval", "A.hs", call]);
        assert!(run.status == Some(0) || run.stderr.contains("exception"), "{call}: {}", run.stderr);
        if let Some(answer) = hole["question"]["answers"][0].as_str().filter(|it| !it.starts_with("***")) {
            assert_eq!(hole["question"]["call"], call);
            assert_eq!(folder.run(["eval", "A.hs", &format!("{call} == {answer}")]).stdout, "True\n");
        }
    }
}

#[test]
#[ignore = "needs ghc"]
fn ghc_takes_each_call() {
    for (module, _) in OPEN {
        let (folder, hole) = fill(&format!("module A where\n{module}"), &["--guess"]);
        let call = call_of(&hole);
        assert_eq!(
            ghci(&folder, &[":load A.hs".into(), format!("const True (show ({call}))")])[1].trim(),
            "True",
            "{call}"
        );
    }
}

#[test]
fn a_helper_is_asked_about_as_its_own_examples_call_it() {
    let module = "total :: [Int] -> Int\ntotal xs = sum (map weight xs)\n  where\n    \
        -- assert weight 2 == 4\n    weight :: Int -> Int\n    weight n = _\n";
    let hole = fill(module, &["--guess"]).1;
    assert!(call_of(&hole).starts_with("weight ") && call_of(&hole) != "weight 2", "{hole:#}");
}

#[test]
fn an_operator_that_gives_a_function_stands_between_its_operands() {
    let module = "f :: Int -> [Int]\nf n = _\n-- >>> reverse . f $ 2\n-- [2,1]\n";
    let hole = fill(module, &["--guess"]).1;
    assert!(call_of(&hole).starts_with("(reverse . f) "), "{hole:#}");
}

#[test]
fn an_argument_that_nothing_could_use_is_no_cause_for_doubt() {
    let hole = fill("first3 :: a -> b -> c -> a\nfirst3 = _\n-- assert first3 1 'x' () == 1\n", &[]).1;
    assert_eq!(hole["status"], "filled", "{hole:#}");
}

#[test]
fn the_call_keeps_to_the_domain_of_the_examples() {
    let module = "-- USE minimum, head\nf :: [Int] -> Int\nf xs = _\n-- assert f [1, 4] == 1\n";
    assert!(!call_of(&fill(module, &["--guess"]).1).contains('-'));
    let words = "f :: String -> Int\nf s = _\n-- assert f \"11\" == 2\n-- assert f \"101\" == 2\n";
    let hole = fill(words, &["--guess"]).1;
    assert!(call_of(&hole)[2..].trim_matches('"').chars().all(|it| it.is_ascii_digit()), "{hole:#}");
}

#[test]
fn a_rival_that_throws_counts_as_different() {
    let module = "f :: [Int] -> Int\nf xs = _\n\
        -- assert f [5, 2] == 5\n-- assert f [0, 7, 1] == 0\n-- assert f [3, 9] == 3\n";
    let hole = fill(module, &["--guess"]).1;
    assert_eq!(hole["question"]["call"], "f []");
    assert!(hole["question"]["answers"].as_array().unwrap().contains(&json!("*** Exception")), "{hole:#}");
}

#[test]
fn answers_lead_to_a_sure_filling() {
    let original = Folder::with("A.hs", "f :: [Int] -> Int\nf xs = sum (filter odd xs)\n");
    let mut module = String::from("f :: [Int] -> Int\nf xs = _\n-- assert f [1, 2, 3] == 4\n");
    for _ in 0..8 {
        let (folder, hole) = fill(&module, &[]);
        if hole["confidence"] == "sure" {
            assert!(module.lines().count() > 3);
            return assert_eq!(folder.run(["eval", "A.hs", "f [8, 5, 11, 6, 5, 2]"]).stdout, "21\n");
        }
        module += &format!(
            "-- assert {} == {}",
            call_of(&hole),
            original.run(["eval", "A.hs", call_of(&hole)]).stdout
        );
    }
    panic!("still not sure of {module}");
}

#[test]
fn a_timeout_asks_for_a_smaller_example() {
    let hole = fill(HOPELESS, &[]).1;
    assert_eq!(json!([hole["status"], hole["confidence"], hole["question"]]), json!(["timeout", null, null]));
    let call = call_of(&hole);
    assert!(
        call.starts_with("scramble ") && !HOPELESS.contains(call) && call.matches(',').count() < 3,
        "{call}"
    );
    assert!(hole["message"].as_str().unwrap().contains(call));
}

#[test]
fn a_partial_filling_names_an_input_on_which_it_throws() {
    let library = "import Data.Maybe (fromJust)\n-- USE fromJust, lookup\n";
    let own = "must :: Maybe a -> a\nmust (Just x) = x\n-- USE must, lookup\n";
    for start in [library, own] {
        let module = format!(
            "{start}price :: Char -> [(Char, Int)] -> Int\nprice k ps = _\n\
             -- assert price 'a' [('a', 1), ('b', 2)] == 1\n-- assert price 'b' [('a', 4), ('b', 7), ('c', 3)] == 7\n"
        );
        let (folder, hole) = fill(&module, &["--guess"]);
        let message = hole["message"].as_str().unwrap_or_else(|| panic!("{hole:#}"));
        assert!(message.starts_with("this filling is partial"), "{message}");
        folder.run(["eval", "A.hs", message.split('`').nth(1).unwrap()]).exits(1).says("exception");
    }
}

#[test]
fn each_format_shows_the_confidence_and_the_call() {
    for module in [DOUBTFUL, NOISE] {
        let (folder, hole) = (Folder::with("A.hs", module), fill(module, &[]).1);
        for format in ["diff", "sarif", "rdjson", "github"] {
            let run = folder.run(["fill", "--format", format, "--timeout", "120"]);
            let text = if format == "diff" { run.stderr } else { run.stdout };
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
            assert!(
                text.contains(hole["confidence"].as_str().unwrap()) && text.contains(call_of(&hole)),
                "{text}"
            );
            assert!(
                module != NOISE || !text.contains("insertedContent") && !text.contains("+score"),
                "{text}"
            );
        }
    }
}
