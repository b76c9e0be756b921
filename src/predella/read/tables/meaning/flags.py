"""Columns that say whether a row, or its image, may be published."""

from predella.read.tables.answers import BLANK, NO, YES, answer_in, state_in
from predella.read.tables.meaning.matching import Rule
from predella.read.tables.meaning.model import Guess

_BESIDE = "flag only gate status system url view culture image display register staff export"
_FORBIDS = (
    Rule("", "not public|url|gate|shown|export", _BESIDE + " hidden"),
    Rule("", "hidden", _BESIDE + " public"),
)
_ALLOWS = (Rule("", "public", "* " + _BESIDE), Rule("", "url|gate", "flag status shown export"))
_STATES = Rule("", "status", "* system public internal bookkeeping url level")
_NO_WORDS = (NO, "private")
_YES_WORDS = (YES, "public")


def read_as_flag(guess: Guess, keeps_blanks: bool = False) -> None:
    """Make the column a flag, if it is one.

    Where some rows say yes, a row that says nothing is kept back, unless `keeps_blanks` is set.
    """
    words, sample = guess.words, guess.sample
    key = "media" if words.has("image") else "draft"
    forbids = any(rule.fits(words) for rule in _FORBIDS)
    allows = not forbids and any(rule.fits(words) for rule in _ALLOWS)
    has_states = any(map(state_in, sample.values))
    is_answered = sample.share(lambda text: answer_in(text) or state_in(text)) >= 0.5

    if forbids and (is_answered or not sample.values):
        if keeps_blanks:
            guess.fill(key, draft_if=(YES, "private"))
        else:
            guess.fill(key, publish_if=(NO, BLANK, "public"))
    elif allows and (is_answered or has_states):
        _fill(guess, key, keeps_blanks, _YES_WORDS, _NO_WORDS)
    elif allows and not sample.values and not words.has("url", "making", "gate"):
        guess.fill(key, draft_if=_NO_WORDS)
    elif _STATES.fits(words) and has_states:
        _fill(guess, key, keeps_blanks, ("public",), ("private",))
    if guess.mapped:
        guess.meaning = "flag"


def may_be_flag(guess: Guess) -> bool:
    """Tell whether a column that was not understood may yet say which rows are public."""
    if guess.words.has("public", "hidden", "url", "gate") and guess.sample.mostly(answer_in):
        return True
    return bool(guess.sample.values) and any(rule.fits(guess.words) for rule in _FORBIDS)


def _fill(
    guess: Guess, key: str, keeps_blanks: bool, yes: tuple[str, ...], no: tuple[str, ...]
) -> None:
    def says_yes(text: str) -> bool:
        return state_in(text) == YES or (YES in yes and answer_in(text) == YES)

    if not keeps_blanks and any(map(says_yes, guess.sample.values)):
        guess.fill(key, publish_if=yes)
    else:
        guess.fill(key, draft_if=no)
    guess.rests_on_values = True
