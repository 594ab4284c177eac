//! Lifting crossing arcs, which neither a phrase tree nor the arc-eager system can hold.

use super::DependencyTree;
use std::ops::Range;

impl DependencyTree {
    /// This tree with one root and no crossing arc: each arc at fault moves up to the nearest ancestor that
    /// can take it (Nivre and Nilsson 2005), and later roots go under the first.
    #[doc(hidden)]
    pub fn projective(&self) -> Self {
        let mut arcs = self.arcs().to_vec();
        let root = arcs.iter().position(|arc| arc.head.is_none());
        for (token, arc) in arcs.iter_mut().enumerate() {
            if arc.head.is_none() && Some(token) != root {
                arc.head = root;
                arc.relation = "dep".into();
            }
        }
        loop {
            let before = Self::trusted(arcs.clone());
            let (heads, reach) = (before.heads(), unbroken_reach(&before));
            for (token, arc) in arcs.iter_mut().enumerate() {
                let mut ancestors = std::iter::successors(heads[token], |&head| heads[head]);
                arc.head = ancestors.find(|&head| reach[head].contains(&token));
            }
            if arcs.iter().map(|arc| arc.head).eq(heads) {
                return before;
            }
        }
    }
}

/// For each token, the run of its descendants that it stands in.
fn unbroken_reach(tree: &DependencyTree) -> Vec<Range<usize>> {
    let (heads, preorder) = (tree.heads(), tree.preorder());
    // A token's descendants are the `size` tokens from its own `rank` on.
    let (mut rank, mut size) = (vec![0; heads.len()], vec![1; heads.len()]);
    for (place, &token) in preorder.iter().enumerate().rev() {
        rank[token] = place;
        if let Some(head) = heads[token] {
            size[head] += size[token];
        }
    }
    let reach = |token: usize| {
        let is_below = |other: &usize| (rank[token]..rank[token] + size[token]).contains(&rank[*other]);
        token - (0..token).rev().take_while(is_below).count()
            ..token + (token..heads.len()).take_while(is_below).count()
    };
    (0..heads.len()).map(reach).collect()
}

#[cfg(test)]
mod tests {
    use crate::tree::{Dependency, DependencyTree};

    fn check(heads: &[usize], expected: &[usize]) {
        let arc = |head: &usize| Dependency { head: head.checked_sub(1), relation: "dep".into() };
        let tree = |heads: &[usize]| DependencyTree::new(heads.iter().map(arc).collect()).unwrap();
        assert_eq!(tree(heads).projective(), tree(expected));
    }

    #[test]
    fn lifts_only_what_crosses() {
        check(&[2, 3, 0, 3], &[2, 3, 0, 3]);
        check(&[2, 3, 0, 3, 6, 2], &[2, 3, 0, 3, 6, 3]);
    }

    #[test]
    fn leaves_one_root() {
        check(&[0, 0, 2], &[0, 1, 2]);
    }
}
