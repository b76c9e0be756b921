"""The keys of YAML records. Each is declared once: its value, its help, its Linked Art."""
