"""The triples of an RDF file in any syntax, which may be gzipped or in a zip."""

import gzip
import re
import zlib
from codecs import BOM_UTF8
from collections.abc import Iterator
from io import BufferedReader, RawIOBase
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from pyoxigraph import Quad, RdfFormat, parse

from predella.problems import Unreadable, quoted
from predella.read.files import is_passed_over, is_read_me

LARGEST_UNPACKED = 8 * 2**30

_START = 2**16
_OF_SUFFIX = {".nq": RdfFormat.N_QUADS, ".trig": RdfFormat.TRIG}
_IN_A_ZIP = (".nt", ".nq", ".ttl", ".n3", ".trig", ".rdf", ".xml", ".owl", ".jsonld", ".json")
# These parts of Getty's dumps are most of their size, and say nothing of the terms.
_OF_EDITORS = re.compile(r"Out_(?:RevisionHistory|Source|Contrib)")
_XML = re.compile(rb"<(?:\?xml|!|[\w.-]+(?::[\w.-]+)?\s)")
_JSON = re.compile(rb"\{|\[\s*[{\]]")
# One that is external, holds another, or is longer than a namespace.
_ENTITY = re.compile(rb"<!ENTITY(?:[^>]{0,300}?(?:&|%\s|\sSYSTEM\s|\sPUBLIC\s)|[^>]{300})")
_XML_ROOT = re.compile(rb"<(?:[\w.-]+:)?(?:RDF|Description|Concept\w*)\s")
_SAVE_AGAIN = "download or export it again, as Turtle, N-Triples, RDF/XML or JSON-LD"


class _Bounded(RawIOBase):
    """A stream that is refused once it has given more than any vocabulary holds.

    XML is also refused at an entity that could grow as it is expanded.
    """

    def __init__(self, stream: IO[bytes] | gzip.GzipFile) -> None:
        self._stream, self._left = stream, LARGEST_UNPACKED
        self._is_xml: bool | None = None
        self._last = b""  # so that a declaration between two blocks is seen

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._stream.read(len(buffer))
        self._left -= len(data)
        if self._left < 0:
            raise _too_large()
        if self._is_xml is None:
            self._is_xml = bool(_XML.match(data.removeprefix(BOM_UTF8).lstrip()))
        if self._is_xml and _ENTITY.search(self._last + data):
            message = "this XML has an entity that is not a plain abbreviation"
            raise Unreadable("bad-vocabulary", message, _SAVE_AGAIN)
        self._last = data[-1000:]
        buffer[: len(data)] = data
        return len(data)


def _too_large() -> Unreadable:
    message = f"this holds more than {LARGEST_UNPACKED // 2**30} GB when it is unpacked"
    return Unreadable("too-large", message, "keep only the part that you need")


def triples_in(stream: IO[bytes], name: str) -> Iterator[Quad]:
    """Yield the triples of a file. Its content tells the syntax. Raises Unreadable."""
    signature = stream.read(4)
    stream.seek(0)
    try:
        if signature.startswith(b"\x1f\x8b"):
            yield from _parsed(gzip.GzipFile(fileobj=stream), name.removesuffix(".gz"))
        elif signature == b"PK\x03\x04":
            yield from _of_archive(ZipFile(stream))
        else:
            yield from _parsed(stream, name)
    except (BadZipFile, EOFError, OSError, zlib.error, NotImplementedError, RuntimeError):
        raise Unreadable("bad-vocabulary", "this archive is damaged", _SAVE_AGAIN) from None


def _of_archive(archive: ZipFile) -> Iterator[Quad]:
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
        raise _too_large()
    if any(entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for entry in archive.infolist()):
        message = "this archive is packed by a method other than Deflate"  # which has no bound
        raise Unreadable("bad-vocabulary", message, "pack it again as an ordinary zip")
    for name in sorted(archive.namelist()):
        is_other = any(map(is_passed_over, name.split("/"))) or is_read_me(name)
        if name.lower().endswith(_IN_A_ZIP) and not is_other and not _OF_EDITORS.search(name):
            try:
                with archive.open(name) as stream:
                    yield from _parsed(stream, name)
            except Unreadable as failure:
                message = f"{quoted(name)}, line {failure.line}: {failure.fault.message}"
                raise Unreadable(failure.fault.code, message, failure.fault.hint) from None


def _parsed(stream: IO[bytes] | gzip.GzipFile, name: str) -> Iterator[Quad]:
    buffered = BufferedReader(_Bounded(stream), _START)
    if buffered.peek(3).startswith(BOM_UTF8):
        buffered.read(3)
    syntax = _syntax_of(buffered.peek(_START), name)
    try:
        # Lenient, since published vocabularies have addresses with spaces, and odd language tags.
        yield from parse(buffered, syntax, lenient=True, rename_blank_nodes=True)
    except SyntaxError as failure:
        cause = re.sub(r"^Parser error [^:]*: ", "", failure.msg)
        message = f"this is not correct {syntax.name}: {quoted(cause, 160)}"
        raise Unreadable("bad-vocabulary", message, _SAVE_AGAIN, failure.lineno or 1) from None


def _syntax_of(start: bytes, name: str) -> RdfFormat:
    text = start.lstrip()
    if text.startswith((b"\xff\xfe", b"\xfe\xff")):
        raise Unreadable("bad-vocabulary", "this file is in UTF-16", "save it as UTF-8")
    if _XML.match(text):
        if not _XML_ROOT.search(text):
            raise Unreadable("bad-vocabulary", "this XML is not RDF", _SAVE_AGAIN)
        return RdfFormat.RDF_XML
    if _JSON.match(text):
        return RdfFormat.JSON_LD
    return _OF_SUFFIX.get(name[name.rfind(".") :].lower(), RdfFormat.TURTLE)
