"""IIIF image services on loopback that answer only what their version and level require."""

import json
import math
import re
import ssl
import subprocess
import threading
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple

from support.images import encoded, quarters
from support.servers import tool


class Service(NamedTuple):
    version: str  # 2.0, 2.1 or 3
    level: int
    width: int = 1500
    height: int = 1000
    sizes: tuple = ()
    tiles_only: bool = False  # a folder of tiles, which lacks even the full size
    cors: bool = True  # optional at level 0

    @property
    def profile(self):
        if self.version == "3":
            return f"level{self.level}"
        return f"http://iiif.io/api/image/2/level{self.level}.json"

    def information(self, url):
        info = {
            "@context": f"http://iiif.io/api/image/{self.version[0]}/context.json",
            "protocol": "http://iiif.io/api/image",
            "width": self.width,
            "height": self.height,
        }
        if self.version == "3":
            info |= {"id": url, "type": "ImageService3", "profile": self.profile}
        else:
            info |= {"@id": url, "profile": [self.profile]}
        if self.sizes:
            info["sizes"] = [{"width": w, "height": h} for w, h in self.sizes]
        if self.tiles_only:
            info["tiles"] = [{"width": 512, "scaleFactors": [1, 2, 4]}]
        return info

    def answer(self, region, size):
        """The region and the size of the picture to send, or None to refuse."""
        everything = (0, 0, self.width, self.height)
        box = everything if region == "full" else tuple(map(int, region.split(",")))
        if self.tiles_only:
            return self._tiles().get((region, size))
        if self.level == 0 and region != "full":
            return None
        if size == ("max" if self.version == "3" else "full"):
            return box, box[2:]
        listed = {self._canonical(*one): one for one in self.sizes}
        if region == "full" and size in listed:
            return box, listed[size]
        scale = self._scale(size, *box[2:])
        if not scale or scale > 1:
            return None
        return box, tuple(max(1, round(side * scale)) for side in box[2:])

    def _scale(self, size, width, height):
        found = re.fullmatch(r"(!?)(\d+),(\d*)", size)
        if not found or self.level == 0:
            return None
        if found[1]:
            return self.level == 2 and min(1, int(found[2]) / width, int(found[3]) / height)
        if found[3] and self.level == 1 and self.version != "3":
            return None
        return int(found[2]) / width

    def _canonical(self, width, height):
        return f"{width},{height}" if self.version == "3" else f"{width},"

    def _tiles(self):
        tiles = {}
        for factor in (1, 2, 4):
            step = 512 * factor
            for x in range(0, self.width, step):
                for y in range(0, self.height, step):
                    box = (x, y, min(step, self.width - x), min(step, self.height - y))
                    size = tuple(math.ceil(side / factor) for side in box[2:])
                    tiles[",".join(map(str, box)), self._canonical(*size)] = box, size
        return tiles


@cache
def _picture(width, height, box, size):
    part = quarters(width, height).crop(*box)
    return encoded(part.resize(size[0] / box[2], vscale=size[1] / box[3], kernel="nearest"))


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name, _, rest = self.path[1:].partition("/")
        service = self.server.services[name]
        request = re.fullmatch(r"(full|\d+,\d+,\d+,\d+)/([^/]+)/0/default\.jpg", rest)
        answer = request and service.answer(*request.groups())
        if rest == "info.json":
            info = service.information(f"{self.server.url}/{name}")
            self.send(service, 200, "application/json", json.dumps(info).encode())
        elif answer:
            self.send(service, 200, "image/jpeg", _picture(service.width, service.height, *answer))
        else:
            self.send(service, 400, "text/plain", b"not supported")

    def send(self, service, status, type, body):
        self.send_response(status)
        self.send_header("Content-Type", type)
        self.send_header("Content-Length", str(len(body)))
        if service.cors:
            self.send_header("Access-Control-Allow-Origin", "*")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


def _self_signed(folder):
    key, certificate = folder / "key.pem", folder / "certificate.pem"
    command = [
        *(tool("openssl", "OpenSSL"), "req", "-x509", "-newkey", "rsa:2048", "-nodes"),
        *("-subj", "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1"),
        *("-keyout", key, "-out", certificate),
    ]
    subprocess.run(command, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    return context


@contextmanager
def image_server(services, scratch=None):
    """Serves each service under its name, by HTTPS if there is a folder for a certificate."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        if scratch:
            server.socket = _self_signed(scratch).wrap_socket(
                server.socket, server_side=True, do_handshake_on_connect=False
            )
        server.services = services
        server.url = f"{'https' if scratch else 'http'}://127.0.0.1:{server.server_port}"
        server.handle_error = lambda *_: None  # a browser hangs up on tiles that it has left
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server.url
        server.shutdown()
