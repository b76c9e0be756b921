id: WM-302
identifier: WM-302
title: {en: Beaker, nl: Beker}
description:
  en: The oldest thing in the museum, dredged from the harbour mouth.
  nl: Het oudste voorwerp van het museum, opgebaggerd uit de havenmond.
types: [cup]
date: ca. 2200 BCE
made_in: [Westerwiel]
materials: [earthenware]
dimensions: {height: 18 cm}
collections: [{ref: ground}]
media:
  - {file: beaker.jpg, rights: CC0, alt: A brown clay beaker with zigzag bands}
