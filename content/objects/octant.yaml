id: WM-503
identifier: WM-503
title: {en: Octant, nl: Octant}
description:
  en: It measures the height of the sun, and so tells how far north the ship is.
  nl: Hij meet de hoogte van de zon, en zegt zo hoe noordelijk het schip is.
types: [instrument]
date: 1760-1770
made_in: [London]
materials: [wood, brass]
dimensions: 16 x 13 3/4 in.
collections: [{ref: sea}]
media:
  - {file: octant.jpg, rights: CC0, alt: A dark wooden frame with a brass arm}
