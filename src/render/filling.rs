//! Takes one hole's term through the passes, in order.

use std::slice;

use super::clause::WholeBody;
use super::code::{Access, Caveat, Code, Pat, Row, Symbol};
use super::infer::Inference;
use super::names::Namer;
use super::print::{Printer, Slot};
use super::scope::Scope;
use super::surroundings::Surroundings;
use super::{Fill, OutOfScope, Rendering, Style, Target};
use super::{
    backticks, definitions, folds, functions, lower, partial, recipe, records, rows, sharing, simplify, tree,
    wheres,
};
use crate::lang::{Definitions, GlobalId, Name, Term};
use crate::library;
use crate::syntax::DeclKind;
use crate::typing::Named;

/// A record that is built with this many fields has them named.
const FEWEST_NAMED: usize = 3;

/// Adds the filling to the rendering. A `sketch` has holes of its own, and keeps the names that they may need.
pub(super) fn render(
    target: Target,
    fill: &Fill,
    style: Style,
    sketch: bool,
    into: &mut Rendering,
) -> Result<(), OutOfScope> {
    let program = target.program;
    let hole = program.hole(fill.hole);
    let types = Inference::of(fill.term, &hole, program, program.has_overloaded_strings());
    let mut scope = Scope::new(target, Some(fill.hole));
    (scope.hinted, scope.barred, scope.is_exact) = (fill.hinted, barred(target, fill), types.is_lawful());
    scope.exception = fill.exception;
    let otherwise =
        if scope.offer("otherwise").is_some_and(|code| is_in_scope(&code)) { "otherwise" } else { "True" };
    let extensions = &target.module.extensions;
    let printer = Printer { step: None, lambda_case: extensions.always_has("LambdaCase"), otherwise };
    let mut around = Surroundings::new(target, fill.span, fill.hole, printer);
    if style == Style::Plain {
        around.printer.step = None;
    }
    let passes = Passes { scope: &scope, owner: hole.owner, slot: around.slot(), style, sketch };
    let whole = WholeBody::at(&around, &scope).filter(|_| style != Style::Plain);

    let mut code = lower::lower(fill.term, &hole, &types, &scope, style);
    if style == Style::Idiomatic {
        simplify::simplify(&mut code, &scope);
        if !fill.hinted {
            partial::avoid_head_and_tail(&mut code, &scope);
        }
        if let (Some(whole), Some(clause)) =
            (whole.as_ref().filter(|whole| whole.is_sole), hole.enclosing.last())
        {
            code = folds::as_fold(clause.callee, &whole.parameters, &code, &scope).unwrap_or(code);
        }
    }
    let mut expression = Row { pats: Vec::new(), body: code.clone() };
    passes.polish(&mut expression.body);
    // The type of `_` in `_ [1, 2]` may be all that settles that of an overloaded argument.
    if style == Style::Annotated
        && whole.is_none()
        && let Some(annotation) = hole.ty.as_function().and_then(|_| scope.annotation(&hole.ty))
    {
        expression.body = Code::Typed(Box::new(expression.body), annotation);
    }
    let adopted = whole.as_ref().and_then(|whole| passes.adopted(whole, &code));
    let has_own_guards = adopted.is_some();
    let clauses =
        adopted.or_else(|| whole.as_ref().map(|whole| passes.clauses(whole, code, &expression.body)));
    passes.finish(slice::from_mut(&mut expression));
    let mut clauses = clauses.unwrap_or_else(|| vec![expression.clone()]);

    let imported = note_symbols(&clauses, into)?;
    let mut namer = Namer::new(&scope, imported, sketch);
    namer.clause(&mut expression, false);
    let is_split = clauses.len() > 1;
    clauses.iter_mut().for_each(|clause| namer.clause(clause, is_split));
    if let [only] = &mut clauses[..]
        && !whole.as_ref().is_some_and(WholeBody::may_take_where)
        && style != Style::Plain
    {
        into.replacements.extend(wheres::move_out(&mut only.body, &around));
    }
    if let Some(whole) = &whole {
        clauses.iter_mut().filter(|_| !has_own_guards).for_each(|clause| whole.guard(clause, &scope));
        into.replacements.push(whole.fit(&clauses));
    } else if let [Row { body, .. }] = &clauses[..] {
        into.replacements
            .extend(backticks::fit(&around, body, &scope).unwrap_or_else(|| vec![around.fit(body)]));
    }
    into.expressions.push(around.printer.line(&expression.body, Slot::Free));
    Ok(())
}

/// The functions of the `FORBID` shapes, and in an instance the methods of its class: there `not (a == b)`
/// may be the very definition of `a /= b`.
fn barred(target: Target, fill: &Fill) -> Vec<GlobalId> {
    let mut barred = Vec::new();
    let mut shapes: Vec<&Term> = fill.forbidden.iter().collect();
    while let Some(shape) = shapes.pop() {
        match shape {
            Term::Global(global) => barred.push(*global),
            Term::App(head, arguments) => shapes.extend(arguments.iter().chain([&**head])),
            _ => {}
        }
    }
    for decl in tree::decls_at(target.module, fill.span) {
        if let DeclKind::Instance(instance) = &decl.kind
            && let Some(class) = library::module_names()
                .find_map(|home| target.program.library_class(home, &instance.class.name))
        {
            barred.extend_from_slice(&target.program.class(class).methods);
        }
    }
    barred
}

fn is_in_scope(code: &Code) -> bool {
    code.call().is_some_and(|(symbol, _)| symbol.access == Access::InScope)
}

struct Passes<'a> {
    scope: &'a Scope<'a>,
    owner: GlobalId,
    slot: Slot,
    style: Style,
    sketch: bool,
}

impl Passes<'_> {
    fn polish(&self, code: &mut Code) {
        if self.style == Style::Plain || self.sketch {
            return;
        }
        functions::shorten(code, self.scope);
        rows::flatten_cases(code, self.scope);
        rows::chain_tests(code, self.scope);
        if self.style == Style::Idiomatic {
            records::name_fields(code, FEWEST_NAMED, self.scope);
        }
    }

    /// Recipes come in last, so that no rewrite touches their text. False if two rows define the same one.
    fn finish(&self, rows: &mut [Row]) -> bool {
        rows.iter_mut().for_each(|row| definitions::from_cases(&mut row.body));
        recipe::write_out(rows, self.slot, self.scope, self.style)
    }

    /// The clauses of a recipe in place of the clause, if the code is one call of it.
    fn adopted(&self, whole: &WholeBody, code: &Code) -> Option<Vec<Row>> {
        let (added, call) = match code {
            Code::Lambda(added, call) if whole.may_take_parameters() => (&added[..], &**call),
            _ => (&[][..], code),
        };
        let (symbol, arguments) =
            call.call().filter(|_| whole.may_split && self.style != Style::Annotated)?;
        let (id, mut arguments) = (symbol.recipe?, arguments.to_vec());
        for argument in &mut arguments {
            self.polish(argument);
            definitions::from_cases(argument);
        }
        let mut rows = recipe::adopt(id, &arguments, whole, added, self.scope, self.style)?;
        let fits = recipe::write_out(&mut rows, self.slot, self.scope, self.style)
            && rows.iter().all(|row| whole.can_hold(row));
        fits.then_some(rows)
    }

    /// What takes the place of the clause. `polished` is the code as one expression.
    fn clauses(&self, whole: &WholeBody, code: Code, polished: &Code) -> Vec<Row> {
        // A strict `where` would be worked out for the guards that don't need it too.
        let may_share = self.style == Style::Idiomatic && !self.scope.is_strict() && whole.may_take_where();
        let finish = |rows: &mut [Row]| {
            for row in rows.iter_mut().filter(|_| may_share) {
                sharing::share(&mut row.body, self.owner, self.scope);
            }
            self.finish(rows) && rows.iter().all(|row| whole.can_hold(row))
        };
        if whole.may_split {
            let mut rows = self.split(whole, code, polished);
            if finish(&mut rows) {
                return rows;
            }
        }
        let mut rows = vec![Row { pats: whole.parameters.clone(), body: polished.clone() }];
        finish(&mut rows);
        rows
    }

    fn split(&self, whole: &WholeBody, code: Code, polished: &Code) -> Vec<Row> {
        let (mut pats, mut body) = (whole.parameters.clone(), code);
        if let (Code::Lambda(added, inner), Code::Lambda(..)) = (&body, polished)
            && whole.may_take_parameters()
        {
            pats.extend_from_slice(added);
            body = (**inner).clone();
        }
        // With one use of `fst` or `snd`, the head can stay as its author wrote it.
        for pat in pats.iter_mut().filter(|_| !self.scope.hinted) {
            if pat.as_var().is_some_and(|var| var.name.is_empty() || body.uses(var) > 1) {
                functions::unpair(pat, &mut [&mut body], self.scope);
            }
        }
        let above: Vec<&[Pat]> = whole.above.iter().map(Vec::as_slice).collect();
        let mut rows = rows::split(&pats, &body, &above, self.scope);
        rows.iter_mut().for_each(|row| self.polish(&mut row.body));
        rows
    }
}

/// Adds what the rows call and import to the rendering, and gives the names that the imports bring in.
fn note_symbols(rows: &[Row], into: &mut Rendering) -> Result<Vec<Name>, OutOfScope> {
    let mut symbols: Vec<&Symbol> = Vec::new();
    for row in rows {
        row.pats.iter().for_each(|pat| pat.symbols(&mut symbols));
        row.body.symbols(&mut symbols);
    }
    let mut imported = Vec::new();
    for Symbol { named, name, access, caveat, .. } in symbols {
        match access {
            Access::InScope => {}
            Access::Import(wanted) => {
                into.imports.push(wanted.clone());
                imported.push(name.clone());
            }
            Access::OutOfScope => return Err(OutOfScope(name.clone())),
        }
        if let Some(Named::Value(global)) = named {
            into.calls.push(*global);
        }
        let caveat = caveat.map(|caveat| match caveat {
            Caveat::Warns if matches!(&**name, "head" | "tail") => {
                format!("GHC 9.8 and later warn of `{name}` (-Wx-partial)")
            }
            Caveat::Warns => format!("some versions of GHC warn of `{name}`"),
            Caveat::Missing => format!("not every GHC from 9.0 to 9.12 has `{name}`"),
        });
        into.caveats.extend(caveat.filter(|caveat| !into.caveats.contains(caveat)));
    }
    Ok(imported)
}
