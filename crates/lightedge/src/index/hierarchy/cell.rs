//! A part of a graph, without directions, weights, self-loops or parallel edges.

pub(super) const NO_NODE: u32 = u32::MAX;

pub(super) struct Cell {
    /// The number that each node has in the whole graph.
    pub names: Vec<u32>,
    starts: Vec<usize>,
    ends: Vec<u32>,
}

impl Cell {
    /// The whole graph, in which each node keeps its number.
    pub fn whole(nodes: usize, links: &[(u32, u32)]) -> Self {
        let mut starts = vec![0; nodes + 1];
        for &(from, to) in links {
            starts[from as usize] += 1;
            starts[to as usize] += 1;
        }
        (1..=nodes).for_each(|node| starts[node] += starts[node - 1]);
        let mut ends = vec![0; 2 * links.len()];
        for (from, to) in links.iter().flat_map(|&(from, to)| [(from, to), (to, from)]) {
            starts[from as usize] -= 1;
            ends[starts[from as usize]] = to;
        }
        Self { names: (0..nodes as u32).collect(), starts, ends }.bypassing(&vec![false; nodes])
    }

    pub fn nodes(&self) -> usize {
        self.names.len()
    }

    pub fn edges(&self) -> usize {
        self.ends.len() / 2
    }

    #[inline]
    pub fn neighbours(&self, node: u32) -> &[u32] {
        &self.ends[self.starts[node as usize]..self.starts[node as usize + 1]]
    }

    /// The cell without the nodes that are `removed`, in which the neighbours of each of those are joined. No two of
    /// them may be neighbours.
    pub fn bypassing(&self, removed: &[bool]) -> Self {
        let kept = Vec::from_iter((0..self.nodes() as u32).filter(|&node| !removed[node as usize]));
        let mut numbers = vec![NO_NODE; self.nodes()];
        (0..).zip(&kept).for_each(|(number, &node)| numbers[node as usize] = number);
        let (mut starts, mut ends) = (vec![0], Vec::with_capacity(self.ends.len()));
        // For each node, the last node that it was listed as a neighbour of.
        let mut listed_for = vec![NO_NODE; self.nodes()];
        for &node in &kept {
            listed_for[node as usize] = node;
            for neighbour in self.neighbours(node) {
                let is_removed = removed[*neighbour as usize];
                for &end in
                    if is_removed { self.neighbours(*neighbour) } else { std::slice::from_ref(neighbour) }
                {
                    if std::mem::replace(&mut listed_for[end as usize], node) != node {
                        ends.push(numbers[end as usize]);
                    }
                }
            }
            starts.push(ends.len());
        }
        Self { names: self.names_of(&kept), starts, ends }
    }

    /// The connected components that are left without the nodes of `separator`. Each numbers its nodes breadth first.
    pub fn components_without(&self, separator: &[u32]) -> Vec<Self> {
        const SEPARATES: u32 = NO_NODE - 1;
        let mut numbers = vec![NO_NODE; self.nodes()];
        separator.iter().for_each(|&node| numbers[node as usize] = SEPARATES);
        let mut components = Vec::new();
        for first in 0..self.nodes() {
            if numbers[first] != NO_NODE {
                continue;
            }
            numbers[first] = 0;
            let (mut members, mut starts, mut ends) = (vec![first as u32], vec![0], Vec::new());
            while let Some(&node) = members.get(starts.len() - 1) {
                for &neighbour in self.neighbours(node) {
                    let number = &mut numbers[neighbour as usize];
                    if *number == NO_NODE {
                        *number = members.len() as u32;
                        members.push(neighbour);
                    }
                    if *number != SEPARATES {
                        ends.push(*number);
                    }
                }
                starts.push(ends.len());
            }
            components.push(Self { names: self.names_of(&members), starts, ends });
        }
        components
    }

    /// The fewest edges from `start` to each node. The cell must be connected.
    pub fn hops_from(&self, start: u32) -> Vec<u32> {
        let (mut hops, mut queue) = (vec![NO_NODE; self.nodes()], Vec::with_capacity(self.nodes()));
        hops[start as usize] = 0;
        queue.push(start);
        let mut next = 0;
        while let Some(&node) = queue.get(next) {
            next += 1;
            for &neighbour in self.neighbours(node) {
                if hops[neighbour as usize] == NO_NODE {
                    hops[neighbour as usize] = hops[node as usize] + 1;
                    queue.push(neighbour);
                }
            }
        }
        hops
    }

    pub fn names_of(&self, nodes: &[u32]) -> Vec<u32> {
        nodes.iter().map(|&node| self.names[node as usize]).collect()
    }
}
