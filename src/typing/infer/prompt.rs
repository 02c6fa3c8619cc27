//! The scope of an example: the root as GHCi's prompt sees it, after the doctest lines that come first.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Infer;
use super::bindings::Lets;
use crate::lang::Name;
use crate::syntax::{self, Problem, Statement, Style};
use crate::typing::dependencies::{binders, free_in_decl, free_in_expr};
use crate::typing::scope::{ModuleId, Scope};

/// The lines that set the scene for the nth example, in order.
pub(super) fn earlier_lines(tree: &syntax::Module, index: usize) -> Vec<&Statement> {
    let example = &tree.examples[index];
    if example.style == Style::Assert {
        return Vec::new();
    }
    let setup = tree
        .examples
        .iter()
        .enumerate()
        .filter(|(at, line)| line.is_setup && (!example.is_setup || *at < index));
    let is_doctest = |line: &&syntax::Example| line.style != Style::Assert && !line.is_setup;
    let group = tree.examples[..index].iter().filter(|line| line.group == example.group).filter(is_doctest);
    setup.map(|(_, line)| line).chain(group).filter_map(|line| line.read().ok()).collect()
}

impl Infer<'_> {
    /// Moves to the prompt's scope, with these lines' imports and extensions.
    pub(super) fn enter_prompt(&mut self, lines: &[&Statement]) {
        let is_plain = !lines.iter().any(|line| matches!(line, Statement::Import(_) | Statement::Command(_)));
        if let Some(prompt) = self.state.prompt.filter(|_| is_plain) {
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
        self.state.prompt = self.state.prompt.or(is_plain.then_some(prompt));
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
                Statement::Bind(pattern, _)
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
