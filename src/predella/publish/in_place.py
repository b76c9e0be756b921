"""Publishing into a folder that cannot itself be replaced, such as a mount point."""

import errno
import os
import secrets
import sys
from contextlib import ExitStack
from pathlib import Path

from predella.execution import retrying
from predella.media.linking import link
from predella.project.site_folder import WORK, entries_of
from predella.project.urls import LEDGER, SITE_MARKER
from predella.publish.swapping import exchange


def is_replaceable(site: Path) -> bool:
    """Tell whether a folder can be made beside the site, and renamed into its place."""
    if not site.is_dir():
        return True
    if os.path.ismount(site):
        return False
    trial = site.with_name(f".{site.name}.{secrets.token_hex(4)}")
    try:
        trial.mkdir()
    except OSError:
        return False
    trial.rmdir()
    # `ismount` misses a folder that is mounted from the same disk. Linux refuses a rename across
    # mounts before it looks for the file, so one of a file that is not there tells.
    try:
        (site / trial.name).rename(trial)
    except OSError as failure:
        return failure.errno != errno.EXDEV
    return True


def make_work_folder(site: Path) -> Path:
    """Return the folder within the site where the next one is written, unseen by a web server."""
    work = site / WORK
    if work.is_symlink():
        work.unlink()
    # On Windows, each file made in a private folder would stay private once published.
    work.mkdir(0o777 if sys.platform == "win32" else 0o700, exist_ok=True)
    return work


def move_into(site: Path, folder: Path, aside: Path) -> None:
    """Replace the site's entries with those of `folder`. A failure undoes what was done.

    The ledger is never absent. It is replaced last, so that what a killed build left half
    published is announced by the next. A first ledger goes before all else.
    """
    old, new = entries_of(site), entries_of(folder)
    names = sorted(new, key=lambda name: name != SITE_MARKER) + sorted(old - new)
    if LEDGER in names:
        names.remove(LEDGER)
        names.insert(len(names) if LEDGER in old else 0, LEDGER)
    aside.mkdir()
    with ExitStack() as undo:
        for name in names:
            live, fresh, kept = site / name, folder / name, aside / name
            if name in old and name in new and exchange(fresh, live):
                undo.callback(exchange, fresh, live)
            elif live.is_file() and fresh.is_file():
                link(str(live), str(kept))
                retrying.replace(fresh, live)
                undo.callback(retrying.replace, kept, live)
            else:
                if name in old:
                    retrying.rename(live, kept)
                    undo.callback(retrying.rename, kept, live)
                if name in new:
                    retrying.rename(fresh, live)
                    undo.callback(retrying.rename, live, fresh)
        undo.pop_all()


def put_back(site: Path, folder: Path, aside: Path) -> None:
    """Restore an entry that a killed build had moved aside, and had not yet replaced."""
    if aside.is_dir() and folder.is_dir():
        for name in (entries_of(aside) & entries_of(folder)) - entries_of(site):
            retrying.rename(aside / name, site / name)
