- id: service
  title: Table service
  date: ca. 1750
  types: service
  collections: [Ceramics]
- id: bare
- id: lamp
  title: "Lamp </script> <Wirtschaft> {{ 7*7 }}"
  date: 500-450 BCE
  makers: [{name: Anna de Wit, qualifier: after}]
  types: [lamp]
  materials: [earthenware]
  dimensions: "4 x 9 x 7 cm"
  location: {country: Greece, place: Corinth, latitude: 37.9, longitude: 22.9}
- id: mask
  title: Dance mask
  date: 1901-03-25
  part_of: {ref: harvest}
  notices: [{text: This mask is not shown outside its ceremony., label: Sensitive, cover_images: true}]
  media: ["https://images.example/mask.jpg"]
- id: song
  intangible: song
  title: Rowing song
  makers: [{name: Harbour workshop, role: singer}]
  date: 195X
  language: ms
  extent: 3 minutes
  subjects: [rowing]
  materials: [voice]
  part_of: {ref: harvest}
  same_as: ["https://example.org/pid/song"]
  media: [{url: "https://sounds.example/song.mp3", transcript: "Row, row"}]
- id: harvest
  intangible: festival
  title: Harvest feast
  date: [1950, 1951]
  made_in: Java
  subjects: [rice]
- id: secret
  draft: true
  title: Unannounced find
  makers: [Hidden Hand]
  provenance: [{to: Quiet Buyer}]
