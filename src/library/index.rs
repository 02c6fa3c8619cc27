//! Finds the library's declarations by name, with one scan of its lines and no parsing.

use std::sync::LazyLock;

use memchr::memchr;
use memchr::memmem::Finder;
use rustc_hash::FxHashMap;

use super::sources::SOURCES;
use crate::lang::{Associativity, DataId, Fixity, Form, Modifier, Prim};

type Text = &'static str;

/// Every name here is an internal one.
#[derive(Default)]
pub(crate) struct Index {
    values: FxHashMap<Text, ValueSource>,
    types: FxHashMap<Text, TypeSource>,
    constructors: FxHashMap<Text, Text>,
    classes: FxHashMap<Text, ClassSource>,
    instances: FxHashMap<(Text, Text), InstanceSource>,
    fixities: FxHashMap<Text, Fixity>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ValueSource {
    /// `signature` is a whole declaration, `name :: type`. Both texts start in column 1.
    Function {
        signature: Text,
        clauses: Text,
    },
    Primitive {
        signature: Text,
        prim: Prim,
    },
    /// The nth of [`ClassSource::methods`].
    Method {
        signature: Text,
        class: Text,
        index: usize,
    },
    /// A record selector of this type.
    Field {
        of: Text,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct TypeSource {
    /// A whole `data`, `newtype` or `type` declaration. A primitive type has no constructors: `data Int`.
    pub declaration: Text,
    pub built_in: Option<DataId>,
    pub form: Form,
}

#[derive(Clone, Debug)]
pub(crate) struct ClassSource {
    /// As in `class Eq a => Ord a`, with no `where`.
    pub head: Text,
    pub methods: Vec<Text>,
    body: Text,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum InstanceSource {
    /// `head` is as in `instance Eq a => Eq [a]`, with no `where`.
    Written { head: Text, body: Text },
    /// The type's declaration derives it.
    Derived,
}

/// The clauses of one method in a class or an instance.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Member(Text);

pub(crate) fn index() -> &'static Index {
    static INDEX: LazyLock<Index> = LazyLock::new(Index::scan);
    &INDEX
}

impl Index {
    /// The name as the library's own text, and its source. Constructors are not among the values.
    pub fn value(&self, name: &str) -> Option<(Text, ValueSource)> {
        self.values.get_key_value(name).map(|(name, source)| (*name, *source))
    }

    /// Lists, tuples, `()` and `->` are syntax, and have no entry.
    pub fn data(&self, name: &str) -> Option<(Text, TypeSource)> {
        self.types.get_key_value(name).map(|(name, source)| (*name, *source))
    }

    /// The constructor's name, then its type's.
    pub fn constructor(&self, name: &str) -> Option<(Text, Text)> {
        self.constructors.get_key_value(name).map(|(name, data)| (*name, *data))
    }

    pub fn class(&self, name: &str) -> Option<(Text, &ClassSource)> {
        self.classes.get_key_value(name).map(|(name, source)| (*name, source))
    }

    /// `head` is a type's name, or one of `[]`, `->`, `()`, `(,)`, `(,,)` and so on.
    pub fn instance(&self, class: &str, head: &str) -> Option<InstanceSource> {
        let instances: &FxHashMap<(&str, &str), InstanceSource> = &self.instances;
        instances.get(&(class, head)).copied()
    }

    /// The class and the head of every instance, in no fixed order.
    #[cfg(test)]
    pub fn instances(&self) -> impl Iterator<Item = (Text, Text)> {
        self.instances.keys().copied()
    }

    /// Of a value or a constructor. `:` is syntax, and has no entry.
    pub fn fixity(&self, name: &str) -> Fixity {
        self.fixities.get(name).copied().unwrap_or_default()
    }

    fn scan() -> Index {
        let mut index = Index::default();
        index.values.reserve(1000);
        index.instances.reserve(400);
        for source in SOURCES {
            let mut rest = *source;
            while !rest.is_empty() {
                let (line, after) = first_line(rest);
                rest = if line.is_empty() || line.starts_with("--") { after } else { index.add(line, after) };
            }
        }
        index
    }

    /// Adds the declaration that starts with `line`, and gives the text after it.
    fn add(&mut self, line: Text, after: Text) -> Text {
        let first = first_word(line);
        let tail = line[first.len()..].trim_ascii_start();
        match first {
            "infixl" => self.add_fixities(Associativity::Left, tail),
            "infixr" => self.add_fixities(Associativity::Right, tail),
            "infix" => self.add_fixities(Associativity::None, tail),
            "data" | "newtype" | "type" => self.add_type(line, tail, first == "type"),
            _ => {
                if let Some(prim) = Prim::named(first) {
                    self.values.insert(first, ValueSource::Primitive { signature: line, prim });
                    return after;
                }
                let (body, rest) = paragraph(after);
                let head = line.strip_suffix(" where").unwrap_or(line);
                match first {
                    "class" => self.add_class(head, body),
                    "instance" => self.add_instance(head, body),
                    _ => self.add_value(bare(first), line, body),
                }
                return rest;
            }
        }
        after
    }

    fn add_value(&mut self, name: Text, signature: Text, clauses: Text) {
        self.values.insert(name, ValueSource::Function { signature, clauses });
    }

    fn add_fixities(&mut self, associativity: Associativity, text: Text) {
        let mut words = text.split([' ', ',', '`']).filter(|word| !word.is_empty());
        let precedence = words.next().and_then(|digit| digit.parse().ok()).unwrap_or(9);
        self.fixities.extend(words.map(|name| (name, Fixity { precedence, associativity })));
    }

    fn add_type(&mut self, declaration: Text, text: Text, is_synonym: bool) {
        let name = first_word(text);
        self.types.insert(name, TypeSource { declaration, built_in: built_in(name), form: form(name) });
        let Some((_, right)) = text.split_once(" = ").filter(|_| !is_synonym) else { return };
        let (constructors, derived) = right.split_once(" deriving ").unwrap_or((right, ""));
        for constructor in constructors.split(" | ") {
            let operator = constructor.split(' ').find(|word| word.starts_with(':') && *word != "::");
            self.constructors.insert(operator.unwrap_or(first_word(constructor)), name);
            if let Some((_, field)) = constructor.split_once('{') {
                self.values.insert(first_word(field), ValueSource::Field { of: name });
            }
        }
        for class in derived.split(['(', ',', ' ', ')']).filter(|word| !word.is_empty()) {
            self.instances.insert((class, name), InstanceSource::Derived);
        }
    }

    fn add_class(&mut self, head: Text, body: Text) {
        let class = first_word(after_context(head));
        let mut methods = Vec::new();
        for signature in body.lines().filter_map(member_start).filter(|line| is_signature(line)) {
            let name = bare(first_word(signature));
            self.values.insert(name, ValueSource::Method { signature, class, index: methods.len() });
            methods.push(name);
        }
        self.classes.insert(class, ClassSource { head, methods, body });
    }

    fn add_instance(&mut self, head: Text, body: Text) {
        let (class, ty) = after_context(head).split_once(' ').unwrap_or_default();
        self.instances.insert((class, type_head(ty)), InstanceSource::Written { head, body });
    }
}

impl ClassSource {
    pub fn default(&self, method: &str) -> Option<Member> {
        find_member(self.body, method)
    }
}

impl InstanceSource {
    /// `None` where the class's default applies, or the instance is derived.
    pub fn method(&self, method: &str) -> Option<Member> {
        match self {
            InstanceSource::Written { body, .. } => find_member(body, method),
            InstanceSource::Derived => None,
        }
    }
}

impl Member {
    /// The clauses, moved to column 1.
    pub fn text(self) -> String {
        self.0.split_inclusive('\n').map(|line| line.strip_prefix("  ").unwrap_or(line)).collect()
    }
}

fn built_in(name: &str) -> Option<DataId> {
    Some(match name {
        "Bool" => DataId::BOOL,
        "Int" => DataId::INT,
        "Integer" => DataId::INTEGER,
        "Double" => DataId::DOUBLE,
        "Char" => DataId::CHAR,
        "Ordering" => DataId::ORDERING,
        "Maybe" => DataId::MAYBE,
        "Either" => DataId::EITHER,
        _ => return None,
    })
}

fn form(name: &str) -> Form {
    match name {
        "Map" => Form::Map,
        "Set" => Form::Set,
        "Text" => Form::Text,
        "Ratio" => Form::Ratio,
        "IO" => Form::Action,
        "QuickCheck'Positive" => Form::Modified(Modifier::Positive),
        "QuickCheck'Negative" => Form::Modified(Modifier::Negative),
        "QuickCheck'NonNegative" => Form::Modified(Modifier::NonNegative),
        "QuickCheck'NonPositive" => Form::Modified(Modifier::NonPositive),
        "QuickCheck'NonZero" => Form::Modified(Modifier::NonZero),
        "QuickCheck'NonEmptyList" => Form::Modified(Modifier::NonEmpty),
        "QuickCheck'OrderedList" | "QuickCheck'SortedList" => Form::Modified(Modifier::Sorted),
        _ => Form::Plain,
    }
}

fn first_line(text: Text) -> (Text, Text) {
    memchr(b'\n', text.as_bytes()).map_or((text, ""), |end| (&text[..end], &text[end + 1..]))
}

/// The lines up to the next empty one, and the rest.
fn paragraph(text: Text) -> (Text, Text) {
    static GAP: LazyLock<Finder> = LazyLock::new(|| Finder::new("\n\n"));
    if text.starts_with('\n') {
        return ("", text);
    }
    text.split_at(GAP.find(text.as_bytes()).map_or(text.len(), |end| end + 1))
}

fn first_word(text: &str) -> &str {
    &text[..text.bytes().position(|byte| byte == b' ').unwrap_or(text.len())]
}

/// An operator without its parentheses.
fn bare(name: &str) -> &str {
    name.strip_prefix('(').and_then(|name| name.strip_suffix(')')).unwrap_or(name)
}

/// What a class or instance head says after its keyword and context.
fn after_context(head: Text) -> Text {
    head.split_once('=').map_or(head, |(_, rest)| rest).split_once(' ').map_or(head, |(_, rest)| rest)
}

fn type_head(ty: Text) -> Text {
    const TUPLES: [Text; 6] = ["(,)", "(,,)", "(,,,)", "(,,,,)", "(,,,,,)", "(,,,,,,)"];
    let commas = ty.bytes().filter(|&byte| byte == b',').count();
    match ty.as_bytes() {
        [b'[', ..] => "[]",
        b"()" => "()",
        _ if commas > 0 => TUPLES.get(commas - 1).unwrap_or(&ty),
        [b'(', ..] if ty.contains("->") => "->",
        [b'(', ..] => first_word(&ty[1..]),
        _ => ty,
    }
}

/// The line without its indentation, if a signature or a clause of a member starts on it.
fn member_start(line: &str) -> Option<&str> {
    line.strip_prefix("  ").filter(|text| !text.starts_with(' '))
}

fn is_signature(line: &str) -> bool {
    line[first_word(line).len()..].starts_with(" :: ")
}

/// The name that a clause defines: `f x`, `(+) = g`, `x + y` or `(x : xs) == ys`.
fn defined_name(clause: &str) -> &str {
    let mut depth = 0;
    let mut words = clause.split(|c| {
        depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
        c == ' ' && depth == 0
    });
    let (first, second) = (words.next().unwrap_or(""), words.next().unwrap_or("="));
    let is_operator = second.bytes().all(|byte| b"!$%&*+./<=>\\^|-".contains(&byte));
    if is_operator && second != "=" && second != "|" { second } else { bare(first) }
}

fn find_member(body: Text, method: &str) -> Option<Member> {
    let (mut start, mut offset) = (None, 0);
    for line in body.split_inclusive('\n') {
        if let Some(text) = member_start(line) {
            if !is_signature(text) && defined_name(text.trim_end()) == method {
                start.get_or_insert(offset);
            } else if start.is_some() {
                break;
            }
        }
        offset += line.len();
    }
    start.map(|start| Member(&body[start..offset]))
}
