//! The embedded Haskell.
//!
//! [`super::index`] relies on this format:
//! - a declaration starts in column 1, and its further lines are indented;
//! - a signature takes one line and names one value, whose clauses follow it directly unless it is a primitive;
//! - an empty line follows the clauses, and the members of a class or instance;
//! - the head of a class or instance takes one line, and its members start in column 3;
//! - a member's clauses follow each other, and start with its name or have it as their second word;
//! - a `data` or `newtype` declaration takes one line;
//! - comments take whole lines and start in column 1.

macro_rules! sources {
    ($($name:literal)*) => { &[$(include_str!(concat!("haskell/", $name, ".hs"))),*] };
}

pub(super) const SOURCES: &[&str] = sources!(
    "Arrow" "Basics" "Bits" "Char" "Enum" "Floating" "Foldable" "Fractional" "Integral" "Lifted" "List" "ListFold"
    "ListSearch" "Map" "MapFold" "MapStrict" "Maybe" "Monad" "Monoid" "NonEmpty" "Order" "Output" "QuickCheck"
    "Read" "Set" "Show" "Text" "Tuple" "Word" "Zip"
);
