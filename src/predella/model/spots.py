"""Places that are known only by their coordinates."""


def spot_name(north: float, east: float) -> str:
    """assets/search/counting.js knows this form, and keeps such places out of its lists."""
    return f"{abs(north):g}° {'NS'[north < 0]}, {abs(east):g}° {'EW'[east < 0]}"
