//! Turns core expressions into instructions, a function at a time, when each is first called.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::code::{CodeId, Function, FunctionId, Op};
use super::dictionaries::position_in;
use super::machine::Machine;
use super::node::Val;
use super::store::Vals;
use crate::lang::{Alt, Body, Con, Dict, Expr, GlobalId, HoleId, Prim, VarId};

pub(crate) type Codes = SmallVec<[CodeId; 4]>;

/// Among more variables than this, a walk to find one takes long enough to matter.
const FEW_VARIABLES: usize = 64;

#[derive(Default)]
struct Context {
    /// The environment, outermost first.
    variables: Vec<VarId>,
    /// Where each variable past the first few was last bound.
    places: FxHashMap<VarId, usize>,
    dict_vars: Vec<VarId>,
    dict_values: Vals,
    /// Where `Fail` goes, and the size of the environment there.
    handler: Option<(CodeId, usize)>,
}

impl Context {
    fn bind(&mut self, variables: impl IntoIterator<Item = VarId>) {
        for var in variables {
            if self.variables.len() >= FEW_VARIABLES {
                self.places.insert(var, self.variables.len());
            }
            self.variables.push(var);
        }
    }

    /// Counted from the innermost binder.
    fn index(&self, var: VarId) -> Option<usize> {
        let end = self.places.get(&var).map_or(FEW_VARIABLES, |place| place + 1).min(self.variables.len());
        let place = self.variables[..end].iter().rposition(|&other| other == var)?;
        Some(self.variables.len() - 1 - place)
    }

    fn known_dict(&self, var: VarId) -> Option<Val> {
        position_in(&self.dict_vars, &self.dict_values, var).filter(|_| self.index(var).is_none())
    }
}

impl Machine<'_> {
    /// Code for an expression in an environment of these variables, outermost first.
    pub fn compile(&mut self, expr: &Expr, variables: &[VarId]) -> CodeId {
        self.under(variables, expr, &mut Context::default())
    }

    #[cold]
    pub(super) fn compile_function(&mut self, function: FunctionId) -> (u32, CodeId) {
        let (arity, body) = match self.code.sources[function.0 as usize].take() {
            Some((global, dict_values)) => self.compile_global(global, dict_values),
            None => (0, self.code.emit(Op::Const(Val::BOTTOM))),
        };
        self.code.functions[function.0 as usize] = Function { arity, body: Some(body), prim: None };
        self.code.keep();
        (arity, body)
    }

    fn compile_global(&mut self, global: GlobalId, dict_values: Vals) -> (u32, CodeId) {
        let body = self.definitions.body(global);
        let Body::Code { dicts, expr } = &*body else { return (0, self.code.emit(Op::Const(Val::BOTTOM))) };
        let mut context = Context { dict_vars: dicts.clone(), dict_values, ..Context::default() };
        let mut expr = expr;
        while let Expr::Lambda(parameters, inner) = expr {
            context.bind(parameters.iter().copied());
            expr = inner;
        }
        (context.variables.len() as u32, self.expression(expr, &mut context))
    }

    pub(super) fn constant_function(&mut self, expr: &Expr) -> FunctionId {
        let body = self.compile(expr, &[]);
        self.code.function(0, body)
    }

    pub(super) fn primitive_function(&mut self, prim: Prim) -> FunctionId {
        let function =
            self.code.declare(Function { arity: prim.arity() as u32, body: None, prim: Some(prim) }, None);
        let parameters = self.parameters(prim.arity());
        let body = if prim.arity() <= 2 {
            self.code.call(function, &parameters)
        } else {
            self.raise("unknown primitive")
        };
        self.code.functions[function.0 as usize].body = Some(body);
        function
    }

    fn parameters(&mut self, count: usize) -> Codes {
        (0..count as u32).rev().map(|index| self.code.emit(Op::Var(index))).collect()
    }

    pub fn raise(&mut self, message: &str) -> CodeId {
        let text = self.store.string(message.chars().map(u32::from));
        let message = self.code.emit(Op::Const(text));
        self.code.emit(Op::Raise(message))
    }

    fn expression(&mut self, expr: &Expr, context: &mut Context) -> CodeId {
        let op = match expr {
            Expr::Var(var) => return self.variable(*var, context),
            Expr::Dict(dict) => return self.evidence(dict, context),
            Expr::Global(..) | Expr::Con(_) | Expr::Prim(_) | Expr::App(..) => {
                return self.application(expr, context);
            }
            Expr::Case(scrutinee, alts, default) => {
                return self.case(scrutinee, alts, default.as_deref(), context);
            }
            Expr::Raise(message) => return self.raise(message),
            Expr::Hole(hole) => self.hole(*hole, context),
            Expr::Scalar(scalar) => Op::Const(self.store.scalar(scalar)),
            Expr::String(codes) => Op::Const(self.store.string(codes.iter().copied())),
            Expr::Fault(fault) => Op::Fault(*fault),
            Expr::Lambda(parameters, body) if parameters.is_empty() => return self.expression(body, context),
            Expr::Lambda(parameters, body) => {
                Op::Lambda(parameters.len() as u32, self.under(parameters, body, context))
            }
            Expr::Let(bindings, body) => {
                let outer = context.variables.len();
                context.bind(bindings.iter().map(|(var, _)| *var));
                let bound: Codes =
                    bindings.iter().map(|(_, bound)| self.expression(bound, context)).collect();
                let body = self.expression(body, context);
                context.variables.truncate(outer);
                Op::Let(self.code.operands(&bound), body)
            }
            Expr::Try(first, second) => {
                let handler = (self.expression(second, context), context.variables.len());
                let outer = context.handler.replace(handler);
                let first = self.expression(first, context);
                context.handler = outer;
                return first;
            }
            Expr::Fail => match context.handler {
                Some((handler, depth)) if depth == context.variables.len() => return handler,
                Some((handler, depth)) => Op::Jump((context.variables.len() - depth) as u32, handler),
                None => return self.raise("Non-exhaustive patterns"),
            },
        };
        self.code.emit(op)
    }

    fn under(&mut self, variables: &[VarId], body: &Expr, context: &mut Context) -> CodeId {
        let outer = context.variables.len();
        context.bind(variables.iter().copied());
        let code = self.expression(body, context);
        context.variables.truncate(outer);
        code
    }

    fn variable(&mut self, var: VarId, context: &Context) -> CodeId {
        self.code.emit(match context.index(var) {
            Some(index) if index > FEW_VARIABLES => Op::FarVar(index as u32),
            Some(index) => Op::Var(index as u32),
            None => Op::Const(context.known_dict(var).unwrap_or(Val::BOTTOM)),
        })
    }

    fn hole(&mut self, hole: HoleId, context: &Context) -> Op {
        let known = self.definitions.hole(hole);
        let variables =
            known.givens.iter().map(|given| given.0).chain(known.locals.iter().map(|local| local.var));
        let captured: Codes = variables.map(|var| self.variable(var, context)).collect();
        let hole = self.code.hole_for(hole);
        Op::Rebind(self.code.operands(&captured), self.code.emit(Op::Hole(hole)))
    }

    fn evidence(&mut self, dict: &Dict, context: &Context) -> CodeId {
        let op = match (self.dictionary(dict, &|var| context.known_dict(var)), dict) {
            (Some(known), _) => Op::Const(known),
            (None, Dict::Var(var)) => return self.variable(*var, context),
            (None, Dict::Fault(fault)) => Op::Fault(*fault),
            (None, Dict::Super(inner, index)) => Op::Super(self.evidence(inner, context), *index as u32),
            (None, Dict::Instance(instance, parts)) => {
                let parts: Codes = parts.iter().map(|part| self.evidence(part, context)).collect();
                Op::Instance(*instance, self.code.operands(&parts))
            }
        };
        self.code.emit(op)
    }

    fn case(
        &mut self,
        scrutinee: &Expr,
        alts: &[Alt],
        default: Option<&Expr>,
        context: &mut Context,
    ) -> CodeId {
        let scrutinee = self.expression(scrutinee, context);
        let default = match default {
            Some(default) => self.expression(default, context),
            None => self.no_match(),
        };
        let Some(first) = alts.first() else { return self.code.emit(Op::Seq(scrutinee, default)) };
        let tags = alts.iter().map(|alt| usize::from(alt.con.tag) + 1).max().unwrap_or(0);
        let mut arms: SmallVec<[Option<CodeId>; 4]> = smallvec::smallvec![None; tags];
        for alt in alts.iter().rev() {
            arms[usize::from(alt.con.tag)] = Some(self.under(&alt.fields, &alt.body, context));
        }
        self.code.case(scrutinee, first.con.data, &arms, default)
    }

    /// The default of a case that has none.
    pub fn no_match(&mut self) -> CodeId {
        self.code.emit(Op::Const(Val::BOTTOM))
    }

    fn application(&mut self, expr: &Expr, context: &mut Context) -> CodeId {
        let mut head = expr;
        let mut arguments = Codes::new();
        while let Expr::App(function, more) = head {
            let more: Codes = more.iter().map(|argument| self.expression(argument, context)).collect();
            arguments.insert_from_slice(0, &more);
            head = function;
        }
        let function = match head {
            Expr::Con(con) => return self.construction(*con, &arguments),
            Expr::Prim(prim) => self.primitive_function(*prim),
            Expr::Global(global, dicts) => {
                match self.dictionary_list(dicts, &|var| context.known_dict(var)) {
                    Some(known) => self.specialise(*global, known),
                    None => {
                        let dicts: Codes = dicts.iter().map(|dict| self.evidence(dict, context)).collect();
                        let operands = self.code.operands(&dicts);
                        let function = self.code.emit(Op::Specialise(*global, operands));
                        return self.code.app(function, &arguments);
                    }
                }
            }
            _ => {
                let function = self.expression(head, context);
                return self.code.app(function, &arguments);
            }
        };
        match (self.code.prim(function), self.constants(&arguments).as_deref()) {
            (_, Some([])) => {
                let value = self.store.call(function, &[]);
                self.code.emit(Op::Const(value))
            }
            (Some(Prim::IntFromInteger), Some([literal])) if literal.as_small().is_some() => arguments[0],
            _ => self.code.call(function, &arguments),
        }
    }

    fn constants(&self, codes: &[CodeId]) -> Option<Vals> {
        let constant = |code: &CodeId| match self.code.ops[code.0 as usize] {
            Op::Const(value) => Some(value),
            _ => None,
        };
        codes.iter().map(constant).collect()
    }

    fn construction(&mut self, con: Con, arguments: &[CodeId]) -> CodeId {
        let data = self.data(con.data);
        let fields =
            data.constructors.get(usize::from(con.tag)).map_or(&[][..], |constructor| &constructor.fields);
        if fields.len() == arguments.len() && !fields.iter().any(|field| field.strict) {
            return match self
                .constants(arguments)
                .filter(|values| values.iter().all(|&value| self.is_data(value)))
            {
                Some(values) => {
                    let value = self.store.con(con, &values);
                    self.code.emit(Op::Const(value))
                }
                None => self.code.con(con, arguments),
            };
        }
        let parameters = self.parameters(fields.len());
        let mut body = self.code.con(con, &parameters);
        for (_, &parameter) in fields.iter().zip(&parameters).rev().filter(|(field, _)| field.strict) {
            body = self.code.emit(Op::Seq(parameter, body));
        }
        let function = self.code.emit(Op::Lambda(fields.len() as u32, body));
        self.code.app(function, arguments)
    }
}
