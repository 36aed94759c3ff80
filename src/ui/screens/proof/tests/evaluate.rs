//! Reads an equation as a person would, from its text alone.

/// A number is a vector of one entry.
type Value = Vec<i128>;

struct Reader<'a> {
    text: Vec<char>,
    at: usize,
    digits: &'a [u8],
    base: i128,
}

/// The value of each side, where the letters stand for these digits of a number in this base.
pub fn sides(equation: &str, digits: &[u8], base: u8) -> Vec<Value> {
    let side = |text: &str| {
        let text = text.chars().filter(|&c| c != ' ').collect();
        let mut reader = Reader { text, at: 0, digits, base: base.into() };
        let value = reader.list();
        assert_eq!(reader.at, reader.text.len(), "cannot read {equation}");
        value
    };
    equation.split('=').map(side).collect()
}

impl Reader<'_> {
    fn eat(&mut self, character: char) -> bool {
        let is_there = self.text.get(self.at) == Some(&character);
        self.at += usize::from(is_there);
        is_there
    }

    fn run(&mut self, fits: impl Fn(char) -> bool) -> String {
        let run: String = self.text[self.at..].iter().take_while(|&&c| fits(c)).collect();
        self.at += run.chars().count();
        run
    }

    fn list(&mut self) -> Value {
        let mut list = self.sum();
        while self.eat(',') {
            list.extend(self.sum());
        }
        list
    }

    fn sum(&mut self) -> Value {
        let mut sign = if self.eat('−') { -1 } else { 1 };
        let mut sum = Value::new();
        loop {
            let term = self.product();
            sum.resize(term.len(), 0);
            sum.iter_mut().zip(term).for_each(|(sum, term)| *sum += sign * term);
            sign = match (self.eat('+'), self.eat('−')) {
                (true, false) => 1,
                (false, true) => -1,
                (false, false) => return sum,
                (true, true) => panic!("two signs in a row"),
            };
        }
    }

    fn product(&mut self) -> Value {
        let mut product = self.factor();
        while self.eat('×') || matches!(self.text.get(self.at), Some('(' | 'a'..='z')) {
            product = vec![product[0] * self.factor()[0]];
        }
        product
    }

    fn factor(&mut self) -> Value {
        if self.eat('Φ') {
            return vec![self.factor().iter().fold(0, |value, entry| value * self.base + entry)];
        }
        if self.eat('(') {
            let inside = self.list();
            assert!(self.eat(')'));
            return inside;
        }
        let word = self.run(|c| c.is_ascii_lowercase());
        if !word.is_empty() {
            let digits = word.bytes().map(|name| i128::from(self.digits[usize::from(name - b'a')]));
            return vec![digits.fold(0, |value, digit| value * self.base + digit)];
        }
        let numeral = self.run(|c| c.is_ascii_digit() || c.is_ascii_uppercase());
        let subscript = self.run(|c| ('₀'..='₉').contains(&c));
        let base = subscript.chars().fold(0, |base, c| 10 * base + (c as u32 - '₀' as u32));
        vec![i128::from_str_radix(&numeral, if base == 0 { 10 } else { base }).expect(&numeral)]
    }
}

#[test]
fn it_tells_true_from_false() {
    let is_true = |text| sides(text, &[8, 5, 2], 10).windows(2).all(|two| two[0] == two[1]);
    for text in
        ["abc − cba = 99(a − c) = 594", "17₈ = 15", "Φ(−1, 9, 10) = 0", "(4, 9) − (5, 0) = (−1, 9)"]
    {
        assert!(is_true(text), "{text}");
    }
    for text in ["2 × 6174 = 6174", "−495 = 495", "abc = a + b + c", "17₈ = 17"] {
        assert!(!is_true(text), "{text}");
    }
}
