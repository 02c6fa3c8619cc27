//! All that one piece of work needs, as it stood when the work was asked for.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;

use super::document::Document;
use crate::fill::Options;
use crate::project::Project;

/// The editor's own settings. No file in a project can change them.
#[derive(Clone, Copy, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Settings {
    /// In seconds.
    timeout: Option<f64>,
    alternatives: u16,
    stubs: bool,
    pub verify: bool,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { timeout: None, alternatives: 2, stubs: false, verify: false }
    }
}

impl Settings {
    pub fn options(&self, cancelled: Arc<AtomicBool>) -> Options {
        Options {
            timeout: self.timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()),
            alternatives: self.alternatives.into(),
            stubs: self.stubs,
            cancelled: Some(cancelled),
            ..Options::default()
        }
    }
}

/// What the client has said it understands.
#[derive(Clone, Copy)]
pub(super) struct Abilities {
    pub markdown: bool,
    pub versioned_edits: bool,
    pub disabled_actions: bool,
}

impl Abilities {
    pub fn of(capabilities: &Value) -> Abilities {
        let formats = capabilities["textDocument"]["hover"]["contentFormat"].as_array();
        Abilities {
            markdown: formats.is_some_and(|formats| formats.iter().any(|format| format == "markdown")),
            versioned_edits: capabilities["workspace"]["workspaceEdit"]["documentChanges"] == true,
            disabled_actions: capabilities["textDocument"]["codeAction"]["disabledSupport"] == true,
        }
    }
}

pub(super) struct Snapshot {
    pub document: Arc<Document>,
    /// Every open text stands in for its file.
    pub project: Project,
    pub options: Options,
    pub verify: bool,
    pub abilities: Abilities,
}

impl Snapshot {
    pub fn is_cancelled(&self) -> bool {
        self.options.cancelled.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}
