id: WM-201
identifier: WM-201
title: {en: The roads at Westerwiel in the morning, nl: De rede van Westerwiel in de ochtend}
description:
  en: A merchantman waits for the tide. The church spire, which fell in 1791, is the only part of the town that the painter did not move.
  nl: Een koopvaarder wacht op het tij. De kerktoren, die in 1791 instortte, is het enige van de stad dat de schilder niet verplaatste.
types: [painting]
date: 1768
made_in: [Westerwiel]
materials: [oil paint, canvas]
dimensions: 68 x 96 cm
collections: [{ref: town}]
makers: [{ref: brandsma, role: painter}]
medium: {en: Oil on canvas, nl: Olieverf op doek}
inscriptions: [G. Brandsma 1768]
subjects: [ships]
places: [Westerwiel]
media:
  - {file: harbour-morning.jpg, rights: CC0, alt: Three sailing ships before a town at sunrise}
