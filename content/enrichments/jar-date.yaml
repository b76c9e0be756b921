about: WM-101#date-created
date: 1720/1735
source: The shape of the foot
creator: {uri: "https://example.org/people/1", name: An invented visitor}
created: 2024-03-09T14:05:00
license: CC-BY-4.0
