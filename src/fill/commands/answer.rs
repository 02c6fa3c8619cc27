//! Writes the user's answer to a question into the file, as an example.

use crate::eval;
use crate::fill::holes::{Setback, example_place};
use crate::fill::input::{Diagnostic, Options, Unit, Workspace};
use crate::fill::solve::{Question, typed};
use crate::lang::Printout;
use crate::render::Edit;
use crate::syntax::{self, Example, ExprKind, Literate, Style};

/// The edit that adds the answer below the group's examples and in their style, or why `answer` won't do.
pub(crate) fn add_example(
    workspace: &dyn Workspace,
    question: &Question,
    answer: &str,
    options: &Options,
) -> Result<Edit, Diagnostic> {
    let unit = Unit::open(workspace, &question.after.source, false)?;
    let mut refusal = Diagnostic::error(question.after.clone(), "there is no place here for another example");
    let last = unit.module().examples.iter().find(|it| it.span.range() == question.after.range);
    let (last, answer) = (last.ok_or_else(|| refusal.clone())?, as_operand(&unit, question, answer));
    let (call, assertion) = (&question.call, question.assertion(&answer));
    let alike = match last.style {
        Style::Bird => {
            Some(format!("> {call} == {}", if answer == Printout::EXCEPTION { "undefined" } else { &answer }))
        }
        _ if answer == Printout::EXCEPTION => Some(format!(">>> {call}\n{answer}: ...")),
        Style::Doctest => {
            shown(&unit, question, &answer, options).map(|shown| format!(">>> {call}\n{shown}"))
        }
        Style::Assert | Style::Property => Some(format!("assert {call} == {answer}")),
    };
    // Straight after a doctest, a comment line would be read as more of its output.
    let is_line_comment = unit.module().comments.iter().any(|it| {
        it.start < last.span.end
            && last.span.end <= it.end
            && unit.source().text[it.range()].starts_with(b"--")
    });
    let apart = [assertion.clone(), format!("--\n{assertion}"), format!("\n{assertion}\n")];
    let apart = &apart[usize::from(last.style == Style::Doctest && is_line_comment)..];
    let within = alike.and_then(|lines| within_comment(&unit, last, &lines));
    for edit in within.into_iter().chain(apart.iter().map(|lines| below_comment(&unit, last, lines))) {
        match check_addition(&unit, &edit) {
            Ok(true) => return Ok(edit),
            Ok(false) => {}
            Err(error) => refusal = error,
        }
    }
    Err(refusal)
}

/// A typed answer as it can stand after `==`, on one line. One that only throws is [`Printout::EXCEPTION`].
fn as_operand(unit: &Unit, question: &Question, answer: &str) -> String {
    let answer = answer.trim().replace(['\r', '\n'], " ");
    let parsed = syntax::parse_expression(&answer, 0, &unit.module().extensions);
    let has_operator =
        parsed.is_ok_and(|it| matches!(it.kind, ExprKind::Chain(_))) && answer.parse::<f64>().is_err();
    match answer.split(' ').next() {
        Some("undefined" | "error" | "***") => Printout::EXCEPTION.into(),
        _ if has_operator && !question.answers.contains(&answer) && !is_action(unit, question) => {
            format!("({answer})")
        }
        _ => answer,
    }
}

fn is_action(unit: &Unit, question: &Question) -> bool {
    typed(unit, &question.call).is_some_and(|call| call.is_action)
}

/// What GHCi would print for the answer, at the type of the call, if that is one line. An action's answer is its output.
fn shown(unit: &Unit, question: &Question, answer: &str, options: &Options) -> Option<String> {
    let call = &question.call;
    if is_action(unit, question) {
        return Some(answer.to_owned());
    }
    let beside_call = typed(unit, &format!("case [({answer}), {call}] of {{ first : _ -> first }}"));
    // A call that needs the lines before it can't be typed here, nor can an answer that the file has no names for.
    let Some(typed) = beside_call.or_else(|| typed(unit, call).map_or_else(|| typed(unit, answer), |_| None))
    else {
        return question.answers.iter().find(|known| *known == answer && known.contains("fromList")).cloned();
    };
    let budget = options.budget(options.timeout_in(&unit.settings));
    let (text, stuck) = eval::evaluate_string(&unit.program, typed.shown.as_ref()?, &budget);
    (stuck.is_none() && text.lines().count() == 1).then_some(text)
}

/// Adds lines right after an example, each begun as its first line is. `None` if its comment ends on its last line.
fn within_comment(unit: &Unit, example: &Example, lines: &str) -> Option<Edit> {
    let (source, span) = (unit.source(), example.span.range());
    let first = source.line_range(source.line_of(span.start))?;
    let rest = &source.text[span.end..source.line_range(source.line_of(span.end))?.end];
    let lead = std::str::from_utf8(&source.text[first.start..span.start]).ok()?.trim_end();
    let margin = [">>>", "prop>", "assert", ">"].iter().find_map(|marker| lead.strip_suffix(marker))?;
    let is_comment = margin.chars().all(|it| it.is_whitespace() || ">{-|^".contains(it));
    let margin = margin.replace("{-", "  ").replace("| ", "  ").replace("^ ", "  ");
    // Haddock drops its mark with the space after it.
    let margin = if lead.contains("-- |") || lead.contains("-- ^") {
        margin.replacen("--   ", "-- ", 1)
    } else {
        margin
    };
    (is_comment && !rest.windows(2).any(|pair| pair == b"-}"))
        .then(|| insertion(unit, span.end, &margin, lines))
}

/// Adds lines below the comment that holds the example's end, indented as that is.
fn below_comment(unit: &Unit, example: &Example, lines: &str) -> Edit {
    let (source, span) = (unit.source(), example.span);
    let comments = &unit.module().comments;
    let comment =
        comments.iter().find(|it| it.start < span.end && span.end <= it.end).unwrap_or(&span).range();
    let first = &source.text[source.line_range(source.line_of(comment.start)).unwrap_or_default()];
    let is_bird = unit.module().literate == Some(Literate::Bird);
    let margin =
        first.iter().enumerate().take_while(|&(at, byte)| b" \t".contains(byte) || (is_bird && at == 0));
    insertion(unit, comment.end, &margin.map(|(_, byte)| char::from(*byte)).collect::<String>(), lines)
}

/// Adds lines below the one that holds an offset, ended as it is.
fn insertion(unit: &Unit, offset: usize, margin: &str, lines: &str) -> Edit {
    let (source, text) = (unit.source(), &unit.source().text);
    let last = source.line_range(source.line_of(offset)).unwrap_or_default();
    let ended = [&text[last.clone()], &text[..last.start]].into_iter().find(|line| line.ends_with(b"\n"));
    let ending = if ended.is_some_and(|line| line.ends_with(b"\r\n")) { "\r\n" } else { "\n" };

    let at = last.end - text[last].iter().rev().take_while(|byte| b"\r\n".contains(byte)).count();
    let lines = lines.split('\n').map(|line| format!("{ending}{}", format!("{margin}{line}").trim_end()));
    Edit { range: at..at, text: lines.collect() }
}

/// Whether the edit adds one example and changes no other. It is an error if the new one does not type.
fn check_addition(unit: &Unit, edit: &Edit) -> Result<bool, Diagnostic> {
    let edited = unit.reread(&unit.source().edited(std::slice::from_ref(edit)), false)?;
    let added = edit.range.start..edit.range.start + edit.text.len();
    let examples = &edited.module().examples;
    let Some(index) = examples.iter().position(|it| added.contains(&(it.span.start as usize))) else {
        return Ok(false);
    };
    let others =
        examples.iter().enumerate().filter(|(at, _)| *at != index).map(|(_, it)| it.span.range().len());
    if examples[index].span.end as usize > added.end
        || !others.eq(unit.module().examples.iter().map(|it| it.span.range().len()))
    {
        return Ok(false);
    }
    edited.program.example(index).map(|_| true).map_err(|fault| {
        let setback = Setback::of_fault(&edited, &fault, &example_place(&edited, index));
        setback.advising("give the answer as a Haskell expression").diagnostic
    })
}
