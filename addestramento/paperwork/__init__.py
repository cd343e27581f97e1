"""What is the order?

`forms` holds each form's template and the types of its fields. `scenario` fills a form from an
instructor's file, and `dispatch` turns the filled form into what is written and dictated.
`layout` sets a form in rows and cells for every renderer, and `library` reads them all from disk.
Start at `dispatch/model.py`; a new field type goes in `forms/types`.
"""
