id: WM-207
identifier: WM-207
title: {en: Guild cup, nl: Gildebeker}
description:
  en: A new pilot had to empty it in one draught.
  nl: Een nieuwe loods moest hem in één teug legen.
types: [cup]
date: 1712
made_in: [Westerwiel]
materials: [pewter]
dimensions: {height: 21 cm}
collections: [{ref: town}]
provenance:
  - {method: loan, from: {ref: pilots}, to: {ref: museum}, date: 1931}
media:
  - {file: goblet.jpg, rights: CC0, alt: A pewter cup on a tall foot}
