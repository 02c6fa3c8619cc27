//! A YAML document, in which no use of aliases makes for much work.

use std::cell::Cell;

use rustc_hash::{FxHashMap, FxHashSet};
use yaml_rust2::parser::{Event, Parser};

/// How many maps `<<` may merge into one.
const MAX_MERGES: usize = 16;
/// Each look for a key goes through its map again, so this is a multiple of what may be included.
const MAX_VISITED_BYTES: usize = 4 * super::MAX_INCLUDED_BYTES;

/// The crate's own tree copies what an alias names, so a few lines could fill the memory. This one shares.
#[derive(Default)]
pub(super) struct Document {
    /// A node comes after its children.
    nodes: Vec<Content>,
    visited_bytes: Cell<usize>,
}

enum Content {
    Text(String),
    List(Vec<usize>),
    /// Keys and values by turns.
    Map(Vec<usize>),
}

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    document: &'a Document,
    content: &'a Content,
}

impl Document {
    /// Empty if the text is no YAML.
    pub fn parse(text: &str) -> Document {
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
                Event::DocumentEnd | Event::StreamEnd => return Document { nodes, ..Document::default() },
                _ => continue,
            };
            anchors.insert(anchor, nodes.len());
            open.last_mut().into_iter().for_each(|(_, siblings)| siblings.push(nodes.len()));
            nodes.push(content);
        }
        Document::default()
    }

    pub fn top(&self) -> Option<Node<'_>> {
        self.nodes.last().map(|content| Node { document: self, content })
    }
}

impl<'a> Node<'a> {
    fn child(self, index: usize) -> Node<'a> {
        Node { content: &self.document.nodes[index], ..self }
    }

    /// Charges for reading some content. Past the limit, all content is empty.
    fn visit<T>(self, content: &'a [T]) -> &'a [T] {
        let visited = self.document.visited_bytes.get().saturating_add(size_of_val(content));
        self.document.visited_bytes.set(visited);
        if visited > MAX_VISITED_BYTES { &[] } else { content }
    }

    pub fn text(self) -> Option<&'a str> {
        let Content::Text(text) = self.content else { return None };
        (!self.visit(text.as_bytes()).is_empty()).then_some(text)
    }

    /// hpack takes a lone value for a list of one.
    pub fn items(self) -> std::vec::IntoIter<Node<'a>> {
        let items = match self.content {
            Content::List(items) => self.visit(items).iter().map(|item| self.child(*item)).collect(),
            _ => vec![self],
        };
        items.into_iter()
    }

    /// The entries of a map, with those that `<<` merges into it.
    pub fn pairs(self) -> Vec<(&'a str, Node<'a>)> {
        let mut keys = FxHashSet::from_iter(["<<"]);
        self.maps().flat_map(Node::own_pairs).filter(|(key, _)| keys.insert(*key)).collect()
    }

    fn own_pairs(self) -> impl Iterator<Item = (&'a str, Node<'a>)> {
        let children = if let Content::Map(children) = self.content { self.visit(children) } else { &[] };
        let (pairs, _) = children.as_chunks();
        pairs.iter().filter_map(move |&[key, value]| Some((self.child(key).text()?, self.child(value))))
    }

    /// This map, then those that it merges.
    fn maps(self) -> impl Iterator<Item = Node<'a>> {
        let mut pending = vec![self];
        let maps = std::iter::from_fn(move || {
            let map = pending.pop()?;
            let merged = map.own_pairs().find(|(key, _)| *key == "<<").map(|(_, merged)| merged);
            pending.extend(merged.into_iter().flat_map(|it| it.items().take(MAX_MERGES).rev()));
            Some(map)
        });
        maps.take(MAX_MERGES)
    }

    pub fn get(self, wanted: &str) -> Option<Node<'a>> {
        self.maps().flat_map(Node::own_pairs).find(|(key, _)| *key == wanted).map(|(_, value)| value)
    }

    pub fn truth(self) -> Option<bool> {
        match self.text()?.to_lowercase().as_str() {
            "true" | "yes" | "on" => Some(true),
            "false" | "no" | "off" => Some(false),
            _ => None,
        }
    }

    pub fn texts(self, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.get(key).into_iter().flat_map(Node::items).filter_map(Node::text)
    }
}
