//! A file with the functions and examples that a filling has nothing to do with blanked out. Checking each
//! of many fillings on its excerpt saves parsing the whole file once for every hole.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::gate::Goal;
use super::mentions::{Mentions, words};
use super::unit::Unit;
use super::{Edit, Source};
use crate::syntax::{Decl, DeclKind, Module, Span, Style};

/// With fewer holes, the whole file is checked each time.
const FEWEST_HOLES: usize = 8;

/// The excerpt, which has the file's own offsets, and the goal in its terms. `None` if it might not mean
/// what the file does.
pub(super) fn of(unit: &Unit, mentions: &Mentions<'_>, edits: &[Edit], goal: &Goal) -> Option<(Unit, Goal)> {
    let (module, text) = (unit.module(), &unit.source().text);
    let examples = || goal.examples.iter().map(|&index| &module.examples[index]);
    // Other styles of example take bindings from their neighbours.
    let stand_alone = examples().all(|example| matches!(example.style, Style::Assert | Style::Property));
    if module.holes.len() < FEWEST_HOLES
        || module.literate.is_some()
        || module.extensions.has("CPP")
        || !stand_alone
    {
        return None;
    }

    let holders = goal.sites.iter().filter_map(|&site| module.holes[site].decl);
    let always = module.decls.iter().filter(|decl| own_name(decl).is_none());
    let roots = holders.map(|index| &module.decls[index]).chain(always).map(|decl| decl.span);
    let roots = roots.chain(examples().map(|example| example.span)).map(|span| &text[span.range()]);
    let callees =
        mentions.callees(roots.chain(edits.iter().map(|edit| edit.text.as_bytes())).flat_map(words));
    let bindings = callees.iter().map(|&index| &mentions.bindings[index]).filter(|it| !it.is_method);
    let needed: FxHashSet<&str> = bindings.flat_map(|binding| &binding.names).map(String::as_str).collect();
    if !are_signed(module, &needed) {
        return None;
    }

    let mut kept = text.to_vec();
    let mut blank = |span: Span| {
        kept[span.range()].iter_mut().filter(|byte| !byte.is_ascii_whitespace()).for_each(|byte| *byte = b' ')
    };
    let unneeded =
        module.decls.iter().filter(|decl| own_name(decl).is_some_and(|name| !needed.contains(name)));
    unneeded.for_each(|decl| blank(decl.span));
    // The gate must see any comment that an edit could damage.
    let line = |offset: usize| unit.source().line_of(offset);
    let edited_lines: Vec<_> = edits.iter().map(|it| line(it.range.start)..=line(it.range.end)).collect();
    let is_needed = |comment: &Span| {
        text[comment.range()].starts_with(b"{-")
            || edited_lines.iter().any(|lines| lines.contains(&line(comment.start as usize)))
            || examples().any(|it| it.span.start < comment.end && comment.start < it.span.end)
    };
    module.comments.iter().filter(|comment| !is_needed(comment)).for_each(|comment| blank(*comment));

    let source: Arc<Source> = Source::new(unit.source().path.clone(), kept);
    let excerpt = unit.reread(&source, false).ok()?;
    let Module { holes, examples: kept_examples, errors, .. } = excerpt.module();
    let site = |&site: &usize| holes.iter().position(|it| it.span == module.holes[site].span);
    let goal = Goal {
        sites: goal.sites.iter().map(site).collect::<Option<_>>()?,
        examples: examples()
            .map(|of| kept_examples.iter().position(|it| it.span == of.span))
            .collect::<Option<_>>()?,
    };
    errors.is_empty().then_some((excerpt, goal))
}

/// The one function that a definition or signature is about.
fn own_name(decl: &Decl) -> Option<&str> {
    match &decl.kind {
        DeclKind::Function(function) => Some(&function.name.name),
        DeclKind::Signature(names, _) if names.len() == 1 => Some(&names[0].name),
        _ => None,
    }
}

/// Without a signature, a binding may get its type from callers that the excerpt lacks.
fn are_signed(module: &Module, names: &FxHashSet<&str>) -> bool {
    let signatures = module.decls.iter().flat_map(|decl| match &decl.kind {
        DeclKind::Signature(names, _) => &names[..],
        _ => &[],
    });
    let signed: FxHashSet<&str> = signatures.map(|it| &*it.name).filter(|it| names.contains(it)).collect();
    signed.len() == names.len()
}
