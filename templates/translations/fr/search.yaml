# The search page. Model-made translation.
search_hint: Titre, auteur, terme ou numéro
search_no_script: 'La recherche nécessite JavaScript. Vous pouvez aussi parcourir :'
search_filters: Filtres
search_to_results: Aller aux résultats
search_results: Résultats
search_with_image: Avec image
search_within: Chercher dans cette liste
search_more: Afficher plus
search_from: À partir de
search_to: Jusqu’à
search_years_hint: Saisissez -500 pour 500 av. J.-C.
search_sort: Trier par
search_by_relevance: Pertinence
search_remove: Retirer le filtre
search_none: Aucun résultat. Essayez avec moins de mots ou de filtres.
search_failed: La recherche n’a pas pu être chargée. Vérifiez votre connexion et réessayez.
