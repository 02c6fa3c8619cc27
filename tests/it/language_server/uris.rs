//! However a client spells a file, the server finds it and answers in that spelling.

use serde_json::json;

use super::editor::{Editor, usual};
use crate::common::TWICE;

const IMPORTER: &str = "module A where\nimport B\n-- assert step 1 == 0\n";
const IMPORTED: &str = "module B where\nstep :: Int -> Int\nstep x = x + 1\n";

#[test]
#[cfg(unix)]
fn every_spelling_finds_the_folder_and_comes_back_unchanged() {
    let capabilities = json!({ "textDocument": { "publishDiagnostics": { "relatedInformation": true } } });
    let mut editor = Editor::with("", usual(capabilities));
    let root = editor.folder.path().display().to_string();
    for (folder, start, spelled) in [
        ("[id]", "file://", "[id]"),
        ("[slug]", "file://", "%5bslug%5D"),
        ("a b", "file://", "a b"),
        ("é😀", "file://", "é😀"),
        ("ü c+d", "file://localhost", "%C3%BC%20c+d"),
        ("100%", "file:", "100%"),
        ("c#?{|^}", "FILE://", "c#?{|^}"),
        ("bare%20", "", "bare%20"),
    ] {
        editor.folder.write(format!("{folder}/B.hs"), IMPORTED);
        let uri = format!("{start}{root}/{spelled}/A.hs");
        editor.uri = uri.clone();
        editor.open(IMPORTER);
        // The example fails only if B.hs is found.
        let published = editor.wait(|message| message["params"]["uri"] == uri);
        assert_eq!(published["params"]["diagnostics"].as_array().unwrap().len(), 1, "{uri}");

        editor.change(2, json!({ "text": TWICE }));
        let range = json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 0, "character": 0 } });
        let related = json!([{ "location": { "uri": uri, "range": range }, "message": "" }]);
        let context =
            json!({ "diagnostics": [{ "range": range, "message": "", "relatedInformation": related }] });
        assert_eq!(
            editor.actions_in(3, context)[0]["edit"]["changes"][&uri][0]["newText"],
            "[x, x]",
            "{uri}"
        );
    }
}

#[test]
fn another_spelling_of_an_open_file_means_that_file() {
    let mut editor = Editor::plain("");
    let opened = editor.uri.clone();
    editor.uri = opened.replace("A.hs", "%41.hs");
    editor.change(2, json!({ "text": TWICE }));
    assert!(editor.actions(3)[0]["edit"]["changes"][&opened].is_array());
    editor.tell("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri } }));
    editor.uri = opened;
    assert_eq!(editor.hover(3, 10), json!(null));
}

#[test]
fn a_text_that_is_no_file_is_served_but_stands_in_for_none() {
    let mut editor = Editor::plain("");
    let importer = editor.uri.clone();
    editor.folder.write("B.hs", IMPORTED);
    editor.uri = "untitled:Untitled 1".into();
    editor.open(TWICE);
    assert!(editor.actions(3)[0]["edit"]["changes"][&editor.uri].is_array());

    editor.uri = importer.replace("file:", "git:").replace("A.hs", r#"B.hs?{"ref":"HEAD"}"#);
    editor.open(&IMPORTED.replace('+', "-"));
    editor.uri = importer.replace("A.hs", "C.hs");
    editor.open(IMPORTER);
    let uri = editor.uri.clone();
    let published = editor.wait(|message| message["params"]["uri"] == uri);
    assert_eq!(published["params"]["diagnostics"].as_array().unwrap().len(), 1);
}
