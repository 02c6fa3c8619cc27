//! Prints a tree compactly, with every grouping explicit, so that a test can state what was read.

use crate::syntax::*;

fn join<T>(items: impl IntoIterator<Item = T>, separator: &str, print: impl FnMut(T) -> String) -> String {
    items.into_iter().map(print).collect::<Vec<_>>().join(separator)
}

fn names(names: &[Ident]) -> String {
    join(names, " ", |name| name.name.to_string())
}

fn problem(problem: &Problem) -> String {
    format!("<{problem}>")
}

fn literal(literal: &Literal) -> String {
    let character = |code: &u32| char::from_u32(*code).unwrap_or(char::REPLACEMENT_CHARACTER);
    match literal {
        Literal::Integer(value) => value.to_string(),
        Literal::Fractional { digits, exponent, nearest } => format!("{digits}e{exponent}~{nearest}"),
        Literal::Char(code) => format!("{:?}", character(code)),
        Literal::String(codes) => format!("{:?}", codes.iter().map(character).collect::<String>()),
    }
}

fn chain<T>(chain: &Chain<T>, print: fn(&T) -> String) -> String {
    let operand =
        |operand: &Operand<T>| operand.minus.map_or("", |_| "neg ").to_string() + &print(&operand.value);
    let rest = join(&chain.rest, "", |(operator, next)| format!(" `{}` {}", operator.name, operand(next)));
    format!("<{}{rest}>", operand(&chain.first))
}

fn fields<T>(fields: &Fields<T>, print: fn(&T) -> String) -> String {
    let field = |(name, value): &(QName, Option<T>)| {
        format!("{name}{}", join(value, "", |v| format!("={}", print(v))))
    };
    format!("{{{}{}}}", join(&fields.named, ", ", field), fields.wildcard.map_or("", |_| " .."))
}

pub fn ty(t: &Type) -> String {
    match &t.kind {
        TypeKind::Var(name) => name.to_string(),
        TypeKind::Con(name) => name.to_string(),
        TypeKind::App(head, arguments) => format!("({} {})", ty(head), join(arguments, " ", ty)),
        TypeKind::Function(from, to) => format!("({} -> {})", ty(from), ty(to)),
        TypeKind::List(element) => format!("[{}]", ty(element)),
        TypeKind::Tuple(parts) => format!("({})", join(parts, ", ", ty)),
        TypeKind::Forall(variables, body) => format!("forall {}. {}", names(variables), ty(body)),
        TypeKind::Context(context, body) => format!("{} => {}", join(context, ", ", ty), ty(body)),
        TypeKind::Wildcard => "_".into(),
        TypeKind::Unsupported(cause) => problem(cause),
    }
}

pub fn pat(p: &Pat) -> String {
    match &p.kind {
        PatKind::Var(name) => name.name.to_string(),
        PatKind::Wildcard => "_".into(),
        PatKind::Literal(value) => literal(value),
        PatKind::Con(name, arguments) => {
            format!("({name}{})", join(arguments, "", |a| format!(" {}", pat(a))))
        }
        PatKind::Chain(operands) => chain(operands, pat),
        PatKind::Paren(inner) => pat(inner),
        PatKind::Tuple(parts) => format!("({})", join(parts, ", ", pat)),
        PatKind::List(parts) => format!("[{}]", join(parts, ", ", pat)),
        PatKind::Record(name, named) => format!("{name}{}", fields(named, pat)),
        PatKind::As(name, inner) => format!("({}@{})", name.name, pat(inner)),
        PatKind::Lazy(inner) => format!("(~{})", pat(inner)),
        PatKind::Bang(inner) => format!("(!{})", pat(inner)),
        PatKind::View(function, inner) => format!("({} -> {})", expr(function), pat(inner)),
        PatKind::Typed(inner, annotation) => format!("({} :: {})", pat(inner), ty(annotation)),
        PatKind::Unsupported(cause, bound) => format!("{} binding {}", problem(cause), names(bound)),
    }
}

pub fn expr(e: &Expr) -> String {
    let alts = |alts: &[Alt]| join(alts, "; ", |alt| pat(&alt.pattern) + &rhs(&alt.rhs));
    match &e.kind {
        ExprKind::Var(name) => name.to_string(),
        ExprKind::Con(name) => format!("#{name}"),
        ExprKind::Hole => "?".into(),
        ExprKind::Literal(value) => literal(value),
        ExprKind::App(head, arguments) => format!("({} {})", expr(head), join(arguments, " ", expr)),
        ExprKind::TypeApp(function, argument) => format!("({} @{})", expr(function), ty(argument)),
        ExprKind::Chain(operands) => chain(operands, expr),
        ExprKind::Paren(inner) => expr(inner),
        ExprKind::LeftSection(operand, operator) => format!("({} `{}`)", expr(operand), operator.name),
        ExprKind::RightSection(operator, operand) => format!("(`{}` {})", operator.name, expr(operand)),
        ExprKind::Lambda(patterns, body) => format!("(\\{} -> {})", join(patterns, " ", pat), expr(body)),
        ExprKind::LambdaCase(arms) => format!("\\case {{{}}}", alts(arms)),
        ExprKind::Let(bindings, body) => format!("(let {} in {})", block(bindings), expr(body)),
        ExprKind::If(test, yes, no) => format!("(if {} then {} else {})", expr(test), expr(yes), expr(no)),
        ExprKind::MultiIf(arms) => format!("(if{})", join(arms, "", guarded)),
        ExprKind::Case(scrutinee, arms) => format!("case {} of {{{}}}", expr(scrutinee), alts(arms)),
        ExprKind::Do(statements) => format!("do {{{}}}", join(statements, "; ", stmt)),
        ExprKind::Tuple(parts) => format!("({})", join(parts, ", ", expr)),
        ExprKind::TupleSection(parts) => format!("({})", join(parts, ",", |part| join(part, "", expr))),
        ExprKind::List(parts) => format!("[{}]", join(parts, ", ", expr)),
        ExprKind::Range { from, then, to } => {
            format!("[{}, {} .. {}]", expr(from), join(then, "", |e| expr(e)), join(to, "", |e| expr(e)))
        }
        ExprKind::Comprehension(body, qualifiers) => {
            format!("[{} | {}]", expr(body), join(qualifiers, ", ", stmt))
        }
        ExprKind::Construct(name, named) => format!("#{name}{}", fields(named, expr)),
        ExprKind::Update(record, named) => format!("({}{})", expr(record), fields(named, expr)),
        ExprKind::GetField(record, field) => format!("{}.{}", expr(record), field.name),
        ExprKind::Projection(path) => format!("(.{})", names(path)),
        ExprKind::Typed(inner, annotation) => format!("({} :: {})", expr(inner), ty(annotation)),
        ExprKind::Unsupported(cause) => problem(cause),
    }
}

fn stmt(statement: &Stmt) -> String {
    match &statement.kind {
        StmtKind::Bind(pattern, source) => format!("{} <- {}", pat(pattern), expr(source)),
        StmtKind::Let(bindings) => format!("let {}", block(bindings)),
        StmtKind::Expr(action) => expr(action),
    }
}

fn guarded(arm: &Guarded) -> String {
    format!("{} = {}", join(&arm.guards, "", |guard| format!(" | {}", stmt(guard))), expr(&arm.body))
}

fn rhs(rhs: &Rhs) -> String {
    join(&rhs.bodies, "", guarded)
        + &join(&rhs.wheres, "", |wheres| format!(" where {}", block(&wheres.decls)))
}

fn block(decls: &[Decl]) -> String {
    format!("{{{}}}", join(decls, "; ", decl))
}

fn strategy(strategy: &Strategy) -> String {
    format!("{strategy:?}")
}

fn data(data: &Data) -> String {
    let field = |field: &Field| {
        let name = join(&field.name, "", |name| format!("{}::", name.name));
        format!(" {name}{}{}", if field.is_strict { "!" } else { "" }, ty(&field.ty))
    };
    let constructor = |c: &Constructor| format!("{:?} {}{}", c.form, c.name.name, join(&c.fields, "", field));
    format!(
        "{} {} {} = {}{}",
        if data.is_newtype { "newtype" } else { "data" },
        data.name.name,
        names(&data.parameters),
        join(&data.constructors, " | ", constructor),
        join(&data.deriving, "", |derived| format!(
            " deriving {} {}",
            strategy(&derived.strategy),
            derived.class
        ))
    )
}

pub fn decl(d: &Decl) -> String {
    match &d.kind {
        DeclKind::Signature(bound, signature) => format!("{} :: {}", names(bound), ty(signature)),
        DeclKind::DefaultSignature(bound, signature) => {
            format!("default {} :: {}", names(bound), ty(signature))
        }
        DeclKind::Fixity(fixity, operators) => {
            format!("infix {:?} {} {}", fixity.associativity, fixity.precedence, names(operators))
        }
        DeclKind::Function(function) => join(&function.clauses, " && ", |clause| {
            let patterns = join(&clause.patterns, "", |pattern| format!(" {}", pat(pattern)));
            format!("{}{patterns}{}", function.name.name, rhs(&clause.rhs))
        }),
        DeclKind::Pattern(pattern, body) => format!("pattern {}{}", pat(pattern), rhs(body)),
        DeclKind::Data(declared) => data(declared),
        DeclKind::Synonym(s) => format!("type {} {} = {}", s.name.name, names(&s.parameters), ty(&s.ty)),
        DeclKind::Class(c) => {
            format!(
                "class {} => {} {} {}",
                join(&c.context, ", ", ty),
                c.name.name,
                names(&c.parameters),
                block(&c.decls)
            )
        }
        DeclKind::Instance(i) => {
            let body = i.derived.as_ref().map_or_else(|| block(&i.decls), strategy);
            format!(
                "instance {} => {} {} {body}",
                join(&i.context, ", ", ty),
                i.class,
                join(&i.arguments, " ", ty)
            )
        }
        DeclKind::Default(types) => format!("default {}", join(types, " ", ty)),
        DeclKind::Unsupported(opaque) => format!(
            "{} types [{}] values [{}]{}{}",
            problem(&opaque.problem),
            names(&opaque.types),
            names(&opaque.values),
            join(&opaque.instance, "", |(class, head)| format!(
                " instance {class} {}",
                join(head, "", |h| h.to_string())
            )),
            if opaque.binds_unknown { " and more" } else { "" }
        ),
    }
}

fn items(list: &Option<ItemList>) -> String {
    let item = |item: &Item| match &item.kind {
        ItemKind::Value(name) => name.to_string(),
        ItemKind::Type(name, members) => {
            let members =
                join(members, "", |m| format!("({}{})", if m.all { ".." } else { "" }, names(&m.names)));
            format!("type {name}{members}")
        }
        ItemKind::Module(name) => format!("module {name}"),
    };
    join(list, "", |list| format!(" ({})", join(&list.items, ", ", item)))
}

fn import(import: &Import) -> String {
    format!(
        "import {}{}{}{}{}",
        if import.is_qualified { "qualified " } else { "" },
        import.module.name,
        join(&import.alias, "", |alias| format!(" as {}", alias.name)),
        if import.is_hiding { " hiding" } else { "" },
        items(&import.items)
    )
}

pub fn example(example: &Example) -> String {
    let text = match example.read() {
        Ok(Statement::Assert(claim)) => format!("assert {}", expr(claim)),
        Ok(Statement::Prints(subject, output)) => format!("{} prints {:?}", expr(subject), output.text),
        Ok(Statement::Silent(_)) => "silent".into(),
        Ok(Statement::Property(claim)) => format!("prop {}", expr(claim)),
        Ok(Statement::Let(bindings)) => format!("let {}", block(bindings)),
        Ok(Statement::Declare(decls)) => format!("declare {}", block(decls)),
        Ok(Statement::Bind(pattern, action)) => format!("{} <- {}", pat(pattern), expr(action)),
        Ok(Statement::Import(imports)) => imports.iter().map(import).collect::<Vec<_>>().join("; "),
        Ok(Statement::Switch(words)) => format!("switch {}", words.join(" ")),
        Ok(Statement::Command) => "command".into(),
        Err(cause) => format!("{} mentions {}", problem(cause), example.mentions().join(" ")),
    };
    format!(
        "{}{}{text}",
        if example.is_setup { "setup " } else { "" },
        if example.is_plain { "" } else { "perhaps " }
    )
}

pub fn hint(kind: &HintKind) -> String {
    match kind {
        HintKind::Use(functions) => {
            let used = |(name, at): &(QName, Option<Type>)| {
                format!("{name}{}", join(at, "", |at| format!(" :: {}", ty(at))))
            };
            format!("USE {}", join(functions, ", ", used))
        }
        HintKind::Forbid(shape) => format!("FORBID {}", expr(shape)),
        HintKind::Unreadable(cause) => problem(cause),
    }
}

/// One line for each thing in the module, with nothing that depends on where it stands.
pub fn module(module: &Module) -> String {
    let mut lines: Vec<String> = Vec::new();
    lines.extend(
        module.header.iter().map(|header| format!("module {}{}", header.name.name, items(&header.exports))),
    );
    lines.extend(module.imports.iter().map(import));
    lines.extend(module.decls.iter().map(decl));
    lines.extend(module.holes.iter().map(|hole| {
        let function = hole.function.as_deref().unwrap_or("?");
        format!(
            "hole {:?} in {function}{}",
            hole.kind,
            join(&hole.obstacle, "", |cause| format!(" {}", problem(cause)))
        )
    }));
    lines.extend(module.examples.iter().map(|found| format!("example {}", example(found))));
    lines.extend(module.hints.iter().map(|found| format!("hint {}", hint(&found.kind))));
    lines.extend(module.errors.iter().map(|error| format!("error {}", problem(error))));
    lines.join("\n")
}
