"""`predella reconcile` on local vocabularies, and the file that it writes."""

import json

import pytest
from support.thesaurus import PREFIXES, THESAURUS, T, links, proposals_in, rows_in

from predella import cli

VOCABULARY = {"vocabularies/terms.ttl": THESAURUS}


@pytest.mark.parametrize(
    ("record", "name", "expected"),
    [
        ("materials: Silver", "Silver", [("silver", "sure")]),
        ("subjects: silver", "silver", [("silver", "proposed"), ("silver-colour", "proposed")]),
        ("subjects: silver (color)", "silver (color)", [("silver-colour", "sure")]),
        ("types: etching", "etching", [("etchings", "sure")]),
        ("techniques: etching", "etching", [("etching", "sure")]),
        ("types: Parlour chair", "Parlour chair", [("armchairs", "sure")]),
        ("types: armchair", "armchair", [("armchairs", "sure")]),
        ("types: schilderij", "schilderij", [("paintings", "sure")]),
        ("types: box", "box", [("boxes", "proposed"), ("loges", "proposed")]),
        ("types: boxes (theaters)", "boxes (theaters)", [("loges", "sure")]),
        ("types: ceiling painting", "ceiling painting", [("paintings", "proposed")]),
        ("types: Painting (Dutch)", "Painting (Dutch)", [("paintings", "proposed")]),
        ("types: tin", "tin", [("tin", "proposed")]),
        ("medium: Oil on canvas", "oil", [("oil-paint", "sure")]),
        ("made_in: Den Haag", "Den Haag", [("hague", "sure")]),
        ("made_in: Delft", "Delft", [("delft", "proposed"), ("delft-cape", "proposed")]),
        ("made_in: ['Delft, Südafrika']", "Delft, Südafrika", [("delft-cape", "sure")]),
        ("made_in: ['Holland, Delft']", "Holland, Delft", [("delft", "sure")]),
        ("made_in: The Hague (Belgium)", "The Hague (Belgium)", [("hague", "proposed")]),
        ("made_in: ['Gouda, Netherlands']", "Gouda, Netherlands", [("nl", "proposed")]),
        (
            "makers: Jan Smit",
            "Jan Smit",
            [("smit-elder", "proposed"), ("smit-younger", "proposed")],
        ),
        ("makers: {name: Jan Smit, birth_date: 1830}", "Jan Smit", [("smit-younger", "sure")]),
        (
            "makers: {name: J. Faber, birth_date: 1600, death_date: 1660}",
            "J. Faber",
            [("smit-elder", "sure")],
        ),
        ("makers: {name: Jan Smit, birth_date: 1605}", "Jan Smit", [("smit-elder", "proposed")]),
        (
            "makers: {name: Mrs. Jan Smit, birth_date: 1600}",
            "Mrs. Jan Smit",
            [("smit-elder", "proposed")],
        ),
    ],
)
def test_a_link_is_sure_only_where_the_evidence_leaves_one(
    project, reconcile, record, name, expected
):
    site = project(VOCABULARY | {"objects/a.yaml": record}, "format: 2")
    reconcile(site)
    assert proposals_in(site)[name] == expected


def test_a_place_is_told_by_the_place_that_it_is_part_of(project, reconcile):
    site = project(VOCABULARY | {"places/delft.yaml": "name: Delft\npart_of: South Africa"})
    reconcile(site)
    assert proposals_in(site) == {
        "South Africa": [("za", "sure")],
        "Delft": [("delft-cape", "sure")],
    }


def test_namesakes_get_a_row_each(project, reconcile):
    makers = "makers: [{name: Jan Smit, birth_date: 1600}, {name: Jan Smit, birth_date: 1830}]"
    site = project(VOCABULARY | {"objects/a.yaml": makers}, "format: 2")
    reconcile(site, "--accept-sure")
    people = site.build().records("person")
    assert {slug: one["equivalent"][0]["id"] for slug, one in people.items()} == {
        "jan-smit-1600": T + "smit-elder",
        "jan-smit-1830": T + "smit-younger",
    }


def test_the_most_used_come_first_and_nothing_is_published_until_it_is_confirmed(
    project, reconcile
):
    table = "id,materials,medium\n1,tin,Etching\n2,silver,\n3,silver,\n"
    site = project(VOCABULARY | {"objects/all.csv": table}, "format: 2")
    assert "3 names with a sure candidate" in reconcile(site)
    assert [(r["kind"], r["name"], r["uses"]) for r in rows_in(site)] == [
        ("concept", "silver", "2"),
        ("concept", "tin", "1"),
        ("technique", "etching", "1"),
    ]
    assert not any(T.encode() in data for data in site.build().files().values())
    reconcile(site, "--accept-sure")
    assert site.build().record("concept/tin")["equivalent"][0]["id"] == T + "tin"
    before = (site.root / "content/links.csv").read_bytes()
    assert "Added 0 rows" in reconcile(site, "--accept-sure")
    assert (site.root / "content/links.csv").read_bytes() == before


def test_decisions_own_columns_and_order_survive_a_spreadsheet_and_a_new_export(project, reconcile):
    saved = (
        "Status;Kind;Name;URI;Checked by;Label\r\n"
        f"Rejected;concept;tin;{T}tin;Zoë;tin\r\n"
        ";;;;;\r\n"
        f"proposed;concept;silver;{T}silver;not so sure;silver\r\n"
        f"CONFIRMED;concept;gone;{T}oil;;oil\r\n"
        "rejected;concept;oil;;never;\r\n"
    )
    files = {
        "objects/a.yaml": "materials: [tin, silver, oil, canvas]",
        "links.csv": saved.encode("cp1252"),
    }
    site = project(VOCABULARY | files)
    reconcile(site, "--accept-sure")
    assert [(r["Status"], r["Name"], r["Checked by"]) for r in rows_in(site, ";")] == [
        ("Rejected", "tin", "Zoë"),
        ("proposed", "silver", "not so sure"),
        ("CONFIRMED", "gone", ""),
        ("rejected", "oil", "never"),
        ("confirmed", "canvas", ""),
    ]


@pytest.mark.parametrize("name", ["=SUM(A1)", "@home", "-ware", "1-2", "007", "May 1", "TRUE"])
def test_a_spreadsheet_takes_no_name_for_a_formula_a_number_or_a_date(project, reconcile, name):
    vocabulary = f'{PREFIXES} :x skos:prefLabel "{name}" ; skos:definition "=1+1" .'
    site = project({"objects/a.yaml": f"subjects: '{name}'", "vocabularies/a.ttl": vocabulary})
    reconcile(site, "--accept-sure")
    [row] = rows_in(site)
    assert (row["name"], row["label"], row["evidence"]) == ("'" + name, "'" + name, "'=1+1")
    [record] = site.build().records("concept").values()
    assert record["equivalent"][0]["id"] == T + "x"


def test_a_malformed_file_is_left_as_it_is(project, reconcile):
    text = links(("concept", "tin", "tin"), ("concept", "oil", "oil", "yes"))
    site = project(VOCABULARY | {"objects/a.yaml": "materials: silver", "links.csv": text})
    assert "content/links.csv:3: status" in reconcile(site, "--accept-sure", status=1)
    assert (site.root / "content/links.csv").read_text() == text


def test_without_a_vocabulary_it_says_what_to_do(project, reconcile):
    site = project({"objects/a.yaml": "materials: silver"})
    assert "put SKOS in content/vocabularies/" in reconcile(site)
    assert not (site.root / "content/links.csv").exists()


def test_the_report_gives_the_share_linked_and_what_would_raise_it(project, capsys):
    table = "id,materials,medium\n1,tin,oil\n2,oak,\n3,oak,\n4,elm,\n"
    site = project(
        {"objects/all.csv": table, "links.csv": links(("concept", "tin", "tin"))}, "format: 2"
    )
    cli.main(["report", str(site.root)])
    assert "materials 25% oak (2), elm (1)" in " ".join(capsys.readouterr().out.split())
    cli.main(["report", str(site.root), "--format=json"])
    medium = json.loads(capsys.readouterr().out)["links"]["medium"]
    assert medium == {"uses": 1, "linked": 0, "next": [{"name": "oil", "uses": 1}]}
