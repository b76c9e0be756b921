"""Broken and arbitrary XML and archives give a clear problem, never a traceback."""

import random
from io import BytesIO
from zipfile import ZipFile

import pytest
from support.imported_pages import project_of

NAMES = (
    *("record", "header", "identifier", "metadata", "mods", "dc", "priref", "title", "titleInfo"),
    *("name", "namePart", "role", "roleTerm", "originInfo", "dateCreated", "date", "dates", "made"),
    *("creator", "creator.role", "Production", "Dimension", "value", "term", "dimension.type"),
    *("dimension.value", "reproduction.reference", "images", "field", "tuple", "ROW", "p", "id"),
)
ROOTS = ("all", "OAI-PMH", "adlibXML", "FMPXMLRESULT", "modsCollection")
ATTRIBUTES = ("name", "type", "point", "xml:lang", "lang", "occurrence", "option", "status", "id")
TEXTS = ("", " ", "1", "-1", "1900", "start", "deleted", "Jar", "a/b[c]", "@x", "#text", "²", "{}")
TEXTS += ("https://images.example/1.jpg", "&lt;script&gt;", "&#11;", "9" * 400)
META = (
    '<archive><core rowType="Occurrence" fieldsTerminatedBy="," ignoreHeaderLines="1"'
    ' encoding="UTF-8"><files><location>o.txt</location></files><id index="0"/>'
    '<field index="1" term="scientificName"/><field index="2" term="year"/></core></archive>'
)


def element(chance, depth):
    name = chance.choice(NAMES)
    keys = chance.sample(ATTRIBUTES, chance.choice((0, 0, 1, 2)))
    attributes = "".join(f' {key}="{chance.choice(TEXTS)}"' for key in keys)
    count = chance.randrange(5) if depth else 0
    content = "".join(element(chance, depth - 1) for _ in range(count)) or chance.choice(TEXTS)
    return f"<{name}{attributes}>{content}</{name}>"


def arbitrary_xml(chance):
    root, name = chance.choice(ROOTS), chance.choice(("record", "mods", "dc"))
    id = chance.choice(("priref", "identifier", "id"))
    fields = ("".join(element(chance, 2) for _ in range(8)) for _ in range(3))
    records = "".join(f"<{name}><{id}>{n}</{id}>{one}</{name}>" for n, one in enumerate(fields))
    return f"<{root}>{records}</{root}>".encode()


def damaged(chance, data):
    start = chance.randrange(len(data))
    put = chance.choice((b"", b'"', b"9", b"\n", chance.randbytes(3)))
    return data[:start] + put + data[start + chance.choice((0, 1, 5, len(data))) :]


def damaged_archive(chance):
    files = {"meta.xml": META.encode(), "o.txt": b'id,name,year\n1,"A b",1901\n2,C d,\n'}
    target = chance.choice((*files, "zip"))
    stream = BytesIO()
    with ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, damaged(chance, data) if name == target else data)
    return damaged(chance, stream.getvalue()) if target == "zip" else stream.getvalue()


@pytest.mark.parametrize("seed", range(2))
def test_any_input_is_read_or_gets_a_problem_with_a_place_and_a_remedy(tmp_path, seed):
    chance = random.Random(seed)
    files = {}
    for number in range(10):  # each in a folder, to be a table of its own
        files[f"a{number}/e.xml"] = arbitrary_xml(chance)
        files[f"b{number}/e.xml"] = damaged(chance, arbitrary_xml(chance))
        files[f"c{number}/e.zip"] = damaged_archive(chance)
    problems = project_of(tmp_path, files).check()
    assert "bad-xml" in {problem.code for problem in problems}
    assert [p for p in problems if not (p.file and p.line and p.message and p.hint)] == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<!DOCTYPE a [<!ENTITY e "text">]><a><id>&e;</id></a>', "entities"),
        ("<a>" * 500 + "</a>" * 500, "deep"),
        (
            "<a><r><id>1</id>" + "".join(f"<f{n}>x</f{n}>" for n in range(5001)) + "</r></a>",
            "5,000",
        ),
    ],
    ids=["entity", "deep", "wide"],
)
def test_a_file_past_a_limit_is_refused(tmp_path, text, words):
    problems = project_of(tmp_path, {"e.xml": text}).check()
    assert [words in p.message for p in problems if p.severity == "error"] == [True]
