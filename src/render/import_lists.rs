//! Adds items to an import list: in their places if it is sorted, and laid out as the others are.

use super::Target;
use super::import_edits::free_line_end;
use crate::syntax::{Item, ItemList, Span};

/// Text to insert, and where.
type Insertions = Vec<(usize, String)>;

pub(super) fn extend(target: Target, list: &ItemList, items: &[&str]) -> Insertions {
    if list.items.is_empty() {
        return vec![(list.span.start as usize + 1, items.join(", "))];
    }
    let text = |item: &Item| target.text(item.span).unwrap_or_default();
    let is_sorted = list.items.is_sorted_by_key(text);
    let mut additions = vec![Vec::new(); list.items.len() + 1];
    let mut insertions = Vec::new();
    for &item in items {
        // `T` becomes `T (..)`.
        match list.items.iter().find(|old| item.strip_suffix(" (..)") == Some(text(old))) {
            Some(old) => insertions.push((old.span.end as usize, " (..)".to_owned())),
            None => {
                let position = list.items.iter().position(|old| is_sorted && text(old) > item);
                additions[position.unwrap_or(list.items.len())].push(item);
            }
        }
    }
    let layout = Layout { target, list };
    for (position, items) in additions.iter().enumerate().filter(|(_, items)| !items.is_empty()) {
        let added = if layout.is_vertical() {
            layout.as_lines(position, items)
        } else {
            layout.in_line(position, items)
        };
        insertions.extend(added);
    }
    insertions
}

struct Layout<'a> {
    target: Target<'a>,
    /// It has an item.
    list: &'a ItemList,
}

impl Layout<'_> {
    fn line(&self, at: u32) -> usize {
        self.target.line_start(at as usize)
    }

    /// Each item has a line of its own.
    fn is_vertical(&self) -> bool {
        let items = &self.list.items;
        items.windows(2).all(|pair| self.line(pair[0].span.end) != self.line(pair[1].span.start))
            && (items.len() > 1 || self.line(items[0].span.end) != self.line(self.list.span.end))
    }

    fn in_line(&self, position: usize, added: &[&str]) -> Insertions {
        let items = &self.list.items;
        let gap = items
            .get(1)
            .and_then(|second| self.target.text(Span { start: items[0].span.end, end: second.span.start }));
        let separator = gap.filter(|gap| gap.trim_matches(' ') == ",").unwrap_or(", ");
        let added = added.join(separator);
        vec![match items.get(position) {
            Some(next) => (next.span.start as usize, added + separator),
            None => (items[position - 1].span.end as usize, format!("{separator}{added}")),
        }]
    }

    /// The comma after an item, if it stands on the item's line.
    fn trailing_comma(&self, item: &Item) -> Option<Span> {
        let (at, text) = self.target.token_after(item.span.end as usize);
        (text.starts_with(b",") && self.line(at as u32) == self.line(item.span.end))
            .then(|| Span::new(at, at + 1))
    }

    /// A comment at the end of a line stays with that line's item.
    fn as_lines(&self, position: usize, added: &[&str]) -> Insertions {
        let (target, items) = (self.target, &self.list.items);
        let model = items.get(1).unwrap_or(&items[0]).span.start as usize;
        let before = target.token_before(model);
        let leads = self.trailing_comma(&items[0]).is_none()
            && self.line(before.len() as u32) == self.line(model as u32);
        let opening = match leads {
            true => {
                format!("\n{:1$},{2}", "", target.column(before.len() - 1), " ".repeat(model - before.len()))
            }
            false => format!("\n{:1$}", "", target.column(model)),
        };
        let each = |form: &dyn Fn(&str) -> String| added.iter().map(|item| form(item)).collect::<String>();
        let end_of = |span: Span| free_line_end(target, span).unwrap_or(span.end as usize);
        let insertions = match (position.checked_sub(1).map(|index| &items[index]), leads) {
            (None, true) => vec![(items[0].span.start as usize, each(&|item| format!("{item}{opening}")))],
            (None, false) => vec![(items[0].span.start as usize, each(&|item| format!("{item},{opening}")))],
            (Some(previous), _) => match self.trailing_comma(previous) {
                Some(comma) => {
                    vec![(end_of(comma), each(&|item| format!("{}{item},", opening.replace(',', " "))))]
                }
                None if leads => vec![(end_of(previous.span), each(&|item| format!("{opening}{item}")))],
                None => {
                    let lines = format!("{opening}{}", added.join(&format!(",{opening}")));
                    vec![(previous.span.end as usize, ",".to_owned()), (end_of(previous.span), lines)]
                }
            },
        };
        insertions.into_iter().map(|(at, text)| (at, target.lines(&text, at, 0, false))).collect()
    }
}
