//! Has GHCi read a file that no package describes as GHC2021, as the tool does.

use crate::project::description::switches::is_edition;

/// What GHC2021 adds to Haskell2010. GHC 9.0 lacks the edition, but has all of these.
const GHC2021: &str = "\
    BangPatterns BinaryLiterals ConstrainedClassMethods ConstraintKinds DeriveDataTypeable DeriveFoldable \
    DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable EmptyCase EmptyDataDeriving \
    ExistentialQuantification ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax \
    GeneralizedNewtypeDeriving HexFloatLiterals ImportQualifiedPost InstanceSigs KindSignatures \
    MultiParamTypeClasses NamedFieldPuns NamedWildCards NumericUnderscores PolyKinds PostfixOperators RankNTypes \
    ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures TupleSections TypeApplications TypeOperators \
    TypeSynonymInstances";

/// Takes the extensions of the file's settings. GHCi itself chooses by its version, since stack or cabal may
/// start another GHC than the one on `PATH`.
pub(super) fn commands(extensions: &[String]) -> String {
    if extensions.iter().any(|name| is_edition(name)) {
        return String::new();
    }
    let one_by_one: String = GHC2021.split_whitespace().map(|name| format!(" -X{name}")).collect();
    let own: String = extensions.iter().map(|name| format!(":set -X{name}\n")).collect();
    format!(
        ":cmd Control.Monad.return (if System.Info.compilerVersion Data.Ord.>= Data.Version.makeVersion [9, 2] \
         then \":set -XGHC2021\" else \":set -XHaskell2010{one_by_one}\")\n{own}"
    )
}
