id: WM-301
identifier: WM-301
title: {en: Amphora with wading birds, nl: Amfoor met waadvogels}
description:
  en: Brought home from the Mediterranean as ballast, a family story says. Where it was dug up is not known.
  nl: Volgens een familieverhaal als ballast meegekomen uit de Middellandse Zee. Waar hij is opgegraven is onbekend.
types: [jar]
date: 540-520 BCE
made_in: [Athens]
materials: [earthenware]
dimensions: {height: 41 cm}
collections: [{ref: ground}]
makers: [{ref: heron-painter, role: painter, qualifier: attributed to}]
subjects: [birds]
provenance:
  - {method: gift, from: Hendrik Sluis, to: {ref: museum}, date: 1948}
  - {en: Nothing is known of it before 1948., nl: Van vóór 1948 is niets bekend.}
media:
  - {file: amphora.jpg, rights: CC0, alt: An orange and black vase with a row of birds}
