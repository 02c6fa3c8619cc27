//! Findings as review comments, which SARIF, rdjson and GitHub's annotations each spell in their own way.

use super::{Findings, escape, summary};
use crate::fill::{Diagnostic, Filling, Hole, Place, Report, Severity, Source, Status, Suggestion};
use crate::syntax::{ColumnUnit, Position, width};

/// The rule of a remark about a whole file. Every other rule is the name of a status.
pub(super) const FILE_RULE: &str = "file";

pub(super) struct Remark<'a> {
    pub place: &'a Place,
    pub rule: &'static str,
    pub severity: Severity,
    pub paragraphs: Vec<Paragraph>,
    /// The best, then the alternatives. Empty if there is only something to complain of.
    pub fillings: &'a [Filling],
    pub related: Vec<(&'a Place, &'a str)>,
    /// Unless it is about a whole file.
    pub hole: Option<&'a Hole>,
}

pub(super) enum Paragraph {
    Prose(String),
    Code(String),
}

impl Remark<'_> {
    pub fn text(&self) -> String {
        let texts = self.paragraphs.iter().map(|paragraph| match paragraph {
            Paragraph::Prose(prose) => escape::lines(prose),
            Paragraph::Code(code) => escape::indented(code),
        });
        texts.collect::<Vec<_>>().join("\n")
    }

    pub fn markdown(&self) -> String {
        let texts = self.paragraphs.iter().map(|paragraph| match paragraph {
            Paragraph::Prose(prose) => escape::markdown(&prose.replace('\n', " ")),
            Paragraph::Code(code) => escape::indented(code),
        });
        texts.collect::<Vec<_>>().join("\n\n")
    }
}

/// One for each group that was filled, each hole that is left, and each file that was refused.
pub(super) fn remarks<'a>(findings: &Findings<'a>) -> Vec<Remark<'a>> {
    let mut remarks = Vec::new();
    for report in findings.reports {
        for (index, hole) in report.holes.iter().enumerate() {
            match hole.suggestion.and_then(|suggestion| report.suggestions.get(suggestion)) {
                Some(group) if group.holes.first() == Some(&index) => {
                    remarks.push(filled(report, group, hole))
                }
                Some(_) => {}
                None => remarks.push(left(hole)),
            }
        }
    }
    remarks.extend(findings.errors().map(refused));
    remarks
}

fn filled<'a>(report: &'a Report, group: &'a Suggestion, first: &'a Hole) -> Remark<'a> {
    let subject = if group.holes.len() == 1 { "This hole" } else { "The holes that start here" };
    let mut paragraphs = Vec::new();
    for (rank, filling) in group.fillings.iter().enumerate() {
        paragraphs.push(Paragraph::Prose(match rank {
            0 => format!("{subject} in {} can be filled with", first.function),
            _ => "or, behaving differently, with".into(),
        }));
        paragraphs.push(Paragraph::Code(filling.expressions.join("\n")));
    }
    let warnings = summary::diagnostics(group.holes.iter().filter_map(|index| report.holes.get(*index)));
    paragraphs.extend(warnings.iter().map(|warning| Paragraph::Prose(format!("Note: {warning}"))));
    paragraphs.extend(doubt(first));
    let (rule, severity) = (Status::Filled.name(), Severity::Warning);
    Remark {
        place: &first.place,
        rule,
        severity,
        paragraphs,
        fillings: &group.fillings,
        related: Vec::new(),
        hole: Some(first),
    }
}

fn doubt(hole: &Hole) -> Vec<Paragraph> {
    let confidence =
        hole.confidence.map(|it| Paragraph::Prose(format!("Confidence: {}.", summary::rating(it))));
    let question = hole.doubtful_call().into_iter().flat_map(|question| {
        [Paragraph::Prose(summary::invitation(question).into()), Paragraph::Code(summary::choices(question))]
    });
    confidence.into_iter().chain(question).collect()
}

fn left(hole: &Hole) -> Remark<'_> {
    let why = hole.message().unwrap_or_else(|| hole.status.name().into());
    Remark {
        place: &hole.place,
        rule: hole.status.name(),
        severity: Severity::Error,
        paragraphs: [Paragraph::Prose(format!("This hole in {} is left: {why}", hole.function))]
            .into_iter()
            .chain(doubt(hole))
            .collect(),
        hole: Some(hole),
        fillings: &[],
        related: hole.diagnostic.iter().flat_map(related).collect(),
    }
}

fn refused(error: &Diagnostic) -> Remark<'_> {
    Remark {
        place: &error.place,
        rule: FILE_RULE,
        severity: error.severity,
        paragraphs: vec![Paragraph::Prose(format!("This file is left: {error}"))],
        fillings: &[],
        related: related(error).collect(),
        hole: None,
    }
}

fn related(diagnostic: &Diagnostic) -> impl Iterator<Item = (&Place, &str)> {
    diagnostic.related.iter().map(|(place, caption)| (place, caption.as_str()))
}

/// Where a range starts and ends, counted from 1. A byte order mark counts only among bytes.
pub(super) fn positions(source: &Source, range: &std::ops::Range<usize>, unit: ColumnUnit) -> [Position; 2] {
    [range.start, range.end].map(|offset| {
        let line = source.line_of(offset);
        let before = &source.text[source.line_range(line).map_or(offset, |line| line.start)..offset];
        let unmarked = before.strip_prefix("\u{FEFF}".as_bytes()).filter(|_| unit != ColumnUnit::Utf8);
        Position { line, column: width(unmarked.unwrap_or(before), unit) + 1 }
    })
}
