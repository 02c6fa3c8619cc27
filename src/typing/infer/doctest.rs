//! What a doctest's expression prints, and the equation that says the same where there is one.

use super::application::Part;
use super::expression::{cons, converted, string};
use super::store::{Node, Ty};
use super::{Infer, Mode};
use crate::lang::{Check, Con, DataId, Expr, Printout, Reading, Spacing, Type};
use crate::library::Namespace;
use crate::syntax::{self, ExprKind, Output, Span};
use crate::typing::scope::{Entity, Resolution};

/// How the subject of a doctest becomes text. With no `show`, it is text already.
pub(super) enum Printer {
    /// `x`, `print x` or `putStrLn x`
    Line { show: Option<Expr> },
    /// `putStr x`
    Text,
    /// `mapM_ print xs` or `mapM_ putStrLn xs`, with the function that joins the lines.
    Lines { show: Option<Expr>, join: Expr },
    /// Any other action, with the type of its result.
    Action(Ty),
}

impl Infer<'_> {
    /// The type of the result, if GHCi would run a value of this type.
    pub(super) fn action_result(&mut self, ty: Ty) -> Option<Ty> {
        let Node::App(monad, result) = self.store.resolve(ty).1 else { return None };
        let Some(Entity::Data(io)) = self.state.embedded(Namespace::Type, "IO") else { return None };
        let io = self.plain(io);
        self.simplify_from(0);
        let classes: Vec<_> =
            self.wanted.iter().filter(|it| self.store.equal(it.ty, monad)).map(|it| it.class).collect();
        let is_list = self.wanted_lists.iter().any(|it| self.store.equal(it.collection, ty));
        let fits = !is_list && classes.into_iter().all(|class| self.holds(class, io, None));
        (fits && self.store.unify(monad, io).is_ok()).then_some(result)
    }

    /// The function that gives all that an action prints, and then its result as GHCi would show it.
    pub(super) fn action_output(&mut self, result: Ty, span: Span) -> Expr {
        let is_unit = self.store.resolve(result).1 == Node::Con(DataId::UNIT);
        let show = (!is_unit).then(|| self.optional_method("Show", "show", result, span)).flatten();
        let display = show.map_or(Expr::Con(Con::NOTHING), |show| Expr::Con(Con::JUST).app(vec![show]));
        self.library("io'output").app(vec![display])
    }

    /// Which of these functions of the library the part is, if it is just a name.
    fn one_of(&mut self, part: Part, functions: &[&'static str]) -> Option<&'static str> {
        let (head, arguments) = self.spine(part);
        let (Part::Expr(syntax::Expr { kind: ExprKind::Var(name), .. }), 0) = (head, arguments.len()) else {
            return None;
        };
        let function =
            *functions.iter().find(|it| ***it == *name.name).filter(|_| self.local_of(name).is_none())?;
        match self.state.resolve(self.scope, Namespace::Value, name) {
            Resolution::Known(Entity::Value(global)) => {
                (self.state.embedded_global(function)? == global).then_some(function)
            }
            // A project's own prelude has them too, in a form that can't be read.
            _ => name.qualifier.is_none().then_some(function),
        }
    }

    /// The code and the place of the subject, which has type `ty`, and how it is printed.
    pub(super) fn printed(&mut self, expr: &syntax::Expr, ty: Ty) -> (Expr, Span, Printer) {
        let tree = match &expr.kind {
            ExprKind::Chain(chain) => self.resolve_chain(chain).ok(),
            _ => None,
        };
        let whole = tree.as_ref().map_or(Part::Expr(expr), Part::Tree);
        let (head, arguments) = self.spine(whole);
        let known =
            self.one_of(head, &["print", "putStrLn", "putStr", "mapM_", "traverse_", "forM_", "for_"]);
        let (subject, printer) = match (known, &Vec::from(arguments)[..]) {
            (Some("putStr"), &[text]) => {
                self.display("putStr", ty, expr.span);
                (text, Some(Printer::Text))
            }
            (Some(name @ ("print" | "putStrLn")), &[value]) => {
                (value, Some(Printer::Line { show: self.display(name, ty, expr.span) }))
            }
            (Some("mapM_" | "traverse_"), &[each, values]) | (Some("forM_" | "for_"), &[values, each]) => {
                self.each_line(each, ty).map_or((whole, None), |printer| (values, Some(printer)))
            }
            _ => (whole, None),
        };
        let code = self.part(subject, ty);
        let printer = printer.or_else(|| self.action_result(ty).map(Printer::Action));
        (
            code,
            subject.span(),
            printer.unwrap_or_else(|| Printer::Line { show: self.display("print", ty, expr.span) }),
        )
    }

    /// The printer for a collection of this type, if `each` gives each element a line.
    fn each_line(&mut self, each: Part, ty: Ty) -> Option<Printer> {
        let (name, span) = (self.one_of(each, &["print", "putStrLn"])?, each.span());
        let (container, element) = (self.meta(), self.meta());
        let collection = self.store.add(Node::App(container, element));
        self.unify(span, ty, collection);
        let join = self.method("Foldable", "io'eachLine", container, span);
        Some(Printer::Lines { show: self.display(name, element, span), join })
    }

    /// The `show` that a printing function needs for this type, or else nothing, since it takes a string.
    fn display(&mut self, function: &str, ty: Ty, span: Span) -> Option<Expr> {
        if function == "print" {
            return Some(self.method("Show", "show", ty, span));
        }
        let string = self.string_type();
        self.unify(span, ty, string);
        None
    }

    /// The check on a finished subject, and whether its reading gives the subject's value.
    pub(super) fn printing(
        &mut self,
        subject: Expr,
        ty: &Type,
        printer: Printer,
        output: &Output,
    ) -> (Check, bool) {
        let text = &output.text;
        let is_literal = !text.contains("...") && !text.contains(Printout::EXCEPTION);
        let assumed = |actual: &Expr, expected: Expr| {
            Some(Reading { actual: actual.clone(), expected, is_assumed: true })
        };
        let mut spacing = Spacing::Nowhere;
        let (shown, reading, is_value) = match printer {
            Printer::Text => (subject.clone(), assumed(&subject, string(&format!("{text}\n"))), true),
            Printer::Line { show } => {
                let is_text = show.is_none();
                let line = converted(subject.clone(), show.map(|show| self.finished(show)));
                let mut value = None;
                if !is_text && self.is_structural("Show", ty) {
                    spacing = Spacing::BetweenTokens;
                    value = is_literal.then(|| self.reading(&subject, ty, text, output.span)).flatten();
                }
                // One word can be printed in just one way.
                let is_exact = spacing == Spacing::Nowhere || text.chars().all(char::is_alphanumeric);
                let is_value = is_text || value.is_some();
                let reading = value.or_else(|| assumed(&line, string(text)).filter(|_| is_exact));
                (self.library("io'line").app(vec![line]), reading, is_value)
            }
            Printer::Lines { show, join } => {
                let (container, element) =
                    ty.as_data().map(|(data, parts)| (data, parts.last().copied())).unzip();
                let reading = match (&show, element.flatten()) {
                    (None, _) => {
                        let lines = text
                            .rsplit('\n')
                            .fold(Expr::Con(Con::NIL), |rest, line| cons(string(line), rest));
                        assumed(&subject, lines)
                    }
                    (_, Some(element)) if self.is_structural("Show", element) => {
                        spacing = Spacing::WithinLines;
                        let list = format!("[{}]", text.replace('\n', ","));
                        is_literal.then(|| self.reading(&subject, ty, &list, output.span)).flatten()
                    }
                    _ => None,
                };
                let show = show.unwrap_or_else(|| self.library("id"));
                let shown = self.finished(join.app(vec![show])).app(vec![subject]);
                (shown, reading.filter(|_| container == Some(DataId::LIST)), true)
            }
            Printer::Action(result) => {
                let shown = self.action_output(result, output.span).app(vec![subject]);
                let reading = assumed(&shown, string(&format!("{text}\n")));
                (shown, reading, false)
            }
        };
        let reading = reading.filter(|_| is_literal);
        let is_value = is_value && reading.is_some();
        (Check::Prints { shown, expected: Printout { text: text.clone(), spacing }, reading }, is_value)
    }

    /// That the subject is the value which a derived or standard `Show` prints as this text.
    fn reading(&mut self, subject: &Expr, ty: &Type, text: &str, span: Span) -> Option<Reading> {
        let extensions = &self.state[self.scope.module()?].extensions;
        let written = syntax::parse_expression(&text.replace('\n', " "), span.start, extensions).ok()?;
        let mut reader = Infer::new(self.state, self.scope, None);
        reader.mode = Mode::Shown;
        let ty = reader.import(ty, &[]);
        let code = reader.expr(&written, ty);
        reader.settle(span).ok()?;
        Some(Reading { actual: subject.clone(), expected: reader.finished(code), is_assumed: false })
    }
}
