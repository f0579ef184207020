//! Draws the graph: where each node, edge and weight goes, in pixels at the size it is meant for.
//!
//! Only arithmetic and square roots are used, so every machine makes the same drawing.

mod curves;
mod geometry;
mod places;
mod stress;
#[cfg(test)]
mod tests;

use lightedge_audit::Input;
use lightedge_formats::visible;
use serde_json::{Value, json};

use curves::Route;
use geometry::{Point, Rect};

/// A drawing that hides something is tried again at this many times the size.
const GROWTH_STEP: f64 = 1.08;
/// With more edges than this, no size that a screen can show keeps all the weights apart.
const MOST_SPREAD_EDGES: usize = 150;

/// What is to be drawn.
pub(super) struct Sketch {
    /// The nodes' names, shortened to fit, and still all different.
    pub labels: Vec<String>,
    edges: Vec<(usize, usize, String)>,
    arrows: bool,
    /// The characters of the estimate under each name, if there is one.
    estimate: Option<usize>,
    /// Where the teacher wants the nodes, with y upwards.
    positions: Option<Vec<[f64; 2]>>,
}

#[derive(Clone, Copy)]
pub(super) enum Screen {
    /// Half of a projector's 1280×720.
    Wide,
    /// The width of a phone, and as tall as it takes.
    Narrow,
}

struct Layout {
    canvas: Point,
    font: f64,
    nodes: Vec<Rect>,
    routes: Vec<Route>,
}

impl Sketch {
    /// `is_search` gives the nodes room for estimates, and the edges of a directed graph arrows.
    pub fn new(graph: &Input, is_search: bool) -> Self {
        let names = graph.names();
        let edges: Vec<_> =
            graph.edges().iter().map(|edge| (edge.from, edge.to, names.show(edge.weight))).collect();
        let full: Vec<String> =
            (0..graph.nodes()).map(|node| visible(&names.show(node)).to_string()).collect();
        let widest = edges.iter().map(|edge| edge.2.len()).max().unwrap_or(1);
        Self {
            labels: shorten(&full, if full.len() > 15 { 11 } else { 14 }),
            edges,
            arrows: is_search && graph.is_directed(),
            estimate: is_search.then_some(widest.min(9) + 1),
            positions: None,
        }
    }

    pub fn placed(self, positions: Option<Vec<[f64; 2]>>) -> Self {
        Self { positions, ..self }
    }

    fn node_size(&self, node: usize, font: f64) -> Point {
        let name = text_width(&self.labels[node]);
        let (width, height) =
            self.estimate.map_or((name, 2.0), |digits| (f64::max(name + 0.3, 0.55 * digits as f64), 2.7));
        Point::new(f64::max(width + 0.9, height), height) * font
    }

    fn weight_size(&self, edge: usize, font: f64) -> Point {
        Point::new(0.6 * self.edges[edge].2.len().min(12) as f64 + 0.4, 1.2) * font
    }

    /// The area that nodes and weights need to stand apart.
    fn area(&self, font: f64) -> f64 {
        let weights = (0..self.edges.len()).map(|edge| self.weight_size(edge, font).x).fold(0.0, f64::max);
        let room = Point::new(weights + 2.2 * font, 4.2 * font);
        (0..self.labels.len()).map(|node| self.node_size(node, font) + room).map(|cell| cell.x * cell.y).sum()
    }
}

/// In ems, a little above what common fonts need. The page squeezes a text that is wider.
fn text_width(text: &str) -> f64 {
    let width = |letter: char| match letter {
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | ' ' | '.' => 0.4,
        'm' | 'w' | 'M' | 'W' | '\u{1100}'.. => 1.0,
        _ if letter.is_uppercase() => 0.74,
        _ => 0.62,
    };
    text.chars().map(width).sum()
}

/// Cuts the middle out of long names. Those that become alike get their numbers.
fn shorten(names: &[String], most: usize) -> Vec<String> {
    let cut = |name: &String| match Vec::from_iter(name.chars()) {
        letters if letters.len() <= most => name.clone(),
        letters => letters[..most - 4].iter().chain(&['…']).chain(&letters[letters.len() - 3..]).collect(),
    };
    let short: Vec<String> = names.iter().map(cut).collect();
    let distinct =
        |(node, label): (usize, &String)| match short.iter().filter(|other| *other == label).count() {
            1 => label.clone(),
            _ => format!("{}…#{}", String::from_iter(label.chars().take(most - 4)), node + 1),
        };
    short.iter().enumerate().map(distinct).collect()
}

fn arrange(sketch: &Sketch, screen: Screen) -> Layout {
    let (least, fonts) = match screen {
        // Where edges are many, some must cross, and small type leaves the room to tell their weights apart.
        Screen::Wide if sketch.edges.len() > 36 => (Point::new(620.0, 560.0), 12..=14),
        Screen::Wide => (Point::new(620.0, 560.0), 12..=20),
        Screen::Narrow => (Point::new(360.0, 380.0), 12..=15),
    };
    let fits = |font: &f64| sketch.area(*font) <= least.x * least.y;
    let font = fonts.clone().rev().map(f64::from).find(fits).unwrap_or(f64::from(*fonts.start()));
    let excess = (sketch.area(font) / (least.x * least.y)).max(1.0);
    let canvas = match screen {
        Screen::Wide => least * excess.sqrt(),
        Screen::Narrow => Point::new(least.x, least.y * excess),
    };
    let nodes = match &sketch.positions {
        Some(positions) => as_given(sketch, positions, canvas, font),
        None => places::place(sketch, canvas, font),
    };
    spread_out(sketch, &nodes, canvas, font)
}

/// Moves the nodes apart, on a canvas that grows with them, until every edge and weight can be seen. The page then shows the
/// drawing in smaller type, or zooms.
fn spread_out(sketch: &Sketch, nodes: &[Rect], canvas: Point, font: f64) -> Layout {
    let most_growth = match sketch.positions {
        _ if sketch.edges.len() > MOST_SPREAD_EDGES => 1.0,
        Some(_) => 12.0,
        None => 3.0,
    };
    let grown = |growth: f64| {
        // The margins at the sides keep their width, or they would take most of a phone's.
        let margin = nodes
            .iter()
            .map(|node| node.centre.x.min(canvas.x - node.centre.x))
            .fold(canvas.x / 4.0, f64::min);
        let cut = Point::new(margin * (growth - 1.0), 0.0);
        let nodes =
            Vec::from_iter(nodes.iter().map(|node| Rect { centre: node.centre * growth - cut, ..*node }));
        let canvas = canvas * growth - cut * 2.0;
        Layout { canvas, font, routes: curves::route(sketch, &nodes, canvas, font), nodes }
    };
    let (mut best, mut growth) = (grown(1.0), GROWTH_STEP);
    while best.flaws() > 0 && growth <= most_growth {
        let next = grown(growth);
        if next.flaws() < best.flaws() {
            best = next;
        }
        growth *= GROWTH_STEP;
    }
    best
}

impl Layout {
    /// The number of nodes that touch another, and of edges that are hidden or whose weight is.
    fn flaws(&self) -> usize {
        let touches = |&(node, place): &(usize, &Rect)| {
            self.nodes[..node].iter().any(|other| other.gap(*place) < 0.2 * self.font)
        };
        let hidden = self.routes.iter().filter(|route| route.is_crowded || route.is_obscured);
        self.nodes.iter().enumerate().filter(touches).count() + hidden.count()
    }
}

/// The teacher's figure in the middle of the canvas, stretched to fill it but not out of recognition.
fn as_given(sketch: &Sketch, positions: &[[f64; 2]], canvas: Point, font: f64) -> Vec<Rect> {
    const MOST_STRETCH: f64 = 1.8;
    let sizes = Vec::from_iter((0..positions.len()).map(|node| sketch.node_size(node, font)));
    let largest = sizes
        .iter()
        .fold(Point::new(0.0, 0.0), |most, size| Point::new(most.x.max(size.x), most.y.max(size.y)));
    let room = canvas - largest - Point::new(2.4, 2.4) * font;
    let [(middle_x, scale_x), (middle_y, scale_y)] = [(0, room.x), (1, room.y)].map(|(axis, room)| {
        let along = || positions.iter().map(|place| place[axis]);
        let (least, most) = (along().fold(f64::MAX, f64::min), along().fold(f64::MIN, f64::max));
        ((least + most) / 2.0, room / (most - least).max(1e-100))
    });
    let scale = Point::new(scale_x.min(MOST_STRETCH * scale_y), scale_y.min(MOST_STRETCH * scale_x));
    let centre =
        |[x, y]: [f64; 2]| canvas * 0.5 + Point::new((x - middle_x) * scale.x, (middle_y - y) * scale.y);
    positions.iter().zip(sizes).map(|(&place, size)| Rect { centre: centre(place), size }).collect()
}

/// The `Drawing` of `page/types.d.ts`.
pub(super) fn draw(sketch: &Sketch, screen: Screen) -> Value {
    let Layout { canvas, font, nodes, routes } = arrange(sketch, screen);
    let tenth = |length: f64| (length * 10.0).round() / 10.0;
    let rect = |Rect { centre, size }: Rect| json!({"x": tenth(centre.x), "y": tenth(centre.y), "width": tenth(size.x), "height": tenth(size.y)});
    let edge = |route: &Route| {
        let [start, first, second, end] = route.curve.0;
        json!({
            "path": format!("M{start} C{first} {second} {end}"),
            "arrow": route.arrow.map(|[left, tip, right]| format!("M{left} L{tip} L{right} Z")),
            "weight": rect(route.weight),
            "crowded": route.is_crowded,
        })
    };
    json!({
        "width": tenth(canvas.x),
        "height": tenth(canvas.y),
        "font": font,
        "nodes": Vec::from_iter(nodes.into_iter().map(rect)),
        "edges": Vec::from_iter(routes.iter().map(edge)),
    })
}
