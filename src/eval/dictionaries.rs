//! Dictionaries as tokens. None is ever built: a global is compiled anew for each that it is given.

use rustc_hash::FxHashMap;

use super::code::{Function, FunctionId};
use super::machine::Machine;
use super::node::Val;
use super::store::Vals;
use crate::lang::{Body, Dict, Expr, FaultId, GlobalId, InstanceId, VarId};

/// Polymorphic recursion can nest instances without end.
const DEEPEST_DICTIONARY: u32 = 200;
const LONGEST_ALIAS_CHAIN: u32 = 16;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Evidence {
    Instance(InstanceId, Vals),
    Fault(FaultId),
}

#[derive(Clone, Default)]
pub(super) struct Dictionaries {
    /// Each with its depth.
    known: Vec<(Evidence, u32)>,
    handles: FxHashMap<Evidence, Val>,
}

impl Dictionaries {
    fn get(&self, dict: Val) -> Option<&(Evidence, u32)> {
        self.known.get(dict.as_dict()?)
    }

    fn intern(&mut self, evidence: Evidence, depth: u32) -> Val {
        *self.handles.entry(evidence).or_insert_with_key(|evidence| {
            self.known.push((evidence.clone(), depth));
            Val::dict(self.known.len() - 1)
        })
    }

    pub fn instance(&mut self, instance: InstanceId, context: Vals) -> Val {
        let depth =
            context.iter().map(|&dict| self.get(dict).map_or(0, |known| known.1 + 1)).max().unwrap_or(0);
        if depth > DEEPEST_DICTIONARY {
            return Val::EXCESSIVE;
        }
        self.intern(Evidence::Instance(instance, context), depth)
    }
}

impl Machine<'_> {
    /// The token for a dictionary, if `lookup` knows all of its variables.
    pub fn dictionary(&mut self, dict: &Dict, lookup: &dyn Fn(VarId) -> Option<Val>) -> Option<Val> {
        match dict {
            Dict::Var(var) => lookup(*var),
            Dict::Fault(fault) => Some(self.dictionaries.intern(Evidence::Fault(*fault), 0)),
            Dict::Super(inner, index) => {
                let inner = self.dictionary(inner, lookup)?;
                Some(self.superclass(inner, *index))
            }
            Dict::Instance(instance, context) => {
                let context = self.dictionary_list(context, lookup)?;
                Some(self.dictionaries.instance(*instance, context))
            }
        }
    }

    pub fn dictionary_list(&mut self, dicts: &[Dict], lookup: &dyn Fn(VarId) -> Option<Val>) -> Option<Vals> {
        dicts.iter().map(|dict| self.dictionary(dict, lookup)).collect()
    }

    pub(super) fn superclass(&mut self, dict: Val, index: usize) -> Val {
        let Some((Evidence::Instance(instance, context), _)) = self.dictionaries.get(dict).cloned() else {
            return dict;
        };
        let instance = self.definitions.instance(instance);
        let lookup = |var: VarId| position_in(&instance.dicts, &context, var);
        instance
            .superclasses
            .get(index)
            .and_then(|evidence| self.dictionary(evidence, &lookup))
            .unwrap_or(Val::BOTTOM)
    }

    /// The function that a global is at these dictionaries, past any methods and mere other names.
    pub fn specialise(&mut self, global: GlobalId, dicts: Vals) -> FunctionId {
        self.specialise_within(global, dicts, LONGEST_ALIAS_CHAIN)
    }

    fn specialise_within(&mut self, global: GlobalId, dicts: Vals, links: u32) -> FunctionId {
        let key = (global, dicts);
        if let Some(&known) = self.code.specialisations.get(&key) {
            return known;
        }
        let dicts = &key.1;
        let body = self.definitions.body(global);
        let target = match &*body {
            Body::Method { index } => match dicts
                .first()
                .and_then(|&dict| self.dictionaries.get(dict))
                .cloned()
            {
                Some((Evidence::Instance(instance, mut context), _)) => {
                    context.extend_from_slice(&dicts[1..]);
                    Some(self.specialise_within(self.definitions.method(instance, *index), context, links))
                }
                Some((Evidence::Fault(fault), _)) => Some(self.constant_function(&Expr::Fault(fault))),
                None => Some(self.constant_function(&Expr::Raise("instances nest too deeply".into()))),
            },
            Body::Code { expr: Expr::Prim(prim), .. } => Some(self.primitive_function(*prim)),
            Body::Code { dicts: vars, expr: Expr::Global(other, evidence) } if links > 0 => self
                .dictionary_list(evidence, &|var| position_in(vars, dicts, var))
                .map(|evidence| self.specialise_within(*other, evidence, links - 1)),
            Body::Code { .. } => None,
        };
        let pending = Function { arity: 0, body: None, prim: None };
        let function = target.unwrap_or_else(|| self.code.declare(pending, Some(key.clone())));
        self.code.specialisations.insert(key, function);
        function
    }
}

pub(super) fn position_in(vars: &[VarId], values: &[Val], var: VarId) -> Option<Val> {
    values.get(vars.iter().position(|&other| other == var)?).copied()
}
