//! The book of recipes: well-known functions whose text can become a filling.
//!
//! Their sources are in `../recipes`. The build script cuts them apart and indexes them, in tables that hold no
//! pointers, so that a run touches only the pages that it reads.

mod keys;

use std::ops::Range;

pub(crate) use keys::{Outline, Place, name_key, word_keys};

use crate::lang::RecipeId;

struct Entry {
    /// In `TEXT`. The signature takes the first line.
    definition: Range<u32>,
    /// In `TEXT`: the import lines of its file.
    imports: Range<u32>,
    /// In `OUTLINES`.
    outline: Range<u16>,
}

// `TEXT`, `ENTRIES`, `OUTLINES`, and `KEYS`, which is sorted and has a recipe and a place for each in `POSTINGS`.
include!(concat!(env!("OUT_DIR"), "/book.rs"));

#[derive(Clone, Copy)]
pub(crate) struct Recipe(&'static Entry);

pub(crate) fn recipe(id: RecipeId) -> Recipe {
    Recipe(&ENTRIES[id.0 as usize])
}

/// In the order of the book, in which the commoner version of a function comes first.
pub(crate) fn recipes() -> impl ExactSizeIterator<Item = RecipeId> {
    (0..ENTRIES.len() as u32).map(RecipeId)
}

/// The recipes that have a word or a name, each once, with the best place in which it has it.
pub(crate) fn with_key(key: u32) -> impl ExactSizeIterator<Item = (RecipeId, Place)> {
    let range = KEYS.partition_point(|&other| other < key)..KEYS.partition_point(|&other| other <= key);
    POSTINGS[range].iter().map(|&(index, place)| (RecipeId(index.into()), place))
}

fn text(range: &Range<u32>) -> &'static str {
    &TEXT[range.start as usize..range.end as usize]
}

impl Recipe {
    pub fn name(self) -> &'static str {
        self.signature().split(' ').next().unwrap_or_default()
    }

    /// A whole declaration, `name :: type`.
    pub fn signature(self) -> &'static str {
        text(&self.0.definition).lines().next().unwrap_or_default()
    }

    pub fn clauses(self) -> &'static str {
        text(&self.0.definition).split_once('\n').unwrap_or_default().1
    }

    /// Of its signature and clauses, in bytes. It is known without a look at the text.
    pub fn length(self) -> usize {
        self.0.definition.len()
    }

    /// One declaration to a line.
    pub fn imports(self) -> &'static str {
        text(&self.0.imports)
    }

    /// The modules that a name in it may come from, in the order in which to ask them.
    pub fn homes(self, qualifier: Option<&str>, name: &str) -> Vec<&'static str> {
        let (mut naming, mut others) = (Vec::new(), Vec::from_iter(qualifier.is_none().then_some("Prelude")));
        for line in self.imports().lines() {
            let (head, items) = line.split_once('(').unwrap_or((line, ""));
            match head.split_whitespace().collect::<Vec<_>>()[..] {
                ["import", "qualified", module, "as", alias] if qualifier == Some(alias) => {
                    naming.push(module)
                }
                ["import", module] if qualifier.is_none() => {
                    let is_listed = items.split(['(', ')', ',', ' ']).any(|item| item == name);
                    if is_listed { naming.push(module) } else { others.push(module) }
                }
                _ => {}
            }
        }
        [naming, others].concat()
    }

    /// Of each parameter, and last of the result.
    pub fn outline(self) -> &'static [Outline] {
        &OUTLINES[self.0.outline.start.into()..self.0.outline.end.into()]
    }
}
