//! CPP.

use super::*;

const OFF: &str = "<code in a CPP branch that is off is not supported>";
const UNDECIDED: &str = "<code under a CPP condition that can't be decided is not supported>";

fn read_cpp(source: &str) -> String {
    read(format!("{{-# LANGUAGE CPP #-}}\n{source}"))
}

#[test]
fn conditions_are_decided_where_every_recent_ghc_agrees() {
    for (condition, verdict) in [
        ("1", Some(true)),
        ("0 /* never */", Some(false)),
        ("defined(__GLASGOW_HASKELL__) && \\\n __GLASGOW_HASKELL__ >= 802", Some(true)),
        ("!MIN_VERSION_base(4,11,0)", Some(false)),
        ("MIN_VERSION_base(4,15,0)", Some(true)),
        ("MIN_VERSION_base(4,15,1)", None),
        ("__GLASGOW_HASKELL__ == 708 || defined __HUGS__", Some(false)),
        ("__GLASGOW_HASKELL__ >= 906", None),
        ("LEVEL > 1 && !defined(GONE)", Some(true)),
        ("defined(TESTING) || 1", Some(true)),
        ("defined(TESTING)", None),
        ("1 + 1 == 3", None),
    ] {
        let source = format!("#define LEVEL 2\n#undef GONE\n#if {condition}\na = 1\n#else\na = 2\n#endif");
        let expected = match verdict {
            Some(true) => "a = 1".into(),
            Some(false) => "a = 2".into(),
            None => format!("{UNDECIDED} types [] values [a]"),
        };
        assert_eq!(read_cpp(&source), expected, "{condition}");
    }
}

#[test]
fn a_hole_in_the_else_that_is_taken_is_ordinary() {
    assert_eq!(
        read_cpp("#if 0\n#if 1\na = 1\n#endif\n#elif 0\na = 2\n#else\na = _\n#endif"),
        "a = ?\nhole Bare in a"
    );
}

#[test]
fn holes_and_examples_in_a_branch_that_is_off_are_kept() {
    let source = "#if 0\nf _ = _\n-- assert f 1 == 2\n#endif";
    assert_eq!(read_cpp(source), format!("hole Bare in ? {OFF}\nexample perhaps {OFF} mentions f =="));
    let options = Options { extensions: Extensions::new(["CPP"]), is_literate: false };
    assert_eq!(
        scan(source.as_bytes(), &options),
        Ok(Scan { bare_hole: true, example: true, ..Scan::default() })
    );
}

#[test]
fn holes_in_both_undecided_branches_are_kept() {
    let hole = format!("hole Bare in f {UNDECIDED}");
    assert_eq!(
        read_cpp("#ifdef X\nf = _\n#else\nf = g _\n#endif\nh = 1"),
        format!("{UNDECIDED} types [] values [f]\nh = 1\n{hole}\n{hole}")
    );
}

#[test]
fn an_undecided_clause_or_guard_makes_its_function_unknown() {
    let unknown = format!("{UNDECIDED} types [] values [f]\ng = 1");
    assert_eq!(read_cpp("f 0 = 1\n#ifdef X\n#else\nf 1 = 2\n#endif\nf _ = 3\ng = 1"), unknown);
    assert_eq!(read_cpp("f | a = 1\n#ifdef X\n#else\n  | b = 2\n#endif\ng = 1"), unknown);
}

#[test]
fn an_undecided_pragma_or_deriving_clause_leaves_a_type_usable() {
    let source = "data T = T\n#ifdef X\n  {-# UNPACK #-}\n#endif\n  Int\n#ifdef X\n  deriving Show\n#endif";
    assert_eq!(read_cpp(source), "data T  = Prefix T Int");
}

#[test]
fn a_macro_in_code_is_named() {
    assert_eq!(read_cpp("#define size 3\na = size"), "<a CPP macro is not supported> types [] values [a]");
}

#[test]
fn pragmas_follow_their_branch() {
    assert_eq!(read_cpp("#if 0\n{-# LANGUAGE OverloadedRecordDot #-}\n#endif\na = b.c"), "a = <b `.` c>");
}

#[test]
fn unpaired_directives_are_errors() {
    assert!(read_cpp("#if 1\na = 1").ends_with("this `#if` has no `#endif`>"));
    assert!(read_cpp("a = 1\n#endif").ends_with("this directive has no `#if`>"));
}
