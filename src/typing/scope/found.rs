//! What a name may mean, and in which builds.

use std::sync::Arc;

use smallvec::SmallVec;

use super::Entity;
use crate::lang::Name;
use crate::syntax::Presence;
use crate::typing::answers::{Fault, Route};

/// In which builds a name has a meaning, from the most to the fewest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::typing) enum Standing {
    Always,
    /// In some CPP configurations, and among them the one that is read.
    Taken,
    /// With some versions of GHC.
    Versioned,
    /// Only in other CPP configurations.
    Skipped,
}

impl From<Presence> for Standing {
    fn from(presence: Presence) -> Standing {
        match presence {
            Presence::Always => Standing::Always,
            Presence::Taken => Standing::Taken,
            Presence::Skipped => Standing::Skipped,
        }
    }
}

#[derive(Clone, Copy)]
pub(in crate::typing) struct Meaning {
    pub entity: Entity,
    pub route: Route,
    pub standing: Standing,
}

#[derive(Clone, Default)]
pub(in crate::typing) struct Found {
    pub meanings: SmallVec<[Meaning; 1]>,
    /// Something unreadable that may bind the name too.
    pub doubt: Option<Doubt>,
}

#[derive(Clone)]
pub(in crate::typing) enum Doubt {
    Module(Name),
    Declaration(Arc<Fault>),
}

impl Found {
    pub fn add(&mut self, entity: Entity, route: Route, standing: Standing) {
        match self.meanings.iter_mut().find(|known| known.entity == entity) {
            Some(known) => {
                (known.route, known.standing) = (route.min(known.route), standing.min(known.standing))
            }
            None => self.meanings.push(Meaning { entity, route, standing }),
        }
    }

    pub fn merge(&mut self, other: Found) {
        other.meanings.into_iter().for_each(|it| self.add(it.entity, it.route, it.standing));
        self.doubt = self.doubt.take().or(other.doubt);
    }

    /// The same, by way of something that is there in these builds only.
    pub fn through(mut self, standing: Standing) -> Found {
        for meaning in &mut self.meanings {
            meaning.standing = match (meaning.standing, standing) {
                // No one version of GHC makes it sure.
                (Standing::Versioned, Standing::Taken) => Standing::Taken,
                (own, _) => own.max(standing),
            };
        }
        self
    }

    /// Keeps what code that GHC accepts must mean: it was written for a build without the other meanings.
    pub fn keep_likeliest(&mut self) {
        let rank = |meaning: &Meaning| meaning.standing.max(Standing::Taken);
        let best = self.meanings.iter().map(rank).min();
        // On an older GHC it would be the unreadable module's. The Prelude's new names were at home in base before.
        let yields = |it: &Meaning| {
            rank(it) > Standing::Taken && it.route == Route::WholeModule && self.doubt.is_some()
        };
        self.meanings.retain(|meaning| Some(rank(meaning)) == best && !yields(meaning));
    }

    pub fn entities(&self) -> impl Iterator<Item = Entity> + Clone {
        self.meanings.iter().map(|meaning| meaning.entity)
    }
}
