//! `vcgen lsp`. One thread answers the client at once; each proof has a thread of its own, and an edit calls it off.

mod features;
mod outline;
mod proofs;
mod text;

use super::proving::ProofArgs;
use super::shared::{Exit, Outcome, Selection};
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, RequestId, Response};
use proofs::Proof;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use text::{Text, Units, path_of};
use vcgen::base::limits::THREAD_STACK;
use vcgen::base::source::{Error, resolved, set_unsaved};
use vcgen::front::c::is_c;
use vcgen::front::elaborate::{FormatOverride, elaborate};
use vcgen::jobs::check::{Checker, Inference, Options, Report};
use vcgen::program::typed::Module;

/// Speak the Language Server Protocol on standard input and output
#[derive(clap::Args)]
#[command(after_help = "Example:\n  vcgen lsp -I include      an editor starts it so; see editors/README.md")]
pub struct Args {
    /// Some clients pass this
    #[arg(long, hide = true)]
    stdio: bool,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    proof: ProofArgs,
}

pub struct Document {
    path: PathBuf,
    text: Text,
    version: Value,
    /// The last reading that had no error.
    module: Option<Module>,
    error: Option<Error>,
    /// That of the text as it stands.
    proof: Option<Proof>,
    /// What calls off the proof that is running.
    running: Option<Arc<AtomicBool>>,
    /// The requests for actions that wait for it.
    waiting: Vec<Request>,
}

enum Event {
    Client(Option<Message>),
    Proved(String, Arc<AtomicBool>, Proof),
}

struct Server {
    connection: Connection,
    events: std::sync::mpsc::Sender<Event>,
    checker: Checker,
    overrides: Vec<FormatOverride>,
    units: Units,
    refreshes_lenses: bool,
    documents: BTreeMap<String, Document>,
}

fn uri_in(parameters: &Value) -> String {
    parameters["textDocument"]["uri"].as_str().unwrap_or_default().into()
}

impl Server {
    fn send(&self, message: impl Into<Message>) {
        self.connection.sender.send(message.into()).ok();
    }

    fn refuse(&self, id: RequestId, code: ErrorCode, message: &str) {
        self.send(Response::new_err(id, code as i32, message.into()));
    }

    fn publish(&self, uri: &str) {
        let Some(document) = self.documents.get(uri) else { return };
        let errors = Report { errors: Vec::from_iter(document.error.clone()), ..Report::default() };
        let diagnostics = document
            .proof
            .as_ref()
            .map_or_else(|| proofs::diagnostics(&document.path, &document.text, &errors), |it| it.diagnostics.clone());
        self.send(Notification::new(
            "textDocument/publishDiagnostics".into(),
            json!({"uri": uri, "version": document.version, "diagnostics": diagnostics}),
        ));
    }

    /// The document, and the open ones that import it or may.
    fn affected(&self, uri: &str) -> Vec<String> {
        let path = resolved(&path_of(uri));
        let imports = |it: &Document| {
            it.error.is_some()
                || it.module.iter().flat_map(|module| &module.import_paths).any(|import| resolved(&import.0) == path)
        };
        let others =
            self.documents.iter().filter(|(other, it)| *other != uri && imports(it)).map(|entry| entry.0.clone());
        [uri.into()].into_iter().chain(others).collect()
    }

    /// Calls off its proof, and forgets the last.
    fn unsettle(&mut self, uri: &str) {
        let Some(document) = self.documents.get_mut(uri) else { return };
        document.running.take().iter().for_each(|is_called_off| is_called_off.store(true, Ordering::Relaxed));
        document.proof = None;
        for request in std::mem::take(&mut document.waiting) {
            self.refuse(request.id, ErrorCode::ContentModified, "the text has changed");
        }
    }

    fn read(&mut self, uri: &str) {
        self.unsettle(uri);
        if let Some(document) = self.documents.get_mut(uri).filter(|it| !is_c(&it.path)) {
            let reading = elaborate(&document.path, &document.text.content, &self.overrides);
            document.error = reading.map(|module| document.module = Some(module)).err();
            // Even a text that never was whole has the prelude's names.
            document.module = document.module.take().or_else(|| elaborate(&document.path, "", &[]).ok());
        }
        self.publish(uri);
    }

    fn prove(&mut self, uri: &str) {
        let Some(document) = self.documents.get_mut(uri).filter(|it| it.error.is_none() && it.running.is_none()) else {
            return;
        };
        let is_called_off = document.running.insert(Arc::default()).clone();
        let has_holes = document.module.iter().any(|module| module.programs().any(|id| !module.holes(id).is_empty()));
        let (flag, events, uri) = (is_called_off.clone(), self.events.clone(), uri.to_string());
        let (checker, path, text) =
            (self.checker.until(move || flag.load(Ordering::Relaxed)), document.path.clone(), document.text.clone());
        let work = move || {
            let proof =
                catch_unwind(AssertUnwindSafe(|| proofs::prove(&checker, &path, &text, has_holes))).unwrap_or_default();
            events.send(Event::Proved(uri, is_called_off, proof)).ok();
        };
        std::thread::Builder::new().stack_size(THREAD_STACK).spawn(work).ok();
    }

    fn take_proof(&mut self, uri: &str, ticket: &Arc<AtomicBool>, proof: Proof) {
        let Some(document) =
            self.documents.get_mut(uri).filter(|it| it.running.as_ref().is_some_and(|own| Arc::ptr_eq(own, ticket)))
        else {
            return;
        };
        (document.proof, document.running) = (Some(proof), None);
        let waiting = std::mem::take(&mut document.waiting);
        self.publish(uri);
        waiting.into_iter().for_each(|request| self.answer(request));
        if self.refreshes_lenses {
            self.send(Request::new(
                format!("lenses {:p}", *ticket).into(),
                "workspace/codeLens/refresh".into(),
                Value::Null,
            ));
        }
    }

    fn notice(&mut self, Notification { method, params }: Notification) {
        let (uri, given) = (uri_in(&params), &params["textDocument"]);
        match (method.as_str(), self.documents.get_mut(&uri)) {
            ("$/cancelRequest", _) => {
                let is_it = |request: &mut Request| json!(request.id) == params["id"];
                let cancelled: Vec<Request> =
                    self.documents.values_mut().flat_map(|it| it.waiting.extract_if(.., is_it)).collect();
                return cancelled
                    .into_iter()
                    .for_each(|request| self.refuse(request.id, ErrorCode::RequestCanceled, "cancelled"));
            }
            ("textDocument/didOpen", _) => {
                self.unsettle(&uri);
                let (text, version) =
                    (Text::new(given["text"].as_str().unwrap_or_default(), self.units), given["version"].clone());
                let (module, error, proof, running, waiting) = Default::default();
                self.documents.insert(
                    uri.clone(),
                    Document { path: path_of(&uri), text, version, module, error, proof, running, waiting },
                );
            }
            ("textDocument/didChange", Some(document)) => {
                params["contentChanges"]
                    .as_array()
                    .into_iter()
                    .flatten()
                    .for_each(|change| document.text.change(change));
                document.version = given["version"].clone();
            }
            ("textDocument/didClose", Some(_)) => {
                self.unsettle(&uri);
                self.documents.remove(&uri);
                self.send(Notification::new(
                    "textDocument/publishDiagnostics".into(),
                    json!({"uri": uri, "diagnostics": []}),
                ));
            }
            ("textDocument/didSave", Some(_)) => {}
            _ => return,
        }
        set_unsaved(&path_of(&uri), self.documents.get(&uri).map(|document| document.text.content.clone()));
        for uri in self.affected(&uri) {
            self.read(&uri);
            if method != "textDocument/didChange" {
                self.prove(&uri);
            }
        }
    }

    /// `None` if the answer has to wait for a proof.
    fn actions(&mut self, request: &Request) -> Option<Value> {
        let (uri, parameters) = (uri_in(&request.params), &request.params);
        // An editor also asks whenever the cursor moves, which is no reason to prove.
        if self.documents[&uri].proof.is_none() && parameters["context"]["triggerKind"] != 2 {
            self.prove(&uri);
        }
        let document = self.documents.get_mut(&uri)?;
        if document.running.is_some() {
            document.waiting.push(request.clone());
            return None;
        }
        let (text, wanted) = (&document.text, document.text.offsets(&parameters["range"]));
        let lines = text.line_and_column(wanted.start).0..=text.line_and_column(wanted.end).0;
        let is_near = |it: &&proofs::Action| {
            text.line_and_column(it.range.start).0 <= *lines.end()
                && *lines.start() <= text.line_and_column(it.range.end).0
        };
        let actions = document.proof.iter().flat_map(|proof| &proof.actions).filter(is_near);
        let mut found: Vec<Value> = actions
            .map(
                |it| json!({"title": it.title, "kind": "quickfix", "edit": {"changes": {&uri: text.edits(&it.edits)}}}),
            )
            .collect();
        found.dedup();
        Some(found.into())
    }

    fn answer(&mut self, request: Request) {
        let uri = uri_in(&request.params);
        let method = request.method.strip_prefix("textDocument/").unwrap_or_default();
        let document = self.documents.get(&uri).filter(|it| !is_c(&it.path) || method == "codeLens");
        let offset = document.map_or(0, |it| it.text.offset(&request.params["position"]));
        let result = match method {
            "hover" => document.and_then(|it| it.hover(offset)),
            "definition" => document.and_then(|it| it.definition(&uri, offset)),
            "completion" => document.map(|it| it.completions(offset)),
            "documentSymbol" => document.map(Document::symbols),
            "semanticTokens/full" => document.map(Document::semantic_tokens),
            "formatting" => document
                .and_then(|it| Some(it.text.edits(&vcgen::front::layout::edits(&it.path, &it.text.content).ok()?))),
            "codeLens" => document.map(|it| it.proof.iter().flat_map(|proof| proof.lenses.clone()).collect()),
            "codeAction" if document.is_none() => None,
            "codeAction" => match self.actions(&request) {
                None => return,
                actions => actions,
            },
            _ => return self.refuse(request.id, ErrorCode::MethodNotFound, "vcgen does not know this request"),
        };
        self.send(Response::new_ok(request.id, result));
    }

    /// Returns whether the client asked it to shut down before it left.
    fn serve(&mut self, events: &std::sync::mpsc::Receiver<Event>) -> bool {
        let mut is_shut_down = false;
        for event in events {
            match event {
                Event::Client(None) => break,
                Event::Client(Some(Message::Notification(notice))) if notice.method == "exit" => break,
                Event::Client(Some(Message::Notification(notice))) => {
                    _ = catch_unwind(AssertUnwindSafe(|| self.notice(notice)))
                }
                Event::Client(Some(Message::Request(request))) if is_shut_down => {
                    self.refuse(request.id, ErrorCode::InvalidRequest, "vcgen has shut down")
                }
                Event::Client(Some(Message::Request(request))) if request.method == "shutdown" => {
                    is_shut_down = true;
                    self.documents.keys().cloned().collect::<Vec<_>>().iter().for_each(|uri| self.unsettle(uri));
                    self.send(Response::new_ok(request.id, Value::Null));
                }
                Event::Client(Some(Message::Request(request))) => {
                    let id = request.id.clone();
                    catch_unwind(AssertUnwindSafe(|| self.answer(request)))
                        .unwrap_or_else(|_| self.refuse(id, ErrorCode::InternalError, "vcgen failed"));
                }
                Event::Client(Some(Message::Response(_))) => {}
                Event::Proved(uri, ticket, proof) => self.take_proof(&uri, &ticket, proof),
            }
        }
        is_shut_down
    }
}

pub fn execute(args: &Args) -> Outcome {
    let options = args.proof.options(&args.selection)?;
    let inference = if options.inference == Inference::Off { Inference::Off } else { Inference::Sparing };
    let (overrides, checker) =
        (options.overrides()?, Checker::new(Options { inference, progress: None, ..options }).warmed());
    let ((connection, threads), broken) = (Connection::stdio(), |cause: lsp_server::ProtocolError| {
        Error::new(format!("the client did not begin as the protocol says: {cause}"))
    });
    let (id, client) = connection.initialize_start().map_err(broken)?;
    let (units, encoding) = Units::agreed(&client["capabilities"]["general"]["positionEncodings"]);
    let capabilities = json!({
        "positionEncoding": encoding,
        "textDocumentSync": {"openClose": true, "change": 1, "save": {"includeText": false}},
        "hoverProvider": true,
        "definitionProvider": true,
        "completionProvider": {"triggerCharacters": ["."]},
        "documentSymbolProvider": true,
        "documentFormattingProvider": true,
        "codeActionProvider": true,
        "codeLensProvider": {},
        "semanticTokensProvider": {"legend": {"tokenTypes": features::TOKEN_TYPES, "tokenModifiers": []}, "full": true},
    });
    let result =
        json!({"capabilities": capabilities, "serverInfo": {"name": "vcgen", "version": env!("CARGO_PKG_VERSION")}});
    connection.sender.send(Response::new_ok(id, result).into()).ok();
    let ((events, queue), incoming) = (std::sync::mpsc::channel(), connection.receiver.clone());
    let forward = events.clone();
    std::thread::spawn(move || {
        incoming.iter().map(Some).chain([None]).try_for_each(|message| forward.send(Event::Client(message)).ok())
    });
    let refreshes_lenses = client["capabilities"]["workspace"]["codeLens"]["refreshSupport"] == true;
    let mut server =
        Server { connection, events, checker, overrides, units, refreshes_lenses, documents: BTreeMap::new() };
    let was_asked = server.serve(&queue);
    // The answer to `shutdown` may still be on its way out.
    drop(server);
    if was_asked {
        threads.join().ok();
    }
    Ok(if was_asked { Exit::Success } else { Exit::Refuted })
}
