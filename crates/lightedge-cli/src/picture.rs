//! A picture of a spanning forest alone, as SVG. It has no script, and names are only ever text in it.

mod branches;
mod labels;
mod places;

use std::io::{self, Write};

use lightedge::points::Metric;
use lightedge_formats::{EdgeList, visible};

use labels::{Frame, Label};
use places::Place;

/// Colours that stay apart for most kinds of colour blindness, after Okabe and Ito and after Tol.
const COLOURS: [&str; 10] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#332288", "#56b4e9", "#882255", "#999933",
    "#44aa99",
];
const GREY: &str = "#8a8a8a";
/// Beyond this many nodes, none has a tooltip.
const MOST_TOOLTIPS: usize = 10_000;
const MARGIN: f64 = 20.0;

pub(crate) struct Picture<'a> {
    graph: &'a EdgeList,
    edges: &'a [u32],
    metric: Option<Metric>,
    /// The nodes to draw, and for each node of the graph its cluster.
    nodes: Vec<u32>,
    clusters: Vec<usize>,
}

impl<'a> Picture<'a> {
    /// The forest of these edges, with a colour for each tree. `metric` is the one that the user asked for.
    pub(crate) fn new(graph: &'a EdgeList, edges: &'a [u32], metric: Option<Metric>) -> Self {
        let nodes = Vec::from_iter(0..graph.names().len() as u32);
        Self { graph, edges, metric, clusters: branches::components(graph, edges), nodes }
    }

    /// Leaves out the nodes that are not in the tree of this one.
    pub(crate) fn around(mut self, root: u32) -> Self {
        self.nodes.retain(|&node| self.clusters[node as usize] == self.clusters[root as usize]);
        self
    }

    /// Colours the nodes by these clusters. An edge between two clusters is dashed.
    pub(crate) fn clustered(self, labels: &[usize]) -> Self {
        Self { clusters: labels.to_vec(), ..self }
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (places, caption) = match self.graph.points() {
            Some(points) => places::of_points(points, self.metric),
            None => (
                branches::layout(self.graph, self.edges, &self.nodes),
                "The lengths of the lines follow the weights only loosely.",
            ),
        };
        let radius = (120.0 / (self.nodes.len() as f64).sqrt()).clamp(0.5, 4.5);
        let labels = labels::place(self.graph, &self.nodes, self.edges, &places, radius);
        let drawn = self.nodes.iter().map(|&node| Frame::around(places[node as usize], radius));
        let frame =
            drawn.chain(labels.iter().map(|label| label.frame)).reduce(Frame::and).unwrap_or_default();
        let (left, top) = (frame.left - MARGIN, frame.top - MARGIN);
        let (width, height) = ((frame.right + MARGIN - left).max(420.0), frame.bottom + 2.0 * MARGIN - top);
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left:.0} {top:.0} {width:.0} {height:.0}" width="{width:.0}" height="{height:.0}" font-family="sans-serif" font-size="12">"#
        )?;
        writeln!(
            out,
            r#"<rect x="{left:.0}" y="{top:.0}" width="{width:.0}" height="{height:.0}" fill="white"/>"#
        )?;
        let colours = self.colours();
        self.write_edges(&places, &colours, radius, out)?;
        self.write_nodes(&places, &colours, radius, out)?;
        write_labels(&labels, out)?;
        writeln!(
            out,
            r##"<text x="{:.0}" y="{:.0}" fill="#595959" font-size="11">{caption}</text>"##,
            frame.left,
            frame.bottom + 1.4 * MARGIN
        )?;
        writeln!(out, "</svg>")
    }

    /// Each cluster's colour. The largest get the first, and where the colours run out, a node that stands alone is grey.
    fn colours(&self) -> Vec<&'static str> {
        let mut sizes = vec![0usize; self.clusters.iter().max().map_or(0, |last| last + 1)];
        self.nodes.iter().for_each(|&node| sizes[self.clusters[node as usize]] += 1);
        let mut by_size = Vec::from_iter(0..sizes.len());
        by_size.sort_by_key(|&cluster| std::cmp::Reverse(sizes[cluster]));
        let mut colours = vec![GREY; sizes.len()];
        for (cluster, colour) in by_size.into_iter().zip(COLOURS.into_iter().cycle()) {
            if sizes[cluster] > 1 || sizes.len() <= COLOURS.len() {
                colours[cluster] = colour;
            }
        }
        colours
    }

    fn write_edges(
        &self,
        places: &[Place],
        colours: &[&str],
        radius: f64,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let style = |&edge: &u32| {
            let [one, other] = self.graph.ends()[edge as usize].map(|end| self.clusters[end as usize]);
            (one == other).then(|| colours[one])
        };
        let mut edges = self.edges.to_vec();
        edges.sort_by_key(style);
        writeln!(
            out,
            r#"<g fill="none" stroke-width="{:.2}" stroke-linecap="round">"#,
            (radius / 2.5).max(0.4)
        )?;
        // Some viewers refuse very long paths.
        for alike in edges.chunk_by(|a, b| style(a) == style(b)).flat_map(|alike| alike.chunks(2000)) {
            match style(&alike[0]) {
                Some(colour) => write!(out, r#"<path stroke="{colour}" d=""#)?,
                None => write!(out, r#"<path stroke="{GREY}" stroke-dasharray="3 5" d=""#)?,
            }
            for &edge in alike {
                let [from, to] = self.graph.ends()[edge as usize].map(|end| places[end as usize]);
                write!(out, "M{:.1} {:.1}L{:.1} {:.1}", from.x, from.y, to.x, to.y)?;
            }
            writeln!(out, r#""/>"#)?;
        }
        writeln!(out, "</g>")
    }

    fn write_nodes(
        &self,
        places: &[Place],
        colours: &[&str],
        radius: f64,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        self.nodes.iter().try_for_each(|&node| {
            let (Place { x, y }, colour) = (places[node as usize], colours[self.clusters[node as usize]]);
            write!(out, r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{colour}""#)?;
            match self.nodes.len() {
                ..=MOST_TOOLTIPS => {
                    writeln!(out, "><title>{}</title></circle>", escaped(self.graph.names().get(node)))
                }
                _ => writeln!(out, "/>"),
            }
        })
    }
}

fn write_labels(labels: &[Label], out: &mut dyn Write) -> io::Result<()> {
    // A line would hide a weight's decimal point.
    for Label { frame, .. } in labels.iter().filter(|label| label.is_weight) {
        let (width, height) = (frame.right - frame.left, frame.bottom - frame.top);
        writeln!(
            out,
            r#"<rect x="{:.1}" y="{:.1}" width="{width:.1}" height="{height:.1}" fill="white"/>"#,
            frame.left, frame.top
        )?;
    }
    writeln!(
        out,
        r##"<g text-anchor="middle" fill="#1a1a1a" stroke="white" stroke-width="3" stroke-linejoin="round" paint-order="stroke">"##
    )?;
    for Label { text, frame, is_weight } in labels {
        let style = if *is_weight { r##" font-size="10" fill="#595959""## } else { "" };
        writeln!(
            out,
            r#"<text x="{:.1}" y="{:.1}"{style}>{}</text>"#,
            frame.left.midpoint(frame.right),
            frame.bottom - 3.0,
            escaped(text)
        )?;
    }
    writeln!(out, "</g>")
}

/// The text as the content of an XML element, which may hold no control character.
fn escaped(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
