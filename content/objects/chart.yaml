id: WM-502
identifier: WM-502
title: {en: Chart of the approaches to Westerwiel, nl: Kaart van de toegang tot Westerwiel}
description:
  en: Pilots corrected it by hand as the banks moved.
  nl: Loodsen verbeterden haar met de hand als de banken verschoven.
types: [chart]
date: 1755~
made_in: [Westerwiel]
materials: [paper]
dimensions: 48 x 65 cm
collections: [{ref: sea}]
makers: [{ref: maas, role: surveyor}, {ref: brandsma, role: draughtsman}]
places: [Westerwiel]
media:
  - {file: chart.jpg, rights: CC0, alt: A sea chart with a compass rose}
