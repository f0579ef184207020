//! The judges of trees of points agree with the proved judge of forests on the list of all pairs.

use lightedge_certificate::forest::{self, Question};
use lightedge_certificate::points::{Fault, Norm, check, check_pairs};

struct Case {
    coordinates: Vec<f64>,
    dimensions: usize,
    norm: Norm,
    count: u32,
}

impl Case {
    fn distance(&self, a: u32, b: u32) -> f64 {
        let row = |point: u32| &self.coordinates[point as usize * self.dimensions..][..self.dimensions];
        let differences = row(a).iter().zip(row(b)).map(|(a, b)| (a - b).abs());
        differences.map(|part| if self.norm == Norm::Squares { part * part } else { part }).sum()
    }

    /// By Prim's rule, written out.
    fn minimum_tree(&self) -> Vec<(u32, u32)> {
        let (mut outside, mut edges) = (Vec::from_iter((1..self.count).map(|point| (0, point))), Vec::new());
        let length = |&(a, b): &(u32, u32)| self.distance(a, b);
        while let Some(nearest) =
            (0..outside.len()).min_by(|&a, &b| length(&outside[a]).total_cmp(&length(&outside[b])))
        {
            let edge = outside.swap_remove(nearest);
            outside
                .iter_mut()
                .filter(|known| length(&(edge.1, known.1)) < length(known))
                .for_each(|known| known.0 = edge.1);
            edges.push(edge);
        }
        edges
    }

    fn is_accepted_by_the_proved_judge(&self, edges: &[(u32, u32)]) -> bool {
        let pairs = (0..self.count).flat_map(|b| (0..=b).map(move |a| (a, b)));
        let all = Vec::from_iter(pairs.map(|(a, b)| (a, b, self.distance(a, b))));
        let id = |&(a, b): &(u32, u32)| (a.max(b) * (a.max(b) + 1) / 2 + a.min(b)) as usize;
        let mut ids = Vec::from_iter(edges.iter().map(id));
        ids.sort_by(|&a, &b| all[a].2.total_cmp(&all[b].2));
        forest::check(self.count, &all, &Question::new(None, false), &ids).is_ok()
    }
}

#[test]
fn both_judges_agree_with_the_proved_one_on_right_and_wrong_trees() {
    let (mut random, mut verdicts) = (fastrand::Rng::with_seed(3), [0; 2]);
    for round in 0..600 {
        let (count, dimensions) =
            (random.u32(2..[8, 70][round % 2]), random.usize(1..=[2, 8][round / 2 % 2]));
        let values = [2, 5, 1000][round % 3];
        let coordinates =
            (0..count as usize * dimensions).map(|_| f64::from(random.u32(..values)) / 10.0).collect();
        let case =
            Case { coordinates, dimensions, norm: [Norm::Squares, Norm::Manhattan][round / 4 % 2], count };
        let mut edges = case.minimum_tree();
        let (changed, mut order) = (random.usize(..edges.len()), Vec::from_iter(0..count));
        match random.u8(..8) {
            0 => {}
            1 => _ = edges.pop(),
            2 => edges.push((random.u32(..count), random.u32(..count))),
            // The point hangs on its next best neighbour, which is the mistake that is hardest to see.
            3..6 => {
                let (old, point) = edges[changed];
                let others = (0..count).filter(|&other| other != old && other != point);
                edges[changed].0 = others
                    .min_by(|&a, &b| case.distance(a, point).total_cmp(&case.distance(b, point)))
                    .unwrap_or(old);
            }
            _ => edges[changed].0 = random.u32(..count),
        }
        let is_right = case.is_accepted_by_the_proved_judge(&edges);
        verdicts[usize::from(is_right)] += 1;
        assert_eq!(check_pairs(count, &edges, |a, b| case.distance(a, b)).is_ok(), is_right, "round {round}");
        random.shuffle(&mut order);
        assert_eq!(
            check(&case.coordinates, dimensions, case.norm, &order, &edges).is_ok(),
            is_right,
            "round {round}"
        );
        order.sort_by_key(|&point| case.coordinates[point as usize * dimensions].to_bits());
        assert_eq!(
            check(&case.coordinates, dimensions, case.norm, &order, &edges).is_ok(),
            is_right,
            "round {round}"
        );
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}

#[test]
fn each_fault_is_named() {
    let judge = |order: &[u32], edges: &[(u32, u32)]| check(&[0.0, 1.0, 3.0], 1, Norm::Squares, order, edges);
    assert_eq!(judge(&[2, 1, 0], &[(0, 1), (1, 2)]), Ok(()));
    assert_eq!(judge(&[2, 1, 0], &[(0, 1), (0, 2)]), Err(Fault::Nearer(2, 1)));
    assert_eq!(judge(&[0, 1, 2], &[(0, 1), (1, 0)]), Err(Fault::Cycle(1)));
    assert_eq!(judge(&[0, 1, 2], &[(0, 1), (1, 3)]), Err(Fault::Foreign(1)));
    assert_eq!(judge(&[0, 1, 2], &[(0, 1)]), Err(Fault::Unspanned));
    assert_eq!(judge(&[0, 1, 1], &[(0, 1), (1, 2)]), Err(Fault::Input));
    assert_eq!(
        check_pairs(3, &[(0, 1), (1, 2)], |a, b| if a + b == 2 { f64::NAN } else { 1.0 }),
        Err(Fault::Input)
    );
}
