"""The ledger as a JSON file, with one line for each address."""

import re
from collections.abc import Iterable
from datetime import datetime
from hashlib import sha256
from sys import intern
from typing import Any, get_args

import orjson

from predella.history.ledger import Ledger, LedgerEntry, Role
from predella.link.redirects import EVERYTHING, PATH

VERSION = 1

# It goes into hosts' settings, so it may hold nothing with a meaning there.
FILE_PATH = re.compile(r"(?:[A-Za-z0-9][\w.,~-]{0,254}(?:/|$)){1,12}", re.ASCII)
_TYPE = re.compile(r"\w{1,60}", re.ASCII)
_LANGUAGE = re.compile(r"[A-Za-z0-9-]{1,60}")
_TIME = re.compile(r"(?:\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ)?", re.ASCII)
_ID = re.compile(r"[0-9a-f]{10}")
_CHECKSUM = b'"sha256"'


class BadLedger(Exception):
    """Raised where a ledger cannot be had or cannot be trusted. Its text says why."""


class NewerLedger(BadLedger):
    """Raised where a later version of Predella wrote the ledger."""


def encode(ledger: Ledger) -> bytes:
    """Return the content of a ledger's file."""
    entries = orjson.dumps(ledger.entries, default=tuple, option=orjson.OPT_SORT_KEYS)
    in_lines = orjson.OPT_SORT_KEYS | orjson.OPT_INDENT_2
    members = {
        b"predella_ledger": orjson.dumps(VERSION),
        b"base": orjson.dumps(ledger.base),
        b"languages": orjson.dumps(ledger.languages),
        b"time": orjson.dumps(ledger.time),
        b"continues": orjson.dumps(ledger.continues),
        b"entries": b"{\n  %b\n}" % entries[1:-1].replace(b'],"', b'],\n  "'),
        b"redirects": orjson.dumps(ledger.redirects, option=in_lines),
        b"files": orjson.dumps(ledger.files, option=in_lines),
        b"former_files": orjson.dumps(ledger.former_files, option=in_lines),
    }
    body = b"{\n" + b"".join(b'"%b": %b,\n' % member for member in members.items())
    return b'%b%b: "%b"\n}\n' % (body, _CHECKSUM, _checksum(body).encode())


def decode(data: bytes) -> Ledger:
    """Return the ledger in a file's content, or raise `BadLedger`."""
    try:
        kept = orjson.loads(data)
    except orjson.JSONDecodeError:
        if data[:1000].lstrip().startswith(b"<"):
            raise BadLedger("it is a web page, not a ledger") from None
        raise BadLedger("it is cut short, or is not JSON") from None
    if type(kept) is not dict or type(kept.get("predella_ledger")) is not int:
        raise BadLedger("it is not a ledger of Predella")
    if kept["predella_ledger"] > VERSION:
        raise NewerLedger("a newer Predella wrote it")
    if kept.get("sha256") != _checksum(data[: data.rfind(_CHECKSUM)]):
        raise BadLedger("it was changed after it was written")
    try:
        return _checked(kept)
    except (KeyError, TypeError, ValueError, AttributeError):
        raise BadLedger("it holds a value that no ledger has") from None


def peek_at_continues(data: bytes) -> set[str]:
    """Return the ids of the ledgers that one continues, without decoding all of it."""
    found = re.search(rb'"continues": \[([^]]*)\]', data)
    return set(_ID.findall(found[1].decode(errors="replace"))) if found else set()


def _checksum(body: bytes) -> str:
    """Hash all but white space, which git may change on Windows."""
    return sha256(body.translate(None, b" \t\r\n")).hexdigest()


def _checked(kept: dict[str, Any]) -> Ledger:
    """Return the ledger. A value of the wrong form raises one of the usual exceptions."""
    entries = kept["entries"]
    for path, (type, role, digest, created, modified) in entries.items():
        entries[path] = LedgerEntry(
            intern(type),
            intern(role),  # type: ignore[arg-type]  # checked below
            None if digest is None else str(digest),
            intern(created),
            intern(modified),
        )
    ledger = Ledger(
        str(kept["base"]),
        tuple(kept["languages"]),
        kept["time"],
        entries,
        kept["redirects"],
        kept["files"],
        kept["former_files"],
        tuple(kept["continues"]),
        kept["sha256"][:10],
    )
    types, roles, _, created, modified = map(set, zip(*entries.values(), strict=True))
    times = {ledger.time, *created, *modified}
    _require(PATH, (*entries, *ledger.redirects.keys(), *ledger.redirects.values()))
    _require(FILE_PATH, (*ledger.files.keys(), *ledger.former_files.keys()))
    _require(FILE_PATH, (to for to in ledger.former_files.values() if to not in (None, "")))
    _require(_ID, ledger.continues)
    _require(_TYPE, types)
    _require(_LANGUAGE, ledger.languages)
    _require(_TIME, times)
    if ledger.time:
        datetime.fromisoformat(ledger.time)
    if EVERYTHING not in entries or not roles <= set(get_args(Role)) or max(times) > ledger.time:
        raise ValueError
    return ledger


def _require(pattern: re.Pattern[str], texts: Iterable[Any]) -> None:
    if not all(map(pattern.fullmatch, texts)):
        raise ValueError
