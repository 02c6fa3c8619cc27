//! A line on the terminal that says what long work is busy with. Quick work shows nothing.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::console::Console;
use super::interrupt;
use crate::fill::{Options, Progress};
use crate::report::escape;

const DELAY: Duration = Duration::from_millis(250);
const FRAME: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct Activity {
    files_done: AtomicUsize,
    /// The searches under way, oldest first: a place and a function.
    searches: Mutex<Vec<(String, String)>>,
}

impl Activity {
    /// The options, with the pipeline's progress reported here.
    pub fn follow(self: &Arc<Self>, options: &Options) -> Options {
        let activity = self.clone();
        Options { progress: Some(Arc::new(move |event| activity.record(event))), ..options.clone() }
    }

    pub fn record(&self, event: Progress<'_>) {
        match event {
            Progress::SearchStarted { place, function } => {
                self.searches().push((place.to_string(), function.into()))
            }
            Progress::SearchEnded { place } => {
                let place = place.to_string();
                self.searches().retain(|search| search.0 != place);
            }
            Progress::FileDone => _ = self.files_done.fetch_add(1, Ordering::Relaxed),
        }
    }

    fn searches(&self) -> MutexGuard<'_, Vec<(String, String)>> {
        self.searches.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn describe(&self, task: &str, files: usize) -> String {
        let mut line = task.to_owned();
        if files > 1 {
            line += &format!(" ({} of {files} files)", self.files_done.load(Ordering::Relaxed).min(files));
        }
        if let Some((place, function)) = self.searches().first() {
            line += &escape::line(&format!(": {function} at {place}"));
        }
        line
    }
}

/// Does work on so many files, and shows `task` meanwhile.
pub(super) fn during<T>(
    console: &Console,
    task: &str,
    files: usize,
    work: impl FnOnce(&Arc<Activity>) -> T,
) -> T {
    let activity = &Arc::new(Activity::default());
    if !console.is_watched() {
        return work(activity);
    }
    thread::scope(|scope| {
        let (_working, done) = mpsc::channel::<()>();
        let is_busy_after = move |time| done.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
        // Should the thread fail to start, the work goes on unseen.
        let _ = thread::Builder::new().spawn_scoped(scope, move || {
            if is_busy_after(DELAY) {
                interrupt::tidy_up_first();
                let style = ProgressStyle::with_template("{spinner} {elapsed:>3} {wide_msg}");
                let bar = ProgressBar::new_spinner().with_elapsed(DELAY);
                bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
                loop {
                    bar.set_message(activity.describe(task, files));
                    bar.tick();
                    if !is_busy_after(FRAME) {
                        break bar.finish_and_clear();
                    }
                }
            }
        });
        work(activity)
    })
}
