- id: cargo
  name: {en: Cargo, nl: Lading}
  description: {en: What came home in the hold., nl: Wat in het ruim mee naar huis kwam.}
  key_objects: [{ref: WM-101}]
- id: sea
  name: {en: At sea, nl: Op zee}
  description: {en: "Ships, and what it took to sail them.", nl: "Schepen, en wat er nodig was om ermee te varen."}
  collectors: [{ref: pilots}]
- id: town
  name: {en: The town, nl: De stad}
  description: {en: Made for the houses on the quay., nl: Gemaakt voor de huizen aan de kade.}
- id: ground
  name: {en: Out of the ground, nl: Uit de grond}
  description: {en: Dug up and dredged up., nl: Opgegraven en opgebaggerd.}
