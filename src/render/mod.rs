//! A filling in the core language becomes idiomatic Haskell, and then byte edits.
//!
//! [`filling`] runs the passes. A term is lowered to [`code`], simplified while it is still η-long, cut into
//! [`rows`] of patterns, rid of needless lambdas in [`functions`], given the text of each [`recipe`] that it
//! calls and then [`names`], and printed for its [`surroundings`].
//! What comes out is data, so that [`layout`] and [`import_edits`] can make edits for any set of fillings.

mod backticks;
mod clause;
mod code;
mod coverage;
mod definitions;
mod filling;
mod folds;
mod functions;
mod guards;
mod import_edits;
mod import_lists;
mod imports;
mod infer;
mod layout;
mod literal;
mod lower;
mod names;
mod partial;
mod print;
mod recipe;
mod records;
mod rows;
mod rules;
mod scope;
mod sharing;
mod simplify;
mod sums;
mod surroundings;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod value;
mod wheres;

use std::ops::Range;

pub(crate) use value::Position;

use crate::lang::{Arm, Binder, Con, Definitions, Form, GlobalId, HoleId, Name, Term, Type, VarId};
use crate::syntax::{Module, Span};
use crate::typing::Program;

/// The file that code is written for.
#[derive(Clone, Copy)]
pub(crate) struct Target<'a> {
    pub source: &'a [u8],
    pub module: &'a Module,
    pub program: &'a Program,
}

/// One hole and what goes there.
#[derive(Clone, Copy)]
pub(crate) struct Fill<'a> {
    pub span: Span,
    pub hole: HoleId,
    pub term: &'a Term,
    /// A `USE` line says which functions the filling may call.
    pub hinted: bool,
    pub forbidden: &'a [Term],
    /// The message of the exception that an example expects, for a case that the term leaves out.
    pub exception: Option<&'a str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Idiomatic,
    /// With clauses, sections and so on, but with no rewriting of the term's calls.
    Faithful,
    /// As faithful, with a type on every literal, and on a function that is no clause's whole body.
    Annotated,
    /// The term as it is, on one line, in place of the hole alone.
    Plain,
}

impl Style {
    /// From the best to read to the surest to compile.
    pub const ALL: [Style; 4] = [Style::Idiomatic, Style::Faithful, Style::Annotated, Style::Plain];
}

/// The fillings of a group of holes, ready to be combined with those of any other groups.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Rendering {
    /// Each filling as an expression on one line.
    pub expressions: Vec<String>,
    /// The functions that the text calls.
    pub calls: Vec<GlobalId>,
    /// What some supported GHC will object to, each as a sentence.
    pub caveats: Vec<String>,
    replacements: Vec<layout::Replacement>,
    imports: Vec<imports::Wanted>,
}

/// The file can neither name this nor import it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("`{0}` is not in scope")]
pub(crate) struct OutOfScope(pub Name);

/// Replaces a range of bytes. Lists of edits are in ascending order and never overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

impl Target<'_> {
    pub fn render(&self, fills: &[Fill], style: Style) -> Result<Rendering, OutOfScope> {
        let mut rendering = Rendering::default();
        fills.iter().try_for_each(|fill| filling::render(*self, fill, style, false, &mut rendering))?;
        Ok(rendering)
    }

    /// The edits for these renderings together, with imports and re-indenting. Sorted, and none overlap.
    pub fn edits(&self, renderings: &[&Rendering]) -> Vec<Edit> {
        let mut edits = import_edits::edits(*self, renderings.iter().flat_map(|one| &one.imports).collect());
        for edit in layout::edits(*self, renderings.iter().flat_map(|one| &one.replacements).collect()) {
            match edits.last_mut().filter(|last| last.range.end == edit.range.start) {
                Some(last) => {
                    *last =
                        Edit { range: last.range.start..edit.range.end, text: last.text.clone() + &edit.text }
                }
                None => edits.push(edit),
            }
        }
        edits
    }

    /// Gives each constructor of a local's type a hole of its own. `None` if there is nothing to split.
    pub fn split(&self, span: Span, hole: HoleId, variable: VarId) -> Option<Vec<Edit>> {
        let known = self.program.hole(hole);
        let local = known.locals.iter().find(|local| local.var == variable)?;
        let (id, arguments) = local.scheme.ty.as_data()?;
        let data = Some(self.program.data(id))
            .filter(|data| data.form == Form::Plain && !data.constructors.is_empty())?;
        let bound: Vec<_> = data.parameters.iter().copied().zip(arguments.into_iter().cloned()).collect();
        let mut vars = VarId::FIRST_SYNTHESIZED..;
        let mut binder = |ty: &Type| {
            Some(Binder { var: VarId(vars.next()?), ty: ty.substitute(&bound), accumulates: false })
        };
        let arms = data.constructors.iter().zip(0..).map(|(constructor, tag)| Arm {
            con: Con { data: id, tag },
            fields: constructor.fields.iter().filter_map(|field| binder(&field.ty)).collect(),
            body: Term::Wildcard,
        });
        let term = Term::Case(Box::new(Term::Local(variable)), arms.collect());
        let mut rendering = Rendering::default();
        let fill = Fill { span, hole, term: &term, hinted: true, forbidden: &[], exception: None };
        filling::render(*self, &fill, Style::Faithful, true, &mut rendering).ok()?;
        Some(self.edits(&[&rendering]))
    }
}
