//! scrybe-hs.toml: the settings of a whole project.

use std::io::ErrorKind;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use serde::Deserialize;
use toml::Spanned;

use super::{cause, folders, read_bounded};
use crate::fill::{Diagnostic, ModuleSettings, ProjectHint, Source};
use crate::syntax::{self, HintKind};

const FILE_NAME: &str = "scrybe-hs.toml";

pub(super) struct Config {
    pub exclude: Gitignore,
    pub settings: ModuleSettings,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Keys {
    exclude: Vec<Spanned<String>>,
    timeout: Option<Spanned<f64>>,
    #[serde(rename = "use")]
    uses: Vec<Spanned<String>>,
    forbid: Vec<Spanned<String>>,
}

impl Config {
    /// The settings in this very folder.
    pub fn read(folder: &Path) -> Result<Option<Config>, Diagnostic> {
        let path = folder.join(FILE_NAME);
        match read_bounded(&path) {
            Ok(text) => Config::parse(folder, &Source::new(folders::shown(&path), text)).map(Some),
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(None),
            Err(error) => {
                let message = format!("cannot read the settings: {}", cause(&error));
                Err(Diagnostic::about_file(&folders::shown(&path), message))
            }
        }
    }

    fn parse(folder: &Path, source: &Arc<Source>) -> Result<Config, Diagnostic> {
        let wrong = |range, message: String| Diagnostic::error(source.place(range), message);
        let text = str::from_utf8(&source.text).map_err(|error| {
            wrong(error.valid_up_to()..error.valid_up_to(), format!("{FILE_NAME} is not UTF-8"))
                .with_help("save it as UTF-8")
        })?;
        let keys: Keys = toml::from_str(text).map_err(|error| {
            wrong(error.span().unwrap_or(0..0), error.message().replace("unknown field", "unknown key"))
        })?;

        let mut exclude = GitignoreBuilder::new(folder);
        for pattern in &keys.exclude {
            exclude
                .add_line(None, pattern.get_ref())
                .map_err(|error| wrong(pattern.span(), error.to_string()))?;
        }
        let exclude = exclude.build().map_err(|error| wrong(0..0, error.to_string()))?;

        let timeout = keys.timeout.map(|seconds| {
            let timeout = Duration::try_from_secs_f64(*seconds.get_ref()).ok().filter(|time| !time.is_zero());
            timeout
                .ok_or_else(|| wrong(seconds.span(), "`timeout` must be a positive number of seconds".into()))
        });

        let uses = keys.uses.iter().map(|entry| ("USE", entry));
        let entries = uses.chain(keys.forbid.iter().map(|entry| ("FORBID", entry)));
        let hints =
            entries.map(|(word, entry)| match syntax::parse_hint(&format!("{word} {}", entry.get_ref())) {
                HintKind::Unreadable(problem) => Err(wrong(entry.span(), problem.to_string())),
                kind => Ok(ProjectHint { place: source.place(entry.span()), kind }),
            });
        let hints = hints.collect::<Result<_, _>>()?;
        let settings = ModuleSettings { timeout: timeout.transpose()?, hints, ..ModuleSettings::default() };
        Ok(Config { exclude, settings })
    }
}
