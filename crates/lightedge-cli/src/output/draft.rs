//! A file that takes another's place only once it is whole.

use std::fs::{self, File, Permissions};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

use super::place::folder_of;

/// It has no name while it is written, so a run that is interrupted or killed leaves nothing behind.
pub(super) struct Draft {
    file: File,
    target: PathBuf,
    /// Those of the file that it replaces.
    permissions: Option<Permissions>,
}

impl Draft {
    pub(super) fn of(path: &Path) -> io::Result<Self> {
        // Replace what a link points to, not the link.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let permissions = fs::metadata(&target).ok().map(|existing| existing.permissions());
        if permissions.as_ref().is_some_and(Permissions::readonly) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
        }
        fs::metadata(folder_of(&target))?;
        Ok(Self { file: tempfile::tempfile_in(folder_of(&target))?, target, permissions })
    }

    pub(super) fn file(&self) -> &File {
        &self.file
    }

    /// Gives the draft a hidden name, since only a named file can replace another at once, and then the target's.
    pub(super) fn publish(mut self) -> io::Result<()> {
        let (folder, mut hidden) = (folder_of(&self.target), tempfile::Builder::new());
        let hidden = hidden.prefix(".lightedge");
        let named = match hidden.make_in(folder, |path| link(&self.file, path)) {
            Ok(linked) => linked.into_temp_path(),
            Err(_) => {
                // It is made as any new file is, so that it has the usual permissions.
                let mut copy = hidden.make_in(folder, |path| File::create_new(path))?;
                self.permissions.iter().try_for_each(|old| copy.as_file().set_permissions(old.clone()))?;
                self.file.rewind()?;
                io::copy(&mut self.file, copy.as_file_mut())?;
                copy.into_temp_path()
            }
        };
        self.permissions.map_or(Ok(()), |old| fs::set_permissions(&named, old))?;
        Ok(named.persist(&self.target)?)
    }
}

/// Gives a file without a name this one. Where the system cannot, the file must be copied.
#[cfg(target_os = "linux")]
fn link(file: &File, path: &Path) -> io::Result<()> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, linkat};

    Ok(linkat(CWD, format!("/proc/self/fd/{}", file.as_raw_fd()), CWD, path, AtFlags::SYMLINK_FOLLOW)?)
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

#[test]
fn a_draft_has_no_name_until_it_is_published_by_a_link_or_a_copy() {
    use std::io::Write;

    let folder = tempfile::tempdir().unwrap();
    let (target, files) = (folder.path().join("out"), || fs::read_dir(folder.path()).unwrap().count());
    for can_link in [true, false] {
        let mut draft = Draft::of(&target).unwrap();
        if !can_link {
            // A file that has lost its name cannot be given another.
            draft.file = tempfile::NamedTempFile::new().unwrap().into_file();
        }
        write!(draft.file(), "{can_link}").unwrap();
        assert_eq!(files(), usize::from(!can_link));
        draft.publish().unwrap();
        assert_eq!((fs::read_to_string(&target).unwrap(), files()), (can_link.to_string(), 1));
    }
}
