"""Scores the guesses for columns against labelled tables.

    python benchmarks/columns.py [FOLDER] [--only NAME ...] [--list]

FOLDER holds the tables and `labels.tsv`, with the columns `file`, `header` and `label`. It is
`../shared/data/assorted` unless given. The exit status is 1 if a target is missed.
"""

import argparse
import csv
import sys
from collections import Counter
from functools import partial
from pathlib import Path
from typing import NamedTuple

from predella.read.sheets import SheetOptions, sheet_of
from predella.read.tables import lookup
from predella.read.tables.meaning import Guess, guess_columns

ASSORTED = Path(__file__).resolve().parents[2] / "shared" / "data" / "assorted"
LEAST_RIGHT, MOST_WRONG = 0.90, 0.02

# The fields that agree with each label. A field also stands for the keys within it.
FIELDS = {
    "identifier": "identifier other_identifiers",
    "title": "title alternative_titles scientific_name",
    "makers": "makers.name makers.first_name makers.last_name found_by",
    "maker_detail": """makers.role makers.qualifier makers.prefix makers.suffix makers.biography
        makers.birth_date makers.death_date makers.birth_place makers.death_place makers.same_as
        makers.nationalities makers.sort_name makers.first_name makers.last_name""",
    "date": "date find_date",
    "date_bound": "date find_date",
    "period": "period culture",
    "types": "types genres taxonomy",
    "subjects": "subjects places genres",
    "medium": "medium materials techniques",
    "dimensions": "dimensions extent",
    "description": "description notes",
    "inscriptions": "inscriptions media.transcript",
    "place": "location places made_in find_spot",
    "collections": "collections series",
    "credit": "credit",
    "rights": "rights media.rights media.copyright",
    "provenance": "provenance acquisition",
    "media": "media.file media.iiif iiif_manifest",
    "web_pages": "web_pages same_as",
}


class Verdict(NamedTuple):
    """How one column fared: right, wrong, missed, leaked, withheld, id or no id, or unscored."""

    file: str
    header: str
    label: str
    fields: list[str]
    verdict: str


def fields_of(guess: Guess) -> list[str]:
    """Return the fields that a column fills. A flag publishes nothing of its own."""
    paths = [column.target.path for column, _ in guess.mapped if not column.is_flag]
    main = {("makers",): ("makers", "name"), ("media",): ("media", "file")}
    return [".".join(main.get(path, path)) for path in paths]


def verdict_on(label: str, fields: list[str], is_id: bool) -> str:
    """Compare what a column fills with its label."""
    if label == "id":
        return "id" if is_id else "no id"
    if label == "private":
        return "leaked" if fields or is_id else "withheld"
    if label not in FIELDS:
        return "unscored"
    if not fields:
        return "right" if is_id and label == "identifier" else "missed"
    wanted = FIELDS[label].split()
    agrees = any(field in wanted or field.partition(".")[0] in wanted for field in fields)
    return "right" if agrees else "wrong"


def verdicts_in(folder: Path, only: list[str]) -> list[Verdict]:
    """Guess the columns of each labelled table, and judge each guess."""
    labels: dict[str, dict[str, str]] = {}
    with (folder / "labels.tsv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            labels.setdefault(row["file"], {})[row["header"].strip()] = row["label"]
    verdicts = []
    for name, labelled in sorted(labels.items()):
        if only and Path(name).stem not in only:
            continue
        is_known = partial(lookup.is_known, kind="object")
        sheet = sheet_of((folder / name).read_bytes(), SheetOptions(), is_known)
        columns, ids = guess_columns(sheet, "object")
        by_header = {guess.header: guess for guess in reversed(columns)}
        for header, label in labelled.items():
            guess = by_header.get(header)
            fields = fields_of(guess) if guess else []
            verdict = verdict_on(label, fields, bool(ids) and guess is ids[0])
            verdicts.append(Verdict(name, header, label, fields, verdict))
        if not ids and "identifier" in labelled.values() and "id" not in labelled.values():
            verdicts.append(Verdict(name, "", "id", [], "no id"))
    return verdicts


def main() -> int:
    """Print the scores."""
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("folder", nargs="?", type=Path, default=ASSORTED)
    parser.add_argument("--only", nargs="+", default=[], help="these tables, without suffixes")
    parser.add_argument("--list", action="store_true", help="name each column that is not right")
    arguments = parser.parse_args()
    verdicts = verdicts_in(arguments.folder, arguments.only)
    for one in verdicts if arguments.list else ():
        is_extra = one.label == "other" and one.fields
        if is_extra or one.verdict in ("wrong", "missed", "leaked", "no id"):
            print(f"{one.verdict:9}{one.file}: {one.header} ({one.label}) {' '.join(one.fields)}")
    counts = Counter(one.verdict for one in verdicts)
    useful = counts["right"] + counts["wrong"] + counts["missed"]
    print(f"tables           {len({one.file for one in verdicts})}")
    print(f"ids found        {counts['id']} of {counts['id'] + counts['no id']}")
    for verdict in ("right", "missed", "wrong"):
        print(f"{verdict:17}{counts[verdict]} of {useful} ({counts[verdict] / useful:.1%})")
    print(f"private, public  {counts['leaked']} of {counts['leaked'] + counts['withheld']}")
    is_met = counts["right"] >= useful * LEAST_RIGHT and counts["wrong"] <= useful * MOST_WRONG
    return int(not is_met or bool(counts["no id"] or counts["leaked"]))


if __name__ == "__main__":
    sys.exit(main())
