"""Terms of outside vocabularies, and the decisions that link a collection's names to them."""
