"""How is it saved? Files as people really save them, read into clean text.

Start at `text.py`, which decodes any encoding. `yaml.py` reads into the `tree.py` nodes, which know
their lines. `tables.py` reads by column the `grids.py` rows that `delimited.py` finds in a CSV and
`workbook.py` in an xlsx. `writing.py` saves a file whole or not at all, and `scratch.py` clears
away what a killed process left unfinished. `native.py` gives C libraries a path they can open.
"""
