about: WM-101#title
text: A jar of this shape is called a meiping, and was made for wine rather than water.
language: en
creator: {uri: "https://example.org/people/1", name: An invented visitor}
created: 2024-03-09T14:05:00
license: CC-BY-4.0
