//! The head tables: for English after Collins (1999), with the labels of later treebanks and of textbooks added,
//! and one for the Chinese Treebank's labels.

use super::{Dependency, DependencyTree, NodeId, PhraseTree, category};
use Side::{Left, Right};

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}

/// The side to search from, and the labels in order of preference; those joined by `|` rank alike.
/// Verbs outrank prepositions under S and VP, where `IN` would only be a stray.
fn rules(label: &str) -> &'static [(Side, &'static str)] {
    match label {
        "ADJP" => &[(Left, "JJ|JJR|JJS|ADJP|VBN|VBG|A|Adj NNS QP NN $ ADVP NP NML DT FW RBR RBS SBAR RB")],
        "ADVP" => &[(Right, "RB RBR RBS FW ADVP Adv TO CD JJR JJ IN NP JJS NN")],
        "CONJP" => &[(Right, "CC RB IN")],
        "FRAG" | "UCP" | "INTJ" | "PRN" | "X" | "EDITED" | "REF" | "EQUA" => {
            &[(Left, "S|SQ|SBARQ|SINV|VP NP|NML|ADJP|PP|SBAR|FRAG|NN|NNS|JJ")]
        }
        "LST" => &[(Right, "LS :")],
        "NAC" => &[(Left, "NN NNS NNP NNPS NP NAC EX $ CD QP PRP VBG JJ JJS JJR ADJP FW")],
        "NP" | "NML" | "NX" => &[
            (Right, "POS|NN|NNP|NNPS|NNS|NX|N|N' NML|JJR"),
            (Left, "NP"),
            (Right, "$|ADJP|PRN CD JJ|JJS|RB|QP PRP|Pron *"),
        ],
        "PP" | "WHPP" => &[(Right, "IN TO P|P' VBG VBN RP FW"), (Left, "PP")],
        "PRT" => &[(Right, "RP")],
        "QP" => &[(Left, "$"), (Right, "CD NNS NN JJ QP RB DT JJR JJS")],
        "RRC" => &[(Right, "VP NP ADVP ADJP PP")],
        "S" => &[(Left, "TO Aux VP S SBAR ADJP UCP SQ|SBARQ|SINV|FRAG"), (Right, "NP|PP")],
        "SBAR" => &[(Left, "WHNP WHPP WHADVP WHADJP IN|C|Comp DT S SQ SINV SBAR FRAG")],
        "SBARQ" => &[(Left, "SQ S SINV SBARQ FRAG")],
        "SINV" => &[(Left, "VBZ VBD VBP VB MD VP S SINV ADJP NP")],
        "SQ" => &[(Left, "VBZ VBD VBP VB MD VP SQ S")],
        "VP" => &[(Left, "TO VBD VBN MD VBZ VB VBG VBP V|V'|Aux VP ADJP NN NNS NP")],
        "WHADJP" => &[(Left, "WRB JJ ADJP")],
        "WHADVP" => &[(Right, "WRB")],
        "WHNP" => &[(Right, "NN|NNS|NNP|NML"), (Left, "WDT WP WP$ WHNP WHADJP WHPP")],
        _ => &[],
    }
}

/// In the same notation. It takes the Chinese Treebank's tags, and GSD's, which derived trees have.
fn chinese_rules(label: &str) -> &'static [(Side, &'static str)] {
    match label {
        "ADJP" => &[(Right, "ADJP|JJ AD|NN|CS *")],
        "ADVP" => &[(Right, "ADVP|AD|RB CS *")],
        "CLP" => &[(Right, "CLP|M|NNB *")],
        "CP" => &[(Right, "DEC|SP"), (Left, "ADVP|CS|RB"), (Right, "CP|IP *")],
        "DNP" => &[(Right, "DEG|DNP DEC *")],
        "DP" => &[(Left, "DP|DT *")],
        "DVP" => &[(Right, "DEV|DVP *")],
        "FRAG" | "UCP" | "PRN" | "INTJ" => &[(Right, "IP|VP|VV|NP|NR|NN|IJ *")],
        "IP" => &[(Right, "VP IP VV *")],
        "LCP" => &[(Right, "LC|IN LCP *")],
        "LST" => &[(Left, "CD|OD *")],
        "NP" => &[(Right, "NP|NN|NT|NR|PN|NNP|NNB|SFN|PRP|PRD QP *")],
        "PP" => &[(Left, "P|IN|BB PP *")],
        "QP" => &[(Right, "QP|CLP|NNB CD|OD *")],
        "VP" => &[(Left, "VA|VC|VE|VV|BA|LB|MD|VCD|VSB|VRD|VNV|VCP|VPT VP ADJP *")],
        "VCD" | "VSB" => &[(Right, "VV|VA|VC|VE *")],
        "VRD" | "VCP" | "VNV" | "VPT" => &[(Left, "VV|VA|VC|VE *")],
        _ => &[],
    }
}

type Rules = fn(&str) -> &'static [(Side, &'static str)];

/// Whether a Penn or universal tag is one of punctuation.
pub fn is_punctuation(tag: &str) -> bool {
    matches!(
        tag,
        "," | "."
            | ":"
            | "``"
            | "''"
            | "-LRB-"
            | "-RRB-"
            | "HYPH"
            | "NFP"
            | "PUNCT"
            | "PU"
            | "EC"
            | "("
            | ")"
    )
}

/// The index of the head among the labels of a node's children, of which there is at least one.
pub fn head_child(label: &str, children: &[&str]) -> usize {
    head_by(rules, label, children)
}

fn head_by(rules: Rules, label: &str, children: &[&str]) -> usize {
    let find = |side: Side, wanted: &dyn Fn(&str) -> bool| match side {
        Left => children.iter().position(|child| wanted(child)),
        Right => children.iter().rposition(|child| wanted(child)),
    };
    let by_table = || {
        rules(label).iter().find_map(|&(side, ranks)| {
            ranks.split(' ').find_map(|rank| match rank {
                "*" => find(side, &|child| !is_punctuation(child)),
                _ => find(side, &|child| rank.split('|').any(|wanted| wanted == child)),
            })
        })
    };
    // For a label outside the table: X-bar theory's own rule, then a verb, then the first that is no mark.
    let stem = label.trim_end_matches(['P', '\'', '′']);
    let head = by_table()
        .or_else(|| find(Left, &|child| child.trim_end_matches(['\'', '′', '0']) == stem))
        .or_else(|| find(Left, &|child| child == label))
        .or_else(|| rules(label).is_empty().then(|| find(Left, &|child| child.starts_with(['V', 'v'])))?)
        .or_else(|| find(Left, &|child| !is_punctuation(child)))
        .unwrap_or(0);
    // The first conjunct heads a coordination.
    match children[..head] {
        [.., conjunct, "CC"] if !is_punctuation(conjunct) => head - 2,
        _ => head,
    }
}

impl PhraseTree {
    /// Each node's head child, by node. A word has none, nor has a node over traces alone.
    #[doc(hidden)]
    pub fn head_children(&self) -> Vec<Option<NodeId>> {
        // The treebanks share labels such as NP and IP, and not their rules, so the words' script decides.
        let words =
            || self.ids().filter(|&id| self[id].is_word).filter_map(|id| self[id].label.chars().next());
        let chinese = words().filter(|first| ('\u{3400}'..='\u{9fff}').contains(first)).count();
        let rules: Rules =
            if chinese > words().filter(char::is_ascii_alphabetic).count() { chinese_rules } else { rules };
        let head_of = |id: NodeId| {
            let spoken: Vec<NodeId> = self[id]
                .children
                .iter()
                .copied()
                .filter(|&child| self[child].from < self[child].to)
                .collect();
            // A bare word's spelling must not be taken for a label.
            let label = |&child: &NodeId| if self[child].is_word { "" } else { category(&self[child].label) };
            let labels: Vec<&str> = spoken.iter().map(label).collect();
            // A word straight under its phrase, as in `[VP saw [NP it]]`, is that phrase's head.
            let bare = || match category(&self[id].label) {
                "NP" => labels.iter().rposition(|label| label.is_empty()),
                _ => labels.iter().position(|label| label.is_empty()),
            };
            (!spoken.is_empty())
                .then(|| spoken[bare().unwrap_or_else(|| head_by(rules, category(&self[id].label), &labels))])
        };
        self.ids().map(head_of).collect()
    }

    /// Each node's head token, by node.
    #[doc(hidden)]
    pub fn head_words(&self) -> Vec<Option<usize>> {
        let children = self.head_children();
        let mut words = vec![None; children.len()];
        for id in self.ids().rev() {
            words[id.0] = match children[id.0] {
                Some(child) => words[child.0],
                None => (self[id].from < self[id].to).then_some(self[id].from),
            };
        }
        words
    }

    /// The unlabelled dependencies that the head table reads off this tree.
    #[doc(hidden)]
    pub fn dependencies(&self) -> DependencyTree {
        let words = self.head_words();
        let mut arcs = vec![Dependency { head: None, relation: "root".into() }; self[Self::ROOT].to];
        for id in self.ids() {
            let head = self[id].parent.and_then(|parent| words[parent.0]);
            if let Some(word) = words[id.0].filter(|&word| head.is_some_and(|head| head != word)) {
                arcs[word] = Dependency { head, relation: "dep".into() };
            }
        }
        DependencyTree::trusted(arcs)
    }
}

#[cfg(test)]
mod tests {
    use crate::format::read;

    fn check(brackets: &str, heads: &[usize]) {
        let tree = read(brackets).unwrap().remove(0).phrases.unwrap();
        let found: Vec<usize> = tree.dependencies().heads().iter().map(|h| h.map_or(0, |h| h + 1)).collect();
        assert_eq!(found, heads);
    }

    #[test]
    fn function_words_are_heads() {
        check(
            "(S (NP (PRP We)) (VP (MD will) (VP (VB sit) (PP (IN on) (NP (DT a) (NN log))))))",
            &[2, 0, 2, 3, 6, 4],
        );
    }

    #[test]
    fn chinese_has_its_own_table() {
        check(
            "(IP (NP (DNP (NP (PN 我)) (DEG 的)) (NP (NN 书))) (VP (VV 在) (LCP (NP (NN 桌子)) (LC 上))) (PU 。))",
            &[2, 3, 4, 0, 6, 4, 4],
        );
        check("(NP (CP (IP (VP (VV 唱))) (DEC 的)) (NP (NN 歌)))", &[2, 3, 0]);
    }

    #[test]
    fn the_first_conjunct_is_the_head() {
        check("(NP (NNS cats) (CC and) (NNS dogs))", &[0, 1, 1]);
    }

    #[test]
    fn traces_and_function_tags_are_passed_over() {
        check("(S (NP-SBJ (-NONE- *)) (VP-1 (VB Go) (ADVP-DIR (RB home))))", &[0, 1]);
    }

    #[test]
    fn textbook_trees_have_heads() {
        check("[S [NP the old man] [VP saw [NP it]]]", &[3, 3, 4, 0, 4]);
        check("(TP (DP (D the) (N owl)) (T' (T will) (VP (V sleep))))", &[3, 1, 0, 3]);
        check("(TP (DP (D the) (N owl)) (ZZ (V slept)))", &[0, 1, 1]);
    }
}
