//! Scratch folders, and runs of the binary and other tools in them.

use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_scrybe-hs");

/// A path under fixtures/.
pub fn fixture(path: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(path)
}

/// The module after `fill --write`, which must fill every hole.
#[track_caller]
pub fn filled(module: &str) -> String {
    let folder = Folder::with("A.hs", module);
    folder.run(["fill", "--write"]).exits(0);
    folder.text("A.hs")
}

/// What `fill --format json` says of the module.
#[track_caller]
pub fn report(module: impl AsRef<[u8]>) -> Value {
    Folder::with("A.hs", module).run(["fill", "--format", "json", "A.hs"]).json()
}

/// The folder that holds all of this run's scratch folders. A run that is interrupted or killed drops nothing,
/// so a process outside its group waits for it to end, and then removes the folder.
fn scratch_root() -> &'static Path {
    static ROOT: LazyLock<(PathBuf, Child)> = LazyLock::new(|| {
        let root = TempDir::with_prefix("scrybe-test-").unwrap().keep();
        let mut remover = Command::new("sh");
        remover.args(["-c", "read -r end; rm -rf \"$0\""]).arg(&root).process_group(0);
        (root, remover.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap())
    });
    &ROOT.0
}

/// A scratch folder, removed when dropped.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(TempDir::with_prefix_in("case-", scratch_root()).unwrap())
    }

    pub fn with(path: impl AsRef<Path>, text: impl AsRef<[u8]>) -> Folder {
        let folder = Folder::new();
        folder.write(path, text);
        folder
    }

    /// A copy of a folder under fixtures/.
    pub fn from_fixture(name: &str) -> Folder {
        let (folder, root) = (Folder::new(), fixture(name));
        for entry in walkdir::WalkDir::new(&root) {
            let entry = entry.unwrap();
            if entry.file_type().is_file() {
                folder.write(entry.path().strip_prefix(&root).unwrap(), fs::read(entry.path()).unwrap());
            }
        }
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Writes a file, and makes the folders above it.
    pub fn write(&self, path: impl AsRef<Path>, text: impl AsRef<[u8]>) -> &Folder {
        let path = self.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    #[track_caller]
    pub fn bytes(&self, path: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.path().join(path)).unwrap()
    }

    #[track_caller]
    pub fn text(&self, path: impl AsRef<Path>) -> String {
        String::from_utf8(self.bytes(path)).unwrap()
    }

    /// A program to be run in the folder, free of the caller's colour and git settings.
    pub fn command(&self, program: &str, args: impl IntoIterator<Item: AsRef<OsStr>>) -> Command {
        let mut command = Command::new(program);
        command.args(args).current_dir(self.path());
        for name in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"] {
            command.env_remove(name);
        }
        command.env("GIT_CONFIG_GLOBAL", "/dev/null").env("GIT_CONFIG_NOSYSTEM", "1");
        command.env("XDG_CONFIG_HOME", self.path().join(".config"));
        command
    }

    /// Runs scrybe-hs in the folder.
    #[track_caller]
    pub fn run(&self, args: impl IntoIterator<Item: AsRef<OsStr>>) -> Run {
        self.tool(BINARY, args)
    }

    /// Runs another program in the folder, such as `ghc` or `git`.
    #[track_caller]
    pub fn tool(&self, program: &str, args: impl IntoIterator<Item: AsRef<OsStr>>) -> Run {
        Run::of(&mut self.command(program, args), b"")
    }
}

/// A finished process.
#[derive(Debug)]
pub struct Run {
    /// `None` if a signal killed it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
    pub raw_stdout: Vec<u8>,
}

impl Run {
    #[track_caller]
    pub fn of(command: &mut Command, input: &[u8]) -> Run {
        let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = spawned.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // A program may well exit without reading its input.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().unwrap()
        });
        Run {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
            raw_stdout: output.stdout,
        }
    }

    /// Asserts the exit status.
    #[track_caller]
    pub fn exits(self, status: i32) -> Run {
        assert_eq!(self.status, Some(status), "stdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard error holds this text.
    #[track_caller]
    pub fn says(self, text: &str) -> Run {
        assert!(self.stderr.contains(text), "{text:?} is not in:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        match serde_json::from_str(&self.stdout) {
            Ok(value) => value,
            Err(error) => panic!("{error}\nstdout:\n{}\nstderr:\n{}", self.stdout, self.stderr),
        }
    }
}

/// A module with one quick hole, for tests that are about something other than the search.
pub const TWICE: &str = "\
module A where
-- USE (++)
twice :: a -> [a]
twice x = _
-- assert twice 'a' == \"aa\"
";

/// What fills the hole of [`TWICE`].
pub const TWICE_FILLING: &str = "[x, x]";

/// A second quick hole, to go below the first.
pub const BOTH: &str = "-- USE fst\nboth :: a -> (a, a)\nboth y = _\n-- assert both 1 == (1, 1)\n";

/// Its filling needs an import.
pub const ORDERED: &str = "\
module A where

ordered :: [Int] -> [Int]
ordered xs = _
-- assert ordered [] == []
-- assert ordered [3, 1, 2] == [1, 2, 3]
-- assert ordered [5, 9, 5, 0, 7] == [0, 5, 5, 7, 9]
";

/// Its examples leave open whether the larger or the smaller element is meant.
pub const DOUBTFUL: &str = "\
module A where

-- USE maximum, minimum
pick :: [Int] -> Int
pick xs = _
-- assert pick [4] == 4
-- assert pick [7, 7] == 7
";

/// Only a coincidence fits its examples.
pub const NOISE: &str = "\
module A where

-- USE (+), (*), sum, length
score :: [Int] -> Int
score xs = _
-- assert score [3, 1, 4] == 17
";

/// No search fills it, and none runs out of things to try.
pub const HOPELESS: &str = "\
module A where

scramble :: Int -> [Int] -> [Int]
scramble n xs = _
-- assert scramble 1 [2, 3] == [9173, -44, 602]
-- assert scramble 4 [1] == [77, 5081]
-- assert scramble 2 [8, 5, 6] == [-3119]
-- assert scramble 7 [3, 9] == [411, 12, 8867, 53]
-- assert scramble 3 [4, 4, 0] == [2903, 131]
-- assert scramble 9 [6] == [-587, 7001, 19]
";
