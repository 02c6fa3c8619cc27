//! Input past the limits is refused by name, and input at them is read.

use super::*;
use crate::syntax::limits::{MAX_CHAIN, MAX_NESTING};

fn nested(depth: usize) -> String {
    format!("{}a{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn past_a_limit_the_refusal_names_it() {
    for (source, limit) in [
        (format!("x = {}", nested(100_000)), "100 brackets and blocks"),
        (format!("x :: {}", nested(100_000)), "100 brackets and blocks"),
        (format!("x = {}1", "do ".repeat(200)), "100 brackets and blocks"),
        (format!("x = {}1", "1 +\n  ".repeat(100_000)), "2000 terms"),
        (format!("x = f{}", "\n 1".repeat(4_000)), "3000 levels"),
        (format!("x = [{}1]", "do a, ".repeat(2_000)), "10000 columns"),
        (format!("x :: {}\n", nested(MAX_NESTING)).repeat(1_100), "summed over its tokens"),
        (" ".repeat(MAX_FILE_BYTES + 1), "4 MiB"),
    ] {
        assert!(refusal(&source).ends_with(limit), "{limit}");
    }
    assert!(read(format!("x = {}", "9".repeat(10_001))).contains("10000 digits"));
}

#[test]
fn at_the_limits_the_hole_is_found() {
    let deep = format!("x = {}", nested(MAX_NESTING).replace('a', "_"));
    let long = format!("x = {}_", "1 + ".repeat(MAX_CHAIN - 3));
    for source in [deep, long] {
        let module = parse(source);
        assert!(module.errors.is_empty() && module.holes[0].obstacle.is_none());
    }
}

#[test]
fn an_example_past_a_limit_is_unreadable_alone() {
    let module = parse(format!("-- assert f {} == 1\nf = _", nested(1_000)));
    assert!(matches!(module.examples[0].read().unwrap_err().kind, ProblemKind::Limit(_)));
}

#[test]
fn an_abandoned_parse_does_not_leak_into_the_next() {
    let module = parse(format!("x = {}\ny = 1", "a = , | -> ".repeat(500)));
    assert_eq!(print::decl(&module.decls[1]), "y = 1");
}
