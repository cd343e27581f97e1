"""What should this trainee do next?

`next_step.py` chooses the one step that the first page offers, and `feedback.py` the one thing to
mend after a call.
"""
