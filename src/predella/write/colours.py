"""Shades the institution's colour until text in it can be read on each background."""

from predella.project.settings import ThemeSettings

FILE = "assets/colours.css"
# The darkest light and the lightest dark background of assets/site.css.
_LIGHT, _DARK = "#f1ede6", "#26231f"
_ENOUGH = 4.6  # WCAG asks 4.5


def _channels(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))


def _luminance(colour: str) -> float:
    shares = (channel / 255 for channel in _channels(colour))
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in shares]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def contrast(first: str, second: str) -> float:
    """Return the contrast ratio of two colours, as WCAG defines it."""
    low, high = sorted((_luminance(first), _luminance(second)))
    return (high + 0.05) / (low + 0.05)


def _readable(colour: str, background: str, toward: int) -> str:
    shades = (
        "#" + bytes(round(c + (toward - c) * step / 50) for c in _channels(colour)).hex()
        for step in range(51)
    )
    return next(shade for shade in shades if contrast(shade, background) >= _ENOUGH)


def colours(settings: ThemeSettings) -> bytes:
    """Return the style sheet that sets the accent colour, or nothing if none is set."""
    if not settings.accent:
        return b""
    light, dark = _readable(settings.accent, _LIGHT, 0), _readable(settings.accent, _DARK, 255)
    return (
        f":root {{ --accent: {light}; }}\n"
        f"@media screen and (prefers-color-scheme: dark) {{ :root {{ --accent: {dark}; }} }}\n"
    ).encode()
