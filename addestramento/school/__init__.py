"""Who did what, and passed?

`records` is the archive of people and calls. `lessons` teach, `courses` order the scenarios, and
`exams` run and score a sitting. `guidance` chooses what a trainee does next.
`reports` and `certificates` put the results on a page or in a signed PDF. Start
at `records/schema.py`; a new report goes in `reports`.
"""
