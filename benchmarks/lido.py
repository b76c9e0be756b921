"""Projects whose objects are Tate's rows, written as one LIDO file as a system would export it."""

import csv
import shutil
from xml.sax.saxutils import escape

import tate

FILE = "content/objects/artworks.xml"
_TERMS = "http://terminology.lido-schema.org/"
_LOCAL = f"{_TERMS}lido00100"


def project(root, rows):
    """Make a project with one LIDO file, in which a record has about 6 kB."""
    (root / FILE).parent.mkdir(parents=True)
    shutil.copy(tate.REPOSITORY / "examples/tate/content/site.yaml", root / "content")
    with (tate.DATA / "artist_data.csv").open(encoding="utf-8-sig", newline="") as file:
        artists = {artist["id"]: artist for artist in csv.DictReader(file)}
    with (root / FILE).open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        file.write('<lido:lidoWrap xmlns:lido="http://www.lido-schema.org">\n')
        file.writelines(_record(row, artists) for row in rows)
        file.write("</lido:lidoWrap>\n")
    return root


def _text(path, words, type=""):
    """Return words inside the elements of a path, or nothing if there are none."""
    *outer, name = path.split("/")
    attribute = f' lido:type="{type}"' if type else ""
    element = f"<lido:{name}{attribute}>{escape(words)}</lido:{name}>\n" if words else ""
    return _around("/".join(outer), element) if outer else element


def _around(path, *children):
    """Return elements, indented, inside those of a path."""
    xml = "".join(children)
    for name in reversed(path.split("/")) if xml else ():
        lines = "".join(f"  {line}" for line in xml.splitlines(keepends=True))
        xml = f"<lido:{name}>\n{lines}</lido:{name}>\n"
    return xml


def _record(row, artists):
    subjects = (_text("subjectConcept/term", name) for name in row["subjects"].split("|"))
    descriptive = _around(
        "descriptiveMetadata",
        _around(
            "objectClassificationWrap",
            _text("objectWorkTypeWrap/objectWorkType/term", row["classification"] or "artwork"),
        ),
        _identification(row),
        _around("eventWrap", _production(row, artists), _acquisition(row)),
        _around("objectRelationWrap/subjectWrap/subjectSet/subject", *subjects),
    )
    id = _text("lidoRecID", f"tate/{row['id']}", _LOCAL)
    record = _around("lido", id, descriptive, _administration(row))
    for name in ("descriptiveMetadata", "administrativeMetadata"):
        record = record.replace(f"<lido:{name}>", f'<lido:{name} xml:lang="en">')
    return record


def _identification(row):
    measurements = (
        _around(
            "measurementsSet",
            _text("measurementType", aspect),
            _text("measurementUnit", row["units"]),
            _text("measurementValue", row[aspect]),
        )
        for aspect in ("height", "width", "depth")
        if row[aspect] and row["units"]
    )
    return _around(
        "objectIdentificationWrap",
        _around(
            "titleWrap",
            _text("titleSet/appellationValue", row["title"]),
            _text("titleSet/appellationValue", row["foreignTitle"]),
        ),
        _text("inscriptionsWrap/inscriptions/inscriptionTranscription", row["inscription"]),
        _around(
            "repositoryWrap/repositorySet",
            _text("repositoryName/legalBodyName/appellationValue", "Tate"),
            _text("workID", row["acno"], "inventory number"),
            _text("repositoryLocation/namePlaceSet/appellationValue", f"Store {row['acno'][:3]}"),
        ),
        _around(
            "objectMeasurementsWrap/objectMeasurementsSet",
            _text("displayObjectMeasurements", row["dimensions"]),
            _around("objectMeasurements", *measurements),
        ),
    )


def _event(code, term, *children):
    type = _around("eventType", _text("conceptID", _TERMS + code, "URI"), _text("term", term))
    return _around("eventSet/event", type, *children)


def _date(words, earliest, latest):
    bounds = _around("date", _text("earliestDate", earliest), _text("latestDate", latest))
    return _around("eventDate", _text("displayDate", words), bounds)


def _production(row, artists):
    columns = (row[f"contributor{name}"].split("|") for name in ("Ids", "Names", "Roles"))
    actors = []
    for id, name, role in zip(*columns, strict=False):
        artist = artists.get(id, {})
        life = _around(
            "vitalDatesActor",
            _text("earliestDate", artist.get("yearOfBirth")),
            _text("latestDate", artist.get("yearOfDeath")),
        )
        actor = _around(
            "actor",
            _text("actorID", id, _LOCAL),
            _text("nameActorSet/appellationValue", name),
            life,
        )
        actors.append(_around("eventActor/actorInRole", actor, _text("roleActor/term", role)))
    return _event(
        "lido00007",
        "Production",
        *actors,
        _date(row["dateText"], row["startYear"], row["endYear"]),
        _text("eventMaterialsTech/displayMaterialsTech", row["medium"]),
    )


def _acquisition(row):
    year = row["acquisitionYear"]
    return _event("lido00001", "Acquisition", _date(year, year, year))


def _administration(row):
    resource = _around(
        "resourceWrap/resourceSet",
        _text("resourceRepresentation/linkResource", row["thumbnailUrl"]),
        _text("rightsResource/creditLine", row["thumbnailCopyright"]),
    )
    return _around(
        "administrativeMetadata",
        _text("rightsWorkWrap/rightsWorkSet/creditLine", row["creditLine"]),
        _around(
            "recordWrap",
            _text("recordID", row["id"], _LOCAL),
            _text("recordType/term", "item"),
            _text("recordSource/legalBodyName/appellationValue", "Tate"),
            _text("recordInfoSet/recordInfoLink", row["url"]),
        ),
        resource if row["thumbnailUrl"] else "",
    )
