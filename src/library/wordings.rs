//! How versions after GHC 9.0.2 word the exceptions that the library throws.

/// The first lines that later versions print where the library throws `message`, if they differ from it.
///
/// Most faults, those of `head` and `(!!)` among them, have only gained a call stack. The wordings for `Data.Text`
/// are those of text 2.1.4, which no longer goes through streams.
pub(crate) fn other_wordings(message: &str) -> &'static [&'static str] {
    match message.strip_prefix("Data.Text.Internal.Fusion.Common.").unwrap_or(message) {
        "NonEmpty.!! negative argument" => &["NonEmpty.!! negative index"],
        "stimesMonoid: negative multiplier" => &["stimes (for Endo): negative multiplier"],
        "head: Empty stream" => &["Data.Text.head: empty input"],
        "foldl1: Internal error" => &["Data.Text.foldl: empty input", "Data.Text.foldl': empty input"],
        "foldr1: Internal error" => &["Data.Text.foldr1: empty input"],
        "maximum: Internal error" | "minimum: Internal error" => &["Data.Text.foldl': empty input"],
        _ => &[],
    }
}
