//! From paths on the command line to sources, and from sources back to paths for other tools.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::arguments::Inputs;
use crate::fill::{Diagnostic, Source};
use crate::project::Project;

/// Far above the largest file that the pipeline takes, and there only to stop an endless stream.
const MAX_STDIN_BYTES: u64 = 64 << 20;

pub(super) struct Loaded {
    pub project: Project,
    pub sources: Vec<Arc<Source>>,
    pub failures: Vec<Diagnostic>,
    /// Standard input, if the file that it stands for is excluded.
    pub excluded_input: Option<Arc<Source>>,
}

pub(super) fn load(inputs: &Inputs) -> Result<Loaded, String> {
    let is_dash = |path: &PathBuf| path.as_os_str() == "-";
    let is_excluded = |project: &Project, path: &Path| inputs.force_exclude && project.excludes(path);
    let mut excluded_input = None;
    let (project, read) = match (&inputs.stdin_filename, &inputs.paths[..]) {
        (Some(name), paths) if paths.iter().all(is_dash) => {
            let mut text = Vec::new();
            let reading = io::stdin().take(MAX_STDIN_BYTES).read_to_end(&mut text);
            if reading.map_err(|error| format!("cannot read standard input: {error}"))? as u64
                == MAX_STDIN_BYTES
            {
                return Err(format!(
                    "standard input is longer than the limit of {} MB",
                    MAX_STDIN_BYTES >> 20
                ));
            }
            let source = Source::new(name, text);
            let project = Project::with_overlay([source.clone()]);
            excluded_input = is_excluded(&project, name).then_some(source);
            let read = Vec::from_iter(excluded_input.is_none().then(|| project.read(name)));
            (project, read)
        }
        (Some(_), _) => return Err("--stdin-filename reads standard input, so the only PATH can be -".into()),
        (None, paths) if paths.iter().any(is_dash) => {
            return Err("reading standard input needs --stdin-filename, to find the module's project".into());
        }
        (None, paths) => {
            let project = Project::default();
            let named = Vec::from_iter(paths.iter().filter(|path| !is_excluded(&project, path)).cloned());
            let read = if paths.is_empty() { project.load(&[".".into()]) } else { project.load(&named) };
            (project, read)
        }
    };
    let mut loaded = Loaded { project, sources: Vec::new(), failures: Vec::new(), excluded_input };
    for result in read {
        match result {
            Ok(source) => loaded.sources.push(source),
            Err(failure) => loaded.failures.push(failure),
        }
    }
    Ok(loaded)
}

/// The real file, relative to the current folder if it lies within. `git apply` follows no link and no `..`.
pub(super) fn locate(path: &Path) -> PathBuf {
    let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let here = Path::new(".").canonicalize().unwrap_or_default();
    real.strip_prefix(here).or_else(|_| real.strip_prefix(".")).unwrap_or(&real).to_owned()
}
