//! Spells the calls that the search would like answered, as text that can be pasted into the file.

use std::cell::OnceCell;

use super::vocabulary::has_action;
use crate::eval::{self, Budget, Stuck};
use crate::fill::holes::{Group, Survey, example_place, prefix_form};
use crate::fill::input::{Place, Unit};
use crate::lang::{Call, Printout, Type, Value};
use crate::render::{Edit, Position};
use crate::search;
use crate::syntax::{self, Style};
use crate::typing::{ArgumentSpan, CallSpans, TypedExpr};

/// In bytes. A longer value is better known by the name that an example has for it.
const LONGEST_COPY: usize = 40;
/// For a call that the search has no values for. Each way to give them to so many arguments is type-checked.
const PLAIN_INPUTS: [&str; 6] = ["'c'", "3", "[3, 1, 2]", "succ", "even", "max"];
const MOST_MADE_UP: usize = 3;

/// A call on which the best filling and one of about the same cost differ.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Question {
    pub call: String,
    /// The best filling's answer comes first. `*** Exception` stands for one that raises an exception.
    pub answers: Vec<String>,
    /// The example below which a new one belongs.
    pub(crate) after: Place,
    /// Without one, it is only the call that would help most, and has any number of answers.
    pub(crate) has_close_rival: bool,
}

impl Question {
    /// The comment that settles the question with this answer, ready to paste.
    pub fn assertion(&self, answer: &str) -> String {
        match answer {
            Printout::EXCEPTION => format!("-- >>> {}\n-- {answer}: ...", self.call),
            _ => format!("-- assert {} == {answer}", self.call),
        }
    }

    /// As a choice between the best filling and its close rival, if it has one.
    pub(crate) fn between_rivals(&self) -> Option<Question> {
        let answers = self.answers.get(..2).filter(|_| self.has_close_rival)?.to_vec();
        Some(Question { answers, ..self.clone() })
    }
}

#[derive(PartialEq, Eq)]
pub(in crate::fill) enum Totality {
    /// As far as is known.
    Total,
    /// With no call that can be written to show it.
    Partial,
    ThrowsOn(String),
}

/// Asks about a group's holes, as some edits fill them.
pub(super) struct Asker<'a, 's> {
    survey: &'a Survey<'s>,
    group: &'a Group,
    edits: &'a [Edit],
    budget: &'a Budget,
    /// Most questions do without it.
    edited: OnceCell<Option<Unit>>,
}

impl<'a, 's> Asker<'a, 's> {
    pub fn new(survey: &'a Survey<'s>, group: &'a Group, edits: &'a [Edit], budget: &'a Budget) -> Self {
        Asker { survey, group, edits, budget, edited: OnceCell::new() }
    }

    /// `None` if the call can't be written in the file.
    pub fn ask(&self, asked: &search::Question) -> Option<Question> {
        let call = self.spell(asked)?;
        let (unit, result) = (self.survey.unit, &self.model(asked)?.0.result);
        // An action has no text that could be compared with.
        let mut values = if has_action(unit, result) { Vec::new() } else { asked.answers.clone() };
        // The text may be total where the term is not, as `drop 1` is in place of `tail`.
        if let Some(own @ Value::Error(_)) = values.first_mut()
            && let Some(Ok(value)) = self.evaluate(&call)
        {
            *own = value;
        }
        let answer = |value: &Value| match value {
            _ if value.throws() => Printout::EXCEPTION.to_owned(),
            _ => unit.target().value(value, result, Position::Compared),
        };
        let all: Vec<String> = values.iter().map(answer).collect();
        let is_new = |(index, answer): &(usize, &String)| !all[..*index].contains(answer);
        Some(Question {
            call,
            answers: all.iter().enumerate().filter(is_new).map(|(_, answer)| answer.clone()).collect(),
            after: self.home(asked).or_else(|| self.last_example())?,
            has_close_rival: asked.has_close_rival && all.first() != all.get(1),
        })
    }

    /// Where the search has no other input: a call at another type or on other functions, or a constant that the
    /// examples only look into.
    pub fn ask_otherwise(&self) -> Option<Question> {
        let (unit, model) = (self.survey.unit, &self.survey.examples[*self.group.examples.first()?].typed);
        let spans = model.call.as_ref()?;
        let is_new = |call: &String| {
            self.group.examples.iter().all(|&it| unit.quote(self.survey.examples[it].typed.subject) != *call)
        };
        // The digits of the number pick the inputs.
        let numbered = |mut number: usize| {
            application(unit, spans, &mut |_| {
                let input = PLAIN_INPUTS[number % PLAIN_INPUTS.len()];
                number /= PLAIN_INPUTS.len();
                input.into()
            })
        };
        let inputs = model.example.call.as_ref()?.arguments.len().min(MOST_MADE_UP);
        let mut calls = (0..PLAIN_INPUTS.len().pow(inputs as u32)).map(numbered).filter(is_new);
        let (call, ty) = calls.find_map(|call| typed(unit, &call).map(|it| (call, it.ty)))?;
        let answer = self.evaluate(&call)?.ok().filter(Value::is_whole)?;
        let answers = vec![unit.target().value(&answer, &ty, Position::Compared)];
        Some(Question { call, answers, after: self.last_example()?, has_close_rival: false })
    }

    /// The model itself, if its names may mean something else anywhere else.
    fn home(&self, asked: &search::Question) -> Option<Place> {
        let model = &self.survey.examples[*self.group.examples.get(asked.example)?];
        let is_in_scene = !model.typed.scene.is_empty() || model.typed.calls_helper;
        is_in_scene.then(|| example_place(self.survey.unit, model.index))
    }

    /// A property has no style for a call with its answer, so any other example is better.
    fn last_example(&self) -> Option<Place> {
        let (unit, indices) =
            (self.survey.unit, self.group.examples.iter().map(|&it| self.survey.examples[it].index));
        let is_plain = |index: &usize| unit.module().examples[*index].style != Style::Property;
        Some(example_place(unit, indices.clone().rfind(is_plain).or(indices.max())?))
    }

    /// What is left of the search's calls that throw, once the edited text has been tried on them.
    pub fn totality(&self, failures: &[search::Question]) -> Totality {
        let is_answered = |call: &String| match self.evaluate(call) {
            Some(Ok(value)) => !value.throws(),
            result => matches!(result, Some(Err(Stuck::Hole(_)))),
        };
        let calls: Vec<String> = failures.iter().filter_map(|failure| self.spell(failure)).collect();
        if calls.is_empty() && !failures.is_empty() {
            return Totality::Partial;
        }
        calls.into_iter().find(|call| !is_answered(call)).map_or(Totality::Total, Totality::ThrowsOn)
    }

    /// Whether the call is about a hole that the edits leave.
    pub fn needs_hole(&self, call: &str) -> bool {
        match self.evaluate(call) {
            Some(Ok(value)) => value.has_hole(),
            result => matches!(result, Some(Err(Stuck::Hole(_)))),
        }
    }

    fn evaluate(&self, call: &str) -> Option<Result<Value, Stuck>> {
        let unit = self.survey.unit;
        let edited = self.edited.get_or_init(|| unit.reread(&unit.source().edited(self.edits), false).ok());
        let edited = edited.as_ref()?;
        Some(eval::evaluate(&edited.program, &typed(edited, call)?.expr, self.budget))
    }

    fn model(&self, asked: &search::Question) -> Option<(&'a Call, &'a CallSpans)> {
        let model = &self.survey.examples[*self.group.examples.get(asked.example)?].typed;
        model.example.call.as_ref().zip(model.call.as_ref())
    }

    /// `None` unless it types in the module's scope, or needs the lines before its doctest as its model does.
    fn spell(&self, asked: &search::Question) -> Option<String> {
        let (unit, (call, spans)) = (self.survey.unit, self.model(asked)?);
        let model = &self.survey.examples[self.group.examples[asked.example]].typed;
        let text = |may_quote: bool| {
            let input = |((value, is_same), (_, ty)): (&(Value, bool), &(_, Type)), own: String| {
                let text = unit.target().value(value, ty, Position::Argument);
                let is_better_quoted = may_quote
                    && (text.len() > LONGEST_COPY || value.any(&|part| matches!(part, Value::Con(..))));
                match *is_same && (is_better_quoted || !value.is_whole()) {
                    true => own,
                    false if own.contains("::") => annotated(unit, &text, ty),
                    false => text,
                }
            };
            let mut arguments = asked.arguments.iter().zip(&call.arguments);
            let mut inputs = |own: String| arguments.next().map_or(String::new(), |it| input(it, own));
            let text = application(unit, spans, &mut inputs);
            asked.beginning.map_or(text.clone(), |count| format!("take {count} ({text})"))
        };
        let annotates = unit.quote(model.subject).contains("::");
        let typable = |text: String| match typed(unit, &text) {
            Some(plain) if plain.ty == call.result || !annotates => Some(text),
            _ => Some(annotated(unit, &text, &call.result)).filter(|text| typed(unit, text).is_some()),
        };
        match self.home(asked) {
            Some(_) => typable(text(false)).or_else(|| Some(text(true))),
            None => typable(text(true)).or_else(|| typable(text(false))),
        }
    }
}

pub(in crate::fill) fn typed(unit: &Unit, expression: &str) -> Option<TypedExpr> {
    unit.program.expression(&syntax::parse_expression(expression, 0, &unit.module().extensions).ok()?).ok()
}

fn annotated(unit: &Unit, text: &str, ty: &Type) -> String {
    format!("({text} :: {})", unit.program.show_type(ty))
}

/// In prefix form. `inputs` gives the text of each input in turn, from the model's own.
fn application(unit: &Unit, spans: &CallSpans, inputs: &mut dyn FnMut(String) -> String) -> String {
    let function = unit.quote(spans.function);
    let argument = |argument: &ArgumentSpan| match argument {
        ArgumentSpan::Input(span) => inputs(as_argument(unit.quote(*span))),
        ArgumentSpan::Fixed(span) => as_argument(unit.quote(*span)),
        ArgumentSpan::Call(inner) => as_argument(application(unit, inner, inputs)),
    };
    let mut words: Vec<String> = spans.arguments.iter().map(argument).collect();
    let head = if function.contains(' ') { as_argument(function.clone()) } else { prefix_form(&function) };
    // An operator that gives a function, as `.` does, stands between its operands.
    match &words[..] {
        [left, right, _, ..] if head == format!("({function})") && !function.contains(' ') => {
            let infix = format!("({left} {function} {right})");
            words.splice(..2, [infix]);
        }
        _ => words.insert(0, head),
    }
    words.join(" ")
}

/// The operand of an infix call may lack the parentheses that an argument needs.
fn as_argument(text: String) -> String {
    let (mut depth, mut closings) = (0, 0);
    let is_atom = !text.starts_with('-')
        && text.chars().all(|character| {
            depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
            closings += usize::from(depth == 0 && ")]".contains(character));
            depth > 0 || character.is_alphanumeric() || "_'.)]".contains(character)
        });
    let is_string = text.len() > 1 && text.starts_with('"') && text[1..].find('"') == Some(text.len() - 2);
    if is_atom && closings <= 1 || is_string { text } else { format!("({text})") }
}
