//! Keeps text from the user's files from meaning anything to whatever displays it.

use std::fmt::Write;

/// Controls, and the characters that reorder or break the text around them.
pub(super) fn is_active(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Bytes as text. Those that are not UTF-8 are read as Latin-1.
pub(super) fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

/// One line for a terminal or a build log, with every control but the tab spelled out.
pub(crate) fn line(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            // GitHub's runner obeys `##[command]` anywhere on a line of the log.
            '[' if shown.ends_with("##") => shown.push_str("\\["),
            _ if is_active(character) && character != '\t' => shown.extend(character.escape_default()),
            _ => shown.push(character),
        }
    }
    without_command(&shown)
}

/// As [`line`], but line breaks stay.
pub(crate) fn lines(text: &str) -> String {
    let escaped = text.split('\n').map(|part| line(part.strip_suffix('\r').unwrap_or(part)));
    escaped.collect::<Vec<_>>().join("\n")
}

/// GitHub's runner obeys a line that starts with `::command`, however it is indented.
pub(super) fn without_command(line: &str) -> String {
    match line.trim_start().strip_prefix("::") {
        Some(rest) if rest.starts_with(char::is_alphabetic) => line.replacen("::", ":: ", 1),
        _ => line.to_owned(),
    }
}

/// Text within a Markdown paragraph, which can form no markup and mention nobody.
pub(crate) fn markdown(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in line(text).chars() {
        match character {
            '@' => escaped.push_str("@&#8203;"),
            _ if "\\`*_[]<>#|~&$:".contains(character) => escaped.extend(['\\', character]),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Code set off from prose. In Markdown too this is a code block, and one with no fence for the code to close.
pub(crate) fn indented(code: &str) -> String {
    lines(code).lines().map(|line| format!("    {line}")).collect::<Vec<_>>().join("\n")
}

/// JSON with the same meaning that is also safe to print. What it replaces can only stand in a string.
pub(super) fn json(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if (is_active(character) && character != '\n') || (character == '[' && escaped.ends_with("##")) {
            let _ = write!(escaped, "\\u{:04x}", u32::from(character));
        } else {
            escaped.push(character);
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn nothing_active_is_left(text in "(::|##|\\[|```|[a \\\\\n\r\u{1b}\u{9b}\u{202e}é]){0,12}") {
            for line in lines(&text).split('\n') {
                prop_assert!(!line.contains(is_active) && !line.contains("##["));
                prop_assert!(!line.trim_start().starts_with("::a"));
            }
            prop_assert!(!markdown(&text).contains("``"));

            let printed = json(&serde_json::to_string(&text).unwrap());
            prop_assert!(!printed.contains(is_active) && !printed.contains("##["));
            prop_assert_eq!(serde_json::from_str::<String>(&printed).unwrap(), text);
        }
    }
}
