"""Runs a built command, which `.ci/command` has put in the folder COMMANDS."""

import json
import os
import pty
import shlex
import subprocess
import tempfile
import threading
import unittest
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit


class CommandTest(unittest.TestCase):
    program = None

    def setUp(self):
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.env = {"HOME": str(self.home)}

    def start(self, line, **streams):
        # Without a base URL, a shipped client would call its vendor.
        self.assertIn("//127.0.0.1:", self.env[f"{self.program.upper()}_BASE_URL"])
        words = [Path(os.environ["COMMANDS"]) / self.program, *shlex.split(line)]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen(words, env=self.env, cwd=self.home, **pipes | streams)

    def run_raw(self, line, status=0, stdin=b""):
        process = self.start(line)
        out, err = process.communicate(stdin, timeout=60)
        self.assertEqual(process.returncode, status, (line, out, err))
        return out, err.decode()

    def out(self, line, **options):
        return self.run_raw(line, **options)[0].decode()

    def json(self, line, **options):
        return json.loads(self.out(line, **options))

    def refused(self, line, status, words):
        self.assertIn(words, self.run_raw(line, status)[1])

    def on_terminal(self, line):
        """The status, and all that a terminal would get."""
        screen, device = pty.openpty()
        with self.start(line, stdout=device, stderr=device) as process:
            os.close(device)
            shown = b""
            with suppress(OSError):
                while chunk := os.read(screen, 65536):
                    shown += chunk
        os.close(screen)
        return process.returncode, shown.decode()

    def serve(self, answer):
        """Starts a server, whose `answer` gives a status and a body. `self.seen` has its requests."""
        self.seen = seen = []

        class Handler(BaseHTTPRequestHandler):
            def respond(self):
                url, body = urlsplit(self.path), self.rfile.read(int(self.headers["Content-Length"] or 0))
                query = {name: values[0] for name, values in parse_qs(url.query).items()}
                seen.append(request := SimpleNamespace(method=self.command, path=url.path, query=query, headers=self.headers, body=body))
                status, reply = answer(request)
                is_file = isinstance(reply, bytes)
                reply = reply if is_file else json.dumps(reply).encode()
                self.send_response(status)
                self.send_header("Content-Type", "application/pdf" if is_file else "application/json")
                self.send_header("Content-Length", len(reply))
                self.end_headers()
                self.wfile.write(reply)

            do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = respond

            def log_message(self, *_):
                pass

        server = self.enterContext(ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        self.addCleanup(server.shutdown)
        self.env[f"{self.program.upper()}_BASE_URL"] = f"http://127.0.0.1:{server.server_port}"
