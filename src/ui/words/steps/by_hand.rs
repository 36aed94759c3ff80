//! Follows steps from their English words alone, as a pupil would, with none of the library's help.

pub struct Paper {
    base: u32,
    digits: usize,
    start: i128,
    /// What each step gave.
    answers: Vec<i128>,
    /// What the sentence before gave.
    new: i128,
    /// Each box's coefficient and value.
    boxes: Vec<(i128, i128)>,
}

impl Paper {
    pub fn follow(steps: &[String], start: &str, base: u32) -> i128 {
        let (digits, start) = (start.len(), i128::from_str_radix(start, base).unwrap());
        let mut paper = Self { base, digits, start, answers: vec![], new: 0, boxes: vec![] };
        for step in steps {
            for sentence in step.trim_end_matches('.').split(". ") {
                paper.new = paper.obey(sentence).unwrap_or_else(|| panic!("cannot do: {sentence}"));
            }
            paper.answers.push(paper.new);
        }
        paper.new
    }

    fn obey(&mut self, sentence: &str) -> Option<i128> {
        let read = |pattern| blanks(sentence, pattern);
        if let Some(mark) = read("Put the answer in a box_") {
            let times = match blanks(mark[0], ", with “\u{2066}_\u{a0}×_") {
                Some(marked) => self.value(marked[0]),
                None if mark[0].contains("minus") => -1,
                None => 1,
            };
            self.boxes.push((times, self.new));
            return Some(self.new);
        }
        self.moved(sentence).or_else(|| self.calculated(sentence))
    }

    fn calculated(&self, sentence: &str) -> Option<i128> {
        let pair =
            |pattern| blanks(sentence, pattern).map(|it| (self.value(it[0]), self.value(it[1])));
        let one = |pattern| blanks(sentence, pattern).map(|it| self.value(it[0]));
        let boxes = self.boxes.iter().map(|(times, value)| times * value);
        let step = blanks(sentence, "Go back to the answer of step _");
        step.map(|it| self.answers[it[0].parse::<usize>().unwrap() - 1])
            .or_else(|| sentence.starts_with("Add up the boxes").then(|| boxes.sum()))
            .or_else(|| sentence.starts_with("Multiply each box").then_some(0))
            .or_else(|| sentence.contains("the smaller from the larger").then_some(self.new.abs()))
            .or_else(|| pair("Subtract _ from _").map(|(taken, from)| from - taken))
            .or_else(|| pair("Look at _ and _").map(|(one, other)| one - other))
            .or_else(|| pair("Add _ to _").map(|(one, other)| one + other))
            .or_else(|| pair("Multiply _ by _").map(|(one, other)| one * other))
            .or_else(|| one("Double _").map(|value| 2 * value))
            .or_else(|| one("Write down _"))
    }

    fn moved(&self, sentence: &str) -> Option<i128> {
        let read = |pattern| blanks(sentence, pattern);
        let mut digits;
        if let Some(it) = read("Write _ backwards") {
            digits = self.digits_of(it[0]);
            digits.reverse();
        } else if let Some(it) = read("Move the last _ of _ to the front") {
            digits = self.digits_of(it[1]);
            digits.rotate_right(it[0].split(' ').next()?.parse().unwrap_or(1));
        } else if let Some(it) = read("Move the first digit of _ to the end") {
            digits = self.digits_of(it[0]);
            digits.rotate_left(1);
        } else if let Some(it) = read("Write the digits of _ in this order: _") {
            let before = self.digits_of(it[0]);
            digits = it[1].split(", ").map(|digit| before[self.place(digit)]).collect();
        } else {
            let it = read("Swap _ of _, and also _").or_else(|| read("Swap _ of _"))?;
            digits = self.digits_of(it[1]);
            for pair in it.iter().step_by(2) {
                let (one, other) = self.pair(pair);
                digits.swap(one, other);
            }
        }
        Some(digits.iter().fold(0, |value, digit| value * i128::from(self.base) + digit))
    }

    fn value(&self, name: &str) -> i128 {
        match name {
            "your starting number" => self.start,
            "your last answer" => *self.answers.last().unwrap(),
            "the new number" | "that answer" => self.new,
            "zero" => 0,
            _ => i128::from_str_radix(&name.replace('−', "-"), self.base).unwrap(),
        }
    }

    /// With any 0 in front kept.
    fn digits_of(&self, name: &str) -> Vec<i128> {
        let (value, base) = (self.value(name), i128::from(self.base));
        (0..self.digits as u32).rev().map(|power| value / base.pow(power) % base).collect()
    }

    fn place(&self, digit: &str) -> usize {
        match digit.replace("the ", "").replace("digit", "").trim() {
            "first" => 0,
            "second" | "middle" => 1,
            "third" => 2,
            "fourth" => 3,
            "last" => self.digits - 1,
            position => position.parse::<usize>().unwrap() - 1,
        }
    }

    fn pair(&self, pair: &str) -> (usize, usize) {
        match pair {
            "the first two digits" => (0, 1),
            "the middle two digits" => (1, 2),
            "the last two digits" => (self.digits - 2, self.digits - 1),
            "the first and last digits" => (0, self.digits - 1),
            _ => pair.split_once(" and ").map(|(a, b)| (self.place(a), self.place(b))).unwrap(),
        }
    }
}

/// What stands in a sentence where a pattern has `_`.
fn blanks<'a>(sentence: &'a str, pattern: &str) -> Option<Vec<&'a str>> {
    let mut fixed = pattern.split('_');
    let mut rest = sentence.strip_prefix(fixed.next()?)?;
    let blank = |words: &str| {
        let (blank, after) = if words.is_empty() { (rest, "") } else { rest.split_once(words)? };
        rest = after;
        Some(blank)
    };
    fixed.map(blank).collect()
}
