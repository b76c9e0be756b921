"""Makers from tables and YAML, as a site publishes them."""

import csv
import io
import json

import pytest
from support.git import commit

AAT = "http://vocab.getty.edu/aat/"
ULAN = "http://vocab.getty.edu/ulan/"


@pytest.fixture
def table(project):
    """Builds rows under headers that are the keys of a maker; `name` is the maker's own cell."""

    def build(keys, *rows, settings="format: 2", files=(), **options):
        fields = [key if key.startswith(("makers", "{")) else f"makers.{key}" for key in keys]
        fields = ["makers" if field == "makers.name" else field for field in fields]
        text = io.StringIO()
        numbered = ([n, *([row] if isinstance(row, str) else row)] for n, row in enumerate(rows, 1))
        csv.writer(text).writerows([["id", *(f"c{n}" for n in range(len(keys)))], *numbered])
        columns = "".join(f"  c{n}: {field}\n" for n, field in enumerate(fields))
        own = {
            "objects/t.csv": text.getvalue(),
            "objects/t.map.yaml": f"id: id\ncolumns:\n{columns}",
        }
        return project(own | dict(files), settings).build(**options)

    return build


def actors(site):
    return {f"{kind}/{slug}" for kind in ("person", "group") for slug in site.records(kind)}


def makers(site, id):
    element = site.page(f"object/{id}").get_element_by_id("makers", None)
    if element is None:
        return []
    return [" ".join(dd.text_content().split()) for dd in element.findall("dd")]


def codes(site):
    """Of the warnings, less those about the test project itself."""
    return sorted({p.code for p in site.problems if p.code not in ("id-column", "merged-spelling")})


def life(record):
    events = (record.get(key, {}) for key in ("born", "died", "formed_by", "dissolved_by"))
    return [
        event["timespan"]["identified_by"][0]["content"] for event in events if "timespan" in event
    ]


def stated_makers(record):
    """Those of whom Linked Art says as a fact that they made it."""
    production = record["produced_by"]
    parts = (production, *production.get("part", ()))
    return [maker["_label"] for part in parts for maker in part.get("carried_out_by", ())]


def test_one_person_is_one_record_however_the_cells_write_them(table):
    site = table(
        ["name"],
        "Nora Quill (Irish, 1871-1944)",
        "Nora Quill (Irish, 1871-1944), weaver",
        "Nora Quill",
        "attributed to Nora Quill",
        "Quill, Nora",
        "Nora Quill and Hugh Tarn",
        "Nora Quill (Irish, 1871-1944); Hugh Tarn (Welsh; born 1901)",
        "Vos & Sons Ltd.",
        *("Anonymous", "Anónimo", "onbekend", "anonyme", "unbekannt", "Non renseigné"),
    )
    assert actors(site) == {"person/nora-quill", "person/hugh-tarn", "group/vos-sons-ltd"}
    assert codes(site) == []
    assert [makers(site, id) for id in (2, 4, 5, 6)] == [
        ["Nora Quill weaver"],
        ["attributed to Nora Quill"],
        ["Nora Quill"],
        ["Nora Quill", "Hugh Tarn"],
    ]
    assert not any("produced_by" in site.record(f"object/{id}") for id in range(9, 15))
    nora = site.record("person/nora-quill")
    assert life(nora) == ["1871", "1944"]
    assert nora["classified_as"][0]["classified_as"][0]["id"] == f"{AAT}300379842"
    sort_name = nora["identified_by"][1]
    assert (sort_name["content"], sort_name["classified_as"][0]["id"]) == (
        "Quill, Nora",
        f"{AAT}300451544",
    )
    assert "Irish" in site.text("person/nora-quill", "nationalities")
    assert life(site.record("person/hugh-tarn")) == ["1901"]


def test_in_format_1_a_cell_stays_one_name(table):
    site = table(["name"], "Quill, Nora (1871-1944)", "Vos & Sons", "Anonymous", settings="")
    assert actors(site) == {"person/quill-nora-1871-1944", "person/vos-sons", "person/anonymous"}


def test_a_maker_in_yaml_takes_the_same_keys(project):
    source = f"""
        makers:
          - first_name: Nora
            last_name: Quill
            prefix: Designed by
            birth_date: 1871-03-04
            death_date: 9999
            birth_place: Cork
            biography: Irish, 1871–1944 Ely
            same_as: ["{ULAN}500000001", Q42]
          - {{name: Heron Works, kind: group, birth_date: 1850, death_date: 0}}
    """
    site = project({"objects/rug.yaml": source}).build()
    nora = site.record("person/nora-quill")
    assert life(nora) == ["1871-03-04", "1944"]
    places = [nora[key]["took_place_at"][0]["id"] for key in ("born", "died")]
    assert places == [f"{site.base}place/cork", f"{site.base}place/ely"]
    assert [part["content"] for part in nora["identified_by"][0]["part"]] == ["Nora", "Quill"]
    assert [same["id"] for same in nora["equivalent"]] == [
        f"{ULAN}500000001",
        "http://www.wikidata.org/entity/Q42",
    ]
    assert life(site.record("group/heron-works")) == ["1850"]
    assert "formed_by" in site.record("group/heron-works")
    assert makers(site, "rug") == ["Nora Quill designer", "Heron Works"]
    assert codes(site) == []


@pytest.mark.parametrize("settings", ["", "format: 2"])
def test_a_qualifier_reaches_every_output(table, settings):
    site = table(
        ["role", "prefix", "name"],
        ["Maker|Maker", "Follower of|", "Nora Quill|Hugh Tarn"],
        ["Maker|Maker", "Rim doubtfully given to|", "Nora Quill|Hugh Tarn"],
        ["Maker|Maker", "Lid attributed to|", "Nora Quill|Hugh Tarn"],
        settings=settings,
    )
    files = {name: data.decode(errors="replace") for name, data in site.files().items()}
    search = "".join(text for name, text in files.items() if name.startswith("search/"))
    rows = list(csv.DictReader(io.StringIO(files["downloads/objects.csv"])))
    for id, words in enumerate(("follower of", "Rim doubtfully given to", "Lid attributed to"), 1):
        assert f"{words} Nora Quill Maker" in makers(site, id)
        assert f"{words} Nora Quill" in site.text(f"object/{id}", "citation")
        assert f"{words} Nora Quill" in site.text("person/nora-quill")
        assert f"{words} Nora Quill" in search
        assert words in rows[id - 1]["makers.qualifier"]
        assert stated_makers(site.record(f"object/{id}")) == ["Hugh Tarn"]
        schema = json.loads(site.page(f"object/{id}").get_element_by_id("schema-org").text)
        assert [creator["name"] for creator in schema["creator"]] == ["Hugh Tarn"]


def test_a_qualifier_reaches_europeana(project):
    source = """
        title: Jar
        description: A jar.
        types: jar
        makers: {name: Nora Quill, prefix: Lid after a design by}
        media: {url: "https://example.org/jar.jpg", rights: CC0}
    """
    site = project({"objects/jar.yaml": source}, "profiles: [europeana]").build()
    assert b">Lid after a design by Nora Quill</dc:creator>" in site.files()["edm/jar.xml"]


@pytest.mark.parametrize("settings", ["", "format: 2"])
@pytest.mark.parametrize("order", [(0, 1, 2), (1, 2, 0), (2, 0, 1)])
def test_a_prefix_column_needs_no_mapping_wherever_it_stands(project, settings, order):
    rows = [
        ("Artist Role", "Artist Prefix", "Artist Display Name"),
        ("Bladesmith", "Circle of", "Nora Quill"),
        ("Designer|Manufacturer", "Designed by|Manufactured by", "Nora Quill|Vos & Sons"),
    ]
    lines = [
        ",".join((id, *(row[n] for n in order)))
        for id, row in zip(("id", "1", "2"), rows, strict=True)
    ]
    site = project({"objects/t.csv": "\n".join(lines)}, settings).build()
    assert makers(site, 1) == ["circle of Nora Quill Bladesmith"]
    assert makers(site, 2) == ["Nora Quill Designer", "Vos & Sons Manufacturer"]


@pytest.mark.parametrize(
    ("key", "words", "shown", "stated"),
    [
        ("suffix", "?", ["possibly Nora Quill"], []),
        ("suffix", "and Workshop", ["Nora Quill", "workshop of Nora Quill"], ["Nora Quill"]),
        ("suffix", "or a pupil", ["possibly Nora Quill", "possibly pupil of Nora Quill"], []),
        ("suffix", "(the lid)", ["Nora Quill the lid"], ["Nora Quill"]),
        ("prefix", "Lid by", ["Lid by Nora Quill"], ["Nora Quill"]),
        ("prefix", "Restored by", ["Restored by Nora Quill"], []),
        ("qualifier", "Umkreis", ["circle of Nora Quill"], []),
        ("role", "imitator of", ["imitator of Nora Quill"], []),
        ("role", "Sitter", ["Sitter: Nora Quill"], []),
    ],
)
def test_words_beside_a_name(table, key, words, shown, stated):
    site = table(["name", key], ["Nora Quill", words])
    assert makers(site, 1) == shown
    assert stated_makers(site.record("object/1")) == stated


def test_a_qualifier_of_nobody_in_particular_puts_all_in_doubt(table):
    site = table(["name", "prefix"], ["Nora Quill|Hugh Tarn", "After"])
    assert makers(site, 1) == ["associated with Nora Quill", "associated with Hugh Tarn"]
    assert site.text("object/1", "unplaced-qualifiers") == "Said of one or more of them After"
    assert stated_makers(site.record("object/1")) == []
    assert codes(site) == ["uneven-lists"]


def test_parallel_lists_keep_their_empty_places(table):
    site = table(
        ["birth_date", "name", "nationalities", "same_as", "same_as"],
        ["|1871|1901", "Unknown|Nora Quill|Hugh Tarn", "||Welsh", f"|{ULAN}1|", "||Q7"],
    )
    nora, hugh = site.record("person/nora-quill"), site.record("person/hugh-tarn")
    assert (life(nora), life(hugh)) == (["1871"], ["1901"])
    assert ("classified_as" in nora, "classified_as" in hugh) == (False, True)
    assert [one["equivalent"][0]["id"][-2:] for one in (nora, hugh)] == ["/1", "Q7"]
    assert codes(site) == []


@pytest.mark.parametrize(
    "row",
    [
        ["Nora Quill|Hugh Tarn", "1871"],
        ["Nora Quill and Hugh Tarn", "1871"],
        ["Nora Quill", "1871|1901"],
    ],
)
def test_a_detail_that_may_be_anothers_is_left_out(table, row):
    site = table(["name", "birth_date"], row)
    assert not any(life(site.record(path)) for path in actors(site))
    assert codes(site) == ["maker-detail"]


def test_bracketed_details_tell_how_many_names_a_cell_has(table):
    site = table(
        ["name", "biography", "birth_date", "death_date"],
        ["Oba Tunde, Keza Mwiza", "(Nigerian, born 1950) (Kenyan)", "(1950) (0)", "(0) (2001)"],
    )
    assert life(site.record("person/oba-tunde")) == ["1950"]
    assert "died" in site.record("person/keza-mwiza")
    assert codes(site) == []


def test_details_go_to_the_column_of_names_that_they_are_about(table):
    printer = "{field: makers, with: {role: printer}}"
    site = table(
        ["makers[2].birth_date", printer, "name", "birth_date", "makers[2]"],
        ["1901", "Ann Vos", "Nora Quill", "1871", "Hugh Tarn"],
    )
    assert {path: life(site.record(path)) for path in actors(site)} == {
        "person/ann-vos": [],
        "person/nora-quill": ["1871"],
        "person/hugh-tarn": ["1901"],
    }


def test_one_detail_beside_two_columns_of_names_is_nobodys(table):
    site = table(["name", "name", "birth_date"], ["Nora Quill", "Hugh Tarn", "1901"])
    assert not any(life(site.record(path)) for path in actors(site))
    assert codes(site) == ["maker-detail"]


def test_an_attribution_column_comes_before_the_plain_name(table):
    site = table(
        ["name", "{field: makers, fallback: true}", "birth_date"],
        ["Ann Vos, after Nora Quill", "Nora Quill", "1871"],
        ["attributed to", "Hugh Tarn", "1901"],
        ["", "Ida Marsh", "1920"],
    )
    assert makers(site, 1) == ["Ann Vos", "after Nora Quill"]
    assert makers(site, 2) == ["attributed to Hugh Tarn"]
    lives = [life(site.record(path)) for path in sorted(actors(site))]
    assert lives == [[], ["1901"], ["1920"], ["1871"]]


@pytest.mark.parametrize(
    ("row", "dates"),
    [
        (["Irish, active ca. 1600", "1575", "1625"], []),
        (["born 1950", "1950", "2050"], ["1950"]),
        (["born 1950", "1950", "2019"], ["1950", "2019"]),
        (["ca. 1450–1535/36", "1450", "1536"], ["ca. 1450", "1535/36"]),
        (["died 1667", "1600", "1667"], ["1667"]),
        (["", "1800", "1900"], []),
        (["", "0", "0"], []),
        (["", "1871.0", "9999"], ["1871"]),
    ],
)
def test_years_made_up_for_searching_are_no_life_dates(table, row, dates):
    site = table(["name", "biography", "birth_date", "death_date"], ["Nora Quill", *row])
    assert life(site.record("person/nora-quill")) == dates
    assert codes(site) == []


def test_a_nameless_maker_is_described_and_gets_no_record(table):
    site = table(
        ["name", "nationalities", "birth_date", "role"],
        ["Anonymous, Danish, 17th century", "Danish", "1600", ""],
        ["", "Danish", "1600", "potter"],
        ["Unknown", "", "0", "potter"],
        ["Unknown, after Nora Quill", "Danish", "1600", ""],
    )
    assert [makers(site, id) for id in (1, 2, 3, 4)] == [
        ["Anonymous, Danish, 17th century"],
        ["Danish potter"],
        [],
        ["after Nora Quill"],
    ]
    assert actors(site) == {"person/nora-quill"}
    assert life(site.record("person/nora-quill")) == []
    assert [problem.line for problem in site.problems if problem.code == "maker-detail"] == [5]


NAMESAKES = [
    "Hugh Tarn (1790-1850)",
    "Hugh Tarn (born 1901)",
    "Hugh Tarn (1901-1977)",
    "Hugh Tarn (active 1620s)",
    "Hugh Tarn",
]


@pytest.mark.parametrize("step", [1, -1])
def test_namesakes_stay_apart_in_any_order(table, step):
    site = table(["name"], *NAMESAKES[::step])
    links = [site.record(f"object/{id}")["produced_by"]["carried_out_by"] for id in range(1, 6)]
    slugs = [link[0]["id"].rpartition("hugh-tarn")[2] for link in links][::step]
    assert slugs == ["-1790", "-1901", "-1901", "-fl1620", ""]
    assert codes(site) == ["ambiguous-name", "namesakes"]


def test_a_disputed_date_makes_no_namesake_and_is_not_published(table):
    site = table(["name"], "Nora Quill (1871-1944)", "Nora Quill (1875-1944)")
    assert actors(site) == {"person/nora-quill"}
    assert life(site.record("person/nora-quill")) == ["1944"]
    assert codes(site) == ["conflict"]


def test_a_written_record_wins_but_takes_no_namesake(table):
    person = {"people/nq.yaml": "name: Quill, Nora\nbirth_date: 1869"}
    cells = [
        "Quill, Nora (1871-1944)",
        "Nora Quill",
        "Hugh Tarn (1901-1977)",
        "Hugh Tarn (b. 1790)",
    ]
    site = table(
        ["name"], *cells, files=person | {"people/ht.yaml": "name: Hugh Tarn\nbirth_date: 1901"}
    )
    assert actors(site) == {"person/nq", "person/ht", "person/hugh-tarn-1790"}
    assert life(site.record("person/nq")) == ["1869"]


@pytest.mark.parametrize("settings", ["", "format: 2"])
@pytest.mark.parametrize("key", ["uri", "same_as"])
def test_two_names_with_one_uri_are_two_people(table, settings, key):
    rows = [["Nora Quill", f"{ULAN}none"], ["Hugh Tarn", f"{ULAN}none"]]
    site = table(["name", key], *rows, settings=settings)
    assert actors(site) == {"person/nora-quill", "person/hugh-tarn"}
    assert [(p.code, p.line) for p in site.problems if p.code == "shared-id"] == [
        ("shared-id", 2),
        ("shared-id", 3),
    ]
    assert not any(b"ulan/none" in data for data in site.files().values())


@pytest.mark.parametrize("key", ["uri", "same_as"])
def test_spellings_with_one_uri_are_one_person(table, key):
    site = table(["name", key], ["Nora Quill", f"{ULAN}1"], ["Norah M. Quill", f"{ULAN}1"])
    assert len(actors(site)) == 1
    assert codes(site) == []


def test_jobs_and_a_warm_cache_change_nothing(table):
    rows = [
        f"Maker{n % 40} Tarn (Welsh, {1800 + n % 3 * 50}-{1860 + n % 3 * 50})" for n in range(600)
    ]
    site = table(["name"], *rows)
    cold = site.files()
    assert len(actors(site)) == 120
    assert site.build(jobs=2).files() == cold
    table(["name"], *rows[:-1], "Maker0 Tarn (Irish, 1800-1860)")
    assert "Irish" in site.text("person/maker0-tarn-1800", "nationalities")
    assert table(["name"], *rows, jobs=2).files() == cold


def test_a_qualifier_written_as_a_role_counts_and_keeps_its_url(project):
    site = project({"objects/jar.yaml": "makers: {name: Nora Quill, role: pupil of}"}).build()
    assert makers(site, "jar") == ["pupil of Nora Quill"]
    assert stated_makers(site.record("object/jar")) == []
    assert "pupil-of" in site.records("concept")


def test_a_former_attribution_is_not_on_the_label(table):
    site = table(["name"], "Wrongly attributed to Nora Quill; Hugh Tarn")
    assert site.text("object/1", "citation").startswith("Hugh Tarn, 1.")
    assert makers(site, 1) == ["Hugh Tarn", "Wrongly attributed to Nora Quill"]


def test_the_feed_follows_a_makers_dates_and_a_new_namesake(table):
    def changes(*cells):
        site = table(["name"], *cells, settings="format: 2\nhistory: git")
        commit(site.root)
        items = site.build().json("activity/page-1.jsonld")["orderedItems"]
        last = [item for item in items if item["endTime"] == items[-1]["endTime"]]
        found = {(item["type"], item["object"]["id"].removeprefix(site.base)) for item in last}
        return {change for change in found if change[1].startswith("person/")}

    changes("Hugh Tarn (b. 1901)")
    assert changes("Hugh Tarn (1901-1977)") == {("Update", "person/hugh-tarn")}
    assert changes("Hugh Tarn (1901-1977)", "Hugh Tarn (d. 1850)") == {
        ("Delete", "person/hugh-tarn"),
        ("Create", "person/hugh-tarn-1901"),
        ("Create", "person/hugh-tarn-d1850"),
    }
