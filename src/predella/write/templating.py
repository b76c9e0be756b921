"""Render templates with Jinja, so that text stays text and a project's slip has a line."""

import traceback
from functools import lru_cache
from typing import Any

import jinja2
from jinja2.runtime import Context

from predella.problems import PluginFailure, Problem, error
from predella.project.settings import Text, in_language
from predella.project.themes import BUILT_IN, FOLDER, BrokenTemplate, Theme
from predella.write.plugin_filters import plugin_filters

# Under this a project's template finds ours of the same name, to extend it.
_OURS = "predella"
_COMMON = (
    *("base.html", "record.html", "visual.html", "list.html", "index.html", "parts/card.html"),
    *("parts/cards.html", "parts/values.html", "parts/media.html", "parts/captions.html"),
)


@jinja2.pass_context
def _text(context: Context, text: Text | None, language: str = "") -> str:
    return in_language(text, language or context["language"]) if text else ""


@lru_cache(maxsize=2)
def _environment(theme: Theme) -> jinja2.Environment:
    own = {name: (text, f"{FOLDER}/{name}", None) for name, text in theme.templates}
    ours = jinja2.FileSystemLoader(BUILT_IN)
    kind = jinja2.Environment
    if own:  # they may come from a stranger's pull request
        from jinja2.sandbox import ImmutableSandboxedEnvironment

        kind = ImmutableSandboxedEnvironment
    environment = kind(
        loader=jinja2.ChoiceLoader(
            [jinja2.FunctionLoader(own.get), ours, jinja2.PrefixLoader({_OURS: ours})]
        ),
        autoescape=True,
        auto_reload=False,
        cache_size=-1,  # a plain dict, which is quicker than one that forgets
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters["text"] = _text
    environment.filters.update(plugin_filters(theme, environment.filters))
    return environment


def render(theme: Theme, template: str, variables: dict[str, Any]) -> str:
    """Render a template, or raise `BrokenTemplate` if the project's own is at fault."""
    try:
        return _environment(theme).get_template(template).render(variables)
    except Exception as failure:  # a template can raise anything
        if not theme.templates:
            raise
        raise BrokenTemplate(_problem(failure, theme)) from None


def compile_common_templates(theme: Theme) -> None:
    """Compile the templates that most pages use, which is otherwise done on first use."""
    environment = _environment(theme)
    for name in _COMMON:
        environment.get_template(name)


def syntax_problems(theme: Theme) -> list[Problem]:
    """Compile the project's own templates, and return a problem for each that fails."""
    problems = []
    for name, _ in theme.templates:
        try:
            _environment(theme).get_template(name)
        except (jinja2.TemplateSyntaxError, RecursionError, SyntaxError) as failure:
            problems.append(_problem(failure, theme))
    return problems


def _problem(failure: Exception, theme: Theme) -> Problem:
    frames = traceback.extract_tb(failure.__traceback__)
    own = [frame for frame in frames if frame.filename.startswith(FOLDER + "/")]
    file, line = FOLDER, 1
    if own:
        file, line = own[-1].filename, own[-1].lineno or 1
    if isinstance(failure, PluginFailure):
        return failure.problem._replace(file=file, line=line)
    message = getattr(failure, "message", None) or str(failure)
    hint = "correct the template; theme.md in the manual lists the variables"
    if isinstance(failure, RecursionError):
        message = "this template uses itself"
        hint = f'to extend the built-in one, write {{% extends "{_OURS}/NAME.html" %}}'
    elif isinstance(failure, jinja2.TemplateNotFound):
        message = f"there is no template {failure.name}"
    return error("bad-template", message, hint).at(file, line)
