//! Writes the user's answer to a question into the file, as an example.

use crate::fill::holes::{Setback, example_place};
use crate::fill::input::{Diagnostic, Unit, Workspace};
use crate::fill::solve::Question;
use crate::render::Edit;
use crate::syntax::{Literate, Span};

/// The edit that adds `question.assertion(answer)` below the group's examples, or why `answer` won't do.
pub(crate) fn add_example(
    workspace: &dyn Workspace,
    question: &Question,
    answer: &str,
) -> Result<Edit, Diagnostic> {
    let unit = Unit::open(workspace, &question.after.source, false)?;
    let comment = question.assertion(&answer.trim().replace(['\r', '\n'], " "));
    let example = Span::new(question.after.range.start, question.after.range.end);
    let mut refusal = Diagnostic::error(question.after.clone(), "there is no place here for another example");
    // Straight after a doctest, a comment line would be read as more of its output.
    for lines in [comment.clone(), format!("--\n{comment}"), format!("\n{comment}\n")] {
        let edit = insertion(&unit, example, &lines);
        match check_addition(&unit, &edit) {
            Ok(true) => return Ok(edit),
            Ok(false) => {}
            Err(error) => refusal = error,
        }
    }
    Err(refusal)
}

/// Adds lines below the comment that holds the example's end, indented and ended as its line is.
fn insertion(unit: &Unit, example: Span, lines: &str) -> Edit {
    let text = &unit.source().text;
    let comments = &unit.module().comments;
    let comment =
        comments.iter().find(|it| it.start < example.end && example.end <= it.end).unwrap_or(&example);
    let line_at =
        |offset: u32| unit.source().line_range(unit.source().line_of(offset as usize)).unwrap_or_default();
    let (first, last) = (&text[line_at(comment.start)], line_at(comment.end));

    let is_bird = unit.module().literate == Some(Literate::Bird);
    let margin =
        first.iter().enumerate().take_while(|&(at, byte)| b" \t".contains(byte) || (is_bird && at == 0));
    let margin: String = margin.map(|(_, byte)| char::from(*byte)).collect();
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
