"""XML is read as a stream, with no entity expanded and nothing fetched."""

from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO
from threading import Thread

import pytest

from predella.problems import Unreadable
from predella.read.tree import MAX_NESTING
from predella.read.xml_elements import first_elements, first_tags, looks_like_xml, record_elements


def texts(data):
    data = data.encode() if isinstance(data, str) else data
    records = record_elements(BytesIO(data), lambda element: element.tag == "r")
    return ["".join(record.itertext()) for record in records]


def refusal(data):
    with pytest.raises(Unreadable) as caught:
        texts(data)
    return caught.value


@pytest.fixture
def server():
    """The address of a server of our own, and the requests that it gets."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as running:
        Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}", requests
        running.shutdown()


def test_only_the_outermost_records_are_given():
    assert texts("<a><r>1<r>2</r></r><b><r>3</r></b></a>") == ["12", "3"]


def test_earlier_records_are_let_go():
    data = b"<a>" + b"<w><r>x</r></w>" * 20_000 + b"</a>"
    records = record_elements(BytesIO(data), lambda element: element.tag == "r")
    assert max(len(record.getparent().getparent()) for record in records) < 5_000


def test_the_format_is_told_without_reading_the_whole_file():
    data = b'<a xmlns="urn:x">' + b"<r/>" * 100_000 + b"<broken"
    assert first_tags(data, 2) == [("urn:x", "a"), ("urn:x", "r")]
    assert 10 <= len(first_elements(data, 10)) < 100_000


def test_the_five_entities_of_xml_and_numbered_characters_are_read():
    assert texts("<r>&lt;&amp;&gt;&quot;&apos;&#233;<![CDATA[&x;]]></r>") == ["<&>\"'é&x;"]


def test_entities_that_multiply_are_refused():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    failure = refusal(f'<!DOCTYPE r [<!ENTITY e0 "ha">{entities}]><r>&e9;</r>')
    assert failure.fault.code == "bad-xml"


def test_an_entity_never_reads_a_file(tmp_path):
    (tmp_path / "note.txt").write_text("a private note")
    entity = f'<!ENTITY e SYSTEM "{(tmp_path / "note.txt").as_uri()}">'
    message = refusal(f"<!DOCTYPE r [{entity}]><r>&e;</r>").fault.message
    assert "entities" in message
    assert "private" not in message


def test_an_external_dtd_is_not_read(tmp_path):
    (tmp_path / "r.dtd").write_text("this would be an error <")
    assert texts(f'<!DOCTYPE r SYSTEM "{(tmp_path / "r.dtd").as_uri()}"><r>jar</r>') == ["jar"]


def test_nothing_is_fetched(server):
    address, requests = server
    include = f'<include xmlns="http://www.w3.org/2001/XInclude" href="{address}/more.xml"/>'
    assert texts(f'<!DOCTYPE r SYSTEM "{address}/r.dtd"><r>jar{include}</r>') == ["jar"]
    refusal(f'<!DOCTYPE r [<!ENTITY % e SYSTEM "{address}/e.dtd">%e;]><r/>')
    assert requests == []


def test_nesting_has_a_limit():
    def nested(depth):
        return "<r>\n" * depth + "</r>" * depth

    assert len(texts(nested(MAX_NESTING))) == 1
    failure = refusal(nested(MAX_NESTING + 1))
    assert (failure.fault.code, failure.line) == ("too-deep", MAX_NESTING + 1)
    assert refusal(nested(100_000)).fault.code in ("too-deep", "bad-xml")  # lxml may be first


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("UTF-8", "utf-8"),
        ("UTF-8", "utf-8-sig"),
        ("UTF-16", "utf-16"),
        ("ISO-8859-1", "latin-1"),
        ("windows-1252", "cp1252"),
    ],
)
def test_the_declared_encoding_is_used(declared, encoding):
    data = f'<?xml version="1.0" encoding="{declared}"?>\n<r>Café</r>'.encode(encoding)
    assert looks_like_xml(data)
    assert texts(data) == ["Café"]


@pytest.mark.parametrize(
    ("data", "line"),
    [
        ("", 1),
        ("<a>\n<r>cut", 2),
        ("<a>\n\n<r>R & D</r></a>", 3),
        ("<a>\n<r></b></a>", 2),
        ('Warning: a server\'s words\n<?xml version="1.0"?><r/>', 1),
    ],
)
def test_broken_xml_is_refused_with_its_line(data, line):
    failure = refusal(data)
    assert (failure.fault.code, failure.line) == ("bad-xml", line)
