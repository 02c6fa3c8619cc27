//! Reads package.yaml and stack.yaml, as far as they bear on modules. Any text gives some answer.

use rustc_hash::FxHashMap;
use yaml_rust2::parser::{Event, Parser};

use super::manifest::{Component, Manifest, holds_for_recent_ghc};

/// How far `<<` merges are followed.
const MERGE_DEPTH: usize = 3;

pub(super) fn parse(text: &str) -> Manifest {
    let document = Document::parse(text);
    let Some(top) = document.top() else { return Manifest::default() };
    let mut shared = Component::default();
    add_section(top, &mut shared);
    let component = |section, library| {
        let mut component = Component { library, ..shared.clone() };
        add_section(section, &mut component);
        component
    };

    let mut components = Vec::new();
    components.extend(top.get("library").map(|section| component(section, Some(String::new()))));
    components.extend(top.get("executable").map(|section| component(section, None)));
    for key in ["internal-libraries", "executables", "tests", "benchmarks"] {
        for (name, section) in top.get(key).into_iter().flat_map(Node::pairs) {
            components.push(component(section, (key == "internal-libraries").then(|| name.to_owned())));
        }
    }
    Manifest { name: top.texts("name").collect(), components }
}

/// The folders that a stack.yaml lists.
pub(super) fn stack_packages(text: &str) -> Vec<String> {
    Document::parse(text)
        .top()
        .map_or_else(Vec::new, |top| top.texts("packages").map(str::to_owned).collect())
}

fn add_section(section: Node<'_>, component: &mut Component) {
    add_fields(section, true, component);
    for conditional in section.get("when").into_iter().flat_map(Node::items) {
        let holds = conditional.texts("condition").any(holds_for_recent_ghc);
        add_fields(conditional.get("then").unwrap_or(conditional), holds, component);
        conditional.get("else").into_iter().for_each(|branch| add_fields(branch, false, component));
    }
}

fn add_fields(section: Node<'_>, is_certain: bool, component: &mut Component) {
    let owned = |key| section.texts(key).map(str::to_owned);
    component.source_dirs.extend(owned("source-dirs"));
    component.modules.extend(["main", "exposed-modules", "other-modules"].into_iter().flat_map(owned));
    let by_name = section.get("dependencies").into_iter().flat_map(Node::pairs).map(|(name, _)| name);
    section.texts("dependencies").chain(by_name).for_each(|entry| component.add_dependency(entry));
    if is_certain {
        component.language = owned("language").next().or(component.language.take());
        component.extensions.extend(owned("default-extensions"));
        component.add_ghc_options(section.texts("ghc-options").flat_map(str::split_whitespace));
    }
}

/// The crate's own tree copies what an alias names, so a few lines could fill the memory. This one shares.
#[derive(Default)]
struct Document {
    /// A node comes after its children.
    nodes: Vec<Content>,
}

enum Content {
    Text(String),
    List(Vec<usize>),
    /// Keys and values by turns.
    Map(Vec<usize>),
}

#[derive(Clone, Copy)]
struct Node<'a> {
    document: &'a Document,
    content: &'a Content,
}

impl Document {
    /// Empty if the text is no YAML.
    fn parse(text: &str) -> Document {
        let mut parser = Parser::new_from_str(text.trim_start_matches('\u{feff}'));
        let mut nodes = Vec::new();
        let mut anchors = FxHashMap::default();
        let mut open: Vec<(usize, Vec<usize>)> = Vec::new();
        while let Ok((event, _)) = parser.next_token() {
            let (anchor, content) = match event {
                Event::Scalar(text, _, anchor, _) => (anchor, Content::Text(text)),
                Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                    open.push((anchor, Vec::new()));
                    continue;
                }
                Event::SequenceEnd | Event::MappingEnd => {
                    let (anchor, children) = open.pop().unwrap_or_default();
                    (
                        anchor,
                        if event == Event::MappingEnd {
                            Content::Map(children)
                        } else {
                            Content::List(children)
                        },
                    )
                }
                Event::Alias(anchor) => {
                    let (Some(node), Some((_, siblings))) = (anchors.get(&anchor), open.last_mut()) else {
                        break;
                    };
                    siblings.push(*node);
                    continue;
                }
                Event::DocumentEnd | Event::StreamEnd => return Document { nodes },
                _ => continue,
            };
            anchors.insert(anchor, nodes.len());
            open.last_mut().into_iter().for_each(|(_, siblings)| siblings.push(nodes.len()));
            nodes.push(content);
        }
        Document::default()
    }

    fn top(&self) -> Option<Node<'_>> {
        self.nodes.last().map(|content| Node { document: self, content })
    }
}

impl<'a> Node<'a> {
    fn child(self, index: usize) -> Node<'a> {
        Node { content: &self.document.nodes[index], ..self }
    }

    fn text(self) -> Option<&'a str> {
        if let Content::Text(text) = self.content { Some(text) } else { None }
    }

    /// hpack takes a lone value for a list of one.
    fn items(self) -> Vec<Node<'a>> {
        match self.content {
            Content::List(items) => items.iter().map(|item| self.child(*item)).collect(),
            _ => vec![self],
        }
    }

    fn pairs(self) -> impl Iterator<Item = (&'a str, Node<'a>)> {
        let children = if let Content::Map(children) = self.content { &children[..] } else { &[] };
        let (pairs, _) = children.as_chunks();
        pairs.iter().filter_map(move |&[key, value]| Some((self.child(key).text()?, self.child(value))))
    }

    fn get(self, key: &str) -> Option<Node<'a>> {
        self.get_merged(key, MERGE_DEPTH)
    }

    fn get_merged(self, key: &str, depth: usize) -> Option<Node<'a>> {
        let own = |wanted| self.pairs().find(|(key, _)| *key == wanted).map(|(_, value)| value);
        own(key).or_else(|| {
            let depth = depth.checked_sub(1)?;
            own("<<")?.items().into_iter().find_map(|merged| merged.get_merged(key, depth))
        })
    }

    fn texts(self, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        let texts = self.get(key).into_iter().flat_map(Node::items).filter_map(Node::text);
        texts.filter(|text| !text.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sections_add_to_the_top_level() {
        let manifest = parse(
            "name: shop\n\
             _shared: &shared\n  source-dirs: [app, cli]\n\
             language: GHC2021\n\
             default-extensions: LambdaCase\n\
             library:\n  source-dirs: src\n  default-extensions:\n  - MultiWayIf # why not\n  \
               when:\n  - condition: flag(dev)\n    source-dirs: dev\n    default-extensions: Strict\n\
             executables:\n  till:\n    <<: *shared\n    dependencies:\n      shop: '>= 1'\n",
        );
        let [library, executable] = &manifest.components[..] else { panic!("{manifest:?}") };
        assert_eq!(manifest.name, "shop");
        assert_eq!(library.source_dirs, ["src", "dev"]);
        assert_eq!(library.extensions, ["LambdaCase", "MultiWayIf"]);
        assert_eq!(executable.source_dirs, ["app", "cli"]);
        assert_eq!(executable.language.as_deref(), Some("GHC2021"));
        assert_eq!(executable.dependencies, ["shop"]);
    }

    #[test]
    fn aliases_that_double_stay_small() {
        let lists: String = (0..100).map(|n| format!("k{n}: &a{} [*a{n}, *a{n}]\n", n + 1)).collect();
        let manifest = parse(&format!("first: &a0 x\n{lists}library:\n  source-dirs: [src, *a100]\n"));
        assert_eq!(manifest.components[0].source_dirs, ["src"]);
    }
}
