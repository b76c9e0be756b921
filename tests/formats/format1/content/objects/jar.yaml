title: Storage jar
makers: [{ref: rika-tolle, role: potter}]
date: 1700-1750
dimensions: 31 x 22 cm
former_ids: [old-jar]
provenance:
  - {method: purchase, from: Rika Tolle, to: {name: Test Museum, kind: group}, date: 1883}
