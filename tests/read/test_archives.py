"""Darwin Core archives and zips of exports are read in memory, within limits."""

from io import BytesIO
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest
from support.imported_pages import built, everything, facts, project_of

from predella.problems import Unreadable
from predella.read import archives
from predella.read.archives import Archive
from predella.read.darwin_core import DarwinCoreArchive, descriptor_in

DWC = "http://rs.tdwg.org/dwc/terms/"
TERMS = ("occurrenceID", "scientificName", "eventDate", "locality", "decimalLatitude")
ROWS = "k1\t7\tNelumbo nucifera\t1901-03-25\t2 km N of SECRET farm\t51.98765\n"


def zipped(files, method=ZIP_DEFLATED):
    stream = BytesIO()
    with ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def table(element, row_type, file, terms, attributes=r'fieldsTerminatedBy="\t"', more=""):
    fields = "".join(f'<field index="{n}" term="{DWC}{t}"/>' for n, t in enumerate(terms, 1))
    key = "id" if element == "core" else "coreid"
    return (
        f'<{element} rowType="{DWC}{row_type}" {attributes}><files><location>{file}</location>'
        f'</files><{key} index="0"/>{fields}{more}</{element}>'
    )


def meta(*tables):
    return f'<archive xmlns="http://rs.tdwg.org/dwc/text/">{"".join(tables)}</archive>'


CORE = table("core", "Occurrence", "o.txt", TERMS)


def read(files):
    archive = Archive(zipped(files))
    occurrences = DarwinCoreArchive(archive, descriptor_in(archive))
    return [record for _, record in occurrences.records()], occurrences.faults


def test_an_archive_is_published_with_its_images_and_without_exact_places(tmp_path):
    default = f'<field term="{DWC}country" default="Ireland"/>'
    files = {
        "__MACOSX/a/._meta.xml": b"\0\5",
        "a/meta.xml": meta(
            table("core", "Occurrence", "o.txt", TERMS, more=default),
            table("extension", "Multimedia", "m.txt", ("identifier", "license", "rightsHolder")),
            table("extension", "Identification", "i.txt", ("identifiedBy",)),
        ),
        "a/o.txt": ROWS,
        "a/m.txt": "k1\thttps://images.example/1.jpg\t\tHerbarium\n"
        "k2\thttps://images.example/other.jpg\t\t\n"
        "k1\thttps://images.example/2.jpg\thttp://creativecommons.org/licenses/by/4.0/\t\n",
    }
    site = built(tmp_path, {"dwca.zip": zipped(files)})
    assert facts(site, "7") == {
        "title": "Nelumbo nucifera",
        "images": ["https://images.example/1.jpg", "https://images.example/2.jpg"],
        "Scientific name": "Nelumbo nucifera",
        "Found or collected": "25 March 1901",
        "Location": "Ireland country",
    }
    first, second = site.record("object/7")["representation"]
    assert ["licenses/by" in repr(image) for image in (first, second)] == [False, True]
    assert "SECRET" not in everything(site)
    assert "51.98" not in everything(site)
    assert {"unread-extension", "sensitive-place"} <= {problem.code for problem in site.problems}


def test_a_locality_is_withheld_within_a_town_or_where_the_publisher_holds_back(tmp_path):
    terms = ("scientificName", "locality", "municipality", "informationWithheld")
    rows = "1\tA b\tBurren\t\t\n2\tA b\tSECRET\tEnnis\t\n3\tA b\tSECRET\t\tprotected\n"
    files = {"meta.xml": meta(table("core", "Occurrence", "o.txt", terms)), "o.txt": rows}
    site = built(tmp_path, {"dwca.zip": zipped(files)})
    assert [facts(site, n).get("Find spot") for n in "123"] == ["Burren", None, None]
    assert "SECRET" not in everything(site)


def test_what_stands_for_an_unknown_place_gets_no_page(tmp_path):
    terms = ("scientificName", "country", "stateProvince", "locality")
    rows = "1\tA b\tIreland\t1929\t,\n2\tA b\t[No data]\tClare\t? (unknown locality)\n"
    files = {"meta.xml": meta(table("core", "Occurrence", "o.txt", terms)), "o.txt": rows}
    site = built(tmp_path, {"dwca.zip": zipped(files)})
    assert sorted(site.records("place")) == ["clare", "ireland"]


def test_the_verbatim_copy_in_a_gbif_download_is_not_the_records():
    verbatim = table("extension", "Occurrence", "v.txt", ("scientificName",))
    records, _ = read({"meta.xml": meta(CORE, verbatim), "o.txt": ROWS, "v.txt": "k1\tlotus?\n"})
    assert [record["scientificName"] for record in records] == ["Nelumbo nucifera"]


def test_header_lines_commas_and_the_encoding_are_as_meta_xml_says():
    attributes = 'ignoreHeaderLines="1" encoding="ISO-8859-2"'
    core = table("core", "Occurrence", "o.csv", ("recordedBy",), attributes)
    rows = 'id,who\r\n1,"Łuk, A.\r\nand others"\r\n'.encode("iso-8859-2")
    records, faults = read({"meta.xml": meta(core), "o.csv": rows})
    assert [(r.line, r["recordedBy"]) for r in records] == [(2, "Łuk, A.\nand others")]
    assert not faults


def test_a_quotation_mark_is_text_where_no_sign_encloses_cells():
    attributes = r'fieldsTerminatedBy="\t" fieldsEnclosedBy=""'
    core = table("core", "Occurrence", "o.txt", ("habitat",), attributes)
    records, _ = read({"meta.xml": meta(core), "o.txt": '1\t"wet\n2\t6" deep"\n3\t"bog, wet"\n'})
    assert [record["habitat"] for record in records] == ['"wet', '6" deep"', "bog, wet"]


def test_occurrences_get_the_fields_of_their_event():
    core = table("core", "Event", "e.txt", ("eventDate",))
    extension = table("extension", "Occurrence", "o.txt", ("occurrenceID",))
    files = {"meta.xml": meta(core, extension), "e.txt": "e\t1901\n", "o.txt": "e\t1\ne\t2\n"}
    found = [(record["occurrenceID"], record["eventDate"]) for record in read(files)[0]]
    assert found == [("1", "1901"), ("2", "1901")]


def test_a_row_that_lacks_cells_is_an_error():
    records, faults = read({"meta.xml": meta(CORE), "o.txt": ROWS + "k2\t8\n"})
    assert len(records) == 1
    assert [(line, fault.code) for line, fault in faults] == [(2, "table-short-row")]


@pytest.mark.parametrize(
    ("descriptor", "words"),
    [
        (meta(), "one core table"),
        (meta(CORE)[:-5], '"meta.xml", this is not well-formed'),
        (meta(CORE.replace("o.txt", "../outside.txt")), "not in the archive"),
        (meta(CORE.replace("o.txt", "https://example.org/o.txt")), "not in the archive"),
        (meta(CORE.replace("Occurrence", "Taxon")), "not specimens"),
        (meta(CORE.replace('index="2"', 'index="-1"')), "index cannot be"),
    ],
    ids=range(6),
)
def test_a_faulty_meta_xml_is_refused(descriptor, words):
    with pytest.raises(Unreadable) as caught:
        read({"meta.xml": descriptor, "o.txt": ROWS})
    assert words in caught.value.fault.message


def test_the_limits_refuse_before_anything_is_unpacked(monkeypatch):
    data = zipped({"a": bytes(600_000), "b": bytes(600_000), "c": ""})
    monkeypatch.setattr(archives, "MAX_UNPACKED_MB", 1)
    archive = Archive(data)
    archive.read("a")
    with pytest.raises(Unreadable, match="more than 1 MB"):
        archive.read("b")
    monkeypatch.setattr(archives, "MAX_ENTRIES", 2)
    with pytest.raises(Unreadable, match="more than 2 files"):
        Archive(data)


def test_a_file_that_is_larger_than_the_archive_says_is_refused():
    data = zipped({"a": bytes(600_000)}).replace((600_000).to_bytes(4, "little"), b"\5\0\0\0")
    with pytest.raises(Unreadable, match="damaged"):
        Archive(data).read("a")
    with pytest.raises(Unreadable, match="other than Deflate"):
        Archive(zipped({"a": "x"}, ZIP_BZIP2)).read("a")


def test_a_zip_of_xml_files_is_one_table(tmp_path):
    record = "<object><id>%s</id><title>Jar</title></object>"
    files = {"1.xml": record % 1, "more/2.xml": record % 2, "README.txt": "Our export"}
    site = built(tmp_path, {"export.zip": zipped(files)})
    assert list(site.records("object")) == ["1", "2"]
    site.write({"objects/export.zip": zipped({**files, "3.xml": "<object>"})})
    assert any(p.code == "bad-xml" and '"3.xml"' in p.message for p in site.check())


@pytest.mark.parametrize(
    ("data", "code"),
    [(zipped({"jar.jpg": "x"}), "unread-file"), (zipped({"meta.xml": "x"})[:30], "bad-archive")],
    ids=["photographs", "cut"],
)
def test_another_zip_gets_a_clear_message(tmp_path, data, code):
    (problem,) = (p for p in project_of(tmp_path, {"a.zip": data}).check() if p.code == code)
    assert "pack" in problem.hint


def test_two_terms_of_one_name_give_a_licence_and_a_copyright(tmp_path):
    media = table("extension", "Multimedia", "m.txt", ("accessURI", "rights", "dc/rights"))
    row = "k1\thttps://images.example/1.jpg\t© Herbarium\thttp://creativecommons.org/licenses/by/4.0/\n"
    files = {"meta.xml": meta(CORE, media), "o.txt": ROWS, "m.txt": row}
    image = repr(built(tmp_path, {"dwca.zip": zipped(files)}).record("object/7")["representation"])
    assert "licenses/by/4.0" in image
    assert "© Herbarium" in image
