//! The language server, through its protocol.

use crate::common::Folder;
use serde_json::{Value, json};
use std::io::{BufReader, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::Receiver;

const HALVE: &str = "format Q = q(8, 8);
program halve(x: Q) returns (y: Q)
  requires 0 <= x <= 3
  ensures y <= 2
{
  y := x / 2;
}
";

struct Client {
    folder: Folder,
    server: Child,
    messages: Receiver<Value>,
    version: u64,
}

impl Client {
    fn new(encodings: &[&str]) -> Client {
        let folder = Folder::new();
        let mut server = folder.vcgen_command("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut output, (sender, messages)) =
            (BufReader::new(server.stdout.take().unwrap()), std::sync::mpsc::channel());
        std::thread::spawn(move || {
            std::iter::from_fn(|| lsp_server::Message::read(&mut output).ok()?)
                .try_for_each(|it| sender.send(json!(it)))
        });
        let mut client = Client { folder, server, messages, version: 0 };
        client.send(json!({"id": 0, "method": "initialize", "params": {"capabilities": {"general": {"positionEncodings": encodings}}}}));
        client.next(|it| it["id"] == 0);
        client.send(json!({"method": "initialized", "params": {}}));
        client
    }

    fn send(&mut self, message: Value) {
        let text = message.to_string();
        write!(self.server.stdin.as_mut().unwrap(), "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    /// The limit only keeps a failure from hanging.
    #[track_caller]
    fn next(&self, is_it: impl Fn(&Value) -> bool) -> Value {
        let receive =
            || self.messages.recv_timeout(std::time::Duration::from_secs(120)).ok().inspect(|it| println!("{it}"));
        std::iter::from_fn(receive).find(is_it).expect("the message")
    }

    fn uri(&self, name: &str) -> String {
        format!("file://{}/{name}", self.folder.path().canonicalize().unwrap().display())
    }

    fn open(&mut self, name: &str, text: &str) {
        self.folder.write(name, text);
        self.send(json!({"method": "textDocument/didOpen", "params": {"textDocument": {"uri": self.uri(name), "version": 0, "text": text}}}));
    }

    fn change(&mut self, name: &str, text: &str) {
        self.version += 1;
        let document = json!({"uri": self.uri(name), "version": self.version});
        self.send(json!({"method": "textDocument/didChange", "params": {"textDocument": document, "contentChanges": [{"text": text}]}}));
    }

    fn save(&mut self, name: &str) {
        self.send(json!({"method": "textDocument/didSave", "params": {"textDocument": {"uri": self.uri(name)}}}));
    }

    #[track_caller]
    fn diagnostic(&self, name: &str, words: &str) -> Value {
        let find = |it: &Value| {
            it["params"]["diagnostics"]
                .as_array()?
                .iter()
                .find(|it| it["message"].as_str().unwrap().contains(words))
                .cloned()
        };
        find(&self.next(|it| it["params"]["uri"] == self.uri(name) && find(it).is_some())).unwrap()
    }

    fn ask(&mut self, method: &str, name: &str, (line, character): (u32, u32)) {
        let at = json!({"line": line, "character": character});
        let params =
            json!({"textDocument": {"uri": self.uri(name)}, "position": at, "range": {"start": at, "end": at}});
        self.send(json!({"id": 1, "method": format!("textDocument/{method}"), "params": params}));
    }

    fn answer(&mut self, method: &str, name: &str, position: (u32, u32)) -> Value {
        self.ask(method, name, position);
        self.next(|it| it["id"] == 1)["result"].clone()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.server.kill().and_then(|()| self.server.wait()).ok();
    }
}

#[test]
fn proofs_run_on_open_and_on_save_and_errors_show_while_typing() {
    let mut client = Client::new(&[]);
    client.open("a.spec", HALVE);
    assert_eq!(client.diagnostic("a.spec", "halve is proved")["range"]["start"], json!({"line": 1, "character": 8}));
    client.change("a.spec", &HALVE.replace("x / 2", "x / "));
    assert_eq!(client.diagnostic("a.spec", "expected")["range"]["start"]["line"], 5);
    client.change("a.spec", &HALVE.replace("x / 2", "x"));
    client.save("a.spec");
    let refutation = client.diagnostic("a.spec", "x = ");
    assert_eq!(
        [&refutation["code"], &refutation["range"]["start"]],
        [&json!("ensures"), &json!({"line": 3, "character": 10})]
    );
    client.send(json!({"id": 2, "method": "shutdown"}));
    client.next(|it| it["id"] == 2);
    client.send(json!({"method": "exit"}));
    assert!(client.server.wait().unwrap().success());
}

#[test]
fn columns_are_counted_as_the_client_does() {
    for (encodings, column) in [(&[][..], 24), (&["utf-8"], 26), (&["utf-32"], 23)] {
        let mut client = Client::new(encodings);
        client.open("a.spec", "/* 😀 */ const K: int = nope;\r\n");
        assert_eq!(client.diagnostic("a.spec", "nope")["range"]["start"]["character"], column);
    }
}

#[test]
fn an_unsaved_import_is_read() {
    let mut client = Client::new(&[]);
    client.open("k.spec", "const K: int = 1;");
    client.open("a.spec", "import \"k.spec\";\nlemma one() ensures K == 1 {}");
    client.diagnostic("a.spec", "one is proved");
    assert_eq!(client.answer("definition", "a.spec", (1, 20))["uri"], client.uri("k.spec"));
    client.change("k.spec", "const K: int = 2;");
    client.save("a.spec");
    assert_eq!(client.diagnostic("a.spec", "refuted")["code"], "ensures");
}

#[test]
fn names_are_explained_even_in_a_half_typed_file() {
    let mut client = Client::new(&[]);
    client.open("a.spec", HALVE);
    client.change("a.spec", &HALVE.replace("x / 2;\n}", "x / Q."));
    let hover = client.answer("hover", "a.spec", (5, 7)).to_string();
    assert!(
        ["q(8,8)", "by the contract: 0 to 3", "requires 0 <= x <= 3"].iter().all(|it| hover.contains(it)),
        "{hover}"
    );
    assert_eq!(client.answer("definition", "a.spec", (5, 7))["range"]["start"], json!({"line": 1, "character": 14}));
    assert_eq!(client.answer("completion", "a.spec", (5, 13))[0]["label"], "step");
    assert_eq!(client.answer("documentSymbol", "a.spec", (0, 0))[1]["name"], "halve");
    assert_eq!(
        client.answer("semanticTokens/full", "a.spec", (0, 0))["data"].as_array().unwrap()[..10],
        [0, 0, 6, 0, 0, 0, 7, 1, 5, 0]
    );
    assert_eq!(client.answer("formatting", "a.spec", (0, 0)), Value::Null);
    for (end, _) in HALVE.char_indices() {
        client.change("a.spec", &HALVE[..end]);
        for method in ["hover", "completion", "documentSymbol", "semanticTokens/full", "formatting"] {
            client.ask(method, "a.spec", (9, 99));
            assert_eq!(client.next(|it| it["id"] == 1)["error"], Value::Null, "{method} at {end}");
        }
    }
}

#[test]
fn actions_fill_a_bound_and_insert_invariants() {
    let mut client = Client::new(&[]);
    let edit = |client: &mut Client, name: &str, line| {
        client.answer("codeAction", name, (line, 0))[0]["edit"]["changes"][client.uri(name)].to_string()
    };
    client.open("a.spec", &HALVE.replace("<= 2", "<= ?"));
    assert!(edit(&mut client, "a.spec", 3).contains("\"newText\":\"1.5"));
    client.open(
        "b.spec",
        "program p(n: u32) returns (s: u64) ensures s == 2 * n {\ns := 0;\nfor i in 0..n { s := s + 2; }\n}",
    );
    assert!(edit(&mut client, "b.spec", 2).contains("invariant"));
}

#[test]
fn a_waiting_request_is_cancelled_and_an_edit_calls_off_the_proof() {
    let mut client = Client::new(&[]);
    client.open("a.spec", include_str!("../../specs/lib/cordic.spec"));
    client.ask("codeAction", "a.spec", (0, 0));
    client.send(json!({"method": "$/cancelRequest", "params": {"id": 1}}));
    assert_eq!(client.next(|it| it["id"] == 1)["error"]["code"], -32_800);
    client.change("a.spec", HALVE);
    client.save("a.spec");
    assert!(client.diagnostic("a.spec", "is proved")["message"].as_str().unwrap().contains("halve"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_dead_worker_is_replaced() {
    let mut client = Client::new(&[]);
    client.open("a.spec", HALVE);
    client.diagnostic("a.spec", "is proved");
    let threads = std::fs::read_dir(format!("/proc/{}/task", client.server.id())).unwrap();
    let workers: String =
        threads.filter_map(|it| std::fs::read_to_string(it.ok()?.path().join("children")).ok()).collect();
    assert!(std::process::Command::new("sh").args(["-c", &format!("kill -9 {workers}")]).status().unwrap().success());
    client.change("a.spec", &HALVE.replace("halve", "again").replace('3', "3.5"));
    client.save("a.spec");
    client.diagnostic("a.spec", "again is proved");
}

#[test]
fn c_gets_verdicts_alone() {
    let mut client = Client::new(&[]);
    client.open("a.c", "/*@\n  ensures \\result >= 0;\n*/\nint magnitude(int x) { return x < 0 ? -x : x; }\n");
    assert_eq!(client.diagnostic("a.c", "x = -2147483648")["range"]["start"], json!({"line": 3, "character": 38}));
    assert_eq!(client.answer("hover", "a.c", (3, 5)), Value::Null);
}
