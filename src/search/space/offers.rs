//! The library functions that the search knows to be worth trying, and what it knows of each.

use memchr::{memmem, memrchr};

use crate::lang::{Definitions, GlobalId};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Offer {
    pub module: &'static str,
    pub name: &'static str,
    /// The letters that `offers.txt` explains.
    traits: &'static str,
    /// The function that can stand in for it.
    pub twin: &'static str,
    /// Where it stands in `offers.txt`, which breaks ties.
    pub place: usize,
}

const OFFERS: &str = include_str!("offers.txt");

/// The library functions worth offering to a hole with no `USE` line, as module and name.
pub(crate) fn library_offers() -> impl Iterator<Item = (&'static str, &'static str)> {
    let sections = OFFERS.split("\n[").skip(1).filter_map(|section| section.split_once(']'));
    sections.flat_map(|(module, words)| {
        words.split_ascii_whitespace().filter_map(move |word| Some((module, word.split(':').next()?)))
    })
}

impl Offer {
    /// Looked up in the text: a search under a `USE` line needs a few, and would be over before a table was built.
    pub fn of(global: GlobalId, name: &str, definitions: &dyn Definitions) -> Option<Offer> {
        memmem::find_iter(OFFERS.as_bytes(), name)
            .filter_map(|place| Offer::at(place, name.len()))
            .find(|offer| definitions.library_value(offer.module, name) == Some(global))
    }

    /// The offer whose name is just this part of the text.
    fn at(place: usize, length: usize) -> Option<Offer> {
        let (before, (name, rest)) = (&OFFERS.as_bytes()[..place], OFFERS[place..].split_at(length));
        let traits = &rest[..rest.bytes().position(|byte| byte.is_ascii_whitespace())?];
        (before.last()?.is_ascii_whitespace() && traits.bytes().next().is_none_or(|byte| byte == b':'))
            .then_some(())?;
        let module = &OFFERS[memrchr(b'[', before)? + 1..memrchr(b']', before)?];
        let (traits, twin) = traits.get(1..).map_or(("", ""), |it| it.split_once(':').unwrap_or((it, "")));
        Some(Offer { module, name, traits, twin, place })
    }

    /// Whether this is the function of that name from `base`, and not a namesake for a container or text.
    pub fn is(&self, name: &str) -> bool {
        self.name == name && matches!(self.module, "Prelude" | "Data.List")
    }

    fn has(&self, letter: u8) -> bool {
        self.traits.as_bytes().contains(&letter)
    }

    pub fn is_partial(&self) -> bool {
        self.has(b'p')
    }

    pub fn is_commutative(&self) -> bool {
        self.has(b'c')
    }

    pub fn has_mirror_image(&self) -> bool {
        self.has(b'o')
    }

    pub fn is_endless(&self) -> bool {
        self.has(b'e')
    }

    pub fn accepts_endless(&self, argument: usize) -> bool {
        argument < 10 && self.has(b'0' + argument as u8)
    }

    pub fn applies_to_constants(&self) -> bool {
        self.has(b'k')
    }

    pub fn avoids_numbers(&self) -> bool {
        self.has(b'i')
    }

    pub fn avoids_lists(&self) -> bool {
        self.has(b'n')
    }
}
