"""Weigh our own code against the libraries that could replace it.

    pip install '.[test]' chardet charset-normalizer
    python benchmarks/libraries.py [encodings] [workbooks]

Needs the reference data in ../shared/data. Times are CPU seconds in one process.
"""

import csv
import gc
import gzip
import io
import random
import sys
import time
import unicodedata
from collections import Counter, defaultdict
from itertools import islice
from pathlib import Path

from babel import Locale

from predella.problems import Unreadable
from predella.read.decoding import decode
from predella.read.sheets.workbook import read_workbook

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared/data"
WESTERN_TABLES = (
    "met/highlights.csv",
    "tate/artist_data.csv",
    "rijksmuseum/suriname.csv",
    "leipzig-museum/Metadaten_SGM.csv",
    "nationalmuseum/dates.tsv",
)
OTHER_CODE_PAGES = {
    **{"ru": "cp1251", "pl": "cp1250", "cs": "cp1250", "el": "cp1253", "tr": "cp1254"},
    **{"ja": "cp932", "zh": "gb18030", "ko": "euc-kr", "he": "cp1255", "ar": "cp1256"},
}


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def fitting(texts, encoding):
    return [text for text in texts if text.encode(encoding, "ignore").decode(encoding) == text]


def encoded_samples():
    """Yield a group's name, a text and its encoding. No text is plain ASCII."""
    chance = random.Random(1)
    for table in WESTERN_TABLES:
        for encoding in ("cp1252", "mac-roman", "cp850"):
            lines = fitting((DATA / table).read_text("utf-8-sig").splitlines()[1:], encoding)
            accented = [line for line in lines if not line.isascii()]
            group = "Windows-1252" if encoding == "cp1252" else "Mac and DOS"
            for length in [1, 60] * 15:
                start = chance.randrange(len(lines))
                rows = [chance.choice(accented), *lines[start : start + length - 1]]
                yield f"{group}, {length} rows", "\n".join(rows), encoding
    # The reference data has no tables in these languages, so names of countries stand in.
    for language, encoding in OTHER_CODE_PAGES.items():
        names = fitting(Locale(language).territories.values(), encoding)
        names = [name for name in names if not name.isascii()]
        for length in [1, 60] * 8:
            rows = [f"{n},{chance.choice(names)},{chance.choice(names)}" for n in range(length)]
            yield f"Others, {length} rows", "\n".join(["id,place,subject", *rows]), encoding


def encodings():
    import chardet
    import charset_normalizer

    def by_us(data):
        try:
            return decode(data).text
        except Unreadable:
            return None

    def by_chardet(data):
        encoding = chardet.detect(data)["encoding"]
        return data.decode(encoding, "replace") if encoding else None

    def by_charset_normalizer(data):
        best = charset_normalizer.from_bytes(data).best()
        return str(best) if best else None

    samples = list(encoded_samples())
    for read in (by_us, by_chardet, by_charset_normalizer):
        counts = defaultdict(Counter)
        for group, text, encoding in samples:
            found = read(text.encode(encoding))
            if found is None:
                counts[group]["refused"] += 1
            elif unicodedata.normalize("NFC", found) == unicodedata.normalize("NFC", text):
                counts[group]["right"] += 1
            else:
                counts[group]["wrong"] += 1
        for group, count in sorted(counts.items()):
            print(f"{read.__name__:24}{group:24}{dict(sorted(count.items()))}")


def tate_rows(count):
    """Return the header and about `count` rows from all over Tate's table."""
    with gzip.open(DATA / "tate/artworks.csv.gz", "rt", encoding="utf-8", newline="") as file:
        return list(islice(csv.reader(file), 0, None, 69_202 // count))


def workbooks():
    import openpyxl
    from odf import opendocument, table, text
    from python_calamine import CalamineWorkbook

    xlsx, book = io.BytesIO(), openpyxl.Workbook()
    for row in tate_rows(5000):
        book.active.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
    book.save(xlsx)
    ods, document = io.BytesIO(), opendocument.OpenDocumentSpreadsheet()
    sheet = table.Table(name="Objects", parent=document.spreadsheet)
    for row in tate_rows(1000):
        line = table.TableRow(parent=sheet)
        for cell in row:
            text.P(text=cell, parent=table.TableCell(valuetype="string", parent=line))
    document.write(ods)

    def by_calamine():
        values = CalamineWorkbook.from_filelike(io.BytesIO(xlsx.getvalue()))
        values.get_sheet_by_index(0).to_python()

    for label, work in {
        "XLSX, ours": lambda: read_workbook(xlsx.getvalue(), None),
        "XLSX, calamine's values alone": by_calamine,
        "XLSX, openpyxl": lambda: openpyxl.load_workbook(xlsx, data_only=True),
        "ODS, ours": lambda: read_workbook(ods.getvalue(), None),
        "ODS, odfpy": lambda: opendocument.load(ods),
    }.items():
        gc.collect()
        print(f"{label:32}{seconds(work):6.2f} s")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (encodings, workbooks)}
    for name in sys.argv[1:] or parts:
        parts[name]()
