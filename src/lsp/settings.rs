//! The editor's own settings. The server reads them from no file, so that no project can turn `verify` on.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use serde::Deserialize;
use serde_json::{Map, Value, from_value, json};

use crate::fill::Options;

/// The server's part of the workspace settings.
pub(super) const SECTION: &str = "scrybe-hs";

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Settings {
    /// In seconds.
    timeout: Option<f64>,
    alternatives: u16,
    stubs: bool,
    guess: bool,
    pub verify: bool,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { timeout: None, alternatives: 2, stubs: false, guess: false, verify: false }
    }
}

impl Settings {
    pub fn options(&self, cancelled: Arc<AtomicBool>) -> Options {
        Options {
            timeout: self.timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()),
            alternatives: self.alternatives.into(),
            stubs: self.stubs,
            guess: self.guess,
            cancelled: Some(cancelled),
            ..Options::default()
        }
    }
}

/// The settings as the client last gave them in each of its three ways. Each lies over those before it.
#[derive(Default)]
pub(super) struct Layers {
    pub initial: Value,
    pub pushed: Value,
    pub pulled: Value,
}

impl Layers {
    /// The settings in force, and a complaint for each that is ignored. A null is no setting.
    pub fn flatten(&self) -> (Settings, Vec<String>) {
        let (mut sound, mut complaints) = (Map::new(), Vec::new());
        for layer in [&self.initial, &self.pushed, &self.pulled] {
            // Lua writes an empty table as an array.
            if !layer.is_object() && !layer.is_null() && *layer != json!([]) {
                complaints.push(format!("the settings are ignored, since {layer} is no object"));
            }
            for (name, value) in layer.as_object().into_iter().flatten().filter(|it| !it.1.is_null()) {
                match from_value::<Settings>(json!({ name: value })) {
                    Ok(_) => _ = sound.insert(name.clone(), value.clone()),
                    Err(error) => complaints.push(format!("the setting `{name}` is ignored: {error}")),
                }
            }
        }
        (from_value(sound.into()).unwrap_or_default(), complaints)
    }
}
