//! The conditions of cabal, such as `os(linux) && !impl(ghc < 9.4)`.

use std::env::consts;

use rustc_hash::FxHashMap;

use super::{MAX_DEPTH, When};

#[derive(Debug)]
pub(super) enum Condition {
    /// One that depends on the compiler alone.
    Fixed(When),
    Os(String),
    Arch(String),
    Flag(String),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// What conditions ask about, apart from the compiler.
#[derive(Clone, Debug)]
pub(in crate::project) struct Environment {
    os: String,
    arch: String,
    /// By names in lower case.
    pub flags: FxHashMap<String, When>,
}

impl Environment {
    /// This machine, with no flags.
    pub fn host() -> Environment {
        let (os, arch) = (usual_name(consts::OS), usual_name(consts::ARCH));
        Environment { os, arch, flags: FxHashMap::default() }
    }

    /// The same machine, with no flags.
    pub fn platform(&self) -> Environment {
        Environment { os: self.os.clone(), arch: self.arch.clone(), flags: FxHashMap::default() }
    }
}

impl Condition {
    pub fn parse(text: &str) -> Condition {
        let text = text.to_lowercase();
        let mut parser = Parser { rest: &text, depth: 0 };
        let condition = parser.any(Parser::test).filter(|_| parser.rest.trim().is_empty());
        condition.unwrap_or(Condition::Fixed(When::UNKNOWN))
    }

    pub fn decide(&self, environment: &Environment) -> When {
        match self {
            Condition::Fixed(when) => *when,
            Condition::Os(name) => When::of(*name == environment.os),
            Condition::Arch(name) => When::of(*name == environment.arch),
            Condition::Flag(name) => environment.flags.get(name).copied().unwrap_or(When::UNKNOWN),
            Condition::Not(inner) => !inner.decide(environment),
            Condition::All(parts) => !parts.iter().map(|part| !part.decide(environment)).collect::<When>(),
            Condition::Any(parts) => parts.iter().map(|part| part.decide(environment)).collect(),
        }
    }

    /// Changes as little as it can of the environment so that the condition may come out as wanted.
    pub fn assume(&self, wanted: bool, environment: &mut Environment) {
        let is_met = |environment: &Environment| self.decide(environment) != When::of(!wanted);
        let named = |name: &String| if wanted { name.clone() } else { String::new() };
        match self {
            _ if is_met(environment) => {}
            Condition::Fixed(_) => {}
            Condition::Os(name) => environment.os = named(name),
            Condition::Arch(name) => environment.arch = named(name),
            Condition::Flag(name) => drop(environment.flags.insert(name.clone(), When::of(wanted))),
            Condition::Not(inner) => inner.assume(!wanted, environment),
            Condition::All(parts) | Condition::Any(parts) => {
                let one_is_enough = matches!(self, Condition::Any(_)) == wanted;
                for part in parts {
                    part.assume(wanted, environment);
                    if one_is_enough && part.decide(environment) != When::of(!wanted) {
                        break;
                    }
                }
            }
        }
    }
}

/// cabal and Rust each have several names for one system or processor.
fn usual_name(name: &str) -> String {
    let usual = match name {
        "mingw32" | "win32" | "cygwin32" => "windows",
        "darwin" | "macos" => "osx",
        "kfreebsdgnu" => "freebsd",
        "solaris2" | "illumos" => "solaris",
        "linux-android" | "linux-androideabi" | "linux-androideabihf" => "android",
        "gnu" => "hurd",
        "x86" => "i386",
        "arm64" => "aarch64",
        "armeb" | "armel" => "arm",
        "mipsel" | "mipseb" => "mips",
        "powerpc" => "ppc",
        "powerpc64" => "ppc64",
        "powerpc64le" => "ppc64le",
        other => other,
    };
    usual.to_owned()
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

/// Conditions and ranges of versions differ only in what their operators join.
type Atom<'a> = fn(&mut Parser<'a>) -> Option<Condition>;

impl<'a> Parser<'a> {
    fn any(&mut self, atom: Atom<'a>) -> Option<Condition> {
        let all = |parser: &mut Self| parser.joined("&&", |parser| parser.operand(atom)).map(Condition::All);
        self.joined("||", all).map(Condition::Any)
    }

    fn joined(&mut self, by: &str, part: impl Fn(&mut Self) -> Option<Condition>) -> Option<Vec<Condition>> {
        let mut parts = vec![part(self)?];
        while self.eat(by) {
            parts.push(part(self)?);
        }
        Some(parts)
    }

    fn operand(&mut self, atom: Atom<'a>) -> Option<Condition> {
        self.depth += 1;
        let operand = if self.depth > MAX_DEPTH {
            None
        } else if self.eat("!") {
            Some(Condition::Not(Box::new(self.operand(atom)?)))
        } else if self.eat("(") {
            self.any(atom).filter(|_| self.eat(")"))
        } else {
            atom(self)
        };
        self.depth -= 1;
        operand
    }

    fn test(&mut self) -> Option<Condition> {
        let word = self.word();
        if let Ok(holds) = word.parse() {
            return Some(Condition::Fixed(When::of(holds)));
        }
        let name = self.eat("(").then(|| self.word())?;
        let test = match word {
            "os" => Condition::Os(usual_name(name)),
            "arch" => Condition::Arch(usual_name(name)),
            "flag" => Condition::Flag(name.to_owned()),
            "impl" => {
                let has_range = !self.rest.trim_start().starts_with(')');
                let range = if has_range { self.any(Parser::bound)? } else { Condition::Fixed(When::ALWAYS) };
                if name == "ghc" { range } else { Condition::Fixed(When::NEVER) }
            }
            _ => return None,
        };
        self.eat(")").then_some(test)
    }

    fn bound(&mut self) -> Option<Condition> {
        let relations = ["-any", "-none", "^>=", ">=", "<=", "==", ">", "<"];
        let relation = relations.into_iter().find(|relation| self.eat(relation))?;
        if relation.starts_with('-') {
            return Some(Condition::Fixed(When::of(relation == "-any")));
        }
        let numbers = self.word().trim_end_matches('.').split('.').map(|number| number.parse().ok());
        let bound: &[u64] = &numbers.collect::<Option<Vec<_>>>()?;
        let is_prefix = self.eat("*");
        let series = [bound[0], bound.get(1).copied().unwrap_or(0)];
        Some(Condition::Fixed(When::ghc(|version| match relation {
            "^>=" => version >= bound && version.starts_with(&series),
            ">=" => version >= bound,
            "<=" => version <= bound,
            ">" => version > bound,
            "<" => version < bound,
            _ => version == bound || (is_prefix && version.starts_with(bound)),
        })))
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let end = text.find(|c: char| !c.is_alphanumeric() && !"-_.".contains(c)).unwrap_or(text.len());
        self.rest = &text[end..];
        &text[..end]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conditions_hold_for_every_ghc_for_none_or_for_some() {
        let mut environment = Environment { os: "osx".into(), arch: "aarch64".into(), ..Environment::host() };
        environment.flags.insert("dev".into(), When::ALWAYS);
        let deep = "(".repeat(100_000);
        for (text, expected) in [
            ("os(Darwin) && arch(arm64) && flag(Dev) && True", Some(true)),
            ("!os(osx) || false", Some(false)),
            ("true || false && false", Some(true)),
            ("!(true || false) || !!false", Some(false)),
            ("impl(ghc) && !impl(ghcjs >= 0.1)", Some(true)),
            ("impl(ghc > 9.0 && < 10)", Some(true)),
            ("impl(ghc == 9.*) && impl(ghc -any)", Some(true)),
            ("impl(ghc < 9 || == 9.2 || >= 9.14 || ^>= 8.10)", Some(false)),
            ("impl(ghc >= 9.4) || impl(ghc < 9.6)", Some(true)),
            ("impl(ghc >= 9.4) && os(windows)", Some(false)),
            ("impl(ghc>=9.0.2)", None),
            ("impl(ghc ^>= 9.6.2)", None),
            ("impl(ghc == 9.12.*)", None),
            ("flag(undeclared)", None),
            ("os(osx) &&", None),
            (&deep, None),
        ] {
            let when = Condition::parse(text).decide(&environment);
            assert_eq!([true, false].into_iter().find(|&it| when == When::of(it)), expected, "{text}");
        }
    }
}
