"""The protocol over HTTP: a request is the body of a POST, and its reply that of the response."""

from __future__ import annotations

import sys
from collections import defaultdict
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Callable

Replier = Callable[[bytes], str]


def serve(port: int, new_venue: Callable[[], Replier]) -> None:
    # Each worker of a parallel run names its session, and gets a venue of its own.
    venues: dict[str | None, Replier] = defaultdict(new_venue)

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"  # Keeps the connection open.
        disable_nagle_algorithm = True  # Or each reply waits 40 ms.

        def do_POST(self) -> None:
            length = self.headers.get("Content-Length", "")
            if not length.isdecimal():
                self.send_error(411)
                return
            reply_to = venues[self.headers.get("Prim-Session")]
            body = reply_to(self.rfile.read(int(length))).encode()
            self.send_response(200)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, format: str, *args: object) -> None:
            """A run makes many thousands of requests."""

    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
    except (OSError, OverflowError) as error:
        sys.exit(f"cannot listen on port {port}: {error}")
    with server, suppress(KeyboardInterrupt):
        print(f"http://127.0.0.1:{server.server_port}/", flush=True)
        server.serve_forever()
