//! The job that the worker is doing for this viewer.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::Viewer;
use crate::player::{Answer, Question, Ticket};
use crate::web::jobs;

/// A job that is over sooner than this is not worth a flash on the screen.
const QUIET_MS: f64 = 200.0;

#[derive(Debug, Default)]
pub(super) struct Work {
    /// The session's generation and the player's ticket, for the job last handed out.
    current: Option<(u32, Ticket)>,
    elapsed_ms: f64,
    progress: String,
}

#[wasm_bindgen]
impl Viewer {
    /// The arguments of a job in place of any that is running; null to stop that; undefined to
    /// carry on.
    #[wasm_bindgen(unchecked_return_type = "unknown[] | null | undefined")]
    pub fn next_job(&mut self) -> JsValue {
        let question = self.session.player().and_then(|player| player.question());
        let wanted = question.map(|(ticket, _)| (self.session.generation(), ticket));
        if wanted == self.work.current {
            return JsValue::UNDEFINED;
        }
        self.work = Work { current: wanted, ..Work::default() };
        match question.map(|(_, question)| jobs::request(question)).transpose() {
            Ok(job) => job.map_or(JsValue::NULL, Array::into),
            Err(why) => {
                self.stop_work(&why);
                JsValue::NULL
            }
        }
    }

    /// Takes the result of the job last handed out.
    pub fn finish_work(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "unknown")] result: &JsValue,
    ) {
        self.with_player(|player| {
            if let Some((ticket, question)) = player.question() {
                player.answer(ticket, jobs::answer(question, result));
            }
        });
    }

    /// Ends that job with no result, for the reason in this sentence.
    pub fn stop_work(&mut self, why: &str) {
        self.with_player(|player| {
            if let Some((ticket, _)) = player.question() {
                player.answer(ticket, Answer::Stopped(why.into()));
            }
        });
    }

    /// Takes news of that job.
    pub fn report_work(&mut self, elapsed_ms: f64, progress: String) {
        (self.work.elapsed_ms, self.work.progress) = (elapsed_ms, progress);
        self.render_work();
    }
}

impl Viewer {
    pub(super) fn render_work(&self) {
        let Work { current, elapsed_ms, progress } = &self.work;
        let question = self.session.player().and_then(|player| player.question());
        let is_running =
            |(ticket, _): &(Ticket, _)| *current == Some((self.session.generation(), *ticket));
        let question = question.filter(is_running).filter(|_| *elapsed_ms >= QUIET_MS);
        self.page.show("work", question.is_some());
        let task = match question {
            Some((_, Question::Satisfy(_))) => "Solving",
            Some((_, Question::Conflict(_))) => "Finding the conflict",
            Some((_, Question::Search(_))) => "Searching",
            None => return,
        };
        let tenths = (elapsed_ms / 100.0) as u64;
        self.page.text("work-time", &format!("{task}… {}.{} s", tenths / 10, tenths % 10));
        self.page.text("work-progress", progress);
    }
}
