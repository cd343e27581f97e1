"""One layout of a form."""
