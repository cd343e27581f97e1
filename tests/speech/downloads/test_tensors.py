import hashlib
import json

import numpy as np
import pytest

from addestramento.speech.downloads.tensors import ByteRange, Tensors


def test_only_the_wanted_tensors_are_downloaded(server, tmp_path):
    wanted = np.arange(6, dtype="<f4").reshape(2, 3)
    entries = {
        "unwanted": {"shape": [1000], "data_offsets": [0, 4000]},
        "wanted": {"shape": [2, 3], "data_offsets": [4000, 4024]},
    }
    header = json.dumps(entries).encode()
    server.body = len(header).to_bytes(8, "little") + header + bytes(4000) + wanted.tobytes()
    pieces = [
        ByteRange(range(start, start + len(data)), hashlib.sha256(data).hexdigest())
        for start, data in ((8, header), (len(server.body) - 24, wanted.tobytes()))
    ]
    tensors = Tensors(server.url, pieces, tmp_path, label="Modello")
    assert np.array_equal(tensors.read("wanted"), wanted)
    assert server.sent == len(header) + 24
    with pytest.raises(KeyError):
        tensors.read("unwanted")
