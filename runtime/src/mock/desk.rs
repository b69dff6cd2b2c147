//! The transport that answers by the rules.

use std::sync::Mutex;

use futures_util::TryStreamExt as _;
use reqwest::StatusCode;
use serde_json::Value;

use super::answer::{Answer, Content};
use super::pages::Pager;
use super::pattern::{Pattern, target};
use super::replay::Recording;
use super::sent::{SentRequest, show};
use crate::error::Redactor;
use crate::sync::lock;
use crate::{BoxFuture, HttpRequest, HttpResponse, SendError, Transport};

const TOKEN: &str = r#"{"access_token": "mock-token", "token_type": "Bearer"}"#;

#[derive(Default)]
pub(super) struct Desk(Mutex<State>);

#[derive(Default)]
struct State {
    rules: Vec<RuleState>,
    recording: Option<Recording>,
    requests: Vec<SentRequest>,
    unexpected: Vec<String>,
}

pub(super) struct RuleState {
    pub pattern: Pattern,
    pub answers: Vec<Answer>,
    pub pages: Vec<Value>,
    /// How many requests it has answered.
    served: usize,
    /// Where a list that was given with `reply` ended, so that a stream finds nothing after it.
    end: Option<String>,
}

impl Desk {
    pub fn replaying(recording: Recording) -> Self {
        Self(Mutex::new(State {
            recording: Some(recording),
            ..State::default()
        }))
    }

    pub fn add(&self, pattern: Pattern) -> usize {
        let rules = &mut lock(&self.0).rules;
        rules.push(RuleState {
            pattern,
            answers: Vec::new(),
            pages: Vec::new(),
            served: 0,
            end: None,
        });
        rules.len() - 1
    }

    pub fn change<T>(&self, index: usize, change: impl FnOnce(&mut RuleState) -> T) -> T {
        change(&mut lock(&self.0).rules[index])
    }

    pub fn requests(&self) -> Vec<SentRequest> {
        lock(&self.0).requests.clone()
    }

    pub fn complaints(&self) -> Vec<String> {
        let state = lock(&self.0);
        let unused = state.rules.iter().filter_map(|rule| {
            let (name, shown, all) = (
                rule.pattern.operation.name,
                &rule.pattern.shown,
                rule.answer_count(),
            );
            match rule.served {
                0 => Some(format!("- never used: {name}, {shown}")),
                served if served < all => {
                    Some(format!("- gave {served} of {all} answers: {name}, {shown}"))
                }
                _ => None,
            }
        });
        unused.chain(state.unexpected.iter().cloned()).collect()
    }
}

impl Transport for Desk {
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        Box::pin(async move {
            if request.for_tokens {
                return Ok(HttpResponse::new(StatusCode::OK, TOKEN));
            }
            let chunks: Vec<_> = request.body.try_collect().await.map_err(SendError::lost)?;
            let body = chunks.concat();
            let secrets = Redactor::new(request.secrets.iter().map(String::as_str));
            let sent = SentRequest {
                shown: show(
                    request.method.as_str(),
                    &target(&request.url),
                    &body,
                    &secrets,
                ),
                operation: request.operation,
                method: request.method,
                url: request.url,
                headers: request.headers,
                body: body.into(),
            };
            lock(&self.0).answer(sent).into_reply()
        })
    }
}

impl State {
    fn answer(&mut self, sent: SentRequest) -> Answer {
        let matching = self.rules.iter_mut().filter(|rule| {
            rule.pattern.is_for_the_operation_of(&sent) && rule.differences(&sent).is_empty()
        });
        let answer = match matching.max_by_key(|rule| rule.pattern.specificity()) {
            Some(rule) => Some(rule.answer(&sent)),
            None => self
                .recording
                .as_mut()
                .and_then(|recording| recording.answer(&sent)),
        };
        let answer = answer.unwrap_or_else(|| {
            let why = format!("no rule is for `{sent}`; {}", self.nearest(&sent));
            Answer::new("", Content::Mistake(why))
        });
        if let Content::Mistake(why) = &answer.content {
            self.unexpected
                .push(format!("- not answered: {}, {why}", sent.operation()));
        }
        self.requests.push(sent);
        answer
    }

    fn nearest(&self, sent: &SentRequest) -> String {
        let related = self
            .rules
            .iter()
            .filter(|rule| rule.pattern.is_for_the_operation_of(sent));
        let judged = related.map(|rule| (rule, rule.differences(sent)));
        if let Some((rule, differences)) = judged.min_by_key(|(_, differences)| differences.len()) {
            return format!(
                "the nearest is `{}`, but {}",
                rule.pattern.shown,
                differences.join(" and ")
            );
        }
        if let Some(recording) = &self.recording {
            return recording.nearest(sent);
        }
        let likeness = |rule: &&RuleState| {
            let pairs = rule
                .pattern
                .operation
                .path
                .bytes()
                .zip(sent.operation.path.bytes());
            pairs.take_while(|(ours, theirs)| ours == theirs).count()
        };
        match self.rules.iter().max_by_key(likeness) {
            Some(RuleState { pattern, .. }) => {
                format!(
                    "the nearest is `{}`, but it is for {}",
                    pattern.shown, pattern.operation.name
                )
            }
            None => "add one with `on` or `on_any`".to_owned(),
        }
    }
}

impl RuleState {
    fn answer_count(&self) -> usize {
        self.answers
            .iter()
            .map(|answer| answer.times)
            .fold(0, usize::saturating_add)
    }

    fn differences(&self, sent: &SentRequest) -> Vec<String> {
        self.pattern
            .differences(sent, !self.pages.is_empty() || self.is_past_the_end(sent))
    }

    fn is_past_the_end(&self, sent: &SentRequest) -> bool {
        self.end.is_some() && Pager::of(sent).is_some_and(|pager| pager.position == self.end)
    }

    fn answer(&mut self, sent: &SentRequest) -> Answer {
        let is_repeat = self.served >= self.answer_count();
        self.served += 1;
        let mut passed = 0_usize;
        let due = self.answers.iter().find(|answer| {
            passed = passed.saturating_add(answer.times);
            passed >= self.served
        });
        let Some(mut answer) = due
            .or(self.answers.iter().rfind(|answer| answer.times > 0))
            .cloned()
        else {
            return Answer::new(
                "",
                Content::Mistake(format!("the rule `{}` was given none", self.pattern.shown)),
            );
        };
        match (&mut answer.content, Pager::of(sent)) {
            (Content::Page, Some(pager)) => {
                answer.content = pager.serve(&self.pages, &mut answer.headers)
            }
            (Content::Page, None) => {
                answer.content =
                    Content::Mistake("the operation has no pages; use `reply`".to_owned());
            }
            (Content::Value(body), Some(pager)) if is_repeat && self.is_past_the_end(sent) => {
                pager.empty(body)
            }
            (Content::Value(body), Some(pager)) if self.served >= self.answer_count() => {
                self.end = pager.end_with(body, self.pattern.payload, &mut answer.headers);
            }
            _ => {}
        }
        answer
    }
}
