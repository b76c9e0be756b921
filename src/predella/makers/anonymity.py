"""Cells that name nobody: "Unknown", "Anonyme flamand", "British School 17th century"."""

import re
from functools import lru_cache

from predella.makers.given_names import is_given_name
from predella.makers.lives import has_period
from predella.makers.nationalities import is_nationality, is_place
from predella.makers.roles import roles_in
from predella.makers.words import folded, phrase_set, word_set

_UNKNOWN = word_set("""anonymous anon unknown unidentified unattributed unrecorded undetermined
    anoniem anonieme anonymus onbekend onbekende anonym anonymer unbekannt unbekannter unbekannte
    anonyme anonymes inconnu inconnue indéterminé anónimo anónima desconocido desconocida""")
_UNKNOWN_PHRASES = phrase_set("""not known, not recorded, not identified, not given, not stated,
    not applicable, not assigned, no maker, no artist, once known, n/a, N.N., s.n., none, null, ?,
    various, various artists, various makers, niet bekend, n.v.t., diverse, nicht bekannt,
    nicht ermittelt, ohne Angabe, keine Angabe, k.A., o.A., non renseigné, non identifié,
    non précisé, sans auteur, sin autor, sin identificar, no identificado, sin datos, no consta,
    varios, varios autores""")
_ANYONE = word_set("master meester Meister maître maestro name person s")
_SCHOOL = word_set("school Schule école escuela")
_SCHOOL_OF = re.compile(r"(?:school (?:of|van)|schule von|ecole de|escuela de) (.+)")
_WITHIN_DATES = word_set("""century centuries early mid late half first second quarter c ca or and
    eeuw Jahrhundert Jh siècle siglo um active probably possibly ?""")


def _without_unknown(words: list[str]) -> list[str] | None:
    """Return what else is said, if the words start with "unknown" or "artist unknown"."""
    for start in (0, 1):
        if words[start : start + 1] and words[start] in _UNKNOWN:
            return words[start + 1 :]
        if " ".join(words[start:]) in _UNKNOWN_PHRASES:
            return []
        if not words or not (roles_in(words[0]) or words[0] in _ANYONE or is_nationality(words[0])):
            break
    return None


@lru_cache(maxsize=16_384)
def is_anonymous(text: str) -> bool:
    """Tell whether a maker's cell names nobody, though it may give a country or a period."""
    words = folded(text).split()
    if not words or _without_unknown(words) is not None:
        return True
    school = _SCHOOL_OF.fullmatch(" ".join(words))
    if school:
        return is_place(school[1]) and not is_given_name(school[1])
    first, comma, rest = text.partition(",")
    if comma and is_nationality(first) and rest.split():  # but "French, Daniel" is someone
        return not is_given_name(rest.split()[0])
    told = [word for word in words if word not in _WITHIN_DATES and not word[0].isdigit()]
    if not told:
        return has_period(text) and not text.isdigit()
    origin = " ".join(word for word in told if word not in _SCHOOL)
    return is_nationality(origin)


def says_nothing(text: str) -> bool:
    """Tell whether a text says no more than that the maker is not known."""
    words = folded(text).split()
    if words and is_nationality(words[0]):
        return False
    rest = _without_unknown(words) if words else []
    if rest is None:
        return False
    return all(
        word in _ANYONE or word in _UNKNOWN or word == "?" or roles_in(word) for word in rest
    )
