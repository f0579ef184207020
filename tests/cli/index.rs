//! The index's table of checks is the audit's own list.

use std::fs;
use std::path::Path;

const OPEN: &str = "<!-- checks: written by cargo xtask index -->\n";
const HEAD: &str = "| Check | Level | Module | Meaning |\n|---|---|---|---|\n";

/// Each level's files, as a path from the workspace and a text.
fn sources(workspace: &Path) -> Vec<(String, String)> {
    let mut sources = Vec::new();
    for folder in ["spec", "queue", "audit"].map(|name| format!("crates/lightedge-{name}/src")) {
        for entry in fs::read_dir(workspace.join(&folder)).unwrap().map(Result::unwrap) {
            let text = fs::read_to_string(entry.path());
            sources.extend(text.map(|text| (format!("{folder}/{}", entry.file_name().display()), text)));
        }
    }
    sources
}

#[test]
fn the_index_lists_each_check_of_the_audit() {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let (sources, mut table) = (sources(&workspace), HEAD.to_owned());
    for check in lightedge_audit::checks() {
        let (name, level, meaning) = (check.name(), check.level(), check.meaning());
        let (path, _) =
            sources.iter().find(|(_, text)| text.contains(&format!("{name:?} {meaning:?}"))).unwrap();
        let module = Path::new(path).file_stem().unwrap().display();
        table += &format!("| [`{name}`](../{path}) | {level} | {module} | {meaning} |\n");
    }
    let file = workspace.join("docs/index.md");
    let page = fs::read_to_string(&file).unwrap();
    let (before, rest) = page.split_once(OPEN).unwrap();
    let due = format!("{before}{OPEN}{table}{}", &rest[rest.find("<!-- end -->").unwrap()..]);
    if std::env::var_os("LIGHTEDGE_WRITE_INDEX").is_some() {
        fs::write(file, due).unwrap();
    } else {
        assert!(page == due, "docs/index.md is out of date: run `cargo xtask index`");
    }
}
