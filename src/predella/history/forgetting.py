"""Taking the names that the `forget` setting lists out of a ledger."""

import re
from collections.abc import Iterator, Set

from predella.history.files import Prefixes
from predella.history.ledger import Ledger
from predella.link.collection import Collection
from predella.problems import Problem, warning
from predella.project.settings import Project
from predella.project.urls import slug_of


def _record_of_list(path: str) -> str:
    """Return the record that a path such as `links/person/ann.made.1` is about."""
    return path.removeprefix("links/").partition(".")[0]


class Forgetting:
    """It finds the addresses that must go. Each item is a path, or a name within any slug."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._paths = set()
        names = []
        for item in project.forget:
            path = project.urls.written_path(item)
            if path:
                self._paths.add(path)
            else:
                names.append(slug_of(item))
        within = rf"(?:^(?!.*/)|[/-])(?:{'|'.join(names)})(?:$|[/._-])"
        self._names = re.compile(within) if names else None

    def names(self, path: str) -> bool:
        """Tell whether the setting lists this path, or a name that is in it."""
        return path in self._paths or bool(self._names and self._names.search(path))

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

    def warnings(self, collection: Collection) -> Iterator[Problem]:
        """Yield a warning for each listed address that the content still publishes."""
        for item in collection.items:
            if self.names(item.entry.path):
                message = f"{item.entry.path} is listed under `forget`, but is still published"
                hint = "remove the record, or the name from every record that has it"
                yield warning("not-forgotten", message, hint).at(item.entry.file, item.entry.line)
