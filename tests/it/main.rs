//! The binary, driven as a user drives it. One test program, so that it is linked once.

mod benchmark;
mod cases;
mod command_line;
mod common;
mod confidence;
mod cut_programs;
mod extensions;
mod generator;
mod haskell;
mod holes;
mod language_server;
mod limits;
mod many_holes;
mod newer_library;
mod packages;
mod patches;
mod pre_commit;
mod projects;
mod random_programs;
mod review_formats;
mod saved_forms;
mod synthesis;
mod terminal;
mod verify;
mod walking;
mod writing;
