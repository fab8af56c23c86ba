"""A training photo, and the small image operations that every step shares."""

import zlib
from dataclasses import dataclass, field

import cv2
import numpy as np
from numpy.typing import NDArray

Image = NDArray[np.uint8]
Floats = NDArray[np.float32]
Box = tuple[float, float, float, float]

NOT_FOOD = "not-food"
TINY_SIDE = 64


@dataclass
class Part:
    """One food in a photo. Coordinates are fractions of the photo's width and height."""

    labels: tuple[str, ...]
    box: Box
    mask_png: bytes | None = None


@dataclass
class Photo:
    source: str
    #: Shared by every copy of one original, so that copies stay on one side of the split.
    group: str
    #: The photo shows one of these; empty when all that is known is that it shows food.
    labels: tuple[str, ...]
    jpeg: bytes
    tiny: bool
    fingerprint: Floats
    parts: list[Part] = field(default_factory=list)
    #: Held out whatever its group.
    spared: bool = False

    @property
    def food101(self) -> bool:
        return self.group.isdigit()

    @property
    def held_out(self) -> bool:
        one_in = 50 if self.food101 else 16
        return self.spared or zlib.crc32(self.group.encode()) % one_in == 0


def decode(encoded: bytes, flags: int = cv2.IMREAD_COLOR_RGB) -> Image:
    image = cv2.imdecode(np.frombuffer(encoded, np.uint8), flags)
    if image is None:
        raise ValueError("not an image")
    return np.asarray(image, np.uint8)


def encode(image: Image, quality: int = 90) -> bytes:
    return cv2.imencode(".jpg", image[:, :, ::-1], [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()


def encode_mask(mask: Image) -> bytes:
    return cv2.imencode(".png", mask)[1].tobytes()


def decode_mask(png: bytes) -> Image:
    return decode(png, cv2.IMREAD_GRAYSCALE)


def resize(image: Image, width: int, height: int) -> Image:
    method = cv2.INTER_AREA if width < image.shape[1] else cv2.INTER_LINEAR
    return np.asarray(cv2.resize(image, (width, height), interpolation=method), np.uint8)


def shrink(image: Image, shorter_side: int) -> Image:
    height, width = image.shape[:2]
    scale = shorter_side / min(height, width)
    return resize(image, round(width * scale), round(height * scale)) if scale < 1 else image


def centre_square(image: Image) -> Image:
    height, width = image.shape[:2]
    side = min(height, width)
    top, left = (height - side) // 2, (width - side) // 2
    return image[top : top + side, left : left + side]


def fingerprint(image: Image) -> Floats:
    """A unit vector that barely moves when a photo is rescaled, recompressed or relit."""
    grey = resize(centre_square(image), 12, 12).astype(np.float32).mean(axis=2)
    detail = (grey - cv2.blur(grey, (5, 5))).ravel()
    return np.asarray(detail / (np.linalg.norm(detail) + 1e-6), np.float32)
