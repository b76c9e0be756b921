"""The ways in which exports say that a record may, or may not, be published.

The lists are model-made, and are written without capitals, accents or spaces.
"""

from functools import lru_cache

from predella.read.tables.names import folded

YES, NO, BLANK = "yes", "no", "blank"

_PLAIN = {
    YES: "yes y true t 1 x ja j waar wahr oui o vrai si s verdadero checked on ok",
    NO: "no n false f 0 nee neen nein onwaar falsch non faux falso unchecked off",
}
# These speak of publication by themselves, whatever the header says.
_OF_PUBLICATION = {
    YES: """public publish published online live visible approved released open show openbaar
        publiek gepubliceerd publiceren zichtbaar offentlich veroffentlicht freigegeben sichtbar
        publie publiee publique enligne diffuse publico publica publicado publicada""",
    NO: """draft private unpublished notpublished notpublic nonpublic donotpublish notforpublication
        notforweb notapproved offline hidden hide internal internalonly staffonly confidential
        restricted suppressed embargo embargoed prive intern verborgen vertrouwelijk nietopenbaar
        nietpubliek nietpubliceren nietgepubliceerd privat entwurf gesperrt vertraulich
        nichtoffentlich unveroffentlicht nichtveroffentlicht nichtfreigegeben brouillon interne
        nonpublie nonpubliee confidentiel masque privado privada borrador oculto interno
        nopublicado nopublicar nopublico confidencial""",
}
_ANSWERS = {word: answer for answer, words in _PLAIN.items() for word in words.split()}
_STATES = {word: answer for answer, words in _OF_PUBLICATION.items() for word in words.split()}
_TICKS = ("✓", "✔", "☑", "+", "-1")  # Microsoft Access writes -1 for true


@lru_cache(maxsize=1024)
def answer_in(cell: str) -> str | None:
    """Return YES, NO or BLANK for a cell that is a plain answer, such as `TRUE` or `nein`."""
    if not cell:
        return BLANK
    if cell in _TICKS:
        return YES
    return _ANSWERS.get(folded(cell.removesuffix(".0")))


@lru_cache(maxsize=1024)
def state_in(cell: str) -> str | None:
    """Return YES for a cell such as `Published`, and NO for one such as `Draft`."""
    return _STATES.get(folded(cell))


def is_one_of(cell: str, wanted: tuple[str, ...]) -> bool:
    """Tell whether a cell is among the values of a mapping's `publish_if` or `draft_if`.

    There `yes`, `no` and `blank` stand for every way of saying so, and `public` and `private`
    for the words that speak of publication.
    """
    state = {YES: "public", NO: "private", None: None}[state_in(cell)]
    return cell.casefold() in wanted or answer_in(cell) in wanted or state in wanted
