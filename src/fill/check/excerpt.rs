//! The lines of a file that one filling has to do with, as a module of their own. Checking each of many
//! fillings on its excerpt saves reading the whole file once for every hole.
//!
//! An excerpt is cut by words alone, so it may be wrong. It never rejects a filling, and the fillings that it
//! lets through are then checked together on the whole file.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::gate::Requirement;
use crate::fill::holes::{Mentions, words};
use crate::fill::input::{Source, Unit};
use crate::render::Edit;
use crate::syntax::{Decl, DeclKind, Ident, Literate, Span};
use crate::typing::binders;

/// With fewer holes, the whole file is checked each time.
const FEWEST_HOLES: usize = 8;

/// A filling's check, moved onto its excerpt.
pub(in crate::fill) struct Excerpt {
    pub unit: Unit,
    pub edits: Vec<Edit>,
    pub requirement: Requirement,
}

/// By its index in the module.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    Decl(usize),
    Example(usize),
}

/// An index of one file, with which an excerpt costs only as much as it holds.
pub(in crate::fill) struct Excerpts<'a> {
    unit: &'a Unit,
    /// What stands above the first declaration, without the export list.
    preamble: Vec<Span>,
    /// The runs of whole lines that declarations and comments take up, in order and apart.
    blocks: Vec<Range<usize>>,
    /// What code that has this word may depend on.
    needs: FxHashMap<Vec<u8>, Vec<Part>>,
    /// What any code may depend on.
    always: Vec<Part>,
}

impl<'a> Excerpts<'a> {
    pub fn new(unit: &'a Unit) -> Option<Excerpts<'a>> {
        let module = unit.module();
        let first = module.decls.first().filter(|_| module.holes.len() >= FEWEST_HOLES)?;
        let spans = module.decls.iter().map(|decl| decl.span).chain(module.comments.iter().copied());
        let lines = spans.map(|span| whole_lines(unit.source(), span)).collect();
        let blocks = merged(lines, |earlier, later| later.start < earlier.end);
        let mut excerpts =
            Excerpts { unit, preamble: Vec::new(), blocks, needs: FxHashMap::default(), always: Vec::new() };

        let end = excerpts.cover(first.span).start;
        let exports = module.header.as_ref().and_then(|header| Some(header.exports.as_ref()?.span.range()));
        excerpts.preamble = match exports.filter(|exports| exports.end <= end) {
            Some(exports) => vec![Span::new(0, exports.start), Span::new(exports.end, end)],
            None => vec![Span::new(0, end)],
        };
        excerpts.index_declarations();
        excerpts.index_users_of_open_types();
        Some(excerpts)
    }

    /// An instance is needed with the first of the file's own types that it is for, or else with its class.
    fn index_declarations(&mut self) {
        let decls = &self.unit.module().decls;
        let own = decls.iter().filter_map(|decl| match &decl.kind {
            DeclKind::Data(data) => Some(data.name.name.as_bytes()),
            DeclKind::Class(class) => Some(class.name.name.as_bytes()),
            _ => None,
        });
        let own: FxHashSet<&[u8]> = own.collect();
        for (index, decl) in decls.iter().enumerate() {
            let keys: Vec<Vec<u8>> = match &decl.kind {
                DeclKind::Instance(instance) => {
                    let head = instance.arguments.iter().flat_map(|ty| self.words(ty.span));
                    let key = head.chain([instance.class.name.as_bytes()]).find(|word| own.contains(word));
                    key.into_iter().map(Vec::from).collect()
                }
                _ => declared_names(decl).iter().map(|ident| ident.name.as_bytes().into()).collect(),
            };
            self.always.extend(keys.is_empty().then_some(Part::Decl(index)));
            keys.into_iter().for_each(|key| self.needs.entry(key).or_default().push(Part::Decl(index)));
        }
    }

    /// With no signature, a binding that has a hole or no parameter gets its type from those that use it,
    /// and they from theirs.
    fn index_users_of_open_types(&mut self) {
        let (module, mentions) = (self.unit.module(), Mentions::new(&self.unit.parsed));
        let constants = module.decls.iter().filter(|decl| match &decl.kind {
            DeclKind::Function(function) => function.is_simple_binding(),
            kind => matches!(kind, DeclKind::Pattern(..)),
        });
        let seeds = constants.map(|decl| decl.span).chain(module.holes.iter().map(|hole| hole.span));
        let is_inferred = |index: &usize| mentions.bindings[*index].is_inferred;
        let seeds = seeds.filter_map(|span| mentions.binding_at(span)).filter(is_inferred);
        let open = mentions.callers(seeds).into_iter().filter(is_inferred);
        let open: FxHashSet<&[u8]> =
            open.flat_map(|index| &mentions.bindings[index].names).map(|name| name.as_bytes()).collect();

        let decls = module.decls.iter().enumerate().map(|(index, it)| (Part::Decl(index), it.span));
        let examples = module.examples.iter().enumerate().map(|(index, it)| (Part::Example(index), it.span));
        for (part, span) in decls.chain(examples) {
            for word in self.words(span).filter(|word| open.contains(word)) {
                self.needs.entry(word.into()).or_default().push(part);
            }
        }
    }

    /// `None` if the holes or the examples do not read the same in it.
    pub fn of(&self, edits: &[Edit], requirement: &Requirement) -> Option<Excerpt> {
        let module = self.unit.module();
        let (text, pieces) = self.lay_out(self.needed(edits, requirement));
        let moved = |span: Span| {
            let after = pieces.partition_point(|(old, _)| old.start <= span.start as usize);
            let (old, new_start) = pieces[..after].last().filter(|(old, _)| span.end as usize <= old.end)?;
            let start = span.start as usize - old.start + new_start;
            Some(Span::new(start, start + span.range().len()))
        };

        let unit = self.unit.reread(&Source::new(&self.unit.source().path, text), false).ok()?;
        let hole = |&index: &usize| {
            unit.module().holes.binary_search_by_key(&moved(module.holes[index].span)?, |it| it.span).ok()
        };
        let example = |&index: &usize| {
            let span = moved(module.examples[index].span)?;
            unit.module().examples.binary_search_by_key(&span, |it| it.span).ok()
        };
        let edit = |edit: &Edit| Some(Edit { range: moved(span_of(edit))?.range(), text: edit.text.clone() });
        let requirement = Requirement {
            holes: requirement.holes.iter().map(hole).collect::<Option<_>>()?,
            examples: requirement.examples.iter().map(example).collect::<Option<_>>()?,
        };
        Some(Excerpt { edits: edits.iter().map(edit).collect::<Option<_>>()?, requirement, unit })
    }

    /// The edited places, the required declarations and examples, and all that those and the edits lead to.
    fn needed(&self, edits: &[Edit], requirement: &Requirement) -> Vec<Span> {
        let module = self.unit.module();
        let holders = requirement.holes.iter().filter_map(|&hole| module.holes[hole].decl).map(Part::Decl);
        let mut pending: Vec<Part> =
            holders.chain(requirement.examples.iter().copied().map(Part::Example)).collect();
        pending.extend(&self.always);

        let (mut seen_parts, mut seen_words) = (FxHashSet::default(), FxHashSet::default());
        let mut needs = |word| self.needs.get(word).filter(|_| seen_words.insert(word)).into_iter().flatten();
        pending.extend(edits.iter().flat_map(|edit| words(edit.text.as_bytes())).flat_map(&mut needs));
        let mut spans: Vec<Span> = edits.iter().map(span_of).collect();
        while let Some(part) = pending.pop() {
            if seen_parts.insert(part) {
                for span in self.spans_of(part) {
                    pending.extend(self.words(span).flat_map(&mut needs));
                    spans.push(span);
                }
            }
        }
        spans
    }

    /// A doctest stays in one comment with the lines that set its scene, and `$setup` keeps its heading.
    fn spans_of(&self, part: Part) -> Vec<Span> {
        let module = self.unit.module();
        let index = match part {
            Part::Decl(index) => return vec![module.decls[index].span],
            Part::Example(index) => index,
        };
        let own = module.examples[index].span;
        let scene = self.unit.program.scene_of(index).into_iter().map(|line| &module.examples[line]);
        let (setup, earlier): (Vec<_>, Vec<_>) = scene.partition(|line| line.is_setup);
        let setup = setup.last().and_then(|last| {
            let before = &self.unit.source().text[..last.span.start as usize];
            Some(Span::new(memchr::memmem::rfind(before, b"$setup")?, last.span.end as usize))
        });
        setup.into_iter().chain([earlier.first().map_or(own, |first| first.span.to(own))]).collect()
    }

    /// The text of the preamble and the spans' lines, and where each piece of the file starts in it.
    fn lay_out(&self, mut spans: Vec<Span>) -> (Vec<u8>, Vec<(Range<usize>, usize)>) {
        spans.retain(|&span| !self.preamble.iter().any(|kept| kept.contains(span)));
        let ranges = spans.into_iter().map(|span| self.cover(span));
        let ranges = ranges.chain(self.preamble.iter().map(|span| span.range())).collect();
        let (mut text, mut pieces) = (Vec::new(), Vec::new());
        for range in merged(ranges, |earlier, later| later.start <= earlier.end) {
            // An empty line keeps comments apart that were apart.
            text.extend(text.ends_with(b"\n").then_some(b'\n'));
            let is_latex_prose = self.unit.module().literate == Some(Literate::Latex)
                && self.preamble.iter().all(|kept| kept.start as usize != range.start)
                && self.block_at(range.start).is_none();
            let (before, after) =
                if is_latex_prose { ("\\end{code}\n", "\\begin{code}\n") } else { ("", "") };
            pieces.push((range.clone(), text.len() + before.len()));
            text.extend([before.as_bytes(), &self.unit.source().text[range], after.as_bytes()].concat());
        }
        (text, pieces)
    }

    /// The span's lines, and as many more as it takes to cut through no declaration or comment.
    fn cover(&self, span: Span) -> Range<usize> {
        let lines = whole_lines(self.unit.source(), span);
        let start = self.block_at(lines.start).map_or(lines.start, |block| block.start);
        start..self.block_at(lines.end.saturating_sub(1)).map_or(lines.end, |block| block.end)
    }

    fn block_at(&self, offset: usize) -> Option<&Range<usize>> {
        let next = self.blocks.get(self.blocks.partition_point(|block| block.end <= offset));
        next.filter(|block| block.start <= offset)
    }

    fn words(&self, span: Span) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        words(self.unit.source().text.get(span.range()).unwrap_or_default())
    }
}

/// The names by which code can come to depend on a declaration. None if it needs no name.
fn declared_names(decl: &Decl) -> Vec<Ident> {
    match &decl.kind {
        DeclKind::Function(_) | DeclKind::Pattern(..) => binders(decl),
        DeclKind::Signature(names, _) | DeclKind::DefaultSignature(names, _) | DeclKind::Fixity(_, names) => {
            names.clone()
        }
        DeclKind::Synonym(synonym) => vec![synonym.name.clone()],
        DeclKind::Data(data) => {
            let labels = data.constructors.iter().flat_map(|it| &it.fields).flat_map(|field| &field.name);
            data.constructors.iter().map(|it| &it.name).chain(labels).chain([&data.name]).cloned().collect()
        }
        DeclKind::Class(class) => {
            class.decls.iter().flat_map(declared_names).chain([class.name.clone()]).collect()
        }
        DeclKind::Unsupported(opaque) if !opaque.binds_unknown => {
            [&opaque.values[..], &opaque.types].concat()
        }
        DeclKind::Unsupported(_) | DeclKind::Instance(_) | DeclKind::Default(_) => Vec::new(),
    }
}

fn span_of(edit: &Edit) -> Span {
    Span::new(edit.range.start, edit.range.end)
}

fn whole_lines(source: &Source, span: Span) -> Range<usize> {
    let line = |offset: u32| source.line_range(source.line_of(offset as usize)).unwrap_or_default();
    line(span.start).start..line(span.end).end
}

/// The ranges in order, with each two that `joins` holds of made one.
fn merged(
    mut ranges: Vec<Range<usize>>,
    joins: fn(&Range<usize>, &Range<usize>) -> bool,
) -> Vec<Range<usize>> {
    ranges.sort_unstable_by_key(|range| range.start);
    ranges.dedup_by(|later, earlier| {
        let is_joined = joins(earlier, later);
        if is_joined {
            earlier.end = earlier.end.max(later.end);
        }
        is_joined
    });
    ranges
}

#[cfg(test)]
mod tests {
    use super::super::gate;
    use super::*;
    use crate::fill::input::Isolated;

    /// The size of the excerpt on which the last of so many functions passes with `n + 1` for its hole.
    /// Each `@` stands for a function's number.
    fn excerpt_size(path: &str, head: &str, each: &str, count: usize) -> usize {
        let numbered =
            |text: &str| (100..100 + count).map(|n| text.replace('@', &n.to_string())).collect::<String>();
        let text = head.replace("EXPORTS", &numbered("f@,\n ")) + &numbered(each);
        let unit = Unit::open(&Isolated, &Source::new(path, text), false).unwrap();
        let module = unit.module();
        let edits = [Edit { range: module.holes[count - 1].span.range(), text: "n + 1".into() }];
        let requirement = Requirement { holes: vec![count - 1], examples: vec![module.examples.len() - 1] };
        let Excerpt { unit, edits, requirement } =
            Excerpts::new(&unit).unwrap().of(&edits, &requirement).expect(each);
        let check = |edits| gate::check(&unit, edits, &requirement, &Default::default()).map(drop);
        assert!(check(vec![Edit { text: "n".into(), ..edits[0].clone() }]).is_err(), "{each}");
        check(edits).expect(each);
        unit.source().text.len()
    }

    #[test]
    fn an_excerpt_passes_a_right_filling_and_does_not_grow_with_the_file() {
        let plain = "f@ :: Int -> Int\nf@ n = _\n-- assert f@ 1 == 2\n";
        let bird = "Prose.\n\n> f@ :: Int -> Int\n> f@ n = _\n\nassert f@ 1 == 2\n\n";
        let latex = "\\begin{code}\nf@ :: Int -> Int\nf@ n = _\n\\end{code}\nassert f@ 1 == 2\n";
        let doctest = "\n-- | Adds.\n-- >>> let m = one\n-- >>> f@ m\n-- 2\nf@ :: Int -> Int\nf@ n = _\n";
        let setup = "module A where\ng = ()\n\n-- $setup\n-- >>> let one = 1\n";
        let method = "data T@ = T@ Int\ninstance C T@ where\n  m (T@ n) = _\n-- assert m (T@ 1) == 2\n";
        for (path, head, each) in [
            ("A.hs", "module A (EXPORTS) where\n", plain),
            ("A.hs", "{-# LANGUAGE CPP #-}\n", &format!("#if 1\n{plain}#endif\n")),
            ("A.hs", "", "f@ n = _\ng@ :: Int\ng@ = f@ (1 :: Int)\n{- assert g@\n     == 2 -}\n"),
            ("A.hs", "class C a where\n  m :: a -> Int\n", method),
            ("A.hs", setup, doctest),
            ("A.lhs", "", bird),
            ("A.lhs", "", latex),
        ] {
            assert_eq!(excerpt_size(path, head, each, 10), excerpt_size(path, head, each, 30), "{each}");
        }
    }
}
