//! What the client has said it understands, and what the server offers it in turn.

use lsp_types::{
    CodeActionKind, CodeActionOptions, ExecuteCommandOptions, MarkupKind, SaveOptions, ServerCapabilities,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde::Deserialize;
use serde_json::Value;

use super::actions::{APPLY_COMMAND, FILL_COMMAND};
use super::document::Encoding;

/// Every optional part of the protocol that the server uses has a field here.
#[derive(Clone)]
pub(super) struct Abilities {
    pub encoding: Encoding,
    pub hover_format: Option<MarkupKind>,
    pub action_literals: bool,
    pub preferred_actions: bool,
    pub disabled_actions: bool,
    pub applies_edits: bool,
    pub versioned_edits: bool,
    pub related_information: bool,
    pub versioned_diagnostics: bool,
    pub answers_for_settings: bool,
    pub registers_for_settings: bool,
}

impl Abilities {
    /// Read loosely, so that a capability of an odd shape costs only itself.
    pub fn of(capabilities: &Value) -> Abilities {
        let (text, workspace) = (&capabilities["textDocument"], &capabilities["workspace"]);
        let (actions, diagnostics) = (&text["codeAction"], &text["publishDiagnostics"]);
        let mut formats = text["hover"]["contentFormat"].as_array().into_iter().flatten();
        Abilities {
            encoding: Encoding::negotiate(&capabilities["general"]["positionEncodings"]),
            hover_format: formats.find_map(|format| MarkupKind::deserialize(format).ok()),
            action_literals: actions["codeActionLiteralSupport"].is_object(),
            preferred_actions: actions["isPreferredSupport"] == true,
            disabled_actions: actions["disabledSupport"] == true,
            applies_edits: workspace["applyEdit"] == true,
            versioned_edits: workspace["workspaceEdit"]["documentChanges"] == true,
            related_information: diagnostics["relatedInformation"] == true,
            versioned_diagnostics: diagnostics["versionSupport"] == true,
            answers_for_settings: workspace["configuration"] == true,
            registers_for_settings: workspace["didChangeConfiguration"]["dynamicRegistration"] == true,
        }
    }

    pub fn offer(&self) -> ServerCapabilities {
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            // The text puts the server back in step after a change that it could not read.
            save: Some(SaveOptions { include_text: Some(true) }.into()),
            ..Default::default()
        };
        let actions = if self.action_literals {
            let kinds = vec![CodeActionKind::QUICKFIX, CodeActionKind::REFACTOR_REWRITE];
            CodeActionOptions { code_action_kinds: Some(kinds), ..Default::default() }.into()
        } else {
            self.applies_edits.into()
        };
        let commands = vec![FILL_COMMAND.into(), APPLY_COMMAND.into()];
        ServerCapabilities {
            position_encoding: Some(self.encoding.name().into()),
            text_document_sync: Some(sync.into()),
            hover_provider: Some(true.into()),
            code_action_provider: Some(actions),
            execute_command_provider: self
                .applies_edits
                .then(|| ExecuteCommandOptions { commands, ..Default::default() }),
            ..Default::default()
        }
    }
}
