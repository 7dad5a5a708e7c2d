//! Shows the progress of long work.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Says nothing for a second. After that it rewrites one line of a terminal, or adds a line to a
/// log every few seconds.
pub struct StatusLine {
    start: Instant,
    due: Duration,
    line_open: bool,
}

impl StatusLine {
    pub fn new() -> Self {
        Self { start: Instant::now(), due: Duration::from_secs(1), line_open: false }
    }

    /// Shows `status` if it is time to. Returns true, as the answer to "keep going?".
    pub fn tick(&mut self, status: impl FnOnce() -> String) -> bool {
        let elapsed = self.start.elapsed();
        if elapsed >= self.due {
            let line = format!("{} ({} s)", status(), elapsed.as_secs());
            self.line_open = io::stderr().is_terminal();
            let (before, after, pause) =
                if self.line_open { ("\r", "\x1b[K", 200) } else { ("", "\n", 5000) };
            write!(io::stderr(), "{before}{line}{after}").ok();
            self.due = elapsed + Duration::from_millis(pause);
        }
        true
    }
}

impl Drop for StatusLine {
    fn drop(&mut self) {
        if self.line_open {
            write!(io::stderr(), "\r\x1b[K").ok();
        }
    }
}
