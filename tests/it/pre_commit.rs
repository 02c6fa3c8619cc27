//! The hooks, under the real pre-commit and `git commit`.

use std::path::Path;

use crate::common::{BINARY, Folder, Run, TWICE, TWICE_FILLING};

const HOOKS: &str = include_str!("../../.pre-commit-hooks.yaml");

/// A user's repository with one hook installed from a local one.
struct Repository {
    folder: Folder,
    hooks: Folder,
}

impl Repository {
    /// To build the real crate once for each hook would take longer than all other tests together. So the
    /// crate that pre-commit installs here is a stand-in, which only runs the binary under test.
    fn with_hook(id: &str) -> Repository {
        let repository = Repository { folder: Folder::new(), hooks: Folder::new() };
        let Repository { folder, hooks } = &repository;
        let main = format!(
            "fn main() {{ let status = std::process::Command::new({BINARY:?}).args(std::env::args_os().skip(1))\
             .status(); std::process::exit(status.unwrap().code().unwrap()) }}"
        );
        hooks.write(".pre-commit-hooks.yaml", HOOKS).write("src/main.rs", main);
        hooks.write(
            "Cargo.toml",
            "[package]\nname = \"scrybe-hs\"\nversion = \"0.0.0\"\nedition = \"2021\"\n",
        );
        hooks.tool("git", ["init", "-q"]).exits(0);
        repository.commit_in(hooks, false).exits(0);
        let revision = hooks.tool("git", ["rev-parse", "HEAD"]).exits(0).stdout;

        let source = hooks.path().display();
        let config =
            format!("repos:\n- repo: {source}\n  rev: {revision}  hooks:\n  - id: {id}\n    verbose: true\n");
        folder.write(".pre-commit-config.yaml", config).tool("git", ["init", "-q"]).exits(0);
        Run::of(folder.command("pre-commit", ["install"]).env("PRE_COMMIT_HOME", repository.cache()), b"")
            .exits(0);
        repository
    }

    fn cache(&self) -> std::path::PathBuf {
        self.hooks.path().join(".git/pre-commit-cache")
    }

    fn commit_in(&self, folder: &Folder, is_on_path: bool) -> Run {
        folder.tool("git", ["add", "--all"]).exits(0);
        let identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
        let mut command = folder.command("git", identity.iter().chain(&["commit", "-q", "-m", "Work"]));
        if is_on_path {
            let path = std::env::var("PATH").unwrap();
            command.env("PATH", format!("{}:{path}", Path::new(BINARY).parent().unwrap().display()));
        }
        Run::of(command.env("PRE_COMMIT_HOME", self.cache()), b"")
    }
}

#[test]
#[ignore = "needs pre-commit"]
fn a_hole_stops_the_commit_with_a_suggestion() {
    for (id, is_on_path) in [("scrybe-hs", false), ("scrybe-hs-system", true)] {
        let repository = Repository::with_hook(id);
        let folder = &repository.folder;
        folder.write("src/A b.hs", TWICE);
        repository.commit_in(folder, is_on_path).exits(1).says("+twice x = [x, x]");
        assert_eq!(folder.text("src/A b.hs"), TWICE);

        folder.write("src/A b.hs", TWICE.replace('_', TWICE_FILLING));
        let run = repository.commit_in(folder, is_on_path).exits(0).says("Passed");
        // A verbose hook's output would follow its duration.
        assert!(run.stderr.trim_end().lines().last().unwrap().starts_with("- duration"), "{}", run.stderr);
    }
}

#[test]
#[ignore = "needs pre-commit"]
fn the_writing_hook_fills_the_hole_for_the_next_commit() {
    let repository = Repository::with_hook("scrybe-hs-write");
    let folder = repository.folder.write("A.hs", TWICE);
    repository.commit_in(folder, false).exits(1).says("files were modified");
    assert_eq!(folder.text("A.hs"), TWICE.replace('_', TWICE_FILLING));
    repository.commit_in(folder, false).exits(0);
}

#[test]
#[ignore = "needs pre-commit"]
fn a_failing_example_stops_the_commit() {
    let repository = Repository::with_hook("scrybe-hs-test");
    let folder = repository.folder.write("A.hs", TWICE.replace('_', "[x]"));
    repository.commit_in(folder, false).exits(1).says("A.hs:5:");
    folder.write("A.hs", TWICE.replace('_', TWICE_FILLING));
    repository.commit_in(folder, false).exits(0);
}

#[test]
#[ignore = "needs pre-commit"]
fn a_skipped_example_is_shown_though_the_commit_goes_ahead() {
    let repository = Repository::with_hook("scrybe-hs-test");
    let config = repository.folder.text(".pre-commit-config.yaml").replace("    verbose: true\n", "");
    let folder = repository.folder.write(".pre-commit-config.yaml", config).write("A.hs", TWICE);
    repository.commit_in(folder, false).exits(0).says("1 skipped");
}

#[test]
fn every_hook_passes_over_an_excluded_file() {
    let module = format!("{TWICE}-- assert 1 == 2\n");
    let folder = Folder::with("vendor/A.hs", &module);
    folder.write("scrybe-hs.toml", "exclude = ['vendor/']\n");
    let entries = Vec::from_iter(HOOKS.lines().filter_map(|line| line.strip_prefix("  entry: scrybe-hs ")));
    assert_eq!(entries.len(), HOOKS.matches("- id:").count());
    for entry in entries {
        folder.run(entry.split(' ').chain(["vendor/A.hs"])).exits(0);
        assert_eq!(folder.text("vendor/A.hs"), module);
    }
}
