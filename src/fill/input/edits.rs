//! Lists of byte edits: making them, chaining them, and following places back through them.

use std::ops::Range;

use crate::render::Edit;

pub(in crate::fill) fn are_in_order(edits: &[Edit], length: usize) -> bool {
    edits.iter().flat_map(|edit| [edit.range.start, edit.range.end]).chain([length]).is_sorted()
}

/// The text with the edits made.
pub(crate) fn apply(text: &[u8], edits: &[Edit]) -> Vec<u8> {
    let mut edited = Vec::with_capacity(text.len());
    let mut done = 0;
    for edit in edits {
        edited.extend_from_slice(&text[done..edit.range.start]);
        edited.extend_from_slice(edit.text.as_bytes());
        done = edit.range.end;
    }
    edited.extend_from_slice(&text[done..]);
    edited
}

/// Where the text of each edit stands once all are made.
pub(in crate::fill) fn new_ranges(edits: &[Edit]) -> impl Iterator<Item = Range<usize>> {
    edits.iter().scan((0, 0), |(old_end, new_end), edit| {
        let start = *new_end + (edit.range.start - *old_end);
        (*old_end, *new_end) = (edit.range.end, start + edit.text.len());
        Some(start..*new_end)
    })
}

/// Edits that have been made, with where each now stands.
#[derive(Default)]
pub(in crate::fill) struct History {
    pub edits: Vec<Edit>,
    new_ranges: Vec<Range<usize>>,
}

impl History {
    pub fn new(edits: Vec<Edit>) -> History {
        History { new_ranges: new_ranges(&edits).collect(), edits }
    }

    /// The range before the edits that holds a range after them.
    pub fn range_before(&self, range: &Range<usize>) -> Range<usize> {
        let last_before = |offset: usize| {
            let index = self.new_ranges.partition_point(|new| new.start < offset).checked_sub(1)?;
            Some((&self.edits[index].range, &self.new_ranges[index]))
        };
        let start = last_before(range.start + 1).map_or(range.start, |(old, new)| {
            range.start.checked_sub(new.end).map_or(old.start, |past| old.end + past)
        });
        let end = last_before(range.end)
            .map_or(range.end, |(old, new)| old.end + range.end.saturating_sub(new.end));
        start..end.max(start)
    }
}

/// One list with the effect of `first` and then `second`. `between` is the text after `first`.
pub(in crate::fill) fn compose(first: &[Edit], between: &[u8], second: &[Edit]) -> Vec<Edit> {
    // Edits that touch in the text between become one, so no byte that both leave alone is copied.
    let mut stretches: Vec<(Range<usize>, Option<&Edit>, Option<&Edit>)> =
        new_ranges(first).zip(first).map(|(range, edit)| (range, Some(edit), None)).collect();
    stretches.extend(second.iter().map(|edit| (edit.range.clone(), None, Some(edit))));
    stretches.sort_by_key(|(range, ..)| range.start);

    let mut composed = Vec::new();
    let (mut removed, mut added) = (0, 0);
    let mut stretches = stretches.into_iter().peekable();
    while let Some((Range { start, .. }, ..)) = stretches.peek() {
        let (start, mut end, mut done) = (*start, *start, *start);
        let old_start = start + removed - added;
        let mut text = Vec::new();
        while let Some((range, earlier, later)) = stretches.next_if(|(range, ..)| range.start <= end) {
            end = end.max(range.end);
            if let Some(edit) = earlier {
                (removed, added) = (removed + edit.range.len(), added + edit.text.len());
            }
            if let Some(edit) = later {
                text.extend([&between[done..range.start], edit.text.as_bytes()].concat());
                done = range.end;
            }
        }
        text.extend(&between[done..end]);
        composed.push(Edit {
            range: old_start..end + removed - added,
            text: String::from_utf8_lossy(&text).into(),
        });
    }
    composed
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn steps() -> impl Strategy<Value = Vec<(usize, usize, String)>> {
        prop::collection::vec((0..4usize, 0..4usize, "[a-c]{0,4}"), 0..5)
    }

    fn edits_within(length: usize, steps: Vec<(usize, usize, String)>) -> Vec<Edit> {
        let edits = steps.into_iter().scan(0, |end, (gap, width, text)| {
            let start = length.min(*end + gap);
            *end = length.min(start + width);
            Some(Edit { range: start..*end, text })
        });
        edits.collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..ProptestConfig::default() })]

        #[test]
        fn composed_edits_do_what_both_lists_do(first in steps(), second in steps()) {
            // Latin-1, which an edit's text cannot carry.
            let text: Vec<u8> = (0xE0..0xF4).collect();
            let first = edits_within(text.len(), first);
            let between = apply(&text, &first);
            let second = edits_within(between.len(), second);
            let composed = compose(&first, &between, &second);
            prop_assert!(are_in_order(&composed, text.len()));
            prop_assert_eq!(apply(&text, &composed), apply(&between, &second));
        }

        #[test]
        fn an_untouched_byte_is_followed_back(steps in steps()) {
            let text: Vec<u8> = (0xE0..0xF4).collect();
            let history = History::new(edits_within(text.len(), steps));
            for (at, byte) in apply(&text, &history.edits).into_iter().enumerate().filter(|(_, byte)| !byte.is_ascii()) {
                prop_assert_eq!(&text[history.range_before(&(at..at + 1))], &[byte]);
            }
        }
    }
}
