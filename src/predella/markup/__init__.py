"""Tell marked-up text from plain text, and turn it into safe HTML or into words."""

from predella.markup.cells import (
    cell_html,
    cell_line,
    cell_lines,
    is_html_cell,
    split_cell,
)
from predella.markup.rendering import HTML, MARKDOWN, has_html, has_markdown, to_html, to_plain

__all__ = [
    "HTML",
    "MARKDOWN",
    "cell_html",
    "cell_line",
    "cell_lines",
    "has_html",
    "has_markdown",
    "is_html_cell",
    "split_cell",
    "to_html",
    "to_plain",
]
