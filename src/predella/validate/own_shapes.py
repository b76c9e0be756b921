"""Read the institution's own shapes."""

import re

from predella.problems import Problem, Unreadable, warning
from predella.project.settings import Project
from predella.read.context import ParseContext
from predella.read.files import files_in, files_under, read_text
from predella.read.tree import SourceLocation
from predella.validate.shapes import FOLDER, ShapesFile


def read_own_shapes(project: Project) -> tuple[tuple[ShapesFile, ...], list[Problem]]:
    """Return the institution's files that can be used, and what is wrong with the others."""
    files, problems = files_under(project.root, FOLDER)
    shapes: list[ShapesFile] = []
    for file in files:
        if not file.lower().endswith(".ttl"):
            hint = "rules are SHACL in Turtle, in files that end in .ttl"
            problems.append(warning("unread-file", "this file was not read", hint).at(file))
            continue
        from predella.validate.reference_engine import check_shapes

        context = ParseContext(file, project.notation)
        try:
            turtle = read_text(files_in(project.root), context)
            context.report(check_shapes(turtle), SourceLocation(1))
            name = re.sub(r"[^\w.-]+", "-", file.removeprefix(FOLDER + "/"), flags=re.ASCII)
            shapes.append(ShapesFile(name, turtle))
        except Unreadable as failure:
            context.report(failure.fault, SourceLocation(failure.line))
        problems += context.problems
    return tuple(shapes), problems
