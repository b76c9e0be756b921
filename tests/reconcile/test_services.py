"""`predella reconcile --service`, against a stand-in on loopback. No live service is reached."""

import json
import time

import pytest
from jsonschema import Draft7Validator
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT7
from support.reconciling import stand_in
from support.shared import shared
from support.thesaurus import THESAURUS, links, proposals_in, rows_in

from predella.reconcile import client, services

NAMES = ["oak", "tin", "elm", "ash", "yew"]
TABLE = "id,materials\n" + "".join(f"{n},{'|'.join(NAMES[: 5 - n])}\n" for n in range(5))


def candidate(id, name, match=False, score=30, **more):
    return {"id": id, "name": name, "score": score, "match": match, **more}


@pytest.fixture
def service():
    with stand_in() as service:
        service.results = {name: [candidate(name, name, match=True)] for name in NAMES}
        yield service


@pytest.fixture
def site(project):
    return project({"objects/all.csv": TABLE}, "format: 2\nlanguages: [en, nl]")


@pytest.fixture
def by_name(service, monkeypatch):
    """Sends to the stand-in what would go to a service that is known by name."""

    def redirect(name):
        known = services.SERVICES[name]
        endpoints = {
            key: one._replace(url=service.base + one.url.split("/", 3)[3])
            for key, one in known.endpoints.items()
        }
        monkeypatch.setitem(services.SERVICES, name, known._replace(endpoints=endpoints))
        return name

    return redirect


def recorded(name):
    return json.loads(shared(f"data/reconciliation/{name}.json").read_bytes())


def test_names_go_in_batches_the_most_used_first_with_the_operators_contact(
    site, service, reconcile
):
    said = reconcile(site, "--service", service.url)
    assert 'Sending 5 published names, such as "oak", to 127.0.0.1' in said
    assert (service.asked, [len(batch) for batch in service.batches]) == (NAMES, [2, 2, 1])
    assert all("(data@museum.example)" in sent["User-Agent"] for _, _, sent in service.requests)
    assert [(r["uri"], r["status"], r["source"]) for r in rows_in(site)] == [
        (f"{service.base}term/{name}", "sure", service.url) for name in NAMES
    ]


def test_questions_and_answers_fit_the_official_schemas(site, service, reconcile):
    reconcile(site, "--service", service.url)
    files = shared("standards/reconciliation-0.2/schemas").glob("*.json")
    schemas = {file.stem: json.loads(file.read_bytes()) for file in files}
    resources = [(s["$id"], Resource(s, DRAFT7)) for s in schemas.values() if "$id" in s]
    registry = Registry().with_resources(resources)
    for name, documents in (
        ("manifest", [service.manifest]),
        ("reconciliation-query-batch", service.batches),
        ("reconciliation-result-batch", service.answers),
    ):
        validator = Draft7Validator(schemas[name], registry=registry)
        assert [e.message for one in documents for e in validator.iter_errors(one)] == []
    assert not validator.is_valid({"q0": {"result": [{"id": "nameless"}]}})


def test_drafts_withheld_columns_and_settled_names_never_leave(project, service, reconcile):
    table = "id,materials,maker,Storage location,Public\n"
    table += "1,oak|silver,,Vault B,yes\n2,tin,Ann Secret,,no\n"
    files = {"objects/all.csv": table, "people/x.yaml": "name: Bo Hidden\ndraft: true"}
    files["objects/y.yaml"] = "materials: ash\ndarft: true"
    site = project(files | {"vocabularies/terms.ttl": THESAURUS}, "format: 2")
    assert "records with errors are passed over" in reconcile(site)
    assert service.requests == []
    reconcile(site, "--service", service.url)
    assert service.asked == ["oak"]
    site.write({"objects/new.yaml": "materials: [oak, elm]"})
    reconcile(site, "--service", service.url)
    assert service.asked == ["oak", "elm"]


def test_a_score_makes_nothing_sure(site, service, reconcile):
    service.results = {
        "oak": [candidate("1", "Oak Street", match=True, score=100)],
        "tin": [candidate("2", "tin", score=100), candidate("3", "Tin", score=12)],
        "elm": [candidate("4", "Elm", description="a film")],
        "ash": [candidate("5", "ash (color)", True), candidate("6", "ash (wood)", True, score=1)],
    }
    reconcile(site, "--service", service.url)
    assert proposals_in(site) == {
        "oak": [("1", "proposed")],
        "tin": [("2", "proposed"), ("3", "proposed")],
        "elm": [("4", "proposed")],
        "ash": [("6", "sure")],
    }


def test_gettys_recorded_answers_give_its_uris_and_no_sure_ridge(
    project, service, by_name, reconcile
):
    service.manifest = recorded("manifest-getty")
    service.results = recorded("getty-tgn-recorded")["responses"]
    site = project({"objects/a.yaml": f"made_in: {[*service.results]}\ntypes: jar"})
    reconcile(site, "--service", by_name("getty"))
    [batch] = service.batches
    assert {query["type"] for query in batch.values()} == {"/tgn", "/aat"}
    rows = rows_in(site)
    assert {row["status"] for row in rows} == {"proposed"}
    apo = next(row for row in rows if row["name"] == "Mount Apo")
    assert (apo["uri"], apo["label"]) == ("http://vocab.getty.edu/tgn/1103742", "Apo, Mount")


@pytest.mark.parametrize(("birth", "expected"), [(1879, "Q937"), (1904, "Q123371")])
def test_wikidatas_recorded_answer_is_judged_by_dates(
    project, service, by_name, reconcile, birth, expected
):
    service.manifest = recorded("manifest-wikidata")
    service.results = {"Albert Einstein": recorded("wikidata-recorded")["q0"]["result"]}
    service.upsets = [(200, {}, '{"status": "error", "message": "invalid query"}')]  # to any type
    site = project({"objects/a.yaml": f"makers: {{name: Albert Einstein, birth_date: {birth}}}"})
    reconcile(site, "--service", by_name("wikidata"))
    [row] = rows_in(site)
    assert (row["uri"], row["status"]) == (f"http://www.wikidata.org/entity/{expected}", "sure")


def test_the_network_of_terms_is_asked_at_the_source_for_each_field(
    project, service, by_name, reconcile
):
    service.results = {"eik": [{"id": "https://terms.example/7", "name": "eik", "score": 100}]}
    site = project({"objects/a.yaml": "materials: eik\nmade_in: Delft"}, "languages: [nl]")
    reconcile(site, "--service", by_name("network-of-terms"))
    assert [
        (path, sent["Accept-Language"]) for how, path, sent in service.requests if how == "POST"
    ] == [
        ("/reconcile/http://vocab.getty.edu/aat%23materials", "nl"),
        ("/reconcile/https://www.geonames.org", "nl"),
    ]
    assert proposals_in(site) == {"eik": [("7", "sure")]}


def test_it_waits_as_asked_follows_a_redirect_and_halves_a_batch(
    site, service, reconcile, monkeypatch
):
    pauses = []
    monkeypatch.setattr(client.time, "sleep", pauses.append)
    service.upsets = [
        (429, {"Retry-After": "7"}, ""),
        (307, {"Location": "/moved"}, ""),
        (413, {}, ""),
    ]
    assert "Waiting 7 s" in reconcile(site, "--service", service.url)
    assert [pause for pause in pauses if pause] == [7]
    assert ("POST", "/moved") in [request[:2] for request in service.requests]
    assert [len(batch) for batch in service.batches] == [1] * 5


def silence(handler):
    time.sleep(0.3)


@pytest.mark.parametrize(
    ("upset", "words"),
    [
        ((503, {}, ""), "status 503"),
        ((403, {}, ""), "status 403"),
        ((429, {"Retry-After": "7200"}, ""), "120 minutes"),
        ((200, {}, "<html>Maintenance"), "a web page"),
        ((200, {}, '{"q0": {"resu'), "not JSON"),
        ((200, {}, "[]"), "not one of the Reconciliation API"),
        ((200, {}, '{"q0": {"result": []}}'), "lacks the results"),
        ((200, {}, '{"q0": {"result": [7]}, "q1": {"result": []}}'), "lacks an id"),
        ((200, {}, '{"status": "error", "message": "no such index"}'), "no such index"),
        ((200, {"Content-Length": "99"}, "{}"), "cut short"),
        ((307, {"Location": "/reconcile"}, ""), "status 307"),
        (lambda handler: None, "the request failed"),
        (silence, "too long"),
    ],
)
def test_a_failure_is_told_loses_nothing_and_is_not_taken_for_no_match(
    site, service, reconcile, monkeypatch, upset, words
):
    if upset is silence:
        monkeypatch.setattr(client, "SECONDS_OF_SILENCE", 0.2)
    site.write({"links.csv": links(("concept", "yew", "yew"))})
    service.upsets = [None] + [upset] * 9
    said = reconcile(site, "--service", service.url, status=1)
    assert words in said
    assert "has not answered for 2 names" in said
    assert [(r["name"], r["status"]) for r in rows_in(site)] == [
        ("yew", "confirmed"),
        ("oak", "sure"),
        ("tin", "sure"),
    ]
    service.upsets = []
    monkeypatch.setattr(client, "SECONDS_OF_SILENCE", 60)
    reconcile(site, "--service", service.url)
    assert service.asked == NAMES[:4]


def test_an_empty_answer_is_asked_again_unless_the_service_was_seen_to_work(
    site, service, reconcile
):
    service.results = {"oak": service.results["oak"]}
    reconcile(site, "--service", service.url)
    reconcile(site, "--service", service.url)
    assert service.asked == [*NAMES, "elm", "ash", "yew"]


def test_a_decision_made_during_a_run_is_kept(site, service, reconcile):
    def decide(handler):
        file = site.root / "content/links.csv"
        file.write_bytes(file.read_bytes().replace(b"sure", b"rejected", 1))
        return 503, {}, ""

    service.upsets = [None, decide]
    reconcile(site, "--service", service.url)
    assert [row["status"] for row in rows_in(site)] == ["rejected"] + ["sure"] * 4


@pytest.mark.parametrize(
    ("manifest", "words"),
    [
        ({"versions": ["1.0"]}, "version 0.2"),
        ({"name": "Shop"}, "not the manifest"),
        ({"versions": ["0.2"]}, "what URI"),
    ],
)
def test_a_manifest_that_will_not_do_is_told(site, service, reconcile, manifest, words):
    service.manifest = manifest
    assert words in reconcile(site, "--service", service.url, status=1)


def test_an_unknown_service_or_a_project_without_a_contact_is_refused(site, service, reconcile):
    assert "did you mean getty?" in reconcile(site, "--service", "gety", status=2)
    site.write(
        {"site.yaml": "base_url: https://a.example/\ntitle: A\nlicense: CC0\npublisher: {name: A}"}
    )
    assert "whom to contact" in reconcile(site, "--service", service.url, status=2)
    assert service.requests == []


def test_confirmed_terms_are_fetched_once_and_builds_stay_offline(project, service, reconcile):
    service.results["Delft"] = [candidate("delft", "Delft", match=True)]
    service.terms = {
        "oak": ':oak skos:prefLabel "oak"@en, "eik"@nl ;'
        " skos:broader :wood, <https://elsewhere.example/1> .",
        "wood": ':wood skos:prefLabel "wood"@en, "hout"@nl ; skos:broader :oak .',
        "delft": ':delft schema:name "Delft" ; a schema:Place ; wgs:lat 52.01 ; wgs:long 4.36 .',
    }
    site = project(
        {"objects/a.yaml": "materials: [oak, tin]\nmade_in: Delft"}, "languages: [en, nl]"
    )
    reconcile(site, "--service", service.url)
    assert not (site.root / "content/vocabularies").exists()
    said = reconcile(site, "--service", service.url, "--accept-sure")
    assert f"{service.base}term/tin was not fetched: it answered with status 404" in said
    service.requests.clear()
    site.build()
    assert service.requests == []
    assert "eik" in site.text("nl/object/a", "materials")
    assert site.record("concept/oak")["broader"][0]["_label"] == "wood"
    assert site.record("place/delft")["defined_by"] == "POINT(4.36 52.01)"
    assert site.record("concept/tin")["equivalent"][0]["id"] == f"{service.base}term/tin"
    reconcile(site, "--service", service.url)
    assert [path for _, path, _ in service.requests] == ["/term/tin"]
