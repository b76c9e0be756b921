# The search page. Model-made translation.
search_hint: Titel, maker, term of nummer
search_no_script: 'Zoeken werkt alleen met JavaScript. U kunt ook bladeren:'
search_filters: Filters
search_to_results: Naar de resultaten
search_results: Resultaten
search_with_image: Met afbeelding
search_within: Zoek in deze lijst
search_more: Toon meer
search_from: Vanaf
search_to: Tot en met
search_years_hint: Typ -500 voor 500 v.Chr.
search_sort: Sorteer op
search_by_relevance: Relevantie
search_remove: Verwijder filter
search_none: Niets gevonden. Probeer minder woorden of filters.
search_failed: Zoeken kon niet worden geladen. Controleer uw verbinding en probeer het opnieuw.
