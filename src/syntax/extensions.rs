//! Which language extensions are on, and what `extensions.txt` says that the tool does about each.

use std::sync::Arc;

use memchr::memmem;

const TABLE: &str = include_str!("extensions.txt");

/// A section of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stance {
    /// It changes the meaning of code that is valid without it, and the tool follows that.
    Decisive,
    /// Code that does not use it is the same with and without it.
    Additive,
    RefusedOnSyntaxError,
    RefusedOnError,
    Refused,
}

impl Stance {
    fn of(name: &str) -> Option<Stance> {
        let is_entry = |&at: &usize| {
            let line = TABLE[..at].rsplit('\n').next().unwrap_or_default();
            (line.is_empty() || line.ends_with(' ') && !line.starts_with('#'))
                && TABLE[at + name.len()..].starts_with([' ', '!', '\n'])
        };
        let at = memmem::find_iter(TABLE.as_bytes(), name).find(is_entry)?;
        Some(match TABLE[..at].rsplit_once('[')?.1.split_once(']')?.0 {
            _ if TABLE[at + name.len()..].starts_with('!') => Stance::Decisive,
            "refused on a syntax error" => Stance::RefusedOnSyntaxError,
            "refused on any error" => Stance::RefusedOnError,
            "refused" => Stance::Refused,
            _ => Stance::Additive,
        })
    }
}

#[derive(Clone, Debug)]
struct Switch {
    name: Box<str>,
    is_on: bool,
    /// About having it this way.
    stance: Stance,
}

/// The extensions that are on, by GHC's names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extensions {
    /// With none stated, it is GHC2021.
    edition: Option<&'static str>,
    /// The last word on each extension.
    switches: Arc<Vec<Switch>>,
    /// Those that depend on the compiler, the platform or a flag.
    undecided: Arc<Vec<Box<str>>>,
}

const EDITIONS: [&str; 4] = ["Haskell98", "Haskell2010", "GHC2021", "GHC2024"];

/// Whether an edition has an extension, of those that the tool asks about.
fn includes(edition: &str, name: &str) -> bool {
    match name {
        "ImplicitPrelude" | "MonomorphismRestriction" | "FieldSelectors" => true,
        "GeneralizedNewtypeDeriving" | "ImportQualifiedPost" | "ScopedTypeVariables" => {
            edition.starts_with("GHC")
        }
        "DataKinds" | "LambdaCase" | "MonoLocalBinds" => edition == "GHC2024",
        _ => false,
    }
}

/// What else a `LANGUAGE` word switches, of what the tool asks about.
fn implied_by(word: &str) -> &'static [&'static str] {
    match word {
        "DoRec" => &["RecursiveDo"],
        "GADTs" | "TypeFamilies" | "TypeFamilyDependencies" => &["MonoLocalBinds"],
        "GeneralisedNewtypeDeriving" => &["GeneralizedNewtypeDeriving"],
        "NoGeneralisedNewtypeDeriving" => &["NoGeneralizedNewtypeDeriving"],
        "PatternSignatures" => &["ScopedTypeVariables"],
        "RebindableSyntax" => &["NoImplicitPrelude"],
        "Strict" => &["StrictData"],
        "TemplateHaskell" => &["TemplateHaskellQuotes"],
        "TypeInType" | "UnliftedDatatypes" => &["DataKinds"],
        "UnboxedSums" => &["UnboxedTuples"],
        _ => &[],
    }
}

/// The extension that a `LANGUAGE` word is about, and whether it turns it on.
fn split(word: &str) -> (&str, bool) {
    let negated = word.strip_prefix("No").filter(|rest| rest.starts_with(char::is_uppercase));
    (negated.unwrap_or(word), negated.is_none())
}

impl Extensions {
    /// Takes words as a `LANGUAGE` pragma has them, so also `NoImplicitPrelude` and `GHC2021`.
    pub fn new<S: AsRef<str>>(words: impl IntoIterator<Item = S>) -> Extensions {
        let mut extensions = Extensions::default();
        words.into_iter().for_each(|word| extensions.switch(word.as_ref()));
        extensions
    }

    pub fn switch(&mut self, word: &str) {
        if let Some(edition) = EDITIONS.into_iter().find(|edition| *edition == word) {
            self.edition = Some(edition);
            Arc::make_mut(&mut self.undecided).retain(|it| !EDITIONS.contains(&&**it));
            return;
        }
        let (name, is_on) = split(word);
        let is_known_off = || (!is_on).then(|| Stance::of(name)).flatten().map(|_| Stance::Additive);
        let stance = Stance::of(word).or_else(is_known_off).unwrap_or(Stance::Refused);
        Arc::make_mut(&mut self.undecided).retain(|it| **it != *name);
        let switches = Arc::make_mut(&mut self.switches);
        switches.retain(|switch| *switch.name != *name);
        switches.push(Switch { name: name.into(), is_on, stance });
        implied_by(word).iter().for_each(|implied| self.switch(implied));
    }

    /// Takes a word that holds in only some builds. Code is read with it if it `is_taken` in the build that is
    /// read, and also if it only lets more code through.
    pub fn leave_undecided(&mut self, word: &str, is_taken: bool) {
        let (name, is_on) = split(word);
        if self.has(name) == is_on {
            return;
        }
        if is_taken || is_on && Stance::of(name).is_some_and(|stance| stance != Stance::Decisive) {
            self.switch(word);
        }
        Arc::make_mut(&mut self.undecided).push(name.into());
        if word == "GHC2024" {
            self.leave_undecided("MonoLocalBinds", false);
        }
    }

    fn stated(&self, name: &str) -> Option<bool> {
        self.switches.iter().find(|switch| *switch.name == *name).map(|switch| switch.is_on)
    }

    pub fn has(&self, name: &str) -> bool {
        self.stated(name).unwrap_or_else(|| includes(self.edition.unwrap_or("GHC2021"), name))
    }

    /// Whether a filling may rely on it. GHC 9.0 has no GHC2021, so an edition counts only where it is stated.
    pub fn always_has(&self, name: &str) -> bool {
        self.stated(name).unwrap_or_else(|| includes(self.edition.unwrap_or("Haskell2010"), name))
            && !self.undecided.iter().any(|it| **it == *name || EDITIONS.contains(&&**it))
    }

    /// Whether it is on by its own name, and not as a part of an edition.
    pub fn asks_for(&self, name: &str) -> bool {
        self.stated(name).is_some() && self.always_has(name)
    }

    fn first_with(&self, stance: Stance) -> Option<String> {
        self.switches.iter().find(|switch| switch.stance == stance).map(Switch::word)
    }

    /// One under which no code can be trusted to mean what it seems to.
    pub fn refused(&self) -> Option<String> {
        self.first_with(Stance::Refused)
    }

    /// One that may be the real cause of an error.
    pub fn suspect(&self, is_syntax_error: bool) -> Option<String> {
        let in_syntax = is_syntax_error.then(|| self.first_with(Stance::RefusedOnSyntaxError)).flatten();
        in_syntax.or_else(|| self.first_with(Stance::RefusedOnError))
    }

    /// One that may or may not be on, and on which the meaning of a filling would depend.
    pub fn undecided(&self) -> Option<&str> {
        let matters = |name: &&str| {
            !EDITIONS.contains(name) && Stance::of(name).is_none_or(|it| it == Stance::Decisive)
        };
        self.undecided.iter().map(|name| &**name).find(matters)
    }
}

impl Switch {
    fn word(&self) -> String {
        format!("{}{}", if self.is_on { "" } else { "No" }, self.name)
    }
}

/// The extensions that change how text is read, in a form that is quick to consult.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Dialect {
    pub arrows: bool,
    pub implicit_params: bool,
    pub lambda_case: bool,
    pub lexical_negation: bool,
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
            lexical_negation: extensions.has("LexicalNegation"),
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
