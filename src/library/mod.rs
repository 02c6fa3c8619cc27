//! The parts of `base`, `containers` and `text` that the tool knows, written in Haskell, and their primitives.
//!
//! The sources are never parsed whole. [`index`] cuts them into chunks by name, and [`module`] says under
//! which names the public modules export them. Inside the library there is one flat namespace: a name that
//! would clash carries a prefix, as in `map'filter`.

pub(crate) mod book;
mod exports;
mod index;
pub(crate) mod primitive;
mod sources;
mod wordings;

pub(crate) use exports::{Export, Module, Namespace, module, module_names, public_name};
pub(crate) use index::{ClassSource, InstanceSource, ValueSource, index};
pub(crate) use wordings::other_wordings;
