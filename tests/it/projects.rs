//! Holes whose types and helpers come from other modules and packages.

use crate::common::Folder;

const PRICES: &str =
    "module Shop.Price (taxed) where\ntaxed :: Int -> Int\ntaxed n = secret n + 13\nsecret n = n * 107\n";

fn bill(import: &str) -> String {
    format!(
        "module Shop.Bill where\n{import}\nbill :: [Int] -> [Int]\nbill ns = _\n\
         -- assert bill [] == []\n-- assert bill [1, 5, 2] == [120, 548, 227]\n"
    )
}

#[track_caller]
fn filling(folder: &Folder, file: &str) -> String {
    let report = folder.run(["fill", "--format", "json", file]).exits(0).json();
    report["holes"][0]["filling"].as_str().unwrap().to_owned()
}

#[test]
fn with_no_package_the_module_s_name_gives_the_root() {
    let folder = Folder::with("code/Shop/Price.hs", PRICES);
    folder.write("code/Shop/Bill.hs", bill("import qualified Shop.Price as P"));
    assert_eq!(filling(&folder, "code/Shop/Bill.hs"), "map P.taxed ns");
}

#[test]
fn a_filling_that_settles_an_exported_type_comes_with_a_warning() {
    for (start, warns) in [
        ("module A where", true),
        ("module A (f) where", true),
        ("module A () where", false),
        ("module A where\nf :: Bool -> Bool", false),
    ] {
        let text = format!("{start}\nf b = _\n-- assert f True == False\n-- assert f False == True\n");
        let run = Folder::with("A.hs", text).run(["fill"]).exits(0);
        assert_eq!(run.stderr.contains("has no signature"), warns, "{start}");
    }
}

#[test]
fn a_package_gives_folders_and_extensions() {
    let cabal = "name: shop\ncommon all\n  default-extensions: ImportQualifiedPost, LambdaCase\n\
        library\n  import: all\n  hs-source-dirs: lib\n  exposed-modules: Shop.Price\n\
        executable till\n  import: all\n  hs-source-dirs: app\n  build-depends: shop\n";
    let hpack = "name: shop\ndefault-extensions: [ImportQualifiedPost, LambdaCase]\nlibrary:\n  source-dirs: lib\n\
        executables:\n  till:\n    source-dirs: app\n    dependencies: shop\n";
    let wide =
        |order: fn(u16) -> [u8; 2]| format!("\u{feff}{hpack}").encode_utf16().flat_map(order).collect();
    let manifests: [(&str, Vec<u8>); 5] = [
        ("shop.cabal", cabal.into()),
        ("shop.cabal", cabal.replace('\n', "\r").into()),
        ("package.yaml", hpack.into()),
        ("package.yaml", wide(u16::to_le_bytes)),
        ("package.yaml", wide(u16::to_be_bytes)),
    ];
    for (name, manifest) in manifests {
        let folder = Folder::with(name, manifest);
        folder.write("lib/Shop/Price.hs", PRICES.replace("secret n =", "secret = \\case n ->"));
        folder.write("app/Shop/Bill.hs", bill("import Shop.Price qualified as Price"));
        assert_eq!(filling(&folder, "app/Shop/Bill.hs"), "map Price.taxed ns");
    }
}

#[test]
fn default_extensions_decide_what_code_means() {
    let module = "module A where\nimport Data.Text (Text)\nsame :: Text -> Text\nsame t = _\n-- assert same \"a\" == \"a\"\n";
    let folder = Folder::with("src/A.hs", module);
    folder.run(["fill"]).exits(1);
    folder.write("a.cabal", "library\n  hs-source-dirs: src\n  default-extensions: OverloadedStrings\n");
    assert_eq!(filling(&folder, "src/A.hs"), "t");
}

#[test]
fn other_packages_of_the_project_are_seen_by_those_that_depend_on_them() {
    for (name, project) in [
        ("cabal.project", "packages: libs/*/*.cabal\n  till\n"),
        ("stack.yaml", "packages: [libs/price, till]\n"),
    ] {
        let folder = Folder::with(name, project);
        folder.write(
            "libs/price/price.cabal",
            "name: price\nlibrary\n  hs-source-dirs: src\n  exposed-modules: Shop.Price\n",
        );
        folder.write("libs/price/src/Shop/Price.hs", PRICES);
        folder.write("till/till.cabal", "name: till\nlibrary\n  build-depends: base, price\n");
        folder.write("till/Shop/Bill.hs", bill("import Shop.Price"));
        assert_eq!(filling(&folder, "till"), "map taxed ns");
    }
}

#[test]
fn a_custom_prelude_and_a_cycle_are_followed() {
    let folder = Folder::with(
        "Shop/Price.hs",
        PRICES.replace("where\n", "where\nimport {-# SOURCE #-} Shop.Bill ()\n"),
    );
    folder.write(
        "Base.lhs",
        "> module Base (module X) where\n> import Prelude as X hiding (map)\n> import Shop.Price as X\n",
    );
    folder.write(
        "Shop/Bill.hs",
        format!("{{-# LANGUAGE NoImplicitPrelude #-}}\n{}", bill("import Base\n-- USE foldr, taxed")),
    );
    assert!(filling(&folder, "Shop/Bill.hs").starts_with("foldr"));
}

#[test]
fn a_module_is_filled_after_those_that_it_imports() {
    let folder = Folder::with(
        "Shop/Price.hs",
        format!(
            "{}-- assert taxed 1 == 120\n-- assert taxed 5 == 548\n",
            PRICES.replace("n * 107", "(_ :: Int) * 107")
        ),
    );
    folder.write("Shop/Bill.hs", bill("import Shop.Price").replace("= _", "= map taxed _"));
    folder.run(["fill", "Shop/Bill.hs"]).exits(1).says("Shop/Price.hs");
    folder.run(["fill", "--write"]).exits(0);
    folder.run(["test"]).exits(0);
}

#[test]
fn an_error_in_an_imported_module_is_shown_there() {
    let folder = Folder::with("Shop/Price.hs", PRICES.replace("n * 107", "rate n"));
    folder.write("Shop/Bill.hs", bill("import Shop.Price").replace("= _", "= map taxed ns ++ _"));
    let report = folder.run(["fill", "--format", "json", "Shop/Bill.hs"]).exits(1).json();
    let message = report["holes"][0]["message"].as_str().unwrap();
    assert!(
        message.starts_with("Shop/Price.hs:4:12: ") && message.contains("`bill` → `taxed` → `secret`"),
        "{message}"
    );
}

#[test]
fn the_demo_is_filled() {
    let folder = Folder::from_fixture("demo");
    folder.run(["fill", "--write", "--timeout", "60"]).exits(0);
    assert!(folder.text("src/Shop/Basket.hs").contains("sum (map cost items)"));
    folder.run(["test"]).exits(0);
}

#[test]
#[ignore = "needs ghc"]
fn the_filled_demo_compiles_without_a_warning() {
    let folder = Folder::from_fixture("demo");
    folder.run(["fill", "--write", "--timeout", "60"]).exits(0);
    folder.tool("ghc", ["-fno-code", "-Wall", "-Werror", "-isrc", "Shop.Basket", "Shop.Label"]).exits(0);
}
