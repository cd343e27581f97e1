"""The hard read-backs of collazionamenti.jsonl. They are model-labelled, with invented names.

Each line has a `scenario`, the read-back in `testo` and its verdict in `atteso`. `genere` is the
kind of case, and `modifica` says what is special about it.
"""

import json
from pathlib import Path

import pytest

from tests.examples import dispatch_of, errors, judge

LINES = Path(__file__).with_name("collazionamenti.jsonl").read_text("utf-8").splitlines()


@pytest.mark.parametrize("case", list(map(json.loads, LINES)), ids=lambda case: case["genere"])
def test_a_read_back_gets_the_verdict_of_its_label(case):
    verdict = judge(dispatch_of(case["scenario"]), case["testo"])
    assert verdict.outcome == case["atteso"], (case["modifica"], errors(verdict))
