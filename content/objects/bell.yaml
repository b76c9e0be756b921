id: WM-504
identifier: WM-504
title: {en: Bell of the Goede Hoop, nl: Bel van de Goede Hoop}
description:
  en: All that divers could raise from the wreck.
  nl: Alles wat duikers uit het wrak konden bergen.
types: [bell]
date: 1738
made_in: [Antwerp]
materials: [bronze]
dimensions: {height: 36 cm, weight: 29 kg}
collections: [{ref: sea}]
part_of: {ref: goede-hoop}
linked_art:
  encountered_by:
    - timespan: {begin_of_the_begin: "1972-08-14T00:00:00Z", end_of_the_end: "1972-08-14T23:59:59Z"}
      took_place_at: [{ref: westerwiel}]
media:
  - {file: bell.jpg, rights: CC0, alt: A dark bronze bell}
