id: WM-501
identifier: WM-501
title: {en: Letter from Captain Maas to his sister, nl: Brief van kapitein Maas aan zijn zuster}
description:
  en: He reports a slow passage, a sick cook and the purchase of a jar.
  nl: Hij meldt een trage overtocht, een zieke kok en de aankoop van een pot.
types: [letter]
date: 1742-11-03
made_in: [Jakarta]
materials: [paper]
dimensions: 32 x 21 cm
collections: [{ref: sea}]
makers: [{ref: maas, role: author}]
language: nl
europeana_type: text
subjects: [{ref: WM-101}]
media:
  - {file: letter.jpg, rights: CC0, alt: A folded sheet of handwriting with a red seal}
