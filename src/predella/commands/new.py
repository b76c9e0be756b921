"""`predella new`."""

import sys
from pathlib import Path

from predella.editing import schemas
from predella.editing.blanks import blank_record, schema_line
from predella.problems import Refused
from predella.project.settings import SETTINGS_FILE
from predella.project.urls import slug_of
from predella.read.fields.kinds import FOLDERS

_KINDS = {"collection": "set", "enrichment": "annotation"}


def run(root: Path, noun: str, id: str) -> int:
    """Write a blank record of the kind that `noun` names, and return the exit status."""
    if not (root / SETTINGS_FILE).is_file():
        raise Refused(f"there is no {root / SETTINGS_FILE}; start a project with predella init DIR")
    if not id.strip() or not id.isprintable():
        raise Refused("an id is one line of text, as in RV-360-1")
    kind = _KINDS.get(noun, noun)
    folder = next(folder for folder, other in FOLDERS.items() if other == kind)
    path = root / "content" / folder / f"{slug_of(id.strip())}.yaml"
    if path.exists() or path.is_symlink():
        raise Refused(f"{path} is there already; edit it, or choose another id")
    head = schema_line(folder, 2) if (root / schemas.FOLDER).is_dir() else ""
    path.parent.mkdir(exist_ok=True)
    path.write_text(head + blank_record(kind, id.strip()), "utf-8", newline="\n")
    print(f"Wrote {path}.", file=sys.stderr)
    return 0
