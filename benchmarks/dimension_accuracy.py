"""How often the numbers read from Tate's dimension statements are Tate's own.

python benchmarks/dimension_accuracy.py [--misses]
"""

import argparse
import csv
import gzip
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from predella.dimensions import read_dimensions

TABLE = Path(__file__).resolve().parents[2] / "shared/data/tate/dimensions.tsv.gz"
TARGET = 0.95
ESCAPES = {r"\t": "\t", r"\r": "\r", r"\n": "\n", "\\\\": "\\"}
MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}


def statements() -> Iterator[tuple[str, list[str]]]:
    """Each statement with Tate's numbers, in the order in which they are written."""
    with gzip.open(TABLE, "rt", encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            text = re.sub(r"\\[trn\\]", lambda escape: ESCAPES[escape[0]], row["text"])
            yield text, [row[side] for side in ("width", "height", "depth") if row[side]]


def first_numbers(text: str) -> list[str]:
    """Tate stores one set of numbers for a work, in millimetres: those of its first part."""
    sides = [m for m in read_dimensions(text).measurements if m.unit in MILLIMETRES]
    numbers: list[str] = []
    seen = set()
    for side in sides:
        if side.part != sides[0].part or side.aspect in seen:
            break
        seen.add(side.aspect)
        numbers.append(f"{side.value * MILLIMETRES[side.unit]:g}")
    return numbers


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--misses", action="store_true", help="list the rows that differ")
    arguments = parser.parse_args()
    if not TABLE.exists():
        parser.error(f"{TABLE} is missing")
    rows = list(statements())
    misses = [(text, tate) for text, tate in rows if first_numbers(text) != tate]
    if arguments.misses:
        for text, tate in misses:
            print(f"{text!r}: Tate has {tate}, read {first_numbers(text)}")
    right = len(rows) - len(misses)
    share = right / len(rows)
    print(f"{right:,} of {len(rows):,} rows give Tate's numbers: {share:.2%} (target {TARGET:.0%})")
    return 0 if share >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
