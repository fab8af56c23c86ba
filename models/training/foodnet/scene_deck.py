"""Deals batches of real and composed scenes."""

import random
from dataclasses import dataclass

import cv2
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional as F

from foodnet import augment
from foodnet.compose import Composer
from foodnet.examples import Example, label_rows
from foodnet.network import to_input
from foodnet.outline import Outlined, load_outlined
from foodnet.photo import Image, decode, encode
from foodnet.scene import Scene, real_scene, whole_scene

OUTLINED_SHARE, WHOLE_SHARE = 0.33, 0.15
# These box only some of the produce in a photo, so their scenes would call the rest "not food".
PARTLY_BOXED = {"produce-boxes", "ingredients"}
SMALLEST_NAMED = 0.012


@dataclass
class SceneBatch:
    pixels: Tensor
    #: Zone bits and region numbers at stride 4.
    zones: Tensor
    regions: Tensor
    #: For each food: its scene, its share of each cell at stride 32, and its right labels.
    owners: Tensor
    shares: Tensor
    right: Tensor
    #: Whether each scene holds more than one food.
    several: Tensor


def _through_a_camera(image: Image) -> Image:
    image = augment.relight(image, 1.2)
    if random.random() < 0.3:
        image = np.asarray(cv2.GaussianBlur(image, (0, 0), random.uniform(0.4, 1.5)), np.uint8)
    return decode(encode(image, random.randint(50, 95)))


def _worth(outlined: Outlined) -> float:
    if outlined.dishware_png:
        return 4
    if outlined.photo.source in PARTLY_BOXED:
        return 0.2 * (len(outlined.parts) == 1)
    return 0.4 if outlined.photo.source == "lunch-boxes" else 1


class SceneDeck:
    def __init__(self, examples: list[Example], labels: list[str], sides: set[str]) -> None:
        self.labels = labels
        self.real = [outlined for outlined in load_outlined() if not outlined.photo.held_out]
        self.weights = [_worth(outlined) for outlined in self.real]
        self.composer = Composer(examples, self.real, sides)
        self.wholes = [
            example for example in examples if not example.photo.tiny and not example.box
        ]
        self._counts = torch.ones(len(labels))

    @property
    def log_prior(self) -> Tensor:
        return (self._counts / self._counts.sum()).log()

    def scene(self) -> Scene:
        draw = random.random()
        if draw < WHOLE_SHARE:
            return whole_scene(random.choice(self.wholes))
        if draw < WHOLE_SHARE + OUTLINED_SHARE:
            return real_scene(random.choices(self.real, self.weights)[0])
        return self.composer.compose()

    def deal(self, count: int) -> SceneBatch:
        scenes = [self.scene() for _ in range(count)]
        regions = torch.from_numpy(np.stack([scene.regions[2::4, 2::4] for scene in scenes]))
        foods = [
            (owner, mask, labels)
            for owner, scene in enumerate(scenes)
            for number, labels in enumerate(scene.foods, 1)
            if (mask := (regions[owner] == number).float()).mean() > SMALLEST_NAMED
        ]
        owners = torch.tensor([owner for owner, _, _ in foods])
        right = label_rows([labels for _, _, labels in foods], self.labels)
        known = right.any(1)
        self._counts += (right / right.sum(1, keepdim=True))[known].sum(0)
        return SceneBatch(
            pixels=to_input([_through_a_camera(scene.image) for scene in scenes]),
            zones=torch.from_numpy(np.stack([scene.zones[2::4, 2::4] for scene in scenes])),
            regions=regions,
            owners=owners[known],
            shares=F.avg_pool2d(torch.stack([mask for _, mask, _ in foods]), 8)[known],
            right=right[known],
            several=(torch.bincount(owners, minlength=count) > 1).float(),
        )
