"""Forms and formulas as data: their wording, their blanks and the rules for saying them.

Start at `model.py`, then `template.py` for the language of the wording. `types` writes, says and
reads each kind of value, and `free_text` finds values inside a text. `parse` and `parse_lexicon`
build the forms and the lexicon from the files of `grammars/`.
"""
