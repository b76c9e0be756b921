"""Turn Markdown, HTML and plain text into safe HTML, or into words alone."""

import html
import re
import threading
from functools import lru_cache
from typing import TYPE_CHECKING

import nh3

from predella.markup.tags import BLOCK, KEPT, with_words_escaped
from predella.patterns import lazy_pattern

if TYPE_CHECKING:
    from markdown import Markdown

MARKDOWN = "text/markdown"
HTML = "text/html"

_ATTRIBUTES = {"a": {"href", "title"}, "abbr": {"title"}, "ol": {"start"}}

_NAMES = "|".join(sorted(KEPT))
_HTML_SIGN = lazy_pattern(rf"</(?:{_NAMES})>|<(?:br|hr|p)\s*/?>", re.IGNORECASE)
_MARKDOWN_SIGN = lazy_pattern(
    r"\*\S|(?<!\w)_\S|`|\]\(|\]\[|<https?://|\\[*_\[]|^ {0,3}(?:[-+*>]|#{1,6}|1\.) |^[|=]",
    re.MULTILINE,
)
_BREAK = lazy_pattern(rf"<(?:br|/(?:{'|'.join(sorted(BLOCK))}))\s*/?>")
_PAGE_LINK = lazy_pattern(r"\.md(?=$|#)")


def has_html(text: str) -> bool:
    """Tell whether a text holds a closing tag or a break of the HTML that is kept."""
    return "<" in text and _HTML_SIGN.search(text) is not None


def has_markdown(text: str) -> bool:
    """Tell whether a text holds anything that Markdown would take for markup."""
    return _MARKDOWN_SIGN.search(text) is not None


_per_thread = threading.local()


def _converter() -> "Markdown":
    converter: Markdown | None = getattr(_per_thread, "converter", None)
    if converter is None:
        import markdown

        from predella.markup.long_paragraphs import ParagraphCutter

        converter = _per_thread.converter = markdown.Markdown(extensions=["sane_lists", "tables"])
        # What looks like HTML in Markdown is shown as typed.
        converter.preprocessors.deregister("html_block")
        converter.inlinePatterns.deregister("html")
        converter.treeprocessors.register(ParagraphCutter(converter), "pieces", 25)  # before inline
    return converter.reset()


@lru_cache(maxsize=256)
def to_html(text: str, format: str | None, home: str = "", root: str | None = None) -> str:
    """Return a text of the given media type as safe HTML.

    A link to a page starts from `home`, and one to any other file from `root`.
    """
    if format == MARKDOWN:
        try:
            return _sanitise(_converter().convert(text), home, home if root is None else root)
        except RecursionError:  # hundreds of nested quotes or lists: show it as typed
            del _per_thread.converter
    elif format == HTML:
        return _sanitise(with_words_escaped(text), None, "")
    paragraphs = re.split(r"\n\s*\n", html.escape(text.strip(), quote=False))
    return "".join("<p>" + paragraph.replace("\n", "<br>") + "</p>" for paragraph in paragraphs)


def _sanitise(source: str, home: str | None, root: str) -> str:
    """Remove unsafe HTML, and rewrite relative links.

    With no `home`, the HTML comes from another site, where its relative links led.
    """

    def address(tag: str, attribute: str, value: str) -> str | None:
        if attribute not in ("href", "src") or re.match(r"[A-Za-z][\w+.-]*:|//|#", value):
            return value
        if home is None:
            return None
        path = _PAGE_LINK.sub(".html", value.lstrip("/\\ ")) or "index.html"
        return (home if ".html" in path else root) + path

    return nh3.clean(
        source,
        tags={*KEPT, "img"},
        attributes=_ATTRIBUTES | {"img": {"src", "alt", "title"}},
        attribute_filter=address,
        url_schemes={"http", "https", "mailto", "tel"},
        link_rel=None,
    )


def to_plain(text: str, format: str | None) -> str:
    """Return a text's words without markup, on one line."""
    if format in (MARKDOWN, HTML):
        spaced = _BREAK.sub(" ", to_html(text, format))
        text = html.unescape(nh3.clean(spaced, tags=set()))
    return " ".join(text.split())
