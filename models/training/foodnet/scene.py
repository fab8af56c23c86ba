"""A picture with what lies where, from a real outlined photo or composed."""

import math
import random
from dataclasses import dataclass

import cv2
import numpy as np

from foodnet.augment import crop
from foodnet.examples import Example
from foodnet.network import BACKGROUND, DISHWARE, FOOD
from foodnet.outline import Outlined
from foodnet.photo import NOT_FOOD, Image, Part, decode, decode_mask, resize

SIDE = 256
# A pixel's zone is a set of bits, since a label often rules out only some of the three.
ON_TABLE, ON_DISHWARE, ON_FOOD = 1 << BACKGROUND, 1 << DISHWARE, 1 << FOOD
ANYWHERE = ON_TABLE | ON_DISHWARE | ON_FOOD
# These leave some foods on a plate without a box.
LOOSELY_BOXED = {"lunch-plates", "pakistani"}


@dataclass
class Scene:
    image: Image
    zones: Image
    #: 0 off the food, else one more than the food's index in `foods`.
    regions: Image
    foods: list[tuple[str, ...]]

    def region_of(self, labels: tuple[str, ...]) -> int:
        if labels not in self.foods:
            self.foods.append(labels)
        return self.foods.index(labels) + 1


def fills(part: Part) -> tuple[float, float]:
    """The share of its box that a mask fills, and the share of the box's middle."""
    mask = crop(decode_mask(part.mask_png or b""), part.box)
    return float(mask.mean()), float(crop(mask, (0.3, 0.3, 0.7, 0.7)).mean())


def _labelled(outlined: Outlined) -> Scene:
    image = decode(outlined.photo.jpeg)
    height, width = image.shape[:2]

    def stretched(png: bytes | None) -> np.typing.NDArray[np.bool_]:
        return resize(decode_mask(png or b"") * np.uint8(255), width, height) > 127

    zones = np.full((height, width), ON_TABLE | ON_DISHWARE, np.uint8)
    if outlined.dishware_png:
        plate = stretched(outlined.dishware_png)
        zones[~plate] = ON_TABLE
        zones[plate] = ON_DISHWARE
    if outlined.photo.source in LOOSELY_BOXED:
        zones[zones != ON_TABLE] |= ON_FOOD
    scene = Scene(image, zones, np.zeros_like(zones), [])
    if not outlined.exhaustive:
        # The teacher misses bits of food, so what it leaves of a box proves nothing.
        for part in outlined.photo.parts:
            crop(crop(zones, part.box), (0.08, 0.08, 0.92, 0.92))[:] |= ON_FOOD
    for part in sorted(outlined.parts, key=lambda part: part.box[0] - part.box[2]):
        if outlined.exhaustive or fills(part)[1] > 0.5:
            mask = stretched(part.mask_png)
            zones[mask] = ON_FOOD
            scene.regions[mask] = scene.region_of(part.labels) if part.labels else 0
    return scene


def real_scene(outlined: Outlined) -> Scene:
    """The photo from a random distance and angle."""
    scene = _labelled(outlined)
    height, width = scene.zones.shape
    zoom = SIDE / math.sqrt(width * height) * random.uniform(0.8, 1.25)
    angle = random.gauss(0, 8) + random.choice([0, 0, 0, 90, 180, 270])
    warp = cv2.getRotationMatrix2D((width / 2, height / 2), angle, zoom)
    warp[:, 2] += [SIDE / 2 - extent / 2 + random.gauss(0, 12) for extent in (width, height)]
    size, nearest = (SIDE, SIDE), cv2.INTER_NEAREST
    image = cv2.warpAffine(scene.image, warp, size, borderMode=cv2.BORDER_REPLICATE)
    zones = cv2.warpAffine(scene.zones, warp, size, flags=nearest, borderValue=[ANYWHERE])
    regions = cv2.warpAffine(scene.regions, warp, size, flags=nearest)
    return Scene(
        image.astype(np.uint8), zones.astype(np.uint8), regions.astype(np.uint8), scene.foods
    )


def whole_scene(example: Example) -> Scene:
    """A photo with one label and no outline. All that is known is that its middle is that food."""
    image = example.random_view(SIDE, blurred=False)
    regions = np.zeros((SIDE, SIDE), np.uint8)
    if example.labels == (NOT_FOOD,):
        bare = ON_TABLE | ON_DISHWARE if example.photo.source == "empty-plates" else ON_TABLE
        return Scene(image, np.full_like(regions, bare), regions, [])
    cv2.circle(regions, (SIDE // 2, SIDE // 2), SIDE // 6, 1, -1)
    return Scene(
        image, np.where(regions, ON_FOOD, ANYWHERE).astype(np.uint8), regions, [example.labels]
    )
