"""The AAT and the National Gallery of Art's people, from the reference data's tables, as SKOS."""

import csv
import gzip
import json
from pathlib import Path

from predella.model.vocabulary import AAT, PREFIXES

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
CONSTITUENTS = "nga-constituents/constituents.csv.gz"
PEOPLE = "https://people.example/"
SKOS, SCHEMA = PREFIXES["skos"], PREFIXES["schema"]


def rows_of(name):
    opener = gzip.open if name.endswith(".gz") else open
    with opener(DATA / name, "rt", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def _text(subject, property, words, language=""):
    tag = f"@{language}" if language else ""
    return f"<{subject}> <{property}> {json.dumps(words, ensure_ascii=False)}{tag} .\n"


def _link(subject, property, target):
    return f"<{subject}> <{property}> <{target}> .\n"


def aat():
    """Return the AAT as N-Triples."""
    lines = []
    for row in rows_of("aat/concepts.csv.gz"):
        uri = AAT + row["id"]
        lines.append(_link(uri, PREFIXES["rdf"] + "type", SKOS + "Concept"))
        if row["label"]:
            lines.append(_text(uri, SKOS + "prefLabel", row["label"], "en"))
        for number, parent in enumerate(filter(None, row["broader"].split("|"))):
            lines.append(_link(uri, SKOS + "broader", AAT + parent))
            if not number:
                lines.append(
                    _link(uri, "http://vocab.getty.edu/ontology#broaderPreferred", AAT + parent)
                )
    for row in rows_of("aat/terms-en.csv.gz"):
        lines.append(_text(AAT + row["id"], SKOS + "altLabel", row["term"], "en"))
    for row in rows_of("aat/labels-multilingual.csv"):
        kind = "altLabel" if row["language"].startswith("en") else row["kind"]
        lines.append(_text(AAT + row["id"], SKOS + kind, row["label"], row["language"]))
    return "".join(lines).encode()


def constituents():
    """Return the people and groups as N-Triples, with their preferred names and years alone."""
    lines = []
    for row in rows_of(CONSTITUENTS):
        uri = PEOPLE + row["constituentid"]
        kind = "Organization" if row["constituenttype"] == "corporate" else "Person"
        lines.append(_link(uri, PREFIXES["rdf"] + "type", SCHEMA + kind))
        lines.append(_text(uri, SKOS + "prefLabel", row["preferreddisplayname"]))
        for key, property in (("beginyear", "birthDate"), ("endyear", "deathDate")):
            if int(row[key] or 0):
                lines.append(_text(uri, SCHEMA + property, row[key]))
    return "".join(lines).encode()
