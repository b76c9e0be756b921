"""Plugins can add filters for a project's own templates."""

from collections.abc import Callable, Container
from functools import wraps
from typing import Any

import jinja2

from predella.problems import PluginFailure
from predella.project.plugins import blamed_on, load_plugin
from predella.project.themes import Theme

Filter = Callable[..., Any]


def plugin_filters(theme: Theme, taken: Container[str]) -> dict[str, Filter]:
    """Return the plugins' filters by name. None may replace another, on which escaping may rest."""
    filters: dict[str, Filter] = {}
    for plugin, version, root in theme.plugins:
        with blamed_on(plugin):
            for name, function in load_plugin(plugin, version, root).filters.items():
                if name in taken or name in filters:
                    raise ValueError(f"there is a filter named {name} already")
                filters[name] = _blamed(plugin, function)
    return filters


def _blamed(plugin: str, function: Filter) -> Filter:
    @wraps(function)  # which also keeps the mark of Jinja's `pass_context`
    def guarded(*arguments: Any, **keywords: Any) -> Any:
        try:
            with blamed_on(plugin):
                return function(*arguments, **keywords)
        except PluginFailure as failure:
            if isinstance(failure.__cause__, jinja2.UndefinedError):  # the template is at fault
                raise failure.__cause__ from None
            raise

    return guarded
