//! The prompts, in a pseudo-terminal that util-linux's `script` provides.

use std::io::{Read, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::common::{BINARY, BOTH, DOUBTFUL, Folder, HOPELESS, NOISE, TWICE, TWICE_FILLING};

/// Only there so that a broken prompt fails the test rather than hanging it.
const PATIENCE: Duration = Duration::from_secs(60);

struct Terminal {
    child: Child,
    output: Receiver<Vec<u8>>,
    unread: String,
}

impl Terminal {
    fn open(folder: &Folder, call: &str) -> Terminal {
        let line =
            format!("stty rows 40 cols 100; exec env {}", call.replace("scrybe-hs", &format!("'{BINARY}'")));
        let mut command = folder.command("script", ["--quiet", "--return", "--command", &line, "/dev/null"]);
        command.env("TERM", "xterm").env("SHELL", "/bin/sh").env_remove("PRE_COMMIT");
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut stdout, (sender, output)) = (child.stdout.take().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = stdout.read(&mut buffer) {
                sender.send(buffer[..length].to_vec()).ok();
            }
        });
        Terminal { child, output, unread: String::new() }
    }

    /// All that is new, up to this text.
    #[track_caller]
    fn expect(&mut self, text: &str) -> String {
        loop {
            if let Some(at) = self.unread.find(text) {
                return self.unread.drain(..at + text.len()).collect();
            }
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.unread += &String::from_utf8_lossy(&bytes),
                Err(_) => panic!("{text:?} did not come after:\n{}", self.unread),
            }
        }
    }

    fn press(&mut self, keys: &str) {
        self.child.stdin.as_mut().unwrap().write_all(keys.as_bytes()).unwrap();
    }

    /// Answers the next prompt, and returns what led up to it.
    #[track_caller]
    fn answer(&mut self, key: &str) -> String {
        let shown = self.expect("]? ");
        self.press(&format!("{key}\n"));
        shown
    }

    #[track_caller]
    fn exits(mut self, status: i32) {
        while let Ok(bytes) = self.output.recv_timeout(PATIENCE) {
            self.unread += &String::from_utf8_lossy(&bytes);
        }
        self.child.stdin.take();
        assert_eq!(self.child.wait().unwrap().code(), Some(status), "{}", self.unread);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// The holes that are left in each of two files of two holes, after these answers.
fn holes_left_after(keys: &[&str]) -> [Vec<String>; 2] {
    let folder = Folder::with("A.hs", [TWICE, BOTH].concat());
    folder.write("B.hs", [TWICE, BOTH].concat().replace("module A", "module B"));
    let mut terminal = Terminal::open(&folder, "scrybe-hs fill");
    keys.iter().for_each(|key| _ = terminal.answer(key));
    terminal.exits(0);
    ["A.hs", "B.hs"].map(|name| {
        folder.text(name).lines().filter_map(|it| Some(it.strip_suffix(" = _")?.into())).collect()
    })
}

#[test]
#[ignore = "needs script"]
fn each_key_does_as_in_git() {
    assert_eq!(holes_left_after(&["y", "n", "what?", "n", "y"]), [vec!["both y"], vec!["twice x"]]);
    assert_eq!(holes_left_after(&["n", "a"]), [vec!["twice x"], vec![]]);
    assert_eq!(holes_left_after(&["y", "q"]), [vec!["both y"], vec!["twice x", "both y"]]);
    assert_eq!(holes_left_after(&["y", "\x04"]), [vec!["both y"], vec!["twice x", "both y"]]);
}

#[test]
#[ignore = "needs script"]
fn the_changed_words_are_marked_unless_colour_is_off() {
    let folder = Folder::with("A.hs", TWICE);
    let shown = Terminal::open(&folder, "scrybe-hs fill").answer("q");
    assert!(
        shown.contains(&format!("\x1b[32mtwice x = \x1b[0m\x1b[7m\x1b[32m{TWICE_FILLING}\x1b[0m")),
        "{shown:?}"
    );
    let shown = Terminal::open(&folder, "NO_COLOR=1 scrybe-hs fill --quiet").answer("q");
    assert!(shown.contains("+twice x = [x, x]") && !shown.contains('\x1b'), "{shown:?}");
    Terminal::open(&folder, "scrybe-hs fill --diff").exits(0);
    assert_eq!(folder.text("A.hs"), TWICE);
}

#[test]
#[ignore = "needs script"]
fn the_alternative_on_show_is_the_one_applied() {
    let folder = Folder::with("A.hs", DOUBTFUL);
    let mut terminal = Terminal::open(&folder, "NO_COLOR=1 scrybe-hs fill");
    let added =
        |shown: String| shown.lines().find_map(|line| Some(line.strip_prefix("+pick")?.to_owned())).unwrap();
    let (best, other) = (added(terminal.answer("o")), added(terminal.answer("y")));
    terminal.exits(0);
    assert_ne!(best, other);
    assert!(folder.text("A.hs").contains(&format!("pick{other}\n")));
}

#[test]
#[ignore = "needs script"]
fn an_answer_becomes_an_example_and_steers_the_search() {
    let module = format!("{TWICE}{}", DOUBTFUL.replace("module A where\n", ""));
    for is_typed in [false, true] {
        let folder = Folder::with("A.hs", &module);
        let question = folder.run(["fill", "--format", "json"]).json()["holes"][1]["question"].take();
        let (call, rival) = (question["call"].as_str().unwrap(), question["answers"][1].as_str().unwrap());
        let mut terminal = Terminal::open(&folder, "scrybe-hs fill");
        terminal.answer("y");
        if is_typed {
            for answer in ["\"no number\"", rival] {
                terminal.answer("t");
                terminal.expect(&format!("{call} == "));
                terminal.press(&format!("{answer}\n"));
            }
        } else {
            terminal.answer("2");
        }
        assert!(terminal.answer("y").contains("(2/2)"));
        terminal.exits(0);
        assert!(folder.text("A.hs").contains(&format!("\n-- assert {call} == {rival}\n")));
        folder.run(["test"]).exits(0).says("4 passed, 0 failed, 0 skipped");
    }
}

#[test]
#[ignore = "needs script"]
fn a_conversation_goes_on_until_the_filling_is_sure_and_keeps_the_style_of_the_examples() {
    let original = Folder::with("A.hs", "f :: [Int] -> [Int]\nf xs = filter odd xs\n");
    for (comment, added) in [
        ("-- assert f [1] == [1]\n", "\n-- assert f "),
        ("-- | Odd.\n--\n-- >>> f [1]\n-- [1]\n--\n-- More.\n", "]\n-- >>> f "),
        ("-- | >>> f [1]\n-- [1]\n", "]\n-- >>> f "),
        ("{- | Odd.\n\n>>> f [1]\n[1]\n-}\n", "]\n>>> f "),
        ("{- | >>> f [1]\n[1] -}\n", "-}\n-- assert f "),
        ("-- > f [1] == [1]\r\n", "\r\n-- > f "),
    ] {
        let folder =
            Folder::with("A.hs", format!("module A where\n\n{comment}f :: [Int] -> [Int]\nf xs = _\n"));
        let mut terminal = Terminal::open(&folder, "NO_COLOR=1 scrybe-hs fill --timeout 120 --work 3000000");
        let mut answers = 0;
        while let Some((_, rest)) = terminal.expect("]? ").split_once("What should ") {
            let call = rest.split_once(" be?").unwrap().0;
            terminal.press("t\n");
            terminal.expect(&format!("{call} == "));
            terminal.press(&original.run(["eval", "A.hs", call]).stdout.replace(',', " , "));
            answers += 1;
            assert!(answers < 16, "{call}");
        }
        terminal.press("y\n");
        terminal.expect("1 sure");
        terminal.exits(0);
        let text = folder.text("A.hs");
        assert!(text.contains(added), "{text}");
        folder.run(["test"]).exits(0).says(&format!("{} passed, 0 failed, 0 skipped", answers + 1));
        assert_eq!(folder.run(["eval", "A.hs", "f [8, 5, 11, 6, 3]"]).stdout, "[5,11,3]\n");
    }
}

#[test]
#[ignore = "needs script"]
fn an_answer_goes_where_the_names_of_its_call_mean_the_same() {
    let module = "-- | >>> let g = (+ 1)\n-- >>> f g 20\n-- 22\n-- >>> let g = id\n-- >>> f g 0\n-- 0\n\
        f :: (Int -> Int) -> Int -> Int\nf h n = _\n";
    let folder = Folder::with("A.hs", module);
    let mut terminal =
        Terminal::open(&folder, "NO_COLOR=1 scrybe-hs fill --guess --timeout 120 --work 3000000");
    assert!(terminal.answer("1").contains("+f h n = h (h n)"));
    terminal.answer("y");
    terminal.exits(0);
    assert!(folder.text("A.hs").contains("= h (h n)"));
    folder.run(["test"]).exits(0).says("3 passed");
}

#[test]
#[ignore = "needs script"]
fn a_guess_is_never_applied_and_an_answer_outlasts_a_stop() {
    let folder = Folder::with("A.hs", NOISE);
    let mut terminal = Terminal::open(&folder, "NO_COLOR=1 scrybe-hs fill --timeout 120 --work 3000000");
    assert!(terminal.answer("y").contains("probably a coincidence"));
    assert!(terminal.answer("t").contains("n - leave this hole"));
    terminal.expect(" == ");
    terminal.press("90417\n");
    terminal.answer("q");
    terminal.exits(1);
    let text = folder.text("A.hs");
    assert!(text.starts_with(NOISE) && text.ends_with(" == 90417\n"), "{text}");
}

#[test]
#[ignore = "needs script"]
fn a_file_saved_during_the_prompt_is_kept() {
    let folder = Folder::with("A.hs", TWICE);
    let mut terminal = Terminal::open(&folder, "scrybe-hs fill");
    terminal.expect("]? ");
    folder.write("A.hs", "-- saved meanwhile\n");
    terminal.press("y\n");
    terminal.expect("changed");
    terminal.exits(2);
    assert_eq!(folder.text("A.hs"), "-- saved meanwhile\n");
}

#[test]
#[ignore = "needs script"]
fn long_work_shows_progress_and_stops_on_ctrl_c() {
    let folder = Folder::with("A.hs", HOPELESS);
    let mut terminal = Terminal::open(&folder, "scrybe-hs fill --write --timeout 600");
    terminal.expect("Searching: scramble at A.hs:4:17");
    terminal.press("\x03");
    terminal.exits(130);
    assert_eq!(folder.text("A.hs"), HOPELESS);
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}
