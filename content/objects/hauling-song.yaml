id: hauling-song
intangible: song
title: {en: Hauling song, nl: Haallied}
description:
  en: Sung to keep time at the capstan. The recording is a synthesised tune.
  nl: Gezongen om de maat te houden aan de kaapstander. De opname is een kunstmatige melodie.
genres: [work song]
date: 19th century
language: nl
location: {country: Netherlands, place: Westerwiel}
subjects: [ships]
collections: [{ref: sea}]
media:
  - {file: hauling-song.wav, rights: CC0, extent: 7 seconds, transcript: A tune without words.}
