//! Reads top-level declarations, each when it is first needed.

mod class;
mod data;
mod global;
mod groups;
mod instance;
mod owner;
mod reader;

pub(super) use class::{ClassEntry, ClassSource};
pub(super) use data::{DataEntry, DataInfo, DataSource};
pub(super) use global::{GlobalEntry, Origin};
pub(super) use groups::Groups;
pub(super) use instance::{Definition, InstanceEntry, Instances};
pub(super) use reader::{Declared, Reader, SynonymEntry, TypeNames};
