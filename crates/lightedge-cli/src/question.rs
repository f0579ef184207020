//! The flags that shape a question. `mst` and `paths` answer it, and `verify` judges an answer to it.

use clap::ValueEnum;
use lightedge_formats::Number;

use crate::failure::Result;
use crate::input::Input;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Backend {
    /// Flat arrays, heaps and radix queues
    #[default]
    Packed,
    /// Red-black and priority search trees, as in the paper
    Persistent,
}

#[derive(clap::Args)]
pub(crate) struct ForestArgs {
    /// Only the tree of this node's component
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    pub(crate) root: Option<String>,
    /// The heaviest forest, not the lightest
    #[arg(long)]
    pub(crate) maximum: bool,
}

pub(crate) struct ForestQuestion {
    pub(crate) root: Option<u32>,
    pub(crate) maximum: bool,
}

impl ForestArgs {
    pub(crate) fn resolve(&self, input: &mut Input) -> Result<ForestQuestion> {
        let root = self.root.as_ref().map(|root| input.node("--root", root)).transpose()?;
        Ok(ForestQuestion { root, maximum: self.maximum })
    }
}

impl ForestQuestion {
    /// "minimum spanning forest", or the like.
    pub(crate) fn describe(&self, input: &Input, components: usize) -> String {
        let goal = if self.maximum { "maximum" } else { "minimum" };
        match self.root {
            Some(root) => format!("{goal} spanning tree of the component of {}", input.name(root)),
            None if components == 1 => format!("{goal} spanning tree"),
            None => format!("{goal} spanning forest"),
        }
    }
}

#[derive(clap::Args)]
pub(crate) struct PathsArgs {
    /// Where paths start; give it again for the nearest of several. Without it, every node's way to --to
    #[arg(long, value_name = "NODE", required_unless_present = "to", allow_negative_numbers = true)]
    from: Vec<String>,
    #[command(flatten)]
    stop: StopArgs,
    /// Take every edge both ways
    #[arg(long)]
    undirected: bool,
}

/// Where a search ends.
#[derive(clap::Args)]
pub(crate) struct StopArgs {
    /// Stop once this node is reached
    #[arg(long, value_name = "NODE", allow_negative_numbers = true)]
    to: Option<String>,
    /// Only nodes at this distance or less
    #[arg(long, value_name = "DISTANCE", value_parser = distance, allow_negative_numbers = true)]
    pub(crate) within: Option<Number>,
}

impl StopArgs {
    pub(crate) fn target(&self, input: &mut Input) -> Result<Option<u32>> {
        self.to.as_ref().map(|name| input.node("--to", name)).transpose()
    }
}

pub(crate) fn distance(text: &str) -> std::result::Result<Number, &'static str> {
    let distance = text.parse().ok().filter(|distance: &Number| !distance.is_negative());
    distance.ok_or("a distance is a number of zero or more, with a decimal point and no grouping")
}

#[derive(Clone)]
pub(crate) struct PathsQuestion {
    pub(crate) sources: Vec<u32>,
    pub(crate) target: Option<u32>,
    pub(crate) within: Option<Number>,
    pub(crate) undirected: bool,
}

impl PathsArgs {
    /// The ways to one node are the paths from it in the reversed graph, so this may reverse `input`.
    pub(crate) fn resolve(&self, input: &mut Input) -> Result<PathsQuestion> {
        let question = self.resolve_for_any_weights(input)?;
        input.refuse_negative_weights().map(|()| question)
    }

    pub(crate) fn resolve_for_any_weights(&self, input: &mut Input) -> Result<PathsQuestion> {
        let mut sources: Vec<u32> =
            self.from.iter().map(|name| input.node("--from", name)).collect::<Result<_>>()?;
        let mut target = self.stop.target(input)?;
        input.warn_of_directions(self.undirected);
        if sources.is_empty() {
            sources.extend(target.take());
            input.is_reversed = true;
        }
        Ok(PathsQuestion { sources, target, within: self.stop.within, undirected: self.undirected })
    }
}
