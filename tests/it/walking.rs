//! Which files `fill` looks at, and the project's settings.

use std::os::unix::fs::symlink;

use crate::common::{BINARY, Folder, Run};

const HOLE: &str = "same :: a -> a\nsame x = _\n";

fn with_holes(paths: &[&str]) -> Folder {
    let folder = Folder::new();
    for path in paths {
        folder.write(path, HOLE);
    }
    folder
}

fn files_seen(folder: &Folder, paths: &[&str]) -> Vec<String> {
    let report = folder.run([&["fill", "--format", "json"], paths].concat()).exits(0).json();
    report["holes"].as_array().unwrap().iter().map(|hole| hole["file"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn build_output_and_other_kinds_of_file_are_left_out() {
    let folder =
        with_holes(&["b/B.hs", "A.hs", "dist-newstyle/C.hs", "b/.stack-work/D.hs", "E.txt", "F.hs-boot"]);
    assert_eq!(files_seen(&folder, &[]), ["A.hs", "b/B.hs"]);
}

#[test]
fn gitignore_rules_nest_and_come_from_above() {
    let folder = with_holes(&["src/A.hs", "src/gen/B.hs", "src/C_x.hs", "src/keep/D_x.hs", "src/E.hs"]);
    folder.write(".gitignore", "gen/\n*_x.hs\n").write("src/keep/.gitignore", "!D_x.hs\n");
    folder.write(".git/info/exclude", "/src/E.hs\n");
    assert_eq!(files_seen(&folder, &["src"]), ["src/A.hs", "src/keep/D_x.hs"]);
    assert_eq!(files_seen(&folder, &["src/C_x.hs"]), ["src/C_x.hs"]);
}

#[test]
fn patterns_mean_what_they_mean_to_git() {
    let files =
        ["A.hs", "B.hs", "{A,B}.hs", "{.hs", "[A.hs", "1.hs", "].hs", "-.hs", "!.hs", "d/A.hs", "d/e/xA.hs"];
    let folder = with_holes(&files);
    folder.tool("git", ["init", "-q"]).exits(0);
    let patterns = [
        "{A,B}.hs",
        "{.hs",
        "*.{hs,lhs}",
        "[{]*",
        "[A.hs",
        "[[:digit:]].hs",
        "[\\]].hs",
        "[A\\-Z].hs",
        "[\\!A].hs",
        "[!A-Z].hs",
        "[]-].hs",
        "*[!y]A.hs",
        "/[A].hs",
        "***/xA.hs",
        "d**A.hs",
        "A.hs\\",
        "*.hs\n![A-B].hs  ",
        "\u{feff}A.hs\r\n[d]/\r\n",
    ];
    for pattern in patterns {
        folder.write(".gitignore", pattern);
        let listed =
            folder.tool("git", ["ls-files", "--others", "--exclude-standard", "*.hs"]).exits(0).stdout;
        let mut seen = files_seen(&folder, &[]);
        seen.sort();
        assert_eq!(seen, Vec::from_iter(listed.lines()), "{pattern}");
    }
}

#[test]
fn rules_come_from_where_git_keeps_them() {
    let folder = with_holes(&["tree/A.hs", "tree/B.hs", "tree/C.hs", "tree/D.hs", "tree/sub/E.hs"]);
    folder.write("tree/.git", "gitdir: ../main/.git/worktrees/tree\n");
    folder.write("main/.git/worktrees/tree/commondir", "../..\n").write("main/.git/info/exclude", "A.hs\n");
    folder.write(".config/git/ignore", "B.hs\n").write("rules", "c.hs\n").write("linked", "E.hs\n");
    symlink("../../linked", folder.path().join("tree/sub/.gitignore")).unwrap();
    assert_eq!(files_seen(&folder, &["tree"]), ["tree/C.hs", "tree/D.hs", "tree/sub/E.hs"]);
    folder.write("main/.git/config", "[core]\n\texcludesFile = ../rules\n\tignorecase = true\n");
    assert_eq!(files_seen(&folder, &["tree"]), ["tree/B.hs", "tree/D.hs", "tree/sub/E.hs"]);
}

#[test]
fn links_are_followed_once_and_loops_end() {
    let folder = with_holes(&["src/m/A.hs", "shared/B.hs", "other/C.hs"]);
    for (link, target) in [
        ("src/up", ".."),
        ("src/a", "m"),
        ("src/self", "self"),
        ("src/Gone.hs", "nowhere"),
        ("src/s", "../shared"),
    ] {
        symlink(target, folder.path().join(link)).unwrap();
    }
    symlink("../src", folder.path().join("shared/back")).unwrap();
    assert_eq!(files_seen(&folder, &["src", "./src/m/A.hs"]), ["src/m/A.hs", "src/s/B.hs"]);
}

#[test]
fn a_bad_file_does_not_stop_the_others() {
    let folder = with_holes(&["Good.hs"]);
    folder.write("Binary.hs", b"\x7fELF\x02\x01\0\0\0\0\x01\xff\xfe");
    let report = folder.run(["fill", "--write", "--format", "json", "Missing.hs", "."]).exits(2).json();
    assert_eq!(report["errors"].as_array().unwrap().len(), 2);
    assert_eq!(folder.text("Good.hs"), HOLE.replace('_', "x"));
}

#[test]
fn settings_exclude_files() {
    let folder = with_holes(&["src/A.hs", "src/Gen/B.hs", "vendor/x/C.hs"]);
    folder.write("scrybe-hs.toml", "exclude = ['vendor/', 'src/{Gen,Old}/*.hs']\n");
    assert_eq!(files_seen(&folder, &[]), ["src/A.hs"]);
}

#[test]
fn force_exclude_applies_the_settings_to_named_files() {
    let named = ["src/A.hs", "src/B_x.hs", "vendor/x/C.hs", "vendor/own/D.hs", "src/../vendor/E.hs"];
    let folder = with_holes(&named);
    folder
        .write("scrybe-hs.toml", "exclude = ['/vendor/', '*_x.hs', '!C.hs']\n")
        .write(".gitignore", "A.hs\n");
    folder.write("vendor/own/scrybe-hs.toml", "").write("vendor/own/.git", "");
    assert_eq!(files_seen(&folder, &named).len(), named.len());
    assert_eq!(files_seen(&folder, &[&named[..], &["--force-exclude"]].concat()), ["src/A.hs"]);
    assert!(files_seen(&folder, &["--force-exclude", "vendor/", "vendor/x"]).is_empty());

    folder.write("vendor/E.hs", "-- assert 1 == 2\n").run(["test", "vendor/E.hs"]).exits(1);
    folder.run(["test", "--force-exclude", "vendor/E.hs"]).exits(0);
    for (flag, printed) in [("--write", HOLE), ("--check", "")] {
        let call = ["fill", flag, "--force-exclude", "--stdin-filename", "vendor/new/F.hs", "-"];
        assert_eq!(Run::of(&mut folder.command(BINARY, call), HOLE.as_bytes()).exits(0).stdout, printed);
    }
}

#[test]
fn wrong_settings_are_one_error_at_their_place() {
    for (settings, line, cause) in [
        ("timeout = 1\nverify = true\n", 2, "unknown key `verify`"),
        ("timeout = -1\n", 1, "positive number"),
        ("timeout = 'long'\n", 1, "invalid type"),
        ("\nforbid = ['reverse (']\n", 2, "syntax error"),
    ] {
        let folder = with_holes(&["src/A.hs", "src/B.hs"]);
        folder.write("scrybe-hs.toml", settings);
        let report = folder.run(["fill", "--write", "--format", "json"]).exits(2).json();
        let [error] = &report["errors"].as_array().unwrap()[..] else { panic!("{report}") };
        assert_eq!((error["file"].as_str(), error["line"].as_u64()), (Some("scrybe-hs.toml"), Some(line)));
        assert!(error["message"].as_str().unwrap().contains(cause), "{error}");
        assert_eq!(folder.text("src/A.hs"), HOLE);
    }
}

#[test]
fn settings_give_hints_to_every_module() {
    let module = "size :: [Int] -> Int\nsize xs = _\n\
        -- assert size [] == 0\n-- assert size [4, 7] == 11\n-- assert size [2, 9, 5] == 16\n";
    let filling = |settings: &str| {
        let folder = Folder::with("src/A.hs", module);
        folder.write("scrybe-hs.toml", settings);
        folder.run(["fill", "--format", "json"]).exits(0).json()["holes"][0]["filling"].to_string()
    };
    assert!(filling("").contains("sum"));
    assert!(filling("use = ['foldl', '(+)', 'fromElsewhere']").contains("foldl"));
    assert!(!filling("forbid = ['sum _']").contains("sum"));
}

#[test]
fn the_flag_overrides_the_timeout_of_the_settings() {
    let folder = Folder::with("A.hs", "f :: Int -> Int\nf n = _\n-- assert f 1 == length [1 ..]\n");
    folder.write("scrybe-hs.toml", "timeout = 0.001\n");
    let status = |flags: &[&str]| {
        folder.run([&["fill", "--format", "json"], flags].concat()).exits(1).json()["holes"][0]["status"]
            .clone()
    };
    assert_eq!(status(&[]), "timeout");
    assert_eq!(status(&["--timeout", "600"]), "unsupported");
}
