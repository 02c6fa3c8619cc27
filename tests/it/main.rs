//! The binary, driven as a user drives it. One test program, so that it is linked once.

#[allow(dead_code)]
mod common;
mod holes;
mod projects;
mod saved_forms;
mod walking;
mod writing;
