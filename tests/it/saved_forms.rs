//! However a file is saved, it gets the filling of the clean file and keeps every other byte.

use crate::common::Folder;

/// `@` stands for the hole.
const CLEAN: &str = "\
module A where

-- USE length, filter, even
-- | Counts the even numbers.
countEvens :: [Int] -> Int
countEvens xs = total
  where
    -- the count
    total = @ -- so far
-- assert countEvens [1, 3] == 0
-- assert countEvens [2, 5, 8] == 2
-- assert countEvens [7, 0, 4, 6, 9] == 3
";
const FILLING: &str = "length (filter even xs)";

fn forms() -> Vec<(&'static str, Vec<u8>)> {
    let each_line = |change: &dyn Fn(usize, &str) -> String| {
        CLEAN.lines().enumerate().map(|(number, line)| change(number, line)).collect::<String>()
    };
    let braces = "module A where {\n-- USE length, filter, even\ncountEvens :: [Int] -> Int;\ncountEvens xs = total where { total = @ }\n";
    let examples = &CLEAN[CLEAN.find("-- assert").unwrap()..];
    let texts = [
        ("Clean.hs", CLEAN.to_owned()),
        ("Crlf.hs", CLEAN.replace('\n', "\r\n")),
        ("Mixed.hs", each_line(&|number, line| format!("{line}{}", ["\n", "\r\n"][number % 2]))),
        ("Bom.hs", format!("\u{feff}{CLEAN}")),
        ("Tabs.hs", CLEAN.replace("    ", "\t").replace("= @", "=\t@").replace("assert ", "assert\t")),
        ("Astral.hs", CLEAN.replace("= @", "= {- 𝔸😀 -} @")),
        ("Shebang.hs", format!("#!/usr/bin/env runghc\n{CLEAN}")),
        ("NoFinalNewline.hs", CLEAN.trim_end().to_owned()),
        ("TrailingSpace.hs", CLEAN.replace('\n', "  \n")),
        ("Braces.hs", format!("{braces}{examples}}}\n")),
        ("Bird.lhs", format!("Prose with a _ in it.\n\n{}", each_line(&|_, line| format!("> {line}\n")))),
        ("BirdCrlf.lhs", each_line(&|_, line| format!("> {line}\r\n"))),
        ("Latex.lhs", format!("Prose with a _ in it.\n\\begin{{code}}\n{CLEAN}\\end{{code}}\nf = _\n")),
        ("with space/größe 数.hs", CLEAN.to_owned()),
    ];
    let latin_1 = CLEAN.replace("the count", "café ±").chars().map(|character| character as u8).collect();
    texts.into_iter().map(|(path, text)| (path, text.into_bytes())).chain([("Latin1.hs", latin_1)]).collect()
}

fn with(form: &[u8], hole: &str) -> Vec<u8> {
    form.split(|byte| *byte == b'@').collect::<Vec<_>>().join(hole.as_bytes())
}

fn filled_forms(locale: &str) -> Folder {
    let folder = Folder::new();
    for (path, form) in forms() {
        folder.write(path, with(&form, "_"));
    }
    let run = crate::common::Run::of(
        folder.command(crate::common::BINARY, ["fill", "-i"]).env("LC_ALL", locale),
        b"",
    );
    run.exits(0);
    folder
}

#[test]
fn only_the_hole_changes() {
    for locale in ["C", "C.UTF-8"] {
        let folder = filled_forms(locale);
        for (path, form) in forms() {
            let (actual, expected) = (folder.bytes(path), with(&form, FILLING));
            assert_eq!(actual.escape_ascii().to_string(), expected.escape_ascii().to_string(), "{path}");
        }
    }
}

#[test]
#[ignore = "needs ghc"]
fn ghc_accepts_each_filled_form() {
    let folder = filled_forms("C");
    for (path, _) in forms() {
        folder.tool("ghc", ["-fno-code", path]).exits(0);
    }
}

#[test]
fn new_lines_end_as_the_file_s_do() {
    let module = "module A where\n\nup :: Char -> Char\nup c = _\n-- assert up 'a' == 'A'\n-- assert up 'q' == 'Q'\n\n\
        orElse :: Maybe a -> Either () a\norElse m = _\n\
        -- assert orElse Nothing == Left ()\n-- assert orElse (Just 1) == Right 1\n";
    let clean = crate::common::filled(module);
    assert!(clean.contains("import Data.Char"), "{clean}");
    assert_eq!(crate::common::filled(&module.replace('\n', "\r\n")), clean.replace('\n', "\r\n"));
}

#[test]
fn utf_16_is_named() {
    let text = format!("\u{feff}{}", CLEAN.replace('@', "_"));
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
        let folder = Folder::with("A.hs", &bytes);
        folder.run(["fill", "--write"]).exits(2).says("UTF-16");
        assert_eq!(folder.bytes("A.hs"), bytes);
    }
}

#[test]
fn lines_that_end_in_a_lone_cr_are_named() {
    Folder::with("A.hs", CLEAN.replace('@', "_").replace('\n', "\r")).run(["fill"]).exits(2).says("lone CR");
}
