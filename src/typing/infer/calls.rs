//! Finds the call that an example tests. Other calls are modelled on it, to try fillings on and to ask about.

use super::bindings::Lets;
use super::store::Ty;
use super::{Infer, lambda};
use crate::lang::{Call, DataId, Expr, GlobalId, VarId};
use crate::syntax::Span;
use crate::typing::answers::{ArgumentSpan, CallSpans};

/// A call in an example, of anything but a constructor. Each is logged after those within it.
pub(super) struct LoggedCall {
    pub function: Expr,
    pub span: Span,
    pub whole: Span,
    pub arguments: Vec<(Expr, Ty, Span)>,
    pub result: Ty,
    /// A property, a lambda or a comprehension binds a variable around it.
    pub is_under_binder: bool,
}

impl LoggedCall {
    fn callee(&self) -> Option<GlobalId> {
        if let Expr::Global(global, _) = self.function { Some(global) } else { None }
    }
}

impl Infer<'_> {
    /// The outermost call of a function with a hole, else the subject itself, else the innermost call of the project's.
    /// If that has no input or gives no plain value, the calls around it count too.
    pub(super) fn call_under_test(
        &mut self,
        calls: &[LoggedCall],
        lets: &[Lets],
        subject: Span,
        has_value: bool,
        calls_helper: bool,
    ) -> Option<(Call, CallSpans)> {
        let is_own = |call: &LoggedCall| {
            call.callee().map_or(calls_helper, |it| self.state[it].scope.module().is_some())
        };
        let of_project = calls.iter().filter(|call| is_own(call) || self.has_hole(call));
        let (varying, fixed): (Vec<_>, Vec<_>) = of_project.partition(|call| call.is_under_binder);
        let is_inside = |call: &&&LoggedCall| subject.contains(call.span);
        let with_hole = || fixed.iter().filter(|call| self.has_hole(call));
        let core = (with_hole().rfind(is_inside).or_else(|| with_hole().next_back()))
            .or_else(|| fixed.iter().find(|call| call.whole == subject))
            .or_else(|| fixed.iter().filter(is_inside).find(|call| !call.arguments.is_empty()))
            .or_else(|| varying.iter().find(|call| self.has_hole(call)))
            .or_else(|| varying.iter().find(|call| !call.arguments.is_empty()))?;

        let mut chain = vec![*core];
        while !self.can_be_probed(&chain) {
            let holds = |call: &&LoggedCall| {
                let head = Some(call.span).filter(|_| call.callee().is_none() && !call.arguments.is_empty());
                call.arguments.iter().map(|it| it.2).chain(head).any(|part| part.contains(chain[0].whole))
            };
            let outer = calls.iter().find(holds).filter(|_| chain.len() < calls.len());
            match outer.filter(|call| !call.is_under_binder && !core.is_under_binder) {
                Some(outer) => chain.insert(0, outer),
                None => {
                    chain = vec![*core];
                    break;
                }
            }
        }

        let (outermost, mut inputs) = (chain[0], Vec::new());
        let (body, spans) = self.framed(&chain, calls, &mut inputs);
        let function = match outermost.function.clone() {
            Expr::Global(function, mut dicts)
                if chain.len() == 1 && inputs.len() == outermost.arguments.len() =>
            {
                dicts.iter_mut().for_each(|dict| self.finish_dict(dict));
                Expr::Global(function, dicts)
            }
            _ => self.closed(lets, lambda(inputs.iter().map(|input| input.0).collect(), body)),
        };
        let argument = |(_, code, ty): (VarId, &Expr, Ty)| {
            let varies = core.is_under_binder && code.any(|part| matches!(part, Expr::Var(_)));
            ((!varies).then(|| self.closed(lets, code.clone())), self.store.export(ty))
        };
        let call = Call {
            function,
            arguments: inputs.into_iter().map(argument).collect(),
            result: self.store.export(outermost.result),
            is_opaque: self.is_opaque(outermost.result),
            is_subject: has_value && outermost.whole == subject,
        };
        Some((call, spans))
    }

    /// A method of the library's counts if an instance of it has one.
    fn has_hole(&self, call: &LoggedCall) -> bool {
        call.callee().is_some_and(|callee| self.state.unfinished.contains(&self.state[callee].name))
    }

    fn is_opaque(&mut self, ty: Ty) -> bool {
        let ty = self.store.export(ty);
        self.has_within(&ty, |_, data| data == DataId::ARROW)
    }

    /// Each call of the chain is within the one before.
    fn can_be_probed(&mut self, chain: &[&LoggedCall]) -> bool {
        let arguments = chain.iter().flat_map(|call| &call.arguments);
        let mut inputs = arguments.filter(|it| chain.last().is_some_and(|core| !it.2.contains(core.whole)));
        inputs.any(|input| !self.is_opaque(input.1)) && !self.is_opaque(chain[0].result)
    }

    /// The chain's first call, with a variable for each argument that has no hole in it.
    fn framed<'c>(
        &mut self,
        chain: &[&'c LoggedCall],
        calls: &[LoggedCall],
        inputs: &mut Vec<(VarId, &'c Expr, Ty)>,
    ) -> (Expr, CallSpans) {
        let (call, mut codes, mut spans) = (chain[0], Vec::new(), Vec::new());
        for (code, ty, span) in &call.arguments {
            let inner = chain.get(1).filter(|inner| span.contains(inner.whole));
            let is_all = |inner: &&&LoggedCall| {
                let head = if let Expr::App(head, _) = code { head } else { code };
                matches!(head, Expr::Global(it, _) if Some(*it) == inner.callee())
            };
            let has_hole = calls.iter().any(|other| span.contains(other.whole) && self.has_hole(other));
            let (code, span) = if inner.filter(is_all).is_some() {
                let (code, spans) = self.framed(&chain[1..], calls, inputs);
                (code, ArgumentSpan::Call(spans))
            } else if inner.is_some() || has_hole && !call.is_under_binder {
                (code.clone(), ArgumentSpan::Fixed(*span))
            } else {
                let var = self.state.fresh_var();
                inputs.push((var, code, *ty));
                (Expr::Var(var), ArgumentSpan::Input(*span))
            };
            codes.push(code);
            spans.push(span);
        }
        let code = call.function.clone().app(codes);
        (code, CallSpans { function: call.span, arguments: spans })
    }
}
