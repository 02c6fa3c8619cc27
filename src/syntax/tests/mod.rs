//! Tests as data: source text in, a compact print of what was read out.

mod comments;
mod conditionals;
mod forms;
mod grammar;
mod limits;
mod print;
mod properties;

use super::scan::Scan;
use super::*;

fn parse(source: impl AsRef<[u8]>) -> Module {
    parse_module(source.as_ref(), &Options::default()).unwrap()
}

fn read(source: impl AsRef<[u8]>) -> String {
    print::module(&parse(source))
}

#[track_caller]
fn check(source: &str, expected: &str) {
    assert_eq!(read(source), expected);
}

fn refusal(source: impl AsRef<[u8]>) -> String {
    parse_module(source.as_ref(), &Options::default()).map(|_| ()).unwrap_err().to_string()
}

fn text(source: &str, span: Span) -> &str {
    &source[span.range()]
}

const FIXTURES: [(&str, &str); 5] = [
    ("haskell2010", include_str!("../../../fixtures/syntax/Haskell2010.hs")),
    ("extensions", include_str!("../../../fixtures/syntax/Extensions.hs")),
    ("unsupported", include_str!("../../../fixtures/syntax/Unsupported.hs")),
    ("damaged", include_str!("../../../fixtures/syntax/Damaged.hs")),
    ("examples", include_str!("../../../fixtures/syntax/Examples.hs")),
];

#[test]
fn fixtures_read_as_their_snapshots_say() {
    insta::with_settings!({snapshot_path => "../../../fixtures/syntax", prepend_module_to_snapshot => false}, {
        for (name, source) in FIXTURES {
            insta::assert_snapshot!(name, read(source));
        }
    });
}

#[test]
fn spans_cover_the_text_that_edits_need() {
    let source = "import A (b, C (D))\nf (x : _) y -- note\n  | x = (y)\n  | True = _\n  where z = 1 -- end\n\n-- next\ng = 1\n";
    let module = parse(source);
    let items = module.imports[0].items.as_ref().unwrap();
    assert_eq!(text(source, items.span), "(b, C (D))");
    assert_eq!(text(source, items.items[1].span), "C (D)");
    let DeclKind::Function(function) = &module.decls[0].kind else { panic!("a function") };
    let clause = &function.clauses[0];
    assert_eq!(text(source, clause.head), "f (x : _) y");
    assert_eq!(text(source, clause.patterns[0].span), "(x : _)");
    assert_eq!(text(source, clause.rhs.span), "| x = (y)\n  | True = _");
    assert_eq!(text(source, clause.rhs.bodies[0].body.span), "(y)");
    assert!(text(source, clause.span).ends_with("where z = 1"));
    assert_eq!((module.holes[0].span, module.holes[0].decl), (clause.rhs.bodies[1].body.span, Some(0)));
    assert_eq!(
        module.comments.iter().map(|&span| text(source, span)).collect::<Vec<_>>(),
        ["-- note", "-- end", "-- next"]
    );
}

#[test]
fn a_lone_expression_keeps_its_offset_and_refuses_more() {
    let read = |text| parse_expression(text, 100, &Extensions::default());
    assert_eq!(read(" f x").unwrap().span, Span::new(101, 104));
    for bad in ["", "f x where y = 1", "1; y = 2", "f (", "x = 1"] {
        assert!(read(bad).is_err(), "{bad}");
    }
}

#[test]
fn a_syntax_error_is_at_the_token_that_breaks_the_declaration() {
    let source = "a = 1\nb = case a of 1 -> 2 = 3\nc = 4\n";
    assert_eq!(parse(source).errors[0].span.start as usize, source.rfind("= 3").unwrap());
}

#[test]
fn stubs_are_whole_bodies() {
    let holes =
        parse("a = undefined\nb x = error \"todo\"\nc = f undefined\nd | x = undefined\ne = error msg\n")
            .holes;
    let found: Vec<_> = holes.iter().map(|hole| (&hole.kind, hole.function.as_deref().unwrap())).collect();
    assert_eq!(found, [(&HoleKind::Stub, "a"), (&HoleKind::Stub, "b")]);
}
