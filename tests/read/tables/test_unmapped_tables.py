"""Exports that are dropped in as they are: nothing false and nothing private on their pages."""

import json

import pytest

from predella import cli

NEW, OLD = "format: 2", ""
both = pytest.mark.parametrize("settings", [NEW, OLD], ids=["format 2", "format 1"])


@pytest.fixture
def built(project):
    def build(table, settings=NEW, name="t.csv", mapping=None):
        files = {f"objects/{name}": table} | ({"objects/t.map.yaml": mapping} if mapping else {})
        return project(files, settings).build()

    return build


def everything(made):
    return b"".join(made.files().values()).decode("utf-8", "replace")


def messages(made, code):
    return " ".join(problem.message for problem in made.problems if problem.code == code)


def span_of(made, slug):
    span = made.record(f"object/{slug}").get("produced_by", {}).get("timespan")
    return span and (span["begin_of_the_begin"][:4], span["end_of_the_end"][:4])


STORED = "id,Title,Location,Current Location,Notes\n1,Cap,Attic rack 9,Cellar 3,Valued at 750\n"


def test_shelves_and_remarks_are_withheld_and_reported(built):
    made = built(STORED)
    assert not any(secret in everything(made) for secret in ("rack 9", "Cellar", "Valued at"))
    assert all(name in messages(made, "withheld-columns") for name in ("Location", "Notes"))


def test_format_1_warns_of_them(built):
    assert all(
        name in messages(built(STORED, OLD), "private-column") for name in ("Location", "Notes")
    )


def test_a_location_in_collectionbuilder_is_a_place_but_no_shelf(built):
    rows = "objectid,title,location,display_template\n" + "".join(
        f"c{n},Card,{place},record\n" for n, place in enumerate(["Ely", "Ely", "Hull", "Shelf 4"])
    )
    made = built(rows)
    assert set(made.records("place")) == {"ely", "hull"}
    assert "1 row (line 5)" in messages(made, "sensitive-place")


@both
@pytest.mark.parametrize(
    ("header", "yes", "no"),
    [
        ("Public View", "Yes", "No"),
        ("publicationStatus", "Published", "Draft"),
        ("o:is_public", "1", "0"),
        ("Veröffentlichen", "ja", "nein"),
        ("Private", "FALSE", "TRUE"),
        ("Do not publish", "", "x"),
        ("Status", "Complete", "Draft"),
        ("AdmPublishWebNoPassword", "Yes", "No"),
    ],
)
def test_a_row_that_is_not_public_is_a_draft(built, settings, header, yes, no):
    made = built(f"id,Title,{header}\n1,Cap,{yes}\n2,Cloak,{no}\n", settings)
    assert list(made.records("object")) == ["1"]
    assert "Cloak" not in everything(made)
    assert "makes a draft of 1 row (line 3)" in messages(made, "draft-rows")


def test_where_some_rows_say_yes_a_silent_one_is_a_draft(built):
    table = "id,Title,Online\n1,Cap,yes\n2,Cloak,\n3,Cape,ask Rika\n"
    assert list(built(table).records("object")) == ["1"]


def test_a_flag_holds_under_a_mapping_until_it_is_ignored(built):
    table = "id,Title,Public\n1,Cap,yes\n2,Cloak,no\n"
    assert list(built(table, mapping="columns: {Title: title}").records("object")) == ["1"]
    ignored = built(table, mapping="columns: {Title: title, Public: ignore}")
    assert list(ignored.records("object")) == ["1", "2"]


def test_a_flag_for_images_keeps_back_only_the_image(built):
    made = built(
        "id,Title,Image URL,Image public\n"
        "1,Cap,https://example.org/cap.jpg,yes\n2,Cloak,https://example.org/cloak.jpg,no\n"
    )
    assert "cap.jpg" in everything(made)
    assert "cloak.jpg" not in everything(made)
    assert "Cloak" in made.text("object/2")


@both
def test_a_makers_life_is_not_the_date_of_the_work(built, settings):
    made = built(
        "id,Title,Artist,BeginDate,EndDate,Date\n"
        "1,Weir,Hedda Voss,1871,1944,1911\n2,Lock,Jon Tolle,0,0,1960\n3,Dam,Jon Tolle,0,0,\n",
        settings,
    )
    assert [span_of(made, slug) for slug in "123"] == [("1911", "1911"), ("1960", "1960"), None]
    assert ("1871" in made.text("person/hedda-voss")) == (settings == NEW)


@both
def test_the_day_of_scanning_is_not_the_date(built, settings):
    made = built(
        "Title\tDate Original\tIdentifier\tDate created\tDate modified\tCONTENTdm number\n"
        "Forge\t1899\tph-7\t2011-05-06\t2013-02-01\t12\n",
        settings,
        "t.tsv",
    )
    slug = "12" if settings == NEW else "ph-7"
    assert span_of(made, slug) == ("1899", "1899")
    assert "2011" not in made.text(f"object/{slug}")


def test_bounds_and_a_period_in_figures_give_spans(built):
    made = built(
        "id,creation_date,creation_date_earliest,creation_date_latest\n1,no date,1911,1961\n"
    )
    assert span_of(made, "1") == ("1911", "1961")
    made = built("id,Title,Period\n1,Cap,1920-1929\n")
    assert span_of(made, "1") == ("1920", "1929")
    assert '"Period" as date' in messages(made, "unpinned-guess")


def test_the_column_decides_the_order_of_day_and_month(built):
    made = built("id,Date\n1,05/10/1885\n2,27/02/1903\n")
    span = made.record("object/1")["produced_by"]["timespan"]
    assert span["begin_of_the_begin"].startswith("1885-10-05")


@both
def test_qualifiers_show_wherever_their_column_stands(built, settings):
    made = built(
        "id,Title,Artist Role,Artist Prefix,Artist Display Name,Date qualifier,Date,"
        "Date is approximate?\n"
        "1,Plate,Maker,Follower of,Hedda Voss,,1905,yes\n"
        "2,Urn,Designer|Founder,Designed by|Cast by,Hedda Voss|Jon Tolle,before,1888,\n",
        settings,
    )
    assert "follower of hedda voss" in made.text("object/1").lower()
    assert "c. 1905" in made.text("object/1")
    assert "carried_out_by" not in json.dumps(made.record("object/1")["produced_by"])
    assert "before 1888" in made.text("object/2").lower()


def test_unknown_headers_are_understood(built):
    made = built(
        "Old_Inv_No,Obj_No,Display Name,Attribution,Year Born,Year Died,Artwork Title,"
        "Yr_Created,Media,Full Image Link\n"
        "3,1970.2,Hedda Voss,circle of Hedda Voss,1871,1944,Weir,c. 1911,Ink on card,"
        "https://example.org/2.jpg\n"
        "4,1970.3,Jon Tolle,Jon Tolle,1902,1980,Lock,1951,Oil on board,https://example.org/3.jpg\n"
    )
    text = made.text("object/1970-2")
    assert all(words in text for words in ("Weir", "1970.2", "c. 1911", "Ink on card"))
    assert "circle of hedda voss" in text.lower()
    assert "example.org/2.jpg" in json.dumps(made.record("object/1970-2"))
    assert all(year in made.text("person/jon-tolle") for year in ("1902", "1980"))


@pytest.mark.parametrize(
    "table",
    [
        "Référence,titre,Auteurs,Datation\nB7,Cruche,VOSS Hedda,1911\n",
        "Item Id,Dublin Core:Title,Dublin Core:Creator,Dublin Core:Date,public\n"
        "B7,Cruche,Hedda Voss,1911,1\n",
        "o:id,dcterms:title,dcterms:creator,dcterms:date,o:is_public\n"
        "B7,Cruche,Hedda Voss,1911,1\n",
    ],
)
def test_a_systems_own_headers_are_understood(built, table):
    text = built(table).text("object/b7").lower()
    assert all(words in text for words in ("cruche", "voss", "1911"))


@pytest.mark.parametrize("name", ["t.tsv", "t.txt"])
def test_darwin_core_gives_name_date_and_place(built, name):
    made = built(
        "occurrenceID\tcatalogNumber\trecordNumber\tscientificName\teventDate\trecordedBy"
        "\tlocality\n"
        "s1\tM 1\t\tCarex una\t1999-04-02\tHedda Voss\tEast marsh\n"
        "s2\tM 2\t8\tCarex altera\t2000-07-01\tJon Tolle\t200 m north of the mill\n",
        name=name,
    )
    text = made.text("object/s1")
    assert all(words in text for words in ("Carex una", "1999", "Hedda Voss", "East marsh"))
    assert "of the mill" not in everything(made)
    assert messages(made, "sensitive-place")


def test_an_archives_child_rows_are_published_as_parts(built):
    made = built(
        "legacyId,parentId,identifier,title,scopeAndContent,eventDates,culture\n"
        "5,,G1,Forge papers,Accounts,1890-1910,en\n6,5,G1-1,Day book,One volume,1891,en\n"
    )
    assert made.record("object/6")["part_of"]["id"].endswith("/object/5")
    assert "1891" in made.text("object/6")
    assert "Culture" not in made.text("object/6")


def test_each_measure_is_published_once_and_zero_is_none(built):
    made = built(
        "id,Length,Width (cm),Depth (cm),width_in,depth_in\n"
        "1,150 cm,6,0,2.36,0\n2,,0,0,0,0\n3,,0,,4,\n"
    )
    found = [
        [(d["value"], d["unit"]["_label"][:4]) for d in record.get("dimension", [])]
        for record in made.records("object").values()
    ]
    assert [sorted(some) for some in found] == [[(6, "cent"), (150, "cent")], [], [(4, "inch")]]


def test_an_object_id_that_is_a_number_of_the_museum_is_shown(built):
    assert "88-3-2B" in built("object_id,title\n88-3-2B,Sash\n").text("object/88-3-2b")


def test_placeholders_and_list_literals_are_read_as_meant(built):
    made = built(
        "id,titre,auteur,genre,Subject,Provenance,Edition\n"
        "1,Cruche,Non renseigné,Non renseigné,\"['mills', 'weirs']\",[],NULL\n"
    )
    assert set(made.records("concept")) == {"mills", "weirs"}
    assert not any(words in made.text("object/1") for words in ("renseigné", "[", "NULL"))


def test_a_mostly_empty_id_column_asks_for_a_choice(project):
    table = "Object ID,Object number\n1,A\n,B\n,C\n"
    problems = project({"objects/t.csv": table}, NEW).check()
    assert [(p.code, p.severity) for p in problems] == [("no-id-column", "error")]
    assert 'id: "Object number"' in problems[0].hint


def test_how_a_table_was_read_is_in_the_json(project, capsys):
    made = project({"objects/t.csv": "id,Title,Price,Zq,Spare\n1,Cap,9,b,\n"}, NEW)
    cli.main(["check", str(made.root), "--format", "json"])
    columns = json.loads(capsys.readouterr().out)["tables"][0]["columns"]
    assert [(c["header"], c["sample"], c["status"], c["fields"]) for c in columns] == [
        ("id", "1", "published", ["id"]),
        ("Title", "Cap", "published", ["title"]),
        ("Price", "9", "private", []),
        ("Zq", "b", "not-understood", []),
        ("Spare", "", "empty", []),
    ]


def test_a_table_of_people_withholds_addresses_and_heeds_flags(project):
    table = "id,name,email,notes,public\na,Hedda Voss,h@example.org,Owes us,yes\nb,Jon Tolle,,,no\n"
    made = project({"people/t.csv": table}, NEW).build()
    assert list(made.records("person")) == ["a"]
    assert "Owes us" not in everything(made)


def test_numbers_without_a_unit_do_not_repeat_the_statement(built):
    text = built("id,Size,Width,Length\n1,90 x 61.5,90.00,61.50\n").text("object/1")
    assert "90 x 61.5" in text
    assert "61.50" not in text


def test_periods_in_one_cell_are_parted(built):
    assert "|" not in built("id,Date,Period\n1,1500,Late Gothic|Tudor\n").text("object/1")


def test_a_locality_within_a_town_is_withheld(built):
    made = built("id,Scientific name,Municipality,Locality\n1,Carex una,Ely,Roswell Pits\n")
    assert "Ely" in made.text("object/1")
    assert "Roswell" not in everything(made)


def test_doubt_about_a_place_holds_for_every_column_of_it(built):
    made = built("id,Geography Type,State,County\n1,Possibly made in,Maine,Knox\n2,Made in,,\n")
    assert "took_place_at" not in made.record("object/1")["produced_by"]
    assert "possibly Knox" in made.text("object/1")


def test_a_manifest_on_another_site_is_linked(built):
    made = built("id,IIIF manifest\n1,https://example.org/1/manifest\n")
    assert "https://example.org/1/manifest" in made.page("object/1").xpath("//a/@href")
