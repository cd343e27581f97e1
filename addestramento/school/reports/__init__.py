"""What is shown, printed or exported?

`facsimile` and `facsimile_pdf` draw a form from `paperwork.layout`. `call` reports on one drill,
`progress` on a trainee or a class, and `export` writes results for a spreadsheet. A new page is a
module here and a file in `templates/`: start at `progress.py`. A new PDF uses `pdf_type`.
"""
