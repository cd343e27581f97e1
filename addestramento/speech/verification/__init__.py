"""Were the dictated words said, or something like them? A second hearing, by Whisper's decoder.

The judge says which words a turn holds if it is right: its claim. Here the claim competes with its
rivals, and the gains go into the transcript, for the judge to weigh.

Start at `hearing.py`. `rivals.py` finds rivals on the phoneme costs and `rescoring.py` on the
decoder, which `decoder.py` runs, `install.py` fetches and `conversion.py` builds.
"""

from addestramento.speech.verification.recogniser import VerifyingRecogniser

__all__ = ["VerifyingRecogniser"]
