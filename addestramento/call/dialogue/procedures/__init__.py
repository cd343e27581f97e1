"""The procedures of TSI OPE Appendix C that a scenario may add to a call.

Start at `calls.py`, which puts steps before the dictation, the read-back or the close. `steps.py`
lists each procedure's steps for each role, and `answers.py` judges a turn against one.
`emergency.py` is the call with no form. The words are in `grammars/lessico/appendice-c.yaml`.
"""
