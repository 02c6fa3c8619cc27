//! The fuzz targets' bodies. The readers are compiled in from the main crate's source, which keeps them private.
//!
//! From the project's root, with `cargo install cargo-fuzz` done:
//!
//! ```text
//! mkdir -p fuzz/corpus/masking
//! cargo fuzz run --sanitizer none masking fuzz/corpus/masking fixtures/syntax -- \
//!     -max_total_time=600 -max_len=4096 -timeout=10 -dict=fuzz/haskell.dict
//! ```
//!
//! On a nightly toolchain, leave out `--sanitizer none`.

// Each target uses only a part of the modules that it borrows.
#![allow(dead_code, unused_imports)]

#[path = "../../src/lang/ids.rs"]
mod lang;
#[path = "../../src/project"]
mod project {
    mod description;

    use description::plan::Plan;
    use description::{Environment, cabal, hpack, script};

    pub fn read_every_way(text: &str) {
        for manifest in [cabal::parse(text), cabal::parse_script(text), hpack::parse(text)] {
            manifest.branches.decide(&Environment::host());
        }
        // Every file that it imports has the same text.
        Plan::default().add_cabal("/cabal.project".as_ref(), text, &|file| Some((file.into(), text.into())));
        Plan::of_stack(text);
        script::block(text.as_bytes(), "cabal");
        script::stack_extensions(text.as_bytes());
    }
}
#[path = "../../src/syntax/mod.rs"]
mod syntax;

use syntax::{Extensions, Options};

/// Those that change how text is cut into tokens or masked.
const LEXICAL_EXTENSIONS: [&str; 8] = [
    "TemplateHaskell",
    "QuasiQuotes",
    "OverloadedRecordDot",
    "MagicHash",
    "UnboxedTuples",
    "PatternSynonyms",
    "RecursiveDo",
    "LambdaCase",
];

fn check(bytes: &[u8], is_literate: bool, extensions: Extensions) {
    // The stack that the tool itself works on.
    let thread = std::thread::Builder::new().stack_size(256 << 20);
    let options = Options { is_literate, extensions };
    std::thread::scope(|scope| {
        thread.spawn_scoped(scope, || syntax::invariants::check(bytes, &options)).expect("a thread starts");
    });
}

/// The last byte chooses the extensions.
pub fn masking(bytes: &[u8]) {
    let Some((switches, source)) = bytes.split_last() else { return };
    let chosen = LEXICAL_EXTENSIONS.iter().enumerate().filter(|(bit, _)| switches >> bit & 1 == 1);
    check(source, false, Extensions::new(chosen.map(|(_, name)| name)));
}

/// Examples and hints: the input as line comments, as a block comment and as a pragma.
pub fn comments(bytes: &[u8]) {
    let lines = bytes.split(|&byte| byte == b'\n').flat_map(|line| [b"-- ", line, b"\n"]);
    let line_comments = lines.collect::<Vec<_>>().concat();
    for comment in [line_comments, [b"{- ", bytes, b" -}"].concat(), [b"{-# USE ", bytes, b" #-}"].concat()] {
        check(&[&comment[..], b"\nf = _\n"].concat(), false, Extensions::default());
    }
}

pub fn literate(bytes: &[u8]) {
    check(bytes, true, Extensions::default());
}

pub fn cpp(bytes: &[u8]) {
    check(bytes, false, Extensions::new(["CPP"]));
}

/// `.cabal`, `cabal.project`, `package.yaml`, `stack.yaml` and the headers of scripts.
pub fn cabal(bytes: &[u8]) {
    project::read_every_way(&String::from_utf8_lossy(bytes));
}
