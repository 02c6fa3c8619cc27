//! The `USE` line that someone might give a function: what it calls, and perhaps more.

use super::nodes::Function;
use crate::eval::Random;
use crate::lang::{DataId, Definitions, Type};
use crate::search::record::Form;

/// What people list in case it helps.
const SPARE: [&str; 4] = ["map", "filter", "foldr", "foldl"];
const FOLD: &str = "foldOwnType";

#[derive(Default)]
pub(super) struct Hint {
    pub line: String,
    /// A definition that the line needs, if any.
    pub fold: String,
}

impl Hint {
    /// Mostly, a fold stands in for recursion.
    pub fn of(function: &Function, ty: &Type, definitions: &dyn Definitions, random: &mut Random) -> Hint {
        let (mut names, mut fold) = (function.calls.clone(), String::new());
        let parameters = || ty.uncurry().0.into_iter().filter_map(|it| Some(it.as_data()?.0));
        let has_list = parameters().any(|data| data == DataId::LIST);
        if function.calls_class(Form::Enclosing) {
            let own = parameters().filter(|&it| it != DataId::LIST).find_map(|it| fold_of(it, definitions));
            names.push(match own {
                _ if random.below(4) == 0 => function.name.clone(),
                Some(own) => {
                    fold = own;
                    FOLD.into()
                }
                None if has_list => "foldr".into(),
                None => function.name.clone(),
            });
        }
        let spare = [0, 2, 3, 4][random.below(4)];
        names.extend(SPARE[..spare].iter().filter(|_| has_list).map(|&name| name.into()));
        names.sort();
        names.dedup();
        let listed: Vec<String> = names.iter().map(|name| as_prefix(name)).collect();
        Hint { line: format!("{{-# USE {} #-}}\n", listed.join(", ")), fold }
    }
}

fn as_prefix(name: &str) -> String {
    let is_word = name.ends_with(|it: char| it.is_alphanumeric() || "_'".contains(it));
    if is_word { name.into() } else { format!("({name})") }
}

/// The source of the fold of a recursive type, which takes a function for each constructor.
fn fold_of(data: DataId, definitions: &dyn Definitions) -> Option<String> {
    let (declared, mut is_recursive) = (definitions.data(data), false);
    let steps: String = (0..declared.constructors.len()).map(|tag| format!(" step{tag}")).collect();
    let mut clauses = String::new();
    for (tag, constructor) in declared.constructors.iter().enumerate() {
        let (mut pattern, mut body) = (as_prefix(&constructor.name), format!("step{tag}"));
        for (index, field) in constructor.fields.iter().enumerate() {
            let is_rest = field.ty.as_data().is_some_and(|it| it.0 == data);
            is_recursive |= is_rest;
            pattern += &format!(" field{index}");
            body +=
                &if is_rest { format!(" ({FOLD}{steps} field{index})") } else { format!(" field{index}") };
        }
        clauses += &format!("{FOLD}{steps} ({pattern}) = {body}\n");
    }
    is_recursive.then_some(clauses)
}
