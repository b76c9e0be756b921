"""How well names are matched against local vocabularies, by museums' own links.

    python benchmarks/linking.py [--list]

Exits with 1 if a target is missed. `--list` prints each name that went wrong.
"""

import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import thesauri

from predella.link.names_in_use import NameInUse
from predella.model.vocabulary import AAT
from predella.read.vocabularies.index import read_vocabularies
from predella.reconcile.local import LocalMatcher


class Score(NamedTuple):
    names: int
    sure: int
    agreeing: int
    known: int  # the names whose id the vocabulary has
    among_three: int


def vocabulary_of(*files):
    """Read vocabularies as a build does. Each file is a name with its content."""
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder).resolve()
        (root / "content/vocabularies").mkdir(parents=True)
        for name, content in files:
            (root / "content/vocabularies" / name).write_bytes(content)
        vocabulary, problems = read_vocabularies(root, root)
    assert not problems, problems
    return vocabulary


def score(cases, vocabulary):
    """Match each name, which comes with the URIs that the museum gave it."""
    matcher = LocalMatcher(vocabulary)
    sure = agreeing = known = among_three = 0
    for name, right in cases:
        proposals = matcher.proposals_for(name)
        uris = [proposal.term.uri for proposal in proposals]
        is_sure, is_known = any(one.is_sure for one in proposals), any(map(vocabulary.get, right))
        is_among_three = not right.isdisjoint(uris[:3])
        sure += is_sure
        agreeing += is_sure and uris[0] in right
        known += is_known
        among_three += is_among_three
        if "--list" in sys.argv and is_known and not (is_sure and uris[0] in right):
            meant = vocabulary.get(min(right))
            verdict = "WRONG" if is_sure else "proposed" if is_among_three else "missed"
            labels = [one.term.label for one in proposals]
            print(f"  {verdict:9}{name.label} = {meant and meant.label}: {labels}")
    return Score(len(cases), sure, agreeing, known, among_three)


def concept(label, field):
    return NameInUse("concept", label, label, {field: 1})


def indianapolis():
    for file, column, field in (
        ("object-types.csv", "OBJECT_TYPES", "types"),
        ("techniques.csv", "TECHNIQUE", "techniques"),
    ):
        for row in thesauri.rows_of(f"indianapolis-aat/{file}"):
            if row["AAT ID"].strip().isdigit():
                yield concept(row[column], field), {AAT + row["AAT ID"].strip()}


def pactols(file, field):
    """The English labels of the terms that PACTOLS itself matches to the AAT."""
    for term in vocabulary_of((file, (thesauri.DATA / "pactols" / file).read_bytes())):
        right = {uri for uri in term.matches if uri.startswith(AAT)}
        if right and "en" in term.labels:
            yield concept(term.labels["en"], field), right


def other_names():
    """Each name that is not a constituent's preferred one, which the vocabulary does not have."""
    people = {row["constituentid"]: row for row in thesauri.rows_of(thesauri.CONSTITUENTS)}
    for row in thesauri.rows_of("nga-constituents/constituents_altnames.csv.gz"):
        person, label = people.get(row["constituentid"]), row["displayname"]
        if person and label and row["nametype"] != "Preferred Name":
            birth, death = (int(person[key] or 0) or None for key in ("beginyear", "endyear"))
            kind = "group" if person["constituenttype"] == "corporate" else "person"
            name = NameInUse(kind, label, label, {"makers": 1}, birth=birth, death=death)
            yield name, {thesauri.PEOPLE + row["constituentid"]}


def report(title, found, targets=(None, None, None)):
    """Print a score, and tell whether it meets the targets."""
    print(f"{title}: {found.names:,} names")
    shares = {
        "sure links that agree": (found.agreeing, found.sure),
        "names with a sure link": (found.sure, found.names),
        "the museum's among the first three": (found.among_three, found.known),
    }
    is_met = True
    for (label, (part, whole)), least in zip(shares.items(), targets, strict=True):
        share = part / whole
        verdict = f"at least {least:.0%}: {'met' if share >= least else 'MISSED'}" if least else ""
        is_met &= not least or share >= least
        print(f"  {label:36}{share:7.1%} {part:>6,} of {whole:<7,}{verdict}", flush=True)
    return is_met


if __name__ == "__main__":
    aat = vocabulary_of(("aat.nt", thesauri.aat()))
    met = [report("Indianapolis", score(list(indianapolis()), aat), (0.95, 0.70, 0.85))]
    for file, field in (("materiaux.rdf.gz", "materials"), ("entites_materielles.rdf.gz", "types")):
        report(f"PACTOLS, {field}", score(list(pactols(file, field)), aat))
    people = vocabulary_of(("people.nt", thesauri.constituents()))
    met.append(report("NGA's other names", score(list(other_names()), people), (0.98, None, None)))
    sys.exit(not all(met))
