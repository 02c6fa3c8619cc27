//! The language server, spoken to directly and through a real editor.

mod abilities;
mod bad_messages;
mod editor;
mod settings;
mod uris;

use serde_json::{Value, json};

use crate::common::{BINARY, DOUBTFUL, Folder, HOPELESS, NOISE, ORDERED, Run, TWICE, filled};
use editor::{Editor, titles, usual};

#[test]
fn positions_count_as_negotiated() {
    let text = TWICE.replace("= _", "= {- é😀 -} _");
    for (offered, agreed, column) in
        [(json!(null), "utf-16", 20), (json!(["utf-8"]), "utf-8", 23), (json!(["x", "utf-32"]), "utf-32", 19)]
    {
        let mut editor = Editor::with(&text, usual(json!({ "general": { "positionEncodings": offered } })));
        assert_eq!(editor.offered["positionEncoding"], agreed);
        let hole = json!({ "start": { "line": 3, "character": column }, "end": { "line": 3, "character": column + 1 } });
        assert_eq!(editor.hover(3, column)["range"], hole);
        let edits = &editor.actions(3)[0]["edit"]["changes"][&editor.uri];
        assert_eq!(*edits, json!([{ "range": hole, "newText": "[x, x]" }]));
    }
}

#[test]
fn a_hole_offers_fillings_answers_and_a_split() {
    let mut editor = Editor::plain(DOUBTFUL);
    let actions = editor.actions(4);
    let titles = titles(&actions);
    assert!(titles.iter().any(|it| it.ends_with("with maximum xs")), "{titles:?}");
    assert!(titles.iter().any(|it| it.ends_with("with minimum xs")), "{titles:?}");
    assert!(titles.iter().filter(|it| it.starts_with("Add the example pick ")).count() >= 2, "{titles:?}");
    assert_eq!(titles.last(), Some(&"Split on xs"));
    assert_eq!(editor.actions(0), [] as [Value; 0]);
}

#[test]
fn only_a_sure_filling_is_preferred_and_a_guess_is_no_edit() {
    let support = json!({ "isPreferredSupport": true, "disabledSupport": true });
    let first = |module: &str, line: u32, guess: bool| {
        let mut capabilities = usual(json!({}));
        capabilities["textDocument"]["codeAction"]
            .as_object_mut()
            .unwrap()
            .extend(support.as_object().unwrap().clone());
        // Such a client gets no hurried search.
        capabilities["workspace"]["applyEdit"] = false.into();
        Editor::configured(module, capabilities, json!({ "guess": guess, "timeout": 120, "alternatives": 0 }))
            .actions(line)
    };
    let sure = first(ORDERED, 3, false).remove(0);
    assert_eq!(json!([sure["title"], sure["isPreferred"]]), json!(["Fill (sure) with sort xs", true]));

    let withheld = first(NOISE, 4, false);
    assert!(withheld[0]["disabled"]["reason"].as_str().unwrap().contains("coincidence"), "{withheld:?}");
    assert!(titles(&withheld)[1].starts_with("Add the example score "), "{withheld:?}");
    let offered = first(NOISE, 4, true);
    assert!(titles(&offered)[0].starts_with("Fill (guess) with "), "{offered:?}");
    assert!(withheld.iter().chain(&offered).all(|action| action["isPreferred"].is_null()));
}

#[test]
fn a_hover_shows_the_type_and_the_propagated_examples() {
    let capabilities = json!({ "textDocument": { "hover": { "contentFormat": ["markdown"] } } });
    let mut editor = Editor::with(TWICE, capabilities);
    let hover = editor.hover(3, 10);
    let text = hover["contents"]["value"].as_str().unwrap();
    assert!(text.contains("\n    _ :: [a]\n") && text.contains("'a'  │ \"aa\""), "{text}");
    assert_eq!(editor.hover(0, 0), json!(null));
}

#[test]
fn a_failing_example_is_marked_until_it_is_mended() {
    let mut editor = Editor::plain(&TWICE.replace('_', "[x]"));
    let published = editor.hear("textDocument/publishDiagnostics");
    assert_eq!(published["diagnostics"][0]["range"]["start"]["line"], 4);
    let within = json!({ "line": 3, "character": 12 });
    editor.change(2, json!({ "range": { "start": within, "end": within }, "text": ", x" }));
    assert_eq!(editor.hear("textDocument/publishDiagnostics")["diagnostics"], json!([]));
}

#[test]
fn a_long_search_blocks_nothing_and_can_be_cancelled() {
    let mut editor = Editor::configured(HOPELESS, usual(json!({})), json!({ "timeout": 600 }));
    let longer = editor.actions(3).remove(0);
    assert_eq!(longer["title"], "Search longer for a filling");

    let search = editor.send("workspace/executeCommand", longer["command"].clone());
    assert!(editor.hover(3, 16).is_object());
    editor.tell("$/cancelRequest", json!({ "id": search }));
    assert_eq!(editor.response(search).unwrap_err(), -32800);

    let search = editor.send("workspace/executeCommand", longer["command"].clone());
    editor.change(2, json!({ "text": TWICE }));
    assert_eq!(editor.response(search).unwrap_err(), -32801);
    // The only thread for searches is free again.
    assert_eq!(editor.actions(3)[0]["title"], "Fill (sure) with [x, x]");

    let arguments = json!([{ "uri": editor.uri, "version": 2, "offset": TWICE.find('_') }]);
    editor.ask("workspace/executeCommand", json!({ "command": "scrybe-hs.fill", "arguments": arguments }));
    assert_eq!(editor.hear("workspace/applyEdit")["edit"]["changes"][&editor.uri][0]["newText"], "[x, x]");
}

#[test]
fn wrong_requests_get_errors_and_a_shutdown_is_clean() {
    let mut editor = Editor::plain(TWICE);
    for (method, code) in [
        ("textDocument/hover", -32602),
        ("workspace/executeCommand", -32602),
        ("initialize", -32600),
        ("textDocument/rename", -32601),
    ] {
        let id = editor.send(method, json!({}));
        assert_eq!(editor.response(id).unwrap_err(), code);
    }
    let arguments = json!([{ "uri": editor.uri, "version": 1, "offset": u64::MAX }]);
    editor.ask("workspace/executeCommand", json!({ "command": "scrybe-hs.fill", "arguments": arguments }));
    assert_eq!(editor.hear("window/showMessage")["message"], "scrybe-hs: there is no hole here");
    assert_eq!(editor.hover(99, 99), json!(null));
    let shutdown = editor.send("shutdown", json!(null));
    editor.tell("exit", json!(null));
    editor.response(shutdown).unwrap();
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));
}

const NEOVIM_SCRIPT: &str = r#"
assert(vim.wait(30000, function()
  local _, client = next(vim.lsp.buf_get_clients())
  return client and client.initialized
end))

vim.api.nvim_buf_set_lines(0, 3, 4, true, { "ordered xs = {- é😀 -} _" })
vim.api.nvim_win_set_cursor(0, { 4, 0 })
vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
local before = vim.b.changedtick
vim.lsp.buf.code_action()
assert(vim.wait(30000, function() return vim.b.changedtick > before end))
vim.cmd("write")
"#;

#[test]
#[ignore = "needs neovim"]
fn neovim_applies_a_filling_to_unsaved_text() {
    let expected = filled(&ORDERED.replace("= _", "= {- é😀 -} _"));
    let (_, manual) = include_str!("../../../docs/integrations.md").split_once("```lua").unwrap();
    let set_up = manual.split_once("```").unwrap().0.replace("{ \"scrybe-hs\",", &format!("{{ {BINARY:?},"));
    for ending in ["\n", "\r\n"] {
        let (folder, home) = (Folder::with("A.hs", ORDERED.replace('\n', ending)), Folder::new());
        folder.write("init.lua", &set_up).write("script.lua", NEOVIM_SCRIPT);
        let arguments =
            ["--headless", "-u", "init.lua", "-n", "A.hs", "-c", "luafile script.lua", "-c", "qall!"];
        let run = Run::of(folder.command("nvim", arguments).env("HOME", home.path()), b"");
        assert_eq!(folder.text("A.hs"), expected.replace('\n', ending), "{}", run.stderr);
    }
}
