//! Finds evidence for class constraints, from signatures and from instances.

use super::Infer;
use super::store::{Node, Ty};
use crate::lang::{ClassId, DataId, Dict, InstanceId, Predicate, Type, TypeVar, VarId};
use crate::syntax::Span;
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::scope::Scope;

/// The longest chain of instances that one constraint may need. GHC's limit is the same.
const MAX_INSTANCE_DEPTH: usize = 200;

/// Evidence stays in the code, so it counts for more than a step of unification does.
const STEPS_PER_DICTIONARY: usize = 100;
/// base has instances for wider tuples than the library does.
const WIDEST_LIBRARY_TUPLE: usize = 7;

#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub class: ClassId,
    pub ty: Ty,
    /// The placeholder that stands for its evidence.
    pub slot: VarId,
    pub span: Span,
    pub given: Option<usize>,
    depth: usize,
}

#[derive(Clone)]
pub(super) struct Given {
    pub class: ClassId,
    pub ty: Ty,
    pub dict: Dict,
    /// The next one outwards.
    outer: Option<usize>,
}

enum Choice {
    Instance(InstanceId, Vec<(TypeVar, Ty)>),
    /// It depends on an unknown.
    Undecided,
    Overlapping,
    None,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    No,
    Perhaps,
    Yes,
}

fn size(ty: &Type) -> (usize, usize) {
    match ty {
        Type::Var(..) => (0, 1),
        Type::Con(_) => (1, 1),
        Type::App(pair) => {
            let (left, right) = (size(&pair.0), size(&pair.1));
            (left.0 + right.0, left.1 + right.1)
        }
    }
}

impl Infer<'_> {
    pub(super) fn want(&mut self, class: ClassId, ty: Ty, span: Span) -> Dict {
        let slot = self.state.fresh_var();
        self.wanted.push(Wanted { class, ty, slot, span, given: self.given, depth: 0 });
        Dict::Var(slot)
    }

    pub(super) fn want_named(&mut self, class: &str, ty: Ty, span: Span) -> Dict {
        match self.state.embedded_class(class) {
            Some(class) => self.want(class, ty, span),
            None => Dict::Fault(self.absent(class)),
        }
    }

    /// Puts a context in scope, and gives the variables that hold its evidence.
    pub(super) fn assume(&mut self, context: &[(ClassId, Ty)]) -> Vec<VarId> {
        let dicts = self.state.fresh_vars(context.len());
        for (&(class, ty), &dict) in context.iter().zip(&dicts) {
            for (class, dict) in self.ancestry(class, Dict::Var(dict)).into_iter().rev() {
                if &*self.state[class].name == "~" {
                    self.excuse = self.state[class].unknown().cloned();
                }
                self.givens.push(Given { class, ty, dict, outer: self.given });
                self.given = Some(self.givens.len() - 1);
            }
        }
        dicts
    }

    /// The class and all that it implies, nearest first, with the way to each from the class's evidence.
    pub(super) fn ancestry(&mut self, class: ClassId, dict: Dict) -> Vec<(ClassId, Dict)> {
        let mut found = vec![(class, dict)];
        let mut next = 0;
        while let Some((class, dict)) = found.get(next).cloned() {
            for (index, &parent) in self.state.class(class).superclasses.iter().enumerate() {
                if found.iter().all(|(known, _)| *known != parent) {
                    found.push((parent, Dict::Super(Box::new(dict.clone()), index)));
                }
            }
            next += 1;
        }
        found
    }

    pub(super) fn givens_from(&self, innermost: Option<usize>) -> impl Iterator<Item = &Given> {
        let at = |index: Option<usize>| index.map(|index| &self.givens[index]);
        std::iter::successors(at(innermost), move |given| at(given.outer))
    }

    fn given_evidence(&mut self, class: ClassId, ty: Ty, mut next: Option<usize>) -> Option<Dict> {
        while let Some(given) = next.map(|index| &self.givens[index]) {
            if given.class == class && self.store.equal(given.ty, ty) {
                return Some(given.dict.clone());
            }
            next = given.outer;
        }
        None
    }

    /// Solves what can be solved of the constraints from this position on, and leaves the rest in their place.
    pub(super) fn simplify_from(&mut self, start: usize) {
        let mut work = self.wanted.split_off(start);
        work.reverse();
        while let Some(wanted) = work.pop() {
            if !self.store.step() {
                return;
            }
            match self.reduce(wanted, &mut work) {
                Some(dict) => drop(self.evidence.insert(wanted.slot, dict)),
                None => self.wanted.push(wanted),
            }
        }
    }

    fn reduce(&mut self, wanted: Wanted, work: &mut Vec<Wanted>) -> Option<Dict> {
        let Wanted { class, ty, span, .. } = wanted;
        if let Some(dict) = self.given_evidence(class, ty, wanted.given) {
            return Some(dict);
        }
        if let Some(cause) = self.state[class].unknown().cloned() {
            let fault = self.defer(cause);
            self.taint(ty, fault);
            return Some(Dict::Fault(fault));
        }
        let data = match self.store.head(ty) {
            Node::Con(data) => Some(data),
            Node::Rigid(_) => None,
            Node::Opaque(data) => {
                let cause = self.state[data].unknown()?.clone();
                return Some(Dict::Fault(self.defer(cause)));
            }
            _ => return None,
        };
        // base has `a ~ Char => IsString [a]`.
        if let (Some("IsString"), Some(element)) = (self.state[class].standard(), self.store.as_list(ty)) {
            self.expect_data(span, element, DataId::CHAR, 0);
        }
        let near = self.state.instances_at(self.scope, class, data);
        let mut choice = self.choose(&near, ty);
        if let (Choice::None, Some(data), Some(module)) = (&choice, data, self.scope.module()) {
            let distant = self.state.distant_instances(module, class, data);
            choice = self.choose(&distant, ty);
        }
        match choice {
            Choice::Instance(..) if wanted.depth >= MAX_INSTANCE_DEPTH => {
                let message = format!("finding an instance takes more than {MAX_INSTANCE_DEPTH} steps");
                work.clear();
                Some(self.refuse(self.state.fault_at(self.scope, span, FaultKind::Limit, message)))
            }
            Choice::Instance(instance, _)
                if self.scope == Scope::ROOT
                    && self.state.is_below_splice(
                        span,
                        self.state[instance].scope,
                        self.state[instance].span,
                    ) =>
            {
                let message =
                    format!("the instance for `{}` stands below a splice", self.constraint_text(&wanted));
                Some(self.refuse(self.state.fault_at(self.scope, span, FaultKind::Type, message)))
            }
            Choice::Instance(instance, bound) => {
                let mut arguments = Vec::new();
                for Predicate { class, ty } in self.state.instance_context(instance) {
                    let (ty, slot) = (self.import(&ty, &bound), self.state.fresh_var());
                    work.push(Wanted { class, ty, slot, depth: wanted.depth + 1, ..wanted });
                    arguments.push(Dict::Var(slot));
                    self.store.steps += STEPS_PER_DICTIONARY;
                }
                Some(Dict::Instance(instance, arguments))
            }
            Choice::Overlapping => {
                let message = format!("more than one instance fits `{}`", self.constraint_text(&wanted));
                Some(self.refuse(self.state.fault_at(self.scope, span, FaultKind::Type, message)))
            }
            Choice::Undecided => None,
            Choice::None => data.map(|data| self.missing_instance(&wanted, data)),
        }
    }

    /// For a type whose variables are rigid.
    pub fn instance_at(mut self, class: ClassId, ty: &Type) -> Option<InstanceId> {
        let candidates = self.state.instances_at(self.scope, class, Some(ty.as_data()?.0));
        let ty = self.import(ty, &[]);
        if let Choice::Instance(instance, _) = self.choose(&candidates, ty) { Some(instance) } else { None }
    }

    fn choose(&mut self, candidates: &[InstanceId], ty: Ty) -> Choice {
        let mut fitting = Vec::new();
        for &instance in candidates {
            let (head, mut bound) = (self.state[instance].head.clone(), Vec::new());
            match self.fit(&head, ty, &mut bound) {
                Fit::No => {}
                Fit::Perhaps => return Choice::Undecided,
                Fit::Yes => fitting.push((size(&head), instance, bound)),
            }
        }
        // Of instances that overlap, the one that says most about the type wins.
        fitting.sort_by_key(|(specificity, ..)| *specificity);
        match (fitting.pop(), fitting.last()) {
            (None, _) => Choice::None,
            (Some((best, ..)), Some((next, ..))) if best == *next => Choice::Overlapping,
            (Some((_, instance, mut bound)), _) => {
                for var in self.state[instance].vars.clone() {
                    if bound.iter().all(|(known, _)| *known != var) {
                        bound.push((var, self.meta()));
                    }
                }
                Choice::Instance(instance, bound)
            }
        }
    }

    fn fit(&mut self, pattern: &Type, ty: Ty, bound: &mut Vec<(TypeVar, Ty)>) -> Fit {
        match (pattern, self.store.resolve(ty).1) {
            (Type::Var(var, _), _) => match bound.iter().find(|(known, _)| known == var) {
                Some(&(_, earlier)) if self.store.equal(earlier, ty) => Fit::Yes,
                Some(&(_, earlier)) if [earlier, ty].iter().all(|&ty| self.store.metas(ty, 0).is_empty()) => {
                    Fit::No
                }
                Some(_) => Fit::Perhaps,
                None => {
                    bound.push((*var, ty));
                    Fit::Yes
                }
            },
            (_, Node::Meta { .. }) => Fit::Perhaps,
            (Type::Con(left), Node::Con(right) | Node::Opaque(right)) if *left == right => Fit::Yes,
            (Type::App(pair), Node::App(function, argument)) => {
                self.fit(&pair.0, function, bound).min(self.fit(&pair.1, argument, bound))
            }
            _ => Fit::No,
        }
    }

    /// Whether the constraint could be solved. This decides nothing and reports nothing.
    pub(super) fn holds(&mut self, class: ClassId, ty: Ty, given: Option<usize>) -> bool {
        let mut work = vec![(class, ty, 0)];
        while let Some((class, ty, depth)) = work.pop() {
            if self.given_evidence(class, ty, given).is_some() {
                continue;
            }
            let Node::Con(data) = self.store.head(ty) else { return false };
            let candidates = self.state.instances_at(self.scope, class, Some(data));
            let Choice::Instance(instance, bound) = self.choose(&candidates, ty) else { return false };
            if depth >= MAX_INSTANCE_DEPTH || !self.store.step() {
                return false;
            }
            for needed in self.state.instance_context(instance) {
                work.push((needed.class, self.import(&needed.ty, &bound), depth + 1));
            }
        }
        true
    }

    fn constraint_text(&mut self, wanted: &Wanted) -> String {
        let [ty] = self.describe([wanted.ty]);
        self.state.show_predicate(&Predicate { class: wanted.class, ty })
    }

    fn refuse(&mut self, fault: Fault) -> Dict {
        self.reject(fault.clone());
        Dict::Fault(self.state.add_fault(fault))
    }

    fn missing_instance(&mut self, wanted: &Wanted, data: DataId) -> Dict {
        let text = self.constraint_text(wanted);
        let class = &self.state[wanted.class];
        let may_be_orphan =
            class.standard().is_some() && !class.is_numeric() && self.state[data].scope == Scope::Library;
        let place = match self.state.hidden_instance(self.scope, wanted.class, data) {
            Some(cause) => Some(format!("a declaration that can't be read ({})", cause.message)),
            None if class.standard().is_some()
                && data.tuple_width().is_some_and(|width| width > WIDEST_LIBRARY_TUPLE) =>
            {
                Some("a part of base that the tool's library lacks".to_owned())
            }
            None if may_be_orphan && self.scope.module().is_some_and(|m| self.state.imports_unknown(m)) => {
                Some("a module that the tool can't read".to_owned())
            }
            None => None,
        };
        let fault = |kind, message| self.state.fault_at(self.scope, wanted.span, kind, message);
        match place {
            Some(place) => {
                let fault = fault(
                    FaultKind::Unknown,
                    format!("no instance for `{text}`, unless it comes from {place}"),
                );
                Dict::Fault(self.defer(fault))
            }
            None => self.refuse(fault(FaultKind::Type, format!("no instance for `{text}`"))),
        }
    }

    /// Reports the constraints that neither solving nor defaulting could settle.
    pub(super) fn report_unsolved(&mut self) {
        for wanted in std::mem::take(&mut self.wanted) {
            let unknown_given =
                self.givens_from(wanted.given).find_map(|given| self.state[given.class].unknown()).cloned();
            let is_ambiguous = !self.store.metas(wanted.ty, 0).is_empty();
            let unreadable = self.faults.first().filter(|_| is_ambiguous).map(|&fault| &self.state[fault]);
            let dict = if let Some(cause) = unknown_given.or_else(|| unreadable.cloned()) {
                Dict::Fault(self.defer(cause))
            } else if self.error.is_some() {
                continue;
            } else {
                let text = self.constraint_text(&wanted);
                let message = if !is_ambiguous {
                    format!("no instance for `{text}`; add it to the signature's context")
                } else {
                    format!("the type in `{text}` is ambiguous; add an annotation that says which is meant")
                };
                self.refuse(self.state.fault_at(self.scope, wanted.span, FaultKind::Type, message))
            };
            self.evidence.insert(wanted.slot, dict);
        }
    }

    /// The variables for an instance's context, and in terms of them the evidence for its superclasses.
    pub fn superclasses(
        mut self,
        context: &[Predicate],
        classes: &[ClassId],
        head: &Type,
        span: Span,
    ) -> (Vec<VarId>, Vec<Dict>) {
        let context: Vec<_> =
            context.iter().map(|given| (given.class, self.import(&given.ty, &[]))).collect();
        let (dicts, head) = (self.assume(&context), self.import(head, &[]));
        let mut evidence = Vec::new();
        for &class in classes {
            let mut dict = self.want(class, head, span);
            match self.conclude(span) {
                Some(fault) => dict = Dict::Fault(fault),
                None => self.finish_dict(&mut dict),
            }
            evidence.push(dict);
        }
        (dicts, evidence)
    }
}
