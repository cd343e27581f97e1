"""A file server and two proxies on this machine's loopback, whose faults a test can switch on."""

import re
import select
import socket
import ssl
import threading
from base64 import b64encode
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from random import Random
from socketserver import BaseRequestHandler


@contextmanager
def running(server):
    with server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield server
        finally:
            server.shutdown()


class _Server(ThreadingHTTPServer):
    def __init__(self, handler):
        super().__init__(("127.0.0.1", 0), handler)
        self.address = f"127.0.0.1:{self.server_port}"

    def handle_error(self, *_):
        """A client that hangs up is part of many tests."""


class _QuietHandler(BaseHTTPRequestHandler):
    def answer(self, status, headers=()):
        self.send_response_only(status)
        for name, value in dict(headers).items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, *_):
        pass


class FileServer(_Server):
    """Serves `body` at any path. Each of `refusals`, a status and headers, answers one request."""

    def __init__(self, certificate=None):
        super().__init__(_FileHandler)
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(certificate.certificate, certificate.key)
            # The authority is then sent too. Wine takes any chain that stops short of its root.
            context.load_verify_locations(certificate.authority)
            self.socket = context.wrap_socket(self.socket, server_side=True)
        # By name, since Wine matches no certificate to an IP address.
        secure = f"https://localhost:{self.server_port}"
        self.root = secure if certificate else f"http://{self.address}"
        self.url = f"{self.root}/file"
        self.body = Random(0).randbytes(300_000)
        self.status, self.content_type = 200, "application/octet-stream"
        self.obeys_range, self.hangs_up_after, self.refusals = True, None, []
        self.sent, self.requests = 0, []


class _FileHandler(_QuietHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self)
        if server.refusals and (refusal := server.refusals.pop(0)):
            return self.answer(*refusal)
        asked = re.fullmatch(r"bytes=(\d+)-(\d*)", self.headers.get("Range", ""))
        body, status = server.body, server.status
        if asked and server.obeys_range and status == 200:
            body = body[int(asked[1]) : int(asked[2]) + 1 if asked[2] else None]
            status = 206 if body else 416
        self.answer(status, {"Content-Length": len(body), "Content-Type": server.content_type})
        sent = body[: server.hangs_up_after]
        server.sent += len(sent)
        self.wfile.write(sent)


class Proxy(_Server):
    """An HTTP or SOCKS5 proxy that leads to `upstream` alone, whatever it is asked for."""

    def __init__(self, kind, upstream):
        super().__init__({"http": _ConnectHandler, "socks5": _SocksHandler}[kind])
        self.upstream, self.login, self.status, self.tunnels = upstream, None, 200, 0

    def relay(self, client):
        self.tunnels += 1
        with socket.create_connection(self.upstream.server_address) as far, suppress(OSError):
            other = {client: far, far: client}
            while True:
                for end in select.select(list(other), [], [])[0]:
                    if not (data := end.recv(65536)):
                        return
                    other[end].sendall(data)


class _ConnectHandler(_QuietHandler):
    def do_CONNECT(self):
        login, given = self.server.login, self.headers.get("Proxy-Authorization")
        if login and given != "Basic " + b64encode(":".join(login).encode()).decode():
            return self.answer(407, {"Proxy-Authenticate": "Basic", "Content-Length": 0})
        self.answer(self.server.status)
        if self.server.status == 200:
            self.server.relay(self.connection)


class _SocksHandler(BaseRequestHandler):
    """RFC 1928, with the login of RFC 1929."""

    def handle(self):
        client, login = self.request, self.server.login
        client.recv(257)
        client.sendall(b"\x05\x02" if login else b"\x05\x00")
        if login:
            expected = b"\x01" + b"".join(bytes([len(part)]) + part.encode() for part in login)
            if client.recv(513) != expected:
                return client.sendall(b"\x01\x01")
            client.sendall(b"\x01\x00")
        client.recv(262)
        is_allowed = self.server.status == 200
        client.sendall(bytes([5, 0 if is_allowed else 2, 0, 1]) + bytes(6))
        if is_allowed:
            self.server.relay(client)
