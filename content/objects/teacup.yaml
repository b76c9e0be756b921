id: WM-105a
identifier: WM-105a
title: {en: Cup, nl: Kop}
description:
  en: It has no handle, and was held by the rim.
  nl: Hij heeft geen oor, en werd aan de rand vastgehouden.
types: [tableware]
date: 1740/1745
made_in: [Jingdezhen]
materials: [porcelain]
dimensions: {height: 5 cm, diameter: 7.5 cm}
collections: [{ref: cargo}]
part_of: {ref: WM-105}
media:
  - {file: teacup.jpg, rights: CC0, alt: A white cup with blue flowers}
