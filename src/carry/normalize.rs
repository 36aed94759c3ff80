use super::Base;

/// N(u), with both of the paper's records of the carrying.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Normalized {
    /// N(u).
    pub digits: Vec<u8>,
    /// The algorithmic carries c₁…cₙ.
    pub carries: Vec<i64>,
    /// The carry vector e = N(u) − u.
    pub carry_vector: Vec<i64>,
}

/// The paper's N: carries from the right with floor division, and drops the last carry.
pub fn normalize(u: &[i32], base: Base) -> Normalized {
    let mut carries = vec![0; u.len()];
    let mut carry = 0;
    for (index, &entry) in u.iter().enumerate().rev() {
        carry = (i64::from(entry) + carry).div_euclid(base.get().into());
        carries[index] = carry;
    }
    let carry_vector = carry_vector(&carries, base);
    let digits = u.iter().zip(&carry_vector).map(|(&u, e)| (i64::from(u) + e) as u8).collect();
    Normalized { digits, carries, carry_vector }
}

/// eᵢ = cᵢ₊₁ − b·cᵢ.
pub(crate) fn carry_vector<T: Copy + Into<i64>>(carries: &[T], base: Base) -> Vec<i64> {
    let carry = |index: usize| carries.get(index).map_or(0, |&carry| carry.into());
    (0..carries.len())
        .map(|index| carry(index + 1) - i64::from(base.get()) * carry(index))
        .collect()
}

/// The paper's Φ: the entries weighted by place value. `None` if that overflows.
pub fn evaluate(entries: &[i64], base: Base) -> Option<i128> {
    entries.iter().try_fold(0_i128, |value, &entry| {
        value.checked_mul(base.get().into())?.checked_add(entry.into())
    })
}
