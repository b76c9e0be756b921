"""Tables as records: columns, ids, mappings and problems."""

import gzip

import pytest

from predella.cli import main

TABLE = "id,title,maker,date,dimensions\n1,Peña,Ann;Bo,ca. 1850,31 x 22 cm\n02,Cup,,,\n"
YAML = "id: 1\ntitle: Peña\nmakers: [Ann, Bo]\ndate: ca. 1850\ndimensions: 31 x 22 cm\n"


def found(problems):
    return [(p.severity, p.code, p.line, p.field) for p in problems if p.code != "id-column"]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("t.csv", TABLE.encode()),
        ("t.csv", TABLE.encode("utf-8-sig")),
        ("t.csv", TABLE.encode("cp1252")),
        ("t.csv", TABLE.replace("id,title", " ID ,TITLE").replace("\n", "\r\n\r\n").encode()),
        ("t.tsv", TABLE.replace(",", "\t").encode("utf-16")),
        ("t.csv.gz", gzip.compress(TABLE.encode())),
        ("t.yaml", YAML.replace("\n", "\r\n").encode("utf-16")),
        ("t.yaml", YAML.encode("cp1252")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_row_gives_the_record_that_yaml_gives(project, name, data):
    site = project({"objects/t.yaml": YAML})
    expected = site.build().record("object/1")
    (site.root / "content/objects/t.yaml").unlink()
    assert site.write({f"objects/{name}": data}).build().record("object/1") == expected


@pytest.mark.parametrize(
    "header",
    [
        "id,title,makers,date,materials",
        "dc:identifier,dc:title,dc:creator,dc:date,Material",
        "Inventory number,Name,Creator,Date of creation,Material",
        "objectnummer,Titel,vervaardiger,datering,materiaal",
        "Inv.-Nr.,Titel,Künstler,Datierung,Material",
        "Numéro d'inventaire,Titre,Auteur,Datation,Matériaux",
        "Nº de inventario,Título,Autor,Fecha,Materia",
    ],
)
def test_usual_headers_need_no_mapping(project, header):
    site = project({"objects/t.csv": header + "\nA-1,Jar,Ann,1850,tin\n"}).build()
    anchors = ("title", "makers", "date-created", "materials")
    assert [site.text("object/a-1", a).split()[-1] for a in anchors] == [
        "Jar",
        "Ann",
        "1850",
        "tin",
    ]


def test_a_language_suffix_gives_that_language(project):
    table = "id,title,title_nl,title@de\n1,Jar,Kruik,Krug\n"
    site = project({"objects/t.csv": table}, "languages: [en, nl, de]").build()
    assert [site.text(f"{l}/object/1", "title") for l in ("nl", "de")] == ["Kruik", "Krug"]  # noqa: E741


def test_an_unknown_column_is_named_once_and_published_nowhere(project):
    site = project({"objects/t.csv": "id,Value,Shelf\n1,987654,Vault-Q\n2,987654,\n"}).build()
    [problem] = [p for p in site.problems if "Shelf" in p.message]
    assert "Value" in problem.message
    assert "note" in problem.hint
    assert not any(b"987654" in data or b"Vault-Q" in data for data in site.files().values())


def test_a_systems_id_comes_before_an_inventory_number_unless_pinned(project):
    site = project({"objects/t.csv": "Object Number,Object ID\nA-1,7\n"})
    assert list(site.build().records("object")) == ["7"]
    site.write({"objects/t.map.yaml": "id: Object Number"})
    assert list(site.build().records("object")) == ["a-1"]


def test_a_table_with_no_id_column_is_an_error(project):
    [problem] = [
        p for p in project({"objects/t.csv": "title\nJar\n"}).check() if p.severity == "error"
    ]
    assert "id" in problem.hint


def test_problems_name_the_row_and_the_header_and_cost_only_that_row(project):
    table = "id,Datering,Maker\n1,1800/1700,\n2,1900,Smith, J\n,1900,Bo\n4,1900,\n4,1901,\n"
    site = project({"objects/t.csv": table}).build(skip_invalid=True)
    assert [(p.line, p.field) for p in site.problems if p.severity == "error"] == [
        (2, "Datering"),
        (3, None),
        (4, "id"),
        (6, "id"),
    ]
    assert list(site.records("object")) == ["4"]


def test_the_drafted_mapping_changes_nothing_and_shows_samples(project):
    site = project({"objects/t.csv": TABLE.replace("\n", ",x\n")})
    before = site.build().records("object")
    assert main(["map", str(site.root / "content/objects/t.csv")]) == 0
    assert "Peña" in (site.root / "content/objects/t.map.yaml").read_text()
    assert site.build().records("object") == before


def test_a_mapping_that_names_a_missing_column_says_so_on_its_line(project):
    mapping = "columns:\n  titel: title\n  maker: makrs\n"
    problems = project({"objects/t.csv": TABLE, "objects/t.map.yaml": mapping}).check()
    lines = {p.line: p.hint for p in problems if p.file.endswith(".map.yaml")}
    assert ("title" in lines[2], "makers" in lines[3]) == (True, True)


def test_collectionbuilders_children_are_images_or_parts(project):
    table = "objectid,parentid,title,display_template,object_location\n"
    table += "a,,Card,multiple,\na1,a,Front,image,https://example.org/1.jpg\n"
    table += (
        "a2,a,Back,image,https://example.org/2.jpg\nb,,Album,compound_object,\nb1,b,Leaf,image,\n"
    )
    records = project({"objects/t.csv": table}).build().records("object")
    assert sorted(records) == ["a", "b", "b1"]
    assert len(records["a"]["representation"]) == 2
    assert records["b1"]["part_of"]["id"] == records["b"]["id"]
