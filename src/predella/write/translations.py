"""Gathers the theme's texts for a language, and chooses among their plural forms."""

from collections.abc import Callable
from functools import cache, lru_cache
from types import SimpleNamespace

from predella.project.themes import Theme, built_in_texts
from predella.read.fields.registry import ENGLISH_LABELS

# Gives a number's category in CLDR: zero, one, two, few, many or other.
PluralRule = Callable[[int], str]


@lru_cache(maxsize=32)
def texts_in(language: str, theme: Theme) -> SimpleNamespace:
    """Return each text. One that is lacking comes from the language without region, or English."""
    texts = dict(ENGLISH_LABELS)
    for tag in _fallbacks(language):
        texts |= _texts_of(tag, theme)
    return SimpleNamespace(**texts)


def counting_language(language: str, theme: Theme) -> str:
    """Return the language that counts are worded in, which is English if none translates them."""
    translated = [tag for tag in _fallbacks(language) if "objects_other" in _texts_of(tag, theme)]
    return translated[-1]


@cache
def plural_rule(language: str) -> PluralRule:
    """Return a language's plural rule, or that of English where Babel does not know it."""
    if language == "en":  # most sites then never load Babel
        return lambda number: "one" if number == 1 else "other"
    from babel import Locale, UnknownLocaleError

    for tag in (language, language.partition("-")[0]):
        try:
            return Locale.parse(tag, sep="-").plural_form
        except (UnknownLocaleError, ValueError):
            continue
    return plural_rule("en")


def _fallbacks(language: str) -> list[str]:
    return list(dict.fromkeys(("en", language.partition("-")[0], language)))


def _texts_of(tag: str, theme: Theme) -> dict[str, str]:
    own = {key: text for language, key, text in theme.texts if language == tag}
    return built_in_texts(tag) | own
