//! An adapter whose output is fixed beforehand.

use dsc_vectors::scenario::Action;

use super::{Greeting, Program, Reply, Request};
use crate::device::{LinkError, feature};

/// It claims to do everything. When its output has run out, it does nothing.
pub(crate) struct ScriptedProgram {
    greeting: Greeting,
    lines: std::vec::IntoIter<Vec<u8>>,
}

impl ScriptedProgram {
    pub fn new(output: &[u8]) -> Self {
        let can = feature::ALL
            .into_iter()
            .chain(Action::names())
            .map(String::from)
            .collect();
        let lines: Vec<_> = output.split(|&byte| byte == b'\n').map(Vec::from).collect();
        Self {
            greeting: Greeting {
                can,
                ..Greeting::default()
            },
            lines: lines.into_iter(),
        }
    }
}

impl Program for ScriptedProgram {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn exchange(&mut self, _: &Request) -> Result<Vec<Reply>, LinkError> {
        let mut replies = Vec::new();
        while !matches!(replies.last(), Some(Reply::Done { .. })) {
            let line = self
                .lines
                .next()
                .unwrap_or_else(|| br#"{"type":"done"}"#.into());
            replies.extend(Reply::parse(&String::from_utf8_lossy(&line))?);
        }
        Ok(replies)
    }
}
