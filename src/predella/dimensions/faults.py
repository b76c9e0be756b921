"""The warnings about dimensions. None is an error, because the text is always kept."""

from predella.problems import Fault, quoted, warning


def unread(text: str) -> Fault:
    """Return the warning for a text that is no measurement."""
    return warning(
        "dimensions-unread",
        f"{quoted(text)} could not be read as a measurement, so it is kept only as text",
        "to publish it as numbers too, write it like `31 x 22 cm` or `height 31 cm; weight 2 kg`",
    )


def no_unit(text: str) -> Fault:
    """Return the warning for a measurement without a unit."""
    return warning(
        "dimensions-no-unit",
        f"{quoted(text)} has no unit, so it is kept only as text",
        "write the unit after the number, as in `31 x 22 cm`",
    )


def ambiguous(number: str) -> Fault:
    """Return the warning for a number such as `1,234`, which can be read in two ways."""
    mark = "," if "," in number else "."
    other = "." if mark == "," else ","
    whole = number.replace(mark, "")
    return warning(
        "dimensions-ambiguous",
        f"{quoted(number)} may be a number with decimals or the whole number {whole}, "
        "so it is kept only as text",
        f'set `decimal: "{mark}"` if it has decimals, or `decimal: "{other}"` if it is {whole}',
    )


def disagree(first: str, second: str) -> Fault:
    """Return the warning for a measurement that differs from its conversion."""
    return warning(
        "dimensions-disagree",
        f"{quoted(first)} and its conversion {quoted(second)} differ; the metric one was used",
        "correct whichever is wrong",
    )
