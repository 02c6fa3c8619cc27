//! Which language extensions are on.

use std::sync::Arc;

/// The extensions that are on, by GHC's names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extensions {
    /// In the order given; the last word on an extension holds.
    switches: Arc<Vec<(Box<str>, bool)>>,
}

/// Those that are on unless a `No…` turns them off.
const ON_BY_DEFAULT: [&str; 3] = ["ImplicitPrelude", "MonomorphismRestriction", "FieldSelectors"];

/// What an extension or language edition switches, where that changes how a file is read or typed.
fn implied_by(name: &str) -> &'static [&'static str] {
    match name {
        "GHC2021" => &[
            "BangPatterns",
            "GeneralizedNewtypeDeriving",
            "ImportQualifiedPost",
            "NumericUnderscores",
            "ScopedTypeVariables",
            "TupleSections",
            "TypeApplications",
        ],
        "GHC2024" => &["GHC2021", "LambdaCase", "DerivingStrategies"],
        "GeneralisedNewtypeDeriving" => &["GeneralizedNewtypeDeriving"],
        "TemplateHaskell" => &["TemplateHaskellQuotes"],
        "RebindableSyntax" => &["NoImplicitPrelude"],
        "Strict" => &["StrictData"],
        "DoRec" => &["RecursiveDo"],
        "UnboxedSums" => &["UnboxedTuples"],
        _ => &[],
    }
}

impl Extensions {
    /// Takes names as a `LANGUAGE` pragma has them, so also `NoImplicitPrelude` and `GHC2021`.
    pub fn new<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> Extensions {
        let mut extensions = Extensions::default();
        names.into_iter().for_each(|name| extensions.switch(name.as_ref()));
        extensions
    }

    pub fn switch(&mut self, name: &str) {
        let negated = name.strip_prefix("No").filter(|rest| rest.starts_with(char::is_uppercase));
        Arc::make_mut(&mut self.switches).push((negated.unwrap_or(name).into(), negated.is_none()));
        implied_by(name).iter().for_each(|implied| self.switch(implied));
    }

    pub fn has(&self, name: &str) -> bool {
        match self.switches.iter().rev().find(|(switched, _)| &**switched == name) {
            Some((_, on)) => *on,
            None => ON_BY_DEFAULT.contains(&name),
        }
    }
}
