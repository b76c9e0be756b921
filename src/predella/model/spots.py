"""Places that are known only by their coordinates."""


def spot_name(north: float, east: float) -> str:
    """Return a name for a place from its coordinates, as in "52.1° N, 4.5° E".

    assets/search/counting.js knows this form, and keeps such places out of its lists.
    """
    north_or_south = "S" if north < 0 else "N"
    east_or_west = "W" if east < 0 else "E"
    return f"{abs(north):g}° {north_or_south}, {abs(east):g}° {east_or_west}"
