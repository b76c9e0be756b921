"""The real Linked Art in the reference material, and the official examples."""

import csv
import json
import shutil

from support.projects import Project
from support.shared import shared

MUSEUMS = ("getty", "indianapolis", "met/linked-art", "nga", "rijksmuseum/linked-art", "ans", "pia")


def real_project(root):
    for museum in MUSEUMS:
        shutil.copytree(shared(f"data/{museum}"), root / "content/objects" / museum)
    return Project(root, base_url="https://museum.example/collection/")


def source_objects():
    """Each physical object at the top of a file or of its wrapper, the first of each id."""

    def found_in(value):
        if isinstance(value, dict) and "type" in value:
            yield from [value] if value["type"] in ("HumanMadeObject", "ManMadeObject") else []
        elif isinstance(value, dict | list):
            for part in value.values() if isinstance(value, dict) else value:
                yield from found_in(part)

    objects = {}
    for museum in MUSEUMS:
        for file in sorted(shared(f"data/{museum}").rglob("*.json*")):
            for source in found_in(json.loads(file.read_bytes())):
                objects.setdefault(source["id"], source)
    return objects


def official_examples(verdict):
    folder = shared("standards/linked-art/examples")
    with (folder / "verdicts.tsv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    return [folder / row["file"] for row in rows if row["verdict"] == verdict]
