//! The colours of answers. None is gold or orange, since gold is for the coins.

/// They differ in lightness as well as hue, for colour-blind readers and washed-out projectors.
const HUES: [[u8; 3]; 7] = [
    [0x56, 0xb4, 0xe9],
    [0x2f, 0xb0, 0x84],
    [0x74, 0x48, 0xc4],
    [0xa9, 0xcf, 0x54],
    [0x0b, 0x5f, 0xa5],
    [0xe5, 0x8b, 0xb8],
    [0x8c, 0x2f, 0x5b],
];
const SLATE: [u8; 3] = [0x8a, 0x93, 0xcc];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub finish: Finish,
}

/// Only what works is solid. The rest lets the panel through, and so suits both themes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finish {
    Solid,
    Pale,
    /// For a formal answer, which cannot be reached on paper.
    Striped,
    /// For a number that has not been tried.
    Empty,
}

impl Colour {
    /// In words, of every number that goes below 0 or gets too long.
    pub const GREY: Self = Self { rgb: SLATE, finish: Finish::Pale };
    /// Of the numbers that leave no gold.
    pub const ZERO: Self = Self { rgb: [0xf0, 0x50, 0x78], finish: Finish::Pale };
    pub const BLANK: Self = Self { rgb: SLATE, finish: Finish::Empty };

    /// The colour of an answer that works, by its rank among those. Later ones are lighter.
    pub fn of_answer(rank: usize) -> Self {
        let white = [0.0, 0.28, 0.14][rank / HUES.len() % 3];
        Self { rgb: whitened(HUES[rank % HUES.len()], white), finish: Finish::Solid }
    }

    pub fn with(self, finish: Finish) -> Self {
        Self { finish, ..self }
    }

    pub fn opacity(self) -> f64 {
        match self.finish {
            Finish::Solid => 1.0,
            Finish::Pale | Finish::Striped => 0.26,
            Finish::Empty => 0.0,
        }
    }

    /// As it looks on white.
    pub fn opaque(self) -> [u8; 3] {
        whitened(self.rgb, 1.0 - self.opacity())
    }

    /// The text colour to use on it. `None` for a translucent colour, where the panel's own suits.
    pub fn ink(self) -> Option<[u8; 3]> {
        (self.finish == Finish::Solid).then(|| ink_on(self.rgb))
    }

    pub fn css(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("rgba({red},{green},{blue},{})", self.opacity())
    }
}

/// Black or white, whichever reads better.
pub fn ink_on(rgb: [u8; 3]) -> [u8; 3] {
    let [red, green, blue] = rgb.map(|channel| u32::from(channel).pow(2));
    if (21 * red + 72 * green + 7 * blue) / 100 > 13_800 { [0; 3] } else { [255; 3] }
}

fn whitened(rgb: [u8; 3], share: f64) -> [u8; 3] {
    rgb.map(|channel| channel + (f64::from(255 - channel) * share) as u8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_label_has_the_contrast_that_wcag_asks() {
        let light = |rgb: [u8; 3]| {
            let [r, g, b] = rgb.map(|it| ((f64::from(it) / 255.0 + 0.055) / 1.055).powf(2.4));
            0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
        };
        for colour in (0..21).map(Colour::of_answer) {
            let ratio = light(colour.rgb) / light(colour.ink().unwrap());
            assert!(ratio.max(1.0 / ratio) >= 4.5, "{colour:?}");
        }
    }

    #[test]
    fn no_answer_is_gold_or_orange() {
        assert!(HUES.iter().all(|[red, green, blue]| !(red >= green && green > blue)));
    }
}
