"""The services that are known by name, and where each is asked about each kind of name."""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import quote, urlsplit

from predella.link.names_in_use import NameInUse
from predella.model import iris
from predella.model.vocabulary import PREFIXES
from predella.problems import Refused, nearest
from predella.project.urls import slug_of


class Endpoint(NamedTuple):
    """An address that speaks the Reconciliation API, with the type to ask it for."""

    url: str
    type: str | None = None


class Service(NamedTuple):
    """A service, as the user names it."""

    name: str
    # By field, or else by kind of name, or else "" for any.
    endpoints: Mapping[str, Endpoint]
    prefix: str | None = None  # of its URIs, where its manifest does not tell

    @property
    def slug(self) -> str:
        """What its files are named after."""
        return slug_of(urlsplit(self.name).netloc or self.name)

    def endpoint_for(self, name: NameInUse) -> Endpoint:
        """Return where to ask about a name."""
        kind = "concept" if name.kind == "material" else name.kind
        field = name.field if kind == "concept" else kind
        return self.endpoints.get(field) or self.endpoints.get(kind) or self.endpoints[""]


def _in_network_of_terms(source: str) -> Endpoint:
    address = "https://termennetwerk-api.netwerkdigitaalerfgoed.nl/reconcile/"
    return Endpoint(address + quote(source, safe=":/"))


_GETTY = "https://services.getty.edu/vocab/reconcile/"
_WIKIDATA = "https://wikidata-reconciliation.wmcloud.org/en/api"
_RKD = _in_network_of_terms("https://data.rkd.nl/rkdartists")

SERVICES = {
    "getty": Service(
        "getty",
        {
            "": Endpoint(_GETTY, "/aat"),
            "place": Endpoint(_GETTY, "/tgn"),
            "person": Endpoint(_GETTY, "/ulan"),
            "group": Endpoint(_GETTY, "/ulan"),
        },
        "http://vocab.getty.edu/",
    ),
    "wikidata": Service(
        "wikidata", {"": Endpoint(_WIKIDATA), "person": Endpoint(_WIKIDATA, "Q5")}, PREFIXES["wd"]
    ),
    "network-of-terms": Service(
        "network-of-terms",
        {
            "": _in_network_of_terms("http://vocab.getty.edu/aat"),
            "materials": _in_network_of_terms("http://vocab.getty.edu/aat#materials"),
            "place": _in_network_of_terms("https://www.geonames.org"),
            "person": _RKD,
            "group": _RKD,
        },
    ),
}
_OTHER_NAMES = dict.fromkeys(("termennetwerk", "nde", "networkofterms"), "network-of-terms")


def service_named(text: str) -> Service:
    """Return a known service, or the one at an address. Raises Refused."""
    if iris.is_web(text):
        if "@" in urlsplit(text).netloc:
            raise Refused("a service's address is saved in links.csv, so it cannot hold a password")
        return Service(text, {"": Endpoint(text)})
    name = _OTHER_NAMES.get(text.lower(), text.lower())
    if name in SERVICES:
        return SERVICES[name]
    meant = nearest(name, SERVICES)
    hint = f"did you mean {meant}?" if meant else f"name {', '.join(SERVICES)}, or give an address"
    raise Refused(f"there is no service {text}: {hint}")
