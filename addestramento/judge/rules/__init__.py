"""Stage 4: one rule for each kind of fault, each with its own message.

`mismatches` cuts out each stretch where the turn and the dispatch part ways, and `explanations`
says which inserted words need no rule. Every word that neither explains is some rule's fault.
"""

from collections.abc import Iterator

from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.rules.additions import added_words, longer_value, undictated_prescription
from addestramento.judge.rules.fault import Fault
from addestramento.judge.rules.mismatches import Mismatch, mismatches
from addestramento.judge.rules.negations import added_negation, dropped_negation
from addestramento.judge.rules.values import exchanged_values, transposed_digits, wrong_value
from addestramento.judge.rules.wording import changed_link, changed_words, omitted_words

__all__ = ["Fault", "Mismatch", "faults_in", "mismatches"]

# Each takes from the mismatch the steps that it answers for, so the particular ones come first.
_RULES = (
    exchanged_values,
    transposed_digits,
    wrong_value,
    undictated_prescription,
    changed_link,
    dropped_negation,
    added_negation,
    changed_words,
    omitted_words,
    longer_value,
    added_words,
)


def faults_in(mismatch: Mismatch, alignment: CorrectedAlignment) -> Iterator[Fault]:
    """What is wrong in one mismatch."""
    for rule in _RULES:
        for fault in list(rule(mismatch, alignment)):
            mismatch = mismatch.without(fault.steps)
            yield fault
