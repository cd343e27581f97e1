"""Text with values inside it: where they are (`spans`), and what a voice cannot say of it."""
