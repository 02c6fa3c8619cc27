//! What code at one place may name, and how it spells each name.

use std::cell::Cell;
use std::sync::Arc;

use super::Target;
use super::code::{Access, Code, Symbol, Var};
use super::infer::scheme_of;
use crate::lang::{Associativity, Con, DataId, Definitions, Fixity, GlobalId, HoleId, Name, Type, VarId};
use crate::library::{self, Namespace};
use crate::typing::Named;

/// What a rewrite may bring in even where a `USE` line lists the functions.
const PLAIN: [&str; 12] = [".", "&&", "||", "not", "==", "/=", "<", "<=", ">", ">=", "-", "otherwise"];

pub(super) struct Scope<'a> {
    pub target: Target<'a>,
    pub hole: Option<HoleId>,
    /// A `USE` line says which functions the filling may call.
    pub hinted: bool,
    /// Functions that no rewrite may bring in.
    pub barred: Vec<GlobalId>,
    /// Arithmetic and order obey the usual laws, so sums may be regrouped and comparisons negated.
    pub is_exact: bool,
    /// No `case` lacks an arm, so rows may fall through to later ones.
    pub is_total: Cell<bool>,
    next_var: Cell<u32>,
}

impl<'a> Scope<'a> {
    pub fn new(target: Target<'a>, hole: Option<HoleId>) -> Self {
        let (is_total, next_var) = (Cell::new(true), Cell::new(u32::MAX));
        Scope { target, hole, hinted: false, barred: Vec::new(), is_exact: false, is_total, next_var }
    }

    pub fn fresh(&self, ty: Option<Type>) -> Var {
        let id = VarId(self.next_var.replace(self.next_var.get() - 1));
        Var { id, name: "".into(), ty, accumulates: false }
    }

    pub fn global(&self, global: GlobalId) -> Arc<Symbol> {
        let signature = self.target.program.signature(global);
        Arc::new(Symbol {
            is_base: signature.in_library && self.in_base(&signature.name) == Some(global),
            ty: signature.scheme.as_ref().map(|scheme| scheme.ty.clone()),
            ..self.spell(Named::Value(global), &signature.name, signature.fixity, signature.in_library)
        })
    }

    pub fn con(&self, con: Con) -> Arc<Symbol> {
        let data = self.target.program.data(con.data);
        let named = Named::Con(con);
        let symbol = match (con, con.data.tuple_width(), data.constructors.get(con.tag as usize)) {
            (Con::NIL, ..) => written(named, "[]".into(), Fixity::default()),
            (Con::CONS, ..) => {
                written(named, ":".into(), Fixity { precedence: 5, associativity: Associativity::Right })
            }
            (_, Some(width), _) => {
                written(named, format!("({})", ",".repeat(width.saturating_sub(1))).into(), Fixity::default())
            }
            (_, _, Some(found)) => self.spell(named, &found.name, found.fixity, data.in_library),
            _ => {
                Symbol { access: Access::OutOfScope, ..written(named, data.name.clone(), Fixity::default()) }
            }
        };
        Arc::new(Symbol {
            is_base: con.data.0 < DataId::FIRST_DECLARED,
            ty: Some(scheme_of(con, self.target.program).ty),
            siblings: Some(data.constructors.len()),
            ..symbol
        })
    }

    /// A function or constructor of `base` that a rewrite would like to bring in, if it may.
    pub fn offer(&self, name: &str) -> Option<Code> {
        let ordering = |tag| Con { data: DataId::ORDERING, tag };
        let symbol = match name {
            "[]" => self.con(Con::NIL),
            ":" => self.con(Con::CONS),
            "(,)" => self.con(Con::tuple(2)),
            "True" => self.con(Con::TRUE),
            "False" => self.con(Con::FALSE),
            "Just" => self.con(Con::JUST),
            "EQ" => self.con(ordering(1)),
            _ if self.hinted && !PLAIN.contains(&name) => return None,
            _ => self.global(self.in_base(name).filter(|global| !self.barred.contains(global))?),
        };
        // A rewrite is not worth a qualifier.
        (symbol.access != Access::OutOfScope && symbol.qualifier.is_none()).then_some(Code::Symbol(symbol))
    }

    /// Calls what `offer` gives.
    pub fn call<const N: usize>(&self, name: &str, arguments: [Code; N]) -> Option<Code> {
        Some(self.offer(name)?.app(arguments.into()))
    }

    /// The selectors of a constructor's fields, if it is a record whose fields are all in scope.
    pub fn selectors(&self, con: Con) -> Option<Vec<Arc<Symbol>>> {
        let data = self.target.program.data(con.data);
        let fields = &data.constructors.get(con.tag as usize).filter(|_| !data.in_library)?.fields;
        let selector = |global| Some(self.global(global)).filter(|symbol| symbol.access == Access::InScope);
        let selectors: Vec<_> =
            fields.iter().map(|field| selector(field.selector?)).collect::<Option<_>>()?;
        (!selectors.is_empty()).then_some(selectors)
    }

    pub fn bars(&self, symbol: &Symbol) -> bool {
        matches!(symbol.named, Some(Named::Value(global)) if self.barred.contains(&global))
    }

    fn in_base(&self, name: &str) -> Option<GlobalId> {
        let home = library::module_names().find(|home| {
            library::module(home).is_some_and(|module| {
                module.package == "base" && module.export(Namespace::Value, name).is_some()
            })
        })?;
        self.target.program.library_value(home, name)
    }

    fn spell(&self, named: Named, name: &Name, fixity: Fixity, in_library: bool) -> Symbol {
        if let Some(spelling) = self.target.program.spelling(named, self.hole) {
            return Symbol { qualifier: spelling.qualifier, ..written(named, spelling.name, fixity) };
        }
        let (qualifier, access) = match in_library.then(|| self.target.import_for(named, name, self.hole)) {
            Some(Some(wanted)) => (wanted.qualifier.clone(), Access::Import(wanted)),
            _ => (None, Access::OutOfScope),
        };
        Symbol { qualifier, access, ..written(named, name.clone(), fixity) }
    }
}

fn written(named: Named, name: Name, fixity: Fixity) -> Symbol {
    Symbol { named: Some(named), fixity, ..Symbol::bare(name) }
}

impl Symbol {
    /// A name of which only the spelling is known.
    pub fn bare(name: Name) -> Symbol {
        let (fixity, access) = (Fixity::default(), Access::InScope);
        Symbol {
            named: None,
            qualifier: None,
            name,
            fixity,
            is_base: false,
            ty: None,
            siblings: None,
            access,
        }
    }
}
