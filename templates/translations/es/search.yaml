# The search page. Model-made translation.
search_hint: Título, autor, término o número
search_no_script: 'La búsqueda necesita JavaScript. También puede explorar:'
search_filters: Filtros
search_to_results: Ir a los resultados
search_results: Resultados
search_with_image: Con imagen
search_within: Buscar en esta lista
search_more: Mostrar más
search_from: Desde
search_to: Hasta
search_years_hint: Escriba -500 para 500 a. C.
search_sort: Ordenar por
search_by_relevance: Relevancia
search_remove: Quitar filtro
search_none: Sin resultados. Pruebe con menos palabras o filtros.
search_failed: No se pudo cargar la búsqueda. Compruebe su conexión e inténtelo de nuevo.
