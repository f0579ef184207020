//! The JSON that `mst` and `paths` write. Numbers are taken as written, so none passes through a float.

use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use crate::error::{Error, Result};
use crate::graph::clean;
use crate::limits::{self, LINE_BYTES};
use crate::number::Number;
use crate::spelling::{is_infinity, ungrouped};
use crate::structured::json_text;
use crate::text::Bytes;

pub(super) fn parse<T: DeserializeOwned>(bytes: Bytes, command: &str) -> Result<T> {
    serde_json::from_str(&json_text(bytes)?)
        .map_err(|error| Error::malformed(format!("this is not the JSON that `{command}` writes: {error}")))
}

/// A string, or a number that another tool left unquoted.
pub(super) struct Text(pub(super) String);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let raw = <&RawValue>::deserialize(deserializer)?;
        if raw.get().len() > LINE_BYTES {
            return Err(D::Error::custom(limits::past(LINE_BYTES, "bytes in a value")));
        }
        if raw.get().starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            return Ok(Self(raw.get().into()));
        }
        let text: String =
            serde_json::from_str(raw.get()).map_err(|_| D::Error::custom("expected a string or a number"))?;
        Ok(Self(clean(&text).into()))
    }
}

impl Text {
    pub(super) fn number(&self, noun: &str) -> Result<Number> {
        ungrouped(&self.0, noun)
    }

    pub(super) fn distance(&self) -> Result<Option<Number>> {
        (!is_infinity(&self.0)).then(|| self.number("distance")).transpose()
    }
}

/// Tells a key that is null from one that is absent.
pub(super) fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> std::result::Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
