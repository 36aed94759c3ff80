//! A trick in a sentence, and one number worked through it.

use super::{formula, in_base, joined, letters, ordinal};
use number_tricks::algebra::{Element, Term};
use number_tricks::carry::{Number, Obstacle, Steps, Trick};
use number_tricks::cells::{Partition, Witness};

pub fn obstacle_label(obstacle: Obstacle) -> &'static str {
    match obstacle {
        Obstacle::NotATrick => "no trick",
        Obstacle::BelowZero => "below 0",
        Obstacle::Overflow => "too long",
        Obstacle::ZeroAnswer => "gives 0",
    }
}

/// What goes wrong for a number, as a clause.
pub fn obstacle(steps: &Steps) -> Option<String> {
    let part = steps.parts.iter().position(|part| part.normalized.carries[0] != 0);
    let which = ordinal(part.unwrap_or(0));
    Some(match steps.obstacle? {
        Obstacle::NotATrick => "the digits do not cancel".into(),
        Obstacle::BelowZero => format!("the {which} result goes below zero"),
        Obstacle::Overflow => format!("the {which} result has too many digits"),
        Obstacle::ZeroAnswer => "everything comes to 0".into(),
    })
}

/// What to do next, while some box is empty.
pub fn unfinished(trick: &Trick) -> Option<&'static str> {
    let part = trick.relation().parts().iter().find(|part| part.f.is_zero() || part.g.is_zero())?;
    Some(if part.g.is_zero() {
        "Tap some tiles to fill the first box."
    } else {
        "Now fill the second box, or tap Finish it."
    })
}

/// The trick in one sentence, for the cell that holds a number; and the same in a few words.
pub fn headline(trick: &Trick, number: &Number, partition: Option<&Partition>) -> (String, String) {
    let both = |sentence: &str| (sentence.into(), sentence.into());
    if let Some(advice) = unfinished(trick) {
        return both(advice);
    }
    if !trick.digits_cancel() {
        return (
            "Not a trick yet: the answer depends on the digits.".into(),
            "Not a trick yet".into(),
        );
    }
    let steps = trick.steps(number);
    let answer = format!("*{}*{}", trick.base().write(steps.answer, 0), in_base(trick.base()));
    let Some((partition, cell)) =
        partition.and_then(|partition| Some((partition, partition.locate(number)?)))
    else {
        return both(&format!("Every number that carries like {number} gives {answer}"));
    };
    let condition = formula(
        &if steps.obstacle.is_none() { partition.region(cell) } else { partition.condition(cell) }
            .to_string(),
    );
    match steps.obstacle {
        None => (
            format!("Pick ${}$ with {condition}. You always get {answer}", letters(trick.length())),
            format!("{condition} always gives {answer}"),
        ),
        Some(Obstacle::ZeroAnswer) => (
            format!("With {condition} you always get {answer}, which is no surprise."),
            format!("{condition} gives {answer}"),
        ),
        Some(_) => (
            format!(
                "With {condition}, {}. Wrapped around, it gives {answer}",
                obstacle(&steps).unwrap_or_default()
            ),
            match partition.friendly_count() {
                0 => "It cancels, but no number can perform it".into(),
                _ => format!("It is a trick, but not for {number}"),
            },
        ),
    }
}

pub fn witness(trick: &Trick, Witness([one, other]): Witness) -> String {
    let answer = |answer: i128| trick.base().write(answer, 0);
    format!(
        "{} and {} have the same carries, but give {} and {}.",
        one.0,
        other.0,
        answer(one.1),
        answer(other.1)
    )
}

/// `593 − 395 = 198, then 198 + 891 = *1089*`.
pub fn working(trick: &Trick, number: &Number) -> String {
    let (base, n, steps) = (trick.base(), trick.length().get(), trick.steps(number));
    let written = |of: Number, term: Term| match term.coefficient.abs() {
        1 => of.rearranged(term.permutation).to_string(),
        multiple => {
            format!("{} × {}", base.write(multiple.into(), 0), of.rearranged(term.permutation))
        }
    };
    let sum = |element: &Element, of: Number| joined(element.terms(), &|term| written(of, term));
    let (mut firsts, mut second) = (Vec::new(), String::new());
    for (part, worked) in
        trick.relation().parts().iter().zip(&steps.parts).filter(|(part, _)| !part.g.is_zero())
    {
        let wrapped = if worked.total == worked.result.value() {
            String::new()
        } else {
            format!(" (kept as {})", worked.result)
        };
        firsts.push(format!(
            "{} = {}{wrapped}",
            sum(&part.g, *number),
            base.write(worked.total, n)
        ));
        let next = sum(&part.f, worked.result);
        second += &match next.strip_prefix('−') {
            _ if second.is_empty() => next,
            Some(taken) => format!(" − {taken}"),
            None => format!(" + {next}"),
        };
    }
    let answer = base.write(steps.answer, 0);
    match firsts.join(" and ") {
        first if trick.relation().is_unfinished() => first,
        first if second == base.write(steps.answer, n) => format!("{first}, so you get *{answer}*"),
        first => format!("{first}, then {second} = *{answer}*"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;

    #[test]
    fn the_headline_and_the_working() {
        for (link, sentence, worked) in [
            (
                "r=N<ρ>(1-ρ)&number=753",
                "Pick $abc$ with $c < b ≤ a$. You always get *1998*",
                "753 − 375 = 378, then 378 + 837 + 783 = *1998*",
            ),
            (
                "r=1-μ2+ρ(μ3-ρ²)&number=321",
                "Pick $abc$ with $a > c$. You always get *999*",
                "321 − 123 = 198 and 231 − 213 = 018, then 198 + 801 = *999*",
            ),
            (
                "r=1-σ+τ(μ-τ)&number=5315",
                "With $a = d, b > c$, the second result goes below zero. Wrapped around, it gives *1009*",
                "5315 − 5135 = 0180 and 5135 − 5315 = −0180 (kept as 9820), then 0180 + 0829 = *1009*",
            ),
            (
                "r=(1+τ)(1-τ)&number=123",
                "With $a < c$, the first result goes below zero. Wrapped around, it gives *1010*",
                "123 − 321 = −198 (kept as 802), then 802 + 208 = *1010*",
            ),
        ] {
            let work = link::read(link).state.work;
            let (trick, number) = (work.trick(), work.number.unwrap());
            assert_eq!(
                headline(&trick, &number, Some(&trick.partition().finish().unwrap())).0,
                sentence
            );
            assert_eq!(working(&trick, &number), worked);
        }
    }
}
