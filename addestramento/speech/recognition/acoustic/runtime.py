"""ONNX Runtime sessions, set up for a machine that has other work to do."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


class Network:
    """An ONNX graph. Any number of threads may run it at once."""

    def __init__(self, graph: Path | bytes, threads: int | None = 1) -> None:
        import onnxruntime

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads or 0  # 0 is one for each physical core
        options.log_severity_level = 4
        # Idle threads would otherwise spin, and starve the microphone and other windows.
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        # Every segment has its own length, so a memory plan is never used twice.
        options.enable_mem_pattern = False
        self._session = onnxruntime.InferenceSession(
            graph, options, providers=["CPUExecutionProvider"]
        )

    def run(self, **inputs: NDArray[Any]) -> list[NDArray[np.float32]]:
        return list(self._session.run(None, inputs))
