//! What must hold of any input at all. The property tests and the fuzz targets share it.

use super::{HoleKind, Options, Span, parse_module, scan};

/// Reads the bytes in every way, and panics if a promise is broken.
pub(crate) fn check(bytes: &[u8], options: &Options) {
    let scanned = scan(bytes, options);
    let Ok(module) = parse_module(bytes, options) else { return };
    let scanned = scanned.expect("a file that the scan refuses is not parsed");
    let text = |span: Span| bytes.get(span.range()).expect("a span lies in the file");
    for hole in &module.holes {
        match &hole.kind {
            HoleKind::Bare => assert_eq!(text(hole.span), b"_"),
            HoleKind::Named(name) => assert_eq!(text(hole.span), name.as_bytes()),
            HoleKind::Stub => assert!(scanned.stub, "{hole:?}"),
        }
        // The scan is certain only of holes that GHC would see, and the grammar accepts some bad layout.
        assert!(hole.kind != HoleKind::Bare || hole.obstacle.is_none() || scanned.bare_hole, "{hole:?}");
        assert!(hole.obstacle.is_some() || hole.decl.is_some(), "{hole:?}");
    }
    assert!(module.holes.is_sorted_by(|a, b| a.span.end <= b.span.start), "holes are in order and apart");
    assert!(module.examples.is_empty() || scanned.example);
    for example in &module.examples {
        text(example.read().map_or_else(|problem| problem.span, |_| example.span));
        example.mentions();
    }
    let spans = module.decls.iter().map(|decl| decl.span).chain(module.hints.iter().map(|hint| hint.span));
    for span in spans.chain(module.errors.iter().map(|error| error.span)) {
        text(span);
    }
}
