//! The library functions that the search knows to be worth trying, and what it knows of each.

use crate::lang::{Definitions, GlobalId};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Offer {
    pub module: &'static str,
    pub name: &'static str,
    /// The letters that `offers.txt` explains.
    traits: &'static str,
    /// Its place in `offers.txt`, counted from 1, which breaks ties.
    pub place: usize,
}

/// Read in place each time: a hinted search needs a few, and building a table would take longer than it does.
fn offers() -> impl Iterator<Item = Offer> {
    let sections =
        include_str!("offers.txt").split("\n[").skip(1).filter_map(|section| section.split_once(']'));
    let words =
        sections.flat_map(|(module, words)| words.split_ascii_whitespace().map(move |word| (module, word)));
    words.zip(1..).map(|((module, word), place)| {
        let colon = word.bytes().position(|byte| byte == b':').unwrap_or(word.len());
        Offer { module, name: &word[..colon], traits: &word[colon..], place }
    })
}

/// The library functions worth offering to a hole with no `USE` line, as module and name.
pub(crate) fn library_offers() -> impl Iterator<Item = (&'static str, &'static str)> {
    offers().map(|offer| (offer.module, offer.name))
}

impl Offer {
    pub fn of(global: GlobalId, name: &str, definitions: &dyn Definitions) -> Option<Offer> {
        offers()
            .find(|offer| offer.name == name && definitions.library_value(offer.module, name) == Some(global))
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

    pub fn takes_constant_last(&self) -> bool {
        self.has(b'r')
    }

    pub fn has_syntax(&self) -> bool {
        self.has(b's')
    }

    pub fn avoids_lists(&self) -> bool {
        self.has(b'n')
    }
}
