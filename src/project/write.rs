//! Replaces a file so that, whatever happens, it holds either all of the old text or all of the new.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{cause, read_bounded};
use crate::fill::{Diagnostic, Source};

#[derive(Debug, thiserror::Error)]
enum Refusal {
    #[error("the file has changed since it was read")]
    Changed,
    #[error("the file is read-only")]
    ReadOnly,
    #[error("it is not a regular file")]
    Irregular,
    #[error("{}", cause(.0))]
    System(#[from] io::Error),
}

/// Replaces the file that `read` came from, all at once or not at all. Refuses if it has changed since.
pub(crate) fn write(read: &Source, text: &[u8]) -> Result<(), Diagnostic> {
    if read.text == text {
        return Ok(());
    }
    let _writing = stop_writes();
    replace(read, |file| file.write_all(text)).map_err(|refusal| {
        let error = Diagnostic::about_file(&read.path, format!("nothing was written: {refusal}"));
        match refusal {
            Refusal::Changed => error.with_help("run the command again"),
            Refusal::ReadOnly => error.with_help("make it writable and run the command again"),
            Refusal::Irregular | Refusal::System(_) => error,
        }
    })
}

/// Waits for a write under way to end, and holds up any other. Call it before exiting on a signal.
pub(crate) fn stop_writes() -> MutexGuard<'static, ()> {
    static WRITING: Mutex<()> = Mutex::new(());
    WRITING.lock().unwrap_or_else(PoisonError::into_inner)
}

fn replace(read: &Source, put_text: impl FnOnce(&mut File) -> io::Result<()>) -> Result<(), Refusal> {
    // Renaming onto a link would replace the link.
    let target = read.path.canonicalize()?;
    let metadata = fs::metadata(&target)?;
    if !metadata.is_file() {
        return Err(Refusal::Irregular);
    }
    // A rename asks only for the folder's permission, so the file's own is asked for here.
    let is_denied = |error: io::Error| error.kind() == ErrorKind::PermissionDenied;
    if metadata.permissions().readonly() || File::options().append(true).open(&target).is_err_and(is_denied) {
        return Err(Refusal::ReadOnly);
    }

    let folder = target.parent().unwrap_or(Path::new("."));
    let mut temporary = tempfile::Builder::new().prefix(".scrybe-hs-").suffix(".tmp").tempfile_in(folder)?;
    let file = temporary.as_file_mut();
    put_text(file)?;
    keep_owner(file, &metadata);
    file.set_permissions(metadata.permissions())?;
    // A full disk may show only now.
    file.sync_data()?;

    // As late as can be, to leave an editor the least time to save unnoticed.
    if read_bounded(&target)? != read.text {
        return Err(Refusal::Changed);
    }
    temporary.persist(&target).map_err(|failure| failure.error)?;
    Ok(())
}

/// Only root may give a file away, and others only to their own groups, so a failure is no error.
#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(file, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) {}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;

    fn saved(text: &str) -> (tempfile::TempDir, Arc<Source>) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("A.hs");
        fs::write(&path, text).unwrap();
        (folder, Source::new(path, text))
    }

    fn assert_only_file(source: &Source, text: &str) {
        assert_eq!(fs::read_to_string(&source.path).unwrap(), text);
        assert_eq!(fs::read_dir(source.path.parent().unwrap()).unwrap().count(), 1);
    }

    #[test]
    fn a_disk_that_fills_halfway_leaves_the_old_file() {
        let (_folder, source) = saved("old");
        let refusal = replace(&source, |file| file.write_all(b"ne").and(Err(ErrorKind::StorageFull.into())));
        assert!(matches!(refusal, Err(Refusal::System(_))));
        assert_only_file(&source, "old");
    }

    #[test]
    fn a_save_during_the_write_is_kept() {
        let (_folder, source) = saved("old");
        let refusal = replace(&source, |file| file.write_all(b"new").and(fs::write(&source.path, "her")));
        assert!(matches!(refusal, Err(Refusal::Changed)));
        assert_only_file(&source, "her");
    }

    #[test]
    fn a_signal_handler_that_stops_writes_finds_no_temporary_file() {
        let (_folder, source) = saved("0");
        std::thread::scope(|scope| {
            let writer = scope.spawn(|| {
                for n in 0..30 {
                    write(&Source::new(&source.path, n.to_string()), (n + 1).to_string().as_bytes()).unwrap();
                }
            });
            while !writer.is_finished() {
                let stopped = stop_writes();
                assert_eq!(fs::read_dir(source.path.parent().unwrap()).unwrap().count(), 1);
                drop(stopped);
                std::thread::yield_now();
            }
        });
        assert_only_file(&source, "30");
    }
}
