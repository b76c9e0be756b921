"""Reading back which objects a built site holds."""

import csv
from itertools import count
from pathlib import Path

from predella.project import urls
from predella.project.urls import SITE_MARKER


def objects_in_site(site: Path) -> set[str] | None:
    """Return the paths of the site's objects, or None if there is no site that can tell.

    They are taken from its table of objects, which lists exactly these, whatever their kind
    and wherever a host's limits have put their files.
    """
    if not (site / SITE_MARKER).is_file():
        return None
    csv.field_size_limit(2**31 - 1)  # a description may be longer than the default
    paths: set[str] = set()
    for number in count(1):
        part = site / urls.download_part(urls.TABLE_DOWNLOAD, number)
        if not part.is_file():
            break
        try:
            with part.open(encoding="utf-8-sig", newline="") as table:
                rows = csv.reader(table)
                column = next(rows, []).index("uri")
                paths.update("/".join(row[column].split("/")[-2:]) for row in rows)
        except (OSError, ValueError, IndexError, csv.Error):
            return None
    return paths if number > 1 else None
