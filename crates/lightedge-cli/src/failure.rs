//! How a run ends.

use std::process::ExitCode;

use lightedge_formats::{Error, Message, Setting};

use crate::terminal;

/// A run that gave its answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// Exit code 0.
    Yes,
    /// Exit code 1: a check failed, or there is no path.
    No,
}

impl From<bool> for Outcome {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// A run that gave none.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    /// Exit code 2: bad input or usage.
    #[error("{message}")]
    Refused { message: String, line: Option<(u64, String)>, hint: Option<&'static str> },
    /// Exit code 1: our own answer failed its certificate.
    #[error("the answer failed its certificate and is withheld, which is a bug in lightedge: {0}")]
    Uncertified(String),
}

pub(crate) type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub(crate) fn refused(message: impl ToString) -> Self {
        Self::Refused { message: message.to_string(), line: None, hint: None }
    }

    /// A fault in the file called `file`, shown with its line.
    pub(crate) fn in_file(file: &str, error: &Error) -> Self {
        let line = error.line().zip(error.excerpt().map(String::from));
        Self::Refused { message: format!("{file}: {error}"), line, hint: None }
    }

    /// The same for a file beside the graph, whose flags begin with `--prefix-`.
    pub(crate) fn in_second_file(file: &str, error: &Error, prefix: &str) -> Self {
        let line = error.line().zip(error.excerpt().map(String::from));
        Self::Refused {
            message: format!("{file}: {}", about_second_file(&error.message(), prefix)),
            line,
            hint: None,
        }
    }

    /// The same for a graph, whose bad rows can be skipped.
    pub(crate) fn in_graph(file: &str, error: &Error) -> Self {
        let mut failure = Self::in_file(file, error);
        if let Self::Refused { hint, .. } = &mut failure
            && error.is_skippable()
        {
            *hint = Some("--skip-invalid drops such rows and counts them");
        }
        failure
    }
}

/// A message about a file beside the graph, for which some settings have flags that begin with `--prefix-`.
pub(crate) fn about_second_file(message: &Message, prefix: &str) -> String {
    message.worded(|setting| match setting {
        Setting::Columns
        | Setting::Decimal
        | Setting::Encoding
        | Setting::Separator
        | Setting::Header
        | Setting::Sheet => format!("--{prefix}-{}", setting.name()),
        _ => format!("--{}", setting.name()),
    })
}

/// Reports a failure on standard error.
pub(crate) fn exit_code(result: Result<Outcome>) -> ExitCode {
    if let Err(failure) = &result {
        terminal::error(failure);
    }
    ExitCode::from(match result {
        Ok(Outcome::Yes) => 0,
        Ok(Outcome::No) | Err(Failure::Uncertified(_)) => 1,
        Err(Failure::Refused { line, hint, .. }) => {
            line.inspect(|(number, text)| terminal::source_line(*number, text));
            hint.inspect(|hint| terminal::hint(hint));
            2
        }
    })
}
