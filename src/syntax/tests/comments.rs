//! Where examples stand, and what hints say and apply to.

use super::*;

/// Each hint, and the first line of what it applies to.
fn hints(source: &str) -> Vec<String> {
    let describe = |hint: &Hint| {
        let scope = match hint.scope {
            HintScope::File => "the file",
            HintScope::Declaration(span) => text(source, span).lines().next().unwrap(),
        };
        format!("{} for {scope}", print::hint(&hint.kind))
    };
    parse(source).hints.iter().map(describe).collect()
}

#[test]
fn hints_are_pragmas_or_comments() {
    let source = "{-# USE foldr, (++),\n M.map :: (a, b) -> c #-}\n-- FORBID reverse (reverse _)\n-- USE a,\n--   b\n{-# USE #-}\nf = 1";
    assert_eq!(
        hints(source),
        [
            "USE foldr, ++, M.map :: ((a, b) -> c) for f = 1",
            "FORBID (reverse (reverse ?)) for f = 1",
            "USE a, b for f = 1",
            "USE  for f = 1",
        ]
    );
}

#[test]
fn a_hint_applies_to_the_file_or_to_the_next_definition() {
    let source = "-- USE a\nmodule M where\n-- USE b\nimport X\nf, g :: Int\nh = 0\ng = 1\nf = 2\n";
    assert_eq!(hints(source), ["USE a for the file", "USE b for f = 2", "USE b for g = 1"]);
}

#[test]
fn a_hint_may_stand_inside_a_declaration() {
    assert_eq!(hints("f = g where\n  -- USE a\n  g = _\n  h = 1"), ["USE a for g = _"]);
    assert_eq!(hints("instance C T where\n  m = 1\n  -- USE a\n  n = _"), ["USE a for n = _"]);
    assert_eq!(hints("f 0 = 1\n-- USE a\nf n = _\ng = 1"), ["USE a for f 0 = 1"]);
    assert_eq!(hints("f =\n  -- USE a\n  _\ng = 1"), ["USE a for f ="]);
}

#[test]
fn a_bad_hint_is_an_error_but_prose_is_not() {
    assert!(hints("-- USE foldr map\nf = _")[0].contains("a comma"));
    assert!(hints("f = _\n-- USE foldr")[0].contains("no declaration follows"));
    assert!(
        hints("-- USE WITH CARE\n-- USE this only in tests\n-- USED a\n{-# INLINE f #-}\nf = _").is_empty()
    );
    assert_eq!(print::hint(&parse_hint("USE sum, (.)")), "USE sum, .");
}

#[test]
fn an_unreadable_example_has_its_own_place() {
    let source = "-- assert f 1\n--   == [2, 3\n";
    assert_eq!(parse(source).examples[0].read().unwrap_err().span.start as usize, source.find('[').unwrap());
}

#[test]
fn doctests_share_a_group_within_one_comment() {
    let examples = parse("-- >>> let a = 1\n--\n-- >>> a\n-- 1\n\n-- >>> a\n-- 1").examples;
    assert!(examples[0].group == examples[1].group && examples[1].group != examples[2].group);
}

#[test]
fn a_continued_example_keeps_its_layout() {
    check(
        "-- assert f (do a\n--              b) == [x\n--    | x <- y]",
        "example assert <(f do {a; b}) `==` [x | x <- y]>",
    );
}

#[test]
fn strings_hold_no_comments_and_comments_no_holes() {
    check("a = \"-- assert f _\" -- b = _", "a = \"-- assert f _\"");
}
