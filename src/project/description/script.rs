//! The headers by which a lone file tells cabal or stack how to run it.

use crate::syntax::extensions_in_flags;

/// The lines between `{- cabal:` or `{- project:` and `-}`, each of which must be a whole line.
pub(in crate::project) fn block(source: &[u8], name: &str) -> Option<String> {
    let opening = format!("{{- {name}:");
    memchr::memmem::find(source, opening.as_bytes())?;
    let text = String::from_utf8_lossy(source);
    let mut lines = text.trim_start_matches('\u{feff}').lines().map(str::trim_end);
    lines.find(|line| *line == opening)?;
    let end = lines.clone().position(|line| line == "-}")?;
    Some(lines.take(end).collect::<Vec<_>>().join("\n"))
}

/// The extensions that a stack script asks for, or `None` if the file is no such script.
pub(in crate::project) fn stack_extensions(source: &[u8]) -> Option<Vec<String>> {
    let start = if source.starts_with(b"#!") { memchr::memchr(b'\n', source)? + 1 } else { 0 };
    let (opening, rest) = source[start..].split_at_checked(2)?;
    let closing: &[u8] = match opening {
        b"--" => b"\n",
        b"{-" => b"-}",
        _ => return None,
    };
    let comment = String::from_utf8_lossy(&rest[..memchr::memmem::find(rest, closing)?]);
    let words = comment.split(|c: char| c.is_whitespace() || "\"'=".contains(c));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    // A comment that is about a stack gives no command.
    let is_command =
        |word: &&str| ["script", "runghc", "runhaskell", "--resolver", "--snapshot"].contains(word);
    (words.first() == Some(&"stack") && words.iter().any(is_command))
        .then(|| extensions_in_flags(words.into_iter()).collect())
}
