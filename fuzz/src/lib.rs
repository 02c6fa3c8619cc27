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
    mod cabal;
    mod hpack;
    mod manifest;

    pub fn read_every_way(text: &str) {
        cabal::parse(text);
        cabal::project_packages(text);
        hpack::parse(text);
        hpack::stack_packages(text);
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

/// `.cabal`, `cabal.project`, `package.yaml` and `stack.yaml`.
pub fn cabal(bytes: &[u8]) {
    project::read_every_way(&String::from_utf8_lossy(bytes));
}
