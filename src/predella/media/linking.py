"""Putting one file in a second place."""

import os
import shutil


def link(source: str, target: str) -> None:
    """Make a hard link where the file system allows one, and else a copy."""
    try:
        os.link(source, target)
    except FileExistsError:
        raise  # copying over a link would change the cache through it
    except OSError:
        shutil.copyfile(source, target)
