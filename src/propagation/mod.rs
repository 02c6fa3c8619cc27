//! Tests of unevaluation: the rows that arrive at the holes of a module, with no search.
//!
//! They need the type checker and the evaluator together, so they stand above both.

mod arithmetic;
mod paper;

use crate::fill::{Explanation, Isolated, Options, Source, hover};

fn explain(module: &str, hole: &str) -> Explanation {
    let offset = module.find(hole).expect("the module names the hole");
    hover(&Isolated, &Source::new("A.hs", module), offset, &Options::default()).expect("it is a hole")
}

/// Whether the propagation is exact, and the hole's rows in order, each as `variables -> value`.
/// `columns` names the variables to show.
#[track_caller]
fn arriving(module: &str, hole: &str, columns: &[&str]) -> (bool, Vec<String>) {
    let explanation = explain(module, hole);
    let Some(table) = explanation.table else { panic!("{:?}", explanation.diagnostic) };
    let place = |name: &&str| table.header.iter().position(|it| it == name).expect("it is in scope");
    let line = |row: &Vec<String>| {
        let cells = columns.iter().map(|name| &row[place(name)][..]);
        cells.chain(["->", &row[row.len() - 1]]).collect::<Vec<_>>().join(" ")
    };
    let mut rows: Vec<String> = table.rows.iter().map(line).collect();
    rows.sort();
    (table.exact, rows)
}

#[track_caller]
fn assert_exact(module: &str, hole: &str, columns: &[&str], rows: &[&str]) {
    let (is_exact, arrived) = arriving(module, hole, columns);
    assert_eq!(arrived, rows, "{module}");
    assert!(is_exact, "{module}");
}

/// A row whose value is `_` asks nothing of the hole.
#[track_caller]
fn assert_inexact(module: &str, hole: &str, columns: &[&str], rows: &[&str]) {
    let (is_exact, arrived) = arriving(module, hole, columns);
    assert_eq!(arrived, rows, "{module}");
    assert!(!is_exact, "{module}");
}

#[track_caller]
fn assert_conflict(module: &str, hole: &str, example: &str) {
    let Explanation { table, diagnostic, .. } = explain(module, hole);
    assert!(table.is_none(), "{table:?}");
    assert_eq!(diagnostic.unwrap().message, format!("no filling can make `{example}` hold"));
}
