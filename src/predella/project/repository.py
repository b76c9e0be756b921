"""Addresses at GitHub or GitLab, where the content is kept."""

from typing import NamedTuple
from urllib.parse import quote


class Repository(NamedTuple):
    """A repository makes links to the project's files on its forge."""

    url: str
    is_gitlab: bool
    branch: str
    folder: str  # that holds content/: empty, or with a last slash

    def _at(self, action: str, file: str) -> str:
        way = "-/" if self.is_gitlab else ""
        return f"{self.url}/{way}{action}/{quote(f'{self.branch}/{self.folder}{file}')}"

    def source(self, file: str, line: int) -> str:
        """Return the address of a file, at a line if one is known."""
        return self._at("blob", file) + (f"#L{line}" if line > 1 else "")

    def history(self, file: str) -> str:
        """Return the address of a file's history."""
        return self._at("commits", file)

    def new_file(self, folder: str) -> str:
        """Return the address of the page that adds a file. Its query takes `new_file_keys`."""
        return self._at("new", folder)

    @property
    def new_file_keys(self) -> tuple[str, str]:
        """The query's keys for a new file's name and content. GitLab ignores the second."""
        return ("file_name", "content") if self.is_gitlab else ("filename", "value")
