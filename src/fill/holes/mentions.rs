//! Which declarations mention which, by their words alone. It says too much but needs no types, so it
//! picks the examples worth typing, and serves for those that cannot be typed.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::fill::input::Parsed;
use crate::lang::Name;
use crate::syntax::{Decl, DeclKind, Span, Style, decl_around};
use crate::typing;

/// A top-level binding, or a method in a class or instance.
pub(in crate::fill) struct Binding<'a> {
    pub span: Span,
    pub names: Vec<Name>,
    /// Code may run it without naming it.
    pub is_method: bool,
    /// It is no method, and one of its names has no signature.
    pub is_inferred: bool,
    words: FxHashSet<&'a [u8]>,
}

pub(in crate::fill) struct Mentions<'a> {
    parsed: &'a Parsed,
    pub bindings: Vec<Binding<'a>>,
    /// The bindings of each name. Methods have several.
    binders: FxHashMap<Vec<u8>, Vec<usize>>,
}

impl<'a> Mentions<'a> {
    pub fn new(parsed: &'a Parsed) -> Mentions<'a> {
        let signed = parsed.module.decls.iter().flat_map(|decl| match &decl.kind {
            DeclKind::Signature(names, _) => &names[..],
            _ => &[],
        });
        let signed: FxHashSet<&Name> = signed.map(|ident| &ident.name).collect();
        let binding = |(decl, is_method): (&Decl, bool)| {
            let names = bound_names(decl);
            Binding {
                span: decl.span,
                is_method,
                is_inferred: !is_method && !names.iter().all(|name| signed.contains(name)),
                names,
                words: words(parsed.source.text.get(decl.span.range()).unwrap_or_default()).collect(),
            }
        };
        let bindings: Vec<Binding<'a>> = bindings(&parsed.module.decls).map(binding).collect();
        let mut binders: FxHashMap<Vec<u8>, Vec<usize>> = FxHashMap::default();
        for (index, binding) in bindings.iter().enumerate() {
            binding
                .names
                .iter()
                .for_each(|name| binders.entry(name.as_bytes().into()).or_default().push(index));
        }
        Mentions { parsed, bindings, binders }
    }

    pub fn binding_at(&self, span: Span) -> Option<usize> {
        let index =
            self.bindings.partition_point(|binding| binding.span.start <= span.start).checked_sub(1)?;
        self.bindings[index].span.contains(span).then_some(index)
    }

    /// Whether any binding has this word, other than those that define it.
    pub fn is_used(&self, name: &Name) -> bool {
        self.bindings
            .iter()
            .any(|binding| !binding.names.contains(name) && binding.words.contains(name.as_bytes()))
    }

    /// These bindings and all that lead to them.
    pub fn callers(&self, callees: impl IntoIterator<Item = usize>) -> FxHashSet<usize> {
        let mut users: FxHashMap<&[u8], Vec<usize>> = FxHashMap::default();
        for (index, binding) in self.bindings.iter().enumerate() {
            binding.words.iter().for_each(|word| users.entry(word).or_default().push(index));
        }
        closure(callees, |index| {
            let names = self.bindings[index].names.iter();
            names.filter_map(|name| users.remove(name.as_bytes())).flatten().collect()
        })
    }

    /// The bindings of these names and all that they lead to.
    pub fn callees<'w>(&self, names: impl IntoIterator<Item = &'w [u8]>) -> FxHashSet<usize> {
        let binders = |name: &[u8]| self.binders.get(name).into_iter().flatten().copied();
        let next = |index: usize| self.bindings[index].words.iter().copied().flat_map(binders).collect();
        closure(names.into_iter().flat_map(binders), next)
    }

    /// The indices of the examples that may lead to one of these places, or have one of these names.
    /// One within a declaration may lead there through its helpers.
    pub fn examples_near<'n>(
        &'n self,
        spans: impl IntoIterator<Item = Span>,
        names: impl IntoIterator<Item = &'n str>,
    ) -> Vec<usize> {
        let callers = self.callers(spans.into_iter().filter_map(|span| self.binding_at(span)));
        let callers = || callers.iter().map(|index| &self.bindings[*index]);
        let names: FxHashSet<&str> =
            callers().flat_map(|binding| &binding.names).map(|name| &**name).chain(names).collect();
        let examples = &self.parsed.module.examples;
        let decls = &self.parsed.module.decls;
        let hosts: FxHashSet<usize> =
            callers().filter_map(|binding| decl_around(decls, binding.span)).collect();
        let is_near: Vec<bool> = examples
            .iter()
            .map(|example| {
                example.host.is_some_and(|host| hosts.contains(&host))
                    || example.mentions().iter().any(|name| names.contains(name))
            })
            .collect();

        // A doctest's `let` passes on what it mentions.
        let near =
            || examples.iter().zip(&is_near).filter(|(_, is_near)| **is_near).map(|(example, _)| example);
        let groups: FxHashSet<u32> =
            near().filter(|example| example.style == Style::Doctest).map(|example| example.group).collect();
        let all = callers().any(|binding| binding.is_method) || near().any(|example| example.is_setup);
        (0..examples.len())
            .filter(|&index| all || is_near[index] || groups.contains(&examples[index].group))
            .collect()
    }
}

/// The declarations that hold code, in order, each with whether it is a method.
pub(in crate::fill) fn bindings(decls: &[Decl]) -> impl Iterator<Item = (&Decl, bool)> {
    let all = decls.iter().flat_map(|decl| {
        let (decls, is_method) = match &decl.kind {
            DeclKind::Class(class) => (&class.decls[..], true),
            DeclKind::Instance(instance) => (&instance.decls[..], true),
            _ => (std::slice::from_ref(decl), false),
        };
        decls.iter().map(move |decl| (decl, is_method))
    });
    all.filter(|(decl, _)| {
        matches!(decl.kind, DeclKind::Function(_) | DeclKind::Pattern(..) | DeclKind::Unsupported(_))
    })
}

pub(in crate::fill) fn bound_names(decl: &Decl) -> Vec<Name> {
    typing::binders(decl).into_iter().map(|ident| ident.name).collect()
}

fn closure(
    start: impl IntoIterator<Item = usize>,
    mut next: impl FnMut(usize) -> Vec<usize>,
) -> FxHashSet<usize> {
    let mut pending: Vec<usize> = start.into_iter().collect();
    let mut found = FxHashSet::default();
    while let Some(index) = pending.pop() {
        if found.insert(index) {
            pending.extend(next(index));
        }
    }
    found
}

/// Runs of letters and runs of symbols. One past ASCII may be either, so both readings are given.
pub(in crate::fill) fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'');
    let is_symbol = |byte: u8| b"!#$%&*+./<=>?@\\^|-~:".contains(&byte);
    let letters = text.split(move |&byte| !is_letter(byte) && byte.is_ascii());
    let ascii_letters =
        text.split(move |&byte| !is_letter(byte)).take(if text.is_ascii() { 0 } else { usize::MAX });
    let symbols = text.split(move |&byte| !is_symbol(byte) && byte.is_ascii());
    letters.chain(ascii_letters).chain(symbols).filter(|word| !word.is_empty())
}
