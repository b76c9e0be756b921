id: RV-360-1
identifier: RV-360-1
title: {en: Water jar, nl: Waterkruik, jv: Kendhi}
alternative_titles: [Kendi]
description:
  en: A jar with a *flanged* rim. See [the museum](about.md).
  nl: Een kruik met een *geflensde* rand.
types: [jar]
genres: [folk art]
subjects: [{name: lotus, uri: "https://example.org/thesaurus/lotus"}]
places: [Java]
inscriptions: [Potter's mark under the foot]
makers:
  - {ref: harbour-workshop, role: potter, qualifier: possibly}
  - {name: Anna de Wit, role: painter}
date: 1700-1800
made_in: [Jakarta]
materials: [earthenware, glaze]
techniques: [wheel-thrown]
dimensions: {height: 31.5 cm, width: 22 cm}
collections: [{ref: ceramics}]
part_of: {ref: service}
credit: Gift of the makers
same_as: ["https://example.org/pid/360-1"]
former_ids: [OLD-17]
notes: [{label: Condition, text: Restored in 1974.}]
media:
  - {url: "https://images.example/jar.jpg", rights: CC-BY-4.0, copyright: Sample Museum, alt: A brown jar}
provenance:
  - {method: purchase, from: {ref: harbour-workshop}, to: Anna de Wit, date: 1801, price: 12 guilders, place: Jakarta}
  - {method: theft, from: Anna de Wit, date: 1825, qualifier: probably, source: A letter of 1826}
  - {id: sale, method: purchase, from: Dealer Smit, to: Sample Museum, date: 1883, price: £1250.50}
  - The early history rests on one letter.
