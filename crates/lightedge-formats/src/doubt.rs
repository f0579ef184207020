//! The one place where doubt about a file becomes a warning or a refusal.
//!
//! Each decision about a file gives its choice and that choice's rivals. A rival names the setting that settles it.

use crate::error::{Error, ErrorKind, Result};
use crate::message::Message;

/// How a matter was decided, and how else it might have been.
pub(crate) struct Decision<T> {
    pub(crate) choice: T,
    pub(crate) rivals: Vec<Rival>,
}

impl<T> Decision<T> {
    pub(crate) fn against(choice: T, rivals: impl IntoIterator<Item = Rival>) -> Self {
        Self { choice, rivals: rivals.into_iter().collect() }
    }
}

/// Another way to read the file.
pub(crate) struct Rival {
    force: Force,
    /// What was seen, and then what to do if the rival is meant.
    message: String,
    place: Option<(u64, String)>,
}

enum Force {
    Equal,
    Possible,
    OfDirection,
}

impl Rival {
    /// It is as likely as the choice, so the file is refused.
    pub(crate) fn equal(message: impl Into<String>) -> Self {
        Self { force: Force::Equal, message: message.into(), place: None }
    }

    /// The choice stands, with a warning.
    pub(crate) fn possible(message: impl Into<String>) -> Self {
        Self { force: Force::Possible, ..Self::equal(message) }
    }

    /// The same, but it matters only to a search that follows directions.
    pub(crate) fn of_direction(message: impl Into<String>) -> Self {
        Self { force: Force::OfDirection, ..Self::equal(message) }
    }

    pub(crate) fn at(self, line: u64, text: &str) -> Self {
        Self { place: Some((line, text.into())), ..self }
    }

    fn warning(self) -> Message {
        Message::new(
            &(self.place.map(|(line, _)| format!("line {line}: ")).unwrap_or_default() + &self.message),
        )
    }
}

/// For a decision that cannot be made at all.
impl From<Rival> for Error {
    fn from(rival: Rival) -> Self {
        let error = Self::new(ErrorKind::Ambiguous, rival.message);
        rival.place.into_iter().fold(error, |error, (line, text)| error.at(line, &text))
    }
}

/// What the user is to be told.
#[derive(Clone, Debug, Default)]
pub(crate) struct Doubts {
    pub(crate) warnings: Warnings,
    pub(crate) of_direction: Warnings,
}

/// Messages, and each as it displays.
#[derive(Clone, Debug, Default)]
pub(crate) struct Warnings {
    pub(crate) messages: Vec<Message>,
    pub(crate) texts: Vec<String>,
}

impl Warnings {
    fn push(&mut self, message: Message) {
        self.texts.push(message.to_string());
        self.messages.push(message);
    }
}

impl Doubts {
    pub(crate) fn weigh(&mut self, rivals: impl IntoIterator<Item = Rival>) -> Result<()> {
        for rival in rivals {
            match rival.force {
                Force::Equal => return Err(rival.into()),
                Force::Possible => self.warnings.push(rival.warning()),
                Force::OfDirection => self.of_direction.push(rival.warning()),
            }
        }
        Ok(())
    }

    /// For what has no rival reading, and should still be known.
    pub(crate) fn warn(&mut self, message: impl Into<String>) {
        self.warnings.push(Rival::possible(message).warning());
    }

    pub(crate) fn settle<T>(&mut self, decision: Decision<T>) -> Result<T> {
        self.weigh(decision.rivals).map(|()| decision.choice)
    }
}
