//! Ctrl-C. By default it ends the process at once, which is right until there is something to tidy up.

use std::io::{self, IsTerminal, Write};
use std::sync::Once;

use crate::project;

/// What a shell reports for a process that SIGINT ended.
const INTERRUPTED: i32 = 130;

/// From now on, Ctrl-C first lets a write under way end, removes scratch copies and clears the progress line.
/// The handler costs a thread, so it is set only when one of those is about to exist.
pub(super) fn tidy_up_first() {
    static HANDLER: Once = Once::new();
    HANDLER.call_once(|| {
        // Without a handler, writes are still atomic.
        let _ = ctrlc::set_handler(|| {
            let _no_more_writes = project::stop_writes();
            let _no_more_copies = project::verify::remove_copies();
            let mut stderr = io::stderr().lock();
            if stderr.is_terminal() {
                let _ = stderr.write_all(b"\r\x1b[K");
            }
            std::process::exit(INTERRUPTED);
        });
    });
}
