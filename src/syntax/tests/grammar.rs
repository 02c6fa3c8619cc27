//! Legal Haskell that the grammar, left to itself, misreads or loses holes in.

use super::*;

#[test]
fn holes_in_statements_guards_and_qualifiers() {
    let source =
        "a = do { _; x <- _; _ x }\nb | _ = 1 | _ x, _ = 2\nc = [_ | _, y <- _, _ y]\nd = do\n  _\n  _ 1\n";
    let module = parse(source);
    assert_eq!(module.holes.len(), source.matches('_').count());
    assert!(module.errors.is_empty() && module.holes.iter().all(|hole| hole.obstacle.is_none()));
}

#[test]
fn wildcards_in_patterns_types_and_roles_are_no_holes() {
    let module = parse("type role T _ _\nf :: _ -> Maybe _\nf _ (Just _) = \\_ -> do { _ <- g @_; h }\n");
    assert!(module.holes.is_empty() && module.errors.is_empty());
}

#[test]
fn a_hole_between_backticks() {
    check("f = (a `_` b, (`_op` 1))", "f = (<a `_` b>, (`_op` 1))\nhole Bare in f\nhole Named(\"_op\") in f");
}

#[test]
fn a_hole_that_touches_an_operator() {
    let holes = "\nhole Bare in x".repeat(3);
    check("x = (f $_, -_, Just ._)", &format!("x = (<f `$` ?>, <neg ?>, <#Just `.` ?>){holes}"));
}

#[test]
fn escaped_characters_are_separate_tokens() {
    check(r"a = ['\n','a']", r"a = ['\n', 'a']");
    check(r"b = '\n':_:'a':[]", "b = <'\\n' `:` ? `:` 'a' `:` []>\nhole Bare in b");
}

#[test]
fn dots_and_dollars_follow_the_extensions() {
    let code = "a = (not.null, (.f), f$x, f $x)";
    check(code, "a = (<not `.` null>, (`.` f), <f `$` x>, <f `$` x>)");
    check(
        &format!("{{-# LANGUAGE OverloadedRecordDot, TemplateHaskell #-}}\n{code}"),
        "a = (not.null, (.f), <f `$` x>, (f <a Template Haskell splice is not supported>))",
    );
}

#[test]
fn a_tight_comprehension_is_no_quasi_quote() {
    check("a = [x|x<-xs]\nb = [_|e<-es]", "a = [x | x <- xs]\nb = [? | e <- es]\nhole Bare in b");
    check("a = [1|x<-y, let b=1\n                 c=2]", "a = [1 | x <- y, let {b = 1; c = 2}]");
    check("{-# LANGUAGE QuasiQuotes #-}\na = [x|_|]", "a = <a quasi-quote is not supported>");
}

#[test]
fn the_package_can_switch_extensions_on_and_the_file_off() {
    let options = Options { extensions: Extensions::new(["OverloadedRecordDot"]), is_literate: false };
    let read = |source: &str| print::module(&parse_module(source.as_bytes(), &options).unwrap());
    assert_eq!(read("a = r.x"), "a = r.x");
    assert_eq!(read("{-# OPTIONS_GHC -XNoOverloadedRecordDot #-}\na = r.x"), "a = <r `.` x>");
}

#[test]
fn keywords_of_extensions_are_names_without_them() {
    check(
        "pattern mdo = \\cases -> do { rec proc; group by using }",
        "pattern mdo = (\\cases -> do {(rec proc); (group by using)})",
    );
}

#[test]
fn tabs_stop_every_eight_columns() {
    check("f =\tdo\ta\n \t\tb\n                c", "f = do {a; b; c}");
}

#[test]
fn an_unclosed_comment_is_reported() {
    assert_eq!(refusal("a = 1\n{- open\nb = _"), "syntax error: this `{-` is never closed");
    assert_eq!(refusal("{-# INLINE a\na = _"), "syntax error: this `{-` is never closed");
}

#[test]
fn a_string_gap_may_end_in_crlf() {
    check("a = \"x\\\r\n  \\y\"\r\nb = 1", "a = \"xy\"\nb = 1");
}

#[test]
fn a_fixity_may_stand_in_a_let() {
    check("a = let { infixr 6 <->; b = 1 } in b", "a = (let {infix Right 6 <->; b = 1} in b)");
    check(
        "a = let infixr 4 +++, `f`\n        x +++ y = x in 1",
        "a = (let {infix Right 4 +++ f; +++ x y = x} in 1)",
    );
}

#[test]
fn an_expression_that_starts_like_a_pattern_reads_the_same_everywhere() {
    let starts = "(-1) * a; -1 == a; - 1.5 ^ b; (-1, a) == b; [-1] == a; Just (-1) == a; -a > 0; (a, b) == c; a : b == c; \
                  R {a = -1} == r; (a :: Int) > 0; (-1) : a == b; a ! (-1); (- 1 + a) == b; (a, -1) < b; () == a; 1 - 1";
    for source in starts.split("; ") {
        let alone = print::expr(&parse_expression(source, 0, &Extensions::default()).unwrap());
        check(&format!("f | {source} = 1"), &format!("f | {alone} = 1"));
        check(&format!("f = [1 | {source}]"), &format!("f = [1 | {alone}]"));
        check(&format!("f = do\n  x\n  {source}"), &format!("f = do {{x; {alone}}}"));
        check(&format!("f = case x of y | {source} -> 1"), &format!("f = case x of {{y | {alone} = 1}}"));
    }
    check("f = if a then-1 else -1 ^ b -1", "f = (if a then <neg 1> else <neg 1 `^` b `-` 1>)");
}

#[test]
fn a_field_may_be_an_operator() {
    check("data T = T {a :: A, (<#>) :: Int}", "data T  = Record T a::A <#>::Int");
    check("f T {(<#>) = x} = (t {(<#>) = 1}, (+) :: F)", "f T{<#>=x} = ((t{<#>=1}), (+ :: F))");
}

#[test]
fn a_record_may_close_at_the_margin() {
    check("data R = R {\nx :: Int\n}\na = 1", "data R  = Record R x::Int\na = 1");
}

#[test]
fn a_file_of_junk_keeps_its_hole() {
    let module = parse(") of = , _ ]] where");
    assert!(module.holes[0].obstacle.is_some() && !module.errors.is_empty());
}

fn grouped(source: &str) -> Result<String, Problem> {
    fn show(tree: &Resolved<Expr>) -> String {
        match tree {
            Resolved::Operand(operand) => print::expr(operand),
            Resolved::Negate(_, inner) => format!("(-{})", show(inner)),
            Resolved::Binary(left, operator, right) => {
                format!("({}{}{})", show(left), operator.name, show(right))
            }
        }
    }
    let ExprKind::Chain(chain) = parse_expression(source, 0, &Extensions::default())?.kind else {
        panic!("a chain")
    };
    let tree = chain.resolve(|operator| {
        let (associativity, precedence) = match &*operator.name.name {
            "==" => (Associativity::None, 4),
            ":" => (Associativity::Right, 5),
            "+" | "-" => (Associativity::Left, 6),
            "*" => (Associativity::Left, 7),
            _ => (Associativity::Right, 8),
        };
        Fixity { associativity, precedence }
    })?;
    Ok(show(&tree))
}

#[test]
fn fixities_group_chains_as_ghc_does() {
    for (source, expected) in [
        ("a - b - c", "((a-b)-c)"),
        ("a : b : c", "(a:(b:c))"),
        ("a + b * c ^ d ^ e - f", "((a+(b*(c^(d^e))))-f)"),
        ("- x ^ 2", "(-(x^2))"),
        ("- a + b", "((-a)+b)"),
        ("a == - b * c", "(a==(-(b*c)))"),
    ] {
        assert_eq!(grouped(source).unwrap(), expected);
    }
    assert!(grouped("a == b == c").unwrap_err().to_string().contains("can't be mixed"));
    assert!(grouped("a * - b").unwrap_err().to_string().contains("negation after `*`"));
    assert!(grouped("a + - b").is_err());
}
