//! The cost of a whole tree, in which each head is also judged by its parent and its position.

use std::sync::Arc;

use super::{Form, Key, Prior, VARIABLE, heads, offer_key};
use crate::lang::Ty;
use crate::search::problem::Reach;
use crate::search::space::{Head, Note, ProductionId, Space, Tree};

/// A part of a tree, as its parent sees it.
#[derive(Clone, Copy)]
pub(in crate::search) struct Price {
    /// Of its heads, each by its type alone.
    pub bits: f32,
    /// What their places add to that. It is negative where they go well together.
    pub context: f32,
    pub is_recursive: bool,
    head: Key,
}

impl Price {
    fn of(bits: f32, head: &str) -> Price {
        Price { bits, context: 0.0, is_recursive: false, head: Key::of(head) }
    }

    fn take_in(&mut self, part: Price) {
        self.bits += part.bits;
        self.context += part.context;
        self.is_recursive |= part.is_recursive;
    }
}

struct Pricing<'p, 's, 'a> {
    prior: &'p Prior<'p>,
    space: &'s mut Space<'a>,
    grammar: usize,
    /// By level.
    variables: Vec<Price>,
    /// Of the variables in scope that a person would choose among.
    types: Vec<Ty>,
}

impl Prior<'_> {
    /// Of what fills a hole of the source.
    pub(in crate::search) fn price(&self, space: &mut Space<'_>, grammar: usize, tree: &Tree) -> Price {
        let slots = &space.scope(space.grammars[grammar].scope).slots;
        let variables =
            slots.iter().map(|slot| Price::of(Prior::variable(slot) as f32, "variable")).collect();
        let types = slots.iter().filter(|slot| slot.is_atom() && !slot.spent).map(|slot| slot.ty).collect();
        let mut price = Pricing { prior: self, space, grammar, variables, types }.tree(tree);
        if price.is_recursive {
            price.bits += self.recursion(space, grammar);
        }
        // As the whole filling, a recipe is no call.
        if let Tree::Apply(id, _) = tree.bare()
            && matches!(space.productions[*id].standing.reach, Reach::Recipe(_))
        {
            price.bits -= self.form(Form::Own);
        }
        price
    }
}

impl Pricing<'_, '_, '_> {
    fn tree(&mut self, tree: &Tree) -> Price {
        match tree {
            // A part of a filling may have variables that are bound around it.
            Tree::Slot(level) => {
                self.variables.get(*level).copied().unwrap_or(Price::of(VARIABLE as f32, "variable"))
            }
            Tree::Literal(value, ty) => {
                Price::of(self.prior.literal(self.space, self.grammar, *value, *ty), "literal")
            }
            Tree::Missing | Tree::Hole(_) => Price::of(self.prior.form(Form::Missing), ""),
            Tree::Noted(Note::Table, table) => self.table(table),
            Tree::Noted(_, inner) => self.tree(inner),
            Tree::Lambda(parameters, body) => self.under(parameters, body),
            Tree::Invoke(_, arguments) => {
                self.call(Price::of(self.prior.form(Form::Local), Form::Local.name()), arguments)
            }
            Tree::Apply(id, arguments) => {
                let head = self.head(*id);
                self.call(head, arguments)
            }
            Tree::With(parts) => {
                let depth = self.variables.len();
                self.variables.resize(depth + parts.len() - 1, Price::of(0.0, ""));
                let mut price = Price::of(0.0, "");
                for (level, part) in (depth..).zip(parts) {
                    price = self.tree(part);
                    self.variables.get_mut(level).into_iter().for_each(|variable| *variable = price);
                }
                self.variables.truncate(depth);
                price
            }
            Tree::Stage(parts) => {
                let stage = self.tree(&parts[0]);
                self.variables.push(stage);
                let price = self.tree(&parts[1]);
                self.variables.pop();
                price
            }
            Tree::Case(ty, parts) => {
                let scrutinee = self.tree(&parts[0]);
                let own = self.prior.case(self.space, *ty, scrutinee.head == Key::of("variable"));
                let mut price =
                    Price::of(own, if *ty == self.space.bool { Form::Test } else { Form::Case }.name());
                self.place(&mut price, 0, scrutinee);
                for (arm, fields) in parts[1..].iter().zip(&self.space.types.layout(*ty).constructors) {
                    let arm = self.under(fields, arm);
                    self.place(&mut price, 1, arm);
                }
                price
            }
        }
    }

    /// Each variable makes those of its type that are bound after it a little less likely.
    fn under(&mut self, binders: &[Ty], body: &Tree) -> Price {
        let (depth, known) = (self.variables.len(), self.types.len());
        self.types.extend(binders);
        for ty in binders {
            let choices = self.types.iter().filter(|other| *other == ty).count();
            self.variables.push(Price {
                context: libm::log2f(choices as f32),
                ..Price::of(VARIABLE as f32, "variable")
            });
        }
        let price = self.tree(body);
        self.variables.truncate(depth);
        self.types.truncate(known);
        price
    }

    fn head(&mut self, id: ProductionId) -> Price {
        let bits = self.prior.bits_among(self.space, self.grammar, id, &mut Vec::new());
        let production = &self.space.productions[id];
        match (&production.head, production.standing.reach) {
            (Head::Literal(_) | Head::Number(..), _) => Price::of(bits, "literal"),
            (Head::Con(con), _) => {
                Price::of(bits, heads::constructor(*con, !production.arguments.is_empty()))
            }
            (_, Reach::Enclosing) => Price { is_recursive: true, ..Price::of(bits, Form::Enclosing.name()) },
            (_, Reach::Local) => Price::of(bits, Form::Local.name()),
            _ if production.standing.in_library => {
                Price { head: offer_key(production.standing.offer), ..Price::of(bits, "") }
            }
            _ => Price::of(bits, Form::Own.name()),
        }
    }

    fn call(&mut self, mut price: Price, arguments: &[Arc<Tree>]) -> Price {
        for (position, argument) in arguments.iter().enumerate() {
            let argument = self.tree(argument);
            self.place(&mut price, position, argument);
        }
        price
    }

    fn place(&self, parent: &mut Price, position: usize, child: Price) {
        let row = [const { Key::of("child") }, parent.head, Key::of(&position.to_string()), child.head];
        parent.context += self.prior.model.counts.get(row).unwrap_or(0.0);
        parent.take_in(child);
    }

    /// Its keys are the examples' own, so only the results are chosen.
    fn table(&mut self, mut rest: &Tree) -> Price {
        let mut price = Price::of(self.prior.form(Form::Table), Form::Case.name());
        while let Tree::Case(_, parts) = rest {
            price.bits += self.prior.form(Form::TableRow);
            price.take_in(self.tree(&parts[2]));
            rest = &parts[1];
        }
        price.take_in(self.tree(rest));
        price
    }
}
