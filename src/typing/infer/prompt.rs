//! The scope of an example: the root as GHCi's prompt sees it, after the doctest lines that come first.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Infer;
use super::bindings::Lets;
use super::matching::Pat;
use crate::lang::{Name, Printout};
use crate::syntax::{self, Example, Statement, Style};
use crate::typing::dependencies::{binders, free_in_decl, free_in_expr};
use crate::typing::scope::{ModuleEntry, ModuleId, Scope, quickcheck_modifiers};
use crate::typing::state::State;

#[derive(Default)]
pub(in crate::typing) struct Prompt {
    /// The scope after each line that changes it, and with `None` before any.
    scopes: FxHashMap<Option<usize>, ModuleId>,
    /// The positions of the lines that may set the scene, by group. `$setup` has no number.
    lines: Option<FxHashMap<Option<u32>, Vec<usize>>>,
    /// The groups whose lines have been read, and of which only those that do are left.
    sifted: FxHashSet<Option<u32>>,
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
            if self.sifted.insert(group) {
                let last_user =
                    lines.iter().copied().rfind(|&at| tree.examples[at].mentions().contains(&Example::IT));
                lines.retain(|&at| match tree.examples[at].read() {
                    Ok(Statement::Prints(_, output)) if output.text.contains(Printout::EXCEPTION) => false,
                    Ok(Statement::Prints(..) | Statement::Silent(_)) => Some(at) < last_user,
                    Ok(Statement::Assert(_) | Statement::Property(_) | Statement::Command) => false,
                    Ok(_) => true,
                    Err(_) => match tree.examples[at].apparent_binders()[..] {
                        [] => false,
                        [Example::IT] => Some(at) < last_user,
                        _ => true,
                    },
                });
            }
            found.extend(lines.iter().filter(|&&at| at < index || group != group_of(index)));
        }
        found
    }
}

impl State {
    /// The prompt's scope once a line has been typed in this one. With no line, it lies over the root.
    fn scope_after(&mut self, outer: ModuleId, line: Option<(usize, &Statement)>) -> ModuleId {
        let key = line.map(|(index, _)| index);
        if let Some(&known) = self.prompt.scopes.get(&key) {
            return known;
        }
        let (tree, own) = Default::default();
        let mut entry = ModuleEntry { tree, own, outer: Some(outer), groups: None, ..self[outer].clone() };
        match line.map(|(_, statement)| statement) {
            None => Arc::make_mut(&mut entry.imports).push(quickcheck_modifiers()),
            Some(Statement::Import(imports)) => Arc::make_mut(&mut entry.imports).extend_from_slice(imports),
            Some(Statement::Switch(words)) => words.iter().for_each(|word| entry.extensions.switch(word)),
            Some(Statement::Declare(decls)) => {
                entry.tree = Arc::new(syntax::Module { decls: decls.clone(), ..Default::default() });
            }
            Some(_) => return outer,
        }
        let scope = self.add_scope(entry);
        self.prompt.scopes.insert(key, scope);
        scope
    }
}

impl Infer<'_> {
    /// Moves to the prompt's scope, with these lines' imports, extensions and declarations.
    pub(super) fn enter_prompt(&mut self, lines: &[(usize, &Example)]) {
        let start = self.state.scope_after(ModuleId::ROOT, None);
        let readable = lines.iter().filter_map(|(at, line)| Some((*at, line.read().ok()?)));
        let last = readable.fold(start, |outer, line| self.state.scope_after(outer, Some(line)));
        self.scope = Scope::Module(last);
    }

    /// Binds the names of those earlier lines that the expression needs, and drops the lines that bind others,
    /// which may be anything.
    pub(super) fn earlier_bindings(
        &mut self,
        lines: &mut Vec<(usize, &Example)>,
        expr: &syntax::Expr,
    ) -> Vec<Lets> {
        if lines.is_empty() {
            return Vec::new();
        }
        let mut needed: FxHashSet<Name> = free_in_expr(expr).names.into_iter().cloned().collect();
        lines.reverse();
        lines.retain(|(_, line)| {
            let Ok(line) = line.read() else {
                return line.apparent_binders().into_iter().any(|name| needed.contains(name));
            };
            let (bound, mut used): (Vec<Name>, Vec<&Name>) = match line {
                Statement::Let(decls) | Statement::Declare(decls) => (
                    decls.iter().flat_map(binders).map(|name| name.name).collect(),
                    decls.iter().flat_map(|decl| free_in_decl(decl).names).collect(),
                ),
                Statement::Bind(pattern, action) => (
                    pattern.variables().into_iter().map(|name| name.name).collect(),
                    free_in_expr(action).names,
                ),
                Statement::Prints(expr, _) | Statement::Silent(expr) => {
                    (vec![Example::IT.into()], free_in_expr(expr).names)
                }
                _ => return true,
            };
            let is_needed = bound.iter().filter(|&name| needed.remove(name)).count() > 0;
            // Only a `let` sees its own names.
            used.retain(|name| !matches!(line, Statement::Let(_)) || !bound.contains(name));
            let is_declaration = matches!(line, Statement::Declare(_));
            needed.extend(used.into_iter().filter(|_| is_needed && !is_declaration).cloned());
            is_needed || is_declaration
        });
        lines.reverse();
        lines.iter().filter_map(|(_, line)| self.line_bindings(line)).collect()
    }

    fn line_bindings(&mut self, line: &Example) -> Option<Lets> {
        let line =
            line.read().map_err(|problem| self.reject(self.state.problem(self.scope, problem))).ok()?;
        let (Statement::Bind(_, expr) | Statement::Prints(expr, _) | Statement::Silent(expr)) = line else {
            return if let Statement::Let(decls) = line { Some(self.bindings(decls)) } else { None };
        };
        let (mut code, mut ty) = self.inferred(expr);
        match (self.action_result(ty), line) {
            (Some(result), _) => (code, ty) = (self.library("io'result").app(vec![code]), result),
            (None, Statement::Bind(..)) => {
                let problem =
                    syntax::Problem::unsupported(expr.span, "a name that is bound by running this action");
                self.reject(self.state.problem(self.scope, &problem));
            }
            (None, _) => {}
        }
        let whole = self.state.fresh_var();
        let pattern = match line {
            Statement::Bind(pattern, _) => self.single_pattern(pattern, ty).pop()?,
            _ => Pat::Bind(self.bind(&Example::IT.into(), ty), Box::new(Pat::Any)),
        };
        let mut lets = Lets::default();
        lets.bindings.push((whole, code));
        lets.bindings.extend(self.projections(&pattern, whole));
        Some(lets)
    }
}
