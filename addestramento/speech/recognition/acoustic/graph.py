"""A small builder of ONNX graphs."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import NodeProto, TensorProto, helper, numpy_helper

OPSET = 17
IR_VERSION = 8
# Operators of ONNX Runtime's own, which have faster kernels than their standard spellings.
_RUNTIME_DOMAIN = "com.microsoft"
_RUNTIME_OPERATORS = {"BiasGelu", "DynamicQuantizeMatMul", "Gelu", "MultiHeadAttention"}

Operand = str | NDArray[Any]


class Graph:
    """Values are named by strings; an array given as an operand becomes a constant."""

    def __init__(self, *inputs: str) -> None:
        self._inputs = inputs
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []

    def op(self, kind: str, *operands: Operand, **attributes: Any) -> str:
        """Add a node, and give the name of its one output."""
        return self.ops(kind, 1, *operands, **attributes)[0]

    def ops(self, kind: str, results: int, *operands: Operand, **attributes: Any) -> list[str]:
        """Add a node with several outputs, and give their names."""
        outputs = [f"{kind}{len(self._nodes)}_{index}" for index in range(results)]
        domain = _RUNTIME_DOMAIN if kind in _RUNTIME_OPERATORS else ""
        inputs = [self._named(operand) for operand in operands]
        self._nodes.append(helper.make_node(kind, inputs, outputs, domain=domain, **attributes))
        return outputs

    def serialised(self, *outputs: str) -> bytes:
        """The ONNX file of the graph that computes `outputs`."""
        inputs, results = (
            [helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in names]
            for names in (self._inputs, outputs)
        )
        model = helper.make_model(
            helper.make_graph(self._nodes, "graph", inputs, results, self._constants),
            opset_imports=[helper.make_opsetid("", OPSET), helper.make_opsetid(_RUNTIME_DOMAIN, 1)],
            ir_version=IR_VERSION,
        )
        return bytes(model.SerializeToString())

    def _named(self, operand: Operand) -> str:
        if isinstance(operand, str):
            return operand
        name = f"constant{len(self._constants)}"
        self._constants.append(numpy_helper.from_array(np.asarray(operand), name))
        return name
