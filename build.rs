//! Cuts the recipes apart and indexes them, for `src/library/book`, and lays out the fitted tables of the prior.

#[path = "src/library/book/keys.rs"]
mod keys;
#[path = "src/search/prior/table.rs"]
#[allow(dead_code)]
mod table;

use std::error::Error;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::{env, fs};

use keys::{Outline, Place, name_key, word_keys};

const RECIPES: &str = "src/library/recipes";
const FITTED: &str = "src/search/prior/fitted";
const NUMERIC_CLASSES: [&str; 8] =
    ["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat", "Bits"];

#[derive(Default)]
struct Book {
    text: String,
    entries: Vec<String>,
    outlines: Vec<Outline>,
    postings: Vec<(u32, u16, Place)>,
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={RECIPES}");
    let mut files =
        fs::read_dir(RECIPES)?.map(|it| Ok(it?.path())).collect::<Result<Vec<PathBuf>, Box<dyn Error>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "hs"));
    files.sort();
    let mut book = Book::default();
    for file in files {
        book.add_module(&fs::read_to_string(file)?.replace("\r\n", "\n"));
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed={FITTED}");
    for name in ["counts", "weights"] {
        let text = fs::read_to_string(Path::new(FITTED).join(name).with_extension("tsv"))?;
        fs::write(out.join(name).with_extension("rs"), format!("{:?}", table::Table::parse(&text).0))?;
    }
    Ok(fs::write(out.join("book.rs"), book.into_source())?)
}

impl Book {
    fn add_text(&mut self, lines: &[&str]) -> Range<usize> {
        let start = self.text.len();
        self.text.extend(lines.iter().flat_map(|line| [line, "\n"]));
        start..self.text.len()
    }

    fn add_module(&mut self, source: &str) {
        let imports: Vec<&str> = source.lines().filter(|line| line.starts_with("import ")).collect();
        let imports = self.add_text(&imports);
        for paragraph in source.split("\n\n") {
            let (comment, code): (Vec<&str>, Vec<&str>) =
                paragraph.lines().partition(|it| it.starts_with("--"));
            let Some((name, ty)) = code.first().and_then(|line| line.split_once(" :: ")) else { continue };
            self.add_keys(name, &comment);
            let start = self.outlines.len();
            self.outlines.extend(outlines(ty));
            let (definition, outline) = (self.add_text(&code), start..self.outlines.len());
            self.entries.push(format!(
                "Entry {{ definition: {definition:?}, imports: {imports:?}, outline: {outline:?} }}"
            ));
        }
    }

    fn add_keys(&mut self, name: &str, comment: &[&str]) {
        let prose =
            comment.iter().take_while(|line| !line.starts_with("-- >>>")).copied().collect::<String>();
        let (sentence, others) = prose.split_once("Also:").unwrap_or((&prose, ""));
        let names = others.split(',').map(|other| (other, Place::OtherName)).chain([(name, Place::Name)]);
        let mut keys: Vec<(u32, Place)> = Vec::new();
        for (name, place) in names {
            keys.extend(word_keys(name).into_iter().chain([name_key(name)]).map(|key| (key, place)));
        }
        keys.extend(word_keys(sentence).into_iter().map(|key| (key, Place::Sentence)));
        keys.sort_unstable();
        keys.dedup_by_key(|key| key.0);
        let index = self.entries.len() as u16;
        self.postings.extend(keys.into_iter().map(|(key, place)| (key, index, place)));
    }

    fn into_source(mut self) -> String {
        self.postings.sort_unstable();
        let table = |name: &str, ty: &str, items: Vec<String>| {
            format!("static {name}: [{ty}; {}] = [{}];\n", items.len(), items.join(",\n"))
        };
        let outlines = self.outlines.iter().map(|outline| format!("Outline::{outline:?}"));
        let postings = self.postings.iter().map(|(_, index, place)| format!("({index}, Place::{place:?})"));
        [
            format!("static TEXT: &str = {:?};\n", self.text),
            table("ENTRIES", "Entry", self.entries),
            table("OUTLINES", "Outline", outlines.collect()),
            table("KEYS", "u32", self.postings.iter().map(|posting| posting.0.to_string()).collect()),
            table("POSTINGS", "(u16, Place)", postings.collect()),
        ]
        .concat()
    }
}

/// The parts of a text between the separators that stand in no bracket.
fn split_outside_brackets<'a>(text: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, letter) in text.char_indices() {
        depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
        if depth == 0 && at >= start && text[at..].starts_with(separator) {
            parts.push(&text[start..at]);
            start = at + separator.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

fn outlines(signature: &str) -> Vec<Outline> {
    let (context, ty) = signature.split_once(" => ").unwrap_or(("", signature));
    let predicates = context.trim_matches(['(', ')']).split(", ").filter_map(|it| it.split_once(' '));
    let numbers: Vec<&str> = predicates.filter(|it| NUMERIC_CLASSES.contains(&it.0)).map(|it| it.1).collect();
    let has = |text: &str, separator| split_outside_brackets(text, separator).len() > 1;
    let is_function = |inner: &str| has(inner, " -> ") && !has(inner, ", ");
    let outline = |part: &str| {
        let head = part.split(' ').next().unwrap_or(part);
        match part.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')) {
            Some(inner) if is_function(inner) => Outline::named("->"),
            Some(_) => Outline::named("()"),
            None if head.starts_with('[') || matches!(head, "String" | "FilePath") => Outline::named("[]"),
            None if head == "Rational" => Outline::named("Ratio"),
            None if head.starts_with(char::is_uppercase) => {
                Outline::named(head.rsplit('.').next().unwrap_or(head))
            }
            None if head != part => Outline::Container,
            None if numbers.contains(&head) => Outline::Number,
            None => Outline::Any,
        }
    };
    split_outside_brackets(ty, " -> ").into_iter().map(outline).collect()
}
