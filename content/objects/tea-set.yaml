id: WM-105
identifier: WM-105
title: {en: Cup and saucer, nl: Kop en schotel}
description:
  en: All that is left of a service for twelve.
  nl: Alles wat rest van een servies voor twaalf.
types: [tableware]
date: 1740/1745
made_in: [Jingdezhen]
materials: [porcelain]
dimensions: {height: 6 cm}
collections: [{ref: cargo}]
media:
  - {file: teacup.jpg, rights: CC0, alt: A white cup with blue flowers}
  - {file: saucer.jpg, rights: CC0, alt: A white saucer with blue flowers}
