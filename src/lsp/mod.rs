//! The language server: a thin front end over the pipeline, meant to run beside Haskell Language Server.
//!
//! One thread reads messages and keeps the open texts. Every answer is worked out elsewhere, on a snapshot.

mod actions;
mod client;
mod document;
mod insight;
mod server;
mod snapshot;

use std::num::NonZeroUsize;

use lsp_server::Connection;
use lsp_types::{
    CodeActionKind, CodeActionOptions, ExecuteCommandOptions, ServerCapabilities, TextDocumentSyncKind,
    TextDocumentSyncOptions,
};
use serde_json::json;

use document::Encoding;
use server::Server;

/// Serves one client on standard input and output. Returns whether it asked for a shutdown before it left.
pub(crate) fn serve(jobs: Option<NonZeroUsize>) -> Result<bool, String> {
    let (connection, threads) = Connection::stdio();
    let (id, parameters) = connection.initialize_start().map_err(|error| error.to_string())?;
    let encoding = Encoding::negotiate(&parameters["capabilities"]["general"]["positionEncodings"]);
    let result = json!({
        "capabilities": capabilities(encoding),
        "serverInfo": { "name": "scrybe-hs", "version": env!("CARGO_PKG_VERSION") },
    });
    connection.initialize_finish(id, result).map_err(|error| error.to_string())?;
    let was_shut_down = Server::new(&connection, &parameters, encoding, jobs)?.run(&connection);
    // The last responses may still be on their way out.
    drop(connection);
    threads.join().map_err(|error| format!("the connection to the editor failed: {error}"))?;
    Ok(was_shut_down)
}

fn capabilities(encoding: Encoding) -> ServerCapabilities {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(true.into()),
        ..Default::default()
    };
    let kinds = Some(vec![CodeActionKind::QUICKFIX, CodeActionKind::REFACTOR_REWRITE]);
    let commands = vec![actions::FILL_COMMAND.into()];
    ServerCapabilities {
        position_encoding: Some(encoding.name().into()),
        text_document_sync: Some(sync.into()),
        hover_provider: Some(true.into()),
        code_action_provider: Some(
            CodeActionOptions { code_action_kinds: kinds, ..Default::default() }.into(),
        ),
        execute_command_provider: Some(ExecuteCommandOptions { commands, ..Default::default() }),
        ..Default::default()
    }
}
