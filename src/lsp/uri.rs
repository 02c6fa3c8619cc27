//! A text's address as the client spells it. Clients differ in what they escape, so no spelling is refused.

use std::path::PathBuf;

use percent_encoding::percent_decode_str;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct Uri(String);

impl Uri {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The text is a file's own, and not, as under `git:`, some other version of it.
    pub fn is_file(&self) -> bool {
        self.split().is_none_or(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))
    }

    pub fn is_same_file(&self, other: &Uri) -> bool {
        self.is_file() && other.is_file() && self.path() == other.path()
    }

    /// A text with no file yet, as in `untitled:Untitled-1`, stands in the server's own folder.
    pub fn path(&self) -> PathBuf {
        let Some((_, rest)) = self.split() else { return PathBuf::from(&self.0) };
        // A file has no query or fragment, so there a raw `?` or `#` is part of its name.
        let rest = if self.is_file() { rest } else { rest.split(['?', '#']).next().unwrap_or(rest) };
        let (host, path) = match rest.strip_prefix("//") {
            Some(rest) => rest.split_at(rest.find('/').unwrap_or(rest.len())),
            None => ("", rest),
        };
        local_path(host, percent_decode_str(path).collect())
    }

    /// The scheme and the rest, or `None` for a bare path. One letter is a drive.
    fn split(&self) -> Option<(&str, &str)> {
        self.0.split_once(':').filter(|(scheme, _)| scheme.len() > 1 && !scheme.contains(['/', '\\']))
    }
}

#[cfg(unix)]
fn local_path(_host: &str, path: Vec<u8>) -> PathBuf {
    <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(path).into()
}

#[cfg(not(unix))]
fn local_path(host: &str, path: Vec<u8>) -> PathBuf {
    let path = String::from_utf8_lossy(&path);
    match host {
        "" | "localhost" if path.get(2..3) == Some(":") => path[1..].into(),
        "" | "localhost" => path.into_owned().into(),
        drive if drive.ends_with(':') => format!("{drive}{path}").into(),
        server => format!("//{server}{path}").into(),
    }
}
