//! A generated command that prints a long list from a loopback server.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, BufRead as _, BufReader, Write as _};
use std::net::{TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::Command;
use std::thread;

use anyhow::{Result, ensure};
use bench::measure;

use super::growth::{FACTORS, Growth};
use crate::cargo::{self, Package};
use crate::generator::Generator;
use crate::setup::{Setup, remove};

const ITEMS: usize = 100_000;
const PAGE_SIZE: usize = 1000;

/// One way to print the list. Its count of lines shows that no item was left out.
struct Output {
    label: &'static str,
    arguments: &'static str,
    lines_per_item: usize,
    other_lines: usize,
}

const OUTPUTS: [Output; 4] = [
    Output {
        label: "`--all`, as JSON Lines",
        arguments: "list --all",
        lines_per_item: 1,
        other_lines: 0,
    },
    Output {
        label: "`--all --output csv`",
        arguments: "list --all --output csv",
        lines_per_item: 1,
        other_lines: 1,
    },
    Output {
        label: "`--all --output table`",
        arguments: "list --all --output table",
        lines_per_item: 1,
        other_lines: 1,
    },
    Output {
        label: "One reply with every item, as JSON",
        arguments: "export",
        lines_per_item: 5,
        other_lines: 2,
    },
];

pub fn command(setup: &Setup) -> Result<()> {
    let program = build(setup)?;
    let mut urls = HashMap::new();
    for factor in FACTORS {
        urls.insert(factor, start_server(ITEMS * factor)?);
    }
    let columns = ["Output", "100,000 items", "1,000,000 items"];
    let table = Growth::start(setup, "A generated command", columns);
    let file = setup.scratch.join("items.txt");
    for output in OUTPUTS {
        table.row(output.label, |factor| {
            let mut command = Command::new(&program);
            command.arg("items").args(output.arguments.split(' '));
            command.arg("--save").arg(&file);
            command.env("STOCK_BASE_URL", &urls[&factor]);
            let usage = measure::once(command.env("NO_PROXY", "127.0.0.1"), None)?.done()?;
            let lines = BufReader::new(File::open(&file)?).split(b'\n').count();
            fs::remove_file(&file)?;
            let expected = ITEMS * factor * output.lines_per_item + output.other_lines;
            ensure!(lines == expected, "{lines} lines came, not {expected}");
            Ok(measure::Outcome::Done(usage))
        })?;
    }
    Ok(())
}

/// Generates the command and makes a release build of it, without TLS.
pub fn build(setup: &Setup) -> Result<PathBuf> {
    let package = Package::new(&setup.scratch, "stock".to_owned());
    let spec = cargo::workspace().join("tools/bench/programs/stock.yaml");
    remove(&package.folder)?;
    let mut generate = setup.command(Generator::LATEST, &spec, &package)?;
    measure::once(generate.arg("--cli"), None)?.done()?;
    Generator::LATEST.complete(&package)?;
    let build = [
        "build",
        "--release",
        "--no-default-features",
        "--features=cli",
    ];
    measure::once(&package.cargo(&build), None)?.done()?;
    package.keep_lock()?;
    Ok(package.target.join("release").join(&package.name))
}

/// Serves `count` items from prepared bodies until the benchmark ends, and gives its URL.
fn start_server(count: usize) -> Result<String> {
    let item = |id| format!(r#"{{"id":{id},"name":"Item {id}","stocked":true}}"#);
    let items: Vec<_> = (0..count).map(item).collect();
    let mut bodies = HashMap::from([("/export".to_owned(), format!("[{}]", items.join(",")))]);
    for (index, page) in items.chunks(PAGE_SIZE).enumerate() {
        let target = match index {
            0 => "/items".to_owned(),
            _ => format!("/items?cursor={index}"),
        };
        let next = ((index + 1) * PAGE_SIZE < count).then(|| (index + 1).to_string());
        let next = serde_json::to_string(&next)?;
        let body = format!(r#"{{"items":[{}],"next_cursor":{next}}}"#, page.join(","));
        bodies.insert(target, body);
    }
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let url = format!("http://{}", listener.local_addr()?);
    thread::spawn(move || {
        for socket in listener.incoming() {
            if let Err(error) = socket.and_then(|socket| serve(&socket, &bodies)) {
                eprintln!("the server lost a connection: {error}");
            }
        }
    });
    Ok(url)
}

fn serve(mut socket: &TcpStream, bodies: &HashMap<String, String>) -> io::Result<()> {
    socket.set_nodelay(true)?;
    let mut target = String::new();
    for line in BufReader::new(socket).lines() {
        let line = line?;
        if let Some((asked, _)) = line.strip_prefix("GET ").and_then(|it| it.split_once(' ')) {
            target = asked.to_owned();
        } else if line.is_empty() {
            let (status, body) = (bodies.get(&target))
                .map_or(("404 Not Found", ""), |body| ("200 OK", body.as_str()));
            let head = format!(
                "HTTP/1.1 {status}\r\ncontent-type: application/json\r\ncontent-length: {}\r\n\r\n",
                body.len()
            );
            socket.write_all(head.as_bytes())?;
            socket.write_all(body.as_bytes())?;
        }
    }
    Ok(())
}
