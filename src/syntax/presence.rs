//! Notes which imports and exports depend on a CPP condition that can't be decided.

use super::extensions::Dialect;
use super::source::Conditionals;
use super::token::Tokens;
use super::{Import, Item, ItemList, Module, Presence, Span, fragment};

/// Marks what the module has from undecided branches.
pub(super) fn mark_taken(module: &mut Module, conditionals: &Conditionals) {
    let presence =
        |span: Span| if conditionals.doubt_at(span).is_some() { Presence::Taken } else { Presence::Always };
    let mark = |list: Option<&mut ItemList>| {
        list.into_iter()
            .flat_map(|list| &mut list.items)
            .for_each(|item| item.presence = presence(item.span));
    };
    mark(module.header.as_mut().and_then(|header| header.exports.as_mut()));
    for import in &mut module.imports {
        import.presence = presence(import.span.to(import.alias.as_ref().unwrap_or(&import.module).span));
        if import.presence == Presence::Always {
            mark(import.items.as_mut());
        }
    }
}

/// Adds an import of a branch that is not taken, if that is what the tokens are.
pub(super) fn add_skipped(imports: &mut Vec<Import>, tokens: Tokens, dialect: Dialect) -> bool {
    let Some(Ok(import)) = (tokens.text(0) == "import").then(|| fragment::import(tokens, dialect)) else {
        return false;
    };
    let position = imports.partition_point(|earlier| earlier.span.start < import.span.start);
    imports.insert(position, Import { presence: Presence::Skipped, ..import });
    true
}

/// Takes the indented lines of such a branch, above the first declaration, as a part of the import before them.
pub(super) fn add_skipped_items(imports: &mut [Import], tokens: Tokens) {
    let before = imports.partition_point(|import| import.span.start < tokens.span().start);
    let Some(import) = imports[..before].last_mut() else { return };
    let is_hiding = tokens.text(0) == "hiding";
    if import.items.is_none() && is_hiding {
        (import.is_hiding, import.items) = (true, Some(ItemList { span: tokens.span(), items: Vec::new() }));
    }
    match &mut import.items {
        Some(list) if import.is_hiding || !is_hiding && list.span.contains(tokens.span()) => {
            let names = (usize::from(is_hiding)..tokens.len()).filter(|&at| tokens.list[at].lexeme.is_name());
            list.items.extend(names.map(|index| Item::naming(tokens.qname(index), Presence::Skipped)));
        }
        _ if import.presence == Presence::Always => import.presence = Presence::Taken,
        _ => {}
    }
}
