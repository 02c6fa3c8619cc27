//! Random well-typed terms keep their meaning in every context that a hole can have.

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::{Case, File, GHC, reader, remarks};
use crate::render::{Fill, Style};

/// Each way to make a value of a type, as text. `$T` is a term of type `T`. `%T` is a new variable of that type,
/// which is in scope up to the next `;` or the closing parenthesis. All are total.
const FORMS: [(char, &[&str]); 5] = [
    (
        'I',
        &[
            "$I + $I",
            "$I - $I",
            "$I * $I",
            "negate $I",
            "succ $I",
            "min $I $I",
            "max $I $I",
            "div $I 2",
            "mod $I 2",
            "$I ^ 2",
            "length $L",
            "sum $L",
            "fst $P",
            "snd $P",
            "subtract $I $I",
            "maybe $I (\\%I -> $I) $M",
            "Data.Maybe.fromMaybe $I $M",
            "foldr (\\%I %I -> $I) $I $L",
            "foldl (\\%I %I -> $I) $I $L",
            "$I <+> $I",
        ],
    ),
    (
        'B',
        &[
            "$I == $I",
            "$I /= $I",
            "$I < $I",
            "$I >= $I",
            "not $B",
            "$B && $B",
            "$B || $B",
            "$B == $B",
            "even $I",
            "null $L",
            "$L == $L",
            "$M == $M",
            "elem $I $L",
            "any (\\%I -> $B) $L",
            "all (\\%I -> $B) $L",
            "or (map (\\%I -> $B) $L)",
            "compare $I $I /= GT",
        ],
    ),
    (
        'L',
        &[
            "$I : $L",
            "[$I]",
            "if $B then [] else $L",
            "if $B then [$I] else []",
            "if null $L then $L else $L",
            "$L ++ $L",
            "reverse $L",
            "map (\\%I -> $I) $L",
            "filter (\\%I -> $B) $L",
            "concatMap (\\%I -> $L) $L",
            "concat (map (\\%I -> $L) $L)",
            "take $I $L",
            "enumFromTo 1 (mod $I 4)",
            "zipWith (\\%I %I -> $I) $L $L",
            "map (\\%P -> $I) (zip $L $L)",
            "foldr (\\%I %L -> $L) $L (take 3 $L)",
            "Data.Maybe.catMaybes (map (\\%I -> $M) $L)",
            "fst (span (\\%I -> $B) $L)",
            "map (\\%P -> $I) (map (\\%I -> $P) $L)",
        ],
    ),
    (
        'M',
        &[
            "Just $I",
            "if $B then Nothing else $M",
            "fmap (\\%I -> $I) $M",
            "maybe $M (\\%I -> $M) $M",
            "lookup $I (zip $L $L)",
            "$M >>= (\\%I -> $M)",
        ],
    ),
    ('P', &["($I, $I)", "divMod $I 3"]),
];

/// These give any type, which `?` stands for.
const BRANCHES: [&str; 5] = [
    "if $B then $? else $?",
    "if $I == 0 then $? else $?",
    "case $L of {[] -> $?; %I : %L -> $?}",
    "case $M of {Nothing -> $?; Just %I -> $?}",
    "case $P of {(%I, %I) -> $?}",
];

const CONSTANTS: [(char, &[&str]); 5] = [
    ('I', &["0", "1", "2", "(-1)"]),
    ('B', &["True", "False"]),
    ('L', &["(drop 1 [a])", "[1, 2]"]),
    ('M', &["(Just 0)", "(lookup 9 [(a, a)])"]),
    ('P', &["(0, 1)"]),
];

/// The type of the hole, and what follows `f a xs m p`. No name is bound here, so `r` may stand in for the hole.
const CONTEXTS: [(char, &str); 24] = [
    ('I', " = _"),
    ('L', " = _"),
    ('B', " = _ -- note"),
    ('M', " =\n    _\n  where\n    k = 1"),
    ('I', " = _ where k = 1"),
    ('I', " = 3 - _ * 2"),
    ('I', " = 3 <+> _ <+> 2"),
    ('I', " = -_"),
    ('I', " = negate$_"),
    ('L', " = 1:_++[2]"),
    ('I', " = (_ -) 1 + (`subtract` _) 2"),
    ('B', " = (not.const _) 1"),
    ('B', "\n  | _ = 1\n  | otherwise = 2"),
    ('I', "\n  | a > 0 = _\n  | otherwise = 2"),
    ('M', " = do\n  k <- _\n  _\n  pure k"),
    ('M', " = do { k <- _; _; pure k }"),
    ('L', " = [k|k<-_, k > 0]"),
    ('B', " = [_|k<-xs, _]"),
    ('I', " = field (R {field = _})"),
    ('I', " = [_..2] ++ [_, 1]"),
    ('B', " = case _ of True -> 1\n                       False -> 2"),
    ('I', " = let k = _ in\tcase k of 0 -> _\n                                          n -> n"),
    ('I', " = if a > 0 then _ else _ :: Int"),
    ('L', " = g 0\n  where g 1 = []\n        g k = _"),
];

const PRELUDE: &str = "module M where\ndata R = R {field :: Int}\ninfixr 6 <+>\n(<+>) :: Int -> Int -> Int\nu <+> v = 2 * u - v\n";
const PARAMETERS: [(char, &str); 4] = [('I', "a"), ('L', "xs"), ('M', "m"), ('P', "p")];
const INPUTS: [&str; 3] = ["0 [] Nothing (0, 1)", "1 [2] (Just 0) (3, 1)", "(-2) [1, 0, 3] (Just 2) (2, 2)"];

struct Generator {
    random: TestRng,
    vars: Vec<(char, String)>,
    count: usize,
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    fn term(&mut self, ty: char, depth: usize) -> String {
        let of = |table: &[(char, &'static [&'static str])]| table.iter().find(|row| row.0 == ty).unwrap().1;
        let forms = match self.below(10) {
            kind if depth == 0 || kind < 2 => {
                let vars = self.vars.iter().filter(|var| var.0 == ty).map(|var| var.1.clone());
                let mut leaves: Vec<String> =
                    vars.clone().chain(vars.rev().take(2).cycle().take(6)).collect();
                leaves.extend(of(&CONSTANTS).iter().map(|text| text.to_string()));
                return leaves.swap_remove(self.below(leaves.len()));
            }
            2..5 => &BRANCHES,
            _ => of(&FORMS),
        };
        let outer = self.vars.len();
        let mut text = String::new();
        let mut characters = forms[self.below(forms.len())].chars();
        while let Some(character) = characters.next() {
            match character {
                '$' => {
                    let part = characters.next().filter(|part| *part != '?').unwrap_or(ty);
                    // Cases are mostly on variables, as the synthesizer's are.
                    let depth = if text == "case " && self.below(4) > 0 {
                        0
                    } else {
                        self.below(depth).max(depth / 2)
                    };
                    text += &self.term(part, depth);
                }
                '%' => {
                    self.count += 1;
                    self.vars.push((characters.next().unwrap(), format!("v{}", self.count)));
                    text += &format!("v{}", self.count);
                }
                _ => {
                    self.vars.truncate(if matches!(character, ';' | ')') { outer } else { usize::MAX });
                    text.push(character);
                }
            }
        }
        self.vars.truncate(outer);
        format!("({text})")
    }
}

/// Seeded terms, each with its context. `PROPTEST_CASES` asks for a longer run.
fn samples(usual: usize) -> impl Iterator<Item = (String, &'static str)> {
    let count = std::env::var("PROPTEST_CASES").map_or(usual, |count| count.parse().unwrap());
    let vars = PARAMETERS.map(|(ty, name)| (ty, name.to_string())).into();
    let mut generator =
        Generator { random: TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]), vars, count: 0 };
    let contexts = CONTEXTS.into_iter().cycle().take(count).enumerate();
    contexts.map(move |(index, (ty, context))| (generator.term(ty, 2 + index % 5 % 3), context))
}

fn module(context: &str, ty: &str) -> String {
    format!("{PRELUDE}f :: Int -> [Int] -> Maybe Int -> (Int, Int) -> {ty}\nf a xs m p{context}\n")
}

/// The module with `r` for each hole, where `r` is the term on these inputs.
fn reference(term: &str, context: &str, inputs: &str) -> File {
    let imports = PRELUDE.replacen('\n', "\nimport qualified Data.Maybe\n", 1);
    let body = context.replace('_', "r");
    File::new(
        &format!("{imports}f a xs m p{body}\nr = (\\a xs m p -> {term}) `given` \\g -> g {inputs}\n{GIVEN}"),
        false,
    )
}

const GIVEN: &str = "given :: (Int -> [Int] -> Maybe Int -> (Int, Int) -> b) -> ((Int -> [Int] -> Maybe Int -> (Int, Int) -> b) -> b) -> b\ngiven g k = k g\n";

fn filled(term: &str, context: &str, style: Style) -> String {
    let file = reference(term, context, INPUTS[0]);
    let (_, ty) = file.evaluate(&format!("f {}", INPUTS[0]));
    let ty = file.program.show_type(&ty).replace("Integer", "Int");
    let file = File::new(&module(context, &ty), false);
    file.filled(&vec![term; context.matches('_').count()], false, style)
}

#[test]
fn a_filling_means_what_its_term_does() {
    for (index, (term, context)) in samples(240).enumerate() {
        let style = if index % 7 == 0 { Style::ALL[1 + index % 3] } else { Style::Idiomatic };
        let file = File::new(&filled(&term, context, style), false);
        for inputs in INPUTS {
            let call = format!("f {inputs}");
            let expected = reference(&term, context, inputs).evaluate(&call).0;
            assert_eq!(file.evaluate(&call).0, expected, "{term} on {inputs} in\n{}", file.source);
        }
    }
}

#[test]
fn a_plain_filling_reads_back_as_its_term() {
    let file = File::new(&module(" = const 0 _", "Int").replacen('\n', "\nimport Data.Maybe\n", 1), false);
    let (target, (span, hole)) = (file.target(), file.holes()[0]);
    for (text, _) in samples(240) {
        let term = reader::read(&text, target, hole);
        let fill = Fill { span, hole, term: &term, hinted: false, forbidden: &[], exception: None };
        let printed = target.render(&[fill], Style::Plain).unwrap().expressions.remove(0);
        assert_eq!(reader::read(&printed, target, hole), term, "{text} as {printed}");
    }
}

#[test]
#[ignore = "needs ghc"]
fn ghc_accepts_random_fillings() {
    let case = |(term, context): (String, &str)| Case {
        title: "random".into(),
        is_literate: false,
        filled: filled(&term, context, Style::Idiomatic),
    };
    let said = remarks(
        "ghc",
        &[&GHC[..], &["-w", "-Wincomplete-patterns"]].concat(),
        &samples(240).map(case).collect::<Vec<_>>(),
    );
    assert!(said.is_empty(), "{said}");
}
