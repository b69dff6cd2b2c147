#!/usr/bin/env python3
"""The library API that docs/tutorial.md calls, on loopback."""

import argparse
import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

PAGE_SIZE = 2
BOOKS = [
    {"id": 1, "title": "Emma", "author": "Austen", "year": 1815},
    {"id": 2, "title": "Middlemarch", "author": "Eliot", "year": 1871},
    {"id": 3, "title": "Persuasion", "author": "Austen", "year": 1817},
    {"id": 4, "title": "Mansfield Park", "author": "Austen", "year": 1814},
]


def document(is_next):
    text = Path(__file__).with_name("library.yaml").read_text()
    if is_next:
        text = text.replace("author, year]", "author]")
        text = text.replace("year: {type: integer}", "year: {type: integer}\n        isbn: {type: string}")
    return text


def page(query):
    books = [book for book in BOOKS if query.get("author") in (None, book["author"])]
    start = int(query.get("cursor", 0))
    end = start + PAGE_SIZE
    return {"items": books[start:end]} | ({"next_cursor": str(end)} if end < len(books) else {})


class Library(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        book = next((it for it in BOOKS if url.path == f"/books/{it['id']}"), None)
        if url.path == "/openapi.yaml":
            self.answer(200, document(options.next), "application/yaml")
        elif url.path == "/books":
            self.answer(200, json.dumps(page(dict(parse_qsl(url.query)))))
        elif book:
            self.answer(200, json.dumps(book))
        else:
            self.answer(404, json.dumps({"message": "We have no such book."}))

    def answer(self, status, text, media_type="application/json"):
        body = text.encode()
        self.send_response(status)
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--port", type=int, default=8123)
parser.add_argument("--next", action="store_true", help="serve the next version of the document")
options = parser.parse_args()
ThreadingHTTPServer(("127.0.0.1", options.port), Library).serve_forever()
