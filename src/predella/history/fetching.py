"""Fetching a published ledger. This is the only place where Predella itself uses the network."""

import time
import zlib
from concurrent.futures import Future
from http.client import HTTPException, HTTPResponse
from threading import Thread
from urllib import request
from urllib.error import HTTPError

from predella.history.ledger_file import BadLedger

LARGEST_LEDGER = 256 * 2**20  # that of about two million records
SECONDS_OF_SILENCE = 20
SECONDS_IN_ALL = 120
_HEADERS = {
    "User-Agent": "Predella",
    "Accept": "application/json",
    "Accept-Encoding": "gzip",
    "Cache-Control": "no-cache",
}


def fetch(url: str) -> bytes | None:
    """Return what the address holds, or None if it answers 404. Otherwise raise `BadLedger`."""
    answer: Future[bytes | None] = Future()

    def work() -> None:
        try:
            answer.set_result(_get(url))
        except BaseException as failure:
            answer.set_exception(failure)

    # A socket's time-out bounds neither the look-up of a name, nor a server that drips.
    Thread(target=work, daemon=True).start()
    try:
        return answer.result(SECONDS_IN_ALL)
    except TimeoutError:
        raise BadLedger("the host took too long to answer") from None
    except (OSError, HTTPException, ValueError, zlib.error) as failure:
        reason = getattr(failure, "reason", None) or failure
        raise BadLedger(f"the request failed ({reason})") from None


def _get(url: str) -> bytes | None:
    opener = request.OpenerDirector()  # without the handlers for file: and ftp:
    for handler in (
        request.ProxyHandler(),
        request.UnknownHandler(),
        request.HTTPHandler(),
        request.HTTPSHandler(),
        request.HTTPDefaultErrorHandler(),
        request.HTTPRedirectHandler(),
        request.HTTPErrorProcessor(),
    ):
        opener.add_handler(handler)
    try:
        with opener.open(request.Request(url, headers=_HEADERS), None, SECONDS_OF_SILENCE) as got:
            return _body_of(got)
    except HTTPError as refusal:
        refusal.close()
        if refusal.code == 404:
            return None
        raise BadLedger(f"the host answered with status {refusal.code}") from None


def _body_of(response: HTTPResponse) -> bytes:
    deadline = time.monotonic() + SECONDS_IN_ALL
    is_packed = response.headers.get("Content-Encoding", "").lower() == "gzip"
    unpacker = zlib.decompressobj(wbits=31)
    body = bytearray()
    while part := response.read1(2**20):
        body += unpacker.decompress(part, LARGEST_LEDGER + 1 - len(body)) if is_packed else part
        if len(body) + len(unpacker.unused_data) > LARGEST_LEDGER:
            raise BadLedger(f"it is larger than {LARGEST_LEDGER // 2**20} MiB")
        if time.monotonic() > deadline:
            raise TimeoutError
    return bytes(body)
