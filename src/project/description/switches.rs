//! From the editions, extensions and flags that a build names to those that hold in all builds.

use rustc_hash::{FxHashMap, FxHashSet};

use super::When;

pub(in crate::project) fn is_edition(name: &str) -> bool {
    let year = name.strip_prefix("Haskell").or_else(|| name.strip_prefix("GHC"));
    year.is_some_and(|year| year.parse::<u16>().is_ok())
}

/// `Strict` for both `Strict` and `NoStrict`.
fn without_no(name: &str) -> &str {
    name.strip_prefix("No").filter(|rest| rest.starts_with(char::is_uppercase)).unwrap_or(name)
}

/// The language of a file.
#[derive(Clone, Debug, Default)]
pub(in crate::project) struct Language {
    /// An edition, then the extensions that every build switches alike. Of several editions it is that of
    /// the oldest GHC.
    pub decided: Vec<String>,
    /// The editions, and the extensions without their `No`, on which builds differ.
    pub undecided: Vec<String>,
}

impl Language {
    /// In each build, the last edition holds, and so does the last word on each extension.
    pub fn of(switches: &[(When, &str)], builds: When) -> Language {
        let mut settled: FxHashMap<&str, When> = FxHashMap::default();
        let mut holds: FxHashMap<&str, When> = FxHashMap::default();
        let mut names = Vec::new();
        for &(when, name) in switches.iter().rev() {
            let settled = settled.entry(if is_edition(name) { "" } else { without_no(name) }).or_default();
            let has_last_word = when & builds & !*settled;
            *settled |= when;
            if has_last_word.is_possible() {
                names.extend((!holds.contains_key(name)).then_some(name));
                *holds.entry(name).or_default() |= has_last_word;
            }
        }
        names.reverse();
        let edition =
            names.iter().find(|name| is_edition(name) && (holds[*name] & builds.oldest()).is_possible());
        let extensions = names.iter().filter(|name| !is_edition(name) && holds[*name] == builds);
        let decided = edition.into_iter().chain(extensions).map(|name| (*name).to_owned()).collect();
        Language::new(decided, names.iter().copied().filter(|name| holds[name] != builds))
    }

    /// The language of a file that is compiled in both.
    pub fn either(self, other: Language) -> Language {
        let [own, others] = [&self, &other].map(|it| FxHashSet::from_iter(&it.decided));
        let decided = self.decided.iter().filter(|name| is_edition(name) || others.contains(name));
        let undecided =
            own.symmetric_difference(&others).copied().chain(&self.undecided).chain(&other.undecided);
        Language::new(decided.cloned().collect(), undecided.map(String::as_str))
    }

    fn new<'a>(decided: Vec<String>, undecided: impl Iterator<Item = &'a str>) -> Language {
        let mut undecided: Vec<String> = undecided.map(|name| without_no(name).to_owned()).collect();
        undecided.sort();
        undecided.dedup();
        Language { decided, undecided }
    }
}
