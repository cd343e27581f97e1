"""How is a scenario written?

`starter` writes a commented one to begin from, `schema` lets an editor complete it, and `checking`
finds what is wrong with it. `worksheet` makes a spreadsheet to fill, which `importing` reads back,
with `recovery` to undo what the spreadsheet did to the values. Start at `starter.py`.
"""
