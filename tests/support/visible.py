"""Finding words on a site's pages that were never meant for a visitor."""

import re

from lxml import html

_FOR_MACHINES = re.compile(
    r"""https?://\S+ | urn:uuid:\S+ | \b(?:[\w-]+\.)+(?:org|edu|com|nl|ch|net|gov|example)/\S+
    | \b(?:aat|tgn|ulan):\d+
    | (?i:\b(?:primary|display|preferred|sort(?:ing)?)\ (?:name|title|term|value)s?\b|\bbrief\ text)
    | \b(?:for|of)\ the\ (?:Object|Artwork|Work)\b(?!\ of)
    | \b(?:POLYGON|POINT)\ ?\( | "coordinates"
    """,
    re.VERBOSE,
)
_CITED = re.compile(r"\(https?://\S+\)")  # in brackets, within a source's own sentence
# The record's own address is shown on purpose, so that it can be cited.
_UNREAD = "//script | //style | //template | //*[@id='citation']"


def visible_texts(file):
    page = html.document_fromstring(file.read_text("utf-8"))
    for element in page.xpath(_UNREAD):
        element.drop_tree()
    texts = page.xpath("//text() | //@alt | //@title | //@aria-label")
    return {" ".join(text.split()) for text in texts}


def machine_words(project):
    """Each text with an address or a label for programmers, and the first page that shows it."""
    found, seen = {}, set()
    for file in sorted(project.site.rglob("*.html")):
        texts = visible_texts(file) - seen
        seen |= texts
        for text in texts:
            if _FOR_MACHINES.search(_CITED.sub(" ", text).replace(project.base, " ")):
                found[text] = file.relative_to(project.site).as_posix()
    return found
