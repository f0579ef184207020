//! Where the edges and their weights go, once the nodes have their places.

use super::Sketch;
use super::geometry::{Curve, Point, Rect, compass};

/// The places tried for a weight, as shares of its edge, the best first.
const SPOTS: [f64; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

pub(super) struct Route {
    /// From the rim of one node to the rim of the other, or to the arrow's base.
    pub curve: Curve,
    pub arrow: Option<[Point; 3]>,
    pub weight: Rect,
    /// Whether the weight covers a node or an earlier weight. The page then shows it only when it matters.
    pub is_crowded: bool,
    /// Whether the edge runs through a node, or is too short to show beside its weight.
    pub is_obscured: bool,
}

pub(super) fn route(sketch: &Sketch, nodes: &[Rect], canvas: Point, font: f64) -> Vec<Route> {
    let route = |(edge, &(from, to, _)): (usize, &(usize, usize, String))| {
        let is_twin =
            |other: &&(usize, usize, String)| [(from, to), (to, from)].contains(&(other.0, other.1));
        let rank = sketch.edges[..edge].iter().filter(is_twin).count() as f64;
        let twins = sketch.edges.iter().filter(is_twin).count() as f64;
        let whole = if from == to {
            self_loop(
                nodes[from],
                open_side(sketch, nodes, from, canvas, font),
                font * (1.0 + 0.8 * rank.min(3.0)),
            )
        } else {
            // Twins fan out to sides that do not depend on which way each one runs.
            let ends = [from.min(to), from.max(to)];
            let spacing = 1.7 * font * (4.0 / twins).min(1.0);
            let half_fan = spacing * (twins - 1.0) / 2.0;
            let offset = bend(nodes, ends, half_fan, canvas, font) + spacing * rank - half_fan;
            bowed(nodes[from].centre, nodes[to].centre, across(nodes, ends) * offset)
        };
        let (curve, arrow) = trim(whole, nodes[from], nodes[to], sketch.arrows.then_some(0.55 * font + 3.0));
        let weight = Rect { centre: curve.at(0.5), size: sketch.weight_size(edge, font) };
        let chord = arrow.map_or(curve.at(1.0), |[_, tip, _]| tip) - curve.at(0.0);
        let is_short = from != to && chord.length() < 2.0 * reach(weight, chord.unit()) + 0.4 * font;
        let is_obscured = is_short || intrusion(whole, nodes, [from, to], 2.0) > 0.0;
        Route { curve, arrow, weight, is_crowded: false, is_obscured }
    };
    let mut routes: Vec<Route> = sketch.edges.iter().enumerate().map(route).collect();
    place_weights(&mut routes, nodes, canvas, font);
    routes
}

/// The unit vector at a right angle to the line between two nodes.
fn across(nodes: &[Rect], [from, to]: [usize; 2]) -> Point {
    (nodes[to].centre - nodes[from].centre).unit().normal()
}

/// By how much the curve comes nearer than `wanted` to nodes other than its ends, in all.
fn intrusion(curve: Curve, nodes: &[Rect], ends: [usize; 2], wanted: f64) -> f64 {
    let segments = curve.segments::<12>();
    let lack =
        |node: &Rect| segments.iter().map(|&line| wanted - node.clearance(line, wanted)).fold(0.0, f64::max);
    nodes.iter().enumerate().filter(|(node, _)| !ends.contains(node)).map(|(_, node)| lack(node)).sum()
}

/// How far the edges between two nodes bow to one side, so that they go round the nodes in their way. They fan out by `half_fan` to
/// each side of that. It is the least bow that is clear of all nodes and stays on the canvas, or else the one that comes nearest.
fn bend(nodes: &[Rect], ends: [usize; 2], half_fan: f64, canvas: Point, font: f64) -> f64 {
    let [start, end] = ends.map(|node| nodes[node].centre);
    let flaw = |bend: f64| {
        let sides = [-half_fan, 0.0, half_fan].into_iter().take(if half_fan > 0.0 { 3 } else { 1 });
        let curve_flaw = |side: f64| {
            let curve = bowed(start, end, across(nodes, ends) * (bend + side));
            let middle = Rect::at(curve.at(0.5));
            let overhang = (middle.within(canvas, 0.4 * font).centre - middle.centre).length();
            intrusion(curve, nodes, ends, 0.7 * font) + 4.0 * overhang
        };
        sides.map(curve_flaw).sum::<f64>()
    };
    let step = f64::max(0.4 * font, (end - start).length() / 60.0);
    let mut best = (flaw(0.0), 0.0);
    for bend in (1..=16).flat_map(|steps| [steps, -steps]).map(|steps| f64::from(steps) * step) {
        if best.0 <= 0.0 {
            break;
        }
        best = std::cmp::min_by(best, (flaw(bend), bend), |a, b| a.0.total_cmp(&b.0));
    }
    best.1
}

/// Its middle lies `offset` from the straight line's.
fn bowed(start: Point, end: Point, offset: Point) -> Curve {
    let control = |share: f64| start + (end - start) * share + offset * (4.0 / 3.0);
    Curve([start, control(1.0 / 3.0), control(2.0 / 3.0), end])
}

/// How far a node's box reaches along `way`.
fn reach(node: Rect, way: Point) -> f64 {
    f64::min(node.size.x / way.x.abs().max(1e-9), node.size.y / way.y.abs().max(1e-9)) / 2.0
}

fn self_loop(node: Rect, way: Point, size: f64) -> Curve {
    let (out, across) = (way * ((reach(node, way) + 1.9 * size) * 4.0 / 3.0), way.normal() * (3.2 * size));
    Curve([node.centre, node.centre + out + across, node.centre + out - across, node.centre])
}

/// The direction from `node` with the most room for a loop.
fn open_side(sketch: &Sketch, nodes: &[Rect], node: usize, canvas: Point, font: f64) -> Point {
    let plenty = 3.0 * font;
    let room = |way: &Point| {
        let centre = nodes[node].centre + *way * (reach(nodes[node], *way) + 1.5 * font);
        let place = Rect { centre, size: Point::new(2.0, 2.0) * font };
        let links = sketch.edges.iter().filter(|edge| edge.0 != edge.1);
        let edges = links.map(|edge| place.clearance([nodes[edge.0].centre, nodes[edge.1].centre], plenty));
        let others =
            nodes.iter().enumerate().filter(|&(other, _)| other != node).map(|(_, other)| other.gap(place));
        edges.chain(others).fold(plenty, f64::min)
            - 3.0 * (place.within(canvas, 0.0).centre - centre).length()
    };
    compass().max_by(|a, b| room(a).total_cmp(&room(b))).unwrap_or_default()
}

/// Cuts off what lies under the nodes, and makes the end an arrow of length `arrow`.
fn trim(curve: Curve, from: Rect, to: Rect, arrow: Option<f64>) -> (Curve, Option<[Point; 3]>) {
    let shares = || (0..=250).map(|share| f64::from(share) / 250.0);
    let start = shares().find(|&share| !from.holds(curve.at(share))).unwrap_or(0.0);
    let end = shares().rfind(|&share| !to.holds(curve.at(share))).unwrap_or(1.0);
    let Some(length) = arrow else { return (curve.between(start, end), None) };
    let tip = curve.at(end);
    let base =
        shares().rfind(|&share| share < end && (curve.at(share) - tip).length() >= length).unwrap_or(start);
    let (foot, wing) = (curve.at(base), (tip - curve.at(base)).normal() * 0.42);
    (curve.between(start, base), Some([foot + wing, tip, foot - wing]))
}

/// Slides each weight along its edge to where it covers least. The second round knows where the others went.
fn place_weights(routes: &mut [Route], nodes: &[Rect], canvas: Point, font: f64) {
    let lines: Vec<_> = routes.iter().map(|route| route.curve.segments::<6>()).collect();
    for edge in (0..2).flat_map(|_| 0..routes.len()).collect::<Vec<_>>() {
        let cost = |weight: Rect| {
            let lack = |gap: f64| (3.0 - gap).max(0.0);
            let mut cost: f64 = nodes.iter().map(|node| 6.0 * lack(node.gap(weight))).sum();
            for (other, route) in routes.iter().enumerate() {
                cost += route.arrow.map_or(0.0, |[_, tip, _]| lack(weight.gap(Rect::at(tip)) - 0.7 * font));
                if other != edge {
                    let nearest =
                        lines[other].iter().map(|&line| weight.clearance(line, 3.0)).fold(3.0, f64::min);
                    cost += 6.0 * lack(route.weight.gap(weight)) + lack(nearest);
                }
            }
            cost
        };
        let spot =
            |share| Rect { centre: routes[edge].curve.at(share), ..routes[edge].weight }.within(canvas, 1.0);
        let priced = SPOTS.map(|share| (cost(spot(share)) + (share - 0.5).abs(), spot(share)));
        let best = priced.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
        routes[edge].weight = best.map_or(routes[edge].weight, |best| best.1);
    }
    for edge in 0..routes.len() {
        let shown = routes[..edge].iter().filter(|route| !route.is_crowded).map(|route| &route.weight);
        let is_crowded = nodes.iter().chain(shown).any(|other| other.gap(routes[edge].weight) < -0.3 * font);
        routes[edge].is_crowded = is_crowded;
    }
}
