"""The HTML that is kept, and telling a tag from words in angle brackets."""

import re
from html.entities import html5

from predella.patterns import lazy_pattern

_INLINE = "a abbr b br cite code em i q s small span strong sub sup u"
_BLOCK = "blockquote dd div dl dt hr li ol p pre ul h1 h2 h3 h4 h5 h6 table tbody td th thead tr"
# Elements that sanitising removes. Some are also words: `<label>` is a tag only if it is closed.
_OTHERS = """address article aside audio bdi bdo big body button caption center col colgroup del
    details dfn embed figcaption figure font footer form head header html iframe img input ins kbd
    label link main mark meta nav noscript object picture script section source strike style
    summary svg tfoot time title tt var video wbr"""
BLOCK = frozenset(_BLOCK.split())
KEPT = BLOCK | frozenset(_INLINE.split())
_REMOVED = frozenset(_OTHERS.split())

TAG = lazy_pattern(
    r"""<(?P<closing>/?)(?P<name>[a-z][a-z0-9]*+(?::[a-z]++)?)
    (?P<attributes>\s[^<>=]*+=(?:"[^"<]*+"|[^<>])*+)?\s*+/?>""",
    re.IGNORECASE | re.VERBOSE,
)
ENTITY = lazy_pattern(
    r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|(?P<word>[A-Za-z][A-Za-z0-9]{1,31}));"
)
_TAG_OR_BRACKET = lazy_pattern(rf"{TAG.pattern}|<(?!!--|!doctype\ |\?xml)", TAG.flags)
_CLOSING = lazy_pattern(r"</([a-z][a-z0-9:]*+)", re.IGNORECASE)


def is_entity(found: re.Match[str]) -> bool:
    """Tell whether a match of `ENTITY` stands for a character, unlike the end of `Mills&Boon;`."""
    return found["word"] is None or found["word"] + ";" in html5


def with_words_escaped(source: str) -> str:
    """Escape each `<` that opens no tag, as in `Messe <Wirtschaft>` or `a < b`."""
    closed = {name.lower() for name in _CLOSING.findall(source)}

    def escaped(found: re.Match[str]) -> str:
        name = (found["name"] or "").lower()
        is_known = name in _REMOVED or ":" in name  # Word writes <o:p>
        if name in KEPT or (is_known and (name in closed or found["attributes"])):
            return found[0]
        return found[0] if name in ("img", "wbr") else "&lt;" + found[0][1:]

    return _TAG_OR_BRACKET.sub(escaped, source)
