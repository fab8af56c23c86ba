"""The recogniser: one backbone, a classifier over its features, and a light decoder."""

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional as F

from foodnet.backbone import Backbone
from foodnet.photo import Image

FEATURES = 1280
KINSHIP = 16
BACKGROUND, DISHWARE, FOOD = range(3)


class Layout(NamedTuple):
    """What lies where, at stride 8."""

    #: Logits of background, dishware and food.
    zones: Tensor
    #: Unit vectors that agree within one food and differ between foods.
    kinship: Tensor


def _mix(inputs: int, outputs: int, kernel: int = 1) -> nn.Sequential:
    conv = nn.Conv2d(inputs, outputs, kernel, padding=kernel // 2, bias=False)
    return nn.Sequential(conv, nn.BatchNorm2d(outputs), nn.ReLU())


def _doubled(x: Tensor) -> Tensor:
    return F.interpolate(x, scale_factor=2.0, mode="bilinear")


class Decoder(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.coarse = _mix(FEATURES, 96)
        self.middle = nn.Sequential(_mix(96 + 112, 64), _mix(64, 64, 3))
        self.fine = nn.Sequential(_mix(64 + 40 + 24, 48), _mix(48, 48, 3))
        self.out = nn.Conv2d(48, 3 + KINSHIP, 1)

    def forward(self, taps: list[Tensor]) -> Layout:
        at4, at8, at16, at32 = taps
        with torch.autocast("cpu", torch.bfloat16, enabled=at32.dtype == torch.bfloat16):
            x = self.middle(torch.cat([_doubled(self.coarse(at32)), at16], 1))
            x = self.out(self.fine(torch.cat([_doubled(x), at8, F.avg_pool2d(at4, 2)], 1))).float()
        return Layout(x[:, :3], F.normalize(x[:, 3:], dim=1))


class Network(nn.Module):
    def __init__(self, labels: list[str]) -> None:
        super().__init__()
        self.labels = labels
        self.backbone = Backbone()
        self.classifier = nn.Linear(FEATURES, len(labels))
        nn.init.zeros_(self.classifier.weight)
        nn.init.zeros_(self.classifier.bias)
        #: Whether the picture holds separate foods rather than one dish.
        self.several = nn.Linear(FEATURES, 1)
        self.decoder = Decoder()
        self.to(memory_format=torch.channels_last)

    def forward(self, pixels: Tensor) -> Tensor:
        """Logits for each whole picture."""
        return self.name(self.backbone(pixels)[-1].mean((2, 3)))

    def name(self, features: Tensor) -> Tensor:
        logits: Tensor = self.classifier(F.dropout(features.float(), 0.15, self.training))
        return logits

    def inherit(self, weights: dict[str, Tensor], labels: list[str]) -> None:
        """Loads weights trained on another label list; labels they share keep what they learned."""
        weights = dict(weights)
        for key in self.classifier.state_dict():
            rows = weights[f"classifier.{key}"]
            known = dict(zip(labels, rows, strict=True))
            weights[f"classifier.{key}"] = torch.stack(
                [known.get(label, rows.mean(0)) for label in self.labels]
            )
        self.load_state_dict(self.state_dict() | weights)


def to_input(images: list[Image]) -> Tensor:
    """The scaling that the pretrained backbone expects, in channels-last bfloat16."""
    return (torch.from_numpy(np.stack(images)).permute(0, 3, 1, 2).bfloat16() - 127) / 128
