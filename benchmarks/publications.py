"""Years of publications, played through the history stage's own comparison and not built."""

import random
from dataclasses import replace
from datetime import datetime

import tate

from predella.history.comparing import next_entries, note_digests
from predella.history.ledger_file import decode, encode
from predella.history.times import in_utc
from predella.pipeline.inventory import take_inventory

EDITS = 20  # objects in each publication
_DAY = 24 * 60 * 60


def ledger_after(publications, root, rows):
    """Return the ledger of the site in `root` after so many more publications, one a day.

    The site has all but the last `publications` of the rows. Each publication adds the next row,
    deletes the earliest, and edits some objects. The digests of edited records are made up.
    """
    ledger = decode((root / "site/ledger.json").read_bytes())
    tate.write_table(root, rows)
    collection = take_inventory(root).collection
    paths, size = [f"object/{row['id']}" for row in rows], len(rows) - publications
    start, chance = int(datetime.fromisoformat(ledger.time).timestamp()), random.Random(0)
    for day in range(1, publications + 1):
        absent = {*paths[:day], *paths[day + size :]}
        items = [item for item in collection.items if item.owner.path not in absent]
        time = in_utc(start + day * _DAY)
        entries = next_entries(ledger.entries, replace(collection, items=items), [], time)
        continues = (*ledger.continues, f"{day:010x}")
        ledger = replace(ledger, time=time, entries=entries, continues=continues)
        edited = chance.sample(paths[day : day + size], EDITS)
        note_digests(ledger, dict.fromkeys(edited, f"{day:016x}"), time)
    assert len(ledger.objects()) == size
    assert all(ledger.entries[path].is_withdrawn for path in paths[:publications])
    return encode(ledger)
