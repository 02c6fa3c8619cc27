//! Parses an example when it is first asked for. Most examples in a real file concern no hole.

use crate::syntax::fragment::{self, lex_checked};
use crate::syntax::lexer::lex;
use crate::syntax::token::{Lexeme, Token, Tokens};
use crate::syntax::{
    Chain, Decl, DeclKind, Example, Expr, ExprKind, Ident, Import, Operand, Operator, Problem, QName,
    Statement, Stmt, StmtKind, Style,
};

impl Example {
    /// What GHCi calls the value of the last expression.
    pub const IT: &str = "it";

    /// Its code, as it could be typed at GHCi's prompt.
    pub fn source(&self) -> String {
        " ".repeat(self.column as usize) + &String::from_utf8_lossy(&self.code)
    }

    /// `None` unless it is a command of GHCi.
    pub(super) fn command(&self) -> Option<Statement> {
        let text =
            String::from_utf8_lossy(self.code.strip_prefix(b":").filter(|_| self.style == Style::Doctest)?);
        let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
        let switched = || rest.split_whitespace().filter_map(|flag| flag.strip_prefix("-X"));
        Some(match name {
            "se" | "set" | "seti" => Statement::Switch(switched().map(Into::into).collect()),
            "unset" => {
                let opposite =
                    |word: &str| word.strip_prefix("No").map_or(format!("No{word}"), Into::into).into();
                Statement::Switch(switched().map(opposite).collect())
            }
            _ if !name.is_empty() && "module".starts_with(name) && !rest.trim_start().starts_with('-') => {
                let modules = rest.split([' ', '\t', '+', '*']).filter(|word| !word.is_empty());
                Statement::Import(
                    modules.map(|it| Import::whole(Ident { name: it.into(), span: self.span })).collect(),
                )
            }
            _ => Statement::Command,
        })
    }

    /// Parses the example, once.
    pub fn read(&self) -> Result<&Statement, &Problem> {
        (**self.reading.get_or_init(|| Box::new(self.parse()))).as_ref()
    }

    /// The identifiers and operators in its code, without qualifiers. This needs no parse.
    pub fn mentions(&self) -> Vec<&str> {
        let lexed = lex(&self.code, 0, 0, self.dialect);
        lexed.tokens().list.iter().filter_map(|token| self.name_at(token)).collect()
    }

    /// The values that it may bind at the prompt, going by its tokens alone. This is for a line that has no parse.
    pub fn apparent_binders(&self) -> Vec<&str> {
        let lexed = lex(&self.code, 0, 0, self.dialect);
        let tokens = lexed.tokens();
        let is_let = tokens.is(0, Lexeme::Let);
        if tokens.is(0, Lexeme::Keyword) || !(self.style == Style::Doctest || is_let) {
            return Vec::new();
        }
        let tokens = tokens.skip(usize::from(is_let));
        let mut names = Vec::new();
        for line in tokens.list.chunk_by(|_, next| !next.starts_line && next.lexeme != Lexeme::Semicolon) {
            let head =
                Tokens { list: line, ..tokens }.before(&[Lexeme::Equals, Lexeme::LeftArrow, Lexeme::Bar]);
            if head.len() == line.len() {
                continue;
            }
            let is_infix = head.outermost().any(|(_, it)| it.is_operator() || it == Lexeme::Backtick);
            let is_function = head.is(0, Lexeme::Var) && !head.is(1, Lexeme::At) && !is_infix;
            let bound = head.list.iter().take(if is_function { 1 } else { head.len() });
            names.extend(bound.filter_map(|token| self.name_at(token)));
        }
        if names.is_empty() { vec![Example::IT] } else { names }
    }

    fn name_at(&self, token: &Token) -> Option<&str> {
        let name = token.lexeme.is_name().then(|| &self.code[token.name_start as usize..token.end as usize]);
        str::from_utf8(name?).ok()
    }

    fn parse(&self) -> Result<Statement, Problem> {
        if let Some(command) = self.command() {
            return Ok(command);
        }
        let lexed = lex_checked(&self.code, self.span.start, self.column, self.dialect)?;
        let tokens = lexed.tokens();
        let count = |wanted: Lexeme| tokens.outermost().filter(|&(_, lexeme)| lexeme == wanted).count();
        let is_let = tokens.is(0, Lexeme::Let) && count(Lexeme::Let) > count(Lexeme::In);
        match self.style {
            Style::Doctest | Style::Bird if is_let => self.declarations(tokens.skip(1)),
            Style::Doctest => self.doctest(tokens),
            Style::Bird if tokens.is(0, Lexeme::Backslash) => {
                let from_end = |count: usize| tokens.text(tokens.len().wrapping_sub(count));
                if (from_end(2), from_end(1)) == ("==", "undefined") {
                    return Err(Problem::unsupported(tokens.span(), "a property that expects an exception"));
                }
                self.expression(tokens).map(Statement::Property)
            }
            Style::Property => self.expression(tokens).map(Statement::Property),
            Style::Assert | Style::Bird => self.assertion(tokens).map(Statement::Assert),
        }
    }

    fn expression(&self, tokens: Tokens) -> Result<Expr, Problem> {
        fragment::expression(tokens, self.dialect)
    }

    fn assertion(&self, tokens: Tokens) -> Result<Expr, Problem> {
        let Some((at, _)) = tokens.outermost().find(|&(index, _)| matches!(tokens.text(index), "<==" | "⊨"))
        else {
            return self.expression(tokens);
        };
        let span = tokens.span_at(at);
        let side = |tokens: Tokens| {
            if tokens.len() == 0 {
                return Err(Problem::syntax(span, "this needs an expression on each side"));
            }
            let value = match self.expression(tokens)? {
                chain @ Expr { kind: ExprKind::Chain(_), span } => {
                    Expr { span, kind: ExprKind::Paren(Box::new(chain)) }
                }
                other => other,
            };
            Ok(Operand { minus: None, value })
        };
        let equals = Operator { name: QName { qualifier: None, name: "==".into(), span }, span };
        let chain =
            Chain { first: side(tokens.slice(0..at))?, rest: vec![(equals, side(tokens.skip(at + 1))?)] };
        Ok(Expr { span: tokens.span(), kind: ExprKind::Chain(Box::new(chain)) })
    }

    fn doctest(&self, tokens: Tokens) -> Result<Statement, Problem> {
        use Lexeme::{Backslash, Do, Equals, Keyword, LeftArrow, Let, Of};
        let deciding = tokens.outermost().map(|(_, lexeme)| lexeme);
        match { deciding }
            .find(|lexeme| matches!(lexeme, Keyword | Equals | LeftArrow | Let | Do | Of | Backslash))
        {
            Some(Keyword) if tokens.text(0) == "import" => {
                fragment::import(tokens, self.dialect).map(|import| Statement::Import(vec![import]))
            }
            Some(Keyword | Equals) => self.declarations(tokens),
            Some(LeftArrow) => match <[Stmt; 1]>::try_from(fragment::do_block(tokens, self.dialect)?) {
                Ok([Stmt { kind: StmtKind::Bind(pattern, action), .. }]) => {
                    Ok(Statement::Bind(pattern, action))
                }
                _ => Err(Problem::syntax(tokens.span(), "one statement is expected here")),
            },
            _ => self.expression(tokens).map(|subject| match &self.output {
                None => Statement::Silent(subject),
                Some(output) => Statement::Prints(subject, output.clone()),
            }),
        }
    }

    fn declarations(&self, tokens: Tokens) -> Result<Statement, Problem> {
        let is_braced = tokens.is(0, Lexeme::OpenBrace) && tokens.is(tokens.len() - 1, Lexeme::CloseBrace);
        let tokens = if is_braced { tokens.slice(1..tokens.len() - 1) } else { tokens };
        let decls = fragment::declarations(tokens, self.dialect);
        let unread = decls.iter().find_map(|decl| match &decl.kind {
            DeclKind::Unsupported(opaque) => Some(opaque.problem.clone()),
            _ => None,
        });
        let is_binding = |decl: &Decl| {
            use DeclKind::*;
            matches!(decl.kind, Function(_) | Pattern(..) | Signature(..) | Fixity(..))
        };
        let statement = if decls.iter().all(is_binding) { Statement::Let } else { Statement::Declare };
        unread.map_or(Ok(statement(decls)), Err)
    }
}
