"""`predella map`."""

import sys
from pathlib import Path

from predella import reporting
from predella.editing import schemas
from predella.editing.blanks import schema_line
from predella.editing.drafting import draft_mapping
from predella.problems import Problem, Refused
from predella.project import Notation
from predella.read.fields.kinds import FOLDERS
from predella.read.files import Shelf, files_in
from predella.read.reading import Reading
from predella.read.settings import read_project
from predella.read.sheets import SheetOptions, is_sheet
from predella.read.tables.mapping import mapping_files
from predella.read.tables.table import open_sheet


def run(table: Path) -> int:
    if not table.is_file() or not is_sheet(table.name):
        raise Refused(f"{table} is not a table; name a CSV, TSV, XLSX or ODS file")
    names = [table.with_name(name) for name in mapping_files(table.name)]
    for name in names:
        if name.exists() or name.is_symlink():
            raise Refused(f"{name} is there already; edit it, or remove it to start again")
    above = table.resolve().parents
    folder = next((f for f in above if f.name in FOLDERS and f.parent.name == "content"), None)
    kind = FOLDERS[folder.name] if folder else "object"
    project = read_project(folder.parents[1])[0] if folder else None
    notation = project.notation if project else Notation()

    problems: list[Problem] = []
    shelf = Shelf({table.name}, files_in(table.parent))
    sheet = open_sheet(table.name, shelf, SheetOptions(notation.encoding), kind, problems)
    sys.stderr.write(reporting.as_text(problems, table.parent))
    if not sheet:
        return 1
    head = ""
    if project and (project.root / schemas.FOLDER).is_dir():
        head = schema_line("mapping", above.index(project.root))
    text = draft_mapping(sheet, kind, Reading(names[0].name, notation))
    names[0].write_text(head + text, "utf-8", newline="\n")
    print(f"Wrote {names[0]}. Columns marked `ignore` are not published.", file=sys.stderr)
    return 0
