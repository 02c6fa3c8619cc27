//! Reads a .cabal file, or the same fields in the header of a script.

use rustc_hash::{FxHashMap, FxHashSet};

use super::branches::{Branch, Branches};
use super::fields::{Entry, Nesting, entries};
use super::manifest::{Component, Library, Manifest, Renaming, leading_name};
use super::{MAX_DEPTH, MAX_INCLUDED_BYTES};
use crate::syntax::extensions_in_flags;

pub(in crate::project) fn parse(text: &str) -> Manifest {
    let entries = entries(text);
    let (mut manifest, mut reader) = (Manifest::default(), Reader::default());
    let mut format: Vec<u64> = Vec::new();
    for stanza in entries.chunk_by(|_, next| next.depth > 0) {
        let [heading, body @ ..] = stanza else { continue };
        let argument = heading.first_word();
        let mut component = |library| reader.component(Component::new(library, "Haskell98"), body);
        match (heading.name.as_str(), heading.is_section) {
            ("name", false) => manifest.name = leading_name(argument).0.to_owned(),
            ("cabal-version", false) => {
                format = argument.split('.').map_while(|it| it.parse().ok()).collect()
            }
            ("flag", true) => {
                let is_off = body.iter().any(|field| field.name == "default" && field.is_false());
                manifest.flags.insert(argument.to_lowercase(), !is_off);
            }
            ("common", true) => drop(reader.commons.insert(argument, body)),
            ("library", true) => manifest.components.push(component(Some(argument))),
            ("executable" | "test-suite" | "benchmark" | "foreign-library", true) => {
                manifest.components.push(component(None));
            }
            _ => {}
        }
    }
    Manifest { branches: reader.branches, ..manifest }.finish(format < vec![3, 4])
}

/// The package of one executable that a script's header describes.
pub(in crate::project) fn parse_script(header: &str) -> Manifest {
    let (entries, mut reader) = (entries(header), Reader::default());
    let components = vec![reader.component(Component::new(None, "Haskell2010"), &entries)];
    Manifest { components, branches: reader.branches, ..Manifest::default() }.finish(false)
}

#[derive(Default)]
struct Reader<'a> {
    branches: Branches,
    commons: FxHashMap<&'a str, &'a [Entry<'a>]>,
    /// The common stanzas that the component at hand has taken in, and where.
    imported: FxHashSet<(&'a str, Branch)>,
    included_bytes: usize,
}

impl<'a> Reader<'a> {
    fn component(&mut self, mut component: Component, body: &'a [Entry<'a>]) -> Component {
        self.imported = FxHashSet::default();
        self.read(&mut component, body, Branch::TOP, 0);
        component
    }

    fn read(&mut self, component: &mut Component, body: &'a [Entry<'a>], under: Branch, depth: usize) {
        let mut nesting = Nesting::under(under);
        for entry in body {
            if depth > 0 {
                self.included_bytes += 1 + entry.value.iter().map(|line| line.len()).sum::<usize>();
            }
            let position = nesting.step(entry, &mut self.branches);
            let Some(branch) = position.filter(|it| it.section.is_none()).map(|it| it.branch) else {
                continue;
            };
            if entry.name != "import" {
                add_field(component, branch, entry);
                continue;
            }
            for name in entry.words() {
                if depth < MAX_DEPTH
                    && self.included_bytes < MAX_INCLUDED_BYTES
                    && let Some(&common) = self.commons.get(name)
                    && self.imported.insert((name, branch))
                {
                    self.read(component, common, branch, depth + 1);
                }
            }
        }
    }
}

fn add_field(component: &mut Component, branch: Branch, field: &Entry<'_>) {
    let guarded = |word: &str| (branch, word.to_owned());
    match field.name.as_str() {
        "hs-source-dirs" | "hs-source-dir" => component.source_dirs.extend(field.words().map(guarded)),
        "default-language" | "default-extensions" | "extensions" => {
            component.extensions.extend(field.words().map(guarded));
        }
        "ghc-options" => {
            component.option_extensions.extend(extensions_in_flags(field.words()).map(|it| (branch, it)));
        }
        "exposed-modules" => component.mention(branch, field.words(), true),
        "other-modules" | "main-is" | "test-module" | "signatures" => {
            component.mention(branch, field.words(), false);
        }
        "reexported-modules" => field.items().iter().for_each(|item| component.add_reexport(branch, item)),
        "build-depends" => {
            let libraries = field.items().into_iter().flat_map(|item| Library::parse(&item).0);
            component.dependencies.extend(libraries.map(|library| (branch, library)));
        }
        "mixins" => component.mixins.extend(field.items().iter().filter_map(|item| {
            let (mut libraries, renaming) = Library::parse(item);
            Some((branch, (libraries.pop()?, Renaming::parse(renaming))))
        })),
        "visibility" => component.is_public = field.first_word() == "public",
        "buildable" if field.is_false() => component.unbuildable.push(branch),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::super::Environment;
    use super::*;

    /// The values that count in some build.
    fn possible<'a>(manifest: &Manifest, values: &'a [(Branch, String)]) -> Vec<&'a String> {
        manifest.branches.decide(&Environment::host()).possible(values).map(|(_, it)| it).collect()
    }

    #[test]
    fn common_stanzas_conditions_and_lists() {
        let manifest = parse(
            "\u{feff}Name: shop\r\n\
             description:\n  library\n    hs-source-dirs: prose\n\
             common base\n  default-language: GHC2021\n  default-extensions:\n    , LambdaCase\n\
             -- a comment\n    , MultiWayIf\n\
             common more\n  import: base\n  ghc-options: -Wall -XBlockArguments\n\
             Library\n  import: more\n  \
               if impl(ghc >= 8.0) -- not {\n    default-extensions: TupleSections\n    hs-source-dirs: new\n  \
               else\n    default-extensions: CPP\n  HS-Source-Dirs: src, \"more code\"\n\
             executable till\n  main-is: Main.hs\n  build-depends: base ^>= {4.9, 4.10},\n    shop:{shop, core}\n",
        );
        let [library, executable] = &manifest.components[..] else { panic!("{manifest:?}") };
        assert_eq!(manifest.name, "shop");
        assert_eq!(possible(&manifest, &library.source_dirs), ["src", "more code", "new"]);
        let extensions = possible(&manifest, &library.extensions);
        assert_eq!(extensions, ["Haskell98", "GHC2021", "LambdaCase", "MultiWayIf", "TupleSections"]);
        assert_eq!(possible(&manifest, &library.option_extensions), ["BlockArguments"]);
        let dependencies = executable.dependencies.iter().map(|(_, it)| [&it.package, &it.name]);
        assert_eq!(Vec::from_iter(dependencies), [["base", ""], ["shop", ""], ["shop", "core"]]);
    }

    #[test]
    fn braces_stand_for_indentation() {
        let manifest = parse(
            "library {\nif false {\nhs-source-dirs: a\n} else {\nhs-source-dirs: b\n}\nhs-source-dirs: c\n}\n\
             executable x\n{\nif false { hs-source-dirs: d } elif true { hs-source-dirs: e }\n}\n",
        );
        let [library, executable] = &manifest.components[..] else { panic!("{manifest:?}") };
        assert_eq!(possible(&manifest, &library.source_dirs), ["c", "b"]);
        assert_eq!(possible(&manifest, &executable.source_dirs), ["e"]);
    }

    #[test]
    fn stanzas_that_import_each_other_twice_stay_small() {
        for twice in ["  import: cN, cN\n", "  if true\n    import: cN\n  if true\n    import: cN\n"] {
            let stanza = |n: u32| format!("common c{}\n{}", n + 1, twice.replace('N', &n.to_string()));
            let stanzas: String = (0..100).map(stanza).collect();
            let manifest =
                parse(&format!("common c0\n  hs-source-dirs: src\n{stanzas}library\n  import: c100\n"));
            assert_eq!(manifest.components[0].source_dirs[0].1, "src");
        }
    }
}
