//! Holds the source, the English messages and every translation to one another.

use super::phrasebook::ENGLISH;
use super::{Direction, Phrasebook};
use fluent_bundle::{FluentArgs, FluentValue};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

type Names = BTreeSet<String>;

/// The loader's messages, which are shown before the page starts.
const START: &str = "start.ftl";

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(files(&path, extension));
        } else if path.extension().is_some_and(|ending| ending == extension) {
            found.push(path);
        }
    }
    found.sort();
    found
}

fn source(paths: impl IntoIterator<Item = PathBuf>) -> String {
    paths.into_iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// What a message uses, itself or through the messages that it refers to.
#[derive(Clone, Default)]
struct Uses {
    printed: Names,
    chosen_by: Names,
    messages: Names,
}

impl Uses {
    fn arguments(&self) -> Names {
        &self.printed | &self.chosen_by
    }

    fn add_pattern(&mut self, pattern: &Pattern<&str>, all: &BTreeMap<&str, Pattern<&str>>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression, all);
            }
        }
    }

    fn add_expression(&mut self, used: &Expression<&str>, all: &BTreeMap<&str, Pattern<&str>>) {
        match used {
            Expression::Select { selector, variants } => {
                if let InlineExpression::VariableReference { id } = selector {
                    self.chosen_by.insert(id.name.into());
                }
                variants.iter().for_each(|variant| self.add_pattern(&variant.value, all));
            }
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                self.printed.insert(id.name.into());
            }
            Expression::Inline(InlineExpression::MessageReference { id, .. }) => {
                self.messages.insert(id.name.into());
                self.add_pattern(all.get(id.name).unwrap_or_else(|| panic!("no {}", id.name)), all);
            }
            Expression::Inline(_) => {}
        }
    }
}

fn messages(source: &str) -> BTreeMap<String, Uses> {
    let resource = fluent_syntax::parser::parse(source).unwrap_or_else(|(_, errors)| {
        let near =
            |error: &fluent_syntax::parser::ParserError| &source[error.slice.clone().unwrap()];
        panic!("{:?}", Vec::from_iter(errors.iter().map(near)))
    });
    let mut patterns = BTreeMap::new();
    for entry in resource.body {
        if let Entry::Message(message) = entry {
            let earlier = patterns.insert(message.id.name, message.value.unwrap());
            assert!(earlier.is_none(), "{} is defined twice", message.id.name);
        }
    }
    let uses = |(&key, pattern): (&&str, &Pattern<&str>)| {
        let mut uses = Uses::default();
        uses.add_pattern(pattern, &patterns);
        (key.to_string(), uses)
    };
    patterns.iter().map(uses).collect()
}

/// The key and the arguments of each `tr!` and `move_tr!`.
fn calls(tokens: TokenStream, found: &mut Vec<(String, Names)>) {
    let tokens = Vec::from_iter(tokens);
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let inside = Vec::from_iter(group.stream());
        if let ([.., TokenTree::Ident(name), _], [TokenTree::Literal(key), ..]) =
            (&tokens[..index], &inside[..])
            && (name == "tr" || name == "move_tr")
        {
            let names = inside.windows(3).filter_map(|three| match three {
                [TokenTree::Punct(comma), TokenTree::Ident(name), TokenTree::Punct(equals)]
                    if (comma.as_char(), equals.as_char()) == (',', '=') =>
                {
                    Some(name.to_string())
                }
                _ => None,
            });
            found.push((key.to_string().trim_matches('"').into(), names.collect()));
        }
        calls(group.stream(), found);
    }
}

#[test]
fn every_english_file_is_built_in() {
    let paths = files(&in_project("locales/en"), "ftl").into_iter();
    let written = source(paths.filter(|path| !path.ends_with(START)));
    assert!(messages(&written).keys().eq(messages(ENGLISH).keys()));
}

#[test]
fn the_source_uses_each_english_message_with_its_arguments() {
    let (english, mut found) = (messages(ENGLISH), Vec::new());
    for path in files(&in_project("src/ui"), "rs") {
        calls(source([path]).parse().unwrap(), &mut found);
    }
    let (mut used, mut faults) = (Names::new(), Vec::new());
    for (key, given) in found {
        match english.get(&key) {
            None => faults.push(format!("{key} is missing")),
            Some(uses) if uses.arguments() != given => {
                faults.push(format!("{key} takes {:?}, not {given:?}", uses.arguments()));
            }
            Some(uses) => used.extend(uses.messages.clone()),
        }
        used.insert(key);
    }
    let unused = english.keys().filter(|key| !used.contains(*key));
    faults.extend(unused.map(|key| format!("{key} is not used")));
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_language_has_the_english_keys_and_arguments_and_formats_every_message() {
    let english = messages(&source(files(&in_project("locales/en"), "ftl")));
    let mut faults = Vec::new();
    for folder in fs::read_dir(in_project("locales")).unwrap().map(|entry| entry.unwrap().path()) {
        let (code, text) =
            (folder.file_name().unwrap().to_str().unwrap(), source(files(&folder, "ftl")));
        let (translated, phrasebook) =
            (messages(&text), Phrasebook::new(code, Direction::Ltr, text));
        let extra = translated.keys().filter(|key| !english.contains_key(*key));
        faults.extend(extra.map(|key| format!("{code}: {key} is not in English")));
        for (key, original) in &english {
            let fault = match translated.get(key) {
                None => "is missing",
                Some(uses) if !uses.arguments().is_subset(&original.arguments()) => {
                    "has an unknown argument"
                }
                Some(uses) if !original.printed.is_subset(&uses.arguments()) => "drops an argument",
                Some(_) if !formats(&phrasebook, key, original) => "cannot be formatted",
                Some(_) => continue,
            };
            faults.push(format!("{code}: {key} {fault}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Tries a count of each plural kind. Every mark that is opened must be closed.
fn formats(phrasebook: &Phrasebook, key: &str, uses: &Uses) -> bool {
    [0, 1, 2, 3, 11, 100].into_iter().all(|count| {
        let arguments = uses.arguments().into_iter().map(|name| (name, FluentValue::from(count)));
        phrasebook.format(key, &FluentArgs::from_iter(arguments)).is_some_and(|text| {
            let is_closed = |open, close| text.matches(open).count() == text.matches(close).count();
            is_closed("<b>", "</b>") && is_closed("<m>", "</m>")
        })
    })
}

#[test]
fn a_message_that_a_language_lacks_or_breaks_is_in_english() {
    let source = "move-reverse = snu\nmove-mix = { $unknown }\nbroken = {";
    super::speak(Phrasebook::new("nb", Direction::Ltr, source.into()));
    assert_eq!(tr!("move-reverse"), "snu");
    assert_eq!(tr!("move-keep"), "as it is");
    assert_eq!(tr!("move-mix", order = "1"), "reorder as 1");
}
