"""Read the project's own `templates/` folder."""

from collections.abc import Iterator
from pathlib import Path

from predella.media.stripping import metadata_fault
from predella.problems import Problem, Unreadable, error, nearest, quoted, warning
from predella.project.settings import Project
from predella.project.themes import (
    BUILT_IN,
    FOLDER,
    TRANSLATIONS,
    Theme,
    built_in_digest,
    built_in_languages,
    built_in_texts,
)
from predella.project.urls import ASSETS
from predella.read.context import ParseContext
from predella.read.fields.declaration import wrong_shape
from predella.read.fields.registry import ENGLISH_LABELS
from predella.read.files import files_in, files_under, read_text, read_tree
from predella.read.tree import Mapping, SourceLocation
from predella.read.yaml_tree import parse_yaml


def read_theme(project: Project) -> tuple[Theme, list[Problem]]:
    """Return the project's own templates, translations and assets, and their problems."""
    templates: list[tuple[str, str]] = []
    texts: list[tuple[str, str, str]] = []
    assets: list[str] = []
    is_ours = (project.root / FOLDER).resolve() == BUILT_IN.resolve()
    files, problems = ([], []) if is_ours else files_under(project.root, FOLDER)
    for file in files:
        name, context = file.removeprefix(FOLDER + "/"), ParseContext(file, project.notation)
        try:
            if name.startswith(ASSETS + "/"):
                assets.append(name)
                context.report(metadata_fault(project.root / file), SourceLocation(1))
            elif name.startswith(TRANSLATIONS + "/") and name.endswith((".yaml", ".yml")):
                language = name.split("/")[1].partition(".")[0].lower()
                texts += ((language, *text) for text in _own_texts(project.root, context))
            elif name.endswith(".html"):
                templates.append((name, read_text(files_in(project.root), context)))
            elif not name.upper().startswith("README"):
                hint = "templates end in .html; other files go in templates/assets/"
                context.report(
                    warning("unread-file", "this file was not read", hint), SourceLocation(1)
                )
        except Unreadable as failure:
            context.report(failure.fault, SourceLocation(failure.line))
        problems += context.problems
    known = {*(language for language, _, _ in texts), *built_in_languages()}
    for language in project.languages:
        if not {language, language.partition("-")[0]} & known:
            message = f"the pages in {language} have their menus and headings in English"
            hint = f"translate them in templates/translations/{language}.yaml"
            problems.append(
                project.at_setting(warning("no-translation", message, hint), "languages")
            )
    plugins = tuple((name, version, project.root) for name, version in project.plugins)
    theme = Theme(tuple(templates), tuple(texts), tuple(assets), built_in_digest(), plugins)
    return theme, problems


def _own_texts(root: Path, context: ParseContext) -> Iterator[tuple[str, str]]:
    tree = read_tree(files_in(root), context, parse_yaml) or Mapping(1)
    if type(tree) is not Mapping:
        context.report(wrong_shape("keys with values", tree, "objects: Objects"), SourceLocation(1))
        return
    english = built_in_texts("en") | ENGLISH_LABELS
    for key, text in tree.items():
        if not isinstance(text, str):
            context.report(
                error("wrong-shape", "this should be one text", "put it in quotes"),
                tree.location_of(key),
            )
            continue
        meant = None if key in english else nearest(key, english, 0.9)
        if meant:
            message = f"the theme has no text {quoted(key)}"
            context.report(
                warning("unknown-key", message, f'did you mean "{meant}"?'), tree.location_of(key)
            )
        yield key, text
