"""Projects made from Tate's published tables, which must be in ../shared/data."""

import csv
import gzip
import shutil
from itertools import count, islice
from pathlib import Path

import yaml

REPOSITORY = Path(__file__).resolve().parents[1]
DATA = REPOSITORY.parent / "shared/data/tate"
SIZE = 69_202
TABLE = "content/objects/artworks.csv"


def rows(size):
    """Evenly from the table; past its end, the table again under new ids."""
    with gzip.open(DATA / "artworks.csv.gz", "rt", encoding="utf-8", newline="") as file:
        whole = list(csv.DictReader(file))
    if size <= SIZE:
        return [whole[n * SIZE // size] for n in range(size)]
    copies = (
        row | {key: f"{row[key]}-{copy}" for key in ("id", "acno")}
        for copy in count()
        for row in whole
    )
    return list(islice(copies, size))


def table_project(root, rows):
    """As examples/tate has it, with all 3,532 artists."""
    shutil.copytree(REPOSITORY / "examples/tate", root)
    shutil.copy(DATA / "artist_data.csv", root / "content/people")
    write_table(root, rows)
    return root


def write_table(root, rows):
    with (root / TABLE).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def record(row):
    """The fields that examples/tate publishes, with makers by name."""
    keys = {
        "identifier": row["acno"],
        "title": row["title"],
        "alternative_titles": row["foreignTitle"],
        "collections": row["groupTitle"],
        "makers": row["contributorNames"].split("|"),
        "date": row["dateText"],
        "types": row["classification"],
        "medium": row["medium"],
        "dimensions": row["dimensions"],
        "inscriptions": row["inscription"],
        "credit": row["creditLine"],
        "subjects": row["subjects"].split("|"),
        "genres": row["movements"].split("|"),
        "media": row["thumbnailUrl"],
        "web_pages": row["url"],
    }
    return {key: value for key, value in keys.items() if any(value)}


def yaml_project(root, rows):
    """A file for each object."""
    (root / "content/objects").mkdir(parents=True)
    shutil.copy(REPOSITORY / "examples/tate/content/site.yaml", root / "content")
    for row in rows:
        text = yaml.dump(record(row), Dumper=yaml.CSafeDumper, allow_unicode=True)
        (root / f"content/objects/{row['id']}.yaml").write_text(text, "utf-8")
    return root
