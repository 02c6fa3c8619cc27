//! A write leaves the old file or the new one, and nothing else.

use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::process::Stdio;
use std::time::Duration;

use crate::common::{BINARY, Folder};

const OLD: &str = "same :: a -> a\nsame x = _\n";
const NEW: &str = "same :: a -> a\nsame x = x\n";

fn names(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path()).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn metadata(folder: &Folder, path: &str) -> fs::Metadata {
    fs::symlink_metadata(folder.path().join(path)).unwrap()
}

#[test]
fn permissions_and_links_are_kept() {
    let folder = Folder::with("real/A.hs", OLD);
    fs::set_permissions(folder.path().join("real/A.hs"), Permissions::from_mode(0o751)).unwrap();
    symlink("real/A.hs", folder.path().join("Link.hs")).unwrap();
    folder.run(["fill", "--write", "Link.hs"]).exits(0);
    assert_eq!(folder.text("real/A.hs"), NEW);
    assert!(metadata(&folder, "Link.hs").is_symlink());
    assert_eq!(metadata(&folder, "real/A.hs").mode() & 0o777, 0o751);
}

#[test]
fn a_file_with_nothing_to_fill_is_not_touched() {
    let folder = Folder::with("A.hs", NEW);
    folder.write("B.hs", "f :: Int -> Int\nf n = _\n");
    let identities =
        || ["A.hs", "B.hs"].map(|path| metadata(&folder, path)).map(|it| (it.ino(), it.mtime_nsec()));
    let before = identities();
    folder.run(["fill", "--write"]).exits(1);
    assert_eq!(identities(), before);
}

#[test]
fn a_read_only_file_is_refused() {
    let folder = Folder::with("A.hs", OLD);
    folder.write("B.hs", OLD);
    fs::set_permissions(folder.path().join("A.hs"), Permissions::from_mode(0o444)).unwrap();
    folder.run(["fill", "--write"]).exits(2).says("read-only");
    assert_eq!([folder.text("A.hs"), folder.text("B.hs")], [OLD, NEW]);
    assert_eq!(names(&folder), ["A.hs", "B.hs"]);
}

/// A limit on the size of files makes the write fail halfway, as a full disk does.
#[test]
fn a_write_that_fails_halfway_leaves_the_old_file() {
    let old = format!("{OLD}{}", "-- padding\n".repeat(1000));
    let folder = Folder::with("A.hs", &old);
    let script = "trap '' XFSZ; ulimit -f 4; exec \"$0\" fill --write";
    folder.tool("sh", ["-c", script, BINARY]).exits(2).says("nothing was written");
    assert_eq!(folder.text("A.hs"), old);
    assert_eq!(names(&folder), ["A.hs"]);
}

/// Unless the signal for that limit is ignored, the process dies in the middle of the write.
#[test]
fn a_kill_halfway_through_a_write_leaves_the_old_file() {
    let old = format!("{OLD}{}", "-- padding\n".repeat(1000));
    let folder = Folder::with("A.hs", &old);
    let script = "ulimit -c 0; ulimit -f 4; exec env --default-signal=XFSZ \"$0\" fill --write";
    let run = folder.tool("sh", ["-c", script, BINARY]);
    assert_eq!(run.status, None, "{}", run.stderr);
    assert_eq!(folder.text("A.hs"), old);
}

/// The tool reads its files in order, so it has read `A.hs` by the time that it opens the pipe.
#[test]
fn a_file_saved_meanwhile_is_refused() {
    let folder = Folder::with("A.hs", OLD);
    folder.tool("mkfifo", ["Pipe.hs"]).exits(0);
    let mut command = folder.command(BINARY, ["fill", "--write", "--jobs", "1", "A.hs", "Pipe.hs"]);
    let child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut pipe = fs::File::options().write(true).open(folder.path().join("Pipe.hs")).unwrap();
    let saved = format!("{OLD}-- a new thought\n");
    folder.write("A.hs", &saved);
    pipe.write_all(b"x = 1\n").unwrap();
    drop(pipe);

    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("changed since it was read"));
    assert_eq!(folder.text("A.hs"), saved);
    assert_eq!(names(&folder), ["A.hs", "Pipe.hs"]);
}

/// Sends the signal once the first file is written, so that it falls among the writes of the others.
fn signal_among_writes(signal: &str) -> Folder {
    let folder = Folder::new();
    let files: Vec<String> = (100..200).map(|number| format!("M{number}.hs")).collect();
    for file in &files {
        folder.write(file, OLD);
    }
    let mut command = folder.command(BINARY, ["fill", "--write"]);
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let script = format!("read go && kill -{signal} {}", child.id());
    let mut killer = folder.command("sh", ["-c", &script]).stdin(Stdio::piped()).spawn().unwrap();
    while folder.text(&files[0]) == OLD {
        assert!(child.try_wait().unwrap().is_none() || folder.text(&files[0]) == NEW, "nothing was written");
        std::thread::sleep(Duration::from_micros(200));
    }
    killer.stdin.take().unwrap().write_all(b"go\n").unwrap();
    killer.wait().unwrap();
    child.wait().unwrap();
    assert!(files.iter().all(|file| [OLD, NEW].contains(&&*folder.text(file))));
    folder
}

#[test]
fn a_kill_leaves_every_file_whole() {
    signal_among_writes("KILL");
}

#[test]
fn an_interrupt_also_leaves_no_temporary_file() {
    assert_eq!(names(&signal_among_writes("INT")).len(), 100);
}
