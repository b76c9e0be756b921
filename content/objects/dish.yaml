id: WM-205
identifier: WM-205
title: {en: Slipware dish, nl: Schotel met slibversiering}
description:
  en: Found in a cesspit behind the weigh house, in nine pieces.
  nl: Gevonden in een beerput achter de waag, in negen stukken.
types: [tableware]
date: 1600?
made_in: [Westerwiel]
materials: [earthenware]
dimensions: {diameter: 31 cm}
collections: [{ref: town}]
notes: [{label: {en: Condition, nl: Toestand}, text: {en: Mended in 1974., nl: Gelijmd in 1974.}}]
media:
  - {file: dish.jpg, rights: CC0, alt: A red-brown dish with yellow flowers}
