"""Voice simulator for dictating and reading back Italian railway movement orders."""

import os
import sys
import warnings

__version__ = "0.1.0"

# ONNX Runtime reads this once, when it is imported, and otherwise sends telemetry and keeps a
# device id. Its `disable_telemetry_events` stops neither. Child processes inherit the variable.
if "onnxruntime" in sys.modules and os.environ.get("ORT_DISABLE_TELEMETRY") != "1":
    warnings.warn(
        "onnxruntime è già stato importato, e invia telemetria a Microsoft: importa prima "
        "addestramento, oppure imposta ORT_DISABLE_TELEMETRY=1.",
        RuntimeWarning,
        stacklevel=2,
    )
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
