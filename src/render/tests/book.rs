//! Every recipe of the book, as it stands.

use std::path::Path;
use std::process::Command;

use rayon::prelude::*;

use super::File;
use crate::eval::{self, Budget, Verdict};
use crate::lang::{DataId, Definitions, Expr, GlobalId, RecipeId, Scheme, Type};
use crate::library::book::{self, Outline, Place};
use crate::syntax::{DeclKind, Import, Span};

/// One file of the book.
pub(super) struct Chapter {
    pub name: String,
    pub file: File,
    /// Each with the span of its clauses.
    pub recipes: Vec<(RecipeId, Span)>,
}

pub(super) fn chapters() -> Vec<Chapter> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/library/recipes");
    let mut paths: Vec<_> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "hs"));
    paths.sort();
    let mut ids = book::recipes();
    let chapter = |path: &std::path::PathBuf| {
        let file = File::new(&std::fs::read_to_string(path).unwrap(), false);
        let is_one_line = |import: &Import| !file.source[import.span.range()].contains('\n');
        assert!(file.module.imports.iter().all(is_one_line), "an import of {path:?} takes several lines");
        let mut recipes = Vec::new();
        for decl in file.module.decls.iter().filter(|decl| !matches!(decl.kind, DeclKind::Signature(..))) {
            let id = ids.next().expect("the index is too short");
            assert_eq!(book::recipe(id).clauses().trim_end(), &file.source[decl.span.range()]);
            recipes.push((id, decl.span));
        }
        Chapter { name: path.file_stem().unwrap().to_string_lossy().into(), file, recipes }
    };
    let chapters = paths.iter().map(chapter).collect();
    assert_eq!(ids.next(), None);
    chapters
}

pub(super) fn assert_none(complaints: Vec<String>) {
    assert!(complaints.is_empty(), "{}", complaints.join("\n"));
}

fn outline(ty: &Type, scheme: &Scheme, definitions: &dyn Definitions) -> Outline {
    let numeric = ["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat", "Bits"];
    let mut classes =
        scheme.context.iter().filter(|given| given.ty == *ty).map(|it| definitions.class(it.class));
    match ty.as_data().map(|data| data.0) {
        Some(DataId::ARROW) => Outline::named("->"),
        Some(DataId::LIST) => Outline::named("[]"),
        Some(data) if data.tuple_width().is_some() => Outline::named("()"),
        Some(data) => Outline::named(&definitions.data(data).name),
        None if matches!(ty, Type::App(_)) => Outline::Container,
        None if classes.any(|class| numeric.contains(&&*class.name)) => Outline::Number,
        None => Outline::Any,
    }
}

#[test]
fn every_recipe_types_and_is_indexed() {
    assert!(book::recipes().len() >= 1000);
    let (program, mut complaints) = (File::new("", false).program, Vec::new());
    for id in book::recipes() {
        let (recipe, global) = (book::recipe(id), program.recipe(id));
        let (name, signature) = (recipe.name(), program.signature(global));
        assert!(signature.in_library && signature.recipe == Some(id));
        complaints.extend(program.faults_in(global).iter().map(|fault| format!("{name}: {}", fault.message)));
        let Some(scheme) = &signature.scheme else { continue };
        let (parameters, result) = scheme.ty.uncurry();
        let outlines = parameters.into_iter().chain([result]).map(|ty| outline(ty, scheme, &program));
        if !outlines.eq(recipe.outline().iter().copied()) {
            complaints.push(format!("wrong outline: {}", recipe.signature()));
        }
        if !book::with_key(book::name_key(name)).any(|found| found == (id, Place::Name)) {
            complaints.push(format!("{name} is not found by its name"));
        }
    }
    assert_none(complaints);
}

#[test]
fn every_recipe_passes_its_examples() {
    let complaints = |Chapter { name, file, recipes }: &Chapter| {
        let (program, mut complaints) = (&file.program, Vec::new());
        let owners: Vec<GlobalId> =
            recipes.iter().map(|recipe| program.owner_at(recipe.1).unwrap()).collect();
        for (index, written) in file.module.examples.iter().enumerate() {
            let mut complain =
                |why| complaints.push(format!("{name}: {}: {why}", &file.source[written.span.range()]));
            let example = match program.example(index) {
                Ok(typed) => typed.unwrap().example,
                Err(fault) => {
                    complain(fault.message);
                    continue;
                }
            };
            let verdict = eval::check(program, &example, &Budget::default());
            if !matches!(verdict, Verdict::Passed) {
                complain(format!("{verdict:?}"));
            }
            // The book's global must do what the file's function does.
            let Some(call) = example.call.filter(|call| call.is_subject) else { continue };
            let Some((function, dicts)) = call.direct() else { continue };
            let Some(position) = owners.iter().position(|&owner| owner == function) else { continue };
            let [own, global] = [function, program.recipe(recipes[position].0)].map(|function| {
                let arguments = call.arguments.iter().filter_map(|argument| argument.0.clone()).collect();
                let value = eval::evaluate(
                    program,
                    &Expr::Global(function, dicts.to_vec()).app(arguments),
                    &Budget::default(),
                );
                format!("{:?}", value.ok())
            });
            if own != global {
                complain(format!("the book gives {global}"));
            }
        }
        complaints
    };
    assert_none(chapters().par_iter().flat_map(complaints).collect());
}

/// Has GHC compile a module for each chapter with no warning, and then runs their examples if they have any.
pub(super) fn assert_ghc_agrees(module: impl Fn(&Chapter) -> String + Sync) {
    let (folder, chapters) = (tempfile::tempdir().unwrap(), chapters());
    let modules: Vec<String> = chapters.par_iter().map(&module).collect();
    let names: Vec<String> = chapters.iter().map(|chapter| format!("{}.hs", chapter.name)).collect();
    names
        .iter()
        .zip(&modules)
        .for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let run = |tool: &str, flags: &[&str]| {
        let output = Command::new(tool)
            .arg("-XHaskell2010")
            .args(flags)
            .args(&names)
            .current_dir(folder.path())
            .output()
            .unwrap();
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
        );
    };
    run("ghc", &["-v0", "-fno-code", "-fkeep-going", "-Wall", "-Wincomplete-uni-patterns", "-Werror"]);
    if modules.iter().any(|text| text.contains("-- >>>")) {
        run("doctest", &["--fast"]);
    }
}

#[test]
#[ignore = "needs ghc"]
fn ghc_agrees_with_the_book() {
    assert_ghc_agrees(|chapter| chapter.file.source.clone());
}
