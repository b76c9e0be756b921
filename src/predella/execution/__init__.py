"""Running work in chunks: in parallel, from the cache, and on a cluster. It knows no records."""
