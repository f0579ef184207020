//! The names and weights that fit. Each takes the first free spot beside its node or edge, and one that finds none is left out.

use lightedge_formats::{EdgeList, visible};

use super::places::Place;

/// With more nodes than these, the picture has no names, or no weights.
const MOST_NAMES: usize = 1000;
const MOST_WEIGHTS: usize = 60;
const LONGEST_NAME: usize = 32;
const LINE_HEIGHT: f64 = 13.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Frame {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

impl Frame {
    fn centred(Place { x, y }: Place, width: f64, height: f64) -> Self {
        Self {
            left: x - width / 2.0,
            top: y - height / 2.0,
            right: x + width / 2.0,
            bottom: y + height / 2.0,
        }
    }

    pub(super) fn around(place: Place, radius: f64) -> Self {
        Self::centred(place, 2.0 * radius, 2.0 * radius)
    }

    pub(super) fn and(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    fn is_crossed_by(&self, &[from, to]: &[Place; 2]) -> bool {
        let is_left_of_line =
            |(x, y): (f64, f64)| (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x);
        let sides = [
            (self.left, self.top),
            (self.right, self.top),
            (self.left, self.bottom),
            (self.right, self.bottom),
        ]
        .map(is_left_of_line);
        self.overlaps(&Self::around(from, 0.5).and(Self::around(to, 0.5)))
            && sides.contains(&true)
            && sides.contains(&false)
    }
}

pub(super) struct Label {
    pub(super) text: String,
    pub(super) frame: Frame,
    pub(super) is_weight: bool,
}

/// An estimate for a sans-serif face of 12 pixels, since the viewer picks the font.
fn width_of(text: &str) -> f64 {
    let width = |letter: char| match letter {
        '\u{2e80}'.. => 13.0,
        _ if letter.is_uppercase() || matches!(letter, 'm' | 'w') => 9.5,
        _ => 7.0,
    };
    text.chars().map(width).sum()
}

fn shortened(name: &str) -> String {
    let name = visible(name);
    name.char_indices()
        .nth(LONGEST_NAME)
        .map_or_else(|| name.to_string(), |(end, _)| format!("{}…", &name[..end]))
}

/// A weight as it is written if that is short, and else to four significant digits.
fn rounded(graph: &EdgeList, edge: u32) -> String {
    let weight = graph.weights().get(edge as usize);
    let (text, value) = (weight.to_string(), weight.to_f64());
    if text.len() <= 7 {
        text
    } else {
        format!("{value:.3e}")
            .parse::<f64>()
            .map_or(text, |short| format!("{short:?}").trim_end_matches(".0").into())
    }
}

pub(super) fn place(
    graph: &EdgeList,
    nodes: &[u32],
    edges: &[u32],
    places: &[Place],
    radius: f64,
) -> Vec<Label> {
    if nodes.len() > MOST_NAMES {
        return Vec::new();
    }
    let lines =
        Vec::from_iter(edges.iter().map(|&edge| graph.ends()[edge as usize].map(|end| places[end as usize])));
    let mut taken = Vec::from_iter(nodes.iter().map(|&node| Frame::around(places[node as usize], radius)));
    let mut labels = Vec::new();
    let mut put = |text: String, spots: &[Frame], is_weight: bool| {
        let free = || spots.iter().filter(|spot| !taken.iter().any(|other| spot.overlaps(other)));
        let clear = free().find(|spot| is_weight || !lines.iter().any(|line| spot.is_crossed_by(line)));
        // Among few nodes, a name is worth covering a line for.
        if let Some(&frame) = clear.or_else(|| free().next().filter(|_| nodes.len() <= 2 * MOST_WEIGHTS)) {
            taken.push(frame);
            labels.push(Label { text, frame, is_weight });
        }
    };
    for &node in nodes {
        let (text, Place { x, y }) = (shortened(graph.names().get(node)), places[node as usize]);
        let width = width_of(&text);
        let (across, down) = (width / 2.0 + radius + 2.0, LINE_HEIGHT / 2.0 + radius + 1.0);
        let directions = [
            (0.0, -1.0),
            (0.0, 1.0),
            (1.0, 0.0),
            (-1.0, 0.0),
            (0.9, -1.0),
            (-0.9, -1.0),
            (0.9, 1.0),
            (-0.9, 1.0),
        ];
        put(
            text,
            &directions.map(|(right, lower)| {
                Frame::centred(Place { x: x + right * across, y: y + lower * down }, width, LINE_HEIGHT)
            }),
            false,
        );
    }
    for (&edge, [from, to]) in
        edges.iter().zip(&lines).filter(|_| nodes.len() <= MOST_WEIGHTS && graph.is_weighted())
    {
        let (text, middle) =
            (rounded(graph, edge), Place { x: from.x.midpoint(to.x), y: from.y.midpoint(to.y) });
        let width = 0.9 * width_of(&text);
        if (to.x - from.x).hypot(to.y - from.y) > width + 4.0 * radius {
            put(text, &[Frame::centred(middle, width, LINE_HEIGHT)], true);
        }
    }
    labels
}
