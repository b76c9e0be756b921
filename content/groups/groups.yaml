- id: museum
  name: {en: Westerwiel Harbour Museum, nl: Havenmuseum Westerwiel}
  founding_date: 1931
- id: pilots
  name: {en: Pilots' Guild, nl: Loodsengilde}
  founding_date: 1688
- id: east-gate-kiln
  name: {en: East Gate kiln, nl: Oostpoortoven}
  founding_date: ca. 1690
