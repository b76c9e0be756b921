format: 2
base_url: https://tate.example.org/
title: The Tate collection
description: Artworks and artists, from the collection data that Tate has published.
license: CC0
publisher: {name: Tate}
languages: [en]
