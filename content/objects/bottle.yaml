id: WM-103
identifier: WM-103
title: {en: Red bottle, nl: Rode fles}
description:
  en: Copper gives this red only in a kiln starved of air. Most attempts came out grey.
  nl: Koper geeft dit rood alleen in een oven zonder lucht. De meeste pogingen werden grijs.
types: [bottle]
date: ca. 1750
made_in: [Jingdezhen]
materials: [porcelain]
dimensions: {height: 33 cm}
collections: [{ref: cargo}]
makers: [{ref: east-gate-kiln, role: pottery}]
media:
  - {file: bottle.jpg, rights: CC0, alt: A deep red bottle with a long neck}
