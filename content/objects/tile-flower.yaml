id: WM-204
identifier: WM-204
title: {en: Tile with a marigold, nl: Tegel met een goudsbloem}
description:
  en: Each colour is painted on the raw glaze, which allows no correction.
  nl: Elke kleur is op het rauwe glazuur geschilderd, dat geen verbetering toelaat.
types: [tile]
date: 1630s
made_in: [Harlingen]
materials: [earthenware]
dimensions: 13 x 13 cm
collections: [{ref: town}]
subjects: [flowers]
media:
  - {file: tile-flower.jpg, rights: CC0, alt: A white tile with an orange flower}
