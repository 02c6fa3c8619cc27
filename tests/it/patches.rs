//! The diff, applied by the real `git apply` and `patch`.

use std::ffi::OsString;

use crate::common::{Folder, ORDERED, Run, TWICE};

fn awkward_files() -> Vec<(OsString, Vec<u8>)> {
    let mut files: Vec<(OsString, Vec<u8>)> = vec![
        ("Crlf.hs".into(), ORDERED.replace('\n', "\r\n").into()),
        ("Mixed.hs".into(), TWICE.replacen('\n', "\r\n", 3).into()),
        ("Unended.hs".into(), TWICE.trim_end().into()),
        ("Last.hs".into(), "-- assert twice 'a' == \"aa\"\ntwice :: a -> [a]\ntwice x = _".into()),
        ("Marked.hs".into(), format!("\u{FEFF}{TWICE}").into()),
        ("Latin.hs".into(), [TWICE.as_bytes(), b"-- caf\xe9\n"].concat()),
        ("Return.hs".into(), format!("{TWICE}{{- a\rb -}}\n").into()),
        ("a folder/été 😀.hs".into(), TWICE.into()),
    ];
    #[cfg(target_os = "linux")]
    for name in [&b"tab\tquote\" back\\slash.hs"[..], b"line\nbreak.hs", b"caf\xe9.hs"] {
        files.push((std::os::unix::ffi::OsStringExt::from_vec(name.into()), TWICE.into()));
    }
    files
}

/// Applying the diff must give the very bytes that `--write` does.
fn check_applied_by(program: &str, args: &[&str]) {
    let (patched, written) = (Folder::new(), Folder::new());
    for (name, text) in awkward_files() {
        patched.write(&name, &text);
        written.write(&name, &text);
    }
    written.run(["fill", "--write"]).exits(0);
    let patch = patched.run(["fill"]).exits(0).raw_stdout;
    Run::of(&mut patched.command(program, args), &patch).exits(0);
    for (name, text) in awkward_files() {
        assert_ne!(written.bytes(&name), text, "{name:?}");
        assert_eq!(patched.bytes(&name), written.bytes(&name), "{name:?}");
    }
}

#[test]
#[ignore = "needs git"]
fn git_applies_the_diff() {
    check_applied_by("git", &["apply"]);
}

#[test]
#[ignore = "needs patch"]
fn patch_applies_the_diff() {
    check_applied_by("patch", &["-p1"]);
}

#[test]
#[ignore = "needs git"]
#[cfg(unix)]
fn the_diff_applies_where_it_was_made_however_the_file_is_named() {
    let folder = Folder::with("package/src/A.hs", TWICE);
    let package = folder.path().join("package");
    folder.tool("git", ["init", "-q"]).exits(0);
    std::os::unix::fs::symlink("src/A.hs", package.join("Link.hs")).unwrap();
    for name in [package.join("src/A.hs"), "./src/../src/A.hs".into(), "Link.hs".into()] {
        folder.write("package/src/A.hs", TWICE);
        let mut fill = folder.command(crate::common::BINARY, ["fill"]);
        let patch = Run::of(fill.arg(&name).current_dir(&package), b"").exits(0).raw_stdout;
        Run::of(folder.command("git", ["apply"]).current_dir(&package), &patch).exits(0);
        assert!(!folder.text("package/src/A.hs").contains('_'), "{name:?}");
    }
}
