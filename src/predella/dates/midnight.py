"""Databases have no type for a day, so they export it as that day's midnight."""

import re

_AT_MIDNIGHT = re.compile(
    r"""(?P<day> -?\d{4}[-/.]\d\d?[-/.]\d\d? | \d\d?[-/. ]\w{1,9}[-/. ]\d{4} )
        (?:T|,?[ ]+)
        (?: 00?:00(?::00(?:\.0+)?)? | 12:00(?::00(?:\.0+)?)?[ ]?AM )
        (?:[ ]?(?:Z|UTC|GMT)|[ ]?[+-]\d\d:?\d\d|\+\d\d)?
        (?![\w:.])""",
    re.VERBOSE | re.ASCII | re.IGNORECASE,
)


def without_midnight(text: str) -> str:
    """Return the text with each timestamp at midnight cut to its day, whatever its zone."""
    return _AT_MIDNIGHT.sub(r"\g<day>", text) if ":00" in text else text
