//! Reads a whole file, one top-level declaration at a time.

use super::extensions::Dialect;
use super::fragment::opaque_declaration;
use super::lexer::Lexed;
use super::lower::{self, Lowering, group_clauses};
use super::parser::{Kind, Parsed, parse};
use super::source::Source;
use super::token::Tokens;
use super::{
    Decl, DeclKind, Header, HoleKind, Literate, Module, Options, Problem, ProblemKind, Span, WrittenHole,
    chunks, comments, decl_around, outline, presence, synonym, wildcards,
};
use crate::lang::Name;

/// Reads a file. Fails only for the file as a whole: it is no text that GHC reads, has an unclosed comment,
/// or is past a limit.
pub(crate) fn parse_module(bytes: &[u8], options: &Options) -> Result<Module, Problem> {
    let source = Source::new(bytes, options)?;
    let (taken, skipped) = source.lex()?;
    let module = Module {
        extensions: source.extensions.clone(),
        literate: source.literate,
        errors: source.conditionals.errors.clone(),
        ..Module::default()
    };
    let mut reader =
        Reader { source: &source, dialect: source.dialect, lowering: Lowering::new(source.dialect), module };
    let chunks = chunks::split_module(taken.tokens());
    reader.module.header = chunks.header.map(|header| reader.header(header));
    for (index, &chunk) in chunks.body.iter().enumerate() {
        reader.chunk(chunk, chunks.body.get(index + 1).map_or(u32::MAX, |next| next.span().start))?;
    }
    presence::mark_taken(&mut reader.module, &source.conditionals);
    reader.skipped_branches(&skipped);

    let Reader { mut module, mut lowering, .. } = reader;
    module.decls.sort_by_key(|decl| decl.span.start);
    module.decls = group_clauses(module.decls);
    lowering.note_hint_targets(&module.decls);
    locate_holes(&mut module);
    comments::read(&source, &taken.comments, &skipped, lowering.hint_targets, &mut module);
    module.comments = taken.comments;
    module.errors.sort_by_key(|error| error.span);
    Ok(module)
}

struct Reader<'a> {
    source: &'a Source<'a>,
    dialect: Dialect,
    lowering: Lowering,
    module: Module,
}

impl Reader<'_> {
    fn header(&mut self, tokens: Tokens) -> Header {
        let parsed = parse("", tokens, self.dialect);
        let header =
            parsed.items().and_then(|items| items.first().map(|&node| lower::header(node)).transpose());
        let header = header.unwrap_or_else(|problem| {
            self.module.errors.push(problem);
            None
        });
        header.unwrap_or_else(|| Header { span: tokens.span(), name: tokens.ident(1), exports: None })
    }

    /// Fails if the chunk is past a limit.
    fn chunk(&mut self, tokens: Tokens, next_start: u32) -> Result<(), Problem> {
        if outline::is_annotation(tokens) {
            return Ok(());
        }
        let parsed = parse("", tokens, self.dialect);
        let doubt =
            self.source.conditionals.doubt_about(tokens, next_start).filter(|_| tokens.text(0) != "import");
        if let Some(decl) = synonym::read(tokens, self.dialect).filter(|_| doubt.is_none()) {
            self.module.decls.push(decl);
            return Ok(());
        }
        let items =
            match (parsed.items(), doubt.or_else(|| outline::unsupported_construct(tokens, self.dialect))) {
                (Err(problem), _) if matches!(problem.kind, ProblemKind::Limit(_)) => return Err(problem),
                (_, Some(problem)) | (Err(problem), _) => Err(problem),
                (items, None) => items,
            };
        match items {
            Ok(items) => {
                for item in items {
                    if item.kind() == Kind::Import {
                        self.module.imports.extend(lower::import(item));
                    } else {
                        self.module.decls.push(self.lowering.decl(item));
                    }
                }
            }
            Err(problem) => {
                self.module.decls.push(opaque_declaration(tokens, problem.clone()));
                self.lowering.unread.push((tokens.span(), problem));
            }
        }
        let unread = std::mem::take(&mut self.lowering.unread);
        let is_error = |problem: &&Problem| matches!(problem.kind, ProblemKind::Syntax(_));
        self.module.errors.extend(unread.iter().map(|(_, problem)| problem).filter(is_error).cloned());
        if !unread.is_empty() {
            self.obstructed_holes(tokens, &parsed, &Unread::new(unread));
        }
        self.module
            .holes
            .extend(self.lowering.holes.drain(..).map(|(span, kind)| written_hole(span, kind, None)));
        Ok(())
    }

    /// Notes the holes in the parts of a chunk that have no tree.
    fn obstructed_holes(&mut self, tokens: Tokens, parsed: &Parsed, unread: &Unread) {
        self.lowering.holes.retain(|&(span, _)| unread.around(span).is_none());
        if outline::is_type_level(tokens) {
            return;
        }
        let mut candidates = wildcards::doubtful(tokens);
        candidates.retain(|&index| unread.around(tokens.span_at(index)).is_some());
        parsed.retain_expressions(&mut candidates);
        self.module.holes.extend(candidates.into_iter().map(|index| {
            let span = tokens.span_at(index);
            written_hole(span, HoleKind::of(tokens.text(index)), unread.around(span).cloned())
        }));
    }

    /// Keeps the holes of the CPP branches that are not taken, and the names that an undecided one binds or imports.
    fn skipped_branches(&mut self, branches: &[Lexed]) {
        let top_column = if self.source.literate == Some(Literate::Bird) { 2 } else { 0 };
        let mut body_start = self.module.decls.first().map_or(u32::MAX, |first| first.span.start);
        for (lexed, branch) in branches.iter().zip(&self.source.conditionals.skipped) {
            for tokens in chunks::split_by_layout(lexed.tokens()) {
                let problem = branch.problem(tokens.span());
                let is_top_level = tokens.list.first().is_some_and(|first| first.column <= top_column);
                if branch.is_undecided
                    && presence::add_skipped(&mut self.module.imports, tokens, self.dialect)
                {
                    continue;
                }
                if branch.is_undecided && !is_top_level && tokens.span().start < body_start {
                    presence::add_skipped_items(&mut self.module.imports, tokens);
                } else if branch.is_undecided && is_top_level && !outline::is_annotation(tokens) {
                    body_start = body_start.min(tokens.span().start);
                    self.module.decls.push(opaque_declaration(tokens, problem.clone()));
                }
                if !wildcards::doubtful(tokens).is_empty() {
                    let unread = Unread::new(vec![(tokens.span(), problem)]);
                    self.obstructed_holes(tokens, &parse("", tokens, self.dialect), &unread);
                }
            }
        }
    }
}

/// Stretches that have no tree, in order and none inside another.
struct Unread(Vec<(Span, Problem)>);

impl Unread {
    fn new(mut stretches: Vec<(Span, Problem)>) -> Unread {
        stretches.sort_by_key(|(span, _)| (span.start, std::cmp::Reverse(span.end)));
        stretches.dedup_by(|(inner, _), (outer, _)| outer.contains(*inner));
        Unread(stretches)
    }

    fn around(&self, inner: Span) -> Option<&Problem> {
        let (span, problem) = self.0.get(self.0.partition_point(|(span, _)| span.end <= inner.start))?;
        span.contains(inner).then_some(problem)
    }
}

fn written_hole(span: Span, kind: HoleKind, obstacle: Option<Problem>) -> WrittenHole {
    WrittenHole { span, kind, decl: None, function: None, obstacle }
}

/// Orders the holes and gives each its declaration.
fn locate_holes(module: &mut Module) {
    module.holes.sort_by_key(|hole| hole.span);
    for hole in &mut module.holes {
        hole.decl = decl_around(&module.decls, hole.span);
        let Some(mut decl) = hole.decl.map(|index| &module.decls[index]) else { continue };
        let members = match &decl.kind {
            DeclKind::Class(class) => &class.decls[..],
            DeclKind::Instance(instance) => &instance.decls,
            _ => &[],
        };
        decl = decl_around(members, hole.span).map_or(decl, |index| &members[index]);
        hole.function = function_name(decl);
        // The hole's own clause may be sound while another clause of its function is not.
        if let DeclKind::Unsupported(opaque) = &decl.kind {
            hole.obstacle.get_or_insert_with(|| opaque.problem.clone());
        }
    }
    module.holes.retain(|hole| hole.kind != HoleKind::Stub || hole.obstacle.is_none());
}

fn function_name(decl: &Decl) -> Option<Name> {
    match &decl.kind {
        DeclKind::Function(function) => Some(function.name.name.clone()),
        DeclKind::Pattern(pattern, _) => pattern.variables().pop().map(|variable| variable.name),
        DeclKind::Unsupported(opaque) if opaque.types.is_empty() => {
            opaque.values.first().map(|value| value.name.clone())
        }
        _ => None,
    }
}
