format: 2
# Every record's permanent address starts with base_url, so settle it before you publish.
base_url: https://collection.example.org/
title: Our collection
description: A catalogue of objects to browse and search, and to download as data.
license: CC0   # of the records' data; each image states its own
publisher:
  name: Our museum
  url: https://example.org/
  email: data@example.org
languages: [en]

# Links each page to its source, and lets visitors propose additions:
# repository: https://github.com/example/collection
# Also publishes the records in Europeana's format:
# profiles: [europeana]
