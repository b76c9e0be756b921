- &usual
  id: kendi
  about: RV-360-1#title
  text: This is a <b>kendi</b>.
  language: en-gb
  source: See the 1883 register.
  creator: {uri: "https://example.org/people/1", name: A. Visitor}
  created: 2023-08-10T12:17:28
  license: CC-BY-4.0
- {<<: *usual, id: arabic, about: "RV-360-1#culture", text: هذه جرة ماء., language: ar}
- {<<: *usual, id: clay, about: "RV-360-1#materials", text: null, language: null, reference: {uri: "https://example.org/clay", name: red clay}}
- {<<: *usual, id: later, about: "RV-360-1#date-created", text: null, language: null, date: "1790?"}
- {<<: *usual, id: whole, about: lamp, text: My grandmother had one.}
- {<<: *usual, id: early, about: secret, text: Too soon to tell.}
