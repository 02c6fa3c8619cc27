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

/// The extensions that change how text is read, in a form that is quick to consult.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Dialect {
    pub arrows: bool,
    pub implicit_params: bool,
    pub lambda_case: bool,
    pub linear_types: bool,
    pub magic_hash: bool,
    pub multiline_strings: bool,
    pub negative_literals: bool,
    pub overloaded_labels: bool,
    pub pattern_synonyms: bool,
    pub quasi_quotes: bool,
    pub record_dot: bool,
    pub recursive_do: bool,
    pub strict_data: bool,
    pub template_haskell: bool,
    pub unboxed_tuples: bool,
}

impl Dialect {
    pub fn of(extensions: &Extensions) -> Dialect {
        Dialect {
            arrows: extensions.has("Arrows"),
            implicit_params: extensions.has("ImplicitParams"),
            lambda_case: extensions.has("LambdaCase"),
            linear_types: extensions.has("LinearTypes"),
            magic_hash: extensions.has("MagicHash"),
            multiline_strings: extensions.has("MultilineStrings"),
            negative_literals: extensions.has("NegativeLiterals") || extensions.has("LexicalNegation"),
            overloaded_labels: extensions.has("OverloadedLabels"),
            pattern_synonyms: extensions.has("PatternSynonyms"),
            quasi_quotes: extensions.has("QuasiQuotes"),
            record_dot: extensions.has("OverloadedRecordDot"),
            recursive_do: extensions.has("RecursiveDo"),
            strict_data: extensions.has("StrictData"),
            template_haskell: extensions.has("TemplateHaskellQuotes"),
            unboxed_tuples: extensions.has("UnboxedTuples"),
        }
    }
}
