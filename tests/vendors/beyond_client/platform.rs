//! A server with state: users, accounts that import for a while, listings and their settings.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use super::*;

#[derive(Default)]
pub struct Listing {
    pub owner: Option<String>,
    pub attributes: Value,
    pub nights: Vec<Value>,
    pub recommendations: Vec<Value>,
    /// By the last segment of the path. One that is not here cannot be read or changed.
    pub customizations: BTreeMap<&'static str, Value>,
}

#[derive(Default)]
pub struct Platform {
    pub listings: BTreeMap<String, Listing>,
    pub users: Vec<Value>,
    /// How many more times the account is polled before its import ends.
    pub polls_left: usize,
    /// What that import brings.
    pub importing: Vec<(String, Listing)>,
}

impl Platform {
    pub async fn start(self) -> (Server, Arc<Mutex<Self>>) {
        let state = Arc::new(Mutex::new(self));
        let shared = state.clone();
        let answer = move |request: &Request, grant: &Grant| {
            shared
                .lock()
                .unwrap()
                .answer(request, grant)
                .unwrap_or_else(|| problem(404, "Not found"))
        };
        (Server::start(behind_tokens(answer)).await, state)
    }

    fn answer(&mut self, request: &Request, grant: &Grant) -> Option<Reply> {
        let path = request.path.strip_prefix("/api/v1/")?.strip_suffix('/')?;
        let path: Vec<_> = path.split('/').collect();
        let scope = match (request.method.as_str(), &path[..]) {
            ("GET", ["users", ..]) => "user:read",
            (_, ["users", ..]) => "user:write",
            ("GET", [.., "calendar"]) => "reservations:read",
            ("GET", _) => "listings:read",
            _ => "listings:write",
        };
        if grant
            .scope
            .as_ref()
            .is_some_and(|held| !held.contains(scope))
        {
            return Some(problem(403, "The token lacks the scope"));
        }
        let sees = |listing: &Listing| grant.user.is_none() || listing.owner == grant.user;
        let created =
            |kind, id: &str| document(201, json!({"data": resource(kind, id, json!({}))}));
        Some(match (request.method.as_str(), &path[..]) {
            ("POST", ["users"]) => {
                self.users.push(attributes(request));
                created("users", &self.users.len().to_string())
            }
            ("POST", ["users", user, "accounts"]) => {
                for (_, listing) in &mut self.importing {
                    listing.owner = Some((*user).to_owned());
                }
                created("accounts", "90")
            }
            ("GET", ["users", _, "accounts", "90"]) => {
                self.polls_left = self.polls_left.saturating_sub(1);
                let mut state = "in_progress";
                if self.polls_left == 0 {
                    self.listings.extend(self.importing.drain(..));
                    state = "completed";
                }
                found("accounts", "90", json!({"sync-status": {"state": state}}))
            }
            ("GET", ["listings"]) => {
                let visible = self.listings.iter().filter(|(_, listing)| sees(listing));
                page(
                    request,
                    "listings",
                    visible.map(|(id, one)| (id.clone(), &one.attributes)),
                )
            }
            (_, ["listings", id, rest @ ..]) => {
                let listing = self.listings.get_mut(*id).filter(|listing| sees(listing))?;
                listing.answer(request, id, rest)?
            }
            _ => return None,
        })
    }
}

impl Listing {
    fn answer(&mut self, request: &Request, id: &str, path: &[&str]) -> Option<Reply> {
        Some(match path {
            ["calendar"] if self.attributes["in-active-market"] == false => {
                problem(400, "No market")
            }
            ["calendar"] => {
                let period = request.query["filter[start-date]"].as_str()
                    ..=request.query["filter[end-date]"].as_str();
                let nights = self.nights.iter();
                let nights =
                    nights.filter(|night| period.contains(&night["date"].as_str().unwrap()));
                page(request, "calendar-entries", numbered(nights))
            }
            ["recommendations"] => {
                page(request, "recommendations", numbered(&self.recommendations))
            }
            ["activation"] => {
                patch(&mut self.attributes, request);
                found(
                    "listing-activations",
                    id,
                    json!({"enabled": self.attributes["enabled"]}),
                )
            }
            ["customizations", "base-price"] => {
                patch(&mut self.attributes, request);
                found("base-price-customizations", id, attributes(request))
            }
            ["customizations", name] => {
                let settings = self.customizations.get_mut(*name)?;
                if request.method == "PATCH" {
                    patch(settings, request);
                }
                let kind = format!("{}-customizations", name.trim_end_matches('s'));
                found(&kind, id, settings.clone())
            }
            _ => return None,
        })
    }
}

fn attributes(request: &Request) -> Value {
    request.json()["data"]["attributes"].take()
}

fn patch(target: &mut Value, request: &Request) {
    for (key, value) in attributes(request).as_object().unwrap() {
        target[key] = value.clone();
    }
}

fn numbered<'a>(
    all: impl IntoIterator<Item = &'a Value>,
) -> impl Iterator<Item = (String, &'a Value)> {
    all.into_iter()
        .enumerate()
        .map(|(index, one)| (index.to_string(), one))
}

/// Two to a page, so that every example has to follow links.
fn page<'a>(
    request: &Request,
    kind: &str,
    all: impl Iterator<Item = (String, &'a Value)>,
) -> Reply {
    let number = request.number("page[number]").unwrap_or(1);
    let mut rest = all
        .skip(2 * (number - 1))
        .map(|(id, one)| resource(kind, &id, one.clone()));
    let data: Vec<_> = rest.by_ref().take(2).collect();
    let next = rest.next().map(|_| {
        let mut next = request.clone();
        next.query
            .insert("page[number]".to_owned(), (number + 1).to_string());
        format!(
            "http://{}{}?{}",
            request.header("host"),
            request.path,
            next.query_text()
        )
    });
    document(200, json!({"data": data, "links": {"next": next}}))
}
