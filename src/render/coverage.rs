//! Whether a row of patterns can match anything that the rows above it do not.

use super::code::Pat;

static WILD: Pat = Pat::Wild;

pub(super) fn is_reachable(row: &[Pat], above: &[&[Pat]]) -> bool {
    let above = above.iter().filter(|pats| pats.len() == row.len());
    is_useful(&row.iter().collect::<Vec<_>>(), &above.map(|pats| pats.iter().collect()).collect::<Vec<_>>())
}

/// Whether some arguments match both rows.
pub(super) fn overlap(left: &[Pat], right: &[Pat]) -> bool {
    left.iter().zip(right).all(|(left, right)| match (left.bare(), right.bare()) {
        (Pat::Con(this, these), Pat::Con(that, those)) => this.name == that.name && overlap(these, those),
        (Pat::Literal(this), Pat::Literal(that)) => this == that,
        _ => true,
    })
}

fn is_useful(row: &[&Pat], above: &[Vec<&Pat>]) -> bool {
    let Some(first) = row.first().filter(|_| !above.is_empty()) else { return above.is_empty() };
    let under = |head: &Pat| {
        let above: Vec<_> = above.iter().filter_map(|pats| specialise(pats, head)).collect();
        specialise(row, head).is_some_and(|row| is_useful(&row, &above))
    };
    if !matches_all(first) {
        return under(first.bare());
    }
    let mut heads: Vec<&Pat> = Vec::new();
    for head in above.iter().filter_map(|pats| pats.first()).map(|pat| pat.bare()) {
        if matches!(head, Pat::Con(..)) && !heads.iter().any(|seen| same_head(seen, head)) {
            heads.push(head);
        }
    }
    let are_all =
        heads.iter().any(|head| matches!(head, Pat::Con(con, _) if con.siblings == Some(heads.len())));
    if are_all { heads.into_iter().any(under) } else { under(&WILD) }
}

/// What is left of a row to match once its first argument is known to have this head.
fn specialise<'a>(row: &[&'a Pat], head: &Pat) -> Option<Vec<&'a Pat>> {
    let (first, rest) = row.split_first()?;
    let fields = match matches_all(first) {
        true => vec![&WILD; fields(head).len()],
        false => same_head(first.bare(), head).then(|| fields(first.bare()).iter().collect())?,
    };
    Some([&fields, rest].concat())
}

fn matches_all(pat: &Pat) -> bool {
    matches!(pat.bare(), Pat::Wild | Pat::Var(_))
}

fn fields(pat: &Pat) -> &[Pat] {
    match pat {
        Pat::Con(_, fields) => fields,
        _ => &[],
    }
}

fn same_head(left: &Pat, right: &Pat) -> bool {
    match (left, right) {
        (Pat::Con(this, these), Pat::Con(that, those)) => {
            this.name == that.name && these.len() == those.len()
        }
        _ => left == right,
    }
}
