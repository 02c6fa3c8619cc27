//! The ways in which a file may be saved, and how its places are counted.

use super::*;

const CLEAN: &str =
    "f :: Int -> Int\nf x = case x of\n        0 -> _\n        n -> n\n-- assert f 0\n--   == 1\n";

#[track_caller]
fn reads_as_clean(source: impl AsRef<[u8]>, is_literate: bool) -> Module {
    let source = source.as_ref();
    let options = Options { is_literate, ..Options::default() };
    let module = parse_module(source, &options).unwrap();
    assert_eq!(print::module(&module), read(CLEAN));
    assert_eq!(&source[module.holes[0].span.range()], b"_");
    let Ok(Statement::Assert(claim)) = module.examples[0].read() else { panic!("an assertion") };
    assert!(source[claim.span.range()].starts_with(b"f 0") && source[claim.span.range()].ends_with(b"== 1"));
    let scan = scan(source, &options).unwrap();
    assert!(scan.bare_hole && scan.example);
    module
}

#[test]
fn line_endings() {
    reads_as_clean(CLEAN.replace('\n', "\r\n"), false);
    reads_as_clean(CLEAN.replacen('\n', "\r\n", 3), false);
    reads_as_clean(CLEAN.trim_end(), false);
}

#[test]
fn a_bom_or_a_shebang() {
    reads_as_clean(format!("\u{feff}{CLEAN}"), false);
    reads_as_clean(format!("#!/usr/bin/env nix-shell\n#! nix-shell -i runghc\n{CLEAN}"), false);
}

#[test]
fn latin1_and_astral_characters_in_comments() {
    reads_as_clean([b"-- caf\xe9 \xa9\n{- \xff -}\n", CLEAN.as_bytes()].concat(), false);
    reads_as_clean(CLEAN.replace("        n", "{- 😀é -}n"), false);
}

#[test]
fn a_wide_string_before_a_block_counts_by_characters() {
    check("f \"😀\" = do a\n           b", "f \"😀\" = do {a; b}");
}

#[test]
fn tabs() {
    reads_as_clean(CLEAN.replacen("        ", "\t", 1), false);
    reads_as_clean(CLEAN.replace("        ", "  \t").replace(" = ", "\t=\t"), false);
}

#[test]
fn explicit_braces() {
    reads_as_clean("{ f :: Int -> Int; f x =\ncase x of { 0 -> _\n; n -> n } }\n-- assert f 0 == 1", false);
    check(
        "module M where { import A; a = let b = 1; c = 2 in b\n; d = do e; f\n; g = 1 }",
        "module M\nimport A\na = (let {b = 1; c = 2} in b)\nd = do {e; f}\ng = 1",
    );
}

#[test]
fn bird_tracks() {
    let code: String = CLEAN.lines().map(|line| format!("> {line}\n")).collect();
    let module = reads_as_clean(format!("Prose with a _ and a {{- in it.\n\n{code}\nMore prose."), true);
    assert_eq!(module.literate, Some(Literate::Bird));
}

#[test]
fn latex_environments() {
    let source = format!("\\section{{a_b}} _\n\\begin{{code}}\n{CLEAN}\\end{{code}}\ng = _\n");
    assert_eq!(reads_as_clean(&source, true).literate, Some(Literate::Latex));
    reads_as_clean(source.replace('\n', "\r\n"), true);
}

#[test]
fn an_example_may_stand_in_literate_prose() {
    reads_as_clean("> f :: Int -> Int\n> f x = case x of\n>   0 -> _\n>   n -> n\n\nassert f 0 == 1\n", true);
}

#[test]
fn other_encodings_are_named() {
    let little: Vec<u8> = CLEAN.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = CLEAN.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for source in [[b"\xff\xfe", &little[..]].concat(), [b"\xfe\xff", &big[..]].concat(), little, big] {
        assert!(refusal(source).contains("UTF-16"));
    }
    assert!(refusal(b"\x7fELF\x02\x01\x01\0\0").contains("binary"));
}

#[test]
fn columns_in_each_unit() {
    let source = ["\u{feff}a\r\n\té😀".as_bytes(), b"\xe9_"].concat();
    let index = LineIndex::new(&source);
    let hole = source.len() - 1;
    for (unit, column) in
        [(ColumnUnit::Ghc, 12), (ColumnUnit::Utf8, 9), (ColumnUnit::Utf16, 6), (ColumnUnit::CodePoint, 5)]
    {
        let position = Position { line: 2, column };
        assert_eq!(index.position(&source, hole, unit), position);
    }
    assert_eq!(index.position(&source, 3, ColumnUnit::Ghc), Position { line: 1, column: 1 });
}
