//! Seeded properties of the reader, over edits of the fixtures.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::syntax::extensions::Dialect;
use crate::syntax::lexer::lex;
use crate::syntax::token::Lexeme;

fn scanned(source: &str) -> Scan {
    scan(source.as_bytes(), &Options::default()).unwrap()
}

#[test]
fn the_scan_sees_through_ordinary_wildcards() {
    let source = "f _ (Just _) R {a = _} | (_, x) <- y = \\_ -> [z | (_ : z) <- w]\n  where g _unused = case h of\n          (_ :: T) -> do { _ <- i; let { j _ = 1 }; k }\n          _ | l -> 2\n";
    assert_eq!(scanned(source), Scan::default());
    assert!(!scanned("data R = R {_a :: Int}\nf = _a").named_hole && scanned("f _a = 1\ng = _a").named_hole);
}

/// Every variable of the sound fixtures in turn becomes `_`.
#[test]
fn no_hole_is_lost_by_the_parser_or_the_scan() {
    for (_, source) in &FIXTURES[..2] {
        let module = parse(source);
        let pragmas = &source[..module.header.unwrap().span.start as usize];
        for decl in &module.decls {
            let alone = format!("{pragmas}{}", text(source, decl.span));
            let tree = format!("{:?}", parse(&alone).decls);
            let lexed = lex(alone.as_bytes(), 0, 0, Dialect::default());
            let tokens = lexed.tokens();
            for index in (0..tokens.len()).filter(|&index| tokens.is(index, Lexeme::Var)) {
                let span = tokens.span_at(index);
                if tree.contains(&format!("{:?}", ExprKind::Var(tokens.qname(index)))) {
                    let mut edited = alone.clone();
                    edited.replace_range(
                        span.range(),
                        &format!("{:1$}", "_", tokens.text(index).chars().count()),
                    );
                    let holes = parse(&edited).holes;
                    assert!(holes.len() == 1 && holes[0].span.start == span.start, "{edited}");
                    assert!(scanned(&edited).bare_hole, "{edited}");
                }
            }
        }
    }
}

const SPLINTERS: &[&str] = &[
    "_",
    " _ ",
    "(",
    ")",
    "{",
    "}",
    "[",
    "|",
    "\"",
    "'",
    "\\",
    "\n",
    "\t",
    "\r",
    ";",
    ",",
    "`",
    "=",
    "->",
    "--",
    "{-",
    "-}",
    "é",
    "😀",
    " where ",
    " let ",
    " do ",
    "\n#if X\n",
    "\n#else\n",
    "\n#endif\n",
    "\n-- >>> :{",
    "\n-- USE ",
    "\n> ",
    "infixl ",
];

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn damaged_files_keep_the_invariants(
        (_, source) in select(&FIXTURES[..]),
        edits in prop::collection::vec((any::<Index>(), 0..12usize, select(SPLINTERS)), 1..8),
        is_literate in prop::bool::weighted(0.1),
    ) {
        let mut bytes = source.as_bytes().to_vec();
        for (place, removed, inserted) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..(start + removed).min(bytes.len()), inserted.bytes());
        }
        invariants::check(&bytes, &Options { is_literate, extensions: Extensions::new(["CPP"]) });
    }
}
