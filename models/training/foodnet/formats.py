"""Reads the labels of each kind of source."""

import json
import re
import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import cv2
import numpy as np
from PIL import Image as Pillow

from foodnet.photo import Floats, Image, Part, encode_mask
from foodnet.places import TRAINING
from foodnet.sources import Source

MASK_SIDE = 192


@dataclass
class Labelling:
    labels: tuple[str, ...] = ()
    parts: list[Part] = field(default_factory=list)


def masked_part(labels: tuple[str, ...], mask: Image) -> Part:
    x, y, width, height = (value / MASK_SIDE for value in cv2.boundingRect(mask))
    return Part(labels, (x, y, x + width, y + height), encode_mask(mask))


def _outlined_part(labels: tuple[str, ...], points: Floats) -> Part:
    mask = np.zeros((MASK_SIDE, MASK_SIDE), np.uint8)
    cv2.fillPoly(mask, [np.round(points * MASK_SIDE - 0.5).astype(np.int32)], 1)
    return masked_part(labels, mask)


def _whole(labels: tuple[str, ...] | None) -> Labelling | None:
    return None if labels is None else Labelling(labels)


def _of_parts(parts: list[Part]) -> Labelling | None:
    return Labelling(parts=parts) if parts else None


def _folders(source: Source, path: Path) -> Labelling | None:
    return _whole(source.labels_of(path.parent.name))


def _listed(source: Source, path: Path) -> Labelling | None:
    return _whole(source.labels_of(path.relative_to(source.folder).as_posix()))


@cache
def _title_rules() -> list[tuple[re.Pattern[str], tuple[str, ...]]]:
    rules = tomllib.loads((TRAINING / "titles.toml").read_text())
    return [
        (re.compile(rf"\b(?:{words})s?$"), tuple(ids.split("|"))) for words, ids in rules.items()
    ]


def _titles(_: Source, path: Path) -> Labelling:
    """A recipe's title names its dish last, before any "with …"."""
    title = re.sub(r"( em| recipe|[ \d])+$", "", path.stem.replace("-", " "))
    dish = re.split(r" (?:with|in|on|over|for) ", title)[0]
    return Labelling(next((labels for rule, labels in _title_rules() if rule.search(dish)), ()))


def _yolo(source: Source, path: Path) -> Labelling | None:
    listing = Path("/labels/".join(str(path).rsplit("/images/", 1))).with_suffix(".txt")
    parts = []
    for line in listing.read_text().splitlines() if listing.exists() else []:
        name, *numbers = line.split() or [""]
        labels = source.labels_of(name)
        if labels is None or len(numbers) < 4:
            continue
        if len(numbers) == 4:
            x, y, width, height = map(float, numbers)
            parts.append(
                Part(labels, (x - width / 2, y - height / 2, x + width / 2, y + height / 2))
            )
        else:
            parts.append(_outlined_part(labels, np.array(numbers, np.float32).reshape(-1, 2)))
    return _of_parts(parts)


def _voc(source: Source, path: Path) -> Labelling | None:
    root = ElementTree.parse(path.parent.parent / "Annotations" / f"{path.stem}.xml")
    width, height = Pillow.open(path).size
    parts = []
    for thing in root.iter("object"):
        if (labels := source.labels_of(thing.findtext("name", ""))) is not None:
            left, top, right, bottom = (
                float(thing.findtext(f"bndbox/{edge}", "0"))
                for edge in ("xmin", "ymin", "xmax", "ymax")
            )
            parts.append(Part(labels, (left / width, top / height, right / width, bottom / height)))
    return _of_parts(parts)


@cache
def _via_outlines(folder: Path) -> dict[str, list[tuple[str, Floats]]]:
    outlines: dict[str, list[tuple[str, Floats]]] = {}
    for entry in json.loads(next(folder.glob("*.json")).read_text()).values():
        for region in entry["regions"].values():
            shape, name = region["shape_attributes"], region["region_attributes"].get("food", "")
            if "all_points_x" in shape:
                points = np.array([shape["all_points_x"], shape["all_points_y"]], np.float32).T
                outlines.setdefault(entry["filename"], []).append((name.strip(), points))
    return outlines


def _via(source: Source, path: Path) -> Labelling | None:
    size = np.array(Pillow.open(path).size, np.float32)
    return _of_parts(
        [
            _outlined_part(labels, points / size)
            for name, points in _via_outlines(path.parent).get(path.name, [])
            if (labels := source.labels_of(name)) is not None
        ]
    )


def _labelme(source: Source, path: Path) -> Labelling | None:
    size = np.array(Pillow.open(path).size, np.float32)
    return _of_parts(
        [
            _outlined_part(labels, np.array(shape["points"], np.float32) / size)
            for shape in json.loads(path.with_suffix(".json").read_text())["shapes"]
            if (labels := source.labels_of(shape["label"])) is not None
        ]
    )


READERS: dict[str, Callable[[Source, Path], Labelling | None]] = {
    "folders": _folders,
    "listed": _listed,
    "titles": _titles,
    "yolo": _yolo,
    "voc": _voc,
    "via": _via,
    "labelme": _labelme,
}
