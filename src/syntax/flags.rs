//! Those of GHC's flags that switch extensions.

const GLASGOW_EXTS: &str = "\
    ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveTraversable \
    EmptyDataDecls ExistentialQuantification ExplicitNamespaces FlexibleContexts FlexibleInstances \
    ForeignFunctionInterface FunctionalDependencies GeneralizedNewtypeDeriving ImplicitParams InterruptibleFFI \
    KindSignatures LiberalTypeSynonyms MagicHash MultiParamTypeClasses ParallelListComp PatternGuards \
    PostfixOperators RankNTypes RecursiveDo ScopedTypeVariables StandaloneDeriving TypeOperators \
    TypeSynonymInstances UnboxedTuples UnicodeSyntax UnliftedFFITypes";

/// The extensions that `-fNAME` turns on and `-fno-NAME` turns off.
fn of_old_flag(name: &str) -> &'static str {
    match name {
        "glasgow-exts" => GLASGOW_EXTS,
        "th" => "TemplateHaskell",
        "fi" | "ffi" => "ForeignFunctionInterface",
        "arrows" => "Arrows",
        "implicit-prelude" => "ImplicitPrelude",
        "bang-patterns" => "BangPatterns",
        "monomorphism-restriction" => "MonomorphismRestriction",
        "extended-default-rules" => "ExtendedDefaultRules",
        "implicit-params" => "ImplicitParams",
        "scoped-type-variables" => "ScopedTypeVariables",
        "allow-overlapping-instances" => "OverlappingInstances",
        "allow-undecidable-instances" => "UndecidableInstances",
        "allow-incoherent-instances" => "IncoherentInstances",
        _ => "",
    }
}

/// What GHC's flags switch, as a `LANGUAGE` pragma would name it.
pub(crate) fn extensions_in_flags<'a>(flags: impl Iterator<Item = &'a str>) -> impl Iterator<Item = String> {
    flags.flat_map(|flag| {
        let (prefix, names) = match (flag.strip_prefix("-fno-"), flag.strip_prefix("-f")) {
            (Some(name), _) => ("No", of_old_flag(name)),
            (_, Some(name)) => ("", of_old_flag(name)),
            _ if flag == "-cpp" => ("", "CPP"),
            _ => ("", flag.strip_prefix("-X").unwrap_or_default()),
        };
        names.split_whitespace().map(move |name| format!("{prefix}{name}"))
    })
}
