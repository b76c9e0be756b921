format: 2
base_url: https://inha.example.org/
title: Antiquités et monuments
description: Objets et ventes, d’après les données AGORHA de l’Institut national d’histoire de l’art.
license: CC-BY-4.0
publisher: {name: Institut national d’histoire de l’art}
languages: [fr, en]
