"""Random changes that a photo of the same food could have gone through."""

import math
import random

import cv2
import numpy as np

from foodnet.photo import TINY_SIDE, Box, Image, decode, encode, resize


def crop(image: Image, box: Box) -> Image:
    height, width = image.shape[:2]
    left = min(max(0, round(box[0] * width)), width - 2)
    top = min(max(0, round(box[1] * height)), height - 2)
    right, bottom = max(left + 2, round(box[2] * width)), max(top + 2, round(box[3] * height))
    return image[top:bottom, left:right]


def random_box(image: Image, least_area: float) -> Box:
    """A roughly square window, between `least_area` and all of the largest square."""
    height, width = image.shape[:2]
    side = math.sqrt(random.uniform(least_area, 1)) * min(height, width) * 1.08
    stretch = math.exp(random.uniform(-0.12, 0.12))
    across, down = min(1, side * stretch / width), min(1, side / stretch / height)
    left, top = random.triangular(0, 1 - across), random.triangular(0, 1 - down)
    return left, top, left + across, top + down


def around(box: Box) -> Box:
    """The box with a random margin, as a detected region's would have."""
    left, top, right, bottom = box
    across, down = right - left, bottom - top
    margins = [random.uniform(-0.08, 0.2) * span for span in (across, down, across, down)]
    return left - margins[0], top - margins[1], right + margins[2], bottom + margins[3]


def relight(image: Image, strength: float = 1) -> Image:
    """Exposure, contrast, saturation and white balance, as one colour matrix."""

    def factor(spread: float) -> float:
        return math.exp(random.gauss(0, spread * strength))

    saturation, contrast = factor(0.14), factor(0.1)
    mixing = saturation * np.eye(3) + (1 - saturation) / 3
    gains = factor(0.13) * np.array([[factor(0.04)], [1], [factor(0.06)]])
    matrix = gains * np.hstack([mixing * contrast, np.full((3, 1), 128 * (1 - contrast))])
    return np.asarray(cv2.transform(image, matrix), np.uint8)


def as_tiny(image: Image, *, compressed: bool = True) -> Image:
    """The picture as the 64 px copy of Food-101 would hold it."""
    small = resize(image, TINY_SIDE, TINY_SIDE)
    return decode(encode(small, 75)) if compressed else small


def turn(image: Image, quarter_turn_chance: float) -> Image:
    if random.random() < quarter_turn_chance:
        image = np.rot90(image, random.randint(1, 3))
    return np.ascontiguousarray(image[:, ::-1] if random.random() < 0.5 else image)
