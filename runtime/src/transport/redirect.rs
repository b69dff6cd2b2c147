//! Decides whether and how a redirect is followed.

use reqwest::header::{CONTENT_ENCODING, CONTENT_TYPE, HeaderMap, LOCATION};
use reqwest::{Method, StatusCode};

use super::message::Payload;
use super::servers::{is_http, same_origin};
use super::{Client, Plan};
use crate::Error;
use crate::error::{Fault, RedirectError};

const MAX_REDIRECTS: u32 = 10;

/// Where a reply redirects to, if it does.
pub(super) fn location(status: StatusCode, headers: &HeaderMap) -> Option<String> {
    let location = headers
        .get(LOCATION)
        .filter(|_| matches!(status.as_u16(), 301..=303 | 307 | 308))?;
    Some(String::from_utf8_lossy(location.as_bytes()).into_owned())
}

impl Plan {
    /// Becomes the request that a redirect asks for, after `followed` others.
    pub(super) fn follow(
        &mut self,
        client: &Client,
        status: StatusCode,
        location: String,
        followed: u32,
    ) -> Result<(), Error> {
        self.retarget(client, status, &location, followed)
            .map_err(|why| {
                let message = format!("HTTP {} was not followed: {why}", status.as_u16());
                let mut fault = Fault::new(self.operation, message);
                fault.status = Some(status);
                Error::Redirect(RedirectError::new(fault, location))
            })
    }

    fn retarget(
        &mut self,
        client: &Client,
        status: StatusCode,
        location: &str,
        followed: u32,
    ) -> Result<(), &'static str> {
        if followed >= MAX_REDIRECTS {
            return Err("there were too many redirects");
        }
        let servers = &client.shared.servers;
        let url = self.url.join(location).ok().filter(is_http);
        let url = servers.relocate(url.ok_or("its location is not an HTTP URL")?);
        let stays = same_origin(&url, &self.url);
        if self.for_tokens && !stays {
            return Err("it would take the client's credentials to another origin");
        }
        // Having left, a call gets no credentials back: the other server could aim it anywhere.
        let at_home = self.at_home && (stays || same_origin(&url, &servers.base));
        let has_body = !matches!(self.body, Some(Payload::Empty));
        match status.as_u16() {
            303 => self.become_a_get(),
            // These two leave open whether the write was applied, so it is neither repeated nor dropped.
            301 | 302 if !self.is_read() => {
                return Err("it does not say whether the write was applied");
            }
            _ if self.body.is_none() => return Err("a streamed body cannot be sent twice"),
            _ if !at_home && !self.idempotent => {
                return Err("it would repeat a write at another origin");
            }
            _ if !at_home && has_body && !self.secrets.is_empty() => {
                return Err("it would take a body with secrets to another origin");
            }
            _ => {}
        }
        (self.url, self.at_home) = (url, at_home);
        self.distrust_url(client);
        Ok(())
    }

    fn become_a_get(&mut self) {
        if self.method != Method::HEAD {
            self.method = Method::GET;
        }
        self.body = Some(Payload::Empty);
        self.headers.remove(CONTENT_TYPE);
        self.headers.remove(CONTENT_ENCODING);
        self.idempotent = true;
    }
}
