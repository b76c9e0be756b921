import pytest
from support.shared import shared
from support.tables import read_sheet

from predella.read.sheets import SheetOptions

ROWS = {
    "tate/artworks.csv.gz": 69_202,
    "tate/artist_data.csv": 3_532,
    "met/highlights.csv": 1_517,
    "crystal-bridges/objects.csv": 1_556,
    "crystal-bridges/constituents.csv": 1_820,
    "rijksmuseum/suriname.csv": 2_214,
    "inha/allLenoir.csv": 972,
    "inha/INHA_objets_new.csv": 1_674,
    "inha/INHA_ventes_new.csv": 4_065,
    "leipzig-museum/Metadaten_SGM.csv": 71,
    "idaho-collectionbuilder/nwpostcards_cbdemo_urls.csv": 385,
    "idaho-collectionbuilder/watkins_cbdemo_gh.csv": 80,
    "idaho-collectionbuilder/demo-compoundobjects-metadata.csv": 34,
    "loyola-manuscripts/metadata.csv": 40,
    "wax-qatar/qatar.csv": 12,
}


@pytest.mark.parametrize("name", ROWS)
def test_a_museums_table_is_read_whole_without_options(name):
    sheet = read_sheet(shared(f"data/{name}"))
    assert (len(sheet.rows), sheet.header_line, sheet.faults) == (ROWS[name], 1, [])


@pytest.mark.parametrize(("name", "columns", "rows"), [("titles", 7, 2_535), ("images", 4, 777)])
def test_a_museums_table_without_a_header_is_read_whole_once_given_one(name, columns, rows):
    path = shared(f"data/crystal-bridges/{name}.csv")
    assert [fault.code for _, fault in read_sheet(path).faults] == ["table-no-header"]
    sheet = read_sheet(path, SheetOptions(header=tuple("abcdefg"[:columns])))
    assert (len(sheet.rows), sheet.faults) == (rows, [])
