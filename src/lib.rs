//! Fills holes in Haskell source from types and examples.
//!
//! A hole is a `_` in place of an expression, and an example is an `-- assert` comment or a doctest. The crate
//! has its own parser, type checker and evaluator, so it needs no GHC. It is the library behind the `scrybe-hs`
//! command, and its search extends the method of
//! [*Program Synthesis Using Example Propagation*](https://arxiv.org/abs/2210.13873).
//!
//! # Where to start
//!
//! [`fill::fill_text`] takes the text of one module and [`fill::Options`]. Its [`fill::Report`] says what became
//! of each hole, and has the edits that fill them. It reads and writes no file.
//!
//! ```
//! use scrybe_hs::fill::{Options, Status, fill_text};
//!
//! let module = "\
//! countEvens :: [Int] -> Int
//! countEvens xs = _
//! -- assert countEvens [1, 3] == 0
//! -- assert countEvens [2, 5, 8] == 2
//! -- assert countEvens [4, 7, 7, 9] == 1
//! ";
//! let report = fill_text("Count.hs", module, &Options::default());
//!
//! let hole = &report.holes[0];
//! assert_eq!(hole.status, Status::Filled);
//! assert_eq!(hole.filling.as_deref(), Some("length (filter even xs)"));
//! assert_eq!(report.filled_text(), module.replace('_', "length (filter even xs)").as_bytes());
//! ```
//!
//! A filling fits the examples, and may be wrong beyond them. Where a close rival fits too, a [`fill::Question`]
//! gives a call that tells the two apart.
//!
//! # The pipeline
//!
//! [`fill`] is the only public module. It joins the private ones, through which data goes one way:
//!
//! 1. `syntax` reads the text into a tree, with its holes, examples and hints.
//! 2. `typing` infers the types that those need, and elaborates the code to the core language of `lang`.
//!    `library` supplies what is known of `base`, `containers` and `text`.
//! 3. `search` looks for terms that fit, while `eval` runs the examples and propagates them onto the holes.
//! 4. `render` writes a term as idiomatic Haskell, and that as edits to the text.
//! 5. `fill` parses, types and runs the edited text afresh, and offers only what passes.
//!
//! Around it, `project` finds and writes files, `report` formats the results, and `cli` and `lsp` are the front
//! ends. To work on the crate, read `docs/architecture.md` and then `src/fill/mod.rs`.

pub mod fill;

#[doc(hidden)]
pub use cli::run_command_line;

#[cfg(feature = "fit")]
#[doc(hidden)]
pub use fit::run_fitting;

mod cli;
#[cfg(test)]
mod conformance;
mod eval;
#[cfg(feature = "fit")]
mod fit;
mod lang;
mod library;
mod lsp;
mod project;
#[cfg(test)]
mod propagation;
mod render;
mod report;
mod search;
mod syntax;
mod typing;
