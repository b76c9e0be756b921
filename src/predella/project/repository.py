"""Addresses at GitHub or GitLab, where the content is kept."""

from typing import NamedTuple
from urllib.parse import quote


class Repository(NamedTuple):
    url: str
    is_gitlab: bool
    branch: str
    folder: str  # that holds content/: empty, or with a last slash

    def _at(self, action: str, file: str) -> str:
        way = "-/" if self.is_gitlab else ""
        return f"{self.url}/{way}{action}/{quote(f'{self.branch}/{self.folder}{file}')}"

    def source(self, file: str, line: int) -> str:
        return self._at("blob", file) + (f"#L{line}" if line > 1 else "")

    def history(self, file: str) -> str:
        return self._at("commits", file)

    def new_file(self, folder: str) -> str:
        """The page that adds a file. The query fills it in, with the keys of `new_file_keys`."""
        return self._at("new", folder)

    @property
    def new_file_keys(self) -> tuple[str, str]:
        return ("file_name", "content") if self.is_gitlab else ("filename", "value")
