"""Putting one file in a second place."""

import os
import shutil
import sys
from pathlib import Path

from predella.execution import cache


def may_link(cached: str, site: Path) -> bool:
    """Tell whether a cached file, if linked into a site, could be read by all who read the rest.

    On Windows a file keeps the access list of the folder in which it was made. That is the right
    one only if the project holds both the cache and the site.
    """
    if sys.platform != "win32":
        return True
    project, is_in_project, _ = Path(cached).as_posix().rpartition(f"/{cache.FOLDER}/")
    return bool(is_in_project) and site.is_relative_to(project)


def link(source: str, target: str) -> None:
    """Make a hard link where the file system allows one, and else a copy."""
    try:
        os.link(source, target)
    except FileExistsError:
        raise  # copying over a link would change the cache through it
    except OSError:
        shutil.copyfile(source, target)
