//! A scratch folder in which each copied file stands at its own absolute path.

use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, io};

use tempfile::TempDir;
use walkdir::WalkDir;

use super::toolchain::Build;
use crate::project::neighbours::CABAL_FILES;
use crate::project::{Project, folders};

/// History and build products, which a build does not read.
const LEFT_OUT: [&str; 8] =
    [".git", ".hg", "_darcs", ".jj", "dist-newstyle", ".stack-work", "node_modules", ".direnv"];

static IN_USE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn in_use() -> MutexGuard<'static, Vec<PathBuf>> {
    IN_USE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every scratch folder, and holds up the making of another. Call it before exiting on a signal.
pub(crate) fn remove_copies() -> MutexGuard<'static, Vec<PathBuf>> {
    let folders = in_use();
    folders.iter().for_each(|folder| _ = fs::remove_dir_all(folder));
    folders
}

pub(super) struct Scratch {
    _folder: TempDir,
    pub root: PathBuf,
    /// The projects that have been copied whole.
    copied: Vec<PathBuf>,
}

impl Scratch {
    pub fn new() -> Result<Scratch, String> {
        let mut folders = in_use();
        let folder = TempDir::with_prefix("scrybe-hs-").map_err(cannot_copy)?;
        let root = real(folder.path());
        folders.push(root.clone());
        Ok(Scratch { _folder: folder, root, copied: Vec::new() })
    }

    /// Where the copy of a real path stands.
    pub fn mirror(&self, real: &Path) -> PathBuf {
        self.root
            .join(real.components().filter(|part| matches!(part, Component::Normal(_))).collect::<PathBuf>())
    }

    /// Text in which each path of a copy is that of its original again.
    pub fn unmask(&self, text: &str) -> String {
        text.replace(&*self.root.to_string_lossy(), "")
    }

    /// Gives the copy of a file this text. If cabal or stack builds the file, its project is copied first.
    pub fn write(&mut self, project: &Project, file: &Path, text: &[u8]) -> Result<(), String> {
        let _no_removal_meanwhile = in_use();
        let file = real(file);
        if let Some(build) = Build::of(project, &file)
            && !self.copied.contains(&build.root)
        {
            self.copy_project(&build.root).map_err(cannot_copy)?;
            self.copied.push(build.root);
        }
        let copy = self.mirror(&file);
        fs::create_dir_all(copy.parent().unwrap_or(&self.root))
            .and_then(|()| fs::write(copy, text))
            .map_err(cannot_copy)
    }

    /// Links are followed, so that nothing in the copy leads back to an original.
    fn copy_project(&self, root: &Path) -> io::Result<()> {
        let is_wanted = |entry: &walkdir::DirEntry| {
            !LEFT_OUT.iter().any(|name| entry.file_name() == *name) && entry.path() != self.root
        };
        // What cannot be read, such as a dangling link, cannot be part of a working build either.
        for entry in WalkDir::new(root).follow_links(true).into_iter().filter_entry(is_wanted).flatten() {
            let copy = self.mirror(entry.path());
            if entry.file_type().is_dir() {
                fs::create_dir_all(copy)?;
            } else if entry.file_type().is_file() && !copy.exists() {
                let Ok(mut original) = fs::File::open(entry.path()) else { continue };
                let mut written = fs::File::create(copy)?;
                io::copy(&mut original, &mut written)?;
                keep_executable(&original, &written)?;
            }
        }
        // These may name packages outside the project, which the copy must still find.
        for name in CABAL_FILES.into_iter().chain(["stack.yaml"]) {
            let copy = self.mirror(&root.join(name));
            if let Ok(text) = fs::read_to_string(&copy) {
                fs::write(copy, text.replace(" ../", &format!(" {}/../", root.display())))?;
            }
        }
        Ok(())
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        in_use().retain(|folder| *folder != self.root);
    }
}

/// A configure script or a preprocessor must stay executable, but a read-only file must not stay read-only.
fn keep_executable(original: &fs::File, copy: &fs::File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        copy.set_permissions(fs::Permissions::from_mode(
            original.metadata()?.permissions().mode() & 0o777 | 0o600,
        ))?;
    }
    Ok(())
}

/// An absolute path with no link in it. The file itself may exist only in an editor.
pub(super) fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| folders::locate(path))
}

fn cannot_copy(error: io::Error) -> String {
    format!("cannot make a scratch copy: {error}")
}
