"""What the words before and after a name say about that person's part in the object."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.makers.roles import ROLE_OF_VERB, is_role_of_other, roles_in
from predella.makers.words import folded, phrase_set, word_set

FORMER = "formerly attributed to"
# True of everyone in a list of whom only some are qualified, when it is not known which.
ASSOCIATED = "associated with"

# For each term: the phrases that mean just that, and those that say more and are shown as typed.
_DOUBTS = {
    "possibly": (
        """possibly, ?, perhaps, mogelijk, misschien, möglicherweise, vielleicht, peut-être,
        posiblemente, quizás, quizá""",
        "uncertain, doubtful, questionable, onzeker, unsicher, fraglich, incertain, dudoso",
    ),
    "probably": (
        """probably, prob, waarschijnlijk, vermoedelijk, wahrscheinlich, vermutlich, wohl,
        probablement, probablemente""",
        "presumably, likely, mutmaßlich, présumé, sans doute",
    ),
    "attributed to": (
        """attributed to, attributed, attr, attrib, attr to, attrib to, ascribed to,
        toegeschreven aan, toegeschreven, zugeschrieben, zugeschr, Zuschreibung, attribué à,
        attribuée à, attribué, attribuée, attr à, atribuido a, atribuida a, atribuido, atribuida""",
        """attribution, said to be, reputedly, purportedly, traditionally, toeschrijving,
        atribución, attribué au, atribuido al, ascribed""",
    ),
    FORMER: (
        """formerly attributed to, formerly attributed, previously attributed to,
        former attribution, voorheen toegeschreven aan, vroeger toegeschreven aan,
        früher zugeschrieben, ehemals zugeschrieben, anciennement attribué à,
        autrefois attribué à, ancienne attribution, anteriormente atribuido a, antes atribuido a""",
        """formerly, previously, once attributed to, erroneously, wrongly, falsely,
        rejected attribution, voorheen, verworpen toeschrijving, ehemals, früher, fälschlich,
        anciennement, autrefois, anteriormente""",
    ),
}
_DISTANCES = {
    "after": (
        "after, naar, nach, d'après, según",
        """copy after, copy of, copy, copied after, copied from, copyist of, cast after, based on,
        adapted from, replica of, reproduction of, forgery of, forgery, fake, kopie naar, kopie,
        naar ontwerp van, naar schilderij van, naar tekening van, naar prent van,
        naar voorbeeld van, Kopie nach, nach Entwurf von, Fälschung, copie d'après, copié d'après,
        copie de, copie, copia de, copia""",
    ),
    "style of": (
        """style of, in the style of, style, stijl van, in de stijl van, im Stil von, Stil,
        style de, dans le style de, estilo de, al estilo de, estilo""",
        """manner of, in the manner of, manner, imitator of, imitator, imitation of, pseudo,
        inspired by, influenced by, manier van, trant van, in de trant van, Art des, Art von,
        in der Art von, in der Art des, Manier, Nachahmer, Nachahmer von, manière de,
        à la manière de, genre de, dans le goût de, imitateur de, manera de, a la manera de,
        imitador de""",
    ),
    "workshop of": (
        """workshop of, workshop, werkplaats van, werkplaats, Werkstatt, Werkstatt von,
        Werkstatt des, Werkstatt der, taller de, taller del, taller""",
        "shop of, bottega di, bottega, obrador de",
    ),
    "studio of": (
        "studio of, studio, atelier van, atelier, Atelier von, Atelier des, atelier de, atelier d'",
        "atelier of, atelier du, estudio de",
    ),
    "circle of": (
        """circle of, circle, omgeving van, omgeving, kring van, Umkreis, Umkreis von, Umkreis des,
        Umkreis der, entourage de, entourage d', entourage, cercle de, cercle d', círculo de,
        círculo del, círculo""",
        "close to, milieu of, Umfeld, Umfeld von, proche de, entourage du, entorno de",
    ),
    "school of": (
        """school of, school, school van, Schule, Schule von, Schule des, école de, école d', école,
        escuela de, escuela del, escuela""",
        "école du",
    ),
    "follower of": (
        """follower of, follower, navolger van, navolger, Nachfolge, Nachfolge von, Nachfolge des,
        Nachfolger von, Nachfolger des, Nachfolger, suiveur de, suiveur d', suiveur, seguidor de,
        seguidor del, seguidor""",
        "followers of, followers, volgeling van, suite de",
    ),
    "pupil of": (
        """pupil of, pupil, leerling van, leerling, Schüler von, Schüler des, Schüler, élève de,
        élève d', élève, discípulo de, discípulo""",
        "student of, pupils of, pupils, alumno de",
    ),
    "assistant to": (
        "assistant to, assistant of, assistant",
        "assistants of, assistants to, assistants, assistent van, Gehilfe von, ayudante de",
    ),
}
_NEUTRAL = {ASSOCIATED: (ASSOCIATED, "associate of")}

_TERMS: dict[str, str] = {}
_EXACT: set[str] = set()
for _term, (_exact, _loose) in (_DOUBTS | _DISTANCES | _NEUTRAL).items():
    _TERMS |= dict.fromkeys(phrase_set(_exact) | phrase_set(_loose), _term)
    _EXACT |= phrase_set(_exact)
_PHRASE = re.compile(
    r"(?<!\S)(?:" + "|".join(map(re.escape, sorted(_TERMS, key=len, reverse=True))) + r")(?!\S)"
)

# As single words these also start names, or are part of them: "Studio Alchimia", "British School".
_ALSO_IN_NAMES = word_set("""style Stil estilo manner Manier workshop werkplaats taller bottega
    studio atelier circle entourage círculo school Schule école escuela follower followers pupil
    pupils Schüler élève assistant assistants copy copie copia kopie fake pseudo Nachfolger
    attribution uncertain""")
# These stand after a name, as in "Vermeer (forgery)". Before it they need a further word.
_BEFORE_A_NAME = {
    noun: f"{noun} {word}"
    for word, nouns in {
        "of": "forgery fake imitator manner followers pupils assistants",
        "after": "copy",
        "naar": "kopie",
        "nach": "Kopie Fälschung",
        "von": "Nachahmer Manier Umfeld",
        "de": "copie copia",
        "di": "bottega",
    }.items()
    for noun in nouns.split()
}
# These say only that the person made it.
_PLAIN = phrase_set("""by, made by, created by, and, with, &, door, gemaakt door, en, von, und, de,
    par, et, por, y""")
_BY = word_set("by door von par por")
_WORKSHOPS = word_set("workshop studio atelier werkplaats Werkstatt taller")
_ARTICLES = word_set("the a an")
# With these, "by" does not name a maker.
_NOT_MAKING = word_set("""commissioned ordered owned used worn given donated presented collected
    found restored repaired sold supplied retailed dedicated original originals not""")
_AND = word_set("and with & en met und mit et avec y con")
_OR = word_set("or of oder ou o")
_HELPERS = word_set("his her their zijn haar seine son ses su sus assistance help") | _ARTICLES


class Attribution(NamedTuple):
    """Someone's part in an object. The terms are keys of `ATTRIBUTIONS` and `INFLUENCES`."""

    doubt: str = ""
    distance: str = ""
    wording: str = ""  # shown before the name, where the terms do not say it all
    roles: tuple[str, ...] = ()
    is_maker: bool = True  # not so at a distance, nor under words that are not understood
    note: str = ""  # shown after the name
    companion: str = ""  # "workshop of", for the second maker in "Rubens and workshop"

    @property
    def is_qualified(self) -> bool:
        """Whether it says anything less than that this is the maker."""
        return bool(self.doubt or not self.is_maker)


def _terms_in(words: str) -> list[str]:
    return [_TERMS[phrase] for phrase in _PHRASE.findall(words)]


@lru_cache(maxsize=16_384)
def has_qualifier(text: str) -> bool:
    """Tell whether a text holds words of doubt or distance, alone or beside a name."""
    words = folded(text)
    phrases = _PHRASE.findall(words)
    if not _ALSO_IN_NAMES.issuperset(phrases):
        return True
    if not phrases:
        return False
    return any(map(is_only_qualifier, re.split(r"[,;|:()\[\]]| (?=and |& )", text)))


def is_only_qualifier(text: str) -> bool:
    """Tell whether a text is made of qualifiers, such as "workshop of (?)" or "and studio"."""
    words = folded(text)
    rest, count = _PHRASE.subn("", words)
    return bool(count) and all(word in _FILLERS for word in rest.split())


_FILLERS = _AND | _OR | _HELPERS | _BY


def is_former(qualifier: str) -> bool:
    """Tell whether a qualifier gives an attribution that is no longer held."""
    return FORMER in _terms_in(folded(qualifier))


def ends_prefix(text: str) -> bool:
    """Tell whether a name may follow these words, as it may "Frame after" and "Designed by"."""
    words = folded(text)
    if words in ROLE_OF_VERB or words.rpartition(" ")[2] == "by":
        return True
    found = [*_PHRASE.finditer(words)]
    return bool(found) and found[-1].end() == len(words) and found[-1][0] not in _ALSO_IN_NAMES


def is_or(text: str) -> bool:
    """Tell whether a text is only the word that makes two makers alternatives."""
    return folded(text) in _OR


@lru_cache(maxsize=4096)
def read_attribution(prefix: str, suffix: str = "") -> Attribution:
    """Read the words around a name. Nothing that they say is dropped."""
    prefix, suffix = " ".join(prefix.split()), " ".join(suffix.split()).strip(",; ")
    if folded(prefix) in _PLAIN:
        prefix = ""
    if is_or(prefix):
        prefix = "possibly"
    words = folded(suffix).split()
    if not words or folded(suffix) in _PLAIN:
        return _read_prefix(prefix)
    if is_or(suffix):
        return _read_prefix(_with_doubt(prefix))
    if is_only_qualifier(suffix) and (found := _with_companion(prefix, words)):
        return found
    bare = _unbracketed(suffix)
    roles = roles_in(bare.removeprefix("as "))
    # In "probably Lombardy" the doubt is about the place.
    is_about_name = is_only_qualifier(suffix) or (ends_prefix(bare) and has_qualifier(bare))
    is_distant = has_qualifier(suffix) and not _DISTANCES.keys().isdisjoint(_terms_in(folded(bare)))
    if is_about_name or is_distant or any(map(is_role_of_other, roles)):
        if words == ["?"]:
            return _read_prefix(_with_doubt(prefix))
        if "?" in words and is_only_qualifier(suffix):
            return _read_prefix(_with_doubt(f"{prefix} {re.sub(r'[(),?]', '', bare)}".strip()))
        return _read_prefix(f"{prefix} {bare if roles or is_about_name else f'({bare})'}")
    found = _read_prefix(prefix)
    return found._replace(roles=found.roles + roles) if roles else found._replace(note=bare)


def _unbracketed(text: str) -> str:
    is_whole = text[0] + text[-1] in ("()", "[]") and text.count(text[0]) == 1
    return text[1:-1].strip() if is_whole else text


def _with_doubt(prefix: str) -> str:
    return prefix if _read_prefix(prefix).doubt == "possibly" else f"possibly {prefix}".strip()


def _with_companion(prefix: str, words: list[str]) -> Attribution | None:
    """Read "and workshop" or "or a follower" as a second maker, at a distance from the first."""
    terms = _terms_in(" ".join(words))
    distances = [term for term in terms if term in _DISTANCES]
    is_choice = words[0] in _OR
    if not distances or not (is_choice or not _AND.isdisjoint(words[:2])):
        return None
    found = _read_prefix(_with_doubt(prefix) if is_choice else prefix)
    is_doubted = found.doubt or len(distances) < len(terms)
    return found._replace(companion=f"possibly {distances[0]}" if is_doubted else distances[0])


def _read_prefix(prefix: str) -> Attribution:
    prefix = prefix.strip()
    words = folded(prefix).split()
    while words[1:] and words[-1] in ("the", "an"):
        words.pop()
    phrase = " ".join(words)
    if not words or phrase in _PLAIN:
        return Attribution()
    if phrase in ROLE_OF_VERB:
        return Attribution(roles=(ROLE_OF_VERB[phrase],))
    if roles := roles_in(prefix):
        if any(map(is_role_of_other, roles)):
            return Attribution(wording=prefix.rstrip(":") + ":", is_maker=False)
        return Attribution(roles=roles)
    terms = _terms_in(phrase)
    doubt = FORMER if FORMER in terms else next((term for term in terms if term in _DOUBTS), "")
    distance = next((term for term in terms if term in _DISTANCES), "")
    if phrase in _EXACT or (doubt and words[-1] in _BY and " ".join(words[:-1]) in _EXACT):
        wording = ASSOCIATED if ASSOCIATED in terms else ""
    elif f"{doubt} {distance}" in (phrase, f"{phrase} of"):
        wording = ""
    else:
        wording = _BEFORE_A_NAME.get(prefix) or _BEFORE_A_NAME.get(prefix.lower(), prefix)
    is_understood = bool(doubt) or words[-1] == "by"
    is_maker = is_understood and not distance and _NOT_MAKING.isdisjoint(words)
    return Attribution(doubt, distance, wording, is_maker=is_maker and ASSOCIATED not in terms)


def is_qualifying_role(role: str) -> bool:
    """Tell whether a role is really a qualifier. A bare "workshop" is a kind of maker."""
    return has_qualifier(role) and folded(role) not in _WORKSHOPS


def denies_making(prefix: str) -> bool:
    """Tell whether these words are known to say that someone did not, or may not have, made it."""
    words = folded(prefix).split()
    return has_qualifier(prefix) or is_role_of_other(prefix) or not _NOT_MAKING.isdisjoint(words)
