"""Writes models/food.onnx and models/food.json."""

import hashlib
import io
import json
from dataclasses import asdict

import numpy as np
import onnx
import onnxruntime
import torch
from onnx import helper, numpy_helper
from torch import Tensor, nn
from torch.nn import functional as F

from foodnet import checkpoint
from foodnet.library import UNSEEN
from foodnet.network import Network
from foodnet.places import CHECKPOINTS, MODELS
from foodnet.shapes import all_shapes

OUTPUTS = ["logits", "several", "embedding", "zones", "kinship"]
KNOWN_ANSWER_SIDE = 96


class Shipped(nn.Module):
    """Every head is linear and applied to each cell, so the device can pool it over any region."""

    def __init__(self, network: Network, embedder: nn.Linear) -> None:
        super().__init__()
        self.network, self.embedder = network, embedder

    def forward(self, pixels: Tensor) -> tuple[Tensor, ...]:
        taps = self.network.backbone(pixels)
        heads = [self.network.classifier, self.network.several, self.embedder]
        maps = [F.conv2d(taps[-1], head.weight[..., None, None], head.bias) for head in heads]
        layout = self.network.decoder(taps)
        return (*maps, layout.zones.softmax(1), layout.kinship)


def _halve(model: onnx.ModelProto) -> None:
    """Stores kernels as float16, which halves the download; the runtime widens them as it loads."""
    for tensor in model.graph.initializer:
        if len(tensor.dims) == 4 and tensor.data_type == onnx.TensorProto.FLOAT:
            name = tensor.name
            tensor.CopyFrom(
                numpy_helper.from_array(
                    numpy_helper.to_array(tensor).astype(np.float16), f"{name}.half"
                )
            )
            model.graph.node.insert(
                0, helper.make_node("Cast", [tensor.name], [name], to=onnx.TensorProto.FLOAT)
            )


def _known_answer(model: bytes) -> dict[str, list[float]]:
    """Some outputs for the pattern in lib/vision/known-answer.ts, to check a GPU by."""
    side = KNOWN_ANSWER_SIDE
    pattern = np.sin(np.arange(3 * side * side) * 0.37).astype(np.float32).reshape(1, 3, side, side)
    outputs = onnxruntime.InferenceSession(model).run(OUTPUTS, {"pixels": pattern})
    return {
        name: [round(float(value), 4) for value in output.ravel()[:: max(1, output.size // 8)][:8]]
        for name, output in zip(OUTPUTS, outputs, strict=True)
    }


def export() -> None:
    network, _ = checkpoint.restore("layout")
    weights = torch.load(CHECKPOINTS / "embedder.pt")
    embedder = nn.Linear(*weights["weight"].shape[::-1])
    embedder.load_state_dict(weights)
    file = io.BytesIO()
    torch.onnx.export(
        Shipped(network, embedder).to(memory_format=torch.contiguous_format).eval(),
        (torch.zeros(1, 3, 128, 128),),
        file,  # type: ignore[arg-type]
        input_names=["pixels"],
        output_names=OUTPUTS,
        dynamic_axes={
            name: {2: f"{name}_height", 3: f"{name}_width"} for name in ["pixels", *OUTPUTS]
        },
        opset_version=17,
        dynamo=False,
    )
    model = onnx.load_from_string(file.getvalue())
    _halve(model)
    for node in model.graph.node:
        node.doc_string = ""
    packed = model.SerializeToString()
    manifest = {
        "version": hashlib.sha256(packed).hexdigest()[:12],
        "labels": network.labels,
        "unseen": UNSEEN,
        "shapes": {name: asdict(shape) for name, shape in all_shapes().items()},
        "knownAnswer": _known_answer(packed),
    }
    (MODELS / "food.onnx").write_bytes(packed)
    (MODELS / "food.json").write_text(json.dumps(manifest, separators=(",", ":")) + "\n")
    print(f"Wrote model {manifest['version']}: {len(packed) / 1e6:.1f} MB")
