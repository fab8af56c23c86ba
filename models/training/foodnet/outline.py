"""Turns boxes into masks, and finds the plate under them, with the teacher."""

import pickle
import random
from dataclasses import dataclass

import cv2
import numpy as np

from foodnet.formats import MASK_SIDE, masked_part
from foodnet.photo import Image, Part, Photo, decode, decode_mask, encode_mask
from foodnet.places import CACHE
from foodnet.prepare import cached_photos
from foodnet.sources import all_sources
from foodnet.teacher import Teacher

MOST_PARTS = 8


@dataclass
class Outlined:
    """A real photo in which every part has a mask."""

    photo: Photo
    parts: list[Part]
    exhaustive: bool
    #: The plate or bowl, the food on it included, where one was found beyond doubt.
    dishware_png: bytes | None


def _hull(mask: Image) -> Image:
    filled = np.zeros_like(mask)
    if (points := cv2.findNonZero(mask)) is not None:
        cv2.fillConvexPoly(filled, cv2.convexHull(points), 1)
    return filled


def _roundness(hull: Image) -> float:
    """Overlap with the best ellipse, leaving aside where the frame cuts the shape off."""
    outline = max(cv2.findContours(hull, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0], key=len)[
        :, 0
    ]
    free = outline[((outline > 1) & (outline < MASK_SIDE - 2)).all(axis=1)]
    if len(free) < max(20, 0.45 * len(outline)):
        return 0
    ellipse = cv2.ellipse(np.zeros_like(hull), cv2.fitEllipse(free), 1, -1).astype(np.uint8)
    return float((ellipse & hull).sum() / (ellipse | hull).sum())


def _dishware(teacher: Teacher, food: Image) -> Image | None:
    """Asks about points just outside the food, and keeps a round shape that holds the food."""
    distance = cv2.distanceTransform(1 - food, cv2.DIST_L2, 3)
    ring = np.argwhere((distance > 3) & (distance < 6))[:, ::-1]
    if len(ring) < 20:
        return None
    points = ring[np.linspace(0.12, 0.88, 4).dot(len(ring)).astype(int)] / MASK_SIDE
    best, best_roundness = None, 0.945
    for found in teacher.at_points(points.astype(np.float32)):
        mask = np.asarray(
            cv2.morphologyEx(found.astype(np.uint8), cv2.MORPH_OPEN, np.ones((3, 3))), np.uint8
        )
        hull = _hull(mask)
        holds_food = (hull & food).sum() > 0.85 * food.sum() and hull.sum() > 1.2 * food.sum()
        if holds_food and ((mask | food) & hull).sum() > 0.85 * hull.sum() and hull.mean() < 0.93:
            roundness = _roundness(hull)
            if roundness > 0.945 and (
                best is None or hull.sum() * roundness**4 > best.sum() * best_roundness**4
            ):
                best, best_roundness = hull, roundness
    return best


def _outline(teacher: Teacher, photo: Photo, exhaustive: bool) -> Outlined:
    teacher.look_at(decode(photo.jpeg))
    parts = [part for part in photo.parts if part.mask_png]
    if boxed := [part for part in photo.parts if not part.mask_png]:
        masks = teacher.in_boxes(np.array([part.box for part in boxed], np.float32))
        for part, mask in zip(boxed, masks, strict=True):
            left, top, right, bottom = (max(0, round(edge * MASK_SIDE)) for edge in part.box)
            inside = np.zeros(mask.shape, np.uint8)
            inside[top:bottom, left:right] = mask[top:bottom, left:right]
            if inside.any():
                parts.append(masked_part(part.labels, inside))
    food = np.zeros((MASK_SIDE, MASK_SIDE), np.uint8)
    for part in parts:
        food |= decode_mask(part.mask_png or b"")
    dishware = _dishware(teacher, food)
    return Outlined(photo, parts, exhaustive, None if dishware is None else encode_mask(dishware))


def outline() -> None:
    teacher = Teacher()
    for source in all_sources():
        file = CACHE / f"{source.name}.outlined.pickle"
        if file.exists() or not source.outline:
            continue
        photos = [photo for photo in cached_photos(source) if 0 < len(photo.parts) <= MOST_PARTS]
        random.Random(0).shuffle(photos)
        outlined = [
            _outline(teacher, photo, source.exhaustive) for photo in photos[: source.outline]
        ]
        if source.exhaustive:
            outlined += [
                Outlined(photo, photo.parts, True, None) for photo in photos[source.outline :]
            ]
        file.write_bytes(pickle.dumps(outlined))
        plates = sum(bool(one.dishware_png) for one in outlined)
        print(f"{source.name}: {len(outlined)} outlined, {plates} plates")


def load_outlined() -> list[Outlined]:
    files = sorted(CACHE.glob("*.outlined.pickle"))
    found: list[Outlined] = [one for file in files for one in pickle.loads(file.read_bytes())]
    return [one for one in found if one.parts and all(part.mask_png for part in one.parts)]
