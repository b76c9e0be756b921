# The search page.
search_hint: Title, maker, term or number
search_no_script: 'Search needs JavaScript. You can also browse:'
search_filters: Filters
search_to_results: Skip to the results
search_results: Results
search_with_image: With image
search_within: Find in this list
search_more: Show more
search_from: From
search_to: Up to
search_years_hint: Type -500 for 500 BCE.
search_sort: Sort by
search_by_relevance: Relevance
search_remove: Remove filter
search_none: Nothing found. Try fewer words or filters.
search_failed: Search could not be loaded. Check your connection and try again.
