//! A spec against a vendor's docs.

use crate::project::Project;

const ENDPOINTS: [&str; 7] = [
    "get /pets",
    "post /pets",
    "get /pets/{name}",
    "get /pets/search",
    "delete /pets/{name}/toys/{toy}",
    "put /pets/{name}/photo.{format}",
    "patch /owners/{id}/",
];

const DOCS: &str = "\
# Pets

`GET https://api.pets.test/v1/pets?limit=5`

```shell
curl https://api.pets.test/v1/pets \\
  -d '{\"name\": \"Rex\"}'
curl \"$BASE/v1/pets/rex\"
curl -X DELETE https://api.pets.test/v1/pets/rex/toys/81
```

| Path | Methods |
| --- | --- |
| `/v1/pets/search` | GET |
| `/owners/<id>` | PATCH |

**PUT** /v1/pets/:name/photo.png
";

fn spec(server: &str, endpoints: &[&str]) -> String {
    let mut spec = serde_json::json!({"openapi": "3.1.0", "info": {"title": "T", "version": "1"}, "servers": [{"url": server}]});
    for (method, path) in endpoints.iter().filter_map(|it| it.split_once(' ')) {
        spec["paths"][path][method] =
            serde_json::json!({"responses": {"204": {"description": "Done"}}});
    }
    serde_json::to_string_pretty(&spec).unwrap()
}

fn project(endpoints: &[&str]) -> Project {
    let project = Project::new();
    project.write("api/spec.json", spec("https://api.pets.test/v1", endpoints));
    project.write("docs/pets.md", DOCS);
    project
}

const COVERAGE: &str = "coverage api/spec.json docs";

#[test]
fn a_complete_spec_is_clean() {
    project(&ENDPOINTS)
        .run(COVERAGE)
        .exits(0)
        .says("7 operations documented, 0 ignored, 0 findings");
}

#[test]
fn each_removed_operation_is_named() {
    let expected = [
        "3: GET /v1/pets",
        "6: POST /v1/pets",
        "8: GET /v1/pets/rex",
        "14: GET /v1/pets/search",
        "9: DELETE /v1/pets/rex/toys/{id}",
        "17: PUT /v1/pets/:name/photo.png",
        "15: PATCH /owners/<id>",
    ];
    for (index, finding) in expected.iter().enumerate() {
        let mut endpoints = ENDPOINTS.to_vec();
        endpoints.remove(index);
        let run = project(&endpoints)
            .run(COVERAGE)
            .exits(1)
            .says("1 finding\n");
        run.says(&format!(
            "docs/pets.md:{finding} is documented and not in the spec"
        ));
    }
}

#[test]
fn an_undocumented_operation_is_named_with_its_line() {
    let project = project(&[&ENDPOINTS[..], &["head /toys"]].concat());
    let line = project
        .read("api/spec.json")
        .lines()
        .position(|it| it.contains("\"head\""))
        .unwrap()
        + 1;
    let finding = format!("api/spec.json:{line}: HEAD /toys is in the spec and not documented");
    project.run(COVERAGE).exits(1).says(&finding);
}

#[test]
fn one_endpoint_in_many_spellings_is_one_finding() {
    let project = project(&ENDPOINTS);
    project.write(
        "docs/more/vets.txt",
        "curl $BASE/v1/vets/smith\nGET /v1/vets/12\nGET /v1/vets/{vet}\nGET /vets/:id",
    );
    project
        .run(COVERAGE)
        .exits(1)
        .says("docs/more/vets.txt:3: GET /v1/vets/{vet} is")
        .says("1 finding\n");
}

#[test]
fn the_docs_may_be_the_vendors_own_spec() {
    let project = project(&ENDPOINTS[..3]);
    let theirs = [
        "get /v1/pets",
        "post /v1/pets/",
        "get /v1/pets/{id}",
        "get /v1/pets/top10",
    ];
    project.write("theirs.json", spec("https://api.pets.test", &theirs));
    let run = project.run("coverage api/spec.json theirs.json").exits(1);
    run.says("GET /v1/pets/top10 is documented")
        .says("3 operations documented, 0 ignored, 1 finding");
}

#[test]
fn slips_are_ignored_only_with_a_reason_and_while_they_last() {
    let project = project(&ENDPOINTS);
    project.append("docs/pets.md", "GET /v1/pet/{name}\n");
    project.run(COVERAGE).exits(1);

    project.write(
        "api/coverage.toml",
        "[[ignore]]\nendpoint = \"GET /v1/pet/{id}\"\n",
    );
    project.run(COVERAGE).exits(2).says("`reason` is missing");
    project.append("api/coverage.toml", "reason = \"A slip for /pets.\"\n");
    project.run(COVERAGE).exits(0).says("1 ignored");

    project.write("docs/pets.md", DOCS);
    let finding = "api/coverage.toml:2: GET /v1/pet/{id} no longer needs to be ignored";
    project.run(COVERAGE).exits(1).says(finding);
    project.write("none.toml", "");
    project
        .run(&format!("{COVERAGE} --ignore none.toml"))
        .exits(0);
}
