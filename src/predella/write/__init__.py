"""The write stage: one writer for each output."""
