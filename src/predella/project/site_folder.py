"""What an output folder holds beside the site's own files."""

import os
from pathlib import Path

WORK = ".predella-work"  # where the next site is written, if that cannot be beside this one
# These are never published, replaced or removed. All but the first come with a disk.
NOT_OF_THE_SITE = frozenset({WORK, "lost+found", "System Volume Information", "$RECYCLE.BIN"})


def entries_of(site: Path) -> set[str]:
    """Return the names at the top of a site."""
    return set(os.listdir(site)) - NOT_OF_THE_SITE  # noqa: PTH208
