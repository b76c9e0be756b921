"""Turn a spreadsheet cell's value into the text that a person sees, free of locale."""

import math
import re
import unicodedata
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from predella.patterns import lazy_pattern
from predella.read.sheets.model import trimmed

Value = int | float | str | bool | time | date | datetime | timedelta

_TOKEN = lazy_pattern(r'"[^"]*"|\[[^\]]*\]|[\\_*].|.', re.DOTALL)
_CURRENCY = lazy_pattern(r"\[\$([^\]-]*)")
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)


class _NumberFormat(NamedTuple):
    whole: tuple[str, ...]  # digit placeholders and literal text, up to the decimal point
    decimals: str
    after: str
    percent: bool


def cell_text(value: Value, code: str | None = None) -> str:
    """Return the text that a cell shows. `code` is its number format, as Excel writes it."""
    if isinstance(value, str):
        if "\r" in value:
            value = value.replace("\r\n", "\n").replace("\r", "\n")
        return unicodedata.normalize("NFC", trimmed(value))
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        return _number_text(value, code)
    if isinstance(value, date):
        return _date_text(value, code)
    if isinstance(value, time):
        value = datetime.combine(date.min, value) - datetime.min
    minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
    sign = "-" if value < timedelta() else ""
    return f"{sign}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def _date_text(value: date, code: str | None) -> str:
    shown = {token.lower() for token in _TOKEN.findall(code or "")}
    day = value.isoformat()[:10]
    if "y" in shown and not shown & {"h", "s"}:
        if "d" in shown:
            return day
        return day[:7] if "m" in shown else day[:4]
    if isinstance(value, datetime) and value.time() != time():
        return (value + timedelta(milliseconds=500)).isoformat(timespec="seconds")
    return day


def _number_text(value: float, code: str | None) -> str:
    if not math.isfinite(value):
        return str(value)
    # Spreadsheets keep 15 digits; any more are the noise of binary fractions.
    exact = float(value).is_integer() and abs(value) < 2**53
    number = Decimal(int(value)) if exact else Decimal(f"{value:.15g}")
    layout = _number_format(code) if code else None
    if layout is None:
        return f"{number:f}"
    scaled = abs(number) * (100 if layout.percent else 1)
    rounded = _EXACT.quantize(scaled, Decimal(1).scaleb(-len(layout.decimals)))
    whole, _, decimals = f"{rounded:f}".partition(".")
    decimals = decimals.rstrip("0").ljust(layout.decimals.count("0"), "0")
    text = _filled_in(layout.whole, whole) + (f".{decimals}" if decimals else "") + layout.after
    sign = "-" if number < 0 and rounded > 0 else ""
    return sign + trimmed(text)


def _filled_in(tokens: tuple[str, ...], digits: str) -> str:
    """Put digits into a format's places from the right; the first place takes all that remain."""
    first = next(index for index, token in enumerate(tokens) if token in ("0", "#"))
    pieces = []
    for index, token in reversed(list(enumerate(tokens))):
        if token in ("0", "#"):
            taken = digits if index == first else digits[-1:]
            digits = digits[:-1]
            pieces.append(taken or token.strip("#"))
        else:
            pieces.append(_literal(token))
    return "".join(reversed(pieces))


@lru_cache(maxsize=256)
def _number_format(code: str) -> _NumberFormat | None:
    """Parse an Excel number format.

    Returns None where the plain number says it better: fractions, exponents, conditions, General.
    """
    tokens = _TOKEN.findall(code)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    plain = "".join(token for token in tokens if len(token) == 1)
    if re.search(r"[?@A-Za-z]|,(?![0#])", plain) or re.search(r"\[[<>=]", code):
        return None
    # Grouped thousands would read as decimals in half of Europe.
    tokens = [token for token in tokens if token != ","]
    point = tokens.index(".") if "." in tokens else len(tokens)
    whole, rest = tokens[:point], tokens[point + 1 :]
    places = next((i for i, token in enumerate(rest) if token not in ("0", "#")), len(rest))
    if not {"0", "#"} & set(whole) or {"0", "#"} & set(rest[places:]) or places > 30:
        return None
    after = "".join(map(_literal, rest[places:]))
    return _NumberFormat(tuple(whole), "".join(rest[:places]), after, "%" in tokens)


def _literal(token: str) -> str:
    if len(token) == 1:
        return token
    currency = _CURRENCY.match(token)
    if currency:
        return currency[1]
    if token[0] == '"':
        return token.strip('"')
    # What remains in brackets is a colour, and `_x` and `*x` only align.
    return token[1] if token[0] == "\\" else ""
