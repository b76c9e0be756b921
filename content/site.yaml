# The demo. The museum, its objects and their people are invented; the pictures are computer-drawn,
# and the texts and their translations are model-made.
format: 2
base_url: https://westerwiel.example.org/
title: {en: Westerwiel Harbour Museum, nl: Havenmuseum Westerwiel}
description:
  en: What ships brought to one small port in four thousand years. An invented collection that shows what Predella does.
  nl: Wat schepen in vierduizend jaar naar één kleine haven brachten. Een verzonnen collectie die laat zien wat Predella doet.
license: CC0
publisher:
  name: {en: Westerwiel Harbour Museum, nl: Havenmuseum Westerwiel}
  url: https://westerwiel.example.org/
  email: data@westerwiel.example.org
languages: [en, nl]
profiles: [europeana]
repository: https://github.com/example/westerwiel
theme:
  featured: [WM-101, WM-201, WM-301, WM-402, WM-103, WM-401, WM-502, WM-104, WM-503]
  footer:
    en: This museum, its objects and their people are **invented**. The pictures are computer-drawn.
    nl: Dit museum, zijn objecten en hun mensen zijn **verzonnen**. De afbeeldingen zijn door een computer getekend.
