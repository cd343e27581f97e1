"""Measurements of accuracy and speed. They are no part of the installed package."""

import addestramento  # noqa: F401  (switches telemetry off before ONNX Runtime is imported)
