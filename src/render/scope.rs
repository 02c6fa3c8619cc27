//! What code at one place may name, and how it spells each name.

use std::cell::Cell;
use std::sync::Arc;

use super::Target;
use super::code::{Access, Annotation, Caveat, Code, Literal, Symbol, Var, is_operator};
use super::infer::scheme_of;
use crate::lang::{
    Associativity, Con, DataId, Definitions, Fixity, GlobalId, HoleId, Name, Scheme, Type, VarId,
};
use crate::library::{self, Namespace};
use crate::typing::{Named, Spelling};

/// What a rewrite may bring in even where a `USE` line lists the functions.
const PLAIN: [&str; 12] = [".", "&&", "||", "not", "==", "/=", "<", "<=", ">", ">=", "-", "otherwise"];

/// Functions that people write between their arguments.
const BACKTICKED: [&str; 13] = [
    "div",
    "mod",
    "quot",
    "rem",
    "elem",
    "notElem",
    "isPrefixOf",
    "isSuffixOf",
    "isInfixOf",
    "isSubsequenceOf",
    "union",
    "intersect",
    "on",
];

pub(super) struct Scope<'a> {
    pub target: Target<'a>,
    pub hole: Option<HoleId>,
    /// A `USE` line says which functions the filling may call.
    pub hinted: bool,
    /// The message of the exception that an example expects.
    pub exception: Option<&'a str>,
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
        Scope {
            target,
            hole,
            hinted: false,
            exception: None,
            barred: Vec::new(),
            is_exact: false,
            is_total,
            next_var,
        }
    }

    pub fn fresh(&self, ty: Option<Type>) -> Var {
        let id = VarId(self.next_var.replace(self.next_var.get() - 1));
        Var::unnamed(id, ty)
    }

    pub fn global(&self, global: GlobalId) -> Arc<Symbol> {
        let signature = self.target.program.signature(global);
        let is_base = signature.in_library && self.in_base(&signature.name) == Some(global);
        Arc::new(Symbol {
            is_base,
            is_infix: is_operator(&signature.name) || is_base && BACKTICKED.contains(&&*signature.name),
            recipe: signature.recipe,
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

    /// For code that can't do without the symbol, even a name that the file hides is imported, with a qualifier.
    pub fn insist_on(&self, symbol: &Symbol) -> Symbol {
        let named = symbol.named.filter(|_| symbol.access == Access::OutOfScope);
        match named.and_then(|named| self.target.qualified_import_for(named)) {
            Some(wanted) => Symbol {
                qualifier: wanted.qualifier.clone(),
                access: Access::Import(wanted),
                ..symbol.clone()
            },
            None => symbol.clone(),
        }
    }

    /// The name of the top-level function that holds the hole, which the message of an `error` starts with.
    pub fn owner(&self) -> Option<Name> {
        let program = self.target.program;
        Some(program.signature(program.hole(self.hole?).owner).name.clone())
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
        // A rewrite is not worth a qualifier, or a warning.
        let is_plain =
            symbol.access != Access::OutOfScope && symbol.qualifier.is_none() && symbol.caveat.is_none();
        is_plain.then_some(Code::Symbol(symbol))
    }

    /// The body for a constructor that a partial filling lacks, spelled out so that it draws no warning.
    pub fn error_on(&self, con: Con) -> Option<Code> {
        let owner = self.owner()?;
        let message = match (self.exception, con) {
            (Some(expected), _) => expected.to_owned(),
            (_, Con::NIL) => format!("{owner}: list too short"),
            (_, Con::CONS) => format!("{owner}: list too long"),
            _ => format!("{owner}: unexpected {}", self.con(con).name),
        };
        let error = match self.exception {
            Some(_) => Code::Symbol(self.global(self.in_base("error")?)),
            None => self.offer("error")?,
        };
        Some(error.app(vec![Code::Literal(Literal::String(message.chars().map(u32::from).collect()))]))
    }

    /// `None` if the type has a variable, which is not in scope in a body, or a name that can't be brought in.
    pub fn annotation(&self, ty: &Type) -> Option<Annotation> {
        self.signature(&Scheme { vars: Vec::new(), context: Vec::new(), ty: ty.clone() })
    }

    /// As an annotation, but for the variables that the scheme binds.
    pub fn signature(&self, scheme: &Scheme) -> Option<Annotation> {
        let program = self.target.program;
        let class =
            |class| self.spell(Named::Class(class), &program.class(class).name, Fixity::default(), true);
        let mut symbols: Vec<Symbol> = scheme.context.iter().map(|given| class(given.class)).collect();
        let (mut parts, text) = (vec![&scheme.ty], program.show_scheme(scheme));
        while let Some(part) = parts.pop() {
            match part {
                Type::Var(var, _) if scheme.vars.contains(var) => {}
                Type::Var(..) => return None,
                Type::App(pair) => parts.extend([&pair.0, &pair.1]),
                Type::Con(DataId::CHAR) if !text.contains("Char") => {}
                Type::Con(id) => {
                    let data = program.data(*id);
                    symbols.push(self.spell(
                        Named::Type(*id),
                        &data.name,
                        Fixity::default(),
                        data.in_library,
                    ));
                }
            }
        }
        let is_as_shown = |symbol: &Symbol| match symbol.access {
            Access::InScope => true,
            Access::Import(_) => symbol.qualifier.is_none(),
            Access::OutOfScope => false,
        };
        symbols.iter().all(is_as_shown).then_some(Annotation { text, symbols })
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

    /// Whether a local value is worked out even where nothing needs it.
    pub fn is_strict(&self) -> bool {
        self.target.module.extensions.has("Strict")
    }

    pub fn bars(&self, symbol: &Symbol) -> bool {
        matches!(symbol.named, Some(Named::Value(global)) if self.barred.contains(&global))
    }

    fn in_base(&self, name: &str) -> Option<GlobalId> {
        let home = library::module_names().find(|home| {
            library::module(home).is_some_and(|module| {
                module.package == "base"
                    && module.export(Namespace::Value, name).is_some_and(|it| !it.is_versioned())
            })
        })?;
        self.target.program.library_value(home, name)
    }

    fn spell(&self, named: Named, name: &Name, fixity: Fixity, in_library: bool) -> Symbol {
        let symbol = written(named, name.clone(), fixity);
        let is_new = || !self.target.mentions(name);
        let warns = (in_library && self.target.warns_of(named, name) && is_new()).then_some(Caveat::Warns);
        let spelling = self.target.program.spelling(named, self.hole);
        let is_doubtful = spelling.as_ref().is_none_or(|spelling| spelling.is_versioned && is_new());
        let import =
            (in_library && is_doubtful).then(|| self.target.import_for(named, name, self.hole)).flatten();
        match (import, spelling) {
            (Some(wanted), _) => Symbol {
                qualifier: wanted.qualifier.clone(),
                access: Access::Import(wanted),
                caveat: warns,
                ..symbol
            },
            (None, Some(Spelling { qualifier, is_dotted, .. })) => {
                let caveat = is_doubtful.then_some(Caveat::Missing).or(warns);
                Symbol { qualifier, is_dotted, caveat, ..symbol }
            }
            (None, None) => Symbol { access: Access::OutOfScope, ..symbol },
        }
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
            is_infix: is_operator(&name),
            recipe: None,
            name,
            fixity,
            is_base: false,
            ty: None,
            siblings: None,
            access,
            is_dotted: false,
            caveat: None,
        }
    }
}
