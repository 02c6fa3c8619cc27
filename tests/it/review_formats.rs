//! SARIF, rdjson and GitHub's annotations, read back as their consumers read them.

use serde_json::Value;

use crate::common::{DOUBTFUL, Folder, ORDERED, filled, report};

/// Before the hole stand characters that each unit counts differently.
fn module() -> String {
    ORDERED.replace("xs = _", "xs = {- é😀 -} _")
}

fn output(module: &str, format: &str) -> crate::common::Run {
    Folder::with("src/É b.hs", module).run(["fill", "--format", format])
}

/// A start and an end, each a line and a column from 1, and the text for between them.
type Replacement<'a> = ([&'a Value; 4], &'a Value);

fn replace(module: &str, replacements: Vec<Replacement<'_>>, units: fn(char) -> usize) -> String {
    let offset = |line: &Value, column: &Value| {
        let lines = module.split_inclusive('\n').take(line.as_u64().unwrap() as usize - 1);
        let (mut offset, mut left) =
            (lines.map(str::len).sum::<usize>(), column.as_u64().unwrap() as usize - 1);
        while left > 0 {
            let character = module[offset..].chars().next().unwrap();
            (offset, left) = (offset + character.len_utf8(), left - units(character));
        }
        offset
    };
    let edit = |([a, b, c, d], text): Replacement<'_>| {
        (offset(a, b), offset(c, d), text.as_str().unwrap().to_owned())
    };
    let mut edits: Vec<_> = replacements.into_iter().map(edit).collect();
    edits.sort();
    let mut text = module.to_owned();
    edits.iter().rev().for_each(|(start, end, new)| text.replace_range(start..end, new));
    text
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().unwrap().iter()
}

#[test]
fn a_sarif_fix_makes_the_whole_change() {
    let log = output(&module(), "sarif").exits(0).json();
    assert_eq!(log["version"], "2.1.0");
    assert_eq!(log["runs"][0]["columnKind"], "utf16CodeUnits");
    let change = &log["runs"][0]["results"][0]["fixes"][0]["artifactChanges"][0];
    assert_eq!(change["artifactLocation"]["uri"], "src/%C3%89%20b.hs");
    let replacements = items(&change["replacements"]).map(|it| {
        let region =
            ["startLine", "startColumn", "endLine", "endColumn"].map(|key| &it["deletedRegion"][key]);
        (region, &it["insertedContent"]["text"])
    });
    let fixed = replace(&module(), replacements.collect(), char::len_utf16);
    assert!(fixed.contains("import Data.List"));
    assert_eq!(fixed, filled(&module()));
}

#[test]
fn each_sarif_rule_has_what_code_scanning_asks_for() {
    let run = &output(&module(), "sarif").exits(0).json()["runs"][0];
    let rules = &run["tool"]["driver"]["rules"];
    assert!(items(rules).any(|rule| rule["id"] == run["results"][0]["ruleId"]));
    for rule in items(rules) {
        for key in ["shortDescription", "fullDescription", "help"] {
            assert!(rule[key]["text"].as_str().is_some_and(|text| !text.is_empty()), "{rule}");
        }
    }
}

#[test]
fn rdjson_suggestions_make_the_whole_change() {
    let result = output(&module(), "rdjson").exits(0).json();
    let replacements = items(&result["diagnostics"]).map(|diagnostic| {
        let [suggestion] = &diagnostic["suggestions"].as_array().unwrap()[..] else { panic!("{diagnostic}") };
        assert_eq!(diagnostic["location"]["path"], "src/É b.hs");
        assert_eq!(diagnostic["location"]["range"], suggestion["range"]);
        let (start, end) = (&suggestion["range"]["start"], &suggestion["range"]["end"]);
        ([&start["line"], &start["column"], &end["line"], &end["column"]], &suggestion["text"])
    });
    assert_eq!(replace(&module(), replacements.collect(), char::len_utf8), filled(&module()));
}

#[test]
fn an_annotation_is_one_line_with_the_whole_change() {
    let printed = output(&module(), "github").exits(0).stdout;
    assert_eq!(printed.lines().count(), 1);
    assert!(
        printed.starts_with("::warning file=src/É b.hs,line=4,endLine=4,col=23,endColumn=24,"),
        "{printed}"
    );
    assert!(printed.contains("%0A+import Data.List") && printed.contains("%0A+ordered xs ="), "{printed}");
}

#[test]
fn each_format_carries_the_question() {
    let question = &report(DOUBTFUL)["holes"][0]["question"];
    for format in ["sarif", "rdjson", "github"] {
        let printed = output(DOUBTFUL, format).exits(0).stdout;
        for answer in items(&question["answers"]) {
            let line =
                format!("-- assert {} == {}", question["call"].as_str().unwrap(), answer.as_str().unwrap());
            assert!(printed.contains(&line), "{line} is not in:\n{printed}");
        }
    }
}

#[test]
fn text_from_a_file_stays_text() {
    let text = "```<img> [a](1) {0} @team %0A::error::x ##[error]x \x1b[2J";
    let module = format!("f :: Int -> Int\nf n = _ + error \"{}\"\n", text.replace('\x1b', "\\ESC"))
        + &format!("-- assert f 1 == missing {{- {text} -}} \"```\"\n");
    let folder = Folder::with("a,b:c%\n::error::.hs", module);
    let run = |format| folder.run(["fill", "--format", format]).exits(1);

    for format in ["json", "sarif", "rdjson", "github"] {
        let run = run(format);
        let log = run.stdout + &run.stderr;
        assert!(!log.contains('\x1b') && !log.contains("##["), "{log}");
        let commands = log.lines().filter(|line| line.trim_start().starts_with("::"));
        assert_eq!(commands.count(), usize::from(format == "github"), "{log}");
    }
    assert!(run("github").stdout.starts_with("::error file=a%2Cb%3Ac%25%0A%3A%3Aerror%3A%3A.hs,line=2,"));

    // Two examples that contradict each other bring their own text into the message.
    let quoted = text.replace('\x1b', "");
    let clash = format!(
        "f :: String -> Int\nf s = _ (length s)\n-- USE {quoted}\ng :: Int\ng = _\n-- assert g == 1\n"
    );
    folder.write("a,b:c%\n::error::.hs", clash);
    let (rdjson, sarif) = (run("rdjson").json(), run("sarif").json());
    let from_sarif = items(&sarif["runs"][0]["results"]).map(|result| &result["message"]["markdown"]);
    let messages: Vec<_> = items(&rdjson["diagnostics"]).map(|it| &it["message"]).chain(from_sarif).collect();
    assert!(messages.iter().any(|message| message.as_str().unwrap().contains("\\`")));
    for message in messages {
        let bare = message.as_str().unwrap().replace("\\`", "").replace("\\<", "");
        assert!(!bare.contains(['`', '<']) && !bare.contains("@team"), "{message}");
    }
}
