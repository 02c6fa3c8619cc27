//! Reads .cabal and cabal.project files, as far as they bear on modules. Any text gives some answer.

use rustc_hash::FxHashMap;

use super::manifest::{Component, Manifest, holds_for_recent_ghc};

/// A field or a section's heading.
#[derive(Debug)]
struct Entry<'a> {
    /// How many sections enclose it.
    depth: usize,
    /// In lower case.
    name: String,
    /// A field's lines, or the rest of a heading.
    value: Vec<&'a str>,
    is_section: bool,
}

pub(super) fn parse(text: &str) -> Manifest {
    let mut manifest = Manifest::default();
    let mut commons = FxHashMap::default();
    for stanza in entries(text).chunk_by(|_, next| next.depth > 0) {
        let [heading, body @ ..] = stanza else { continue };
        let argument = words(&heading.value).next().unwrap_or_default();
        match (heading.name.as_str(), heading.is_section) {
            ("name", false) => manifest.name = argument.to_owned(),
            ("common", true) => drop(commons.insert(argument, component(body, &commons))),
            ("library", true) => {
                let library = Some(argument.to_owned());
                manifest.components.push(Component { library, ..component(body, &commons) });
            }
            ("executable" | "test-suite" | "benchmark" | "foreign-library", true) => {
                manifest.components.push(component(body, &commons));
            }
            _ => {}
        }
    }
    manifest
}

/// The folders, files and globs that a cabal.project lists.
pub(super) fn project_packages(text: &str) -> Vec<String> {
    let entries = entries(text);
    let lists = entries.iter().filter(|entry| matches!(&*entry.name, "packages" | "optional-packages"));
    lists.flat_map(|entry| words(&entry.value)).map(str::to_owned).collect()
}

/// Folders count in every branch of a conditional, since a module is found or not. An extension changes what
/// code means, so it counts only where the condition is known to hold.
fn component(body: &[Entry<'_>], commons: &FxHashMap<&str, Component>) -> Component {
    let mut component = Component::default();
    let mut doubtful_below = None;
    for entry in body {
        doubtful_below = doubtful_below.filter(|depth| entry.depth > *depth);
        let is_certain = doubtful_below.is_none();
        let owned = || words(&entry.value).map(str::to_owned);
        match entry.name.as_str() {
            "if" if holds_for_recent_ghc(&entry.value.concat()) => {}
            _ if entry.is_section => doubtful_below = doubtful_below.or(Some(entry.depth)),
            "import" if is_certain => {
                words(&entry.value)
                    .filter_map(|name| commons.get(name))
                    .for_each(|common| component.include(common));
            }
            "hs-source-dirs" | "hs-source-dir" => component.source_dirs.extend(owned()),
            "exposed-modules" | "other-modules" | "main-is" => component.modules.extend(owned()),
            "build-depends" => entry.value.iter().for_each(|line| component.add_dependency(line)),
            "default-language" if is_certain => component.language = owned().next(),
            "default-extensions" | "extensions" if is_certain => component.extensions.extend(owned()),
            "ghc-options" if is_certain => component.add_ghc_options(words(&entry.value)),
            _ => {}
        }
    }
    component
}

fn entries(text: &str) -> Vec<Entry<'_>> {
    let mut entries: Vec<Entry<'_>> = Vec::new();
    // The indentation of each open section; `None` for one that a brace opened.
    let mut sections: Vec<Option<usize>> = Vec::new();
    let mut field_indent = None;
    for line in text.trim_start_matches('\u{feff}').lines() {
        let mut content = line.trim();
        let indent = line.len() - line.trim_start().len();
        if content.is_empty() || content.starts_with("--") {
            continue;
        }
        if let Some(field) = entries.last_mut().filter(|_| field_indent.is_some_and(|field| indent > field)) {
            field.value.push(content);
            continue;
        }
        field_indent = None;
        if let Some(rest) = content.strip_prefix('{') {
            sections.last_mut().map(Option::take);
            content = rest.trim_start();
        }
        while let Some(rest) = content.strip_prefix('}') {
            while let Some(Some(_)) = sections.pop() {}
            content = rest.trim_start();
        }
        if content.is_empty() {
            continue;
        }
        while sections.pop_if(|section| section.is_some_and(|section| indent <= section)).is_some() {}

        let name_end = content.find(|c: char| !c.is_alphanumeric() && c != '-').unwrap_or(content.len());
        let (name, rest) = content.split_at(name_end);
        let (depth, name, rest) = (sections.len(), name.to_lowercase(), rest.trim_start());
        if let Some(value) = rest.strip_prefix(':') {
            field_indent = Some(indent);
            entries.push(Entry { depth, name, value: vec![value], is_section: false });
        } else {
            let rest = rest.split("--").next().unwrap_or_default().trim_end();
            sections.push((!rest.ends_with('{')).then_some(indent));
            entries.push(Entry { depth, name, value: vec![rest.trim_end_matches('{')], is_section: true });
        }
    }
    entries
}

/// The items of a list, which commas or spaces separate and quotes may hold together.
fn words<'a>(lines: &[&'a str]) -> impl Iterator<Item = &'a str> {
    let pieces = lines.iter().flat_map(|line| line.split('"').zip([false, true].into_iter().cycle()));
    let words = pieces.flat_map(|(piece, is_quoted)| {
        piece.split(move |c: char| !is_quoted && (c == ',' || c.is_whitespace()))
    });
    words.filter(|word| !word.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_stanzas_conditions_and_lists() {
        let manifest = parse(
            "\u{feff}Name: shop\r\n\
             description:\n  library\n    hs-source-dirs: prose\n\
             common base\n  default-language: GHC2021\n  default-extensions:\n    , LambdaCase\n\
             -- a comment\n    , MultiWayIf\n\
             common more\n  import: base\n  ghc-options: -Wall -XBlockArguments\n\
             Library\n  import: more\n  HS-Source-Dirs: src, \"more code\"\n  \
               if flag(dev)\n    default-extensions: Strict\n    hs-source-dirs: dev\n  \
               if impl(ghc >= 8.0)\n    default-extensions: TupleSections\n  \
               else\n    default-extensions: CPP\n  exposed-modules: A.B\n\
             executable till\n  main-is: Main.hs\n  build-depends: base >=4.9 && <5,\n    shop:{core}\n",
        );
        let [library, executable] = &manifest.components[..] else { panic!("{manifest:?}") };
        assert_eq!(manifest.name, "shop");
        assert_eq!(library.source_dirs, ["src", "more code", "dev"]);
        assert_eq!(library.language.as_deref(), Some("GHC2021"));
        assert_eq!(library.extensions, ["LambdaCase", "MultiWayIf", "BlockArguments", "TupleSections"]);
        assert_eq!(library.modules, ["A.B"]);
        assert_eq!(executable.dependencies, ["base", "shop", "core"]);
        assert!(executable.library.is_none() && executable.extensions.is_empty());
    }

    #[test]
    fn braces_stand_for_indentation() {
        let manifest = parse(
            "library {\nif flag(a) {\nextensions: CPP\n} else {\nhs-source-dirs: b\n}\nextensions: GADTs\n}\n\
             executable x\n{\nhs-source-dirs: app\n}\n",
        );
        let [library, executable] = &manifest.components[..] else { panic!("{manifest:?}") };
        assert_eq!(library.source_dirs, ["b"]);
        assert_eq!(library.extensions, ["GADTs"]);
        assert_eq!(executable.source_dirs, ["app"]);
    }

    #[test]
    fn stanzas_that_import_each_other_twice_stay_small() {
        let stanzas: String =
            (0..100).map(|n| format!("common c{}\n  import: c{n}, c{n}\n", n + 1)).collect();
        let manifest = parse(&format!("common c0\n  extensions: CPP\n{stanzas}library\n  import: c100\n"));
        assert_eq!(manifest.components[0].extensions, ["CPP"]);
    }
}
