//! Adds and extends imports, in the order and the style that the file has.

use std::collections::BTreeMap;

use super::imports::Wanted;
use super::{Edit, Target, import_lists};
use crate::syntax::{Import, Span};

/// The column of the module's name where imports leave room for `qualified`.
const ALIGNED: usize = "import qualified ".len();

pub(super) fn edits(target: Target, mut wanted: Vec<&Wanted>) -> Vec<Edit> {
    wanted.sort();
    wanted.dedup();
    let style = Imports::of(target);
    let mut insertions = BTreeMap::<usize, String>::new();
    let mut first_lines = Vec::new();
    for group in
        wanted.chunk_by(|a, b| (a.extends, a.module, &a.qualifier) == (b.extends, b.module, &b.qualifier))
    {
        let items: Vec<&str> = group.iter().map(|wanted| &*wanted.item).collect();
        let Some(wanted) = group.first() else { continue };
        let list = wanted.extends.and_then(|index| target.module.imports.get(index)?.items.as_ref());
        let places = match (list, style.neighbour(wanted.module)) {
            (Some(list), _) => import_lists::extend(target, list, &items),
            (None, Some(neighbour)) => {
                vec![beside(target, neighbour, wanted.module, style.line(wanted, &items))]
            }
            (None, None) => {
                first_lines.push(style.line(wanted, &items));
                Vec::new()
            }
        };
        places.into_iter().for_each(|(at, text)| *insertions.entry(at).or_default() += &text);
    }
    if !first_lines.is_empty() {
        insertions.extend(first_imports(target, &first_lines));
    }
    insertions.into_iter().map(|(at, text)| Edit { range: at..at, text }).collect()
}

struct Imports<'a> {
    target: Target<'a>,
    /// Those under no CPP condition.
    imports: Vec<&'a Import>,
}

impl<'a> Imports<'a> {
    fn of(target: Target<'a>) -> Self {
        Imports {
            target,
            imports: target.module.imports.iter().filter(|i| !target.is_conditional(i)).collect(),
        }
    }

    fn line(&self, wanted: &Wanted, items: &[&str]) -> String {
        let offset = |import: &Import| (import.module.span.start - import.span.start) as usize;
        let plain = || self.imports.iter().filter(|import| !import.is_qualified);
        let is_aligned = plain().next().is_some() && plain().all(|import| offset(import) == ALIGNED);
        let extensions = &self.target.module.extensions;
        let qualified = || self.imports.iter().filter(|import| import.is_qualified);
        // An edition alone leaves the choice to the file's other imports.
        let is_postfix = extensions.asks_for("ImportQualifiedPost")
            || qualified().any(|import| offset(import) < ALIGNED)
            || qualified().next().is_none() && extensions.always_has("ImportQualifiedPost");
        let list = plain().find_map(|import| import.items.as_ref());
        let is_tight = list.is_some_and(|list| {
            self.target.bytes(0, list.span.start as usize).last().is_some_and(u8::is_ascii_alphanumeric)
        });
        let module = wanted.module;
        let Some(qualifier) = &wanted.qualifier else {
            let (keyword, space) =
                (if is_aligned { ALIGNED } else { "import ".len() }, if is_tight { "" } else { " " });
            return format!("{:keyword$}{module}{space}({})", "import", items.join(", "));
        };
        let alias = if &**qualifier == module { String::new() } else { format!(" as {qualifier}") };
        if is_postfix {
            format!("import {module} qualified{alias}")
        } else {
            format!("import qualified {module}{alias}")
        }
    }

    /// The import next to this module in the alphabet, on the side where the names have more in common.
    fn neighbour(&self, module: &str) -> Option<&'a Import> {
        let name = |import: &&'a Import| &*import.module.name;
        let below = self.imports.iter().copied().filter(|import| name(import) > module).min_by_key(name);
        let above = self.imports.iter().copied().filter(|import| name(import) <= module).max_by_key(name);
        let shared = |import: &&'a Import| {
            name(import).split('.').zip(module.split('.')).take_while(|(a, b)| a == b).count()
        };
        below.into_iter().chain(above).max_by_key(shared)
    }
}

/// The end of the line that this span ends on, if only a comment can stand between the two.
pub(super) fn free_line_end(target: Target, span: Span) -> Option<usize> {
    let end = target.line_end(span.end as usize);
    let is_in_comment = target.comment_at(end).is_some_and(|comment| (comment.start as usize) < end);
    (target.token_after(span.end as usize).0 >= end && !is_in_comment).then_some(end)
}

fn beside(target: Target, neighbour: &Import, module: &str, line: String) -> (usize, String) {
    let start = neighbour.span.start as usize;
    let indent = " ".repeat(target.column(start));
    let (at, text) = match free_line_end(target, neighbour.span) {
        _ if target.is_punctuated(neighbour.span) => (start, format!("{line}; ")),
        Some(end) if &*neighbour.module.name <= module => (end, format!("\n{indent}{line}")),
        _ => (start, format!("{line}\n{indent}")),
    };
    (at, target.lines(&text, at, 0, false))
}

/// Places the imports of a file that has none: below the header, or else above the first declaration.
fn first_imports(target: Target, lines: &[String]) -> Option<(usize, String)> {
    let module = target.module;
    let first = module.imports.first().map(|import| import.span).filter(|_| module.header.is_some());
    let first = first.or(module.decls.first().map(|decl| decl.span))?;
    let start = first.start as usize;
    let indent = " ".repeat(target.column(start));
    let block = lines.join(&format!("\n{indent}"));
    let (at, text) = match module.header.as_ref().map(|header| free_line_end(target, header.span)) {
        _ if target.is_punctuated(first) => (start, format!("{}; ", lines.join("; "))),
        Some(Some(end)) => (end, format!("\n\n{indent}{block}")),
        Some(None) => (start, format!("{block}\n{indent}")),
        None => (above_comments(target, start), format!("{block}\n\n{indent}")),
    };
    Some((at, target.lines(&text, at, 0, false)))
}

/// Goes up past the comments and hints that belong to a declaration, but not past the file's pragmas.
fn above_comments(target: Target, mut start: usize) -> usize {
    let column = target.column(start);
    let before = target.module.comments.partition_point(|comment| (comment.start as usize) < start);
    for comment in target.module.comments[..before].iter().rev() {
        let (from, to) = (comment.start as usize, comment.end as usize);
        let is_hint =
            target.module.hints.iter().any(|hint| (comment.start..comment.end).contains(&hint.span.start));
        let is_attached = memchr::memchr_iter(b'\n', target.bytes(to, start)).count() == 1;
        let is_header =
            [&b"{-#"[..], b"#!"].iter().any(|opening| target.bytes(from, to).starts_with(opening));
        if target.column(from) != column || !(is_hint || is_attached && !is_header) {
            break;
        }
        start = from;
    }
    start
}
