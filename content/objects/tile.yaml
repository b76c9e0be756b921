id: WM-203
identifier: WM-203
title: {en: Tile with a ship, nl: Tegel met een schip}
description:
  en: From the kitchen of a house on the quay.
  nl: Uit de keuken van een huis aan de kade.
types: [tile]
date: 1650-1675
made_in: [Harlingen]
materials: [earthenware]
dimensions: 13 x 13 cm
collections: [{ref: town}]
subjects: [ships]
media:
  - {file: tile.jpg, rights: CC0, alt: A white tile with a blue ship in a circle}
