//! Keeps the auditor's pages true: writes their generated tables, and follows their links into the code.

mod proofs;

use crate::shell::{self, Error, Result, about, cargo, none_of, read, root};
use crate::workspace::rust_files;

const PROOFS: &str = "docs/proofs.md";

/// A claim, the crate that it rests on, and the modules there. No modules means all of them.
const TRUSTED: [(&str, &str, &str); 6] = [
    ("The definitions say what a right answer is", "lightedge-spec", "edge sets graph tree digraph shortest"),
    ("A certified forest, search or tree of points is right", "lightedge-certificate", ""),
    ("Level 1 allows a step", "lightedge-spec", ""),
    ("Level 2 allows a step", "lightedge-queue", ""),
    ("Every step was judged, and every choice explored", "lightedge-refine", ""),
    (
        "The states judged are those of the shipped code",
        "lightedge-audit",
        "input exact plan parts laws lockstep shipped",
    ),
];

/// Rewrite the generated tables of the auditor's pages, and check their links to code
#[derive(clap::Args)]
pub struct Args {
    /// Fail if a table is out of date, instead of rewriting it
    #[arg(long)]
    check: bool,
}

pub fn run(args: &Args) -> Result {
    if !args.check {
        // Only a test can call the audit crate without making every task wait for its build.
        shell::run(cargo("test --all-features --test cli index").env("LIGHTEDGE_WRITE_INDEX", "1"))?;
    }
    let mut problems = unlisted_checks(&read("docs/index.md")?)?;
    for (page, table) in [("docs/auditing.md", trusted_table()?), (PROOFS, proofs::trusted_table()?)] {
        let old = read(page)?;
        let new = with_table(&old, "trusted", &table).ok_or_else(|| {
            Error::Failed(format!("{page}: no place is marked for the table of what is trusted"))
        })?;
        if new != old && args.check {
            problems.push(format!("{page} is out of date: run `cargo xtask index`"));
        } else if new != old {
            std::fs::write(root().join(page), &new).map_err(about(page))?;
        }
    }
    for page in ["docs/auditing.md", "docs/index.md", PROOFS] {
        problems.extend(broken_links(&read(page)?).into_iter().map(|problem| format!("{page}: {problem}")));
    }
    problems.extend(proofs::misquoted(&read(PROOFS)?)?);
    none_of(problems)
}

fn with_table(page: &str, name: &str, table: &str) -> Option<String> {
    let (open, close) = (format!("<!-- {name}: written by cargo xtask index -->"), "<!-- end -->");
    let (before, rest) = page.split_once(&open)?;
    Some(format!("{before}{open}\n{table}{close}{}", rest.split_once(close)?.1))
}

/// A link ``[`name`](../file.rs)`` must lead to a file that defines `name`, and into a `tests`
/// folder, to a test.
fn broken_links(page: &str) -> Vec<String> {
    let links = page.split("[`").skip(1).filter_map(|rest| {
        let (name, rest) = rest.split_once('`')?;
        Some((name, rest.strip_prefix("](../")?.split_once(')')?.0))
    });
    let problem = |(name, path): (&str, &str)| match read(path) {
        Err(error) => Some(error.to_string()),
        Ok(code) if path.contains("tests/") => {
            (!has_test(&code, name)).then(|| format!("{path} has no test {name}"))
        }
        Ok(code) if path.ends_with(".mlw") => {
            (!proofs::defines(&code, name)).then(|| format!("{path} does not define {name}"))
        }
        Ok(code) => (!defines(&code, name)).then(|| format!("{path} does not define {name}")),
    };
    links.filter_map(problem).collect()
}

fn words(code: &str) -> Vec<&str> {
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let words = lines.flat_map(|line| line.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    words.filter(|word| !word.is_empty()).collect()
}

fn has_test(code: &str, name: &str) -> bool {
    code.split("#[test]")
        .skip(1)
        .any(|test| words(test).into_iter().skip_while(|word| *word != "fn").nth(1) == Some(name))
}

fn defines(code: &str, name: &str) -> bool {
    let item =
        |pair: &[&str]| ["fn", "struct", "enum", "trait", "type"].contains(&pair[0]) && pair[1] == name;
    words(code).windows(2).any(item) || code.contains(&format!(" \"{name}\" \""))
}

/// The table of checks comes from `lightedge_audit::checks()`, so this sees a module that it leaves out.
fn unlisted_checks(page: &str) -> Result<Vec<String>> {
    let mut problems = Vec::new();
    for file in rust_files("crates")? {
        let in_table = |line: &str| {
            line.starts_with("| [`") && line.split('|').nth(1).is_some_and(|link| link.contains(&file))
        };
        if file.contains("/src/") && read(&file)?.contains("\nchecks! {") && !page.lines().any(in_table) {
            problems.push(format!("`lightedge_audit::checks()` leaves out the checks of {file}"));
        }
    }
    Ok(problems)
}

/// Lines that are neither blank, nor comments, nor part of the tests at the file's end.
fn lines_of_code(code: &str) -> usize {
    let lines = code.lines().take_while(|line| !["#[test]", "#[cfg(test)]"].contains(line)).map(str::trim);
    lines.filter(|line| !line.is_empty() && !line.starts_with("//")).count()
}

fn trusted_table() -> Result<String> {
    let mut table = "| Claim | Rests on | Lines, at most |\n|---|---|--:|\n".to_owned();
    for (claim, package, modules) in TRUSTED {
        let (folder, modules) = (format!("crates/{package}/src"), Vec::from_iter(modules.split_whitespace()));
        let mut files = rust_files(&folder)?;
        let module = |path: &String| path[folder.len() + 1..].split(['/', '.']).next().map(str::to_owned);
        files.retain(|path| modules.is_empty() || module(path).is_some_and(|name| modules.contains(&&*name)));
        if let Some(gone) =
            modules.iter().find(|&&name| files.iter().all(|path| module(path).as_deref() != Some(name)))
        {
            return Err(Error::Failed(format!(
                "{package} has no module {gone}: mend TRUSTED in {}",
                file!()
            )));
        }
        let lines: usize = files.iter().map(|path| Ok(lines_of_code(&read(path)?))).sum::<Result<_>>()?;
        let named = if modules.is_empty() { String::new() } else { format!(": `{}`", modules.join("`, `")) };
        // Rounded, so that not every small edit makes the page stale.
        table += &format!("| {claim} | `{package}`{named} | {} |\n", lines.next_multiple_of(50));
    }
    Ok(table)
}

#[test]
fn the_auditors_pages_are_up_to_date() {
    run(&Args { check: true }).unwrap_or_else(|error| panic!("{error}"));
}

#[test]
fn a_link_to_a_missing_file_item_or_test_is_reported() {
    let (code, tests) = ("crates/lightedge-spec/src/prim.rs", "crates/lightedge-spec/tests/lemmas/trees.rs");
    let broken = |name, path| broken_links(&format!("See [`{name}`](../{path}).")).len();
    assert_eq!(
        [broken("Prim", code), broken("prim_invar1", code), broken("light_edges_are_safe", tests)],
        [0; 3]
    );
    assert_eq!([broken("Pri", code), broken("crossing", code), broken("Prim", "gone.rs")], [1; 3]);
    assert_eq!(
        [broken("light_edges_are", tests), broken("graph", "crates/lightedge-spec/tests/lemmas/main.rs")],
        [1; 2]
    );
}

#[test]
fn a_stale_table_is_replaced_and_nothing_else() {
    let page = |table| format!("a\n<!-- t: written by cargo xtask index -->\n{table}<!-- end -->\nb\n");
    assert_eq!(with_table(&page("old\n"), "t", "new\n"), Some(page("new\n")));
    assert_eq!(with_table(&page("old\n"), "other", "new\n"), None);
}

#[test]
fn comments_and_tests_are_no_lines_of_code() {
    assert_eq!(lines_of_code("//! Doc\n\nfn f() {\n    // Why\n}\n#[test]\nfn t() {}\n"), 2);
}
