"""Voice simulator for dictating and reading back Italian railway movement orders."""

import os

__version__ = "0.1.0"

# ONNX Runtime reads this when it is imported, and otherwise sends telemetry. Children inherit it.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
