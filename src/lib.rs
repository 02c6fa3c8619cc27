//! Fills holes in Haskell source from types and examples.
#![allow(dead_code, unused_imports)]

pub mod fill;

mod cli;
mod eval;
mod lang;
mod library;
mod lsp;
mod project;
mod render;
mod report;
mod search;
mod syntax;
mod typing;
