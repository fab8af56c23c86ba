"""Draws tables, plates and bowls for composed scenes."""

import math
import random
from dataclasses import dataclass

import cv2
import numpy as np

from foodnet.augment import crop, random_box
from foodnet.photo import Floats, Image, resize
from foodnet.scene import SIDE

ROWS, COLUMNS = np.mgrid[:SIDE, :SIDE].astype(np.float32)
RANDOM = np.random.default_rng()


@dataclass
class Plate:
    x: float
    y: float
    radius: float
    #: The cosine of the camera's tilt.
    squash: float
    #: Where the well ends and the rim begins, as a share of the radius.
    well: float
    bowl: bool
    #: For each pixel, 0 at the centre and 1 at the edge.
    reach: Floats


def noise(across: int, down: int) -> Floats:
    coarse = RANDOM.standard_normal((down, across), np.float32)
    return np.asarray(cv2.resize(coarse, (SIDE, SIDE), interpolation=cv2.INTER_CUBIC), np.float32)


def _colour(lightness: float, tint: float) -> Floats:
    return np.clip(lightness + RANDOM.normal(0, tint, 3), 5, 250).astype(np.float32)


def blend(canvas: Floats, paint: Floats, cover: Floats) -> None:
    canvas += (paint - canvas) * cover[..., None]


def cast_shadow(canvas: Floats, cover: Floats, reach: int) -> None:
    shifted = np.roll(cover, (random.randint(0, reach), random.randint(-reach, reach)), (0, 1))
    canvas *= 1 - random.uniform(0.1, 0.55) * cv2.blur(shifted, (2 * reach + 1,) * 2)[..., None]


def table(photo: Image) -> Floats:
    """Part of a photo with no food in it, or a plain, wooden or checked surface."""
    kind = random.random()
    if kind < 0.4:
        return resize(crop(photo, random_box(photo, 0.05)), SIDE, SIDE).astype(np.float32)
    if kind < 0.65:
        colour = np.array([1, 0.72, 0.48], np.float32) * _colour(random.uniform(70, 220), 8)
        grain = noise(*random.sample([3, 90], 2)) * 0.09
    elif kind < 0.73:
        colour, period = _colour(170, 50), random.uniform(2, 9)
        grain = (np.sign(np.sin(ROWS / period)) + np.sign(np.sin(COLUMNS / period))) * 0.12
    else:
        colour, grain = (
            _colour(random.uniform(20, 240), 12),
            noise(128, 128) * random.uniform(0, 0.06),
        )
    surface = np.asarray(colour * (1 + grain + 0.07 * noise(3, 3))[..., None], np.float32)
    for _ in range(random.choice([0, 1, 3])):
        ends = [(random.randint(-50, SIDE + 50), random.randint(-50, SIDE + 50)) for _ in range(2)]
        cv2.line(
            surface,
            ends[0],
            ends[1],
            _colour(random.uniform(30, 230), 6).tolist(),
            random.randint(1, 14),
        )
    return surface


def lay_plate(canvas: Floats) -> Plate:
    squash = math.cos(math.radians(random.choice([0, 1, 1]) * random.uniform(0, 58)))
    radius = SIDE * random.uniform(0.3, 0.6)
    x, y = (SIDE / 2 + random.gauss(0, 14) for _ in range(2))
    bowl, square = random.random() < 0.25, random.random() < 0.2
    across, down = (COLUMNS - x) / radius, (ROWS - y) / radius / squash
    reach = np.hypot(across, down)
    if square:
        turn, power = random.gauss(0, 0.3), random.choice([4, 8, 16])
        cos, sin = math.cos(turn), math.sin(turn)
        sides = (
            abs(across * cos + down * sin) * 1.1,
            abs(down * cos - across * sin) * random.uniform(1.1, 1.4),
        )
        reach = (sides[0] ** power + sides[1] ** power) ** (1 / power)
    well = random.uniform(0.86, 0.96) if bowl else random.uniform(0.6, 0.92)
    colour = (
        _colour(random.uniform(175, 245), 5)
        if random.random() < 0.7
        else _colour(random.uniform(25, 200), 35)
    )
    cover = np.clip((1 - reach) * radius * squash, 0, 1)
    cast_shadow(canvas, cover, 7)
    if bowl and not square:
        foot = np.hypot(across / 0.85, down - 0.55 * math.sqrt(1 - squash**2) / squash)
        blend(canvas, colour * 0.7, np.clip((0.95 - foot) * radius, 0, 1))
    slope = np.exp(-(((reach - well) / (0.25 if bowl else random.uniform(0.02, 0.1))) ** 2))
    light = across * random.gauss(0, 0.08) + down * random.gauss(0, 0.08) - random.uniform(0, 0.08)
    lip = np.exp(-(((reach - 0.98) / 0.015) ** 2)) * random.gauss(0, 0.1)
    paint = colour * (1 + slope * light + lip + 0.035 * noise(4, 4))[..., None]
    if random.random() < 0.3:
        band = abs(reach - random.uniform(0.82, 0.97)) < random.uniform(0.01, 0.12)
        blend(
            paint,
            _colour(120, 60),
            (band & (noise(40, 40) > random.choice([-9, 0.3]))).astype(np.float32),
        )
    blend(canvas, paint, cover)
    return Plate(x, y, radius, squash, well, bowl, reach)
