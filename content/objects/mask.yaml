id: WM-402
identifier: WM-402
title: {en: Dance mask, nl: Dansmasker}
description:
  en: The dancer held it by a leather strap between the teeth.
  nl: De danser hield het met een leren riempje tussen de tanden vast.
types: [mask]
date: before 1894
made_in: [Yogyakarta]
materials: [wood]
dimensions: 19 x 14 x 9 cm
collections: [{ref: cargo}]
culture: {en: Javanese, nl: Javaans}
notices:
  - label: {en: Taken without consent, nl: Zonder toestemming meegenomen}
    text:
      en: This mask was probably taken by force. The museum is looking for those to whom it belongs.
      nl: Dit masker is waarschijnlijk met geweld meegenomen. Het museum zoekt degenen aan wie het toebehoort.
provenance:
  - {method: looting, to: Hendrik Sluis, date: 1894, qualifier: probably, source: A label inside the mask}
  - {method: gift, from: Hendrik Sluis, to: {ref: museum}, date: 1948}
media:
  - {file: mask.jpg, rights: CC0, alt: A red mask with a moustache}
