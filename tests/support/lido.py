"""Writing small LIDO records, and reading what a site made of them says."""

from support.projects import Project

NAMESPACE = "http://www.lido-schema.org"
TERMS = "http://terminology.lido-schema.org/"


def x(path, *content, **attributes):
    """Return content inside the elements of a path. The innermost gets the attributes."""
    xml = "".join(content)
    written = "".join(
        f' {"xml:lang" if key == "lang" else key}="{value}"' for key, value in attributes.items()
    )
    for name in reversed(path.split("/")):
        xml, written = f"<{name}{written}>{xml}</{name}>", ""
    return xml


def actor(name, *details, role="", qualifier="", type="person"):
    return x(
        "eventActor/actorInRole",
        x("actor", x("nameActorSet/appellationValue", name), *details, type=type),
        x("roleActor/term", role),
        x("attributionQualifierActor", qualifier),
    )


def date(words="", earliest="", latest=""):
    bounds = x("date", x("earliestDate", earliest), x("latestDate", latest))
    return x("eventDate", x("displayDate", words), bounds)


def place(name, *details):
    return x("eventPlace/place", x("namePlaceSet/appellationValue", name), *details)


def event(type, *content):
    """The type is a word, or a code of the LIDO Terminology."""
    named = x("conceptID", TERMS + type) if type.startswith("lido0") else x("term", type)
    return x("eventSet/event", x("eventType", named), *content)


def measurement(type, value, unit):
    parts = (x("measurementType", type), x("measurementUnit", unit), x("measurementValue", value))
    return x("objectMeasurementsSet/objectMeasurements/measurementsSet", *parts)


def record(id="1", title="Jar", type="jar", about="", events="", relations="", rights=""):
    descriptive = x(
        "descriptiveMetadata",
        x("objectClassificationWrap/objectWorkTypeWrap/objectWorkType/term", type),
        x("objectIdentificationWrap", x("titleWrap/titleSet/appellationValue", title), about),
        x("eventWrap", events),
        x("objectRelationWrap", relations),
        lang="en",
    )
    administrative = x("administrativeMetadata", x("recordWrap/recordID", id), rights, lang="en")
    return x("lido", x("lidoRecID", f"export-{id}"), descriptive, administrative)


def wrapped(*records):
    """Each record stands on a line of its own, from the second."""
    return x("lidoWrap", "\n", "\n".join(records), "\n", xmlns=NAMESPACE)


def in_oai(*records, token=""):
    """None stands for a deleted record."""
    listed = (
        x("record", x("header", x("identifier", "oai:1")), x("metadata", one))
        if one
        else x("record", x("header", x("identifier", "oai:0"), status="deleted"))
        for one in records
    )
    listing = x("ListRecords", "\n".join(listed), x("resumptionToken", token))
    return x("OAI-PMH", listing, xmlns="http://www.openarchives.org/OAI/2.0/")


def project_of(root, files, settings="format: 2\n"):
    return Project(root, {f"objects/{name}": data for name, data in files.items()}, settings)


def rows(site, slug):
    """The values in each labelled row of an object's page, by its label."""
    found = {}
    for row in site.page(f"object/{slug}").xpath("//main//dl/div"):
        label, *values = (" ".join(" ".join(cell.itertext()).split()) for cell in row)
        found.setdefault(label, values)
    return found


def images(document):
    """The address and the licences of each image."""
    return [
        (
            digital["access_point"][0]["id"],
            [
                right["classified_as"][0]["id"]
                for node in (visual, digital)
                for right in node.get("subject_to", ())
            ],
        )
        for visual in document.get("representation", ())
        for digital in visual["digitally_shown_by"]
    ]


def measures(document):
    return {
        (one["classified_as"][0]["_label"].lower(), one["value"], one["unit"]["_label"].lower())
        for one in document.get("dimension", ())
    }
