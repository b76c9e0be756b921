id: WM-105b
identifier: WM-105b
title: {en: Saucer, nl: Schotel}
description:
  en: Deep enough to drink from, as people did.
  nl: Diep genoeg om uit te drinken, wat men ook deed.
types: [tableware]
date: 1740/1745
made_in: [Jingdezhen]
materials: [porcelain]
dimensions: {diameter: 12 cm}
collections: [{ref: cargo}]
part_of: {ref: WM-105}
subjects: [flowers]
media:
  - {file: saucer.jpg, rights: CC0, alt: A white saucer with blue flowers}
