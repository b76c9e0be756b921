"""Telling of a copied table with one error, in place of one for each of its rows."""

import posixpath
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from predella.problems import Problem, Unreadable, error, quoted
from predella.read.files import files_in
from predella.read.stage import Content
from predella.read.tables.mapping import mapping_files

_CODE = "repeated-id"
_IDS_SHOWN = 3


class Copy(NamedTuple):
    """Two files that hold much the same records."""

    first: str
    repeating: str  # the later by path, whose rows have the errors
    ids: tuple[str, ...]  # those that both have
    lines: frozenset[int]  # of the rows with these ids in `repeating`
    is_identical: bool  # so that it makes no difference which of the two is published

    @property
    def file(self) -> str:
        """The likely copy: `objects (1).csv` rather than `objects.csv`, though it sorts first."""
        stem = posixpath.basename(self.repeating).partition(".")[0]
        name = posixpath.basename(self.first)
        is_named_after = stem in name and len(name) > len(posixpath.basename(self.repeating))
        return self.first if is_named_after else self.repeating


def find_copies(content: Content, problems: Sequence[Problem]) -> list[Copy]:
    """Return the pairs of files in which half the records of one are in the other too."""
    blamed = {problem.file for problem in problems if problem.code == _CODE}
    if not blamed:
        return []
    sizes = Counter(entry.file for entry in content.entries)
    homes: dict[tuple[str, str], str] = {}
    shared: dict[tuple[str, str], list[tuple[str, int]]] = {}
    for entry in content.entries:
        first = homes.setdefault((entry.kind, entry.id), entry.file)
        if first != entry.file and entry.file in blamed:
            shared.setdefault((first, entry.file), []).append((entry.id, entry.line))
    copies = []
    for (first, repeating), rows in shared.items():
        if len(rows) > 1 and len(rows) * 2 >= min(sizes[first], sizes[repeating]):
            ids = tuple(dict.fromkeys(id for id, _ in rows))
            lines = frozenset(line for _, line in rows)
            is_identical = _are_identical(first, repeating, content)
            copies.append(Copy(first, repeating, ids, lines, is_identical))
    return copies


def _are_identical(first: str, second: str, content: Content) -> bool:
    """Compare the mappings too: a copy that lacks its mapping may publish what that withholds."""
    read = files_in(content.project.root)

    def contents(file: str) -> list[bytes]:
        found = []
        for name in dict.fromkeys((file, *mapping_files(file))):
            try:
                found.append(read(name))
            except Unreadable:
                continue
        return found

    return contents(first) == contents(second)


def fold_repeated_ids(problems: Sequence[Problem], copies: Sequence[Copy]) -> list[Problem]:
    """Return the problems with one error for each copy, in place of those of its rows."""
    places = {(copy.repeating, line) for copy in copies for line in copy.lines}
    kept = [p for p in problems if p.code != _CODE or (p.file, p.line) not in places]
    return kept + [_one_error(copy) for copy in copies]


def _one_error(copy: Copy) -> Problem:
    other = copy.first if copy.file == copy.repeating else copy.repeating
    some = ", ".join(map(quoted, copy.ids[:_IDS_SHOWN])) + (", …" if copy.ids[_IDS_SHOWN:] else "")
    what = "is a copy" if copy.is_identical else "seems to be a copy or another export"
    message = f"{copy.file} {what} of {other}: {len(copy.ids):,} ids are in both ({some})"
    hint = "keep the current one, and move the other out of content/"
    if not copy.is_identical:
        hint += "; if they list different things, give those different ids"
    return error(_CODE, message, hint).at(copy.file)
