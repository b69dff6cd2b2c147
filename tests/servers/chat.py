"""Stands in for three chat APIs on 127.0.0.1:PORT, and answers in the shapes that their documents give.

A stream stops after its first word until `GET /go` comes, so a client that waits for the whole reply fails.
"""

import json
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

WORDS = ["Grüß ", "dich", "!"]
GO = threading.Semaphore(0)
PAUSE = None


def event(data, name=None):
    return (f"event: {name}\n" if name else "") + f"data: {json.dumps(data, ensure_ascii=False)}\n\n"


def ollama(request):
    def reply(text, done):
        message = {"role": "assistant", "content": text}
        return {"model": request["model"], "created_at": "2025-10-17T23:14:07.414671Z", "message": message, "done": done}

    if not request.get("stream", True):
        return reply("".join(WORDS), True)
    first, *rest = (json.dumps(reply(word, not word), ensure_ascii=False) + "\n" for word in [*WORDS, ""])
    return "application/x-ndjson", [first, PAUSE, *rest]


def mistral(request):
    def reply(kind, key, text, reason):
        choice = {"index": 0, key: {"role": "assistant", "content": text}, "finish_reason": reason}
        return {"id": "c1", "object": kind, "created": 1702256327, "model": request["model"], "choices": [choice]}

    if not request.get("stream"):
        usage = {"prompt_tokens": 1, "completion_tokens": 3, "total_tokens": 4}
        return reply("chat.completion", "message", "".join(WORDS), "stop") | {"usage": usage}
    first, *rest = (event(reply("chat.completion.chunk", "delta", it, "stop" if it == "!" else None)) for it in WORDS)
    return "text/event-stream", [first, PAUSE, *rest, "data: [DONE]\n\n"]


def anthropic(request):
    def named(kind, **fields):
        return event({"type": kind, **fields}, kind)

    message = {"id": "m1", "type": "message", "role": "assistant", "model": request["model"], "content": []}
    if not request.get("stream"):
        return message | {"content": [{"type": "text", "text": "".join(WORDS)}]}
    first, *rest = (named("content_block_delta", index=0, delta={"type": "text_delta", "text": it}) for it in WORDS)
    start = [named("message_start", message=message), named("ping")]
    return "text/event-stream; charset=utf-8", [*start, first, PAUSE, *rest, named("message_stop")]


# Each path's API, and the header that must carry the key.
APIS = {
    "/api/chat": (ollama, None),
    "/v1/chat/completions": (mistral, ("Authorization", "Bearer secret")),
    "/v1/messages": (anthropic, ("X-Api-Key", "secret")),
}


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_GET(self):
        GO.release()
        self.answer(200, {})

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        api, key = APIS[self.path]
        if key and self.headers[key[0]] != key[1]:
            return self.answer(401, {"message": "Unauthorized"})
        if request["messages"] != [{"role": "user", "content": "Hello"}]:
            return self.answer(422, {"message": f"unexpected messages: {request['messages']}"})
        reply = api(request)
        return self.answer(200, reply) if isinstance(reply, dict) else self.stream(*reply)

    def head(self, status, headers):
        self.send_response(status)
        for header in headers.items():
            self.send_header(*header)
        self.end_headers()

    def answer(self, status, body):
        text = json.dumps(body).encode()
        self.head(status, {"Content-Type": "application/json", "Content-Length": len(text)})
        self.wfile.write(text)

    def stream(self, media_type, pieces):
        self.head(200, {"Content-Type": media_type, "Transfer-Encoding": "chunked"})
        for piece in pieces:
            if piece is PAUSE:
                if not GO.acquire(timeout=30):
                    raise TimeoutError("the client did not see the first word")
                continue
            # A byte a chunk, so that chunks end within characters.
            self.wfile.write(b"".join(b"1\r\n%c\r\n" % byte for byte in piece.encode()))
        self.wfile.write(b"0\r\n\r\n")


ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
