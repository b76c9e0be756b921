"""Reads a price as a payment."""

import re

from predella.model import nodes
from predella.model.nodes import Node
from predella.model.records import wanted
from predella.model.vocabulary import CURRENCIES, DISPLAY_NAME, NOTE
from predella.patterns import lazy_pattern
from predella.problems import quoted, warning
from predella.read.context import RecordBuilder
from predella.read.tree import SourceLocation

_PRICE = lazy_pattern(r"([^\d]*?)\s*(\d(?:[\d.,' \xa0\u202f]*\d)?)(?:[.,]-)?\s*([^\d]*)")
_WORDS = lazy_pattern(r"[^\W\d_]+\.?(?: [^\W\d_]+){0,2}|[A-Z]{0,2}[^\w\s.,?<>~+()-]")
_VAGUE = lazy_pattern(r"(?i)\b(?:about|approx|circa|ca|over|under|than|million|thousand|k|m)\b")
_SIGNS = {"€": "EUR", "£": "GBP", "US$": "USD", "ƒ": "NLG", "EURO": "EUR", "EUROS": "EUR"}


def _amount(digits: str, decimal: str | None) -> int | float | None:
    """Return a price's number, or None if its signs make no sense.

    A sign before exactly three digits parts thousands, as no price has three decimals.
    """
    digits = re.sub(r"[' \xa0\u202f]", "", digits)
    found = re.fullmatch(r"(\d{1,15}|[1-9]\d{0,2}(?:([.,])\d{3}){1,4})(?:([.,])(\d{1,2}))?", digits)
    if not found or (found[2] and found[2] in (found[3], decimal)):
        return None
    number = float(f"{re.sub('[.,]', '', found[1])}.{found[4] or 0}")
    return int(number) if number.is_integer() else number


def payment_of(
    price: str, currency: str | None, location: SourceLocation, builder: RecordBuilder
) -> Node:
    """Return a price as a Payment. The author's words are kept, even if they give no amount."""
    found = _PRICE.fullmatch(price)
    words = [part for part in (found[1], found[3]) if part] if found else []
    value = _amount(found[2], builder.context.notation.decimal) if found else None
    shown = f"{price} {currency}" if currency and not words else price
    is_plain = all(_WORDS.fullmatch(word) and not _VAGUE.search(word) for word in words)
    name = currency or next(iter(words), None)
    if value is None or not name or len(words) > 1 or not is_plain:
        message = f"{quoted(shown)} is not one amount with a currency; it is kept as text"
        builder.report(warning("kept-as-text", message, "write it as in 120 EUR"), location)
        return {"type": "Payment", "referred_to_by": [nodes.statement(shown, NOTE)]}
    code = _SIGNS.get(name) or _SIGNS.get(name.upper(), name.upper())
    unit = CURRENCIES.get(code) or builder.mark(
        wanted("name", ("concept",), name, "Currency"), location
    )
    amount: Node = {"type": "MonetaryAmount", "value": value, "currency": unit}
    amount["identified_by"] = [nodes.name(shown, DISPLAY_NAME)]
    return {"type": "Payment", "paid_amount": amount}
