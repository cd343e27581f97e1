"""How is a scenario edited in the browser? Through controls made from its form.

The controls change the same YAML that people write. Start at `draft.py`, which maps a field to its
place in the text; `document.py` changes it there, and `preview.py` says what the page shows.
Exams and courses are built the same way, by `outline.py` and `builders.py`.
"""
