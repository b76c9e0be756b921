- id: maas
  name: Joris Maas
  description:
    en: Master of the *Goede Hoop*, and later the town's first paid pilot.
    nl: Schipper van de *Goede Hoop*, en later de eerste betaalde loods van de stad.
  birth_date: 1706
  birth_place: Westerwiel
  death_date: 1779-02-11
  occupations: [sea captain]
  member_of: [{ref: pilots}]
- id: brandsma
  name: Geertje Brandsma
  description:
    en: A niece of Joris Maas, who painted ships for their owners.
    nl: Een nicht van Joris Maas, die schepen schilderde voor hun eigenaren.
  birth_date: 1734
  birth_place: Harlingen
  death_date: 1802
  death_place: Westerwiel
  occupations: [painter]
- id: heron-painter
  name: {en: The Heron Painter, nl: De Reigerschilder}
  occupations: [painter]
