//! The builds in which something holds, out of all those that the tool serves.

use std::ops::{BitAnd, BitOr, BitOrAssign, Not};

/// The minor number of each series of GHC 9, and its last patch level.
const SERIES: [(u64, u64); 7] = [(0, 2), (2, 8), (4, 8), (6, 7), (8, 4), (10, 3), (12, 4)];

/// Two bits for each release of GHC, the oldest first: a condition that can't be read holds in one of them.
/// Unlike a plain "maybe", a set shows that an `if` and its `else` together cover every build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::project) struct When(u128);

impl When {
    pub const NEVER: When = When(0);
    pub const ALWAYS: When = When(u128::MAX);
    pub const UNKNOWN: When = When(u128::MAX / 3);

    pub fn of(holds: bool) -> When {
        if holds { When::ALWAYS } else { When::NEVER }
    }

    /// The builds with a GHC whose version passes a test.
    pub fn ghc(accepts: impl Fn(&[u64]) -> bool) -> When {
        // The newest release fills the spare bits.
        let releases = releases().chain(releases().last().into_iter().cycle()).take(64);
        let accepted = releases.enumerate().filter(|(_, version)| accepts(version));
        When(accepted.map(|(index, _)| 3 << (2 * index)).sum())
    }

    /// The builds with the served release that is nearest to this one.
    pub fn nearest_ghc(version: &[u64]) -> When {
        let nearest = releases().take_while(|release| &release[..] <= version).last();
        nearest.map_or(When(3), |nearest| When::ghc(|release| release == nearest))
    }

    pub fn is_possible(self) -> bool {
        self != When::NEVER
    }

    /// The one of these builds that has the oldest GHC.
    pub fn oldest(self) -> When {
        When(self.0 & self.0.wrapping_neg())
    }
}

fn releases() -> impl Iterator<Item = [u64; 3]> {
    SERIES.into_iter().flat_map(|(minor, last)| (1..=last).map(move |patch| [9, minor, patch]))
}

impl BitAnd for When {
    type Output = When;
    fn bitand(self, other: When) -> When {
        When(self.0 & other.0)
    }
}

impl BitOr for When {
    type Output = When;
    fn bitor(self, other: When) -> When {
        When(self.0 | other.0)
    }
}

impl BitOrAssign for When {
    fn bitor_assign(&mut self, other: When) {
        self.0 |= other.0;
    }
}

impl Not for When {
    type Output = When;
    fn not(self) -> When {
        When(!self.0)
    }
}

/// The builds that are in any of the sets.
impl FromIterator<When> for When {
    fn from_iter<I: IntoIterator<Item = When>>(sets: I) -> When {
        sets.into_iter().fold(When::NEVER, When::bitor)
    }
}
