//! Every recipe of the book, written out.

use rayon::prelude::*;

use super::File;
use super::book::{Chapter, assert_ghc_agrees, assert_none, chapters};
use crate::eval::{self, Budget, Verdict};
use crate::lang::{Binder, Definitions, Expr, GlobalId, HoleId, Term, Type, VarId};
use crate::library::book;
use crate::render::{Fill, Style};
use crate::syntax::{DeclKind, Span};
use crate::typing::ArgumentSpan;

/// What stands around the call of a recipe.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    WholeBody,
    Part,
}

/// Names that recipes like too.
const PARAMETERS: [&str; 8] = ["xs", "n", "x", "f", "rest", "go", "a", "b"];

impl Chapter {
    /// A module with a hole for each recipe, under its name, that imports only what the types need.
    fn sketch(&self, shape: Shape) -> String {
        let signatures = self.recipes.iter().map(|recipe| book::recipe(recipe.0).signature());
        let types: Vec<&str> =
            signatures.flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && c != '.')).collect();
        let mut text = format!("module {} where\n\n", self.name);
        for line in self.imports() {
            let (head, items) = line.split_once(" (").unwrap_or((line, ""));
            let items = items
                .split([',', ' ', '(', ')'])
                .filter(|it| it.starts_with(char::is_uppercase) && types.contains(it));
            match Vec::from_iter(items).join(", ") {
                _ if head.contains(" qualified ") || head.ends_with(" hiding") => {
                    text += &format!("{line}\n")
                }
                items if items.is_empty() => {}
                items => text += &format!("{head} ({items})\n"),
            }
        }
        for &(id, _) in &self.recipes {
            let recipe = book::recipe(id);
            let parameters =
                PARAMETERS.iter().filter(|it| **it != recipe.name()).take(recipe.outline().len() - 1);
            let parameters: String = parameters.map(|name| format!(" {name}")).collect();
            let rest = match (shape, id.0 % 3) {
                (Shape::WholeBody, 0) => format!("{parameters} = _"),
                (Shape::WholeBody, _) => " = _".into(),
                (Shape::Part, 0) => format!("{parameters} = id _"),
                (Shape::Part, 1) => " = id _".into(),
                (Shape::Part, _) => format!("{parameters} = let result = _ in result"),
            };
            text += &format!("\n{}\n{}{rest}\n", recipe.signature(), recipe.name());
        }
        text
    }

    fn imports(&self) -> impl Iterator<Item = &str> {
        self.file.source.lines().filter(|line| line.starts_with("import "))
    }

    /// Each recipe in the first of these styles in which it types with no default, as the gate would have it.
    fn written_out(&self, shape: Shape, styles: &[Style]) -> String {
        let sketch = File::new(&self.sketch(shape), false);
        let (target, holes) = (sketch.target(), sketch.holes());
        let mut chosen = vec![0; holes.len()];
        loop {
            let render = |(index, &(span, hole)): (usize, &(Span, HoleId))| {
                let (id, style) = (self.recipes[index].0, chosen[index]);
                let (recipe, name) = (sketch.program.recipe(id), book::recipe(id).name());
                assert!(target.can_write(recipe, hole), "{name} can't be written");
                let term = &call(recipe, hole, &sketch.program);
                let fill = Fill { span, hole, term, hinted: false, forbidden: &[], exception: None };
                target.render(&[fill], styles[style]).unwrap_or_else(|error| panic!("{name}: {error}"))
            };
            let renderings: Vec<_> = holes.iter().enumerate().map(render).collect();
            let filled = File::new(&sketch.edited(&target.edits(&Vec::from_iter(&renderings))), false);
            let functions =
                filled.module.decls.iter().filter(|decl| matches!(decl.kind, DeclKind::Function(_)));
            let mut is_settled = true;
            for (decl, style) in functions.zip(&mut chosen) {
                let faults = filled.program.faults_in(filled.program.owner_at(decl.span).unwrap());
                if !faults.is_empty() || filled.program.defaults_within(decl.span) {
                    (*style, is_settled) = (*style + 1, false);
                    assert!(*style < styles.len(), "{faults:?} in\n{}", &filled.source[decl.span.range()]);
                }
            }
            if is_settled {
                return filled.source;
            }
        }
    }

    /// All of its examples as one comment, which doctest runs with no reload.
    fn examples(&self) -> String {
        let imports =
            self.imports().filter(|line| !line.contains(" hiding ")).map(|line| format!("-- >>> {line}\n"));
        let lines: Vec<&str> = self.file.source.lines().collect();
        let examples =
            lines.windows(2).filter(|pair| pair[0].starts_with("-- >>>")).map(|pair| pair.join("\n") + "\n");
        format!("\n-- $examples\n{}", imports.chain(examples).collect::<String>())
    }
}

/// The recipe applied to the clause's parameters, and η-long.
fn call(recipe: GlobalId, hole: HoleId, definitions: &dyn Definitions) -> Term {
    fn long(head: Term, mut arguments: Vec<Term>, ty: &Type, next: &mut u32) -> Term {
        let mut binders = Vec::new();
        for ty in ty.uncurry().0 {
            *next += 1;
            let var = VarId(*next);
            binders.push(Binder { var, ty: ty.clone(), accumulates: false });
            arguments.push(long(Term::Local(var), Vec::new(), ty, next));
        }
        if binders.is_empty() {
            head.app(arguments)
        } else {
            Term::Lambda(binders, Box::new(head.app(arguments)))
        }
    }
    let (hole, mut next) = (definitions.hole(hole), VarId::FIRST_SYNTHESIZED);
    let parameters = hole.locals.iter().filter(|local| PARAMETERS.contains(&&*local.name));
    let arguments =
        parameters.map(|it| long(Term::Local(it.var), Vec::new(), &it.scheme.ty, &mut next)).collect();
    long(Term::Global(recipe), arguments, &hole.ty, &mut next)
}

/// The nth example as one of a function that has the literal arguments built in, and takes the others last first.
fn specialised(chapter: &Chapter, index: usize) -> Option<File> {
    let File { source, module, program } = &chapter.file;
    let typed = program.example(index).ok()??;
    let (call, spans) =
        (typed.example.call.filter(|call| call.is_subject && call.arguments.len() > 1)?, typed.call?);
    let function = call.direct()?.0;
    let &(id, _) = chapter.recipes.iter().find(|recipe| program.owner_at(recipe.1) == Some(function))?;
    let literal = |(argument, ty): &(Option<Expr>, Type)| match argument.as_ref()? {
        Expr::Scalar(scalar) => Some(Term::Scalar(scalar.clone(), ty.clone())),
        Expr::String(text) if index.is_multiple_of(2) => Some(Term::String(text.clone(), ty.clone())),
        _ => None,
    };
    let (mut ty, mut parameters, mut arguments) = (call.result.clone(), String::new(), String::new());
    for (position, (argument, span)) in call.arguments.iter().zip(spans.arguments).enumerate() {
        let ArgumentSpan::Input(span) = span else { return None };
        if literal(argument).is_none() {
            ty = Type::function(argument.1.clone(), ty);
            parameters = format!(" p{position}{parameters}");
            arguments = format!(" ({}){arguments}", &source[span.range()]);
        }
    }
    let expected = source[module.examples[index].span.start as usize..].lines().nth(1)?;
    let (imports, ty) = (Vec::from_iter(chapter.imports()).join("\n"), program.show_type(&ty));
    let sketch = File::new(
        &format!("{imports}\n-- >>> it{arguments}\n{expected}\nit :: {ty}\nit{parameters} = _\n"),
        false,
    );
    // The example may use more than the file's imports.
    sketch.program.example(0).ok()?;
    let (target, (span, hole)) = (sketch.target(), *sketch.holes().first()?);
    let known = sketch.program.hole(hole);
    let mut parameters = known.locals.iter().rev().map(|local| Term::Local(local.var));
    let arguments =
        call.arguments.iter().map(|it| literal(it).or_else(|| parameters.next())).collect::<Option<_>>()?;
    let term = &Term::Global(sketch.program.recipe(id)).app(arguments);
    let fill = Fill { span, hole, term, hinted: false, forbidden: &[], exception: None };
    Some(File::new(
        &sketch.edited(&target.edits(&[&target.render(&[fill], Style::Idiomatic).unwrap()])),
        false,
    ))
}

#[test]
fn constants_and_the_order_of_parameters_change_no_meaning() {
    let filled = |chapter: &Chapter| {
        Vec::from_iter(
            (0..chapter.file.module.examples.len()).filter_map(|index| specialised(chapter, index)).map(
                |file| {
                    let example = file.program.example(0).unwrap().unwrap().example;
                    let verdict = eval::check(&file.program, &example, &Budget::default());
                    (!matches!(verdict, Verdict::Passed)).then(|| format!("{verdict:?} in\n{}", file.source))
                },
            ),
        )
    };
    let complaints: Vec<Option<String>> = chapters().par_iter().flat_map(filled).collect();
    assert!(complaints.len() > 1000);
    assert_none(complaints.into_iter().flatten().collect());
}

#[test]
#[ignore = "needs ghc"]
fn ghc_agrees_with_recipes_as_whole_bodies() {
    assert_ghc_agrees(|chapter| chapter.written_out(Shape::WholeBody, &Style::ALL) + &chapter.examples());
}

#[test]
#[ignore = "needs ghc"]
fn ghc_agrees_with_recipes_as_parts() {
    assert_ghc_agrees(|chapter| chapter.written_out(Shape::Part, &Style::ALL) + &chapter.examples());
}

#[test]
#[ignore = "needs ghc"]
fn ghc_accepts_recipes_on_one_line() {
    assert_ghc_agrees(|chapter| chapter.written_out(Shape::Part, &[Style::Plain]));
}
