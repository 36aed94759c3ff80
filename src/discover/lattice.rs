//! Whole-number solutions of Σ xᵢ·rowᵢ = target.

/// All solutions: one of them, if there is any, plus any whole combination of the kernel.
pub(super) struct Solutions {
    pub particular: Option<Vec<i64>>,
    pub kernel: Vec<Vec<i64>>,
}

/// Entries stay below this, so that no sum of products overflows.
const LARGEST: i64 = 1 << 56;

/// `None` if the entries grow too large on the way.
pub(super) fn solve(rows: &[Vec<i64>], target: &[i64]) -> Option<Solutions> {
    let (unknowns, width) = (rows.len(), target.len());
    // The target is one more row, whose multiple must come out as 1. Each row carries along the
    // combination that made it, with the target's multiple first.
    let negated: Vec<i64> = target.iter().map(|entry| -entry).collect();
    let tagged = |(k, row): (usize, &Vec<i64>)| {
        row.iter().copied().chain((0..=unknowns).map(|j| i64::from(j == k))).collect()
    };
    let mut rest: Vec<Vec<i64>> =
        [&negated].into_iter().chain(rows).enumerate().map(tagged).collect();
    for column in 0..width {
        eliminate(&mut rest, column)?;
    }
    let reaching = eliminate(&mut rest, width)?.filter(|row| row[width].abs() == 1);
    let mut kernel: Vec<Vec<i64>> = rest.iter().map(|row| row[width + 1..].to_vec()).collect();
    shorten(&mut kernel)?;
    let mut particular =
        reaching.map(|row| Vec::from_iter(row[width + 1..].iter().map(|entry| entry * row[width])));
    if let Some(particular) = &mut particular {
        while kernel
            .iter()
            .try_fold(false, |changed, by| Some(changed | reduce(particular, by)?))?
        {}
    }
    Some(Solutions { particular, kernel })
}

/// Euclid's algorithm on one column. It removes and returns the one row left with an entry there.
fn eliminate(rows: &mut Vec<Vec<i64>>, column: usize) -> Option<Option<Vec<i64>>> {
    loop {
        let nonzero = (0..rows.len()).filter(|&k| rows[k][column] != 0);
        let Some(least) = nonzero.min_by_key(|&k| (rows[k][column].abs(), dot(&rows[k], &rows[k])))
        else {
            return Some(None);
        };
        let pivot = rows.swap_remove(least);
        for row in rows.iter_mut() {
            let multiple = nearest(row[column].into(), pivot[column].into());
            subtract(row, multiple, &pivot)?;
        }
        if rows.iter().all(|row| row[column] == 0) {
            return Some(Some(pivot));
        }
        rows.push(pivot);
    }
}

/// Makes a basis short, by reducing each vector against each other until none changes.
fn shorten(basis: &mut [Vec<i64>]) -> Option<()> {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for k in 0..basis.len() {
            let mut vector = std::mem::take(&mut basis[k]);
            for by in basis.iter().filter(|by| !by.is_empty()) {
                changed |= reduce(&mut vector, by)?;
            }
            basis[k] = vector;
        }
    }
    Some(())
}

/// Subtracts the multiple of `by` that leaves the shortest vector, and says if that was not 0.
fn reduce(vector: &mut [i64], by: &[i64]) -> Option<bool> {
    let multiple = nearest(dot(vector, by), dot(by, by));
    subtract(vector, multiple, by)?;
    Some(multiple != 0)
}

fn dot(a: &[i64], b: &[i64]) -> i128 {
    a.iter().zip(b).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum()
}

/// a / b to the nearest integer, with halves towards 0.
fn nearest(a: i128, b: i128) -> i128 {
    a.signum() * b.signum() * ((2 * a.abs() + b.abs() - 1) / (2 * b.abs()))
}

fn subtract(vector: &mut [i64], multiple: i128, by: &[i64]) -> Option<()> {
    let multiple = i64::try_from(multiple).ok()?;
    for (entry, by) in vector.iter_mut().zip(by).filter(|_| multiple != 0) {
        *entry = entry
            .checked_sub(by.checked_mul(multiple)?)
            .filter(|entry| (-LARGEST..LARGEST).contains(entry))?;
    }
    Some(())
}
