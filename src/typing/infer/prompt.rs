//! The scope of an example: the root as GHCi's prompt sees it, after the doctest lines that come first.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Infer;
use super::bindings::Lets;
use crate::lang::Name;
use crate::syntax::{self, Problem, Statement, Style};
use crate::typing::dependencies::{binders, free_in_decl, free_in_expr};
use crate::typing::scope::{ModuleId, Scope};

#[derive(Default)]
pub(in crate::typing) struct Prompt {
    /// The scope of the examples that import nothing more, once one has needed it.
    plain: Option<ModuleId>,
    /// The positions of the lines that may set the scene, by group. `$setup` has no number.
    lines: Option<FxHashMap<Option<u32>, Vec<usize>>>,
}

impl Prompt {
    /// The positions of the lines that set the scene for the nth example, in order.
    pub fn scene_of(&mut self, tree: &syntax::Module, index: usize) -> Vec<usize> {
        if tree.examples[index].style == Style::Assert {
            return Vec::new();
        }
        let group_of = |at: usize| (!tree.examples[at].is_setup).then_some(tree.examples[at].group);
        let groups = self.lines.get_or_insert_with(|| {
            let mut groups = FxHashMap::<_, Vec<_>>::default();
            (0..tree.examples.len()).for_each(|at| groups.entry(group_of(at)).or_default().push(at));
            groups
        });
        let mut found = Vec::new();
        for group in std::iter::once(None).chain(group_of(index).map(Some)) {
            let Some(lines) = groups.get_mut(&group) else { continue };
            lines.retain(|&at| {
                use Statement::*;
                matches!(tree.examples[at].read(), Ok(Let(_) | Bind(..) | Import(_) | Command(_)))
            });
            found.extend(lines.iter().filter(|&&at| at < index || group != group_of(index)));
        }
        found
    }
}

impl Infer<'_> {
    /// Moves to the prompt's scope, with these lines' imports and extensions.
    pub(super) fn enter_prompt(&mut self, lines: &[&Statement]) {
        let is_plain = !lines.iter().any(|line| matches!(line, Statement::Import(_) | Statement::Command(_)));
        if let Some(prompt) = self.state.prompt.plain.filter(|_| is_plain) {
            self.scope = Scope::Module(prompt);
            return;
        }
        let mut entry = self.state[ModuleId::ROOT].clone();
        entry.is_interactive = true;
        for line in lines {
            match line {
                Statement::Import(import) => Arc::make_mut(&mut entry.imports).push(import.clone()),
                Statement::Command(command) => {
                    let switches = command.split_whitespace().filter_map(|word| word.strip_prefix("-X"));
                    switches.for_each(|name| entry.extensions.switch(name));
                }
                _ => {}
            }
        }
        let prompt = ModuleId(self.state.modules.len() as u32);
        self.state.modules.push(entry);
        self.state.prompt.plain = self.state.prompt.plain.or(is_plain.then_some(prompt));
        self.scope = Scope::Module(prompt);
    }

    /// Binds the names of those earlier lines that the expression needs. The others may be anything.
    pub(super) fn earlier_bindings(&mut self, lines: &[&Statement], expr: &syntax::Expr) -> Vec<Lets> {
        if lines.is_empty() {
            return Vec::new();
        }
        let mut needed: FxHashSet<Name> = free_in_expr(expr).names.into_iter().cloned().collect();
        let mut kept = Vec::new();
        for line in lines.iter().rev() {
            match line {
                Statement::Let(decls) => {
                    let bound: Vec<_> = decls.iter().flat_map(binders).map(|name| name.name).collect();
                    if bound.iter().any(|name| needed.contains(name)) {
                        needed.extend(decls.iter().flat_map(|decl| free_in_decl(decl).names).cloned());
                        needed.retain(|name| !bound.contains(name));
                        kept.push(decls);
                    }
                }
                Statement::Bind(pattern)
                    if pattern.variables().iter().any(|name| needed.contains(&name.name)) =>
                {
                    let problem =
                        Problem::unsupported(pattern.span, "a name that is bound by running an action");
                    self.reject(self.state.problem(self.scope, &problem));
                }
                _ => {}
            }
        }
        kept.into_iter().rev().map(|decls| self.bindings(decls)).collect()
    }
}
