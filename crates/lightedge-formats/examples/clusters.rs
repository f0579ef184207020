//! From a CSV file of points to clusters: `cargo run -p lightedge-formats --features lightedge --example clusters FILE COUNT`.

use std::error::Error;
use std::io::Read;

use lightedge::points::{Metric, Points};
use lightedge_formats::{Format, Geometry, Options, read_graph};

/// The names in each of `count` clusters.
fn clusters(file: impl Read, count: usize) -> Result<Vec<Vec<String>>, Box<dyn Error>> {
    let mut options = Options::default();
    options.format = Some(Format::Points);
    let table = read_graph(file, &options)?;
    table.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    let list = table.points().ok_or("the file holds no points")?;
    let metric = if list.geometry() == Geometry::Globe { Metric::GreatCircle } else { Metric::Euclidean };

    let tree = Points::with_metric(list.coordinates(), list.dimensions(), metric)?.minimum_spanning_tree()?;
    tree.verify()?;
    let labels = tree.dendrogram().cut_into(count)?;
    let mut clusters = vec![Vec::new(); count];
    for (name, label) in table.names().iter().zip(labels) {
        clusters[label].push(name.to_owned());
    }
    Ok(clusters)
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, path, count] = &Vec::from_iter(std::env::args())[..] else {
        return Err("usage: clusters FILE COUNT".into());
    };
    for names in clusters(std::fs::File::open(path)?, count.parse()?)? {
        println!("{}", names.join(", "));
    }
    Ok(())
}

#[test]
fn shops_across_the_date_line_are_one_cluster() {
    let file = "shop,lat,lon\nEast,-17,179.9\nFar,-17,170\nWest,-17,-179.9\n";
    assert_eq!(clusters(file.as_bytes(), 2).unwrap(), [vec!["East", "West"], vec!["Far"]]);
}
