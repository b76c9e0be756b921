# An invented project, as the first release read it.
base_url: https://museum.example/
title: Test Museum
license: CC0
publisher: {name: Test Museum, url: "https://museum.example/"}
