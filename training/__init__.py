"""The seeded recipe that makes the phoneme head. See docs/acoustic-model.md."""

import addestramento  # noqa: F401  (switches telemetry off before ONNX Runtime is imported)
