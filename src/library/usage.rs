//! How often real Haskell code calls each library function.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// Calls per million identifiers. `module` is the name's usual home, such as `Prelude` or `Data.Map`.
pub(crate) fn calls_per_million(module: &str, name: &str) -> u32 {
    static COUNTS: LazyLock<FxHashMap<(&str, &str), u32>> = LazyLock::new(|| {
        let row = |line: &'static str| {
            let mut cells = line.split('\t');
            Some(((cells.next()?, cells.next()?), cells.next()?.parse().ok()?))
        };
        include_str!("usage.tsv").lines().filter_map(row).collect()
    });
    let counts: &FxHashMap<(&str, &str), u32> = &COUNTS;
    let module = if module.starts_with("Data.Map") { "Data.Map" } else { module };
    counts.get(&(module, name)).copied().unwrap_or(0)
}
