id: WM-303
identifier: WM-303
title: {en: Harbour token, nl: Havenpenning}
description:
  en: Skippers bought these from the harbour master and handed them in at the lock.
  nl: Schippers kochten ze bij de havenmeester en leverden ze in bij de sluis.
types: [coin]
date: 1701/1750
made_in: [Westerwiel]
materials: [pewter]
dimensions: {diameter: 26 mm, weight: 6.4 g}
collections: [{ref: ground}]
subjects: [ships]
media:
  - {file: coin.jpg, rights: CC0, alt: A grey coin with a ship}
