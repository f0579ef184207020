//! Judges claimed distances: each against ours, within the tolerance, and then all by the certificate.

use lightedge_formats::DistanceAnswer;

use super::truth::{Claims, Truth};
use super::{Verdict, certify, fail, route};
use crate::failure::Result;
use crate::input::Input;
use crate::question::PathsQuestion;
use crate::terminal::counted;

pub(super) fn judge(
    input: &Input,
    question: &PathsQuestion,
    answer: &DistanceAnswer,
    tolerance: Option<f64>,
) -> Result<Verdict> {
    let truth = Truth::find(input, question, tolerance)?;
    match (hold_against(&truth, answer), answer.route()) {
        (Ok(holds), Some(route)) => Ok(route::judge(&truth, route)?.map(|()| holds)),
        (verdict, _) => Ok(verdict),
    }
}

fn hold_against(truth: &Truth, answer: &DistanceAnswer) -> Verdict {
    let claims = check_rows(truth, answer)?;
    certify::check(truth, &claims)?;
    let count = counted(claims.iter().flatten().count(), "distance");
    let how = if truth.tolerance == 0.0 {
        "exactly".into()
    } else {
        format!("within a relative {:e}", truth.tolerance)
    };
    let direction = truth.input.direction(truth.question.undirected);
    Ok(format!("{count} matched the certified ones {how}, and none is missing (edges {direction})"))
}

/// Each row names a node of its own, and gives that node's distance or none.
fn check_rows<'a>(truth: &Truth, answer: &'a DistanceAnswer) -> Verdict<Claims<'a>> {
    let graph = &truth.input.graph;
    let mut claims = vec![None; graph.names().len()];
    let mut is_listed = vec![false; graph.names().len()];
    for row in answer.rows() {
        let name = row.node();
        let node = graph.names().find(name);
        if node.is_none() && !graph.is_unlisted(name) {
            let hint = truth.input.suggestion(name);
            return fail("node_in_graph", format!("{}: the graph has no node \"{name}\"{hint}", row.place()));
        }
        if node.is_some_and(|node| std::mem::replace(&mut is_listed[node as usize], true)) {
            return fail("one_row_each", format!("{}: {name} has a row already", row.place()));
        }
        let Some(claim) = row.distance() else { continue };
        let Some((node, distance)) = node.and_then(|node| Some((node, truth.distance(node)?))) else {
            let way = if truth.input.is_reversed { "from it to the target" } else { "to it" };
            return fail(
                "reachable",
                format!("{}: {name} is given {claim}, but no path leads {way}", row.place()),
            );
        };
        if !claim.is_close_to(distance, truth.tolerance) {
            let cause = if claim.to_f64() < distance.to_f64() { "no path is so short: " } else { "" };
            let witness =
                format!("{}: {name} is given {claim}, but {cause}its distance is {distance}", row.place());
            return fail("distance", witness);
        }
        claims[node as usize] = Some(row);
    }
    Ok(claims)
}

#[cfg(test)]
mod tests;
