# The search page. Model-made translation.
search_hint: Titel, Person, Begriff oder Nummer
search_no_script: 'Die Suche benötigt JavaScript. Sie können auch blättern:'
search_filters: Filter
search_to_results: Zu den Ergebnissen
search_results: Ergebnisse
search_with_image: Mit Abbildung
search_within: In dieser Liste suchen
search_more: Mehr anzeigen
search_from: Ab
search_to: Bis
search_years_hint: Für 500 v. Chr. geben Sie -500 ein.
search_sort: Sortieren nach
search_by_relevance: Relevanz
search_remove: Filter entfernen
search_none: Nichts gefunden. Versuchen Sie weniger Wörter oder Filter.
search_failed: Die Suche konnte nicht geladen werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.
