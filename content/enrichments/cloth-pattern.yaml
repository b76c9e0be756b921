about: WM-401#subjects
text: Pola kawung terdiri dari empat bulatan lonjong.
language: id
creator: {uri: "https://example.org/people/1", name: An invented visitor}
created: 2024-03-09T14:05:00
license: CC-BY-4.0
