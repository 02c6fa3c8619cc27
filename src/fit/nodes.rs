//! Reads a function as the search would have built it: η-long, with no `.` or `$`, and a head at each node.

use rustc_hash::FxHashSet;

use crate::lang::{self, Con, DataId, Definitions, GlobalId, Scalar, Type, TypeTable};
use crate::render::Target;
use crate::search::Description;
use crate::search::record::heads::{self, Literal};
use crate::search::record::{Form, Offer};
use crate::syntax::{
    self, Decl, DeclKind, Expr, ExprKind, ItemKind, Pat, PatKind, QName, Resolved, Rhs, Span, StmtKind,
};
use crate::typing::{Named, Route};

#[derive(Clone, Default)]
pub(super) struct Node {
    /// As `counts.tsv` has it.
    pub head: String,
    /// Of its type. Empty for a branching, which is counted among the forms.
    pub kind: &'static str,
    /// Each with its position.
    pub children: Vec<(usize, Node)>,
    /// The classes of functions that it calls one of.
    pub classes: Vec<Form>,
    /// The kind of type at which a function's first open constraint is met.
    pub instance: Option<&'static str>,
    /// For a literal: its head as a sort of literal, and its text.
    pub literal: Option<(&'static str, String)>,
}

#[derive(Default)]
pub(super) struct Function {
    pub name: String,
    /// Its body, and those of its local definitions.
    pub trees: Vec<Node>,
    /// What stands at the top of each body and arm, if it is a form.
    pub tops: Vec<Option<Form>>,
    /// For each parameter of a lambda, whether it is ignored.
    pub parameters: Vec<bool>,
    /// The classes that it could have called a function of, each with a kind that they give. That of a variable
    /// stands for all.
    pub at_hand: Vec<(Form, &'static str)>,
    /// How it spells the functions that it calls, other than itself.
    pub calls: Vec<String>,
    pub numbers: Vec<Scalar>,
    pub strings: Vec<Vec<u32>>,
}

impl Function {
    pub fn nodes(&self) -> Vec<&Node> {
        let mut nodes: Vec<&Node> = self.trees.iter().collect();
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            nodes.extend(node.children.iter().map(|child| &child.1));
            next += 1;
        }
        nodes
    }

    pub fn heads(&self) -> usize {
        self.nodes().len()
    }

    /// The whole numbers that it compares with, but for those of base cases.
    pub fn thresholds(&self) -> Vec<i64> {
        let compares =
            |node: &&Node| matches!(node.head.strip_prefix("Prelude."), Some("<" | "<=" | ">" | ">="));
        let operands = self.nodes().into_iter().filter(compares).flat_map(|node| &node.children);
        operands
            .filter_map(|(_, it)| it.literal.as_ref()?.1.parse().ok())
            .filter(|&it: &i64| it > 2)
            .collect()
    }

    pub fn calls_class(&self, class: Form) -> bool {
        self.nodes().iter().any(|node| node.classes.contains(&class))
    }
}

/// `None` if it has a form that the search has no counterpart of, such as a record update.
pub(super) fn read(
    written: &syntax::Function,
    global: GlobalId,
    description: &Description,
    target: Target<'_>,
) -> Option<Function> {
    let listed =
        target.module.imports.iter().filter(|import| !import.is_hiding).flat_map(|import| import.listed());
    let named = listed.filter_map(|item| {
        if let ItemKind::Value(name) = &item.kind { Some(name.name.to_string()) } else { None }
    });
    let classes = [
        (Form::Named, named.collect()),
        (Form::Mentioned, description.mentions()),
        (Form::Word, description.words()),
    ];
    let resolve = |name: String| {
        let name = QName { qualifier: None, name: name.as_str().into(), span: Span::default() };
        Some(target.program.used(&name, None).ok()??.0).filter(|&other| other != global)
    };
    let by_name = classes
        .into_iter()
        .flat_map(|(class, names)| names.into_iter().filter_map(resolve).map(move |it| (it, class)));
    let function = Function { name: written.name.name.to_string(), ..Function::default() };
    let mut reader = Reader {
        target,
        types: TypeTable::new(target.program),
        global,
        by_name: by_name.collect(),
        function,
    };
    let body = reader.clauses(written)?;
    reader.function.trees.push(body);
    reader.note_at_hand();
    Some(reader.function)
}

struct Reader<'a> {
    target: Target<'a>,
    types: TypeTable<'a>,
    global: GlobalId,
    /// The functions that are in a class for their names.
    by_name: FxHashSet<(GlobalId, Form)>,
    function: Function,
}

fn branching(form: Form, scrutinee: Option<Node>, arms: Vec<Node>) -> Node {
    let children = scrutinee.map(|node| (0, node)).into_iter().chain(arms.into_iter().map(|arm| (1, arm)));
    Node {
        head: if form == Form::Test { form } else { Form::Case }.name().into(),
        children: children.collect(),
        ..Node::default()
    }
}

fn has_literal(pattern: &Pat) -> bool {
    match &pattern.kind {
        PatKind::Paren(inner) => has_literal(inner),
        kind => matches!(kind, PatKind::Literal(_)),
    }
}

fn project_class(global: GlobalId, route: Option<Route>, definitions: &dyn Definitions) -> Option<Form> {
    match route {
        _ if definitions.signature(global).field_of.is_some() => Some(Form::Selector),
        Some(Route::Own) => Some(Form::Own),
        Some(Route::ByName) => None,
        _ => Some(Form::Imported),
    }
}

impl Reader<'_> {
    fn note_at_hand(&mut self) {
        let program = self.target.program;
        let own = program.signature(self.global).scheme.as_ref().map(|scheme| scheme.ty.clone());
        let is_near = |&(global, _): &(GlobalId, Route)| {
            let record = program.signature(global).field_of.map(Type::Con);
            global != self.global
                && record.is_none_or(|record| own.as_ref().is_some_and(|own| own.contains(&record)))
        };
        let project = program.project_values().into_iter().filter(is_near);
        let mut members: Vec<(GlobalId, Form)> = project
            .filter_map(|(global, route)| Some((global, project_class(global, Some(route), program)?)))
            .collect();
        members.extend(&self.by_name);
        members.extend(self.function.calls_class(Form::Enclosing).then_some((self.global, Form::Enclosing)));
        let mut at_hand = vec![(Form::Call, "variable")];
        at_hand.extend(self.function.calls_class(Form::Local).then_some((Form::Local, "variable")));
        for (global, class) in members {
            let given =
                program.signature(global).scheme.as_ref().map(|scheme| (class, self.kind(&scheme.ty)));
            at_hand.extend(given.filter(|given| !at_hand.contains(given)));
        }
        self.function.at_hand = at_hand;
    }

    fn kind(&mut self, ty: &Type) -> &'static str {
        let ty = self.types.intern(ty.uncurry().1);
        heads::kind(ty, &self.types)
    }

    fn node(&mut self, head: &str, ty: &Type, children: Vec<Node>) -> Node {
        Node {
            head: head.into(),
            kind: self.kind(ty),
            children: children.into_iter().enumerate().collect(),
            ..Node::default()
        }
    }

    fn clauses(&mut self, function: &syntax::Function) -> Option<Node> {
        let rows =
            function.clauses.iter().map(|clause| (clause.patterns.iter().any(has_literal), &clause.rhs));
        self.rows(rows.collect(), Form::Case, None)
    }

    /// Each with whether it has a literal pattern.
    fn rows(&mut self, rows: Vec<(bool, &Rhs)>, form: Form, scrutinee: Option<Node>) -> Option<Node> {
        let mut arms = rows.iter().map(|row| self.guards(row.1)).collect::<Option<Vec<Node>>>()?;
        let literals = rows.iter().filter(|row| row.0).count();
        let form = [form, Form::Test].get(literals).copied().unwrap_or(Form::Table);
        if arms.len() == 1 && scrutinee.is_none() {
            return arms.pop();
        }
        self.function.tops.push(Some(form));
        self.function.tops.extend((2..literals).map(|_| Some(Form::TableRow)));
        Some(branching(form, scrutinee, arms))
    }

    fn guards(&mut self, rhs: &Rhs) -> Option<Node> {
        self.locals(rhs.wheres.as_ref().map_or(&[], |wheres| &wheres.decls))?;
        let mut rest: Option<Node> = None;
        for guarded in rhs.bodies.iter().rev() {
            let body = self.top(&guarded.body)?;
            rest = Some(match (guarded.guards.first().map(|guard| &guard.kind), rest) {
                (Some(StmtKind::Expr(test) | StmtKind::Bind(_, test)), Some(rest)) => {
                    self.function.tops.push(Some(Form::Test));
                    branching(Form::Test, Some(self.expr(test, Vec::new())?), vec![body, rest])
                }
                _ => body,
            });
        }
        rest
    }

    fn locals(&mut self, decls: &[Decl]) -> Option<()> {
        for decl in decls {
            let tree = match &decl.kind {
                DeclKind::Function(function) => self.clauses(function)?,
                DeclKind::Pattern(_, rhs) => {
                    self.function.tops.push(Some(Form::ComputedCase));
                    self.guards(rhs)?
                }
                _ => continue,
            };
            self.function.trees.push(tree);
        }
        Some(())
    }

    /// What stands at the top of a body or an arm. Branchings count themselves.
    fn top(&mut self, expr: &Expr) -> Option<Node> {
        let node = self.expr(expr, Vec::new())?;
        if !node.kind.is_empty() {
            self.function.tops.push((node.head == "error").then_some(Form::Missing));
        }
        Some(node)
    }

    fn all(&mut self, parts: &[Expr]) -> Option<Vec<Node>> {
        parts.iter().map(|part| self.expr(part, Vec::new())).collect()
    }

    /// The expression applied to these arguments.
    fn expr(&mut self, expr: &Expr, arguments: Vec<Node>) -> Option<Node> {
        let program = self.target.program;
        let ty = || program.noted(expr.span).map(|noted| noted.0);
        Some(match &expr.kind {
            ExprKind::Var(name) | ExprKind::Con(name) => self.name(name, arguments)?,
            ExprKind::Paren(inner) | ExprKind::Typed(inner, _) | ExprKind::TypeApp(inner, _) => {
                self.expr(inner, arguments)?
            }
            ExprKind::App(head, first) => {
                let arguments = self.all(first)?.into_iter().chain(arguments).collect();
                self.expr(head, arguments)?
            }
            ExprKind::Chain(chain) => {
                let fixity =
                    |operator: &syntax::Operator| match program.noted(operator.name.span).and_then(|it| it.1)
                    {
                        Some(lang::Expr::Global(global, _)) => program.signature(global).fixity.into(),
                        Some(lang::Expr::Con(con)) => {
                            program.data(con.data).constructors[usize::from(con.tag)].fixity.into()
                        }
                        _ => syntax::Fixity::DEFAULT,
                    };
                self.chain(&chain.resolve(fixity).ok()?, arguments)?
            }
            ExprKind::LeftSection(operand, operator) => {
                let left = self.expr(operand, Vec::new())?;
                self.name(&operator.name, [left].into_iter().chain(arguments).collect())?
            }
            ExprKind::RightSection(operator, operand) => {
                let left = arguments
                    .into_iter()
                    .next()
                    .or_else(|| Some(self.node("variable", ty()?.as_function()?.0, Vec::new())))?;
                let right = self.expr(operand, Vec::new())?;
                self.name(&operator.name, vec![left, right])?
            }
            ExprKind::Literal(literal) => self.literal(literal, &ty()?),
            ExprKind::Lambda(patterns, body) => {
                self.function
                    .parameters
                    .extend(patterns.iter().map(|pattern| matches!(pattern.kind, PatKind::Wildcard)));
                self.top(body)?
            }
            ExprKind::Let(decls, body) => {
                self.locals(decls)?;
                self.expr(body, arguments)?
            }
            ExprKind::If(test, yes, no) => {
                self.function.tops.push(Some(Form::Test));
                branching(Form::Test, Some(self.expr(test, Vec::new())?), vec![self.top(yes)?, self.top(no)?])
            }
            ExprKind::Case(scrutinee, alts) => {
                let scrutinee = self.expr(scrutinee, Vec::new())?;
                let form = if scrutinee.head == "variable" { Form::Case } else { Form::ComputedCase };
                self.rows(
                    alts.iter().map(|alt| (has_literal(&alt.pattern), &alt.rhs)).collect(),
                    form,
                    Some(scrutinee),
                )?
            }
            ExprKind::LambdaCase(alts) => self.rows(
                alts.iter().map(|alt| (has_literal(&alt.pattern), &alt.rhs)).collect(),
                Form::Case,
                None,
            )?,
            ExprKind::Tuple(parts) => {
                let parts = self.all(parts)?;
                self.node(heads::constructor(Con::tuple(parts.len()), !parts.is_empty()), &ty()?, parts)
            }
            ExprKind::List(elements) => {
                let (ty, elements) = (ty()?, self.all(elements)?);
                let end = self.node("[]", &ty, Vec::new());
                // A long list is data, and would swamp the counts.
                elements.into_iter().take(4).rfold(end, |rest, first| self.node(":", &ty, vec![first, rest]))
            }
            ExprKind::Range { from, then, to } => {
                let name = format!(
                    "enumFrom{}{}",
                    then.as_ref().map_or("", |_| "Then"),
                    to.as_ref().map_or("", |_| "To")
                );
                let bounds =
                    [from].into_iter().chain(then).chain(to).map(|bound| self.expr(bound, Vec::new()));
                let bounds = bounds.collect::<Option<_>>()?;
                self.sugar(&name, &ty()?, bounds)
            }
            ExprKind::Comprehension(element, qualifiers) => {
                let (ty, mut node, mut name) = (ty()?, self.top(element)?, "map");
                let mut tests = Vec::new();
                for qualifier in qualifiers.iter().rev() {
                    match &qualifier.kind {
                        StmtKind::Let(decls) => self.locals(decls)?,
                        StmtKind::Expr(test) => tests.push(self.top(test)?),
                        StmtKind::Bind(_, list) => {
                            let (source, list) = (self.type_at(list.span)?, self.expr(list, Vec::new())?);
                            let list = tests
                                .drain(..)
                                .fold(list, |list, test| self.sugar("filter", &source, vec![test, list]));
                            let is_same = name == "map" && node.head == "variable";
                            node = if is_same { list } else { self.sugar(name, &ty, vec![node, list]) };
                            name = "concatMap";
                        }
                    }
                }
                node
            }
            _ => return None,
        })
    }

    fn type_at(&self, span: Span) -> Option<Type> {
        self.target.program.noted(span).map(|noted| noted.0)
    }

    fn sugar(&mut self, name: &str, ty: &Type, children: Vec<Node>) -> Node {
        self.function.calls.push(name.into());
        Node { classes: vec![Form::Call], ..self.node(&format!("Prelude.{name}"), ty, children) }
    }

    fn chain(&mut self, tree: &Resolved<'_, Expr>, mut arguments: Vec<Node>) -> Option<Node> {
        match tree {
            Resolved::Operand(expr) => self.expr(expr, arguments),
            Resolved::Negate(_, operand) => {
                let mut operand = self.chain(operand, Vec::new())?;
                if let Some((_, text)) = &mut operand.literal {
                    text.insert(0, '-');
                    return Some(operand);
                }
                Some(Node {
                    head: "Prelude.negate".into(),
                    kind: operand.kind,
                    children: vec![(0, operand)],
                    ..Node::default()
                })
            }
            Resolved::Binary(left, operator, right) => match &*operator.name.name {
                "$" => {
                    arguments.insert(0, self.chain(right, Vec::new())?);
                    self.chain(left, arguments)
                }
                "." => {
                    let inner = self.chain(right, arguments.drain(..arguments.len().min(1)).collect())?;
                    arguments.insert(0, inner);
                    self.chain(left, arguments)
                }
                _ => {
                    let operands = [self.chain(left, Vec::new())?, self.chain(right, Vec::new())?];
                    self.name(&operator.name, operands.into_iter().chain(arguments).collect())
                }
            },
        }
    }

    fn literal(&mut self, literal: &syntax::Literal, ty: &Type) -> Node {
        let scalar = match literal {
            syntax::Literal::String(text) if text.is_empty() => return self.node("[]", ty, Vec::new()),
            syntax::Literal::String(text) => {
                self.function.strings.push(text.clone());
                let literal = Literal::String(text);
                return Node {
                    literal: Some((literal.head(), literal.text())),
                    ..self.node("literal", ty, Vec::new())
                };
            }
            syntax::Literal::Integer(number) => Scalar::Integer(number.clone()),
            syntax::Literal::Fractional { nearest, .. } => Scalar::Double(*nearest),
            syntax::Literal::Char(code) => Scalar::Char(*code),
        };
        let literal = Literal::Scalar(&scalar);
        let node =
            Node { literal: Some((literal.head(), literal.text())), ..self.node("literal", ty, Vec::new()) };
        self.function.numbers.push(scalar);
        node
    }

    fn name(&mut self, name: &QName, mut arguments: Vec<Node>) -> Option<Node> {
        let (ty, code) = self.target.program.noted(name.span)?;
        for missing in ty.uncurry().0.into_iter().skip(arguments.len()) {
            arguments.push(self.node("variable", missing, Vec::new()));
        }
        let mut node = self.node("variable", &ty, arguments);
        match code {
            Some(lang::Expr::Con(con)) => {
                node.head = heads::constructor(con, !node.children.is_empty()).into()
            }
            Some(lang::Expr::Global(global, dicts)) => self.function_of(global, &dicts, name, &mut node),
            _ if node.children.is_empty() => {}
            _ => (node.head, node.classes) = (Form::Local.name().into(), vec![Form::Local]),
        }
        Some(node)
    }

    fn function_of(&mut self, global: GlobalId, dicts: &[lang::Dict], name: &QName, node: &mut Node) {
        let program = self.target.program;
        let signature = program.signature(global);
        if global == self.global {
            return (node.head, node.classes) = (Form::Enclosing.name().into(), vec![Form::Enclosing]);
        }
        self.function.calls.push(name.to_string());
        node.classes.push(Form::Call);
        node.classes.extend(
            [Form::Named, Form::Mentioned, Form::Word]
                .iter()
                .filter(|&&class| self.by_name.contains(&(global, class))),
        );
        if !signature.in_library {
            let route = program.spelling(Named::Value(global), None).map(|spelling| spelling.route);
            node.head = Form::Own.name().into();
            return node.classes.extend(project_class(global, route, program));
        }
        let instance = |dict: &lang::Dict| match dict {
            lang::Dict::Instance(instance, _) => Some(program.instance(*instance).head.clone()),
            _ => None,
        };
        let is_at = |data: &[DataId]| {
            dicts
                .first()
                .and_then(instance)
                .is_some_and(|ty| ty.as_data().is_some_and(|it| data.contains(&it.0)))
        };
        let plain = match &*signature.name {
            "error" | "undefined" => return node.head = "error".into(),
            "foldl'" => "foldl",
            "<$>" => "fmap",
            "return" => "pure",
            "mappend" => "<>",
            "mapM" => "traverse",
            name => name,
        };
        let same =
            if plain == &*signature.name { Some(global) } else { program.library_value("Prelude", plain) };
        let Some(offer) = same.and_then(|global| Offer::of(global, plain, program)) else {
            return node.head = "other".into();
        };
        let has_twin = offer.avoids_lists() && is_at(&[DataId::LIST])
            || offer.avoids_numbers() && is_at(&[DataId::INT, DataId::INTEGER, DataId::DOUBLE]);
        if has_twin {
            // Only where the twin takes the same arguments does it stand for this call.
            let is_same = matches!(offer.name, "fmap" | "<>" | "mconcat" | "foldMap");
            return node.head = if is_same { format!("Prelude.{}", offer.twin) } else { "other".into() };
        }
        node.head = format!("{}.{}", offer.module, offer.name);
        let Some(scheme) = &signature.scheme else { return };
        if let Some((_, dict)) =
            scheme.context.iter().zip(dicts).find(|(predicate, _)| predicate.ty != *scheme.ty.uncurry().1)
        {
            node.instance = Some(instance(dict).map_or("variable", |ty| self.kind(&ty)));
        }
    }
}
