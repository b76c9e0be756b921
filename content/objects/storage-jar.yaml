id: WM-104
identifier: WM-104
title: {en: Storage jar, nl: Voorraadpot}
description:
  en: Jars like this kept water sweet on the voyage home, and were sold on the quay when empty.
  nl: Zulke potten hielden water goed op de thuisreis, en werden leeg op de kade verkocht.
types: [jar]
date: 17th century
made_in: [Mottama]
materials: [stoneware]
dimensions: {height: 71 cm, diameter: 60 cm}
collections: [{ref: cargo}]
media:
  - {file: storage-jar.jpg, rights: CC0, alt: A brown jar with ochre flowers}
