//! Compiles nested patterns to flat `Case`s. Adjacent rows that test the same value share one `Case`.

use super::{Infer, lambda, let_in};
use crate::lang::{Alt, Con, Expr, Scalar, VarId};

/// A pattern once it is typed.
#[derive(Clone)]
pub(super) enum Pat {
    Any,
    Bind(VarId, Box<Pat>),
    Con(Con, Vec<Pat>),
    Newtype(Con, Box<Pat>),
    Equals { equality: Expr, value: Expr, scalar: Option<Scalar> },
    View(Expr, Box<Pat>),
    Lazy(Box<Pat>),
    Bang(Box<Pat>),
}

pub(super) struct Row {
    /// Last column first.
    patterns: Vec<Pat>,
    /// It may end in `Fail`.
    body: Expr,
}

/// Rows of one sort, other than `Alone`, can be matched together.
#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Any,
    Con,
    Newtype,
    Alone,
}

impl Row {
    pub fn new(mut patterns: Vec<Pat>, body: Expr) -> Row {
        patterns.reverse();
        Row { patterns, body }
    }
}

impl Pat {
    fn sort(&self) -> Sort {
        match self {
            Pat::Any => Sort::Any,
            Pat::Con(..) => Sort::Con,
            Pat::Newtype(..) => Sort::Newtype,
            _ => Sort::Alone,
        }
    }

    pub fn parts(&self) -> &[Pat] {
        match self {
            Pat::Con(_, parts) => parts,
            Pat::Bind(_, inner)
            | Pat::Newtype(_, inner)
            | Pat::View(_, inner)
            | Pat::Lazy(inner)
            | Pat::Bang(inner) => std::slice::from_ref(inner),
            Pat::Any | Pat::Equals { .. } => &[],
        }
    }

    fn collect_variables(&self, found: &mut Vec<VarId>) {
        if let Pat::Bind(var, _) = self {
            found.push(*var);
        }
        self.parts().iter().for_each(|part| part.collect_variables(found));
    }

    /// The same pattern, but it binds only `kept`, and under another name.
    fn binding_only(&self, kept: Option<(VarId, VarId)>) -> Pat {
        let inner = |inner: &Pat| Box::new(inner.binding_only(kept));
        match (self, kept) {
            (Pat::Bind(var, part), Some((kept, name))) if *var == kept => Pat::Bind(name, inner(part)),
            (Pat::Bind(_, part), _) => part.binding_only(kept),
            (Pat::Con(con, parts), _) => {
                Pat::Con(*con, parts.iter().map(|part| part.binding_only(kept)).collect())
            }
            (Pat::Newtype(con, part), _) => Pat::Newtype(*con, inner(part)),
            (Pat::View(function, part), _) => Pat::View(function.clone(), inner(part)),
            (Pat::Lazy(part), _) => Pat::Lazy(inner(part)),
            (Pat::Bang(part), _) => Pat::Bang(inner(part)),
            _ => self.clone(),
        }
    }
}

/// The places where the expression gives up.
fn failures<'a>(expr: &'a mut Expr, found: &mut Vec<&'a mut Expr>) {
    match expr {
        Expr::Fail => found.push(expr),
        Expr::Let(_, body) | Expr::Try(_, body) => failures(body, found),
        Expr::Case(_, alts, default) => {
            alts.iter_mut().for_each(|alt| failures(&mut alt.body, found));
            default.iter_mut().for_each(|default| failures(default, found));
        }
        _ => {}
    }
}

/// The first expression, or the second where that gives up. A `Try` is made only to avoid copying code.
pub(super) fn or_else(mut first: Expr, second: Expr) -> Expr {
    if matches!(second, Expr::Fail) {
        return first;
    }
    let mut places = Vec::new();
    failures(&mut first, &mut places);
    match &mut places[..] {
        [] => {}
        [only] => **only = second,
        _ if matches!(second, Expr::Raise(_) | Expr::Con(_) | Expr::Var(_)) => {
            places.into_iter().for_each(|place| *place = second.clone())
        }
        _ => return Expr::Try(Box::new(first), Box::new(second)),
    }
    first
}

pub(super) fn exhaustive(expr: Expr, place: &str) -> Expr {
    or_else(expr, Expr::Raise(format!("Non-exhaustive {place}").into()))
}

pub(super) fn if_then(condition: Expr, yes: Expr, no: Expr) -> Expr {
    let alt = |con, body| Alt { con, fields: Vec::new(), body };
    Expr::Case(Box::new(condition), vec![alt(Con::FALSE, no), alt(Con::TRUE, yes)], None)
}

pub(super) fn force(value: Expr, body: Expr) -> Expr {
    Expr::Case(Box::new(value), Vec::new(), Some(Box::new(body)))
}

impl Infer<'_> {
    /// A function that tries the rows in turn. `place` says where, should none of them match.
    pub(super) fn function_of(&mut self, arity: usize, rows: Vec<Row>, place: &str) -> Expr {
        let parameters = self.state.fresh_vars(arity);
        let columns: Vec<_> = parameters.iter().rev().copied().collect();
        lambda(parameters, exhaustive(self.compile(columns, rows), place))
    }

    /// Matches one value against rows of one pattern each. The result may end in `Fail`.
    pub(super) fn scrutinize(&mut self, value: Expr, rows: Vec<Row>) -> Expr {
        if let Expr::Var(var) = value
            && !self.patches.contains_key(&var)
        {
            return self.compile(vec![var], rows);
        }
        let sorts = || rows.iter().flat_map(|row| &row.patterns).map(Pat::sort);
        let is_tested_once = sorts().next() == Some(Sort::Con)
            && sorts().skip_while(|&s| s == Sort::Con).all(|s| s == Sort::Any);
        let var = self.state.fresh_var();
        let mut code = self.compile(vec![var], rows);
        let first = match &mut code {
            Expr::Try(first, _) => &mut **first,
            code => code,
        };
        match first {
            Expr::Case(scrutinee, ..) if is_tested_once => **scrutinee = value,
            _ => return let_in(vec![(var, value)], code),
        }
        code
    }

    /// One lazy binding for each variable of a pattern that is to match `whole`.
    pub(super) fn projections(&mut self, pattern: &Pat, whole: VarId) -> Vec<(VarId, Expr)> {
        let mut vars = Vec::new();
        pattern.collect_variables(&mut vars);
        let project = |var| {
            let inner = self.state.fresh_var();
            let row = Row::new(vec![pattern.binding_only(Some((var, inner)))], Expr::Var(inner));
            (var, exhaustive(self.compile(vec![whole], vec![row]), "patterns in a pattern binding"))
        };
        vars.into_iter().map(project).collect()
    }

    /// An expression that has a value only once the pattern has matched `whole`.
    pub(super) fn match_only(&mut self, pattern: &Pat, whole: VarId) -> Expr {
        let row = Row::new(vec![pattern.binding_only(None)], Expr::Con(Con::tuple(0)));
        exhaustive(self.compile(vec![whole], vec![row]), "patterns in a pattern binding")
    }

    /// The columns are in the order of each row's patterns, so the next to test is last.
    fn compile(&mut self, mut columns: Vec<VarId>, rows: Vec<Row>) -> Expr {
        let Some(var) = columns.pop() else {
            return rows.into_iter().rev().fold(Expr::Fail, |rest, row| or_else(row.body, rest));
        };
        let mut blocks: Vec<(Sort, Vec<(Pat, Row)>)> = Vec::new();
        for mut row in rows {
            let mut pattern = row.patterns.pop().unwrap_or(Pat::Any);
            while let Pat::Bind(name, inner) = pattern {
                self.aliases.insert(name, var);
                pattern = *inner;
            }
            match blocks.last_mut() {
                Some((sort, block)) if *sort == pattern.sort() && *sort != Sort::Alone => {
                    block.push((pattern, row))
                }
                _ => blocks.push((pattern.sort(), vec![(pattern, row)])),
            }
        }
        let mut code = Expr::Fail;
        for (sort, mut block) in blocks.into_iter().rev() {
            let first = match sort {
                Sort::Any => self.compile(columns.clone(), block.into_iter().map(|(_, row)| row).collect()),
                Sort::Con | Sort::Newtype => self.constructors(var, &columns, block, sort),
                Sort::Alone => {
                    block.pop().map_or(Expr::Fail, |(pattern, row)| self.alone(var, &columns, pattern, row))
                }
            };
            code = or_else(first, code);
        }
        code
    }

    fn constructors(&mut self, var: VarId, columns: &[VarId], block: Vec<(Pat, Row)>, sort: Sort) -> Expr {
        let mut arms = std::collections::BTreeMap::<Con, (usize, Vec<Row>)>::new();
        for (pattern, mut row) in block {
            let (con, parts) = match pattern {
                Pat::Con(con, parts) => (con, parts),
                Pat::Newtype(con, inner) => (con, vec![*inner]),
                _ => continue,
            };
            let arm = arms.entry(con).or_insert((parts.len(), Vec::new()));
            row.patterns.extend(parts.into_iter().rev());
            arm.1.push(row);
        }
        let mut alts = Vec::new();
        for (con, (arity, rows)) in arms {
            let fields = self.state.fresh_vars(arity);
            let body = self.compile(columns.iter().chain(fields.iter().rev()).copied().collect(), rows);
            if let (Sort::Newtype, &[field]) = (sort, &fields[..]) {
                return let_in(vec![(field, self.unwrap_newtype(con, Expr::Var(var)))], body);
            }
            alts.push(Alt { con, fields, body });
        }
        let count = alts.first().map_or(0, |alt| self.state.data(alt.con.data).ty.constructors.len());
        let default = (alts.len() < count).then(|| Box::new(Expr::Fail));
        Expr::Case(Box::new(Expr::Var(var)), alts, default)
    }

    pub(super) fn unwrap_newtype(&mut self, con: Con, value: Expr) -> Expr {
        let field = self.state.fresh_var();
        Expr::Case(Box::new(value), vec![Alt { con, fields: vec![field], body: Expr::Var(field) }], None)
    }

    fn alone(&mut self, var: VarId, columns: &[VarId], pattern: Pat, mut row: Row) -> Expr {
        let mut columns = columns.to_vec();
        match pattern {
            Pat::Equals { equality, value, .. } => if_then(
                equality.app(vec![Expr::Var(var), value]),
                self.compile(columns, vec![row]),
                Expr::Fail,
            ),
            Pat::View(function, inner) => {
                let viewed = self.state.fresh_var();
                columns.push(viewed);
                row.patterns.push(*inner);
                let_in(vec![(viewed, function.app(vec![Expr::Var(var)]))], self.compile(columns, vec![row]))
            }
            Pat::Bang(inner) => {
                columns.push(var);
                row.patterns.push(*inner);
                force(Expr::Var(var), self.compile(columns, vec![row]))
            }
            Pat::Lazy(inner) => let_in(self.projections(&inner, var), self.compile(columns, vec![row])),
            Pat::Any | Pat::Bind(..) | Pat::Con(..) | Pat::Newtype(..) => self.compile(columns, vec![row]),
        }
    }
}
