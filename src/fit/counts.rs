//! Turns the functions of all checkouts into `counts.tsv`, whose numbers are in bits.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use super::functions::Checkout;
use super::nodes::Function;
use crate::search::record::Form;

/// A checkout counts as at most this many functions, so that no author's habits prevail.
const MOST_FUNCTIONS: f64 = 300.0;
/// A count that every estimate is drawn towards what would be expected by.
const SMOOTHING: f64 = 2.0;
/// In bits. A smaller correction is not worth a row.
const LEAST_CORRECTION: f64 = 0.4;
/// A literal that fewer checkouts have is somebody's own.
const FEWEST_CHECKOUTS: usize = 4;

const HEADER: &str = "\
# Written by the fitting command. The last column is in bits.
#   head KIND HEAD             the cost of a head at a kind of type
#   child PARENT PLACE HEAD    what that place adds to it
#   instance FUNCTION KIND     what it adds to meet the function's constraint at that kind
#   form FORM                  the cost of a form, or of a call of some function of a class
#   literal SORT TEXT          the cost of a literal among those of its sort; spelling: of one with no row
";

/// Sums by key.
#[derive(Default)]
struct Tally<'a>(BTreeMap<[&'a str; 3], f64>);

impl<'a> Tally<'a> {
    fn add(&mut self, key: [&'a str; 3], amount: f64) {
        *self.0.entry(key).or_default() += amount;
    }

    fn get(&self, key: [&'a str; 3]) -> f64 {
        self.0.get(&key).copied().unwrap_or(0.0)
    }
}

#[derive(Default)]
struct Rows(String);

impl Rows {
    fn add(&mut self, columns: &[&str], chance: f64) {
        let _ = writeln!(self.0, "{}\t{:.1}", columns.join("\t"), 0.0 - chance.log2());
    }
}

pub(super) fn table(checkouts: &[Checkout]) -> String {
    let weighted = checkouts.iter().flat_map(|checkout| {
        let weight = (MOST_FUNCTIONS / checkout.functions.len() as f64).min(1.0);
        checkout.functions.iter().map(move |function| (function, weight))
    });
    let functions: Vec<(&Function, f64)> = weighted.collect();
    let mut rows = Rows(HEADER.into());
    forms(&functions, &mut rows);
    heads(&functions, &mut rows);
    literals(checkouts, &functions, &mut rows);
    rows.0
}

fn forms(functions: &[(&Function, f64)], rows: &mut Rows) {
    let mut add = |form: Form, count: &dyn Fn(&Function) -> (usize, usize)| {
        let weighted = functions.iter().map(|&(function, weight)| (count(function), weight));
        let (some, all) = weighted
            .fold((1.0, 2.0), |sum, ((some, all), it)| (sum.0 + some as f64 * it, sum.1 + all as f64 * it));
        rows.add(&["form", form.name()], some / all);
    };
    let tops =
        |function: &Function, form: Form| function.tops.iter().filter(|&&top| top == Some(form)).count();
    for form in [Form::Case, Form::ComputedCase, Form::Test, Form::Table, Form::Missing] {
        add(form, &|it| (tops(it, form), it.tops.len() - tops(it, Form::TableRow)));
    }
    add(Form::TableRow, &|it| (tops(it, Form::TableRow), tops(it, Form::TableRow) + tops(it, Form::Table)));
    add(Form::Ignored, &|it| {
        (it.parameters.iter().filter(|&&is_ignored| is_ignored).count(), it.parameters.len())
    });
    add(Form::Recursion, &|it| (it.calls_class(Form::Enclosing).into(), 1));
    use Form::*;
    for class in [Call, Local, Enclosing, Selector, Own, Imported, Named, Mentioned, Word] {
        add(class, &|function| {
            let mut nodes = function.nodes();
            let is_given = |kind| function.at_hand.contains(&(class, kind));
            nodes.retain(|node| !node.kind.is_empty() && (is_given(node.kind) || is_given("variable")));
            (nodes.iter().filter(|node| node.classes.contains(&class)).count(), nodes.len())
        });
    }
}

fn heads(functions: &[(&Function, f64)], rows: &mut Rows) {
    const PLACES: [&str; 4] = ["0", "1", "2", "3"];
    let (mut heads, mut instances, mut children, mut places) = <(Tally, Tally, Tally, Tally)>::default();
    let mut priced: Tally = Tally::default();
    for &(function, weight) in functions {
        for node in function.nodes() {
            for (place, child) in
                node.children.iter().filter(|(place, child)| *place < PLACES.len() && !child.kind.is_empty())
            {
                children.add([&node.head, PLACES[*place], &child.head], weight);
                places.add([&node.head, PLACES[*place], child.kind], weight);
            }
            if !node.kind.is_empty() {
                [["", "", ""], [node.kind, "", ""], ["", &node.head, ""], [node.kind, &node.head, ""]]
                    .into_iter()
                    .for_each(|it| heads.add(it, weight));
                priced.add(
                    [node.kind, node.literal.as_ref().map_or(&node.head, |literal| literal.0), ""],
                    weight,
                );
            }
            if let Some(kind) = node.instance {
                [[&node.head, kind, ""], [&node.head, "", ""]]
                    .into_iter()
                    .for_each(|key| instances.add(key, weight));
            }
        }
    }
    let all = heads.get(["", "", ""]);
    let kinds: Vec<&str> =
        heads.0.keys().filter(|key| !key[0].is_empty() && key[1].is_empty()).map(|key| key[0]).collect();
    let names: Vec<&str> =
        heads.0.keys().filter(|key| key[0].is_empty() && !key[1].is_empty()).map(|key| key[1]).collect();
    let is_priced = |head: &str| {
        !["variable", "error", "other", "literal"].contains(&head) && !head.ends_with(" function")
    };
    // A rare kind is drawn towards the heads that are seen at several kinds.
    let chance = |count: f64, kind: &str, head: &str| {
        let is_general = kinds.iter().filter(|&&other| heads.get([other, head, ""]) > 0.0).count() > 2;
        let general = if is_general { 50.0 * SMOOTHING * heads.get(["", head, ""]) / all } else { 0.0 };
        (count + general + 0.5) / (heads.get([kind, "", ""]) + 1000.0 * SMOOTHING / 2.0)
    };
    for &kind in &kinds {
        rows.add(&["head", kind, "unseen"], chance(0.0, kind, "unseen"));
        for head in names.iter().copied().filter(|head| is_priced(head)).chain(["number", "letter", "string"])
        {
            let chance_here = chance(priced.get([kind, head, ""]), kind, head);
            if (chance_here / chance(0.0, kind, "unseen")).log2() > LEAST_CORRECTION {
                rows.add(&["head", kind, head], chance_here);
            }
        }
    }
    for (&[function, _, _], &total) in instances.0.iter().filter(|(key, _)| key[1].is_empty()) {
        for &kind in &kinds {
            // An instance at lists doesn't say of what.
            let counted = if kind == "String" { "list" } else { kind };
            let expected = total * (heads.get([counted, "", ""]) / all).max(1.0 / kinds.len() as f64);
            let lift =
                (instances.get([function, counted, ""]) + SMOOTHING / 4.0) / (expected + SMOOTHING / 4.0);
            if -lift.log2() > 2.0 * LEAST_CORRECTION {
                rows.add(&["instance", function, kind], lift);
            }
        }
    }
    let parents: BTreeSet<[&str; 2]> = places.0.keys().map(|key| [key[0], key[1]]).collect();
    for [parent, place] in parents.into_iter().filter(|parent| !["error", "other"].contains(&parent[0])) {
        for &head in names.iter().filter(|head| !["error", "other"].contains(head)) {
            let at = |kind: &&str| {
                places.get([parent, place, kind]) * heads.get([kind, head, ""]) / heads.get([kind, "", ""])
            };
            let lift = (children.get([parent, place, head]) + SMOOTHING)
                / (kinds.iter().map(at).sum::<f64>() + SMOOTHING);
            if lift.log2().abs() > 1.5 * LEAST_CORRECTION {
                rows.add(&["child", parent, place, head], lift);
            }
        }
    }
}

fn literals(checkouts: &[Checkout], functions: &[(&Function, f64)], rows: &mut Rows) {
    let (mut counts, mut spread) = <(Tally, Tally)>::default();
    for &(function, weight) in functions {
        for (sort, text) in function.nodes().into_iter().filter_map(|node| node.literal.as_ref()) {
            counts.add([sort, text, ""], weight);
        }
    }
    for checkout in checkouts {
        let nodes = checkout.functions.iter().flat_map(Function::nodes);
        let own: BTreeSet<_> = nodes.filter_map(|node| node.literal.as_ref()).collect();
        own.into_iter().for_each(|(sort, text)| spread.add([sort, text, ""], 1.0));
    }
    for sort in ["number", "letter", "string"] {
        let all = counts.0.iter().filter(|(key, _)| key[0] == sort);
        let total: f64 = all.clone().map(|(_, count)| count).sum();
        let (common, rare): (Vec<_>, Vec<_>) =
            all.partition(|(key, _)| spread.get(**key) >= FEWEST_CHECKOUTS as f64);
        common.iter().for_each(|(key, count)| rows.add(&["literal", sort, key[1]], *count / total));
        rows.add(
            &["spelling", sort, "start"],
            (rare.iter().map(|it| it.1).sum::<f64>() + 1.0) / (total + 1.0),
        );
        // The entropy of the symbols of the rare ones.
        let mut symbols: BTreeMap<char, f64> = BTreeMap::new();
        rare.iter()
            .flat_map(|(key, _)| key[1].chars().chain(['\n']))
            .for_each(|it| *symbols.entry(it).or_default() += 1.0);
        let length: f64 = symbols.values().sum();
        let entropy: f64 = symbols.values().map(|count| -count / length * (count / length).log2()).sum();
        rows.add(&["spelling", sort, "symbol"], (-entropy).exp2());
    }
}
