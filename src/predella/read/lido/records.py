"""One LIDO record becomes the keys of an object."""

from predella.model import iris
from predella.read.fields.acquisition import names_a_loan
from predella.read.lido.events import add_events
from predella.read.lido.identification import (
    add_classifications,
    add_repositories,
    add_texts,
    add_titles,
)
from predella.read.lido.materials import add_materials
from predella.read.lido.measurements import add_measurements
from predella.read.lido.parts import Part
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import name_of, node_of
from predella.read.lido.relations import add_related_works, add_subjects
from predella.read.lido.resources import add_resources
from predella.read.lido.rights import add_work_rights

_DESCRIPTIVE, _ADMINISTRATIVE = "descriptiveMetadata", "administrativeMetadata"


def keys_of(record: Part, language: str) -> RecordKeys:
    """Return a record's keys but its id. Of its translations, that in `language` leads."""
    for name in (_DESCRIPTIVE, _ADMINISTRATIVE):
        _join_translations(record, name, language)
    keys = RecordKeys()
    keys.add("same_as", (part.locate(part.text) for part in _links(record, "objectPublishedID")))
    for section in record.all(_DESCRIPTIVE):
        _add_description(keys, section)
    for section in record.all(_ADMINISTRATIVE):
        add_work_rights(keys, section.all("rightsWorkWrap", "rightsWorkSet"))
        _add_web_pages(keys, section)
        add_resources(keys, section.all("resourceWrap", "resourceSet"))
    if "owners" in keys and _is_on_loan(keys):
        for holder in keys.pop("owners"):
            keys.add_linked_art(
                "current_custodian", holder._replace(value=node_of(holder, "Group"))
            )
    if "title" not in keys and "types" in keys:  # as many objects of daily life have no other
        keys["title"] = keys["types"][0]._replace(value=name_of(keys["types"][0]))
    return keys


def _is_on_loan(keys: RecordKeys) -> bool:
    """Tell whether the repository only keeps the object, going by its credit or its acquisition."""
    texts = [credit.value for credit in keys.get("credit", ())]
    for acquisition in keys.get("acquisition", ())[-1:]:
        texts.append(acquisition.value.get("text", {}))
        texts += map(name_of, acquisition.value.get("method", ()))
    return any(names_a_loan(words) for text in texts for words in text.values())


def _join_translations(record: Part, name: str, language: str) -> None:
    sections = sorted(record.all(name), key=lambda section: section.language != language)
    for other in sections[1:]:
        sections[0].add_translation(other)
    record.children[name] = sections[:1]


def _add_description(keys: RecordKeys, section: Part) -> None:
    for wrap in section.all("objectClassificationWrap"):
        add_classifications(keys, wrap)
    for wrap in section.all("objectIdentificationWrap"):
        add_titles(keys, wrap.all("titleWrap", "titleSet"))
        add_repositories(keys, wrap.all("repositoryWrap", "repositorySet"))
        add_texts(keys, wrap)
        add_measurements(keys, wrap.all("objectMeasurementsWrap", "objectMeasurementsSet"))
        add_materials(keys, wrap.all("objectMaterialsTechWrap", "objectMaterialsTechSet"))
    add_events(keys, section.all("eventWrap", "eventSet"))
    for wrap in section.all("objectRelationWrap"):
        add_subjects(keys, wrap.all("subjectWrap", "subjectSet"))
        add_related_works(keys, wrap.all("relatedWorksWrap", "relatedWorkSet"))


def _add_web_pages(keys: RecordKeys, section: Part) -> None:
    own_uris = [same.value.lower() for same in keys.get("same_as", ())]
    for info in section.all("recordWrap", "recordInfoSet"):
        for link in _links(info, "recordInfoLink"):
            is_page = "xml" not in link.attributes.get("formatResource", "")
            if is_page and link.text.lower() not in own_uris:
                keys.add("web_pages", [link.locate(link.text)])


def _links(holder: Part, name: str) -> list[Part]:
    return [part for part in holder.all(name) if iris.is_web(part.text)]
