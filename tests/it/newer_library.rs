//! The names that came after GHC 9.0, for which the installed GHC can't vouch.

use crate::common::Folder;
use crate::haskell::assert_all_pass;

#[test]
fn newer_functions_mean_what_their_documentation_says() {
    assert_all_pass(&Folder::from_fixture("library/newer"), ".", 75);
}
