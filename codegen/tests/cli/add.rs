//! `add`: the configuration, the workspace and the lines that it prints.

use crate::project::{CONFIG, PETS, Project};
use crate::site::Site;

#[test]
fn a_url_becomes_a_configured_crate_that_regenerates_offline() {
    let (site, project) = (Site::new(), Project::empty());
    let document = PETS.replace("http://127.0.0.1:1/v1", "/v1");
    let url = site.serve("/docs/spec?format=yaml", &document);
    (project.run(&format!("add {url}")).exits(0))
        .says("pets = { path = \"generated/pets\" }")
        .says("#[tokio::main]")
        .says(&format!(".base_url(\"{}/v1\")", site.origin));
    assert_eq!(project.read("specs/pets/openapi.yaml"), document);
    let expected = format!(
        "format = 1\n\n[clients.pets]\nurl = \"{url}\"\nspec = \"specs/pets/openapi.yaml\"\n\
         out = \"generated/pets\"\nedition = 2\nexamples = \"skip\"\n"
    );
    assert!(project.read("clientsmith.toml").ends_with(&expected));
    for command in ["check", "generate", "lint"] {
        project.run_without_writing(command).exits(0);
    }
    let again = project.run_without_writing(&format!("add {url}"));
    again.exits(2).says("has that client already");
    let run = project.run(&format!("generate {url} --out x")).exits(2);
    run.says(&format!("clientsmith add {url}"));
    assert_eq!(site.requests().len(), 2);
}

#[test]
fn a_configuration_keeps_its_comments_and_line_ends() {
    let project = Project::new();
    let before = format!("# Ours.\n{CONFIG}runtime = {{ version = '0.1' }} # Why.\n# tags = []\n");
    let before = before.replace('\n', "\r\n");
    project.write("clientsmith.toml", &before);
    project.write("sub/x", "");
    let mut command = project.command("add ../openapi.yaml --out toys --tag toys");
    crate::project::Run::of(command.current_dir(project.path("sub"))).exits(0);
    let added = "\n[clients.toys]\nspec = \"openapi.yaml\"\nout = \"sub/toys\"\nedition = 2\n\
                 tags = [\"toys\"]\nruntime = { version = '0.1' }\nexamples = \"skip\"\n";
    assert_eq!(
        project.read("clientsmith.toml"),
        before + &added.replace('\n', "\r\n")
    );
    project.run("check --client toys").exits(0);
}

#[test]
fn clients_may_be_written_inline_or_with_dots() {
    for clients in [
        "clients = { a = { spec = 'openapi.yaml', out = 'a' } }",
        "clients.a.spec = 'openapi.yaml'\nclients.a.out = 'a'",
    ] {
        let project = Project::new();
        project.write("clientsmith.toml", format!("format = 1\n{clients}"));
        project.run("add openapi.yaml").exits(0);
        project
            .run("generate")
            .exits(0)
            .says("a in a")
            .says("pets in");
    }
}

#[test]
fn the_crate_joins_the_workspace_in_its_style() {
    for (before, after) in [
        ("", "members = [\"generated/pets\"]\n"),
        (
            "members = ['a'] # x\n",
            "members = ['a', \"generated/pets\"] # x\n",
        ),
        (
            "members = [\n  'a', # x\n]\n",
            "members = [\n  'a', # x\n  \"generated/pets\",\n]\n",
        ),
        (
            "members = [\n  'a' # x\n]\n",
            "members = [\n  'a', # x\n  \"generated/pets\",\n]\n",
        ),
        ("members = ['generated/*']\n", "members = ['generated/*']\n"),
        ("exclude = ['generated']\n", "exclude = ['generated']\n"),
    ] {
        let project = Project::empty();
        project.write("openapi.yaml", PETS);
        project.write("Cargo.toml", format!("[workspace]\n{before}"));
        project.run("add openapi.yaml").exits(0);
        assert_eq!(project.read("Cargo.toml"), format!("[workspace]\n{after}"));
    }
}

#[test]
fn the_crate_is_not_named_like_the_package_that_uses_it() {
    let project = Project::empty();
    project.write("openapi.yaml", PETS);
    project.write("Cargo.toml", "[package]\nname = 'pets'\n");
    let run = project.run_without_writing("add openapi.yaml --name pets");
    run.exits(2).says("another Cargo package");
    let run = project.run("add openapi.yaml").exits(0);
    run.says("pets-client = { path = \"generated/pets-client\" }");
}

#[test]
fn a_crate_that_is_already_there_keeps_its_edition() {
    let project = Project::new();
    project.run("generate openapi.yaml --out old").exits(0);
    project.run("add openapi.yaml --out old").exits(0);
    assert!(project.read("clientsmith.toml").contains("edition = 1"));
}

#[test]
fn nothing_changes_if_a_step_fails() {
    let (site, project) = (Site::new(), Project::new());
    project.write("Cargo.toml", "[workspace]\n");
    project.write("mine/README.md", "Mine.");
    project.write("specs/kept/openapi.yaml", "Mine.");
    let good = site.serve("/good.yaml", PETS);
    let bad = site.serve(
        "/bad.yaml",
        &PETS.replace("#/components/schemas/Pet", "lost.yaml"),
    );
    for (arguments, complaint) in [
        (
            format!("{bad} --name x"),
            "/lost.yaml, and the server answered 404",
        ),
        (format!("{good} --out mine"), "mine/README.md"),
        (format!("{good} --name kept"), "another file is there"),
        (
            format!("{good} --name x --out generated/pets"),
            "another client",
        ),
        (format!("{good} --name 3d"), "begin with a letter"),
        (format!("{good} --name x --tag absent"), "absent"),
        ("absent.yaml".to_owned(), "cannot read"),
    ] {
        let run = project.run_without_writing(&format!("add {arguments}"));
        run.exits(2).says(complaint);
    }
}
