//! Names for binders, by wish, type and role. None shadows or captures anything, and an unused binder has none.

use super::code::{Code, Pat, Qualifier, Row, Var};
use super::definitions::Definition;
use super::scope::Scope;
use crate::lang::{Con, DataId, Definitions, Form, Name, Type};

const KEYWORDS: &str = "by case class data default deriving do else forall foreign if import in infix infixl infixr \
    instance let mdo module newtype of pattern proc rec static then type using where";

/// For a letter that is taken, those that people take instead.
const STAND_INS: [(&str, &str); 12] = [
    ("x", "y z w u"),
    ("y", "z w x u"),
    ("z", "w y x"),
    ("n", "m k"),
    ("i", "j k"),
    ("j", "k"),
    ("f", "g h"),
    ("g", "h"),
    ("p", "q"),
    ("s", "t"),
    ("c", "d"),
    ("k", "j"),
];

pub(super) struct Namer<'a> {
    scope: &'a Scope<'a>,
    /// The binders around the code that is being named.
    bound: Vec<Var>,
    /// Names that an import is about to bring in.
    imported: Vec<Name>,
    /// Parameters that this clause no longer binds, so that their names are free again.
    freed: Vec<Name>,
    /// What the binders of the clause would like to be called.
    wished: Vec<Name>,
    /// Unused binders are named too, since the code is still to be written.
    keeps_unused: bool,
}

impl<'a> Namer<'a> {
    pub fn new(scope: &'a Scope<'a>, imported: Vec<Name>, keeps_unused: bool) -> Self {
        Namer { scope, bound: Vec::new(), imported, freed: Vec::new(), wished: Vec::new(), keeps_unused }
    }

    /// With `blanks`, parameters of the source that the clause does not use become `_`.
    pub fn clause(&mut self, row: &mut Row, blanks: bool) {
        for part in row.pats.iter().flat_map(Pat::parts) {
            if let Pat::As(var, _) = part
                && !row.body.mentions(var)
            {
                self.freed.push(var.name.clone());
            }
        }
        for pat in &mut row.pats {
            let unused = pat.parts().into_iter().filter_map(Pat::as_var).filter(|var| {
                blanks && !self.keeps_unused && !var.name.starts_with('_') && !row.body.mentions(var)
            });
            *pat = unused.fold(pat.clone(), |pat, var| pat.with(var, &Pat::Wild));
        }
        self.note_wishes(row.pats.iter().collect(), &row.body);
        self.within(&mut row.pats, &mut row.body, |_| Role::Parameter);
        self.freed.clear();
        self.wished.clear();
    }

    fn note_wishes(&mut self, pats: Vec<&Pat>, body: &Code) {
        let vars = pats.into_iter().chain(body.patterns()).flat_map(Pat::vars);
        self.wished.extend(vars.map(|var| var.wish.clone()));
        body.children().into_iter().for_each(|child| self.note_wishes(Vec::new(), child));
    }

    fn code(&mut self, code: &mut Code) {
        let outer = self.bound.len();
        match code {
            Code::Var(var) => {
                if let Some(bound) = self.bound.iter().rfind(|bound| *bound == var) {
                    var.name = bound.name.clone();
                }
            }
            Code::Lambda(pats, body) => self.within(pats, body, |_| Role::Element(None)),
            Code::App(head, arguments) => {
                self.code(head);
                arguments.iter_mut().filter(|a| !matches!(a, Code::Lambda(..))).for_each(|a| self.code(a));
                let list = arguments.last().and_then(source_of);
                for argument in arguments {
                    if let Code::Lambda(pats, body) = argument {
                        self.within(pats, body, |var| Role::Element(element_of(list.as_ref(), var)));
                    }
                }
            }
            Code::Let(definitions, body) => {
                self.definitions(definitions, &[body]);
                self.code(body);
            }
            Code::Case(subject, rows) => {
                self.code(subject);
                for row in rows {
                    row.pats.iter_mut().for_each(|pat| self.pat(pat, &[&row.body], Role::part_of(subject)));
                    self.code(&mut row.body);
                    self.bound.truncate(outer);
                }
            }
            Code::Comprehension(last, qualifiers) | Code::Do(last, qualifiers) => {
                for index in 0..qualifiers.len() {
                    let [qualifier, later @ ..] = &mut qualifiers[index..] else { continue };
                    let users: Vec<&Code> =
                        later.iter().flat_map(Qualifier::codes).chain([&**last]).collect();
                    match qualifier {
                        Qualifier::Draw(pat, code) => {
                            self.code(code);
                            let name = source_of(code).and_then(|source| singular(&source.0));
                            self.pat(pat, &users, Role::Element(name));
                        }
                        Qualifier::Let(definitions) => self.definitions(definitions, &users),
                        Qualifier::Plain(code) => self.code(code),
                    }
                }
                self.code(last);
            }
            _ => code.children_mut().into_iter().for_each(|child| self.code(child)),
        }
        self.bound.truncate(outer);
    }

    /// Leaves their names bound. Each is in scope in all of them.
    fn definitions(&mut self, definitions: &mut [Definition], users: &[&Code]) {
        let bodies: Vec<Code> = definitions.iter().flat_map(Definition::bodies).cloned().collect();
        let users: Vec<&Code> = bodies.iter().chain(users.iter().copied()).collect();
        for Definition { head, rows, .. } in definitions.iter_mut() {
            let role = match &mut rows[..] {
                [Row { pats, body }] if pats.is_empty() => {
                    if body.is_word() {
                        self.code(body);
                    }
                    Role::part_of(body)
                }
                _ => Role::Function,
            };
            self.pat(head, &users, role);
        }
        for row in definitions.iter_mut().flat_map(|definition| &mut definition.rows) {
            self.within(&mut row.pats, &mut row.body, |_| Role::Parameter);
        }
    }

    fn within(&mut self, pats: &mut [Pat], body: &mut Code, role: impl Fn(Option<&Var>) -> Role) {
        let outer = self.bound.len();
        // The step of a fold over a tree gets what both branches have given.
        let has_sides = matches!(pats, [Pat::Var(left), _, Pat::Var(right), ..] if left.accumulates && left.ty == right.ty);
        for (index, pat) in pats.iter_mut().enumerate() {
            let role = match index {
                0 if has_sides => Role::Side("l"),
                2 if has_sides => Role::Side("r"),
                _ => role(pat.vars().first().copied()),
            };
            self.pat(pat, &[body], role);
        }
        self.code(body);
        self.bound.truncate(outer);
    }

    fn pat(&mut self, pat: &mut Pat, users: &[&Code], role: Role) {
        let is_used = |var: &Var| users.iter().any(|user| user.mentions(var));
        match pat {
            Pat::Wild | Pat::Literal(_) => {}
            Pat::Var(var) if !var.name.is_empty() => {}
            Pat::Var(var) if is_used(var) || self.keeps_unused => self.choose(var, &role),
            Pat::Var(_) => *pat = Pat::Wild,
            Pat::As(var, inner) => {
                if is_used(var) && var.name.is_empty() {
                    self.choose(var, &role);
                }
                let whole = match role {
                    Role::Tail(_) => Role::Tail(None),
                    _ => Role::Part(Some(var.name.clone()).filter(|name| !name.is_empty())),
                };
                self.pat(inner, users, whole);
                if !is_used(var) {
                    *pat = (**inner).clone();
                }
            }
            Pat::Con(symbol, fields) => match (symbol.con(), &mut fields[..]) {
                (Some(Con::CONS), [head, tail]) => {
                    if let (Pat::Var(head), Pat::Var(tail)) = (&mut *head, &mut *tail) {
                        self.keep_paired(head, tail);
                    }
                    let whole = if let Role::Part(whole) = &role { whole.clone() } else { None };
                    self.pat(head, users, Role::Element(whole.as_deref().and_then(singular)));
                    let plural = head.as_var().map(|head| format!("{}s", head.name).into());
                    let reused = whole.filter(|name| singular(name).is_some());
                    let name = reused.filter(|name| self.is_free(name)).or(plural);
                    self.pat(tail, users, Role::Tail(name.filter(|_| !matches!(role, Role::Tail(_)))));
                }
                (con, fields) => {
                    let names = con.map(|con| self.field_names(con)).unwrap_or_default();
                    for (index, field) in fields.iter_mut().enumerate() {
                        self.pat(field, users, Role::Element(names.get(index).cloned().flatten()));
                    }
                }
            },
        }
    }

    /// If one of `x : xs` has to give up its name, both do.
    fn keep_paired(&self, head: &mut Var, tail: &mut Var) {
        let plural = |name: &str| format!("{name}s");
        let is_free = |name: &String| self.is_free_for(head, name) && self.is_free_for(tail, &plural(name));
        if *tail.wish == plural(&head.wish)
            && let Some(name) = stand_ins(&head.wish).into_iter().find(is_free)
        {
            (tail.wish, head.wish) = (plural(&name).into(), name.into());
        }
    }

    fn choose(&mut self, var: &mut Var, role: &Role) {
        let mut names = if var.wish.is_empty() { self.usual_names(var, role) } else { stand_ins(&var.wish) };
        if matches!(role, Role::Function) && var.wish.len() > 2 {
            names.push("go".into());
        }
        let first = names.first().cloned().unwrap_or_else(|| "x".into());
        let marked =
            (1..).map(|count| if count == 1 { format!("{first}'") } else { format!("{first}{count}") });
        let name = names.into_iter().chain(marked).find(|name| self.is_free_for(var, name));
        var.name = name.unwrap_or_default().into();
        self.bound.push(var.clone());
    }

    fn usual_names(&self, var: &Var, role: &Role) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        if let Role::Side(side) = role {
            names.push(side.to_string());
        }
        if var.accumulates {
            names.push("acc".into());
        }
        match role {
            Role::Element(Some(name)) => names.push(name.to_string()),
            Role::Tail(name) => names.extend(name.as_deref().into_iter().chain(["rest"]).map(String::from)),
            Role::Parameter if var.ty.as_ref().is_some_and(is_whole_number) => names.extend(list("n m k")),
            _ => {}
        }
        names.extend(var.ty.as_ref().map_or_else(|| list("x y z"), |ty| self.by_type(ty)));
        names
    }

    /// A recipe's variable takes no name that another of them wishes for.
    fn is_free_for(&self, var: &Var, name: &str) -> bool {
        if *var.wish == *name {
            return self.is_unused(name)
                && (self.scope.target.module.holes.len() == 1 || !is_importable(name));
        }
        self.is_free(name) && (var.wish.is_empty() || self.wished.iter().all(|wish| **wish != *name))
    }

    fn is_free(&self, name: &str) -> bool {
        self.is_unused(name) && !is_importable(name)
    }

    fn is_unused(&self, name: &str) -> bool {
        let is = |other: &Name| &**other == name;
        let is_taken =
            !self.freed.iter().any(is) && self.scope.target.program.is_taken(name, self.scope.hole);
        let is_reserved = KEYWORDS.split_whitespace().any(|keyword| keyword == name);
        let is_bound = self.bound.iter().any(|var| is(&var.name)) || self.imported.iter().any(is);
        !(is_taken || is_reserved || is_bound)
    }

    fn by_type(&self, ty: &Type) -> Vec<String> {
        let (data, arguments) = match (ty, ty.as_data()) {
            (Type::Var(_, name), _) if matches!(&**name, "k" | "v" | "e") => {
                return list(&format!("{name} x y z"));
            }
            (_, Some(found)) => found,
            _ => return list("x y z w u v"),
        };
        let described = self.scope.target.program.data(data);
        match (data, described.form) {
            (DataId::ARROW, _) if ty.uncurry().1 == &Type::Con(DataId::BOOL) => list("p q f g"),
            (DataId::ARROW, _) => list("f g h"),
            (DataId::LIST, _) => match arguments.first().map(|element| (*element, element.as_data())) {
                Some((Type::Con(DataId::CHAR), _)) => list("s t cs"),
                Some((_, Some((DataId::LIST, _)))) => list("xss yss zss"),
                Some((element, _)) => self.by_type(element).into_iter().map(|name| name + "s").collect(),
                None => list("xs ys zs"),
            },
            (DataId::INT | DataId::INTEGER | DataId::DOUBLE, _) => list("x y z w n m"),
            (DataId::CHAR, _) => list("c d e"),
            (DataId::BOOL, _) => list("b c"),
            (DataId::MAYBE, _) => list("m mx my"),
            (_, Form::Map) => list("m"),
            (_, Form::Text) => list("t s"),
            _ if data.tuple_width().is_some() => list("p q"),
            _ => match initial(&described.name).as_deref() {
                Some("n") => list("n m k"),
                initial => list(initial.unwrap_or("x y z")),
            },
        }
    }

    /// A name for each field of a constructor, where its type alone would not give the best.
    fn field_names(&self, con: Con) -> Vec<Option<Name>> {
        let program = self.scope.target.program;
        let data = program.data(con.data);
        let Some(constructor) = data.constructors.get(con.tag as usize) else { return Vec::new() };
        let is_recursive = |ty: &Type| ty.as_data().is_some_and(|(data, _)| data == con.data);
        let branches = constructor.fields.iter().filter(|field| is_recursive(&field.ty)).count();
        let is_tree = constructor.fields.len() > 2 || data.name.contains("Tree");
        let mut sides = match branches {
            2 if is_tree => ["l", "r"].iter(),
            2.. => ["a", "b", "c", "d"].iter(),
            _ => [].iter(),
        };
        let name = |field: &crate::lang::Field| match field.selector.filter(|_| !data.in_library) {
            Some(selector) => {
                let name = program.signature(selector).name.clone();
                initial(name.rfind(char::is_uppercase).map_or(name.trim_start_matches('_'), |at| &name[at..]))
            }
            None if is_recursive(&field.ty) => sides.next().map(|side| Name::from(*side)),
            None => (constructor.fields.len() == 1 && is_whole_number(&field.ty)).then(|| "n".into()),
        };
        constructor.fields.iter().map(name).collect()
    }
}

enum Role {
    Parameter,
    Function,
    /// One of several values, with the name that suits it best if there is one.
    Element(Option<Name>),
    /// The pattern for all of a value, which may have a name.
    Part(Option<Name>),
    /// The left or the right of two.
    Side(&'static str),
    /// The rest of a list.
    Tail(Option<Name>),
}

impl Role {
    fn part_of(value: &Code) -> Role {
        Role::Part(source_of(value).filter(|_| value.is_word()).map(|source| source.0))
    }
}

/// Another filling in the file may import a longer name.
fn is_importable(name: &str) -> bool {
    name.len() > 2 && super::imports::is_well_known(name)
}

/// The name, then others of its kind: `xs`, `ys`, `zs`.
fn stand_ins(name: &str) -> Vec<String> {
    let (letter, ending) = name.split_at_checked(1).unwrap_or_default();
    let others = STAND_INS.iter().filter(|known| known.0 == letter && matches!(ending, "" | "s" | "ss"));
    let others = others.flat_map(|known| list(known.1)).map(|other| other + ending);
    [name.to_owned()].into_iter().chain(others).collect()
}

fn list(names: &str) -> Vec<String> {
    names.split(' ').map(String::from).collect()
}

fn is_whole_number(ty: &Type) -> bool {
    matches!(ty, Type::Con(DataId::INT | DataId::INTEGER))
}

fn initial(name: &str) -> Option<Name> {
    name.chars().next().filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_lowercase().to_string().into())
}

/// A plural name for the elements of a list, with the type of the list if it is known.
fn source_of(list: &Code) -> Option<(Name, Option<Type>)> {
    if let Code::Var(var) = list {
        return Some((var.name.clone(), var.ty.clone()));
    }
    let (symbol, arguments) = list.call().filter(|(symbol, _)| symbol.is_base)?;
    let string = Type::list(Type::Con(DataId::CHAR));
    match &*symbol.name {
        "words" => Some(("ws".into(), Some(Type::list(string)))),
        "lines" => Some(("ls".into(), Some(Type::list(string)))),
        "group" | "groupBy" => Some(("gs".into(), None)),
        "filter" | "reverse" | "sort" | "sortOn" | "nub" | "take" | "drop" | "takeWhile" | "dropWhile" => {
            source_of(arguments.last()?)
        }
        _ => None,
    }
}

/// The singular of the list's name, if the variable can stand for its elements.
fn element_of(list: Option<&(Name, Option<Type>)>, var: Option<&Var>) -> Option<Name> {
    let (name, ty) = list?;
    let element = ty.as_ref().and_then(|ty| ty.as_data()?.1.pop());
    let differs = element.zip(var?.ty.as_ref()).is_some_and(|(element, ty)| element != ty);
    singular(name).filter(|_| !differs)
}

fn singular(plural: &str) -> Option<Name> {
    let stem = plural.strip_suffix('s').filter(|stem| stem.starts_with(char::is_lowercase))?;
    let is_word = stem.len() > 2;
    Some(match stem.strip_suffix("ie") {
        Some(root) if root.len() > 2 => format!("{root}y").into(),
        _ if is_word && (stem.ends_with(['s', 'u', 'i'])) => return None,
        _ if ["xe", "che", "she", "sse"].iter().any(|ending| stem.ends_with(ending)) => {
            stem[..stem.len() - 1].into()
        }
        _ => stem.into(),
    })
}
