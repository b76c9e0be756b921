"""A polite HTTP client: one request at a time, with time-outs, and patient when asked to be."""

import time
from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from http.client import HTTPException, HTTPResponse
from importlib.metadata import version
from typing import NamedTuple
from urllib import request
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin

from predella.model import iris

SECONDS_OF_SILENCE = 120  # the Network of Terms allows each query of a batch ten seconds
SECONDS_IN_ALL = 300
SECONDS_BETWEEN = 0.35  # Wikimedia allows 200 requests a minute
PAUSES = (2.0, 10.0, 30.0)  # before each further attempt, unless the host names its own
LONGEST_PAUSE = 300
LARGEST_ANSWER = 32 * 2**20

_MOST_REDIRECTS = 5
_PASSING = (408, 429, 500, 502, 503, 504)


class ServiceFailure(Exception):
    """Raised where a host gives no usable answer. Its text says why."""

    def __init__(self, cause: str, status: int | None = None) -> None:
        super().__init__(cause)
        self.status = status


class Reply(NamedTuple):
    """What a host has sent."""

    url: str  # after any redirects
    body: bytes


class Client:
    """It names its operator in each request. `tell` hears of each pause."""

    def __init__(self, contact: str, language: str, tell: Callable[[str], None]) -> None:
        agent = f"Predella/{version('predella')} ({contact})"
        self._headers = {
            "User-Agent": agent.encode("ascii", "replace").decode(),
            "Accept-Language": language,
        }
        self._tell = tell
        self._last = 0.0
        # Without the handlers for file: and ftp:, and for redirects, which would turn POST to GET.
        self._opener = request.OpenerDirector()
        for handler in (
            request.ProxyHandler(),
            request.UnknownHandler(),
            request.HTTPHandler(),
            request.HTTPSHandler(),
            request.HTTPDefaultErrorHandler(),
            request.HTTPErrorProcessor(),
        ):
            self._opener.add_handler(handler)

    def ask(self, url: str, accept: str, form: dict[str, str] | None = None) -> Reply:
        """Get an address, or post a form to it. Raises ServiceFailure."""
        data = urlencode(form).encode() if form else None
        pauses, redirects = list(PAUSES), 0
        while True:
            try:
                return Reply(url, self._once(url, accept, data))
            except HTTPError as refusal:
                refusal.close()
                place = refusal.headers.get("Location")
                if place and 300 < refusal.code < 400 and redirects < _MOST_REDIRECTS:
                    url, redirects = urljoin(url, place), redirects + 1
                    continue
                failure = ServiceFailure(f"it answered with status {refusal.code}", refusal.code)
                if refusal.code not in _PASSING:
                    raise failure from None
                asked = _seconds_in(refusal.headers.get("Retry-After"))
            except TimeoutError:
                failure, asked = ServiceFailure("it took too long to answer"), None
            except (OSError, HTTPException, ValueError) as error:
                cause = getattr(error, "reason", None) or error
                failure, asked = ServiceFailure(f"the request failed ({cause})"), None
                if not isinstance(error, ConnectionError | HTTPException):
                    raise failure from None  # there is no such host, or no network
            if asked is not None and asked > LONGEST_PAUSE:
                raise ServiceFailure(f"it asks to be left alone for {asked / 60:.0f} minutes")
            if not pauses:
                raise failure
            pause = pauses.pop(0)
            pause = pause if asked is None else asked
            self._tell(f"Waiting {pause:.0f} s to ask again, as {failure}.")
            time.sleep(pause)

    def _once(self, url: str, accept: str, data: bytes | None) -> bytes:
        if not iris.is_web(url):
            raise ServiceFailure("it leads to something that is not a web address")
        time.sleep(max(self._last + SECONDS_BETWEEN - time.monotonic(), 0))
        question = request.Request(url, data, self._headers | {"Accept": accept})
        try:
            with self._opener.open(question, None, SECONDS_OF_SILENCE) as response:
                return _body_of(response)
        finally:
            self._last = time.monotonic()


def _body_of(response: HTTPResponse) -> bytes:
    deadline, body = time.monotonic() + SECONDS_IN_ALL, bytearray()
    while part := response.read1(2**20):
        body += part
        if len(body) > LARGEST_ANSWER:
            raise ServiceFailure(f"its answer is larger than {LARGEST_ANSWER // 2**20} MB")
        if time.monotonic() > deadline:
            raise TimeoutError
    if response.length:  # what is still to come
        raise ConnectionResetError("the answer was cut short")
    return bytes(body)


def _seconds_in(header: str | None) -> float | None:
    """Return the pause that `Retry-After` asks for, as a number or as a date."""
    text = (header or "").strip()
    if text.isascii() and text.isdigit():
        return float(text)
    try:
        return max((parsedate_to_datetime(text) - datetime.now(UTC)).total_seconds(), 0)
    except (ValueError, TypeError):
        return None
