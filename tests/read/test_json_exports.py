"""JSON that is not Linked Art is read as a table of paths."""

import gzip
import json
import random

import pytest
from support.imported_pages import built, everything, facts, project_of
from support.projects import Project

from predella import cli
from predella.problems import reporting
from predella.read.exports.json_records import records_in
from predella.read.exports.shipped import shipped_mappings

JUG = {"id": "1", "title": "Jug", "creation_date": "c. 1860"}
CUP = {"id": "2", "title": "Cup"}
CC_BY = "https://creativecommons.org/licenses/by/4.0/"
CHAIR = {
    "id": 7,
    "type": "Object",
    "title": {"en": "Chair", "nl": "Stoel"},
    "classification": "furniture",
    "people": [
        {"person_name": "Ada Voss", "role_name": "Designer"},
        {"person_name": "Secret Giver", "role_name": "Donor"},
        {"person_name": "Tolle & Sons Ltd", "role_name": "Manufacturer"},
    ],
    "exhibitions": [{"title": "Sitting Down", "date": "1999", "public": True}],
    "subjectCount": 1,
    "priref": 12,  # which alone does not make it Adlib's
    "image_width": 5000,
    "units": "cm",
    "subjects": {"name": "all", "children": [{"name": "rest"}]},
    "sizes": [{"kind": "height", "value": 80}],
    "images": [
        {
            "small": {"url": "https://i.example/1-s.jpg"},
            "large": {"url": "https://i.example/1.jpg"},
        },
        {"large": {"url": "https://i.example/secret.jpg"}, "public": False},
    ],
    "inscriptions": [{"text": "Secret mark", "private": True}, {"text": "AV"}],
    "storage": {"shelf": "Secret shelf"},
    "insurance_value": "Secret 5000",
}
SCHEMA_ORG = {
    "@context": "https://schema.org",
    "@graph": [
        {
            "@type": "VisualArtwork",
            "@id": "still-life",
            "name": "Still life",
            "creator": {"@id": "#ann"},
            "dateCreated": "1860",
            "height": {"@type": "QuantitativeValue", "value": 70, "unitCode": "CMT"},
            "image": {"contentUrl": "https://i.example/still.jpg", "license": CC_BY},
            "offers": {"@type": "Offer", "price": "Secret price"},
        },
        {"@type": "Person", "@id": "#ann", "name": "Ann Potter"},
        {"@type": "Museum", "name": "Town Museum"},
    ],
}


def value(text, is_public=True):
    return {"type": "literal", "is_public": is_public, "@value": text}


def of_omeka_s(type, id, is_public=True, **keys):
    own = {key.replace("_", ":", 1): one for key, one in keys.items()}
    return {"@type": type, "o:id": id, "o:is_public": is_public, **own}


def omeka_s_image(id, name, is_public=True):
    url = f"https://o.example/{name}.jpg"
    return of_omeka_s("o:Media", id, is_public, o_media_type="image/jpeg", o_original_url=url)


OMEKA_S = {
    "s/items/page-1.json": [
        of_omeka_s(
            "o:Item",
            101,
            dcterms_title=[value("Letter")],
            dcterms_creator=[value("Eva Lind"), value("Secret Hand", False)],
            dcterms_type=[{"@id": "http://www.cidoc-crm.org/cidoc-crm/E22", "o:label": "letters"}],
            o_media=[{"o:id": 112}, {"o:id": 111}, {"o:id": 113}],
            o_item_set=[{"o:id": 121}, {"o:id": 122}],
        ),
        of_omeka_s("o:Item", 102, False, dcterms_title=[value("Secret item")]),
        of_omeka_s("o:Item", 103, o_title="Secret name", dcterms_title=[value("Secret", False)]),
        of_omeka_s(["o:Item", "foaf:Person"], 104, dcterms_title=[value("Eva Lind")]),
    ],
    "s/media/page-1.json": [
        omeka_s_image(111, "back"),
        omeka_s_image(112, "front"),
        omeka_s_image(113, "secret", False),
    ],
    "s/item_sets/121.json": of_omeka_s("o:ItemSet", 121, o_title="Letters"),
    "s/item_sets/122.json": of_omeka_s("o:ItemSet", 122, False, o_title="Secret set"),
}


def of_classic(resource, id, title, **keys):
    return {
        "id": id,
        "url": f"https://c.example/api/{resource}/{id}",
        "added": "2020-01-01T10:00:00+00:00",
        "element_texts": [{"element": {"name": "Title"}, "text": title}],
        **keys,
    }


def classic_file(id, item, name, order):
    urls = {"original": f"https://c.example/{name}.jpg"}
    keys = {"item": {"id": item}, "order": order, "mime_type": "image/jpeg", "file_urls": urls}
    return of_classic("files", id, name, **keys)


OMEKA_CLASSIC = {
    "classic/items.json": [
        of_classic("items", 201, "Quilt", public=True, collection={"id": 1}),
        of_classic("items", 202, "Secret quilt", public=False),
        of_classic("items", 203, "Shawl", public=True, collection={"id": 2}),
    ],
    "classic/files.json": [
        classic_file(1, 201, "second", 10),
        classic_file(2, 201, "first", 9),
        classic_file(3, 202, "secret", 1),
    ],
    "classic/collections.json": [
        of_classic("collections", 1, "Textiles", public=True),
        of_classic("collections", 2, "Secret collection", public=False),
    ],
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    pairs = [{"label": "Title", "value": "Map"}, {"label": "Date", "value": "1700"}]
    files = {
        "plain.json": json.dumps([JUG]),
        "nested.json": {"info": {"total": 2}, "records": [CHAIR, {"id": 8, "title": {"en": "X"}}]},
        "lines.txt": '{"id": "l1", "title": "Fork"}\n{"id": "l2", "title": "Spoon"}\n',
        "packed.json.gz": gzip.compress(json.dumps([{"id": "z", "metadata": pairs}]).encode()),
        "closed.json": [{"id": "c", "title": "Secret work", "access": {"public": False}}],
        "graph.jsonld": SCHEMA_ORG,
    }
    return built(tmp_path_factory.mktemp("json"), files | OMEKA_S | OMEKA_CLASSIC)


@pytest.mark.parametrize(
    "document",
    [
        [JUG, CUP],
        {"total": "2", "data": [JUG, CUP]},
        {"response": {"docs": [JUG, CUP]}, "status": "200"},
        {"hits": {"hits": [{"_source": JUG}, {"_source": CUP}]}},
        {"1": {"title": "Jug"}, "2": {"title": "Cup"}},
        {"title": "Our works", "items": [JUG, CUP]},
        {"voorwerpen": [JUG, CUP], "links": {"next": "2"}},
    ],
)
def test_records_are_found_in_any_wrapping(document):
    assert [(r["id"], r["title"]) for r in records_in(document)] == [("1", "Jug"), ("2", "Cup")]


def test_a_record_is_not_taken_for_the_wrapper_of_its_own_list():
    assert records_in(CHAIR) == [CHAIR]


def test_plain_json_is_read_as_rows_whatever_its_suffix(site):
    assert facts(site, "1") == {"title": "Jug", "Date": "c. 1860"}
    assert facts(site, "l2") == {"title": "Spoon"}
    assert facts(site, "z") == {"title": "Map", "Date": "1700"}


def test_nested_values_go_to_their_fields(site):
    chair = facts(site, "7")
    assert chair["title"] == "Chair"
    assert chair["Maker"] == "Ada Voss Designer Tolle & Sons Ltd Manufacturer"
    assert (chair["Type"], chair["Subjects"], chair["Inscriptions"]) == ("furniture", "rest", "AV")
    assert chair["images"] == ["https://i.example/1.jpg"]
    assert chair.keys().isdisjoint(("Date", "Dimensions"))
    assert "Stoel" in json.dumps(site.record("object/7"))


def test_a_flag_on_a_part_does_not_keep_back_records_without_that_part(site):
    assert facts(site, "8") == {"title": "X"}


def test_nothing_private_is_published_and_that_is_said(site):
    assert "secret" not in everything(site).lower()
    said = "\n".join(p.message for p in site.problems if p.file.endswith("nested.json"))
    assert 'not public is not published, at: "images", "inscriptions"' in said
    assert '"storage/shelf"' in said


def test_schema_org_gives_its_works_with_what_they_refer_to(site):
    work = facts(site, "still-life")
    assert (work["Maker"], work["Date"]) == ("Ann Potter", "1860")
    assert (work["Dimensions"], work["images"]) == ("height 70 cm", ["https://i.example/still.jpg"])
    assert CC_BY in everything(site)
    said = [p.message for p in site.problems if p.file.endswith("graph.jsonld")]
    assert "no page is made for 1 record of something else than an item" in said


def test_omeka_s_gives_public_items_with_their_media_and_sets(site):
    letter = facts(site, "101")
    assert (letter["title"], letter["Maker"], letter["Type"]) == ("Letter", "Eva Lind", "letters")
    assert letter["images"] == ["https://o.example/front.jpg", "https://o.example/back.jpg"]
    assert letter["Collection"] == "Letters"
    assert site.records("object").keys().isdisjoint(("102", "104", "111", "121"))


def test_omeka_classic_gives_public_items_with_their_files_and_collections(site):
    quilt = facts(site, "201")
    assert (quilt["title"], quilt["Collection"]) == ("Quilt", "Textiles")
    assert quilt["images"] == ["https://c.example/first.jpg", "https://c.example/second.jpg"]
    assert facts(site, "203") == {"title": "Shawl"}
    assert "202" not in site.records("object")


def test_a_folder_with_one_record_a_file_is_one_table(tmp_path, capsys):
    files = {f"works/{n // 2}/{n}.json": {"id": n, "title": "Pot", "glaze": "x"} for n in range(4)}
    made = project_of(tmp_path, files)
    assert cli.main(["check", str(made.root), "--jobs", "1"]) == 0
    said = "".join(capsys.readouterr())
    assert (said.count("was read:"), said.count("are not published")) == (1, 1)
    assert cli.main(["map", str(made.root / "content/objects/works/1/3.json")]) == 0
    assert "title: title" in (made.root / "content/objects/works/json.map.yaml").read_text()


def test_written_mappings_publish_what_the_guesses_did(site, tmp_path):
    content = site.root / "content"
    files = (path for path in content.rglob("*") if path.is_file())
    made = Project(tmp_path, {p.relative_to(content).as_posix(): p.read_bytes() for p in files})
    for name in ("nested.json", "packed.json.gz", "graph.jsonld", "s/media/page-1.json"):
        assert cli.main(["map", str(made.root / "content/objects" / name)]) == 0
    shipped = next(mapping for mapping in shipped_mappings() if mapping.name == "omeka-s")
    assert (made.root / "content/objects/s/omeka-s.map.yaml").read_text() == shipped.text
    assert made.build().records("object") == site.records("object")


def test_a_mapping_reads_measures_and_images_that_are_not_guessed(tmp_path):
    mapping = """\
        columns:
          image_id: {field: media, template: "https://i.example/{}.jpg"}
          sizes[kind=height]/value: {field: dimensions.height, with: {unit: cm}}
    """
    sizes = [{"kind": "width", "value": 5}, {"kind": "height", "value": 8}]
    files = {"a.json": [{"id": 1, "image_id": "k", "sizes": sizes}], "a.map.yaml": mapping}
    found = facts(built(tmp_path, files), "1")
    assert (found["Dimensions"], found["images"]) == ("height 8 cm", ["https://i.example/k.jpg"])


@pytest.mark.parametrize(
    "files",
    [
        {"a.json": '[{"price": "Secret", "id": 1, "title": "Jug", "date": "1800/1700"}]'},
        {"a.json": '[{"price": "Secret", "id": 1, "title": "Jug",}]'},
        {"a.jsonl": '{"price": "Secret", "id": 1, "title": "Jug"}\n' * 2},
        {
            "a.json": '[{"price": "Secret", "id": 1, "_label": "Jug", "date": "1800/1700"}]',
            "a.map.yaml": "columns: {_label: title, date: date}",
        },
    ],
)
def test_a_problem_never_quotes_a_line_of_an_export(tmp_path, files):
    made = project_of(tmp_path, files)
    said = reporting.as_text(made.check(), made.root)
    assert "content/objects/a.json" in said
    assert "Secret" not in said


def test_format_1_reads_no_export_until_the_upgrade_has_listed_it(project, capsys):
    many = {f"objects/many/{n}.json": {"id": f"m{n}", "title": "Pot"} for n in range(21)}
    made = project({"objects/a.yaml": "title: Vase", "objects/b.json": [JUG, CUP], **many})
    assert set(made.build().records("object")) == {"a"}
    assert cli.main(["upgrade", str(made.root), "--dry-run"]) == 0
    listed = "exports become public (2):\n  objects/b.json: 2 records\n"
    assert listed + "  objects/many/: 21 records in 21 files\n" in capsys.readouterr().err


_KEYS = (
    *("id", "title", "type", "@type", "@id", "@context", "@graph", "@value", "data", "items", ""),
    *("name", "role", "images", "url", "public", "metadata", "label", "value", "children", "en"),
    *("o:id", "o:media", "creator", "element_texts", "date", "height", "a/b", "x[", "*", "#text"),
)
_VALUES = (None, True, False, 0, -1.5e300, "", "Jug", "artist", "1860", "o:Item", "Painting", "\0")


def arbitrary(chance, depth):
    kind = chance.random()
    if not depth or kind < 0.4:
        return chance.choice((*_VALUES, "https://schema.org", "https://i.example/1.jpg"))
    if kind < 0.6:
        return [arbitrary(chance, depth - 1) for _ in range(chance.randrange(4))]
    return {chance.choice(_KEYS): arbitrary(chance, depth - 1) for _ in range(chance.randrange(6))}


def spoilt(node, chance):
    if chance.random() < 0.08:
        return arbitrary(chance, 3)
    if isinstance(node, dict):
        more = {chance.choice(_KEYS): arbitrary(chance, 3)} if chance.random() < 0.3 else {}
        return {key: spoilt(one, chance) for key, one in node.items()} | more
    return [spoilt(one, chance) for one in node] if isinstance(node, list) else node


def broken_files(seed, count):
    chance = random.Random(seed)
    items = [*OMEKA_S.values()], [*OMEKA_CLASSIC.values()]
    files = {}
    for number in range(count):
        text = json.dumps(spoilt(chance.choice(([CHAIR, JUG], SCHEMA_ORG, *items)), chance))
        is_cut = chance.random() < 0.15
        files[f"case{number}/a.json"] = text[: chance.randrange(len(text))] if is_cut else text
    return files


def test_broken_and_arbitrary_json_gives_clear_problems(tmp_path):
    deep = {"deep/a.json": '{"id": 1, "title":' + '{"a":' * 5000 + "1" + "}" * 5001}
    problems = project_of(tmp_path, broken_files(16, 60) | deep).check()
    assert any(problem.code == "json-syntax" for problem in problems)
    assert any("deep/" in problem.file and problem.severity == "error" for problem in problems)
    for problem in problems:
        assert problem.file.startswith("content/objects/")
        assert problem.message
        assert "internal" not in problem.code


def test_sitters_patrons_and_former_owners_are_not_makers(tmp_path):
    roles = {
        "Ada Voss": "Painter",
        "Eva Lind": "Sitter",
        "Hugh Tarn": "patron",
        "Secret Seller": "Previous Owner",
    }
    people = [{"name": name, "role": role} for name, role in roles.items()]
    site = built(tmp_path, {"a.json": [{"id": 1, "title": "Portrait", "people": people}]})
    assert facts(site, "1") == {
        "title": "Portrait",
        "Maker": "Ada Voss Painter",
        "Subjects": "Eva Lind",
        "Patron": "Hugh Tarn",
    }
    assert "Secret" not in everything(site)
    assert "withheld-maker" in [problem.code for problem in site.problems]


@pytest.mark.parametrize(("language", "shown"), [("en-GB", None), ("Latin", "Latin")])
def test_the_language_of_a_record_is_not_that_of_its_object(tmp_path, language, shown):
    site = built(tmp_path, {"a.json": [CUP | {"language": language}]})
    assert facts(site, "2").get("Language") == shown
