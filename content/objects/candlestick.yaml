id: WM-206
identifier: WM-206
title: {en: Candlestick, nl: Kandelaar}
description:
  en: One of a pair that stood on the table of the Pilots’ Guild.
  nl: Een van een paar dat op de tafel van het Loodsengilde stond.
types: [candlestick]
date: late 17th century
made_in: [Westerwiel]
materials: [brass]
dimensions: {height: 27 cm, weight: 840 g}
collections: [{ref: town}]
media:
  - {file: candlestick.jpg, rights: CC0, alt: A turned brass candlestick}
