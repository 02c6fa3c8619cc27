//! A flat copy of tree-sitter's named nodes, each with its tokens. Reading it needs no call into C.

use tree_sitter::Tree;

use super::kinds::{IDS, Kind, Role};
use super::mask::Mask;
use crate::syntax::limits::{self, MAX_DEPTH};
use crate::syntax::token::Tokens;
use crate::syntax::{Problem, Span};

/// Stored in preorder.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    kind: Kind,
    role: Role,
    first_token: u32,
    end_token: u32,
    descendants: u32,
}

#[derive(Clone, Copy)]
pub(in crate::syntax) struct Node<'a> {
    entry: Entry,
    below: &'a [Entry],
    chunk: &'a Tokens<'a>,
}

pub(super) fn flatten(tree: &Tree, mask: &Mask, tokens: Tokens) -> Result<Vec<Entry>, Problem> {
    let ids = &*IDS;
    let mut entries: Vec<Entry> = Vec::with_capacity(tokens.len() * 2);
    let mut ancestors: Vec<usize> = Vec::new();
    let mut cursor = tree.walk();
    loop {
        let node = cursor.node();
        if let Some(&Some(kind)) = ids.kinds.get(usize::from(node.kind_id())) {
            let role = cursor.field_id().and_then(|id| ids.roles.get(usize::from(id.get())).copied());
            let first_token = mask.tokens_before(node.start_byte());
            if ancestors.len() > MAX_DEPTH {
                return Err(limits::exceeded(
                    tokens.span_at(first_token),
                    "the nesting here",
                    MAX_DEPTH,
                    "levels",
                ));
            }
            entries.push(Entry {
                kind,
                role: role.unwrap_or(Role::Other),
                first_token: first_token as u32,
                end_token: mask.tokens_before(node.end_byte()) as u32,
                descendants: 0,
            });
            if cursor.goto_first_child() {
                ancestors.push(entries.len() - 1);
                continue;
            }
        }
        while !cursor.goto_next_sibling() {
            let Some(parent) = ancestors.pop() else { return Ok(entries) };
            cursor.goto_parent();
            entries[parent].descendants = (entries.len() - parent - 1) as u32;
        }
    }
}

impl<'a> Node<'a> {
    /// The node that the entries start with.
    pub(super) fn first(entries: &'a [Entry], chunk: &'a Tokens<'a>) -> Option<Node<'a>> {
        let (&entry, rest) = entries.split_first()?;
        Some(Node { entry, below: rest.get(..entry.descendants as usize)?, chunk })
    }

    pub fn kind(self) -> Kind {
        self.entry.kind
    }

    /// What a negation negates. The mask shows a negative number as one literal.
    pub fn negated(self) -> Option<Node<'a>> {
        match self.kind() {
            Kind::Negation => self.children().next(),
            Kind::Literal if self.tokens().bytes(0) == b"-" => Some(self.without_sign()),
            _ => None,
        }
    }

    /// A term that the mask shows with the minus before it as a part of it.
    pub fn without_sign(self) -> Node<'a> {
        Node { entry: Entry { first_token: self.entry.first_token + 1, ..self.entry }, ..self }
    }

    pub fn children(self) -> impl Iterator<Item = Node<'a>> {
        let mut rest = self.below;
        std::iter::from_fn(move || {
            let child = Node::first(rest, self.chunk)?;
            rest = &rest[child.below.len() + 1..];
            Some(child)
        })
    }

    pub fn all(self, role: Role) -> impl Iterator<Item = Node<'a>> {
        self.children().filter(move |child| child.entry.role == role)
    }

    pub fn get(self, role: Role) -> Option<Node<'a>> {
        self.all(role).next()
    }

    /// The children of the child with this role, if there is one.
    pub fn within(self, role: Role) -> impl Iterator<Item = Node<'a>> {
        self.get(role).into_iter().flat_map(Node::children)
    }

    /// The children, if there are exactly so many.
    pub fn parts<const N: usize>(self) -> Option<[Node<'a>; N]> {
        let mut children = self.children();
        let mut parts = [self; N];
        for part in &mut parts {
            *part = children.next()?;
        }
        children.next().is_none().then_some(parts)
    }

    pub fn tokens(self) -> Tokens<'a> {
        self.chunk.slice(self.entry.first_token as usize..self.entry.end_token as usize)
    }

    /// This node's tokens after the end of one below it.
    pub fn tokens_after(self, inner: Node) -> Tokens<'a> {
        self.chunk.slice(inner.entry.end_token as usize..self.entry.end_token as usize)
    }

    pub fn span(self) -> Span {
        self.tokens().span()
    }
}
