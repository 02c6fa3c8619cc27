//! What is known about a hole, for `explain` and for an editor's hover.

use unicode_width::UnicodeWidthStr;

use super::escape;
use super::style::{Palette, STRONG};
use super::summary::{choices, count};
use crate::fill::{ExampleTable, Explanation, Ranked, Reasons, SearchSummary, Status, StopReason};

pub(crate) fn text(explanation: &Explanation, palette: Palette) -> String {
    let Explanation { place, function, examples, .. } = explanation;
    let mut sections = vec![(format!("{place}: a hole in {function}"), signature(explanation))];
    sections.extend(context(explanation));
    let listed = examples.iter().map(|(place, text)| format!("line {}: {text}\n", place.line()));
    sections.push(("Examples that reach it".into(), listed.collect()));
    sections.extend(explanation.table.as_ref().map(propagated));
    sections.extend(explanation.search.iter().flat_map(search));

    let filled = sections.iter().filter(|(_, body)| !body.is_empty());
    let shown = filled.map(|(title, body)| {
        format!("{}\n{}\n", palette.paint(STRONG, &escape::line(title)), escape::indented(body))
    });
    shown.collect::<Vec<_>>().join("\n")
}

pub(crate) fn markdown(explanation: &Explanation) -> String {
    let mut sections = vec![(format!("A hole in {}", explanation.function), signature(explanation))];
    sections.extend(explanation.table.as_ref().map(propagated));
    sections.extend(context(explanation));

    let filled = sections.iter().filter(|(_, body)| !body.is_empty());
    let shown = filled.flat_map(|(title, body)| [escape::markdown(title), escape::indented(body)]);
    let trouble = explanation.diagnostic.iter().map(|diagnostic| escape::markdown(&diagnostic.to_string()));
    shown.chain(trouble).collect::<Vec<_>>().join("\n\n")
}

/// A title, and lines that are left out with it if there are none.
type Section = (String, String);

fn signature(explanation: &Explanation) -> String {
    explanation.ty.as_ref().map_or_else(|| "_ has no known type".into(), |ty| format!("_ :: {ty}"))
}

fn context(explanation: &Explanation) -> [Section; 3] {
    let scope = explanation.scope.iter().map(|(name, ty)| format!("{name} :: {ty}\n"));
    [
        ("In scope".into(), scope.collect()),
        ("Constraints".into(), explanation.givens.join(", ")),
        ("Functions to use".into(), explanation.hinted.as_ref().map(|it| it.join(", ")).unwrap_or_default()),
    ]
}

/// The paper's table: a column for each variable, a bar, and the hole's value.
fn propagated(table: &ExampleTable) -> Section {
    let title = if table.exact { "Propagated examples" } else { "Propagated examples (they ask for more)" };
    if table.rows.is_empty() {
        return (title.into(), "none: no example settles the hole's value on any one input".into());
    }
    let escaped = |row: &Vec<String>| row.iter().map(|cell| escape::line(cell)).collect::<Vec<_>>();
    let rows: Vec<_> = [&table.header].into_iter().chain(&table.rows).map(escaped).collect();
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max();
    let widths: Vec<usize> = (0..table.header.len()).filter_map(width).collect();

    let line = |row: &Vec<String>| {
        let Some((value, inputs)) = row.split_last() else { return String::new() };
        let pad = |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(width + 2 - cell.width());
        format!("{}│ {value}", inputs.iter().zip(&widths).map(pad).collect::<String>())
    };
    let mut lines: Vec<String> = rows.iter().map(line).collect();
    if let Some((value, inputs)) = widths.split_last() {
        let left = inputs.iter().map(|width| width + 2).sum();
        lines.insert(1, format!("{}┼{}", "─".repeat(left), "─".repeat(value + 1)));
    }
    (title.into(), lines.join("\n"))
}

fn search(search: &SearchSummary) -> [Section; 7] {
    let course = format!(
        "{} after {:.1} ms and {:.1} MB, with {} to choose from\n\
         {} tried; {} run, {} of them ruled out while they still had holes{}",
        search.status.name(),
        search.time.as_secs_f64() * 1e3,
        search.memory_bytes as f64 / 1e6,
        count(search.functions, "function"),
        count(search.candidates as usize, "candidate"),
        format_args!("{} sketches", search.sketches),
        search.pruned,
        search.stop.map_or("", |stop| match stop {
            StopReason::Exhausted => "\nit stopped when nothing better was left to try",
            StopReason::Enough => "\nit stopped when it had looked long enough for something better",
            StopReason::Time => "\nthe clock cut it short, so another run may give another filling",
            StopReason::Memory => "\nit stopped at the limit of memory",
        }),
    );
    let (best, others) = search.fillings.split_at(search.fillings.len().min(1));
    [
        ("Search".into(), course),
        (if search.status == Status::Uncertain { "Withheld" } else { "Filling" }.into(), best.join("\n")),
        ("Confidence".into(), confidence(search).unwrap_or_default()),
        ("Why it won".into(), search.ranking.first().map(reasons).unwrap_or_default()),
        ("Best that behaves differently".into(), search.ranking.get(1).map(rival).unwrap_or_default()),
        ("Alternatives".into(), others.join("\n")),
        (
            "The example that would help most".into(),
            search.question.as_ref().map(choices).unwrap_or_default(),
        ),
    ]
}

/// What counts most against the filling comes first.
fn confidence(search: &SearchSummary) -> Option<String> {
    let (name, (chance, mut reasons)) = (search.confidence?.name(), search.doubt.clone()?);
    if reasons.is_empty() {
        return Some(format!("{name}: the type and the examples leave nothing open"));
    }
    reasons.sort_by(|one, other| other.1.total_cmp(&one.1));
    let right = (100.0 * (1.0 - chance)).floor().clamp(1.0, 99.0);
    Some(format!(
        "{name}: about {right} in 100 such fillings are right. In bits against it:\n{}",
        in_bits(&reasons)
    ))
}

fn in_bits(reasons: &Reasons) -> String {
    reasons.iter().map(|(reason, bits)| format!("{bits:+6.1}  {reason}\n")).collect()
}

/// The fewer bits, the likelier.
fn reasons(ranked: &Ranked) -> String {
    format!(
        "found by: {}\n{}{:6.1}  bits in all",
        ranked.tactics.join(", "),
        in_bits(&ranked.reasons),
        ranked.score
    )
}

fn rival(ranked: &Ranked) -> String {
    format!("{}\n{}", ranked.expressions.join("\n"), reasons(ranked))
}
