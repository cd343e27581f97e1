"""What 5d49b8d offered is still offered. Additions are free."""

import pytest
import yaml

from tests.released import interface

RELEASED = yaml.safe_load(interface.FILE.read_text("utf-8"))


@pytest.mark.parametrize("section", RELEASED)
def test_nothing_that_was_released_has_gone(section, data_folder):
    assert interface.breaches(RELEASED[section], interface.listed(section, data_folder)) == []


@pytest.mark.parametrize(
    ("today", "breaches"),
    [
        ({"detta": ["--seme", "--nuova"], "nuovo": ["needs argument 1"]}, []),
        ({"detta": ["needs argument 1"]}, ["detta: lost --seme"]),
        ({"detta": ["--seme", "needs --seme"]}, ["detta: now needs --seme"]),
        ({}, ["detta: gone"]),
    ],
)
def test_a_loss_or_a_new_demand_is_a_breach_and_an_addition_is_not(today, breaches):
    assert interface.breaches({"detta": ["--seme", "needs argument 1"]}, today) == breaches
