"""Tells whether Europeana would take a record, and as what."""

import re
from typing import NamedTuple

from predella.describe.media import Media
from predella.describe.views import View
from predella.model.rights import Licence, read_licence
from predella.problems import Fault, quoted, warning
from predella.project.settings import Project
from predella.write.edm.properties import ABOUT

_TERMS = "by|by-sa|by-nd|by-nc|by-nc-sa|by-nc-nd"
# The national ports that Europeana knows of each version of the Creative Commons licences.
_PORTS = {
    "1.0": "fi il nl",
    "2.0": "at au be br ca cl de es fr hr it jp kr nl pl tw uk",
    "2.1": "au es jp",
    "2.5": "ar au bg br ca ch cn co dk es hr hu il in it mk mt mx my nl pe pl pt scotland se si"
    " tw za",
    "3.0": "at au br ch cl cn cr cz de ec ee eg es fr gr gt hk hr ie igo it lu nl no nz ph pl pr pt"
    " ro rs sg th tw ug us ve vn za",
    "4.0": "",
}
_LICENCE = re.compile(rf"http://creativecommons\.org/licenses/({_TERMS})/([\d.]+)/(?:(\w+)/)?")
# Each other statement that it accepts, with the highest content tier that it allows.
_CAPS = {f"http://creativecommons.org/publicdomain/{name}/1.0/": 4 for name in ("mark", "zero")}
_CAPS |= {
    f"http://rightsstatements.org/vocab/{name}/1.0/": cap
    for names, cap in (("NoC-NC NoC-OKLR InC-EDU", 3), ("InC InC-OW-EU CNE", 2))
    for name in names.split()
}
_TYPES = {"image": "IMAGE", "audio": "SOUND", "video": "VIDEO"}
_TYPES_OF_FILES = (("application/pdf", "TEXT"), ("text/", "TEXT"), ("model/", "3D"))


def highest_tier(licence: Licence | None) -> int | None:
    """Return the highest content tier that a licence allows, or None if it is refused."""
    if not licence:
        return None
    found = _LICENCE.fullmatch(licence.http_uri)
    if not found:
        return _CAPS.get(licence.http_uri)
    terms, version, port = found.groups()
    is_known = port in _PORTS.get(version, "").split() if port else version != "2.1"
    if not is_known or version not in _PORTS:
        return None
    return 4 if terms in ("by", "by-sa") else 3


class Admission(NamedTuple):
    """Holds the type, rights and media with which a record goes to Europeana."""

    type: str
    rights: Licence
    media: list[Media]  # the first stands for the record

    def rights_of(self, item: Media) -> Licence:
        """Return the rights of one file: its own if Europeana accepts them, or the record's."""
        if item is not self.media[0] and item.licence and highest_tier(item.licence):
            return item.licence
        return self.rights

    @property
    def graded_media(self) -> list[Media]:
        """The files that count for the content tier, which are those of the record's type."""
        return [item for item in self.media if _type_of(item) == self.type]


class Refusal(NamedTuple):
    """Holds one reason why Europeana would refuse a record, with the key to mend."""

    key: str
    fault: Fault


def _stated(view: View, key: str) -> str | None:
    return next((words for value in view.facts.of(key) for words in value.text.values()), None)


def _type_of(item: Media) -> str | None:
    by_format = (type for start, type in _TYPES_OF_FILES if (item.format or "").startswith(start))
    return _TYPES.get(item.kind) or next(by_format, None)


def admit(view: View, project: Project, lead: Admission | None = None) -> Admission | list[Refusal]:
    """Return a record's admission, or all the reasons to refuse it.

    `lead` is that of a member, which stands in for a collection with no media of its own.
    """
    first = next(iter(view.media or (lead.media if lead else ())), None)
    inherited = None if view.media else lead
    type = _stated(view, "europeana_type") or project.europeana.type
    if not type and inherited:
        type = inherited.type
    if not type and first:
        type = _type_of(first)
    type = (type or "").upper()
    written = _stated(view, "europeana_rights")
    rights = (read_licence(written) or Licence(written, written)) if written else None
    given = rights or project.europeana.rights or (inherited.rights if inherited else None)
    rights = given or (first.licence if first else None)
    found: list[tuple[str, str, str]] = []
    if not first and (not type or type == "IMAGE" or not rights):
        found.append(("media", "it has no media", "add an image or a recording under media"))
    elif not type:
        hint = "write europeana_type: text, image, sound, video or 3d"
        found.append(("media", "the type of its first media item is not clear", hint))
    if first and not rights:
        hint = "give it rights, as in rights: CC-BY-4.0, or set europeana: {rights: …} in site.yaml"
        found.append(("media", "its first media item has no rights", hint))
    elif rights and not highest_tier(rights):
        hint = "use a Creative Commons licence, PDM, InC or CNE there, or in europeana_rights"
        key = "europeana_rights" if written else "media"
        found.append((key, f"it does not accept the rights {quoted(rights.name)}", hint))
    if type == "TEXT" and "language" not in view.facts:
        found.append(("language", "it is a text with no language", "add one, as in language: en"))
    if not view.is_titled and "description" not in view.facts:
        found.append(("title", "it has no title and no description", "add a title"))
    if view.kind == "object" and view.facts.keys().isdisjoint(ABOUT):
        hint = "add one of types, subjects, made_in, location or period"
        found.append(("types", "nothing says what it is or is about", hint))
    if found or not rights:
        return [
            Refusal(key, warning("not-in-edm", f"Europeana would refuse this: {why}", hint))
            for key, why, hint in found
        ]
    # An item with no rights of its own falls under the record's, so a refused one must stay out.
    others = (m for m in view.media[1:] if given or not m.licence or highest_tier(m.licence))
    return Admission(type, rights, [first, *others] if first else [])
