name: {en: Ceramics, nl: Keramiek}
description: Pots.
collectors: [Anna de Wit]
key_objects: [{ref: RV-360-1}]
item_type: vessels
