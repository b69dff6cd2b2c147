//! What `add` and `update` fetch, from where, and within which limits.

use crate::project::{PETS, Project, Run};
use crate::site::Site;

fn referring_to(target: &str) -> String {
    PETS.replace("#/components/schemas/Pet", target)
}

#[test]
fn references_on_the_documents_origin_are_copied_however_they_are_written() {
    let (site, project) = (Site::new(), Project::empty());
    let references = [
        "parts/a.yaml".to_owned(),
        "../shared/b".to_owned(),
        "/shared/b/c.json?v=2".to_owned(),
        "parts/A.yaml".to_owned(),
        format!("{}/v2/..%2F..%2Fe.yaml", site.origin),
    ];
    let targets = [
        "/v2/parts/a.yaml",
        "/shared/b",
        "/shared/b/c.json?v=2",
        "/v2/parts/A.yaml",
        "/v2/..%2F..%2Fe.yaml",
    ];
    let mut document = PETS.to_owned();
    for (n, (reference, target)) in references.iter().zip(targets).enumerate() {
        document += &format!("    S{n}: {{$ref: '{reference}'}}\n");
        let back = "{$ref: '/v2/api.yaml#/components/schemas/Pet'}";
        site.serve(target, &format!("properties: {{field{n}: {back}}}"));
    }
    site.serve("/v2/api.yaml", &document);
    let url = site.answer("/latest", "302 Found\r\nlocation: /v2/api.yaml");
    project.run(&format!("add {url}")).exits(0).says("6 types");
    assert_eq!(site.requests().len(), 7);
    for n in 0..5 {
        let source = project.read(&format!("generated/pets/src/types/s{n}.rs"));
        assert!(
            source.contains(&format!("field{n}: Option<types::Pet>")),
            "{source}"
        );
    }
    assert!(project.path("specs/pets/parts/a.yaml").exists());
    assert!(project.path("specs/pets/_origin/shared/b.yaml").exists());
    project.run("check").exits(0);
    project.run("lint specs/pets/openapi.yaml").exits(0);
    assert_eq!(site.requests().len(), 7);
}

#[test]
fn no_reference_leads_to_another_origin() {
    let (site, other, project) = (Site::new(), Site::new(), Project::empty());
    let foreign = other.serve("/pet.yaml", "type: object");
    site.answer("/moved.yaml", &format!("302 Found\r\nlocation: {foreign}"));
    for (target, complaint) in [
        (foreign.as_str(), "remote-ref"),
        ("moved.yaml", "is not followed"),
    ] {
        let url = site.serve("/api.yaml", &referring_to(target));
        let run = project.run_without_writing(&format!("add {url}"));
        run.exits(2).says(complaint);
    }
    assert_eq!(other.requests(), [""; 0]);
}

#[test]
fn a_header_comes_from_the_environment_and_goes_only_to_the_urls_origin() {
    let (site, other, project) = (Site::new(), Site::new(), Project::empty());
    let moved = other.serve("/api.yaml", PETS);
    let url = site.answer("/api.yaml", &format!("302 Found\r\nlocation: {moved}"));
    let add = format!("add {url} --header-from-env X-Key=DOCS_KEY");
    let run = project.run_without_writing(&add);
    run.exits(2).says("DOCS_KEY is not set");
    for arguments in [add.as_str(), "update"] {
        Run::of(project.command(arguments).env("DOCS_KEY", "hush")).exits(0);
    }
    let count = |site: &Site| {
        site.requests()
            .iter()
            .filter(|it| it.contains("x-key: hush"))
            .count()
    };
    assert_eq!((count(&site), count(&other)), (2, 0));
    assert!(!project.read("clientsmith.toml").contains("hush"));

    for arguments in [
        format!("{url} --header-from-env X-Key:hush-1"),
        format!("{url} --header-from-env X-Key=key_hush1"),
        format!("{url} --header-from-env hush"),
        url.replace("//", "//ann:hush@"),
    ] {
        let run = project.run_without_writing(&format!("add {arguments}"));
        run.exits(2).never_says("hush");
    }
}

#[test]
fn a_download_that_fails_says_why() {
    let (site, project) = (Site::new(), Project::empty());
    let length =
        |length: u64| format!("HTTP/1.1 200 OK\r\ncontent-length: {length}\r\n\r\nopenapi");
    for (url, complaint) in [
        (format!("{}/absent", site.origin), "404 Not Found"),
        (
            site.answer("/private", "401 Unauthorized"),
            "--header-from-env",
        ),
        (
            site.answer("/loop", "302 Found\r\nlocation: /loop"),
            "more than 10 times",
        ),
        (site.raw("/huge", length(1 << 30)), "size limit"),
        (
            site.raw("/stalls", length(100)) + " --timeout 1",
            "time limit of 1 s",
        ),
        (
            site.serve("/other", "{\"ok\": true}"),
            "not an OpenAPI document",
        ),
    ] {
        let run = project.run_without_writing(&format!("add {url}"));
        run.exits(2).says(complaint);
    }
}

#[test]
fn a_page_that_shows_a_document_is_answered_with_its_url() {
    let (site, project) = (Site::new(), Project::empty());
    site.serve(
        "/ui/swagger-initializer.js",
        "SwaggerUIBundle({url: '/sample.json', \"configUrl\" : \"/config\"})",
    );
    site.serve(
        "/config",
        r#"{"urls": [{"url": "/v3/api-docs", "name": "a"}]}"#,
    );
    for (page, document) in [
        (
            "<script>SwaggerUIBundle({\n url: '/openapi.json',",
            "/openapi.json",
        ),
        (
            r#"<script>const s = {url: "/api/my\u002Dschema/"}"#,
            "/api/my-schema/",
        ),
        (r#"<redoc spec-url="spec.yaml"></redoc>"#, "/ui/spec.yaml"),
        ("<script>Redoc.init('../a.json', {})", "/a.json"),
        (r#"<script src="./swagger-initializer.js">"#, "/v3/api-docs"),
    ] {
        let url = site.serve("/ui/", &format!("\n<!DOCTYPE html>{page}"));
        let run = project.run_without_writing(&format!("add {url}")).exits(2);
        run.says(&format!("shows: `{}{document}`\n", site.origin));
    }
}

#[test]
fn an_error_in_a_document_that_was_not_saved_names_its_url() {
    let (site, project) = (Site::new(), Project::empty());
    for (document, line) in [
        (referring_to("lost.yaml"), 15),
        ("\n{\"a\": NaN}".to_owned(), 2),
    ] {
        let url = site.serve("/api", &document);
        let run = project.run_without_writing(&format!("add {url}"));
        run.exits(2).says(&format!("--> {url}:{line}:"));
    }
}

#[test]
fn a_redirect_may_lead_to_a_name_beyond_ascii() {
    let (site, project) = (Site::new(), Project::empty());
    site.serve("/%C3%A9.yaml", PETS);
    let url = site.answer("/api", "302 Found\r\nlocation: /é.yaml");
    project.run(&format!("add {url}")).exits(0);
}

#[test]
fn the_encoding_that_a_server_names_is_recorded() {
    let (site, project) = (Site::new(), Project::empty());
    let document = format!("{PETS}    Word: {{type: string, enum: [Ні, Так]}}\n");
    let body = encoding_rs::WINDOWS_1251.encode(&document).0;
    let head = format!(
        "HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-type: text/yaml; charset=\"CP1251\"\r\ncontent-length: {}\r\n\r\n",
        body.len()
    );
    let url = site.raw("/api", [head.as_bytes(), &body].concat());
    project
        .run(&format!("add {url}"))
        .exits(0)
        .never_says("warning");
    assert!(
        project
            .read("generated/pets/src/types/word.rs")
            .contains("\"Так\"")
    );
    project.run_without_writing("update").exits(0);
}

#[test]
fn a_viewer_that_names_no_document_is_answered_with_one_that_is_there() {
    let (site, project) = (Site::new(), Project::empty());
    let options = r#"let options = {"swaggerDoc": {"servers": [{"url": "/v1"}]}}"#;
    site.serve("/docs/swagger-ui-init.js", options);
    site.serve("/docs-json", PETS);
    site.serve("/openapi.json", r#"{"detail": "No openapi here"}"#);
    site.serve("/v2/api-docs", r#"{"swagger":"2.0"}"#);
    for (target, page, advice) in [
        (
            "/docs",
            "<script src='docs/swagger-ui-init.js'>",
            "/docs-json`",
        ),
        ("/ui.html", "<div id=swagger-ui>", "/v2/api-docs`"),
        ("/login", "<form>", "if this is a login page"),
    ] {
        let url = site.serve(target, page);
        project
            .run_without_writing(&format!("add {url}"))
            .exits(2)
            .says(advice);
    }
}
