//! Working a radio's controls, by its `control` command or by the operator.

use std::ffi::OsStr;
use std::time::Duration;

use serde_json::{Map, Value, json};

use super::link::RadioLink;
use crate::device::{BenchError, process};

const CONTROL_LIMIT: Duration = Duration::from_secs(30);
const REST: &str = "Bring the radio to rest: switched on, with no alert of its own, no alarm and no \
    call in hand, and its automatic replies on. If in doubt, switch it off and on.";
const FORGET: &str = "\nErase its position too. It must have none, from its own GNSS either.";

impl RadioLink {
    /// Has the radio put to rest between cases. One who passes over that is not asked again.
    pub(super) fn bring_to_rest(&mut self) -> Result<bool, BenchError> {
        let is_done = !self.is_left_alone && self.rest(false)?;
        if is_done {
            (self.is_engaged, self.given) = (Some(false), None);
        }
        Ok(is_done)
    }

    /// Has the radio put to rest, if anything or anyone can do that.
    pub(super) fn rest(&mut self, forgets: bool) -> Result<bool, BenchError> {
        let is_done = if self.section().control.is_some() {
            let arguments = Map::from_iter([("forget_position".into(), json!(forgets))]);
            self.command("reset", &arguments)?;
            true
        } else {
            self.operator
                .instruct(&[REST, if forgets { FORGET } else { "" }].concat())?
        };
        self.may_alert &= !is_done;
        self.is_left_alone = !is_done;
        self.observed.lost.retain(|_| !is_done);
        Ok(is_done)
    }

    pub(super) fn command(
        &self,
        action: &str,
        arguments: &Map<String, Value>,
    ) -> Result<(), BenchError> {
        let line = &self
            .section()
            .control
            .as_ref()
            .expect("the section has been checked")
            .0;
        let arguments = Value::from(arguments.clone()).to_string();
        let values = [
            ("action", OsStr::new(action)),
            ("arguments", OsStr::new(&arguments)),
        ];
        let finished = process::run(&mut line.command(&values), None, CONTROL_LIMIT)?;
        match finished.breakdown(&[0]) {
            Some(_) => Err(BenchError::broken(
                format!("the control command failed at `{action}`"),
                finished.excerpt(),
            )),
            None => Ok(()),
        }
    }
}
