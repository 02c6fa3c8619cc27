//! Tests that hold the library to GHC: its behaviour, its types and its export lists.
//!
//! They need the library's index, the type checker and the evaluator together, so they stand above all three.

mod behaviour;
mod interface;
mod probes;
mod signatures;

use std::path::Path;
use std::process::Command;

/// Runs `ghc` in a folder, and gives what it printed on standard output and on standard error.
fn ghc(folder: &Path, arguments: &[&str]) -> (String, String) {
    let output =
        Command::new("ghc").args(arguments).current_dir(folder).output().expect("ghc should be on PATH");
    let [out, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success(), "{errors}");
    (out, errors)
}
