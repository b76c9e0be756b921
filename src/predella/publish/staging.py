"""The folder in which the next site is written: beside the site if possible, or else within it."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path

from filelock import FileLock

from predella.execution import cache, retrying
from predella.media.paths import MEDIA
from predella.problems import Refused
from predella.project.site_folder import NOT_OF_THE_SITE, WORK, entries_of
from predella.project.urls import LEDGER, SITE_MARKER, short_hash
from predella.publish import in_place
from predella.publish.mirroring import MirroredFiles, mirror
from predella.publish.swapping import exchange

_MARKER_TEXT = "Predella made this folder, and replaces all of it with each build.\n"
_SOURCES = ("content", "templates", ".git", cache.FOLDER, cache.SPARES)
_MANY_FILES = 3000


class Staging:
    """The folder in which the next site is written, and the steps that publish it.

    With a `spare`, the next site starts as a mirror of the last, and only changes are written.

    The site that is replaced is kept there. Mirroring into it is quick, as it has most files
    already, and it need not be removed file by file.

    With `work`, a folder within the site, the site's folder stays and its entries are replaced.
    """

    def __init__(self, site: Path, spare: Path | None, work: Path | None) -> None:
        self.site = site
        self._spare = spare
        self._is_mirror = bool(spare) and (site / SITE_MARKER).is_file()
        self._is_in_place = bool(work)
        self.folder = work / "new" if work else site.with_name(f".{site.name}.new")
        self._aside = work / "old" if work else site.with_name(f".{site.name}.old")

    def clean(self) -> None:
        """Remove what a build has left behind, or keep it as the spare.

        If `publish` got no further than moving something aside, that is put back.
        """
        has_old_site = (self._aside / SITE_MARKER).is_file() and not self._aside.is_symlink()
        if self._is_in_place:
            in_place.put_back(self.site, self.folder, self._aside)
        elif has_old_site and not self.site.exists():
            retrying.rename(self._aside, self.site)
        for path in (self.folder, self._aside):
            if path.is_symlink() or path.is_file():
                path.unlink()
            elif self._spare and _is_mostly_shared(path):
                with suppress(OSError):  # there is a spare already, or it is on another disk
                    path.rename(self._spare)
            shutil.rmtree(path, ignore_errors=True)

    def has_much_to_mirror(self) -> bool:
        """Tell whether `begin` will have thousands of files to link."""
        return self._is_mirror and len(_some_files(self.site)) == _MANY_FILES

    def begin(self) -> MirroredFiles:
        """Make the folder, as a mirror of the last site if possible, and return its files."""
        for leftover in (self.folder, self._aside):  # that `clean` found in use
            retrying.remove(leftover)
        if self._spare and self._is_mirror and self._spare.is_dir():
            with suppress(OSError):
                self._spare.rename(self.folder)
        self.folder.mkdir(exist_ok=True)
        if not self._is_mirror:
            return MirroredFiles()
        left_out = {*NOT_OF_THE_SITE, MEDIA.rstrip("/")}  # the cache has the media
        mirror(str(self.site), str(self.folder), but=left_out)
        return MirroredFiles(str(self.folder))

    def publish(self) -> None:
        """Put the folder in the site's place, in one step where the system can."""
        (self.folder / SITE_MARKER).write_text(_MARKER_TEXT, newline="\n")
        if self._is_in_place:
            in_place.move_into(self.site, self.folder, self._aside)
        elif not self.site.exists():
            retrying.rename(self.folder, self.site)
        elif not exchange(self.folder, self.site):
            retrying.rename(self.site, self._aside)
            retrying.rename(self.folder, self.site)


def _some_files(folder: Path) -> list[str]:
    files = (f"{parent}/{name}" for parent, _, names in os.walk(folder) for name in names)
    return list(islice(files, _MANY_FILES))


def _is_mostly_shared(folder: Path) -> bool:
    """Tell whether most files of a folder are hard links to files elsewhere.

    Otherwise a spare would take as much room as the site, and slow the next build.
    """
    files = _some_files(folder)
    with suppress(OSError):
        return sum(os.lstat(file).st_nlink > 1 for file in files) > len(files) / 2
    return False


@contextmanager
def staging(out: Path | None, root: Path, reuses: bool) -> Iterator[Staging]:
    """Lock the site against other builds, and yield its staging folder.

    Raises Refused if the site would replace files that Predella did not make.
    """
    site = Path(os.path.realpath(out or root / "site"))
    if not out and not site.is_relative_to(root):
        raise Refused(f"{root / 'site'} is a link that leaves the project; remove it, or use --out")
    _refuse_unsafe_target(site, root)
    site.parent.mkdir(parents=True, exist_ok=True)
    work = None if in_place.is_replaceable(site) else in_place.make_work_folder(site)
    with FileLock(work / "lock" if work else site.with_name(f".{site.name}.lock")):
        spare = cache.spare_folder(root, short_hash(ascii(site))) if reuses else None
        stage = Staging(site, spare, work)
        stage.clean()
        try:
            yield stage
        finally:
            stage.clean()


def _refuse_unsafe_target(site: Path, root: Path) -> None:
    sources = [(root / name).resolve() for name in _SOURCES]
    if any(source.is_relative_to(site) or site.is_relative_to(source) for source in sources):
        raise Refused(
            f"the site cannot be written to {site}: that would replace the project's files"
        )
    if site.exists() and not _is_ours(site):
        raise Refused(
            f"{site} was not made by Predella, so it will not be replaced;"
            " remove it, or name another folder with --out"
        )


def _is_ours(site: Path) -> bool:
    """Tell whether a path is a site of Predella's, or a folder with nothing to lose."""
    if not site.is_dir():
        return False
    entries = entries_of(site)
    if (site / WORK).is_dir():
        entries.discard(LEDGER)  # of a first build that was killed just after it had placed that
    return not entries or (site / SITE_MARKER).is_file()
