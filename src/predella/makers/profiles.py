"""What an object's record says of a maker, which linking moves to the maker's own record."""

from typing import NamedTuple

# The key under which a reference holds its profile until the link stage.
PROFILE = "@profile"


class Profile(NamedTuple):
    """The facts about one maker. Dates are texts that `read_date` reads."""

    birth: str = ""
    death: str = ""
    birth_place: str = ""
    death_place: str = ""
    nationalities: tuple[str, ...] = ()
    biography: str = ""
    sort_name: str = ""
    first_name: str = ""
    last_name: str = ""
    same_as: tuple[str, ...] = ()
    written_names: tuple[str, ...] = ()  # under which a record of their own may be found too
