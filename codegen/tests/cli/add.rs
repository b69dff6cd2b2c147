//! `add`: the configuration, the workspace and the lines that it prints.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::thread;

use crate::project::{CONFIG, PETS, Project, Run};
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
    Run::of(command.current_dir(project.path("sub"))).exits(0);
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
    project.write("pets/openapi.yaml", PETS);
    let mut command = project.command("add openapi.yaml");
    (Run::of(command.current_dir(project.path("pets"))).exits(0)).says("\npets-client = ");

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

fn write_package(project: &Project, folder: &str, rest: &str) {
    let manifest = format!("[package]\nname = 'app'\nedition = '2024'\n{rest}");
    project.write(&format!("{folder}/Cargo.toml"), manifest);
    project.write(&format!("{folder}/src/lib.rs"), "");
}

#[test]
fn cargo_still_reads_a_workspace_whose_pattern_matches_the_new_folders() {
    let (site, project) = (Site::new(), Project::empty());
    let url = site.serve("/api.yaml", PETS);
    project.write(
        "Cargo.toml",
        "\u{feff}[workspace]\nresolver = '3'\nmembers = ['*']\n",
    );
    write_package(&project, "app", "");
    for name in ["cats", "dogs"] {
        (project.run(&format!("add {url} --name {name}")).exits(0))
            .says("in app/Cargo.toml:")
            .says(&format!("{name} = {{ path = \"../generated/{name}\" }}"));
    }
    assert!(project.read("Cargo.toml").starts_with('\u{feff}'));
    let mut cargo = std::process::Command::new(env!("CARGO"));
    cargo.args(["metadata", "--no-deps", "--offline", "--format-version=1"]);
    (Run::of(cargo.current_dir(project.path(""))).exits(0))
        .says("\"name\":\"cats\"")
        .says("\"name\":\"dogs\"");
}

#[test]
fn the_printed_lines_repeat_no_dependency() {
    let project = Project::empty();
    project.write("openapi.yaml", PETS);
    write_package(&project, ".", "[dependencies]\ntokio = '1'\npets = '1'\n");
    (project.run("add openapi.yaml").exits(0))
        .says("\npets-client = ")
        .says("give its `tokio` the features")
        .never_says("tokio = ");
}

#[test]
fn a_title_gives_a_name_that_can_be_used() {
    let project = Project::empty();
    for (title, name) in [
        ("MyShop OpenAPI", "myshop-openapi"),
        ("Tokio", "tokio-client"),
        ("AUX", "aux-client"),
    ] {
        project.write("openapi.yaml", PETS.replace("Pets", title));
        project
            .run("add openapi.yaml")
            .exits(0)
            .says(&format!("\n{name} = "));
    }
}

#[test]
fn a_source_or_name_that_cannot_serve_is_explained() {
    let project = Project::generated();
    for (arguments, complaint) in [
        ("localhost:1/openapi.json", "begin it with `https://`"),
        ("generated", "it is a folder"),
        ("-", "save it to a file"),
        (
            "openapi.yaml --overlay http://127.0.0.1:1/a",
            "save the overlay",
        ),
        ("openapi.yaml --name Pets", "has that client already"),
        ("openapi.yaml --name pets_runtime", "embedded runtime"),
    ] {
        let run = project.run_without_writing(&format!("add {arguments}"));
        run.exits(2).says(complaint);
    }
}

#[test]
fn a_configuration_may_have_only_comments_but_must_be_utf8() {
    let project = Project::new();
    project.write("clientsmith.toml", b"# \xcd\xe0\xf8\xe8\n");
    project
        .run_without_writing("add openapi.yaml")
        .exits(2)
        .says("save it as UTF-8");
    project.write("clientsmith.toml", "# Ours.");
    project.run("add openapi.yaml").exits(0);
    assert!(project.read("clientsmith.toml").starts_with("# Ours.\n"));
    project.run("check").exits(0);
}

#[test]
fn an_edit_during_the_download_is_not_lost() {
    let project = Project::new();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let add = format!("add http://{}/api --name x", listener.local_addr().unwrap());
    thread::scope(|scope| {
        scope.spawn(|| {
            let (mut stream, _) = listener.accept().unwrap();
            BufReader::new(&stream)
                .lines()
                .map_while(Result::ok)
                .find(String::is_empty);
            project.append("clientsmith.toml", "# Meanwhile.\n");
            write!(stream, "HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n{PETS}").unwrap();
        });
        project
            .run(&add)
            .exits(2)
            .says("changed while this command ran");
    });
    assert_eq!(
        project.read("clientsmith.toml"),
        format!("{CONFIG}# Meanwhile.\n")
    );
    assert!(!project.path("specs").exists());
}
