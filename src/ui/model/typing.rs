//! Tells a text that is still being typed from one that arrived whole.

/// Whether an edit put in several characters at once, as a paste does and a key does not.
pub fn is_pasted(before: &str, after: &str) -> bool {
    let (before, after) = (Vec::from_iter(before.chars()), Vec::from_iter(after.chars()));
    let start = before.iter().zip(&after).take_while(|(old, new)| old == new).count();
    let ends = before[start..].iter().rev().zip(after[start..].iter().rev());
    after.len() - start - ends.take_while(|(old, new)| old == new).count() > 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_or_a_deletion_is_no_paste() {
        for (before, after) in
            [("753", "7"), ("7", "72"), ("(1ρ)", "(1+ρ)"), ("11", "111"), ("9", "")]
        {
            assert!(!is_pasted(before, after), "{before} to {after}");
        }
        assert!(is_pasted("753", "18") && is_pasted("", "1-ρ") && is_pasted("(1)", "(1+ρ)"));
    }
}
