id: WM-202
identifier: WM-202
title: {en: The roads at Westerwiel in the evening, nl: De rede van Westerwiel in de avond}
description:
  en: Long taken for the companion of the morning view. The ships are stiffer, and opinions differ.
  nl: Lang gezien als de tegenhanger van het ochtendgezicht. De schepen zijn stijver, en de meningen verschillen.
types: [painting]
makers:
  - {ref: brandsma, qualifier: formerly attributed to, source: The catalogue of 1931}
  - {ref: brandsma, qualifier: follower of, source: The conservation report of 2019}
date:
  - {text: "1768", source: The catalogue of 1931}
  - {text: ca. 1800, source: The conservation report of 2019}
made_in: [Westerwiel]
materials: [oil paint, canvas]
dimensions: 67 x 95 cm
subjects: [ships]
places: [Westerwiel]
collections: [{ref: town}]
media:
  - {file: harbour-evening.jpg, rights: CC0, alt: Two sailing ships before a town at sunset}
