id: WM-208
identifier: WM-208
title: {en: Drug jar, nl: Zalfpot}
description:
  en: From the medicine chest of a ship’s surgeon. The rim held a cover of parchment.
  nl: Uit de medicijnkist van een scheepschirurgijn. De rand hield een deksel van perkament.
types: [jar]
date: 1580-1620
made_in: [Antwerp]
materials: [earthenware]
dimensions: {height: 19 cm}
collections: [{ref: sea}]
media:
  - {file: drug-jar.jpg, rights: CC0, alt: A waisted jar with coloured bands}
