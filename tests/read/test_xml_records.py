"""The repeating record is found in any XML, and becomes a tree."""

import pytest

from predella.problems import Unreadable
from predella.read.xml_records.reading import XmlRecords

TWO = "<o><id>1</id><title>Jar</title></o><o><id>2</id><title>Bowl</title></o>"
ONE = "<o><id>1</id><title>Jar</title></o>"
MAKER = "<maker><name>A</name><role>potter</role><born>1871</born></maker>"
DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"'


def records(text):
    return [record for _, record in XmlRecords(text.encode())]


def envelope(id, content="", status=""):
    header = f"<header {status}><identifier>{id}</identifier></header>"
    return f"<record>{header}<metadata>{content}</metadata></record>"


@pytest.mark.parametrize(
    "text",
    [
        f"<all>{TWO}</all>",
        f"<answer><count>2</count><query><q>x</q><page>1</page><n>9</n></query><l>{TWO}</l></answer>",
        f"<all><title>Export</title><list>{TWO}</list></all>",
        "<all>" + TWO.replace("<o>", "<w><o>").replace("</o>", "</o></w>") + "</all>",
        f"<all><page>{ONE}</page><page>{ONE.replace('Jar', 'Bowl')}</page></all>",
        f"<all>{ONE}<vessel><id>2</id><title>Bowl</title></vessel></all>",
        '<all><row id="1" title="Jar"/><row id="2" title="Bowl"/></all>',
        '<all><row><field name="title">Jar</field></row>'
        '<row><field name="title">Bowl</field><field name="id">2</field></row></all>',
        f"<s {DC}><r><n>1</n><data><d><dc:title>Jar</dc:title></d></data></r>"
        "<r><n>2</n><data><d><dc:title>Bowl</dc:title></d></data></r></s>",
    ],
)
def test_records_are_found_inside_what_wraps_them(text):
    assert [r.get("title") or r["@title"] for r in records(text)] == ["Jar", "Bowl"]


@pytest.mark.parametrize(
    "text",
    [
        ONE,
        f"<all>{ONE}</all>",
        f"<answer><status>ok</status>{ONE}</answer>",
        f"<o><id>1</id><title>Jar</title>{MAKER * 3}</o>",
        f"<o><id>1</id><title>Jar</title><makers>{MAKER * 3}</makers></o>",
        "<mods><titleInfo><title>x</title></titleInfo><title>Jar</title></mods>",
    ],
)
def test_a_single_record_is_not_taken_apart(text):
    assert [record["title"] for record in records(text)] == ["Jar"]


@pytest.mark.parametrize(
    "text",
    [
        '<FMPXMLRESULT><METADATA><FIELD NAME="title"/><FIELD NAME="maker"/></METADATA><RESULTSET>'
        "<ROW><COL><DATA>Jar</DATA></COL><COL><DATA>A</DATA><DATA>B</DATA></COL></ROW>"
        "</RESULTSET></FMPXMLRESULT>",
        '<resultset><record><field name="title"><data>Jar</data></field>'
        '<field name="maker"><data>A</data><data>B</data></field></record></resultset>',
        '<module name="Object"><moduleItem id="1"><dataField name="title" dataType="Varchar">'
        '<value>Jar</value></dataField><moduleReference name="maker">'
        "<moduleReferenceItem><formattedValue>A</formattedValue></moduleReferenceItem>"
        "<moduleReferenceItem><formattedValue>B</formattedValue></moduleReferenceItem>"
        "</moduleReference></moduleItem></module>",
    ],
    ids=["FileMaker", "FileMaker Server", "MuseumPlus"],
)
def test_fields_are_named_by_an_attribute_or_a_header(text):
    assert [(r["title"], r["maker"]) for r in records(text)] == [("Jar", ["A", "B"])]


def test_a_database_dump_loses_its_schema_and_tells_of_its_other_tables():
    fields = "".join(f'<element name="f{n}" type="string"/>' for n in range(30))
    schema = f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{fields}</schema>'
    row = "<o><id>%s</id><Object_x0020_Name>Jar</Object_x0020_Name></o>"
    donor = "<Donors><DonorID>1</DonorID><Name>A</Name></Donors>"
    found = XmlRecords(f"<dataroot>{schema}{row % 1}{row % 2}\n{donor}</dataroot>".encode())
    assert [record["Object Name"] for _, record in found] == ["Jar", "Jar"]
    assert [(line, fault.code) for line, fault in found.faults] == [(2, "unread-elements")]


def test_a_tree_keeps_attributes_lines_and_the_places_of_empty_fields():
    (record,) = records(
        '<o id="1">\n<title xml:lang="nl">Kruik</title>\n<role/>\n<role>potter</role>\n'
        "<text><p>A <i>glazed</i> jar.</p><p>Chipped.</p></text></o>"
    )
    assert record == {
        "@id": "1",
        "title": {"@lang": "nl", "#text": "Kruik"},
        "role": ["", "potter"],
        "text": "A glazed jar.\n\nChipped.",
        "#name": "o",
        "#namespace": "",
    }
    assert (record.lines["title"], record["role"].lines) == (2, [3, 4])


def test_oai_pmh_passes_over_deleted_records_and_warns_of_further_pages():
    deleted = envelope("oai:x:0", ONE, 'status="deleted"')
    text = f"<OAI-PMH><ListRecords>{deleted}{envelope('oai:x:1', ONE)}\n<resumptionToken>%s"
    text += "</resumptionToken></ListRecords></OAI-PMH>"
    page, last = XmlRecords((text % "p2").encode()), XmlRecords((text % "").encode())
    assert [r["oai_identifier"] for _, r in page] == [r["oai_identifier"] for _, r in last]
    assert [(r["oai_identifier"], r["title"]) for r in records(text)] == [("oai:x:1", "Jar")]
    assert [(line, fault.code) for line, fault in page.faults] == [(2, "partial-export")]
    assert last.faults == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<OAI-PMH><error code="badVerb"/></OAI-PMH>', "badVerb"),
        (
            "<OAI-PMH><Identify><repositoryName>A</repositoryName></Identify></OAI-PMH>",
            "no records",
        ),
        (
            "<adlibXML><diagnostic><error><message>No</message></error></diagnostic></adlibXML>",
            "No",
        ),
        ("<html><body><p>Log in</p></body></html>", "web page"),
        ("<Workbook><Worksheet/></Workbook>", "Excel"),
        ("<ead><archdesc/></ead>", "finding aid"),
        ("<adlibXML><recordList/></adlibXML>", "no records"),
        ("<archive><core/></archive>", "unpacked"),
    ],
)
def test_an_answer_without_records_is_refused(text, words):
    with pytest.raises(Unreadable) as caught:
        records(text)
    assert words in caught.value.fault.message
