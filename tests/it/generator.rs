//! Seeded, well-typed and total Haskell expressions, for the property tests.

/// How many times their usual number of cases the property tests try.
pub fn effort() -> u64 {
    if std::env::var_os("SCRYBE_LONG_TESTS").is_some() { 20 } else { 1 }
}

pub const PREAMBLE: &str = "\
{-# LANGUAGE BangPatterns, LambdaCase, MultiWayIf, ViewPatterns, DeriveFoldable, DeriveFunctor #-}
module Random where

infixr 5 :^
data T a = L | a :^ T a | R {left :: T a, tag :: !Int} deriving (Eq, Ord, Show, Functor, Foldable)
";

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Integer,
    Bool,
    Char,
    List(Box<Type>),
    Maybe(Box<Type>),
    Tree(Box<Type>),
    Pair(Box<Type>, Box<Type>),
}

use Type::*;

impl Type {
    pub fn text(&self) -> String {
        match self {
            Int => "Int".into(),
            Integer => "Integer".into(),
            Bool => "Bool".into(),
            Char => "Char".into(),
            List(a) => format!("[{}]", a.text()),
            Maybe(a) => format!("(Maybe {})", a.text()),
            Tree(a) => format!("(T {})", a.text()),
            Pair(a, b) => format!("({}, {})", a.text(), b.text()),
        }
    }
}

/// Templates, in which `<t>` is an expression of type `t`, `<t:>` is one with its type written out, and `<=t>` is a
/// pattern and `<!t>` a variable, in scope up to the matching `<.>`. `r` is the result, `a` and `b` are random, `c` is Bool, `i` is Int, `t` is a tree, `e` and
/// `f` are the arguments of the result's type, and an upper-case letter is the list of that type.
const ANY: &[&str] = &[
    "if <c> then <r> else <r>",
    "case <a:> of { <=a> -> <r><.>; <=a> | <c> -> <r><.>; <=a> -> <r><.>; _ -> <r> }",
    "(\\case { <=a> | <c>, <=b> <- <b:> -> <r><.><.>; _ -> <r> }) <a:>",
    "let { go <=a> <=b> = <r><.><.>; go <=a> <=b> | <c> = <r><.><.>; go _ _ = <r> } in go <a:> <b:>",
    "(\\<!a> -> <r><.>) <a:>",
    "let { pick p x y = if p x y then x else y } in pick (const (const (pick (<) <c> <c>))) <r> <r>",
    "let { best x y | x >= y = x | otherwise = y } in if best <a:> <a> == <a> then best <r> <r> else <r>",
    "let { ev n x y = if n <= 0 then x else od (n - 1) x y; od n x y = ev (n - 1) y x } in ev (mod <i> 9) <r> <r>",
    "if | <c> -> <r> | <=a> <- <a:> -> <r><.> | otherwise -> <r>",
    "foldr (\\<!a> <!r> -> <r><.><.>) <r> (take 3 <A:>)",
    "maybe <r> id (lookup <a:> (zip <A> <R>))",
    "fst (<r>, undefined)",
    "seq <a:> <r>",
    "max <r> <r>",
];
const NUMBER: &[&str] = &[
    "<r> + <r> * <r> - <r>",
    "- <r> ^ 2",
    "<r> `div` 3 + <r> `rem` (-4)",
    "fromIntegral (length (show <a:>))",
    "sum (fmap (const <r>) <t:>)",
    "let { n = 2 ^ 63 } in n + <r>",
];
const BOOL: &[&str] = &["<a:> == <a> || <c> && <c>", "<a:> < <a>", "elem <a:> <A>", "compare <a:> <a> /= GT"];
const LIST: &[&str] = &[
    "[<e>, <e>]",
    "<e> : <r> ++ <r>",
    "do { xs <- [<A:>]; <=a> <- take 3 xs; take 2 <r><.> }",
    "let { xs = <A:>; ys = <B:> } in take 5 [v | <=a> <- xs, <c>, <=b> <- ys, let { v = <e> }]<.><.>",
    "take 4 (cycle (<e> : <r>))",
    "foldr (:) [] (<e> :^ R (<e> :^ L) 0)",
];
const MAYBE: &[&str] =
    &["Just <e>", "do { <=a> <- Just <a:>; <r><.> }", "(\\<!a> -> <e><.>) `fmap` Just <a:>"];
const TREE: &[&str] = &["<e> :^ <e> :^ <r>", "R {tag = <i>, left = <r>}", "(R <r> 0) {tag = <i>}"];

/// An expression within a program.
pub struct Subterm {
    pub text: String,
    pub ty: Type,
    pub scope: Vec<(String, Type)>,
}

pub struct Generator {
    seed: u64,
    scope: Vec<(String, Type)>,
    /// Every expression made so far, innermost first.
    pub subterms: Vec<Subterm>,
    /// The index of a subterm to write as a hole. The rest of the program is the same as without it.
    pub cut: Option<usize>,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator { seed, scope: Vec::new(), subterms: Vec::new(), cut: None }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.seed = self.seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.seed >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, options: &[&'a str]) -> &'a str {
        options[self.below(options.len())]
    }

    pub fn ty(&mut self, depth: usize) -> Type {
        match self.below(if depth == 0 { 4 } else { 8 }) {
            0 => Int,
            1 => Integer,
            2 => Bool,
            3 => Char,
            4 => List(self.ty(depth - 1).into()),
            5 => Maybe(self.ty(depth - 1).into()),
            6 => Tree(self.ty(depth - 1).into()),
            _ => Pair(self.ty(depth - 1).into(), self.ty(depth - 1).into()),
        }
    }

    pub fn constant(&mut self, ty: &Type) -> String {
        match ty {
            Int | Integer => self.pick(&["0", "1", "2", "(-1)", "7"]).into(),
            Bool => self.pick(&["True", "False"]).into(),
            Char => self.pick(&["'a'", "'b'", "'\\n'"]).into(),
            List(a) if **a == Char => self.pick(&["\"\"", "\"a\"", "\"ab\""]).into(),
            List(a) if self.below(3) > 0 => format!("[{}, {}]", self.constant(a), self.constant(a)),
            List(_) => "[]".into(),
            Maybe(a) if self.below(3) > 0 => format!("(Just {})", self.constant(a)),
            Maybe(_) => "Nothing".into(),
            Tree(a) if self.below(3) > 0 => format!("({} :^ L)", self.constant(a)),
            Tree(_) => "L".into(),
            Pair(a, b) => format!("({}, {})", self.constant(a), self.constant(b)),
        }
    }

    pub fn variable(&mut self, ty: &Type) -> String {
        let name = format!("x{}", self.scope.len());
        self.scope.push((name.clone(), ty.clone()));
        name
    }

    fn pattern(&mut self, ty: &Type, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        match (self.below(if depth == 0 { 3 } else { 10 }), ty) {
            (0, _) => self.variable(ty),
            (1, _) => "_".into(),
            (2, _) => self.constant(ty),
            (3, _) => format!("{}@({})", self.variable(ty), self.pattern(ty, inner)),
            (4, _) => format!("(!({}))", self.pattern(ty, inner)),
            (5, _) => format!("((: []) -> [{}])", self.pattern(ty, inner)),
            (_, List(a)) => format!("({} : {})", self.pattern(a, inner), self.pattern(ty, inner)),
            (_, Maybe(a)) => format!("(Just {})", self.pattern(a, inner)),
            (6, Tree(_)) => format!("(R {{left = {}}})", self.pattern(ty, inner)),
            (_, Tree(a)) => format!("({} :^ {})", self.pattern(a, inner), self.pattern(ty, inner)),
            (6, Pair(a, b)) => format!("(~({}, {}))", self.variable(a), self.variable(b)),
            (_, Pair(a, b)) => format!("({}, {})", self.pattern(a, inner), self.pattern(b, inner)),
            _ => self.constant(ty),
        }
    }

    pub fn expr(&mut self, ty: &Type, depth: usize) -> String {
        let text = self.uncut_expr(ty, depth);
        let is_cut = self.cut == Some(self.subterms.len());
        self.subterms.push(Subterm { text: text.clone(), ty: ty.clone(), scope: self.scope.clone() });
        if is_cut { format!("(_ :: {})", ty.text()) } else { text }
    }

    fn uncut_expr(&mut self, ty: &Type, depth: usize) -> String {
        if depth == 0 || self.below(6) == 0 {
            let names: Vec<_> =
                self.scope.iter().filter(|(_, found)| found == ty).map(|(name, _)| name.clone()).collect();
            return if names.is_empty() || self.below(4) == 0 {
                self.constant(ty)
            } else {
                names[self.below(names.len())].clone()
            };
        }
        let template = match ty {
            _ if self.below(2) == 0 => self.pick(ANY),
            Int | Integer => self.pick(NUMBER),
            Bool => self.pick(BOOL),
            Char => "last ('.' : show <a:>)",
            List(_) => self.pick(LIST),
            Maybe(_) => self.pick(MAYBE),
            Tree(_) => self.pick(TREE),
            Pair(..) => "<e>, <f>",
        };
        format!("({})", self.expand(template, ty, depth - 1))
    }

    fn expand(&mut self, template: &str, result: &Type, depth: usize) -> String {
        let (a, b) = (self.ty(2), self.ty(1));
        let named = |letter: char| match (letter.to_ascii_lowercase(), result) {
            ('a', _) => a.clone(),
            ('b', _) => b.clone(),
            ('c', _) => Bool,
            ('i', _) => Int,
            ('t', _) => Tree(b.clone().into()),
            ('e', List(inner) | Maybe(inner) | Tree(inner) | Pair(inner, _)) | ('f', Pair(_, inner)) => {
                (**inner).clone()
            }
            _ => result.clone(),
        };
        let (mut text, mut marks, mut rest) = (String::new(), Vec::new(), template);
        while let Some(first) = rest.chars().next() {
            let slot = rest.strip_prefix('<').and_then(|rest| rest.split_once('>'));
            let Some((slot, after)) = slot.filter(|(slot, _)| slot.len() <= 2 && !slot.contains(' ')) else {
                text.push(first);
                rest = &rest[1..];
                continue;
            };
            let letter = slot.chars().find(char::is_ascii_alphabetic).unwrap_or('r');
            let ty = if letter.is_ascii_uppercase() { List(named(letter).into()) } else { named(letter) };
            marks.extend(slot.starts_with(['=', '!']).then_some(self.scope.len()));
            match slot.as_bytes() {
                [b'.'] => self.scope.truncate(marks.pop().unwrap()),
                [b'=', _] => text += &self.pattern(&ty, 2),
                [b'!', _] => text += &self.variable(&ty),
                [_, b':'] => text += &format!("({} :: {})", self.expr_beside(&marks, &ty, depth), ty.text()),
                _ => text += &self.expr(&ty, depth),
            }
            rest = after;
        }
        text
    }

    /// What a pattern is matched against can't use that pattern's variables, though it is written after them.
    fn expr_beside(&mut self, marks: &[usize], ty: &Type, depth: usize) -> String {
        let hidden = self.scope.split_off(marks.last().copied().unwrap_or(self.scope.len()));
        let text = self.expr(ty, depth);
        self.scope.extend(hidden);
        text
    }
}
