"""A folder beside the site in which the next one is written."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from predella import cache
from predella.problems import Refused
from predella.publish.swapping import exchange

MARKER = ".predella-site"
_MARKER_TEXT = "Predella made this folder, and replaces all of it with each build.\n"
_SOURCES = ("content", "templates", ".git", cache.FOLDER)


class Staging:
    def __init__(self, site: Path) -> None:
        self.site = site
        self.folder = site.with_name(f".{site.name}.new")
        self._aside = site.with_name(f".{site.name}.old")

    def clean(self) -> None:
        """Also after a build that was killed, perhaps between the two steps of `publish`."""
        if (self._aside / MARKER).is_file() and not (
            self.site.exists() or self._aside.is_symlink()
        ):
            self._aside.rename(self.site)
        for path in (self.folder, self._aside):
            if path.is_symlink() or path.is_file():
                path.unlink()
            shutil.rmtree(path, ignore_errors=True)

    def begin(self) -> None:
        self.folder.mkdir()
        (self.folder / MARKER).write_text(_MARKER_TEXT, newline="\n")

    def publish(self) -> None:
        if not self.site.exists():
            self.folder.rename(self.site)
        elif not exchange(self.folder, self.site):
            self.site.rename(self._aside)
            self.folder.rename(self.site)


@contextmanager
def staging(out: Path | None, root: Path) -> Iterator[Staging]:
    """Waits for any other build of the same site. Raises Refused."""
    site = Path(os.path.realpath(out or root / "site"))
    if not out and not site.is_relative_to(root):
        raise Refused(f"{root / 'site'} is a link that leaves the project; remove it, or use --out")
    _check(site, root)
    site.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(site.with_name(f".{site.name}.lock")):
        stage = Staging(site)
        stage.clean()
        try:
            yield stage
        finally:
            stage.clean()


def _check(site: Path, root: Path) -> None:
    sources = [(root / name).resolve() for name in _SOURCES]
    if any(source.is_relative_to(site) or site.is_relative_to(source) for source in sources):
        raise Refused(
            f"the site cannot be written to {site}: that would replace the project's files"
        )
    if site.exists() and not (site / MARKER).is_file() and (site.is_file() or any(site.iterdir())):
        raise Refused(
            f"{site} was not made by Predella, so it will not be replaced;"
            " remove it, or name another folder with --out"
        )
