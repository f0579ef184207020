//! The workspace as Cargo describes it.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::shell::{self, Error, Result, about, cargo};

/// What each published crate holds beside its code.
const NOTICES: [&str; 3] = ["README.md", "LICENSE-MIT", "LICENSE-APACHE"];

/// A crate that is published.
pub struct Package {
    pub name: String,
    pub version: String,
    /// What a program that depends on it with default features compiles directly.
    pub dependencies: Vec<String>,
}

impl Package {
    pub fn folder(&self) -> PathBuf {
        shell::root().join("crates").join(&self.name)
    }

    /// A problem for each notice that this copy of the crate lacks.
    pub fn missing_notices(&self, folder: &Path) -> Vec<String> {
        let missing = NOTICES.iter().filter(|file| !folder.join(file).is_file());
        missing.map(|file| format!("{} lacks {file}", self.name)).collect()
    }
}

pub fn published() -> Result<Vec<Package>> {
    let metadata = shell::output(&mut cargo("metadata --no-deps --format-version 1"))?;
    let metadata: Value =
        serde_json::from_str(&metadata).map_err(|error| Error::Failed(error.to_string()))?;
    Ok(items(&metadata["packages"]).filter(|package| package["publish"].is_null()).map(package).collect())
}

fn package(package: &Value) -> Package {
    let features = &package["features"];
    let by_default = |name: &str| {
        let mut enabled = items(&features["default"]).flat_map(|feature| items(&features[text(feature)]));
        enabled.any(|entry| text(entry).strip_prefix("dep:") == Some(name))
    };
    let compiled = items(&package["dependencies"]).filter(|each| {
        each["kind"] != "dev" && (each["optional"] == false || by_default(text(&each["name"])))
    });
    Package {
        name: text(&package["name"]).into(),
        version: text(&package["version"]).into(),
        dependencies: compiled.map(|each| text(&each["name"]).into()).collect(),
    }
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Every Rust file at or under `path`, sorted. Paths start at the workspace.
pub fn rust_files(path: &str) -> Result<Vec<String>> {
    files_of_kind(path, "rs")
}

/// The same for files with another extension.
pub fn files_of_kind(path: &str, extension: &str) -> Result<Vec<String>> {
    let is_of_kind = |path: &str| Path::new(path).extension().is_some_and(|other| other == extension);
    if is_of_kind(path) {
        return Ok(vec![path.into()]);
    }
    let mut files = Vec::new();
    for entry in std::fs::read_dir(shell::root().join(path)).map_err(about(path))? {
        let inner = format!("{path}/{}", entry.map_err(about(path))?.file_name().to_string_lossy());
        if is_of_kind(&inner) || shell::root().join(&inner).is_dir() {
            files.extend(files_of_kind(&inner, extension)?);
        }
    }
    files.sort();
    Ok(files)
}
