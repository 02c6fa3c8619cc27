//! What a piece of code can reach. Each function is followed at the instances that it is called with, so
//! a hole in one method of one instance concerns only the code that calls that method at that type.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::lang::{
    Body, Definitions, Dict, Expr, FaultId, GlobalId, HoleId, InstanceId, InstanceSource, VarId,
};

/// Polymorphic recursion calls a function at ever new instances. Past this many, they are merged.
const MOST_SPECIALISATIONS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::fill) struct NodeId(usize);

/// An instance with its arguments, by its index in `Graph::evidence`. `None` if it is not known.
type Known = Option<usize>;

struct Evidence {
    instance: InstanceId,
    arguments: Vec<Known>,
    /// It, or one of its arguments, is declared in the project.
    is_project: bool,
}

#[derive(Default)]
struct Node {
    /// `None` for a root.
    global: Option<GlobalId>,
    callees: Vec<NodeId>,
    callers: Vec<NodeId>,
    holes: Vec<HoleId>,
    faults: Vec<FaultId>,
    reaches_hole: bool,
    reaches_fault: bool,
}

/// How far calls are followed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::fill) enum Extent {
    /// Into the library only where it may call back into the project.
    Project,
    /// Everywhere, which has all of that code elaborated.
    Everything,
}

/// Grows as roots are added, so shared code is walked once.
pub(in crate::fill) struct Graph<'a> {
    definitions: &'a dyn Definitions,
    extent: Extent,
    nodes: Vec<Node>,
    calls: FxHashMap<GlobalId, FxHashMap<Vec<Known>, NodeId>>,
    evidence: Vec<Evidence>,
    evidence_ids: FxHashMap<(InstanceId, Vec<Known>), usize>,
    /// For each instance whose evidence is passed where it cannot be followed, a node that calls every method.
    escapes: FxHashMap<InstanceId, NodeId>,
    pending: Vec<(NodeId, GlobalId, Vec<Known>)>,
}

impl<'a> Graph<'a> {
    pub fn new(definitions: &'a dyn Definitions, extent: Extent) -> Graph<'a> {
        Graph {
            definitions,
            extent,
            nodes: Vec::new(),
            calls: FxHashMap::default(),
            evidence: Vec::new(),
            evidence_ids: FxHashMap::default(),
            escapes: FxHashMap::default(),
            pending: Vec::new(),
        }
    }

    /// A node for these closed expressions.
    pub fn root<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> NodeId {
        let root = self.add(None);
        exprs.into_iter().for_each(|expr| self.walk(root, expr, &[]));
        self.finish();
        root
    }

    /// A node for a global at unknown instances. `None` if it has nothing to do with the project.
    pub fn global(&mut self, global: GlobalId) -> Option<NodeId> {
        let node = self.node(global, Vec::new());
        self.finish();
        node
    }

    pub fn reaches_hole(&self, node: NodeId) -> bool {
        self.nodes[node.0].reaches_hole
    }

    pub fn reaches_fault(&self, node: NodeId) -> bool {
        self.nodes[node.0].reaches_fault
    }

    pub fn holes(&self, from: NodeId) -> Vec<HoleId> {
        let (mut pending, mut seen) = (vec![from], FxHashSet::default());
        let mut holes = Vec::new();
        while let Some(id) = pending.pop() {
            let node = &self.nodes[id.0];
            if node.reaches_hole && seen.insert(id) {
                holes.extend(&node.holes);
                pending.extend(&node.callees);
            }
        }
        holes
    }

    /// The nearest fault for which `is_wanted` holds, with the chain of calls that leads to it.
    pub fn nearest_fault(
        &self,
        from: NodeId,
        is_wanted: impl Fn(FaultId) -> bool,
    ) -> Option<(FaultId, Vec<GlobalId>)> {
        let mut caller_of = FxHashMap::from_iter([(from, None)]);
        let mut pending = VecDeque::from([from]);
        while let Some(id) = pending.pop_front() {
            if let Some(&fault) = self.nodes[id.0].faults.iter().find(|fault| is_wanted(**fault)) {
                let upwards = std::iter::successors(Some(id), |id| caller_of[id]);
                let mut chain: Vec<_> = upwards.filter_map(|id| self.nodes[id.0].global).collect();
                chain.reverse();
                return Some((fault, chain));
            }
            for &callee in &self.nodes[id.0].callees {
                if let Entry::Vacant(entry) = caller_of.entry(callee) {
                    entry.insert(Some(id));
                    pending.push_back(callee);
                }
            }
        }
        None
    }

    fn add(&mut self, global: Option<GlobalId>) -> NodeId {
        self.nodes.push(Node { global, ..Node::default() });
        NodeId(self.nodes.len() - 1)
    }

    fn node(&mut self, global: GlobalId, dicts: Vec<Known>) -> Option<NodeId> {
        if let Some(&known) = self.calls.get(&global).and_then(|calls| calls.get(&dicts)) {
            return Some(known);
        }
        let is_followed = self.extent == Extent::Everything
            || dicts.iter().any(|&dict| self.is_project(dict))
            || !self.definitions.signature(global).in_library;
        is_followed.then(|| {
            let node = self.add(Some(global));
            self.calls.entry(global).or_default().insert(dicts.clone(), node);
            self.pending.push((node, global, dicts));
            node
        })
    }

    fn finish(&mut self) {
        while let Some((node, global, given)) = self.pending.pop() {
            match &*self.definitions.body(global) {
                Body::Code { dicts, expr } => {
                    let scope: Vec<_> = dicts.iter().copied().zip(given).collect();
                    self.walk(node, expr, &scope);
                }
                Body::Method { index } => {
                    let Some((&Some(class), own)) = given.split_first() else { continue };
                    let Evidence { instance, arguments, .. } = &self.evidence[class];
                    let code = self.definitions.method(*instance, *index);
                    self.call(node, code, [arguments, own].concat());
                }
            }
        }
    }

    fn walk(&mut self, node: NodeId, expr: &Expr, scope: &[(VarId, Known)]) {
        let mut pending = vec![expr];
        while let Some(expr) = pending.pop() {
            match expr {
                Expr::Global(global, dicts) => {
                    let dicts = dicts.iter().map(|dict| self.resolve(node, dict, scope)).collect();
                    self.call(node, *global, dicts);
                }
                Expr::Dict(dict) => {
                    let known = self.resolve(node, dict, scope);
                    self.escape(node, known);
                }
                Expr::Hole(hole) => {
                    self.nodes[node.0].holes.push(*hole);
                    self.mark(node, |node| &mut node.reaches_hole);
                }
                Expr::Fault(fault) => self.add_fault(node, *fault),
                _ => expr.for_each_child(|child| pending.push(child)),
            }
        }
    }

    fn call(&mut self, caller: NodeId, global: GlobalId, mut dicts: Vec<Known>) {
        let calls = self.calls.get(&global);
        if calls.is_some_and(|calls| calls.len() >= MOST_SPECIALISATIONS && !calls.contains_key(&dicts)) {
            dicts.drain(..).for_each(|dict| self.escape(caller, dict));
        }
        if let Some(callee) = self.node(global, dicts) {
            self.link(caller, callee);
        }
    }

    fn link(&mut self, caller: NodeId, callee: NodeId) {
        self.nodes[caller.0].callees.push(callee);
        self.nodes[callee.0].callers.push(caller);
        if self.reaches_hole(callee) {
            self.mark(caller, |node| &mut node.reaches_hole);
        }
        if self.reaches_fault(callee) {
            self.mark(caller, |node| &mut node.reaches_fault);
        }
    }

    fn add_fault(&mut self, node: NodeId, fault: FaultId) {
        self.nodes[node.0].faults.push(fault);
        self.mark(node, |node| &mut node.reaches_fault);
    }

    /// Sets a flag on a node and on all that lead to it.
    fn mark(&mut self, node: NodeId, flag: fn(&mut Node) -> &mut bool) {
        let mut pending = vec![node];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(flag(&mut self.nodes[id.0]), true) {
                pending.extend(&self.nodes[id.0].callers);
            }
        }
    }

    fn is_project(&self, dict: Known) -> bool {
        dict.is_some_and(|index| self.evidence[index].is_project)
    }

    fn resolve(&mut self, node: NodeId, dict: &Dict, scope: &[(VarId, Known)]) -> Known {
        match dict {
            Dict::Var(var) => scope.iter().find(|(bound, _)| bound == var)?.1,
            Dict::Instance(instance, arguments) => {
                let arguments =
                    arguments.iter().map(|argument| self.resolve(node, argument, scope)).collect();
                Some(self.intern(*instance, arguments))
            }
            Dict::Super(dict, index) => {
                let known = self.resolve(node, dict, scope)?;
                let instance = self.definitions.instance(self.evidence[known].instance);
                let arguments = self.evidence[known].arguments.iter().copied();
                let scope: Vec<_> = instance.dicts.iter().copied().zip(arguments).collect();
                self.resolve(node, instance.superclasses.get(*index)?, &scope)
            }
            Dict::Fault(fault) => {
                self.add_fault(node, *fault);
                None
            }
        }
    }

    fn intern(&mut self, instance: InstanceId, arguments: Vec<Known>) -> usize {
        let key = (instance, arguments);
        if let Some(&known) = self.evidence_ids.get(&key) {
            return known;
        }
        let is_project = self.definitions.instance(instance).source != InstanceSource::Library
            || key.1.iter().any(|&argument| self.is_project(argument));
        self.evidence.push(Evidence { instance, arguments: key.1.clone(), is_project });
        self.evidence_ids.insert(key, self.evidence.len() - 1);
        self.evidence.len() - 1
    }

    /// Takes it that `node` calls every method of the project's instances within this evidence.
    fn escape(&mut self, node: NodeId, dict: Known) {
        let (mut pending, mut seen) = (vec![dict], FxHashSet::default());
        while let Some(dict) = pending.pop() {
            let Some(index) = dict.filter(|&index| self.is_project(dict) && seen.insert(index)) else {
                continue;
            };
            pending.extend(&self.evidence[index].arguments);
            if let Some(methods) = self.all_methods(self.evidence[index].instance) {
                self.link(node, methods);
            }
        }
    }

    fn all_methods(&mut self, id: InstanceId) -> Option<NodeId> {
        let instance =
            Some(self.definitions.instance(id)).filter(|it| it.source != InstanceSource::Library)?;
        if let Some(&known) = self.escapes.get(&id) {
            return Some(known);
        }
        let node = self.add(None);
        self.escapes.insert(id, node);
        for index in 0..self.definitions.class(instance.class).methods.len() {
            self.call(node, self.definitions.method(id, index), Vec::new());
        }
        for superclass in &instance.superclasses {
            let known = self.resolve(node, superclass, &[]);
            self.escape(node, known);
        }
        Some(node)
    }
}
