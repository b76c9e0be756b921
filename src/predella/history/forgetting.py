"""Taking the names that the `forget` setting lists out of a ledger."""

import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from itertools import chain

from predella.history.files import Prefixes
from predella.history.ledger import Ledger
from predella.link.collection import Collection
from predella.problems import Problem, quoted, warning
from predella.project.settings import REDIRECTS_FILE, Project
from predella.project.urls import slug_of
from predella.read.pages import MarkdownPage

_BETWEEN_WORDS = re.compile(r"[._-]")


def _record_of_list(path: str) -> str:
    """Return the record that a path such as `links/person/ann.made.1` is about."""
    return path.removeprefix("links/").partition(".")[0]


class Forgetting:
    """It finds the addresses that must go. Each item is a path, or a name within any slug."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._paths = set()
        self._names = []
        for item in project.forget:
            path = project.urls.written_path(item)
            if path:
                self._paths.add(path)
            else:
                self._names.append(set(slug_of(item).split("-")))

    def names(self, path: str) -> bool:
        """Tell whether the setting lists this path, or a name that is in it in any order."""
        if path in self._paths:
            return True
        parts = path.split("/")
        words = [set(_BETWEEN_WORDS.split(part)) for part in parts[1:] or parts]
        return any(name <= some for name in self._names for some in words)

    def forget_records(self, ledger: Ledger) -> set[str]:
        """Remove the listed records that are withdrawn, and return their paths.

        Their earlier names go with them, and so do the records that they implied.
        """
        withdrawn = {path for path, entry in ledger.entries.items() if entry.is_withdrawn}
        unpublished = withdrawn | ledger.redirects.keys()
        paths = set(filter(self.names, unpublished))
        paths |= {former for former, target in ledger.redirects.items() if target in paths}
        paths |= {path for path in unpublished if _record_of_list(path) in paths}
        for path in withdrawn:
            is_part = ledger.entries[path].role == "part"
            if is_part and f"object/{ledger.owner_of(path)}" in paths:
                paths.add(path)
        for path in paths:
            ledger.entries.pop(path, None)
        ledger.redirects = {
            former: target
            for former, target in ledger.redirects.items()
            if former not in paths and target not in paths
        }
        return paths

    def forget_files(self, ledger: Ledger, records: Set[str], prefixes_of: Prefixes) -> None:
        """Remove the former files of forgotten records, and any with a listed name."""
        prefixes = tuple(filter(None, (one for path in records for one in prefixes_of(path))))

        def must_go(file: str) -> bool:
            return file not in ledger.files and (file.startswith(prefixes) or self.names(file))

        ledger.former_files = {
            file: None if target and must_go(target) else target
            for file, target in ledger.former_files.items()
            if not must_go(file)
        }

    def warnings(
        self, collection: Collection, pages: Sequence[MarkdownPage], previous: Ledger | None
    ) -> Iterator[Problem]:
        """Yield a warning for each listed name that the content still has, or that nothing has."""
        places = {page.path: (page.file, 1) for page in pages}
        for item in collection.items:
            places[item.entry.path] = (item.entry.file, item.entry.line)
            places |= {file.path: (file.file, file.line) for file in item.entry.files}
        for path in filter(self.names, places):
            message = f"{path} is listed under `forget`, but is still published"
            hint = "remove it, or take the name out of every record and file name that has it"
            yield warning("not-forgotten", message, hint).at(*places[path])
        for former in filter(self.names, collection.redirects):
            message = f"{former} is listed under `forget`, but the content still redirects it"
            hint = f"remove it from {REDIRECTS_FILE} or from former_ids, or it will come back"
            yield self._project.at_setting(warning("not-forgotten", message, hint), "forget")
        if not previous:
            return
        known = (
            places,
            previous.entries,
            previous.redirects,
            previous.files,
            previous.former_files,
        )
        for one in self._project.forget:
            alone = Forgetting(replace(self._project, forget=(one,)))
            if not any(map(alone.names, chain(*known))):
                message = f"no address that the site remembers matches {quoted(one)}"
                hint = "if it is forgotten now, remove it; otherwise give its path from ledger.json"
                yield self._project.at_setting(warning("not-forgotten", message, hint), "forget")
