"""Read the text of a table's cell, which means what it shows unless it is HTML."""

import html
import re
from functools import lru_cache

import nh3

from predella.markup.rendering import HTML, to_html
from predella.markup.tags import BLOCK, ENTITY, KEPT, TAG, is_entity
from predella.patterns import lazy_pattern

# A script or a frame alone is no sign: it is safe when shown as typed, and nothing is lost.
_SIGNS = KEPT | {"font", "center", "strike", "big", "body", "html", "o:p"}
_WEB_IMAGE = lazy_pattern(r"""<img\s[^<>]*?src=["']https?://""", re.IGNORECASE)
_LAYOUT = frozenset(("p", "br", "div", "span"))
_BLOCKS = "|".join(sorted(BLOCK))
_OWN_LINES = lazy_pattern(rf"<(?:br|{_BLOCKS})\b", re.IGNORECASE)
_PARAGRAPH_END = lazy_pattern(r"</?(?:p|h[1-6]|blockquote|ul|ol|dl|table|pre|hr)\b[^<>]*>")
_LINE_END = lazy_pattern(r"<br>|(?:</?(?:div|li|dd|dt|tr)> ?)+")
_CELL_END = lazy_pattern(r"</t[dh]>")
_AMPERSAND = lazy_pattern(rf"{ENTITY.pattern}|&")
_UNPRINTABLE = lazy_pattern(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")


def is_html_cell(text: str) -> bool:
    """Tell whether a cell holds tags or entities. `<unreadable>`, `fec<i>t` and `R&D` do not."""
    if "&" in text and any(map(is_entity, ENTITY.finditer(text))):
        return True
    return "<" in text and _has_tags(text)


def _has_tags(text: str) -> bool:
    for tag in TAG.finditer(text):
        name = tag["name"].lower()
        if name not in _SIGNS:
            continue
        if tag["closing"] or tag["attributes"] or name in ("br", "hr"):
            return True
        # Editors of inscriptions supply lost letters so: `fid<em>`, `<s>acrum`.
        is_in_word = (
            text[tag.start() - 1 : tag.start()].isalpha() or text[tag.end() :][:1].islower()
        )
        if not is_in_word and (len(name) > 1 or name == "p" or tag.start() == 0):
            return tag.end() < len(text)
    return _WEB_IMAGE.search(text) is not None


def cell_line(text: str) -> str:
    """Return a cell without tags and entities, on one line. Other text is returned as typed."""
    return " ".join(cell_lines(text).split()) if is_html_cell(text) else text


@lru_cache(maxsize=1024)
def cell_lines(text: str) -> str:
    """Return the words of a cell that is HTML, with its lines and paragraphs."""
    if not _has_tags(text):
        return _UNPRINTABLE.sub(" ", ENTITY.sub(_character, text)).strip()
    source = _CELL_END.sub(" ", " ".join(_sanitised(text).split()))
    source = _LINE_END.sub("\n", _PARAGRAPH_END.sub("\n\n", source))
    words = html.unescape(nh3.clean(source, tags=set()))
    lines = "\n".join(" ".join(line.split()) for line in words.split("\n"))
    return re.sub(r"\n{3,}", "\n\n", lines).strip()


def cell_html(text: str) -> str | None:
    """Return a cell as safe HTML, or None if plain lines say just the same."""
    if not _has_tags(text):
        return None
    safe = _sanitised(text)
    return None if all(tag["name"] in _LAYOUT for tag in TAG.finditer(safe)) else safe


def _sanitised(text: str) -> str:
    # A browser would read the `&copy` of `?a=1&copy=2` as an entity.
    source = _AMPERSAND.sub(lambda found: found[0] if found[0] != "&" else "&amp;", text)
    if not _OWN_LINES.search(source):
        source = re.sub(rf"(?ix){TAG.pattern}|\n", _typed_break, source)
    return _UNPRINTABLE.sub(" ", to_html(source, HTML)).strip()


def _typed_break(found: re.Match[str]) -> str:
    return "<br>" if found[0] == "\n" else found[0]


def _character(found: re.Match[str]) -> str:
    return html.unescape(found[0]) if is_entity(found) else found[0]


def split_cell(text: str, separator: re.Pattern[str]) -> list[str]:
    """Split a cell at a separator, but never inside a tag or at the `;` that ends an entity."""
    if not is_html_cell(text):
        return separator.split(text)
    masked = ENTITY.sub(lambda found: _blank(found) if is_entity(found) else found[0], text)
    masked = TAG.sub(lambda tag: _blank(tag) if tag["attributes"] else tag[0], masked)
    parts, start = [], 0
    for found in separator.finditer(masked):
        parts.append(text[start : found.start()])
        start = found.end()
    parts.append(text[start:])
    if len(parts) == 1 or not _has_tags(text):
        return parts
    # The first half of `<i>Rosa; Viola</i>` must still be known for HTML.
    return [_sanitised(part) if "<" in part else part for part in parts]


def _blank(found: re.Match[str]) -> str:
    return "_" * len(found[0])
