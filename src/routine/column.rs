use crate::carry::{Base, normalize};

/// The marks of column arithmetic: what is carried into each of `width` columns, from the left.
/// A borrow is negative. Each row is a multiple and a magnitude, and the rows are added.
pub fn column_carries(rows: &[(i16, u128)], base: Base, width: usize) -> Vec<i64> {
    let mut columns = vec![0_i32; width];
    for &(multiple, magnitude) in rows {
        for (column, digit) in
            columns.iter_mut().rev().zip(base.digits(magnitude, 1).into_iter().rev())
        {
            *column = column.saturating_add(i32::from(multiple) * i32::from(digit));
        }
    }
    normalize(&columns, base).carries.into_iter().chain([0]).skip(1).collect()
}
