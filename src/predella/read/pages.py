"""Markdown pages."""

import re
from typing import NamedTuple

from predella.problems import Fault, Problem, Unreadable, error, has_errors, warning
from predella.project import Project, Text
from predella.read.fields.declaration import Field, Struct
from predella.read.fields.values import FLAG, TEXT
from predella.read.files import files_under, read_text
from predella.read.reading import Reading
from predella.read.tree import Mapping, Spot, writable_file
from predella.read.yaml_tree import parse_yaml
from predella.urls import INDEX, RESERVED_PAGES, slug_of

FOLDER = "content/pages"

FRONT_MATTER = Struct(
    "a page",
    [
        Field(
            "title", TEXT, "Its title. Its first heading, or its file's name, if absent.", "About"
        ),
        Field("description", TEXT, "A sentence for search engines.", "Who we are."),
        Field("draft", FLAG, "`true` keeps the page out of the site.", "true"),
    ],
)
_FRONT = re.compile(r"---[ \t]*\n(.*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)", re.DOTALL)
_HEADING = re.compile(r"\s*# +(.+?)[ #]*(?:\n|$)")


class Page(NamedTuple):
    path: str  # INDEX for the text on the home page
    title: Text
    description: Text
    markdown: str


def read_pages(project: Project, problems: list[Problem]) -> list[Page]:
    """The sound pages."""
    pages: list[Page] = []
    taken: dict[str, str] = {}
    for file in files_under(project.root, FOLDER, problems):
        name, _, suffix = file.removeprefix(FOLDER + "/").rpartition(".")
        if suffix.lower() not in ("md", "markdown"):
            hint = "pages are Markdown files that end in .md"
            problems.append(warning("unread-file", "this file was not read", hint).at(file))
            continue
        reading = Reading(file, project.notation)
        path = INDEX if name.lower() == INDEX else slug_of(name)
        if path in RESERVED_PAGES or path in taken:
            message = f"the address {path} is taken by {taken.get(path, 'the site itself')}"
            reading.report(error("slug-collision", message, "rename this file"), Spot(1))
        taken.setdefault(path, file)
        try:
            page = _read_page(path, name, read_text(project.root, reading), reading)
        except Unreadable as failure:
            reading.report(failure.fault, Spot(failure.line))
        else:
            pages += [page] if page and not has_errors(reading.problems) else []
        problems += reading.problems
    return pages


def _read_page(path: str, name: str, text: str, reading: Reading) -> Page | None:
    faults: list[tuple[Fault, Spot]] = []
    text = writable_file(text, faults)
    front = _FRONT.match(text)
    tree = parse_yaml("\n" + ((front and front[1]) or ""))
    for fault, spot in faults + tree.faults:
        reading.report(fault, spot)
    parsed = FRONT_MATTER.parse(tree.value or Mapping(1), Spot(2), reading)
    if parsed is None or parsed.first("draft"):
        return None
    body = text[front.end() :] if front else text
    title: Text = parsed.first("title", {})
    heading = _HEADING.match(body)
    if heading and (not title or heading[1] in title.values()):
        title, body = title or {"": heading[1]}, body[heading.end() :]
    fallback = name.rpartition("/")[2].replace("-", " ").capitalize()
    return Page(path, title or {"": fallback}, parsed.first("description", {}), body)
