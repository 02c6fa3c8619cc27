//! The `module` line and imports.

use super::{Lowered, ident, qname, required};
use crate::syntax::parser::{Kind, Node, Role};
use crate::syntax::token::Lexeme;
use crate::syntax::{Header, Ident, Import, Item, ItemKind, ItemList, Members, Presence};

pub(in crate::syntax) fn header(node: Node) -> Lowered<Header> {
    let name = module_name(required(node, Role::Module)?);
    Ok(Header { span: node.span(), name, exports: node.get(Role::Exports).map(item_list) })
}

pub(in crate::syntax) fn import(node: Node) -> Lowered<Import> {
    let tokens = node.tokens();
    let has_word = |word: &str| tokens.outermost().any(|(index, _)| tokens.text(index) == word);
    Ok(Import {
        span: node.span(),
        module: module_name(required(node, Role::Module)?),
        presence: Presence::Always,
        package: tokens
            .find_outermost(Lexeme::String)
            .map(|index| tokens.text(index).trim_matches('"').into()),
        is_qualified: has_word("qualified"),
        alias: node.get(Role::Alias).map(module_name),
        is_hiding: has_word("hiding"),
        items: node.get(Role::Names).map(item_list),
    })
}

fn module_name(node: Node) -> Ident {
    node.tokens().ident(0)
}

fn item_list(node: Node) -> ItemList {
    ItemList { span: node.span(), items: node.children().filter_map(item).collect() }
}

fn item(node: Node) -> Option<Item> {
    let namespace = node.get(Role::Namespace).map(|word| word.tokens().text(0));
    let named = node.children().nth(usize::from(namespace.is_some()))?;
    let members = node.get(Role::Children).map(members);
    let name = qname(named);
    let kind = match namespace {
        _ if node.kind() == Kind::ModuleExport => ItemKind::Module(module_name(named).name),
        Some("type") => ItemKind::Type(name, members),
        None if name.is_constructor() || members.is_some() => ItemKind::Type(name, members),
        _ => ItemKind::Value(name),
    };
    Some(Item { span: node.span(), presence: Presence::Always, kind })
}

fn members(node: Node) -> Members {
    let is_all = |child: &Node| child.kind() == Kind::AllNames;
    Members {
        all: node.children().any(|child| is_all(&child)),
        names: node.children().filter(|child| !is_all(child)).map(ident).collect(),
    }
}
