//! Formulas and titles, spelled as LaTeX.

pub fn formulas(texts: Vec<String>) -> String {
    Vec::from_iter(texts.iter().map(|text| formula(text))).join(", ")
}

/// The notation, a condition or a vector in math mode.
pub fn formula(text: &str) -> String {
    let (mut latex, mut rest) = (String::new(), text.chars().peekable());
    while let Some(character) = rest.next() {
        let before_digit = rest.peek().is_some_and(char::is_ascii_digit);
        match character {
            '−' => latex += "-",
            '≤' => latex += r"\le",
            '≥' => latex += r"\ge",
            '∘' => latex += r" \circ ",
            '·' => latex += r" \cdot ",
            'ρ' => latex += r"\rho",
            'σ' => latex += r"\sigma",
            'τ' => latex += r"\tau",
            'μ' => latex += if before_digit { r"\mu_" } else { r"\mu" },
            ' ' if before_digit && latex.ends_with(|c: char| c.is_ascii_digit()) => latex += r"\;",
            _ => match (raised(character), rest.peek().copied().and_then(raised)) {
                (Some(tens), Some(ones)) => {
                    rest.next();
                    latex += &format!("^{{{tens}{ones}}}");
                }
                (Some(power), None) => latex += &format!("^{power}"),
                (None, _) => latex.push(character),
            },
        }
    }
    format!("${}$", latex.replace(r"\cdot id", r"\cdot \mathrm{id}"))
}

fn raised(character: char) -> Option<usize> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|each| each == character)
}

/// A user's text as LaTeX that prints it.
pub fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        '`' => "{`}".into(),
        _ if character.is_control() || character.is_whitespace() => " ".into(),
        _ => character.into(),
    };
    text.chars().map(escape).collect()
}

/// pdfLaTeX stops at a character that its standard fonts lack, unless it is told what to print.
pub fn stand_ins(title: &str) -> String {
    let is_known = |&character: &char| {
        character.is_ascii()
            || character.is_whitespace()
            || matches!(character, 'À'..='ÿ') && !"ÐÞðþ".contains(character)
            || "Œœ¿¡‘’“”–—…".contains(character)
    };
    let mut lacking = Vec::from_iter(title.chars().filter(|character| !is_known(character)));
    lacking.sort_unstable();
    lacking.dedup();
    if lacking.is_empty() {
        return String::new();
    }
    let declare = |character: char| {
        format!("  \\DeclareUnicodeCharacter{{{:04X}}}{{?}}\n", u32::from(character))
    };
    format!(
        "% pdfLaTeX lacks some characters of the title. For those, use LuaLaTeX and a font that has them.\n\
         \\ifdefined\\DeclareUnicodeCharacter\n{}\\fi\n",
        String::from_iter(lacking.into_iter().map(declare))
    )
}
