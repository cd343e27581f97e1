"""How is it said?

Numbers, phonemes and the lexicon, for synthesis and recognition. `expand` writes a text out as a
voice must read it, and `tokens` cuts a text into what the judge compares. The words themselves are
data, in `grammars/lessico`. Start at `lexicon.py`.
"""
