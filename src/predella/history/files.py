"""Remembering the files that are neither a record nor a page: manifests, images, lists and such."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import takewhile

from predella.history.ledger import Ledger, last_of_chain
from predella.history.ledger_file import FILE_PATH
from predella.link.redirects import EVERYTHING
from predella.media.paths import MEDIA

# For a record's path, it gives how the paths of that record's files start. The lists for any two
# records are of one length and order, and have None where a record can have no such file.
Prefixes = Callable[[str], Sequence[str | None]]

_TOP = ""  # the site's root, as the target of a folder


def note_files(
    ledger: Ledger,
    previous: Ledger | None,
    files: Mapping[str, str],
    redirects: Mapping[str, str],
    prefixes_of: Prefixes,
) -> None:
    """Put the files of the new site into its ledger, with the fate of those that it has lost."""
    before = previous.files if previous else {}
    ledger.files = {p: size for p, size in files.items() if p in before or FILE_PATH.fullmatch(p)}
    fates: dict[str, str | None] = dict(previous.former_files) if previous else {}
    fates |= dict.fromkeys(before.keys() - files.keys())
    had_other_tiles = set()
    for former, file, is_of_one_kind in _renamed(sorted(ledger.files), redirects, prefixes_of):
        # A ledger from git, or none, cannot say which files there were under the former name.
        if former in fates or (not before and is_of_one_kind and FILE_PATH.fullmatch(former)):
            fates[former] = file
        had_lost_tiles = previous and previous.former_files.get(former, "") is None
        if had_lost_tiles or before.get(former, files[file]) != files[file]:
            had_other_tiles.add(file)
    for path in [path for path in fates if path not in files]:
        folder, slash, rest = path.partition("/")
        if slash and f"{folder}/" in fates and f"{folder}/" not in files:  # of a language
            fates[path] = rest

    published = {_TOP, *files}
    ledger.former_files = {
        path: last_of_chain(path, fates, published) for path in fates if path not in published
    }
    for path, target in ledger.former_files.items():
        if target == path:
            ledger.former_files[path] = None
    # An image of another size has other tiles, and its folder has lost the old ones.
    had_other_tiles |= files.keys() & fates.keys()
    had_other_tiles |= {path for path, size in before.items() if files.get(path, size) != size}
    for path in had_other_tiles:
        if path.startswith(MEDIA) and path.endswith("/"):
            ledger.former_files[path] = None


def file_routes(ledger: Ledger) -> dict[str, str | None]:
    """Return where each former file leads now, and None for one that is gone."""
    return {
        path: target if target == _TOP or target in ledger.files else None
        for path, target in ledger.former_files.items()
    }


def _renamed(
    files: Sequence[str], redirects: Mapping[str, str], prefixes_of: Prefixes
) -> Iterator[tuple[str, str, bool]]:
    """Yield each file of a record that has moved, after the path that it had under the old name."""
    for former, present in redirects.items():
        if present == EVERYTHING:
            continue
        is_of_one_kind = former.partition("/")[0] == present.partition("/")[0]
        for old, new in zip(prefixes_of(former), prefixes_of(present), strict=True):
            if old and new and old != new:
                for file in _starting_with(new, files):
                    yield old + file.removeprefix(new), file, is_of_one_kind


def _starting_with(prefix: str, files: Sequence[str]) -> Iterator[str]:
    following = (files[index] for index in range(bisect_left(files, prefix), len(files)))
    return takewhile(lambda file: file.startswith(prefix), following)
