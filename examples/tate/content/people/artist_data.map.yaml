id: id
columns:
  name: name
  gender: ignore
  dates: ignore
  yearOfBirth: birth_date
  yearOfDeath: death_date
  placeOfBirth: birth_place
  placeOfDeath: death_place
  url: web_pages
