//! Renders the cases in `fixtures/render`, with terms that are given rather than searched for.
//!
//! A case is `=== name`, a module, `--- terms` and one term for each hole. Words after the name set it up:
//! `hinted`, `lhs`, `crlf`, `bom` and `unended` (no final newline). The term `split NAME` asks for a case split.

mod book;
mod meaning;
mod reader;
mod written_out;

use std::path::Path;
use std::process::Command;
use std::sync::Arc;

use super::{Edit, Fill, Position, Style, Target, rules};
use crate::eval::{self, Budget};
use crate::lang::{Definitions, HoleId, Term, Type, Value};
use crate::syntax::{self, Module, Span};
use crate::typing::{FileId, Loader, Located, Program};

const SUITES: [&str; 6] = ["idioms", "clauses", "contexts", "layout", "imports", "recipes"];

struct NoModules;

impl Loader for NoModules {
    fn load(&self, _: FileId, module: &str) -> Located<(FileId, Arc<Module>)> {
        Located::Outside(module.into())
    }
}

struct File {
    source: String,
    module: Arc<Module>,
    program: Program,
}

impl File {
    fn new(source: &str, is_literate: bool) -> File {
        let options = syntax::Options { is_literate, ..Default::default() };
        let module = Arc::new(syntax::parse_module(source.as_bytes(), &options).unwrap());
        assert_eq!(module.errors, [], "in\n{source}");
        let program = Program::new(FileId(0), module.clone(), Arc::new(NoModules), &[]);
        File { source: source.into(), module, program }
    }

    fn target(&self) -> Target<'_> {
        Target { source: self.source.as_bytes(), module: &self.module, program: &self.program }
    }

    fn holes(&self) -> Vec<(Span, HoleId)> {
        let holes = self.module.holes.iter().filter(|hole| hole.kind != syntax::HoleKind::Stub);
        let typed =
            |span| self.program.hole_at(span).unwrap_or_else(|fault| panic!("{fault:?} in\n{}", self.source));
        holes.filter_map(|hole| Some((hole.span, typed(hole.span)?.id))).collect()
    }

    /// Each hole is rendered as a group of its own, and then all are combined.
    fn filled(&self, terms: &[&str], hinted: bool, style: Style) -> String {
        let (target, holes) = (self.target(), self.holes());
        assert_eq!(holes.len(), terms.len(), "in\n{}", self.source);
        if let (Some(name), (span, hole)) = (terms[0].strip_prefix("split "), holes[0]) {
            let var = self.program.hole(hole).locals.iter().find(|local| &*local.name == name).unwrap().var;
            return self.edited(&target.split(span, hole, var).unwrap_or_default());
        }
        let render = |(&(span, hole), text)| {
            let term = reader::read(text, target, hole);
            target
                .render(&[Fill { span, hole, term: &term, hinted, forbidden: &[], exception: None }], style)
                .unwrap()
        };
        let renderings: Vec<_> = holes.iter().zip(terms.iter().copied()).map(render).collect();
        self.edited(&target.edits(&renderings.iter().collect::<Vec<_>>()))
    }

    fn edited(&self, edits: &[Edit]) -> String {
        assert!(edits.is_sorted_by(|a, b| a.range.end <= b.range.start), "{edits:?}");
        let mut text = self.source.clone();
        edits.iter().rev().for_each(|edit| text.replace_range(edit.range.clone(), &edit.text));
        text
    }

    fn evaluate(&self, text: &str) -> (Value, Type) {
        let expr = syntax::parse_expression(text, 0, &self.module.extensions).unwrap();
        let typed = self.program.expression(&expr).unwrap_or_else(|fault| panic!("{text}: {fault:?}"));
        let value = eval::evaluate(&self.program, &typed.expr, &Budget::default());
        (value.unwrap_or_else(|stuck| panic!("{text}: {stuck:?} in\n{}", self.source)), typed.ty)
    }
}

struct Case {
    title: String,
    is_literate: bool,
    filled: String,
}

fn cases(suite: &str, style: Style) -> Vec<Case> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("fixtures/render/{suite}.cases"));
    let text = std::fs::read_to_string(path).unwrap();
    let case = |text: &str| {
        let (title, rest) = text.split_once('\n').unwrap();
        let (source, terms) = rest.split_once("--- terms\n").unwrap();
        let has = |word| title.split(' ').skip(1).any(|flag| flag == word);
        let source = if has("unended") { source.trim_end() } else { source };
        let source = source.replace('\n', if has("crlf") { "\r\n" } else { "\n" });
        let file = File::new(&format!("{}{source}", if has("bom") { "\u{feff}" } else { "" }), has("lhs"));
        let terms: Vec<&str> = terms.lines().filter(|line| !line.is_empty()).collect();
        Case {
            title: title.into(),
            is_literate: has("lhs"),
            filled: file.filled(&terms, has("hinted"), style),
        }
    };
    text.split("\n=== ").skip(1).map(case).collect()
}

#[test]
fn cases_read_as_reviewed() {
    for suite in SUITES {
        let shown = |case: &Case| {
            format!("=== {}\n{}", case.title, case.filled.replace('\r', "␍").replace('\t', "⇥"))
        };
        insta::assert_snapshot!(
            suite,
            cases(suite, Style::Idiomatic).iter().map(shown).collect::<Vec<_>>().join("\n")
        );
    }
}

/// Writes each case as a module of its own name, and runs a tool on them all.
fn remarks(tool: &str, flags: &[&str], cases: &[Case]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(tool);
    for (index, case) in cases.iter().enumerate() {
        let name = format!("M{index}_{}", case.title.split(' ').next().unwrap().replace('-', "_"));
        let header = format!("module {name} ");
        let text = match case.filled.contains("module M ") {
            true => case.filled.replace("module M ", &header),
            false => {
                match case.filled.split_once("#-}\n").filter(|_| case.filled.starts_with("{-# LANGUAGE")) {
                    Some((pragma, rest)) => format!("{pragma}#-}}\n{header}where\n{rest}"),
                    None => format!("{header}where\n{}", case.filled),
                }
            }
        };
        let file = format!("{name}.{}", if case.is_literate { "lhs" } else { "hs" });
        std::fs::write(folder.path().join(&file), text).unwrap();
        command.arg(file);
    }
    let output = command.args(flags).current_dir(folder.path()).output().unwrap();
    if output.status.success() {
        String::new()
    } else {
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into()
    }
}

const GHC: [&str; 6] =
    ["-v0", "-fno-code", "-fkeep-going", "-fdefer-typed-holes", "-Wno-typed-holes", "-Werror"];

#[test]
#[ignore = "needs ghc"]
fn ghc_accepts_every_case_in_every_style() {
    for style in Style::ALL {
        let all: Vec<Case> = SUITES.iter().flat_map(|suite| cases(suite, style)).collect();
        let said = remarks("ghc", &[&GHC[..], &["-w"]].concat(), &all);
        assert!(said.is_empty(), "{style:?}: {said}");
    }
}

#[test]
#[ignore = "needs ghc"]
fn idioms_clauses_and_recipes_draw_no_warning() {
    let all: Vec<Case> =
        ["idioms", "clauses", "recipes"].iter().flat_map(|suite| cases(suite, Style::Idiomatic)).collect();
    let said = remarks("ghc", &[&GHC[..], &["-Wall"]].concat(), &all);
    assert!(said.is_empty(), "{said}");
}

#[test]
#[ignore = "needs hlint"]
fn idioms_and_clauses_draw_no_hint() {
    let mut all: Vec<Case> =
        ["idioms", "clauses"].iter().flat_map(|suite| cases(suite, Style::Idiomatic)).collect();
    all.retain(|case| !case.title.ends_with(" hinted"));
    // The parameters are the user's own.
    let said = remarks("hlint", &["--ignore=Eta reduce"], &all);
    assert!(said.is_empty(), "{said}");
}

#[test]
fn an_annotated_recipe_has_its_signature() {
    let file = File::new("f :: Int -> [a] -> [[a]]\nf size items = _\n", false);
    let filled = |style| file.filled(&["Recipe.chunksOf size items"], false, style);
    insta::assert_snapshot!("signatures", [Style::Annotated, Style::Plain].map(filled).join("\n"));
}

#[test]
fn a_recipe_that_cannot_be_written_is_never_named() {
    for (header, name) in [("{-# LANGUAGE Strict #-}", "fixpoint"), ("", "reachableSet")] {
        let file = File::new(&format!("{header}\nf = _\n"), false);
        let (target, (span, hole)) = (file.target(), file.holes()[0]);
        let term = &reader::read(&format!("Recipe.{name}"), target, hole);
        assert!(matches!(term, Term::Global(recipe) if !target.can_write(*recipe, hole)));
        let fill = Fill { span, hole, term, hinted: false, forbidden: &[], exception: None };
        assert!(Style::ALL.iter().all(|&style| target.render(&[fill], style).is_err()));
    }
}

#[test]
fn every_rule_is_read() {
    let lines =
        include_str!("../rules.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    assert_eq!(rules::RULES.values().flatten().count(), lines.count());
}

#[test]
fn values_are_written_as_the_file_would_write_them() {
    let file = File::new(
        "import qualified Data.Map.Strict as M\nimport qualified Data.Set as S\nimport qualified Data.Text as T\n\
         data Item = Item {label :: String, price :: Int} | Int :+ Int\ninfixl 6 :+\n",
        false,
    );
    for text in [
        "[(-1, 'a'), (2, '\\'')]",
        "Just (Left (-2.5))",
        "[\"\", \"a\\\"b\\n\", \"\\1\\&2\", \"é\\128512\"]",
        "[Item {label = \"\", price = -3}, 1 :+ (-2)]",
        "Just (M.fromList [(T.pack \"k\", S.fromList [(), ()])])",
    ] {
        let (value, ty) = file.evaluate(text);
        assert_eq!(file.target().value(&value, &ty, Position::Alone), text.replace("(), ()", "()"));
    }
    let (value, ty) = file.evaluate("-1");
    let at = |position| file.target().value(&value, &ty, position);
    assert_eq!([at(Position::Compared), at(Position::Argument)], ["-1", "(-1)"]);
    let unended = Value::List(vec![value, Value::Unknown], Some(Box::new(Value::Unknown)));
    assert_eq!(file.target().value(&unended, &Type::list(ty), Position::Argument), "(-1 : _ : _)");
}
