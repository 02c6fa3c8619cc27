//! Hindley-Milner inference that writes core code as it goes.
//!
//! One [`Infer`] types one declaration or example. Code that depends on types not yet known gets a placeholder,
//! which is filled in once all constraints are solved. Inference goes on after an error, so that every hole
//! gets a type, but only the first error is kept.

mod application;
mod bindings;
mod calls;
mod defaulting;
mod derive;
mod doctest;
mod examples;
mod expression;
mod extensions;
mod finish;
mod helpers;
mod hints;
mod holes;
mod lists;
mod literal;
mod matching;
mod pattern;
mod prompt;
mod record;
mod solve;
mod statements;
mod store;
mod synonym;
mod top_level;
mod visible;

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use self::calls::LoggedCall;
use self::finish::Patch;
pub(super) use self::helpers::Helper;
use self::holes::{PendingClause, PendingHole};
use self::lists::WantedList;
pub(super) use self::prompt::Prompt;
use self::record::WantedField;
use self::solve::{Given, Wanted};
use self::store::{Clash, Node, Store, Ty};
use self::visible::Visible;
use super::answers::{Fault, FaultKind};
use super::declared::{Reader, TypeNames};
use super::scope::Scope;
use super::state::State;
use crate::lang::{
    ClassId, DataId, Dict, Expr, FaultId, Fixity, GlobalId, Name, Scheme, Type, TypeVar, VarId,
};
use crate::syntax::{Problem, Span};

/// How deeply expressions, and the declarations that wait on each other for their types, may nest in all.
const MAX_DEPTH: usize = 20_000;

pub(super) struct Infer<'s> {
    state: &'s mut State,
    scope: Scope,
    owner: Option<GlobalId>,
    mode: Mode,
    store: Store,
    level: u32,

    /// Every local that has been met. The fields below refer to them by position.
    locals: Vec<Local>,
    visible: Visible,
    /// One entry for each mention of a local.
    uses: Vec<usize>,
    /// The top-level bindings whose types this inference decides.
    open: FxHashMap<GlobalId, usize>,
    type_names: TypeNames,
    type_vars: FxHashMap<TypeVar, Ty>,
    taken_type_names: FxHashSet<Name>,

    wanted: Vec<Wanted>,
    wanted_fields: Vec<WantedField>,
    wanted_lists: Vec<WantedList>,
    /// The monads of the `do` blocks that `ApplicativeDo` may rearrange.
    applicative_blocks: Vec<(Ty, Span)>,
    givens: Vec<Given>,
    /// The innermost of `givens` that is in scope.
    given: Option<usize>,

    evidence: FxHashMap<VarId, Dict>,
    patches: FxHashMap<VarId, Patch>,
    /// A pattern's variable is only another name for the variable that it matches.
    aliases: FxHashMap<VarId, VarId>,

    holes: Vec<PendingHole>,
    clauses: Vec<PendingClause>,
    enclosing: Vec<usize>,
    calls: Option<(usize, Vec<LoggedCall>)>,
    /// The locals of `let`s and `where`s, each with its global and its declaration.
    helpers: Vec<(usize, GlobalId, Span)>,

    /// The type of each expression and name, and the code of each name.
    #[cfg(feature = "fit")]
    noted: Vec<(Span, Ty, Option<Expr>)>,

    /// What makes the whole declaration unusable.
    error: Option<Fault>,
    /// Something unsupported that may be the real cause of a type error.
    excuse: Option<Fault>,
    /// A pattern or declaration that may bind names which can't be told.
    unknown_binders: Option<FaultId>,
    /// What makes only a part of it unusable.
    faults: Vec<FaultId>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Code,
    /// QuickCheck's `==>` and `===` are understood.
    Property,
    /// The text that `show` has printed, in which `fromList` and strings go by the type.
    Shown,
}

/// A type scheme whose variables are rigid nodes.
#[derive(Clone)]
struct Poly {
    vars: Vec<Ty>,
    context: Vec<(ClassId, Ty)>,
    ty: Ty,
}

struct Local {
    name: Name,
    var: VarId,
    /// Set for a top-level binding.
    global: Option<GlobalId>,
    scheme: Poly,
    typing: Typing,
    /// Its type owes nothing to a parameter around it, so `MonoLocalBinds` lets its users be generalised.
    is_closed: bool,
    fixity: Fixity,
    /// The variables that hold its context's dictionaries in its definition.
    dicts: Vec<VarId>,
    /// Unreadable code in its definition, which may have left its inferred type more general than it is.
    fault: Option<FaultId>,
    /// What its definition added to `Infer::holes` and `Infer::uses`.
    holes: Range<usize>,
    uses: Range<usize>,
}

#[derive(Clone)]
enum Typing {
    /// With the type variables that the signature scopes.
    Declared(TypeNames),
    /// Its group is not generalised yet.
    Pending,
    Inferred,
}

impl<'s> Infer<'s> {
    pub fn new(state: &'s mut State, scope: Scope, owner: Option<GlobalId>) -> Self {
        Infer {
            state,
            scope,
            owner,
            mode: Mode::Code,
            store: Store::default(),
            level: 0,
            locals: Vec::new(),
            visible: Visible::default(),
            uses: Vec::new(),
            open: FxHashMap::default(),
            type_names: Vec::new(),
            type_vars: FxHashMap::default(),
            taken_type_names: FxHashSet::default(),
            wanted: Vec::new(),
            wanted_fields: Vec::new(),
            wanted_lists: Vec::new(),
            applicative_blocks: Vec::new(),
            givens: Vec::new(),
            given: None,
            evidence: FxHashMap::default(),
            patches: FxHashMap::default(),
            aliases: FxHashMap::default(),
            holes: Vec::new(),
            clauses: Vec::new(),
            enclosing: Vec::new(),
            calls: None,
            helpers: Vec::new(),
            #[cfg(feature = "fit")]
            noted: Vec::new(),
            error: None,
            excuse: None,
            unknown_binders: None,
            faults: Vec::new(),
        }
    }

    fn is_interactive(&self) -> bool {
        self.scope.module().is_some_and(|module| self.state[module].outer.is_some())
    }

    fn has_extension(&self, name: &str) -> bool {
        self.state.has_extension(self.scope, name)
    }

    /// Refuses the declaration. The expression stands in for the code that could not be made.
    fn reject(&mut self, fault: Fault) -> Expr {
        self.error.get_or_insert(Fault { owner: fault.owner.or(self.owner), ..fault });
        Expr::Raise("rejected".into())
    }

    fn type_error(&mut self, span: Span, message: impl Into<String>) -> Expr {
        self.reject(self.state.fault_at(self.scope, span, FaultKind::Type, message))
    }

    /// Records a fault that matters only if evaluation reaches it.
    fn defer(&mut self, fault: Fault) -> FaultId {
        let fault = self.state.add_fault(Fault { owner: self.owner, ..fault });
        self.faults.push(fault);
        fault
    }

    /// A syntax error in the declaration itself spoils all of it.
    fn defer_problem(&mut self, problem: &Problem) -> FaultId {
        let fault = self.state.problem(self.scope, problem);
        if fault.kind == FaultKind::Syntax {
            self.reject(fault.clone());
        }
        self.defer(fault)
    }

    /// Code that can't be read may have any type, but nothing may be assumed about that type.
    fn unreadable(&mut self, fault: FaultId, ty: Ty) -> Expr {
        self.taint(ty, fault);
        Expr::Fault(fault)
    }

    fn taint(&mut self, ty: Ty, fault: FaultId) {
        if let Some(data) = self.state.type_hidden_by(fault) {
            self.store.tainted.push((ty, data));
        }
    }

    /// Runs a step that may recurse, unless that would go too deep.
    fn deeper<T>(&mut self, span: Span, refused: fn(Expr) -> T, step: impl FnOnce(&mut Self) -> T) -> T {
        if self.state.depth >= MAX_DEPTH {
            let message =
                format!("expressions and the definitions that they use nest more than {MAX_DEPTH} deep");
            return refused(self.reject(self.state.fault_at(self.scope, span, FaultKind::Limit, message)));
        }
        self.state.depth += 1;
        let result = step(self);
        self.state.depth -= 1;
        result
    }

    /// Names that `inside` binds are forgotten after it.
    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (self.visible.len(), self.type_names.len(), self.given);
        let result = inside(self);
        self.visible.truncate(outer.0);
        self.type_names.truncate(outer.1);
        self.given = outer.2;
        result
    }

    fn add_local(&mut self, name: Name, ty: Ty, typing: Typing) -> usize {
        self.locals.push(Local {
            name,
            var: self.state.fresh_var(),
            global: None,
            scheme: Poly { vars: Vec::new(), context: Vec::new(), ty },
            typing,
            is_closed: false,
            fixity: Fixity::default(),
            dicts: Vec::new(),
            fault: None,
            holes: 0..0,
            uses: 0..0,
        });
        self.locals.len() - 1
    }

    fn bind(&mut self, name: &Name, ty: Ty) -> VarId {
        let local = self.add_local(name.clone(), ty, Typing::Inferred);
        self.visible.push(name.clone(), local);
        self.locals[local].var
    }

    fn meta(&mut self) -> Ty {
        self.store.add(Node::Meta { level: self.level })
    }

    fn metas(&mut self, count: usize) -> Vec<Ty> {
        (0..count).map(|_| self.meta()).collect()
    }

    fn plain(&mut self, data: DataId) -> Ty {
        self.store.data(data, &[])
    }

    fn unify(&mut self, span: Span, expected: Ty, actual: Ty) {
        let Err(clash) = self.store.unify(expected, actual) else { return };
        if self.error.is_some() || self.store.is_exhausted() {
            return;
        }
        let [expected, actual] = self.describe([expected, actual]).map(|ty| self.state.show_type(&ty));
        let cause = match clash {
            Clash::Different => String::new(),
            Clash::Infinite => ", which would make a type contain itself".to_owned(),
            Clash::Escapes(name) => {
                format!(", and the type variable `{name}` would leave its signature's scope")
            }
        };
        self.type_error(span, format!("expected type `{expected}`, but this has type `{actual}`{cause}"));
    }

    /// Types for a message, with a name for each unknown.
    fn describe<const N: usize>(&mut self, types: [Ty; N]) -> [Type; N] {
        let mut unknowns = Vec::new();
        let mut name = |meta| {
            let index = unknowns.iter().position(|&known| known == meta).unwrap_or(unknowns.len());
            unknowns.extend((index == unknowns.len()).then_some(meta));
            Type::Var(TypeVar(0), format!("t{index}").into())
        };
        types.map(|ty| self.store.export_with(ty, &mut name))
    }

    /// Insists that the type is `data` applied to this many arguments, and gives them.
    fn expect_data(&mut self, span: Span, expected: Ty, data: DataId, arity: usize) -> Vec<Ty> {
        let arguments = self.metas(arity);
        let actual = self.store.data(data, &arguments);
        self.unify(span, expected, actual);
        arguments
    }

    fn expect_function(&mut self, span: Span, expected: Ty) -> (Ty, Ty) {
        self.store.as_function(expected).unwrap_or_else(|| {
            let parts = self.expect_data(span, expected, DataId::ARROW, 2);
            (parts[0], parts[1])
        })
    }

    fn expect_list(&mut self, span: Span, expected: Ty) -> Ty {
        self.store.as_list(expected).unwrap_or_else(|| self.expect_data(span, expected, DataId::LIST, 1)[0])
    }

    fn import(&mut self, ty: &Type, bound: &[(TypeVar, Ty)]) -> Ty {
        let node = match ty {
            Type::Var(var, name) => {
                let known = bound.iter().find(|(known, _)| known == var).map(|(_, ty)| ty);
                if let Some(&ty) = known.or_else(|| self.type_vars.get(var)) {
                    return ty;
                }
                self.taken_type_names.insert(name.clone());
                let rigid = self.store.rigid(*var, name.clone(), self.level);
                let rigid = self.store.add(rigid);
                self.type_vars.insert(*var, rigid);
                return rigid;
            }
            Type::Con(data) if self.state[*data].unknown().is_some() => Node::Opaque(*data),
            Type::Con(data) => Node::Con(*data),
            Type::App(pair) if self.store.step() => {
                Node::App(self.import(&pair.0, bound), self.import(&pair.1, bound))
            }
            Type::App(_) => Node::Con(DataId::UNIT),
        };
        self.store.add(node)
    }

    /// The scheme, with variables that are rigid one level further in.
    fn skolemize(&mut self, scheme: &Scheme) -> Poly {
        self.level += 1;
        let context =
            scheme.context.iter().map(|wanted| (wanted.class, self.import(&wanted.ty, &[]))).collect();
        let ty = self.import(&scheme.ty, &[]);
        let vars = scheme.vars.iter().map(|&var| self.import(&Type::Var(var, "_".into()), &[])).collect();
        self.level -= 1;
        Poly { vars, context, ty }
    }

    fn fresh_for(&mut self, vars: &[TypeVar]) -> Vec<(TypeVar, Ty)> {
        vars.iter().map(|&var| (var, self.meta())).collect()
    }

    fn reader(&mut self) -> Reader<'_> {
        Reader::new(self.state, self.scope, self.type_names.clone())
    }

    /// A function of the library that needs no dictionary.
    fn library(&mut self, name: &str) -> Expr {
        self.library_with(name, Vec::new())
    }

    fn library_with(&mut self, name: &str, dicts: Vec<Dict>) -> Expr {
        match self.state.embedded_global(name) {
            Some(global) => Expr::Global(global, dicts),
            None => Expr::Fault(self.absent(name)),
        }
    }

    fn absent(&mut self, name: &str) -> FaultId {
        let message = format!("`{name}` is not in the tool's library");
        self.defer(Fault { place: None, kind: FaultKind::Unknown, message, owner: None })
    }

    /// A method of one of the library's classes, at this type.
    fn method(&mut self, class: &str, name: &str, ty: Ty, span: Span) -> Expr {
        let dict = self.want_named(class, ty, span);
        self.library_with(name, vec![dict])
    }
}

fn lambda(parameters: Vec<VarId>, body: Expr) -> Expr {
    if parameters.is_empty() { body } else { Expr::Lambda(parameters, Box::new(body)) }
}

fn let_in(bindings: Vec<(VarId, Expr)>, body: Expr) -> Expr {
    if bindings.is_empty() { body } else { Expr::Let(bindings, Box::new(body)) }
}

fn variables(vars: &[VarId]) -> Vec<Expr> {
    vars.iter().map(|&var| Expr::Var(var)).collect()
}
