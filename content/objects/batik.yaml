id: WM-401
identifier: WM-401
title: {en: Cloth with kawung pattern, nl: Doek met kawung-patroon, id: Kain batik kawung}
description:
  en: Drawn in wax and dyed twice, in indigo and then in brown.
  nl: In was getekend en tweemaal geverfd, in indigo en daarna in bruin.
types: [cloth]
date: 189X
made_in: [Yogyakarta]
materials: [cotton]
dimensions: 132 x 104 cm
collections: [{ref: cargo}]
techniques: [batik]
culture: {en: Javanese, nl: Javaans}
media:
  - {file: batik.jpg, rights: CC0, alt: A blue and brown cloth with a pattern of ovals}
