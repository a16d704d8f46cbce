"""Reads and writes tensors as safetensors, the format of the jar's weights."""
import json
from pathlib import Path

import torch
from torch import Tensor

TYPES = {"F16": torch.float16, "F32": torch.float32}


def save(file: Path, tensors: dict[str, Tensor], metadata: dict[str, str]) -> None:
    header: dict[str, object] = {"__metadata__": metadata}
    data = b""
    for name, tensor in tensors.items():
        raw = tensor.contiguous().numpy().tobytes()
        kind = next(word for word, dtype in TYPES.items() if dtype == tensor.dtype)
        header[name] = {"dtype": kind, "shape": list(tensor.shape), "data_offsets": [len(data), len(data) + len(raw)]}
        data += raw
    text = json.dumps(header, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 8)
    file.parent.mkdir(parents=True, exist_ok=True)
    file.with_suffix(".partial").write_bytes(len(text).to_bytes(8, "little") + text + data)
    file.with_suffix(".partial").replace(file)


def load(file: Path) -> tuple[dict[str, Tensor], dict[str, str]]:
    content = file.read_bytes()
    start = 8 + int.from_bytes(content[:8], "little")
    header = json.loads(content[8:start])
    metadata = header.pop("__metadata__")
    tensors = {}
    for name, entry in header.items():
        first, end = entry["data_offsets"]
        raw = bytearray(content[start + first:start + end])
        tensors[name] = torch.frombuffer(raw, dtype=TYPES[entry["dtype"]]).reshape(entry["shape"])
    return tensors, metadata
