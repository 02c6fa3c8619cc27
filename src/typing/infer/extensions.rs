//! Refuses code whose meaning depends on an extension that the tool does not follow, in that extension's name.

use super::Infer;
use super::store::Node;
use crate::syntax::{Problem, Span};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::scope::Scope;
use crate::typing::state::State;

impl State {
    /// An error is not the user's for sure where an extension may allow the code.
    pub(in crate::typing) fn excused(&self, scope: Scope, fault: Fault) -> Fault {
        let is_error = matches!(fault.kind, FaultKind::Syntax | FaultKind::Type | FaultKind::NotInScope);
        let extensions = scope.module().filter(|_| is_error).map(|module| &self[module].extensions);
        match extensions.and_then(|extensions| extensions.suspect(fault.kind == FaultKind::Syntax)) {
            Some(name) => {
                let message =
                    format!("this may use {name}, which is not supported; without it: {}", fault.message);
                Fault { kind: FaultKind::Unsupported, message, ..fault }
            }
            None => fault,
        }
    }
}

impl Infer<'_> {
    pub(super) fn refuse_extensions(&mut self, whole: Span) {
        let Some(module) = self.scope.module() else { return };
        for (monad, span) in std::mem::take(&mut self.applicative_blocks) {
            // The library's monads are lawful, so there it changes no value.
            if !matches!(self.store.head(monad), Node::Con(data) if self.state[data].scope == Scope::Library)
            {
                let problem = Problem::unsupported(span, "a `do` block that ApplicativeDo may rearrange");
                self.error = Some(Fault { owner: self.owner, ..self.state.problem(self.scope, &problem) });
            }
        }
        let extensions = &self.state[module].extensions;
        let refused = extensions.refused().map(|name| format!("the extension {name} is not supported"));
        let undecided = || {
            let name = extensions.undecided().filter(|_| !self.holes.is_empty())?;
            Some(format!("the extension {name} changes what code means, and is on in only some builds"))
        };
        if let Some(message) = refused.or_else(undecided) {
            let fault = self.state.fault_at(self.scope, whole, FaultKind::Extension, message);
            self.error = Some(Fault { owner: self.owner, ..fault });
        }
    }

    /// Under `Strict`, every local binder is banged. GHCi's prompt takes no pragma of the module.
    pub(super) fn is_strict(&self) -> bool {
        self.has_extension("Strict") && !self.is_interactive()
    }
}
