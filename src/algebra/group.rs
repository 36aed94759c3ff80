use super::{Element, Length, Permutation, Sum, Term};

/// Why generators give no signed sum.
#[derive(Debug, PartialEq)]
pub(crate) enum ClosureError {
    TooLarge,
    /// Two products give one permutation with opposite signs.
    NotACharacter,
}

/// Every product of the generators, whose coefficients are ±1, with its sign.
pub(crate) fn signed_closure(generators: &[Term], most: usize) -> Result<Vec<Term>, ClosureError> {
    let mut found = vec![Term::new(1, Permutation::IDENTITY)];
    let mut signs = Sum::of(found[0]);
    let mut next = 0;
    while let Some(&known) = found.get(next) {
        for generator in generators {
            let sign = generator.coefficient * known.coefficient;
            let product = Term::new(sign, generator.permutation * known.permutation);
            match signs.coefficient(product.permutation) {
                0 if found.len() == most => return Err(ClosureError::TooLarge),
                0 => {
                    signs.add(product).map_err(|_| ClosureError::TooLarge)?;
                    found.push(product);
                }
                earlier if earlier != sign => return Err(ClosureError::NotACharacter),
                _ => {}
            }
        }
        next += 1;
    }
    Ok(found)
}

/// A small group of permutations. Its first element is the identity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    generators: Vec<Permutation>,
    elements: Vec<Permutation>,
}

impl Group {
    /// The group that some permutations generate, unless it has more than `most` elements.
    pub(crate) fn generated(permutations: &[Permutation], most: usize) -> Option<Self> {
        let mut group = Self { generators: Vec::new(), elements: vec![Permutation::IDENTITY] };
        for &permutation in permutations {
            if !group.elements.contains(&permutation) {
                group.generators.push(permutation);
                let closure = signed_closure(&group.signed_generators(0), most).ok()?;
                group.elements = closure.iter().map(|term| term.permutation).collect();
            }
        }
        Some(group)
    }

    /// Every subgroup of Σₙ, smallest first, for n up to 4.
    pub fn subgroups(length: Length) -> Option<Vec<Self>> {
        let all = Self::symmetric(length)?.elements;
        let mut found = vec![Self::generated(&[], 1)?];
        let mut next = 0;
        // Any subgroup is reached from a smaller one by adding one generator.
        while let Some(smaller) = found.get(next).cloned() {
            for &extra in &all {
                let group =
                    Self::generated(&[&smaller.generators[..], &[extra]].concat(), all.len())?;
                let size = group.elements.len();
                if !found.iter().any(|known| known.elements.len() == size && known.contains(&group))
                {
                    found
                        .insert(found.partition_point(|known| known.elements.len() <= size), group);
                }
            }
            next += 1;
        }
        Some(found)
    }

    /// Σₙ, for n up to 4.
    pub(crate) fn symmetric(length: Length) -> Option<Self> {
        Self::generated(&[Permutation::rotation(length), Permutation::swap(0, 1)], 24)
    }

    fn contains(&self, other: &Self) -> bool {
        other.generators.iter().all(|generator| self.elements.contains(generator))
    }

    /// The generators, negated where `minus` has a bit set.
    fn signed_generators(&self, minus: usize) -> Vec<Term> {
        let sign = |k: usize| if minus >> k & 1 == 1 { -1 } else { 1 };
        self.generators.iter().enumerate().map(|(k, &p)| Term::new(sign(k), p)).collect()
    }

    /// The elements, starting with the identity.
    pub fn elements(&self) -> &[Permutation] {
        &self.elements
    }

    /// Permutations that generate the group.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// Every character with values ±1, starting with the trivial one.
    pub fn characters(&self) -> Vec<Character> {
        (0..1 << self.generators.len())
            .filter_map(|minus| {
                signed_closure(&self.signed_generators(minus), self.elements.len()).ok()
            })
            .filter_map(|terms| Element::new(terms).ok().map(Character))
            .collect()
    }
}

/// A homomorphism χ from a group H to {1, −1}.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Character(Element);

impl Character {
    /// The sum of χ(h)·h over H. Its coefficients are the character's values.
    pub fn weighted_sum(&self) -> &Element {
        &self.0
    }
}
