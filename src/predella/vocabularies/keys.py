"""The key under which two ways of writing a term are the same."""

import unicodedata
from functools import lru_cache

from predella.patterns import lazy_pattern

_QUALIFIER = lazy_pattern(r"\s*[({\[<]([^(){}\[\]<>]*)[)}\]>]\s*$")
_MARKS = lazy_pattern("[\u0300-\u036f'’]")
_WORD = lazy_pattern(r"[^\W_]+")
_LETTERS = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "&": " and "})
_PLURALS = {
    "men": "man", "women": "woman", "children": "child", "teeth": "tooth", "feet": "foot",
    "geese": "goose", "mice": "mouse", "oxen": "ox", "dice": "die", "leaves": "leaf",
    "knives": "knife", "shelves": "shelf", "scarves": "scarf", "halves": "half", "wolves": "wolf",
    "staves": "staff", "codices": "codex", "indices": "index", "matrices": "matrix",
    "sarcophagi": "sarcophagus", "papyri": "papyrus", "amphorae": "amphora", "fibulae": "fibula",
    "stelae": "stela", "ostraca": "ostracon", "candelabra": "candelabrum", "kylikes": "kylix",
}  # fmt: skip
# British spellings, each with the American one.
_SPELLINGS = {
    "our": "or", "jewellery": "jewelry", "aluminium": "aluminum", "grey": "gray", "mould": "mold",
    "catalogue": "catalog", "pyjama": "pajama", "sulph": "sulf", "plough": "plow", "gelatine":
    "gelatin", "enamell": "enamel", "modell": "model", "woollen": "woolen", "tre": "ter", "bre":
    "ber", "chre": "cher", "ised": "ized", "ising": "izing", "isation": "ization",
}  # fmt: skip
_BRITISH = lazy_pattern(
    r"(?<=\w{3})our(?=$|ed|ing|ant)|(?<=\w\w)(?:tre|bre)(?=$|piece|glass|board|ware)|chre$"
    r"|(?<=\w{3})(?:ised|ising|isation)$|jewellery|aluminium|^grey|mould|catalogue|pyjama|sulph"
    r"|plough|gelatine$|enamell|modell(?=ed|ing)|woollen"
)


def without_qualifier(label: str) -> tuple[str, str]:
    """Part a label such as `silver (metal)` into the term and what tells it from its homonyms."""
    found = _QUALIFIER.search(label) if label.endswith((")", "}", "]", ">")) else None
    if not found or not found.start():
        return label, ""
    return label[: found.start()], found[1]


def plain_words(text: str) -> list[str]:
    """Return a text's words in lower case and without accents."""
    text = text.casefold()
    if not text.isascii() or "'" in text or "&" in text:
        text = _MARKS.sub("", unicodedata.normalize("NFKD", text)).translate(_LETTERS)
    return _WORD.findall(text)


def key_of(label: str) -> str:
    """Return a label less its qualifier, case, accents, spaces, plurals and British spellings."""
    return "".join(map(stem_of, plain_words(without_qualifier(label)[0])))


@lru_cache(maxsize=2**17)
def stem_of(word: str) -> str:
    """Return what the singular and the plural of a word in lower case have in common."""
    word = _PLURALS.get(word, word)
    if len(word) > 3:
        if word.endswith(("ies", "ie")):
            word = word.removesuffix("s")[:-2] + "y"
        elif word.endswith(("sses", "xes", "ches", "shes", "oes")):
            word = word[:-2]
        elif word.endswith(("s", "eaux", "che", "oe")) and not word.endswith("ss"):
            word = word[:-1]  # gouache and canoe lose their e in the plural too
    return _BRITISH.sub(lambda found: _SPELLINGS[found[0]], word)
