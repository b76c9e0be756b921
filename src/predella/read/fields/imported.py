"""Declares the facts that no key of their name writes. Most come from imported Linked Art.

A fact that does not say how it is read back has the name of its property in Linked Art.
"""

from predella.model.vocabulary import STYLE
from predella.read.fields.fact_spec import FactSpec

IMPORTED_FACTS = {
    "content": FactSpec(
        "Text", page=2, section="story", search="text", edm="dc:description", edm_order=60
    ),
    "styles": FactSpec("Style", term_kind=STYLE, page=190, edm="dc:subject", edm_order=260),
    "unplaced_qualifiers": FactSpec("Said of one or more of them", page=20),
    "coordinates": FactSpec("Coordinates"),
    "part": FactSpec("Includes"),
    "current_custodian": FactSpec("In the care of"),
    "current_permanent_custodian": FactSpec("Usually in the care of"),
    "current_permanent_location": FactSpec("Usual place"),
    "held_or_supported_by": FactSpec("Held by"),
    "subject_to": FactSpec("Rights"),
    "born": FactSpec("Birth"),
    "died": FactSpec("Death"),
    "dissolution_place": FactSpec("Ended in", properties=("dissolved_by took_place_at",)),
    "formed_by": FactSpec("Founding"),
    "dissolved_by": FactSpec("Ending"),
    "residence": FactSpec("Residence"),
    "contact_point": FactSpec("Contact"),
    "carried_out": FactSpec("Activity"),
    "participated_in": FactSpec("Took part in"),
    "participant": FactSpec("Participants"),
    "production": FactSpec("Making"),
    "carried_out_by": FactSpec("By"),
    "influenced_by": FactSpec("Influenced by"),
    "used_specific_object": FactSpec("Using"),
    "used_for": FactSpec("Used for"),
    "caused_by": FactSpec("Caused by"),
    "during": FactSpec("During"),
    "before": FactSpec("Before"),
    "after": FactSpec("After"),
    "destroyed_by": FactSpec("Destruction"),
    "removed_by": FactSpec("Removal"),
    "diminished": FactSpec("Taken from"),
    "encountered_by": FactSpec("Found"),
    "modified_by": FactSpec("Alteration"),
    "attributed_by": FactSpec("Assessment"),
    "assigned_by": FactSpec("Recorded"),
    "shows": FactSpec("Shows", page=590),
    "carries": FactSpec("Bears", page=600),
    "digitally_shows": FactSpec("Shows"),
    "digitally_carries": FactSpec("Holds"),
    "format": FactSpec("Format"),
    "paid_from": FactSpec("Paid by"),
    "paid_to": FactSpec("Paid to"),
    "establishes": FactSpec("Establishes"),
    "invalidates": FactSpec("Ends"),
    "possessed_by": FactSpec("Held by"),
}
