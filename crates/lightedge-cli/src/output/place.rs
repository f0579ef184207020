//! What the name given to `-o` stands for.

use std::fs;
use std::path::{Path, PathBuf};

use same_file::Handle;

/// Linux follows no more links than this.
const MOST_LINKS: usize = 40;

pub(super) enum Place<'a> {
    StandardOutput,
    StandardError,
    /// A device, a pipe, or a file that the shell has opened. A draft cannot take the place of those.
    Appended(&'a Path),
    /// An ordinary file, which need not exist yet.
    Replaced(&'a Path),
}

impl<'a> Place<'a> {
    pub(super) fn of(file: Option<&'a Path>) -> Self {
        let Some(file) = file.filter(|&file| file != Path::new("-")) else { return Self::StandardOutput };
        match descriptor(file) {
            Some(1) => Self::StandardOutput,
            Some(2) => Self::StandardError,
            Some(_) => Self::Appended(file),
            // A folder gives its own error when it is opened.
            None if fs::metadata(file).is_ok_and(|existing| !existing.is_file()) => Self::Appended(file),
            None => Self::Replaced(file),
        }
    }
}

/// The folder that `path` is in.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The number of the open file that `path` names, as `/dev/stdout` and `/dev/fd/3` do, directly or through links.
fn descriptor(path: &Path) -> Option<u32> {
    let tables =
        ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"].map(|table| fs::canonicalize(table).ok());
    let follow = |link: &PathBuf| Some(folder_of(link).join(fs::read_link(link).ok()?));
    let is_open_file =
        |path: &PathBuf| fs::canonicalize(folder_of(path)).is_ok_and(|folder| tables.contains(&Some(folder)));
    let entry = std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).find(is_open_file)?;
    entry.file_name()?.to_str()?.parse().ok()
}

/// Whether `file` is an ordinary file and one of `inputs`, where `-` is whatever standard input reads.
pub(super) fn is_among(file: &Path, inputs: &[&Path]) -> bool {
    let Some(target) = fs::canonicalize(file).ok().filter(|target| target.is_file()) else { return false };
    inputs.iter().any(|&input| match crate::input::is_stdin(input) {
        true => {
            Handle::stdin().is_ok_and(|stdin| Handle::from_path(&target).is_ok_and(|target| target == stdin))
        }
        false => fs::canonicalize(input).is_ok_and(|input| input == target),
    })
}
