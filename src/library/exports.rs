//! What each public module exports, and which of the library's declarations stands behind each name.

use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;

use super::index;

type Text = &'static str;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Namespace {
    /// Functions, methods, fields and constructors.
    Value,
    /// Types, synonyms and classes.
    Type,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Export {
    pub name: Text,
    pub namespace: Namespace,
    /// `None` if the real module exports it, but the library does not have it.
    pub internal: Option<Text>,
    /// The public name of the type or class whose `(..)` brings this in.
    pub parent: Option<Text>,
    /// The first GHC with this name in this module, such as `9.10`. `None` if 9.0 has it.
    pub since: Option<Text>,
    /// The last GHC that has it. `None` if 9.12 has it.
    pub until: Option<Text>,
    /// Using it draws a warning on some GHC from 9.0 to 9.12.
    pub warns: bool,
}

impl Export {
    /// Some supported GHC lacks it.
    pub fn is_versioned(&self) -> bool {
        self.since.is_some() || self.until.is_some()
    }
}

/// What a line of a listing says of each name on it.
#[derive(Clone, Copy, Default)]
struct Marks {
    parent: Option<Text>,
    since: Option<Text>,
    until: Option<Text>,
    warns: bool,
}

#[derive(Default)]
pub(crate) struct Module {
    /// The package of the real module: `base`, `containers` or `text`.
    pub package: Text,
    /// All that the real module exports in any supported GHC, in a fixed order.
    pub exports: Vec<Export>,
    /// The real module exports more than these.
    pub is_partial: bool,
    positions: FxHashMap<(Namespace, Text), usize>,
}

/// Operators cannot carry a prefix, so those that would clash have a word for a name. So do names with a `#`.
const OPERATORS: [(Text, Text); 9] = [
    ("exts'isTrue", "isTrue#"),
    ("exts'samePointer", "reallyUnsafePtrEquality#"),
    ("arrow'onEither", "+++"),
    ("map'at", "!"),
    ("map'atMaybe", "!?"),
    ("map'without", "\\\\"),
    ("set'without", "\\\\"),
    ("nonEmpty'at", "!!"),
    ("nonEmpty'prepend", "<|"),
];

struct Listing {
    name: Text,
    text: Text,
    module: OnceLock<Module>,
}

static LISTINGS: LazyLock<Vec<Listing>> = LazyLock::new(|| {
    let listings = include_str!("exports.txt").split('[').skip(1).filter_map(|text| text.split_once(']'));
    listings.map(|(name, text)| Listing { name, text, module: OnceLock::new() }).collect()
});

/// Each module's table is made when it is first asked for.
pub(crate) fn module(name: &str) -> Option<&'static Module> {
    let listing = LISTINGS.iter().find(|listing| listing.name == name)?;
    Some(listing.module.get_or_init(|| Module::read(listing.text)))
}

/// The Prelude comes first, and a name's usual home comes before the modules that export it again.
pub(crate) fn module_names() -> impl Iterator<Item = Text> {
    LISTINGS.iter().map(|listing| listing.name)
}

/// How a user spells an internal name, qualifier aside: `filter` for `map'filter`.
pub(crate) fn public_name(internal: &str) -> &str {
    match internal.split_once('\'') {
        Some((_, name)) if !name.is_empty() => {
            OPERATORS.iter().find(|(word, _)| *word == internal).map_or(name, |(_, operator)| operator)
        }
        _ => internal,
    }
}

impl Module {
    pub fn export(&self, namespace: Namespace, name: &str) -> Option<&Export> {
        let positions: &FxHashMap<(Namespace, &str), usize> = &self.positions;
        self.exports.get(*positions.get(&(namespace, name))?)
    }

    fn read(listing: Text) -> Module {
        let mut module = Module::default();
        let mut prefixes = vec!["-"];
        for line in listing.lines() {
            let mut words = line.split_ascii_whitespace();
            let mut marks = Marks::default();
            while let Some(word) = words.next() {
                match word {
                    "package" => module.package = words.next().unwrap_or_default(),
                    "partial" => module.is_partial = true,
                    "prefixes" => prefixes = words.by_ref().collect(),
                    "since" => marks.since = words.next(),
                    "until" => marks.until = words.next(),
                    "warns" => marks.warns = true,
                    "type" | "values" => {
                        if word == "type"
                            && let Some(name) = words.next()
                        {
                            module.add(Namespace::Type, name, marks, &prefixes);
                            marks.parent = Some(name);
                        }
                        words.by_ref().for_each(|name| module.add(Namespace::Value, name, marks, &prefixes));
                    }
                    _ => {}
                }
            }
        }
        module
    }

    fn add(&mut self, namespace: Namespace, name: Text, marks: Marks, prefixes: &[Text]) {
        let Marks { parent, since, until, warns } = marks;
        if self.positions.contains_key(&(namespace, name)) {
            return;
        }
        let internal = prefixes.iter().find_map(|prefix| find(namespace, prefix, name));
        let may_be_plain = namespace == Namespace::Type || parent.is_some();
        let internal = internal.or_else(|| may_be_plain.then(|| find(namespace, "-", name)).flatten());
        self.positions.insert((namespace, name), self.exports.len());
        self.exports.push(Export { name, namespace, internal, parent, since, until, warns });
    }
}

/// The library's declaration of `name` with this prefix, where `-` stands for none.
fn find(namespace: Namespace, prefix: &str, name: &str) -> Option<Text> {
    let declared = |name: &str| match namespace {
        Namespace::Value => index()
            .value(name)
            .map(|found| found.0)
            .or_else(|| index().constructor(name).map(|found| found.0)),
        Namespace::Type => {
            index().data(name).map(|found| found.0).or_else(|| index().class(name).map(|found| found.0))
        }
    };
    if prefix == "-" {
        return declared(name);
    }
    let is_named = |(word, operator): &&(Text, Text)| *operator == name && word.starts_with(prefix);
    match OPERATORS.iter().find(is_named) {
        Some((word, _)) => declared(word),
        None => declared(&[prefix, name].concat()),
    }
}
