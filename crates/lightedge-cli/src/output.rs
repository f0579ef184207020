//! Where an answer goes: standard output, or a file that is written whole or not at all.

mod draft;
mod place;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use lightedge_formats::{Output, visible};

use crate::failure::{Failure, Result};
use crate::terminal;
use draft::Draft;
use place::Place;

#[derive(clap::Args)]
#[command(next_help_heading = "Writing the answer")]
pub(crate) struct OutputArgs<F: Form = PlainForm> {
    /// The answer's form [default: table on a terminal, else csv]
    #[arg(long, value_enum)]
    output: Option<F>,
    /// Short for --output json
    #[arg(long, conflicts_with = "output")]
    json: bool,
    /// Write the answer to FILE, whole or not at all
    #[arg(short = 'o', value_name = "FILE")]
    file: Option<PathBuf>,
}

/// The values that a command takes for `--output`.
pub(crate) trait Form: ValueEnum + Send + Sync + 'static {
    /// `None` for a picture.
    fn output(&self) -> Option<Output>;
}

#[derive(Clone, ValueEnum)]
pub(crate) enum PlainForm {
    Table,
    Csv,
    Json,
    Dot,
}

#[derive(Clone, ValueEnum)]
pub(crate) enum TreeForm {
    Table,
    Csv,
    Json,
    Dot,
    Svg,
}

impl Form for PlainForm {
    fn output(&self) -> Option<Output> {
        Some(match self {
            Self::Table => Output::Table,
            Self::Csv => Output::Csv,
            Self::Json => Output::Json,
            Self::Dot => Output::Dot,
        })
    }
}

impl Form for TreeForm {
    fn output(&self) -> Option<Output> {
        match self {
            Self::Table => Some(Output::Table),
            Self::Csv => Some(Output::Csv),
            Self::Json => Some(Output::Json),
            Self::Dot => Some(Output::Dot),
            Self::Svg => None,
        }
    }
}

impl<F: Form> OutputArgs<F> {
    /// The form of an answer that is no picture.
    pub(crate) fn form(&self) -> Output {
        match self.output.as_ref().and_then(F::output) {
            _ if self.json => Output::Json,
            Some(output) => output,
            None if self.file.is_none() && io::stdout().is_terminal() => Output::Table,
            None => Output::Csv,
        }
    }

    pub(crate) fn is_picture(&self) -> bool {
        self.output.as_ref().is_some_and(|form| form.output().is_none())
    }

    pub(crate) fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }
}

impl OutputArgs<TreeForm> {
    /// A file's name never chooses the form of the answer, though one that ends in `.svg` looks as if it would.
    pub(crate) fn warn_if_named_as_picture(&self) {
        let extension = self.file().and_then(Path::extension);
        if self.output.is_none() && !self.json && extension.is_some_and(|end| end.eq_ignore_ascii_case("svg"))
        {
            terminal::warning("the answer is written as CSV; for a picture, pass --output svg");
        }
    }
}

/// The flags of a command that gives a verdict.
#[derive(clap::Args)]
#[command(next_help_heading = "Writing the verdict")]
pub(crate) struct VerdictArgs {
    /// The verdict's form [default: text]
    #[arg(long, value_enum)]
    output: Option<VerdictArg>,
    /// Short for --output json
    #[arg(long, conflicts_with = "output")]
    json: bool,
    /// Write the verdict to FILE, whole or not at all
    #[arg(short = 'o', value_name = "FILE")]
    file: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum VerdictArg {
    #[value(alias = "table")]
    Text,
    Json,
}

impl VerdictArgs {
    pub(crate) fn is_json(&self) -> bool {
        self.json || self.output == Some(VerdictArg::Json)
    }

    pub(crate) fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }
}

/// Calls `write` on the file, or without one on standard output. The file may not be one of `inputs`.
///
/// A reader that closes the pipe has all it wants, so that is no failure.
pub(crate) fn deliver(
    file: Option<&Path>,
    inputs: &[&Path],
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    let file = file.filter(|&file| file != Path::new("-"));
    let result = match Place::of(file) {
        _ if file.is_some_and(|file| place::is_among(file, inputs)) => {
            Err(io::Error::other("it is an input of this command; name another file"))
        }
        Place::StandardOutput => to_stdout(write),
        Place::StandardError => buffered(io::stderr().lock(), write),
        Place::Appended(path) => {
            File::options().append(true).open(path).and_then(|file| buffered(file, write))
        }
        Place::Replaced(path) => Draft::of(path).and_then(|draft| {
            buffered(draft.file(), write)?;
            draft.publish()
        }),
    };
    let place = file.map_or("standard output".into(), |file| file.display().to_string());
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::refused(format!("cannot write {place}: {error}")))
        }
        _ => Ok(()),
    }
}

/// As [`deliver`], but nothing is seen before `certified` has held. A file's draft is written without waiting.
pub(crate) fn deliver_once(
    certified: &dyn Fn() -> Result<()>,
    file: Option<&Path>,
    inputs: &[&Path],
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    if !matches!(Place::of(file), Place::Replaced(_)) {
        certified()?;
    }
    let delivered = deliver(file, inputs, |out| {
        write(out)?;
        certified().map_err(io::Error::other)
    });
    certified().and(delivered)
}

fn buffered(out: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    write(&mut out)?;
    out.flush()
}

fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let stdout = io::stdout().lock();
    if !stdout.is_terminal() {
        return buffered(stdout, write);
    }
    // CSV and JSON keep control characters that a terminal would obey.
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    buffered(stdout, |out| {
        String::from_utf8_lossy(&bytes).lines().try_for_each(|line| writeln!(out, "{}", visible(line)))
    })
}

#[test]
fn an_answer_that_fails_its_certificate_is_seen_nowhere() {
    use std::fs;

    let folder = tempfile::tempdir().unwrap();
    let (file, failed) = (folder.path().join("out"), || Err(Failure::Uncertified("planted".into())));
    fs::write(&file, "kept").unwrap();
    for result in [
        deliver_once(&failed, Some(&file), &[], |out| out.write_all(b"wrong")),
        deliver_once(&failed, None, &[], |_| panic!("standard output has no draft")),
    ] {
        assert!(matches!(result, Err(Failure::Uncertified(_))));
    }
    assert_eq!(fs::read_to_string(&file).unwrap(), "kept");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
