"""How often Predella's reading of a date agrees with the years that a museum gave the same text.

    python benchmarks/date_accuracy.py [--misses]

Exits with 1 if a table is under its target, and 2 if the tables are not there.
"""

import argparse
import csv
import math
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from predella.dates import DateSpan, read_date, show_span, year_of

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
TARGETS = {
    "tate": 0.95,
    "met": 0.95,
    "crystal-bridges": 0.95,
    "nationalmuseum": 0.95,
    "inha": 0.90,
    "leipzig-museum": 0.90,
}
# Museums write 500 BCE as -500 and ISO 8601 as -499, and they differ on where a century starts.
SLACK_YEARS = 1


class Row(NamedTuple):
    text: str
    first: int
    last: int


class Score(NamedTuple):
    agreed: list[Row]
    reported: list[Row]  # missed, with a warning or an error
    silent: list[Row]  # missed, with neither

    @property
    def rows(self) -> int:
        return sum(map(len, self))

    @property
    def share(self) -> float:
        return len(self.agreed) / self.rows


def dated_rows(table: Path) -> Iterator[Row]:
    """Rows with a digit in the text and a year from the museum; English ones, if it says."""
    with table.open(encoding="utf-8", newline="") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            years = [int(row[key]) for key in ("begin", "end") if row[key].lstrip("-").isdigit()]
            if years and row.get("lang", "en") == "en" and any(map(str.isdigit, row["text"])):
                yield Row(row["text"], min(years), max(years))


def overlaps(span: DateSpan, row: Row) -> bool:
    first = year_of(span.begin) if span.begin else -math.inf
    last = year_of(span.end) if span.end else math.inf
    return first <= row.last + SLACK_YEARS and last >= row.first - SLACK_YEARS


def score(table: Path) -> Score:
    result = Score([], [], [])
    for row in dated_rows(table):
        span, fault = read_date(row.text)
        if span and overlaps(span, row):
            result.agreed.append(row)
        else:
            (result.reported if fault else result.silent).append(row)
    return result


def print_misses(result: Score) -> None:
    for row in result.reported + result.silent:
        span, fault = read_date(row.text)
        ours = fault.code if fault else show_span(span.begin, span.end) if span else "no date"
        print(f"    {row.text!r}: {ours}; the museum has {row.first} to {row.last}")


def main() -> int:
    parser = argparse.ArgumentParser(description="Compare dates as read with museums' own years.")
    parser.add_argument("--misses", action="store_true", help="list the rows that do not agree")
    arguments = parser.parse_args()
    if not DATA.is_dir():
        parser.error("needs ../shared/data, which is not part of the repository")
    print(f"{'table':16} {'rows':>5} {'overlap':>8} {'target':>7} {'reported':>9} {'silent':>7}")
    missed = False
    for name, target in TARGETS.items():
        result = score(DATA / name / "dates.tsv")
        missed |= result.share < target
        print(
            f"{name:16} {result.rows:5} {result.share:8.1%} {target:7.0%} "
            f"{len(result.reported):9} {len(result.silent):7}"
        )
        if arguments.misses:
            print_misses(result)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
