//! Splits a tree into parts, and multiplies out each f and g.

use super::error::{Error, ErrorKind, Span};
use super::tree::{Atom, Factor, Product, Tree};
use crate::algebra::{ClosureError, Part, Permutation, Relation, Sum, Term, signed_closure};
use crate::limits::{self, Limit};

/// Which factor acts first where `*` joins two.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    RightFirst,
    StarLeftFirst,
}

pub(super) fn relation(tree: &Tree, order: Order) -> Result<Relation, Error> {
    let values = vec![Value::Unknown; tree.definitions.len()];
    let mut evaluator =
        Evaluator { tree, order, values, depth: 0, work: 0, parts: Vec::new(), blockless: None };
    for own in 0..tree.definitions.len() {
        evaluator.own(own, &(0..0))?;
    }
    evaluator.split(&tree.sum, 1)?;
    let mut parts = Vec::new();
    for (f, g, span) in &evaluator.parts {
        parts.push(Part {
            f: f.to_element().map_err(past(span))?,
            g: g.to_element().map_err(past(span))?,
        });
    }
    Relation::new(tree.length, parts).map_err(past(&(0..0)))
}

fn past(span: &Span) -> impl Fn(Limit) -> Error {
    |limit| ErrorKind::Limit(limit).at(span.clone())
}

fn integer(value: i64) -> Sum {
    Sum::of(Term::new(value, Permutation::IDENTITY))
}

/// The permutation and its sign, if that is all there is.
fn as_unit(sum: &Sum) -> Option<Term> {
    let mut terms = sum.terms();
    terms.next().filter(|term| matches!(term.coefficient, 1 | -1) && terms.next().is_none())
}

#[derive(Clone)]
enum Value {
    Unknown,
    BeingFound,
    Known(Sum),
}

struct Evaluator<'a> {
    tree: &'a Tree,
    order: Order,
    /// Of the writer's own names.
    values: Vec<Value>,
    /// Of brackets and names within names, together.
    depth: usize,
    work: usize,
    parts: Vec<(Sum, Sum, Span)>,
    /// The part that collects the terms with no block.
    blockless: Option<usize>,
}

impl Evaluator<'_> {
    /// A name for a sum counts as a block, so that `f∘g, f=…, g=…` is the part it looks like.
    fn is_block(&self, factor: &Factor) -> bool {
        match factor.atom {
            Atom::Brackets(_) | Atom::Subgroup(_) => true,
            Atom::Own(own) => {
                matches!(&self.values[own], Value::Known(sum) if sum.terms().nth(1).is_some())
            }
            Atom::Integer(_) | Atom::Permutation(_) => false,
        }
    }

    fn split(&mut self, sum: &[Product], sign: i64) -> Result<(), Error> {
        for Product { negative, factors, span } in sum {
            let sign = if *negative { -sign } else { sign };
            if let [Factor { atom: Atom::Brackets(inner), power: 1, .. }] = &factors[..]
                && inner
                    .iter()
                    .flat_map(|product| &product.factors)
                    .any(|factor| self.is_block(factor))
            {
                self.split(inner, sign)?;
            } else if factors.iter().any(|factor| self.is_block(factor)) {
                let (mut f, mut g) = self.part(sign, &Vec::from_iter(factors))?;
                // The other order only changes which is f and which g if that changes the product.
                if self.order == Order::StarLeftFirst && factors.iter().any(|f| f.starred) {
                    let (other_f, other_g) = self.part(sign, &self.in_order(factors))?;
                    let [written, other] =
                        [(&f, &g), (&other_f, &other_g)].map(|(f, g)| self.multiply(f, g));
                    if !written.map_err(past(span))?.equals(&other.map_err(past(span))?) {
                        (f, g) = (other_f, other_g);
                    }
                }
                self.parts.push((f, g, span.clone()));
            } else {
                let value = self.product(sign, &self.in_order(factors))?;
                let index = *self.blockless.get_or_insert(self.parts.len());
                if index == self.parts.len() {
                    self.parts.push((integer(1), Sum::default(), span.clone()));
                }
                let (_, g, whole) = &mut self.parts[index];
                whole.end = span.end;
                value.terms().try_for_each(|term| g.add(term)).map_err(past(span))?;
            }
            if self.parts.len() > limits::PARTS {
                return Err(past(span)(Limit::Parts));
            }
        }
        Ok(())
    }

    /// The f and g of a product that has a block.
    fn part(&mut self, sign: i64, factors: &[&Factor]) -> Result<(Sum, Sum), Error> {
        let last = factors.iter().rposition(|factor| self.is_block(factor)).unwrap_or(0);
        let (numbers, g): (Vec<&Factor>, Vec<_>) =
            factors[last..].iter().partition(|f| matches!(f.atom, Atom::Integer(_)));
        Ok((self.product(sign, &[&factors[..last], &numbers].concat())?, self.product(1, &g)?))
    }

    /// The factors with the one that acts first on the right.
    fn in_order<'f>(&self, factors: &'f [Factor]) -> Vec<&'f Factor> {
        let mut runs: Vec<_> = factors.chunk_by(|_, next| !next.starred).collect();
        if self.order == Order::StarLeftFirst {
            runs.reverse();
        }
        runs.into_iter().flatten().collect()
    }

    fn sum(&mut self, products: &[Product]) -> Result<Sum, Error> {
        let mut sum = Sum::default();
        self.depth += 1;
        for Product { negative, factors, span } in products {
            if self.depth > 2 * limits::DEPTH {
                return Err(past(span)(Limit::Depth));
            }
            let value = self.product(if *negative { -1 } else { 1 }, &self.in_order(factors))?;
            value.terms().try_for_each(|term| sum.add(term)).map_err(past(span))?;
        }
        self.depth -= 1;
        Ok(sum)
    }

    fn product(&mut self, sign: i64, factors: &[&Factor]) -> Result<Sum, Error> {
        let mut product = integer(sign);
        for factor in factors {
            let atom = self.atom(factor)?;
            let value = self.power(atom, factor)?;
            product = self.multiply(&product, &value).map_err(past(&factor.span))?;
        }
        Ok(product)
    }

    fn atom(&mut self, factor: &Factor) -> Result<Sum, Error> {
        match &factor.atom {
            Atom::Integer(value) => Ok(integer(*value)),
            Atom::Permutation(permutation) => Ok(Sum::of(Term::new(1, *permutation))),
            Atom::Own(own) => self.own(*own, &factor.span),
            Atom::Brackets(sum) => self.sum(sum),
            Atom::Subgroup(generators) => self.subgroup(generators, &factor.span),
        }
    }

    fn own(&mut self, own: usize, span: &Span) -> Result<Sum, Error> {
        let (name, definition) = &self.tree.definitions[own];
        let value = match std::mem::replace(&mut self.values[own], Value::BeingFound) {
            Value::Known(value) => value,
            Value::BeingFound => return Err(ErrorKind::Circular(name.clone()).at(span.clone())),
            Value::Unknown => self.sum(definition)?,
        };
        self.spend(value.len()).map_err(past(span))?;
        self.values[own] = Value::Known(value.clone());
        Ok(value)
    }

    fn subgroup(&mut self, written: &[Vec<Product>], span: &Span) -> Result<Sum, Error> {
        let mut generators = Vec::new();
        let mut group = integer(1);
        for sum in written {
            let generator =
                as_unit(&self.sum(sum)?).ok_or(ErrorKind::NotAGenerator.at(sum[0].span.clone()))?;
            if group.coefficient(generator.permutation) == generator.coefficient {
                continue;
            }
            generators.push(generator);
            let terms =
                signed_closure(&generators, limits::TERMS).map_err(|error| match error {
                    ClosureError::TooLarge => past(span)(Limit::Terms),
                    ClosureError::NotACharacter => ErrorKind::NotACharacter.at(span.clone()),
                })?;
            self.spend(terms.len() * generators.len()).map_err(past(span))?;
            group = Sum::default();
            terms.into_iter().try_for_each(|term| group.add(term)).map_err(past(span))?;
        }
        Ok(group)
    }

    /// By repeated squaring, so that a huge power of a permutation is no work.
    fn power(&mut self, mut base: Sum, factor: &Factor) -> Result<Sum, Error> {
        if factor.power == 1 {
            return Ok(base);
        }
        if factor.power < 0 {
            let unit = as_unit(&base).ok_or(ErrorKind::NoInverse.at(factor.span.clone()))?;
            base = Sum::of(Term::new(unit.coefficient, unit.permutation.inverse()));
        }
        let (exponent, mut power) = (factor.power.unsigned_abs(), integer(1));
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(&power, &power).map_err(past(&factor.span))?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, &base).map_err(past(&factor.span))?;
            }
        }
        Ok(power)
    }

    fn multiply(&mut self, left: &Sum, right: &Sum) -> Result<Sum, Limit> {
        let mut product = Sum::default();
        for first in right.terms() {
            self.spend(left.len())?;
            left.terms().try_for_each(|second| product.add_product(second, first))?;
            // Terms may yet cancel, so a product is given room beyond the limit on the way.
            if product.len() > 10 * limits::TERMS {
                return Err(Limit::Terms);
            }
        }
        Ok(product)
    }

    fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work;
        if self.work > limits::READING_WORK { Err(Limit::ReadingWork) } else { Ok(()) }
    }
}
