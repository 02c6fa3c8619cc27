//! The library functions that the search knows to be worth trying, and what it knows of each.

use std::sync::LazyLock;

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

static OFFERS: LazyLock<Vec<Offer>> = LazyLock::new(|| {
    let mut module = "";
    let mut offers = Vec::with_capacity(256);
    for line in include_str!("offers.txt").lines().filter(|line| !line.starts_with('#')) {
        if let Some(heading) = line.strip_prefix('[') {
            module = heading.trim_end_matches(']');
            continue;
        }
        for word in line.split_ascii_whitespace() {
            let (name, traits) = word.split_once(':').unwrap_or((word, ""));
            offers.push(Offer { module, name, traits, place: offers.len() + 1 });
        }
    }
    offers
});

/// The library functions worth offering to a hole with no `USE` line, as module and name.
pub(crate) fn library_offers() -> impl Iterator<Item = (&'static str, &'static str)> {
    OFFERS.iter().map(|offer| (offer.module, offer.name))
}

impl Offer {
    pub fn of(global: GlobalId, name: &str, definitions: &dyn Definitions) -> Option<Offer> {
        let mut namesakes = OFFERS.iter().filter(|offer| offer.name == name);
        namesakes.find(|offer| definitions.library_value(offer.module, name) == Some(global)).copied()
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

    pub fn has_syntax(&self) -> bool {
        self.has(b's')
    }

    pub fn avoids_lists(&self) -> bool {
        self.has(b'n')
    }
}
