//! Literate Haskell, with Bird tracks or LaTeX environments.

use crate::syntax::lines::{blank, line_ranges};
use crate::syntax::{Literate, Span};

/// Leaves only the code, in its own columns. Returns the file's style and where its prose was.
pub(super) fn blank_prose(text: &mut [u8]) -> (Literate, Vec<Span>) {
    let mut style = Literate::Bird;
    let mut prose: Vec<Span> = Vec::new();
    let mut in_environment = false;
    for range in line_ranges(text) {
        let span = Span::new(range.start, range.end);
        let line = &mut text[range];
        if in_environment {
            in_environment = !line.starts_with(b"\\end{code}");
            if !in_environment {
                blank(line);
            }
        } else if line.trim_ascii() == b"\\begin{code}" {
            (style, in_environment) = (Literate::Latex, true);
            blank(line);
        } else if let [track @ b'>', ..] = line {
            *track = b' ';
        } else if !super::cpp::is_directive(line) {
            blank(line);
            match prose.last_mut() {
                Some(last) if last.end + 1 == span.start => last.end = span.end,
                _ => prose.push(span),
            }
        }
    }
    (style, prose)
}
