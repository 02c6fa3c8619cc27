//! The language that a file's settings give it.

use std::fs;

use super::Project;
use crate::fill::Workspace;

/// The decided names, then each undecided one after a `?`.
fn language(files: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    let settings = Project::default().settings(&folder.path().join("A.hs"));
    let undecided = settings.undecided_extensions.iter().map(|name| format!("?{name}"));
    Vec::from_iter(settings.extensions.iter().cloned().chain(undecided)).join(" ")
}

#[test]
fn only_a_described_file_has_an_edition() {
    for (name, text, expected) in [
        ("p.cabal", "library\n  extensions: CPP\n", "Haskell98 CPP"),
        (
            "p.cabal",
            "library\n  ghc-options: -fth -XGHC2021\n  default-language: Haskell2010\n",
            "GHC2021 TemplateHaskell",
        ),
        ("p.cabal", "library\n  hs-source-dirs: src\n", ""),
        ("package.yaml", "library: {}\n", "Haskell2010"),
        ("A.hs", "{- cabal:\nbuild-depends: base\n-}\n", "Haskell2010"),
        ("A.hs", "-- stack script --ghc-options=-XStrict\n", "Strict"),
        ("A.hs", "-- stack of -XStrict values\n", ""),
    ] {
        assert_eq!(language(&[(name, text)]), expected, "{text}");
    }
}

#[test]
fn what_builds_differ_on_is_undecided() {
    for (fields, expected) in [
        ("if impl(ghc >= 9.4)\n    extensions: NoStarIsType", "Haskell98 ?StarIsType"),
        ("extensions: Strict CPP\n  if impl(ghc >= 9.4)\n    extensions: NoStrict", "Haskell98 CPP ?Strict"),
        ("if impl(ghc >= 9.4)\n    extensions: CPP\n  else\n    ghc-options: -cpp", "Haskell98 CPP"),
        ("if impl(ghc >= 9.4)\n    extensions: CPP\n  else\n    buildable: False", "Haskell98 CPP"),
        ("if flag(undeclared)\n    extensions: CPP", "Haskell98 ?CPP"),
        ("if impl(ghc >= 9.2)\n    default-language: GHC2021", "Haskell98 ?GHC2021 ?Haskell98"),
        ("extensions: CPP Strict\nlibrary other\n  extensions: CPP", "Haskell98 CPP ?Strict"),
    ] {
        assert_eq!(language(&[("p.cabal", &format!("library\n  {fields}\n"))]), expected, "{fields}");
    }
}
