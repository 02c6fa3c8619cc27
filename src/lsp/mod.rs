//! The language server: a thin front end over the pipeline, meant to run beside Haskell Language Server.
//!
//! One thread reads messages and keeps the open texts. Every answer is worked out elsewhere, on a snapshot.
//! Only `exit` or the end of the input ends the server, whatever else a client sends.

mod abilities;
mod actions;
mod client;
mod document;
mod framing;
mod incoming;
mod insight;
mod parameters;
mod server;
mod settings;
mod snapshot;
mod texts;
mod uri;

use std::num::NonZeroUsize;
use std::sync::{Arc, mpsc};
use std::{io, thread};

use lsp_server::ErrorCode;
use serde_json::Value;

use client::Client;
use framing::Frames;
use incoming::Incoming;
use server::Server;

/// Serves one client on standard input and output. Returns whether it asked for a shutdown before it left.
pub(crate) fn serve(jobs: Option<NonZeroUsize>) -> Result<bool, String> {
    let (sender, outbox) = mpsc::channel();
    let writer = thread::spawn(move || outbox.iter().try_for_each(|it| framing::write(io::stdout(), &it)));
    let client = Arc::new(Client::new(sender));
    let mut messages = Frames::new(io::stdin().lock())
        .map(|body| Incoming::read(&body))
        .take_while(|message| !matches!(message, Incoming::Notification(it) if it.method == "exit"));
    let outcome = match initialization(&mut messages, &client) {
        Some((id, parameters)) => {
            Server::start(client.clone(), id, &parameters, jobs).map(|it| it.run(messages))
        }
        None => Ok(false),
    };
    // The last responses may still be on their way out.
    drop(client);
    match writer.join() {
        Ok(Err(error)) => Err(format!("the connection to the editor failed: {error}")),
        _ => outcome,
    }
}

/// Waits for the request `initialize`. Other requests are refused until then, and notifications dropped.
fn initialization(
    messages: &mut impl Iterator<Item = Incoming>,
    client: &Client,
) -> Option<(lsp_server::RequestId, Value)> {
    for message in messages {
        match message {
            Incoming::Request(request) if request.method != "initialize" => {
                client.refuse(request.id, ErrorCode::ServerNotInitialized, "`initialize` must come first");
            }
            Incoming::Request(request) if request.params.is_object() => {
                return Some((request.id, request.params));
            }
            Incoming::Request(request) => {
                client.refuse(request.id, ErrorCode::InvalidParams, "the parameters must be an object");
            }
            Incoming::Broken(broken) => client.refuse(broken.id(), broken.code, &broken.reason),
            Incoming::Notification(_) | Incoming::Response(_) => {}
        }
    }
    None
}
