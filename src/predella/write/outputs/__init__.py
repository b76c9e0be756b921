"""The outputs: each says which files it writes, and calls the writers beside this package."""
