//! Diagnostics as miette draws them.
//!
//! miette never sees a file itself, since it counts columns in bytes, misplaces its marks near Latin-1 and
//! panics on a very long line. It gets an excerpt: the labelled lines, decoded, escaped and cut to size.

use std::fmt;
use std::sync::Arc;

use miette::{
    GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents, SourceCode,
    SourceSpan, SpanContents, ThemeCharacters, ThemeStyles,
};

use super::escape;
use super::style::Palette;
use crate::fill::{Diagnostic, Place, Severity, shorten_to};

/// How many bytes of a line are shown before a label, under it, and after it.
const REACH: usize = 100;
const MAX_MESSAGE_CHARACTERS: usize = 4000;
const MAX_CAPTION_CHARACTERS: usize = 300;

pub(crate) fn render(diagnostic: &Diagnostic, palette: Palette, width: usize) -> String {
    let styles = if palette == Palette::Coloured { ThemeStyles::ansi() } else { ThemeStyles::none() };
    let handler =
        GraphicalReportHandler::new_themed(GraphicalTheme { characters: ThemeCharacters::unicode(), styles })
            .with_width(width)
            .with_break_words(false)
            .with_context_lines(0)
            .tab_width(8);
    let mut drawn = String::new();
    if handler.render_report(&mut drawn, &Drawing::new(diagnostic)).is_err() {
        return escape::lines(&format!("{}: {diagnostic}\n", diagnostic.place));
    }
    // Wrapping may have put any word at the start of a line.
    drawn.trim_matches('\n').lines().map(|line| escape::without_command(line) + "\n").collect()
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
struct Drawing {
    severity: Severity,
    message: String,
    help: Option<String>,
    excerpts: Excerpts,
}

impl Drawing {
    fn new(diagnostic: &Diagnostic) -> Drawing {
        let Diagnostic { severity, message, place, related, help } = diagnostic;
        let prose = |text: &str| escape::lines(&shorten_to(text, MAX_MESSAGE_CHARACTERS));
        let mut message = prose(message);
        let mut excerpts = Excerpts::default();
        let has_caption =
            |(other, _): &(Place, String)| is_same_line(place, other) && other.range == place.range;
        if place.range == (0..0) {
            let path = escape::line(&place.source.path.display().to_string());
            if !message.contains(&path) {
                message = format!("{path}: {message}");
            }
        } else if !related.iter().any(has_caption) {
            excerpts.add(place, None);
        }
        for (place, caption) in related {
            excerpts.add(place, Some(escape::line(&shorten_to(caption, MAX_CAPTION_CHARACTERS))));
        }
        Drawing { severity: *severity, message, help: help.as_deref().map(prose), excerpts }
    }
}

fn is_same_line(one: &Place, other: &Place) -> bool {
    Arc::ptr_eq(&one.source, &other.source) && one.line() == other.line()
}

impl miette::Diagnostic for Drawing {
    fn severity(&self) -> Option<miette::Severity> {
        Some(if self.severity == Severity::Error {
            miette::Severity::Error
        } else {
            miette::Severity::Warning
        })
    }

    fn help<'a>(&'a self) -> Option<Box<dyn fmt::Display + 'a>> {
        Some(Box::new(self.help.as_ref()?))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(&self.excerpts)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.excerpts.0.iter().map(|excerpt| excerpt.label.clone())))
    }
}

/// One line for each label, laid end to end in an address space of their own.
#[derive(Debug, Default)]
struct Excerpts(Vec<Excerpt>);

#[derive(Debug)]
struct Excerpt {
    start: usize,
    text: String,
    place: Place,
    label: LabeledSpan,
}

impl Excerpts {
    fn add(&mut self, place: &Place, caption: Option<String>) {
        let Place { source, range } = place;
        let line = source.line_range(place.line()).unwrap_or(range.clone());
        let before = &source.text[line.start..range.start];
        let before = before.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(before);
        let rest = source.text[range.start..line.end].trim_ascii_end();
        let (marked, after) = rest.split_at(range.len().min(rest.len()));

        let mut text = tail(before);
        let offset = text.len();
        text += &head(marked);
        let length = text.len() - offset;
        if marked.len() <= REACH {
            text += &head(after);
        }
        text.push('\n');

        let start = self.0.last().map_or(0, |last| last.start + last.text.len() + 1);
        let label = LabeledSpan::new(caption, start + offset, length);
        self.0.push(Excerpt { start, text, place: place.clone(), label });
    }
}

fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

fn head(bytes: &[u8]) -> String {
    if bytes.len() <= REACH {
        return escape::line(&escape::decode(bytes));
    }
    let end = (0..=REACH).rfind(|at| starts_character(bytes[*at])).unwrap_or(0);
    head(&bytes[..end]) + "…"
}

fn tail(bytes: &[u8]) -> String {
    if bytes.len() <= REACH {
        return head(bytes);
    }
    let start = (bytes.len() - REACH..bytes.len()).find(|at| starts_character(bytes[*at]));
    format!("…{}", head(&bytes[start.unwrap_or(bytes.len())..]))
}

impl SourceCode for Excerpts {
    /// Refuses a span over two excerpts, which keeps miette from merging them.
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let holds = |excerpt: &&Excerpt| {
            excerpt.start <= span.offset() && span.offset() + span.len() <= excerpt.start + excerpt.text.len()
        };
        let Excerpt { start, text, place, .. } = self.0.iter().find(holds).ok_or(MietteError::OutOfBounds)?;
        let name = escape::line(&place.source.path.display().to_string());
        let (span, line, column) = ((*start, text.len()).into(), place.line() - 1, place.column() - 1);
        Ok(Box::new(MietteSpanContents::new_named(name, text.as_bytes(), span, line, column, 1)))
    }
}
