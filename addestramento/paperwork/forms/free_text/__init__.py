"""Text with values inside it: where they are, and what a voice cannot say of it.

Start at `find_spans` in `spans.py`. `capitals` tells codes from words, and `unspoken` warns of what
the dictation would drop or garble, and of the `ambiguities`.
"""
