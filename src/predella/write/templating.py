"""Jinja, set up so that text stays text and a slip in a project's template has a line."""

import traceback
from collections.abc import MutableMapping
from functools import lru_cache
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Context
from markupsafe import Markup, escape

from predella.problems import Problem, error
from predella.project.settings import Text, in_language
from predella.project.themes import BUILT_IN, FOLDER, BrokenTemplate, Theme

# Under this a project's template finds ours of the same name, to extend it.
_OURS = "predella"


@jinja2.pass_context
def _text(context: Context, text: Text | None, language: str = "") -> str:
    return in_language(text, language or context["language"]) if text else ""


def _escaped(value: object) -> str:
    """As markupsafe's `escape`, less the Markup object, which is half its time."""
    if type(value) is not str:
        return value if type(value) is Markup else escape(value)
    if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
        return escape(value)
    return value


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import {_escaped.__name__} as escape")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        """As Python's, since our templates never write a dict's key as an attribute."""
        self.write("(")
        self.visit(node.node, frame)
        self.write(f").{node.attr}")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """As Python's, since nothing that our templates call needs their context."""
        if node.kwargs or node.dyn_args or node.dyn_kwargs or forward_caller:
            super().visit_Call(node, frame, forward_caller=forward_caller)
            return
        self.visit(node.node, frame)
        self.write("(")
        for argument in node.args:
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")


class _Environment(jinja2.Environment):
    """For our own templates, which a build renders for each record."""

    code_generator_class = _Generator

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's chain of maps is walked for each page, include and import. Ours never change."""
        return {**self.globals, **(d or {})}


@lru_cache(maxsize=2)
def _environment(theme: Theme) -> jinja2.Environment:
    own = {name: (text, f"{FOLDER}/{name}", None) for name, text in theme.templates}
    ours = jinja2.FileSystemLoader(BUILT_IN)
    kind: type[jinja2.Environment] = _Environment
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
    return environment


def render(theme: Theme, template: str, variables: dict[str, Any]) -> str:
    """Raises BrokenTemplate."""
    try:
        return _environment(theme).get_template(template).render(variables)
    except Exception as failure:  # a template can raise anything
        if not theme.templates:
            raise
        raise BrokenTemplate(_problem(failure, theme)) from None


def syntax_problems(theme: Theme) -> list[Problem]:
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
    file, line = (own[-1].filename, own[-1].lineno or 1) if own else (FOLDER, 1)
    message = getattr(failure, "message", None) or str(failure)
    hint = "correct the template; theme.md in the manual lists the variables"
    if isinstance(failure, RecursionError):
        message = "this template uses itself"
        hint = f'to extend the built-in one, write {{% extends "{_OURS}/NAME.html" %}}'
    elif isinstance(failure, jinja2.TemplateNotFound):
        message = f"there is no template {failure.name}"
    return error("bad-template", message, hint).at(file, line)
