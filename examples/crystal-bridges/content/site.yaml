format: 2
base_url: https://crystal-bridges.example.org/
title: Crystal Bridges
description: American art, from the data that Crystal Bridges Museum of American Art has published.
license: CC0
publisher: {name: Crystal Bridges Museum of American Art}
languages: [en]
