"""What is different for records that another system exported, and that nobody edits here."""

from collections.abc import Iterable
from dataclasses import replace
from posixpath import dirname

from predella.problems import Problem, warning
from predella.project.settings import Notation

WITHHELD = warning(
    "withheld-fields",
    "not published, as it may be private",
    "if something here is meant for visitors, export it in a public field",
)
UNREAD = warning(
    "unread-fields",
    "not published, as no page has a place for it",
    "nothing need be done, unless visitors should see it: then export it in another field",
)


def imported(notation: Notation) -> Notation:
    """Return the notation of an export, whose text is plain and whose bad values are left out."""
    return replace(notation, markup="plain", is_imported=True)


def once_for_each_folder(problems: Iterable[Problem]) -> list[Problem]:
    """Return the problems, with all that a folder's exports left out named in one warning."""
    merged: list[Problem] = []
    left_out: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        if problem.code in (WITHHELD.code, UNREAD.code):
            left_out.setdefault((dirname(problem.file), problem.code), []).append(problem)
        else:
            merged.append(problem)
    for (folder, _), alike in left_out.items():
        names = ", ".join(f'"{name}"' for name in sorted({str(p.field) for p in alike}))
        files = len({problem.file for problem in alike})
        where = f" (in {files:,} files of {folder}/)" if files > 1 else ""
        message = f"{alike[0].message}{where}: {names}"
        merged.append(alike[0]._replace(field=None, message=message))
    return merged
