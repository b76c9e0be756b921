"""Adlib, Dublin Core, MODS and other XML are published with no mapping."""

import pytest
from support.imported_pages import built, everything, facts
from support.projects import Project

ADLIB_UNGROUPED = """
<priref>7</priref><object_number>W-7</object_number><title>Water jar</title>
<creator>Quill, Nora</creator><creator>Tarn, Hugh</creator>
<creator.role>potter</creator.role><creator.role/>
<creator.qualifier/><creator.qualifier>after</creator.qualifier>
<production.date.start>1900</production.date.start>
<production.date.start.prec>circa</production.date.start.prec>
<dimension.type>height</dimension.type><dimension.type>diameter</dimension.type>
<dimension.value>31</dimension.value><dimension.value>220</dimension.value>
<dimension.unit>cm</dimension.unit><dimension.unit>mm</dimension.unit>
<material>earthenware</material>
<reproduction.reference>https://images.example/7.jpg</reproduction.reference>
<reproduction.reference>https://images.example/SECRET.jpg</reproduction.reference>
<reproduction.web_exclusion/><reproduction.web_exclusion>x</reproduction.web_exclusion>
<current_location.name>SECRET</current_location.name><insurance.value>987654</insurance.value>
<acquisition.source>SECRET</acquisition.source><notes>SECRET</notes><edit.name>SECRET</edit.name>
"""
ADLIB_DUTCH = ADLIB_UNGROUPED
for english, dutch in {
    "object_number": "objectnummer",
    "title": "titel",
    "creator.role": "vervaardiger.rol",
    "creator.qualifier": "vervaardiger.kwalificatie",
    "creator": "vervaardiger",
    "production.date.start": "vervaardiging.datum.begin",
    "dimension.type": "afmeting.soort",
    "dimension.value": "afmeting.waarde",
    "dimension.unit": "afmeting.eenheid",
    "height": "hoogte",
    "material": "materiaal",
    "reproduction.reference": "reproductie.referentie",
    "after": "naar",
}.items():
    ADLIB_DUTCH = ADLIB_DUTCH.replace(english, dutch)
ADLIB_GROUPED = """
<priref>7</priref><object_number>W-7</object_number>
<Title><title><value lang="nl-NL">Waterkruik</value>
    <value lang="en-GB">Water jar</value></title></Title>
<Production>
  <creator><name>Quill, Nora</name><address>SECRET</address></creator>
  <creator.role><term>potter</term></creator.role>
  <creator.qualifier option="" value=""><text language="0">workshop of</text></creator.qualifier>
</Production>
<Production>
  <creator><name>Tarn, Hugh</name></creator>
  <creator.qualifier><value lang="neutral">AFT</value><value lang="0">after</value>
    <value lang="1">naar</value></creator.qualifier>
</Production>
<Production_date><production.date.start>1900</production.date.start>
  <production.date.start.prec>circa</production.date.start.prec></Production_date>
<Dimension><dimension.type><term>height</term></dimension.type>
  <dimension.value>31</dimension.value><dimension.unit>cm</dimension.unit></Dimension>
<Dimension><dimension.type>diameter</dimension.type>
  <dimension.value>220</dimension.value><dimension.unit>mm</dimension.unit></Dimension>
<Material><material><term>earthenware</term></material>
    <material.notes>SECRET</material.notes></Material>
<Reproduction><reproduction.reference><reference_number>https://images.example/7.jpg</reference_number>
  <creator>SECRET</creator></reproduction.reference>
  <reproduction.publish_on_web>x</reproduction.publish_on_web></Reproduction>
<Reproduction><reproduction.reference>https://images.example/SECRET.jpg</reproduction.reference></Reproduction>
<Related_object><title>SECRET</title></Related_object>
<Valuation><valuation.value>987654</valuation.value></Valuation>
"""


def adlib(*records):
    listed = "".join(f"<record>{record}</record>" for record in records)
    diagnostic = "<diagnostic><hits>1</hits></diagnostic>"
    return f"<adlibXML><recordList>{listed}</recordList>{diagnostic}</adlibXML>"


@pytest.mark.parametrize("record", [ADLIB_UNGROUPED, ADLIB_DUTCH, ADLIB_GROUPED], ids=range(3))
def test_adlib_gives_the_same_object_in_each_form(tmp_path, record):
    site = built(tmp_path, {"export.xml": adlib(record)})
    assert facts(site, "7") == {
        "title": "Water jar",
        "images": ["https://images.example/7.jpg"],
        "Maker": "Nora Quill potter after Hugh Tarn",
        "Date": "c. 1900",
        "Material": "earthenware",
        "Dimensions": "height 31 cm, diameter 220 mm",
        "Object number": "W-7",
    }
    assert "SECRET" not in everything(site)
    assert "987654" not in everything(site)


def test_adlib_pairs_translations_by_their_occurrence(tmp_path):
    record = """<priref>7</priref><title>Jar</title>
    <material occurrence="1" lang="nl-NL">eiken</material>
    <material occurrence="1" lang="en-GB">oak</material>
    <material occurrence="2" lang="en-GB">iron</material>"""
    assert facts(built(tmp_path, {"e.xml": adlib(record)}), "7")["Material"] == "oak iron"


@pytest.mark.parametrize(
    "flag", ["<publish_on_web>%s</publish_on_web>", "<web_exclusion>%s</web_exclusion>"]
)
def test_adlib_keeps_back_the_records_that_are_not_for_the_web(tmp_path, flag):
    marked, blank = (
        f"<priref>{n}</priref><title>Jar</title>{flag % x}" for n, x in ((1, "x"), (2, ""))
    )
    site = built(tmp_path, {"e.xml": adlib(marked, blank)})
    assert list(site.records("object")) == ["1" if "publish" in flag else "2"]


def dublin_core(*records):
    namespaces = 'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/"'
    return f"<all {namespaces}>{''.join(f'<item>{record}</item>' for record in records)}</all>"


def test_qualified_dublin_core(tmp_path):
    record = """
    <dc:identifier>P-7</dc:identifier><dc:identifier>https://images.example/7.jpg</dc:identifier>
    <dc:title xml:lang="en">Harbour</dc:title><dc:title xml:lang="nl">Haven</dc:title>
    <dc:creator>Quill, Nora, 1871-1944; Tarn, Hugh</dc:creator>
    <dc:contributor>County Library</dc:contributor>
    <t:created>ca. 1900</t:created><dc:date>2019-04-01</dc:date>
    <dc:format>image/jpeg</dc:format><t:extent>9 x 14 cm</t:extent>
    <t:medium>Albumen print</t:medium>
    <dc:subject>Boats; Quays;</dc:subject><t:spatial>Cork</t:spatial>
    <dc:rights>http://rightsstatements.org/vocab/NoC-US/1.0/</dc:rights>
    <t:provenance>SECRET</t:provenance><dc:source>SECRET, Box 4, Folder 2</dc:source>"""
    site = built(tmp_path, {"dc.xml": dublin_core(record)})
    assert facts(site, "p-7") == {
        "title": "Harbour",
        "images": ["https://images.example/7.jpg"],
        "Maker": "Nora Quill Hugh Tarn",
        "Date": "ca. 1900",
        "Medium": "Albumen print",
        "Dimensions": "9 x 14 cm",
        "Subjects": "Boats Quays",
        "Places": "Cork",
        "Contributor": "County Library",
        "Object number": "P-7",
    }
    assert "NoC-US" in repr(site.record("object/p-7")["representation"])
    assert "SECRET" not in everything(site)


def test_dublin_core_tells_a_date_from_the_moment_of_uploading(tmp_path):
    dates = ["1939-01-01T08:00:00Z", "1939-03-25T08:00:00Z", "2020-05-12T22:26:32Z"]
    records = (
        f"<dc:identifier>{n}</dc:identifier><dc:title>A</dc:title><dc:date>{date}</dc:date>"
        for n, date in enumerate(dates)
    )
    site = built(tmp_path, {"dc.xml": dublin_core(*records)})
    assert [facts(site, n).get("Date") for n in "012"] == ["1939", "25 March 1939", None]


def test_a_record_that_has_only_the_address_of_its_page_links_to_it(tmp_path):
    record = "<dc:title>Quay</dc:title><dc:identifier>https://old.example/7</dc:identifier>"
    site = built(tmp_path, {"dc.xml": dublin_core(record)})
    assert "https://old.example/7" in site.page("object/old-example-7").xpath("//main//a/@href")
    assert not site.problems


def mods(*records):
    listed = "".join(f"<mods>{record}</mods>" for record in records)
    namespaces = 'xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<modsCollection {namespaces}>{listed}</modsCollection>"


MODS = """
<titleInfo type="alternative"><title>Quays</title></titleInfo>
<titleInfo><nonSort>The </nonSort><title>harbour</title><subTitle>a view</subTitle>
  <partNumber>Plate 2</partNumber></titleInfo>
<name type="personal"><namePart type="family">Quill</namePart><namePart type="given">Nora</namePart>
  <namePart type="date">1871-1944</namePart>
  <role><roleTerm type="code">pht</roleTerm>
    <roleTerm type="text">photographer</roleTerm></role></name>
<name type="corporate"><namePart>Heron</namePart>
    <role><roleTerm type="code">prt</roleTerm></role></name>
<name><namePart>SECRET, Ann</namePart><role><roleTerm type="code">dnr</roleTerm></role></name>
<originInfo><place><placeTerm type="code">ie</placeTerm>
    <placeTerm type="text">Cork :</placeTerm></place>
  <dateCreated point="start" qualifier="approximate">1900</dateCreated>
  <dateCreated point="end" qualifier="approximate">1910</dateCreated>
  <dateIssued>2019</dateIssued><dateCaptured>2018</dateCaptured></originInfo>
<typeOfResource>still image</typeOfResource><genre>postcards</genre>
<physicalDescription><extent>9 x 14 cm</extent></physicalDescription>
<language><languageTerm type="code">eng</languageTerm>
    <languageTerm type="text">English</languageTerm></language>
<subject><topic>Boats</topic><geographic>Cobh</geographic></subject>
<subject><name><namePart>Tarn, Hugh</namePart></name></subject>
<note type="admin">SECRET</note><abstract shareable="no">SECRET</abstract>
<relatedItem type="host"><titleInfo><title>Postcards</title></titleInfo>
  <name><namePart>SECRET</namePart></name></relatedItem>
<identifier type="local">P-7</identifier>
<location><shelfLocator>SECRET</shelfLocator>
    <url access="preview">https://images.example/s.jpg</url></location>
<location><url access="raw object">https://images.example/7.jpg</url></location>
<accessCondition xlink:href="https://creativecommons.org/licenses/by/4.0/">
  Credit the library.</accessCondition>
<recordInfo><recordIdentifier>7</recordIdentifier></recordInfo>
"""


def test_mods(tmp_path):
    site = built(tmp_path, {"mods.xml": mods(MODS)})
    assert facts(site, "7") == {
        "title": "The harbour: a view. Plate 2",
        "images": ["https://images.example/7.jpg"],
        "Maker": "Nora Quill photographer Heron printer",
        "Date": "c. 1900–1910",
        "Made in": "Cork",
        "Type": "postcards",
        "Dimensions": "9 x 14 cm",
        "Language": "English",
        "Subjects": "Boats Tarn, Hugh",
        "Places": "Cobh",
        "Other titles": "Quays",
        "Collection": "Postcards",
        "Object number": "P-7",
        "Rights": "Credit the library.",
    }
    assert list(site.records("group")) == ["heron"]
    assert "1871" in site.text("person/nora-quill")
    assert "licenses/by/4.0" in repr(site.record("object/7")["representation"])
    assert "SECRET" not in everything(site)


def test_a_folder_of_mods_is_one_table_and_a_file_names_a_record_without_an_id(tmp_path):
    record = """<mods><titleInfo><title>Quay</title></titleInfo>%s
    <name><namePart type="given">Nora</namePart><namePart type="family">Quill</namePart></name>
    <originInfo><dateCreated encoding="w3cdtf"/><dateIssued>1901</dateIssued></originInfo></mods>"""
    files = {"a.xml": record % "<identifier>P-1</identifier>", "quay.mods": record % ""}
    site = built(tmp_path, files)
    assert list(site.records("object")) == ["p-1", "quay"]
    assert facts(site, "quay") == {"title": "Quay", "Maker": "Nora Quill", "Date": "1901"}


def test_a_harvest_is_partial_until_its_last_page_is_there(tmp_path):
    page = """<OAI-PMH><ListRecords><record><header><identifier>oai:x:%s</identifier></header>
    <metadata><dc><title>Quay</title><language>dut</language></dc></metadata></record>
    <resumptionToken>%s</resumptionToken></ListRecords></OAI-PMH>"""
    site = built(tmp_path, {"first.xml": page % (1, "next")})
    assert [problem.code for problem in site.problems] == ["partial-export"]
    site.write({"objects/last.xml": page % (2, "")}).build()
    assert not site.problems
    assert facts(site, "oai-x-2") == {"title": "Quay", "Language": "Dutch"}


def test_slips_that_a_parser_refuses_are_mended(tmp_path):
    text = '\n<?xml version="1.0"?>' + adlib("<priref>7</priref><title>Café&#11;jar</title>")
    site = built(tmp_path, {"e.xml": text.encode("cp1252")})
    assert facts(site, "7")["title"] == "Café jar"


def test_any_other_xml_is_guessed(tmp_path):
    record = """<work id="%s"><title>Water jar</title><dated>1900</dated>
    <artists><artist><name>Nora Quill</name><role>potter</role></artist>
    <artist><name>Hugh Tarn</name><role>painter</role></artist></artists>
    <storageLocation>SECRET</storageLocation></work>"""
    site = built(tmp_path, {"works.txt": f"<works>{record % 1}{record % 2}</works>"})
    assert facts(site, "2") == {
        "title": "Water jar",
        "Maker": "Nora Quill potter Hugh Tarn painter",
        "Date": "1900",
    }
    assert "SECRET" not in everything(site)


def test_a_project_of_format_1_reads_no_xml(tmp_path):
    files = {"objects/e.xml": adlib(ADLIB_UNGROUPED), "objects/a.yaml": "title: Bowl\n"}
    site = Project(tmp_path, files).build()
    assert list(site.records("object")) == ["a"]
    assert "unread-file" in [problem.code for problem in site.problems]


def test_a_file_that_is_cut_short_stops_the_build(tmp_path):
    site = built(tmp_path, {"e.xml": adlib(ADLIB_UNGROUPED)})
    outcome = site.write({"objects/e.xml": adlib(ADLIB_UNGROUPED)[:-40]}).attempt(skip_invalid=True)
    assert not outcome.published
    assert "bad-xml" in [problem.code for problem in outcome.problems]


def uris_by_label(node):
    """The address of everything in a document that has a label."""
    if isinstance(node, list):
        return {label: uris for item in node for label, uris in uris_by_label(item).items()}
    if not isinstance(node, dict):
        return {}
    own = {node["_label"]: node["id"]} if {"_label", "id"} <= node.keys() else {}
    return uris_by_label(list(node.values())) | own


def test_a_term_keeps_its_uri(tmp_path):
    terms = "https://terms.example"
    of_mods = f"""<titleInfo><title>Quay</title></titleInfo><identifier>m</identifier>
    <genre>views</genre><genre valueURI="{terms}/postcards">postcards</genre>
    <subject valueURI="{terms}/whole"><topic>Women</topic><topic>Clubs</topic></subject>
    <subject><topic>Nets</topic><topic valueURI="{terms}/boats">Boats</topic></subject>"""
    of_adlib = f"""<priref>7</priref><title>Jar</title>
    <Material><material><term>glaze</term><Source><source.number>12</source.number></Source>
    </material></Material><Material><material><term>clay</term>
    <Source><source.number>{terms}/clay</source.number></Source></material></Material>"""
    site = built(tmp_path, {"m/m.xml": mods(of_mods), "a/a.xml": adlib(of_adlib)})
    found = uris_by_label([site.record(path) for path in ("object/m", "visual/m", "object/7")])
    assert {label: uri for label, uri in found.items() if uri.startswith(terms)} == {
        "postcards": f"{terms}/postcards",
        "Boats": f"{terms}/boats",
        "clay": f"{terms}/clay",
    }
    assert found.keys() >= {"views", "Women", "Clubs", "Nets", "glaze"}
    assert not site.problems


def test_the_maker_and_date_of_a_collection_are_not_given_as_the_items(tmp_path):
    record = """<titleInfo><title>Plate 1</title></titleInfo>
    <recordInfo><recordIdentifier>1</recordIdentifier></recordInfo>
    <relatedItem type="host" displayLabel="collection">
    <name><namePart>Quill, Nora</namePart><role><roleTerm>creator</roleTerm></role></name>
    <name><namePart>SECRET</namePart><role><roleTerm>donor</roleTerm></role></name>
    <originInfo><dateCreated>1860</dateCreated></originInfo></relatedItem>"""
    assert facts(built(tmp_path, {"m.xml": mods(record)}), "1") == {
        "title": "Plate 1",
        "Creator of the collection": "Quill, Nora",
        "Date of the collection": "1860",
    }
