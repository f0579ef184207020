//! Standard error: the summary, warnings, errors and progress.
//!
//! Colour appears only on a terminal and without `NO_COLOR`. A closed standard error is no reason to stop.

use std::fmt::Display;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use lightedge_formats::visible;

static QUIET: AtomicBool = AtomicBool::new(false);
static WARNINGS: Mutex<Vec<String>> = Mutex::new(Vec::new());

pub(crate) fn set_quiet(quiet: bool) {
    QUIET.store(quiet, Ordering::Relaxed);
}

fn print(style: Style, label: &str, text: impl Display) {
    let _ = writeln!(anstream::stderr(), "{style}{label}{style:#}{}", visible(&text.to_string()));
}

/// A line of the summary.
pub(crate) fn summary(text: impl Display) {
    if !QUIET.load(Ordering::Relaxed) {
        print(Style::new(), "", text);
    }
}

pub(crate) fn warning(text: impl Display) {
    print(AnsiColor::Yellow.on_default().bold(), "warning: ", &text);
    WARNINGS.lock().unwrap_or_else(PoisonError::into_inner).push(text.to_string());
}

/// Every warning so far, which JSON output repeats.
pub(crate) fn warnings() -> Vec<String> {
    WARNINGS.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

pub(crate) fn error(text: impl Display) {
    print(AnsiColor::Red.on_default().bold(), "error: ", text);
}

pub(crate) fn hint(text: impl Display) {
    print(Style::new().bold(), "hint: ", text);
}

pub(crate) fn source_line(number: u64, text: &str) {
    print(AnsiColor::Blue.on_default().bold(), &format!("{number:>5} | "), text);
}

/// A bar of `length` steps, or without one a spinner. It shows only on a terminal, and clears itself when dropped.
pub(crate) fn progress(message: &'static str, length: Option<u64>) -> ProgressBar {
    if QUIET.load(Ordering::Relaxed) {
        return ProgressBar::hidden();
    }
    let (bar, template) = match length {
        Some(length) => (ProgressBar::new(length), "{msg} [{bar:30}] {percent}%, {eta} left"),
        None => (ProgressBar::new_spinner(), "{msg} {spinner} {elapsed}"),
    };
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style.progress_chars("=> "));
    }
    let bar = bar.with_message(message).with_finish(ProgressFinish::AndClear);
    // indicatif panics if the system refuses it a thread. Without one, the bar moves only with the work.
    if !bar.is_hidden() && thread::Builder::new().spawn(|| ()).is_ok_and(|probe| probe.join().is_ok()) {
        bar.enable_steady_tick(Duration::from_millis(100));
    }
    bar
}

/// `count` with its noun: "1 edge", "2 edges".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The end of a summary.
pub(crate) fn certificate(verified: bool) -> &'static str {
    if verified { "The certificate held." } else { "Not verified." }
}
