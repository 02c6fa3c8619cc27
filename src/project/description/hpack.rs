//! Reads package.yaml.

use rustc_hash::FxHashSet;

use super::MAX_DEPTH;
use super::branches::{Branch, Branches};
use super::manifest::{Component, Library, Manifest, Renaming, leading_name};
use super::yaml::{Document, Node};
use crate::syntax::extensions_in_flags;

pub(in crate::project) fn parse(text: &str) -> Manifest {
    let document = Document::parse(text);
    let Some(top) = document.top() else { return Manifest::default() };
    let name = leading_name(top.texts("name").next().unwrap_or_default()).0.to_owned();
    let mut manifest = Manifest { name, ..Manifest::default() };
    for (name, flag) in top.get("flags").into_iter().flat_map(Node::pairs) {
        manifest.flags.insert(name.to_lowercase(), flag.get("default").and_then(Node::truth).unwrap_or(true));
    }

    let mut sections = Vec::new();
    sections.extend(top.get("library").map(|section| (Some(""), section)));
    sections.extend(top.get("executable").map(|section| (None, section)));
    for key in ["internal-libraries", "executables", "tests", "benchmarks"] {
        let named = top.get(key).into_iter().flat_map(Node::pairs);
        sections
            .extend(named.map(|(name, section)| ((key == "internal-libraries").then_some(name), section)));
    }
    for (library, section) in sections {
        let mut component = Component::new(library, "Haskell2010");
        component.exposes_the_rest = library.is_some() && section.get("exposed-modules").is_none();
        component.is_public = section.texts("visibility").any(|it| it == "public");
        for fields in [top, section] {
            add_block(&mut component, &mut manifest.branches, fields, Branch::TOP, 0);
        }
        manifest.components.push(component);
    }
    manifest.finish(true)
}

fn add_block(
    component: &mut Component,
    branches: &mut Branches,
    block: Node<'_>,
    branch: Branch,
    depth: usize,
) {
    add_fields(component, block, branch);
    for conditional in block.get("when").filter(|_| depth < MAX_DEPTH).into_iter().flat_map(Node::items) {
        let Some(condition) = conditional.texts("condition").next() else { continue };
        let (then, otherwise) = branches.fork(branch, condition);
        add_block(component, branches, conditional.get("then").unwrap_or(conditional), then, depth + 1);
        if let Some(block) = conditional.get("else") {
            add_block(component, branches, block, otherwise, depth + 1);
        }
    }
}

fn add_fields(component: &mut Component, block: Node<'_>, branch: Branch) {
    let guarded = |key| block.texts(key).map(|text| (branch, text.to_owned()));
    component.source_dirs.extend(["source-dirs", "hs-source-dirs"].into_iter().flat_map(guarded));
    component.extensions.extend(["language", "default-extensions"].into_iter().flat_map(guarded));
    let options = block.texts("ghc-options").flat_map(str::split_whitespace);
    component.option_extensions.extend(extensions_in_flags(options).map(|name| (branch, name)));
    for key in ["exposed-modules", "generated-exposed-modules"] {
        component.mention(branch, block.texts(key), true);
    }
    for key in ["main", "main-is", "other-modules", "generated-other-modules", "signatures"] {
        component.mention(branch, block.texts(key), false);
    }
    let reexports = block.texts("reexported-modules").flat_map(|text| text.split(','));
    reexports.for_each(|entry| component.add_reexport(branch, entry));
    // A section overrides what the top level says of these two.
    match block.get("buildable").and_then(Node::truth) {
        Some(false) => component.unbuildable.push(branch),
        Some(true) if branch == Branch::TOP => component.unbuildable.retain(|other| *other != branch),
        _ => {}
    }
    let dependencies = dependencies(block);
    if branch == Branch::TOP {
        let named: FxHashSet<_> = dependencies.iter().map(|(library, _)| library).collect();
        component.mixins.retain(|(other, (library, _))| *other != branch || !named.contains(library));
    }
    for (library, details) in dependencies {
        let mixins = details.texts("mixin").map(|text| (branch, (library.clone(), Renaming::parse(text))));
        component.mixins.extend(mixins);
        component.dependencies.push((branch, library));
    }
}

/// Each with the node that may hold its `mixin`. hpack takes a map by name, or a list of texts and maps.
fn dependencies(block: Node<'_>) -> Vec<(Library, Node<'_>)> {
    let Some(all) = block.get("dependencies").or_else(|| block.get("build-depends")) else {
        return Vec::new();
    };
    let mut entries = all.pairs();
    if entries.is_empty() {
        entries.extend(all.items().filter_map(|item| Some((item.get("name").unwrap_or(item).text()?, item))));
    }
    let libraries = |(entry, details)| Library::parse(entry).0.into_iter().map(move |it| (it, details));
    entries.into_iter().flat_map(libraries).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(guarded: &[(Branch, String)]) -> Vec<&String> {
        guarded.iter().map(|(_, value)| value).collect()
    }

    #[test]
    fn sections_add_to_the_top_level() {
        let manifest = parse(
            "name: shop\n\
             _shared: &shared\n  source-dirs: [app, cli]\n\
             language: GHC2021\n\
             default-extensions: LambdaCase\n\
             library:\n  source-dirs: src\n  default-extensions:\n  - MultiWayIf # why not\n\
             executables:\n  till:\n    <<: *shared\n    dependencies:\n      shop: '>= 1'\n",
        );
        let [library, executable] = &manifest.components[..] else { panic!("{manifest:?}") };
        assert_eq!(manifest.name, "shop");
        assert_eq!(values(&library.extensions), ["Haskell2010", "GHC2021", "LambdaCase", "MultiWayIf"]);
        assert_eq!(values(&executable.source_dirs), ["app", "cli"]);
        assert_eq!(executable.dependencies[0].1.package, "shop");
    }

    #[test]
    fn aliases_that_double_stay_small() {
        let doubled = |n| format!("k{n}: &a{} {{condition: true, when: [*a{n}, *a{n}]}}\n", n + 1);
        let blocks: String = (0..100).map(doubled).collect();
        let manifest = parse(&format!("first: &a0 x\n{blocks}library:\n  source-dirs: src\n  when: *a100\n"));
        assert_eq!(values(&manifest.components[0].source_dirs), ["src"]);
    }
}
