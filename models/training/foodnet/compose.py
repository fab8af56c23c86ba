"""Composes plates of several foods, from cut-outs and from the middles of dishes."""

import math
import random
from collections import defaultdict

import cv2
import numpy as np

from foodnet import tableware
from foodnet.augment import crop, relight
from foodnet.examples import Example
from foodnet.outline import Outlined
from foodnet.photo import NOT_FOOD, Floats, Image, Part, Photo, decode, decode_mask, resize
from foodnet.scene import ON_DISHWARE, ON_FOOD, ON_TABLE, SIDE, Scene, fills

Labels = tuple[str, ...]


def _cut_out(photo: Photo, part: Part) -> Image:
    image = crop(decode(photo.jpeg), part.box)
    mask = crop(decode_mask(part.mask_png or b""), part.box) * np.uint8(255)
    return np.dstack([image, resize(mask, image.shape[1], image.shape[0])])


def _heap(example: Example, *, ragged: bool) -> Image:
    """The middle of a picture, which is nearly always food, cut to the outline of a heap."""
    side = 112
    margin = random.uniform(0.12, 0.24) if example.box else random.uniform(0.18, 0.27)
    image = resize(crop(example.view(224), (margin, margin, 1 - margin, 1 - margin)), side, side)
    angles = np.linspace(0, math.tau, 60, endpoint=False)
    radii = np.ones_like(angles)
    if ragged:
        radii += sum(
            random.gauss(0, 0.2 / n) * np.cos(n * angles + random.uniform(0, 7))
            for n in range(2, 16)
        )
    points = np.stack([np.cos(angles), np.sin(angles)], 1) * (radii / radii.max())[:, None]
    mask = cv2.fillPoly(
        np.zeros((side, side), np.uint8), [((points * 0.98 + 1) * side / 2).astype(np.int32)], 255
    )
    return np.dstack([image, mask]).astype(np.uint8)


def _drop(
    scene: Scene, canvas: Floats, piece: Image, labels: Labels, at: Floats, size: Floats
) -> None:
    """Lays `piece` at a random turn, centred `at`, its longer side `size` across and down."""
    height, width = piece.shape[:2]
    if (shrinkage := size[0] / max(height, width)) < 0.7:
        piece = resize(piece, max(2, round(width * shrinkage)), max(2, round(height * shrinkage)))
        height, width = piece.shape[:2]
    warp = cv2.getRotationMatrix2D((width / 2, height / 2), random.uniform(0, 360), 1)
    warp[:, 2] -= [width / 2, height / 2]
    warp *= size[:, None] / max(height, width)
    corner = np.clip(at - size[0] * 0.75, 0, SIDE - 8).astype(int)
    far = np.clip(at + size[0] * 0.75, corner + 8, SIDE).astype(int)
    warp[:, 2] += at - corner
    placed = cv2.warpAffine(piece, warp, tuple(far - corner)).astype(np.float32)
    window = np.s_[corner[1] : far[1], corner[0] : far[0]]
    cover = np.clip(placed[..., 3] / 128 - 1, 0, 1).astype(np.float32)
    tableware.cast_shadow(canvas[window], cover, 3)
    tableware.blend(canvas[window], placed[..., :3], cover)
    scene.zones[window][cover > 0.5] = ON_FOOD
    scene.regions[window][cover > 0.5] = scene.region_of(labels)


class Composer:
    def __init__(self, examples: list[Example], outlined: list[Outlined], sides: set[str]) -> None:
        """`sides` are the foods that share a plate; the other dishes mostly fill one alone."""
        self.tables = [example.photo for example in examples if example.labels == (NOT_FOOD,)]
        self.heaps: dict[Labels, list[Example]] = defaultdict(list)
        for example in examples:
            if (
                not example.photo.tiny
                and len(example.labels) <= 2
                and example.labels != (NOT_FOOD,)
            ):
                self.heaps[example.labels].append(example)
        self.cut_outs: dict[Labels, list[tuple[Photo, Part]]] = defaultdict(list)
        for one in outlined:
            for part in one.parts:
                whole, middle = fills(part)
                large = min(part.box[2] - part.box[0], part.box[3] - part.box[1]) > 0.14
                if part.labels in self.heaps and large and 0.3 < whole < 0.88 and middle > 0.7:
                    self.cut_outs[part.labels].append((one.photo, part))
        self.foods = list(self.heaps)
        self.alone = [min(len(self.heaps[food]), 100) ** 0.5 for food in self.foods]
        self.together = [
            w * (1 if food[0] in sides else 0.12)
            for food, w in zip(self.foods, self.alone, strict=True)
        ]

    def compose(self) -> Scene:
        canvas = tableware.table(decode(random.choice(self.tables).jpeg))
        zones = np.full((SIDE, SIDE), ON_TABLE, np.uint8)
        scene = Scene(zones, zones, np.zeros_like(zones), [])
        plated = random.random() < 0.88
        plate = tableware.lay_plate(canvas if plated else canvas.copy())
        if plated:
            zones[plate.reach < 1] = ON_DISHWARE
        count = random.choices(range(6), [1, 9, 7, 9, 5, 2])[0]
        foods = random.choices(self.foods, self.alone if count == 1 else self.together, k=count)
        squash, start = np.array([1, plate.squash], np.float32), random.uniform(0, math.tau)
        # A few bites on a bare plate, or the network learns that a plate's middle is always food.
        sparse = random.random() < 0.25
        for index, food in enumerate(foods):
            angle = start + math.tau * (index + random.gauss(0, 0.1)) / count
            offset = 0 if count == 1 and not sparse else plate.radius * random.uniform(0.3, 0.5)
            at = np.array([plate.x, plate.y]) + offset * squash * [math.cos(angle), math.sin(angle)]
            size = plate.radius * (
                random.uniform(0.7, 1.7) if count == 1 else random.uniform(0.8, 1.7) / count**0.45
            )
            size *= random.uniform(0.25, 0.6) if sparse else 1
            if count == 1 and plate.bowl and plated and not sparse:
                filling = _heap(random.choice(self.heaps[food]), ragged=random.random() < 0.3)
                _drop(
                    scene,
                    canvas,
                    filling,
                    food,
                    at,
                    plate.radius * plate.well * random.uniform(1.5, 1.95) * squash,
                )
            else:
                self._serve(scene, canvas, food, at, size * squash**0.7)
        scene.image = np.clip(
            canvas * (1 + 0.06 * tableware.noise(3, 3))[..., None], 0, 255
        ).astype(np.uint8)
        return scene

    def _serve(self, scene: Scene, canvas: Floats, food: Labels, at: Floats, size: Floats) -> None:
        cut_outs = self.cut_outs[food]
        if random.random() > min(0.8, len(cut_outs) / 12):
            _drop(
                scene,
                canvas,
                _heap(random.choice(self.heaps[food]), ragged=True),
                food,
                at,
                size * 1.1,
            )
            return
        piece, pieces = _cut_out(*random.choice(cut_outs)), random.choice([1, 1, 1, 2, 3, 5, 8])
        for _ in range(pieces):
            piece[..., :3] = relight(np.ascontiguousarray(piece[..., :3]), 0.3)
            scatter = tableware.RANDOM.uniform(-0.36, 0.36, 2) * size * (pieces > 1)
            _drop(scene, canvas, piece, food, at + scatter.astype(np.float32), size / pieces**0.4)
