"""A stand-in for PVGIS on the loopback address. No test may ask the real one."""

import threading
import uuid
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import urlsplit

from helpers.scenes import TMY3

SEA = b'{"message":"Location over the sea. Please, select another location","status":400}'


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(urlsplit(self.path))
        status, body = self.server.reply
        if status is None:
            return
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def pvgis_server(monkeypatch):
    """`reply` is the status and the body that it gives, and `asked` has its requests."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.reply = [], (200, TMY3.read_bytes())
        # A port may come again, and the kept years must not.
        server.address = f"http://127.0.0.1:{server.server_port}/{uuid.uuid4().hex}/"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()
