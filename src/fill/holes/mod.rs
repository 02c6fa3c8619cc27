//! Finds the holes and their examples, groups them, and says why a hole has to be left.

pub(super) mod groups;
mod mentions;
mod quote;
mod reach;
mod setback;
mod status;
pub(super) mod survey;

pub use status::Status;

pub(crate) use quote::shorten_to;

pub(super) use groups::Group;
pub(super) use mentions::{Mentions, bindings, bound_names, words};
pub(super) use quote::{example_place, one_line, prefix_form, quote_example, shorten};
pub(super) use reach::{Extent, Graph};
pub(super) use setback::{Searched, Setback};
pub(super) use survey::{Survey, SurveyedExample, SurveyedHole};
