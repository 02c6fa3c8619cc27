//! Past a limit the tool refuses by name, within a cap on memory, and still fills the other files.

use crate::common::{BINARY, Folder, TWICE, TWICE_FILLING, report};

const HOLE: &str = "f :: Int -> Int\nf n = _\n-- assert f 1 == 2\n";

/// Runs under a 4 GB cap on address space, beside a file that can be filled.
#[track_caller]
fn is_refused(module: impl AsRef<[u8]>, status: i32, cause: &str) {
    let folder = Folder::with("Big.hs", &module);
    folder.write("A.hs", TWICE);
    let capped = "ulimit -v 4194304; exec \"$0\" fill --write --format json --timeout 120";
    let run = folder.tool("sh", ["-c", capped, BINARY]).exits(status);
    let report = run.json();
    let refusal = if status == 2 { &report["errors"][0] } else { &report["holes"][1] };
    assert_eq!(refusal["file"], "Big.hs");
    assert!(refusal["message"].as_str().unwrap().contains(cause), "{refusal}");
    assert_eq!(folder.bytes("Big.hs"), module.as_ref());
    assert_eq!(folder.text("A.hs"), TWICE.replace('_', TWICE_FILLING));
}

#[test]
fn a_file_past_a_limit_is_refused_whole() {
    let nested = |inner: &str| format!("{}{inner}{}", "(".repeat(100_000), ")".repeat(100_000));
    is_refused(format!("{HOLE}g = {}\n", nested("1")), 2, "limit of 100 brackets");
    is_refused(format!("{HOLE}g :: {}\n", nested("Int")), 2, "limit of 100 brackets");
    is_refused(format!("{HOLE}g = 1{}\n", " + 1".repeat(100_000)), 2, "limit of 2000 terms");
    is_refused(HOLE.to_owned() + &"\n".repeat(4 << 20), 2, "limit");
    is_refused(b"\x7fELF\x02\x01\x01\0\0\0\0\0 _ \xff\xfe", 2, "binary");
}

#[test]
fn a_type_past_a_limit_leaves_its_hole_open() {
    let doubling: String = (0..30).map(|n| format!("d{} x = d{n} (d{n} x)\n", n + 1)).collect();
    let hole = HOLE.replace('_', "d30 n `seq` _");
    is_refused(format!("d0 x = (x, x)\n{doubling}{hole}"), 1, "limit of 10000 parts");
    is_refused("type A = [B]\ntype B = Maybe A\nf :: A -> Int\nf n = _\n-- assert f [] == 2\n", 1, "itself");
}

#[test]
fn an_example_past_a_limit_leaves_its_hole_open() {
    is_refused(
        "f :: Integer -> Integer\nf n = _\n-- assert f 1 == 9 ^ 9 ^ 9 ^ 9\n",
        1,
        "limit of 262144 bits",
    );
}

#[test]
fn loops_in_several_files_at_once_meet_the_limit_on_memory_before_the_cap() {
    let module = format!("spin :: Int -> Int\nspin n = spin (n + 1)\n{}", HOLE.replace('_', "spin n + _"));
    let folder = Folder::with("A.hs", &module);
    folder.write("B.hs", &module);
    let capped = "ulimit -v 4194304; exec \"$0\" fill --jobs 4 --format json --timeout 120";
    let report = folder.tool("sh", ["-c", capped, BINARY]).exits(1).json();
    for hole in [&report["holes"][0], &report["holes"][1]] {
        assert!(hole["message"].as_str().unwrap().contains("limit"), "{hole}");
    }
}

#[test]
fn a_helper_that_loops_does_not_stop_the_search() {
    let module = format!("spin :: Int -> Int\nspin n = spin (n + 1)\n{HOLE}-- assert f 5 == 6\n");
    assert_eq!(report(module)["holes"][0]["status"], "filled");
}

#[test]
fn variables_are_found_among_thousands() {
    let bindings: String = (0..3000).map(|n| format!("    v{n} = let w = x in v{} + w\n", n + 1)).collect();
    let folder =
        Folder::with("A.hs", format!("f :: Int -> Int\nf x = v0\n  where\n{bindings}    v3000 = 7\n"));
    assert_eq!(folder.run(["eval", "A.hs", "f 2"]).exits(0).stdout.trim(), "6007");
}
