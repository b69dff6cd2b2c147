"""What a new user does: `clientsmith add URL` in an empty folder, and then the lines that it prints."""

import tempfile
import tomllib
from pathlib import Path

from .built import Crate, Failure, run

NO_PROXY = {"NO_PROXY": "*", "no_proxy": "*"}


def first_call(tools, server, out):
    # Outside the checkout, or `add` would extend the project's own clientsmith.toml.
    with tempfile.TemporaryDirectory() as folder, server.running(out / "newcomer.log") as url:

        def clientsmith(*arguments):
            return run(tools.generator, *arguments, cwd=folder, env=NO_PROXY)

        for page in server.newcomer["pages"]:
            expect_refusal(lambda: clientsmith("add", url + page), f"`{url}{server.source['url']}`")
        _, lines, _, source = clientsmith("add", url + server.source["url"]).split("\n\n", 4)[1:]
        if f'.base_url("{url}")' not in source:
            raise Failure(f"the printed program would not call {url}:\n{source}")

        externs = {}
        for name, dependency in tomllib.loads(lines).items():
            if "path" in dependency:
                crate = Crate.client(Path(folder, dependency["path"]), tools.runtime)
                externs[crate.name] = crate.library(out / "newcomer")
            else:
                externs[name] = tools.externs[name]
        main = Path(folder, "main.rs")
        main.write_text(source)
        said = run(Crate("first_call", main, externs).program(out / "newcomer", "-Dwarnings"), env=NO_PROXY, timeout=60)
        if server.newcomer["prints"] not in said:
            raise Failure(f"the printed program said {said!r}:\n{source}")
        if "No change for callers" not in (report := clientsmith("update")):
            raise Failure(f"`update` found changes in the same document:\n{report}")
    return "`add` and the lines that it prints make a call"


def expect_refusal(command, text):
    try:
        command()
    except Failure as failure:
        if text not in str(failure):
            raise
    else:
        raise Failure(f"`add` took a page for a document, and did not name {text}")
