"""Telling what in a LIDO record is for the staff. The words are model-made."""

from predella.patterns import lazy_pattern
from predella.project.settings import Text
from predella.read.lido.parts import Part
from predella.read.lido.words import code_of
from predella.read.tables.cells import has_street_address

_PRIVATE = lazy_pattern(
    r"\b(?:intern(?:al|e[nrs]?)?|private?|confidential|vertraulich|unpublished|restricted|staff"
    r"|not (?:for )?publi\w+|nicht offentlich|storage|shelf|depot|magazin|(?:current )?location"
    r"|\w*standort\w*|standplaats|emplacement|sailytyspaikka|placering"
    r"|(?<!face )value|valuation|appraisal|price|cost|insurance|(?!nenn)\w*wert|\w*preis"
    r"|\w*waarde|\w*prijs|prix|valeur|assurance|hinta|versicherung\w*|verzekering\w*"
    r"|loans?|lender|security|handling|requirements?|donor|leih\w+|bruikleen"
    r"|find ?(?:spot|place)|fund(?:ort|stelle|platz|umstande)|vindplaats|coordinates|koordinaten"
    r"|bearbeiter\w*|erfasser\w*|catalogu?er)\b"
)
_WRITER = lazy_pattern(r"\b(?:author|autor\w*|auteur|urheber|editor|redakt\w+)\b")
_CURRENCY = r"(?:EUR|USD|GBP|CHF|DEM|DM|RM|SEK|NOK|DKK|NLG|BEF|FRF|FIM|PLN)\b"
_AMOUNT = lazy_pattern(
    rf"[€$£¥ƒ] ?\d|\b{_CURRENCY} ?\d|\bfl\. ?\d|\d[.,-]{{0,3}} ?(?:[€$£]|{_CURRENCY}"
    r"|(?i:euros?|kr|kronor|mark|mk|gulden|guilders|francs?|franken|dollars?|pounds)\b)"
)
_OF_WORTH = lazy_pattern(
    r"(?i)insur|valu(?:ed|ation)|apprais|purchase price|versicher|schätz(?:wert|preis)|kaufpreis"
    r"|verzeker|taxatie|aankoopprijs|assurance|prix d.achat"
)
_EMAIL = lazy_pattern(r"[\w.+-]@[\w-]+\.\w")


def are_private_words(words: str) -> bool:
    """Tell whether a heading or a type says that what follows is for the staff."""
    return _PRIVATE.search(code_of(words)) is not None


def is_private(part: Part) -> bool:
    """Tell whether a part's type or label marks it as being for the staff."""
    return are_private_words(part.type) or are_private_words(part.attributes.get("label", ""))


def is_private_note(note: Part) -> bool:
    """Tell whether a description is for the staff, names its writer, or tells what it is worth."""
    if is_private(note) or _WRITER.search(code_of(note.type)):
        return True
    texts = (part.text for part in note.all("descriptiveNoteValue"))
    return any(_OF_WORTH.search(text) and _AMOUNT.search(text) for text in texts)


def is_amount(words: str) -> bool:
    """Tell whether there is a sum of money in these words."""
    return _AMOUNT.search(words) is not None


def has_price_or_address(text: Text) -> bool:
    """Tell whether a text holds a sum of money, or says how to reach someone."""
    return any(
        is_amount(words) or _EMAIL.search(words) or has_street_address(words)
        for words in text.values()
    )
