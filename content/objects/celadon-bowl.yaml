id: WM-102
identifier: WM-102
title: {en: Lotus bowl, nl: Lotuskom}
description:
  en: The petals are cut into the clay, where the green glaze pools and darkens.
  nl: De bloembladen zijn in de klei gesneden, waar het groene glazuur zich verzamelt.
types: [bowl]
date: 13th century
made_in: [Longquan]
materials: [stoneware]
dimensions: {height: 9 cm, diameter: 17 cm}
collections: [{ref: cargo}]
subjects: [flowers]
techniques: [wheel-thrown]
media:
  - {file: celadon-bowl.jpg, rights: CC0, alt: A pale green bowl with carved petals}
