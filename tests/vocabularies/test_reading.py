"""Vocabularies are read in every syntax and form, and a broken one is a clear error."""

import gzip
import io
import random
import zipfile

import pytest
from rdflib import Graph
from support.shared import shared
from support.thesaurus import PREFIXES, THESAURUS, T

from predella.read.vocabularies import index, rdf_files
from predella.read.vocabularies.index import read_vocabularies
from predella.vocabularies.keys import key_of
from predella.vocabularies.mediums import parts_of


@pytest.fixture
def read(tmp_path):
    def read(files):
        folder = tmp_path / "content/vocabularies"
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_vocabularies(tmp_path.resolve(), tmp_path)

    return read


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return buffer.getvalue()


def in_syntax(syntax):
    return Graph().parse(data=THESAURUS, format="turtle").serialize(format=syntax).encode()


@pytest.mark.parametrize(
    "make",
    [
        lambda: in_syntax("xml"),
        lambda: in_syntax("pretty-xml").partition(b"?>")[2],
        lambda: in_syntax("nt"),
        lambda: in_syntax("json-ld"),
        lambda: gzip.compress(in_syntax("xml")),
        lambda: zipped({"all/terms.ttl": THESAURUS, "__MACOSX/._terms.ttl": "\0", "a.pdf": "%"}),
        lambda: b"\xef\xbb\xbf" + THESAURUS.replace("\n", "\r\n").encode(),
    ],
)
def test_the_content_tells_the_syntax(read, make):
    expected = list(read({"terms.txt": THESAURUS})[0])
    vocabulary, problems = read({"terms.txt": make()})
    assert (list(vocabulary), problems) == (expected, [])
    silver = vocabulary.get(T + "silver")
    assert silver.labels == {"en": "silver (metal)", "nl": "zilver", "fr": "argent"}
    assert (silver.broader, silver.matches) == ([T + "by-colour"], ["https://other.example/ag"])
    assert silver.credit == "Contains information from Test Terms, Term Office (ODbL)"
    assert vocabulary.get(T + "delft").point == [52.01, 4.36]


def test_a_dump_like_gettys_has_its_labels_parents_and_dates_in_other_files(read):
    subjects = """:1 a gvp:Concept ; gvp:broaderNonPreferred :0 ; gvp:broaderPreferred :2 .
        :2 a gvp:GuideTerm . :3 a gvp:PersonConcept ; foaf:focus :3-agent .
        :4 a gvp:ObsoleteSubject ; skos:prefLabel "pots" ; dct:isReplacedBy :1 ."""
    terms = """:1 xl:prefLabel :t1 ; xl:altLabel :t2 . :2 gvp:prefLabelGVP :t3 .
        :3 xl:prefLabel :t4 .
        :t1 xl:literalForm "jars"@en-US . :t2 xl:literalForm "guan"@zh-Latn-pinyin-x-hanyu .
        :t3 xl:literalForm "jars by form"@en . :t4 xl:literalForm "Smit, Jan" ."""
    lives = ':3-agent gvp:biographyPreferred :bio . :bio gvp:estStart "1600" ; gvp:estEnd "1660" .'
    parts = {"Out_1Subjects.nt": subjects, "Out_2Terms.nt": terms, "Out_Biographies.nt": lives}
    vocabulary, problems = read(
        {"explicit.zip": zipped({n: PREFIXES + t for n, t in parts.items()})}
    )
    assert problems == []
    jars, guide, smit, pots = vocabulary
    assert (jars.name_in("en"), jars.name_in("zh"), jars.broader) == (
        "jars",
        None,
        [T + "2", T + "0"],
    )
    assert (guide.is_guide, jars.is_guide) == (True, False)
    assert (smit.kind, smit.birth, smit.death) == ("person", 1600, 1660)
    assert (pots.is_retired, pots.replaced_by) == (True, jars.uri)


def test_real_vocabularies(read):
    names = ("aat/aat_300015646.ttl", "pactols/materiaux.rdf.gz", "silknow/thesaurus.ttl.gz")
    vocabulary, problems = read(
        {n.replace("/", "-"): shared(f"data/{n}").read_bytes() for n in names}
    )
    assert problems == []
    styles = vocabulary.get("http://vocab.getty.edu/aat/300015646")
    assert (styles.name_in("nl"), styles.is_guide) == ("Stijlen en Perioden", True)
    assert "J. Paul Getty Trust" in styles.credit
    counts = {
        name: sum(name in t.file and not t.is_guide for t in vocabulary)
        for name in ("pactols", "silknow")
    }
    assert counts == {"pactols": 456, "silknow": 666}


def test_the_index_is_made_once_and_again_after_a_change_or_damage(read, tmp_path, monkeypatch):
    made, make = [], index._index
    monkeypatch.setattr(index, "_index", lambda *given: made.append(1) or make(*given))
    expected = list(read({"terms.ttl": THESAURUS})[0])
    assert (list(read({"terms.ttl": THESAURUS})[0]), len(made)) == (expected, 1)
    [stored] = tmp_path.glob("vocabularies-*")
    stored.write_bytes(stored.read_bytes().replace(b"zilver", b"zulver"))
    assert (list(read({})[0]), len(made)) == (expected, 2)
    changed, _ = read({"terms.ttl": THESAURUS.replace("zilver", "zulver")})
    assert changed.get(T + "silver").labels["nl"] == "zulver"
    assert len(list(tmp_path.glob("vocabularies-*"))) == 1


RDF = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" {}>{}</rdf:RDF>'


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (
            PREFIXES + ':a skos:prefLabel "a" .\n:b skos:prefLabel "b" ;; x\n',
            10,
            "not correct Turtle",
        ),
        (gzip.compress(THESAURUS.encode())[:-40], 1, "archive is damaged"),
        (zipped({"a.ttl": "\n\nwords"}), 1, '"a.ttl", line 3'),
        ("<!DOCTYPE html><html lang='en'>", 1, "not RDF"),
        ('<!DOCTYPE r [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>' + RDF.format("", ""), 1, "entity"),
        ('<!DOCTYPE r [<!ENTITY a SYSTEM "terms.ttl">]>' + RDF.format("", ""), 1, "entity"),
        (f'<!-- <rdf:RDF {" " * 70_000}--><!DOCTYPE r [<!ENTITY b "&a;">]>', 1, "entity"),
        (THESAURUS.encode("utf-16"), 1, "UTF-16"),
        ("id,label\n1,jar\n", 1, "not correct Turtle"),
    ],
    ids=lambda value: "file" if len(str(value)) > 30 else None,
)
def test_a_broken_vocabulary_is_an_error_at_its_line(read, content, line, words):
    [problem] = read({"terms.ttl": content})[1]
    assert problem[:4] == ("error", "bad-vocabulary", "content/vocabularies/terms.ttl", line)
    assert words in problem.message


def test_an_entity_may_abbreviate_a_namespace(read):
    start = '<!DOCTYPE rdf:RDF [<!ENTITY skos "http://www.w3.org/2004/02/skos/core#">]>'
    term = f'<skos:Concept rdf:about="{T}a"><skos:prefLabel>jar</skos:prefLabel></skos:Concept>'
    vocabulary, problems = read({"a.rdf": start + RDF.format('xmlns:skos="&skos;"', term)})
    assert ([term.label for term in vocabulary], problems) == (["jar"], [])


def test_a_file_without_terms_or_too_large_is_reported(read, monkeypatch):
    assert [p.code for p in read({"a.ttl": PREFIXES + ":a :b :c ."})[1]] == ["empty-vocabulary"]
    monkeypatch.setattr(rdf_files, "LARGEST_UNPACKED", 1000)
    assert [p.code for p in read({"a.ttl": gzip.compress(b" " * 5000)})[1]] == ["too-large"]


def test_damaged_files_give_no_traceback(read):
    chance = random.Random(17)
    sound = [
        THESAURUS.encode(),
        in_syntax("xml"),
        in_syntax("json-ld"),
        zipped({"a.ttl": THESAURUS}),
    ]
    codes = set()
    for _ in range(200):
        data = bytearray(chance.choice(sound))
        for _ in range(chance.randint(1, 4)):
            start = chance.randrange(len(data))
            data[start : start + chance.randint(0, 9)] = chance.choice(
                [b"", b'"', b"<", b"\t", b"\xff", b" 1 "]
            )
        codes.update(problem.code for problem in read({"a.ttl": bytes(data)})[1])
    assert "bad-vocabulary" in codes <= {"bad-vocabulary", "empty-vocabulary"}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Painting", "paintings (visual works)"),
        ("boxes {containers}", "box"),
        ("gouache", "gouaches"),
        ("knives", "Knife"),
        ("watercolours", "water-color"),
        ("jewellery", "jewelry"),
        ("centrepieces", "centerpiece"),
        ("appliqué", "APPLIQUE"),
        ("ivories", "ivory"),
        ("tableaux", "tableau"),
    ],
)
def test_ways_of_writing_a_term_have_one_key(one, other):
    assert key_of(one) == key_of(other)


@pytest.mark.parametrize(
    ("one", "other"), [("casting", "cast"), ("flour", "flor"), ("bass", "bas")]
)
def test_other_terms_have_other_keys(one, other):
    assert key_of(one) != key_of(other)


@pytest.mark.parametrize(
    ("medium", "parts"),
    [
        ("Oil on canvas", ("oil", "canvas")),
        ("Pen and brown ink, with traces of chalk", ("pen", "brown ink", "chalk")),
        ("Silk (warp), wool; embroidered", ("silk", "warp", "wool", "embroidered")),
        ("Olieverf op doek", ("olieverf", "doek")),
        ("Wood or bone, brass", ("brass",)),
        ("Silver (?), gold", ("gold",)),
        ("Possibly oak and pine; iron", ("iron",)),
        ("Paint in imitation of marble and gold", ("paint",)),
        ("Oil on canvas, transferred from wood", ("oil", "canvas")),
    ],
)
def test_a_medium_gives_only_the_parts_that_it_does_not_doubt(medium, parts):
    assert parts_of(medium) == parts
