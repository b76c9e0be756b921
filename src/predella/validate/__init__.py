"""The validate stage: each record by itself, as RDF, against SHACL."""
