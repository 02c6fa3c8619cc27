//! The rules by which git ignores files, where git keeps them and as it reads them.

use std::path::{Path, PathBuf};

use ignore::gitignore::{Gitignore, GitignoreBuilder, gitconfig_excludes_path};

use super::read_bounded;

/// The rules of one folder. As in git, a line that is no pattern is passed over.
pub(super) fn rules(folder: &Path, repository: Option<&Repository>) -> Gitignore {
    let mut rules = GitignoreBuilder::new(folder);
    _ = rules.case_insensitive(repository.is_some_and(|it| it.ignores_case));
    let shared = repository.filter(|it| it.top == folder).into_iter().flat_map(|it| &it.rule_files);
    let own = Some(folder.join(".gitignore")).filter(|file| !file.is_symlink());
    for text in shared.chain(&own).filter_map(|file| read(file)) {
        for line in text.trim_start_matches('\u{feff}').lines().filter_map(as_glob) {
            _ = rules.add_line(None, &line);
        }
    }
    rules.build().unwrap_or_else(|_| Gitignore::empty())
}

/// What holds for a whole working tree.
pub(super) struct Repository {
    top: PathBuf,
    /// A later one overrides an earlier one.
    rule_files: Vec<PathBuf>,
    ignores_case: bool,
}

impl Repository {
    /// In a submodule or a linked worktree, `.git` is a file that leads elsewhere.
    pub fn read(top: &Path) -> Repository {
        let link = read(&top.join(".git"));
        let own =
            top.join(link.as_deref().and_then(|it| it.strip_prefix("gitdir:")).map_or(".git", str::trim));
        let common = own.join(read(&own.join("commondir")).unwrap_or_default().trim());
        let config = read(&common.join("config")).unwrap_or_default();
        let named = core_setting(&config, "excludesfile").map(|file| match file.strip_prefix("~/") {
            Some(rest) => std::env::home_dir().unwrap_or_default().join(rest),
            None => top.join(file),
        });
        let personal = named.or_else(gitconfig_excludes_path);
        let is_true = |value: &str| ["true", "yes", "on", "1"].contains(&value.to_lowercase().as_str());
        Repository {
            top: top.to_owned(),
            rule_files: personal.into_iter().chain([common.join("info/exclude")]).collect(),
            ignores_case: core_setting(&config, "ignorecase").is_some_and(is_true),
        }
    }
}

fn core_setting<'a>(config: &'a str, key: &str) -> Option<&'a str> {
    let (mut is_in_core, mut found) = (false, None);
    for line in config.lines().map(str::trim) {
        if line.starts_with('[') {
            is_in_core = line.to_lowercase().starts_with("[core]");
        } else if let Some((name, value)) = line.split_once('=')
            && is_in_core
            && name.trim().eq_ignore_ascii_case(key)
        {
            found = Some(value.trim().trim_matches('"'));
        }
    }
    found
}

fn read(file: &Path) -> Option<String> {
    let bytes = file.is_file().then(|| read_bounded(file))?.ok()?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

/// A line as the `ignore` crate must get it to mean what it means to git. `None` if it matches nothing.
fn as_glob(line: &str) -> Option<String> {
    if line.starts_with('#') {
        return None;
    }
    let (negation, mut rest) = line.split_at(usize::from(line.starts_with('!')));
    // The crate tells an anchored pattern by any slash, and a class may gain one below.
    let floats = rest.contains('[') && !rest.trim_end().trim_end_matches('/').contains('/');
    let mut glob = format!("{negation}{}", if floats { "**/" } else { "" });
    while let Some(next) = take(&mut rest) {
        match next {
            '\\' => glob.extend(['\\', take(&mut rest)?]),
            '{' | '}' => glob.extend(['\\', next]),
            '[' => glob += &class(&mut rest)?,
            '*' if rest.starts_with("**") => {}
            _ => glob.push(next),
        }
    }
    Some(glob)
}

/// Reads a class from after its `[`. To git, a backslash escapes there too, and no class matches a slash.
fn class(rest: &mut &str) -> Option<String> {
    let is_negated = rest.strip_prefix(['!', '^']).map(|after| *rest = after).is_some();
    // The crate takes `]` as a member only at the start, and `-` only at the end.
    let (mut first, mut members, mut last) = ("", String::new(), "");
    loop {
        let is_empty = first.is_empty() && members.is_empty() && last.is_empty();
        match take(rest)? {
            ']' if !is_empty => break,
            '[' if rest.starts_with(':') => {
                let (name, after) = rest.split_once(']')?;
                if name.ends_with(':') {
                    members += &format!("[{name}]");
                    *rest = after;
                } else {
                    members.push('[');
                }
            }
            '-' if !members.is_empty() && !rest.starts_with(']') => members.push('-'),
            next => match if next == '\\' { take(rest)? } else { next } {
                ']' => first = "]",
                '-' => last = "-",
                member => members.push(member),
            },
        }
    }
    // No name holds a NUL, which here keeps an escaped `!` from the start.
    let (negation, filler) = if is_negated { ("!", '/') } else { ("", '\0') };
    Some(format!("[{negation}{first}{filler}{members}{last}]"))
}

fn take(rest: &mut &str) -> Option<char> {
    let mut characters = rest.chars();
    let next = characters.next();
    *rest = characters.as_str();
    next
}
