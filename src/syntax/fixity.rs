//! Turns a flat chain of operators into a tree, once their fixities are known.

use super::{Associativity, Chain, Fixity, Operand, Operator, Problem, Span};

#[derive(Debug)]
pub(crate) enum Resolved<'a, T> {
    Operand(&'a T),
    /// With the place of the minus.
    Negate(Span, Box<Resolved<'a, T>>),
    Binary(Box<Resolved<'a, T>>, &'a Operator, Box<Resolved<'a, T>>),
}

impl<T> Chain<T> {
    /// Groups the operands. Fails where GHC does: on `a == b == c`, or `a * -b`.
    pub fn resolve(&self, mut fixity: impl FnMut(&Operator) -> Fixity) -> Result<Resolved<'_, T>, Problem> {
        let fixities = self.rest.iter().map(|(operator, _)| fixity(operator)).collect();
        Resolver { rest: &self.rest, fixities, next: 0 }.operand(None, &self.first)
    }
}

struct Resolver<'a, T> {
    rest: &'a [(Operator, Operand<T>)],
    fixities: Vec<Fixity>,
    next: usize,
}

/// The operator to the left of an operand.
type Left<'a> = Option<(&'a str, Fixity)>;

impl<'a, T> Resolver<'a, T> {
    /// The operand, with every operator after it that binds more tightly than the one before it.
    fn operand(&mut self, left: Left<'a>, operand: &'a Operand<T>) -> Result<Resolved<'a, T>, Problem> {
        let mut tree = Resolved::Operand(&operand.value);
        if let Some(minus) = operand.minus {
            if let Some((name, _)) = left.filter(|(_, left)| left.precedence >= Fixity::NEGATION.precedence) {
                return Err(Problem::syntax(minus, format!("a negation after `{name}` needs parentheses")));
            }
            tree = Resolved::Negate(minus, Box::new(self.extend(Some(("-", Fixity::NEGATION)), tree)?));
        }
        self.extend(left, tree)
    }

    fn extend(&mut self, left: Left<'a>, mut tree: Resolved<'a, T>) -> Result<Resolved<'a, T>, Problem> {
        while let Some((operator, operand)) = self.rest.get(self.next) {
            let right = self.fixities[self.next];
            match left {
                Some((_, left)) if left.precedence > right.precedence => break,
                Some((name, left)) if left.precedence == right.precedence => {
                    match (left.associativity, right.associativity) {
                        (Associativity::Left, Associativity::Left) => break,
                        (Associativity::Right, Associativity::Right) => {}
                        _ => {
                            let message = format!(
                                "`{name}` and `{}` can't be mixed without parentheses",
                                operator.name
                            );
                            return Err(Problem::syntax(operator.span, message));
                        }
                    }
                }
                _ => {}
            }
            self.next += 1;
            let operand = self.operand(Some((&operator.name.name, right)), operand)?;
            tree = Resolved::Binary(Box::new(tree), operator, Box::new(operand));
        }
        Ok(tree)
    }
}
