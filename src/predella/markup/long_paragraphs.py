"""Cut very long Markdown paragraphs into pieces, so that their cost is linear in their length.

Python-Markdown copies a paragraph, and searches it anew, for each link or emphasis in it.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from markdown.treeprocessors import Treeprocessor
from markdown.util import AtomicString

_LONGEST_WHOLE = 10_000
_PIECE = 400
_LONGEST_SPAN = 2000  # of a link or an emphasis that is sure to stay in one piece
_TOKEN = re.compile(
    r"(?P<pause>\s+|[。、，；！？])|(?P<mark>\*+|`+|(?<!\w)_+|_+(?!\w))|\\.|[\[\]();>]", re.DOTALL
)


class ParagraphCutter(Treeprocessor):
    """Moves a long text into elements of our own, whose tags the sanitiser then removes."""

    def run(self, root: Element) -> None:
        """Cut each text in the document that is too long."""
        for element in list(root.iter()):
            text = element.text or ""
            if len(text) > _LONGEST_WHOLE and not isinstance(text, AtomicString):
                element.text = ""
                element[:0] = map(_element_of, _pieces(text))


def _element_of(text: str) -> Element:
    element = Element("text-piece")
    element.text = text
    return element


def _pieces(text: str) -> Iterator[str]:
    """Cut a text at pauses outside brackets, emphasis and code.

    The longer a piece grows without such a place, the worse a place will do.
    """
    start = depth = 0
    open_marks: set[str] = set()
    for token in _TOKEN.finditer(text):
        sign = token[0]
        if token.lastgroup == "mark":
            open_marks ^= {sign}
        elif sign in ("[", "("):
            depth += 1
        elif sign in ("]", ")"):
            depth -= 1
        is_inside = depth > 0 or bool(open_marks) or sign == "]"  # a link's address may follow
        drawbacks = is_inside + (token.lastgroup != "pause")
        if token.end() - start > _PIECE + drawbacks * _LONGEST_SPAN:
            yield text[start : token.end()]
            start, depth, open_marks = token.end(), 0, set()
    yield text[start:]
