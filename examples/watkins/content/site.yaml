format: 2
base_url: https://watkins.example.org/
title: Watkins photographs
description: Mine photographs, from the sample data of the University of Idaho Library.
license: CC0
publisher: {name: University of Idaho Library}
languages: [en]
profiles: [europeana]
