//! Turns text from LaTeX, PDFs and word processors into plain characters that remember their place.

use super::error::{Error, ErrorKind, Span};
use super::latex;
use crate::text::plain_character;

pub(super) struct Glyph {
    pub character: char,
    pub span: Span,
}

pub(super) const SUPERSCRIPTS: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];

/// What a LaTeX command stands for.
fn command(name: &str) -> Option<&str> {
    Some(match name {
        "rho" | "varrho" => "ρ",
        "sigma" | "varsigma" => "σ",
        "tau" => "τ",
        "mu" => "μ",
        "alpha" => "α",
        "beta" => "β",
        "gamma" => "γ",
        "pi" => "π",
        "phi" | "varphi" => "φ",
        "Sigma" => "Σ",
        "id" => " id ",
        "Z" => " Z",
        "in" => "∈",
        "sum" => "∑",
        "circ" | "cdot" | "times" => "∘",
        "ast" => "*",
        "langle" => "<",
        "rangle" => ">",
        "lparen" | "{" => "(",
        "rparen" | "}" => ")",
        "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr"
        | "biggl" | "biggr" | "mathrm" | "mathit" | "mathbf" | "mathsf" | "mathbb" | "mathfrak"
        | "text" | "textrm" | "operatorname" | "displaystyle" | "quad" | "qquad" | "," | ";"
        | ":" | "!" | " " | "\\" | "(" | ")" | "[" | "]" => " ",
        "nonumber" | "notag" | "boxed" | "ensuremath" | "mbox" | "textstyle" | "textit"
        | "boldsymbol" | "allowbreak" | "Biggl" | "Biggr" | "limits" | "nolimits" => " ",
        "coloneqq" => "=",
        // GAP breaks long lines with a backslash, even inside a number.
        "\n" | "\r\n" => "",
        _ => return None,
    })
}

/// The name that follows a backslash: a run of letters, a line end or one character.
fn command_name(rest: &str) -> &str {
    let end = match rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()) {
        0 if rest.starts_with("\r\n") => 2,
        0 => rest.chars().next().map_or(0, char::len_utf8),
        letters => letters,
    };
    &rest[..end]
}

/// What the command at `start` stands for, and where it ends with any arguments.
fn read_command(text: &str, start: usize) -> Result<(String, usize), Error> {
    let name = command_name(&text[start + 1..]);
    let end = start + 1 + name.len();
    if let Some(end) = latex::layout_end(text, start, name)? {
        return Ok((" ".into(), end));
    }
    let known = match name {
        "frac" | "tfrac" | "dfrac" => latex::fraction(&text[end..]).ok_or(ErrorKind::NotWhole),
        // The paper's own command for brackets, whose braces then act as any others do.
        "p" => Ok((" ".into(), usize::from(text[end..].starts_with('*')))),
        _ => command(name)
            .map(|plain| (plain.into(), 0))
            .ok_or_else(|| ErrorKind::UnknownCommand(name.into())),
    };
    known.map(|(plain, arguments)| (plain, end + arguments)).map_err(|kind| kind.at(start..end))
}

pub(super) fn clean(text: &str) -> Result<Vec<Glyph>, Error> {
    let mut glyphs = Vec::new();
    let (mut start, has_environment) = (0, text.contains("\\begin"));
    while let Some(character) = text[start..].chars().next() {
        let mut end = start + character.len_utf8();
        let (before, after) = (text[..start].chars().next_back(), text[end..].chars().next());
        let raised = |c: Option<char>| SUPERSCRIPTS.iter().position(|&s| Some(s) == c);
        let mut plain = String::new();
        if has_environment && let Some(length) = latex::aside(&text[start..]) {
            (plain, end) = (" ".into(), start + length);
        } else if character == '\\' {
            (plain, end) = read_command(text, start)?;
        } else if let Some(digit) = raised(Some(character)) {
            plain.extend(raised(before).is_none().then_some('^'));
            plain.push(char::from_digit(digit as u32, 10).unwrap_or('-'));
            plain.extend(raised(after).is_none().then_some(' '));
        } else if let '₀'..='₉' = character {
            plain.extend((!matches!(before, Some('₀'..='₉'))).then_some('_'));
            plain.extend(char::from_digit(u32::from(character) - u32::from('₀'), 10));
        } else if "$~&\"“”`".contains(character) {
            plain.push(' ');
        } else {
            plain.push(plain_character(character));
        }
        glyphs.extend(plain.chars().map(|character| Glyph { character, span: start..end }));
        start = end;
    }
    resolve_braces(&mut glyphs)?;
    Ok(glyphs)
}

/// LaTeX's braces are invisible, unless they hold a sum or a sign: then they act as brackets.
/// Around a whole equation they are invisible again.
fn resolve_braces(glyphs: &mut [Glyph]) -> Result<(), Error> {
    let mut open = Vec::new();
    let (mut last_sign, mut last_equals) = (0, 0);
    for index in 0..glyphs.len() {
        match glyphs[index].character {
            '+' | '-' => last_sign = index,
            '=' => last_equals = index,
            '{' => open.push((index, last_equals)),
            '}' => {
                let (start, equals_before) =
                    open.pop().ok_or_else(|| ErrorKind::Unopened.at(glyphs[index].span.clone()))?;
                (glyphs[start].character, glyphs[index].character) =
                    if last_sign > start && last_equals <= start { ('(', ')') } else { (' ', ' ') };
                // The `=` under a `∑` makes no equation.
                if start > 0 && glyphs[start - 1].character == '_' {
                    last_equals = equals_before;
                }
            }
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |(start, _)| Err(ErrorKind::Unclosed.at(glyphs[start].span.clone())))
}
