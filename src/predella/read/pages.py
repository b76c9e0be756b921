"""Read the Markdown pages in content/pages/."""

import os
import re
from typing import NamedTuple
from unicodedata import normalize

from predella.model import languages
from predella.problems import Fault, Problem, Unreadable, error, has_errors, quoted, warning
from predella.project.settings import Project, Text
from predella.project.urls import ASSETS, INDEX, RESERVED_PAGES, slug_of
from predella.read.context import ParseContext
from predella.read.fields.declaration import Field, Struct
from predella.read.fields.values import FLAG, PLAIN, TEXT
from predella.read.file_ids import former_slugs
from predella.read.files import files_in, files_under, read_text
from predella.read.tree import Mapping, SourceLocation, writable_file
from predella.read.yaml_tree import parse_yaml

FOLDER = "content/pages"

FRONT_MATTER = Struct(
    "a page",
    [
        Field("title", TEXT, "Its first heading, or its file's name, if absent.", "About"),
        Field("description", TEXT, "A sentence for lists and search engines.", "Who we are."),
        Field("cover", PLAIN, "The id of the object whose image stands for it.", "RV-360-1"),
        Field("story", FLAG, "Whether it is listed as a story. So if it names a record.", "false"),
        Field(
            "former_ids",
            PLAIN,
            "Earlier names of this file, or paths such as `object/jar`; their URLs redirect here.",
            "[our-story]",
            many=True,
        ),
        Field("draft", FLAG, "`true` keeps the page out of the site.", "true"),
    ],
)
_FRONT = re.compile(r"---[ \t]*\n(.*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)", re.DOTALL)
_HEADING = re.compile(r"\s*# +([^\n]*[^\n #])[ #]*(?:\n|$)")
# `[words](object:ID)` links to a record and `![caption](object:ID)` shows it, except within code.
MENTION = re.compile(
    r"`[^`\n]*`|(?P<shown>!)?\[(?P<words>[^\[\]]*)\]\("
    r"(?P<kind>object|person|group|place|concept|collection):(?P<id>(?:[^()\n]|\([^()\n]*\))+)\)"
)
_PAGE_LINK = re.compile(r"`[^`\n]*`|\]\(/?([^():#\s]+\.md)(?:#[^()\s]*)?\)")
_PICTURE = re.compile(r"`[^`\n]*`|!\[[^\[\]]*\]\(/?([^():#\s]+)[\s)]")


class Mention(NamedTuple):
    """A mention is a place where a page or a setting names a record."""

    kind: str
    id: str
    file: str
    line: int


class MarkdownPage(NamedTuple):
    """A Markdown page holds its title, description and text in each of its languages."""

    path: str  # INDEX for the text on the home page
    title: Text
    description: Text
    markdown: Text
    mentions: list[Mention]
    is_story: bool
    file: str
    former_ids: list[str]


def read_pages(project: Project) -> tuple[list[MarkdownPage], list[Problem]]:
    """Return the pages that have no errors, and the problems of all.

    `about.nl.md` is `about.md` in another language.
    """
    files, problems = files_under(project.root, FOLDER)
    pages: dict[str, MarkdownPage] = {}
    taken: dict[tuple[str, str], str] = {}
    links: list[tuple[str, str, int]] = []
    for file in files:
        name, _, suffix = normalize("NFC", file).removeprefix(FOLDER + "/").rpartition(".")
        if suffix.lower() not in ("md", "markdown"):
            hint = "pages are Markdown files that end in .md"
            problems.append(warning("unread-file", "this file was not read", hint).at(file))
            continue
        context = ParseContext(file, project.notation)
        id, tag = _id_and_language(name, project)
        path = INDEX if id.lower() == INDEX else slug_of(id)
        if path in RESERVED_PAGES or path in project.languages[1:] or (path, tag) in taken:
            message = f"the address {path} is taken by {taken.get((path, tag), 'the site itself')}"
            hint = "rename this file"
            if (path, tag) in taken and len(project.languages) > 1:
                hint += (
                    f"; a page is in {project.language} unless its name ends in another language"
                )
                hint += f", as {path}.{project.languages[1]}.md does"
            context.report(error("slug-collision", message, hint), SourceLocation(1))
        taken.setdefault((path, tag), file)
        try:
            text = read_text(files_in(project.root), context)
            page = _read_page(path, name, tag, text, context)
        except Unreadable as failure:
            context.report(failure.fault, SourceLocation(failure.line))
        else:
            if page and not has_errors(context.problems):
                if path not in pages:
                    page.former_ids.extend(former_slugs(id))
                pages[path] = _joined(pages[path], page) if path in pages else page
                found = (link for link in _PAGE_LINK.finditer(text) if link[1])
                _check_pictures(text, project, context)
                links += ((link[1], file, text.count("\n", 0, link.start()) + 1) for link in found)
        problems += context.problems
    for target, file, line in links:
        if target.removesuffix(".md") not in pages:
            hint = "link to a page by its address, as in [About](about.md): lower case, no folders"
            problems.append(
                warning("dangling-link", f"there is no page {quoted(target)}", hint).at(file, line)
            )
    return list(pages.values()), problems


def _check_pictures(text: str, project: Project, context: ParseContext) -> None:
    """Warn of each picture that the site will not have.

    content/media/ is published only through records, which say whose a picture is.
    """
    for found in _PICTURE.finditer(text):
        name = found[1]
        if name and not _is_asset(name, project):
            hint = (
                "write ![words](object:ID), or ![words](assets/NAME) for one in templates/assets/"
            )
            fault = warning("missing-media", f"the site has no picture {quoted(name)}", hint)
            context.report(fault, SourceLocation(text.count("\n", 0, found.start()) + 1))


def _is_asset(name: str, project: Project) -> bool:
    # `Path.is_file` would raise for a name that no file can have.
    return name.startswith(ASSETS + "/") and os.path.isfile(project.root / "templates" / name)  # noqa: PTH113


def _id_and_language(name: str, project: Project) -> tuple[str, str]:
    """Return the id and the language of the page in a file of this name."""
    stem, _, last = name.rpartition(".")
    tag = languages.read_tag(last) if stem else None
    if tag in project.languages:
        name = stem
    else:
        tag = project.notation.language
    return name, tag or ""


def _joined(first: MarkdownPage, other: MarkdownPage) -> MarkdownPage:
    """Merge two languages of one page."""
    return MarkdownPage(
        first.path,
        other.title | first.title,
        other.description | first.description,
        other.markdown | first.markdown,
        first.mentions + other.mentions,
        first.is_story or other.is_story,
        first.file,
        first.former_ids + other.former_ids,
    )


def _read_page(
    path: str, name: str, tag: str, text: str, context: ParseContext
) -> MarkdownPage | None:
    faults: list[tuple[Fault, SourceLocation]] = []
    text = writable_file(text, faults)
    front = _FRONT.match(text)
    front_matter = front[1] if front and front[1] else ""
    tree = parse_yaml("\n" + front_matter)  # the line of the opening ---
    for fault, location in faults + tree.faults:
        context.report(fault, location)
    parsed = FRONT_MATTER.parse(tree.value or Mapping(1), SourceLocation(2), context)
    if parsed is None or parsed.first("draft"):
        return None
    start = front.end() if front else 0
    title: Text = parsed.first("title", {})
    heading = _HEADING.match(text, start)
    if heading and (not title or heading[1] in title.values()):
        title, start = title or {"": heading[1]}, heading.end()
    title = title or {"": name.rpartition("/")[2].partition(".")[0].replace("-", " ").capitalize()}
    mentions = [Mention("object", id, context.file, at.line) for id, at in parsed.get("cover", ())]
    for found in MENTION.finditer(text, start):
        if found["id"]:
            line = text.count("\n", 0, found.start()) + 1
            mentions.append(Mention(found["kind"], found["id"].strip(), context.file, line))
    title, description = (
        {language or tag: words for language, words in part.items()}
        for part in (title, parsed.first("description", {}))
    )
    is_story = path != INDEX and parsed.first("story", bool(mentions))
    markdown, former_ids = {tag: text[start:]}, parsed.all("former_ids")
    return MarkdownPage(
        path, title, description, markdown, mentions, is_story, context.file, former_ids
    )
