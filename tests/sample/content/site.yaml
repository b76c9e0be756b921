base_url: https://museum.example/
title: {en: Sample Museum, nl: Proefmuseum, ar: متحف العينة}
description: An invented collection that uses every kind of record.
license: CC0
publisher: {name: Sample Museum, url: "https://museum.example/", email: data@museum.example}
languages: [en, nl, ar]
repository: https://github.com/example/sample
theme: {accent: "#e0b000", footer: Nothing here is *real*., featured: [RV-360-1, mask]}
