//! What a new user is told about the server, and shown as a first call.

use crate::project::{Project, Run};

const SHOP: &str = "
openapi: 3.1.0
info: {title: Shop, version: '1'}
servers: [{url: SERVER}]
security: [{session: []}, {member: []}, {}]
paths:
  /a: {delete: {operationId: wipe, responses: &none {'204': {description: Done}}}}
  /logout: {get: {operationId: leave, responses: &json {'200': {description: Ok, content: {application/json: {schema: {type: string}}}}}}}
  /ping: {get: {operationId: ping, responses: *json}}
  /b: {get: {operationId: touch, responses: *none}}
  /open: {get: {operationId: motto, security: [], responses: *json}}
  /orders/latest: {get: {operationId: latest, responses: *json}}
components:
  securitySchemes:
    session: {type: apiKey, in: cookie, name: id}
    member: {type: oauth2, flows: {password: {tokenUrl: /token, scopes: {}}}}
";

/// The run, and the README up to its table of calls, without white space.
fn generate(document: &str) -> (Run, String) {
    let project = Project::empty();
    project.write("shop.yaml", document);
    let run = project
        .run("generate shop.yaml --out shop --deny-warnings")
        .exits(0);
    let readme = project.read("shop/README.md");
    (
        run,
        readme
            .split("## Calls")
            .next()
            .unwrap()
            .split_whitespace()
            .collect(),
    )
}

#[test]
fn a_server_that_cannot_be_called_is_said_and_gets_no_credentials() {
    for (server, note, start) in [
        ("/", "names no server", "first_call(base_url:&str)"),
        (
            "/api/v2",
            "only the path `/api/v2`",
            "builder().origin(origin).password(",
        ),
        (
            "'https://api.example.com/v1'",
            "looks like a placeholder",
            "first_call(origin:&str)",
        ),
        (
            "127.0.0.1/v1",
            "lacks `https://`",
            r#".base_url("https://127.0.0.1/v1")"#,
        ),
    ] {
        let (run, readme) = generate(&SHOP.replace("SERVER", server));
        run.says(note);
        assert!(
            readme.contains(start) && readme.contains(&note.replace(' ', "")),
            "{readme}"
        );
    }
}

#[test]
fn the_first_call_is_a_plain_read_with_credentials_that_a_program_can_have() {
    let (run, readme) = generate(&SHOP.replace("SERVER", "'http://127.0.0.1:1'"));
    run.never_says("The spec");
    let program =
        r#"builder().password("user","password").build()?;letreply=client.latest().await?"#;
    assert!(readme.contains(program), "{readme}");
}

#[test]
fn a_write_is_never_the_first_call() {
    let (_, readme) = generate(&SHOP.replace("SERVER", "/").replace("{get:", "{put:"));
    assert!(
        readme.contains(r#".password("user","password").build()?;println!("{client:?}")"#),
        "{readme}"
    );
}
