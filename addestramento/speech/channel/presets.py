"""The shipped tables of lines and tones."""

from functools import cache
from typing import Any

import yaml

from addestramento.paths import shipped


@cache
def presets(name: str) -> dict[str, Any]:
    """The entries of `audio/NAME.yaml`, read once."""
    return dict(yaml.safe_load((shipped("audio") / f"{name}.yaml").read_text(encoding="utf-8")))
