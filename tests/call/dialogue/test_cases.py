"""Model-labelled calls, typed as in `esercizio --tastiera --seme 1`."""

import json
from pathlib import Path

import pytest

from tests.calls import typed_call

CASES = [
    pytest.param(case, id=f"{path.stem}-{number}-{case['genere']}")
    for path in sorted(Path(__file__).parent.glob("*.jsonl"))
    for number, case in enumerate(map(json.loads, path.read_text("utf-8").splitlines()), 1)
]


@pytest.mark.parametrize("case", CASES)
def test_a_call_has_the_result_that_it_deserves(case):
    call = typed_call(case["scenario"], case["turni"])
    assert call.result().outcome == case["atteso"], case["modifica"]
